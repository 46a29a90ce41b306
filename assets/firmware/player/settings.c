/* ---- Settings ----
 *
 * Saved settings are their length (2), a byte that checks the length, some records, and a CRC (2). A record is a key
 * (4), a size (1), and that many bytes. A key is made from the name of a value or a text, so it is the same in every
 * export. Each choice has a key of its own, and needs no bytes. */

static uint16_t checksum(const uint8_t *bytes, uint16_t length) {
    uint16_t crc = 0xFFFF;
    uint8_t bits;
    for (; length; length--)
        for (crc ^= (uint16_t)((uint16_t)*bytes++ << 8), bits = 8; bits; bits--)
            crc = crc & 0x8000 ? (uint16_t)(crc << 1 ^ 0x1021) : (uint16_t)(crc << 1);
    return crc;
}

/* Starts a record, and returns the place of its bytes. */
static uint8_t *save_key(uint8_t *to, ref key, uint8_t size) {
    uint8_t left;
    for (left = KEY_BYTES; left; left--) *to++ = byte_at(key++);
    *to++ = size;
    return to;
}

void osd_save(uint8_t *bytes) {
    uint8_t *to = bytes + SETTINGS_HEAD, size;
    ordinal index;
    uint16_t crc;
    bytes[0] = (uint8_t)(OSD_SETTINGS_BYTES & 0xFF);
    bytes[1] = (uint8_t)(OSD_SETTINGS_BYTES >> 8);
    bytes[2] = bytes[0] ^ bytes[1] ^ SETTINGS_MARK;
    for (index = 0; index != OSD_VALUES; index++) {
        ref key = ref_at(value_field(index, VALUE_KEYS));
        distance number = (distance)values[index];
        if (!key) continue;
        size = value_flags(index) & HAS_CHOICES ? 0 : NUMBER_BYTES;
        to = save_key(to, size ? key : key + KEY_BYTES * (ref)number, size);
        if (!size) continue;
        *to++ = (uint8_t)number;
        *to++ = (uint8_t)(number >> 8);
#if NUMBER_BYTES == 4
        *to++ = (uint8_t)(number >> 16);
        *to++ = (uint8_t)(number >> 24);
#endif
    }
#if HAS_ENTRY
    for (index = 0; index != OSD_TEXTS; index++) {
        uint8_t place;
        if ((size = byte_at(text_record(index) + TEXT_SAVED_BYTES)) == 0) continue;
        to = save_key(to, ref_at(text_record(index) + TEXT_KEY), size);
        for (place = 0; place < size; place++) to[place] = 0;
        osd_get_text(index, (char *)to, size);
        to += size;
    }
#endif
    crc = checksum(bytes, OSD_SETTINGS_BYTES - 2);
    to[0] = (uint8_t)(crc >> 8);
    to[1] = (uint8_t)crc;
}

/* The size of the record with this key, which its bytes follow, or 0. */
static const uint8_t *find_record(const uint8_t *record, uint16_t length, ref key) {
    uint16_t size;
    uint8_t same;
    for (; length > KEY_BYTES && (size = KEY_BYTES + 1 + record[KEY_BYTES]) <= length; record += size, length -= size) {
        for (same = 0; record[same] == byte_at(key + same);)
            if (++same == KEY_BYTES) return record + KEY_BYTES;
    }
    return 0;
}

/* The export that saved the number may have had wider ones. */
static osd_number saved_number(const uint8_t *size) {
    distance number = (distance)(size[1] | (uint16_t)size[2] << 8);
#if NUMBER_BYTES == 4
    if (*size == 2) return (int16_t)number;
    number |= (uint32_t)size[3] << 16 | (uint32_t)size[4] << 24;
#else
    uint8_t sign = size[2] & 0x80 ? 0xFF : 0;
    if (*size == 4 && (size[3] != sign || size[4] != sign)) number = size[4] & 0x80 ? 0x8000u : 0x7FFFu;
#endif
    return (osd_number)number;
}

uint8_t osd_load(const uint8_t *bytes, uint16_t size) {
    const uint8_t *found;
    uint16_t length;
    ordinal index;
    if (size < SETTINGS_HEAD + 2 || (bytes[0] ^ bytes[1] ^ bytes[2]) != SETTINGS_MARK) return 0;
    length = (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8);
    if (length < SETTINGS_HEAD + 2 || length > size || checksum(bytes, length)) return 0;
    bytes += SETTINGS_HEAD;
    length -= SETTINGS_HEAD + 2;
    for (index = 0; index != OSD_VALUES; index++) {
        ref keys = ref_at(value_field(index, VALUE_KEYS));
        osd_number number = limit(index, VALUE_START), choice;
        if (!keys) continue;
        if (value_flags(index) & HAS_CHOICES) {
            for (choice = 0; !find_record(bytes, length, keys) && choice < limit(index, VALUE_MAX); choice++)
                keys += KEY_BYTES;
            if (find_record(bytes, length, keys)) number = choice;
        } else if ((found = find_record(bytes, length, keys)) != 0 && (*found == 2 || *found == 4)) {
            number = saved_number(found);
        }
        set_number(index, number);
    }
#if HAS_ENTRY
    for (index = 0; index != OSD_TEXTS; index++) {
        ref key = ref_at(text_record(index) + TEXT_KEY);
        if (key && (found = find_record(bytes, length, key)) != 0 && *found && !found[*found])
            osd_set_text(index, (const char *)found + 1);
    }
#endif
    return 1;
}

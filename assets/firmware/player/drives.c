/* ---- What follows the values: the chip's registers, the menu's place, and a TEA5040 ---- */

/* The records that the chip was last given, or 0, and the page whose rows it shows. No page's record is at BLANK or at
 * UNKNOWN. */
static ref held_load, held_setup, drawn_page;
enum { BLANK, UNKNOWN };

#if HAS_DRIVES
/* What a value sets the thing that it drives to. */
static uint8_t driven(ref drive) {
    ordinal value = ordinal_at(drive + DRIVE_VALUE);
    uint8_t from = byte_at(drive + DRIVE_FROM), to = byte_at(drive + DRIVE_TO), way;
    if (HAS_BITS && byte_at(drive + DRIVE_KIND) == DRIVES_SWITCH)
        return values[value] == limit(value, VALUE_MIN) ? from : to;
    way = (uint8_t)share(value, values[value], (uint8_t)(from <= to ? to - from : from - to));
    return from <= to ? from + way : from - way;
}
#endif

#if HAS_BITS
static uint8_t with_driven_bits(uint16_t address, uint8_t byte) {
    ref drive;
    for (drive = ROOT_DRIVES; byte_at(drive + DRIVE_KIND); drive += DRIVE_BYTES)
        if (byte_at(drive + DRIVE_KIND) & (DRIVES_BITS | DRIVES_SWITCH) && word_at(drive + DRIVE_ADDRESS) == address)
            byte ^= (byte ^ driven(drive)) & byte_at(drive + DRIVE_MASK);
    return byte;
}

static void poke_one(ref pokes, uint16_t address) {
    uint16_t left = word_at(pokes);
    for (pokes += 2; left; left--, pokes += POKE_BYTES)
        if (word_at(pokes + POKE_ADDRESS) == address)
            put(address, with_driven_bits(address, byte_at(pokes + POKE_BYTE)));
}
#else
#define with_driven_bits(address, byte) (byte)
#endif

static void poke(ref pokes) {
    uint16_t left = word_at(pokes);
    for (pokes += 2; left; left--, pokes += POKE_BYTES) {
        uint16_t address = word_at(pokes + POKE_ADDRESS);
        put(address, with_driven_bits(address, byte_at(pokes + POKE_BYTE)));
    }
}

#if HAS_MOVING
/* `middle`, moved by a value: as far as the words at `room` allow, towards its least and towards its most. */
static uint16_t moved(ordinal value, uint16_t middle, ref room) {
    osd_number start = limit(value, VALUE_START);
    return middle - share_from(start, value, values[value], VALUE_MIN, word_at(room)) +
           share_from(start, value, values[value], VALUE_MAX, word_at(room + 2));
}

static void move_page(ordinal value, uint8_t kind) {
    ref place = nth_ref(shape_ref(SHAPE_PLACES), mode);
    uint16_t address = word_at(place + PLACE_SPACING), lines, part;
    uint8_t left = byte_at(place + PLACE_PARTS);
    if (kind == DRIVES_MENU_X) {
        put(word_at(place + PLACE_REGISTER), (uint8_t)moved(value, byte_at(place + PLACE_SETTING), place + PLACE_LEFT));
        return;
    }
    /* The spacing above the page has several descriptors, each of 1 to 255 lines. */
    lines = word_at(place + PLACE_LINES) - moved(value, 0, place + PLACE_DOWN);
    for (; left--; address += 2, lines -= part) {
        part = lines - left > 0xFF ? 0xFF : lines - left;
        put(address, (uint8_t)part);
    }
}
#endif

#if OSD_HAS_TEA5040
static ref latch_record(uint8_t address) { return ROOT_LATCHES + (ref)address * LATCH_BYTES; }

/* Without tracking. */
static uint8_t latch_number(uint8_t address) {
#if HAS_DRIVES
    ref drive = ref_at(latch_record(address) + LATCH_DRIVE);
    if (drive) return driven(drive);
#endif
    return byte_at(latch_record(address) + LATCH_NUMBER);
}

/* A step's gain is very nearly (3 * step + 10) / 100, and `gain` is in 128ths. */
static uint8_t tracked_saturation(uint8_t saturation, uint8_t gain) {
    uint16_t percent = (uint16_t)((3u * saturation + 10) * gain / 128);
    return percent < 9 ? 0 : percent > 9 + 3 * 63 ? 63 : (uint8_t)((percent - 9) / 3);
}

/* `latches` has a bit for each address. */
static void send_words(uint8_t latches) {
    uint8_t address, number;
    for (address = 0; address < LATCH_COUNT; address++) {
        if (!(latches >> address & 1)) continue;
        number = latch_number(address);
        if (byte_at(latch_record(address) + LATCH_TRACKS))
            number = tracked_saturation(number, byte_at(latch_record(LATCH_COUNT) + latch_number(LATCH_CONTRAST)));
        osd_write_word((uint16_t)(address << 6 | number << byte_at(latch_record(address) + LATCH_SHIFT)));
    }
}

/* When it has just been powered, it takes its first word for a reset. */
static void start_tea5040(void) {
    send_words(1);
    send_words(0xFF);
}
#else
#define send_words(latches) ((void)0)
#define start_tea5040() ((void)0)
#endif

#if HAS_DRIVES
/* Sets what is of one of the `kinds` and follows the value `only`, or any value if that is NO_ORDINAL. */
static void drive_all(uint8_t kinds, ordinal only) {
    ref drive;
    uint8_t kind;
    for (drive = ROOT_DRIVES; (kind = byte_at(drive + DRIVE_KIND)) != 0; drive += DRIVE_BYTES) {
        ordinal value = ordinal_at(drive + DRIVE_VALUE);
        if (!(kind & kinds) || (only != NO_ORDINAL && only != value)) continue;
        if (kind == DRIVES_REGISTER) put(word_at(drive + DRIVE_ADDRESS), driven(drive));
        if (kind == DRIVES_LATCHES) send_words(byte_at(drive + DRIVE_MASK));
#if HAS_BITS
        if (kind & (DRIVES_BITS | DRIVES_SWITCH) && !is_lost) {
            poke_one(held_setup, word_at(drive + DRIVE_ADDRESS));
            poke_one(ROOT_WAKE, word_at(drive + DRIVE_ADDRESS));
        }
#endif
#if HAS_MOVING
        if (kind & (DRIVES_MENU_X | DRIVES_MENU_Y) && drawn_page == page) move_page(value, kind);
#endif
    }
}
#else
#define drive_all(kinds, only) ((void)0)
#endif

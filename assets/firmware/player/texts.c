/* ---- Texts. Each cell has a byte: ASCII, or from FIRST_FURTHER on one of the text's further letters. ---- */

#if HAS_LETTERS
/* `letters` is a count, and then the UTF-8 of each as a number of four bytes. */
static uint32_t further_letter(ref letters, uint8_t place) { return LONG_AT(letters + 1 + 4 * (ref)place); }

/* Takes one letter from the start of a string. */
static uint8_t take_letter(ref letters, const char **string) {
    uint32_t code = (uint8_t)*(*string)++;
    uint8_t place;
    if (code < FIRST_FURTHER || !letters) return (uint8_t)code;
    while (((uint8_t)**string & 0xC0) == 0x80) code = code << 8 | (uint8_t)*(*string)++;
    for (place = 0; place < byte_at(letters); place++)
        if (further_letter(letters, place) == code) return FIRST_FURTHER + place;
    return '.';
}

/* Writes one letter if it fits before `end`, and returns the place after it. */
static char *give_letter(ref letters, uint8_t byte, char *to, const char *end) {
    uint32_t code = byte < FIRST_FURTHER || !letters ? byte : further_letter(letters, byte - FIRST_FURTHER);
    uint8_t length = code > 0xFFFFFFul ? 4 : code > 0xFFFFu ? 3 : code > 0xFF ? 2 : 1;
    if (end - to < length) return 0;
    while (length--) *to++ = (char)(code >> 8 * length);
    return to;
}
#endif

void osd_get_text(uint16_t text, char *buffer, uint8_t size) {
    if (!size) return;
#if HAS_TEXTS
    if (text < OSD_TEXTS) {
        const uint8_t *cells = stored_text((ordinal)text);
        const char *end = buffer + size - 1;
        uint8_t left = text_width((ordinal)text);
        while (left && cells[left - 1] == ' ') left--;
        for (; left && buffer != end; left--) {
#if HAS_LETTERS
            char *next = give_letter(ref_at(text_record((ordinal)text) + TEXT_LETTERS), *cells++, buffer, end);
            if (!next) break;
            buffer = next;
#else
            *buffer++ = (char)*cells++;
#endif
        }
    }
#else
    (void)text;
#endif
    *buffer = 0;
}

void osd_set_text(uint16_t text, const char *letters) {
#if HAS_TEXTS
    SCRATCH uint8_t before[WIDEST_TEXT];
    uint8_t *cells, *cell, *old = before, width, left, differs = 0;
    if (text >= OSD_TEXTS) return;
    cell = cells = stored_text((ordinal)text);
    for (left = width = text_width((ordinal)text); left; left--) {
#if HAS_LETTERS
        uint8_t byte = *letters ? take_letter(ref_at(text_record((ordinal)text) + TEXT_LETTERS), &letters) : ' ';
#else
        uint8_t byte = *letters ? (uint8_t)*letters++ : ' ';
#endif
        differs |= (*old++ = *cell) ^ byte;
        *cell++ = byte;
    }
    if (differs) refresh_changed(cells, before, width);
    else retry();
#else
    (void)text;
    (void)letters;
#endif
}

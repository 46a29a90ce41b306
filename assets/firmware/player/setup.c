/* ---- Starting, and video modes ---- */

void osd_redraw(void) {
    is_lost = 1;
    refresh();
    /* A TEA5040 has a bus of its own. It is too slow to be started at each try, but must not wait for the chip. */
    if (OSD_HAS_TEA5040 && is_lost) start_tea5040();
}

void osd_init(void) {
    ordinal index;
    for (index = 0; index != OSD_VALUES; index++) values[index] = limit(index, VALUE_START);
    for (index = 0; index != sizeof item_states; index++) item_states[index] = 0;
#if HAS_TEXTS
    for (index = 0; index != TEXT_CELLS; index++) texts[index] = ' ';
#endif
    here.page = 0;
    step_back(0);
    mode = 0;
    language = FIRST_LANGUAGE;
    find_page();
    osd_redraw();
}

void osd_set_mode(uint8_t new_mode) {
    if (!is_below(new_mode, OSD_MODES)) return;
    if (new_mode == mode) {
        retry();
        return;
    }
    mode = new_mode;
    held_load = 0;
    refresh();
}

/* In 1024ths of the word at `known`. */
static APART uint16_t deviation(uint16_t measured, ref known) {
    uint16_t whole = word_at(known), difference = measured > whole ? measured - whole : whole - measured;
    return difference >= whole ? 1024 : (uint16_t)((uint32_t)difference * 1024 / whole);
}

uint8_t osd_match_mode(uint32_t line_rate_hz, uint16_t frame_lines) {
    enum { TOLERANCE = 31 };
    uint8_t index, best = NONE, least = 2 * TOLERANCE + 1;
    uint16_t tens = line_rate_hz < 655350 ? (uint16_t)(line_rate_hz / 10) : 0;
    ref record = ROOT_MODES;
    for (index = 0; index < OSD_MODES; index++, record += MODE_BYTES) {
        uint16_t rate = deviation(tens, record + MODE_LINE_RATE), lines = deviation(frame_lines, record + MODE_LINES);
        if (rate <= TOLERANCE && lines <= TOLERANCE && (uint8_t)(rate + lines) < least) {
            least = (uint8_t)(rate + lines);
            best = index;
        }
    }
    osd_set_mode(best == NONE ? mode : best);
    return best != NONE;
}

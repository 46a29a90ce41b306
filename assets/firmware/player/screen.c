/* ---- Bringing the chip into line with the state ---- */

/* Where the user was when the rows were last drawn. */
static position drawn;
static uint8_t is_showing;
/* How many calls of the listener are under way. Nothing is drawn until they have returned. */
static uint8_t listening;
/* How long calls that change nothing still leave a failing bus alone. */
static uint16_t retry_milliseconds;

static void swap(void *one, void *other, uint8_t length) {
    uint8_t *a = (uint8_t *)one, *b = (uint8_t *)other, byte;
    for (; length; length--) {
        byte = *a;
        *a++ = *b;
        *b++ = byte;
    }
}

static void run_script(ref run) {
    SCRATCH uint8_t cells[2 * MOST_WORDS];
    uint8_t left, words, index;
    while (!is_lost && (left = byte_at(run + RUN_PIECE_COUNT)) != 0) {
        uint16_t address = word_at(run + RUN_ADDRESS);
        for (run += RUN_BYTES; left; left--, run += REF_BYTES) {
            ref piece = ref_at(run);
            words = byte_at(piece + PIECE_WORDS);
            unpack(ref_at(piece + PIECE_LOW), words, cells);
            unpack(piece + PIECE_BYTES, words, cells + MOST_WORDS);
            for (index = 0; index < words; index++, address += 2) put_cell(address, cells + index);
        }
    }
}

/* Writes the cells that differ from the `old` ones, or all if there are none. */
static void put_row(uint16_t address, uint8_t words, const uint8_t *cells, const uint8_t *old) {
    uint8_t column;
    for (column = 0; column < words; column++, address += 2, cells++) {
        if (old && *cells == old[column] && cells[MOST_WORDS] == old[MOST_WORDS + column]) continue;
        /* One word again costs less than a new write. */
        if (column && pending_length && pending_end + 2 == address) put_cell(address - 2, cells - 1);
        put_cell(address, cells);
    }
}

/* The old state is the present one at the position `drawn`, with the `length` bytes of `before` in `place`. */
static void draw_rows(uint8_t is_new, void *place, void *before, uint8_t length) {
    SCRATCH uint8_t cells[2 * MOST_WORDS], old[2 * MOST_WORDS];
    ref record = ref_at(page + PAGE_ROWS);
    uint8_t row, words, times;
    for (row = 0; row < shape_byte(SHAPE_ROW_COUNT) && !is_lost; row++, record += ROW_BYTES) {
        words = byte_at(record + ROW_WORDS);
        for (times = is_new ? 1 : 2; times--;) {
            if (!is_new) {
                swap(&here, &drawn, sizeof here);
                swap(place, before, length);
            }
            draw_row(row, words, times ? old : cells);
        }
        put_row(word_at(record + ROW_ADDRESS), words, cells, is_new ? 0 : old);
    }
}

static void hide(void) {
    drawn_page = 0;
    if (!is_showing) return;
    is_showing = 0;
    poke(ROOT_HIDE);
    flush();
    if (!is_lost) osd_wait_frame();
}

/* Gives the chip the page's load and its mode's registers, behind an empty screen if they are new to it. */
static void prepare_chip(void) {
    ref load = ref_at(page + PAGE_LOAD), spacings = nth_ref(ref_at(load + LOAD_SPACINGS), mode);
    ref setup = nth_ref(shape_ref(SHAPE_SETUPS), mode);
    if (!is_open || held_load != load || held_spacings != spacings || held_setup != setup) hide();
    if (is_open && held_load != load) {
        held_load = load;
        held_spacings = 0;
        run_script(ref_at(load + LOAD_GLYPHS));
        run_script(ref_at(load + LOAD_STRINGS));
        run_script(ref_at(load + LOAD_DESCRIPTORS));
    }
    if (is_open && held_spacings != spacings) poke(held_spacings = spacings);
    if (held_setup != setup) poke(held_setup = setup);
}

/* Call this after a change of the position, or of the `length` bytes in `place`, which `before` has as they were. */
static void refresh_changed(void *place, void *before, uint8_t length) {
    uint8_t was_lost = is_lost, is_new;
    if (listening) {
        drawn_page = 0;
        return;
    }
    if (was_lost) {
        held_load = held_setup = 0;
        pending_length = is_lost = 0;
        is_showing = 1;
    }
    prepare_chip();
    if (was_lost) {
        drive_all(DRIVES_REGISTER, NO_ORDINAL);
        /* A TEA5040 is slow, so it is spared the further tries on a failing bus. When it has just been powered, it takes
         * its first word for a reset. */
        if (OSD_HAS_TEA5040 && (!is_lost || !retry_milliseconds)) {
            send_words(1);
            send_words(0xFF);
        }
        poke(ROOT_WAKE);
    }
    if (is_open) {
        is_new = drawn_page != page;
        drawn_page = page;
        draw_rows(is_new, place, before, length);
        if (HAS_MOVING && is_new) drive_all(DRIVES_MENU_X | DRIVES_MENU_Y, NO_ORDINAL);
        if (is_new) poke(ref_at(page + PAGE_SHOW));
        drawn = here;
        is_showing = 1;
    }
    flush();
    /* The count stops at 1, so that 0 says that no try has failed yet. */
    retry_milliseconds = was_lost && is_lost ? RETRY_MILLISECONDS + 1 : 0;
}

static void refresh(void) { refresh_changed(0, 0, 0); }

/* Stands in for `refresh` in a call that has changed nothing. */
static void retry(void) {
    if (is_lost && retry_milliseconds <= 1) refresh();
}

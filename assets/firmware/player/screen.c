/* ---- Bringing the chip into line with the state ---- */

/* Where the user was when the rows were last drawn. */
static position drawn;
/* How many calls of the listener are under way. Nothing is drawn until they have returned. */
static uint8_t listening;
/* How long calls that change nothing still leave a failing bus alone. */
static uint16_t retry_milliseconds;

/* One change of the state, and room to draw it in. */
typedef struct {
    /* The bytes that have changed, beside any of the position, and what they were. */
    void *place, *before;
    uint8_t length;
    /* A row as it was, and then as it is. */
    uint8_t cells[4 * MOST_WORDS + (HAS_PART_FIELDS ? WIDEST_FIELD : 0)];
} workspace;

static APART void swap(void *one, void *other, uint8_t length) {
    uint8_t *a = (uint8_t *)one, *b = (uint8_t *)other, byte;
    for (; length; length--) {
        byte = *a;
        *a++ = *b;
        *b++ = byte;
    }
}

/* Returns the address after the piece. */
static uint16_t put_piece(uint16_t address, ref piece, uint8_t *cells) {
    uint8_t left = byte_at(piece + PIECE_WORDS);
    unpack(ref_at(piece + PIECE_LOW), left, cells);
    unpack(piece + PIECE_BYTES, left, cells + MOST_WORDS);
    while (left--) address = put_cell(address, cells++);
    return address;
}

static void run_script(ref run, uint8_t *cells) {
    uint16_t address = 0;
    uint8_t left = 0;
    for (; !is_lost; left--, run += REF_BYTES) {
        if (!left) {
            if ((left = byte_at(run + RUN_PIECE_COUNT)) == 0) return;
            address = word_at(run + RUN_ADDRESS);
            run += RUN_BYTES;
        }
        address = put_piece(address, ref_at(run), cells);
    }
}

/* Goes from the present state to the one that the chip shows, or back. */
static void swap_states(workspace *work) {
    swap(&here, &drawn, sizeof here);
    swap(work->place, work->before, work->length);
}

/* Writes the cells that differ from those of the row before them in memory, or all if it `is_new`. */
static void put_row(uint16_t address, uint8_t words, const uint8_t *cells, uint8_t is_new) {
    uint8_t left;
    for (left = words; left; left--, address += 2, cells++) {
        const uint8_t *old = cells - 2 * MOST_WORDS;
        if (!is_new && *cells == *old && cells[MOST_WORDS] == old[MOST_WORDS]) continue;
        /* One word again costs less than a new write. */
        if (left != words && pending_length && pending_end + 2 == address) put_cell(address - 2, cells - 1);
        put_cell(address, cells);
    }
}

static void draw_rows(workspace *work, uint8_t is_new) {
    ref record = ref_at(page + PAGE_ROWS);
    uint8_t row, words, *cells = work->cells + 2 * MOST_WORDS;
    for (row = 0; row < shape_byte(SHAPE_ROW_COUNT) && !is_lost; row++, record += ROW_BYTES) {
        words = byte_at(record + ROW_WORDS);
        if (!is_new) {
            swap_states(work);
            draw_row(row, words, work->cells);
            swap_states(work);
        }
        draw_row(row, words, cells);
        put_row(word_at(record + ROW_ADDRESS), words, cells, is_new);
    }
}

static void hide(void) {
    if (drawn_page == BLANK) return;
    drawn_page = BLANK;
    poke(ROOT_HIDE);
    flush();
    if (!is_lost) osd_wait_frame();
}

/* Gives the chip the page's load and its mode's registers, behind an empty screen if they are new to it. */
static void prepare_chip(uint8_t *cells) {
    ref load = ref_at(page + PAGE_LOAD), setup = nth_ref(shape_ref(SHAPE_SETUPS), mode);
    uint8_t script;
    if (!is_open || held_load != load || held_setup != setup) hide();
    if (is_open && held_load != load) {
        held_load = load;
        for (script = 0; script != LOAD_SPACINGS; script += REF_BYTES) run_script(ref_at(load + script), cells);
        poke(nth_ref(ref_at(load + LOAD_SPACINGS), mode));
    }
    if (held_setup != setup) poke(held_setup = setup);
}

static void update_chip(workspace *work) {
    uint8_t was_lost = is_lost, is_new;
    if (was_lost) {
        held_load = held_setup = 0;
        pending_length = is_lost = 0;
        drawn_page = UNKNOWN;
    }
    prepare_chip(work->cells);
    if (was_lost) {
        drive_all(DRIVES_REGISTER, NO_ORDINAL);
        if (!is_lost) start_tea5040();
        poke(ROOT_WAKE);
    }
    if (is_open) {
        is_new = drawn_page != page;
        drawn_page = page;
        draw_rows(work, is_new);
        if (HAS_MOVING && is_new) drive_all(DRIVES_MENU_X | DRIVES_MENU_Y, NO_ORDINAL);
        if (is_new) poke(ref_at(page + PAGE_SHOW));
        drawn = here;
    }
    flush();
    retry_milliseconds = was_lost && is_lost ? RETRY_MILLISECONDS : 0;
}

/* Call this after a change of the position, or of the `length` bytes in `place`, which `before` has as they were. */
static void refresh_changed(void *place, void *before, uint8_t length) {
    SCRATCH workspace work;
    work.place = place;
    work.before = before;
    work.length = length;
    if (!listening) update_chip(&work);
    else if (drawn_page != BLANK) drawn_page = UNKNOWN;
}

static void refresh(void) { refresh_changed(0, 0, 0); }

/* Stands in for `refresh` in a call that has changed nothing. */
static void retry(void) {
    if (is_lost && !retry_milliseconds) refresh();
}

/* ---- Rows. Their `cells` are MOST_WORDS attributes, as many characters, and then room for a field. ---- */

static void draw_patch(ref patch, uint8_t *cells) {
    uint8_t state = (uint8_t)(1 << item_state(byte_at(patch + PATCH_ITEM))), states;
    ref look = ref_at(patch + PATCH_LOOKS);
    for (; (states = byte_at(look + LOOK_STATES)) != 0; look += LOOK_BYTES) {
        uint8_t *half = states & OF_CHARACTERS ? cells + MOST_WORDS : cells;
        if (states & state)
            unpack(ref_at(look + LOOK_PLANE), byte_at(look + LOOK_COUNT), half + byte_at(look + LOOK_FIRST));
    }
}

static void draw_line(ordinal number, uint8_t words, uint8_t *cells) {
    ref line = nth_ref(shape_ref(SHAPE_LINES), number), part = line + LINE_BYTES;
    uint8_t left;
    unpack(ref_at(line + LINE_ATTRIBUTES), words, cells);
    unpack(page_characters(number), words, cells + MOST_WORDS);
    for (left = byte_at(line + LINE_PATCH_COUNT); left; left--, part += PATCH_BYTES) draw_patch(part, cells);
#if HAS_FIELDS
    for (left = byte_at(line + LINE_FIELD_COUNT); left; left--, part += FIELD_BYTES + FORMAT_BYTES)
        if (item_state(byte_at(part + FIELD_ITEM)) != OSD_HIDDEN) draw_field(part, cells);
#endif
}

/* The list's rows come first among the rows, and its entries last among the lines. */
static void draw_row(uint8_t row, uint8_t words, uint8_t *cells) {
#if HAS_LISTS
    uint8_t rows = shape_byte(SHAPE_LIST_ROWS), *mark = cells + MOST_WORDS + shape_byte(SHAPE_MARK_COLUMN);
    if (row < rows) {
        draw_line((ordinal)(shape_byte(SHAPE_ROW_COUNT) - rows + nth_entry(here.scroll + row)), words, cells);
        if (row == 0 && here.scroll) *mark = shape_byte(SHAPE_MARK_ABOVE);
        if (++row == rows && nth_entry(here.scroll + rows) != shape_byte(SHAPE_ENTRY_COUNT))
            *mark = shape_byte(SHAPE_MARK_BELOW);
        return;
    }
    row -= rows;
#endif
    draw_line(row, words, cells);
}

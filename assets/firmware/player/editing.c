/* ---- Editing: an item that keeps the keys until OK or Back ---- */

#if HAS_EDITING
#if HAS_ENTRY
static void copy_text(ordinal text, const uint8_t *from, uint8_t *to) {
    uint8_t left;
    for (left = text_width(text); left; left--) *to++ = *from++;
}

/* Left and right move the cursor. Up and down go round the text's alphabet, which is a count and then its bytes. */
static void enter_letter(uint8_t way) {
    ordinal text = entered_text();
    ref alphabet = ref_at(text_record(text) + TEXT_ALPHABET);
    uint8_t *cell = &draft_text[here.editing - 1], before = *cell, count = byte_at(alphabet), place = count;
    if (way == EXTRAS_LEFT && here.editing > 1) here.editing--;
    if (way == EXTRAS_RIGHT && here.editing < text_width(text)) here.editing++;
    if (way < EXTRAS_LEFT) {
        while (place > 1 && byte_at(alphabet + place) != before) place--;
        if (way == EXTRAS_UP) place = place == count ? 1 : place + 1;
        else place = place == 1 ? count : place - 1;
        *cell = byte_at(alphabet + place);
    }
    refresh_changed(cell, &before, 1);
}
#endif

static void begin_editing(void) {
    uint8_t index;
    /* There is one set of drafts, so a page below a pop-up loses its own. */
    for (index = 0; HAS_POPUPS && index < depth; index++) trail[index].editing = 0;
    here.editing = 1;
#if HAS_CONFIRM
    for (index = 0; is_adjusting() && index < 2; index++) draft_numbers[index] = values[adjusted_value(index)];
#endif
#if HAS_ENTRY
    if (entered_text() != NO_ORDINAL) copy_text(entered_text(), stored_text(entered_text()), draft_text);
#endif
}

#if HAS_CONFIRM
static uint8_t is_unconfirmed(ordinal value) { return shown_number(value) != values[value]; }

/* An item that needs no OK to start is being edited for as long as it shows another number than its value has. */
static void show_draft(ordinal value, osd_number number) {
    osd_number *draft = &draft_numbers[value != adjusted_value(0)];
    if (!here.editing) begin_editing();
    swap(draft, &number, sizeof number);
    if (!(item_byte(here.selected, ITEM_FLAGS) & NEEDS_OK))
        here.editing = is_unconfirmed(adjusted_value(0)) || is_unconfirmed(adjusted_value(1));
    refresh_changed(draft, &number, sizeof number);
}
#endif

/* Keeps the drafts. The firmware hears of that last, since it may go to another page. */
static void confirm_editing(void) OSD_REENTRANT {
#if HAS_CONFIRM
    ordinal changed[2];
    uint8_t index;
#endif
#if HAS_ENTRY
    ordinal text = entered_text();
    if (text != NO_ORDINAL) copy_text(text, draft_text, stored_text(text));
#endif
#if HAS_CONFIRM
    for (index = 0; index < 2; index++) {
        changed[index] = is_adjusting() && is_unconfirmed(adjusted_value(index)) ? adjusted_value(index) : NO_ORDINAL;
        if (changed[index] != NO_ORDINAL) set_number(changed[index], shown_number(changed[index]));
    }
#endif
    here.editing = 0;
    refresh();
#if HAS_CONFIRM
    for (index = 0; index < 2; index++)
        if (changed[index] != NO_ORDINAL) osd_changed(changed[index], values[changed[index]]);
#endif
#if HAS_ENTRY
    if (text != NO_ORDINAL) announce(OSD_ENTERED, text);
#endif
}
#endif

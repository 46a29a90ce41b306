/* ---- The selection, and scrolling ---- */

static uint8_t can_select(uint8_t item) { return stored_state(item_number(item)) == OSD_NORMAL; }

static uint8_t next_item(uint8_t item, uint8_t forwards) {
    uint8_t count = shape_byte(SHAPE_ITEM_COUNT);
    if (forwards) return ++item == count ? 0 : item;
    return (uint8_t)((item ? item : count) - 1);
}

/* The item that the page opens on, or NONE for its first. */
static uint8_t opening_item(void) {
    uint8_t item, start = shape_byte(SHAPE_START);
    for (item = 0; HAS_MARKS && start == NONE && item < shape_byte(SHAPE_ITEM_COUNT); item++) {
        ref record = item_record(item);
        if (item_byte(item, ITEM_FLAGS) & IS_MARKED &&
            values[ordinal_at(record + ITEM_TARGET)] == number_at(record + ITEM_NUMBER))
            start = item;
    }
    return start;
}

/* The first item from this one on that can be selected, going round, or NONE. */
static uint8_t selectable_from(uint8_t item, uint8_t forwards) {
    uint8_t left;
    if (item == NONE) item = 0;
    for (left = shape_byte(SHAPE_ITEM_COUNT); left; left--, item = next_item(item, forwards))
        if (can_select(item)) return item;
    return NONE;
}

#if HAS_GRIDS
static uint8_t neighbour(uint8_t item, uint8_t way) { return byte_at(item_extras(item) + way); }

/* The nearest item that can be selected in one way from the selected item of a grid. Up and down, any of a row will do
 * before the next row is tried. */
static uint8_t selectable_neighbour(uint8_t way) {
    uint8_t item = here.selected, left, along;
    for (left = shape_byte(SHAPE_ITEM_COUNT); left; left--) {
        along = item = neighbour(item, way);
        do {
            if (can_select(along)) return along;
            if (way < EXTRAS_LEFT) along = neighbour(along, EXTRAS_RIGHT);
        } while (along != item);
    }
    return here.selected;
}
#endif

#if HAS_LISTS
/* The place of the item's entry among those that are not hidden, or NONE. `count` gets their number. */
static uint8_t entry_of(uint8_t item, uint8_t *count) {
    uint8_t place = NONE, entry, shown = 0;
    for (entry = 0; entry < shape_byte(SHAPE_ENTRY_COUNT); entry++) {
        ref record = entry_record(entry);
        if (place == NONE && item != NONE && byte_at(record + ENTRY_FIRST_ITEM) <= item &&
            item <= byte_at(record + ENTRY_LAST_ITEM))
            place = shown;
        shown += is_entry_shown(entry);
    }
    *count = shown;
    return place;
}

static void scroll_to_selection(void) {
    uint8_t rows = shape_byte(SHAPE_LIST_ROWS), count, place = entry_of(here.selected, &count);
    uint8_t most = count > rows ? count - rows : 0;
    if (place != NONE && here.scroll > place) here.scroll = place;
    if (place != NONE && (uint8_t)(place - here.scroll) >= rows) here.scroll = place + 1 - rows;
    if (here.scroll > most) here.scroll = most;
}
#else
#define scroll_to_selection() ((void)0)
#endif

/* Selects an item or NONE. */
static APART void select_item(uint8_t item) {
    if (item != here.selected) STOP_EDITING();
    here.selected = item;
    scroll_to_selection();
}

#if HAS_BROWSING
static uint8_t is_selection_in_view(void) {
    uint8_t count, place = entry_of(here.selected, &count);
    return place == NONE || (place >= here.scroll && place < here.scroll + shape_byte(SHAPE_LIST_ROWS));
}

/* Moves up or down a list that brings every entry into view. It scrolls by one entry where selecting `target` would
 * pass over some unseen, and else selects that. */
static void browse(uint8_t target, uint8_t forwards) {
    uint8_t rows = shape_byte(SHAPE_LIST_ROWS), scroll = here.scroll, count;
    uint8_t present = entry_of(here.selected, &count), next = entry_of(target, &count);
    uint8_t goes_round = forwards ? target <= here.selected : target >= here.selected;
    uint8_t is_far = next == NONE || (forwards ? next >= scroll + 2 * rows || (present != NONE && present >= scroll + rows)
                                               : next + rows < scroll || present < scroll);
    if ((forwards ? scroll + rows < count : scroll > 0) && (goes_round || is_far)) {
        here.scroll = forwards ? scroll + 1 : scroll - 1;
        return;
    }
    if (goes_round && here.selected != NONE) here.scroll = forwards ? 0 : 0xFF;
    select_item(target);
}
#else
#define is_selection_in_view() 1
#endif

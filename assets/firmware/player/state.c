/* ---- The state of the menu ---- */

/* Where the user is. */
typedef struct {
    ordinal page;
    /* An item of the page, or NONE, and how many entries of the list are above its window. */
    uint8_t selected, scroll;
#if HAS_EDITING
    /* 0, unless the item keeps the keys until OK or Back. In a text, this is the cursor's cell, counted from 1. */
    uint8_t editing;
#endif
} position;

static position here, trail[DEPTH];
static uint8_t depth, is_open, language, mode;
static osd_number values[AT_LEAST_ONE(OSD_VALUES)];
/* Two bits for each item of each page. */
static uint8_t item_states[OSD_ITEMS / 4 + 1];
#if HAS_TEXTS
static uint8_t texts[TEXT_CELLS];
#endif

/* What shows in place of the selected item's values or text, until the user confirms it. */
#if HAS_CONFIRM
static osd_number draft_numbers[2];
#endif
#if HAS_ENTRY
static uint8_t draft_text[WIDEST_TEXT];
#endif

#if HAS_EDITING
#define IS_EDITING here.editing
#define STOP_EDITING() (here.editing = 0)
#else
#define IS_EDITING 0
#define STOP_EDITING() ((void)0)
#endif

static void find_page(void) {
    page = nth_ref(ROOT_PAGES, (ref)language * OSD_PAGES + here.page);
    shape = ref_at(page + PAGE_SHAPE);
}

/* The number of one of the page's items among those of all pages. */
static APART ordinal item_number(uint8_t item) { return (ordinal)(ordinal_at(shape + SHAPE_FIRST_ITEM) + item); }
static APART uint8_t stored_state(ordinal item) { return item_states[item / 4] >> item % 4 * 2 & 3; }

static uint8_t item_state(uint8_t item) {
    if (item == NONE) return OSD_NORMAL;
    if (item == here.selected) return IS_EDITING ? STATE_EDITING : STATE_SELECTED;
    return stored_state(item_number(item));
}

/* One of the two values that the selected item adjusts. If it has only one, both are that. */
static ordinal adjusted_value(uint8_t is_second) {
    ref record = item_record(here.selected);
    return HAS_PAIRS && is_second ? (ordinal)number_at(record + ITEM_NUMBER) : ordinal_at(record + ITEM_TARGET);
}

#if HAS_CONFIRM
static uint8_t is_adjusting(void) { return here.editing && item_byte(here.selected, ITEM_KIND) != ACTION_ENTER; }

static osd_number shown_number(ordinal value) {
    if (is_adjusting() && value_flags(value) & CONFIRMS) {
        if (value == adjusted_value(0)) return draft_numbers[0];
        if (value == adjusted_value(1)) return draft_numbers[1];
    }
    return values[value];
}
#else
#define shown_number(value) values[value]
#endif

#if HAS_ENTRY
/* The text that is being entered, or NO_ORDINAL. */
static ordinal entered_text(void) {
    if (!here.editing || item_byte(here.selected, ITEM_KIND) != ACTION_ENTER) return NO_ORDINAL;
    return ordinal_at(item_record(here.selected) + ITEM_TARGET);
}
#endif

#if HAS_TEXTS
static uint8_t *stored_text(ordinal text) { return texts + ordinal_at(text_record(text) + TEXT_START); }
static uint8_t text_width(ordinal text) { return byte_at(text_record(text) + TEXT_WIDTH); }
#endif

#if HAS_LISTS
static ref entry_record(uint8_t entry) { return shape_ref(SHAPE_ENTRIES) + (ref)entry * ENTRY_BYTES; }

/* An entry of the list is hidden with its item, if it has just one. */
static uint8_t is_entry_shown(uint8_t entry) {
    ref record = entry_record(entry);
    uint8_t item = byte_at(record + ENTRY_FIRST_ITEM);
    return item != byte_at(record + ENTRY_LAST_ITEM) || item_state(item) != OSD_HIDDEN;
}

/* The nth of the entries that are not hidden, or the count of all entries if there is none. */
static uint8_t nth_entry(uint8_t n) {
    uint8_t entry;
    for (entry = 0; entry < shape_byte(SHAPE_ENTRY_COUNT); entry++)
        if (is_entry_shown(entry) && n-- == 0) break;
    return entry;
}
#endif

/* A menu for an on-screen-display chip, written by osd-designer. Export it again rather than editing it.
 *
 * The player below interprets constant tables. It keeps no copy of the chip's RAM: it works out each cell for the old
 * state and the new, and writes those that differ. */
#include "osd_menu.h"

/* Define both of these to keep the tables somewhere else. */
#ifndef OSD_FLASH
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define OSD_FLASH PROGMEM
#define OSD_READ(address) pgm_read_byte(address)
#elif defined(ESP8266)
#include <pgmspace.h>
#define OSD_FLASH PROGMEM
#define OSD_READ(address) pgm_read_byte(address)
#else
#define OSD_FLASH
#define OSD_READ(address) (*(address))
#endif
#endif

/* THE DESIGN */

/* A ref is the offset of a record in the tables. A plane is the low or the high bytes of some words, stored in
 * stretches: a count, then that many bytes, or one byte that repeats. */
#if REF_BYTES == 2
typedef uint16_t ref;
#else
typedef uint32_t ref;
#endif

enum { NONE = 0xFF, DEPTH = 6, SELECTED = 3, REPEATS = 0x80 };
#define NO_INDEX 0xFFFFu
enum { SCRIPT_WORDS = 2, SCRIPT_REFS = 3, POKE_SIZE = 3 };
enum { VALUE_MIN = 0, VALUE_MAX = 2, VALUE_STEP = 4, VALUE_START = 6, VALUE_WRAPS = 8, VALUE_DRIVES = 9 };
enum { VALUE_ADDRESS = 10, VALUE_FROM = 12, VALUE_TO = 13, VALUE_SIZE = 14 };
enum { DRIVES_LANGUAGE = 1, DRIVES_REGISTER = 2, DRIVES_LATCHES = 3 };
enum { LATCH_VALUE = 0, LATCH_NUMBER = 2, LATCH_SHIFT = 3, LATCH_TRACKS = 4, LATCH_SIZE = 5 };
enum { LATCH_COUNT = 8, LATCH_CONTRAST = 1 };
enum { PAGE_TIMEOUT_SECONDS = 0, PAGE_FIRST_ITEM = 2, PAGE_ITEM_COUNT = 4, PAGE_ROW_COUNT = 5, PAGE_LIST_ROWS = 6 };
enum { PAGE_ENTRY_COUNT = 7, PAGE_MARKS = 8, PAGE_MARK_COLUMN = 10, PAGE_START = 11, PAGE_BROWSES = 12, PAGE_REFS = 13 };
enum { PAGE_LOAD, PAGE_MODES, PAGE_ITEMS, PAGE_ROWS, PAGE_ENTRIES };
enum { ENTRY_FIRST_ITEM, ENTRY_LAST_ITEM, ENTRY_REFS };
enum { ITEM_FLAGS = 5, ITEM_REFS = 6, SIDEWAYS = 1, IN_GRID = 2, HAS_MARK = 4 };
enum { WAY_UP, WAY_DOWN, WAY_LEFT, WAY_RIGHT, EXTRAS_THEN_COUNT, EXTRAS_FIRST_THEN };
enum { ACTION_KIND = 0, ACTION_TARGET = 1, ACTION_NUMBER = 3, ACTION_SIZE = 5 };
enum { ACTION_OPEN, ACTION_BACK, ACTION_CLOSE, ACTION_ADJUST, ACTION_SET, ACTION_EVENT };
enum { LINE_PARTS = 2, LINE_PATCH_COUNT = 0, LINE_FIELD_COUNT = 1, LINE_FIRST_PART = 2 };
enum { PART_ITEM, PART_FIRST, PART_END, PATCH_REFS };
enum { FIELD_OFFSET = 3, FIELD_FORMAT = 4 };
enum { FORMAT_WIDTH = 0, FORMAT_KIND = 1, FORMAT_DETAIL = 2, FORMAT_SOURCE = 3, FORMAT_REFS = 5 };
enum { KIND_CHOICE, KIND_CAPTION, KIND_BAR, KIND_TEXT, KIND_MARK = 8, KIND_BY_ITEM, WITH_SIGN = 1, WITH_ZEROS = 2 };
enum { NUMERAL_SPACE = 10, NUMERAL_MINUS, NUMERAL_PLUS, NUMERAL_POINT, NUMERAL_UNIT };

typedef struct {
    uint16_t page;
    uint8_t selected, scroll;
} position;

/* A state of the menu, as the present one but for at most one value, item or text. */
typedef struct {
    position at;
    uint16_t value, item, text_start, text_end;
    int16_t number;
    uint8_t item_state, is_adjusting;
    const char *text;
} state;

/* What a row shows in one state. */
typedef struct {
    ref line;
    uint8_t has_mark, mark;
} showing;

static position here, trail[DEPTH];
static uint8_t depth, is_open, is_adjusting, language, mode;
static uint32_t idle_milliseconds;
static int16_t values[OSD_VALUES + 1];
static char texts[TEXT_BYTES + 1];
static uint8_t item_states[OSD_ITEMS / 4 + 1];

static ref page, held_load, held_descriptors, held_setup;
static uint8_t is_showing, is_lost;

static uint8_t pending[OSD_WRITE_LIMIT], pending_length;
static uint16_t pending_end;

/* ---- The tables ---- */

static uint8_t byte_at(ref at) { return OSD_READ(&tables[at]); }
static uint16_t word_at(ref at) { return (uint16_t)(byte_at(at) | (uint16_t)byte_at(at + 1) << 8); }

static ref ref_at(ref at, ref index) {
    at += index * REF_BYTES;
#if REF_BYTES == 2
    return word_at(at);
#else
    return word_at(at) | (ref)word_at(at + 2) << 16;
#endif
}

static uint8_t plane_byte(ref at, uint8_t index) {
    for (;;) {
        uint8_t count = byte_at(at) & (REPEATS - 1), repeats = byte_at(at++) & REPEATS;
        if (index < count) return byte_at(repeats ? at : at + index);
        at += repeats ? 1 : count;
        index -= count;
    }
}

static void find_page(void) { page = ref_at(ROOT_PAGES, (ref)language * OSD_PAGES + here.page); }
static uint8_t page_byte(uint8_t field) { return byte_at(page + field); }
static ref page_ref(uint8_t index) { return ref_at(page + PAGE_REFS, index); }
static ref value_record(uint16_t value) { return ROOT_VALUES + (ref)value * VALUE_SIZE; }
static int16_t limit(uint16_t value, uint8_t field) { return (int16_t)word_at(value_record(value) + field); }
static ref item_record(uint8_t item) { return page_ref(PAGE_ITEMS) + (ref)item * (ITEM_REFS + REF_BYTES); }
static uint8_t has_flag(uint8_t item, uint8_t flag) { return item != NONE && byte_at(item_record(item) + ITEM_FLAGS) & flag; }

/* ---- States ---- */

static void note_present(state *s) {
    s->at = here;
    s->is_adjusting = is_adjusting;
    s->value = s->item = NO_INDEX;
    s->text_start = s->text_end = 0;
}

static uint8_t stored_state(uint16_t item) { return item_states[item / 4] >> item % 4 * 2 & 3; }
static int16_t number_in(const state *s, uint16_t value) { return value == s->value ? s->number : values[value]; }

static uint8_t item_state(const state *s, uint8_t item) {
    uint16_t number = word_at(page + PAGE_FIRST_ITEM) + item;
    if (item == NONE) return OSD_NORMAL;
    if (item == s->at.selected) return SELECTED;
    return number == s->item ? s->item_state : stored_state(number);
}

static uint8_t text_byte(const state *s, uint16_t place) {
    const char *letter;
    uint16_t at;
    if (place < s->text_start || place >= s->text_end) return (uint8_t)texts[place];
    for (letter = s->text, at = s->text_start; at < place && *letter; at++) letter++;
    return *letter ? (uint8_t)*letter : (uint8_t)' ';
}

/* The record of the list's nth entry that is not hidden, or 0. */
static ref entry(const state *s, uint16_t n) {
    ref record = page_ref(PAGE_ENTRIES);
    uint8_t left;
    for (left = page_byte(PAGE_ENTRY_COUNT); left; left--, record += ENTRY_REFS + REF_BYTES) {
        uint8_t item = byte_at(record + ENTRY_FIRST_ITEM);
        if ((item != byte_at(record + ENTRY_LAST_ITEM) || item_state(s, item) != OSD_HIDDEN) && n-- == 0) return record;
    }
    return 0;
}

/* ---- Drawing ---- */

static void flush(void) {
    if (pending_length && !is_lost && !osd_write(pending, pending_length)) is_lost = 1;
    pending_length = 0;
}

static void put(uint16_t address, uint8_t byte) {
    if (pending_end != address || pending_length >= OSD_WRITE_LIMIT) flush();
    if (!pending_length) {
        pending[!OSD_IS_I2C] = (uint8_t)address;
        pending[OSD_IS_I2C] = (uint8_t)(address >> 8);
        pending_length = 2;
    }
    pending[pending_length++] = byte;
    pending_end = address + 1;
}

static void put_word(uint16_t address, uint16_t word) {
    put(address, (uint8_t)word);
    put(address + 1, (uint8_t)(word >> 8));
}

static void poke(ref record) {
    uint8_t left = byte_at(record++);
    for (; left; left--, record += POKE_SIZE) put(word_at(record), byte_at(record + 2));
}

static void run_script(ref record) {
    uint16_t left = word_at(record);
    uint8_t index, half;
    for (record += 2; left; left--, record += SCRIPT_REFS + 2 * REF_BYTES)
        for (index = 0; index < byte_at(record + SCRIPT_WORDS); index++)
            for (half = 0; half < 2; half++)
                put(word_at(record) + 2 * index + half, plane_byte(ref_at(record + SCRIPT_REFS, half), index));
}

/* How many of `steps` lie below a value's number. */
static uint16_t share(uint16_t value, int16_t number, uint16_t steps) {
    uint16_t min = (uint16_t)limit(value, VALUE_MIN), span = (uint16_t)limit(value, VALUE_MAX) - min;
    return (uint16_t)((uint32_t)(uint16_t)((uint16_t)number - min) * steps / (span ? span : 1));
}

/* What a value sets the thing that it drives to. */
static uint8_t driven(uint16_t value) {
    ref record = value_record(value);
    uint8_t from = byte_at(record + VALUE_FROM), to = byte_at(record + VALUE_TO);
    uint8_t distance = (uint8_t)share(value, values[value], from <= to ? to - from : from - to);
    return from <= to ? from + distance : from - distance;
}

static void drive_register(uint16_t value) {
    ref record = value_record(value);
    if (byte_at(record + VALUE_DRIVES) == DRIVES_REGISTER) put(word_at(record + VALUE_ADDRESS), driven(value));
}

#if OSD_HAS_TEA5040
static ref latch_record(uint8_t address) { return ROOT_LATCHES + (ref)address * LATCH_SIZE; }

/* Without tracking. */
static uint8_t latch_number(uint8_t address) {
    uint16_t value = word_at(latch_record(address) + LATCH_VALUE);
    return value == NO_INDEX ? byte_at(latch_record(address) + LATCH_NUMBER) : driven(value);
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
#else
static void send_words(uint8_t latches) { (void)latches; }
#endif

static void drive(uint16_t value) {
    ref record = value_record(value);
    drive_register(value);
    if (OSD_HAS_TEA5040 && byte_at(record + VALUE_DRIVES) == DRIVES_LATCHES) send_words(byte_at(record + VALUE_ADDRESS));
}

static uint8_t numeral(int16_t number, uint8_t from_right, uint8_t is_first, uint8_t kind, uint8_t decimals) {
    uint8_t sign = number < 0 ? NUMERAL_MINUS : number > 0 && kind & WITH_SIGN ? NUMERAL_PLUS : NUMERAL_SPACE, place;
    uint16_t rest = number < 0 ? (uint16_t)(0u - (uint16_t)number) : (uint16_t)number, shorter = 1;
    if (decimals && from_right == decimals) return NUMERAL_POINT;
    if (decimals && from_right > decimals) from_right--;
    for (place = 0; place < from_right; place++) {
        shorter = place <= decimals ? 1 : rest;
        rest /= 10;
    }
    if (rest || from_right <= decimals) return rest % 10;
    if (kind & WITH_ZEROS) return is_first && sign != NUMERAL_SPACE ? sign : 0;
    return shorter ? sign : (uint8_t)NUMERAL_SPACE;
}

/* The format that counts in a state, or 0 where the line's own blank shows. */
static ref present_format(const state *s, ref own) {
    if (byte_at(own + FORMAT_KIND) != KIND_BY_ITEM) return own;
    if (s->at.selected == NONE || (byte_at(own + FORMAT_DETAIL) && !s->is_adjusting)) return 0;
    return ref_at(ref_at(own + FORMAT_REFS, 0), s->at.selected);
}

/* The place in a format's table of the character at `offset` within its slot. */
static ref field_place(const state *s, ref record, uint8_t offset) {
    uint8_t kind = byte_at(record + FORMAT_KIND), width = byte_at(record + FORMAT_WIDTH), selected = s->at.selected;
    uint8_t detail = byte_at(record + FORMAT_DETAIL);
    uint16_t source = word_at(record + FORMAT_SOURCE);
    int16_t number;
    if (kind == KIND_CAPTION) return (ref)(selected == NONE ? page_byte(PAGE_ITEM_COUNT) : selected) * width + offset;
    if (kind == KIND_TEXT) {
        uint8_t place = (uint8_t)(text_byte(s, source + offset) - ' ');
        return place < 0x5F ? place : 0x5F;
    }
    number = number_in(s, source);
    if (kind == KIND_CHOICE) return (ref)number * width + offset;
    if (kind == KIND_MARK) return (number == (int16_t)word_at(ref_at(record + FORMAT_REFS, 0) + 2 * width)) * width + offset;
    if (kind == KIND_BAR) {
        uint16_t before = offset * detail, filled = share(source, number, width * detail);
        return filled <= before ? 0 : filled >= before + detail ? detail : filled - before;
    }
    if (offset >= width) return NUMERAL_UNIT + offset - width;
    return numeral(number, width - 1 - offset, offset == 0, kind, detail);
}

/* The column's place among those of a patch or a field, or NONE. */
static uint8_t place_in(ref part, uint8_t column) {
    uint8_t first = byte_at(part + PART_FIRST);
    return column >= first && column < byte_at(part + PART_END) ? column - first : NONE;
}

/* `half` is 0 for its attributes and 1 for its character. */
static uint8_t cell_byte(const state *s, const showing *row, uint8_t column, uint8_t half) {
    ref parts = ref_at(row->line, LINE_PARTS), part = parts + LINE_FIRST_PART, other;
    uint8_t patches = byte_at(parts + LINE_PATCH_COUNT), byte = plane_byte(ref_at(row->line, half), column);
    uint16_t left = patches + (half ? byte_at(parts + LINE_FIELD_COUNT) : 0);
    if (half && row->has_mark && column == page_byte(PAGE_MARK_COLUMN)) return row->mark;
    for (; left; left--) {
        uint8_t place = place_in(part, column), look = item_state(s, byte_at(part + PART_ITEM));
        if (patches) {
            patches--;
            if (place != NONE && look != OSD_NORMAL && (other = ref_at(ref_at(part + PATCH_REFS, half), look - 1)) != 0)
                byte = plane_byte(other, place);
            part += PATCH_REFS + 2 * REF_BYTES;
        } else {
            if (place != NONE && look != OSD_HIDDEN && (other = present_format(s, part + FIELD_FORMAT)) != 0)
                byte = byte_at(ref_at(other + FORMAT_REFS, 0) + field_place(s, other, byte_at(part + FIELD_OFFSET) + place));
            part += FIELD_FORMAT + FORMAT_REFS + REF_BYTES;
        }
    }
    return byte;
}

static uint16_t cell_word(const state *s, const showing *row, uint8_t column) {
    return (uint16_t)(cell_byte(s, row, column, 0) | (uint16_t)cell_byte(s, row, column, 1) << 8);
}

static showing row_showing(const state *s, uint8_t row, ref own_line) {
    uint8_t rows = page_byte(PAGE_LIST_ROWS), scroll = s->at.scroll;
    uint8_t is_more_below = row + 1 == rows && entry(s, scroll + rows);
    ref record = row < rows ? entry(s, scroll + row) : 0;
    showing shown;
    shown.line = record ? ref_at(record + ENTRY_REFS, 0) : own_line;
    shown.has_mark = is_more_below || (row == 0 && scroll > 0);
    shown.mark = page_byte(PAGE_MARKS + is_more_below);
    return shown;
}

static void draw_rows(const state *before, const state *after) {
    ref record = page_ref(PAGE_ROWS);
    uint8_t row, column;
    for (row = 0; row < page_byte(PAGE_ROW_COUNT); row++, record += 3 + REF_BYTES) {
        showing now = row_showing(after, row, ref_at(record + 3, 0));
        showing old = row_showing(before ? before : after, row, ref_at(record + 3, 0));
        uint16_t address = word_at(record), previous = 0;
        for (column = 0; column < byte_at(record + 2); column++, address += 2) {
            uint16_t word = cell_word(after, &now, column);
            if (!before || cell_word(before, &old, column) != word) {
                /* One word again costs less than a new write. */
                if (column && pending_length && pending_end + 2 == address) put_word(address - 2, previous);
                put_word(address, word);
            }
            previous = word;
        }
    }
}

static void hide(void) {
    if (!is_showing) return;
    is_showing = 0;
    poke(ROOT_HIDE);
    flush();
    if (!is_lost) osd_wait_frame();
}

/* Brings the chip into line with `after`. `before` is the state that it shows, or 0 if the page is another. */
static void refresh_to(const state *before, const state *after) {
    uint8_t was_lost = is_lost, is_loaded;
    ref setting = page_ref(PAGE_MODES) + (ref)mode * 3 * REF_BYTES, descriptors = ref_at(setting, 0);
    uint16_t value;
    if (was_lost) {
        held_load = held_descriptors = held_setup = 0;
        pending_length = is_lost = 0;
        is_showing = 1;
    }
    is_loaded = held_load == page_ref(PAGE_LOAD) && held_descriptors == descriptors;
    if (!is_open || !is_loaded || held_setup != ref_at(setting, 1)) hide();
    if (is_open && !is_loaded) {
        run_script(held_load = page_ref(PAGE_LOAD));
        run_script(held_descriptors = descriptors);
    }
    if (held_setup != ref_at(setting, 1)) poke(held_setup = ref_at(setting, 1));
    if (was_lost) {
        for (value = 0; value != OSD_VALUES; value++) drive_register(value);
        /* A TEA5040 that has just been powered takes its first word for a reset. */
        send_words(1);
        send_words(0xFF);
        poke(ROOT_WAKE);
    }
    if (is_open) {
        if (!is_showing) before = 0;
        draw_rows(before, after);
        if (!before) poke(ref_at(setting, 2));
        is_showing = 1;
    }
    flush();
}

static void refresh(const state *before) {
    state now;
    note_present(&now);
    refresh_to(before, &now);
}

static void refresh_unchanged(void) {
    if (is_lost) refresh(0);
}

/* ---- The selection ---- */

static uint8_t can_select(uint8_t item) { return stored_state(word_at(page + PAGE_FIRST_ITEM) + item) == OSD_NORMAL; }

static uint8_t next_item(uint8_t item, uint8_t forwards) {
    uint8_t count = page_byte(PAGE_ITEM_COUNT);
    return (uint8_t)((item + (forwards ? 1 : count - 1)) % count);
}

/* The item that the page opens on, or NONE for its first. */
static uint8_t opening_item(void) {
    uint8_t item;
    if (page_byte(PAGE_START) != NONE) return page_byte(PAGE_START);
    for (item = 0; item < page_byte(PAGE_ITEM_COUNT); item++) {
        ref record = item_record(item);
        if (has_flag(item, HAS_MARK) && values[word_at(record + ACTION_TARGET)] == (int16_t)word_at(record + ACTION_NUMBER))
            return item;
    }
    return NONE;
}

/* The first item from this one on that can be selected, going round, or NONE. */
static uint8_t selectable_from(uint8_t item, uint8_t forwards) {
    uint8_t left;
    if (item == NONE) item = 0;
    for (left = page_byte(PAGE_ITEM_COUNT); left; left--, item = next_item(item, forwards))
        if (can_select(item)) return item;
    return NONE;
}

static uint8_t neighbour(uint8_t item, uint8_t way) { return byte_at(ref_at(item_record(item) + ITEM_REFS, 0) + way); }

/* The nearest item that can be selected in one way from the selected item of a grid. Up and down, any of a row will do
 * before the next row is tried. */
static uint8_t selectable_neighbour(uint8_t way) {
    uint8_t item = here.selected, left, along;
    for (left = page_byte(PAGE_ITEM_COUNT); left; left--) {
        along = item = neighbour(item, way);
        do {
            if (can_select(along)) return along;
            if (way < WAY_LEFT) along = neighbour(along, WAY_RIGHT);
        } while (along != item);
    }
    return here.selected;
}

/* The place of the item's entry among those that are not hidden, or NONE. `count` gets their number. */
static uint8_t entry_of(uint8_t item, uint8_t *count) {
    uint8_t place = NONE;
    state now;
    ref record;
    note_present(&now);
    for (*count = 0; (record = entry(&now, *count)) != 0; ++*count)
        if (place == NONE && item != NONE && byte_at(record + ENTRY_FIRST_ITEM) <= item &&
            item <= byte_at(record + ENTRY_LAST_ITEM))
            place = *count;
    return place;
}

static uint8_t is_selection_in_view(void) {
    uint8_t count, place = entry_of(here.selected, &count);
    return place == NONE || (place >= here.scroll && place < here.scroll + page_byte(PAGE_LIST_ROWS));
}

/* Selects an item or NONE, and scrolls to it. */
static void select_item(uint8_t item) {
    uint8_t rows = page_byte(PAGE_LIST_ROWS), count, place;
    if (item != here.selected) is_adjusting = 0;
    here.selected = item;
    place = entry_of(item, &count);
    if (place != NONE && here.scroll > place) here.scroll = place;
    if (place != NONE && here.scroll + rows <= place) here.scroll = place + 1 - rows;
    if (here.scroll + rows > count) here.scroll = count > rows ? count - rows : 0;
}

/* Moves up or down a list that brings every entry into view. It scrolls by one entry where selecting `target` would
 * pass over some unseen, and else selects that. */
static void browse(uint8_t target, uint8_t forwards) {
    uint8_t rows = page_byte(PAGE_LIST_ROWS), scroll = here.scroll, count;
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

/* ---- Keys ---- */

static void go_to(position target) {
    here = target;
    is_open = 1;
    is_adjusting = 0;
    idle_milliseconds = 0;
    find_page();
    select_item(selectable_from(target.selected == NONE ? opening_item() : target.selected, 1));
    refresh(0);
}

static void enter(uint16_t target) {
    position start;
    start.page = target;
    start.selected = NONE;
    start.scroll = 0;
    go_to(start);
}

/* Opens a page that Back returns from. */
static void visit(uint16_t target) {
    uint8_t index;
    if (depth == DEPTH)
        for (depth--, index = 0; index < depth; index++) trail[index] = trail[index + 1];
    trail[depth++] = here;
    enter(target);
}

static void back(void) {
    if (depth) go_to(trail[--depth]);
    else osd_close();
}

static void set_number(uint16_t value, int16_t number) {
    state before;
    uint8_t old_language = language;
    note_present(&before);
    before.value = value;
    before.number = values[value];
    if (number < limit(value, VALUE_MIN)) number = limit(value, VALUE_MIN);
    if (number > limit(value, VALUE_MAX)) number = limit(value, VALUE_MAX);
    values[value] = number;
    if (byte_at(value_record(value) + VALUE_DRIVES) == DRIVES_LANGUAGE) {
        language = number >= 0 && number < OSD_LANGUAGES ? (uint8_t)number : 0;
        find_page();
    }
    if (!is_lost && values[value] != before.number) drive(value);
    refresh(language == old_language ? &before : 0);
}

static void change(uint16_t value, int16_t number) {
    int16_t old = values[value];
    set_number(value, number);
    if (values[value] != old) osd_changed(value, values[value]);
}

static void step(uint16_t value, uint8_t up) {
    uint16_t number = (uint16_t)values[value], size = (uint16_t)limit(value, VALUE_STEP);
    uint16_t end = (uint16_t)limit(value, up ? VALUE_MAX : VALUE_MIN), room = up ? end - number : number - end;
    if (room >= size) end = up ? number + size : number - size;
    else if (byte_at(value_record(value) + VALUE_WRAPS)) end = (uint16_t)limit(value, up ? VALUE_MIN : VALUE_MAX);
    change(value, (int16_t)end);
}

static uint8_t adjusts(uint8_t item) { return item != NONE && byte_at(item_record(item) + ACTION_KIND) == ACTION_ADJUST; }

/* The arrows along the items move, and those across them adjust. In a row of items, the ones across move too if there
 * is nothing to adjust. In a grid all four move, until OK starts adjusting. */
static void arrow(uint8_t way) {
    state before;
    uint8_t target = here.selected, is_vertical = way < WAY_LEFT, forwards = way == WAY_DOWN || way == WAY_RIGHT;
    uint8_t is_sideways = has_flag(target, SIDEWAYS), in_grid = has_flag(target, IN_GRID);
    uint8_t is_across = is_vertical == is_sideways;
    if (adjusts(target) && is_across && in_grid == is_adjusting && is_selection_in_view()) {
        step(word_at(item_record(target) + ACTION_TARGET), way == WAY_RIGHT || way == WAY_UP);
        return;
    }
    note_present(&before);
    if (target != NONE && !is_adjusting) {
        if (in_grid) target = selectable_neighbour(way);
        else if (!is_across || is_sideways) target = selectable_from(next_item(target, forwards), forwards);
    }
    if (is_vertical && !is_adjusting && page_byte(PAGE_BROWSES)) browse(target, forwards);
    else select_item(target);
    refresh(&before);
}

static void toggle_adjusting(void) {
    state before;
    note_present(&before);
    is_adjusting = !is_adjusting;
    select_item(here.selected);
    refresh(&before);
}

static void perform(ref record) {
    uint16_t target = word_at(record + ACTION_TARGET);
    uint8_t action = byte_at(record + ACTION_KIND);
    if (action == ACTION_OPEN) {
        visit(target);
    } else if (action == ACTION_BACK && is_open) {
        back();
    } else if (action == ACTION_CLOSE) {
        osd_close();
    } else if (action == ACTION_SET) {
        change(target, (int16_t)word_at(record + ACTION_NUMBER));
    } else if (action == ACTION_ADJUST && byte_at(value_record(target) + VALUE_WRAPS)) {
        step(target, 1);
    } else {
        refresh_unchanged();
        if (action == ACTION_EVENT) osd_event(target);
    }
}

/* In a grid, an item's further actions come when adjusting ends. */
static void activate(uint8_t item) {
    ref record = item_record(item), extras = ref_at(record + ITEM_REFS, 0);
    uint8_t left;
    if (has_flag(item, IN_GRID) && adjusts(item)) toggle_adjusting();
    else perform(record);
    if (!extras || is_adjusting) return;
    record = extras + EXTRAS_FIRST_THEN;
    for (left = byte_at(extras + EXTRAS_THEN_COUNT); left; left--, record += ACTION_SIZE) perform(record);
}

/* ---- The interface ---- */

/* As a function, so that no compiler objects to a comparison with a count of 0. */
static uint8_t is_below(uint16_t index, uint16_t count) { return index < count; }

void osd_init(void) {
    uint16_t index;
    for (index = 0; index != OSD_VALUES; index++) values[index] = limit(index, VALUE_START);
    for (index = 0; index < sizeof texts; index++) texts[index] = ' ';
    for (index = 0; index < sizeof item_states; index++) item_states[index] = 0;
    here.page = 0;
    is_open = is_adjusting = mode = 0;
    language = FIRST_LANGUAGE;
    find_page();
    osd_redraw();
}

void osd_key(uint8_t key) {
    idle_milliseconds = 0;
    if (key == OSD_KEY_MENU && is_open) osd_close();
    else if (key == OSD_KEY_MENU) osd_open(0);
    else if (!is_open || key > OSD_KEY_BACK || (key == OSD_KEY_OK && here.selected == NONE)) refresh_unchanged();
    else if (key == OSD_KEY_BACK && is_adjusting) toggle_adjusting();
    else if (key == OSD_KEY_BACK) back();
    else if (key == OSD_KEY_OK) activate(here.selected);
    else arrow(key - OSD_KEY_UP);
}

void osd_tick(uint16_t milliseconds) {
    uint16_t seconds = word_at(page + PAGE_TIMEOUT_SECONDS);
    if (is_open && seconds && (idle_milliseconds += milliseconds) >= (uint32_t)seconds * 1000) osd_close();
    else refresh_unchanged();
}

void osd_redraw(void) {
    is_lost = 1;
    refresh(0);
}

void osd_open(uint16_t target) {
    depth = 0;
    if (is_below(target, OSD_PAGES)) enter(target);
}

void osd_close(void) {
    is_open = 0;
    refresh(0);
}

uint8_t osd_is_open(void) { return is_open; }

void osd_set_mode(uint8_t new_mode) {
    if (is_below(new_mode, OSD_MODES)) mode = new_mode;
    refresh(0);
}

/* In 1024ths of `known`. */
static uint16_t deviation(uint16_t measured, uint16_t known) {
    uint16_t difference = measured > known ? measured - known : known - measured;
    return difference > known ? 1024 : (uint16_t)((uint32_t)difference * 1024 / known);
}

uint8_t osd_match_mode(uint32_t line_rate_hz, uint16_t frame_lines) {
    enum { TOLERANCE = 31 };
    uint8_t index, best = NONE;
    uint16_t least = 2 * TOLERANCE + 1, tens = line_rate_hz < 655350 ? (uint16_t)(line_rate_hz / 10) : 0;
    for (index = 0; index < OSD_MODES; index++) {
        uint16_t rate = deviation(tens, word_at(ROOT_MODES + 4 * index));
        uint16_t lines = deviation(frame_lines, word_at(ROOT_MODES + 4 * index + 2));
        if (rate <= TOLERANCE && lines <= TOLERANCE && rate + lines < least) {
            least = rate + lines;
            best = index;
        }
    }
    if (best == NONE || best == mode) refresh_unchanged();
    else osd_set_mode(best);
    return best != NONE;
}

void osd_set_language(uint8_t new_language) {
    if (is_below(new_language, OSD_LANGUAGES)) language = new_language;
    find_page();
    refresh(0);
}

int16_t osd_get_value(uint16_t value) { return is_below(value, OSD_VALUES) ? values[value] : 0; }

void osd_set_value(uint16_t value, int16_t number) {
    if (is_below(value, OSD_VALUES)) set_number(value, number);
}

void osd_get_text(uint16_t text, char *buffer, uint8_t size) {
    uint16_t place = 0, end = 0;
    if (is_below(text, OSD_TEXTS)) {
        place = word_at(ROOT_TEXTS + 2 * text);
        end = word_at(ROOT_TEXTS + 2 * text + 2);
    }
    while (end > place && texts[end - 1] == ' ') end--;
    for (; size > 1 && place < end; size--) *buffer++ = texts[place++];
    if (size) *buffer = 0;
}

void osd_set_text(uint16_t text, const char *ascii) {
    state before, after;
    uint16_t place;
    if (!is_below(text, OSD_TEXTS)) return;
    note_present(&before);
    note_present(&after);
    after.text = ascii;
    after.text_start = word_at(ROOT_TEXTS + 2 * text);
    after.text_end = word_at(ROOT_TEXTS + 2 * text + 2);
    refresh_to(&before, &after);
    for (place = after.text_start; place < after.text_end; place++) texts[place] = (char)text_byte(&after, place);
}

void osd_set_item(uint16_t item, uint8_t new_state) {
    state before;
    if (!is_below(item, OSD_ITEMS) || new_state > OSD_HIDDEN) return;
    note_present(&before);
    before.item = item;
    before.item_state = stored_state(item);
    item_states[item / 4] ^= (uint8_t)((before.item_state ^ new_state) << item % 4 * 2);
    if (is_open) select_item(selectable_from(here.selected, 1));
    refresh(&before);
}

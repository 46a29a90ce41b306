/* ---- Keys ---- */

static void adjust(ordinal value, uint8_t up) {
    osd_number number = stepped(value, up);
#if HAS_CONFIRM
    if (value_flags(value) & CONFIRMS) {
        show_draft(value, number);
        return;
    }
#endif
    change(value, number);
}

/* The arrows along the items move the selection. In a row of items, those across do too. */
static void move_selection(uint8_t way, uint8_t flags) {
    uint8_t target = here.selected, forwards = way & 1;
    STOP_EDITING();
    if (target != NONE && !(HAS_GRIDS && flags & IN_GRID) && (way < EXTRAS_LEFT || flags & SIDEWAYS))
        target = selectable_from(next_item(target, forwards), forwards);
#if HAS_GRIDS
    if (flags & IN_GRID) target = selectable_neighbour(way);
#endif
#if HAS_BROWSING
    if (way < EXTRAS_LEFT && shape_byte(SHAPE_FLAGS) & BROWSES) browse(target, forwards);
    else
#endif
        select_item(target);
    refresh();
}

/* The selected item takes the arrows that it has a use for: all four, or those across the items. */
static void arrow(uint8_t way) {
    uint8_t kind = item_byte(here.selected, ITEM_KIND), flags = item_byte(here.selected, ITEM_FLAGS);
    uint8_t is_vertical = way < EXTRAS_LEFT, needs_ok = HAS_EDITING && flags & NEEDS_OK;
    uint8_t is_wanted = kind == ACTION_ADJUST ? is_vertical == (uint8_t)(flags & SIDEWAYS) : HAS_PAIRS && kind == ACTION_PAIR;
    if (is_wanted && (needs_ok ? IS_EDITING : is_selection_in_view()))
        adjust(adjusted_value(is_vertical), way == EXTRAS_RIGHT || way == EXTRAS_UP);
#if HAS_ENTRY
    else if (kind == ACTION_ENTER && here.editing) enter_letter(way);
#endif
    else if (needs_ok && IS_EDITING) retry();
    else move_selection(way, flags);
}

static void perform(ref action) {
    ordinal target = ordinal_at(action + ACTION_TARGET);
    uint8_t kind = byte_at(action + ACTION_KIND);
    if (kind == ACTION_OPEN) {
        open_page(target, 1);
    } else if (kind == ACTION_BACK || kind == ACTION_CLOSE) {
        leave_page(kind == ACTION_BACK, OSD_CLOSED);
    } else if (kind == ACTION_SET) {
        change(target, number_at(action + ACTION_NUMBER));
    } else if (kind == ACTION_ADJUST && value_flags(target) & STEPS_AT_OK) {
        change(target, stepped(target, 1));
    } else {
        retry();
        if (kind == ACTION_EVENT) osd_event(target);
    }
}

/* The further actions of an item that is edited come when that ends. */
static void activate(void) OSD_REENTRANT {
    ref record = item_record(here.selected), extras = item_extras(here.selected);
    uint8_t left = extras ? byte_at(extras + EXTRAS_THEN_COUNT) : 0;
#if HAS_EDITING
    if (!here.editing && byte_at(record + ITEM_FLAGS) & NEEDS_OK) {
        begin_editing();
        scroll_to_selection();
        refresh();
        return;
    }
    if (here.editing) confirm_editing();
    else
#endif
        perform(record);
    for (record = extras + EXTRAS_BYTES; left; left--, record += ACTION_BYTES) perform(record);
}

static void press(uint8_t key) {
    restart_timeout();
    if (key == OSD_KEY_MENU) {
        if (is_open) osd_close();
        else osd_open(0);
    } else if (!is_open || (key == OSD_KEY_OK && here.selected == NONE)) {
        retry();
    } else if (key == OSD_KEY_OK) {
        activate();
    } else if (key != OSD_KEY_BACK) {
        arrow(key - OSD_KEY_UP);
    } else if (IS_EDITING) {
        STOP_EDITING();
        refresh();
    } else {
        leave_page(1, OSD_CLOSED);
    }
}

void osd_key(uint8_t key) {
    if (key > OSD_KEY_BACK) return;
    repeats = 0;
    press(key);
}

void osd_repeat(uint8_t key) {
    if (key < OSD_KEY_UP || key > OSD_KEY_RIGHT) return;
    if (HAS_LONG_RANGES && repeats < 0xFF) repeats++;
    press(key);
}

/* ---- Going from page to page ---- */

static osd_listener listener;
/* Until the page times out, or 0 if it never does. */
static uint32_t milliseconds_left;

uint8_t osd_is_open(void) { return is_open; }
uint16_t osd_page(void) { return is_open ? here.page : OSD_NONE; }
uint16_t osd_item(void) { return is_open && here.selected != NONE ? item_number(here.selected) : OSD_NONE; }
void osd_listen(osd_listener new_listener) { listener = new_listener; }

static void restart_timeout(void) { milliseconds_left = (uint32_t)word_at(shape + SHAPE_TIMEOUT_SECONDS) * 1000; }

static void announce(uint8_t what, uint16_t page_or_text) {
    if (listener && page_or_text != OSD_NONE) listener(what, page_or_text);
}

/* Shows the page of `here`, or none if the menu is closed, in place of the page `left`. The listener may come back into
 * this function, whose variables an 8051 must therefore keep on its stack. */
static void turn_from(uint16_t left, uint8_t why) OSD_REENTRANT {
    uint16_t reached = osd_page();
    find_page();
    restart_timeout();
    if (left != reached) {
        listening++;
        announce(why, left);
        if (osd_page() == reached) announce(OSD_OPENED, reached);
        listening--;
    }
    if (is_open) select_item(selectable_from(here.selected == NONE ? opening_item() : here.selected, 1));
    refresh();
}

#if HAS_POPUPS
static ref shape_of(ordinal number) { return ref_at(nth_ref(ROOT_PAGES, number) + PAGE_SHAPE); }
static uint8_t is_popup(ordinal number) { return byte_at(shape_of(number) + SHAPE_FLAGS) & IS_POPUP; }
#else
#define is_popup(number) 0
#endif

static void step_back(uint8_t may_return) {
    if (is_open && may_return && depth) {
        here = trail[--depth];
    } else {
        is_open = 0;
        STOP_EDITING();
    }
}

/* If `can_return`, Back leads to the present page. */
static void open_page(ordinal target, uint8_t can_return) {
    uint16_t left = osd_page();
    uint8_t index;
#if HAS_POPUPS
    if (is_popup(target)) {
        /* A pop-up takes the place of itself, and of one that would soon have timed out. */
        while (is_open && is_popup(here.page) &&
               (here.page == target || word_at(shape_of(here.page) + SHAPE_TIMEOUT_SECONDS)))
            step_back(1);
        can_return = is_open;
    }
#endif
    if (!can_return) {
        depth = 0;
    } else {
        if (depth == DEPTH)
            for (depth--, index = 0; index < depth; index++) trail[index] = trail[index + 1];
        trail[depth++] = here;
    }
    here.page = target;
    here.selected = NONE;
    here.scroll = 0;
    STOP_EDITING();
    is_open = 1;
    turn_from(left, OSD_CLOSED);
}

/* A pop-up always goes back to what it covers. */
static void leave_page(uint8_t goes_back, uint8_t why) {
    uint16_t left = osd_page();
    step_back(goes_back || is_popup(here.page));
    turn_from(left, why);
}

/* As a function, so that no compiler objects to a comparison with a count of 0. */
static uint8_t is_below(uint16_t index, uint16_t count) { return index < count; }

void osd_open(uint16_t target) {
    if (is_below(target, OSD_PAGES)) open_page((ordinal)target, 0);
}

void osd_close(void) { leave_page(0, OSD_CLOSED); }

void osd_tick(uint16_t milliseconds) {
    retry_milliseconds = retry_milliseconds > milliseconds ? retry_milliseconds - milliseconds : 0;
    if (milliseconds_left > milliseconds) {
        milliseconds_left -= milliseconds;
    } else if (milliseconds_left && is_open) {
        leave_page(0, OSD_TIMED_OUT);
        return;
    }
    retry();
}

void osd_set_item(uint16_t item, uint8_t new_state) {
    uint8_t *states, before, difference;
    if (!is_below(item, OSD_ITEMS) || new_state > OSD_HIDDEN) return;
    difference = stored_state((ordinal)item) ^ new_state;
    if (!difference) {
        retry();
        return;
    }
    states = &item_states[item / 4];
    before = *states;
    *states ^= (uint8_t)(difference << item % 4 * 2);
    if (is_open && !listening) select_item(selectable_from(here.selected, 1));
    refresh_changed(states, &before, 1);
}

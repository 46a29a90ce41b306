/* Makes seeded random calls of every function, also from within the callbacks, and prints what happens.
 *
 * sdcc keeps a function's variables at fixed addresses, so a callback that calls the player could spoil those of the
 * call that it interrupts. The functions here that may be interrupted so are reentrant. */
#include "bus_log.h"

enum { CALLS = 250, DEEPEST = 2 };

static const char *const TEXTS[] = {"", "x", "K\303\274che_\342\202\254", "much too long for any field"};
static uint32_t seed = 1;
static uint8_t depth, settings[OSD_SETTINGS_BYTES];

static uint16_t below(uint16_t end) {
    seed = seed * 1664525ul + 1013904223ul;
    return (uint16_t)(seed >> 16) % end;
}

static void say(const char *what, int32_t number) {
    print(what);
    print_number(number);
    console_put('\n');
}

static void print_text(uint16_t text) {
    char letters[24];
    osd_get_text(text, letters, sizeof letters);
    print(letters);
    console_put('\n');
}

static void save(void) {
    uint16_t index;
    osd_save(settings);
    for (index = 0; index < sizeof settings; index++) print_hex(settings[index]);
    console_put('\n');
}

/* Each index can be one too large. */
static void call(void) OSD_REENTRANT {
    const uint8_t kind = (uint8_t)below(40);
    const uint16_t pick = below(0xFFFF), value = pick % (OSD_VALUES + 1), text = pick % (OSD_TEXTS + 1);
    const uint8_t other = (uint8_t)below(0x100);
    say("# call ", kind);
    switch (kind) {
        case 0: osd_open(pick % (OSD_PAGES + 1)); break;
        case 1: osd_close(); break;
        case 2: osd_set_item(pick % (OSD_ITEMS + 1), other % 4); break;
        case 3: osd_set_value(value, (osd_number)(other - 100)); break;
        case 4: osd_set_text(text, TEXTS[other % 4]); break;
        case 5: osd_set_mode(other % (OSD_MODES + 1)); break;
        case 6: osd_set_language(other % (OSD_LANGUAGES + 1)); break;
        case 7: osd_tick(pick / 4); break;
        case 8: save(); break;
        case 9: say("# loaded ", osd_load(settings, sizeof settings)); break;
        case 10: say("# matched ", osd_match_mode(other & 1 ? 31469 : 48363, other & 2 ? 525 : 806)); break;
        case 11: print_text(text); break;
        case 12: other & 1 ? osd_defaults() : osd_redraw(); break;
        case 13: is_bus_failing = 1, osd_key(OSD_KEY_DOWN), is_bus_failing = 0; break;
        case 14:
        case 15: osd_repeat(OSD_KEY_RIGHT); break;
        default: osd_key(!osd_is_open() ? OSD_KEY_MENU : kind < 24 ? OSD_KEY_OK : OSD_KEY_UP + other % 6);
    }
    say("# page ", osd_page());
    say("# item ", osd_item());
    say("# value ", osd_get_value(value));
}

static void call_back(void) OSD_REENTRANT {
    if (depth == DEEPEST || below(3) == 0) return;
    depth++;
    call();
    depth--;
}

void osd_changed(uint16_t value, osd_number number) {
    say("# changed ", value);
    say("# to ", number);
    call_back();
}

void osd_event(uint16_t event) {
    say("# event ", event);
    call_back();
}

static void hear(uint8_t what, uint16_t page_or_text) OSD_REENTRANT {
    say("# heard ", what);
    say("# of ", page_or_text);
    call_back();
}

int main(void) {
    uint16_t left;
    osd_init();
    osd_listen(hear);
    for (left = CALLS; left; left--) call();
    print("# end\n");
    console_stop();
    return 0;
}

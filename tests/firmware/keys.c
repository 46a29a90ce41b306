/* Opens a menu, presses a key for each digit of the input, and prints what happens. */
#include "bus_log.h"

static const char *const KEY_NAMES[] = {"menu", "up", "down", "left", "right", "ok", "back"};

void osd_changed(uint16_t value, osd_number number) {
    (void)value;
    print("# changed to ");
    print_number(number);
    console_put('\n');
}

void osd_event(uint16_t event) {
    (void)event;
    print("# event\n");
}

static void hear(uint8_t what, uint16_t page_or_text) OSD_REENTRANT {
    (void)page_or_text;
    if (what == OSD_ENTERED) print("# entered\n");
}

int main(void) {
    char digit;
    osd_init();
    osd_listen(hear);
#include "samples.h"
    osd_open(0);
    while ((digit = console_get()) != 0) {
        /* Any other key would be wasted on a closed menu. */
        uint8_t key = osd_is_open() ? (uint8_t)(digit - '0') : (uint8_t)OSD_KEY_MENU;
        print("# key ");
        print(KEY_NAMES[key]);
        console_put('\n');
        osd_key(key);
    }
    console_stop();
    return 0;
}

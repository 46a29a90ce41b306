/* Firmware whose callbacks each print a line. A test adds `calls`. */
#include <stdio.h>
#include <string.h>

#include "osd_menu.h"

void calls(void);

/* Writes fail while this is set. */
int failing;
uint8_t saved[OSD_SETTINGS_BYTES];

uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
    if (failing) return 0;
    if (OSD_IS_I2C) printf("BA ");
    while (length--) printf(length ? "%02X " : "%02X\n", *bytes++);
    return 1;
}

#if OSD_HAS_TEA5040
void osd_write_word(uint16_t word) { printf("Word(Word(%d))\n", word); }
#endif
void osd_wait_frame(void) { puts("WaitFrame"); }
void osd_changed(uint16_t value, osd_number number) { printf("Changed { value: %d, number: %ld }\n", value, (long)number); }
void osd_event(uint16_t event) { printf("Event(%d)\n", event); }

void print_notice(uint8_t what, uint16_t page_or_text) {
    static const char *const names[] = {"Opened", "Closed", "TimedOut", "Entered"};
    printf("Notice(%s(%d))\n", names[what], page_or_text);
}

/* Where the user is, and the sum of the values. */
void print_state(void) {
    long long sum = 0;
    uint16_t value;
    for (value = 0; value != OSD_VALUES; value++) sum += osd_get_value(value);
    printf("at %d %d, %lld\n", osd_page(), osd_item(), sum);
}

void repeat(uint8_t key, int count) {
    while (count--) osd_repeat(key);
}

void save(void) {
    size_t index;
    osd_save(saved);
    for (index = 0; index < sizeof saved; index++) printf(index ? ", %02X" : "saved [%02X", saved[index]);
    puts("]");
}

/* Loads what was saved, with one bit flipped unless `flipped` is negative. */
void load(long flipped) {
    uint8_t bytes[OSD_SETTINGS_BYTES];
    memcpy(bytes, saved, sizeof bytes);
    if (flipped >= 0) bytes[flipped / 8] ^= (uint8_t)(1 << flipped % 8);
    printf("loaded %d\n", osd_load(bytes, sizeof bytes));
}

int main(void) {
    osd_listen(print_notice);
    osd_init();
    calls();
    return 0;
}

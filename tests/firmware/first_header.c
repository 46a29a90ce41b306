/* Firmware as it was written against the first release's header, for tests/frozen/complete-menu.ron and
 * tv-tea5040.ron. It is C and C++, and must never change: the .log files beside it are its output with that release.
 *
 * It prints each call, with the bus traffic and the callbacks that follow, and each result. */
#include <stdio.h>

#include "osd_menu.h"

#define CALL(call) (puts("> " #call), call)
#define ASK(call) (puts("> " #call), printf("= %ld\n", (long)(call)))
#define SHOW(name) printf("= " #name " %ld\n", (long)(name))

#ifndef OSD_HEADER_ID
#error "the header has lost its id"
#endif

/* No function may have changed its type. */
uint8_t (*const write_type)(const uint8_t *, uint8_t) = osd_write;
void (*const plain_types[])(void) = {osd_wait_frame, osd_init, osd_redraw, osd_close};
void (*const byte_types[])(uint8_t) = {osd_key, osd_set_mode, osd_set_language};
void (*const word_types[])(uint16_t) = {osd_event, osd_tick, osd_open};
void (*const value_types[])(uint16_t, int16_t) = {osd_changed, osd_set_value};
int16_t (*const get_value_type)(uint16_t) = osd_get_value;
uint8_t (*const is_open_type)(void) = osd_is_open;
uint8_t (*const match_mode_type)(uint32_t, uint16_t) = osd_match_mode;
void (*const get_text_type)(uint16_t, char *, uint8_t) = osd_get_text;
void (*const set_text_type)(uint16_t, const char *) = osd_set_text;
void (*const set_item_type)(uint16_t, uint8_t) = osd_set_item;

static int is_failing;

uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
    if (is_failing) return 0;
    if (length > OSD_WRITE_LIMIT) puts("= too long a write");
    if (OSD_IS_I2C) printf("%02X ", OSD_I2C_ADDRESS << 1);
    while (length--) printf(length ? "%02X " : "%02X\n", *bytes++);
    return 1;
}

void osd_wait_frame(void) {}

#if OSD_HAS_TEA5040

void osd_write_word(uint16_t word) { printf("= word %03X\n", word); }
void osd_changed(uint16_t value, int16_t number) { printf("= changed %d to %d\n", value, number); }
void osd_event(uint16_t event) { printf("= event %d\n", event); }

static void use_the_menu(void) {
    SHOW(OSD_LANGUAGE_ONLY), SHOW(OSD_MODE_PAL);
    CALL(osd_open(OSD_PAGE_PICTURE));
    CALL(osd_key(OSD_KEY_RIGHT));
    CALL(osd_key(OSD_KEY_DOWN));
    CALL(osd_key(OSD_KEY_LEFT));
    CALL(osd_set_value(OSD_VALUE_SATURATION, 99));
    CALL(osd_set_item(OSD_ITEM_PICTURE_SATURATION, OSD_DISABLED));
    CALL(osd_key(OSD_KEY_DOWN));
    CALL(osd_key(OSD_KEY_OK));
    CALL(osd_set_item(OSD_ITEM_PICTURE_SOURCE, OSD_HIDDEN));
    CALL(osd_redraw());
    CALL(osd_key(OSD_KEY_BACK));
    CALL(osd_set_value(OSD_VALUE_SOURCE, 1));
}

#else

/* These two call the menu in turn. */
void osd_changed(uint16_t value, int16_t number) {
    printf("= changed %d to %d\n", value, number);
    if (value == OSD_VALUE_BRIGHTNESS) osd_set_value(OSD_VALUE_CONTRAST, (int16_t)(100 - number));
}

void osd_event(uint16_t event) {
    printf("= event %d\n", event);
    if (event != OSD_EVENT_RESET) return;
    osd_set_value(OSD_VALUE_BRIGHTNESS, 50);
    osd_close();
}

static void print_text(uint16_t text, uint8_t size) {
    char buffer[32];
    osd_get_text(text, buffer, size);
    printf("= \"%s\"\n", buffer);
}

static void adjust_values(void) {
    CALL(osd_key(OSD_KEY_MENU));
    CALL(osd_key(OSD_KEY_OK));
    CALL(osd_key(OSD_KEY_RIGHT));
    ASK(osd_get_value(OSD_VALUE_CONTRAST));
    CALL(osd_set_value(OSD_VALUE_SHARPNESS, -32768));
    ASK(osd_get_value(OSD_VALUE_SHARPNESS));
    CALL(osd_set_item(OSD_ITEM_PICTURE_CONTRAST, OSD_DISABLED));
    CALL(osd_key(OSD_KEY_DOWN));
    CALL(osd_key(OSD_KEY_LEFT));
    CALL(osd_key(OSD_KEY_RIGHT));
    CALL(osd_key(OSD_KEY_BACK));
}

static void scroll_and_translate(void) {
    CALL(osd_key(OSD_KEY_UP));
    CALL(osd_set_item(OSD_ITEM_MAIN_EXIT, OSD_HIDDEN));
    CALL(osd_set_item(OSD_ITEM_MAIN_EXIT, OSD_NORMAL));
    CALL(osd_set_language(OSD_LANGUAGE_FRANCAIS));
    CALL(osd_set_language(OSD_LANGUAGE_ENGLISH));
    CALL(osd_open(OSD_PAGE_LANGUAGE));
    CALL(osd_key(OSD_KEY_DOWN));
    CALL(osd_key(OSD_KEY_OK));
    ASK(osd_get_value(OSD_VALUE_LANGUAGE));
}

static void fill_in_texts(void) {
    CALL(osd_open(OSD_PAGE_INFORMATION));
    CALL(print_text(OSD_TEXT_MODE_TEXT, 32));
    CALL(osd_set_text(OSD_TEXT_MODE_TEXT, "much too long for its field"));
    CALL(osd_set_text(OSD_TEXT_SERIAL_TEXT, "B-17  "));
    CALL(print_text(OSD_TEXT_MODE_TEXT, 32));
    CALL(print_text(OSD_TEXT_SERIAL_TEXT, 32));
    CALL(print_text(OSD_TEXT_SERIAL_TEXT, 3));
}

static void follow_modes(void) {
    puts("= mode 800x600@60");
    CALL(osd_set_mode(OSD_MODE_800X600_60));
    ASK(osd_match_mode(56476, 806));
    puts("= mode 1024x768@60");
    ASK(osd_match_mode(48000, 805));
}

static void lose_the_bus_and_time_out(void) {
    CALL(osd_open(OSD_PAGE_GEOMETRY));
    is_failing = 1;
    CALL(osd_key(OSD_KEY_RIGHT));
    is_failing = 0;
    CALL(osd_key(OSD_KEY_UP));
    CALL(osd_tick(29999));
    ASK(osd_is_open());
    CALL(osd_tick(1));
    ASK(osd_is_open());
    CALL(osd_key(OSD_KEY_DOWN));
}

static void raise_an_event(void) {
    CALL(osd_open(OSD_PAGE_RESET));
    CALL(osd_redraw());
    CALL(osd_key(OSD_KEY_RIGHT));
    CALL(osd_key(OSD_KEY_OK));
    ASK(osd_get_value(OSD_VALUE_BRIGHTNESS));
}

static void use_the_menu(void) {
    SHOW(OSD_PAGE_RESET), SHOW(OSD_ITEM_LANGUAGE_FRANCAIS), SHOW(OSD_VALUE_H_POSITION), SHOW(OSD_MODE_1024X768_60);
    adjust_values();
    scroll_and_translate();
    fill_in_texts();
    follow_modes();
    lose_the_bus_and_time_out();
    raise_an_event();
    CALL(osd_open(OSD_PAGE_MAIN));
    CALL(osd_close());
}

#endif

int main(void) {
    SHOW(OSD_PAGES), SHOW(OSD_ITEMS), SHOW(OSD_VALUES), SHOW(OSD_TEXTS), SHOW(OSD_EVENTS), SHOW(OSD_LANGUAGES);
    SHOW(OSD_MODES), SHOW(OSD_KEY_BACK), SHOW(OSD_HIDDEN), SHOW(OSD_WRITE_LIMIT);
    CALL(osd_init());
    use_the_menu();
    ASK(osd_is_open());
    return 0;
}

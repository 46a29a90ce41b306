/* A menu for an on-screen-display chip, written by osd-designer. Export it again rather than editing it. */
#ifndef OSD_MENU_H
#define OSD_MENU_H

#include <stdint.h>

/* THE DESIGN */

enum { OSD_KEY_MENU, OSD_KEY_UP, OSD_KEY_DOWN, OSD_KEY_LEFT, OSD_KEY_RIGHT, OSD_KEY_OK, OSD_KEY_BACK };
enum { OSD_NORMAL, OSD_DISABLED, OSD_HIDDEN };
enum { OSD_OPENED, OSD_CLOSED, OSD_TIMED_OUT, OSD_ENTERED };

/* No page, or no item. */
#define OSD_NONE 0xFFFFu

/* The most bytes that osd_write gets at once, from 3 to 255. Arduino's Wire takes 32. */
#ifndef OSD_WRITE_LIMIT
#define OSD_WRITE_LIMIT 32
#endif

#define OSD_I2C_ADDRESS 0x5D

/* On an 8051, a function that is called through a pointer has this after its parameters. */
#ifndef OSD_REENTRANT
#ifdef __SDCC_mcs51
#define OSD_REENTRANT __reentrant
#else
#define OSD_REENTRANT
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Your firmware defines these four. The last two may call any function below. ---- */

/* Sends the bytes, which start with the chip's memory address, in one transaction: after the device address on I2C,
 * or lowest bit first on three wires. Returns 0 if that failed. Then each call that changes something tries to redraw
 * everything, and osd_tick does so once a second. */
uint8_t osd_write(const uint8_t *bytes, uint8_t length);
/* Returns after one video frame, about 20 ms. */
void osd_wait_frame(void);
/* A key has changed a value. */
void osd_changed(uint16_t value, osd_number number);
/* OK was pressed on an item that raises an event. */
void osd_event(uint16_t event);

#if OSD_HAS_TEA5040
/* And this one, which sends nine bits to the TEA5040, the lowest first. It must keep 24 ms from one word to the next. */
void osd_write_word(uint16_t word);
#endif

/* ---- Running the menu. A page, item, value, text, key or mode that does not exist changes nothing. ---- */

/* Call this first. It sets the chip up, with the menu closed, every value at its default and every text blank. */
void osd_init(void);
void osd_key(uint8_t key);
/* Call this in place of osd_key for each repeat of a key that is held, about ten times a second. Only the arrows
 * repeat, and they move through a long range in growing steps. */
void osd_repeat(uint8_t key);
/* Call this often, with the time since the last call. It closes a page that has timed out. */
void osd_tick(uint16_t milliseconds);
/* Sends everything again, as after the chip has lost power. */
void osd_redraw(void);

/* ---- Pages ---- */

/* A pop-up covers whatever shows. Any other page becomes the one at which Back closes the menu. */
void osd_open(uint16_t page);
/* Closes the pop-up if one shows, and else the menu. */
void osd_close(void);
uint8_t osd_is_open(void);
/* The open page and the selected item, or OSD_NONE. */
uint16_t osd_page(void);
uint16_t osd_item(void);
/* `state` is OSD_NORMAL, OSD_DISABLED or OSD_HIDDEN. */
void osd_set_item(uint16_t item, uint8_t state);

/* A listener hears of a page that has OSD_CLOSED or OSD_TIMED_OUT, and then of the one that has OSD_OPENED. Nothing is
 * drawn until it returns, so it can fill in the page's texts. It also hears of a text that the user has OSD_ENTERED.
 * It may call any function here. */
typedef void (*osd_listener)(uint8_t what, uint16_t page_or_text) OSD_REENTRANT;
/* Sets the one listener, or none for 0. */
void osd_listen(osd_listener listener);

/* ---- Video modes and languages ---- */

void osd_set_mode(uint8_t mode);
/* Takes the design's mode that is nearest to a measured line rate and number of lines a frame. Returns 0, and changes
 * nothing, if none is within about 3 % in both. */
uint8_t osd_match_mode(uint32_t line_rate_hz, uint16_t frame_lines);
/* A value that chooses the language follows. */
void osd_set_language(uint8_t language);

/* ---- Values and texts. None of these calls osd_changed. ---- */

/* A number that the user has yet to confirm does not count. */
osd_number osd_get_value(uint16_t value);
/* The number is held within the value's range. */
void osd_set_value(uint16_t value, osd_number number);
/* Gives every value its default. */
void osd_defaults(void);
/* Copies the text, without its trailing spaces, into a buffer of `size` bytes, and ends it with a zero. */
void osd_get_text(uint16_t text, char *buffer, uint8_t size);
/* Takes the ASCII that the chip's ROM has, and the text's further letters in UTF-8. Anything else shows as a dot. */
void osd_set_text(uint16_t text, const char *letters);

/* Writes the values, and the texts that the user can enter, into OSD_SETTINGS_BYTES bytes. */
void osd_save(uint8_t *bytes);
/* Takes back what this export or an earlier one saved. `size` may be more than was saved. Returns 0, and changes
 * nothing, for blank or damaged bytes. */
uint8_t osd_load(const uint8_t *bytes, uint16_t size);

#ifdef __cplusplus
}
#endif

#endif

/* A menu for an on-screen-display chip, written by osd-designer. Export it again rather than editing it. */
#ifndef OSD_MENU_H
#define OSD_MENU_H

#include <stdint.h>

/* THE DESIGN */

enum { OSD_KEY_MENU, OSD_KEY_UP, OSD_KEY_DOWN, OSD_KEY_LEFT, OSD_KEY_RIGHT, OSD_KEY_OK, OSD_KEY_BACK };
enum { OSD_NORMAL, OSD_DISABLED, OSD_HIDDEN };

/* The most bytes that osd_write gets at once, from 3 to 255. Arduino's Wire takes 32. */
#ifndef OSD_WRITE_LIMIT
#define OSD_WRITE_LIMIT 32
#endif

#define OSD_I2C_ADDRESS 0x5D

#ifdef __cplusplus
extern "C" {
#endif

/* Your firmware defines these four. The last two may call any function below. */

/* Sends the bytes, which start with the chip's memory address, in one transaction: after the device address on I2C,
 * or lowest bit first on three wires. Returns 0 if that failed; the next call below then redraws everything. */
uint8_t osd_write(const uint8_t *bytes, uint8_t length);
/* Returns after one video frame, about 20 ms. */
void osd_wait_frame(void);
/* A key has changed a value. */
void osd_changed(uint16_t value, int16_t number);
/* OK was pressed on an item that raises an event. */
void osd_event(uint16_t event);

#if OSD_HAS_TEA5040
/* And this one, which sends nine bits to the TEA5040, the lowest first. It must keep 24 ms from one word to the next. */
void osd_write_word(uint16_t word);
#endif

/* Call this first. It sets the chip up, with the menu closed and every value at its default. */
void osd_init(void);
void osd_key(uint8_t key);
/* Call this often, with the time since the last call. It closes a page that has timed out. */
void osd_tick(uint16_t milliseconds);
/* Sends everything again, as after the chip has lost power. */
void osd_redraw(void);

void osd_open(uint16_t page);
void osd_close(void);
uint8_t osd_is_open(void);

void osd_set_mode(uint8_t mode);
/* Takes the design's mode that is nearest to a measured line rate and number of lines a frame. Returns 0, and changes
 * nothing, if none is within about 3 % in both. */
uint8_t osd_match_mode(uint32_t line_rate_hz, uint16_t frame_lines);
void osd_set_language(uint8_t language);

int16_t osd_get_value(uint16_t value);
/* The number is held within the value's range. */
void osd_set_value(uint16_t value, int16_t number);
/* Copies the text, without its trailing spaces, into a buffer of `size` bytes, and ends it with a zero. */
void osd_get_text(uint16_t text, char *buffer, uint8_t size);
/* What the chip's ROM lacks shows as a dot. */
void osd_set_text(uint16_t text, const char *ascii);
/* `state` is OSD_NORMAL, OSD_DISABLED or OSD_HIDDEN. */
void osd_set_item(uint16_t item, uint8_t state);

#ifdef __cplusplus
}
#endif

#endif

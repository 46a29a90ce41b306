/* A menu for an on-screen-display chip, written by osd-designer. Export it again rather than editing it.
 *
 * The player below interprets constant tables. It keeps no copy of the chip's RAM: it works out each row for the old
 * state and the new, and writes the cells that differ. Each HAS_ macro says whether the design uses a feature. */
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

#ifdef __SDCC
/* These are about conditions that are always false, as those of unused features are meant to be. */
#pragma disable_warning 94
#pragma disable_warning 110
#pragma disable_warning 126
#endif

/* An 8051's stack has no room for buffers. */
#ifdef __SDCC_mcs51
#define SCRATCH static __xdata
#else
#define SCRATCH
#endif

/* THE DESIGN */

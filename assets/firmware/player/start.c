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

#ifdef __SDCC_mcs51
/* These optimisations keep their temporaries in the 128 bytes of internal RAM, and would need more than that. */
#pragma nogcse
#pragma noinduction
#pragma noinvariant
/* An 8051's stack has no room for buffers. */
#define SCRATCH static __xdata
#else
#define SCRATCH
#endif

/* At -Os, avr-gcc still inlines some functions that take less flash by themselves. */
#ifdef __AVR__
#define APART __attribute__((noinline))
#else
#define APART
#endif

/* THE DESIGN */

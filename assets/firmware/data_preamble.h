#ifndef OSD_DATA_H
#define OSD_DATA_H

#include <stdint.h>

/* Define this, as PROGMEM for example, to keep the arrays somewhere else. */
#ifndef OSD_DATA
#ifdef __GNUC__
#define OSD_DATA __attribute__((unused))
#else
#define OSD_DATA
#endif
#endif

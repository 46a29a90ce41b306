/* A bus that prints its traffic as `play` does. Include it in one source file. */
#ifndef BUS_LOG_H
#define BUS_LOG_H

#include "console.h"
#include "osd_menu.h"

static uint8_t is_bus_failing;

uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
    if (is_bus_failing) return 0;
#if OSD_IS_I2C
    print_hex((uint8_t)(OSD_I2C_ADDRESS << 1));
    console_put(' ');
#endif
    while (length--) {
        print_hex(*bytes++);
        console_put(length ? ' ' : '\n');
    }
    return 1;
}

#if OSD_HAS_TEA5040
void osd_write_word(uint16_t word) {
    print(word >> 8 ? "word 1" : "word 0");
    print_hex((uint8_t)word);
    console_put('\n');
}
#endif

void osd_wait_frame(void) { print("# wait one frame\n"); }

#endif

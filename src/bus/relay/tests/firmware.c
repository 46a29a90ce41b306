/* A talkative firmware for the host, with a chip on each bus. Its console is standard input and output. */

#include <stdio.h>

#include "osd_relay.c"

enum { DEVICE = 0x5D, SIZE = 0x4000, BROKEN_READ = 2 };

static uint8_t i2c_memory[SIZE], three_wire_memory[SIZE];
static unsigned i2c_address, i2c_reads, interrupt_in;

static void put(char c) {
    if (interrupt_in && !--interrupt_in) fputs("tick\n", stdout);
    if (c == '\n') fputs(" fan on\r", stdout);
    putchar(c);
}

static osd_relay_status i2c_write(uint8_t device, const uint8_t *bytes, uint8_t count) {
    if (device != DEVICE) return OSD_RELAY_NO_CHIP;
    if (count >= 2) i2c_address = bytes[0] | bytes[1] << 8;
    for (int i = 2; i < count; i++) i2c_memory[i2c_address++ % SIZE] = bytes[i];
    return OSD_RELAY_OK;
}

static osd_relay_status i2c_read(uint8_t device, uint8_t *bytes, uint8_t count) {
    if (device != DEVICE) return OSD_RELAY_NO_CHIP;
    if (++i2c_reads == BROKEN_READ) interrupt_in = 10;
    for (int i = 0; i < count; i++) bytes[i] = i2c_memory[i2c_address++ % SIZE];
    return OSD_RELAY_OK;
}

static osd_relay_status three_wire(const uint8_t *out, uint8_t out_count, uint8_t *in, uint8_t in_count) {
    unsigned address = out[0] << 8 | out[1];
    for (int i = 2; i < out_count; i++) three_wire_memory[address++ % SIZE] = out[i];
    for (int i = 0; i < in_count; i++) in[i] = three_wire_memory[address++ % SIZE];
    return OSD_RELAY_OK;
}

static osd_relay_status nine_bit(uint16_t word) {
    return word == 0x1A5 ? OSD_RELAY_OK : OSD_RELAY_BUSY;
}

int main(void) {
    const struct osd_relay relay = {put, i2c_write, i2c_read, three_wire, nine_bit};
    for (int c; (c = getchar()) != EOF; fflush(stdout)) {
        putchar(c);
        if (c == ';') fputs("load ~40%; temp ~k12", stdout);
        if (!osd_relay_feed(&relay, (char)c)) fputs("?\n", stdout);
    }
    return 0;
}

/* Feeds its input to the relay. Each bus prints what it is asked, and reads count up. */
#include "console.h"
#define OSD_RELAY_MAX_BYTES 32
#include "osd_relay.c"

static uint8_t next_read;

static void put(char letter) { console_put(letter); }

static void print_bytes(const uint8_t *bytes, uint8_t count) {
    while (count--) print_hex(*bytes++);
    console_put('\n');
}

static osd_relay_status i2c_write(uint8_t device, const uint8_t *bytes, uint8_t count) OSD_REENTRANT {
    if (device != 0x5D) return OSD_RELAY_NO_CHIP;
    print("i2c ");
    print_bytes(bytes, count);
    return OSD_RELAY_OK;
}

static osd_relay_status i2c_read(uint8_t device, uint8_t *bytes, uint8_t count) OSD_REENTRANT {
    if (device != 0x5D) return OSD_RELAY_NO_CHIP;
    while (count--) *bytes++ = next_read++;
    return OSD_RELAY_OK;
}

static osd_relay_status three_wire(const uint8_t *out, uint8_t out_count, uint8_t *in, uint8_t in_count) OSD_REENTRANT {
    print("three wires ");
    print_bytes(out, out_count);
    while (in_count--) *in++ = next_read++;
    return OSD_RELAY_OK;
}

static osd_relay_status nine_bit(uint16_t word) {
    print("word ");
    print_number(word);
    console_put('\n');
    return OSD_RELAY_OK;
}

static const struct osd_relay relay = {put, i2c_write, i2c_read, three_wire, nine_bit};

int main(void) {
    char letter;
    while ((letter = console_get()) != 0)
        if (!osd_relay_feed(&relay, letter)) console_put(letter);
    console_stop();
    return 0;
}

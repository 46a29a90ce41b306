/* Lets osd-designer reach a display chip through your firmware's serial console (115200 baud, 8N1).
 * docs/relay.md has the protocol. C99 or C++, with no heap and no stdio. MIT OR Apache-2.0.
 *
 * #include this file in one source file, fill in a struct osd_relay, and pass every received character to
 * osd_relay_feed(). Everything here is static, so a build that also compiles the file by itself comes to no harm.
 * `osd-designer firmware --relay` replaces the file, so keep your own code out of it.
 */

#include <stdint.h>

/* The most bytes that one transfer writes or reads, not counting an I2C device address. A request has up to 14
 * characters plus twice this number, so the default fits a receive buffer of 64 bytes. */
#ifndef OSD_RELAY_MAX_BYTES
#define OSD_RELAY_MAX_BYTES 24
#endif
#if OSD_RELAY_MAX_BYTES < 8 || OSD_RELAY_MAX_BYTES > 255
#error "OSD_RELAY_MAX_BYTES must be from 8 to 255"
#endif

#define OSD_RELAY_VERSION 1

/* On an 8051, your i2c_write, i2c_read and three_wire need this after their parameters, as they have it below. */
#ifndef OSD_REENTRANT
#ifdef __SDCC_mcs51
#define OSD_REENTRANT __reentrant
#else
#define OSD_REENTRANT
#endif
#endif

typedef enum {
    OSD_RELAY_OK = 'k',
    OSD_RELAY_NO_CHIP = 'n',      /* The device address was not acknowledged. */
    OSD_RELAY_DATA_REFUSED = 'd', /* The address was acknowledged, but a later byte was not. */
    OSD_RELAY_HELD_LOW = 'l',     /* A bus line does not rise. */
    OSD_RELAY_BUSY = 'b',         /* The firmware will not lend the bus now. */
    /* The handler gives these by itself. */
    OSD_RELAY_UNSUPPORTED = 'u',
    OSD_RELAY_MALFORMED = 'm',
    OSD_RELAY_RESTARTED = 'r'
} osd_relay_status;

/* What the firmware supplies. Leave a bus function null if the board has no such bus. Each one begins and ends with
 * the bus idle, and returns within half a second. Later versions add members only at the end. */
struct osd_relay {
    /* Sends one character to the host. */
    void (*put)(char c);
    /* START, the 7-bit device address, the bytes, STOP. */
    osd_relay_status (*i2c_write)(uint8_t device, const uint8_t *bytes, uint8_t count) OSD_REENTRANT;
    osd_relay_status (*i2c_read)(uint8_t device, uint8_t *bytes, uint8_t count) OSD_REENTRANT;
    /* Select falls while the clock is high; `out` is sent; after 2 us, `in` is read (in_count may be 0); select rises.
     * Each byte goes lowest bit first, and a bit is valid as the clock rises. */
    osd_relay_status (*three_wire)(const uint8_t *out, uint8_t out_count, uint8_t *in, uint8_t in_count) OSD_REENTRANT;
    /* A TEA5040's word: nine clock pulses with ENABLE low, lowest bit first, then one with ENABLE high. The clock
     * rests high, data changes only while it does, and each step lasts at least 70 us. */
    osd_relay_status (*nine_bit)(uint16_t word);
};

/* Around its payload, a frame has a letter and a sequence number in front and a CRC behind. */
enum { OSD_RELAY_HEAD = 3, OSD_RELAY_TAIL = 2 };
enum { OSD_RELAY_OUTSIDE, OSD_RELAY_LETTER, OSD_RELAY_HIGH_DIGIT, OSD_RELAY_LOW_DIGIT, OSD_RELAY_LINE_END };

static struct {
    uint8_t expecting, high_digit, is_greeted;
    uint8_t request[OSD_RELAY_HEAD + 1 + OSD_RELAY_MAX_BYTES + OSD_RELAY_TAIL];
    uint16_t length; /* One more than `request` holds, if it has overflowed. */
    uint16_t crc;
    /* The last reply, kept in case it gets lost: to read an I2C chip again would give the next bytes instead. */
    uint8_t reply[OSD_RELAY_HEAD + OSD_RELAY_MAX_BYTES];
    uint8_t reply_count;
} osd_relay_state;

/* CRC-16/CCITT-FALSE. Over a whole frame, with its CRC, it comes to zero. */
static uint16_t osd_relay_crc(uint16_t crc, uint8_t byte) {
    crc = (uint16_t)(crc ^ (unsigned)byte << 8);
    for (uint8_t bit = 0; bit < 8; bit++) crc = (uint16_t)((unsigned)crc << 1 ^ (crc & 0x8000 ? 0x1021u : 0u));
    return crc;
}

static void osd_relay_put_hex(const struct osd_relay *relay, uint8_t byte) {
    relay->put("0123456789ABCDEF"[byte >> 4]);
    relay->put("0123456789ABCDEF"[byte & 15]);
}

/* Carries out the request, whose payload has `count` bytes. */
static osd_relay_status osd_relay_run(const struct osd_relay *relay, uint16_t count) {
    const uint8_t command = osd_relay_state.request[0], *payload = osd_relay_state.request + OSD_RELAY_HEAD;
    uint8_t *result = osd_relay_state.reply + OSD_RELAY_HEAD;
    const int has_i2c = relay->i2c_write && relay->i2c_read;
    const int fits = count >= 1 && count <= 1 + OSD_RELAY_MAX_BYTES;

    if (command == 'H') {
        result[0] = OSD_RELAY_VERSION;
        result[1] = (uint8_t)((has_i2c ? 1 : 0) | (relay->three_wire ? 2 : 0) | (relay->nine_bit ? 4 : 0));
        result[2] = result[3] = OSD_RELAY_MAX_BYTES;
        osd_relay_state.reply_count = 4;
        osd_relay_state.is_greeted = 1;
        return OSD_RELAY_OK;
    }
    if (!osd_relay_state.is_greeted) return OSD_RELAY_RESTARTED;
    if (command == 'W' && has_i2c) {
        if (!fits || payload[0] > 0x7F) return OSD_RELAY_MALFORMED;
        return relay->i2c_write(payload[0], payload + 1, (uint8_t)(count - 1));
    }
    if (command == 'R' && has_i2c) {
        const uint16_t wanted = payload[1];
        if (count != 2 || payload[0] > 0x7F || !wanted || wanted > OSD_RELAY_MAX_BYTES) return OSD_RELAY_MALFORMED;
        osd_relay_state.reply_count = payload[1];
        return relay->i2c_read(payload[0], result, payload[1]);
    }
    if (command == 'T' && relay->three_wire) {
        const uint16_t wanted = payload[0];
        if (!fits || wanted > OSD_RELAY_MAX_BYTES) return OSD_RELAY_MALFORMED;
        osd_relay_state.reply_count = payload[0];
        return relay->three_wire(payload + 1, (uint8_t)(count - 1), result, payload[0]);
    }
    if (command == 'N' && relay->nine_bit) {
        if (count != 2 || payload[0] > 1) return OSD_RELAY_MALFORMED;
        return relay->nine_bit((uint16_t)(payload[0] << 8 | payload[1]));
    }
    return OSD_RELAY_UNSUPPORTED;
}

static void osd_relay_answer(const struct osd_relay *relay) {
    const uint8_t *request = osd_relay_state.request;
    uint8_t *reply = osd_relay_state.reply;
    const int is_repeat = osd_relay_state.is_greeted && reply[1] == request[1] && reply[2] == request[2];
    uint16_t crc;

    if (!is_repeat || request[0] == 'H') {
        osd_relay_state.reply_count = 0;
        reply[0] = (uint8_t)osd_relay_run(relay, (uint16_t)(osd_relay_state.length - OSD_RELAY_HEAD - OSD_RELAY_TAIL));
        reply[1] = request[1];
        reply[2] = request[2];
        if (reply[0] != OSD_RELAY_OK) osd_relay_state.reply_count = 0;
    }
    relay->put('~');
    relay->put((char)reply[0]);
    crc = osd_relay_crc(0xFFFF, reply[0]);
    for (int i = 1; i < OSD_RELAY_HEAD + osd_relay_state.reply_count; i++) {
        osd_relay_put_hex(relay, reply[i]);
        crc = osd_relay_crc(crc, reply[i]);
    }
    osd_relay_put_hex(relay, (uint8_t)(crc >> 8));
    osd_relay_put_hex(relay, (uint8_t)crc);
    relay->put(';');
    relay->put('\n');
}

static void osd_relay_store(uint8_t byte) {
    const uint16_t room = sizeof osd_relay_state.request;
    osd_relay_state.crc = osd_relay_crc(osd_relay_state.crc, byte);
    if (osd_relay_state.length < room) osd_relay_state.request[osd_relay_state.length] = byte;
    if (osd_relay_state.length <= room) osd_relay_state.length++;
}

/* Takes one received character. Returns 1 if it was the relay's, and 0 if it is for your own console.
 * The bus functions run inside this call, so make it where the bus is free: in the main loop, not an interrupt. */
static inline int osd_relay_feed(const struct osd_relay *relay, char c) {
    const int digit = c >= '0' && c <= '9' ? c - '0' : c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
    const uint8_t expected = osd_relay_state.expecting;
    uint8_t next = OSD_RELAY_OUTSIDE;

    if (c == '~') {
        osd_relay_state.length = 0;
        osd_relay_state.crc = 0xFFFF;
        next = OSD_RELAY_LETTER;
    } else if (expected == OSD_RELAY_LETTER && c >= 'A' && c <= 'Z') {
        osd_relay_store((uint8_t)c);
        next = OSD_RELAY_HIGH_DIGIT;
    } else if (expected == OSD_RELAY_HIGH_DIGIT && digit >= 0) {
        osd_relay_state.high_digit = (uint8_t)digit;
        next = OSD_RELAY_LOW_DIGIT;
    } else if (expected == OSD_RELAY_LOW_DIGIT && digit >= 0) {
        osd_relay_store((uint8_t)(osd_relay_state.high_digit << 4 | digit));
        next = OSD_RELAY_HIGH_DIGIT;
    } else if (expected == OSD_RELAY_HIGH_DIGIT && c == ';') {
        if (osd_relay_state.length >= OSD_RELAY_HEAD + OSD_RELAY_TAIL && !osd_relay_state.crc) osd_relay_answer(relay);
        next = OSD_RELAY_LINE_END;
    }
    osd_relay_state.expecting = next;
    return next != OSD_RELAY_OUTSIDE || (expected == OSD_RELAY_LINE_END && (c == '\n' || c == '\r'));
}

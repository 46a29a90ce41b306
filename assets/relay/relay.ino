// Makes an Arduino a relay bridge for osd-designer. Keep osd_relay.c beside this file. MIT OR Apache-2.0.
//
// I2C chips:        SDA and SCL (A4 and A5 on an Uno), with pull-ups to 5 V.
// Three-wire chips: D2 select (NCS or ENABLE), D3 clock, D4 data.

#include <Wire.h>

// The longest request then fits Serial's 64-byte buffer, so loop() may be slow. Wire would take 32 bytes.
#define OSD_RELAY_MAX_BYTES 24
#include "osd_relay.c"

// The AVR core has had time-outs since 1.8.3, but does not announce them.
#if defined(WIRE_HAS_TIMEOUT) || defined(ARDUINO_ARCH_AVR)
#define HAS_WIRE_TIMEOUT
#endif

const unsigned long I2C_TIMEOUT_MICROS = 25000;
const unsigned STOP_MICROS = 100;
const unsigned READ_DELAY_MICROS = 3;
const unsigned NINE_BIT_STEP_MICROS = 80;

// On an AVR, digitalWrite takes microseconds, so this goes straight to the port.
struct Pin {
    const uint8_t number;
#ifdef ARDUINO_ARCH_AVR
    volatile uint8_t *const port;
    const uint8_t mask;
    explicit Pin(uint8_t pin)
        : number(pin), port(portOutputRegister(digitalPinToPort(pin))), mask(digitalPinToBitMask(pin)) {}
    void set(bool high) const { *port = high ? *port | mask : *port & ~mask; }
#else
    explicit Pin(uint8_t pin) : number(pin) {}
    // The delay keeps a fast processor under the chip's 4 MHz.
    void set(bool high) const { digitalWrite(number, high ? HIGH : LOW); delayMicroseconds(1); }
#endif
    void release() const { pinMode(number, INPUT_PULLUP); }
    void driveHigh() const { release(); pinMode(number, OUTPUT); set(true); }
};

const Pin selectPin(2), clockPin(3), dataPin(4);

void put(char c) {
    Serial.write(c);
}

bool wireTimedOut() {
#ifdef HAS_WIRE_TIMEOUT
    const bool timedOut = Wire.getWireTimeoutFlag();
    Wire.clearWireTimeoutFlag();
    return timedOut;
#else
    return false;
#endif
}

bool sdaRises() {
    delayMicroseconds(STOP_MICROS);
    return digitalRead(SDA);
}

osd_relay_status i2cWrite(uint8_t device, const uint8_t *bytes, uint8_t count) {
    Wire.beginTransmission(device);
    Wire.write(bytes, count);
    const uint8_t error = Wire.endTransmission();
    if (wireTimedOut()) return OSD_RELAY_HELD_LOW;
    switch (error) {
        case 0: return OSD_RELAY_OK;
        case 2: return OSD_RELAY_NO_CHIP;
        case 3: return OSD_RELAY_DATA_REFUSED;
        default: return OSD_RELAY_HELD_LOW;  // Lost arbitration, which is how a low SDA looks.
    }
}

osd_relay_status i2cRead(uint8_t device, uint8_t *bytes, uint8_t count) {
    const uint8_t received = Wire.requestFrom(device, count);
    if (wireTimedOut()) return OSD_RELAY_HELD_LOW;
    // Wire does not say why a read failed.
    if (received != count) return sdaRises() ? OSD_RELAY_NO_CHIP : OSD_RELAY_HELD_LOW;
    for (uint8_t i = 0; i < count; i++) bytes[i] = Wire.read();
    return OSD_RELAY_OK;
}

osd_relay_status threeWire(const uint8_t *out, uint8_t outCount, uint8_t *in, uint8_t inCount) {
    dataPin.driveHigh();
    selectPin.set(false);
    for (uint8_t i = 0; i < outCount; i++) {
        for (uint8_t bit = 1; bit; bit <<= 1) {
            clockPin.set(false);
            dataPin.set(out[i] & bit);
            clockPin.set(true);
        }
    }
    // With the pull-up, a missing chip reads as all ones.
    dataPin.release();
    delayMicroseconds(READ_DELAY_MICROS);
    for (uint8_t i = 0; i < inCount; i++) {
        in[i] = 0;
        for (uint8_t bit = 1; bit; bit <<= 1) {
            clockPin.set(false);
            delayMicroseconds(READ_DELAY_MICROS);
            if (digitalRead(dataPin.number)) in[i] |= bit;
            clockPin.set(true);
        }
    }
    selectPin.set(true);
    return OSD_RELAY_OK;
}

void slowStep(const Pin &pin, bool high) {
    pin.set(high);
    delayMicroseconds(NINE_BIT_STEP_MICROS);
}

osd_relay_status nineBit(uint16_t word) {
    dataPin.driveHigh();
    slowStep(selectPin, false);
    for (uint8_t bit = 0; bit < 9; bit++) {
        slowStep(dataPin, word >> bit & 1);
        slowStep(clockPin, false);
        slowStep(clockPin, true);
    }
    slowStep(selectPin, true);
    // The chip may answer during the last pulse.
    dataPin.release();
    slowStep(clockPin, false);
    slowStep(clockPin, true);
    return OSD_RELAY_OK;
}

const osd_relay relay = {put, i2cWrite, i2cRead, threeWire, nineBit};

void setup() {
    selectPin.driveHigh();
    clockPin.driveHigh();
    dataPin.release();
    Wire.begin();
#ifdef HAS_WIRE_TIMEOUT
    Wire.setWireTimeout(I2C_TIMEOUT_MICROS, true);
#endif
    Serial.begin(115200);
    // Any line tells osd-designer that the bootloader has ended, so that it need not wait.
    Serial.println(F("osd-designer relay"));
}

void loop() {
    while (Serial.available()) osd_relay_feed(&relay, Serial.read());
}

// Runs the menu of osd_menu.c on an Arduino. It is a starting point: change it freely.
//
// Buttons to ground on pins 5 to 11 are menu, up, down, left, right, OK and back. An I2C chip goes on SDA and SCL, and
// a three-wire chip on pins 2 (select), 3 (clock) and 4 (data), as does a TEA5040. Changed values and events go to the
// serial monitor.
#include <Wire.h>

#include "osd_menu.h"

const uint8_t SELECT_PIN = 2, CLOCK_PIN = 3, DATA_PIN = 4, FIRST_BUTTON_PIN = 5, BUTTONS = 7;
const unsigned long POLL_MILLISECONDS = 20, REPEAT_AFTER_POLLS = 20, REPEAT_EVERY_POLLS = 4;

uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
#if OSD_IS_I2C
    Wire.beginTransmission(OSD_I2C_ADDRESS);
    Wire.write(bytes, length);
    return Wire.endTransmission() == 0;
#else
    digitalWrite(SELECT_PIN, LOW);
    for (uint16_t index = 0; index < 8u * length; index++) {
        digitalWrite(CLOCK_PIN, LOW);
        digitalWrite(DATA_PIN, bitRead(bytes[index / 8], index % 8));
        digitalWrite(CLOCK_PIN, HIGH);
    }
    digitalWrite(SELECT_PIN, HIGH);
    return 1;
#endif
}

#if OSD_HAS_TEA5040
void slowStep(uint8_t pin, bool high) {
    digitalWrite(pin, high);
    delayMicroseconds(80);
}

void osd_write_word(uint16_t word) {
    static unsigned long last_word_millis;
    while (millis() - last_word_millis < 26) continue;
    slowStep(SELECT_PIN, LOW);
    for (uint8_t index = 0; index < 9; index++) {
        slowStep(DATA_PIN, bitRead(word, index));
        slowStep(CLOCK_PIN, LOW);
        slowStep(CLOCK_PIN, HIGH);
    }
    slowStep(SELECT_PIN, HIGH);
    // The chip may answer during the last pulse.
    pinMode(DATA_PIN, INPUT_PULLUP);
    slowStep(CLOCK_PIN, LOW);
    slowStep(CLOCK_PIN, HIGH);
    pinMode(DATA_PIN, OUTPUT);
    last_word_millis = millis();
}
#endif

void osd_wait_frame(void) { delay(20); }

void osd_changed(uint16_t value, int16_t number) {
    Serial.print(F("value "));
    Serial.print(value);
    Serial.print(F(" = "));
    Serial.println(number);
}

void osd_event(uint16_t event) {
    Serial.print(F("event "));
    Serial.println(event);
}

void setup() {
    Serial.begin(115200);
    Wire.begin();
    for (uint8_t pin = SELECT_PIN; pin <= DATA_PIN; pin++) {
        digitalWrite(pin, HIGH);
        pinMode(pin, OUTPUT);
    }
    for (uint8_t key = 0; key < BUTTONS; key++) pinMode(FIRST_BUTTON_PIN + key, INPUT_PULLUP);
    osd_init();
    osd_open(0);
}

void loop() {
    static unsigned long polls_held;
    uint8_t key = 0;
    while (key < BUTTONS && digitalRead(FIRST_BUTTON_PIN + key) == HIGH) key++;
    polls_held = key < BUTTONS ? polls_held + 1 : 0;
    bool is_arrow = key >= OSD_KEY_UP && key <= OSD_KEY_RIGHT;
    bool repeats = is_arrow && polls_held > REPEAT_AFTER_POLLS && polls_held % REPEAT_EVERY_POLLS == 0;
    if (polls_held == 1 || repeats) osd_key(key);
    delay(POLL_MILLISECONDS);
    osd_tick(POLL_MILLISECONDS);
}

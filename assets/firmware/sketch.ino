// Runs the menu of osd_menu.c on an Arduino. It is a starting point: change it freely.
//
// Buttons to ground on pins 5 to 11 are menu, up, down, left, right, OK and back. An I2C chip goes on SDA and SCL, and
// a three-wire chip on pins 2 (select), 3 (clock) and 4 (data), as does a TEA5040. Changed values and events go to the
// serial monitor, and the settings to the EEPROM.
#include <Wire.h>
#ifdef E2END
#include <EEPROM.h>
#endif

#include "osd_menu.h"

const uint8_t SELECT_PIN = 2, CLOCK_PIN = 3, DATA_PIN = 4, FIRST_BUTTON_PIN = 5, BUTTONS = 7;
const unsigned long POLL_MILLIS = 20, REPEAT_AFTER_MILLIS = 400, REPEAT_EVERY_MILLIS = 100;
const unsigned long I2C_TIMEOUT_MICROS = 25000;
// Settings are saved once they have rested, or have waited long enough for that.
const unsigned long SAVE_AFTER_REST_MILLIS = 1000, SAVE_AT_LATEST_MILLIS = 5000;

// ---- The bus ----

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

// ---- Settings ----

bool has_unsaved_change;
unsigned long first_change_millis, last_change_millis;

// Call this too after your own code has set a value that is to be kept.
void saveSoon() {
    last_change_millis = millis();
    if (!has_unsaved_change) first_change_millis = last_change_millis;
    has_unsaved_change = true;
}

#if defined(E2END) && OSD_SETTINGS_BYTES <= E2END + 1

// Each half of the EEPROM holds a copy, and they are written one after the other. So whenever the power fails, one of
// them is whole. Settings that need more than half have only one copy.
const uint8_t COPIES = OSD_SETTINGS_BYTES <= (E2END + 1) / 2 ? 2 : 1;
const uint16_t COPY_ROOM = (E2END + 1) / COPIES, BYTES_OF_ALL_COPIES = COPIES * OSD_SETTINGS_BYTES;

// As large as a copy can be, since an earlier export may have saved more than this one does.
uint8_t settings[COPY_ROOM];
uint16_t bytes_stored = BYTES_OF_ALL_COPIES;

void startSaving() {
    osd_save(settings);
    bytes_stored = 0;
    has_unsaved_change = false;
}

void loadSettings() {
    for (uint8_t copy = 0; copy < COPIES; copy++) {
        for (uint16_t index = 0; index < COPY_ROOM; index++) settings[index] = EEPROM.read(copy * COPY_ROOM + index);
        if (!osd_load(settings, COPY_ROOM)) continue;
        startSaving();  // This mends the other copy, if it differs.
        return;
    }
}

// Writes one byte at most, since each takes 3.4 ms. Bytes that are right already are spared the wear.
void keepSaving() {
    while (bytes_stored < BYTES_OF_ALL_COPIES) {
        const uint16_t index = bytes_stored % OSD_SETTINGS_BYTES;
        const uint16_t address = bytes_stored++ / OSD_SETTINGS_BYTES * COPY_ROOM + index;
        if (EEPROM.read(address) == settings[index]) continue;
        EEPROM.write(address, settings[index]);
        return;
    }
    const bool has_rested = millis() - last_change_millis >= SAVE_AFTER_REST_MILLIS;
    if (has_unsaved_change && (has_rested || millis() - first_change_millis >= SAVE_AT_LATEST_MILLIS)) startSaving();
}

#else

void loadSettings() { Serial.println(F("This board has no EEPROM that holds the settings, so they are not kept.")); }
void keepSaving() {}

#endif

// ---- What the menu tells ----

void osd_changed(uint16_t value, osd_number number) {
    saveSoon();
    Serial.print(F("value "));
    Serial.print(value);
    Serial.print(F(" = "));
    Serial.println(number);
}

void osd_event(uint16_t event) {
    Serial.print(F("event "));
    Serial.println(event);
}

void hearMenu(uint8_t what, uint16_t /* page_or_text */) {
    if (what == OSD_ENTERED) saveSoon();
}

// ---- Running ----

void pollButtons() {
    static uint8_t held_key = BUTTONS;
    static unsigned long sent_millis, pause_millis;
    uint8_t key = 0;
    while (key < BUTTONS && digitalRead(FIRST_BUTTON_PIN + key) == HIGH) key++;
    const bool is_new = key != held_key;
    held_key = key;
    if (key == BUTTONS || (!is_new && millis() - sent_millis < pause_millis)) return;
    sent_millis = millis();
    pause_millis = is_new ? REPEAT_AFTER_MILLIS : REPEAT_EVERY_MILLIS;
    if (is_new) osd_key(key);
    else osd_repeat(key);
}

void setup() {
    Serial.begin(115200);
    Wire.begin();
    // Without a time-out, Wire waits for ever on a bus that is held low. The AVR core has had one since 1.8.3, but
    // does not announce it.
#if defined(WIRE_HAS_TIMEOUT) || defined(ARDUINO_ARCH_AVR)
    Wire.setWireTimeout(I2C_TIMEOUT_MICROS, true);
#endif
    for (uint8_t pin = SELECT_PIN; pin <= DATA_PIN; pin++) {
        digitalWrite(pin, HIGH);
        pinMode(pin, OUTPUT);
    }
    for (uint8_t key = 0; key < BUTTONS; key++) pinMode(FIRST_BUTTON_PIN + key, INPUT_PULLUP);
    osd_init();
    osd_listen(hearMenu);
    /* THE SAMPLES */
    loadSettings();
    osd_open(0);
}

void loop() {
    static unsigned long polled_millis = millis();
    const unsigned long elapsed = millis() - polled_millis;
    if (elapsed >= POLL_MILLIS) {
        polled_millis += elapsed;
        osd_tick(elapsed < 0xFFFF ? elapsed : 0xFFFF);
        pollButtons();
    }
    keepSaving();
}

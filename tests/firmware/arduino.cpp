// Runs menu.ino, for an I2C chip, on a make-believe Uno, and prints the bus log.
//
// The arguments are pairs of a button, or "none", and the milliseconds for which it is held. Then the power fails.
// The file "eeprom" outlasts that.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>

#define E2END 1023
#define F(text) text
enum { LOW, HIGH, OUTPUT, INPUT_PULLUP };

const unsigned long LOOP_MICROS = 50, I2C_BYTE_MICROS = 90, EEPROM_WRITE_MICROS = 3400;
const char *const BUTTON_NAMES[] = {"menu", "up", "down", "left", "right", "ok", "back"};

unsigned long now_micros;
const char *held_button = "none";

unsigned long millis() { return now_micros / 1000; }
void delay(unsigned long milliseconds) { now_micros += 1000 * milliseconds; }
void pinMode(uint8_t, int) {}
void digitalWrite(uint8_t, int) {}
int digitalRead(uint8_t pin) { return strcmp(BUTTON_NAMES[pin - 5], held_button) ? HIGH : LOW; }

// Its lines are comments in the log.
struct Console {
    bool is_in_line;
    void begin(long) {}
    template <class T> void print(T part) {
        std::cout << (is_in_line ? "" : "# ") << part;
        is_in_line = true;
    }
    template <class T> void println(T part) {
        print(part);
        std::cout << '\n';
        is_in_line = false;
    }
} Serial;

struct I2c {
    void begin() {}
    void beginTransmission(uint8_t device) { printf("%02X", device << 1); }
    void write(const uint8_t *bytes, uint8_t count) {
        now_micros += count * I2C_BYTE_MICROS;
        while (count--) printf(" %02X", *bytes++);
    }
    uint8_t endTransmission() { return putchar('\n') == EOF; }
} Wire;

struct Eeprom {
    uint8_t bytes[E2END + 1];
    int writes;
    uint8_t read(int address) { return bytes[address]; }
    void write(int address, uint8_t byte) {
        bytes[address] = byte;
        writes++;
        now_micros += EEPROM_WRITE_MICROS;
    }
} EEPROM;

#include "menu.ino"

int main(int count, char **arguments) {
    FILE *file = fopen("eeprom", "rb");
    if (!file || !fread(EEPROM.bytes, sizeof EEPROM.bytes, 1, file)) memset(EEPROM.bytes, 0xFF, sizeof EEPROM.bytes);

    setup();
    for (int index = 1; index + 1 < count; index += 2) {
        held_button = arguments[index];
        const unsigned long end = millis() + atol(arguments[index + 1]);
        for (; millis() < end; now_micros += LOOP_MICROS) loop();
    }
    printf("# first value %d\n# EEPROM writes %d\n", osd_get_value(0), EEPROM.writes);
    puts(osd_is_open() ? "# open" : "# closed");

    file = fopen("eeprom", "wb");
    return !file || !fwrite(EEPROM.bytes, sizeof EEPROM.bytes, 1, file) || fclose(file);
}

/* A board for the manual's main.c. Its keys are the digits on standard input, and its EEPROM is a file. When the keys
 * run out, it prints the first value. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "osd_menu.h"

uint8_t board_i2c_write(uint8_t device, const uint8_t *bytes, uint8_t length) { return device && bytes && length; }
void board_delay(uint8_t milliseconds) { (void)milliseconds; }

uint8_t board_key(void) {
    int digit = getchar();
    if (digit != EOF) return digit == ' ' ? 0xFF : (uint8_t)(digit - '0');
    printf("%d", osd_get_value(0));
    exit(0);
}

void board_read_eeprom(uint8_t *bytes, uint16_t size) {
    FILE *file = fopen("eeprom", "rb");
    size_t length = file ? fread(bytes, 1, size, file) : 0;
    memset(bytes + length, 0xFF, size - length);
}

void board_write_eeprom(const uint8_t *bytes, uint16_t size) {
    FILE *file = fopen("eeprom", "wb");
    if (!file || fwrite(bytes, 1, size, file) != size || fclose(file)) exit(1);
}

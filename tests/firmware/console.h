/* A test program's input and output: on simavr under simavr.c, on sdcc's 8051 simulator, or on a PC.
 * Include it in one source file. The input ends with a zero, or with the file. */
#ifndef CONSOLE_H
#define CONSOLE_H

#include <stdint.h>

#if defined(__AVR__)
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static inline void console_put(char letter) { GPIOR0 = (uint8_t)letter; }
static inline char console_get(void) { return (char)GPIOR0; }

/* To simavr, a processor that nothing can wake has finished. */
static inline void console_stop(void) {
    cli();
    sleep_mode();
}

#elif defined(__SDCC_mcs51)
/* The simulator takes commands at the address that `-I if=xram[0xffff]` names. */
static volatile __xdata __at(0xFFFF) char simulator;

static void console_put(char letter) {
    simulator = 'w';
    simulator = letter;
}

static char console_get(void) {
    simulator = 'f';
    if (!simulator) return 0;
    simulator = 'r';
    return simulator;
}

static void console_stop(void) { simulator = 's'; }

#else
#include <stdio.h>

static inline void console_put(char letter) { putchar(letter); }

static inline char console_get(void) {
    int letter = getchar();
    return letter == EOF ? 0 : (char)letter;
}

static inline void console_stop(void) { fflush(stdout); }
#endif

void print(const char *text) {
    while (*text) console_put(*text++);
}

void print_hex(uint8_t byte) {
    console_put("0123456789ABCDEF"[byte >> 4]);
    console_put("0123456789ABCDEF"[byte & 15]);
}

void print_number(int32_t number) {
    char digits[10];
    uint8_t count = 0;
    uint32_t rest = number < 0 ? 0u - (uint32_t)number : (uint32_t)number;
    if (number < 0) console_put('-');
    do digits[count++] = (char)('0' + rest % 10);
    while (rest /= 10);
    while (count) console_put(digits[--count]);
}

#endif

// Runs the menu of osd_menu.c on a PC, and prints its bus log. It is a starting point: change it freely.
//
/* THE COMMANDS */
//
// In a terminal, the keys are the arrows, Enter for OK, Backspace for back, M for menu and Q to quit. From a file or a
// pipe they are the words menu, up, down, left, right, ok and back, and "wait 500" lets milliseconds pass.
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "osd_menu.h"

enum { NO_KEY = -1, QUIT = -2, POLL_MILLISECONDS = 20 };

uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
    if (OSD_IS_I2C) printf("%02X ", OSD_I2C_ADDRESS << 1);
    while (length--) printf(length ? "%02X " : "%02X\n", *bytes++);
    return 1;
}

#if OSD_HAS_TEA5040
void osd_write_word(uint16_t word) { printf("word %03X\n", word); }
#endif

void osd_wait_frame(void) {}
void osd_changed(uint16_t value, osd_number number) { printf("# value %u = %ld\n", value, (long)number); }
void osd_event(uint16_t event) { printf("# event %u\n", event); }

// ---- The terminal ----

#ifdef _WIN32
#include <conio.h>
#include <io.h>
#include <windows.h>

static int begin_terminal(void) { return _isatty(0); }

// The next byte that is typed within one poll, or NO_KEY.
static int next_byte(void) {
    if (!_kbhit()) Sleep(POLL_MILLISECONDS);
    return _kbhit() ? _getch() : NO_KEY;
}

static const char *const ARROWS = "HPKM";
static int arrow_letter(int byte) { return byte == 0xE0 ? next_byte() : 0; }
#else
#include <poll.h>
#include <termios.h>
#include <unistd.h>

static struct termios usual;

static void end_terminal(void) { tcsetattr(0, TCSANOW, &usual); }

static void end_at_signal(int number) {
    end_terminal();
    _exit(128 + number);
}

// Makes each key arrive at once, if there is a terminal.
static int begin_terminal(void) {
    struct termios raw;
    if (tcgetattr(0, &usual)) return 0;
    atexit(end_terminal);
    signal(SIGINT, end_at_signal);
    signal(SIGPIPE, end_at_signal);
    raw = usual;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    return !tcsetattr(0, TCSANOW, &raw);
}

// The next byte that is typed within one poll, NO_KEY, or QUIT.
static int next_byte(void) {
    struct pollfd input = {0, POLLIN, 0};
    unsigned char byte;
    if (poll(&input, 1, POLL_MILLISECONDS) <= 0) return NO_KEY;
    return read(0, &byte, 1) == 1 ? byte : QUIT;
}

static const char *const ARROWS = "ABDC";
static int arrow_letter(int byte) { return byte == 0x1B && next_byte() > 0 ? next_byte() : 0; }
#endif

// `arrow_letter` gives the last byte of an arrow key, and ARROWS has those of up, down, left and right.
static int typed_key(void) {
    int byte = next_byte(), letter = arrow_letter(byte);
    const char *arrow = letter > 0 ? strchr(ARROWS, letter) : NULL;
    if (arrow) return OSD_KEY_UP + (int)(arrow - ARROWS);
    if (byte == '\n' || byte == '\r') return OSD_KEY_OK;
    if (byte == '\b' || byte == 0x7F) return OSD_KEY_BACK;
    if (byte == 'm' || byte == 'M') return OSD_KEY_MENU;
    return byte == 'q' || byte == 'Q' || byte == QUIT ? QUIT : NO_KEY;
}

static int run_on_terminal(void) {
    int key;
    while ((key = typed_key()) != QUIT) {
        if (key == NO_KEY) osd_tick(POLL_MILLISECONDS);
        else osd_key((uint8_t)key);
        fflush(stdout);
    }
    return 0;
}

static int run_on_words(void) {
    static const char *const names[] = {"menu", "up", "down", "left", "right", "ok", "back"};
    char word[32];
    long milliseconds;
    uint8_t key;
    while (scanf("%*[, \t\r\n]") != EOF && scanf("%31[^, \t\r\n]", word) == 1) {
        for (key = 0; key <= OSD_KEY_BACK && strcmp(word, names[key]);) key++;
        if (key <= OSD_KEY_BACK) {
            osd_key(key);
        } else if (!strcmp(word, "wait") && scanf("%ld", &milliseconds) == 1) {
            for (; milliseconds > 0; milliseconds -= POLL_MILLISECONDS) osd_tick(POLL_MILLISECONDS);
        } else {
            fprintf(stderr, "\"%s\" is no key. The keys are menu, up, down, left, right, ok and back.\n", word);
            return 1;
        }
        fflush(stdout);
    }
    return 0;
}

int main(void) {
    osd_init();
    /* THE SAMPLES */
    osd_open(0);
    fflush(stdout);
    return begin_terminal() ? run_on_terminal() : run_on_words();
}

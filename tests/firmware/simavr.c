/* Runs an ELF file on a simulated ATmega328P at 16 MHz, until it sleeps for good.
 *
 * Three spare registers lead outside. GPIOR0 is standard input and output. A write to GPIOR1 notes the cycles since
 * the write before, and four reads of GPIOR2 then give that count, lowest byte first. */
#include <stdarg.h>
#include <stdio.h>

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>

enum { GPIOR0 = 0x3E, GPIOR1 = 0x4A, GPIOR2 = 0x4B, HERTZ = 16000000, LONGEST_SECONDS = 600 };

static avr_cycle_count_t lap_start, lap_cycles;

static void put(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *unused) { putchar(byte); }

static uint8_t get(avr_t *avr, avr_io_addr_t address, void *unused) {
    int byte = getchar();
    return byte == EOF ? 0 : byte;
}

static void end_lap(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *unused) {
    lap_cycles = avr->cycle - lap_start;
    lap_start = avr->cycle;
}

static uint8_t next_lap_byte(avr_t *avr, avr_io_addr_t address, void *unused) {
    uint8_t byte = lap_cycles;
    lap_cycles >>= 8;
    return byte;
}

/* simavr's own logger would print its progress among the program's output. */
static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    if (level <= LOG_ERROR) vfprintf(stderr, format, arguments);
}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    avr_global_logger_set(log_errors);
    if (count != 2 || elf_read_firmware(arguments[1], &firmware)) {
        fputs("usage: simavr PROGRAM.elf\n", stderr);
        return 2;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = HERTZ;
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, GPIOR0, put, 0);
    avr_register_io_read(avr, GPIOR0, get, 0);
    avr_register_io_write(avr, GPIOR1, end_lap, 0);
    avr_register_io_read(avr, GPIOR2, next_lap_byte, 0);

    while (avr->cycle < (avr_cycle_count_t)LONGEST_SECONDS * HERTZ) {
        int state = avr_run(avr);
        if (state == cpu_Done) return 0;
        if (state == cpu_Crashed) break;
    }
    fputs("the program crashed, or does not end\n", stderr);
    return 1;
}

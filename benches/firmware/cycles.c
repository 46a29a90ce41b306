/* Times the menu of osd_menu.c on an ATmega328P under simavr.c, and prints a name and a figure a line.
 * Each figure is the worst of all pages and languages. The bus takes no time. */
#include "console.h"
#include "osd_menu.h"

#define CYCLES_PER_MILLISECOND 16000ul
#define TICK_MILLISECONDS 20
#define FAILING_TICKS 250
#define MOST_TICKS 3000
/* Enough to go round any page, since Down may also scroll past entries that are no items. */
#define DOWNS (OSD_ITEMS + 16)

static uint8_t is_failing, was_tried;
static uint16_t bus_bytes;

static struct {
    uint32_t down, down_bus_bytes, set_value, set_item, failing_tick, redraw;
} worst;

uint8_t osd_write(const uint8_t *bytes, uint8_t length) {
    (void)bytes;
    was_tried = 1;
    if (is_failing) return 0;
    bus_bytes += OSD_IS_I2C + length;
    return 1;
}

#if OSD_HAS_TEA5040
void osd_write_word(uint16_t word) { (void)word; }
#endif
void osd_wait_frame(void) {}
void osd_changed(uint16_t value, osd_number number) { (void)value, (void)number; }
void osd_event(uint16_t event) { (void)event; }

static inline void start_count(void) { GPIOR1 = 0; }

static uint32_t counted_cycles(void) {
    uint32_t cycles = 0;
    GPIOR1 = 0;
    for (uint8_t shift = 0; shift < 32; shift += 8) cycles |= (uint32_t)GPIOR2 << shift;
    return cycles;
}

static void note(uint32_t *most, uint32_t figure) {
    if (figure > *most) *most = figure;
}

static void time_down(void) {
    for (uint16_t left = DOWNS; left; left--) {
        bus_bytes = 0;
        start_count();
        osd_key(OSD_KEY_DOWN);
        note(&worst.down, counted_cycles());
        note(&worst.down_bus_bytes, bus_bytes);
    }
}

static void time_calls_that_change_nothing(void) {
    for (uint16_t value = 0; value != OSD_VALUES; value++) {
        osd_number number = osd_get_value(value);
        start_count();
        osd_set_value(value, number);
        note(&worst.set_value, counted_cycles());
    }
    for (uint16_t item = 0; item != OSD_ITEMS; item++) {
        start_count();
        osd_set_item(item, OSD_NORMAL);
        note(&worst.set_item, counted_cycles());
    }
}

static uint32_t tick(void) {
    start_count();
    osd_tick(TICK_MILLISECONDS);
    return counted_cycles();
}

/* The bus returns at the worst moment: just after the player has tried it. */
static void time_failing_bus(void) {
    uint32_t cycles = 0;
    uint16_t whole_bytes, ticks;
    bus_bytes = 0;
    osd_redraw();
    whole_bytes = bus_bytes;

    is_failing = 1;
    osd_redraw();
    for (ticks = 0; ticks < FAILING_TICKS; ticks++) cycles += tick();
    note(&worst.failing_tick, cycles / FAILING_TICKS);
    for (was_tried = 0, ticks = 0; !was_tried && ticks < MOST_TICKS; ticks++) tick();

    is_failing = 0;
    cycles = bus_bytes = 0;
    /* A page that has timed out meanwhile takes fewer bytes. */
    for (ticks = 0; bus_bytes < (osd_is_open() ? whole_bytes : 1) && ticks < MOST_TICKS; ticks++)
        cycles += TICK_MILLISECONDS * CYCLES_PER_MILLISECOND + tick();
    note(&worst.redraw, cycles);
}

static void print_figure(const char *name, uint32_t figure) {
    print(name);
    console_put(' ');
    print_number((int32_t)figure);
    console_put('\n');
}

int main(void) {
    for (uint8_t language = 0; language != OSD_LANGUAGES; language++) {
        for (uint16_t page = 0; page != OSD_PAGES; page++) {
            osd_init();
            osd_set_language(language);
            osd_open(page);
            time_calls_that_change_nothing();
            time_down();
            time_failing_bus();
        }
    }
    print_figure("down_cycles", worst.down);
    print_figure("down_bus_bytes", worst.down_bus_bytes);
    print_figure("set_value_cycles", worst.set_value);
    print_figure("set_item_cycles", worst.set_item);
    print_figure("failing_tick_cycles", worst.failing_tick);
    print_figure("redraw_cycles", worst.redraw);
    console_stop();
}

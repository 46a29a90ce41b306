/* ---- Gathering bytes into writes ---- */

static uint8_t pending[OSD_WRITE_LIMIT], pending_length;
static uint16_t pending_end;
/* Whether a write has failed, so that nothing is known of what the chip holds. */
static uint8_t is_lost;

static void flush(void) {
    if (pending_length && !is_lost && !osd_write(pending, pending_length)) is_lost = 1;
    pending_length = 0;
}

static void put(uint16_t address, uint8_t byte) {
    if (pending_end != address || pending_length >= OSD_WRITE_LIMIT) flush();
    if (!pending_length) {
        pending[!OSD_IS_I2C] = (uint8_t)address;
        pending[OSD_IS_I2C] = (uint8_t)(address >> 8);
        pending_length = 2;
    }
    pending[pending_length++] = byte;
    pending_end = address + 1;
}

/* Returns the next cell's address. */
static uint16_t put_cell(uint16_t address, const uint8_t *cell) {
    put(address, *cell);
    put(pending_end, cell[MOST_WORDS]);
    return pending_end;
}

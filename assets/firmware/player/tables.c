/* ---- Reading the tables ---- */

/* A ref is the offset of a record in the tables. An ordinal counts pages, items, values and the like. A distance lies
 * between two numbers of a value. */
#if REF_BYTES == 2
typedef uint16_t ref;
#else
typedef uint32_t ref;
#endif
#if ORDINAL_BYTES == 1
typedef uint8_t ordinal;
#else
typedef uint16_t ordinal;
#endif
#if NUMBER_BYTES == 2
typedef uint16_t distance;
#else
typedef uint32_t distance;
#endif

#define NO_ORDINAL ((ordinal)-1)
/* C has no arrays of no length. */
#define AT_LEAST_ONE(count) ((count) + ((count) == 0))

/* The records of the present page, in the present language. */
static ref page, shape;

static uint8_t byte_at(ref at) { return OSD_READ(&tables[at]); }
static uint16_t word_at(ref at) { return (uint16_t)(byte_at(at) | (uint16_t)byte_at(at + 1) << 8); }
#define LONG_AT(at) (word_at(at) | (uint32_t)word_at((at) + 2) << 16)

static ref ref_at(ref at) { return (ref)(REF_BYTES == 2 ? word_at(at) : LONG_AT(at)); }
static APART ref nth_ref(ref first, ref n) { return ref_at(first + n * REF_BYTES); }
static ordinal ordinal_at(ref at) { return (ordinal)(ORDINAL_BYTES == 1 ? byte_at(at) : word_at(at)); }
static osd_number number_at(ref at) { return (osd_number)(NUMBER_BYTES == 2 ? word_at(at) : LONG_AT(at)); }

static ref page_characters(ordinal n) { return nth_ref(page + PAGE_BYTES, n); }
static uint8_t shape_byte(uint8_t field) { return byte_at(shape + field); }
static ref shape_ref(uint8_t field) { return ref_at(shape + field); }

static ref value_field(ordinal value, uint8_t field) { return ROOT_VALUES + (ref)value * VALUE_BYTES + field; }
static osd_number limit(ordinal value, uint8_t field) { return number_at(value_field(value, field)); }
static uint8_t value_flags(ordinal value) { return byte_at(value_field(value, VALUE_FLAGS)); }

static APART ref item_record(uint8_t item) { return shape_ref(SHAPE_ITEMS) + (ref)item * ITEM_BYTES; }
static APART uint8_t item_byte(uint8_t item, uint8_t field) { return item == NONE ? 0 : byte_at(item_record(item) + field); }

#if HAS_GRIDS || HAS_THEN
static ref item_extras(uint8_t item) { return shape_ref(SHAPE_EXTRAS) ? nth_ref(shape_ref(SHAPE_EXTRAS), item) : 0; }
#else
#define item_extras(item) 0
#endif

#if HAS_TEXTS
static ref text_record(ordinal text) { return ROOT_TEXTS + (ref)text * TEXT_BYTES; }
#endif

/* A plane is a run of bytes in stretches. Each starts with two counts of four bits: of the bytes that follow, and of
 * the times that the last one repeats. */
static void unpack(ref plane, uint8_t count, uint8_t *to) {
    uint8_t counts = 0, byte = 0;
    while (count) {
        if (!counts) counts = byte_at(plane++);
        if (counts >= 0x10) {
            counts -= 0x10;
            byte = byte_at(plane++);
        } else {
            counts--;
        }
        *to++ = byte;
        count--;
    }
}

#if HAS_BARS || HAS_DRIVES
/* `steps` * `part` / `whole`, rounded down. `part` is at most `whole`. */
static uint16_t proportion(distance part, distance whole, uint16_t steps) {
#if NUMBER_BYTES == 4
    for (; whole > 0xFFFFu; whole >>= 1) part >>= 1;
#endif
    return whole ? (uint16_t)((uint32_t)part * steps / whole) : 0;
}

/* How many of `steps` lie below a value's number. */
static uint16_t share(ordinal value, osd_number number, uint16_t steps) {
    distance min = (distance)limit(value, VALUE_MIN);
    return proportion((distance)number - min, (distance)limit(value, VALUE_MAX) - min, steps);
}
#endif

#if HAS_CENTRED_BARS || HAS_MOVING
/* How many of `steps` a value's number has come from `centre`, towards the end of the range in `field`. */
static uint16_t share_from(osd_number centre, ordinal value, osd_number number, uint8_t field, uint16_t steps) {
    distance part = (distance)number - (distance)centre, whole = (distance)limit(value, field) - (distance)centre;
    if (field == VALUE_MAX) return number > centre ? proportion(part, whole, steps) : 0;
    return number < centre ? proportion((distance)(0u - part), (distance)(0u - whole), steps) : 0;
}
#endif

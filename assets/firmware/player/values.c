/* ---- Values ---- */

/* How often the key that is held has repeated. */
static uint8_t repeats;

/* Says whether that has changed the value. */
static uint8_t set_number(ordinal value, osd_number number) {
    osd_number before = values[value], end;
    if (number < (end = limit(value, VALUE_MIN))) number = end;
    if (number > (end = limit(value, VALUE_MAX))) number = end;
    if (number == before) {
        retry();
        return 0;
    }
    values[value] = number;
    if (HAS_LANGUAGE_VALUE && value_flags(value) & CHOOSES_LANGUAGE) {
        language = (distance)number < OSD_LANGUAGES ? (uint8_t)number : 0;
        find_page();
    }
    drive_all(0xFF, value);
    refresh_changed(&values[value], &before, sizeof before);
    return 1;
}

static void change(ordinal value, osd_number number) {
    if (set_number(value, number)) osd_changed(value, values[value]);
}

/* The number one step up or down from the one that shows. A held key doubles the step after 8 repeats and each 4 more,
 * until it is about a sixteenth of the range. */
static osd_number stepped(ordinal value, uint8_t up) {
    distance min = (distance)limit(value, VALUE_MIN), max = (distance)limit(value, VALUE_MAX);
    distance number = (distance)shown_number(value), size = (distance)limit(value, VALUE_STEP);
    distance room = up ? max - number : number - min;
    uint8_t doublings;
    for (doublings = repeats / 4; HAS_LONG_RANGES && doublings > 1; doublings--)
        if (size <= (distance)(max - min) / LONG_RANGE_STEPS) size *= 2;
    if (!room && value_flags(value) & WRAPS) return (osd_number)(up ? min : max);
    if (size > room) size = room;
    return (osd_number)(up ? number + size : number - size);
}

osd_number osd_get_value(uint16_t value) { return is_below(value, OSD_VALUES) ? values[value] : 0; }

void osd_set_value(uint16_t value, osd_number number) {
    if (is_below(value, OSD_VALUES)) set_number((ordinal)value, number);
}

void osd_defaults(void) {
    ordinal value;
    for (value = 0; value != OSD_VALUES; value++) set_number(value, limit(value, VALUE_START));
}

void osd_set_language(uint8_t new_language) {
    ordinal value;
    if (!is_below(new_language, OSD_LANGUAGES)) return;
    for (value = 0; HAS_LANGUAGE_VALUE && value != OSD_VALUES; value++)
        if (value_flags(value) & CHOOSES_LANGUAGE) set_number(value, new_language);
    if (language == new_language) {
        retry();
        return;
    }
    language = new_language;
    find_page();
    refresh();
}

/* ---- Fields: the characters of a number, a bar, a choice or a text ---- */

#if HAS_FIELDS
#if HAS_NUMBERS
/* A number that is too long loses its start. Its unit follows the digits in the table of characters. */
static void draw_number(ref format, ref characters, osd_number number, uint8_t *slot) {
    uint8_t kind = byte_at(format + FORMAT_KIND), base = HAS_HEX && kind & IN_HEX ? 16 : 10, place;
    uint8_t left = byte_at(format + FORMAT_WIDTH), decimals = HAS_DECIMALS ? byte_at(format + FORMAT_DETAIL) : 0;
    uint8_t sign = number < 0 ? NUMERAL_MINUS : number > 0 && kind & WITH_SIGN ? NUMERAL_PLUS : NUMERAL_SPACE, done;
    distance rest = number < 0 ? (distance)(0u - (distance)number) : (distance)number;
#if HAS_UNITS
    ref unit = characters + NUMERAL_ZERO + base;
    for (place = byte_at(unit); place; place--) slot[left + place - 1] = byte_at(unit + place);
#endif
    for (done = 0; left--; done++) {
        if (decimals && done == decimals) {
            place = NUMERAL_POINT;
        } else if (rest || done <= decimals + !!decimals) {
            place = (uint8_t)(NUMERAL_ZERO + rest % base);
            rest /= base;
        } else if (HAS_ZEROS && kind & WITH_ZEROS && (left || sign == NUMERAL_SPACE)) {
            place = NUMERAL_ZERO;
        } else {
            place = sign;
            sign = NUMERAL_SPACE;
        }
        slot[left] = byte_at(characters + place);
    }
}
#endif

#if HAS_BARS
/* The character of the bar's next cell, which takes up to `levels` of what is `filled`. */
static uint8_t bar_cell(ref characters, uint16_t *filled, uint8_t levels) {
    uint8_t level = *filled < levels ? (uint8_t)*filled : levels;
    *filled -= level;
    return byte_at(characters + level);
}
#endif

#if HAS_CENTRED_BARS
/* The table has the number in the middle, the cells that fill rightwards, and those that fill leftwards. */
static void draw_centred_bar(ref format, ref characters, ordinal value, uint8_t *slot) {
    uint8_t width = byte_at(format + FORMAT_WIDTH), levels = byte_at(format + FORMAT_DETAIL), cell;
    uint8_t middle = (uint8_t)(width - 1) / 2;
    osd_number centre = number_at(characters), number = shown_number(value);
    uint16_t filled = levels + share_from(centre, value, number, VALUE_MAX, (uint16_t)((width - 1 - middle) * levels));
    characters += NUMBER_BYTES;
    for (cell = middle; cell < width; cell++) slot[cell] = bar_cell(characters, &filled, levels);
    filled = share_from(centre, value, number, VALUE_MIN, (uint16_t)(middle * levels));
    for (cell = middle; cell--;) slot[cell] = bar_cell(characters + levels + 1, &filled, levels);
}
#endif

#if HAS_TEXTS
/* The table has the count of its characters, and then those from the space on. */
static void draw_text(ref characters, ordinal text, uint8_t width, uint8_t *slot) {
    const uint8_t *letters = stored_text(text);
#if HAS_ENTRY
    if (text == entered_text()) letters = draft_text;
#endif
    for (; width; width--) {
        uint8_t place = (uint8_t)(*letters++ - ' ');
        if (place >= (HAS_LETTERS ? byte_at(characters) : FIRST_FURTHER - ' ')) place = '.' - ' ';
        *slot++ = byte_at(characters + 1 + place);
    }
}
#endif

static APART ref characters_of(ref format) { return page_characters(ordinal_at(format + FORMAT_CHARACTERS)); }

/* Fills `slot` with all the characters of a field. */
static void draw_slot(ref format, uint8_t *slot) {
    uint8_t kind = byte_at(format + FORMAT_KIND), width = byte_at(format + FORMAT_WIDTH);
    ordinal source = ordinal_at(format + FORMAT_SOURCE);
    ref characters = characters_of(format), which;
    if (kind == KIND_CHOICE) {
        which = (ref)shown_number(source);
    } else if (HAS_CAPTIONS && kind == KIND_CAPTION) {
        /* A blank caption follows those of the items. */
        which = here.selected == NONE ? shape_byte(SHAPE_ITEM_COUNT) : here.selected;
    } else if (HAS_MARKS && kind == KIND_MARK) {
        which = shown_number(source) == number_at(characters);
        characters += NUMBER_BYTES;
    } else {
#if HAS_BARS
        if (kind == KIND_BAR) {
            uint8_t levels = byte_at(format + FORMAT_DETAIL);
            uint16_t filled = share(source, shown_number(source), (uint16_t)(width * levels));
            for (; width; width--) *slot++ = bar_cell(characters, &filled, levels);
        }
#endif
#if HAS_CENTRED_BARS
        if (kind == KIND_CENTRED_BAR) draw_centred_bar(format, characters, source, slot);
#endif
#if HAS_TEXTS
        if (kind == KIND_TEXT) draw_text(characters, source, width, slot);
#endif
#if HAS_NUMBERS
        if (kind >= KIND_NUMBER) draw_number(format, characters, shown_number(source), slot);
#endif
        return;
    }
    unpack(nth_ref(characters, which), width, slot);
}

/* Where a field that follows the selection has nothing to show, the line's own blank stays. */
static void draw_field(ref field, uint8_t *cells) {
    ref format = field + FIELD_BYTES;
    uint8_t offset = HAS_PART_FIELDS ? byte_at(field + FIELD_OFFSET) : 0, count = byte_at(field + FIELD_COUNT);
    uint8_t *first = cells + byte_at(field + FIELD_FIRST), *slot = HAS_PART_FIELDS ? cells + 2 * MOST_WORDS : first + MOST_WORDS;
    if (HAS_FOLLOWERS && byte_at(format + FORMAT_KIND) == KIND_BY_ITEM) {
        if (here.selected == NONE || (byte_at(format + FORMAT_DETAIL) && !IS_EDITING)) return;
        format = characters_of(format) + (ref)here.selected * FORMAT_BYTES;
        if (byte_at(format + FORMAT_KIND) == KIND_BLANK) return;
    }
    draw_slot(format, slot);
#if HAS_ENTRY
    if (byte_at(format + FORMAT_KIND) == KIND_TEXT && ordinal_at(format + FORMAT_SOURCE) == entered_text() &&
        (uint8_t)(here.editing - 1 - offset) < count)
        first[here.editing - 1 - offset] = byte_at(format + FORMAT_DETAIL);
#endif
    while (HAS_PART_FIELDS && count--) first[MOST_WORDS + count] = slot[offset + count];
}
#endif

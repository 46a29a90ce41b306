//! The records of a program. The exported C gets each field's offset from here, as `PAGE_SHAPE`,
//! and each record's size, as `PAGE_BYTES`.
//!
//! What differs between languages is kept apart from what does not, so that equal records, which
//! are stored once, are as many as can be.

use super::record::{Byte, Fields, Number, Ordinal, Record, Ref, Scalar, Word, records};

records! {
    /// A page in one language. Refs to characters follow it: to a plane for each of its lines, and
    /// then to a table for each [`Format`].
    Page {
        shape: Ref,
        load: Ref,
        /// The pokes that turn to the page.
        show: Ref,
        /// A [`Row`] for each row of the list, and then for each other strip that changes.
        rows: Ref,
    }

    /// What a page is like in any language.
    Shape {
        timeout_seconds: Word,
        /// The number of the page's first item among those of all pages.
        first_item: Ordinal,
        item_count: Byte,
        row_count: Byte,
        list_rows: Byte,
        entry_count: Byte,
        /// The characters that say that the list has more entries.
        mark_above: Byte,
        mark_below: Byte,
        mark_column: Byte,
        /// The item that the page opens on, or `NONE` for the marked one or else the first.
        start: Byte,
        flags: Byte,
        /// For each mode, a ref to the pokes that set the chip up.
        setups: Ref,
        /// For each mode, a ref to a [`Place`], if a value moves the menu.
        places: Ref,
        items: Ref,
        /// For each item, a ref to its [`Extras`]. It is `NO_REF` if no item has any.
        extras: Ref,
        entries: Ref,
        /// Refs to a [`Line`] for each row outside the list, for each entry, and for a row of the
        /// list that has no entry.
        lines: Ref,
    }

    /// Pages that are in RAM together: four scripts for all that no key changes.
    Load {
        /// The glyphs of icons, bars and marks, which are the same in most languages.
        pictures: Ref,
        letters: Ref,
        strings: Ref,
        descriptors: Ref,
        /// For each mode, a ref to pokes for the bytes of descriptors that differ between modes.
        spacings: Ref,
    }

    /// Part of a script, which ends with a count of 0. Refs to each [`Piece`] follow it.
    Run {
        piece_count: Byte,
        address: Word,
    }

    /// Some words. The plane of their high bytes follows it.
    Piece {
        words: Byte,
        low: Ref,
    }

    /// A write of one byte. Pokes are a count (2), and then that many.
    Poke {
        address: Word,
        byte: Byte,
    }

    /// Where a page is in one mode while the menu has not been moved, and how far it can go.
    Place {
        register: Word,
        setting: Byte,
        left: Word,
        right: Word,
        /// The address of the descriptors of the spacing above the page, and their count.
        spacing: Word,
        parts: Byte,
        lines: Word,
        down: Word,
        up: Word,
    }

    /// A string in RAM that the player draws.
    Row {
        address: Word,
        words: Byte,
    }

    /// An entry of a page's list. Both items are `NONE` if it has none.
    Entry {
        first_item: Byte,
        last_item: Byte,
    }

    /// What a row can show. Each [`Patch`] follows it, and then each [`Field`].
    Line {
        attributes: Ref,
        patch_count: Byte,
        field_count: Byte,
    }

    /// How a line changes with the state of an item.
    Patch {
        item: Byte,
        /// Each [`Look`], and then a 0.
        looks: Ref,
    }

    /// The attributes or the characters of some columns, in some states of an item.
    Look {
        /// A bit for each state, and perhaps `OF_CHARACTERS`.
        states: Byte,
        first: Byte,
        count: Byte,
        plane: Ref,
    }

    /// Columns whose characters are worked out. Their [`Format`] follows.
    Field {
        item: Byte,
        first: Byte,
        count: Byte,
        /// The place of the first column within the slot.
        offset: Byte,
    }

    /// How a slot shows what it shows. Each `KIND_` says what the other fields mean.
    Format {
        kind: Byte,
        /// The slot's cells. Those of a number's unit do not count.
        width: Byte,
        detail: Byte,
        /// A value, or a text.
        source: Ordinal,
        /// Which of the refs after the [`Page`] leads to the table of characters.
        characters: Ordinal,
    }

    /// Something that can be selected. It starts like an [`Action`].
    Item {
        kind: Byte,
        target: Ordinal,
        number: Number,
        flags: Byte,
    }

    /// What few items have: their neighbours on a page with a grid, in the order of the keys, and
    /// the actions that follow their own. Those come after this record.
    Extras {
        up: Byte,
        down: Byte,
        left: Byte,
        right: Byte,
        then_count: Byte,
    }

    Action {
        kind: Byte,
        /// A page, a value, a text or an event.
        target: Ordinal,
        /// The number to set, or the second value to adjust, which may be the first again.
        number: Number,
    }

    Value {
        min: Number,
        max: Number,
        /// This one has no sign.
        step: Number,
        start: Number,
        flags: Byte,
        /// What saved settings know the value by, or each of its choices. It is `NO_REF` for a
        /// value that is not saved.
        keys: Ref,
    }

    /// Something that follows a value. The list ends with a kind of 0.
    Drive {
        kind: Byte,
        value: Ordinal,
        from: Byte,
        to: Byte,
        address: Word,
        /// The register's bits, or a bit for each latch whose word depends on the value.
        mask: Byte,
    }

    /// A latch of a TEA5040. They are in the order of their addresses, and the gains that tracking
    /// needs follow them, one for each step of contrast.
    Latch {
        drive: Ref,
        /// What the latch holds if it has no [`Drive`].
        number: Byte,
        /// The place of the latch's lowest bit in a word.
        shift: Byte,
        /// 1 if the latch tracks the contrast.
        tracks: Byte,
    }

    /// A text that the firmware or the user fills in.
    Text {
        /// Where its cells start among those of all texts.
        start: Ordinal,
        width: Byte,
        /// A count (1), and the UTF-8 of each letter beyond ASCII as a number (4).
        letters: Ref,
        /// A count (1), and each byte that the user can enter.
        alphabet: Ref,
        /// What saved settings know the text by, and the room that it has there.
        key: Ref,
        saved_bytes: Byte,
    }

    /// What tells a video mode from the others.
    Mode {
        /// In tens of hertz.
        line_rate: Word,
        lines: Word,
    }
}

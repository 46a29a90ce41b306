//! BPIO2's replies. The `flatbuffers` crate reads safely only through generated code, so the few
//! fields that count are followed here, with every offset checked.

/// One table of a FlatBuffer.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    buffer: &'a [u8],
    start: usize,
}

impl<'a> Table<'a> {
    pub fn root(buffer: &'a [u8]) -> Option<Self> {
        Some(Self { buffer, start: follow(buffer, 0)? })
    }

    pub fn table(self, slot: usize) -> Option<Self> {
        Some(Self { start: follow(self.buffer, self.field(slot)?)?, ..self })
    }

    pub fn byte(self, slot: usize) -> Option<u8> {
        self.buffer.get(self.field(slot)?).copied()
    }

    pub fn text(self, slot: usize) -> Option<String> {
        Some(String::from_utf8_lossy(self.list::<1>(slot)?.as_flattened()).into())
    }

    /// A list whose entries have `BYTES` bytes each.
    pub fn list<const BYTES: usize>(self, slot: usize) -> Option<&'a [[u8; BYTES]]> {
        let start = follow(self.buffer, self.field(slot)?)?;
        let length = u32::from_le_bytes(bytes_at(self.buffer, start)?);
        self.buffer.get(start + 4..)?.as_chunks().0.get(..length as usize)
    }

    /// Where a field is, if the table has it. The table starts with the way back to its layout,
    /// which has its own size, the table's size, and then an offset for each slot.
    fn field(self, slot: usize) -> Option<usize> {
        let back = i32::from_le_bytes(bytes_at(self.buffer, self.start)?);
        let layout = self.start.checked_add_signed((back as isize).checked_neg()?)?;
        let word = |at| Some(usize::from(u16::from_le_bytes(bytes_at(self.buffer, layout + at)?)));
        let entry = 4 + 2 * slot;
        let offset = if entry < word(0)? { word(entry)? } else { 0 };
        (offset > 0).then_some(self.start + offset)
    }
}

fn bytes_at<const BYTES: usize>(buffer: &[u8], at: usize) -> Option<[u8; BYTES]> {
    buffer.get(at..)?.first_chunk().copied()
}

/// Where the offset at `at` leads.
fn follow(buffer: &[u8], at: usize) -> Option<usize> {
    let target = at.checked_add(u32::from_le_bytes(bytes_at(buffer, at)?) as usize)?;
    (target < buffer.len()).then_some(target)
}

//! Motorola S-records, at the chip's own addresses.

use super::Dump;
use crate::chip::Chip;
use crate::files::{Fault, numbered_lines};
use crate::signal::bytes_from_hex;

pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let mut dump = Dump::empty(chip);
    for (line, record) in numbered_lines(text) {
        read_record(record, &mut dump).map_err(|cause| Fault::at(line, cause))?;
    }
    Ok(dump)
}

fn read_record(record: &str, dump: &mut Dump) -> Result<(), String> {
    let [b'S' | b's', kind @ b'0'..=b'9', ..] = *record.as_bytes() else {
        return Err("not an S-record, which starts with S and a digit".into());
    };
    let bytes = bytes_from_hex(&record[2..]).ok_or("the record is not made of pairs of hex digits")?;
    let [count, ref body @ .., stated] = bytes[..] else { return Err("the record is too short".into()) };
    if usize::from(count) != body.len() + 1 {
        return Err(format!("the record says that it has {count} bytes, and has {}", body.len() + 1));
    }
    if stated != checksum(body) {
        return Err(format!("the checksum is {stated:02X}, and should be {:02X}", checksum(body)));
    }
    // The other kinds are a header, a count and a start address.
    if let b'1'..=b'3' = kind {
        let (address, data) = body.split_at_checked(usize::from(kind - b'1') + 2).ok_or("the record is too short")?;
        dump.write(address.iter().fold(0, |address, &byte| address << 8 | u64::from(byte)), data)?;
    }
    Ok(())
}

/// Of a record's address and data. It covers the count too, which follows from them.
fn checksum(body: &[u8]) -> u8 {
    !body.iter().fold((body.len() + 1) as u8, |sum, &byte| sum.wrapping_add(byte))
}

pub fn write(dump: &Dump) -> String {
    let line = |kind: u8, address: u16, data: &[u8]| {
        let body = [&address.to_be_bytes(), data].concat();
        let digits: String = body.iter().map(|byte| format!("{byte:02X}")).collect();
        format!("S{kind}{:02X}{digits}{:02X}\n", body.len() + 1, checksum(&body))
    };
    let records = dump.records();
    let data: String = records.iter().map(|(address, data)| line(1, *address, data)).collect();
    line(0, 0, dump.image.chip().spec().name.as_bytes())
        + &data
        + &line(5, records.len() as u16, &[])
        + &line(9, 0, &[])
}

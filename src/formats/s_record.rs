//! Motorola S-records, at the chip's own addresses.

use super::Dump;
use super::records::{self, Data};
use crate::chip::Chip;
use crate::signal::bytes_from_hex;
use crate::util::Fault;

pub fn is_record(line: &str) -> bool {
    matches!(line.as_bytes(), [b'S' | b's', b'0'..=b'9', ..])
}

pub fn parse(text: &str, chip: Chip) -> Result<Dump, Fault> {
    let mut data_records = 0;
    records::parse(text, chip, is_record, |record| {
        let (kind, body) = checked(record)?;
        match kind {
            1..=3 => {
                data_records += 1;
                return data(kind, &body).map(Some);
            }
            5 | 6 if big_endian(&body) != data_records => {
                let stated = big_endian(&body);
                return Err(format!(
                    "the file says that it has {stated} data records, and has {data_records}"
                ));
            }
            // After a header or a start address, another file may follow.
            0 | 7..=9 => data_records = 0,
            _ => {}
        }
        Ok(None)
    })
}

/// Checks a record's length and checksum, and returns its kind and its body: the address and the
/// data.
fn checked(record: &str) -> Result<(u8, Vec<u8>), String> {
    let [b'S' | b's', kind @ b'0'..=b'9', ..] = *record.as_bytes() else {
        return Err("not an S-record, which starts with S and a digit".into());
    };
    let bytes =
        bytes_from_hex(&record[2..]).ok_or("the record is not made of pairs of hex digits")?;
    let [count, ref body @ .., stated] = bytes[..] else {
        return Err("the record is too short".into());
    };
    if usize::from(count) != body.len() + 1 {
        return Err(format!(
            "the record says that it has {count} bytes, and has {}",
            body.len() + 1
        ));
    }
    if stated != checksum(body) {
        return Err(format!("the checksum is {stated:02X}, and should be {:02X}", checksum(body)));
    }
    Ok((kind - b'0', body.into()))
}

/// Splits a data record's body. S1 has an address of two bytes, S2 of three and S3 of four.
fn data(kind: u8, body: &[u8]) -> Result<Data, String> {
    let (address, bytes) =
        body.split_at_checked(usize::from(kind) + 1).ok_or("the record is too short")?;
    Ok((big_endian(address), bytes.into()))
}

fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

/// The checksum of a record with this address and data. It covers the count too, which follows from
/// them.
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

//! The I²C analyser's own export. Each row is a data byte with its frame's address, and no row
//! marks a START or a STOP.

use std::collections::HashMap;

use super::radix::Radix;
use super::{TIME, Table, is_acked};
use crate::formats::capture::Frame;
use crate::util::Fault;

/// A step in time that is this many times the usual one holds an unseen address byte. That makes it
/// twice as long, or a little less if the master rests after each byte.
const NEW_FRAME_STEP: f64 = 1.75;
/// The address of the device, and two bytes for a place in it: no write to a chip is shorter.
const SHORTEST_FRAME: usize = 3;

struct ByteRow {
    line: usize,
    seconds: f64,
    /// Logic 1 numbers the frames. Logic 2 gives them all the same number.
    packet: String,
    target: Target,
    /// `None` in the row of an address that was not acknowledged.
    data: Option<u8>,
    is_acked: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Target {
    address: u8,
    is_read: bool,
}

pub fn frames(table: &Table) -> Result<Vec<Frame>, Fault> {
    let rows = rows(table)?;
    let mut packets = rows.iter().filter(|row| row.data.is_some()).map(|row| &row.packet);
    let is_numbered = packets.next().is_some_and(|first| packets.any(|other| other != first));
    let usual_steps = if is_numbered { HashMap::new() } else { usual_steps(&rows)? };
    let mut frames: Vec<Frame> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let before = rows[..index].last().filter(|before| before.may_go_on_with(row));
        let has_paused = before.zip(usual_steps.get(&row.target)).is_some_and(|(before, usual)| {
            row.seconds - before.seconds >= NEW_FRAME_STEP * usual
                && frames.last().is_some_and(|frame| frame.bytes.len() >= SHORTEST_FRAME)
        });
        if before.is_none() || has_paused {
            let Target { address, is_read } = row.target;
            let is_answered = row.data.is_some() || row.is_acked;
            let frame = Frame::addressed(Some(row.seconds), address, is_read, is_answered);
            frames.push(Frame { is_guessed: has_paused, ..frame });
        }
        if let Some((frame, byte)) = frames.last_mut().zip(row.data) {
            frame.push(byte, row.is_acked);
            frame.last_until(Some(row.seconds));
        }
    }
    Ok(frames)
}

impl ByteRow {
    fn may_go_on_with(&self, next: &Self) -> bool {
        self.data.and(next.data).is_some()
            && (self.target, &self.packet) == (next.target, &next.packet)
    }
}

fn rows(table: &Table) -> Result<Vec<ByteRow>, Fault> {
    let [time, packet, address, data, direction, ack] =
        [TIME, "Packet ID", "Address", "Data", "Read/Write", "ACK/NAK"]
            .map(|heading| table.column(heading));
    let (time, packet, address, data, direction, ack) =
        (time?, packet?, address?, data?, direction?, ack?);
    let fields: Vec<_> = table.rows().collect();
    let radix = Radix::of(fields.iter().map(|row| row.get(address)));
    let mut rows: Vec<ByteRow> = Vec::new();
    for row in &fields {
        let (line, seconds) = (row.line, row.seconds(time)?);
        if rows.last().is_some_and(|before| seconds < before.seconds) {
            return Err(row.out_of_order());
        }
        let is_read = match row.get(direction).to_ascii_lowercase().as_str() {
            "read" => true,
            "write" => false,
            _ => return Err(row.fault(direction, "Read or Write")),
        };
        let data = Some(row.get(data)).filter(|text| !text.is_empty());
        rows.push(ByteRow {
            line,
            seconds,
            packet: row.get(packet).to_owned(),
            target: Target { address: radix.byte(row.get(address), line)?, is_read },
            data: data.map(|text| radix.byte(text, line)).transpose()?,
            is_acked: is_acked(row.get(ack), line)?,
        });
    }
    Ok(rows)
}

/// The time from one byte of a frame to the next, for each target, since each may have a speed of
/// its own. At least half of the steps lie within frames, so the lower quartile does.
fn usual_steps(rows: &[ByteRow]) -> Result<HashMap<Target, f64>, Fault> {
    let mut steps: HashMap<Target, Vec<f64>> = HashMap::new();
    for [before, row] in rows.array_windows().filter(|[before, row]| before.may_go_on_with(row)) {
        if row.seconds == before.seconds {
            let cause = "two bytes have the same time, so the writes cannot be told apart. Export \
                         the file again, with all its decimals";
            return Err(Fault::at(row.line, cause));
        }
        steps.entry(row.target).or_default().push(row.seconds - before.seconds);
    }
    let quartile = |(target, mut steps): (Target, Vec<f64>)| {
        let index = steps.len() / 4;
        (target, *steps.select_nth_unstable_by(index, f64::total_cmp).1)
    };
    Ok(steps.into_iter().map(quartile).collect())
}

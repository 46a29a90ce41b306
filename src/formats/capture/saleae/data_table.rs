//! Logic 2's data table: a row for each START, address, byte and STOP, among those of any other
//! analysers.

use std::collections::HashSet;

use super::Table;
use super::radix::Radix;
use super::table::Row;
use crate::formats::capture::frame::{Buses, Frame};
use crate::util::Fault;

pub fn frames(table: &Table) -> Result<Vec<Frame>, Fault> {
    let (name, kind) = (table.column("name")?, table.column("type")?);
    let time = table.column("start_time")?;
    let Some((address, read)) = table.find("address").zip(table.find("read")) else {
        let cause = "the table has no columns \"address\" and \"read\", as an I²C analyser gives";
        return Err(Fault::at(table.headings.line, cause));
    };
    // A capture that has no use for one of these columns lacks it.
    let [data, ack] = ["data", "ack"].map(|heading| table.column(heading));
    let is_acked = |row: &Row| match ack.clone()? {
        // The row has an `error` instead.
        ack if row.get(ack).is_empty() => Ok(false),
        ack => boolean(row, ack),
    };
    let mut rows: Vec<_> = table.rows().collect();
    let is_address = |row: &&Row| row.get(kind).eq_ignore_ascii_case("address");
    let of_i2c = rows.iter().filter(is_address).filter(|row| !row.get(read).is_empty());
    let radix = Radix::of(of_i2c.clone().map(|row| row.get(address)));
    let names: HashSet<_> = of_i2c.map(|row| row.get(name).to_owned()).collect();
    rows.retain(|row| names.contains(row.get(name)));

    let mut buses = Buses::default();
    let mut latest = f64::MIN;
    for row in &rows {
        let (bus, seconds) = (row.get(name), row.seconds(time)?);
        if seconds < std::mem::replace(&mut latest, seconds) {
            return Err(row.out_of_order());
        }
        match row.get(kind).to_ascii_lowercase().as_str() {
            "start" | "stop" => buses.close(bus),
            "address" => {
                let (address, is_read) =
                    (radix.byte(row.get(address), row.line)?, boolean(row, read)?);
                buses.open(bus, Frame::addressed(Some(seconds), address, is_read, is_acked(row)?));
            }
            "data" => {
                if let Some(frame) = buses.open_frame(bus) {
                    frame.push(radix.byte(row.get(data.clone()?), row.line)?, is_acked(row)?);
                    frame.last_until(Some(seconds));
                }
            }
            _ => return Err(row.fault(kind, "start, address, data or stop")),
        }
    }
    Ok(buses.frames)
}

fn boolean(row: &Row, column: usize) -> Result<bool, Fault> {
    row.get(column).to_ascii_lowercase().parse().map_err(|_| row.fault(column, "true or false"))
}

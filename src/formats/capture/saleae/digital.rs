//! The raw digital data: a column for each channel, and a row whenever any of them changes.

use super::{TIME, Table};
use crate::formats::capture::levels::{Channel, Levels, Recording};
use crate::util::Fault;

/// How many rows are looked at to tell which columns are channels.
const TELLING_ROWS: usize = 8;

pub struct DigitalCsv<'a> {
    table: &'a Table<'a>,
    time: usize,
    channels: Vec<Channel>,
    /// The column of each channel.
    columns: Vec<usize>,
}

impl<'a> DigitalCsv<'a> {
    pub fn new(table: &'a Table<'a>) -> Result<Self, Fault> {
        let (time, headings) = (table.column(TIME)?, &table.headings);
        let first_rows: Vec<_> = table.rows().take(TELLING_ROWS).collect();
        // Other columns hold remarks or volts.
        let is_channel = |&column: &usize| {
            column != time && first_rows.iter().any(|row| matches!(row.get(column), "0" | "1"))
        };
        let columns: Vec<_> = (0..headings.fields.len()).filter(is_channel).collect();
        if columns.is_empty() {
            let cause = "no column has the levels of a digital channel, 0 and 1";
            return Err(Fault::at(headings.line, cause));
        }
        if columns.len() > Levels::BITS as usize {
            let cause = format!("there are more channels than the limit of {}", Levels::BITS);
            return Err(Fault::at(headings.line, cause));
        }
        let channel = |(bit, &column): (usize, _)| Channel {
            name: headings.get(column).into(),
            mask: 1 << bit,
        };
        let channels = columns.iter().enumerate().map(channel).collect();
        Ok(Self { table, time, channels, columns })
    }
}

impl Recording for DigitalCsv<'_> {
    fn channels(&self) -> &[Channel] {
        &self.channels
    }

    fn replay(
        &self,
        mut visit: impl FnMut(Option<f64>, Levels) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut latest = f64::MIN;
        for row in self.table.rows() {
            let seconds = row.seconds(self.time)?;
            if seconds < std::mem::replace(&mut latest, seconds) {
                return Err(row.out_of_order());
            }
            let mut levels = 0;
            for (channel, &column) in self.channels.iter().zip(&self.columns) {
                levels |= match row.get(column) {
                    "0" => 0,
                    "1" => channel.mask,
                    _ => return Err(row.fault(column, "the level of a digital channel, 0 or 1")),
                };
            }
            visit(Some(seconds), levels)?;
        }
        Ok(())
    }
}

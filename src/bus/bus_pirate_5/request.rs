//! BPIO2's requests. Each is a FlatBuffer, whose fields are known by their slots in `bpio.fbs`.

use flatbuffers::{
    FlatBufferBuilder, TableFinishedWIPOffset, WIPOffset, field_index_to_field_offset as slot,
};

pub const MAJOR_VERSION: u8 = 2;
const SUPPLY_MILLIVOLTS: u32 = 5000;

#[derive(Clone, Copy)]
pub enum Request<'a> {
    Version,
    /// The voltage at each pin.
    Volts,
    I2cMode {
        hertz: u32,
        pull_ups: bool,
        power: bool,
    },
    /// Frees the pins, and turns the supply and the pull-ups off.
    HiZMode,
    /// Turns the supply and the pull-ups off, for firmware that refuses [`Request::HiZMode`].
    AllOff,
    /// A start, `written` with the address first, `read_length` bytes from the device, and a stop.
    Transfer {
        written: &'a [u8],
        read_length: u16,
    },
    Stop,
}

/// The slots of a request to configure.
mod configure {
    pub const MODE: u16 = 0;
    pub const MODE_SETTINGS: u16 = 1;
    pub const SUPPLY_OFF: u16 = 4;
    pub const SUPPLY_ON: u16 = 5;
    pub const MILLIVOLTS: u16 = 6;
    pub const PULL_UPS_OFF: u16 = 8;
    pub const PULL_UPS_ON: u16 = 9;
}

/// The slots of a request for data.
mod data {
    pub const START: u16 = 0;
    pub const WRITTEN: u16 = 2;
    pub const READ_LENGTH: u16 = 3;
    pub const STOP: u16 = 4;
}

type Table = WIPOffset<TableFinishedWIPOffset>;

impl Request<'_> {
    /// The number of the request's kind, which its reply repeats.
    pub fn kind(self) -> u8 {
        match self {
            Self::Version | Self::Volts => 1,
            Self::I2cMode { .. } | Self::HiZMode | Self::AllOff => 2,
            Self::Transfer { .. } | Self::Stop => 3,
        }
    }

    /// The request as it travels: without zeros, and then one.
    pub fn frame(self) -> Vec<u8> {
        let mut builder = FlatBufferBuilder::new();
        let contents = self.contents(&mut builder);
        // No least minor version is asked for, since the firmware of 2025 refuses any.
        let packet = table(&mut builder, |builder| {
            builder.push_slot_always(slot(0), MAJOR_VERSION);
            builder.push_slot_always(slot(2), self.kind());
            builder.push_slot_always(slot(3), contents);
        });
        builder.finish_minimal(packet);
        [cobs::encode_vec(builder.finished_data()), vec![0]].concat()
    }

    fn contents(self, builder: &mut FlatBufferBuilder) -> Table {
        use configure::*;
        match self {
            Self::Version => status(builder, 1),
            Self::Volts => status(builder, 5),
            Self::I2cMode { hertz, pull_ups, power } => {
                let pull_ups = if pull_ups { PULL_UPS_ON } else { PULL_UPS_OFF };
                let supply = if power { SUPPLY_ON } else { SUPPLY_OFF };
                configuration(builder, Some(("I2C", hertz)), &[pull_ups, supply])
            }
            Self::HiZMode => configuration(builder, Some(("HiZ", 0)), &[]),
            Self::AllOff => configuration(builder, None, &[PULL_UPS_OFF, SUPPLY_OFF]),
            Self::Transfer { written, read_length } => {
                let written = builder.create_vector(written);
                table(builder, |builder| {
                    builder.push_slot_always(slot(data::START), true);
                    builder.push_slot_always(slot(data::WRITTEN), written);
                    builder.push_slot_always(slot(data::READ_LENGTH), read_length);
                    builder.push_slot_always(slot(data::STOP), true);
                })
            }
            Self::Stop => {
                table(builder, |builder| builder.push_slot_always(slot(data::STOP), true))
            }
        }
    }
}

fn table<'a>(
    builder: &mut FlatBufferBuilder<'a>,
    fill: impl FnOnce(&mut FlatBufferBuilder<'a>),
) -> Table {
    let start = builder.start_table();
    fill(builder);
    builder.end_table(start)
}

fn status(builder: &mut FlatBufferBuilder, topic: u8) -> Table {
    let topics = builder.create_vector(&[topic]);
    table(builder, |builder| builder.push_slot_always(slot(0), topics))
}

/// A request for a mode with its speed in hertz, and for what the slots in `flags` stand for.
fn configuration(
    builder: &mut FlatBufferBuilder,
    mode: Option<(&str, u32)>,
    flags: &[u16],
) -> Table {
    let mode = mode.map(|(name, hertz)| {
        (
            builder.create_string(name),
            table(builder, |builder| builder.push_slot(slot(0), hertz, 0)),
        )
    });
    table(builder, |builder| {
        if let Some((name, settings)) = mode {
            builder.push_slot_always(slot(configure::MODE), name);
            builder.push_slot_always(slot(configure::MODE_SETTINGS), settings);
        }
        if flags.contains(&configure::SUPPLY_ON) {
            builder.push_slot_always(slot(configure::MILLIVOLTS), SUPPLY_MILLIVOLTS);
        }
        for &flag in flags {
            builder.push_slot_always(slot(flag), true);
        }
    })
}

//! Getting an image into a chip: what to send and in which order, and proof that it arrived.

mod board;
mod connection;
mod diagnose;
mod error;
mod job;
mod plan;
mod read_back;
mod words;
mod worker;

#[cfg(test)]
mod tests;

pub use board::{Check, Event, Progress, Proof, Report, Stage, Upload};
pub use connection::Connection;
pub use diagnose::Difference;
pub use error::UploadError;
pub use job::{Job, Outcome, Request};
pub use plan::{Plan, UploadMode};
pub use words::send_words;
pub use worker::{Message, Worker};

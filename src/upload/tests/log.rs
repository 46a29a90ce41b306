//! What an upload writes to the log.

use super::*;

/// The log that `work` leaves on this thread, with the bytes.
fn log_of(work: impl FnOnce()) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    // While there is only one subscriber, `tracing` lets a thread without it switch events off.
    let _second = tracing::Dispatch::new(tracing_subscriber::registry());
    let subscriber = tracing_subscriber::fmt()
        .with_max_level(tracing::Level::TRACE)
        .with_writer(file.reopen().unwrap());
    tracing::subscriber::with_default(subscriber.finish(), work);
    std::fs::read_to_string(file.path()).unwrap()
}

#[track_caller]
fn assert_in_order(log: &str, phrases: &[&str]) {
    let mut rest = log;
    for phrase in phrases {
        rest = rest.split_once(phrase).unwrap_or_else(|| panic!("no {phrase:?} in\n{log}")).1;
    }
}

#[test]
fn the_log_follows_a_job_from_opening_the_bridge_to_the_bytes_and_back() {
    let job = Job::Write(vec![Run { address: 0x0102, bytes: vec![0xAB, 0xCD] }]);
    let log = log_of(|| _ = Connection::new(Cancel::default()).run(&request(job), &mut drop));
    let phrases = [
        "Starting the write.",
        "Opening the Virtual board for the STV9421.",
        "Transaction 1 writes BA 02 01 AB CD.",
        "Transaction 3 writes BB and reads 2.",
        "The chip answers AB CD.",
        "The write took",
        "9 bytes were sent to the chip and 2 read back.",
        "Closing the Virtual board after 3 transactions.",
    ];
    assert_in_order(&log, &phrases);
}

#[test]
fn the_log_names_the_stages_a_retry_and_a_failure() {
    let bench = Bench::new(|number, _, _| (number >= 12).then_some(Err(BusError::Timeout)));
    let log = log_of(|| _ = bench.upload(&upload(&menu(), 0)));
    let phrases = [
        "The chip's content is unknown.",
        "Sending stopped after",
        "Trying once more, after this fault: The bridge stopped answering.",
        "The upload failed after",
    ];
    assert_in_order(&log, &phrases);
}

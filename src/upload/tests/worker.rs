//! The thread that owns the port.

use std::sync::mpsc::{self, Receiver};

use super::*;

/// A worker, and a channel that gets a token whenever the worker wakes its owner.
fn start_worker(connect: impl FnOnce(&Cancel) -> Connection) -> (Worker, Receiver<()>) {
    let cancel = Cancel::default();
    let (wake, woken) = mpsc::channel();
    (Worker::with_connection(connect(&cancel), cancel, Arc::new(move || _ = wake.send(()))), woken)
}

/// Holds the worker in its first transaction while `meanwhile` runs, and returns how each job
/// ended.
fn while_stalled(
    meanwhile: impl FnOnce(&mut Worker),
) -> (Bench, Vec<Result<Outcome, UploadError>>) {
    let gate = Arc::new(std::sync::Barrier::new(2));
    let stall = gate.clone();
    let bench = Bench::new(move |number, _, _| {
        if number == 1 {
            stall.wait();
            stall.wait();
        }
        None
    });
    let (mut worker, woken) = start_worker(|cancel| bench.connection(cancel));
    worker.request(Bench::request(upload(&menu(), 0)));
    gate.wait();
    meanwhile(&mut worker);
    gate.wait();
    let results = results_of(&mut worker, &woken);
    (bench, results)
}

/// Waits until the worker is idle, and returns how each job ended.
fn results_of(worker: &mut Worker, woken: &Receiver<()>) -> Vec<Result<Outcome, UploadError>> {
    let mut results = Vec::new();
    while worker.is_busy() {
        // This returns at once if the thread has ended.
        _ = woken.recv();
        for message in worker.messages() {
            if let Message::Finished(result) = message {
                results.push(result);
            }
        }
    }
    results
}

#[test]
fn uploads_that_pile_up_are_skipped_to_the_newest() {
    let compiled = menu();
    let (bench, results) = while_stalled(|worker| {
        for page in [1, 0, 1, 2] {
            worker.request(Bench::request(upload(&compiled, page)));
        }
    });
    assert_eq!(results.len(), 2);
    assert!(bench.holds(&upload(&compiled, 2).image));
}

#[test]
fn an_edit_that_overtakes_a_clean_upload_is_sent_cleanly() {
    let clean = upload(&menu(), 0);
    let mut edit = Upload { upload_mode: UploadMode::InPlace, ..clean.clone() };
    let on_screen = screen::addresses_on_screen(&clean.image, clean.screen.longest_frame_lines);
    let (address, byte) =
        clean.image.iter().find(|&(address, _)| on_screen.contains(address)).unwrap();
    edit.image.write(address, [byte ^ 1]);
    let bus_bytes =
        |mode| Plan::new(Some(&clean.image), &edit.image, &edit.screen, mode, 28).bus_bytes();
    assert!(bus_bytes(UploadMode::Clean) > bus_bytes(UploadMode::InPlace));

    let (_, results) = while_stalled(|worker| {
        worker.request(Bench::request(clean.clone()));
        worker.request(Bench::request(edit.clone()));
    });
    let [_, Ok(Outcome::Uploaded(report))] = &results[..] else { panic!("{results:?}") };
    assert_eq!(report.bus_bytes, bus_bytes(UploadMode::Clean));
}

#[test]
fn cancelling_ends_the_job_at_hand_but_not_the_next() {
    let next = upload(&menu(), 1);
    let (bench, results) = while_stalled(|worker| {
        worker.cancel();
        worker.request(Bench::request(next.clone()));
    });
    assert!(matches!(results[..], [Err(UploadError::Bus(BusError::Cancelled)), Ok(_)]));
    assert!(bench.holds(&next.image));
}

#[test]
fn a_second_cancel_drops_the_upload_that_was_asked_for_after_the_first() {
    let (bench, results) = while_stalled(|worker| {
        worker.cancel();
        worker.request(Bench::request(upload(&menu(), 1)));
        worker.cancel();
        worker.request(request(Job::Read));
    });
    let is_cancelled = |result| matches!(result, &Err(UploadError::Bus(BusError::Cancelled)));
    assert_eq!(results.iter().map(is_cancelled).collect::<Vec<_>>(), [true, true, false]);
    assert!(!bench.holds(&upload(&menu(), 1).image));
}

/// A virtual board behind a driver with a bug.
struct BuggyBus {
    board: VirtualBoard,
    panics_in_transfer: bool,
}

impl Bus for BuggyBus {
    fn limits(&self) -> Limits {
        self.board.limits()
    }

    fn transfer(&mut self, transaction: &Transaction) -> Reply {
        assert!(!self.panics_in_transfer, "a bug in reading {}", transaction.reply_length());
        self.board.transfer(transaction)
    }
}

impl Drop for BuggyBus {
    fn drop(&mut self) {
        assert!(self.panics_in_transfer, "a bug in closing");
    }
}

#[test]
fn a_panic_in_a_driver_fails_its_job_and_the_next_job_opens_the_bridge_anew() {
    let mut openings = 0;
    let open = move |_: &Settings, target, _: &Cancel| {
        openings += 1;
        let bus = BuggyBus { board: VirtualBoard::new(target), panics_in_transfer: openings == 1 };
        Ok(Box::new(bus) as Box<dyn Bus>)
    };
    let (mut worker, woken) =
        start_worker(|cancel| Connection::with_opener(cancel.clone(), Box::new(open)));
    worker.request(request(Job::Read));
    worker.request(request(Job::Read));
    worker.close();
    let errors: Vec<_> = results_of(&mut worker, &woken).into_iter().map(Result::err).collect();
    let panic = |message: &str| Some(UploadError::Panic { message: message.into() });
    assert_eq!(errors, [panic("a bug in reading 0"), None, panic("a bug in closing")]);
}

#[test]
fn a_worker_whose_thread_has_ended_fails_each_job() {
    let (wake, woken) = mpsc::channel();
    let mut worker = Worker::spawn(Arc::new(move || {
        _ = wake.send(());
        panic!("a bug in waking");
    }));
    for _ in 0..2 {
        worker.request(request(Job::Read));
        let results = results_of(&mut worker, &woken);
        assert!(matches!(results[..], [.., Err(UploadError::Panic { .. })]), "{results:?}");
    }
}

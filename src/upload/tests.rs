use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex};

use super::board::Proof;
use super::*;
use crate::bus::{Bus, BusError, Cancel, Limits, Settings, Target, VirtualBoard};
use crate::chip::{Chip, Emulator, Image, Run, screen};
use crate::compile::{Compiled, View};
use crate::design::examples::EXAMPLES;
use crate::font::Font;
use crate::signal::{Raster, Screen, Transaction};

fn upload(compiled: &Compiled, page: usize) -> Upload {
    let image = compiled.link(View { page, mode: 0 }).image;
    let screen = compiled.backend().screens[0];
    Upload { image, screen, upload_mode: UploadMode::Clean, check: Check::Page, assumed: None }
}

fn request(job: Job) -> Request {
    Request { settings: Settings::default(), chip: Bench::CHIP, job }
}

fn menu() -> Compiled {
    Compiled::new(&EXAMPLES[0].design())
}

fn screen_of(emulator: &Emulator, screen: &Screen) -> Raster {
    emulator.raster(screen.raster.height, 0)
}

fn is_empty(raster: &Raster) -> bool {
    (1..raster.size().height).all(|line| raster.line(line) == raster.line(0))
        && raster.line(0).windows(2).all(|pair| pair[0] == pair[1])
}

#[test]
fn after_every_byte_the_screen_shows_the_old_page_the_new_page_or_nothing() {
    let [menu, harbour, supply] =
        [0, 3, 4].map(|example| Compiled::new(&EXAMPLES[example].design()));
    let turns = [(0, 1), (1, 2), (2, 0)].map(|(from, to)| (upload(&menu, from), upload(&menu, to)));
    for (from, to) in turns.into_iter().chain([(upload(&harbour, 0), upload(&supply, 0))]) {
        let chip = to.image.chip();
        let holding = |image: &Image| {
            let mut emulator = Emulator::new(Font::stand_in(chip).rom.clone());
            for run in &image.runs() {
                emulator.transfer(&chip.write(run));
            }
            emulator
        };
        let mut emulator = holding(&from.image);
        let allowed =
            [screen_of(&emulator, &to.screen), screen_of(&holding(&to.image), &to.screen)];
        let plan = Plan::new(Some(&from.image), &to.image, &to.screen, UploadMode::Clean, 28);
        for (index, (address, byte)) in plan.runs().flat_map(Run::iter).enumerate() {
            emulator.transfer(&chip.write(&Run { address, bytes: vec![byte] }));
            // Drawing is slow in a debug build, and the ends of a plan are where it could go wrong.
            if index < 8 || index % 37 == 0 || address > 0x2000 {
                let seen = screen_of(&emulator, &to.screen);
                assert!(allowed.contains(&seen) || is_empty(&seen), "after {address:04X}");
            }
        }
        assert!(screen_of(&emulator, &to.screen) == allowed[1]);
        // Otherwise any picture on the way would pass.
        assert!(allowed[0] != allowed[1] && !allowed.iter().any(is_empty));
    }
}

#[test]
fn pages_of_one_load_are_one_register_write_apart() {
    let compiled = Compiled::new(&EXAMPLES[1].design());
    let (from, to) = (upload(&compiled, 0), upload(&compiled, 1));
    let plan = Plan::new(Some(&from.image), &to.image, &to.screen, UploadMode::Clean, 28);
    assert_eq!(plan.runs().map(Run::addresses).collect::<Vec<_>>(), [0x3FF3..0x3FF4; 1]);
}

#[test]
fn runs_are_joined_where_that_is_no_dearer_and_keep_to_the_bridges_limit() {
    let Upload { screen, .. } = upload(&menu(), 0);
    let mut known = Image::empty(Chip::Stv9421);
    known.write(0x100, [0; 64]);
    let mut target = known.clone();
    target.extend([0x100, 0x104, 0x109].map(|address| (address, 1)));
    target.write(0x120, [1; 12]);
    let plan = Plan::new(Some(&known), &target, &screen, UploadMode::Clean, 8);
    assert_eq!(
        plan.runs().map(Run::addresses).collect::<Vec<_>>(),
        [0x100..0x105, 0x109..0x10A, 0x120..0x128, 0x128..0x12C]
    );
}

/// A virtual board that outlives its connections, behind a bus that `fault` may spoil. `fault` gets
/// the number of each transaction, and answers instead of the board if it likes.
#[derive(Clone)]
struct Bench {
    board: Arc<Mutex<VirtualBoard>>,
    log: Arc<Mutex<Vec<Transaction>>>,
    fault: Arc<Fault>,
}

type Reply = Result<Vec<u8>, BusError>;
type Fault = dyn Fn(usize, &Transaction, &mut VirtualBoard) -> Option<Reply> + Send + Sync;

impl Bus for Bench {
    fn limits(&self) -> Limits {
        Limits { write_bytes: 30, read_bytes: 28 }
    }

    fn transfer(&mut self, transaction: &Transaction) -> Reply {
        let mut board = self.board.lock().unwrap();
        let mut log = self.log.lock().unwrap();
        log.push(transaction.clone());
        (self.fault)(log.len(), transaction, &mut board)
            .unwrap_or_else(|| board.transfer(transaction))
    }
}

impl Bench {
    const CHIP: Chip = Chip::Stv9421;

    fn new<F>(fault: F) -> Self
    where
        F: Fn(usize, &Transaction, &mut VirtualBoard) -> Option<Reply> + Send + Sync + 'static,
    {
        Self {
            board: Arc::new(Mutex::new(VirtualBoard::new(Target::Display(Self::CHIP)))),
            log: Arc::default(),
            fault: Arc::new(fault),
        }
    }

    fn connection(&self, cancel: &Cancel) -> Connection {
        let bench = self.clone();
        Connection::with_opener(
            cancel.clone(),
            Box::new(move |_, _, _| Ok(Box::new(bench.clone()))),
        )
    }

    fn request(upload: Upload) -> Request {
        request(Job::Upload(Box::new(upload)))
    }

    fn upload(&self, upload: &Upload) -> Result<Report, UploadError> {
        Self::upload_on(&mut self.connection(&Cancel::default()), upload)
    }

    fn upload_on(connection: &mut Connection, upload: &Upload) -> Result<Report, UploadError> {
        let Outcome::Uploaded(report) =
            connection.run(&Self::request(upload.clone()), &mut drop)?
        else {
            panic!("it was an upload")
        };
        Ok(report)
    }

    fn byte(&self, address: u16) -> u8 {
        let mut board = self.board.lock().unwrap();
        Self::CHIP
            .read(address..address + 1)
            .iter()
            .flat_map(|step| board.transfer(step).unwrap())
            .next()
            .unwrap()
    }

    fn holds(&self, image: &Image) -> bool {
        image.iter().all(|(address, byte)| self.byte(address) == byte)
    }
}

#[test]
fn a_chip_that_does_not_answer_is_a_failure_even_without_verifying() {
    // Some bridges cannot tell whether a write was acknowledged.
    let bench = Bench::new(|_, step, _| {
        Some(if step.reply_length() == 0 { Ok(Vec::new()) } else { Err(BusError::NoChip) })
    });
    let error = bench.upload(&Upload { check: Check::None, ..upload(&menu(), 0) }).unwrap_err();
    assert!(error.to_string().contains("power and wiring"));
}

#[test]
fn a_byte_that_does_not_read_back_is_named_and_the_page_stays_hidden() {
    let upload = upload(&menu(), 0);
    let (address, written) = upload.image.iter().nth(200).unwrap();
    let bench = Bench::new(move |_, step, board| {
        // Setting the address for a read must go through undisturbed.
        Bench::CHIP.decode_write(&step.sent_bytes()).filter(|run| !run.bytes.is_empty())?;
        let reply = board.transfer(step);
        Some(
            board
                .transfer(&Bench::CHIP.write(&Run { address, bytes: vec![written ^ 1] }))
                .and(reply),
        )
    });
    assert_eq!(
        bench.upload(&upload),
        Err(UploadError::Mismatch { address, written, read: written ^ 1 })
    );
    assert_eq!(bench.byte(0x3FF3) & 0x80, 0);
}

#[test]
fn another_device_is_noticed_before_much_is_written_to_it() {
    let bench = Bench::new(|_, step, _| Some(Ok(vec![0x5A; step.reply_length()])));
    assert_eq!(bench.upload(&upload(&menu(), 0)), Err(UploadError::OtherDevice(Bench::CHIP)));
    assert!(
        bench.log.lock().unwrap().iter().map(|step| step.sent_bytes().len()).sum::<usize>() < 100
    );
}

#[test]
fn a_lost_reply_or_a_loss_of_power_at_any_moment_never_ends_in_a_false_success() {
    let mut upload = upload(&menu(), 0);
    upload.screen.frame_rate_hz = f64::INFINITY;
    let healthy = Bench::new(|_, _, _| None);
    healthy.upload(&upload).unwrap();
    // After the last read has begun, nothing could tell.
    for moment in 1..healthy.log.lock().unwrap().len() {
        let silent =
            Bench::new(move |number, _, _| (number == moment).then_some(Err(BusError::Timeout)));
        let powerless = Bench::new(move |number, _, board| {
            if number == moment {
                *board = VirtualBoard::new(Target::Display(Bench::CHIP));
            }
            None
        });
        for bench in [silent, powerless] {
            assert!(
                bench.upload(&upload).is_ok() && bench.holds(&upload.image),
                "at transaction {moment}"
            );
        }
    }
}

#[test]
fn a_board_gets_only_the_difference_unless_it_has_forgotten_the_rest() {
    let bench = Bench::new(|_, _, _| None);
    let page = upload(&menu(), 0);
    let mut connection = bench.connection(&Cancel::default());
    let full = Bench::upload_on(&mut connection, &page).unwrap();
    assert_eq!(Bench::upload_on(&mut connection, &page).unwrap().bus_bytes, 0);

    *bench.board.lock().unwrap() = VirtualBoard::new(Target::Display(Bench::CHIP));
    assert_eq!(Bench::upload_on(&mut connection, &page), Ok(full));
    *bench.board.lock().unwrap() = VirtualBoard::new(Target::Display(Bench::CHIP));
    assert_eq!(
        bench.upload(&Upload { assumed: Some(page.image.clone()), ..page.clone() }),
        Ok(full)
    );
    assert!(bench.holds(&page.image));
}

#[test]
fn a_page_is_verified_only_once_all_that_it_shows_has_been_read() {
    let compiled = Compiled::new(&EXAMPLES[1].design());
    let (first, second) = (upload(&compiled, 0), upload(&compiled, 1));
    let turn = Upload { assumed: Some(first.image.clone()), ..second.clone() };
    let shown = screen::addresses_on_screen(&second.image, second.screen.raster.height);
    let ram =
        second.image.iter().filter(|&(address, _)| shown.contains(address) && address < 0x400);
    for (address, byte) in ram.step_by(23) {
        let bench = Bench::new(|_, _, _| None);
        let mut stale = first.clone();
        stale.image.set(address, byte ^ 1);
        bench.upload(&stale).unwrap();
        assert_eq!(bench.upload(&turn).unwrap().proof, Proof::Page);
        assert!(bench.holds(&second.image), "{address:04X}");
    }

    let bench = Bench::new(|_, _, _| None);
    bench.upload(&first).unwrap();
    assert_eq!(bench.upload(&turn).unwrap().to_string(), "4 bytes sent and verified");
    let live = Upload { check: Check::Changes, assumed: Some(second.image), ..first };
    assert_eq!(bench.upload(&live).unwrap().to_string(), "4 bytes sent and read back");
}

#[test]
fn an_image_that_leaves_out_what_its_page_shows_is_verified_only_if_the_board_agrees() {
    let whole = upload(&menu(), 0);
    let shown = screen::addresses_on_screen(&whole.image, whole.screen.raster.height);
    let is_in_a_string = |&(address, byte): &(u16, u8)| shown.contains(address) && byte == b'M';
    let (address, _) = whole.image.iter().find(is_in_a_string).unwrap();
    let mut part = Upload { image: Image::empty(Bench::CHIP), ..whole.clone() };
    part.image.extend(whole.image.iter().filter(|&(other, _)| other != address));

    let bench = Bench::new(|_, _, _| None);
    let mut as_previewed = part.clone();
    as_previewed.image.set(address, 0);
    bench.upload(&as_previewed).unwrap();
    assert_eq!(bench.upload(&part).unwrap().proof, Proof::Page);
    bench.upload(&whole).unwrap();
    let report = bench.upload(&part).unwrap();
    assert!(
        report.proof == Proof::ImageAlone { address } && !report.to_string().contains("verified")
    );
}

#[test]
fn a_test_leaves_the_board_as_it_was_and_tells_a_faulty_byte_from_another_device() {
    let run =
        |bench: &Bench, job| bench.connection(&Cancel::default()).run(&request(job), &mut drop);
    let healthy = Bench::new(|_, _, _| None);
    let Ok(Outcome::Image(before)) = run(&healthy, Job::Read) else {
        panic!("the board is healthy")
    };
    assert!(run(&healthy, Job::Test).is_ok() && healthy.holds(&before));

    let deaf = Bench::new(|_, step, _| Some(Ok(vec![0x5A; step.reply_length()])));
    assert_eq!(run(&deaf, Job::Test).unwrap_err(), UploadError::OtherDevice(Bench::CHIP));
    let faulty = Bench::new(|_, step, board| {
        let mut run = Bench::CHIP.decode_write(&step.sent_bytes())?;
        *run.bytes.get_mut(0x123_usize.checked_sub(run.address.into())?)? ^= 1;
        Some(board.transfer(&Bench::CHIP.write(&run)))
    });
    assert!(matches!(run(&faulty, Job::Test), Err(UploadError::Mismatch { address: 0x123, .. })));
}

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

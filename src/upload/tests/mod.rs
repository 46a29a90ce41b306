//! What the tests of uploading share.

mod log;
mod planning;
mod read_back;
mod transfer;
mod worker;

use std::sync::{Arc, Mutex};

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

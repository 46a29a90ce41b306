//! The one thread that owns the port, so that drawing never waits for it.

use std::any::Any;
use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};

use super::{Connection, Event, Job, Outcome, Request, UploadError};
use crate::bus::{BusError, Cancel};
use crate::util::lock;

/// What the worker's thread reports to its owner.
#[derive(Debug)]
pub enum Message {
    Event(Event),
    /// A job has ended. A panic on the thread arrives as [`UploadError::Panic`].
    Finished(Result<Outcome, UploadError>),
    /// This many commands, counted from the worker's start, are done or dropped.
    Done(usize),
}

enum Command {
    Run(Request),
    /// Marks the end of the jobs that a cancel drops.
    Cancel,
    Close,
    Quit,
}

/// The cancels that the thread has yet to reach in its queue. While there is one, whatever job is
/// at hand was asked for before it, so the flag stays set.
#[derive(Clone)]
struct PendingCancels {
    flag: Cancel,
    count: Arc<Mutex<usize>>,
}

impl PendingCancels {
    fn lock(&self) -> MutexGuard<'_, usize> {
        lock(&self.count)
    }

    fn add(&self) {
        let mut count = self.lock();
        *count += 1;
        self.flag.cancel();
    }

    fn remove(&self) {
        let mut count = self.lock();
        *count -= 1;
        if *count == 0 {
            self.flag.reset();
        }
    }
}

/// Runs jobs on a thread of its own, one after another. Dropping it waits for the thread, which
/// leaves the bus idle and the bridge as it was found.
pub struct Worker {
    commands: Sender<Command>,
    messages: Receiver<Message>,
    cancels: PendingCancels,
    commands_sent: usize,
    commands_done: usize,
    thread: Option<JoinHandle<()>>,
}

impl Worker {
    /// Starts the worker's thread, which calls `wake` after each message.
    pub fn spawn(wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        let cancel = Cancel::default();
        Self::with_connection(Connection::new(cancel.clone()), cancel, wake)
    }

    pub(super) fn with_connection(
        connection: Connection,
        cancel: Cancel,
        wake: Arc<dyn Fn() + Send + Sync>,
    ) -> Self {
        let (commands, inbox) = mpsc::channel();
        let (outbox, messages) = mpsc::channel();
        let report = move |message| {
            // Nobody listens once the program is closing.
            _ = outbox.send(message);
            wake();
        };
        let cancels = PendingCancels { flag: cancel, count: Arc::default() };
        let pending = cancels.clone();
        let thread = Some(thread::spawn(move || serve(connection, &pending, &inbox, &report)));
        Self { commands, messages, cancels, commands_sent: 0, commands_done: 0, thread }
    }

    /// Queues a job, and returns the count that [`Message::Done`] will give after it. Of uploads
    /// that pile up, only the newest is sent.
    pub fn request(&mut self, request: Request) -> usize {
        self.send(Command::Run(request));
        self.commands_sent
    }

    /// Ends the job at hand, and drops those that are queued.
    pub fn cancel(&mut self) {
        self.cancels.add();
        self.send(Command::Cancel);
    }

    /// Lets go of the port once the queued jobs are done.
    pub fn close(&mut self) {
        self.send(Command::Close);
    }

    /// Whether any work was left at the last call of [`Worker::messages`], or has been added since.
    pub fn is_busy(&self) -> bool {
        self.commands_done < self.commands_sent
    }

    /// Takes the messages that have arrived, without waiting for more.
    pub fn messages(&mut self) -> Vec<Message> {
        let mut messages = Vec::new();
        loop {
            let message = match self.messages.try_recv() {
                Ok(message) => message,
                // The thread outlives a panic in a job, but not one in `wake`.
                Err(TryRecvError::Disconnected) if self.is_busy() => {
                    let message = "the thread that runs the jobs has ended".to_owned();
                    messages.push(Message::Finished(Err(UploadError::Panic { message })));
                    Message::Done(self.commands_sent)
                }
                Err(_) => return messages,
            };
            if let Message::Done(count) = message {
                self.commands_done = count;
            }
            messages.push(message);
        }
    }

    fn send(&mut self, command: Command) {
        // If the thread has ended, `messages` says so.
        _ = self.commands.send(command);
        self.commands_sent += 1;
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.cancels.add();
        self.send(Command::Quit);
        if let Some(thread) = self.thread.take() {
            _ = thread.join();
        }
    }
}

/// The worker's thread: carries out the commands in `inbox` until it is told to quit.
fn serve(
    mut connection: Connection,
    cancels: &PendingCancels,
    inbox: &Receiver<Command>,
    report: &dyn Fn(Message),
) {
    let mut queue = VecDeque::new();
    let mut commands_done = 0;
    while let Some(command) = queue.pop_front().or_else(|| inbox.recv().ok()) {
        queue.extend(inbox.try_iter());
        match (&command, queue.front_mut()) {
            (
                Command::Run(Request { job: Job::Upload(skipped), .. }),
                Some(Command::Run(Request { job: Job::Upload(newer), .. })),
            ) => {
                newer.upload_mode = newer.upload_mode.max(skipped.upload_mode);
                newer.check = newer.check.max(skipped.check);
            }
            (Command::Run(_), _) if cancels.flag.is_cancelled() => {
                report(Message::Finished(Err(BusError::Cancelled.into())));
            }
            (Command::Run(request), _) => {
                let mut observe = |event| report(Message::Event(event));
                let result = catch_panic(|| connection.run(request, &mut observe));
                report(Message::Finished(result.flatten()));
            }
            (Command::Close, _) => {
                let result = catch_panic(|| connection.close());
                if let Err(error) = result {
                    report(Message::Finished(Err(error)));
                }
            }
            (Command::Cancel, _) => cancels.remove(),
            (Command::Quit, _) => return,
        }
        commands_done += 1;
        report(Message::Done(commands_done));
    }
}

/// Turns a panic in `work` into an error. A [`Connection`] stays usable, because it hands its bus
/// over to each job: the panic closes that bus, and the next job opens the bridge anew.
fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, UploadError> {
    panic::catch_unwind(AssertUnwindSafe(work))
        .map_err(|payload| UploadError::Panic { message: panic_message(&*payload).to_owned() })
}

fn panic_message(payload: &dyn Any) -> &str {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("no message")
}

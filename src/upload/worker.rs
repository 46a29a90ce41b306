//! The one thread that owns the port, so that drawing never waits for it.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};

use super::{Connection, Event, Job, Outcome, Request, UploadError};
use crate::bus::{BusError, Cancel};

#[derive(Debug)]
pub enum Message {
    Event(Event),
    Finished(Result<Outcome, UploadError>),
    /// Everything that was asked for, up to and including this many orders, is done or dropped.
    Done(usize),
}

enum Order {
    Run(Request),
    /// Drops every order before it.
    Cancel,
    Close,
    Quit,
}

pub struct Worker {
    orders: Sender<Order>,
    messages: Receiver<Message>,
    cancel: Cancel,
    given: usize,
    done: usize,
    thread: Option<JoinHandle<()>>,
}

impl Worker {
    /// `wake` is called from the worker's thread with each message.
    pub fn spawn(wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        let cancel = Cancel::default();
        Self::with_connection(Connection::new(cancel.clone()), cancel, wake)
    }

    pub(super) fn with_connection(
        connection: Connection,
        cancel: Cancel,
        wake: Arc<dyn Fn() + Send + Sync>,
    ) -> Self {
        let ((orders, inbox), (outbox, messages)) = (mpsc::channel(), mpsc::channel());
        let tell = move |message| {
            // Nobody listens once the program is closing.
            _ = outbox.send(message);
            wake();
        };
        let flag = cancel.clone();
        let thread = Some(thread::spawn(move || serve(connection, &flag, &inbox, &tell)));
        Self { orders, messages, cancel, given: 0, done: 0, thread }
    }

    fn give(&mut self, order: Order) {
        self.given += usize::from(self.orders.send(order).is_ok());
    }

    /// Of uploads that pile up, only the newest is sent.
    pub fn request(&mut self, request: Request) {
        self.give(Order::Run(request));
    }

    pub fn cancel(&mut self) {
        self.cancel.cancel();
        self.give(Order::Cancel);
    }

    /// Lets go of the port once the jobs before it are done.
    pub fn close(&mut self) {
        self.give(Order::Close);
    }

    /// As of the last call of [`Worker::messages`].
    pub fn is_busy(&self) -> bool {
        self.done < self.given
    }

    pub fn messages(&mut self) -> Vec<Message> {
        let note = |message: &Message| {
            if let Message::Done(orders) = *message {
                self.done = orders;
            }
        };
        self.messages.try_iter().inspect(note).collect()
    }
}

/// Waits for the thread, which leaves the bus idle and the bridge as it found it.
impl Drop for Worker {
    fn drop(&mut self) {
        self.cancel.cancel();
        self.give(Order::Quit);
        _ = self.thread.take().map(JoinHandle::join);
    }
}

fn serve(
    mut connection: Connection,
    cancel: &Cancel,
    inbox: &Receiver<Order>,
    tell: &dyn Fn(Message),
) {
    let mut queue = VecDeque::new();
    let mut taken = 0;
    while let Some(mut order) = queue.pop_front().or_else(|| inbox.recv().ok()) {
        queue.extend(inbox.try_iter());
        taken += 1;
        match (&mut order, queue.front_mut()) {
            (
                Order::Run(Request { job: Job::Upload(old), .. }),
                Some(Order::Run(Request { job: Job::Upload(new), .. })),
            ) => {
                new.upload_mode = new.upload_mode.max(old.upload_mode);
            }
            (Order::Run(_), _) if cancel.is_cancelled() => {
                tell(Message::Finished(Err(BusError::Cancelled.into())));
            }
            (Order::Run(request), _) => {
                tell(Message::Finished(
                    connection.run(request, &mut |event| tell(Message::Event(event))),
                ));
            }
            (Order::Cancel, _) => cancel.reset(),
            (Order::Close, _) => connection.close(),
            (Order::Quit, _) => return,
        }
        tell(Message::Done(taken));
    }
}

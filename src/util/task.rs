//! Work on another thread.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

/// Called from a task's thread once its result is ready, so that the owner need not keep asking.
pub type Wake = Arc<dyn Fn() + Send + Sync>;

/// The error of a task whose work panicked. It holds the panic's message.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("Work in the background stopped because of a bug in osd-designer: {0}")]
pub struct Panicked(String);

/// Work that runs on a thread of its own and gives one result. The default task is idle, and so is
/// one whose result has been taken.
///
/// Dropping a task cancels it without waiting. Work that never looks at its [`Cancellation`] runs
/// to its end, and its result is thrown away.
pub struct Task<T>(Option<Running<T>>);

struct Running<T> {
    result: Receiver<Result<T, Panicked>>,
    /// Nothing is ever sent: dropping this end is what cancels the work.
    keep_going: Sender<()>,
}

/// How a task's work learns that it has been cancelled.
pub struct Cancellation(Receiver<()>);

impl Cancellation {
    /// Sleeps for `duration`, or until the task is cancelled, and returns whether it is cancelled.
    pub fn wait(&self, duration: Duration) -> bool {
        self.0.recv_timeout(duration) == Err(RecvTimeoutError::Disconnected)
    }
}

impl<T> Default for Task<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T: Send + 'static> Task<T> {
    pub fn spawn(wake: Wake, work: impl FnOnce(&Cancellation) -> T + Send + 'static) -> Self {
        let (result_sender, result) = mpsc::channel();
        let (keep_going, cancellation) = mpsc::channel();
        thread::spawn(move || {
            let outcome =
                panic::catch_unwind(AssertUnwindSafe(|| work(&Cancellation(cancellation))));
            let sent = result_sender.send(outcome.map_err(|payload| Panicked::new(&*payload)));
            if sent.is_ok() {
                wake();
            }
        });
        Self(Some(Running { result, keep_going }))
    }
}

impl<T> Task<T> {
    /// Whether there is a result still to be taken.
    pub fn is_running(&self) -> bool {
        self.0.is_some()
    }

    /// Takes the result if it is ready. This never blocks.
    pub fn poll(&mut self) -> Option<Result<T, Panicked>> {
        let result = self.0.as_ref()?.result.try_recv().ok()?;
        self.0 = None;
        Some(result)
    }

    /// Cancels the work, and waits until it has ended. An idle task gives `None`.
    pub fn cancel_and_wait(&mut self) -> Option<Result<T, Panicked>> {
        let Running { result, keep_going } = self.0.take()?;
        drop(keep_going);
        result.recv().ok()
    }
}

impl Panicked {
    fn new(payload: &(dyn Any + Send)) -> Self {
        let literal = payload.downcast_ref::<&str>().copied();
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        Self(literal.or(formatted).unwrap_or("the cause is unknown").into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const AGES: Duration = Duration::from_secs(3600);

    /// The result of `work`, polled once the task has woken its owner.
    fn result_of(work: fn() -> u8) -> Option<Result<u8, Panicked>> {
        let (wake, woken) = mpsc::channel();
        let mut task = Task::spawn(Arc::new(move || _ = wake.send(())), move |_| work());
        woken.recv().unwrap();
        let result = task.poll();
        assert!(!task.is_running() && task.poll().is_none());
        result
    }

    #[test]
    fn a_task_wakes_its_owner_and_gives_its_result_once() {
        assert_eq!(result_of(|| 7), Some(Ok(7)));
    }

    #[test]
    fn a_panic_becomes_an_error_with_its_message() {
        assert_eq!(result_of(|| panic!("plain")), Some(Err(Panicked("plain".into()))));
        let formatted = || panic!("code {}", std::hint::black_box(3));
        assert_eq!(result_of(formatted), Some(Err(Panicked("code 3".into()))));
    }

    #[test]
    fn cancelling_or_dropping_a_task_ends_its_sleep() {
        let mut task = Task::spawn(Arc::new(|| ()), |cancellation| cancellation.wait(AGES));
        assert_eq!(task.poll(), None);
        assert_eq!(task.cancel_and_wait(), Some(Ok(true)));

        let (report, is_cancelled) = mpsc::channel();
        drop(Task::spawn(Arc::new(|| ()), move |cancellation| {
            report.send(cancellation.wait(AGES))
        }));
        assert_eq!(is_cancelled.recv(), Ok(true));
    }
}

//! The newest result of work that is done again and again.

use super::notices::Notices;
use crate::util::task::{Task, Wake};

/// A value that a [`Task`] works out. The old value stays until the new one is ready.
pub struct Latest<T> {
    /// `None` before the first result, and after a task that panicked.
    pub value: Option<T>,
    task: Task<T>,
}

impl<T> Default for Latest<T> {
    fn default() -> Self {
        Self { value: None, task: Task::default() }
    }
}

impl<T: Send + 'static> Latest<T> {
    /// Starts to work out a new value, and cancels any work that is under way.
    pub fn start(&mut self, wake: Wake, work: impl FnOnce() -> T + Send + 'static) {
        self.task = Task::spawn(wake, |_| work());
    }

    pub fn is_busy(&self) -> bool {
        self.task.is_running()
    }

    /// Takes a finished task's result, and returns whether there was one. A panic becomes a notice.
    pub fn poll(&mut self, notices: &mut Notices) -> bool {
        let Some(result) = self.task.poll() else { return false };
        self.value = notices.report(result);
        true
    }
}

//! The same work for many things, shared among the processors.

use std::panic::resume_unwind;
use std::thread;

const MOST_THREADS: usize = 8;

/// What `work` gives for each index below `count`, in order.
pub fn for_each_index<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    let share = count.div_ceil(threads).max(1);
    let work_from = |first: usize| (first..count.min(first + share)).map(&work).collect::<Vec<_>>();
    thread::scope(|scope| {
        let start = |first| scope.spawn(move || work_from(first));
        let others: Vec<_> = (share..count).step_by(share).map(start).collect();
        let mut results = work_from(0);
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        results
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_index_is_worked_once_and_the_results_keep_their_order() {
        for count in 0..20 {
            assert_eq!(for_each_index(count, |index| index), Vec::from_iter(0..count));
        }
    }
}

//! Stopping the other threads of a job when one of them panics.
//!
//! rayon passes a panic on only once every piece has finished, which for 20! permutations is never.

use std::{
    any::Any,
    boxed::Box,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
    },
    thread,
};

/// What a thread unwinds with when the panic that matters is elsewhere.
const FOLLOWER: &str = "another thread of this parallel job panicked";

/// Enough that a job which is merely winding down stays below it.
const MAX_LATE_SPLITS: usize = 1 << 14;

/// Shared by the threads of one job.
#[derive(Default)]
pub(crate) struct Halt {
    is_set: AtomicBool,
    late_splits: AtomicUsize,
    first_panic: Mutex<Option<Box<dyn Any + Send>>>,
}

impl Halt {
    /// Runs a job. If it panics, the caller gets the panic that was [`kept`](Self::keep_panic), if any.
    pub(crate) fn scope<R>(job: impl FnOnce(&Self) -> R) -> R {
        let halt = Self::default();
        catch_unwind(AssertUnwindSafe(|| job(&halt))).unwrap_or_else(|panic| {
            resume_unwind(
                halt.first_panic.into_inner().unwrap_or_else(PoisonError::into_inner).unwrap_or(panic),
            )
        })
    }

    /// Runs a user's code. Its panic halts the job, and is kept for the caller of [`scope`](Self::scope).
    pub(crate) fn keep_panic<R>(&self, work: impl FnOnce() -> R) -> R {
        catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
            self.first_panic.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(panic);
            self.is_set.store(true, Relaxed);
            resume_unwind(Box::new(FOLLOWER))
        })
    }

    #[inline]
    pub(crate) fn is_set(&self) -> bool {
        self.is_set.load(Relaxed)
    }

    /// Unwinds if a halted job goes on being split. Idle threads steal the emptied pieces from one
    /// another, and rayon splits whatever is stolen, so that need never end by itself.
    pub(crate) fn before_split(&self) {
        if self.is_set() && self.late_splits.fetch_add(1, Relaxed) > MAX_LATE_SPLITS {
            resume_unwind(Box::new(FOLLOWER));
        }
    }

    /// Halts the job if this thread starts to panic while it holds the result. For user code that the
    /// job does not call itself.
    pub(crate) fn watch(&self) -> Watch<'_> {
        Watch { halt: self, was_panicking: thread::panicking() }
    }
}

pub(crate) struct Watch<'a> {
    pub(crate) halt: &'a Halt,
    /// A destructor may run a job during a panic that is none of the job's.
    was_panicking: bool,
}

impl Drop for Watch<'_> {
    fn drop(&mut self) {
        if thread::panicking() && !self.was_panicking {
            self.halt.is_set.store(true, Relaxed);
        }
    }
}

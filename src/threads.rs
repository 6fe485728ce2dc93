//! Stopping the other threads of a job when one of them panics.
//!
//! rayon passes a panic on only once every piece has finished, which for 20! permutations is never. So
//! the other threads unwind too, and the panic that started it is kept aside for the caller.

use std::{
    any::Any,
    boxed::Box,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    sync::{Mutex, MutexGuard, OnceLock, PoisonError},
    thread,
    time::{Duration, Instant},
};

type Panic = Box<dyn Any + Send>;

/// What a thread unwinds with when the panic that matters is elsewhere.
const FOLLOWER: &str = "another thread of this parallel job panicked";

/// A panic that could not be kept may be overtaken by a follower's, so a short job is left to end by itself.
const GRACE: Duration = Duration::from_millis(100);

/// Shared by the threads of one job.
#[derive(Default)]
pub(crate) struct Halt {
    since: OnceLock<Instant>,
    kept: Mutex<Option<Panic>>,
}

impl Halt {
    /// Runs a job. If it panics, the caller gets the panic that was kept, if any.
    pub(crate) fn scope<R>(job: impl FnOnce(&Self) -> R) -> R {
        let halt = Self::default();
        catch_unwind(AssertUnwindSafe(|| job(&halt))).unwrap_or_else(|panic| {
            let kept = halt.kept().take();
            resume_unwind(kept.unwrap_or(panic))
        })
    }

    /// Runs a user's code. Its panic halts the job, and is kept for the caller of [`scope`](Self::scope).
    pub(crate) fn keep_panic<R>(&self, work: impl FnOnce() -> R) -> R {
        catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
            if panic.downcast_ref() != Some(&FOLLOWER) {
                self.kept().get_or_insert(panic);
            }
            self.since.get_or_init(Instant::now);
            resume_unwind(Box::new(FOLLOWER))
        })
    }

    /// Halts the job if this thread starts to panic while it holds the result. That is for the user's
    /// code behind adaptors such as `enumerate`, which the job does not call itself.
    pub(crate) fn watch(&self) -> Watch<'_> {
        Watch { halt: self, was_panicking: thread::panicking() }
    }

    /// Unwinds if the job has been halted.
    #[inline]
    pub(crate) fn check(&self) {
        if let Some(&since) = self.since.get() {
            self.follow(since);
        }
    }

    #[cold]
    fn follow(&self, since: Instant) {
        if self.kept().is_some() || since.elapsed() > GRACE {
            resume_unwind(Box::new(FOLLOWER));
        }
    }

    fn kept(&self) -> MutexGuard<'_, Option<Panic>> {
        self.kept.lock().unwrap_or_else(PoisonError::into_inner)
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
            self.halt.since.get_or_init(Instant::now);
        }
    }
}

//! Stopping the other threads of a job when one of them panics.
//!
//! rayon passes a panic on only once every piece has finished, which for 20! permutations is never. Where the
//! job calls the user's code itself, it keeps that panic aside for the caller, and the other threads unwind too.
//!
//! Behind an adaptor such as `enumerate`, the panic goes straight to rayon. Of two panics rayon keeps the earlier
//! piece's, so a second one could replace the user's. There the other threads end their pieces early instead.

use std::{
    any::Any,
    boxed::Box,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    sync::{
        Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
};

type Panic = Box<dyn Any + Send>;

/// What a thread unwinds with when the panic that matters is elsewhere.
const FOLLOWER: &str = "another thread of this parallel job panicked";

/// Shared by the threads of one job.
#[derive(Default)]
pub(crate) struct Halt {
    has_failed: AtomicBool,
    kept: Mutex<Option<Panic>>,
}

impl Halt {
    /// Runs a job. If it panics, the caller gets the panic that was kept, if any.
    pub(crate) fn scope<R>(job: impl FnOnce(&Self) -> R) -> R {
        let halt = Self::default();
        let outcome = catch_unwind(AssertUnwindSafe(|| job(&halt)));
        let kept = halt.kept().take();
        match (outcome, kept) {
            (_, Some(panic)) | (Err(panic), None) => resume_unwind(panic),
            // A consumer has caught the panic. Some items were left out, so there is no result to give.
            (Ok(_), None) if halt.has_failed.load(Relaxed) => resume_unwind(Box::new(FOLLOWER)),
            (Ok(result), None) => result,
        }
    }

    /// Runs a user's code. Its panic halts the job, and is kept for the caller of [`scope`](Self::scope).
    pub(crate) fn keep_panic<R>(&self, work: impl FnOnce() -> R) -> R {
        catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
            if panic.downcast_ref() != Some(&FOLLOWER) {
                self.kept().get_or_insert(panic);
            }
            self.has_failed.store(true, Relaxed);
            resume_unwind(Box::new(FOLLOWER))
        })
    }

    /// Halts the job if this thread starts to panic while it holds the result.
    pub(crate) fn watch(&self) -> Watch<'_> {
        Watch { halt: self, was_panicking: thread::panicking() }
    }

    /// Unwinds if a panic has been kept. Otherwise, says whether one is on its way to rayon.
    #[inline]
    pub(crate) fn check(&self) -> bool {
        self.has_failed.load(Relaxed) && self.follow()
    }

    #[cold]
    fn follow(&self) -> bool {
        if self.kept().is_some() {
            resume_unwind(Box::new(FOLLOWER));
        }
        true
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
            self.halt.has_failed.store(true, Relaxed);
        }
    }
}

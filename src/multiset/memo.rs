//! What a listing remembers: its total, and the table that it jumps by.
//!
//! `size_hint` takes `&self` and is called often, and listings are `Sync`. So the total is atomic. Its words are
//! 32 bits, which every target has. Threads that race to write it all write the same.

use core::sync::atomic::{
    AtomicU8, AtomicU32,
    Ordering::{Acquire, Relaxed, Release},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Total {
    Unknown,
    /// It cannot be counted briefly.
    Slow,
    /// `None` is past `u128`.
    Counted(Option<u128>),
}

const UNKNOWN: u8 = 0;
const SLOW: u8 = 1;
const PAST_U128: u8 = 2;
const IN_WORDS: u8 = 3;

#[derive(Debug)]
pub(super) struct Memo {
    state: AtomicU8,
    words: [AtomicU32; 4],
}

impl Memo {
    pub(super) const fn unknown() -> Self {
        Self { state: AtomicU8::new(UNKNOWN), words: [const { AtomicU32::new(0) }; 4] }
    }

    #[inline]
    pub(super) fn get(&self) -> Total {
        match self.state.load(Acquire) {
            UNKNOWN => Total::Unknown,
            SLOW => Total::Slow,
            PAST_U128 => Total::Counted(None),
            _ => {
                let [a, b, c, d] = &self.words;
                let low = a.load(Relaxed) as u64 | (b.load(Relaxed) as u64) << 32;
                let high = c.load(Relaxed) as u64 | (d.load(Relaxed) as u64) << 32;
                Total::Counted(Some((high as u128) << 64 | low as u128))
            }
        }
    }

    pub(super) fn set(&self, total: Total) {
        let state = match total {
            Total::Unknown => UNKNOWN,
            Total::Slow => SLOW,
            Total::Counted(None) => PAST_U128,
            Total::Counted(Some(total)) => {
                for (number, word) in self.words.iter().enumerate() {
                    word.store((total >> (32 * number)) as u32, Relaxed);
                }
                IN_WORDS
            }
        };
        self.state.store(state, Release);
    }
}

impl Clone for Memo {
    #[inline]
    fn clone(&self) -> Self {
        let copy = Self::unknown();
        copy.set(self.get());
        copy
    }
}

#[cfg(feature = "std")]
pub(super) use with_std::Tables;
#[cfg(not(feature = "std"))]
pub(super) use without_std::Tables;

#[cfg(feature = "std")]
mod with_std {
    use alloc::sync::Arc;
    use core::{any::Any, panic::AssertUnwindSafe};
    use std::sync::OnceLock;

    use crate::{
        error::Error,
        multiset::tally::{MAX_TABLE_STEPS, Tally},
    };

    /// A `Result` of some table. With the error outside, every listing would be twice as large, and slower to start.
    type Built = Arc<dyn Any + Send + Sync>;

    /// One table of `u128`s, and one of big numbers. A clone shares those that have been built.
    #[derive(Debug)]
    pub(in crate::multiset) struct Tables(AssertUnwindSafe<[OnceLock<Built>; 2]>);

    impl Tables {
        pub(in crate::multiset) const fn none() -> Self {
            Self(AssertUnwindSafe([OnceLock::new(), OnceLock::new()]))
        }

        /// The table for numbers like `C`.
        #[inline(always)]
        pub(in crate::multiset) fn get<C: Tally, T: Any + Send + Sync>(
            &self,
            build: impl FnOnce() -> Result<T, Error>,
        ) -> Result<&T, Error> {
            let slot = &self.0[usize::from(C::CAPPED)];
            let built = match slot.get() {
                Some(built) => built,
                None => build_in::<C, T>(slot, build)?,
            };
            match built.downcast_ref::<Result<T, Error>>().expect("a listing has one type of table") {
                Ok(table) => Ok(table),
                Err(error) => Err(*error),
            }
        }
    }

    /// A refusal is kept too, unless another try might succeed.
    #[inline(never)]
    fn build_in<C: Tally, T: Any + Send + Sync>(
        slot: &OnceLock<Built>,
        build: impl FnOnce() -> Result<T, Error>,
    ) -> Result<&Built, Error> {
        match build() {
            Err(error) if C::MAX_STEPS < MAX_TABLE_STEPS || matches!(error, Error::OutOfMemory { .. }) => {
                Err(error)
            }
            built => Ok(slot.get_or_init(|| Arc::new(built))),
        }
    }

    impl Clone for Tables {
        #[inline]
        fn clone(&self) -> Self {
            Self(AssertUnwindSafe(self.0.0.clone()))
        }
    }
}

/// With no lock to guard it, a table is built for each jump.
#[cfg(not(feature = "std"))]
mod without_std {
    use alloc::boxed::Box;

    use crate::error::Error;

    #[derive(Clone, Debug)]
    pub(in crate::multiset) struct Tables;

    impl Tables {
        pub(in crate::multiset) const fn none() -> Self {
            Self
        }

        pub(in crate::multiset) fn get<C, T>(
            &self,
            build: impl FnOnce() -> Result<T, Error>,
        ) -> Result<Box<T>, Error> {
            build().map(Box::new)
        }
    }
}

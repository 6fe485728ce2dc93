//! A listing's total, remembered.
//!
//! `size_hint` takes `&self` and is called often, and listings are `Sync`. So the memory is atomic. Its words are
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

    pub(super) fn get(&self) -> Total {
        match self.state.load(Acquire) {
            UNKNOWN => Total::Unknown,
            SLOW => Total::Slow,
            PAST_U128 => Total::Counted(None),
            _ => Total::Counted(Some(
                self.words.iter().rfold(0, |high, word| high << 32 | u128::from(word.load(Relaxed))),
            )),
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
    fn clone(&self) -> Self {
        let copy = Self::unknown();
        copy.set(self.get());
        copy
    }
}

//! Literals that are checked while compiling.

use super::Indices;
use crate::rank::{MAX_RANK, Size, first_bytes};

/// An [`Indices`] from its index list, checked at compile time and usable in a `const`.
///
/// ```
/// use permtype::{IndicesOf, indices};
///
/// const P: IndicesOf<3> = indices![2, 0, 1];
/// assert_eq!(P.as_slice(), [2, 0, 1]);
/// ```
#[macro_export]
macro_rules! indices {
    ($($entry:expr),* $(,)?) => {{
        // Named constants are evaluated by `cargo check`; inline `const` blocks are not.
        const __PERMTYPE_LIST: &[usize] = &[$($entry),*];
        const __PERMTYPE_INDICES: $crate::IndicesOf<{ __PERMTYPE_LIST.len() }> =
            $crate::__private::indices_literal(__PERMTYPE_LIST);
        __PERMTYPE_INDICES
    }};
}

/// The body of [`indices!`].
///
/// # Panics
/// Unless `list` is a permutation of rank `N`, and so stops the build.
#[track_caller]
#[must_use]
pub const fn indices_literal<N: Size>(list: &[usize]) -> Indices<N> {
    assert!(list.len() == N::USIZE, "the list's length is not the rank");
    let mut entries = [0; MAX_RANK];
    let (mut seen, mut position) = (0u64, 0);
    while position < list.len() {
        let entry = list[position];
        if entry >= N::USIZE {
            refuse(entry, position, " is out of range: entries count from 0");
        } else if seen >> entry & 1 == 1 {
            refuse(entry, position, " is a duplicate");
        }
        seen |= 1 << entry;
        entries[position] = entry as u8;
        position += 1;
    }
    Indices::from_valid(first_bytes(&entries))
}

#[track_caller]
const fn refuse(value: usize, position: usize, problem: &str) -> ! {
    let mut message = Message { bytes: [0; 128], len: 0 };
    message.push(b"not a permutation: entry ");
    message.push_number(value);
    message.push(b" at position ");
    message.push_number(position);
    message.push(problem.as_bytes());
    match core::str::from_utf8(message.bytes.split_at(message.len).0) {
        Ok(text) => panic!("{}", text),
        Err(_) => unreachable!(),
    }
}

/// Constants cannot use `format_args!`, so the message is put together by hand.
struct Message {
    bytes: [u8; 128],
    len: usize,
}

impl Message {
    const fn push(&mut self, text: &[u8]) {
        self.bytes.split_at_mut(self.len).1.split_at_mut(text.len()).0.copy_from_slice(text);
        self.len += text.len();
    }

    const fn push_number(&mut self, number: usize) {
        if number >= 10 {
            self.push_number(number / 10);
        }
        self.push(&[b'0' + (number % 10) as u8]);
    }
}

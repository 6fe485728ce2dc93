//! Short orders, such as the six of three items or the 21 ways to take five cards of seven.
//!
//! A program goes through one of those many times over, and starting a walk would take longer than the rest. So all the
//! members stand in a constant table, and the iterator is a range of its rows.

use generic_array::GenericArray;

use super::Ordered;
use crate::{
    rank::{Size, bytes_of_mut},
    unrolled::unrolled,
};

pub(crate) const MAX_ROWS: usize = 128;

/// Each row starts with the bytes of a member.
pub(crate) type Rows = [[u8; 8]; MAX_ROWS];

/// The number of members if the order is short, and otherwise 0.
pub(crate) const fn short_len<T: Ordered>() -> usize {
    match T::COUNT.to_u128() {
        Some(count) if count <= MAX_ROWS as u128 && size_of::<T>() <= 8 => count as usize,
        _ => 0,
    }
}

/// Overwrites a member's bytes. Copied as one piece they would be an integer, and have to be taken apart again.
#[inline(always)]
pub(crate) fn read_row<N: Size>(row: &[u8; 8], member: &mut GenericArray<u8, N>) {
    let bytes = bytes_of_mut(member);
    unrolled!(for place in [0, 1, 2, 3, 4, 5, 6, 7], below N::USIZE => {
        bytes[place] = row[place];
    });
}

/// The [`Rows`] of a form, by steps from its first bytes. They are blank unless its order is short.
macro_rules! short_rows {
    ($form:ty, from $first:expr, by |$bytes:ident| $step:expr) => {{
        let (mut rows, mut index): ($crate::order::Rows, _) = ([[0; _]; _], 0);
        let mut row = *$first.first_chunk().unwrap();
        while index < $crate::order::short_len::<$form>() {
            rows[index] = row;
            let $bytes = row.split_at_mut(size_of::<$form>()).0;
            $step;
            index += 1;
        }
        rows
    }};
}

pub(crate) use short_rows;

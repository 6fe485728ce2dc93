//! The `perm!` literal.

use crate::{
    indices::Indices,
    list::lehmer,
    rank::{MAX_RANK, Size},
};

/// A [`Perm`](crate::Perm) from its index list, checked at compile time and usable in a `const`.
///
/// ```
/// use permtype::{PermOf, perm};
///
/// const P: PermOf<4> = perm![2, 0, 3, 1];
/// assert_eq!(P.to_string(), "[2, 0, 3, 1]");
/// ```
///
/// A duplicate or an entry out of range fails `cargo check`:
///
/// ```compile_fail,E0080
/// let p = permtype::perm![0, 0, 1];
/// ```
#[macro_export]
macro_rules! perm {
    ($($entry:expr),* $(,)?) => {{
        const __PERMTYPE_LIST: &[usize] = &[$($entry),*];
        type __PermtypeRank = $crate::typenum::U<{ __PERMTYPE_LIST.len() }>;
        struct __PermtypeLiteral;
        impl $crate::__private::ConstPositions for __PermtypeLiteral {
            const POSITIONS: &'static [u8] = __PERMTYPE_POSITIONS.split_at(__PERMTYPE_LIST.len()).0;
        }
        const __PERMTYPE_POSITIONS: &[u8] =
            &$crate::__private::chain_positions::<__PermtypeRank>($crate::__private::indices_literal(__PERMTYPE_LIST));
        $crate::Perm::<__PermtypeRank>::from_chain($crate::__private::ConstChain::<__PermtypeLiteral>::VALUE)
    }};
}

/// The positions of the chain for `list`, outermost first and padded with zeros.
#[must_use]
pub const fn chain_positions<N: Size>(list: Indices<N>) -> [u8; MAX_RANK] {
    let mut inverse = [0; MAX_RANK];
    let mut position = 0;
    while position < N::USIZE {
        inverse[list.as_slice()[position] as usize] = position as u8;
        position += 1;
    }
    lehmer::encode(inverse.split_at_mut(N::USIZE).0, N::USIZE);
    inverse
}

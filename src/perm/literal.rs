//! The `perm!` literal.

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
        const __PERMTYPE_PERM: $crate::PermOf<{ __PERMTYPE_LIST.len() }> =
            $crate::__private::indices_literal(__PERMTYPE_LIST).const_to_perm();
        __PERMTYPE_PERM
    }};
}

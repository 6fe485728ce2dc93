//! From a size known at run time to code that is generic over [`Size`](crate::Size).

use crate::{error::Error, rank::MAX_RANK};

/// Runs an expression with a name bound to a size that is known only at run time.
///
/// `with_size!(n, N => expression)` gives `Ok` of the expression's value, or
/// [`Error::UnsupportedSize`] if `n` is above 64. The expression is compiled once per size, so make
/// it a call to a generic function.
///
/// `with_size!(n, N <= 12 => expression)` lowers the limit, and generates no code for the sizes above it.
/// If the limit is a literal, those sizes are not type-checked either, so the function may ask for a
/// bound such as [`FitsU128`](crate::bounds::FitsU128). Any other constant has all 65 sizes checked.
///
/// `N` is a typenum natural, for a function over [`Size`](crate::Size). With `const N` it is a `usize` constant,
/// for a function over a const generic.
///
/// ```
/// use permtype::{Indices, Size, with_size};
///
/// fn reversed<N: Size>() -> String {
///     Indices::<N>::reversal().to_string()
/// }
///
/// let n: usize = "3".parse().unwrap();
/// assert_eq!(with_size!(n, N => reversed::<N>())?, "[2, 1, 0]");
/// assert!(with_size!(65, N => reversed::<N>()).is_err());
/// assert!(with_size!(n, N <= 2 => reversed::<N>()).is_err());
///
/// assert_eq!(with_size!(n, N <= 34 => Indices::<N>::reversal().lex_index())?, 5);
/// assert_eq!(with_size!(n, const N <= 8 => size_of::<[u16; N]>())?, 6);
/// # Ok::<(), permtype::Error>(())
/// ```
#[macro_export]
macro_rules! with_size {
    ($size:expr, const $name:ident => $body:expr $(,)?) => {
        $crate::with_size!($size, const $name <= $crate::MAX_RANK => $body)
    };
    ($size:expr, const $name:ident <= $max:literal => $body:expr $(,)?) => {
        $crate::__match_size!($size, const $name, $max, $max, $body)
    };
    ($size:expr, const $name:ident <= $max:expr => $body:expr $(,)?) => {
        $crate::__match_size!($size, const $name, $max, $crate::MAX_RANK, $body)
    };
    ($size:expr, $name:ident => $body:expr $(,)?) => {
        $crate::with_size!($size, $name <= $crate::MAX_RANK => $body)
    };
    ($size:expr, $name:ident <= $max:literal => $body:expr $(,)?) => {
        $crate::__match_size!($size, type $name, $max, $max, $body)
    };
    // This limit may depend on a generic parameter, which a type alias could not name.
    ($size:expr, $name:ident <= $max:expr => $body:expr $(,)?) => {
        $crate::__match_size!($size, type $name, $max, $crate::MAX_RANK, $body)
    };
}

/// Sizes above `$max` never match, and the arms for sizes above `$checked` name that size instead.
#[doc(hidden)]
#[macro_export]
macro_rules! __match_size {
    (@define type $name:ident = $rank:expr) => { type $name = $crate::typenum::U<{ $rank }>; };
    (@define const $name:ident = $rank:expr) => { const $name: usize = $rank; };
    ($size:expr, $kind:tt $name:ident, $max:expr, $checked:expr, $body:expr) => {
        $crate::__match_size!($size, $kind $name, $max, $checked, $body;
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32
            33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64)
    };
    ($size:expr, $kind:tt $name:ident, $max:expr, $checked:expr, $body:expr; $($rank:literal)*) => {{
        let size: usize = $size;
        match size {
            $($rank if const { ::core::primitive::usize::checked_sub($max, $rank).is_some() } => {
                $crate::__match_size!(@define $kind $name = $crate::__private::lesser($rank, $checked));
                ::core::result::Result::Ok($body)
            })*
            _ => ::core::result::Result::Err($crate::__private::unsupported_size(size, $max)),
        }
    }};
}

/// `min` for constants.
#[must_use]
pub const fn lesser(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}

/// The error of [`with_size!`].
#[must_use]
pub fn unsupported_size(size: usize, max: usize) -> Error {
    Error::UnsupportedSize { size, max: max.min(MAX_RANK) }
}

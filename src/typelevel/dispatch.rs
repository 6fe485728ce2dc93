//! From a permutation known at run time to code that is generic over [`StaticPerm`](super::StaticPerm).
//!
//! Both macros write their expression out once for each index, beside an alias for the type at that index.

#[cfg(feature = "alloc")]
use crate::{dyn_perm::DynPerm, error::Error};
use crate::{indices::Indices, perm::Perm, rank::FitsU128};

/// Runs the expression that was compiled for a permutation known only at run time.
///
/// In `with_perm_type!(p, P: 4 => expression)`, `p` is a [`Perm`] or an [`Indices`] of rank 4, and in the expression
/// `P` is that permutation as a type. The rank is a constant up to 5. The expression is compiled for every permutation
/// of the rank, so make it a call to a generic function, which may ask for any bound that they all meet.
///
/// Given a `DynPerm`, the macro gives a `Result`, which is an error if the length is not the rank.
///
/// ```
/// use permtype::{IndicesOf, typelevel::{Inverse, StaticPerm, ops::Invert}, with_perm_type};
///
/// fn undone<P: Invert>() -> String {
///     Inverse::<P>::VALUE.to_string()
/// }
///
/// let p: IndicesOf<3> = "1 2 0".parse()?;
/// assert_eq!(with_perm_type!(p, P: 3 => undone::<P>()), "[2, 0, 1]");
/// assert_eq!(with_perm_type!(p, P: 3 => P::apply(['a', 'b', 'c'])), ['b', 'c', 'a']);
/// # Ok::<(), permtype::Error>(())
/// ```
#[macro_export]
macro_rules! with_perm_type {
    ($p:expr, $name:ident : $rank:tt => $body:expr $(,)?) => {
        $crate::__perm_indices!($rank, then: __match_perm_type!($p, $name, $body))
    };
    ($p:expr, $name:ident : $rank:expr => $body:expr $(,)?) => {
        $crate::__perm_indices!($rank, then: __match_perm_type!($p, $name, $body))
    };
}

/// Runs an expression for each permutation of a rank up to 5, as a type, in insertion order.
///
/// The expression may ask for any bound that they all meet.
///
/// ```
/// use permtype::{PermOf, for_each_perm_type, typelevel::StaticPerm};
///
/// let mut seen = Vec::new();
/// for_each_perm_type!(P: 3 => seen.push(P::VALUE));
/// assert!(seen.into_iter().eq(PermOf::<3>::all()));
/// ```
#[macro_export]
macro_rules! for_each_perm_type {
    ($name:ident : $rank:tt => $body:expr $(,)?) => {
        $crate::__perm_indices!($rank, then: __each_perm_type!($name, $body))
    };
    ($name:ident : $rank:expr => $body:expr $(,)?) => {
        $crate::__perm_indices!($rank, then: __each_perm_type!($name, $body))
    };
}

/// Calls a macro with the given arguments, a rank, and that rank's indices.
///
/// A macro cannot evaluate a rank that is not a plain digit. It then gives all the indices of rank 5, and the code for
/// those that are past the end never runs.
#[doc(hidden)]
#[macro_export]
macro_rules! __perm_indices {
    (1, then: $then:ident!($($given:tt)*)) => { $crate::$then!($($given)*, 1; 0) };
    (2, then: $then:ident!($($given:tt)*)) => { $crate::$then!($($given)*, 2; 0 1) };
    (3, then: $then:ident!($($given:tt)*)) => { $crate::$then!($($given)*, 3; 0 1 2 3 4 5) };
    (4, then: $then:ident!($($given:tt)*)) => {
        $crate::$then!($($given)*, 4; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)
    };
    ($rank:expr, then: $then:ident!($($given:tt)*)) => {
        $crate::$then!($($given)*, $rank;
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23
            24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47
            48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71
            72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95
            96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119)
    };
}

/// Names the permutation at an index, or the last one if the index is past the end.
#[doc(hidden)]
#[macro_export]
macro_rules! __name_perm_type {
    ($name:ident, $index:literal) => {
        #[allow(dead_code)]
        type $name = $crate::typelevel::Nth<
            $crate::typenum::U<{ __PERMTYPE_RANK.rank }>,
            $crate::typenum::U<{ $crate::__private::lesser($index, __PERMTYPE_RANK.last_index) }>,
        >;
    };
}

/// The `match` of `with_perm_type!`, with an arm for each index.
#[doc(hidden)]
#[macro_export]
macro_rules! __match_perm_type {
    ($p:expr, $name:ident, $body:expr, $rank:expr; $($index:literal)*) => {{
        const __PERMTYPE_RANK: $crate::__private::ListedRank = $crate::__private::ListedRank::new($rank);
        let (index, wrap) = $crate::__private::NamesType::<$crate::typenum::U<{ __PERMTYPE_RANK.rank }>>::choose(&$p);
        $crate::__private::Wrap::wrap(wrap, match index {
            $($index if const { $index <= __PERMTYPE_RANK.last_index } => {
                $crate::__name_perm_type!($name, $index);
                ::core::option::Option::Some($body)
            })*
            _ => ::core::option::Option::None,
        })
    }};
}

/// The statements of `for_each_perm_type!`, one for each index.
#[doc(hidden)]
#[macro_export]
macro_rules! __each_perm_type {
    ($name:ident, $body:expr, $rank:expr; $($index:literal)*) => {{
        const __PERMTYPE_RANK: $crate::__private::ListedRank = $crate::__private::ListedRank::new($rank);
        $(if const { $index <= __PERMTYPE_RANK.last_index } {
            $crate::__name_perm_type!($name, $index);
            $body;
        })*
    }};
}

/// A rank that the macros support.
#[derive(Debug)]
pub struct ListedRank {
    /// The rank.
    pub rank: usize,
    /// The index of its last permutation.
    pub last_index: usize,
}

impl ListedRank {
    /// Checks a rank.
    ///
    /// # Panics
    /// Above 5, and so stops the build.
    #[must_use]
    #[track_caller]
    pub const fn new(rank: usize) -> Self {
        assert!(
            rank <= 5,
            "the expression is compiled once for each permutation, so the rank may be at most 5"
        );
        Self { rank, last_index: [1, 1, 2, 6, 24, 120][rank] - 1 }
    }
}

/// A value that [`with_perm_type!`] can turn into a type of rank `N`.
#[diagnostic::on_unimplemented(
    message = "`with_perm_type!` needs a `Perm` or an `Indices` of the rank that it is given, or a `DynPerm`"
)]
pub trait NamesType<N> {
    /// How the expression's value is returned.
    type Wrap: Wrap;

    /// The index in insertion order, which is past the end if there is none.
    fn choose(&self) -> (usize, Self::Wrap);
}

#[diagnostic::do_not_recommend]
impl<N: FitsU128> NamesType<N> for Perm<N> {
    type Wrap = ();

    #[inline]
    fn choose(&self) -> (usize, ()) {
        (self.index() as usize, ())
    }
}

#[diagnostic::do_not_recommend]
impl<N: FitsU128> NamesType<N> for Indices<N> {
    type Wrap = ();

    #[inline]
    fn choose(&self) -> (usize, ()) {
        self.to_perm().choose()
    }
}

#[cfg(feature = "alloc")]
#[diagnostic::do_not_recommend]
impl<N: FitsU128> NamesType<N> for DynPerm {
    type Wrap = Result<(), Error>;

    fn choose(&self) -> (usize, Self::Wrap) {
        match Indices::<N>::try_from(self) {
            Ok(p) => (p.choose().0, Ok(())),
            Err(error) => (usize::MAX, Err(error)),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<N, P: NamesType<N>> NamesType<N> for &P {
    type Wrap = P::Wrap;

    #[inline]
    fn choose(&self) -> (usize, P::Wrap) {
        P::choose(self)
    }
}

/// Makes the value of [`with_perm_type!`] from that of its expression.
pub trait Wrap {
    /// `T`, or a `Result` of it.
    type Output<T>;

    /// `value` is `None` only if the permutation had no index.
    fn wrap<T>(self, value: Option<T>) -> Self::Output<T>;
}

impl Wrap for () {
    type Output<T> = T;

    #[inline]
    fn wrap<T>(self, value: Option<T>) -> T {
        value.expect("every index has an arm")
    }
}

#[cfg(feature = "alloc")]
impl Wrap for Result<(), Error> {
    type Output<T> = Result<T, Error>;

    fn wrap<T>(self, value: Option<T>) -> Result<T, Error> {
        self.map(|()| ().wrap(value))
    }
}

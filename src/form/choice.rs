//! What the two ways to choose `K` entries below `N` share: conversions, text, and indices.

/// Completes `$form(GenericArray<u8, K>, PhantomData<N>)`, which has `from_list` and is `Ordered`.
macro_rules! choice {
    ($form:ident, $iterator:ident) => {
        const _: () = {
            use core::{
                fmt,
                marker::PhantomData,
                ops::{Deref, Range},
                str::FromStr,
            };

            use typenum::Const;
            use $crate::{
                form::convert::list_conversions,
                list::text::{Notation, parse, print::pad_entries},
                order::{Ordered, Walk},
                rank::MatchesRank,
            };

            impl<K: Size + AtMost<N>, N: Size> $form<K, N> {
                /// The chosen entries.
                #[inline]
                #[must_use]
                pub const fn as_slice(&self) -> &[u8] {
                    self.0.as_slice()
                }

                /// Picks the chosen items: `a.select(&x)[i] == x[a[i]]`.
                #[must_use]
                pub fn select<T: Clone, const CHOSEN: usize, const ALL: usize>(
                    self,
                    items: &[T; ALL],
                ) -> [T; CHOSEN]
                where
                    Const<CHOSEN>: MatchesRank<K>,
                    Const<ALL>: MatchesRank<N>,
                {
                    core::array::from_fn(|position| items[usize::from(self[position])].clone())
                }

                #[inline]
                const fn from_valid(list: GenericArray<u8, K>) -> Self {
                    Self(list, PhantomData)
                }

                const fn to_list(self) -> GenericArray<u8, K> {
                    self.0
                }

                /// [`lex_index`](Self::lex_index) for any `N`.
                ///
                /// # Errors
                /// [`Error::Overflow`] if the index passes `u128`.
                #[inline]
                pub fn try_lex_index(self) -> Result<u128, Error> {
                    self.checked_place()
                }

                /// The value at `index` in lexicographic order.
                ///
                /// # Errors
                /// [`Error::IndexOutOfRange`] unless `index` is below [`count`](Self::count).
                #[doc(alias = "unrank")]
                #[inline]
                pub fn from_lex_index(index: u128) -> Result<Self, Error> {
                    Self::checked_at(index)
                }

                /// Every value, in lexicographic order.
                pub fn all() -> $iterator<K, N> {
                    $iterator(Walk::all())
                }

                /// The values from `first` to the end.
                pub fn all_from(first: Self) -> $iterator<K, N> {
                    $iterator(Walk::starting_at(first))
                }

                /// The values whose indices are in `range`.
                ///
                /// # Errors
                /// [`Error::RangePastEnd`] or [`Error::ReversedRange`].
                pub fn lex_range(range: Range<u128>) -> Result<$iterator<K, N>, Error> {
                    Walk::range(range).map($iterator)
                }
            }

    list_conversions!([K: Size + AtMost<N>, N: Size] $form<K, N>, K);

            impl<K: Size + AtMost<N>, N: Size> Deref for $form<K, N> {
                type Target = [u8];

                #[inline]
                fn deref(&self) -> &[u8] {
                    self.as_slice()
                }
            }

            impl<K: Size + AtMost<N>, N: Size> AsRef<[u8]> for $form<K, N> {
                fn as_ref(&self) -> &[u8] {
                    self
                }
            }

            impl<K: Size + AtMost<N>, N: Size> fmt::Display for $form<K, N> {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    pad_entries(f, self, Notation::List(0))
                }
            }

            impl<K: Size + AtMost<N>, N: Size> fmt::Debug for $form<K, N> {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    fmt::Display::fmt(self, f)
                }
            }

            impl<K: Size + AtMost<N>, N: Size> FromStr for $form<K, N> {
                type Err = Error;

                fn from_str(text: &str) -> Result<Self, Error> {
                    parse::fixed_list(text, K::USIZE, N::USIZE, 0, Self::from_list)
                        .map_err(|error| parse::without_hint(text, error))
                }
            }
        };
    };
}

pub(crate) use choice;

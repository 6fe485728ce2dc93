//! The iterators that are a walk through an order: those over the fixed forms, and over a group's members.

use crate::{
    error::Error,
    order::{Order, Uint320},
};

#[inline]
pub(crate) fn find<T: Copy>(order: impl Order<T>, item: T) -> Result<Uint320, Error> {
    order.check_member(item).map(|()| order.place(item))
}

/// Implements the iterator traits for a newtype whose field has the methods of `Walk`, and converts from one.
macro_rules! walk_iterator {
    (impl[$($generics:tt)*] $iterator:ty => $item:ty) => {
        $crate::numbered::walks::walk_iterator!(impl[$($generics)*] $iterator => $item, exact where N: $crate::rank::FitsUsize);
    };
    (impl[$($generics:tt)*] $iterator:ty => $item:ty, exact where $($fits:tt)*) => {
        impl<$($generics)*> $iterator {
            /// How many items are left.
            ///
            /// # Errors
            /// [`Error::Overflow`](crate::Error::Overflow) if that number passes `u128`.
            pub fn remaining(&self) -> Result<u128, $crate::Error> {
                self.0.len().to_u128().ok_or($crate::Error::overflow("the number of items left"))
            }

            #[inline(always)]
            pub(crate) fn fold_while<B>(self, goes_on: impl Fn() -> bool, init: B, mut f: impl FnMut(B, $item) -> B) -> B {
                self.0.fold_while(goes_on, init, #[inline(always)] |state, item| $crate::order::settled::<$item, B>(f(state, item)))
            }

            #[inline(always)]
            pub(crate) fn find_map_while<B>(&mut self, goes_on: impl Fn() -> bool, f: impl FnMut($item) -> Option<B>) -> Option<B> {
                self.0.find_map_while(goes_on, f)
            }

            #[inline(always)]
            fn winner(mut self, mut beats: impl FnMut(Option<&$item>, &$item) -> bool) -> Option<$item> {
                if !$crate::profile::IS_UNOPTIMISED {
                    return $crate::order::folded_winner(self, beats);
                }
                let mut winner = None;
                while let Some(item) = self.0.lend_next() {
                    if beats(winner.as_ref(), item) {
                        winner = Some(*item);
                    }
                }
                winner
            }
        }

        impl<$($generics)*> Iterator for $iterator {
            type Item = $item;

            #[inline(always)]
            fn next(&mut self) -> Option<$item> {
                // Even as dead code, this makes some optimised loops a fifth slower.
                #[cfg(debug_assertions)]
                if $crate::profile::IS_UNOPTIMISED {
                    return Some(*$crate::profile::some!(self.0.lend_next()));
                }
                self.0.next()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.0.len().to_usize();
                (len.unwrap_or(usize::MAX), len)
            }

            #[inline(always)]
            fn nth(&mut self, n: usize) -> Option<$item> {
                self.0.nth(n)
            }

            /// Takes constant time.
            ///
            /// # Panics
            /// If the count passes `usize`. `remaining` gives it as a `u128`.
            fn count(self) -> usize {
                self.size_hint().1.expect("the count overflows a usize; use `remaining`")
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }

            #[inline(always)]
            fn fold<B, F: FnMut(B, $item) -> B>(mut self, mut state: B, mut f: F) -> B {
                if $crate::profile::IS_UNOPTIMISED {
                    while let Some(item) = self.0.lend_next() {
                        state = f(state, *item);
                    }
                    return state;
                }
                self.fold_while(|| true, state, f)
            }

            #[inline(always)]
            fn find_map<B, F: FnMut($item) -> Option<B>>(&mut self, mut f: F) -> Option<B> {
                if $crate::profile::IS_UNOPTIMISED {
                    while let Some(item) = self.0.lend_next() {
                        if let found @ Some(_) = f(*item) {
                            return found;
                        }
                    }
                    return None;
                }
                self.find_map_while(|| true, f)
            }

            $crate::order::by_find_map!();
            $crate::order::best_methods!(by Self::winner);
        }

        impl<$($generics)*> DoubleEndedIterator for $iterator {
            #[inline(always)]
            fn next_back(&mut self) -> Option<$item> {
                self.0.next_back()
            }

            #[inline(always)]
            fn rfold<B, F: FnMut(B, $item) -> B>(mut self, mut state: B, mut f: F) -> B {
                if $crate::profile::IS_UNOPTIMISED {
                    while let Some(item) = self.0.next_back() {
                        state = f(state, item);
                    }
                    return state;
                }
                self.0.rfold(state, #[inline(always)] |state, item| $crate::order::settled::<$item, B>(f(state, item)))
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<$item> {
                if n <= const { $crate::order::steps_in_a_jump::<$item>() } {
                    (0..n).for_each(|_| _ = self.next_back());
                } else {
                    self.0.skip_back($crate::order::Uint320::from_u128(n as u128));
                }
                self.next_back()
            }
        }

        impl<$($generics)*> $crate::numbered::jump::Total for $iterator {
            fn capped_total(&self) -> Result<Option<u128>, $crate::Error> {
                Ok($crate::order::Order::<$item>::count(self.0.order()).to_u128())
            }

            #[cfg(feature = "num-bigint")]
            fn uncapped_total(&self) -> Result<num_bigint::BigUint, $crate::Error> {
                Ok($crate::numbered::big::from_uint320($crate::order::Order::<$item>::count(self.0.order())))
            }
        }

        impl<$($generics)*> $crate::numbered::jump::Restart for $iterator {
            fn restarted(self, range: core::ops::Range<u128>) -> Result<Self, $crate::Error> {
                Ok(Self($crate::order::Walk::<$item, _>::within(self.0.order(), range).into()))
            }
        }

        impl<$($generics)*> $crate::numbered::jump::Jump for $iterator {
            fn item_at(&self, index: u128) -> Result<$item, $crate::Error> {
                Ok($crate::order::Order::at(self.0.order(), $crate::order::Uint320::from_u128(index)))
            }

            #[cfg(feature = "num-bigint")]
            fn item_at_big(&self, index: &num_bigint::BigUint) -> Result<$item, $crate::Error> {
                Ok($crate::order::Order::at(self.0.order(), $crate::numbered::big::to_uint320(index)))
            }

            #[inline]
            fn drawn<D: $crate::order::Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<$item>, $crate::Error> {
                Ok(Some($crate::order::Order::drawn(self.0.order(), dice)))
            }
        }

        impl<$($generics)*> $crate::numbered::jump::Find<$item> for $iterator {
            fn capped_index(&self, &item: &$item) -> Result<Option<u128>, $crate::Error> {
                $crate::numbered::walks::find(self.0.order(), item).map($crate::order::Uint320::to_u128)
            }

            #[cfg(feature = "num-bigint")]
            fn uncapped_index(&self, &item: &$item) -> Result<num_bigint::BigUint, $crate::Error> {
                $crate::numbered::walks::find(self.0.order(), item).map($crate::numbered::big::from_uint320)
            }
        }

        $crate::numbered::inherent::total_methods!(impl[$($generics)*] $iterator);
        $crate::numbered::inherent::jump_methods!(impl[$($generics)*] $iterator, item: $item, query: $item, to_own: [], to_compare: []);

        impl<$($generics)*> core::iter::FusedIterator for $iterator {}

        impl<$($generics)*> ExactSizeIterator for $iterator where $($fits)* {}
    };
}

pub(crate) use walk_iterator;

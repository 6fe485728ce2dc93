//! What every listing shares: its progress, its `Iterator` of owned values, and its total.

/// Listings reserve room for their longest result, up to this many items; past it they grow as needed.
pub(super) const MAX_RESERVED: usize = 1 << 17;

/// A listing builds its first result only when asked, so that counting it costs no such memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Progress {
    Fresh,
    Running,
    Done,
}

impl Progress {
    /// Records whether a move found a result, and passes that on.
    #[inline]
    pub(super) const fn record(&mut self, found: bool) -> bool {
        *self = if found { Self::Running } else { Self::Done };
        found
    }
}

/// Completes a listing that has `advance() -> bool` and `current()`, and is `Countable`.
macro_rules! listing {
    (
        [$($generics:tt)*] $listing:ty,
        borrows $borrowed:ty,
        owns $owned:ty $(where [$($bounds:tt)*])?,
        |$this:ident| $to_owned:expr $(,)?
    ) => {
        impl<$($generics)*> $listing {
            /// The next result, borrowed from the listing. This allocates nothing per result.
            ///
            /// # Panics
            /// If one result would take more than `isize::MAX` bytes. So does `next`.
            #[inline(always)]
            pub fn next_ref(&mut self) -> Option<$borrowed> {
                if self.advance() { Some(self.current()) } else { None }
            }

            /// The number of results in the whole listing, counted without listing them.
            ///
            /// # Errors
            /// [`Error::Overflow`](crate::Error::Overflow) if the number passes `u128`, and
            /// [`Error::TooLarge`](crate::Error::TooLarge) if it needs too large a table.
            pub fn total(&self) -> Result<u128, $crate::Error> {
                $crate::multiset::tally::Countable::tally::<$crate::multiset::tally::Capped>(self)?.exact("the count")
            }
        }

        impl<$($generics)*> Iterator for $listing $(where $($bounds)*)? {
            type Item = $owned;

            #[inline]
            fn next(&mut self) -> Option<$owned> {
                self.advance().then(|| {
                    let $this = &*self;
                    $to_owned
                })
            }

            fn nth(&mut self, n: usize) -> Option<$owned> {
                if (0..n).all(|_| self.advance()) { self.next() } else { None }
            }

            fn count(mut self) -> usize {
                core::iter::from_fn(|| self.advance().then_some(())).count()
            }
        }

        impl<$($generics)*> core::iter::FusedIterator for $listing $(where $($bounds)*)? {}
    };
}

pub(super) use listing;

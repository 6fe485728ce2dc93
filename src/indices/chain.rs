//! The list that a chain spells. A chain is valid by its type, so nothing has to be checked.
//!
//! Outermost first, its positions are the Lehmer code of the inverse.

use generic_array::GenericArray;

use super::Indices;
use crate::{
    list::{insertions, six::inverse_of_fewer},
    profile::IS_UNOPTIMISED,
    rank::{Size, bytes_of_mut, positions_of},
    simd::one,
};

impl<N: Size> Indices<N> {
    /// It is inlined, so that a caller that reads several entries of one chain spells the list only once.
    #[inline(always)]
    pub(crate) fn of_chain(chain: &N::Chain) -> Self {
        Self::of_positions(positions_of::<N>(chain))
    }

    /// Position `i` must be below `N - i`.
    #[inline(always)]
    pub(super) fn of_positions(mut positions: GenericArray<u8, N>) -> Self {
        if const { IS_UNOPTIMISED && N::USIZE <= insertions::MAX_LINKS } {
            insertions::spell(bytes_of_mut(&mut positions));
            return Self::from_valid(positions);
        }
        if const { N::USIZE < 5 } {
            return Self::from_valid_words([inverse_of_fewer(&positions), 0]);
        }
        match one::chain_to_list(&positions) {
            Some(words) => Self::from_valid_words(words),
            None => Self::from_valid_code(positions).inverse(),
        }
    }

    #[inline]
    pub(crate) fn inverse_of_chain(chain: &N::Chain) -> Self {
        Self::from_valid_code(positions_of(chain))
    }

    pub(crate) const fn const_of_chain(chain: &N::Chain) -> Self {
        Self::const_from_code(positions_of(chain)).const_inverse()
    }
}

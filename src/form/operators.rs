//! `*`, `*=` and `product` for the forms of fixed rank.

/// Gives a form with a `times` method the operators that mean the same. The caller imports `Indices`.
macro_rules! product_operators {
    ($form:ident) => {
        impl<N: Size, Rhs: $crate::rank::SameRank<$form<N>>> core::ops::Mul<Rhs> for $form<N> {
            type Output = Self;

            #[inline(always)]
            fn mul(self, other: Rhs) -> Self {
                self.times(other.operand())
            }
        }

        impl<N: Size, Rhs: $crate::rank::SameRank<$form<N>>> core::ops::Mul<Rhs> for &$form<N> {
            type Output = $form<N>;

            #[inline(always)]
            fn mul(self, other: Rhs) -> $form<N> {
                self.times(other.operand())
            }
        }

        impl<N: Size, Rhs: $crate::rank::SameRank<$form<N>>> core::ops::MulAssign<Rhs> for $form<N> {
            #[inline]
            fn mul_assign(&mut self, other: Rhs) {
                *self = self.times(other.operand());
            }
        }

        impl<N: Size> core::iter::Product for $form<N> {
            fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
                Indices::product_of(factors.map(Self::to_indices)).into()
            }
        }
    };
}

pub(crate) use product_operators;

//! Conversions between a form of fixed length and slices, arrays and vectors.

/// Gives a type of `$len` entries, with `from_list` and `to_list` methods, every list conversion.
macro_rules! list_conversions {
    ([$($generics:tt)*] $form:ty, $len:ident) => {
        $crate::form::convert::list_conversions!([$($generics)*] $form, $len, u8);
        $crate::form::convert::list_conversions!([$($generics)*] $form, $len, usize);
    };
    ([$($generics:tt)*] $form:ty, $len:ident, $entry:ty) => {
        impl<$($generics)*> TryFrom<&[$entry]> for $form {
            type Error = $crate::Error;

            #[inline]
            fn try_from(list: &[$entry]) -> Result<Self, Self::Error> {
                Self::from_list(list)
            }
        }

        $crate::form::convert::list_conversions!(
            @owned [$($generics)*, const LEN: usize] $form, [$entry; LEN],
            [where typenum::Const<LEN>: $crate::rank::MatchesRank<$len>],
            |list| core::array::from_fn(|position| list[position].into())
        );
        $crate::form::convert::list_conversions!(
            @owned [$($generics)*] $form, generic_array::GenericArray<$entry, $len>, [],
            |list| list.into_iter().map(<$entry>::from).collect()
        );
        #[cfg(feature = "alloc")]
        $crate::form::convert::list_conversions!(
            @owned [$($generics)*] $form, alloc::vec::Vec<$entry>, [],
            |list| list.into_iter().map(<$entry>::from).collect()
        );
    };
    (@owned [$($generics:tt)*] $form:ty, $owner:ty, [$($bounds:tt)*], |$list:ident| $build:expr) => {
        impl<$($generics)*> TryFrom<$owner> for $form $($bounds)* {
            type Error = $crate::Error;

            #[inline]
            fn try_from(list: $owner) -> Result<Self, Self::Error> {
                Self::from_list(&list)
            }
        }

        impl<$($generics)*> TryFrom<&$owner> for $form $($bounds)* {
            type Error = $crate::Error;

            #[inline]
            fn try_from(list: &$owner) -> Result<Self, Self::Error> {
                Self::from_list(list)
            }
        }

        impl<$($generics)*> From<$form> for $owner $($bounds)* {
            #[inline]
            fn from(form: $form) -> Self {
                let $list = form.to_list();
                $build
            }
        }
    };
}

pub(crate) use list_conversions;

//! Conversions between a form of fixed length and slices, arrays and vectors.

/// `TryFrom` for lists of any integers, and `From` for lists of `u8`, `u32` and `usize`.
macro_rules! list_conversions {
    (impl[$($generics:tt)*] $form:ty, len: $len:ident) => {
        $crate::form::convert::try_from_lists! {
            $form:
            [$($generics)*] &[T] where [];
            [$($generics)*, const LEN: usize] [T; LEN] where [$crate::Const<LEN>: $crate::rank::MatchesRank<$len>];
            [$($generics)*, const LEN: usize] &[T; LEN] where [$crate::Const<LEN>: $crate::rank::MatchesRank<$len>];
            [$($generics)*] generic_array::GenericArray<T, $len> where [];
            [$($generics)*] &generic_array::GenericArray<T, $len> where [];
            #[cfg(feature = "alloc")]
            [$($generics)*] alloc::vec::Vec<T> where [];
            #[cfg(feature = "alloc")]
            [$($generics)*] &alloc::vec::Vec<T> where [];
        }
        $crate::form::convert::into_lists!(impl[$($generics)*] $form, len: $len, entry: u8);
        $crate::form::convert::into_lists!(impl[$($generics)*] $form, len: $len, entry: u32);
        $crate::form::convert::into_lists!(impl[$($generics)*] $form, len: $len, entry: usize);
    };
}

/// Implements `TryFrom` for some kinds of list of an integer type `T`. The form has to have `from_list`.
macro_rules! try_from_lists {
    ($form:ty: $($(#[$condition:meta])? [$($generics:tt)*] $list:ty where [$($bounds:tt)*];)*) => {$(
        $(#[$condition])?
        impl<T: $crate::list::Integer, $($generics)*> TryFrom<$list> for $form where $($bounds)* {
            type Error = $crate::Error;

            #[inline(always)]
            fn try_from(list: $list) -> Result<Self, Self::Error> {
                Self::from_list(&list[..], 0)
            }
        }
    )*};
}

/// Converts a form into an array and a `Vec` of one type of `entry`.
macro_rules! into_lists {
    (impl[$($generics:tt)*] $form:ty, len: $len:ident, entry: $entry:ty) => {
        impl<$($generics)*, const LEN: usize> From<$form> for [$entry; LEN]
        where
            $crate::Const<LEN>: $crate::rank::MatchesRank<$len>,
        {
            #[inline]
            fn from(form: $form) -> Self {
                $crate::list::widened(&form.list())
            }
        }

        impl<$($generics)*> From<$form> for generic_array::GenericArray<$entry, $len> {
            #[inline]
            fn from(form: $form) -> Self {
                form.list().iter().map(|&entry| <$entry>::from(entry)).collect()
            }
        }

        #[cfg(feature = "alloc")]
        impl<$($generics)*> From<$form> for alloc::vec::Vec<$entry> {
            #[inline]
            fn from(form: $form) -> Self {
                form.list().iter().map(|&entry| <$entry>::from(entry)).collect()
            }
        }
    };
}

pub(crate) use into_lists;
pub(crate) use list_conversions;
pub(crate) use try_from_lists;

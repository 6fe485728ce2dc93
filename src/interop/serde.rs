//! Every form is stored as its plain index list: a sequence of `u8`, exactly as `Vec<u8>` is, or for
//! `DynPerm` of `u32`.

use core::{fmt, marker::PhantomData};

use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{self, SeqAccess, Visitor},
};

use crate::{
    arrangement::Arrangement,
    combination::Combination,
    error::Error,
    indices::Indices,
    perm::Perm,
    rank::{AtMost, MAX_RANK, Size},
};

/// Reads `len` entries, and checks them as a `T`.
struct ListVisitor<T> {
    len: usize,
    form: PhantomData<T>,
}

fn read_list<'de, D: Deserializer<'de>, T>(deserializer: D, len: usize) -> Result<T, D::Error>
where
    T: for<'a> TryFrom<&'a [u8], Error = Error>,
{
    deserializer.deserialize_seq(ListVisitor { len, form: PhantomData })
}

impl<'de, T: for<'a> TryFrom<&'a [u8], Error = Error>> Visitor<'de> for ListVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {} distinct indices", self.len)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<T, A::Error> {
        let (mut entries, mut found) = ([0; MAX_RANK], 0);
        while let Some(entry) = list.next_element()? {
            // Stops at once, however long the input claims to be.
            if found == self.len {
                return Err(de::Error::custom(format_args!("the list is too long: it needs length {found}")));
            }
            entries[found] = entry;
            found += 1;
        }
        T::try_from(&entries[..found]).map_err(de::Error::custom)
    }
}

/// The index list, as a sequence of `u8`.
///
/// ```
/// use permtype::{IndicesOf, indices};
///
/// assert_eq!(serde_json::to_string(&indices![2, 0, 1])?, "[2,0,1]");
/// assert!(serde_json::from_str::<IndicesOf<3>>("[2,0,2]").is_err());
/// # Ok::<(), serde_json::Error>(())
/// ```
impl<N: Size> Serialize for Indices<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_slice().serialize(serializer)
    }
}

impl<'de, N: Size> Deserialize<'de> for Indices<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_list(deserializer, N::USIZE)
    }
}

/// The index list, exactly as [`Indices`] is stored.
impl<N: Size> Serialize for Perm<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_indices().serialize(serializer)
    }
}

impl<'de, N: Size> Deserialize<'de> for Perm<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_list(deserializer, N::USIZE)
    }
}

/// The chosen entries, as a sequence of `u8`.
impl<K: Size + AtMost<N>, N: Size> Serialize for Arrangement<K, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_slice().serialize(serializer)
    }
}

impl<'de, K: Size + AtMost<N>, N: Size> Deserialize<'de> for Arrangement<K, N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_list(deserializer, K::USIZE)
    }
}

impl<K: Size + AtMost<N>, N: Size> Serialize for Combination<K, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_slice().serialize(serializer)
    }
}

impl<'de, K: Size + AtMost<N>, N: Size> Deserialize<'de> for Combination<K, N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_list(deserializer, K::USIZE)
    }
}

#[cfg(feature = "alloc")]
mod dynamic {
    use super::{Deserialize, Deserializer, SeqAccess, Serialize, Serializer, Visitor, de, fmt};
    use crate::{
        dyn_perm::{DynPerm, convert::Collector},
        group::{DynGroup, Group},
        rank::Size,
    };

    /// The list of generators.
    impl<N: Size> Serialize for Group<N> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.generators().serialize(serializer)
        }
    }

    impl<'de, N: Size> Deserialize<'de> for Group<N> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            alloc::vec::Vec::deserialize(deserializer).map(Self::generated_by)
        }
    }

    /// The list of generators. With none, it is a list of the identity, whose length is the number of points.
    impl Serialize for DynGroup {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            match self.generators() {
                [] => [DynPerm::identity(self.degree()).map_err(serde::ser::Error::custom)?][..]
                    .serialize(serializer),
                generators => generators.serialize(serializer),
            }
        }
    }

    impl<'de> Deserialize<'de> for DynGroup {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let generators = alloc::vec::Vec::<DynPerm>::deserialize(deserializer)?;
            Self::generated_by(generators.first().map_or(0, DynPerm::len), generators)
                .map_err(de::Error::custom)
        }
    }

    /// The index list, as a sequence of `u32`. In a self-describing format, the fixed forms store the same.
    ///
    /// ```
    /// let p: permtype::DynPerm = serde_json::from_str("[2,0,1]")?;
    /// assert_eq!(serde_json::to_string(&p)?, serde_json::to_string(&permtype::perm![2, 0, 1])?);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    impl Serialize for DynPerm {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.as_slice().serialize(serializer)
        }
    }

    impl<'de> Deserialize<'de> for DynPerm {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_seq(AnyLength)
        }
    }

    struct AnyLength;

    impl<'de> Visitor<'de> for AnyLength {
        type Value = DynPerm;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a list of distinct indices")
        }

        /// Reserves nothing for the length that the input claims.
        fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<DynPerm, A::Error> {
            let mut collector = Collector::counting_from(0);
            while let Some(entry) = list.next_element::<u32>()? {
                collector.push(entry as usize).map_err(de::Error::custom)?;
            }
            collector.finish().map_err(de::Error::custom)
        }
    }
}

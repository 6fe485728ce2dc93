//! First programs, as a user writes them: const-generic code with one bound, and reading a permutation.

mod common;

use std::collections::{BTreeSet, HashSet};

use common::{assert_error, at_ranks, checked, for_all, shuffled};
use permtype::{
    ArrangementOf, Const, ConstSize, Empty, Indices, IndicesOf, Insert, Leq, Perm, PermOf, Size, bulk,
    indices, perm, permutations, typenum::*,
};

#[test]
fn one_bound_serves_listing_algebra_and_arrays() {
    fn check<const N: usize>(items: [i32; N], count: usize)
    where
        Const<N>: ConstSize,
    {
        assert_eq!(
            [PermOf::<N>::all().count(), IndicesOf::<N>::all().count(), permutations(items).count()],
            [count; 3]
        );
        let (p, q) = (PermOf::<N>::rotation(1), Perm::sorting(&items));
        assert!(q.apply(items).is_sorted() && Indices::sorting(&items).apply(items).is_sorted());
        assert_eq!((p * q).apply(items), q.apply(p.apply(items)));
        assert_eq!(p.compose(q).apply_inverse((p * q).const_apply(items)), items);

        let (bytes, words): ([u8; N], [usize; N]) = (p.into(), p.into());
        assert_eq!((bytes.try_into(), PermOf::<N>::try_from(words)), (Ok(p), Ok(p)));
        assert!(p.to_array().into_iter().eq(words) && p.to_indices().to_array() == words);
        assert_eq!(permutations::<_, _, 3>([1, 2, 3]).count() + perm![1, 0].to_array().len(), 8);

        let mut rows = vec![IndicesOf::<N>::identity(); count];
        bulk::fill(0, &mut rows).unwrap();
        let mut swept = Vec::new();
        bulk::for_each_block(0..count as u128, |block| swept.extend_from_slice(block)).unwrap();
        assert_eq!((&swept[..], bulk::from_bytes(bulk::as_bytes(&rows))), (&rows[..], Ok(&rows[..])));
    }
    check([7], 1);
    check([30, 10, 20, 10], 24);
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct State<const N: usize>
where
    Const<N>: ConstSize,
{
    chain: PermOf<N>,
    list: IndicesOf<N>,
}

#[test]
fn one_bound_serves_derives_and_integrations() {
    fn check<const N: usize>()
    where
        Const<N>: ConstSize,
    {
        let state = State::<N> { chain: Perm::reversal(), ..Default::default() };
        assert_eq!(HashSet::from([state, state]).len() + BTreeSet::from([state, State::default()]).len(), 3);
        #[cfg(feature = "serde")]
        assert_eq!(
            serde_json::from_str(&serde_json::to_string(&state.chain).unwrap()).ok(),
            Some(state.chain)
        );
        #[cfg(feature = "rand")]
        assert_ne!(State { chain: rand::RngExt::random(&mut common::rng(1)), ..state }, state);
    }
    check::<9>();
    check::<64>();
}

#[test]
fn typenums_own_bounds_still_serve() {
    fn reversed<const N: usize>(items: [u8; N]) -> [u8; N]
    where
        Const<N>: ToUInt,
        U<N>: Size,
    {
        let list: Indices<U<N>> = IndicesOf::<N>::reversal();
        (PermOf::<N>::identity() * list.to_perm()).apply(items)
    }
    assert_eq!((reversed([1, 2, 3]), ArrangementOf::<2, 4>::count()), ([3, 2, 1], Ok(12)));
}

#[test]
fn both_forms_read_as_their_list() {
    macro_rules! check {
        ($p:expr, $list:expr) => {{
            let (p, list): (_, &Vec<u8>) = ($p, $list);
            assert!((0..list.len()).all(|i| p[i] == list[i] && p.entry(i) == usize::from(list[i])));
            assert!(p.into_iter().eq(list.iter().copied()) && (&p).into_iter().eq(list));
            assert!(p.entries().rev().eq(list.iter().rev().map(|&entry| usize::from(entry))));
            assert_eq!(
                (p.is_identity(), p.sign()),
                (list.is_sorted(), (-1i8).pow(common::inversions(list) as u32))
            );
            assert_eq!(Vec::<u8>::from(p.to_perm()), *list);

            let mut items: Vec<u8> = (0..list.len() as u8).collect();
            #[cfg(feature = "alloc")]
            assert_eq!(
                (p.apply_cloned(&items), p.apply_inverse_cloned(list)),
                (Ok(list.clone()), Ok(items.clone()))
            );
            p.swaps().for_each(|(a, b)| items.swap(a, b));
            assert_eq!((&items, p.swaps().count()), (list, list.len() - common::cycles(list).len()));
        }};
    }
    fn check<N: Size>() {
        for_all(24, shuffled(N::USIZE), |list| {
            check!(checked::<N>(&list), &list);
            check!(Perm::from(checked::<N>(&list)), &list);
        });
    }
    at_ranks!(check: 0 1 3 16 64);
    #[cfg(feature = "alloc")]
    assert_error(perm![1, 0].apply_cloned(&[1, 2, 3]), "the slice has length 3, but needs length 2");
}

#[test]
#[should_panic = "the len is 3 but the index is 3"]
fn indexing_past_the_end_panics() {
    _ = perm![2, 0, 1][3];
}

#[test]
fn ndarray_takes_the_array() {
    let array = ndarray::Array3::<u8>::zeros((2, 3, 4));
    assert_eq!(array.view().permuted_axes(perm![2, 0, 1].to_array()).shape(), [4, 2, 3]);
    assert_eq!(array.permuted_axes(indices![1, 2, 0].to_array()).shape(), [3, 4, 2]);
}

#[test]
fn a_fold_and_a_trait_both_recurse_along_the_chain() {
    trait Spell {
        fn spell(self) -> Vec<u8>;
    }
    impl Spell for Empty {
        fn spell(self) -> Vec<u8> {
            Vec::new()
        }
    }
    impl<N: Size, Rest: Spell> Spell for Insert<Leq<N>, Rest> {
        fn spell(self) -> Vec<u8> {
            insert(self.1.spell(), self.0.get())
        }
    }
    fn insert(mut list: Vec<u8>, position: usize) -> Vec<u8> {
        list.iter_mut().for_each(|entry| *entry += 1);
        list.insert(position, 0);
        list
    }
    fn check<N: Size<Chain: Spell>>() {
        for_all(16, shuffled(N::USIZE), |list| {
            let p = Perm::from(checked::<N>(&list));
            assert_eq!([p.fold_links(Vec::new(), insert), p.to_chain().spell()], [list.clone(), list]);
        });
    }
    at_ranks!(check: 0 3 64);
}

//! Laws and properties as bounds, and the way from a value to a type.

use std::marker::PhantomData;

use permtype::{
    Const, IndicesOf, PermOf, for_each_perm_type, perm_type, type_list,
    typelevel::{
        checks::{Derangement, Even, Involution, MemberOf, Odd},
        ops::*,
        *,
    },
    with_perm_type,
};

use crate::{checks::meets, common::closure};

#[test]
fn properties_match_their_run_time_twins() {
    fn check(list: &[u8], [even, odd, involution, derangement]: [bool; 4]) {
        let inversions = list.iter().enumerate().flat_map(|(i, a)| list[i..].iter().filter(move |&b| b < a));
        assert_eq!([even, !odd], [inversions.count() % 2 == 0; 2]);
        assert_eq!(involution, list.iter().zip(0..).all(|(&entry, i)| list[usize::from(entry)] == i));
        assert_eq!(derangement, list.iter().zip(0..).all(|(&entry, i)| entry != i));
    }
    macro_rules! check_ranks {
        ($($rank:tt)*) => {$(for_each_perm_type!(P: $rank => check(
            &P::INDICES,
            [meets!(P: Even), meets!(P: Odd), meets!(P: Involution), meets!(P: Derangement)],
        ));)*};
    }
    check_ranks!(0 1 2 4);
}

#[test]
fn members_are_the_products_of_the_generators() {
    macro_rules! check {
        ($([$([$($entry:literal),*])*])*) => {$({
            type Moves = type_list![$(perm_type![$($entry),*]),*];
            let members = closure(&[vec![0, 1, 2, 3], $(vec![$($entry),*]),*]);
            for_each_perm_type!(P: 4 => assert_eq!(meets!(P: MemberOf<Moves>), members.contains(&P::INDICES.to_vec())));
        })*};
    }
    check! {
        []
        [[1, 2, 3, 0] [3, 2, 1, 0]]
        [[0, 2, 3, 1] [1, 2, 0, 3]]
        [[0, 1, 3, 2] [0, 2, 1, 3]]
        [[1, 0, 2, 3] [1, 2, 3, 0]]
    }
}

struct Tensor<S>(PhantomData<S>);

impl<S> Tensor<S> {
    fn permute<P>(self) -> Tensor<Permuted<P, S>>
    where
        S: PermuteList<P>,
    {
        Tensor(PhantomData)
    }

    fn permute_reversibly<P: Invert>(self) -> Tensor<Permuted<P, S>>
    where
        S: Permutable<P>,
    {
        self.permute::<P>()
    }
}

/// Each law is the type of a result, so the compiler checks it.
fn laws<P, Q, S>() -> [PermOf<3>; 3]
where
    P: StaticPerm<Rank = permtype::typenum::U3> + Reversible + ComposeWith<Q>,
    S: Permutable<P> + PermutableTwice<P, Q>,
{
    let tensor = || Tensor::<S>(PhantomData);
    let _: Tensor<S> = tensor().permute::<P>().permute::<Inverse<P>>();
    let _: Tensor<S> = tensor().permute_reversibly::<P>().permute_reversibly::<Inverse<P>>();
    let _: Tensor<Permuted<Compose<P, Q>, S>> = tensor().permute::<P>().permute::<Q>();
    let _: Prev<Next<P>> = P::default();
    let _: Next<Prev<P>> = P::default();
    let _: Inverse<Inverse<P>> = P::default();
    [Prev::<Next<P>>::VALUE, Next::<Prev<P>>::VALUE, Inverse::<Inverse<P>>::VALUE]
}

#[test]
fn every_permutation_obeys_the_laws() {
    for_each_perm_type!(P: 3 => for_each_perm_type!(Q: 3 => {
        assert_eq!(laws::<P, Q, (Const<2>, Const<3>, Const<4>)>(), [P::VALUE; 3]);
        assert_eq!(laws::<P, Q, type_list![u8, u8, char]>(), [P::VALUE; 3]);
    }));
}

#[test]
fn a_value_names_its_own_type() {
    for p in PermOf::<5>::all() {
        assert_eq!(with_perm_type!(p, P: 5 => P::VALUE), p);
    }
    const RANK: usize = 2;
    for p in IndicesOf::<RANK>::all() {
        assert_eq!(with_perm_type!(&p, P: RANK => P::apply(['a', 'b'])), p.apply(['a', 'b']));
    }
    let mut seen = Vec::new();
    for_each_perm_type!(P: RANK + 1 => seen.push(P::VALUE));
    assert!(seen.into_iter().eq(PermOf::<3>::all()));
}

#[cfg(feature = "alloc")]
#[test]
fn a_run_time_length_is_checked() {
    let p: permtype::DynPerm = "2 0 1".parse().unwrap();
    assert_eq!(with_perm_type!(p, P: 3 => P::INDICES.to_vec()), Ok(vec![2, 0, 1]));
    crate::common::assert_error(with_perm_type!(p, P: 2 => P::INDICES), "3");
}

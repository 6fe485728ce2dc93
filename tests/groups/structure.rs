//! Groups against plain closure, and against the orders that GAP gives.

use std::collections::BTreeSet;

use itertools::Itertools;
use permtype::{
    Error, Indices, IndicesOf, Size, factorial,
    group::{Group, GroupOf},
    indices,
    typenum::{U48, U64},
};
use rand::{RngExt, rngs::StdRng};

use crate::{
    KNOWN,
    common::{self, assert_error, at_ranks, checked, for_all, shuffled},
};

fn known<N: Size>(line: &str) -> (&str, Group<N>) {
    let mut fields = line.split('\t').skip(1);
    (
        fields.next().unwrap(),
        Group::generated_by(fields.map(|cycles| Indices::parse_cycles_one_based(cycles).unwrap())),
    )
}

#[test]
fn small_groups_match_their_closure() {
    fn check<N: Size>() {
        // Powers of random permutations, which generate small groups as well as the largest two.
        let generator = |rng: &mut StdRng| checked::<N>(&shuffled(N::USIZE)(rng)).pow(rng.random_range(0..7));
        for_all(
            if N::USIZE < 7 { 24 } else { 8 },
            |rng| (common::some(0..4, rng, generator), shuffled(N::USIZE)(rng)),
            |(generators, probe)| {
                let lists =
                    generators.iter().chain([&Indices::identity()]).map(|list| list.to_vec()).collect_vec();
                let members = common::closure(&lists).iter().map(|list| checked::<N>(list)).collect_vec();
                let (group, probe) = (Group::generated_by(generators), checked::<N>(&probe));
                assert_eq!(
                    (group.order(), group.contains(probe)),
                    (Ok(members.len() as u128), members.contains(&probe))
                );
                common::behaves_like(group.iter(), &members, 2);
                for (index, &member) in (0..).zip(&members).step_by(members.len() / 50 + 1) {
                    assert_eq!((group.get(index), group.index_of(member)), (Ok(member), Ok(index)));
                }
                let orbit =
                    |point| members.iter().map(|member| member.entry(point)).sorted().dedup().collect_vec();
                assert_eq!(group.orbits(), (0..N::USIZE).map(orbit).unique().collect_vec());
                for points in (0..=N::USIZE.min(2)).map(|len| probe.entries().take(len).collect_vec()) {
                    let stabilizer = group.pointwise_stabilizer(&points.repeat(2)).unwrap();
                    assert!(
                        stabilizer
                            .iter()
                            .eq(members.iter().copied().filter(|g| points.iter().all(|&p| g.entry(p) == p)))
                    );
                    assert_eq!(
                        (stabilizer.is_subgroup_of(&group), stabilizer == group),
                        (true, stabilizer.order() == group.order())
                    );
                }
            },
        );
    }
    at_ranks!(check: 0 1 2 4 6 7);
}

#[test]
fn larger_groups_have_the_orders_that_gap_gives() {
    for line in KNOWN.lines() {
        let (order, group) = known::<U64>(line);
        assert_eq!(group.order().ok(), order.parse().ok(), "{line}");
        #[cfg(feature = "num-bigint")]
        assert_eq!(group.big_order().to_string(), order);
        let last = group.iter().next_back().unwrap();
        assert!(
            group.contains(last) && group.index_of(last).ok() == group.order().ok().map(|order| order - 1)
        );
    }
    let published = ["43252003274489856000", "7920", "95040", "244823040", "194641920"];
    assert!(KNOWN.lines().map(|line| line.split('\t').nth(1).unwrap()).take(5).eq(published));
}

#[test]
fn one_twisted_corner_cannot_be_solved() {
    let cube = known::<U48>(KNOWN.lines().next().unwrap()).1;
    let twist = |cycles| Indices::parse_cycles_one_based(cycles).unwrap();
    assert_eq!(cube.index_of(twist("(1,9,35)")), Err(Error::NotInGroup));
    assert_eq!(
        ["(1,9,35)(3,27,33)", "(1,9,35)(3,33,27)"]
            .map(|cycles| cube.contains(twist(cycles)))
            .iter()
            .filter(|&&is| is)
            .count(),
        1
    );
    assert_eq!(cube.stabilizer(0).unwrap().order(), cube.order().map(|order| order / 24));
    assert_error(cube.stabilizer(48), "entry 48 at position 0 is out of range");
    assert_error(cube.get(cube.order().unwrap()), "is out of range");
}

#[test]
fn named_groups_have_their_orders() {
    fn check<N: Size>() {
        let (n, all) = (N::USIZE as u128, factorial(N::USIZE).unwrap());
        let groups = [
            Group::<N>::symmetric(),
            Group::alternating(),
            Group::cyclic(),
            Group::dihedral(),
            Group::default(),
        ];
        assert_eq!(
            groups.each_ref().map(Group::order),
            [all, all.div_ceil(2), n.max(1), all.min(2 * n).max(1), 1].map(Ok)
        );
        assert!(groups[1].generators().iter().all(|generator| generator.is_even()));
    }
    at_ranks!(check: 0 1 2 3 4 6 7);
    let all = GroupOf::<64>::symmetric();
    assert_error(all.order(), "the order of the group overflows a u128");
    assert_eq!(all.get(u128::MAX), Indices::from_lex_index(u128::MAX));
    assert_eq!(all.iter().nth_back(usize::MAX), Indices::all().nth_back(usize::MAX));
}

#[test]
fn the_later_points_may_take_every_order_or_only_the_even_ones() {
    let cycles = |text| IndicesOf::<34>::parse_cycles(text).unwrap();
    let (long, swap) = (IndicesOf::<34>::from_cycles(Some(5..34)).unwrap(), cycles("(32 33)"));
    let all = factorial(30).unwrap();
    for (generator, order, has_swap) in
        [("()", all / 2, false), ("(0 1)(4 5)", all, false), ("(0 1 2)(4 5)", 3 * all, true)]
    {
        let group = Group::generated_by([cycles("(4 5 6)"), long, cycles(generator)]);
        assert_eq!((group.order(), group.contains(swap)), (Ok(order), has_swap), "{generator}");
    }
}

#[test]
fn least_images_and_colourings_match_brute_force() {
    let generator = |rng: &mut StdRng| checked(&shuffled(6)(rng)).pow(rng.random_range(1..4));
    for_all(
        6,
        |rng| common::some(0..3, rng, generator),
        |generators| {
            let group = GroupOf::<6>::generated_by(generators);
            let (members, mut images) = (group.iter().collect_vec(), BTreeSet::new());
            for colouring in
                (0..64).map(|bits| std::array::from_fn(|point| bits >> point & 1)).chain([[3, 1, 4, 0, 5, 2]])
            {
                let least: Option<[u8; 6]> = members.iter().map(|member| member.apply(colouring)).min();
                assert_eq!(group.least_image(colouring).ok(), least);
                images.insert(least);
            }
            assert_eq!(group.count_colourings(2), Ok(images.len() as u128 - 1));
        },
    );
    let cube = Group::generated_by([indices![0, 2, 3, 4, 1, 5], indices![1, 2, 0, 4, 5, 3]]);
    assert_eq!([0, 1, 3].map(|colours| cube.count_colourings(colours)), [0, 1, 57].map(Ok));
    // Necklaces: 4^64 alone is past `u128`.
    let fixed = |turn: u32| 1u128 << (2 * (1 << turn.trailing_zeros()) - 2);
    assert_eq!(
        GroupOf::<64>::cyclic().count_colourings(4),
        Ok((1 << 122) + (1..64).map(fixed).sum::<u128>() / 16)
    );
    assert_error(GroupOf::<64>::cyclic().count_colourings(u64::MAX), "overflows");
}

#[test]
fn only_colourings_are_limited_by_the_order() {
    let swaps = |count: usize| {
        GroupOf::<64>::generated_by(
            (0..count).map(|i| IndicesOf::<64>::transposition(2 * i, 2 * i + 1).unwrap()),
        )
    };
    let (descending, with_a_tie): ([usize; 64], [usize; 64]) =
        (std::array::from_fn(|i| 63 - i), std::array::from_fn(|i| 62 - i.min(62)));
    assert_eq!(swaps(24).least_image(with_a_tie).unwrap()[46..50], [15, 16, 14, 13]);
    assert_eq!(swaps(25).least_image(with_a_tie).unwrap()[46..52], [15, 16, 13, 14, 12, 11]);
    assert_error(swaps(25).count_colourings(2), "the limit is 16777216 members");
    assert_eq!(swaps(32).least_image::<_, 64>(descending).unwrap()[..3], [62, 63, 60]);
}

#[test]
fn integrations() {
    let group = GroupOf::<7>::alternating();
    assert_eq!(format!("{:?}", GroupOf::<2>::cyclic()), "Group([[1, 0]])");
    #[cfg(feature = "serde")]
    {
        assert_eq!(serde_json::to_string(&GroupOf::<4>::dihedral()).unwrap(), "[[1,2,3,0],[3,2,1,0]]");
        assert!(serde_json::from_str::<GroupOf<2>>("[[1,1]]").is_err());
    }
    #[cfg(feature = "rayon")]
    assert!(
        rayon::iter::ParallelIterator::collect::<Vec<_>>(rayon::iter::IntoParallelIterator::into_par_iter(
            group.iter()
        ))
        .into_iter()
        .eq(&group)
    );
    #[cfg(feature = "rand")]
    {
        let (group, mut rng) = (GroupOf::<4>::alternating(), common::rng(1));
        common::assert_uniform(group.iter(), 31.26, || group.random(&mut rng));
    }
    assert!(group.iter().eq(Indices::all().filter(|p| p.is_even())));
}

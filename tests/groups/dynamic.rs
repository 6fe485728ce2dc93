//! `DynGroup`: that it agrees with `Group`, and goes on where that stops.

use allocation_counter::measure;
use itertools::Itertools;
use permtype::{
    DynPerm, factorial,
    group::{DynGroup, Group, GroupOf},
    typenum::{U12, U64},
};

use crate::{
    common::{self, assert_error, for_all},
    dyn_group, fixed_group, known_groups, puzzles, random_perm, scramble, varied_generators,
};

#[test]
fn it_agrees_with_the_fixed_form() {
    for_all(
        40,
        |rng| (varied_generators(12, rng), random_perm(12, rng)),
        |(generators, probe)| {
            let (fixed, group) = (fixed_group::<U12>(&generators), dyn_group(generators));
            assert_eq!(
                (group.order(), group.orbits(), group.to_string()),
                (fixed.order(), fixed.orbits(), fixed.to_string())
            );
            assert_eq!(
                group.contains(&probe),
                fixed.contains(probe.to_array::<12>().unwrap().try_into().unwrap())
            );
            let middle = group.order().unwrap() / 2;
            let range = middle..group.order().unwrap().min(middle + 60);
            let members = fixed.iter().range(range.clone()).unwrap().map(DynPerm::from).collect_vec();
            common::behaves_like(group.iter().range(range).unwrap(), &members, 2);
            assert_eq!(
                (group.index_of(&members[0]), group.at(middle).as_ref()),
                (Ok(middle), Ok(&members[0]))
            );
            assert_eq!(group.iter().next_back(), fixed.iter().next_back().map(DynPerm::from));

            let pattern = probe.to_array::<12>().unwrap().map(|entry| entry % 3);
            assert_eq!(group.least_image(pattern), fixed.least_image(pattern));
            assert_eq!(
                group.pattern_stabilizer(&pattern).unwrap().order(),
                fixed.pattern_stabilizer(&pattern).unwrap().order()
            );
        },
    );
}

#[test]
fn orders_match_the_closure_on_more_points() {
    let (mut rng, mut compared) = (common::rng(5), 0);
    while compared < 60 {
        let generators = varied_generators(8 + compared % 7, &mut rng);
        let group = dyn_group(generators.clone());
        assert!(group.contains(scramble(&generators, &mut rng)));
        if group.order().unwrap() <= 2000 {
            let lists =
                generators.iter().map(|x| x.entries().map(|entry| entry as u8).collect()).collect_vec();
            let members = group.iter().map(|x| x.entries().map(|entry| entry as u8).collect_vec());
            assert!(members.eq(common::closure(&lists)), "{group}");
            compared += 1;
        }
    }
}

#[test]
fn the_known_groups_have_their_orders() {
    for ((name, group), line) in known_groups().zip(crate::KNOWN.lines()) {
        assert_eq!(group.order().ok(), line.split('\t').nth(1).unwrap().parse().ok(), "{name}");
    }
    assert_eq!(dyn_group(puzzles::wreath(3, 12)).order(), factorial(12).map(|blocks| blocks * 6u128.pow(12)));
}

#[test]
fn the_4x4x4_cube_has_its_published_positions() {
    let cube = dyn_group(puzzles::cube_turns(4));
    assert_eq!((cube.degree(), cube.generators().len()), (96, 12));
    assert_error(cube.order(), "overflows");
    #[cfg(feature = "num-bigint")]
    assert_eq!(cube.big_order().to_string(), "16972688908618238933770849245964147960401887232000000000");
}

#[test]
fn a_thousand_points() {
    let (all, even) = (DynGroup::symmetric(1000).unwrap(), DynGroup::alternating(1000).unwrap());
    let mut x = random_perm(1000, &mut common::rng(1));
    for _ in 0..2 {
        x.swap(3, 700);
        assert_eq!((all.contains(&x), even.contains(&x)), (true, x.is_even()));
    }
    assert!(even.is_subgroup_of(&all) && even != all && !all.contains(DynPerm::default()));
    assert_eq!(all.at(u128::MAX), DynPerm::from_lex_index(1000, u128::MAX));
    assert_eq!(all.iter().nth_back(5000), DynPerm::all(1000).unwrap().nth_back(5000));

    let pattern = x.entries().map(|entry| entry % 3).collect_vec();
    assert!(even.least_image(pattern.clone()).unwrap().is_sorted());
    let classes = (0..3).map(|colour| pattern.iter().positions(|&other| other == colour).collect_vec());
    assert_eq!(even.pattern_stabilizer(&pattern).unwrap().orbits(), classes.sorted().collect_vec());
    assert_eq!(DynGroup::dihedral(1000).unwrap().set_stabilizer(&[0, 500]).unwrap().order(), Ok(4));
}

/// Every product allocates, so the bytes measure the work. Nearly all these orbits are large enough to be tested for freedom.
#[test]
fn the_work_on_many_small_orbits_is_in_proportion_to_the_points() {
    for side in [20, 80] {
        let generators = puzzles::board(side);
        let used =
            measure(|| assert_eq!(DynGroup::generated_by(side * side, generators).unwrap().order(), Ok(8)));
        assert!(used.bytes_total < 2000 * (side * side) as u64, "{used:?} at {side}");
    }
}

/// A ring of prime length `p` has `(2^p - 2) / p + 2` necklaces in two colours. Here that fits, though `2^p` does not.
#[test]
fn colourings_are_counted_up_to_the_overflow() {
    let ring = |len| DynGroup::cyclic(len).unwrap();
    let necklaces = 2 * ((1 << 65) - 1) * (((1 << 65) + 1) / 131) + 2;
    assert_eq!([0, 1, 2].map(|colours| ring(131).count_colourings(colours)), [Ok(0), Ok(1), Ok(necklaces)]);
    assert!(ring(135).count_colourings(2).is_ok());
    assert_error(ring(136).count_colourings(2), "overflows");
}

#[test]
fn too_many_points_are_refused_before_anything_is_made() {
    let used = measure(|| {
        for len in [10_000_000, usize::MAX] {
            let named = [DynGroup::symmetric, DynGroup::alternating, DynGroup::cyclic, DynGroup::dihedral];
            named.iter().for_each(|group| assert_error(group(len), "the limit is 536870912 bytes"));
            assert_error(DynGroup::generated_by(len, []), "too large");
            assert_error(format!("(1,{len})").parse::<DynGroup>(), "too large");
        }
    });
    assert!(used.bytes_max < 10_000, "{used:?}");
    assert_error(
        DynGroup::generated_by(3, [DynPerm::default()]),
        "a generator has length 0, but needs length 3",
    );
    assert_eq!((DynGroup::default().order(), DynGroup::default().iter().count()), (Ok(1), 1));
    assert_ne!(DynGroup::default(), DynGroup::generated_by(1, []).unwrap());
}

#[test]
fn a_fixed_group_keeps_to_its_memory() {
    for generators in [puzzles::wreath(32, 2), puzzles::wreath(8, 8)] {
        let mut group = Group::<U64>::default();
        let used = measure(|| group = fixed_group(&generators));
        assert!(used.bytes_current <= 2 * 64 * 64 * 64 + 400 * 64, "{used:?}");
        assert_eq!(group.orbits().len(), 1);
    }
}

#[test]
fn integrations() {
    let group = DynGroup::alternating(6).unwrap();
    assert_eq!(format!("{:?}", DynGroup::cyclic(2).unwrap()), "DynGroup([[1, 0]])");
    #[cfg(feature = "serde")]
    {
        let stored = |group: DynGroup| serde_json::to_string(&group).unwrap();
        assert_eq!(stored(DynGroup::dihedral(4).unwrap()), "[[1,2,3,0],[3,2,1,0]]");
        assert_eq!(stored(DynGroup::generated_by(2, []).unwrap()), "[[0,1]]");
        assert_eq!(
            serde_json::from_str::<DynGroup>("[[1,2,3,0],[3,2,1,0]]").unwrap(),
            DynGroup::dihedral(4).unwrap()
        );
        assert!(
            serde_json::from_str::<DynGroup>("[[1,0],[0]]").unwrap_err().to_string().contains("has length 1")
        );
    }
    #[cfg(feature = "rayon")]
    {
        use rayon::prelude::*;
        assert!(group.iter().into_par_iter().collect::<Vec<_>>().into_iter().eq(&group));
    }
    #[cfg(feature = "rand")]
    {
        let (small, mut rng) = (DynGroup::alternating(4).unwrap(), common::rng(1));
        common::assert_uniform(small.iter(), 31.26, || small.random(&mut rng));
        // The last entries come from the last free levels.
        let large = DynGroup::alternating(9).unwrap();
        common::assert_uniform(0..9, 26.12, || large.random(&mut rng).entry(8));
    }
    assert!(group.iter().eq(GroupOf::<6>::alternating().iter().map(DynPerm::from)));
}

//! Groups that list their members, and those just too large to, against the closure of their generators.

use std::{array::from_fn, cmp::Reverse, fmt::Debug};

use allocation_counter::measure;
use itertools::Itertools;
use permtype::{
    Const, ConstSize, DynPerm,
    group::{DynGroup, GroupOf},
};
use rand::RngExt;

use crate::{
    common, dyn_group, fixed_group,
    puzzles::{self, board, ring},
};

fn closure(generators: &[DynPerm]) -> Vec<Vec<u8>> {
    let lists = generators.iter().map(|x| x.entries().map(|entry| entry as u8).collect()).collect_vec();
    common::closure(&lists).into_iter().collect()
}

/// Draws patterns from `kinds`, in which the first is from common to nearly the only one.
fn check_patterns<T: Ord + Copy + Debug, const N: usize>(generators: &[DynPerm], kinds: &[T])
where
    Const<N>: ConstSize,
{
    let (fixed, any): (GroupOf<N>, _) = (fixed_group(generators), dyn_group(generators.to_vec()));
    let (members, mut rng) = (closure(generators), common::rng(N as u64));
    for rarity in [1, 1, 2, 4, 8, 16, 32] {
        let mut kind = || if rng.random_ratio(1, rarity) { rng.random_range(0..kinds.len()) } else { 0 };
        let [pattern, other]: [[T; N]; 2] = from_fn(|_| from_fn(|_| kinds[kind()]));
        let image = |member: &Vec<u8>| from_fn::<T, N, _>(|point| pattern[usize::from(member[point])]);
        let images = members.iter().map(image).collect_vec();
        let least = images.iter().min().copied();
        assert_eq!((fixed.least_image(pattern).ok(), any.least_image(pattern).ok()), (least, least));
        // The smaller an image is, the fewer members beat it.
        let ascending = images.iter().sorted().dedup().collect_vec();
        let mut tried = ascending.iter().take(24).chain(ascending.iter().step_by(61));
        assert!(tried.all(|&image| fixed.is_least_image(image) == Ok(Some(*image) == least)));

        let keeping = members.iter().filter(|member| image(member) == pattern).cloned();
        assert!(fixed.pattern_stabilizer(&pattern).unwrap().iter().map(|x| x.to_vec()).eq(keeping));
        for to in [images[images.len() / 2], other] {
            let found = fixed.transporter(&pattern, &to).unwrap();
            assert_eq!(found.map(|x| x.apply(pattern)), images.contains(&to).then_some(to));
            assert!(found.is_none_or(|x| fixed.contains(x)));
        }
    }
}

#[test]
fn patterns_in_groups_of_every_size() {
    check_patterns::<_, 9>(&board(3), &[false, true]);
    check_patterns::<_, 16>(&board(4), &[false, true]);
    check_patterns::<_, 17>(&ring(17), &[true, false]);
    check_patterns::<_, 25>(&board(5), &[false, true]);
    check_patterns::<_, 25>(&[board(5), puzzles::torus(5)].concat(), &[false, true]);
    check_patterns::<_, 64>(&ring(64), &[false, true]);
    check_patterns::<_, 15>(&puzzles::relabellings(6), &[false, true]);
    check_patterns::<_, 18>(&puzzles::wreath(6, 3)[1..], &[1u8, 0, 2]);
}

#[test]
fn patterns_of_every_kind_of_item() {
    for generators in [ring(21), puzzles::wreath(7, 3)[1..].to_vec()] {
        check_patterns::<_, 21>(&generators, &[0i8, i8::MIN, -1, i8::MAX]);
        check_patterns::<_, 21>(&generators, &[128u8, 0, u8::MAX]);
        // The widest range that fits a byte, and the narrowest that does not.
        check_patterns::<_, 21>(&generators, &[0i64, -100, 155]);
        check_patterns::<_, 21>(&generators, &[0i64, -100, 156]);
        check_patterns::<_, 21>(&generators, &[Some(false), None, Some(true)]);
        check_patterns::<_, 21>(&generators, &[1u8, 0, 200].map(Reverse));
        check_patterns::<_, 21>(&generators, &["b", "ab", "", "ba"]);
    }
}

/// Checks a group against `images_of`, which gives a pattern's image under each member.
fn check_long_patterns(group: &DynGroup, images_of: impl Fn(&[bool]) -> Vec<Vec<bool>>) {
    let (len, mut rng) = (group.degree(), common::rng(3));
    // A short period gives a pattern symmetries, and rare marks give long ties.
    for (period, rarity) in [(len, 2), (len, 40), (len / 2, 3), (4, 2)] {
        let mut draw = || (0..period).map(|_| rng.random_ratio(1, rarity)).collect_vec().repeat(len / period);
        let (pattern, other) = (draw(), draw());
        let images = images_of(&pattern);
        let least = images.iter().min().unwrap();
        assert_eq!(&group.least_image(pattern.clone()).unwrap(), least);
        assert_eq!(
            (group.is_least_image(least), group.is_least_image(&pattern)),
            (Ok(true), Ok(pattern == *least))
        );
        let keeping = images.iter().filter(|&image| *image == pattern).count();
        assert_eq!(group.pattern_stabilizer(&pattern).unwrap().order(), Ok(keeping as u128));
        for to in [&images[images.len() / 2 + 5], &other] {
            let found = group.transporter(&pattern, to).unwrap();
            assert_eq!(
                found.as_ref().map(|x| x.apply_cloned(&pattern).unwrap()).as_ref(),
                images.contains(to).then_some(to)
            );
            assert!(found.is_none_or(|x| group.contains(&x)));
        }
    }
}

/// All but the last of these are listed whole.
#[test]
fn patterns_on_many_points() {
    let shifts = puzzles::torus(12);
    let three_blocks = puzzles::wreath(12, 3)[1..].to_vec();
    for generators in [shifts.clone(), [shifts, board(12)].concat(), ring(140), three_blocks] {
        let members = closure(&generators);
        check_long_patterns(&dyn_group(generators), |pattern| {
            members
                .iter()
                .map(|member| member.iter().map(|&point| pattern[usize::from(point)]).collect())
                .collect()
        });
    }
}

/// Only the stabilizer of the first point is listed, and in the first of these groups that is trivial.
#[test]
fn patterns_on_rings_too_long_to_list() {
    let turns =
        |beads: &[bool]| (0..beads.len()).map(|cut| [&beads[cut..], &beads[..cut]].concat()).collect_vec();
    check_long_patterns(&DynGroup::cyclic(1028).unwrap(), turns);
    check_long_patterns(&DynGroup::dihedral(728).unwrap(), |beads| {
        [turns(beads), turns(&beads.iter().copied().rev().collect_vec())].concat()
    });
}

#[test]
fn the_list_of_a_long_ring_adds_four_mebibytes_at_most() {
    let beyond_paths = |len: usize| {
        let mut group = DynGroup::cyclic(1).unwrap();
        measure(|| group = DynGroup::cyclic(len).unwrap()).bytes_current as usize - 8 * len * len
    };
    let bookkeeping = 100 << 10;
    assert!((4 << 20..(4 << 20) + bookkeeping).contains(&beyond_paths(1024)));
    assert!(beyond_paths(1025) < bookkeeping);
}

#[test]
fn members_are_walked_alike_whether_or_not_they_are_listed() {
    for (generators, order) in [(ring(3), 6), (ring(65), 130), (puzzles::relabellings(6), 720)] {
        let members =
            closure(&generators).into_iter().map(|list| DynPerm::try_from(list).unwrap()).collect_vec();
        assert_eq!(members.len(), order);
        common::behaves_like(dyn_group(generators).iter(), &members, 4);
    }
    let (group, members) = (GroupOf::<64>::dihedral(), closure(&ring(64)));
    let members = members.iter().map(|list| common::checked(list)).collect_vec();
    for range in [0..128, 5..77, 127..128, 128..128] {
        let part = group.iter().range(range.start as u128..range.end as u128).unwrap();
        assert_eq!(part.clone().fold(Vec::new(), |seen, x| [seen, vec![x]].concat()), members[range.clone()]);
        common::behaves_like(part, &members[range], 4);
    }
}

#[test]
fn the_list_keeps_to_the_memory_of_a_group() {
    fn check<const N: usize>(generators: &[DynPerm])
    where
        Const<N>: ConstSize,
    {
        let mut group = GroupOf::<N>::default();
        let used = measure(|| group = fixed_group(generators));
        assert!(
            used.bytes_current as usize <= 2 * N.pow(3) + (400 + generators.len().max(4)) * N,
            "{used:?}"
        );
        assert_eq!(group.order(), Ok(closure(generators).len() as u128));
    }
    check::<2>(&ring(2));
    check::<5>(&puzzles::wreath(1, 5));
    check::<6>(&puzzles::wreath(1, 6));
    check::<7>(&puzzles::wreath(1, 7));
    check::<8>(&puzzles::wreath(2, 4));
}

#[test]
fn a_least_image_in_a_listed_group_allocates_nothing() {
    let (group, mut beads) = (dyn_group(ring(64)), from_fn::<_, 64, _>(|bead| bead == 20));
    assert_eq!(measure(|| group.least_image_in_place(&mut beads).unwrap()).count_total, 0);
    assert_eq!(beads, from_fn(|bead| bead == 63));
}

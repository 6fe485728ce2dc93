//! Stabilizers, transporters, least images and colourings.

use std::collections::BTreeSet;

use itertools::Itertools;
use permtype::{
    DynPerm, factorial,
    group::{DynGroup, GroupOf},
    multiset::Multiset,
};
use rand::{RngExt, rngs::StdRng};

use crate::{
    common::{self, assert_error, for_all},
    dyn_group, known_text, puzzles, random_perm, scramble, varied_generators,
};

fn random_pattern(len: usize, rng: &mut StdRng) -> Vec<u8> {
    match rng.random_range(1..6) {
        // All different, which is where parity tells.
        1 => common::random_list(len, rng),
        colours => (0..len).map(|_| rng.random_range(0..colours).max(rng.random_range(0..colours))).collect(),
    }
}

fn applied<T: Clone>(x: &DynPerm, pattern: &[T]) -> Vec<T> {
    x.apply_cloned(pattern).unwrap()
}

/// Every image of `pattern`, found from the generators alone, unless there are too many.
fn images(generators: &[DynPerm], pattern: &[u8]) -> Option<BTreeSet<Vec<u8>>> {
    let (mut found, mut waiting) = (BTreeSet::from([pattern.to_vec()]), vec![pattern.to_vec()]);
    while let Some(image) = waiting.pop() {
        waiting
            .extend(generators.iter().map(|x| applied(x, &image)).filter(|next| found.insert(next.clone())));
        if found.len() > 3000 {
            return None;
        }
    }
    Some(found)
}

#[track_caller]
fn check_stabilizer(group: &DynGroup, pattern: &[u8]) -> DynGroup {
    let stabilizer = group.pattern_stabilizer(pattern).unwrap();
    assert!(stabilizer.is_subgroup_of(group));
    assert!(stabilizer.generators().iter().all(|x| applied(x, pattern) == pattern));
    // Its table was made without a proof.
    assert_eq!(DynGroup::generated_by(pattern.len(), stabilizer.generators().to_vec()).unwrap(), stabilizer);
    stabilizer
}

#[track_caller]
fn is_transported(group: &DynGroup, from: &[u8], to: &[u8]) -> bool {
    let found = group.transporter(from, to).unwrap();
    found.inspect(|x| assert!(group.contains(x) && applied(x, from) == to)).is_some()
}

const FREE: usize = 8;

/// `group`, and every order of some more points.
fn beside_a_free_orbit(group: &DynGroup) -> DynGroup {
    let (len, more) = (group.degree() + FREE, group.degree()..group.degree() + FREE);
    let widened = group.generators().iter().map(|x| DynPerm::try_from_iter(x.entries().chain(more.clone())));
    let free = [DynPerm::transposition(len, len - 2, len - 1), DynPerm::from_cycles(len, [more.clone()])];
    dyn_group(widened.chain(free).map(Result::unwrap).collect())
}

#[test]
fn searches_match_the_list_of_every_image() {
    let (mut rng, mut compared) = (common::rng(1), 0);
    for case in 0..700 {
        let len = case % 17;
        let (generators, pattern) = (varied_generators(len, &mut rng), random_pattern(len, &mut rng));
        let Some(images) = images(&generators, &pattern) else { continue };
        let group = dyn_group(generators);
        assert_eq!(group.least_image(pattern.clone()).ok().as_ref(), images.first(), "{group} {pattern:?}");
        let check_least = |group: &DynGroup, tail: &[u8]| {
            for (place, image) in images.iter().enumerate().take(4) {
                assert_eq!(
                    group.is_least_image(&[image, tail].concat()),
                    Ok(place == 0),
                    "{group} {image:?}"
                );
            }
        };
        check_least(&group, &[]);
        check_least(&beside_a_free_orbit(&group), &[0; FREE]);
        let order = check_stabilizer(&group, &pattern).order().unwrap();
        assert_eq!(order * images.len() as u128, group.order().unwrap(), "{group} {pattern:?}");
        assert!(is_transported(&group, &pattern, images.last().unwrap()));
        let other = applied(&random_perm(len, &mut rng), &pattern);
        assert_eq!(is_transported(&group, &pattern, &other), images.contains(&other), "{group} {pattern:?}");
        compared += 1;

        // A small group tries its members in turn, unless it also has a free orbit. This one is all of one colour.
        let (group, widened) = (beside_a_free_orbit(&group), |pattern: &[u8]| [pattern, &[0; FREE]].concat());
        assert_eq!(group.least_image(widened(&pattern)).ok(), images.first().map(|least| widened(least)));
        assert_eq!(
            check_stabilizer(&group, &widened(&pattern)).order(),
            factorial(FREE).map(|free| free * order)
        );
        assert!(is_transported(&group, &widened(&pattern), &widened(images.last().unwrap())));
        assert_eq!(is_transported(&group, &widened(&pattern), &widened(&other)), images.contains(&other));
    }
    assert!(compared > 400, "{compared}");
}

#[test]
fn patterns_that_match_have_one_least_image() {
    let draw = |rng: &mut StdRng| {
        let generators = varied_generators(rng.random_range(16..=28), rng);
        let pattern = random_pattern(generators[0].len(), rng);
        let mut near_miss = applied(&scramble(&generators, rng), &pattern);
        near_miss.swap(0, rng.random_range(0..pattern.len()));
        (generators, pattern, near_miss)
    };
    for_all(120, draw, |(generators, pattern, near_miss)| {
        let group = dyn_group(generators);
        let [least, other] =
            [&pattern, &near_miss].map(|pattern| group.least_image(pattern.clone()).unwrap());
        assert!(least <= pattern && is_transported(&group, &pattern, &least));
        assert_eq!(is_transported(&group, &pattern, &near_miss), least == other);
        assert_eq!(check_stabilizer(&group, &pattern).order(), check_stabilizer(&group, &least).order());
    });
}

#[test]
fn large_groups_give_the_answers_that_gap_does() {
    // A group, a pattern, the order of its stabilizer, a second pattern, whether they match, and the least image.
    for line in include_str!("../fixtures/patterns.tsv").lines() {
        let (name, pattern, order, other, matches, least) = line.split('\t').collect_tuple().unwrap();
        let (group, pattern) = (known_text(name).parse().unwrap(), pattern.as_bytes());
        assert_eq!(check_stabilizer(&group, pattern).order().ok(), order.parse().ok(), "{line}");
        assert_eq!(is_transported(&group, pattern, other.as_bytes()).to_string(), matches, "{line}");
        if least != "-" {
            assert_eq!(group.least_image(pattern.to_vec()).unwrap(), least.as_bytes(), "{line}");
        }
    }
}

#[test]
fn one_marked_sticker_goes_to_the_last_place_of_its_kind() {
    let cube: GroupOf<48> = known_text("Rubik").parse().unwrap();
    for (sticker, last) in [(0, 47), (1, 46)] {
        let marked = |sticker| std::array::from_fn::<_, 48, _>(|point| point == sticker);
        assert_eq!(cube.least_image(marked(sticker)), Ok(marked(last)));
        assert_eq!(cube.transporter(&marked(sticker), &marked(last)).unwrap().unwrap().entry(last), sticker);
        assert_eq!(cube.set_stabilizer(&[sticker, sticker]), cube.stabilizer(sticker));
    }
    assert_eq!(cube.set_stabilizer(&[0, 1]).unwrap(), cube.pointwise_stabilizer(&[1, 0]).unwrap());
    assert_eq!(cube.pattern_stabilizer(&[0.5; 48]).unwrap(), cube);
}

#[test]
fn every_order_of_a_word_is_sorted_in_the_symmetric_group() {
    let (all, even) = (GroupOf::<11>::symmetric(), GroupOf::<11>::alternating());
    for mut word in Multiset::from_iter(*b"mississippi").permutations().step_by(997) {
        assert_eq!(&even.least_image(<[u8; 11]>::try_from(&word[..]).unwrap()).unwrap(), b"iiiimppssss");
        all.least_image_in_place(&mut word).unwrap();
        assert_eq!(word, b"iiiimppssss");
    }
    assert_eq!(even.pattern_stabilizer(b"mississippi").unwrap().order(), Ok(24 * 24));
    assert_eq!(&even.least_image(*b"bacdefghijk").unwrap(), b"abcdefghikj");
    assert_eq!(even.transporter(b"bacdefghijk", b"abcdefghijk"), Ok(None));
    assert_eq!(all.transporter(b"aaaaaaaaaab", b"aaaaaaaaaac"), Ok(None));
}

#[test]
fn equal_items_are_hardly_compared() {
    #[derive(PartialEq, Eq)]
    struct Counted<'a>(&'a std::cell::Cell<u32>);
    impl Ord for Counted<'_> {
        fn cmp(&self, _: &Self) -> std::cmp::Ordering {
            self.0.set(self.0.get() + 1);
            std::cmp::Ordering::Equal
        }
    }
    impl PartialOrd for Counted<'_> {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    let swaps = (0..24).map(|pair| permtype::IndicesOf::<64>::transposition(2 * pair, 2 * pair + 1).unwrap());
    let comparisons = std::cell::Cell::new(0);
    assert!(GroupOf::<64>::generated_by(swaps).least_image([(); 64].map(|()| Counted(&comparisons))).is_ok());
    assert!(comparisons.get() < 100_000, "{comparisons:?}");
}

#[test]
fn an_item_that_equals_nothing_can_still_stay_in_its_place() {
    let ring = permtype::group::GroupOf::<5>::dihedral();
    let order = |pattern: [f64; 5]| ring.pattern_stabilizer(&pattern).unwrap().order().unwrap();
    assert_eq!([[f64::NAN, 1.0, 2.0, 2.0, 1.0], [f64::NAN; 5], [1.0; 5]].map(order), [2, 1, 10]);
}

#[test]
fn graphs_are_counted_and_told_apart() {
    let counts =
        (2..=8).map(|vertices| dyn_group(puzzles::relabellings(vertices)).count_colourings(2).unwrap());
    assert!(counts.eq([2, 4, 11, 34, 156, 1044, 12346]));
    let group = dyn_group(puzzles::relabellings(5));
    let graphs = (0..1024).map(|edges| (0..10).map(|pair| edges >> pair & 1).collect_vec());
    assert_eq!(graphs.map(|graph| group.least_image(graph).unwrap()).unique().count(), 34);

    // Petersen's graph joins the pairs out of five that have nothing in common.
    let vertices = (0..5).array_combinations::<2>().collect_vec();
    let petersen =
        vertices.iter().array_combinations().map(|[a, b]| a.iter().all(|end| !b.contains(end)) as u8);
    assert_eq!(
        check_stabilizer(&dyn_group(puzzles::relabellings(10)), &petersen.collect_vec()).order(),
        Ok(120)
    );
}

#[test]
fn colourings_are_counted_at_any_rank() {
    assert_eq!(GroupOf::<11>::symmetric().count_colourings(2), Ok(12));
    assert_eq!(GroupOf::<64>::alternating().count_colourings(3), Ok(66 * 65 / 2));
    assert_eq!(DynGroup::alternating(1000).unwrap().count_colourings(2), Ok(1001));
    // C(24, 12) multisets, and a mirror image for each of the 13 sets.
    assert_eq!(GroupOf::<12>::alternating().count_colourings(13), Ok(2_704_156 + 13));
    assert_eq!([0, 1].map(|colours| GroupOf::<20>::symmetric().count_colourings(colours)), [Ok(0), Ok(1)]);
    // C(131, 64) is the last of its kind that fits.
    assert_eq!(
        GroupOf::<64>::symmetric().count_colourings(68),
        Ok(183_062_151_498_210_163_887_302_260_440_097_215_750)
    );
    for colours in [69, u64::MAX] {
        assert_error(GroupOf::<64>::symmetric().count_colourings(colours), "overflows");
    }
    // A free orbit whose parity is tied to other points, by Burnside's lemma on every member.
    let tied = GroupOf::<11>::parse_cycles("(0 1 2), (0 1 2 3 4 5 6 7)(8 9)").unwrap();
    let by_cycles = tied.iter().counts_by(|x| x.cycle_count());
    for colours in [2u64, 9] {
        let kept = by_cycles
            .iter()
            .map(|(&cycles, &members)| members as u128 * u128::from(colours).pow(cycles as u32));
        assert_eq!(tied.count_colourings(colours), Ok(kept.sum::<u128>() / 40_320));
    }
}

#[test]
fn a_pattern_of_the_wrong_length_is_left_as_it_is() {
    let (group, mut short) = (GroupOf::<4>::symmetric(), [3, 2, 1]);
    assert_error(group.least_image_in_place(&mut short), "the pattern has length 3, but needs length 4");
    assert_eq!(short, [3, 2, 1]);
    assert_error(group.is_least_image(&short), "the pattern has length 3");
    assert_error(group.pattern_stabilizer(&short), "the pattern has length 3");
    assert_error(group.transporter(&[0; 4], &short), "the second pattern has length 3");
    assert_error(group.set_stabilizer(&[0, 4]), "entry 4 at position 1 is out of range");
}

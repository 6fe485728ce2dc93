//! Words, checked by multiplying them back.

use permtype::{
    DynPerm, Error, IndicesOf,
    group::{DynGroup, GroupOf},
};

use crate::{
    common::{self, assert_error},
    dyn_group, known_groups, known_text, random_perm, scramble, varied_generators,
};

#[track_caller]
fn check(group: &DynGroup, members: impl IntoIterator<Item = DynPerm>) {
    let factorizer = group.factorizer();
    for x in members {
        let word = factorizer.factorize(&x).unwrap();
        let factors = word.iter().map(|&(generator, power)| group.generators()[generator].pow(power.into()));
        assert_eq!(factors.fold(DynPerm::identity(x.len()).unwrap(), |product, factor| product * factor), x);
        assert!(word.iter().all(|&(_, power)| power != 0));
    }
}

#[test]
fn the_known_groups_multiply_back() {
    let mut rng = common::rng(1);
    for (_, group) in known_groups().take(7) {
        check(&group, [(); 3].map(|()| scramble(group.generators(), &mut rng)));
    }
}

#[test]
fn random_groups_multiply_back() {
    let mut rng = common::rng(2);
    for len in (0..=14).chain(0..=14).chain([20]) {
        let group = dyn_group(varied_generators(len, &mut rng));
        check(&group, [(); 4].map(|()| scramble(group.generators(), &mut rng)));
    }
}

#[test]
fn a_swap_and_a_cycle_give_any_order_of_64() {
    let (group, mut rng) = (GroupOf::<64>::symmetric(), common::rng(3));
    let factorizer = group.factorizer();
    for x in [
        IndicesOf::<64>::reversal(),
        IndicesOf::<64>::try_from_iter(random_perm(64, &mut rng).entries()).unwrap(),
    ] {
        let word = factorizer.factorize(x).unwrap();
        let factors = word.iter().map(|&(generator, power)| group.generators()[generator].pow(power.into()));
        assert_eq!(factors.product::<IndicesOf<64>>(), x);
    }
}

#[test]
fn the_cube_takes_few_quarter_turns() {
    let (cube, mut rng): (GroupOf<48>, _) = (known_text("Rubik").parse().unwrap(), common::rng(4));
    let factorizer = cube.factorizer();
    let turns = |x| factorizer.factorize(x).unwrap().iter().map(|&(_, power)| power.abs()).sum::<i32>();
    let positions =
        (0..20).map(|_| cube.at(rand::RngExt::random_range(&mut rng, 0..cube.order().unwrap())).unwrap());
    assert!(positions.map(turns).sum::<i32>() <= 20 * 85);

    let [a, b] = [cube.generators()[0], cube.generators()[1]];
    assert_eq!(factorizer.factorize(a * b.inverse()), Ok(vec![(0, 1), (1, -1)]));
    assert_eq!(factorizer.factorize(IndicesOf::<48>::identity()), Ok(vec![]));
    let x = cube.at(1 << 60).unwrap();
    assert_eq!(cube.factorize(x), factorizer.factorize(x));

    let twisted = IndicesOf::<48>::parse_cycles_one_based("(1,9,35)").unwrap();
    assert_eq!(
        [cube.factorize(twisted), factorizer.factorize(twisted)],
        [Err(Error::NotInGroup), Err(Error::NotInGroup)]
    );
}

#[test]
fn a_power_past_i32_takes_several_pairs() {
    let lens = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];
    let cycles = lens.iter().scan(0, |end, len| Some(std::mem::replace(end, *end + len)..*end));
    let generator = DynPerm::from_cycles(lens.iter().sum(), cycles).unwrap();
    let group = dyn_group(vec![generator.clone()]);
    assert_eq!(group.factorize(generator.pow(3_000_000_000)), Ok(vec![(0, i32::MAX), (0, 852_516_353)]));
}

#[test]
fn wrong_input_is_named() {
    let group =
        DynGroup::generated_by(3, [DynPerm::identity(3).unwrap(), DynPerm::rotation(3, 1).unwrap()]).unwrap();
    assert_eq!(group.factorize(DynPerm::rotation(3, 2).unwrap()), Ok(vec![(1, -1)]));
    assert_error(group.factorize(DynPerm::default()), "the permutation has length 0, but needs length 3");
    assert_error(group.product([(1, 5), (2, 1)]), "entry 2 at position 1 is out of range");
    assert_error(
        DynGroup::symmetric(1000).unwrap().factorize(DynPerm::reversal(1000).unwrap()),
        "536870912 bytes",
    );
}

//! Groups, against GAP if it is installed. GAP times itself, on a fresh group each time.

use std::{
    hint::black_box,
    io::Write,
    process::{Command, Stdio},
};

use permtype::{
    DynPerm, Indices, Size,
    group::{self, DynGroup},
    typenum::*,
};
use rand::{
    RngExt, SeedableRng,
    rngs::StdRng,
    seq::{IndexedRandom, SliceRandom},
};

use crate::harness::{
    Group,
    Target::{self, Faster},
    Times,
};

#[allow(dead_code)]
#[path = "../../tests/groups/puzzles.rs"]
pub mod puzzles;

const KNOWN: &str = include_str!("../../tests/fixtures/groups.tsv");

pub fn run() {
    order::<U48>("Rubik", generators("Rubik"), 20.0);
    order::<U24>("M24", generators("M24"), 20.0);
    order::<U64>("S64", vec![Indices::transposition(0, 1).unwrap(), Indices::rotation(1)], 1.0);
    membership();
    words();
    set_stabilizers();
    cube(4, Some(5.0));
    cube(5, Some(50.0));
    cube(7, None);
}

fn generators<N: Size>(name: &str) -> Vec<Indices<N>> {
    let fields = KNOWN.lines().find(|line| line.starts_with(name)).unwrap().split('\t');
    fields.skip(2).map(|cycles| Indices::parse_cycles_one_based(cycles).unwrap()).collect()
}

fn gap_list(members: &[impl permtype::traits::Permutation]) -> String {
    format!(
        "[{}]",
        members
            .iter()
            .map(|member| member.display_cycles_one_based().to_string())
            .collect::<Vec<_>>()
            .join(",")
    )
}

/// Compares with GAP's best time for `work`, which handles `items` items, out of 30 runs, or as many as take five seconds.
fn compare_with_gap(mut times: Times, setup: &str, work: &str, items: usize, target: Target) {
    let script = format!(
        "{setup} best := infinity;; first := Runtime();; for run in [1..30] do start := NanosecondsSinceEpoch(); {work} \
         best := Minimum(best, NanosecondsSinceEpoch() - start); if Runtime() - first > 5000 then break; fi; od; \
         Print(best, \"\\n\"); QUIT;\n"
    );
    let Some(nanoseconds) = ask_gap(&script) else { return println!("skipped\tGAP is not installed") };
    times.record("GAP".into(), nanoseconds / items as f64);
    times.compare("permtype", "GAP", Some(target));
}

/// The last number that `script` prints.
fn ask_gap(script: &str) -> Option<f64> {
    let mut gap =
        Command::new("gap").args(["-q", "-A"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    gap.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    let printed = String::from_utf8(gap.wait_with_output().unwrap().stdout).unwrap();
    Some(printed.lines().last().unwrap().parse().unwrap())
}

fn order<N: Size>(name: &str, generators: Vec<Indices<N>>, goal: f64) {
    let Some(mut rivals) = Group::new(format!("group order {name}")) else { return };
    rivals.add("permtype", 1, || {
        _ = black_box(group::Group::generated_by(black_box(&generators).clone()).order())
    });
    compare_with_gap(
        rivals.run(),
        &format!("gens := {};;", gap_list(&generators)),
        "Size(Group(gens));",
        1,
        Faster(goal),
    );
}

fn membership() {
    const MEMBERS: usize = 500;
    let Some(mut rivals) = Group::new("group membership Rubik") else { return };
    let (generators, mut rng) = (generators::<U48>("Rubik"), StdRng::seed_from_u64(1));
    let cube = group::Group::generated_by(generators.clone());
    let members: Vec<_> =
        (0..MEMBERS).map(|_| (0..200).map(|_| *generators.choose(&mut rng).unwrap()).product()).collect();
    let setup =
        format!("g := Group({});; Size(g);; members := {};;", gap_list(&generators), gap_list(&members));
    rivals.add("permtype", MEMBERS, move || {
        assert!(black_box(&members).iter().all(|&member| cube.contains(member)))
    });
    compare_with_gap(rivals.run(), &setup, "for x in members do found := x in g; od;", MEMBERS, Faster(30.0));
}

fn words() {
    const MEMBERS: usize = 200;
    let Some(mut rivals) = Group::new("group words Rubik") else { return };
    let (generators, mut rng) = (generators::<U48>("Rubik"), StdRng::seed_from_u64(1));
    let cube = group::Group::generated_by(generators.clone());
    let members: Vec<_> =
        (0..MEMBERS).map(|_| cube.at(rng.random_range(0..cube.order().unwrap())).unwrap()).collect();
    let factorizer = cube.factorizer();
    let words = members.iter().flat_map(|&member| factorizer.factorize(member).unwrap());
    let turns = words.map(|(_, power)| f64::from(power.abs())).sum::<f64>() / MEMBERS as f64;
    println!("value\tgroup words Rubik\tpermtype\t{turns:.0} quarter turns\ttarget 85");

    let setup = format!("gens := {};; members := {};;", gap_list(&generators), gap_list(&members));
    let first_word =
        "hom := EpimorphismFromFreeGroup(Group(gens));; word := PreImagesRepresentative(hom, members[1]);;";
    let lengths = "Sum(members, x -> Length(PreImagesRepresentative(hom, x)))";
    if let Some(turns) = ask_gap(&format!("{setup} {first_word} Print({lengths}, \"\\n\"); QUIT;\n")) {
        println!("value\tgroup words Rubik\tGAP\t{:.0} quarter turns", turns / MEMBERS as f64);
    }
    rivals.add("permtype", 1, move || {
        _ = black_box(
            group::Group::generated_by(black_box(&generators).clone()).factorize(members[0]).unwrap(),
        )
    });
    compare_with_gap(rivals.run(), &setup, first_word, 1, Faster(20.0));
}

fn set_stabilizers() {
    const SETS: usize = 10;
    let Some(mut rivals) = Group::new("group set stabilizer Rubik") else { return };
    let (generators, mut rng) = (generators::<U48>("Rubik"), StdRng::seed_from_u64(1));
    let mut stickers: Vec<usize> = (0..48).collect();
    let sets: Vec<_> = (0..SETS).map(|_| stickers.partial_shuffle(&mut rng, 12).0.to_vec()).collect();
    let setup =
        format!("g := Group({});; Size(g);; sets := List({sets:?} + 1, Set);;", gap_list(&generators));
    let cube = group::Group::generated_by(generators);
    rivals.add("permtype", SETS, move || {
        black_box(
            black_box(&sets).iter().map(|set| cube.set_stabilizer(set).unwrap().order().unwrap()).max(),
        );
    });
    compare_with_gap(
        rivals.run(),
        &setup,
        "for set in sets do Size(Stabilizer(g, set, OnSets)); od;",
        SETS,
        Faster(5.0),
    );
}

/// With no `goal` GAP is left out, because it takes too long.
fn cube(side: i32, goal: Option<f64>) {
    let Some(mut rivals) = Group::new(format!("group order {side}x{side}x{side}")) else { return };
    let turns: Vec<DynPerm> = puzzles::cube_turns(side);
    let setup = format!("gens := {};;", gap_list(&turns));
    rivals.add("permtype", 1, move || {
        _ = black_box(DynGroup::generated_by(turns[0].len(), black_box(&turns).clone()).unwrap())
    });
    let times = rivals.run();
    if let Some(goal) = goal {
        compare_with_gap(times, &setup, "Size(Group(gens));", 1, Faster(goal));
    }
}

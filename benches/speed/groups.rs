//! Groups, against GAP if it is installed. GAP times itself, on a fresh group each time.

use std::{
    hint::black_box,
    io::Write,
    process::{Command, Stdio},
};

use permtype::{Indices, Size, group, typenum::*};
use rand::{SeedableRng, rngs::StdRng, seq::IndexedRandom};

use crate::harness::{
    Group,
    Target::{self, Faster},
    Times,
};

const KNOWN: &str = include_str!("../../tests/fixtures/groups.tsv");

pub fn run() {
    order::<U48>("Rubik", generators("Rubik"), 20.0);
    order::<U24>("M24", generators("M24"), 20.0);
    order::<U64>("S64", vec![Indices::transposition(0, 1).unwrap(), Indices::rotation(1)], 1.0);
    membership();
}

fn generators<N: Size>(name: &str) -> Vec<Indices<N>> {
    let fields = KNOWN.lines().find(|line| line.starts_with(name)).unwrap().split('\t');
    fields.skip(2).map(|cycles| Indices::parse_cycles_one_based(cycles).unwrap()).collect()
}

fn gap_list<N: Size>(members: &[Indices<N>]) -> String {
    format!(
        "[{}]",
        members
            .iter()
            .map(|member| member.display_cycles_one_based().to_string())
            .collect::<Vec<_>>()
            .join(",")
    )
}

/// Compares with GAP's best time for `work`, which handles `items` items, out of 30 runs.
fn compare_with_gap(mut times: Times, setup: &str, work: &str, items: usize, target: Target) {
    let script = format!(
        "{setup} best := infinity;; for run in [1..30] do start := NanosecondsSinceEpoch(); {work} \
         best := Minimum(best, NanosecondsSinceEpoch() - start); od; Print(best, \"\\n\"); QUIT;\n"
    );
    let Ok(mut gap) =
        Command::new("gap").args(["-q", "-A"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()
    else {
        return println!("skipped\tGAP is not installed");
    };
    gap.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    let printed = String::from_utf8(gap.wait_with_output().unwrap().stdout).unwrap();
    times.record("GAP".into(), printed.lines().last().unwrap().parse::<f64>().unwrap() / items as f64);
    times.compare("permtype", "GAP", Some(target));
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

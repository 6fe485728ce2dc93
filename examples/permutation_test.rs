//! An exact test of whether two samples differ in their means: it tries every way to split the pooled
//! measurements, on all cores. Splits are of positions, so tied measurements count as often as they should.

use std::process::ExitCode;

use clap::{Command, arg};
use indicatif::{ProgressBar, ProgressStyle};
use permtype::{Error, multiset::combinations, shard};
use rayon::prelude::*;

/// Some minutes of work. Past this, a test on random splits is the better tool.
const MAX_SPLITS: u128 = 100_000_000_000;
const SPLITS_PER_TASK: u128 = 1 << 16;

fn parse_sample(text: &str) -> Result<Vec<f64>, String> {
    let number = |word: &str| {
        word.parse()
            .ok()
            .filter(|x: &f64| x.is_finite())
            .ok_or_else(|| format!("\"{word}\" is not a finite number"))
    };
    let words = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty());
    let sample = words.map(number).collect::<Result<Vec<_>, _>>()?;
    if sample.is_empty() { Err("a sample needs at least one number".into()) } else { Ok(sample) }
}

/// Of all `splits`, how many give the first sample a sum that is at most, and at least, what it has.
fn as_extreme(pooled: &[f64], first_len: usize, splits: u128) -> Result<[u64; 2], Error> {
    let observed: f64 = pooled[..first_len].iter().sum();
    // Sums that differ only by rounding are ties.
    let rounding = pooled.iter().map(|x| x.abs()).sum::<f64>() * f64::EPSILON * first_len as f64;
    let tasks = splits.div_ceil(SPLITS_PER_TASK) as u64;
    let style =
        ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left").expect("the template is valid");
    let bar = ProgressBar::new(tasks).with_style(style);
    let count = |task| {
        let mut listing = combinations(pooled.len(), first_len).range(shard(0..splits, task, tasks)?)?;
        let (mut at_most, mut at_least) = (0, 0);
        while let Some(positions) = listing.next_ref() {
            let sum: f64 = positions.iter().map(|&position| pooled[position]).sum();
            at_most += u64::from(sum <= observed + rounding);
            at_least += u64::from(sum >= observed - rounding);
        }
        bar.inc(1);
        Ok([at_most, at_least])
    };
    let counts =
        (0..tasks).into_par_iter().map(count).try_reduce(|| [0, 0], |a, b| Ok([a[0] + b[0], a[1] + b[1]]));
    bar.finish_and_clear();
    counts
}

fn run(first: &[f64], second: &[f64]) -> Result<(), Box<dyn std::error::Error>> {
    let pooled = [first, second].concat();
    let splits = combinations(pooled.len(), first.len()).total().ok().filter(|&splits| splits <= MAX_SPLITS);
    let splits = splits.ok_or(format!("these samples have too many splits: the limit is {MAX_SPLITS}"))?;
    let [less, greater] = as_extreme(&pooled, first.len(), splits)?.map(|count| count as f64 / splits as f64);
    let mean = |sample: &[f64]| sample.iter().sum::<f64>() / sample.len() as f64;
    println!("means {:.4} and {:.4}; all {splits} splits tried", mean(first), mean(second));
    println!("p, if the first is suspected to be less: {less}");
    println!("p, if the first is suspected to be greater: {greater}");
    println!("p, two-sided (twice the smaller): {}", (2.0 * less.min(greater)).min(1.0));
    Ok(())
}

fn main() -> ExitCode {
    let first = arg!([FIRST] "The first sample, such as 4.1,5,5,6.2").requires("SECOND");
    let samples = [
        first.default_value("4.1,5,5,6.2,5.5,7.3,6.2,5.9,6.8,5"),
        arg!([SECOND] "The second sample").default_value("3.9,4.1,5,4.4,5.5,4.1,3.7,5,4.8,6.2"),
    ];
    let args = Command::new("permutation_test")
        .about("Tests exactly whether two samples differ in their means")
        .args(samples.map(|sample| sample.value_parser(parse_sample).allow_hyphen_values(true)))
        .get_matches();
    let [first, second] =
        ["FIRST", "SECOND"].map(|name| args.get_one::<Vec<f64>>(name).expect("it has a default"));
    let Err(error) = run(first, second) else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}

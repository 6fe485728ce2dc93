//! The sorting permutation of numbers, against polars and Arrow on one thread, if Python has them; and of other keys, against a plain sort.

use std::{cmp::Reverse, hint::black_box};

use permtype::DynPerm;
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::{
    harness::{
        Group,
        Target::{self, Faster, Within},
    },
    python,
};

/// A name, how to import it, how to wrap NumPy's `numbers`, and how to sort the `column`.
type Rival = [&'static str; 4];
const POLARS: Rival = ["polars", "import polars", "polars.Series(numbers)", "column.arg_sort()"];
const ARROW: Rival =
    ["Arrow", "import pyarrow.compute", "pyarrow.array(numbers)", "pyarrow.compute.sort_indices(column)"];

pub fn run() {
    against_libraries();
    against_plain_sorts();
}

fn against_plain_sorts() {
    const LEN: usize = 250_000;
    let mut rng = StdRng::seed_from_u64(1);
    let times: Vec<u32> = (0..LEN).map(|_| rng.random()).collect();
    let regions: Vec<u16> = (0..LEN).map(|_| rng.random_range(0..50)).collect();
    let names: Vec<String> = times.iter().map(|time| format!("name {time}")).collect();
    macro_rules! compare {
        ($name:literal, $ours:expr, |$row:ident| $key:expr) => {
            if let Some(mut group) = Group::new(concat!("keys ", $name)) {
                let plain = || {
                    let mut rows: Vec<u32> = (0..LEN as u32).collect();
                    rows.sort_by_key(|&row| {
                        let $row = row as usize;
                        $key
                    });
                    rows
                };
                assert!($ours.unwrap().as_slice() == plain());
                group.add("permtype", LEN, || _ = black_box($ours));
                group.add("plain sort", LEN, || _ = black_box(plain()));
                group.run().compare("permtype", "plain sort", Some(Faster(1.0)));
            }
        };
    }
    compare!("references", DynPerm::sorting_keys(&times), |row| times[row]);
    compare!("reversed", DynPerm::sorting_by_key(&times, Reverse), |row| Reverse(times[row]));
    compare!("parallel", DynPerm::par_sorting(&times), |row| times[row]);
    compare!("strings", DynPerm::sorting(&names), |row| &names[row]);
    let columns = || regions.iter().zip(&times);
    compare!("pairs", DynPerm::sorting_keys(columns().map(|(&a, &b)| (a, b))), |row| (
        regions[row],
        times[row]
    ));
    compare!("pairs of references", DynPerm::sorting_keys(columns()), |row| (regions[row], times[row]));
    compare!("triples", DynPerm::sorting_keys(columns().zip(&names)), |row| (
        regions[row],
        times[row],
        &names[row]
    ));

    let [mut one_more, mut some_more, mut two_runs] = [(); 3].map(|()| times.clone());
    one_more[..LEN - 1].sort_unstable();
    some_more[..LEN / 10 * 9].sort_unstable();
    two_runs.chunks_mut(LEN / 2).for_each(<[u32]>::sort_unstable);
    let sparse: Vec<u32> = times.iter().map(|&time| if time % 10 == 0 { time } else { 0 }).collect();
    compare!("mostly zeros", DynPerm::sorting(&sparse), |row| sparse[row]);
    let labels = |count: u32| -> Vec<u64> {
        times.iter().map(|&time| (f64::from(time % count) * 0.99).to_bits()).collect()
    };
    let (two, five, many) = (labels(2), labels(5), labels(1000));
    compare!("2 labels", DynPerm::sorting(&two), |row| two[row]);
    compare!("5 labels", DynPerm::sorting(&five), |row| five[row]);
    compare!("1000 labels", DynPerm::sorting(&many), |row| many[row]);
    compare!("one row added", DynPerm::sorting(&one_more), |row| one_more[row]);
    compare!("a tenth added", DynPerm::sorting(&some_more), |row| some_more[row]);
    compare!("two runs", DynPerm::sorting(&two_runs), |row| two_runs[row]);
}

fn against_libraries() {
    let (wide, few) = ((POLARS, Faster(2.0)), (ARROW, Within(1.5)));
    for len in [100_000, 1_000_000, 10_000_000] {
        let integers = |bound: &str, dtype: &str| format!("integers({bound}, size={len}, dtype='{dtype}')");
        compare("u32", len, &integers("2**32", "uint32"), wide, |rng| rng.random::<u32>(), DynPerm::sorting);
        compare("u64", len, &integers("2**64", "uint64"), wide, |rng| rng.random::<u64>(), DynPerm::sorting);
        compare(
            "f64",
            len,
            &format!("random({len})"),
            wide,
            |rng| rng.random::<f64>(),
            |floats| DynPerm::sorting_floats(floats),
        );
        compare(
            "100 values",
            len,
            &integers("100", "uint32"),
            few,
            |rng| rng.random_range(0..100u32),
            DynPerm::sorting,
        );
    }
}

fn compare<T>(
    kind: &str,
    len: usize,
    numpy_draw: &str,
    ([rival, import, column, sort], target): (Rival, Target),
    draw: impl Fn(&mut StdRng) -> T,
    sorting: impl Fn(&[T]) -> Result<DynPerm, permtype::Error>,
) {
    let Some(mut group) = Group::new(format!("argsort {len} {kind}")) else { return };
    let mut rng = StdRng::seed_from_u64(1);
    let numbers: Vec<T> = (0..len).map(|_| draw(&mut rng)).collect();
    group.add("permtype", len, move || _ = black_box(sorting(black_box(&numbers)).unwrap()));
    let mut times = group.run();
    let Some(nanoseconds) = python(&format!(
        "import os, timeit
os.environ['POLARS_MAX_THREADS'] = os.environ['OMP_NUM_THREADS'] = '1'
import numpy
{import}
numbers = numpy.random.default_rng(1).{numpy_draw}
column = {column}
print(min(timeit.repeat(lambda: {sort}, number=1, repeat={repeats})) * 1e9 / {len})",
        repeats = (30_000_000 / len).max(5)
    )) else {
        return println!("skipped\t{rival} or NumPy is not installed");
    };
    times.record(rival.into(), nanoseconds);
    times.compare("permtype", rival, Some(target));
}

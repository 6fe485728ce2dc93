//! The sorting permutation of numbers, against polars and Arrow on one thread, if Python has them.

use std::hint::black_box;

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

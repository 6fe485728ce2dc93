//! Every run-time speed target, as ratios from one run. Arguments select groups by part of their name.

mod backends;
mod baselines;
mod batch;
#[cfg(feature = "rand")]
mod draws;
mod dynamic;
mod generate;
mod groups;
mod harness;
mod indexing;
mod knuth;
mod listings;
mod long_rows;
mod multisets;
mod picking;
mod puzzles;
mod recursions;
mod searches;
mod single;
mod small_jobs;
mod sorting;
mod sweep;
mod symmetries;
mod threads;
mod transpose;
mod values;

use permtype::bulk::Backend;
use values::random_rows;

/// Rows in each buffer of a batch benchmark: at rank 16, three buffers take 192 KiB of the L2 cache.
const ROWS: usize = 4096;

/// The default back end, and AVX2 if that is another.
fn backends() -> Vec<Backend> {
    Backend::available().filter(|&backend| backend == Backend::best() || backend.name() == "avx2").collect()
}

/// The number that a script prints, if it runs.
fn python(script: &str) -> Option<f64> {
    let output = std::process::Command::new("python3").args(["-c", script]).output().ok()?;
    String::from_utf8(output.stdout).ok()?.trim().parse().ok()
}

fn main() {
    println!("back ends\t{:?}", backends());
    generate::run();
    values::run();
    sweep::run();
    searches::run();
    picking::run();
    puzzles::run();
    small_jobs::run();
    indexing::run();
    #[cfg(feature = "rand")]
    draws::run();
    single::run();
    transpose::run();
    batch::run();
    long_rows::run();
    backends::run();
    threads::run();
    dynamic::run();
    sorting::run();
    groups::run();
    symmetries::run();
    multisets::run();
    listings::run();
    recursions::run();
}

//! The most prefix reversals that any stack of N pancakes needs, by breadth-first search on the batch kernels.

use clap::{Command, arg, value_parser};
use permtype::{Error, Indices, Size, bulk, factorial, with_size};

/// At this size the search takes about 1.5 GB.
const MAX_PANCAKES: usize = 12;

/// Small enough that the three buffers stay in cache.
const BATCH: usize = 1024;

fn flips<N: Size>() -> Result<Vec<Indices<N>>, Error> {
    let flip = |top: usize| Indices::try_from((0..top).rev().chain(top..N::USIZE).collect::<Vec<_>>());
    (2..=N::USIZE).map(flip).collect()
}

/// How many stacks need 0, 1, 2, … flips.
fn layer_sizes<N: Size>() -> Result<Vec<usize>, Error> {
    let flips = flips::<N>()?;
    let mut seen = vec![0u64; factorial(N::USIZE)?.div_ceil(64) as usize];
    seen[0] = 1;
    let (mut layer, mut sizes) = (vec![0u64], Vec::new());
    let (mut stacks, mut flipped, mut indices) =
        ([Indices::identity(); BATCH], [Indices::identity(); BATCH], [0; BATCH]);
    while !layer.is_empty() {
        sizes.push(layer.len());
        let mut next_layer = Vec::new();
        for batch in layer.chunks(BATCH) {
            let len = batch.len();
            bulk::from_lex_indices(batch, &mut stacks[..len])?;
            for &flip in &flips {
                bulk::compose_right(&stacks[..len], flip, &mut flipped[..len])?;
                bulk::lex_indices(&flipped[..len], &mut indices[..len])?;
                for &index in &indices[..len] {
                    let (word, bit) = (&mut seen[(index / 64) as usize], 1 << (index % 64));
                    if *word & bit == 0 {
                        *word |= bit;
                        next_layer.push(index);
                    }
                }
            }
        }
        layer = next_layer;
    }
    Ok(sizes)
}

fn main() -> Result<(), Error> {
    let most = value_parser!(u8).range(1..=MAX_PANCAKES as i64);
    let args = Command::new("pancake")
        .about("Finds how many flips the worst stack of 1, 2, … N pancakes needs")
        .arg(arg!([N] "From 1 to 12").value_parser(most).default_value("10"))
        .get_matches();
    for n in 1..=usize::from(*args.get_one::<u8>("N").expect("it has a default")) {
        let sizes = with_size!(n, N <= MAX_PANCAKES => layer_sizes::<N>())??;
        println!("N = {n}: diameter {}, stacks by distance {sizes:?}", sizes.len() - 1);
    }
    Ok(())
}

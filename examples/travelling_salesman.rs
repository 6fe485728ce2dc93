//! Finds the shortest round trip exactly, by measuring every one: blocks of tours, on all cores.
//! With `--prune` it uses branch and bound, and gives up on each start that is already too long.

use std::cell::Cell;

use clap::{Command, arg, value_parser};
use indicatif::{ProgressBar, ProgressStyle};
use permtype::{Error, Indices, Size, bulk, factorial, with_size};
use rand::{RngExt, SeedableRng, rngs::StdRng};

const MAX_CITIES: usize = 16;

/// The last city is home, and a permutation orders the others.
struct Map {
    cities: Vec<[u32; 2]>,
    distances: [[u32; MAX_CITIES]; MAX_CITIES],
}

impl Map {
    fn random(count: usize, seed: u64) -> Self {
        let mut rng = StdRng::seed_from_u64(seed);
        let cities: Vec<[u32; 2]> = (0..count).map(|_| [0; 2].map(|_| rng.random_range(0..1000))).collect();
        let mut distances = [[0; MAX_CITIES]; MAX_CITIES];
        for (row, &[x0, y0]) in distances.iter_mut().zip(&cities) {
            for (distance, &[x1, y1]) in row.iter_mut().zip(&cities) {
                *distance = f64::from(x1.abs_diff(x0)).hypot(y1.abs_diff(y0).into()).round() as u32;
            }
        }
        Self { cities, distances }
    }

    fn length<N: Size>(&self, tour: &Indices<N>) -> u32 {
        let (mut length, mut here) = (0, N::USIZE);
        for &city in tour {
            // The remainder changes nothing, and spares a bounds check.
            let next = usize::from(city) % MAX_CITIES;
            length += self.distances[here][next];
            here = next;
        }
        length + self.distances[here][N::USIZE]
    }
}

fn shortest_tour<N: Size>(map: &Map) -> Result<(u32, Vec<u8>), Error> {
    let tours = factorial(N::USIZE)?;
    let style = ProgressStyle::with_template("{wide_bar} {percent}% of {human_len} tours, {eta} left");
    let bar = ProgressBar::new(tours as u64).with_style(style.expect("the template is valid"));
    let shorter = |best: (u32, Indices<N>), block: &[Indices<N>]| {
        bar.inc(block.len() as u64);
        let lengths = block.iter().map(|tour| (map.length(tour), tour));
        lengths.min_by_key(|&(length, _)| length).map_or(best, |(length, &tour)| best.min((length, tour)))
    };
    let (length, tour) =
        bulk::par_fold_blocks(0..tours, || (u32::MAX, Indices::identity()), shorter, Ord::min)?;
    bar.finish_and_clear();
    Ok((length, tour.into()))
}

fn shortest_tour_by_pruning<N: Size>(map: &Map) -> (u32, Vec<u8>) {
    let (home, distances) = (N::USIZE, &map.distances);
    let shortest_exit = |city: usize| (0..=home).filter(|&to| to != city).map(|to| distances[city][to]).min();
    let exits: Vec<u32> = (0..=home).filter_map(shortest_exit).collect();
    let best = Cell::new(u32::MAX);
    // The state is the city that the tour is in, and its length if every later leg were the shortest way out.
    let tours = Indices::<N>::search((home, exits.iter().sum::<u32>()), |&(here, bound), _, next| {
        let bound = bound - exits[here] + distances[here][next];
        (bound < best.get()).then_some((next, bound))
    });
    let measured = tours.map(|(tour, _)| (map.length(&tour), tour));
    let shortest = measured.inspect(|&(length, _)| best.set(best.get().min(length))).min();
    shortest.map(|(length, tour)| (length, tour.into())).expect("the first tour is never pruned")
}

fn main() -> Result<(), Error> {
    let args = Command::new("travelling_salesman")
        .about("Finds the shortest round trip through random cities by trying every order")
        .arg(
            arg!([CITIES] "From 2 to 16")
                .value_parser(value_parser!(u8).range(2..=MAX_CITIES as i64))
                .default_value("13"),
        )
        .arg(arg!(--seed <SEED> "Chooses the map").value_parser(value_parser!(u64)).default_value("1"))
        .arg(arg!(--prune "Skip the tours that cannot be the shortest"))
        .get_matches();
    let count = usize::from(*args.get_one::<u8>("CITIES").expect("it has a default"));
    let map = Map::random(count, *args.get_one("seed").expect("it has a default"));
    for (city, [x, y]) in map.cities.iter().enumerate() {
        println!("city {city} at {x} {y}");
    }
    let home = count - 1;
    let (length, tour) = with_size!(home, N <= MAX_CITIES - 1 => {
        if args.get_flag("prune") { Ok(shortest_tour_by_pruning::<N>(&map)) } else { shortest_tour::<N>(&map) }
    })??;
    println!(
        "shortest of {} tours: from {home} through {tour:?} and back, length {length}",
        factorial(home)?
    );
    Ok(())
}

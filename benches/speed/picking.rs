//! Searches that price the items that each choice picks: the best team of players under a cap on their salaries.

use std::hint::black_box;

use permtype::{CombinationOf, multiset::combinations};
use rand::{RngExt, SeedableRng, rngs::StdRng};
use rayon::{ThreadPoolBuilder, prelude::*};

use crate::harness::{Group, Target::Faster};

const PLAYERS: usize = 52;
const TEAMS: usize = 2_598_960;

#[derive(Clone, Copy)]
struct Player {
    salary: u32,
    points: u32,
}

#[inline]
fn score(team: impl IntoIterator<Item = Player>) -> u32 {
    let (salary, points) =
        team.into_iter().fold((0, 0), |sums, player| (sums.0 + player.salary, sums.1 + player.points));
    if salary <= 200 { points } else { 0 }
}

fn nested_loops(players: &[Player; PLAYERS]) -> u32 {
    let mut best = 0;
    for a in 0..PLAYERS {
        for b in a + 1..PLAYERS {
            for c in b + 1..PLAYERS {
                for d in c + 1..PLAYERS {
                    for e in d + 1..PLAYERS {
                        best = best.max(score([players[a], players[b], players[c], players[d], players[e]]));
                    }
                }
            }
        }
    }
    best
}

/// The best score of a team that starts as `team` does.
fn recursion(players: &[Player], team: &mut Vec<usize>, size: usize) -> u32 {
    if team.len() == size {
        return score(team.iter().map(|&player| players[player]));
    }
    let mut best = 0;
    for player in team.last().map_or(0, |last| last + 1)..players.len() {
        team.push(player);
        best = best.max(recursion(players, team, size));
        team.pop();
    }
    best
}

pub fn run() {
    let mut rng = StdRng::seed_from_u64(1);
    let players = [(); PLAYERS]
        .map(|()| Player { salary: rng.random_range(10..100), points: rng.random_range(0..1000) });
    let (players, size, best) = (black_box(&players), black_box(5), nested_loops(&players));
    let pool = &ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let score_of = |team: &[usize]| score(team.iter().map(|&player| players[player]));
    let Some(mut group) = Group::new("teams 5 of 52") else { return };
    macro_rules! add {
        ($name:literal, $search:expr) => {
            group.add($name, TEAMS, move || assert_eq!($search, Some(best)))
        };
    }
    type Team = CombinationOf<5, PLAYERS>;
    add!("nested loops", Some(nested_loops(black_box(players))));
    add!("select", Team::all().map(|team| score(team.select::<_, 5, PLAYERS>(players))).max());
    add!("apply", Team::all().map(|team| score(team.apply(*players))).max());
    let teams = move || combinations(PLAYERS, size);
    add!(
        "recursion",
        pool.install(|| {
            (0..PLAYERS).into_par_iter().map(|first| recursion(players, &mut vec![first], size)).max()
        })
    );
    add!("par_map_ref", pool.install(|| teams().par_map_ref(score_of).max()));
    add!(
        "max_by_key",
        pool.install(|| teams()
            .into_par_iter()
            .max_by_key(|team| score_of(team))
            .map(|team| score_of(&team)))
    );
    add!("into_par_iter", pool.install(|| teams().into_par_iter().map(|team| score_of(&team)).max()));
    let times = group.run();
    for variant in ["select", "apply"] {
        times.compare(variant, "nested loops", Some(Faster(1.0)));
    }
    for variant in ["par_map_ref", "max_by_key", "into_par_iter"] {
        times.compare(variant, "recursion", Some(Faster(1.0)));
    }
}

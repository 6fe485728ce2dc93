//! The least images of sparse boards, against a loop over a list of the symmetries that was made beforehand.

use std::{array::from_fn, hint::black_box};

use permtype::{Const, ConstSize, DynPerm, IndicesOf, group::GroupOf};
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::{
    baselines::gather,
    groups::puzzles,
    harness::{Group, Target::Faster},
};

/// So many that the CPU cannot learn their branches.
const BOARDS: usize = 2000;

pub fn run() {
    least_images::<9>("square 3", puzzles::board(3));
    least_images::<64>("square 8", puzzles::board(8));
    least_images::<12>("ring 12", puzzles::ring(12));
    least_images::<15>("graphs 6", puzzles::relabellings(6));
}

fn least_images<const N: usize>(name: &str, generators: Vec<DynPerm>)
where
    Const<N>: ConstSize,
{
    let Some(mut rivals) = Group::new(format!("least image {name}")) else { return };
    let group = GroupOf::<N>::generated_by(generators.iter().map(|x| IndicesOf::<N>::try_from(x).unwrap()));
    let members: Vec<[u8; N]> = group.iter().map(|member| from_fn(|point| member[point])).collect();
    let (group, members) = (&*Box::leak(Box::new(group)), &*members.leak());
    let mut rng = StdRng::seed_from_u64(1);
    let boards = &*Vec::from_iter((0..BOARDS).map(|_| from_fn::<_, N, _>(|_| rng.random_ratio(1, 5)))).leak();
    let ours = move |board: &[bool; N]| group.least_image(*board).unwrap();
    let plain = move |board: &[bool; N]| members.iter().map(|member| gather(board, member)).min().unwrap();
    assert!(boards.iter().map(&ours).eq(boards.iter().map(&plain)));
    rivals.add("permtype", BOARDS, move || boards.iter().for_each(|board| _ = black_box(ours(board))));
    rivals.add("plain loop", BOARDS, move || boards.iter().for_each(|board| _ = black_box(plain(board))));
    let is_least = move |board: &&[bool; N]| {
        members.iter().all(|member| member.iter().map(|&point| &board[usize::from(point)]).ge(*board))
    };
    let least = boards.iter().filter(is_least).count();
    rivals.add("early exit", BOARDS, move || {
        assert_eq!(black_box(boards).iter().filter(is_least).count(), least)
    });
    rivals.add("is_least_image", BOARDS, move || {
        assert_eq!(
            black_box(boards).iter().filter(|&board| group.is_least_image(board).unwrap()).count(),
            least
        )
    });
    let times = rivals.run();
    times.compare("permtype", "plain loop", Some(Faster(1.0)));
    times.compare("is_least_image", "early exit", Some(Faster(1.0)));
}

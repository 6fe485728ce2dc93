//! The least images of sparse boards, against a loop over a list of the symmetries that was made beforehand.

use std::{array::from_fn, hint::black_box};

use permtype::{
    Const, ConstSize, DynPerm, IndicesOf,
    group::{DynGroup, GroupOf},
};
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
    least_images::<25>("torus 5", [puzzles::board(5), puzzles::torus(5)].concat());
    in_dyn_group::<144>("torus 12", puzzles::torus(12));
    // It has too many members to keep a list of them.
    in_dyn_group::<21>("graphs 7", puzzles::relabellings(7));
}

fn in_dyn_group<const N: usize>(name: &str, generators: Vec<DynPerm>) {
    let Some(mut rivals) = Group::new(format!("patterns {name}")) else { return };
    let group = &*Box::leak(Box::new(DynGroup::generated_by(N, generators).unwrap()));
    let members = &*Vec::from_iter(group.iter()).leak();
    let mut rng = StdRng::seed_from_u64(1);
    let boards: &[[bool; N]] =
        Vec::from_iter((0..BOARDS / 10).map(|_| from_fn(|_| rng.random_ratio(1, 5)))).leak();
    fn image<'a>(member: &'a DynPerm, board: &'a [bool]) -> impl Iterator<Item = &'a bool> {
        member.entries().map(|point| &board[point])
    }
    macro_rules! compare {
        ($name:literal, |$board:ident| $ours:expr, $plain:expr) => {
            let (ours, plain) = (move |$board: &[bool; N]| $ours, move |$board: &[bool; N]| $plain);
            assert!(boards.iter().map(ours).eq(boards.iter().map(plain)));
            rivals
                .add($name, boards.len(), move || boards.iter().for_each(|board| _ = black_box(ours(board))));
            rivals.add(concat!($name, " loop"), boards.len(), move || {
                boards.iter().for_each(|board| _ = black_box(plain(board)))
            });
        };
    }
    compare!("least_image", |board| group.least_image(board.to_vec()).unwrap(), {
        let least = members.iter().min_by(|a, b| image(a, board).cmp(image(b, board))).unwrap();
        Vec::from_iter(image(least, board).copied())
    });
    compare!(
        "transporter",
        |board| group.transporter(board, &boards[0]).unwrap().is_some(),
        members.iter().any(|member| image(member, board).eq(&boards[0]))
    );
    compare!(
        "pattern_stabilizer",
        |board| group.pattern_stabilizer(board).unwrap().order().unwrap(),
        members.iter().filter(|member| image(member, board).eq(board)).count() as u128
    );
    let times = rivals.run();
    for name in ["least_image", "transporter", "pattern_stabilizer"] {
        times.compare(name, format!("{name} loop"), Some(Faster(1.0)));
    }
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

//! Generators of some groups, for the tests and the benchmarks.

use itertools::{Itertools, iproduct};
use permtype::DynPerm;

/// The quarter turns of each layer of a cube with `side` stickers along an edge. A middle layer does not turn, so the
/// centres of the faces are not counted as points.
pub fn cube_turns(side: i32) -> Vec<DynPerm> {
    // Coordinates are doubled, so that the middle of the cube is 0 and its faces are at `side` and `-side`.
    let layers = || (0..side).map(move |layer| 2 * layer - (side - 1));
    let sticker = |(axis, face, u, v): (usize, i32, i32, i32)| {
        let mut place = [face, u, v];
        place.rotate_right(axis);
        (u != 0 || v != 0).then_some(place)
    };
    let stickers = iproduct!(0..3, [side, -side], layers(), layers()).filter_map(sticker).collect_vec();
    let turn = |(axis, layer): (usize, i32)| {
        let turned = |mut place: [i32; 3]| {
            if place[axis].clamp(1 - side, side - 1) == layer {
                let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
                (place[u], place[v]) = (-place[v], place[u]);
            }
            stickers.iter().position(|&other| other == place).unwrap()
        };
        DynPerm::try_from_iter(stickers.iter().copied().map(turned)).unwrap()
    };
    iproduct!(0..3, layers().filter(|&layer| layer != 0)).map(turn).collect()
}

/// What a swap and a cycle of the vertices do to the pairs of them, which are numbered in lexicographic order.
pub fn relabellings(vertices: usize) -> Vec<DynPerm> {
    let pairs = (0..vertices).array_combinations().collect_vec();
    let on_pairs = |p: DynPerm| {
        let image = |[a, b]: [usize; 2]| [p.entry(a).min(p.entry(b)), p.entry(a).max(p.entry(b))];
        DynPerm::try_from_iter(pairs.iter().map(|&pair| pairs.binary_search(&image(pair)).unwrap())).unwrap()
    };
    [DynPerm::transposition(vertices, 0, 1), DynPerm::rotation(vertices, 1)]
        .map(|p| on_pairs(p.unwrap()))
        .into()
}

/// Every order of `blocks` blocks, and of the `size` points within each.
pub fn wreath(size: usize, blocks: usize) -> Vec<DynPerm> {
    let len = size * blocks;
    let first_two_blocks = (0..size).map(|point| [point, point + size]);
    let generators = [
        DynPerm::transposition(len, 0, 1),
        DynPerm::from_cycles(len, Some(0..size)),
        DynPerm::from_cycles(len, first_two_blocks),
        DynPerm::rotation(len, size as i64),
    ];
    generators.map(Result::unwrap).into()
}

/// The turns and flips of a ring.
pub fn ring(len: usize) -> Vec<DynPerm> {
    vec![DynPerm::rotation(len, 1).unwrap(), DynPerm::reversal(len).unwrap()]
}

/// The shifts of a square board whose edges wrap round.
pub fn torus(side: usize) -> Vec<DynPerm> {
    let right = (0..side * side).map(|cell| cell / side * side + (cell + 1) % side);
    vec![DynPerm::try_from_iter(right).unwrap(), DynPerm::rotation(side * side, side as i64).unwrap()]
}

/// The turns and flips of a square board.
pub fn board(side: usize) -> Vec<DynPerm> {
    let turn = (0..side * side).map(|cell| cell % side * side + side - 1 - cell / side);
    let mirror = (0..side * side).map(|cell| cell % side * side + cell / side);
    vec![DynPerm::try_from_iter(turn).unwrap(), DynPerm::try_from_iter(mirror).unwrap()]
}

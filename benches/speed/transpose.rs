//! Transposing an array of four axes, with the order of the axes as a type and as a value.

use std::hint::black_box;

use permtype::{IndicesOf, typelevel::StaticPerm, typenum::U4, with_perm_type};

use crate::harness::Group;

/// Axis `i` of `target` is axis `axes[i]` of `source`. The lengths are constants, as when they are in the type.
#[inline(always)]
fn transpose<const A: usize, const B: usize, const C: usize, const D: usize>(
    axes: IndicesOf<4>,
    source: &[f32],
    target: &mut [f32],
) {
    let (source, mut rows) = (&source[..A * B * C * D], &mut target[..A * B * C * D]);
    let (lengths, strides) = (axes.apply([A, B, C, D]), axes.apply([B * C * D, C * D, D, 1]));
    for i in 0..lengths[0] {
        for j in 0..lengths[1] {
            for k in 0..lengths[2] {
                let start = i * strides[0] + j * strides[1] + k * strides[2];
                for (l, value) in rows.split_off_mut(..lengths[3]).unwrap().iter_mut().enumerate() {
                    *value = source[start + l * strides[3]];
                }
            }
        }
    }
}

#[inline(never)]
fn by_type<P: StaticPerm<Rank = U4>, const A: usize, const B: usize, const C: usize, const D: usize>(
    source: &[f32],
    target: &mut [f32],
) {
    transpose::<A, B, C, D>(P::INDICES, source, target);
}

fn shape<const A: usize, const B: usize, const C: usize, const D: usize>() {
    let source: Vec<f32> = (0..A * B * C * D).map(|value| value as f32).collect();
    let (source, mut targets) = (&source, [source.clone(), source.clone()]);
    let [typed, plain] = &mut targets;
    let Some(mut group) = Group::new(format!("transpose {A}x{B}x{C}x{D}")) else { return };
    group.add("with_perm_type", 24 * source.len(), || {
        for axes in IndicesOf::<4>::all().map(black_box) {
            with_perm_type!(axes, P: 4 => by_type::<P, A, B, C, D>(source, black_box(typed)));
        }
    });
    group.add("run-time axes", 24 * source.len(), || {
        for axes in IndicesOf::<4>::all().map(black_box) {
            transpose::<A, B, C, D>(axes, source, black_box(plain));
        }
    });
    group.run().compare("with_perm_type", "run-time axes", None);
    assert_eq!(targets[0], targets[1]);
}

pub fn run() {
    shape::<2, 3, 4, 5>();
    shape::<8, 3, 32, 32>();
}

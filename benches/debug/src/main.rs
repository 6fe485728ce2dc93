//! What a user's tests run: permtype as a dependency in a debug build, against plain loops built the same way.

#[allow(dead_code)]
#[path = "../../speed/baselines.rs"]
mod baselines;
#[cfg(feature = "rand")]
#[path = "../../speed/draws.rs"]
mod draws;
#[allow(dead_code)]
#[path = "../../speed/harness.rs"]
mod harness;
#[path = "../../speed/sweep/mod.rs"]
mod sweep;
#[allow(dead_code)]
#[path = "../../speed/values.rs"]
mod values;

use std::hint::black_box;

use harness::{Group, Target::Within};
use permtype::{
    CombinationOf, Const, ConstSize, DynPerm, IndicesOf, PermOf, bulk, for_each_permutation, permutations,
};
use permutohedron::LexicalPermutation;

const STEPS: usize = 100;

fn main() {
    products::<3>();
    products::<5>();
    products::<8>();
    products::<16>();
    products::<64>();
    search();
    teams();
    inverses();
    #[cfg(feature = "rand")]
    draws::run();
    sweep::run();
}

/// Times a run of steps, each of which needs the one before.
fn add_steps<'a, T: Copy + 'a>(group: &mut Group<'a>, name: &str, start: T, step: impl Fn(T) -> T + 'a) {
    group.add(name, STEPS, move || {
        let mut value = start;
        for _ in 0..STEPS {
            value = step(value);
        }
        black_box(value);
    });
}

fn products<const N: usize>()
where
    Const<N>: ConstSize,
{
    let Some(mut group) = Group::new(format!("debug N={N}")) else { return };
    let p = IndicesOf::<N>::rotation(1);
    let plain: [usize; N] = std::array::from_fn(|i| p.entry(i));
    add_steps(&mut group, "product", p, move |q| q * p);
    add_steps(&mut group, "product loop", plain, move |q| {
        let mut product = [0; N];
        for i in 0..N {
            product[i] = q[plain[i]];
        }
        product
    });
    add_steps(&mut group, "inverse", p, |q| q.inverse());
    add_steps(&mut group, "inverse loop", plain, |q| {
        let mut inverse = [0; N];
        for i in 0..N {
            inverse[q[i]] = i;
        }
        inverse
    });
    let times = group.run();
    times.compare("product", "product loop", Some(Within(2.0)));
    times.compare("inverse", "inverse loop", Some(Within(2.0)));
}

/// The price of the best assignment of seven jobs.
fn search() {
    let Some(mut group) = Group::new("debug search") else { return };
    let costs: [[usize; 7]; 7] =
        std::array::from_fn(|i| std::array::from_fn(|j| (i + 3).pow(j as u32) % 101));
    let items: [usize; 7] = std::array::from_fn(|item| item);
    macro_rules! price {
        ($entries:expr) => {{
            let mut sum = 0;
            for (worker, job) in $entries.enumerate() {
                sum += costs[worker][job];
            }
            sum
        }};
    }
    let rival = move || {
        let (mut p, mut least) = (items, usize::MAX);
        loop {
            least = least.min(price!(p.iter().copied()));
            if !p.next_permutation() {
                return least;
            }
        }
    };
    let expected = rival();
    macro_rules! add_for_loop {
        ($name:literal, $all:expr, |$p:ident| $entries:expr) => {
            group.add($name, 5040, move || {
                let mut least = usize::MAX;
                for $p in $all {
                    least = least.min(price!($entries));
                }
                assert_eq!(least, expected);
            })
        };
    }
    group.add("permutohedron", 5040, move || assert_eq!(rival(), expected));
    add_for_loop!("Indices", IndicesOf::<7>::all(), |p| p.entries());
    add_for_loop!("Perm", PermOf::<7>::all(), |p| p.entries());
    add_for_loop!("DynPerm", DynPerm::all(7).unwrap(), |p| p.entries());
    add_for_loop!("array", permutations(items), |p| p.iter().copied());
    group.add("min_by_key", 5040, move || {
        let best = IndicesOf::<7>::all().min_by_key(|p| price!(p.entries())).unwrap();
        assert_eq!(price!(best.entries()), expected);
    });
    group.add("for_each_permutation", 5040, move || {
        let mut least = usize::MAX;
        for_each_permutation(&mut { items }, |p| least = least.min(price!(p.iter().copied())));
        assert_eq!(least, expected);
    });
    let times = group.run();
    for variant in ["Indices", "min_by_key", "Perm", "DynPerm", "array", "for_each_permutation"] {
        times.compare(variant, "permutohedron", Some(Within(2.0)));
    }
}

fn inverses() {
    const ROWS: usize = 1000;
    let Some(mut group) = Group::new("debug bulk") else { return };
    let rows: &[IndicesOf<16>] = values::random_rows(ROWS, 1).leak();
    let lists = bulk::as_bytes(rows).as_chunks::<16>().0;
    let (mut out, mut plain_out) = (rows.to_vec(), lists.to_vec());
    group.add("invert", ROWS, move || bulk::invert(rows, black_box(&mut out)).unwrap());
    group.add("invert loop", ROWS, move || {
        for (list, inverse) in lists.iter().zip(black_box(&mut plain_out)) {
            for position in 0..16 {
                inverse[list[position] as usize] = position as u8;
            }
        }
    });
    group.run().compare("invert", "invert loop", Some(Within(1.0)));
}

/// The most skills that five of twenty people have between them.
fn teams() {
    let Some(mut group) = Group::new("debug teams") else { return };
    let skills: [u64; 20] =
        std::array::from_fn(|person| (person as u64 + 7).pow(13) & (person as u64 + 3).pow(14));
    let rival = move || {
        let mut most = 0;
        for a in 0..20 {
            for b in a + 1..20 {
                for c in b + 1..20 {
                    for d in c + 1..20 {
                        for e in d + 1..20 {
                            let count =
                                (skills[a] | skills[b] | skills[c] | skills[d] | skills[e]).count_ones();
                            if count > most {
                                most = count;
                            }
                        }
                    }
                }
            }
        }
        most
    };
    let count = move |team: &CombinationOf<5, 20>| {
        team.entries().fold(0, |all, person| all | skills[person]).count_ones()
    };
    let (teams, expected) = (CombinationOf::<5, 20>::all(), rival());
    group.add("nested loops", teams.len(), move || assert_eq!(rival(), expected));
    group.add("Combination", teams.len(), move || {
        assert_eq!(count(&teams.clone().max_by_key(count).unwrap()), expected)
    });
    group.run().compare("Combination", "nested loops", None);
}

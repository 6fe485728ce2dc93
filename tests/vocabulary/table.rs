//! Which form has which operation. A cell that says `yes` compiles its row's code for that form, and any other
//! names its reason. The manual shows the same table; `SNAPSHOTS=overwrite` writes it there.

use std::{
    fmt::{Debug, Display},
    hash::{DefaultHasher, Hash},
    iter::Product,
    str::FromStr,
};

use permtype::{ArrangementOf, CombinationOf, DynPerm, IndicesOf, Leq, Perm, PermOf};
#[cfg(feature = "rayon")]
use rayon::prelude::*;
#[cfg(feature = "rand")]
use {crate::common::rng, rand::RngExt};

const ITEMS: [u8; 4] = [30, 10, 40, 20];

const REASONS: &[(&str, &str)] = &[
    ("partial", "It takes a permutation of all the items."),
    ("chain", "A chain stores no entries to borrow. Call `to_indices`."),
    ("all", "Every bit would be set."),
    ("length", "It takes a length in the type. `DynPerm` has `len`, `apply_cloned` and `random`."),
    ("ordered", "The order of the entries would be lost. Make a `Combination` of them."),
    ("convert", "The length has to be checked: use `try_from`. `DynPerm::from` goes the other way."),
    ("product", "Write the product, `p * x`."),
    ("empty", "A product of nothing has no length. Fold from `identity(len)`."),
    ("sorted", "A combination is always ascending. Use an `Arrangement`."),
    ("word", "It works on the 64 bits of a word."),
    ("insertion", "Insertion order and links belong to the chain. Call `to_perm`, or use the `lex` methods."),
    ("short", "Threads do not pay for 64 items."),
];

struct Row {
    heading: &'static str,
    label: &'static str,
    cells: [&'static str; 5],
    code: &'static str,
}

/// How the calls on a fixed form and on `DynPerm` differ.
macro_rules! dialect {
    (fixed, $d:tt) => {
        macro_rules! sized { ($d name:ident($d($d argument:expr),*)) => { F::$d name($d($d argument),*) }; }
        macro_rules! ok { ($d value:expr) => { $d value }; }
        macro_rules! owned {
            () => {
                ITEMS
            };
        }
    };
    (any_length, $d:tt) => {
        macro_rules! sized { ($d name:ident($d($d argument:expr),*)) => { F::$d name(4, $d($d argument),*) }; }
        macro_rules! ok { ($d value:expr) => { $d value.unwrap() }; }
        macro_rules! owned {
            () => {
                ITEMS.to_vec()
            };
        }
    };
}

macro_rules! cell {
    (yes, $form:ty, $dialect:ident, $x:ident, $y:ident, $code:expr) => {
        #[allow(unused_macros, unused_mut, unused_variables, clippy::op_ref, clippy::needless_borrows_for_generic_args)]
        {
            type F = $form;
            dialect!($dialect, $);
            let _compiles = |mut $x: F, $y: F| _ = $code;
        }
    };
    ($reason:ident, $($rest:tt)*) => {};
}

macro_rules! table {
    (
        |$x:ident, $y:ident|
        $($heading:literal {$(
            $(#[$condition:meta])? $label:literal: [$perm:tt $indices:tt $any:tt $arrangement:tt $combination:tt] $code:expr;
        )*})*
    ) => {
        fn rows() -> Vec<Row> {
            $($($(#[$condition])? {
                cell!($perm, PermOf<4>, fixed, $x, $y, $code);
                cell!($indices, IndicesOf<4>, fixed, $x, $y, $code);
                cell!($any, DynPerm, any_length, $x, $y, $code);
                cell!($arrangement, ArrangementOf<4, 4>, fixed, $x, $y, $code);
                cell!($combination, CombinationOf<4, 4>, fixed, $x, $y, $code);
            })*)*
            vec![$($(Row {
                heading: $heading,
                label: $label,
                cells: [stringify!($perm), stringify!($indices), stringify!($any), stringify!($arrangement), stringify!($combination)],
                code: stringify!($code),
            }),*),*]
        }
    };
}

table! {
    |x, y|
    "Reading" {
        "`len`, `is_empty`, `x[i]`, `iter`, `to_vec`":
            [yes yes yes yes yes] (x.len(), x.is_empty(), x[0], x.iter().count(), x.to_vec());
        "`entry`, `entries`, `to_array`":
            [yes yes yes yes yes] { let _: [usize; 4] = ok!(x.to_array()); (x.entry(0), x.entries().sum::<usize>()) };
        "`as_slice`, `AsRef`, and the methods that read a slice":
            [chain yes yes yes yes] (x.as_slice().len(), AsRef::<[_]>::as_ref(&x).len(), x.contains(&0));
        "`IntoIterator`, by value and by reference":
            [yes yes yes yes yes] (IntoIterator::into_iter(&x).next().copied(), IntoIterator::into_iter(x).next());
        "`to_mask`":
            [all all all yes yes] x.to_mask();
        "`RANK`":
            [yes yes length partial partial] F::RANK;
    }
    "Making" {
        "`try_from` an array, slice or `Vec` of any integers":
            [yes yes yes yes yes] [F::try_from([0, 1, 2, 3]), F::try_from(&[0u8, 1, 2, 3][..]), F::try_from(vec![0u32, 1, 2, 3]), F::try_from(&vec![0usize, 1, 2, 3])];
        "`try_from_iter`; `From` into a `Vec`":
            [yes yes yes yes yes] (F::try_from_iter(0..4), Vec::<usize>::from(x), Vec::<u32>::from(y));
        "`Default`, `Clone`, `Ord`, `Hash`":
            [yes yes yes yes yes] (F::default(), Clone::clone(&x), Ord::cmp(&x, &y), Hash::hash(&x, &mut DefaultHasher::new()));
        "`identity`, `reversal`, `rotation`, `transposition`":
            [yes yes yes partial partial] (sized!(identity()), sized!(reversal()), sized!(rotation(1)), sized!(transposition(0, 1)));
        "`from_cycles`, `from_swaps`":
            [yes yes yes partial partial] (sized!(from_cycles([[0, 1]])), sized!(from_swaps([(0, 1)])));
        "`sorting`, `sorting_by`, `sorting_by_key`":
            [yes yes yes partial partial] (F::sorting(&ITEMS), F::sorting_by(&ITEMS, Ord::cmp), F::sorting_by_key(&ITEMS, |item| item));
        "`sorting_keys`, `sorting_floats`":
            [yes yes yes partial partial] (F::sorting_keys(ITEMS), F::sorting_floats(ITEMS.map(f32::from)));
        "`from_unsorted`, `from_mask`":
            [ordered ordered ordered ordered yes] (F::from_unsorted([3, 1, 2, 0]), F::from_mask(0b1111));
        "`to_perm`, `to_indices`":
            [yes yes convert partial partial] (x.to_perm(), x.to_indices());
    }
    "Algebra" {
        "`compose`, `*`, `*=`, `inverse`, `pow`, `conjugate`":
            [yes yes yes partial partial] { x *= &y; (x.compose(&y), &x * &y, x.inverse(), x.pow(2), x.conjugate(&y)) };
        "`moved_by`":
            [product product product yes yes] x.moved_by(IndicesOf::<4>::rotation(1));
        "`Product`":
            [yes yes empty partial partial] <F as Product>::product([x, y].into_iter());
        "`swap`, `reverse_range`, `rotate_range`":
            [yes yes yes yes sorted] (x.swap(0, 1), x.reverse_range(1..), x.rotate_range(..=2, -1));
        "`is_identity`, `is_even`, `sign`, `order`, `kendall_distance`":
            [yes yes yes partial partial] (x.is_identity(), x.is_even(), x.sign(), x.order(), x.kendall_distance(&y));
        "`cycles`, `cycle_count`, `cycle_type`, `swaps`":
            [yes yes yes partial partial] (x.cycles().count(), x.cycle_count(), x.cycle_type().len(), x.swaps().count());
        "`inversions`, `descents`, `fixed_points`":
            [yes yes yes yes sorted] (x.inversions(), x.descents().count(), x.fixed_points().count());
        "`lehmer_code`, `from_lehmer_code`":
            [yes yes yes partial partial] F::from_lehmer_code(&x.lehmer_code());
        "`traits::Permutation`":
            [yes yes yes partial partial] <F as permtype::traits::Permutation>::len(&x);
    }
    "Rearranging items" {
        "`apply`, `apply_cloned`":
            [yes yes yes yes yes] (x.apply(owned!()), x.apply_cloned(&ITEMS));
        "`select`":
            [yes yes length yes yes] { let chosen: [u8; 4] = x.select(&ITEMS); chosen };
        "`apply_inverse`, `apply_inverse_cloned`":
            [yes yes yes partial partial] (x.apply_inverse(owned!()), x.apply_inverse_cloned(&ITEMS));
        "`apply_in_place`, `apply_inverse_in_place`":
            [yes yes yes partial partial] (x.apply_in_place(&mut [0; 4]), x.apply_inverse_in_place(&mut [0; 4]));
        "`apply_rows_in_place`, `apply_inverse_rows_in_place`":
            [yes yes yes partial partial] (x.apply_rows_in_place(&mut [0; 8], 2), x.apply_inverse_rows_in_place(&mut [0; 8], 2));
        "`apply_bits`":
            [yes yes word partial partial] x.apply_bits(1);
    }
    "Listing and numbering" {
        "`count`, `all`, `all_from`, and their `remaining`":
            [yes yes yes yes yes] (sized!(count()), ok!(sized!(all())).remaining(), F::all_from(x).count());
        "on the iterators: `total`, `at`, `index_of`, `range`, `shard`":
            [yes yes yes yes yes] { let all = || F::all_from(Clone::clone(&x)); (all().total(), all().at(0), all().index_of(&y), all().range(0..1), all().shard(0, 2)) };
        "`next_lex`, `prev_lex`, `lex_range`":
            [yes yes yes yes yes] (x.next_lex(), y.prev_lex(), sized!(lex_range(0..1)).map(Iterator::count));
        "`lex_index`, `try_lex_index`, `from_lex_index`":
            [yes yes yes yes yes] (x.lex_index(), x.try_lex_index(), sized!(from_lex_index(0)));
        "`search`, `search_among`":
            [yes yes word yes yes] (F::search((), |_, _, _| Some(())).count(), F::search_among((), |_, _| 1, |_, _, _| Some(())).count());
        "`plain_changes_index`, `try_plain_changes_index`, `from_plain_changes_index`":
            [yes yes yes partial partial] (x.plain_changes_index(), x.try_plain_changes_index(), sized!(from_plain_changes_index(0)));
        "`next_perm`, `prev_perm`, `range`, `index`, `try_index`, `from_index`":
            [yes insertion insertion partial partial] (x.next_perm(), x.prev_perm(), F::range(0..1), x.index(), x.try_index(), F::from_index(0));
        "`empty`, `insert`, `extract`, `fold_links`, `to_chain`, `from_chain`":
            [yes insertion insertion partial partial] (Perm::empty().insert(Leq::ZERO), x.extract(), x.fold_links(0, usize::max), F::from_chain(x.to_chain()));
    }
    "Text" {
        "`Display`, `Debug`, `FromStr`":
            [yes yes yes yes yes] (<F as FromStr>::from_str(&format!("{}", &x as &dyn Display)), format!("{:?}", &x as &dyn Debug));
        "`display_one_based`, `parse_one_based`":
            [yes yes yes yes yes] F::parse_one_based(&x.display_one_based().to_string());
        "`display_cycles`, `parse_cycles`":
            [yes yes yes partial partial] sized!(parse_cycles(&x.display_cycles().to_string()));
        "`display_cycles_one_based`, `parse_cycles_one_based`":
            [yes yes yes partial partial] sized!(parse_cycles_one_based(&x.display_cycles_one_based().to_string()));
    }
    "With a feature" {
        #[cfg(feature = "serde")]
        "serde: `Serialize`, `Deserialize`":
            [yes yes yes yes yes] <F as serde::Deserialize>::deserialize(serde::Serialize::serialize(&x, serde_json::value::Serializer).unwrap());
        #[cfg(feature = "rand")]
        "rand: `random`":
            [yes yes yes yes yes] sized!(random(&mut rng(1)));
        #[cfg(feature = "rand")]
        "rand: `StandardUniform`":
            [yes yes length yes yes] rng(1).sample::<F, _>(rand::distr::StandardUniform);
        #[cfg(feature = "rand")]
        "rand: `random_even`, `random_derangement`":
            [yes yes yes partial partial] (sized!(random_even(&mut rng(1))), sized!(random_derangement(&mut rng(1))));
        #[cfg(feature = "proptest")]
        "proptest: `Arbitrary`":
            [yes yes yes yes yes] <F as proptest::arbitrary::Arbitrary>::arbitrary();
        #[cfg(feature = "num-bigint")]
        "num-bigint: `big_lex_index`, `from_big_lex_index`":
            [yes yes yes yes yes] sized!(from_big_lex_index(&x.big_lex_index()));
        #[cfg(feature = "num-bigint")]
        "num-bigint: `big_index`, `from_big_index`":
            [yes insertion insertion partial partial] F::from_big_index(&x.big_index());
        #[cfg(feature = "rayon")]
        "rayon: `into_par_iter` on the iterators":
            [yes yes yes yes yes] F::all_from(x).into_par_iter().count();
        #[cfg(feature = "rayon")]
        "rayon: `par_sorting`, `par_sorting_by`, `par_sorting_by_key`, `par_apply_cloned`":
            [short short yes short short] (F::par_sorting(&ITEMS), F::par_sorting_by(&ITEMS, Ord::cmp), F::par_sorting_by_key(&ITEMS, |item| item), x.par_apply_cloned(&ITEMS));
    }
}

#[test]
fn each_row_uses_what_it_names() {
    for Row { label, code, .. } in rows() {
        let words = Vec::from_iter(code.split(|c: char| !c.is_alphanumeric() && c != '_'));
        for name in label
            .split('`')
            .skip(1)
            .step_by(2)
            .filter(|name| name.chars().all(|c| c.is_alphanumeric() || c == '_'))
        {
            assert!(words.iter().any(|word| word.eq_ignore_ascii_case(name)), "{label}: {name}");
        }
    }
}

#[test]
fn the_manual_shows_this_table() {
    const START: &str =
        "| | `Perm` | `Indices` | `DynPerm` | `Arrangement` | `Combination` |\n|---|---|---|---|---|---|\n";
    let (mut table, mut heading) = (String::new(), "");
    for row in rows() {
        if std::mem::replace(&mut heading, row.heading) != row.heading {
            table += &format!("| **{heading}** | | | | | |\n");
        }
        let shown = row.cells.map(|cell| match REASONS.iter().position(|(name, _)| *name == cell) {
            Some(reason) => format!("({})", reason + 1),
            None if cell == "yes" => "✓".into(),
            None => panic!("{cell} is no reason"),
        });
        table += &format!("| {} | {} |\n", row.label, shown.join(" | "));
    }
    table += "\nWhy a cell is empty:\n\n";
    table.extend(REASONS.iter().zip(1..).map(|((_, reason), number)| format!("{number}. {reason}\n")));

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/forms.md");
    let page = std::fs::read_to_string(path).unwrap();
    let (before, rest) = page.split_once(START).unwrap();
    let after = &rest[rest.find("\n## ").unwrap()..];
    if std::env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
        return std::fs::write(path, [before, START, &table, after].concat()).unwrap();
    }
    assert_eq!(rest.strip_suffix(after), Some(&*table));
}

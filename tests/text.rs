//! Text as people type and paste it.

mod common;

use common::{assert_error, at_ranks, checked, for_all, shuffled, some, text_of};
use permtype::{ArrangementOf, Error, Indices, IndicesOf, Perm, PermOf, Size, bulk::Backend, indices, perm};
use rand::{rngs::StdRng, seq::IndexedRandom};

#[test]
fn every_usual_layout_is_read() {
    for text in [
        "[2, 0, 1]",
        "2 0 1",
        "2,0,1",
        "(2, 0, 1)",
        "{2,0,1}",
        "[2 0 1]",
        "2;0;1",
        "2\t0\t1",
        "2\n0\n1\n",
        "2,0,1,",
        "[2, 0, 1,]",
        "2\r\n0\r\n1\r\n",
        "\u{FEFF}2,0,1",
        "2\u{A0}0\u{202F}1",
        " [ 2 , 0 , 1 ] ",
        "[\n  2,\n  0,\n  1,\n]",
        "[2, 0, 1];",
        "02 00 01",
        "(2; 0; 1)",
        "array([2, 0, 1])",
        "array([2, 0, 1], dtype=int32)",
        "np.array([2., 0.,\n       1.], dtype=np.float32)",
        "tensor([2, 0, 1])",
        "tensor([2, 0, 1], device='cuda:0', dtype=torch.int32)",
        "[np.int64(2), np.int64(0), np.int64(1)]",
        "vec![2, 0, 1]",
        "&[2usize, 0_u8, 1];",
        "Permutation([2, 0, 1])",
        r#""2","0","1""#,
        "['2', '0', '1']",
        r#""[2, 0, 1]""#,
        "2.0 0.0 1.0",
        "[2. 0. 1.]",
        "2.000000000000000000e+00\n0.000000000000000000e+00\n1.000000000000000000e+00\n",
        "0.2E1 0e9 10e-1",
        "2,0,1\r\n,,\r\n",
        ";;\n\"2\";\"0\";\"1\"\n\"\";\"\";\"\"\n",
        "201",
        " 201\n",
    ] {
        assert_eq!((text.parse(), text.parse()), (Ok(indices![2, 0, 1]), Ok(perm![2, 0, 1])), "{text:?}");
    }
    assert!(["", " ", "[]", "()"].iter().all(|text| text.parse() == Ok(Perm::empty())));
    assert!(["0", "(0)", "(0,)"].iter().all(|text| text.parse() == Ok(perm![0])));
}

#[test]
fn other_notations_point_to_their_own_calls() {
    assert_error("3 1 2".parse::<PermOf<3>>(), "looks 1-based");
    assert_error("(3, 1, 2)".parse::<PermOf<3>>(), "`parse_one_based`");
    for text in ["(0 2 1)", "(0 2)", "(0,1)(2,3)", "(0, 1) (2, 3)", "(0,1),(2,3)", "()", "(1 2 3)"] {
        assert_error(text.parse::<PermOf<3>>(), "`parse_cycles`");
        assert_eq!(text.parse::<IndicesOf<4>>(), Err(Error::LooksLikeCycles));
    }
    for text in ["(0,1)(2,3)", " (0 1) (3 2) ", "(1, 0), (2, 3)", "\u{FEFF}(0 1)()(2 3)(4)\r\n"] {
        assert_eq!(Perm::parse_cycles(text), Ok(perm![1, 0, 3, 2, 4]), "{text:?}");
    }
}

#[test]
fn bad_text_gets_a_short_error_that_names_the_cause() {
    let (long, digits) = ("0 ".repeat(4 << 20), "9".repeat(4000));
    for (text, words) in [
        ("2 0", "has length 2, but needs length 3"),
        ("2 0 1 3", "has length 4"),
        ("2 0 2", "duplicate entry 2 at position 2"),
        ("2 0 257", "entry 257 at position 2"),
        ("2 -1 0", "cannot be negative: found '-' at byte 2"),
        ("2,,0,1", "an entry is missing"),
        ("2.5 0 1", "not a fraction: found '2' at byte 0"),
        ("0 1 2.00000000000000000001", "not a fraction: found '2' at byte 4"),
        ("0 1 2e-1", "not a fraction"),
        ("0 1 2e30000", "far too large"),
        ("2.0.1", "expected a whole number: found '.'"),
        (",2,0,1", "an entry is missing"),
        (r#""2","","1""#, "an entry is missing"),
        (r#""2","0","1"#, "a closing quote is missing"),
        ("2011", "has length 1"),
        ("202", "duplicate entry 2"),
        ("array([2, 0, 1]", "a closing bracket is missing"),
        ("Permutation([2, 0, 1], size=5)", "only `dtype=` and `device=`"),
        ("Permutation([[0, 2, 1]])", "expected a whole number: found '['"),
        ("sorted([2, 0, 1])", "expected a whole number: found 's'"),
        ("[1] 2 0\n[4] 1", "does not go on from the one before"),
        ("[2, 0, 1", "a closing bracket is missing"),
        ("[2, 0, 1)", "the brackets do not match"),
        ("[2, 0, 1] 3", "the text goes on"),
        (&digits, "far too large"),
        (&long, "the limit is 16384 bytes"),
    ] {
        assert_error(text.parse::<IndicesOf<3>>(), words);
        assert!(text.parse::<IndicesOf<3>>().unwrap_err().to_string().len() < 100);
    }
    assert_error(
        IndicesOf::<3>::parse_one_based("2 0 1"),
        "entry 0 at position 1 is out of range: it must be from 1 to 3",
    );
    assert_error(IndicesOf::<3>::parse_cycles("(0 1)(1 2)"), "duplicate entry 1");
    assert_error(IndicesOf::<3>::parse_cycles("(1 2 3)"), "it must be from 0 to 2");
    assert_error(IndicesOf::<3>::parse_cycles("0 1"), "expected '('");
}

#[test]
fn every_notation_round_trips() {
    fn check<N: Size>() {
        for_all(32, shuffled(N::USIZE), |entries| {
            let list = checked::<N>(&entries);
            assert_eq!(
                [list.to_string(), Perm::from(list).to_string()],
                [(); 2].map(|()| format!("{entries:?}"))
            );
            assert_eq!(list.to_string().parse(), Ok(list));
            assert_eq!(Indices::parse_one_based(&list.display_one_based().to_string()), Ok(list));
            assert_eq!(Indices::parse_cycles(&list.display_cycles().to_string()), Ok(list));
            assert_eq!(
                Indices::parse_cycles_one_based(&list.display_cycles_one_based().to_string()),
                Ok(list)
            );
        });
    }
    at_ranks!(check: 0 1 2 3 11 64);
    assert_eq!(format!("{:>8}|{:<7}|", perm![1, 0], perm![1, 0].display_cycles()), "  [1, 0]|(0 1)  |");
}

#[test]
fn accepted_text_means_its_numbers() {
    let text = |rng: &mut StdRng| {
        let entries = some(2..5, rng, |rng| text_of("0123", 1..2, rng) + &text_of(" ,;\t\u{A0}-", 0..3, rng));
        [text_of(" [({", 0..2, rng), entries.concat(), text_of(" ])}é", 0..2, rng)].concat()
    };
    for_all(4000, text, |text| {
        let numbers = text.split(|c: char| !c.is_ascii_digit()).filter_map(|word| word.parse::<u8>().ok());
        if let Ok(list) = text.parse::<IndicesOf<3>>() {
            let is_compact = list.iter().map(u8::to_string).collect::<String>()
                == text.trim_matches([' ', ',', ';', '\t', '\u{A0}']);
            assert!((is_compact || list.into_iter().eq(numbers.clone())) && !text.contains('-'));
        }
        if let Ok(list) = IndicesOf::<4>::parse_cycles(&text) {
            assert_eq!(Indices::from_cycles([numbers.map(usize::from)]), Ok(list));
        }
    });
}

#[test]
fn one_based_lists_are_read_as_r_and_gap_print_them() {
    for text in
        ["c(3, 1, 2)", "c(3L, 1L, 2L)", "[1] 3 1 2", " [1] 3 1\n [3] 2\n", "312", "PermList([ 3, 1, 2 ])"]
    {
        assert_eq!(Perm::parse_one_based(text), Ok(perm![2, 0, 1]), "{text:?}");
        assert_eq!(text.parse::<PermOf<3>>(), Err(Error::LooksOneBased), "{text:?}");
    }
    assert!(["[1]", "[1] 1", "c(1)"].iter().all(|text| Perm::parse_one_based(text) == Ok(perm![0])));
    assert_eq!(Indices::parse_one_based("(1,2,3)"), Ok(indices![0, 1, 2]));
}

#[test]
fn the_compact_form_needs_one_digit_for_every_item() {
    assert_eq!("9876543210".parse(), Ok(IndicesOf::<10>::reversal()));
    assert_eq!("012".parse(), Ok(IndicesOf::<3>::identity()));
    assert_eq!("90".parse::<ArrangementOf<2, 10>>().unwrap().as_slice(), [9, 0]);
    assert_error("10".parse::<ArrangementOf<2, 11>>(), "has length 1");
    assert_eq!("10".parse::<ArrangementOf<1, 11>>().unwrap().as_slice(), [10]);
}

#[test]
fn cycles_are_read_and_printed_as_gap_and_sympy_do() {
    for text in ["(1,2,3)(4,5)", "( 1, 2,\n  3)( 4, 5)\n", "(1,2,3)\\\r\n(4,5);"] {
        assert_eq!(Perm::parse_cycles_one_based(text), Ok(perm![1, 2, 0, 4, 3]), "{text:?}");
    }
    assert_eq!(perm![1, 2, 0, 4, 3].display_cycles_one_based().to_string(), "(1,2,3)(4,5)");
    assert_eq!(perm![0, 1].display_cycles_one_based().to_string(), "()");
    assert_eq!(IndicesOf::<12>::parse_cycles_one_based("(3,1\\\n2)"), Indices::transposition(2, 11));
    assert_error(IndicesOf::<3>::parse_cycles_one_based("(0,1)"), "it must be from 1 to 3");

    assert_eq!("Permutation(0, 2, 1)".parse::<PermOf<3>>(), Err(Error::LooksLikeCycles));
    assert_eq!(Perm::parse_cycles("Permutation(0, 2, 1)"), Ok(perm![2, 0, 1]));
    assert_eq!(Perm::parse_cycles("Permutation(3)(0, 1)"), Ok(perm![1, 0, 2, 3]));
    assert_error(PermOf::<3>::parse_cycles_one_based("Permutation(1, 2)"), "expected '('");
}

#[test]
fn every_hint_names_a_call_that_works() {
    type Reader = fn(&str) -> Result<IndicesOf<3>, Error>;
    let readers: [(&str, Reader); 4] = [
        ("parse", str::parse),
        ("parse_one_based", Indices::parse_one_based),
        ("parse_cycles", Indices::parse_cycles),
        ("parse_cycles_one_based", Indices::parse_cycles_one_based),
    ];
    let cycle = |rng: &mut StdRng| {
        let others = some(0..3, rng, |rng| text_of("0123", 1..2, rng) + &text_of(" ,", 1..2, rng));
        format!("({}{})", others.concat(), text_of("0123", 1..2, rng))
    };
    let names = ["", "", "", "Permutation", "c", "array", "p := ", "order\n"];
    let text = |rng: &mut StdRng| names.choose(rng).unwrap().to_string() + &some(1..3, rng, cycle).concat();
    for_all(3000, text, |text| {
        for message in readers.iter().filter_map(|(_, read)| Some(read(&text).err()?.to_string())) {
            let Some((_, advice)) = message.split_once("use `") else { continue };
            let (_, read) = readers.iter().find(|(name, _)| advice.split('`').next() == Some(name)).unwrap();
            assert!(read(&text).is_ok(), "{text}: {message}");
        }
    });
    for text in ["(1,2,3)(4,5)", "(1,2)", "(1 2 3)"] {
        assert_error(PermOf::<6>::parse_one_based(text), "use `parse_cycles_one_based`");
    }
    assert_error("(0 1)".parse::<ArrangementOf<2, 4>>(), "expected a list, but this looks like cycles");
}

#[test]
fn a_precision_cuts_nothing_short() {
    let p = indices![2, 0, 3, 1];
    assert_eq!(format!("{:.2?}", (1.23456, p)), "(1.23, [2, 0, 3, 1])");
    macro_rules! check {
        ($($value:expr),*) => {$({
            let (value, text) = ($value, $value.to_string());
            assert_eq!(
                format!("{value:.1}|{value:30.1}|{value:*^31.0}|{value:>30.2}|{value:2}"),
                format!("{text}|{text:30}|{text:*^31}|{text:>30}|{text}")
            );
        })*};
    }
    check!(p, Perm::from(p), ArrangementOf::<2, 4>::all().last().unwrap(), Backend::PORTABLE);
    check!(p.display_one_based(), p.display_cycles(), p.display_cycles_one_based());
    #[cfg(feature = "alloc")]
    {
        let pile: permtype::instant_insanity::Pile = "RRRRRR BBBBBB".parse().unwrap();
        check!(&pile);
        assert_eq!(format!("{pile:>22.3?}"), r#" Pile("RRRRRR BBBBBB")"#);
    }
}

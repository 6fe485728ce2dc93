//! Text as people type and paste it.

mod common;

use common::{assert_error, at_ranks, checked, for_all, shuffled};
use permtype::{Error, Indices, IndicesOf, Perm, PermOf, Size, indices, perm};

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
        ("2.0 0 1", "expected a whole number: found '.'"),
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
        });
    }
    at_ranks!(check: 0 1 2 3 11 64);
    assert_eq!(format!("{:>8}|{:<7}|", perm![1, 0], perm![1, 0].display_cycles()), "  [1, 0]|(0 1)  |");
}

#[test]
fn accepted_text_means_its_numbers() {
    for_all(4000, "[ \\[({]?([0-3][ ,;\t\u{A0}-]{0,2}){2,4}[ \\])}é]?", |text| {
        let numbers = text.split(|c: char| !c.is_ascii_digit()).filter_map(|word| word.parse::<u8>().ok());
        if let Ok(list) = text.parse::<IndicesOf<3>>() {
            assert!(list.into_iter().eq(numbers.clone()) && !text.contains('-'));
        }
        if let Ok(list) = IndicesOf::<4>::parse_cycles(&text) {
            assert_eq!(Indices::from_cycles([numbers.map(usize::from)]), Ok(list));
        }
    });
}

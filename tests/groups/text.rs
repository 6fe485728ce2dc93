//! Groups as GAP prints them, and as people list their moves.

use permtype::group::{DynGroup, GroupOf};

use crate::{
    common::{self, assert_error, for_all},
    known_groups,
};

fn printed(text: &str) -> String {
    let fixed = text.parse::<GroupOf<12>>().unwrap().to_string();
    assert_eq!(text.parse::<DynGroup>().unwrap().to_string(), fixed);
    fixed
}

#[test]
fn every_layout_of_two_generators() {
    for text in [
        "Group([ (1,2)(11,12), (1,2,3) ])",
        "Group((1,2)(11,12),(1,2,3));",
        "g := Group( [ (1,2)(11,12), (1,2,3) ] );;",
        "Group([ ( 1, 2)\n  (11,12), \n  (1,2,3) ])",
        "Group([ (1,2)(1\\\n1,12), (1,2,3) ])",
        "[ (1,2)(11,12), (1,2,3), ]",
        "(1,2)(11,12), (1,2,3)",
        "(1 2) (11 12)\r\n\r\n(1 2 3)\r\n",
        "(1,2)\\\n(11,12),\n(1,2,3)",
        "\u{FEFF}# two moves\n(1,2)(11,12)\n# the second\n(1,2,3)",
        "U := (1,2)(11,12);;\nR := (1,2,3);;",
        "swap = (1,2)(11,12)\nturn = (1,2,3)",
    ] {
        assert_eq!(printed(text), "Group([ (1,2)(11,12), (1,2,3) ])", "{text}");
    }
    assert_eq!(printed("(1,2), (3,4,5)\n(6,7)"), "Group([ (1,2), (3,4,5), (6,7) ])");
    assert_eq!([printed("Group(())"), printed("[]")], ["Group([ () ])", "Group(())"]);
    assert_eq!(format!("{:>12}", GroupOf::<3>::default()), "   Group(())");
    assert_eq!(DynGroup::parse_cycles(3, "(0 1)\n(0 1 2)"), DynGroup::symmetric(3));
}

#[test]
fn what_is_printed_is_read_back() {
    for (_, group) in known_groups() {
        assert_eq!(group.to_string().parse::<DynGroup>().unwrap().generators(), group.generators());
    }
}

#[test]
fn a_fault_is_named_with_its_place() {
    for (text, words) in [
        ("", "expected '(' to start a cycle: the text ends"),
        ("Group([ (1,2), (1,2,3) ]", "a closing bracket is missing"),
        ("Group([ (1,2), (1,2,3", "a closing bracket is missing"),
        ("Group[(1,2)]", "expected '(' after `Group`"),
        ("(1,2),,(1,3)", "found ',' at byte 6"),
        ("(1,2)*(1,3)", "found '*' at byte 5"),
        ("(1,2))", "found ')' at byte 5"),
        ("[(1,2)] (3,4)", "the generators are over"),
        ("(1,2)\n(1,3)(3,4)", "line 2: row 1: duplicate entry 3"),
        ("(1,2), (0,1)", "row 1: entry 0 at position 0 is out of range"),
    ] {
        assert_error(text.parse::<GroupOf<4>>(), words);
        assert_error(text.parse::<DynGroup>(), words);
    }
    assert_error("(1,5)".parse::<GroupOf<4>>(), "it must be from 1 to 4");
}

#[test]
fn no_text_panics() {
    for_all(
        3000,
        |rng| common::text_of("((())),,[]123 \n\\;#é", 0..14, rng),
        |text| {
            if let Ok(group) = text.parse::<GroupOf<3>>() {
                assert_eq!(group.to_string().parse(), Ok(group));
            }
        },
    );
}

//! Lists as people and other programs save them, read by every form.

mod common;

use common::assert_error;
use permtype::{ArrangementOf, CombinationOf, DynPerm, Error, IndicesOf, PermOf};

/// What each form of three items makes of a list that counts from 0.
fn read(text: &str) -> [Result<Vec<u8>, Error>; 4] {
    [
        text.parse::<IndicesOf<3>>().map(Vec::from),
        text.parse::<PermOf<3>>().map(Vec::from),
        text.parse::<ArrangementOf<3, 3>>().map(Vec::from),
        text.parse::<DynPerm>().map(|p| p.iter().map(|&entry| entry as u8).collect()),
    ]
}

const HEADINGS: [&str; 16] = [
    "order\n",
    "\u{FEFF}order\r\n",
    "\"order\"\r",
    "\"x\"\n",
    "p:\n",
    "Column 1\n",
    "Run 3 of the trial\n\nposition\n",
    "Export 2024-01-05;;\n;;\n",
    "Order (0-based)\n",
    "Größe\n",
    "a,b,c\n",
    "# order\n",
    "#order\n#\n# 1 2 3\n",
    "sep=;\n",
    "\"sep=,\"\r\nMy results,,\r\n",
    "p =\n\n",
];

#[test]
fn headings_and_comments_are_passed_over() {
    for heading in HEADINGS {
        for list in
            ["2\n0\n1\n", "2;0;1", "[2, 0, 1]", "2\n  # a note\n0\n1\n# the end\n", "2,0,1\n,,\n# the end"]
        {
            let text = heading.to_string() + list;
            assert_eq!(read(&text), [(); 4].map(|()| Ok(vec![2, 0, 1])), "{text:?}");
        }
        assert_eq!(format!("{heading}1\n4\n7").parse::<CombinationOf<3, 9>>().unwrap().as_slice(), [1, 4, 7]);
        assert_eq!(DynPerm::parse_cycles(3, &format!("{heading}(0 2 1)")).unwrap().as_slice(), [2, 0, 1]);
    }
}

#[test]
fn a_mistyped_first_entry_is_never_a_title() {
    // Without its first entry, each of these lists is still a permutation.
    let slips = "x e O l lO 1O 3x x3 3.. -3 #3 ?3 three NaN NA N/A None #N/A #REF! #DIV/0! 3-";
    for slip in slips.split(' ') {
        for rest in ["\n2\n0\n1", " 2 0 1", ",2,0,1\n", " 3\n2 0\n1", " 4 3\n2 0 1"] {
            for heading in ["", "order\n"] {
                let text = [heading, slip, rest].concat();
                assert!(read(&text).iter().all(Result::is_err), "{text:?}");
            }
        }
    }
    for text in ["ab 3\n2 0\n1", "ab 4 3\n2 0 1", "array([0])\n2 0 1", "order\n", "# 0 1 2", "order\n# none"]
    {
        assert!(read(text).iter().all(Result::is_err), "{text:?}");
    }
}

#[test]
fn other_programs_count_from_one() {
    let matlab =
        "p =\n\n  Columns 1 through 3\n\n     5     1     2\n\n  Columns 4 through 5\n\n     4     3\n\n";
    for text in [
        "5-element Vector{Int64}:\n 5\n 1\n 2\n 4\n 3\n",
        "julia> p\n5-element Array{Int64,1}:\n 5\n 1\n 2\n 4\n 3",
        "ans =\n\n     5     1     2     4     3\n",
        "p = [5 1 2 4 3];",
        matlab,
        "order =\n Columns 1 through 4\n 5 1 2 4\n Column 5\n 3",
        "p =\n\n Columns 1 through 3:\n\n 5 1 2\n\n Columns 4 and 5:\n\n 4 3\n",
        "p := [ 5, 1, 2, 4, 3 ];",
        "perm:=[ 5, 1, 2,\n  4, 3 ];;\n",
        "p <- c(5, 1, 2, 4, 3)",
        "Out[7]= {5, 1, 2, 4, 3}",
    ] {
        assert_eq!(PermOf::<5>::parse_one_based(text).unwrap().to_array(), [4, 0, 1, 3, 2], "{text:?}");
        assert_eq!(DynPerm::parse_one_based(text).unwrap().as_slice(), [4, 0, 1, 3, 2], "{text:?}");
        assert_eq!(
            [text.parse::<PermOf<5>>().err(), text.parse::<DynPerm>().err()],
            [Some(Error::LooksOneBased); 2]
        );
    }
    assert_error(
        DynPerm::parse_one_based("3-element Vector{Int64}:\n 2\n 1"),
        "has length 2, but needs length 3",
    );
    assert_error(
        DynPerm::parse_one_based(&matlab.replace("4 through", "6 through")),
        "line 7: these columns",
    );
    assert_error(DynPerm::parse_one_based(&matlab.replace("     3\n", "")), "line 7: this heading");

    for text in ["Cycles[{{1, 3}, {2, 4}}]", "Out[2]= Cycles[{{3,1},\n{4,2}}]", "p := (1,3)(2,4);"] {
        assert_eq!(IndicesOf::<5>::parse_cycles_one_based(text).unwrap().as_slice(), [2, 3, 0, 1, 4]);
        assert_eq!(DynPerm::parse_cycles_one_based(4, text).unwrap().as_slice(), [2, 3, 0, 1]);
    }
    assert_eq!("Cycles[{{1, 3}}]".parse::<DynPerm>(), Err(Error::LooksLikeOneBasedCycles));
    assert_eq!(DynPerm::parse_cycles_one_based(2, "Cycles[{}]"), DynPerm::identity(2));
    assert!(DynPerm::parse_cycles(4, "Cycles[{{1, 3}}]").is_err());
}

#[test]
fn ranges_are_read_as_gap_writes_them() {
    for text in ["[ 1 .. 5 ]", "p := [1..5];", "[ 1, 2 .. 5 ]", "PermList([1 .. 5])"] {
        assert_eq!(IndicesOf::<5>::parse_one_based(text), Ok(IndicesOf::<5>::identity()));
        assert_eq!(DynPerm::parse_one_based(text), DynPerm::identity(5));
        assert_eq!(text.parse::<DynPerm>(), Err(Error::LooksOneBased));
    }
    assert_eq!(DynPerm::parse_one_based("[ 5, 4 .. 1 ]"), DynPerm::reversal(5));
    assert_error("[0..5]".parse::<DynPerm>(), "counts from 1");
    assert_error(DynPerm::parse_one_based("[1, 1 .. 5]"), "do not lead to its end");
    assert_error(DynPerm::parse_one_based("[2 .. 5]"), "entry 5 at position 3");
    assert_error(IndicesOf::<5>::parse_one_based("[1 .. 16777216]"), "has length 16777216");
    assert_error(DynPerm::parse_one_based("[1 .. 16777217]"), "the limit is 16777216 entries");
}

#[test]
#[ignore = "takes seconds in a debug build"]
fn the_longest_range_is_read() {
    assert_eq!(DynPerm::parse_one_based("[1 .. 16777216]"), DynPerm::identity(1 << 24));
}

#[test]
fn tables_are_refused_by_their_shape() {
    for (text, words) in [
        ("3\n2 0 1", "looks like the length"),
        ("My deck\n3\r\n2, 0\r\n1\r\n", "looks like the length"),
        ("0 1 2\n2 0 1", "two rows"),
        ("(1 2 3)\n(3 1 2)", "two rows"),
        ("[[1, 0, 2],\n [0, 2, 1]]", "two rows"),
        ("0    2\n1    0\n2    1\ndtype: int64", "two columns"),
        ("0    2\n1    0\n2    1\nName: order, dtype: int64", "two columns"),
        (",order\n0,2\n1,0\n2,1\n", "two columns"),
    ] {
        read(text).into_iter().for_each(|result| assert_error(result, words));
    }
    assert_error("5\n2 3 0 1 4".parse::<DynPerm>(), "looks like the length");
    assert_error(DynPerm::parse_one_based("3\n3 1 2"), "looks like the length");
    // The same shapes, where nothing else is meant.
    for text in ["3\n2\n0\n1", "3 2\n0 1", "2\n3 0 1", "[3,\n2, 0, 1]"] {
        assert_eq!(text.parse::<DynPerm>().map(|p| p.len()), Ok(4), "{text:?}");
    }
}

#[test]
fn an_error_in_several_lines_gives_the_line() {
    for line_break in ["\n", "\r\n", "\r"] {
        for (text, start) in [
            ("order|2|0|2", "line 4: duplicate entry 2"),
            ("|# note|2 7|1", "line 3: entry 7"),
            ("2|x|1", "line 2: expected a whole number"),
            ("[2,|0, 1||", "line 2: a closing bracket"),
            ("2 0 2|", "duplicate entry 2"),
        ] {
            for result in read(&text.replace('|', line_break)) {
                assert!(
                    result.as_ref().is_err_and(|error| error.to_string().starts_with(start)),
                    "{result:?}"
                );
            }
        }
    }
    assert_error("1\n5\n3".parse::<CombinationOf<3, 9>>(), "line 3: the entry at position 2");
    assert_error(PermOf::<4>::parse_cycles("(0 1)\n(2 1)"), "line 2: duplicate entry 1");
    assert_error(DynPerm::parse_cycles_one_based(4, "(1,2)\n(3,\n5)"), "line 3: entry 5");
}

//! The golden postcard bytes, and serde's derives. Both need procedural macros, which are slow to build, so
//! they are tested from outside the crate.

use permtype::{ArrangementOf, CombinationOf, Const, ConstSize, DynPerm, IndicesOf, PermOf, group::GroupOf};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

fn check<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(json: &str, bytes: &[u8]) {
    let value: T = serde_json::from_str(json).unwrap();
    assert_eq!(postcard::to_allocvec(&value).unwrap(), bytes);
    assert_eq!(postcard::from_bytes(bytes), Ok(value));
}

#[test]
fn permutations_keep_their_bytes() {
    let mut bytes = &include_bytes!("../../tests/fixtures/lists.postcard")[..];
    for json in include_str!("../../tests/fixtures/lists.jsonl").lines() {
        let record = bytes.split_off(..1 + usize::from(bytes[0])).unwrap();
        macro_rules! at_ranks {
            ($($rank:literal)*) => {
                match record[0] {
                    $($rank => [check::<PermOf<$rank>>, check::<IndicesOf<$rank>>],)*
                    other => panic!("add {other} to the ranks of this test"),
                }
            };
        }
        at_ranks!(0 1 3 4 10 16 20 21 34 35 52 64).iter().for_each(|check| check(json, record));
    }
    assert!(bytes.is_empty());
}

#[test]
fn the_other_values_keep_their_bytes() {
    for line in include_str!("../../tests/fixtures/values.tsv").lines().skip(1) {
        let [name, json, hex, ..] = Vec::from_iter(line.split('\t'))[..] else { panic!("too few cells") };
        let byte = |start: usize| u8::from_str_radix(&hex[start..start + 2], 16).unwrap();
        let check = match name {
            "DynPerm" => check::<DynPerm>,
            "ArrangementOf<0, 3>" => check::<ArrangementOf<0, 3>>,
            "ArrangementOf<6, 12>" => check::<ArrangementOf<6, 12>>,
            "ArrangementOf<5, 52>" => check::<ArrangementOf<5, 52>>,
            "ArrangementOf<40, 64>" => check::<ArrangementOf<40, 64>>,
            "CombinationOf<0, 3>" => check::<CombinationOf<0, 3>>,
            "CombinationOf<5, 52>" => check::<CombinationOf<5, 52>>,
            "CombinationOf<32, 64>" => check::<CombinationOf<32, 64>>,
            "GroupOf<3>" => check::<GroupOf<3>>,
            "GroupOf<12>" => check::<GroupOf<12>>,
            "GroupOf<40>" => check::<GroupOf<40>>,
            other => panic!("add {other} to this test"),
        };
        check(json, &Vec::from_iter((0..hex.len()).step_by(2).map(byte)));
    }
}

#[test]
fn a_false_length_is_refused_at_once() {
    assert!(postcard::from_bytes::<PermOf<3>>(&[0xFF, 0xFF, 0xFF, 0x7F, 0, 1, 2, 0]).is_err());
    assert!(postcard::from_bytes::<DynPerm>(&[0xFF, 0xFF, 0xFF, 0xFF, 0x0E, 0, 1]).is_err());
}

#[test]
fn one_bound_serves_the_derives() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct State<const N: usize>
    where
        Const<N>: ConstSize,
    {
        chain: PermOf<N>,
        list: IndicesOf<N>,
    }
    check::<State<2>>(r#"{"chain": [1, 0], "list": [0, 1]}"#, &[2, 1, 0, 2, 0, 1]);
}

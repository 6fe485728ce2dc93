//! `Perm` and `Indices`. `indices.tsv` and `lists.jsonl` hold the same permutations in the same order.

use permtype::{Indices, Perm, Size, typenum::U};

const TABLE: &str = include_str!("../fixtures/indices.tsv");

struct Row {
    rank: usize,
    list: &'static str,
    one_based: &'static str,
    cycles: &'static str,
    index: &'static str,
    lex_index: &'static str,
}

fn rows() -> impl Iterator<Item = Row> {
    TABLE.lines().skip(1).map(|line| {
        let [rank, list, one_based, cycles, index, lex_index] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("a row has six columns")
        };
        Row { rank: rank.parse().unwrap(), list, one_based, cycles, index, lex_index }
    })
}

/// Calls a generic function at a row's rank. `with_size!` would compile it at 65 ranks.
macro_rules! at_rank_of {
    ($row:ident, $check:ident $arguments:tt) => {
        at_rank_of!($row, $check $arguments, 0 1 3 4 10 16 20 21 34 35 52 64)
    };
    ($row:ident, $check:ident $arguments:tt, $($rank:literal)*) => {
        match $row.rank {
            $($rank => $check::<U<$rank>> $arguments,)*
            other => panic!("add {other} to the ranks of this test"),
        }
    };
}

#[test]
fn text_and_indices_keep_their_meaning() {
    fn check<N: Size>(row: &Row) {
        let (list, perm): (Indices<N>, Perm<N>) = (row.list.parse().unwrap(), row.list.parse().unwrap());
        assert_eq!([list.to_string(), perm.to_string()], [row.list; 2]);
        assert_eq!(
            [list.display_one_based().to_string(), list.display_cycles().to_string()],
            [row.one_based, row.cycles]
        );
        assert_eq!(
            [Indices::parse_one_based(row.one_based), Indices::parse_cycles(row.cycles)],
            [Ok(list); 2]
        );
        assert_eq!(
            (perm.try_index().ok(), list.try_lex_index().ok()),
            (row.index.parse().ok(), row.lex_index.parse().ok())
        );
        if let (Ok(index), Ok(lex_index)) = (row.index.parse(), row.lex_index.parse()) {
            assert_eq!((Perm::from_index(index), Indices::from_lex_index(lex_index)), (Ok(perm), Ok(list)));
        }
        #[cfg(feature = "num-bigint")]
        {
            let (index, lex_index) = (row.index.parse().unwrap(), row.lex_index.parse().unwrap());
            assert_eq!(
                (Perm::from_big_index(&index), Indices::from_big_lex_index(&lex_index)),
                (Ok(perm), Ok(list))
            );
            assert_eq!((perm.big_index(), list.big_lex_index()), (index, lex_index));
        }
    }
    assert_eq!(rows().map(|row| at_rank_of!(row, check(&row))).count(), 13);
}

#[cfg(feature = "serde")]
#[test]
fn json_keeps_its_bytes() {
    fn check<N: Size>(row: &Row, json: &str) {
        let list: Indices<N> = row.list.parse().unwrap();
        let perm = Perm::from(list);
        assert_eq!(
            (serde_json::from_str(json).ok(), serde_json::from_str(json).ok()),
            (Some(list), Some(perm))
        );
        #[cfg(feature = "alloc")]
        {
            let any_length: permtype::DynPerm = serde_json::from_str(json).unwrap();
            assert_eq!(
                (serde_json::to_string(&any_length).unwrap().as_str(), any_length),
                (json, list.into())
            );
        }
        assert_eq!([serde_json::to_string(&list).unwrap(), serde_json::to_string(&perm).unwrap()], [json; 2]);
    }
    let lines = include_str!("../fixtures/lists.jsonl").lines();
    assert_eq!(rows().zip(lines).map(|(row, json)| at_rank_of!(row, check(&row, json))).count(), 13);
}

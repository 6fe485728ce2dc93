//! `DynPerm`, `Arrangement`, `Combination` and `Group`. The text and index of a group are those of one member.

use permtype::{ArrangementOf, CombinationOf, DynPerm, group::GroupOf};

#[test]
fn json_text_and_indices_keep_their_meaning() {
    for [name, json, _postcard, text, index] in crate::cells(include_str!("../fixtures/values.tsv")) {
        macro_rules! list {
            ($form:ty) => {{
                let value: $form = text.parse().unwrap();
                assert_eq!(
                    (value.to_string().as_str(), value.try_lex_index().ok()),
                    (text, index.parse().ok())
                );
                assert_eq!(text.replace(' ', ""), json);
                #[cfg(feature = "serde")]
                assert!(
                    serde_json::to_string(&value).unwrap() == json
                        && value == serde_json::from_str::<$form>(json).unwrap()
                );
                value
            }};
        }
        macro_rules! choice {
            ($form:ty) => {
                assert_eq!(<$form>::from_lex_index(index.parse().unwrap()), Ok(list!($form)))
            };
        }
        macro_rules! group {
            ($rank:literal) => {{
                let lists: Vec<Vec<u8>> = serde_json::from_str(json).unwrap();
                let group = GroupOf::<$rank>::generated_by(lists.iter().map(|list| list.try_into().unwrap()));
                let (member, index) = (text.parse().unwrap(), index.parse().unwrap());
                assert_eq!((group.get(index), group.index_of(member)), (Ok(member), Ok(index)));
                #[cfg(feature = "serde")]
                assert!(
                    serde_json::to_string(&group).unwrap() == json
                        && group == serde_json::from_str::<GroupOf<$rank>>(json).unwrap()
                );
            }};
        }
        match name {
            "DynPerm" => {
                let value = list!(DynPerm);
                #[cfg(feature = "num-bigint")]
                assert_eq!(
                    DynPerm::from_big_lex_index(value.len(), &index.parse().unwrap()).as_ref(),
                    Ok(&value)
                );
                if let Ok(index) = index.parse() {
                    assert_eq!(DynPerm::from_lex_index(value.len(), index), Ok(value));
                }
            }
            "ArrangementOf<0, 3>" => choice!(ArrangementOf<0, 3>),
            "ArrangementOf<6, 12>" => choice!(ArrangementOf<6, 12>),
            "ArrangementOf<5, 52>" => choice!(ArrangementOf<5, 52>),
            "ArrangementOf<40, 64>" => choice!(ArrangementOf<40, 64>),
            "CombinationOf<0, 3>" => choice!(CombinationOf<0, 3>),
            "CombinationOf<5, 52>" => choice!(CombinationOf<5, 52>),
            "CombinationOf<32, 64>" => choice!(CombinationOf<32, 64>),
            "GroupOf<3>" => group!(3),
            "GroupOf<12>" => group!(12),
            "GroupOf<40>" => group!(40),
            other => panic!("add {other} to this test"),
        }
    }
}

//! Indices in plain changes and in every listing.

use permtype::{IndicesOf, multiset::*};

#[test]
fn indices_keep_their_results() {
    let of_counts = |counts: &[usize]| Multiset::from_counts(counts.iter().copied().enumerate()).unwrap();
    let (few, many, distinct) = (of_counts(&[4, 1, 2, 4]), of_counts(&[3; 40]), of_counts(&[1; 60]));
    for [name, index, result] in crate::cells(include_str!("../fixtures/listings.tsv")) {
        macro_rules! plain_changes {
            ($rank:literal) => {{
                let (list, index): (IndicesOf<$rank>, _) = (result.parse().unwrap(), index.parse().unwrap());
                assert_eq!(IndicesOf::<$rank>::from_plain_changes_index(index), Ok(list));
                assert_eq!(list.try_plain_changes_index(), Ok(index));
            }};
        }
        macro_rules! jump {
            ($listing:expr) => {{
                let (listing, result): (_, Vec<usize>) = ($listing, serde_json::from_str(result).unwrap());
                assert_eq!(listing.index_of(&result).ok(), index.parse().ok(), "{name}");
                #[cfg(feature = "num-bigint")]
                {
                    let index = index.parse().unwrap();
                    assert_eq!(listing.big_get(&index).as_ref(), Ok(&result), "{name}");
                    assert_eq!(listing.big_index_of(&result), Ok(index), "{name}");
                }
                if let Ok(index) = index.parse() {
                    assert_eq!(listing.get(index), Ok(result), "{name}");
                }
            }};
        }
        macro_rules! nth {
            ($listing:expr) => {
                assert_eq!(format!("{:?}", $listing.nth(index.parse().unwrap()).unwrap()), result, "{name}")
            };
        }
        match name {
            "plain changes of 4" => plain_changes!(4),
            "plain changes of 10" => plain_changes!(10),
            "plain changes of 34" => plain_changes!(34),
            "plain changes of 64" => plain_changes!(64),
            "combinations" => jump!(combinations(60, 10)),
            "many combinations" => jump!(combinations(200, 60)),
            "with replacement" => jump!(combinations_with_replacement(20, 12)),
            "words" => jump!(words(7, 50)),
            "vectors" => jump!(vectors_between(&[7, 0, 9, 8], &[0, 0, 8, 5], &[6, 0, 2, 1]).unwrap()),
            "permutations" => jump!(few.permutations()),
            "many permutations" => jump!(many.permutations()),
            "short permutations" => jump!(few.permutations_of_len(6)),
            "short distinct permutations" => jump!(distinct.permutations_of_len(30)),
            "subsets" => jump!(many.subsets()),
            "subsets of one length" => jump!(distinct.subsets_of_len(10)),
            "subsets of some lengths" => jump!(many.subsets_of_lens(9..=12)),
            "partitions" => nth!(few.partitions()),
            "set partitions" => nth!(set_partitions(0..9)),
            "shaped set partitions" => nth!(set_partitions(0..9).with_shape(&[2, 3, 4]).unwrap()),
            "vector partitions" => nth!(vector_partitions(&[3, 0, 4]).unwrap()),
            "integer partitions" => nth!(integer_partitions(30)),
            "distinct parts" => nth!(integer_partitions(40).with_distinct_parts()),
            "given parts" => nth!(restricted_partitions(50, &[2, 5, 7]).unwrap()),
            "compositions" => nth!(compositions(20).with_block_sizes(2..=6)),
            "derangements" => nth!(derangements([3, 1, 4, 1, 5, 9, 2, 6])),
            "divisors" => nth!(divisors(720_720).unwrap()),
            "factorizations" => nth!(factorizations(5040).unwrap()),
            other => panic!("add {other} to this test"),
        }
    }
}

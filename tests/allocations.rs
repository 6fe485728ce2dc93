//! What is promised to allocate nothing, or nothing per result, does not.

use std::hint::black_box;

use allocation_counter::measure;
use permtype::{
    ArrangementOf, IndicesOf, PermOf, bulk,
    multiset::{
        self, Multiset, combinations, factorizations, integer_partitions, set_partitions, vectors_between,
    },
    typenum::U9,
};

#[test]
fn the_core_allocates_nothing() {
    let used = measure(|| {
        for (perm, list) in PermOf::<6>::all().zip(IndicesOf::<6>::all().rev()) {
            black_box((
                perm.pow(-5).order(),
                list.apply([1; 6]),
                perm.cycle_type().count(),
                list.lex_index(),
            ));
        }
        black_box((ArrangementOf::<3, 7>::all().nth(50), permtype::permutations([1, 2, 3]).next_back()));
        black_box(("2 0 1".parse::<PermOf<3>>().unwrap(), IndicesOf::<3>::sorting(&[3, 1, 2])));
        black_box(IndicesOf::<64>::sorting_by(&IndicesOf::<64>::rotation(9).to_array(), usize::cmp));
        black_box(IndicesOf::<6>::search(0, |sum, i, value| (i != value).then_some(sum + value)).count());
        black_box(permtype::CombinationOf::<3, 7>::all().rev().map(|choice| choice.to_mask()).max());
        bulk::for_each_block::<U9>(0..9000, |block| _ = black_box(block)).unwrap();
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn the_radix_sort_keeps_to_its_memory() {
    const LEN: u64 = 1 << 16;
    // One outlier puts all the other keys in one bucket.
    let keys: Vec<u64> = (1..LEN).map(|i| i * 7919 % 100_003).chain([u64::MAX]).collect();
    let by_value = measure(|| _ = black_box(permtype::DynPerm::sorting(&keys)));
    let by_key = measure(|| _ = black_box(permtype::DynPerm::sorting_by_key(&keys, |&key| key)));
    assert!(by_value.bytes_max <= 16 * LEN + (32 << 10), "{by_value:?}");
    assert!(by_key.bytes_max <= 24 * LEN + (32 << 10), "{by_key:?}");
    // With one in each column, the second numbers take a sort of their own.
    let firsts: Vec<u64> = (0..LEN).map(|i| if i == 0 { u64::MAX } else { 0 }).collect();
    let seconds: Vec<u64> = keys.iter().map(|&key| key.rotate_left(20)).collect();
    let pairs = measure(|| _ = black_box(permtype::DynPerm::sorting_keys(firsts.iter().zip(&seconds))));
    assert!(pairs.bytes_max <= 44 * LEN + (32 << 10), "{pairs:?}");
    // Computed keys, of which just enough are equal to be sorted by the keys alone.
    let tied: Vec<u64> = keys.iter().map(|&key| key.max(12_000)).collect();
    let grouped = measure(|| _ = black_box(permtype::DynPerm::sorting_by_key(&tied, Some)));
    let beside = size_of::<(Option<&u64>, u32)>() as u64;
    assert!(((beside + 9) * LEN..=(beside + 16) * LEN).contains(&grouped.bytes_max), "{grouped:?}");
    // The longest gap that is merged with a run.
    let appended: Vec<u64> = (0..LEN / 4 * 3).chain(keys[keys.len() / 4 * 3..].iter().copied()).collect();
    let merged = measure(|| _ = black_box(permtype::DynPerm::sorting(&appended)));
    assert!(merged.bytes_max <= 16 * LEN + (32 << 10), "{merged:?}");
    // The fewest equal keys that are set aside.
    let sparse: Vec<u64> = (0..LEN).map(|i| if i <= LEN / 2 { 0 } else { keys[i as usize] }).collect();
    let set_aside = measure(|| _ = black_box(permtype::DynPerm::sorting(&sparse)));
    assert!(set_aside.bytes_max <= 16 * LEN + (32 << 10), "{set_aside:?}");
    // The largest table of different keys for its list.
    let len = 6 << 13;
    let labels: Vec<u64> = (0..len).map(|i| (i * i / 7 % 3001) << 40).collect();
    let counted = measure(|| _ = black_box(permtype::DynPerm::sorting(&labels)));
    assert!((10 * len..=16 * len + (32 << 10)).contains(&counted.bytes_max), "{counted:?}");
}

#[test]
fn borrowing_forms_allocate_only_to_start() {
    macro_rules! check {
        ($($listing:expr),*) => {$(
            let mut listing = $listing;
            listing.next_ref();
            let mut results = 0;
            let used = measure(|| while black_box(listing.next_ref()).is_some() { results += 1 });
            assert!(results > 10 && used.count_total == 0, "{}: {used:?}", stringify!($listing));
        )*};
    }
    let set: Multiset<String> = "aaabbcde".chars().map(String::from).collect();
    check!(set.permutations(), set.permutations_of_len(3), set.subsets(), set.subsets_of_len(4));
    check!(set.partitions(), set.partitions().with_blocks(3), set_partitions(0..8).with_block_sizes(2..));
    check!(multiset::combinations(9, 4), multiset::words(3, 4), multiset::derangements("aabbcde".chars()));
    check!(multiset::compositions(9), multiset::restricted_partitions(40, &[2, 3, 7]).unwrap());
    check!(set.necklaces(), set.bracelets(), multiset::weak_compositions(5, 4));
    check!(set_partitions(0..7), set_partitions(0..7).with_shape(&[2, 2, 3]).unwrap());
    check!(integer_partitions(25).with_distinct_parts(), set.subsets_of_lens(2..5));
    check!(
        integer_partitions(25),
        factorizations(720).unwrap(),
        vectors_between(&[3; 3], &[0; 3], &[3; 3]).unwrap()
    );
}

#[test]
fn a_search_allocates_for_few_of_its_results() {
    macro_rules! check {
        ($($listing:expr),*) => {$(
            let (listing, mut results) = ($listing, 0);
            // Each result beats the one before, which is the worst case.
            let key = |_: &_| {
                results += 1;
                results
            };
            let in_vain = measure(|| assert!(listing.clone().find(|_| false).is_none()));
            assert!(in_vain.count_total < 50, "{}: {in_vain:?}", stringify!($listing));
            let compared = measure(|| _ = black_box(listing.clone().max_by(|_, _| std::cmp::Ordering::Less)));
            assert!(compared.count_total < 50, "{}: {compared:?}", stringify!($listing));
            let used = measure(|| _ = black_box(listing.max_by_key(key)));
            assert!(results > 700 && used.count_total < 50, "{}: {used:?}", stringify!($listing));
        )*};
    }
    let set = Multiset::from_iter("aaabbcde".chars());
    check!(permtype::DynPerm::all(6).unwrap(), set.permutations(), multiset::combinations(14, 5));
    check!(integer_partitions(22), set_partitions(0..8).with_blocks(3));
}

/// The counter sees only its own thread, so the pool has just one.
#[cfg(feature = "rayon")]
#[test]
fn parallel_searches_allocate_for_few_of_their_results() {
    use rayon::prelude::*;

    let (teams, sum) = (multiset::combinations(20, 5), |team: &[usize]| team.iter().sum::<usize>());
    let search = || {
        assert_eq!(teams.clone().par_map_ref(sum).max(), Some(85));
        assert_eq!(teams.clone().into_par_iter().min_by_key(|team| sum(team)), Some(vec![0, 1, 2, 3, 4]));
        assert_eq!(
            teams.clone().into_par_iter().min_by(|a, b| sum(a).cmp(&sum(b))),
            Some(vec![0, 1, 2, 3, 4])
        );
    };
    let used = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap().install(|| measure(search));
    assert!((1..100).contains(&used.count_total), "{used:?}");
}

#[test]
fn a_short_kendall_distance_allocates_nothing() {
    let [up, down] = [permtype::DynPerm::identity(64), permtype::DynPerm::reversal(64)].map(Result::unwrap);
    assert_eq!(measure(|| assert_eq!(up.kendall_distance(&down), Ok(64 * 63 / 2))).count_total, 0);
}

#[test]
fn memory_follows_the_input() {
    const ITEMS: u64 = 100_000;
    let used = measure(|| {
        let mut singletons = set_partitions(0..ITEMS).with_block_sizes(..2);
        assert_eq!(singletons.next_ref().unwrap().len() as u64, ITEMS);
    });
    assert!(used.bytes_max < 120 * ITEMS, "{used:?}");

    // A block wastes the most room when it has just doubled. The items and their counts take three words each.
    const LEN: u64 = (1 << 16) + 2;
    let used = measure(|| assert_eq!(set_partitions(0..LEN).with_blocks(1).next_ref().unwrap().len(), 1));
    assert!(used.bytes_max < (240 + 24) * LEN, "{used:?}");
}

#[test]
fn combinations_build_a_triangle_only_for_many_jumps_and_within_a_mebibyte() {
    let bytes_for = |n: usize, jumps: usize| {
        let triples = combinations(n, 3);
        measure(|| (0..jumps).for_each(|_| assert_eq!(triples.index_of(&[0, 1, 3]), Ok(1)))).bytes_max
    };
    assert_eq!((bytes_for(16_383, 100), bytes_for(16_384, 2000)), (0, 0));
    assert_eq!(bytes_for(16_383, 2000) >> 10, 1 << 10);
}

#[test]
fn a_result_needs_a_word_for_each_item() {
    const LEN: usize = 1 << 20;
    let set = Multiset::from_counts((0..=255u8).map(|item| (item, 1 << 23))).unwrap();
    let lists = measure(|| assert_eq!(set.permutations_of_len(LEN).nth(200).unwrap()[LEN - 2..], [0, 200]));
    let parts =
        measure(|| assert_eq!(integer_partitions(LEN).with_blocks(LEN).next_ref().unwrap().len(), LEN));
    // Past the room that is reserved, a list doubles, and the old half is there while it does.
    assert!(lists.bytes_max.max(parts.bytes_max) < 13 * LEN as u64, "{lists:?} {parts:?}");
}

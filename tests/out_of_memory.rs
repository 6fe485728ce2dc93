//! A call that documents `OutOfMemory` gives it, whichever of its large allocations fails. One that aborts instead
//! takes this whole test program with it.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    cell::Cell,
};

use permtype::{DynPerm, Error, multiset::*};

/// Smaller allocations, such as those of a fixed size, always succeed.
const LARGE: usize = 20_000;
/// Even a bit for each of this many items is large.
const LEN: usize = 200_000;

thread_local! {
    /// How many more large allocations this thread may make.
    static ALLOWED: Cell<usize> = const { Cell::new(usize::MAX) };
    /// Whether freeing a large allocation allows one more.
    static IS_REUSED: Cell<bool> = const { Cell::new(false) };
    /// Whether making a large allocation smaller fails.
    static CANNOT_SHRINK: Cell<bool> = const { Cell::new(false) };
}

struct Rationed;

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

#[allow(unsafe_code)]
// SAFETY: every request is either refused or passed on to the system's allocator.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() >= LARGE && ALLOWED.replace(ALLOWED.get().saturating_sub(1)) == 0 {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        if layout.size() >= LARGE && IS_REUSED.get() {
            ALLOWED.set(ALLOWED.get().saturating_add(1));
        }
        // SAFETY: the memory came from there.
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if CANNOT_SHRINK.get() && (LARGE..layout.size()).contains(&size) {
            return std::ptr::null_mut();
        }
        if size > layout.size().max(LARGE) && ALLOWED.replace(ALLOWED.get().saturating_sub(1)) == 0 {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's promises are the same.
        unsafe { System.realloc(pointer, layout, size) }
    }
}

fn rationed<T>(allowed: usize, call: impl FnOnce() -> T) -> T {
    ALLOWED.set(allowed);
    let result = call();
    ALLOWED.set(usize::MAX);
    result
}

/// Allows one more allocation each time, until the call gives its usual answer. Returns how many that took.
#[track_caller]
fn needed<T: PartialEq>(call: impl Fn() -> Result<T, Error>) -> usize {
    let enough = |&allowed: &usize| {
        let answer = rationed(allowed, &call);
        assert!(
            matches!(answer, Err(Error::OutOfMemory { bytes: LARGE.., .. })) || answer == Ok(call().unwrap())
        );
        answer.is_ok()
    };
    (0..100).find(enough).expect("it answers in the end")
}

macro_rules! each_reports {
    ($($call:expr),* $(,)?) => {$(assert!(needed(|| $call) > 0, stringify!($call));)*};
}

#[test]
fn permutations_of_any_length() {
    let (p, zeros) = (DynPerm::rotation(LEN, 7).unwrap(), vec![0; LEN]);
    let (list, text) = (Vec::<usize>::from(p.clone()), p.to_string());
    let boxes: Vec<Option<Box<u8>>> = vec![None; LEN];
    each_reports!(
        DynPerm::reversal(LEN),
        DynPerm::transposition(LEN, 1, 2),
        DynPerm::parse_cycles(LEN, "(0 1)"),
        DynPerm::from_lex_index(LEN, 5),
        DynPerm::from_lehmer_code(&zeros),
        DynPerm::try_from(&list),
        DynPerm::try_from_iter(p.entries()),
        text.parse::<DynPerm>(),
        p.compose(&p),
        p.conjugate(&p),
        p.apply_cloned(&list),
        p.apply_inverse_cloned(&list),
        p.apply_inverse_cloned(&boxes),
        p.apply_in_place(&mut [(); LEN]),
    );
}

#[test]
fn sorting_makes_do_with_the_result_alone() {
    let scattered: Vec<u64> = (0..LEN as u64).map(|i| i * 7919 % 1000).collect();
    let appended = (0..LEN as u64 - 30_000).chain(scattered[..30_000].iter().copied()).collect();
    let labels = scattered.iter().map(|key| key << 40).collect();
    for keys in [scattered, (0..LEN as u64).collect(), appended, labels] {
        assert_eq!(needed(|| DynPerm::sorting_by(&keys, u64::cmp)), 1);
        each_reports!(DynPerm::sorting(&keys), DynPerm::sorting_by_key(&keys, |key| key));
        // A user's debug build sorts pairs as the next test's triples.
        #[cfg(any(feature = "_own-tests", not(debug_assertions)))]
        each_reports!(DynPerm::sorting_by_key(&keys, |key| (key, key)));
        #[cfg(feature = "rayon")]
        each_reports!(DynPerm::par_sorting(&keys), DynPerm::par_sorting_by_key(&keys, |key| key));
    }
}

/// That sort cannot report a failure, so a trial allocation comes first, whose memory it is trusted to get again.
#[test]
fn the_standard_stable_sort_runs_only_if_its_buffer_fits() {
    IS_REUSED.set(true);
    let tied: Vec<u64> = (0..LEN as u64 / 4).map(|i| i * 7919 % 100).collect();
    assert_eq!(needed(|| DynPerm::sorting_by(&tied, u64::cmp)), 1);
    let runs: Vec<u64> = (0..LEN as u64 / 4).map(|i| i % 10_000).collect();
    each_reports!(DynPerm::sorting_by_key(&runs, |key| (key, key, key)));
}

/// From 2^22 items on, the result takes over the memory of the sort, and gives half of it back.
#[test]
#[ignore = "takes seconds in a debug build"]
fn a_result_that_cannot_be_shrunk() {
    CANNOT_SHRINK.set(true);
    let keys = (0..1 << 22).map(|i: u64| i.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    assert!(matches!(DynPerm::sorting_keys(keys), Err(Error::OutOfMemory { bytes, .. }) if bytes == 4 << 22));
}

#[test]
fn computed_keys_with_many_ties() {
    // Most are equal, and the others make many groups.
    let sparse: Vec<u64> =
        (0..LEN as u64 / 4).map(|i| i * 7919 % 100_003).map(|key| key.saturating_sub(60_000)).collect();
    each_reports!(DynPerm::sorting_by_key(&sparse, |key| (key, key, key)));
    #[cfg(feature = "rayon")]
    each_reports!(DynPerm::par_sorting_by_key(&sparse, |key| (key, key, key)));
}

#[test]
fn jumps_in_listings() {
    let (pairs, distinct) =
        (Multiset::from_counts([(0, LEN), (1, LEN)]).unwrap(), Multiset::from_iter(0..5000u64));
    let vectors = vectors_between(&[1; 5000], &[0; 5000], &[1; 5000]).unwrap();
    assert_eq!(needed(|| words(2, LEN).get(0)), 1);
    macro_rules! each_listing {
        ($($listing:expr),*) => {$(
            each_reports!($listing.get(1), $listing.range(1..2).map(drop));
            #[cfg(feature = "rand")]
            each_reports!($listing.random(&mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1)));
        )*};
    }
    each_listing!(words(2, LEN), combinations(5001, 5000), combinations_with_replacement(2, 5000));
    each_listing!(pairs.permutations(), distinct.permutations(), distinct.permutations_of_len(4000));
    each_listing!(pairs.subsets_of_len(2 * LEN - 1), distinct.subsets_of_len(4999));
    each_reports!(vectors.get(1), distinct.subsets().get(1), pairs.nth_permutation(1));
}

#[test]
#[cfg(feature = "rand")]
fn random_permutations() {
    let rng = || <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1);
    each_reports!(DynPerm::random_even(LEN, &mut rng()), DynPerm::random_derangement(LEN, &mut rng()));
}

#[test]
fn counting_builds_no_result() {
    const HUGE: usize = 1 << (usize::BITS - 2);
    let set = Multiset::from_counts([(0, HUGE), (1, 1)]).unwrap();
    let counts = rationed(0, || {
        [
            combinations(HUGE, HUGE - 1).count(),
            combinations_with_replacement(2, HUGE).count(),
            words(1, HUGE).count(),
            set.permutations().count(),
            set.subsets_of_len(HUGE).count(),
            integer_partitions(HUGE).with_blocks(HUGE - 4).count(),
            compositions(HUGE).with_blocks(HUGE - 1).count(),
            restricted_partitions(HUGE, &[2]).unwrap().count(),
            set.partitions().with_blocks(HUGE).count(),
            // Nor does skipping past the end.
            words(1, HUGE).skip(2).count(),
            integer_partitions(HUGE).with_blocks(HUGE - 4).skip(6).count(),
        ]
    });
    assert_eq!(counts, [HUGE, HUGE + 1, 1, HUGE + 1, 2, 5, HUGE - 1, 1, 2, 0, 0]);
    #[cfg(target_pointer_width = "64")]
    assert_eq!(permtype::permutations([(); 20]).count(), 2_432_902_008_176_640_000);
}

#[test]
fn the_total_is_counted_once() {
    // Counting these takes a large table.
    let set = Multiset::from_counts([(0, 2000), (1, 2000), (2, 2000)]).unwrap();
    let mut subsets = set.subsets_of_len(1000);
    assert_eq!(subsets.size_hint(), (501_501, Some(501_501)));
    subsets.next_ref();
    let again = rationed(0, || (subsets.size_hint(), subsets.total(), subsets.count()));
    assert_eq!(again, ((501_500, Some(501_500)), Ok(501_501), 501_500));
}

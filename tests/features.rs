//! The optional integrations.

mod common;

#[cfg(feature = "serde")]
mod serde {
    use permtype::{ArrangementOf, PermOf};

    #[test]
    fn bad_lists_are_refused_by_name() {
        for (json, words) in [
            ("[0,1,1]", "duplicate entry 1 at position 2"),
            ("[0,1,3]", "entry 3 at position 2"),
            ("[0,1,258]", "258"),
            ("[0,1,-2]", "-2"),
            ("[0,1]", "has length 2"),
            ("[0,1,2,3]", "too long"),
            ("\"012\"", "a list of 3 distinct indices"),
        ] {
            let message = serde_json::from_str::<PermOf<3>>(json).unwrap_err().to_string();
            assert!(message.contains(words), "{message}");
        }
    }

    #[test]
    fn arrangements_are_plain_lists() {
        let pair: ArrangementOf<2, 9> = serde_json::from_str("[8, 3]").unwrap();
        assert_eq!(serde_json::to_string(&pair).unwrap(), "[8,3]");
        assert!(serde_json::from_str::<ArrangementOf<2, 9>>("[9, 3]").is_err());
    }
}

#[cfg(feature = "rand")]
mod rand {
    use permtype::{DynPerm, Error, Indices, IndicesOf, PermOf};
    use rand::RngExt;

    fn assert_uniform(allowed: fn(&IndicesOf<4>) -> bool, critical: f64, draw: impl FnMut() -> IndicesOf<4>) {
        crate::common::assert_uniform(Indices::all().filter(allowed), critical, draw);
    }

    #[test]
    fn even_tiles_with_the_blank_at_home_are_the_solvable_ones() {
        // The 8-puzzle. The blank is 8, and is at home in the last cell.
        let (solved, mut seen) = (IndicesOf::<9>::identity(), vec![false; 362_880]);
        let (mut waiting, mut at_home) = (vec![(solved, 8usize)], Vec::new());
        while let Some((state, blank)) = waiting.pop() {
            if !std::mem::replace(&mut seen[state.lex_index() as usize], true) {
                at_home.extend(IndicesOf::<8>::try_from(&state[..8]));
                let beside = (0..9)
                    .filter(|to| blank.abs_diff(*to) == 3 || blank.abs_diff(*to) == 1 && to / 3 == blank / 3);
                waiting
                    .extend(beside.map(|to| (state * IndicesOf::<9>::transposition(blank, to).unwrap(), to)));
            }
        }
        at_home.sort();
        assert!(IndicesOf::<8>::all().filter(|tiles| tiles.is_even()).eq(at_home));
    }

    #[test]
    fn sampling_is_uniform() {
        let mut rng = crate::common::rng(1);
        assert_uniform(|_| true, 49.73, || rng.random());
        assert_uniform(|_| true, 49.73, || rng.random::<PermOf<4>>().into());
        assert_uniform(|p| p.is_even(), 31.26, || Indices::random_even(&mut rng));
        assert_uniform(
            |p| p.fixed_points().count() == 0,
            26.12,
            || Indices::random_derangement(&mut rng).unwrap(),
        );
        let fixed = |p: Result<DynPerm, Error>| IndicesOf::<4>::try_from(p.unwrap()).unwrap();
        assert_uniform(|_| true, 49.73, || fixed(DynPerm::random(4, &mut rng)));
        assert_uniform(|p| p.is_even(), 31.26, || fixed(DynPerm::random_even(4, &mut rng)));
        assert_uniform(
            |p| p.fixed_points().count() == 0,
            26.12,
            || fixed(DynPerm::random_derangement(4, &mut rng)),
        );
        assert_eq!(DynPerm::random_derangement(1, &mut rng), Err(Error::NoDerangement));
        assert_eq!(IndicesOf::<1>::random_derangement(&mut rng), Err(Error::NoDerangement));
        assert_eq!(IndicesOf::<0>::random_derangement(&mut rng), Ok(Indices::random_even(&mut rng)));
    }
}

#[cfg(feature = "proptest")]
mod proptest {
    use permtype::{IndicesOf, Leq, PermOf, typenum::U40};
    use proptest::{
        arbitrary::{Arbitrary, any},
        test_runner::{Config, RngSeed, TestError, TestRunner},
    };

    /// The value that a failure shrinks to.
    fn smallest<T: Arbitrary>(fails: impl Fn(&T) -> bool) -> T {
        let config = Config { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() };
        let outcome = TestRunner::new(config).run(&any::<T>(), |value| {
            proptest::prop_assert!(!fails(&value));
            Ok(())
        });
        let Err(TestError::Fail(_, value)) = outcome else { panic!("no case failed") };
        value
    }

    #[test]
    fn failures_shrink_towards_the_identity() {
        assert_eq!(smallest::<PermOf<64>>(|_| true), PermOf::<64>::identity());
        assert_eq!(smallest(|p: &IndicesOf<12>| p.inversions() >= 3).inversions(), 3);
        assert_eq!(smallest(|p: &permtype::DynPerm| !p.is_identity()).as_slice(), [1, 0]);
        assert_eq!(smallest(|x: &permtype::ArrangementOf<3, 9>| x[1] > 4).as_slice(), [0, 5, 1]);
        assert_eq!(smallest::<permtype::CombinationOf<3, 9>>(|_| true).as_slice(), [0, 1, 2]);
        assert_eq!(smallest(|leq: &Leq<U40>| leq.get() > 6).get(), 7);
    }
}

#[cfg(feature = "num-bigint")]
mod big {
    use num_bigint::BigUint;
    use permtype::{IndicesOf, PermOf, multiset::*};

    use crate::common::{HUGE, assert_error};

    fn factorial(n: u32) -> BigUint {
        (1..=n).product()
    }

    #[test]
    fn a_deck_has_52_factorial_indices() {
        let last = factorial(52) - 1u8;
        assert_eq!(
            [PermOf::<52>::reversal().big_index(), IndicesOf::<52>::reversal().big_lex_index()],
            [last.clone(), last]
        );
        assert_error(
            PermOf::<52>::from_big_index(&factorial(52)),
            "226 bits is out of range: it must be below 52!",
        );
        assert_error(IndicesOf::<52>::from_big_lex_index(&factorial(99)), "out of range");
        assert_error(IndicesOf::<3>::from_big_lex_index(&factorial(3)), "index 6 is out of range");
    }

    #[test]
    fn counts_have_no_ceiling() {
        let (tosses, power) =
            (Multiset::from_counts([(0, 200), (1, 200)]).unwrap(), |bits: u32| BigUint::from(1u8) << bits);
        assert_eq!(tosses.permutations().big_total(), Ok(factorial(400) / factorial(200).pow(2)));
        assert_eq!(tosses.permutations_of_len(200).big_total(), Ok(power(200)));
        assert_eq!(set_partitions(0..201).with_blocks(2).big_total(), Ok(power(200) - 1u8));
        assert_error(set_partitions(0..20_000).big_total(), "the limit is");
        let pairs: Multiset<_> = (0..100).chain(0..100).collect();
        assert_eq!(pairs.subsets().big_total(), Ok(BigUint::from(3u8).pow(100)));
        assert_eq!(
            (0..=200).map(|len| pairs.subsets_of_len(len).big_total().unwrap()).sum::<BigUint>(),
            BigUint::from(3u8).pow(100)
        );
        assert_eq!(vectors_between(&[1; 300], &[0; 300], &[1; 300]).unwrap().big_total(), Ok(power(300)));
        assert_error(
            Multiset::from_counts([(0, HUGE), (1, HUGE)]).unwrap().permutations().big_total(),
            "the limit is",
        );
    }
}

#[cfg(feature = "rayon")]
mod rayon {
    use std::{
        collections::HashSet,
        ops::ControlFlow,
        panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
        sync::{
            Mutex,
            atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
        },
    };

    use itertools::Itertools;
    use permtype::{
        ArrangementOf, DynPerm, Indices, IndicesOf, PermOf,
        bulk::{self, Backend},
        multiset::{Multiset, combinations, words},
        typenum::{U5, U7, U9, U20},
    };
    use rayon::prelude::*;

    #[test]
    fn parallel_iterators_give_the_same_items() {
        macro_rules! check {
            ($($iterator:expr),*) => {$(
                assert!($iterator.into_par_iter().collect::<Vec<_>>().into_iter().eq($iterator));
                let pieces = $iterator.into_par_iter().with_max_len(7).rev().enumerate().collect::<Vec<_>>();
                assert!(pieces.into_iter().eq($iterator.rev().enumerate()));
            )*};
        }
        check!(PermOf::<6>::all(), IndicesOf::<0>::all(), ArrangementOf::<3, 9>::all());
        check!(IndicesOf::<9>::lex_range(5..3000).unwrap());
        assert_eq!(IndicesOf::<40>::lex_range(7..1007).unwrap().into_par_iter().count(), 1000);
        let first_odd = IndicesOf::<40>::all().into_par_iter().find_first(|list| !list.is_even());
        assert_eq!(first_odd, Some(Indices::identity().next_lex()));
        assert!(PermOf::<64>::all().into_par_iter().any(|perm| perm.inversions() > 20));
    }

    /// The lengths lie on both sides of the number of parts that a job is dealt in. Many keys are equal.
    #[test]
    fn a_parallel_search_prices_each_item_once_and_breaks_ties_as_a_slice_does() {
        for threads in [1, 2, 3, 7] {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            for len in [0, 1, 2, 15, 16, 17, 31, 32, 33, 47, 49, 111, 113, 5000] {
                let (all, seen) = (IndicesOf::<8>::lex_range(11..11 + len).unwrap(), Mutex::new(Vec::new()));
                let (listed, key) = (Vec::from_iter(all.clone()), |p: &IndicesOf<8>| p.inversions() % 3);
                let noted = |p: &IndicesOf<8>| {
                    seen.lock().unwrap().push(*p);
                    key(p)
                };
                let least = pool.install(|| all.clone().into_par_iter().min_by_key(noted));
                let greatest = pool.install(|| all.clone().into_par_iter().max_by_key(key));
                let compare = |a: &IndicesOf<8>, b: &IndicesOf<8>| key(a).cmp(&key(b));
                assert_eq!(pool.install(|| all.clone().into_par_iter().min_by(compare)), least);
                assert_eq!(pool.install(|| all.into_par_iter().max_by(compare)), greatest);
                assert_eq!(least, listed.iter().copied().min_by_key(key));
                assert_eq!(greatest, listed.iter().copied().max_by_key(key));
                let mut seen = seen.into_inner().unwrap();
                seen.sort();
                assert_eq!(seen, listed);
            }
        }
    }

    /// The lengths lie on both sides of the number of parts that a job is dealt in, and the last has parts of the greatest length.
    #[test]
    fn a_parallel_find_gives_what_a_slice_does() {
        for (threads, len) in [1, 2, 3].into_iter().cartesian_product([0, 1, 2, 31, 33, 49, 5000, 200_000]) {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let range = 11..11 + len as u128;
            let all = || IndicesOf::<9>::lex_range(range.clone()).unwrap().into_par_iter();
            let dynamic = || DynPerm::all(9).unwrap().range(range.clone()).unwrap().into_par_iter();
            let listing = || words(3, 12).range(range.clone()).unwrap().into_par_iter();
            for places in [vec![], vec![0], vec![len / 3, len / 3 + 1, len / 2], vec![len.max(1) - 1]] {
                let places = Vec::from_iter(places.into_iter().filter(|&place| place < len));
                let (first, last) = (places.first().copied(), places.last().copied());
                let list_at = |place: usize| IndicesOf::<9>::from_lex_index(11 + place as u128).unwrap();
                let word_at = |place: usize| words(3, 12).at(11 + place as u128).unwrap();
                let lists = Vec::from_iter(places.iter().copied().map(list_at));
                let dyn_lists = Vec::from_iter(lists.iter().copied().map(DynPerm::from));
                let spelled = Vec::from_iter(places.iter().copied().map(word_at));
                let is_one_of =
                    |place: Option<usize>| place.map_or(places.is_empty(), |place| places.contains(&place));
                pool.install(|| {
                    assert_eq!(all().find_first(|p| lists.contains(p)), first.map(list_at));
                    assert_eq!(all().find_last(|p| lists.contains(p)), last.map(list_at));
                    assert_eq!(all().position_first(|p| lists.contains(&p)), first);
                    assert_eq!(all().position_last(|p| lists.contains(&p)), last);
                    assert!(is_one_of(all().position_any(|p| lists.contains(&p))));
                    assert_eq!(dynamic().find_first(|p| dyn_lists.contains(p)).as_ref(), dyn_lists.first());
                    assert_eq!(listing().find_first(|word| spelled.contains(word)), first.map(word_at));
                    let number = |word: Vec<usize>| spelled.iter().position(|other| *other == word);
                    assert_eq!(listing().find_map_first(number), first.map(|_| 0));
                    let any = listing().find_any(|word| spelled.contains(word));
                    assert!(is_one_of(any.map(|word| words(3, 12).index_of(&word).unwrap() as usize - 11)));
                });
            }
        }
    }

    #[test]
    fn a_parallel_find_chooses_among_many_answers() {
        let (all, listed) = (|| IndicesOf::<7>::all().into_par_iter(), Vec::from_iter(IndicesOf::<7>::all()));
        for inversions in [0, 9, 21, 22] {
            let is_wanted = |p: &IndicesOf<7>| p.inversions() == inversions;
            let wanted = Vec::from_iter(listed.iter().copied().filter(is_wanted));
            assert_eq!(all().find_first(is_wanted).as_ref(), wanted.first());
            assert_eq!(all().find_last(is_wanted).as_ref(), wanted.last());
            assert!(all().find_any(is_wanted).map_or(wanted.is_empty(), |found| wanted.contains(&found)));
        }
    }

    #[test]
    fn a_parallel_find_walks_a_listing_that_cannot_jump() {
        let pairs = || permtype::multiset::integer_partitions(100_000).with_blocks(2);
        assert!(pairs().at(1).is_err());
        let is_close = |pair: &Vec<usize>| pair[0].abs_diff(pair[1]) < 10;
        assert_eq!(pairs().into_par_iter().find_first(is_close), Some(pairs().find(is_close).unwrap()));
    }

    #[test]
    fn a_parallel_find_goes_on_when_a_far_jump_is_refused() {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        let set = Multiset::from_counts([(0u8, 100_000), (1, 2)]).unwrap();
        let lists = || set.permutations_of_len(20_000);
        assert!(lists().at(1).is_ok() && lists().at(lists().total().unwrap() / 2).is_err());
        let wanted = lists().nth(2000).unwrap();
        assert!(pool.install(|| lists().into_par_iter().find_any(|list| *list == wanted)) == Some(wanted));
    }

    /// With one half for each thread, the other would go on testing items for as long as the first takes.
    #[test]
    fn a_search_for_the_first_or_last_item_stays_near_its_end_of_an_endless_order() {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        let (identity, reversal) = (IndicesOf::<40>::identity(), IndicesOf::<40>::reversal());
        let early = Indices::all().nth(100_000).unwrap();
        let late = Indices::all().nth_back(100_000).unwrap();
        let is = |wanted: IndicesOf<40>, end: IndicesOf<40>| {
            move |p: &IndicesOf<40>| {
                assert_eq!(p[..20], end[..20]);
                *p == wanted
            }
        };
        pool.install(|| {
            assert_eq!(Indices::all().into_par_iter().find_first(is(early, identity)), Some(early));
            assert_eq!(Indices::all().into_par_iter().find_last(is(late, reversal)), Some(late));
            let word = words(2, 200).into_par_iter().find_first(|word| {
                assert_eq!(word[..150], [0; 150]);
                word[183] == 1
            });
            assert_eq!(word, words(2, 200).at(1 << 16).ok());
        });
    }

    /// A thread moves the chain's state in words or whole, as the result's layout suits.
    #[test]
    fn parallel_chains_keep_the_winner_that_a_slice_does() {
        fn check<N: permtype::Size, Cost: Ord + Send + std::fmt::Debug>(cost: fn(u8) -> Cost) {
            let priced = |p: Indices<N>| (cost(p.inversions() as u8 % 5), p);
            let highest_first = |a: &(Cost, _), b: &(Cost, _)| b.0.cmp(&a.0);
            let expected = Vec::from_iter(Indices::all()).into_iter().map(priced).min_by(highest_first);
            assert_eq!(Indices::all().into_par_iter().map(priced).min_by(highest_first), expected);
        }
        check::<U7, _>(u16::from);
        check::<U7, _>(u32::from);
        check::<U7, _>(u64::from);
        check::<U7, _>(Box::new);
        // Only here does a key of four bytes leave three of padding.
        check::<U5, _>(u32::from);
    }

    #[test]
    fn a_parallel_chain_that_has_its_answer_calls_no_closure_again() {
        let (pool, calls) =
            (rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap(), AtomicUsize::new(0));
        let is_wanted = |p: &IndicesOf<12>| {
            calls.fetch_add(1, Relaxed);
            p.lex_index() >= 1000
        };
        let found = pool.install(|| IndicesOf::<12>::all().into_par_iter().find_any(is_wanted));
        assert_eq!((found.map(Indices::lex_index), calls.into_inner()), (Some(1000), 1001));
    }

    #[test]
    fn a_search_for_any_item_finds_the_only_one_wherever_it_is() {
        let all = || IndicesOf::<7>::lex_range(5..5000).unwrap().into_par_iter();
        for index in [4, 5, 23, 24, 2502, 2503, 4999, 5000] {
            let (wanted, is_there) = (Indices::from_lex_index(index).unwrap(), (5..5000).contains(&index));
            assert_eq!(all().find_any(|&p| p == wanted), is_there.then_some(wanted));
            assert_eq!(
                all().find_map_any(|p| (p == wanted).then(|| p.to_string())),
                is_there.then(|| wanted.to_string())
            );
            assert_eq!((all().any(|p| p == wanted), all().all(|p| p != wanted)), (is_there, !is_there));
        }
        // The thread of the first half would never end, unless the other's answer stops it.
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        assert!(pool.install(|| IndicesOf::<40>::all().into_par_iter().any(|p| p[0] >= 20)));
    }

    /// Runs a job on two threads, whose calls of the closure all pass but one.
    fn halted(job: fn(&(dyn Fn() + Sync))) -> &'static str {
        let (later_calls, threads) = (AtomicUsize::new(0), Mutex::new(HashSet::new()));
        let failed = AtomicBool::new(false);
        let step = || {
            let mut threads = threads.lock().unwrap();
            threads.insert(std::thread::current().id());
            let both_are_in = threads.len() == 2;
            drop(threads);
            if both_are_in && !failed.swap(true, Relaxed) {
                resume_unwind(Box::new("the first failure"));
            }
            // A second panic ends a job that ignores the first.
            assert!(!failed.load(Relaxed) || later_calls.fetch_add(1, Relaxed) < 5_000_000);
        };
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        let panic = catch_unwind(AssertUnwindSafe(|| pool.install(|| job(&step)))).unwrap_err();
        assert!(later_calls.into_inner() < 5_000_000);
        panic.downcast_ref::<&str>().unwrap()
    }

    #[test]
    fn a_panic_stops_the_other_threads() {
        let panics = [
            halted(|step| {
                bulk::par_for_each_block::<U20>(0..1 << 60, |rows| rows.iter().for_each(|_| step())).unwrap()
            }),
            halted(|step| {
                bulk::par_fold_blocks::<U20, _>(0..1 << 60, || (), |(), _| step(), |(), ()| ()).unwrap()
            }),
            halted(|step| {
                bulk::par_fold_blocks::<U20, _>(0..1 << 60, || (), |(), _| (), |(), ()| step()).unwrap()
            }),
            halted(|step| PermOf::<12>::all().into_par_iter().for_each(|_| step())),
            halted(|step| {
                _ = IndicesOf::<20>::all().into_par_iter().find_map_any(|_| {
                    step();
                    None::<()>
                })
            }),
            halted(|step| IndicesOf::<40>::all().into_par_iter().for_each(|_| step())),
            halted(|step| IndicesOf::<12>::all().into_par_iter().with_max_len(1).for_each(|_| step())),
            halted(|step| _ = ArrangementOf::<9, 30>::all().into_par_iter().map(|_| step()).any(|()| false)),
            halted(|step| _ = IndicesOf::<40>::all().into_par_iter().min_by_key(|_| step())),
        ];
        assert_eq!(panics, ["the first failure"; 9]);
    }

    #[test]
    fn a_panic_stops_the_other_threads_behind_adaptors_and_in_listings() {
        let panics = [
            halted(|step| IndicesOf::<12>::all().into_par_iter().enumerate().for_each(|_| step())),
            halted(|step| _ = IndicesOf::<11>::all().into_par_iter().enumerate().rev().map(|_| step()).max()),
            halted(|step| (0..1 << 28).into_par_iter().zip(PermOf::<12>::all()).for_each(|_| step())),
            halted(|step| words(2, 200).into_par_iter().for_each(|_| step())),
            halted(|step| _ = words(2, 200).into_par_iter().max_by_key(|_| step())),
            halted(|step| {
                _ = words(2, 200).into_par_iter().find_first(|_| {
                    step();
                    false
                })
            }),
            halted(|step| _ = words(2, 200).par_map_ref(|_| step()).count()),
            halted(|step| _ = combinations(60, 10).into_par_iter().map(|_| step()).collect::<Vec<_>>()),
            halted(|step| Multiset::from_iter(0..30).permutations().into_par_iter().for_each(|_| step())),
        ];
        assert_eq!(panics, ["the first failure"; 9]);
    }

    /// Of two panics, rayon keeps that of the earlier piece. So here the later piece fails, while the earlier is busy.
    #[test]
    fn the_caller_gets_the_panic_of_a_later_piece() {
        const HALF: usize = 479_001_600 / 2;
        let all = || IndicesOf::<12>::all().into_par_iter();
        let fail_from = |first: usize, number: usize| {
            if number >= first {
                resume_unwind(Box::new("the user's own"));
            }
        };
        let jobs: [&(dyn Fn() + Sync); 5] = [
            &|| all().enumerate().for_each(|(number, _)| fail_from(HALF, number)),
            &|| all().zip(0..2 * HALF).for_each(|(_, number)| fail_from(HALF, number)),
            &|| all().zip(all()).for_each(|(p, _)| fail_from(6, p.entry(0))),
            &|| {
                all()
                    .take(30_000)
                    .chunks(3)
                    .for_each(|three| fail_from(15_000, three[2].lex_index() as usize))
            },
            &|| words(2, 40).into_par_iter().for_each(|word| fail_from(1, word[0])),
        ];
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        for job in jobs {
            let panic = catch_unwind(AssertUnwindSafe(|| pool.install(job))).unwrap_err();
            assert_eq!(panic.downcast_ref(), Some(&"the user's own"));
        }
    }

    #[test]
    fn a_job_in_a_destructor_is_not_cut_short_by_the_panic_that_runs_it() {
        struct Counts<'a>(&'a AtomicUsize);
        impl Drop for Counts<'_> {
            fn drop(&mut self) {
                self.0.store(PermOf::<7>::all().into_par_iter().filter(|p| p.is_even()).count(), Relaxed);
            }
        }
        let even = AtomicUsize::new(0);
        let job = || {
            let _counts = Counts(&even);
            resume_unwind(Box::new(()))
        };
        let (failure, ()) = rayon::join(|| catch_unwind::<_, ()>(job), || ());
        assert_eq!((failure.is_err(), even.into_inner()), (true, 2520));
    }

    #[test]
    fn a_parallel_fold_does_not_depend_on_the_threads() {
        // Floats do not add associatively, so any other grouping would show.
        let fold = |threads, backend: Backend| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let add = |(sum, mut rows): (f32, Vec<_>), block: &[Indices<U9>]| {
                rows.extend_from_slice(block);
                (sum + 1.0 / (block[0].lex_index() + 1) as f32, rows)
            };
            let join = |a: (f32, Vec<_>), b: (f32, Vec<_>)| (a.0 + b.0, [a.1, b.1].concat());
            pool.install(|| backend.par_fold_blocks(11..300_000, Default::default, add, join)).unwrap()
        };
        let (sum, rows) = fold(1, Backend::PORTABLE);
        assert!(rows.iter().copied().eq(Indices::lex_range(11..300_000).unwrap()));
        assert!([2, 3, 7].into_iter().all(|threads| fold(threads, Backend::best()) == (sum, rows.clone())));
        assert_eq!(bulk::par_fold_blocks::<U9, _>(5..5, || 7, |_, _| panic!(), |_, _| panic!()), Ok(7));
    }

    #[test]
    fn parallel_fills_and_sweeps_cover_their_range_once() {
        let expected: Vec<_> = Indices::<U9>::lex_range(11..200_000).unwrap().collect();
        for backend in Backend::available() {
            let mut rows = vec![Indices::identity(); expected.len()];
            backend.par_fill(11, &mut rows).unwrap();
            let blocks = Mutex::new(Vec::new());
            backend
                .par_for_each_block::<U9>(11..200_000, |block| blocks.lock().unwrap().push(block.to_vec()))
                .unwrap();
            let mut blocks = blocks.into_inner().unwrap();
            blocks.sort();
            assert!(rows == expected && blocks.concat() == expected, "{backend}");
        }
        let stop = bulk::par_try_for_each_block(0..u128::MAX, |_: &[IndicesOf<50>]| ControlFlow::Break(1));
        assert_eq!(stop, Ok(ControlFlow::Break(1)));
        crate::common::assert_error(
            bulk::par_fill(4, &mut [IndicesOf::<3>::identity(); 3]),
            "runs past the end",
        );
        crate::common::assert_error(
            bulk::par_for_each_block::<U9>(0..400_000, |_| panic!()),
            "runs past the end",
        );
    }
}

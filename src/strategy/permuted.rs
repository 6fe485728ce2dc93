//! A list with a permutation, shrunk in three stages: the permutation, the list, and the permutation again.
//!
//! proptest calls `simplify` when the current value has failed, and `complicate` when it has passed. Both move on to
//! the next value to try. When the list loses items, the permutation has to lose some too, and its strategy does
//! not say which. So a few guesses are tried before the shorter list is given up.

use alloc::{string::ToString, vec::Vec};
use core::{fmt::Debug, mem};

use proptest::{
    strategy::{NewTree, Strategy, ValueTree},
    test_runner::TestRunner,
};

use super::{
    Rolls,
    windows::{Window, windows},
};
use crate::{dyn_perm::DynPerm, numbered::sample};

#[derive(Debug)]
pub(super) struct Permuted<S>(pub(super) S);

impl<T: Debug, S: Strategy<Value = Vec<T>>> Strategy for Permuted<S> {
    type Tree = Tree<S::Tree>;
    type Value = (Vec<T>, DynPerm);

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let items = self.0.new_tree(runner)?;
        let order =
            DynPerm::all(items.current().len()).and_then(|all| sample::any_item(&all, &mut Rolls(runner)));
        let failing = order.map_err(|error| error.to_string())?;
        let stage = Stage::Order { windows: Vec::new(), has_gained: true, is_last: false };
        Ok(Tree { items, failing, trial: None, stage })
    }
}

pub(super) struct Tree<Items> {
    items: Items,
    /// The permutation of the last value that failed.
    failing: DynPerm,
    trial: Option<DynPerm>,
    stage: Stage,
}

enum Stage {
    /// The windows are gone through again for as long as one of them has helped.
    Order {
        windows: Vec<Window>,
        has_gained: bool,
        is_last: bool,
    },
    /// proptest's own lists drop their items from the front. `kept` is how many of those could not be dropped.
    Items {
        guesses: Vec<DynPerm>,
        kept: usize,
    },
    Done,
}

impl<T: Debug, Items: ValueTree<Value = Vec<T>>> Tree<Items> {
    /// The next permutation to try, if there is one. `has_failed` is the outcome of the last try.
    fn next_trial(&mut self, mut has_failed: bool) -> Option<DynPerm> {
        loop {
            match &mut self.stage {
                Stage::Order { windows: left, has_gained, is_last } => {
                    *has_gained |= mem::take(&mut has_failed);
                    let inverse = self.failing.inverse();
                    while let Some(window) = left.pop() {
                        if let Some(sorted) = window.sorted(&self.failing, &inverse) {
                            return Some(sorted);
                        }
                    }
                    if mem::take(has_gained) {
                        *left = windows(self.failing.len());
                    } else {
                        self.stage = if *is_last {
                            Stage::Done
                        } else {
                            Stage::Items { guesses: Vec::new(), kept: 0 }
                        };
                        has_failed = true;
                    }
                }
                Stage::Items { guesses, kept } => {
                    if !has_failed && let Some(guess) = guesses.pop() {
                        return Some(guess);
                    }
                    *kept += usize::from(!has_failed);
                    let has_moved = if has_failed { self.items.simplify() } else { self.items.complicate() };
                    if has_moved {
                        *guesses = resized(&self.failing, self.items.current().len(), *kept);
                        return guesses.pop();
                    }
                    self.stage = Stage::Order { windows: Vec::new(), has_gained: true, is_last: true };
                }
                Stage::Done => return None,
            }
        }
    }
}

/// Permutations of `len` items that are like `order`, with the best guess last.
fn resized(order: &DynPerm, len: usize, kept: usize) -> Vec<DynPerm> {
    let Some(lost) = order.len().checked_sub(len).filter(|&lost| lost > 0) else {
        return Vec::from_iter(DynPerm::try_from_iter(order.entries().chain(order.len()..len)));
    };
    let without = |first: usize| {
        let others = order.entries().filter(|item| !(first..first + lost).contains(item));
        DynPerm::try_from_iter(others.map(|item| if item < first { item } else { item - lost }))
    };
    let fixed = order.fixed_points().next_back().unwrap_or(len).min(len);
    let mut guesses: Vec<_> = [0, len, fixed, kept.min(len)].into_iter().flat_map(without).collect();
    guesses.dedup();
    guesses
}

impl<T: Debug, Items: ValueTree<Value = Vec<T>>> ValueTree for Tree<Items> {
    type Value = (Vec<T>, DynPerm);

    fn current(&self) -> Self::Value {
        (self.items.current(), self.trial.as_ref().unwrap_or(&self.failing).clone())
    }

    fn simplify(&mut self) -> bool {
        if let Some(trial) = self.trial.take() {
            self.failing = trial;
        }
        self.trial = self.next_trial(true);
        self.trial.is_some()
    }

    /// With nothing left to try, this goes back to the last failure, and says so once.
    fn complicate(&mut self) -> bool {
        let was_trying = self.trial.is_some();
        if was_trying {
            self.trial = self.next_trial(false);
        }
        was_trying
    }
}

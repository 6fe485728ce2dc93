//! One item of a numbered order, which shrinks by a binary search on its index.

use alloc::{string::ToString, sync::Arc};
use core::fmt::{self, Debug};

use proptest::{
    strategy::{NewTree, Strategy, ValueTree},
    test_runner::TestRunner,
};

use super::Rolls;
use crate::numbered::{Numbered, sample};

pub(super) struct OneOf<L>(Arc<L>);

impl<L> OneOf<L> {
    pub(super) fn new(all: L) -> Self {
        Self(Arc::new(all))
    }
}

impl<L> Debug for OneOf<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("OneOf").field(&core::any::type_name::<L>()).finish()
    }
}

impl<L: Numbered<Item: Clone + Debug>> Strategy for OneOf<L> {
    type Tree = Search<L>;
    type Value = L::Item;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let failing = sample::any_item(&*self.0, &mut Rolls(runner)).map_err(|error| error.to_string())?;
        Ok(Search { all: self.0.clone(), failing, failing_index: None, passing: 0, trial: None })
    }
}

pub(super) struct Search<L: Numbered> {
    all: Arc<L>,
    failing: L::Item,
    /// It is found only when shrinking starts, and stays `None` if it is past `u128`.
    failing_index: Option<u128>,
    /// The items below this index are taken to pass.
    passing: u128,
    trial: Option<(u128, L::Item)>,
}

impl<L: Numbered> Search<L> {
    fn try_next(&mut self) {
        let index = match self.failing_index {
            Some(failing) => (self.passing < failing).then(|| self.passing.midpoint(failing)),
            None => self.passing.checked_mul(2).filter(|&index| index < u128::MAX),
        };
        self.trial = index.and_then(|index| Some((index, self.all.at(index).ok()?)));
    }
}

impl<L: Numbered<Item: Clone + Debug>> ValueTree for Search<L> {
    type Value = L::Item;

    fn current(&self) -> L::Item {
        self.trial.as_ref().map_or(&self.failing, |(_, item)| item).clone()
    }

    fn simplify(&mut self) -> bool {
        if let Some((index, item)) = self.trial.take() {
            self.failing = item;
            self.failing_index = Some(index);
        }
        self.failing_index = self.failing_index.or_else(|| self.all.index_of(&self.failing).ok());
        self.try_next();
        self.trial.is_some()
    }

    fn complicate(&mut self) -> bool {
        let Some((index, _)) = self.trial else { return false };
        self.passing = index + 1;
        self.try_next();
        true
    }
}

//! Words in the generators, kept as a graph of products so that a long one takes no more room than a short one.

use alloc::{vec, vec::Vec};

use crate::{group::member::Member, list::by_squaring};

#[derive(Clone, Copy)]
pub(super) struct Word {
    node: u32,
    is_inverse: bool,
    /// The length that the search keeps down. It is at least the number of `(generator, power)` pairs.
    pub(super) cost: u32,
}

impl Word {
    pub(super) const EMPTY: Self = Self { node: 0, is_inverse: false, cost: 0 };

    #[inline]
    pub(super) const fn inverse(self) -> Self {
        Self { is_inverse: !self.is_inverse, ..self }
    }
}

#[derive(Clone, Copy)]
enum Node {
    Power { generator: u32, power: i64 },
    Product(Word, Word),
}

#[derive(Clone)]
pub(super) struct Spelling {
    nodes: Vec<Node>,
    /// By generator, where it fits.
    orders: Vec<Option<i64>>,
}

impl Spelling {
    pub(super) const BYTES_A_WORD: usize = size_of::<Node>();

    pub(super) fn new<P: Member>(generators: &[P]) -> Self {
        let orders = generators.iter().map(|generator| generator.try_order().ok()?.try_into().ok()).collect();
        Self { nodes: Vec::new(), orders }
    }

    #[inline]
    pub(super) const fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Forgets every word since there were `len`.
    #[inline]
    pub(super) fn truncate(&mut self, len: usize) {
        self.nodes.truncate(len);
    }

    /// The power nearest to zero that does the same.
    #[inline]
    fn least_power(&self, generator: usize, power: i64) -> i64 {
        let Some(order) = self.orders[generator] else { return power };
        let power = power.rem_euclid(order);
        if power > order / 2 { power - order } else { power }
    }

    #[inline]
    pub(super) fn letter(&mut self, generator: usize, power: i64) -> Word {
        /// A power counts as that many turns, up to this. Beyond it, the number of pairs matters more.
        const MAX_TURNS: u64 = 3;
        let power = self.least_power(generator, power);
        let more_pairs = power.unsigned_abs() / i32::MAX as u64;
        let cost = (power.unsigned_abs().min(MAX_TURNS) + more_pairs).try_into().unwrap_or(u32::MAX);
        self.push(Node::Power { generator: generator as u32, power }, cost)
    }

    #[inline]
    fn push(&mut self, node: Node, cost: u32) -> Word {
        self.nodes.push(node);
        Word { node: self.nodes.len() as u32 - 1, is_inverse: false, cost }
    }

    /// The generator and power of a word that is one letter.
    #[inline]
    fn as_letter(&self, word: Word) -> Option<(usize, i64)> {
        let Node::Power { generator, power } = self.nodes[word.node as usize] else { return None };
        Some((generator as usize, if word.is_inverse { power.checked_neg()? } else { power }))
    }

    #[inline]
    pub(super) fn product(&mut self, left: Word, right: Word) -> Word {
        if left.cost == 0 || right.cost == 0 {
            return if left.cost == 0 { right } else { left };
        }
        if let Some((generator, a)) = self.as_letter(left)
            && let Some((other, b)) = self.as_letter(right)
            && let Some(sum) = a.checked_add(b).filter(|_| generator == other)
        {
            return self.letter(generator, sum);
        }
        self.push(Node::Product(left, right), left.cost.saturating_add(right.cost))
    }

    #[inline]
    pub(super) fn power(&mut self, word: Word, exponent: u64) -> Word {
        by_squaring(word, exponent, |&left, &right| self.product(left, right))
    }

    /// The product of `words`, with neighbouring powers of one generator merged.
    #[inline]
    pub(super) fn spell(&self, words: &[Word]) -> Vec<(usize, i32)> {
        let mut pending: Vec<Word> = words.iter().rev().copied().filter(|word| word.cost > 0).collect();
        let mut letters: Vec<(usize, i64)> = vec![];
        while let Some(word) = pending.pop() {
            match self.nodes[word.node as usize] {
                Node::Product(left, right) if word.is_inverse => {
                    pending.extend([left.inverse(), right.inverse()])
                }
                Node::Product(left, right) => pending.extend([right, left]),
                Node::Power { generator, power } => {
                    let generator = generator as usize;
                    let before = letters.pop_if(|(last, _)| *last == generator).map_or(0, |(_, power)| power);
                    let power =
                        self.least_power(generator, before + if word.is_inverse { -power } else { power });
                    letters.extend((power != 0).then_some((generator, power)));
                }
            }
        }
        let mut pairs = Vec::with_capacity(letters.len());
        for (generator, mut power) in letters {
            while power != 0 {
                let part = power.clamp(-i64::from(i32::MAX), i32::MAX.into());
                pairs.push((generator, part as i32));
                power -= part;
            }
        }
        pairs
    }
}

/// A member, and a word for it.
#[derive(Clone)]
pub(super) struct Spelled<P> {
    pub(super) member: P,
    pub(super) word: Word,
}

impl<P: Member> Spelled<P> {
    pub(super) fn inverse(&self) -> Self {
        Self { member: self.member.inverse(), word: self.word.inverse() }
    }

    #[inline]
    pub(super) fn times(&self, right: &Self, spelling: &mut Spelling) -> Self {
        Self { member: self.member.times(&right.member), word: spelling.product(self.word, right.word) }
    }
}

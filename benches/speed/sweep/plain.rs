//! The loops that a user would write, on arrays of bytes or on vectors. The compiler sees an array's length.

use std::fmt::{Debug, Write};

/// A user's index list.
pub trait List: AsRef<[Self::Entry]> + AsMut<[Self::Entry]> + Clone {
    type Entry: Copy + Ord + Debug;

    /// One `item` for each entry: an array for an array, and a vector for a vector.
    fn filled<T: Copy>(&self, item: T) -> impl AsMut<[T]> + use<Self, T>;
    fn at(&self, position: usize) -> usize;
    fn set(&mut self, position: usize, entry: usize);

    #[inline(always)]
    fn len(&self) -> usize {
        self.as_ref().len()
    }
}

impl<const N: usize> List for [u8; N] {
    type Entry = u8;

    #[inline(always)]
    fn filled<T: Copy>(&self, item: T) -> impl AsMut<[T]> + use<T, N> {
        [item; N]
    }

    #[inline(always)]
    fn at(&self, position: usize) -> usize {
        self[position].into()
    }

    #[inline(always)]
    fn set(&mut self, position: usize, entry: usize) {
        self[position] = entry as u8;
    }
}

impl List for Vec<u32> {
    type Entry = u32;

    #[inline(always)]
    fn filled<T: Copy>(&self, item: T) -> impl AsMut<[T]> + use<T> {
        vec![item; self.len()]
    }

    #[inline(always)]
    fn at(&self, position: usize) -> usize {
        self[position] as usize
    }

    #[inline(always)]
    fn set(&mut self, position: usize, entry: usize) {
        self[position] = entry as u32;
    }
}

#[inline]
pub fn gather<T: Copy, const K: usize, const N: usize>(items: &[T; N], list: &[u8; K]) -> [T; K] {
    std::array::from_fn(|i| items[usize::from(list[i])])
}

#[inline]
pub fn gather_vec<T: Copy>(items: &[T], list: &impl List) -> Vec<T> {
    (0..list.len()).map(|i| items[list.at(i)]).collect()
}

/// Item `list[i]` of the result is `item(i)`.
#[inline]
pub fn scatter<T: Copy + Default, const N: usize>(list: &[u8; N], item: impl Fn(usize) -> T) -> [T; N] {
    let mut out = [T::default(); N];
    for i in 0..N {
        out[usize::from(list[i])] = item(i);
    }
    out
}

#[inline]
pub fn scatter_vec<T: Copy + Default>(list: &impl List, item: impl Fn(usize) -> T) -> Vec<T> {
    let mut out = vec![T::default(); list.len()];
    for i in 0..list.len() {
        out[list.at(i)] = item(i);
    }
    out
}

/// Calls `visit` with each position and its entry, a cycle at a time, and says whether the cycle ends there.
#[inline]
pub fn follow_cycles(list: &impl List, mut visit: impl FnMut(usize, usize, bool)) {
    let mut seen = list.filled(false);
    let seen = seen.as_mut();
    for start in 0..list.len() {
        let mut item = start;
        while !seen[item] {
            seen[item] = true;
            visit(item, list.at(item), list.at(item) == start);
            item = list.at(item);
        }
    }
}

#[inline]
pub fn mix(hash: usize, item: usize) -> usize {
    hash.rotate_left(5) ^ item
}

#[inline(always)]
pub fn hash_of_swaps(list: &impl List) -> usize {
    let mut hash = 0;
    follow_cycles(list, |from, to, is_last| hash = if is_last { hash } else { mix(hash, from + to) });
    hash
}

#[inline]
pub fn apply_in_place<T>(list: &impl List, items: &mut [T]) {
    follow_cycles(list, |from, to, is_last| {
        if !is_last {
            items.swap(from, to);
        }
    });
}

#[inline]
pub fn for_each_cycle_len(list: &impl List, mut visit: impl FnMut(usize)) {
    let mut seen = list.filled(false);
    let seen = seen.as_mut();
    for start in 0..list.len() {
        let (mut item, mut len) = (start, 0);
        while !seen[item] {
            seen[item] = true;
            (item, len) = (list.at(item), len + 1);
        }
        if len > 0 {
            visit(len);
        }
    }
}

#[inline]
pub fn cycle_count(list: &impl List) -> usize {
    let mut count = 0;
    for_each_cycle_len(list, |_| count += 1);
    count
}

pub fn order(list: &impl List) -> u64 {
    let mut order = 1;
    for_each_cycle_len(list, |len| {
        let (mut a, mut b) = (order, len as u64);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        order = order / a * len as u64;
    });
    order
}

pub fn cycle_type<const N: usize>(list: &[u8; N]) -> [u8; N] {
    let (mut lengths, mut count) = ([0; N], 0);
    for_each_cycle_len(list, |len| (lengths[count], count) = (len as u8, count + 1));
    lengths[..count].sort_unstable_by(|a, b| b.cmp(a));
    lengths
}

/// A digit of the Lehmer code.
#[inline]
pub fn smaller_after(list: &impl List, i: usize) -> usize {
    (i + 1..list.len()).filter(|&j| list.as_ref()[j] < list.as_ref()[i]).count()
}

#[inline]
pub fn inversions(list: &impl List) -> usize {
    (0..list.len()).map(|i| smaller_after(list, i)).sum()
}

#[inline]
pub fn lehmer_code<L: List>(list: &L) -> L {
    let mut code = list.clone();
    (0..list.len()).for_each(|i| code.set(i, smaller_after(list, i)));
    code
}

/// Turns a Lehmer code into its list.
#[inline]
pub fn decoded<L: List>(mut code: L) -> L {
    for i in (0..code.len()).rev() {
        for j in i + 1..code.len() {
            code.set(j, code.at(j) + usize::from(code.at(j) >= code.at(i)));
        }
    }
    code
}

#[inline]
pub fn from_lehmer_code<L: List>(code: &L) -> Option<L> {
    (0..code.len()).all(|i| code.at(i) < code.len() - i).then(|| decoded(code.clone()))
}

/// Among the lists of distinct entries below `rank`. There must be fewer than 2^64.
#[inline]
pub fn lex_index(list: &impl List, rank: usize) -> u64 {
    (0..list.len()).fold(0, |index, i| {
        let smaller_before = (0..i).filter(|&j| list.as_ref()[j] < list.as_ref()[i]).count();
        index * (rank - i) as u64 + (list.at(i) - smaller_before) as u64
    })
}

/// Undoes [`lex_index`], in `list`.
#[inline]
pub fn from_lex_index<L: List>(mut list: L, rank: usize, mut index: u64) -> Option<L> {
    for i in (0..list.len()).rev() {
        list.set(i, (index % (rank - i) as u64) as usize);
        index /= (rank - i) as u64;
    }
    (index == 0).then(|| decoded(list))
}

/// The next list if `is_before` is `<`, and the previous one if it is `>`.
#[inline]
pub fn step<L: List>(mut list: L, is_before: impl Fn(&L::Entry, &L::Entry) -> bool) -> L {
    let entries = list.as_mut();
    let tail = entries.windows(2).rposition(|pair| is_before(&pair[0], &pair[1])).map_or(0, |pivot| {
        let larger = entries.iter().rposition(|entry| is_before(&entries[pivot], entry)).unwrap();
        entries.swap(pivot, larger);
        pivot + 1
    });
    entries[tail..].reverse();
    list
}

/// Whether the entries are distinct, and have a place in `seen`.
#[inline]
pub fn are_distinct(list: &impl List, seen: &mut [bool]) -> bool {
    (0..list.len()).all(|i| list.at(i) < seen.len() && !std::mem::replace(&mut seen[list.at(i)], true))
}

#[inline]
pub fn checked<L: List>(list: &L) -> Option<L> {
    are_distinct(list, list.filled(false).as_mut()).then(|| list.clone())
}

/// By squaring.
#[inline]
pub fn power<L: List>(base: &L, exponent: u32, times: impl Fn(&L, &L) -> L) -> L {
    (0..exponent.ilog2()).rev().fold(base.clone(), |power, bit| {
        let square = times(&power, &power);
        if exponent >> bit & 1 == 1 { times(&square, base) } else { square }
    })
}

#[inline]
pub fn descents(list: &impl List) -> usize {
    list.as_ref().windows(2).filter(|pair| pair[0] > pair[1]).count()
}

#[inline]
pub fn fixed_points(list: &impl List) -> usize {
    (0..list.len()).filter(|&i| list.at(i) == i).count()
}

#[inline]
pub fn is_identity(list: &impl List) -> bool {
    (0..list.len()).all(|i| list.at(i) == i)
}

/// Sorts the positions in `identity` by their items.
#[inline]
pub fn sorting<L: List<Entry: Into<u32>>, T>(
    mut identity: L,
    items: &[T],
    compare: impl Fn(&T, &T) -> std::cmp::Ordering,
) -> L {
    identity.as_mut().sort_by(|&a, &b| compare(&items[a.into() as usize], &items[b.into() as usize]));
    identity
}

/// Reads a list as `Debug` prints it, into `list`.
#[inline]
pub fn parse<L: List>(mut list: L, text: &str) -> Option<L> {
    let mut words = text.strip_prefix('[')?.strip_suffix(']')?.split(',');
    for position in 0..list.len() {
        list.set(position, words.next()?.trim().parse::<u8>().ok()?.into());
    }
    (words.next().is_none() && are_distinct(&list, list.filled(false).as_mut())).then_some(list)
}

pub fn cycles(list: &impl List) -> Vec<Vec<usize>> {
    let (mut cycles, mut cycle) = (Vec::new(), Vec::new());
    follow_cycles(list, |item, _, is_last| {
        cycle.push(item);
        if is_last {
            cycles.push(std::mem::take(&mut cycle));
        }
    });
    cycles
}

/// Writes disjoint cycles into `identity`.
#[inline]
pub fn from_cycles<L: List>(mut identity: L, cycles: &[Vec<usize>]) -> Option<L> {
    let mut seen = identity.filled(false);
    for cycle in cycles {
        for (place, &item) in cycle.iter().enumerate() {
            if std::mem::replace(seen.as_mut().get_mut(item)?, true) {
                return None;
            }
            identity.set(item, *cycle.get(place + 1).unwrap_or(&cycle[0]));
        }
    }
    Some(identity)
}

#[inline]
pub fn swapped<L: List>(mut list: L, swaps: &[(usize, usize)]) -> L {
    swaps.iter().for_each(|&(a, b)| list.as_mut().swap(a, b));
    list
}

pub fn cycles_text(list: &impl List) -> String {
    let (mut text, mut before) = (String::new(), '(');
    follow_cycles(list, |item, entry, is_last| {
        if item != entry {
            write!(text, "{before}{item}").unwrap();
            before = if is_last { '(' } else { ' ' };
            text.extend(is_last.then_some(')'));
        }
    });
    if text.is_empty() { "()".into() } else { text }
}

#[inline]
pub fn parse_cycles<L: List>(identity: L, text: &str) -> Option<L> {
    let cycle = |text: &str| text.split_whitespace().map(|item| item.parse().ok()).collect();
    let cycles: Option<Vec<_>> = text.strip_prefix('(')?.strip_suffix(')')?.split(")(").map(cycle).collect();
    from_cycles(identity, &cycles?)
}

/// Each value sweeps through the smaller ones, leftwards if their own index is even.
#[inline]
pub fn plain_changes_index(list: &impl List) -> u64 {
    let mut passed = list.filled(0);
    (0..list.len()).for_each(|i| passed.as_mut()[list.at(i)] = smaller_after(list, i) as u64);
    (0..).zip(passed.as_mut()).fold(0, |index, (value, &mut passed)| {
        index * (value + 1) + if index % 2 == 0 { passed } else { value - passed }
    })
}

/// Undoes [`plain_changes_index`], in `list`.
#[inline]
pub fn from_plain_changes_index<L: List>(mut list: L, mut index: u64) -> Option<L> {
    let mut places = list.filled(0);
    for value in (0..list.len()).rev() {
        let along = (index % (value as u64 + 1)) as usize;
        index /= value as u64 + 1;
        places.as_mut()[value] = if index.is_multiple_of(2) { value - along } else { along };
    }
    for (value, &mut place) in places.as_mut().iter_mut().enumerate() {
        (place..value).rev().for_each(|i| list.set(i + 1, list.at(i)));
        list.set(place, value);
    }
    (index == 0).then_some(list)
}

#[inline]
pub fn apply_rows_in_place<T: Copy>(list: &impl List, items: &mut [T], row_len: usize) {
    let rows = items.to_vec();
    for (i, row) in items.chunks_exact_mut(row_len).enumerate() {
        row.copy_from_slice(&rows[list.at(i) * row_len..][..row_len]);
    }
}

/// Shuffles `list` until it `is_wanted`.
#[cfg(feature = "rand")]
#[inline]
pub fn drawn<L: List>(mut list: L, seed: u64, is_wanted: impl Fn(&L) -> bool) -> L {
    let mut rng = super::rng_of(seed);
    loop {
        rand::seq::SliceRandom::shuffle(list.as_mut(), &mut rng);
        if is_wanted(&list) {
            return list;
        }
    }
}

#[cfg(feature = "rand")]
#[inline]
pub fn is_derangement(list: &impl List) -> bool {
    (0..list.len()).all(|i| list.at(i) != i)
}

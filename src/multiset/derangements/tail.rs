//! The last five positions of a derangement, whose allowed orders are the bits of one mask.
//!
//! Nearly every step changes only those, and then needs none of the search's tables.

use crate::{
    list::{exchange, six::ORDERS_OF_SIX},
    table::table,
};

pub(super) const LEN: usize = 5;
const ORDERS: usize = 120;

/// An order of the tail's items. Entry `i` says which of them, counting from the least, stands at place `i`.
type Order = [u8; LEN];

/// In lexicographic order. The first orders of six items are a 0, and then these raised by one.
#[inline(always)]
const fn order_at(index: usize) -> Order {
    let [_, a, b, c, d, e, ..] = ORDERS_OF_SIX[index];
    [a - 1, b - 1, c - 1, d - 1, e - 1]
}

/// By place and item, a bit for each order that has that item there.
static HAVING: [[u128; LEN]; LEN] = {
    let (mut having, mut cell) = ([[0; LEN]; LEN], 0);
    while cell < ORDERS * LEN {
        let (order, place) = (cell / LEN, cell % LEN);
        having[place][order_at(order)[place] as usize] |= 1 << order;
        cell += 1;
    }
    having
};

/// By item, a bit for each order in which it stands after the next one.
static AFTER_NEXT: [u128; LEN - 1] = table!([0; LEN - 1], |item| {
    let (mut orders, mut next_is_earlier, mut place) = (0, 0, 0);
    while place < LEN {
        orders |= HAVING[place][item] & next_is_earlier;
        next_is_earlier |= HAVING[place][item + 1];
        place += 1;
    }
    orders
});

#[derive(Clone, Copy, Debug)]
pub(super) struct Tail {
    /// A bit for each allowed order that is still to come.
    later: u128,
    current: Order,
    /// The order in which the search's tables have the items.
    recorded: Order,
}

impl Tail {
    /// One that never moves.
    pub(super) const NONE: Self = Self { later: 0, current: order_at(0), recorded: order_at(0) };

    /// The tail that has these `values` now, and must never have the `avoided` one at a place.
    #[inline]
    pub(super) fn new(values: &[usize; LEN], avoided: &[usize; LEN]) -> Self {
        let (mut current, mut own, mut barred) = ([0; LEN], u128::MAX, 0);
        for (place, value) in values.iter().enumerate() {
            // Equal items keep their order, so that no result comes twice.
            let item = (0..LEN).filter(|&other| (values[other], other) < (*value, place)).count();
            if values[place + 1..].contains(value) {
                barred |= AFTER_NEXT[item];
            }
            for (having, avoided) in HAVING.iter().zip(avoided) {
                barred |= if value == avoided { having[item] } else { 0 };
            }
            current[place] = item as u8;
            own &= HAVING[place][item];
        }
        // `own` is now the bit of the current order alone.
        Self { later: ((1 << ORDERS) - 2 * own) & !barred, current, recorded: current }
    }

    /// Moves the last of `items` to their next order, if they have one.
    #[inline(always)]
    pub(super) fn step<T>(&mut self, items: &mut [T]) -> bool {
        if self.later == 0 {
            return false;
        }
        self.move_to(order_at(self.later.trailing_zeros() as usize), items);
        self.later &= self.later - 1;
        true
    }

    /// Puts the items back where the search's tables have them, and ends this tail.
    #[inline]
    pub(super) fn restore<T>(&mut self, items: &mut [T]) {
        self.move_to(self.recorded, items);
        *self = Self::NONE;
    }

    #[inline(always)]
    fn move_to<T>(&mut self, order: Order, items: &mut [T]) {
        let (current, mut place) = (&mut self.current, 0);
        while place < LEN - 1 {
            if current[place] != order[place] {
                let mut from = LEN - 1;
                while current[from] != order[place] {
                    from -= 1;
                }
                exchange(current, place, from);
                items.swap(items.len() - LEN + place, items.len() - LEN + from);
            }
            place += 1;
        }
    }

    /// Where the item is that the search's tables have at `position`, in a list of `len`.
    #[inline]
    pub(super) fn true_position(&self, position: usize, len: usize) -> usize {
        let Some(place) = (position + LEN).checked_sub(len) else { return position };
        let now = self.current.iter().position(|&item| item == self.recorded[place]);
        position + now.expect("an order has every item") - place
    }
}

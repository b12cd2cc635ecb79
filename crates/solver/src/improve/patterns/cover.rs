//! Patterns first: search listed patterns for a few that cut a pool exactly. Where bars must be nearly full,
//! far more can be recut at once this way than by dealing.
//!
//! The bound is a solution of the dual of a covering program. Each length needs either one pattern that
//! finishes it or several that don't, and a pattern is worth the prices of what it covers.

use super::deal::Taker;
use super::list::{Left, List, MOST_LENGTHS, WIDEST};
use crate::effort::Effort;
use crate::sorting::Sorting;

const PRICING_ROUNDS: usize = 2;
/// The blend in [`part_share`].
const IN_PROPORTION: f32 = 0.15;
const ROUND_OFF: f32 = 1e-3;

/// By place in the pool.
type Prices = [f32; MOST_LENGTHS];

/// A column that can still be cut, at one node of the search.
#[derive(Clone, Copy)]
struct Open {
    column: u32,
    most: u32,
    worth: f32,
    /// How much of each of its lengths it covers, when cut `most` times.
    shares: [f32; WIDEST],
}

struct Descent<'a> {
    list: &'a List,
    left: Left,
    /// Of every node on the way to this one.
    open: Vec<Open>,
    most_patterns: usize,
    effort: &'a Effort<'a>,
    taker: Taker<'a>,
}

/// Searches for ways to cut the pool in at most so many patterns. Once the taker has had one, only ways with
/// fewer are sought.
pub fn cover<'a>(list: &'a List, most_patterns: usize, effort: &'a Effort<'a>, taker: Taker<'a>) {
    let open = |column| Open { column, most: u32::MAX, worth: 0.0, shares: Default::default() };
    let open = (0..list.columns.len() as u32).map(open).collect();
    Descent { list, left: list.all(), open, most_patterns, effort, taker }.descend(0);
}

impl Descent<'_> {
    /// Goes on with the columns in `open` from `parent` on.
    fn descend(&mut self, parent: usize) {
        let (first, chosen) = (self.open.len(), self.left.chosen.len());
        if self.left.is_empty() {
            self.effort.spend(60 * chosen);
            if (self.taker)(&self.list.bars(&self.left)) {
                self.most_patterns = chosen - 1;
            }
        } else if chosen < self.most_patterns
            && self.narrow(parent)
            && let Some(prices) = self.prices(first)
        {
            self.branch(first, &prices);
        }
        self.open.truncate(first);
    }

    /// Opens those of the parent's columns that can still be cut, and says whether they could supply every length.
    fn narrow(&mut self, parent: usize) -> bool {
        let (first, mut supply) = (self.open.len(), [0u32; MOST_LENGTHS]);
        for index in parent..first {
            let Open { column: listed, most, .. } = self.open[index];
            let column = &self.list.columns[listed as usize];
            let most = if most > 0 { most.min(self.left.most(column)) } else { 0 };
            if most > 0 {
                let mut shares = [0.0; WIDEST];
                column.in_blocks(|slot, (place, copies)| {
                    let (cut, wanted) = (most * copies, self.left.wanted[place]);
                    let share = if cut == wanted { 1.0 } else { part_share(cut, wanted) };
                    shares[slot] = if copies > 0 { share } else { 0.0 };
                    supply[place] += cut;
                });
                self.open.push(Open { column: listed, most, worth: 0.0, shares });
            }
        }
        self.effort.spend(60 + 12 * (first - parent) + 15 * (self.open.len() - first));
        supply.iter().zip(&self.left.wanted[..self.list.pool.len()]).all(|(supply, wanted)| supply >= wanted)
    }

    /// A price for each length, at which no open column is worth over 1: their sum bounds the patterns needed.
    /// `None` if that is too many.
    fn prices(&mut self, first: usize) -> Option<Prices> {
        let mut prices = self.left.wanted.map(|quantity| f32::from(u8::from(quantity > 0)));
        for _ in 0..PRICING_ROUNDS {
            let mut dearest = [f32::MIN_POSITIVE.to_bits(); MOST_LENGTHS];
            for open in &self.open[first..] {
                let worth = self.worth(open, &prices);
                // Positive floats are in the order of their bits, which wasm compares with no branch.
                let column = &self.list.columns[open.column as usize];
                column.in_blocks(|_, (place, _)| dearest[place] = dearest[place].max(worth.to_bits()));
            }
            prices
                .iter_mut()
                .zip(&dearest[..self.list.pool.len()])
                .for_each(|(price, &dearest)| *price /= f32::from_bits(dearest));
            self.effort.spend(60 + 14 * (self.open.len() - first));
            if self.needed(&prices) > self.allowed() {
                return None;
            }
        }
        Some(prices)
    }

    fn worth(&self, open: &Open, prices: &Prices) -> f32 {
        let (column, mut worth) = (&self.list.columns[open.column as usize], 0.0);
        column.in_blocks(|slot, (place, _)| worth += open.shares[slot] * prices[place]);
        worth
    }

    fn needed(&self, prices: &Prices) -> f32 {
        prices[..self.list.pool.len()].iter().sum::<f32>() - ROUND_OFF
    }

    fn allowed(&self) -> f32 {
        self.most_patterns as f32 - self.left.chosen.len() as f32
    }

    /// Tries each pattern and count for the length that has the fewest. One is skipped if it is worth so little
    /// that the patterns after it could not make up for it.
    fn branch(&mut self, first: usize, prices: &Prices) {
        let (list, needed, mut options) = (self.list, self.needed(prices), [0u32; MOST_LENGTHS]);
        let pieces = |open: &Open| list.columns[open.column as usize].pieces();
        let least_worth = needed - (self.allowed() - 1.0);
        for index in first..self.open.len() {
            let worth = self.worth(&self.open[index], prices);
            let open = &mut self.open[index];
            (open.worth, open.most) = (worth, if worth < least_worth { 0 } else { open.most });
            let column = &list.columns[open.column as usize];
            column.in_blocks(|_, (place, copies)| options[place] += open.most * copies.min(1));
        }
        let unfinished = (0..list.pool.len()).filter(|&place| self.left.wanted[place] > 0);
        let Some(length) = unfinished.min_by_key(|&place| options[place]) else { return };
        let copies = |open: &Open| {
            let (column, mut all) = (&list.columns[open.column as usize], 0);
            column.in_blocks(|_, (place, copies)| all += copies * u32::from(place == length));
            all
        };
        let mut holders: Vec<usize> = (first..self.open.len()).collect();
        holders.retain(|&index| self.open[index].most > 0 && copies(&self.open[index]) > 0);
        holders.order_by(|&one, &other| self.open[other].worth.total_cmp(&self.open[one].worth));
        let mut supply: u32 =
            holders.iter().map(|&index| self.open[index].most * copies(&self.open[index])).sum();
        self.effort.spend(150 + 20 * (self.open.len() - first));
        for index in holders {
            let open = self.open[index];
            // Every count of this column is tried here, so no later branch needs it.
            (self.open[index].most, supply) = (0, supply - open.most * copies(&open));
            let least = self.left.wanted[length].saturating_sub(supply).div_ceil(copies(&open)).max(1);
            for count in (least..=open.most).rev() {
                let share = |(place, copies): (usize, u32)| {
                    prices[place] * part_share(count * copies, self.left.wanted[place])
                };
                let worth = if count == open.most { open.worth } else { pieces(&open).map(share).sum() };
                if worth + (self.allowed() - 1.0) < needed || self.effort.is_over() {
                    break;
                }
                self.left.cut(list, open.column, count);
                self.descend(first);
                self.left.undo(list);
            }
        }
    }
}

/// How much of a length a pattern covers that doesn't finish it. However a quantity is split, these add up to 1
/// or more, both by halves and in proportion; a blend of the two prunes best.
fn part_share(cut: u32, wanted: u32) -> f32 {
    IN_PROPORTION * cut as f32 / wanted as f32 + (1.0 - IN_PROPORTION) / 2.0
}

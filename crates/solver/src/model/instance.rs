//! A problem as the solvers see it: equal parts merged, kerf folded in, sizes divided by their divisor, and
//! the goal turned into what each bar costs.
//!
//! Each bin gives two bar classes. A *plain* bar has a fixed cost. A *kept* bar leaves a remnant that counts,
//! and has a fixed cost and a cost for each step of load. Mitres and a table of worth are not linear in the
//! load: what they add to a kept bar is its *surcharge*, which is never below zero. So a bound that leaves
//! surcharges out is still true.

use std::cmp::Reverse;
use std::rc::Rc;

use num_integer::gcd;
use retalho_core::rules::mitre::centre_line;
use retalho_core::{Demand, Length, Objective, Price, Problem, Supply};

use super::nesting::Nesting;
use super::summed;
use crate::sorting::Sorting;

/// All parts of one length and shape.
#[derive(Clone, Debug)]
pub struct Item {
    /// What a piece takes of any bar, in steps: its length and one kerf, if it is square.
    pub size: i64,
    pub demand: u32,
    /// In nanometres, as is `material`.
    pub length: i64,
    /// Its length along the centre line.
    pub material: i64,
    /// A position among the shapes of [`Instance::nesting`].
    pub shape: u32,
}

/// All stock of one length, price and kind. Lengths are in nanometres, and rooms in steps.
#[derive(Clone, Debug)]
pub struct Bin {
    /// The most that its pieces' sizes may add up to.
    pub room: i64,
    /// The same, if the leftover is to be a remnant. It may be negative.
    pub room_keeping: i64,
    /// Never more than there are pieces.
    pub available: u32,
    pub length: i64,
    /// The longest span that it holds.
    pub longest_span: i64,
    /// The length after the starting trim.
    pub usable: i64,
    pub price: i128,
    pub from_rack: bool,
    /// What a plain bar adds to the goal's two figures.
    pub plain: [i128; 2],
    /// The same for a kept bar, apart from its load and surcharge.
    pub kept: [i128; 2],
    /// Positions in the problem's stock.
    pub supplies: Vec<usize>,
}

/// One material's problem, ready to solve.
#[derive(Clone, Debug)]
pub struct Instance {
    /// Largest first. Parts that fit no bar are left out.
    pub items: Vec<Item>,
    /// Most room first. Stock that holds no part is left out.
    pub bins: Vec<Bin>,
    /// Nanometres in one step of size.
    pub step: i64,
    pub objective: Rc<Objective>,
    pub nesting: Rc<Nesting>,
    /// What a step of load on a kept bar adds to the figure that remnants count in.
    pub per_step: i128,
    pub shortest_remnant: i64,
    /// How many remnants count as kept.
    pub cap: u32,
    /// The most pieces on a bar, if more could fit.
    pub most_pieces: Option<u32>,
    /// A plan is proven once none is better by more than this on the goal's first figure.
    pub slack: i128,
    /// The pieces of the whole order, left-out parts included, and their length.
    pub ordered: (i64, i64),
}

impl Bin {
    /// One of its bars, as the rules see it.
    pub fn supply(&self) -> Supply {
        let (length, price) = (Length(self.length), Price(self.price));
        Supply { row: 0, length, quantity: None, price, from_rack: self.from_rack }
    }
}

impl Instance {
    pub fn new(problem: &Problem) -> Self {
        let rules = &problem.rules;
        let in_stock = || problem.stock.iter().enumerate().filter(|(_, supply)| supply.quantity != Some(0));
        let reach = in_stock().map(|(_, supply)| rules.longest_span(supply)).max();
        let parts: Vec<&Demand> = problem.parts.iter().filter(|part| Some(part.length) <= reach).collect();
        let nesting = Nesting::new(rules.turn, &parts);
        let (items, step) = items(&parts, &nesting);
        let pieces: u32 = items.iter().map(|item| item.demand).sum();
        let shortest = items.iter().map(|item| item.length).min().unwrap_or(i64::MAX);

        let room = |supply: &Supply| (rules.longest_span(supply).0 - nesting.least.span).div_euclid(step);
        let kind = |&(_, supply): &(usize, &Supply)| {
            (Reverse(room(supply)), supply.price, !supply.from_rack, supply.length)
        };
        let mut useful: Vec<_> =
            in_stock().filter(|(_, supply)| rules.longest_span(supply).0 >= shortest).collect();
        useful.order_by_key(kind);
        let bin = |alike: &[(usize, &Supply)]| {
            let supply = alike[0].1;
            let (room, usable) = (room(supply), rules.usable(supply).0);
            let quantities = alike.iter().map(|(_, supply)| supply.quantity.unwrap_or(pieces));
            Bin {
                room,
                room_keeping: (usable - nesting.least.taken - rules.shortest_remnant().0)
                    .div_euclid(step)
                    .min(room),
                available: quantities.fold(0, u32::saturating_add).min(pieces),
                length: supply.length.0,
                longest_span: rules.longest_span(supply).0,
                usable,
                price: supply.price.0,
                from_rack: supply.from_rack,
                plain: [0; 2],
                kept: [0; 2],
                supplies: alike.iter().map(|&(position, _)| position).collect(),
            }
        };
        let bins: Vec<Bin> = useful.chunk_by(|one, other| kind(one) == kind(other)).map(bin).collect();
        let could_fit = bins.first().zip(items.last()).map_or(0, |(bin, item)| bin.room / item.size);
        let instance = Self {
            items,
            bins,
            step,
            objective: Rc::new(Objective::new(problem)),
            nesting: Rc::new(nesting),
            per_step: 0,
            shortest_remnant: rules.shortest_remnant().0,
            cap: rules.max_remnants.count(),
            most_pieces: rules.max_pieces.filter(|&most| i64::from(most) < could_fit.min(pieces.into())),
            slack: 0,
            ordered: (
                problem.parts.iter().map(|part| i64::from(part.quantity)).sum(),
                problem.parts.iter().map(|part| (part.length * part.quantity).0).sum(),
            ),
        };
        instance.costed()
    }

    /// The same with every cost worked out from the objective.
    #[must_use]
    pub fn costed(mut self) -> Self {
        let objective = &*self.objective;
        let figure = objective.figure_of_remnants();
        self.per_step = objective.full_credit(Length(self.step));
        self.slack = (objective.tolerance() - 4 * self.rounding()).max(0);
        for bin in &mut self.bins {
            let whole = Length(bin.usable - self.nesting.least.taken);
            bin.plain = objective.bar(&bin.supply(), None);
            bin.kept = objective.bar(&bin.supply(), Some(whole));
            if objective.corners().is_some() {
                bin.kept[figure] = bin.plain[figure] - objective.full_credit(whole) - objective.rounding();
            }
        }
        self
    }

    /// The most that rounding can shift a plan's first figure.
    pub fn rounding(&self) -> i128 {
        self.objective.rounding() * i128::from(self.ordered.0)
    }

    /// Whether any pieces whose sizes fit a bin's room can share a bar.
    pub fn fits_by_size(&self) -> bool {
        self.nesting.is_uniform() && self.most_pieces.is_none()
    }

    /// The surcharges of two bars differ by a multiple of this. It is 0 if there are none.
    pub fn surcharge_grain(&self) -> i128 {
        if self.objective.corners().is_some() { 1 } else { self.nesting.grain.into() }
    }

    /// The pieces' sizes added up, in steps.
    pub fn load(&self, pieces: &[(u32, u32)]) -> i64 {
        pieces.iter().map(|&(item, count)| self.items[item as usize].size * i64::from(count)).sum()
    }

    /// The most that these pieces can leave of a bar, in nanometres; `None` if they don't fit.
    pub fn leftover(&self, bin: usize, pieces: &[(u32, u32)]) -> Option<i64> {
        let (bin, load) = (&self.bins[bin], self.load(pieces));
        let is_crowded = |most: u32| pieces.iter().map(|&(_, count)| count).sum::<u32>() > most;
        if load > bin.room || self.most_pieces.is_some_and(is_crowded) {
            return None;
        }
        let overhead = if self.nesting.is_uniform() || pieces.is_empty() {
            self.nesting.least
        } else {
            let mix = pieces.iter().map(|&(item, count)| (self.items[item as usize].shape, count));
            self.nesting.overhead(mix, bin.longest_span - load * self.step)?
        };
        Some((bin.usable - load * self.step - overhead.taken).max(0))
    }

    /// Whether these pieces fit a bar.
    pub fn holds(&self, bin: usize, pieces: &[(u32, u32)]) -> bool {
        self.leftover(bin, pieces).is_some()
    }

    /// Adds to a bar as many of a smaller item as fit, up to `most`, and says how many.
    pub fn top_up(&self, bin: usize, pieces: &mut Vec<(u32, u32)>, item: u32, most: u32) -> u32 {
        let by_size = (self.bins[bin].room - self.load(pieces)) / self.items[item as usize].size;
        let (mut fitting, mut count) = (0, by_size.min(most.into()) as u32);
        let mut too_many = count + 1;
        while fitting < count {
            pieces.push((item, count));
            *(if self.fits_by_size() || self.holds(bin, pieces) { &mut fitting } else { &mut too_many }) =
                count;
            pieces.pop();
            count = (fitting + too_many) / 2;
        }
        pieces.extend((fitting > 0).then_some((item, fitting)));
        fitting
    }

    pub fn demands(&self) -> Vec<u32> {
        self.items.iter().map(|item| item.demand).collect()
    }

    pub fn availability(&self) -> Vec<u32> {
        self.bins.iter().map(|bin| bin.available).collect()
    }

    /// The position of a part's item, if it fits a bar.
    pub fn item_of(&self, part: &Demand) -> Option<usize> {
        let key = (Some(self.nesting.shape_of(part)?), self.nesting.size(part));
        self.items
            .binary_search_by(|item| (key.1, key.0).cmp(&(item.size * self.step, Some(item.shape))))
            .ok()
    }
}

/// The items of these parts, and their step.
fn items(parts: &[&Demand], nesting: &Nesting) -> (Vec<Item>, i64) {
    let key = |part: &Demand| {
        (nesting.size(part), nesting.shape_of(part), part.length, centre_line(part.length, part.ends))
    };
    let demands = summed(parts.iter().map(|part| (key(part), part.quantity)).collect());
    let step = demands.iter().fold(0, |step, ((size, ..), _)| gcd(step, *size)).max(1);
    let items = demands.into_iter().rev().map(|((size, shape, length, material), demand)| Item {
        size: size / step,
        demand,
        length: length.0,
        material: material.0,
        shape: shape.unwrap_or_default(),
    });
    (items.collect(), step)
}

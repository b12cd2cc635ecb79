//! One level of the ranking as a linear objective over patterns, under the levels before it.
//!
//! With the uncut pieces as one more class of column, every level is a sum over columns. What each bar class
//! costs is in the instance.
//!
//! The earlier levels are held equal to the best plan's: a plan that is better on one of them is for that
//! level's own search to find.

use std::rc::Rc;

use retalho_core::rules::objective::FIRST_FIGURE;
use retalho_core::{Length, Rank};

use super::counts::Tally;
use super::windows::WorthCurve;
use crate::kernel::gcd;
use crate::model::{Bin, Instance, Item};

/// What a column stands for. The number is a position in the instance's bins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BarClass {
    Uncut,
    Plain(usize),
    Kept(usize),
}

/// A pattern in one class of bar: a variable of the master.
#[derive(Clone, Debug)]
pub struct Column {
    pub class: BarClass,
    /// An uncut column has just one piece.
    pub pieces: Rc<[(u32, u32)]>,
    pub load: i64,
    /// What a kept bar costs beyond its class and its load.
    pub surcharge: i128,
    /// The most times that it may still be used, where a branch has limited it.
    pub limit: Option<u32>,
}

/// One figure of the ranking, as what each column adds to it.
#[derive(Clone, Debug, Default)]
pub struct Figure {
    /// By bin, as is `kept`.
    pub plain: Vec<i128>,
    pub kept: Vec<i128>,
    /// Whether a kept bar adds less than a plain one, and so has a load and a surcharge that count.
    pub counts_remnants: bool,
    /// For each step of load on a kept bar.
    pub per_step: i128,
    /// What kept bars add beyond `kept` is a multiple of this.
    pub load_grain: i128,
    /// No set of columns adds less than this, which is mostly 0.
    pub floor: i128,
    /// By item; empty if uncut pieces don't count.
    pub uncut: Vec<i128>,
    /// The divisor common to `uncut`.
    pub uncut_grain: i128,
    /// The ranking's figure is this one plus the offset.
    pub offset: i128,
    /// The largest coefficient, which is 1 in the linear program.
    pub scale: f64,
}

/// The search for a plan that is better on one level of the ranking.
pub struct Level<'a> {
    pub instance: &'a Instance,
    /// A position in the ranking.
    pub position: usize,
    /// The ranking of the best plan when this was made. Its earlier levels are limits here.
    pub given: Rank,
    /// The limits, each with its position in the ranking, and last the objective.
    pub figures: Vec<(usize, Figure)>,
    /// How many pieces that fit a bar may stay uncut, and how many steps of size those can come to.
    pub most_uncut: (u32, i64),
    /// Whether kept bars differ from plain ones.
    pub keeps: bool,
    /// The table of worth, if the goal has one.
    pub curve: Option<WorthCurve>,
    costly_bins: usize,
    rack_bins: usize,
}

impl BarClass {
    /// The surcharge of these pieces; `None` if they don't fit a bar of this class.
    pub fn surcharge(self, instance: &Instance, pieces: &[(u32, u32)]) -> Option<i128> {
        match self {
            Self::Uncut => Some(0),
            Self::Plain(bin) => instance.holds(bin, pieces).then_some(0),
            Self::Kept(bin) => {
                let remnant =
                    instance.leftover(bin, pieces).filter(|&length| length >= instance.shortest_remnant)?;
                let (bin, figure) = (&instance.bins[bin], instance.objective.figure_of_remnants());
                let cost = instance.objective.bar(&bin.supply(), Some(Length(remnant)))[figure];
                let surcharge =
                    cost - bin.kept[figure] - instance.per_step * i128::from(instance.load(pieces));
                debug_assert!(surcharge >= 0, "a bound that leaves surcharges out would be false");
                debug_assert_eq!(gcd(surcharge, instance.surcharge_grain()), instance.surcharge_grain());
                Some(surcharge)
            }
        }
    }
}

impl Column {
    /// `None` if the pieces don't fit a bar of this class.
    pub fn new(instance: &Instance, class: BarClass, pieces: &[(u32, u32)]) -> Option<Self> {
        let surcharge = class.surcharge(instance, pieces)?;
        Some(Self { class, pieces: pieces.into(), load: instance.load(pieces), surcharge, limit: None })
    }
}

impl Figure {
    fn new(instance: &Instance, position: usize, given: &Rank) -> Self {
        let mut figure = match position.checked_sub(FIRST_FIGURE) {
            None => Self::of_uncut(instance, position),
            Some(own) => Self::of_goal(instance, own, given),
        };
        figure.uncut_grain = figure.uncut.iter().copied().fold(0, gcd);
        let longest = figure.per_step * i128::from(instance.items[0].size);
        figure.scale =
            figure.plain.iter().chain(&figure.uncut).copied().fold(longest.max(1), i128::max) as f64;
        figure
    }

    /// The uncut pieces at position 0, and their length at 1.
    fn of_uncut(instance: &Instance, position: usize) -> Self {
        let items = instance.items.iter();
        let uncut: Vec<i128> = items.clone().map(|item| [1, item.length.into()][position]).collect();
        let fitting: i128 = items.zip(&uncut).map(|(item, each)| each * i128::from(item.demand)).sum();
        let (offset, none) = (
            i128::from([instance.ordered.0, instance.ordered.1][position]) - fitting,
            vec![0; instance.bins.len()],
        );
        Self { plain: none.clone(), kept: none, uncut, offset, ..Self::default() }
    }

    /// The goal's first or second figure, among plans that leave as much uncut as `given`.
    fn of_goal(instance: &Instance, own: usize, given: &Rank) -> Self {
        let (objective, bins) = (&instance.objective, instance.bins.iter());
        let plain = bins.clone().map(|bin| bin.plain[own]).collect();
        let mut figure =
            Self { plain, kept: bins.clone().map(|bin| bin.kept[own]).collect(), ..Self::default() };
        if own != objective.figure_of_remnants() {
            return figure;
        }
        (figure.counts_remnants, figure.per_step) = (true, instance.per_step);
        figure.load_grain = gcd(instance.per_step, instance.surcharge_grain());
        let gain = |bin: &Bin| {
            objective.bar(&bin.supply(), Some(Length(bin.usable)))[own].min(0) * i128::from(bin.available)
        };
        figure.floor = if objective.corners().is_some() { bins.map(gain).sum() } else { 0 };

        // The earlier levels fix the length that is cut, but not the wedges that mitres take off it. So every
        // uncut piece is taken to have the largest wedges, and its column pays for any that it lacks.
        let wedges = |item: &Item| item.length - item.material;
        let largest = instance.items.iter().map(wedges).max().unwrap_or(0);
        let uncut = (given[0] - Self::of_uncut(instance, 0).offset) as i64;
        let all: i64 = instance.items.iter().map(|item| wedges(item) * i64::from(item.demand)).sum();
        let material = |length: i64| objective.material(Length(length))[own];
        figure.offset = material(instance.ordered.1 - given[1] as i64 - all + uncut * largest);
        if uncut > 0 && largest > 0 {
            figure.uncut = instance.items.iter().map(|item| material(wedges(item) - largest)).collect();
        }
        figure
    }

    /// What a bar of this kind adds, apart from its load.
    pub fn fixed(&self, class: BarClass) -> i128 {
        match class {
            BarClass::Uncut => 0,
            BarClass::Plain(bin) => self.plain[bin],
            BarClass::Kept(bin) => self.kept[bin],
        }
    }

    pub fn of(&self, column: &Column) -> i128 {
        match column.class {
            BarClass::Uncut => self.uncut.get(column.pieces[0].0 as usize).copied().unwrap_or(0),
            BarClass::Plain(bin) => self.plain[bin],
            BarClass::Kept(bin) if self.counts_remnants => {
                self.kept[bin] + self.per_step * i128::from(column.load) + column.surcharge
            }
            BarClass::Kept(bin) => self.kept[bin],
        }
    }
}

impl<'a> Level<'a> {
    pub fn new(instance: &'a Instance, position: usize, given: Rank) -> Self {
        let mut figures: Vec<(usize, Figure)> =
            (0..=position).map(|position| (position, Figure::new(instance, position, &given))).collect();
        let uncut = |position: usize| given[position] - figures[position].1.offset;
        let pieces = uncut(0);
        let size = if position < FIRST_FIGURE {
            pieces * i128::from(instance.items[0].size)
        } else {
            let beyond = instance.items.iter().map(|item| item.size * instance.step - item.length).max();
            (uncut(1) + pieces * i128::from(beyond.unwrap_or(0))) / i128::from(instance.step)
        };
        if pieces == 0 {
            figures.retain(|&(own, _)| own >= position.min(FIRST_FIGURE));
        }
        let keeps = instance.cap > 0 && figures.iter().any(|(_, figure)| figure.counts_remnants);
        let most_uncut = (pieces as u32, size as i64);
        let rack_bins = instance.bins.iter().filter(|bin| bin.from_rack).count();
        let curve = keeps.then(|| WorthCurve::new(instance)).flatten();
        let level =
            Self { instance, position, given, figures, most_uncut, keeps, curve, costly_bins: 0, rack_bins };
        Self { costly_bins: (0..instance.bins.len()).filter(|&bin| level.is_costly(bin)).count(), ..level }
    }

    pub fn objective(&self) -> &Figure {
        &self.figures[self.figures.len() - 1].1
    }

    /// The largest figure on this level that beats a plan of this rank by enough to matter.
    pub fn ceiling(&self, rank: &Rank) -> i128 {
        rank[self.position] - 1 - if self.position == FIRST_FIGURE { self.instance.slack } else { 0 }
    }

    /// Whether a limit is only an upper one. Held from below too, it could make a surcharge a gain.
    pub fn is_one_sided(&self, figure: &Figure) -> bool {
        figure.counts_remnants && self.instance.surcharge_grain() > 0
    }

    /// Whether the limits still match this ranking.
    pub fn holds_for(&self, rank: &Rank) -> bool {
        self.given[..self.position] == rank[..self.position]
    }

    /// Whether a tally is worth branching on. With only one kind of bar to pay for, rounding the bound does as much.
    pub fn minds(&self, tally: Tally) -> bool {
        match tally {
            Tally::Bars(bin) => self.keeps || self.costly_bins > 1 && self.is_costly(bin),
            Tally::Kept(_) | Tally::AllKept => self.keeps,
            Tally::AllPlain => self.keeps && self.instance.bins.len() > 1,
            Tally::AllFromRack => self.keeps && self.rack_bins > 1,
        }
    }

    fn is_costly(&self, bin: usize) -> bool {
        self.figures.iter().any(|(_, figure)| figure.plain[bin] != 0)
    }
}

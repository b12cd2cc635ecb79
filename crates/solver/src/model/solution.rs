//! A plan as the solvers see it, and how two of them compare.

use std::cmp::Reverse;

use crate::model::Instance;
use crate::sorting::Sorting;
use retalho_core::rules::objective::within_cap;
use retalho_core::{Length, Rank};

/// Positions in the instance's items, ascending, each with a count above zero.
pub type Pieces = Vec<(u32, u32)>;

/// What is cut from one bar.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pattern {
    /// A position in the instance's bins.
    pub bin: usize,
    pub pieces: Pieces,
}

/// Patterns, each with its number of bars.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Solution(pub Vec<(Pattern, u32)>);

/// The ranking, then the preferences among equal plans. Smaller is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub rank: Rank,
    pub loss: i64,
    pub scrap: i64,
    pub bar_length: i64,
    pub patterns: usize,
    pub longest_remnant: Reverse<i64>,
}

/// Sorts things with their counts, and adds up the counts of equal ones.
pub fn summed<Counted: Ord>(mut counts: Vec<(Counted, u32)>) -> Vec<(Counted, u32)> {
    counts.order();
    counts.dedup_by(|later, earlier| {
        let equal = later.0 == earlier.0;
        earlier.1 += if equal { later.1 } else { 0 };
        equal
    });
    counts
}

impl Pattern {
    /// The pieces' sizes added up, in steps.
    pub fn load(&self, instance: &Instance) -> i64 {
        instance.load(&self.pieces)
    }

    /// The leftover in nanometres, if it is a remnant.
    pub fn remnant(&self, instance: &Instance) -> Option<i64> {
        instance.leftover(self.bin, &self.pieces).filter(|&leftover| leftover >= instance.shortest_remnant)
    }
}

impl Solution {
    /// Sorts the patterns, shows equal ones once and drops empty ones.
    #[must_use]
    pub fn merged(mut self) -> Self {
        self.0.retain(|(pattern, count)| *count > 0 && !pattern.pieces.is_empty());
        Self(summed(self.0))
    }

    /// How many bars it cuts.
    pub fn bars(&self) -> u64 {
        self.0.iter().map(|&(_, count)| u64::from(count)).sum()
    }

    /// Whether every pattern fits its bar.
    pub fn fits(&self, instance: &Instance) -> bool {
        self.0.iter().all(|(pattern, _)| instance.holds(pattern.bin, &pattern.pieces))
    }

    /// For each pattern: its remnant, or 0, and how many of its bars are within the cap.
    pub fn kept(&self, instance: &Instance) -> Vec<(Length, u32)> {
        self.kept_and_fits(instance).0
    }

    /// Both at once, since a mitred bar's leftover is dear to work out.
    fn kept_and_fits(&self, instance: &Instance) -> (Vec<(Length, u32)>, bool) {
        let mut fits = true;
        let remnant = |(pattern, count): &(Pattern, u32)| {
            let leftover = instance.leftover(pattern.bin, &pattern.pieces);
            fits &= leftover.is_some();
            let remnant = leftover.filter(|&length| length >= instance.shortest_remnant);
            remnant.map_or((Length::ZERO, 0), |length| (Length(length), *count))
        };
        let remnants: Vec<(Length, u32)> = self.0.iter().map(remnant).collect();
        (remnants.iter().map(|remnant| remnant.0).zip(within_cap(&remnants, instance.cap)).collect(), fits)
    }

    /// Heuristics go by sizes, so a solution may not fit. It then ranks below all that do.
    pub fn score(&self, instance: &Instance) -> Score {
        let (mut pieces, mut length, mut material) = (0, 0, 0);
        let (mut bar_length, mut kept_length, mut remnant_length, mut longest) = (0, 0, 0, 0);
        let mut figures = [0; 2];
        let mut add = |more: [i128; 2], times: u32| {
            (0..2).for_each(|figure| figures[figure] += more[figure] * i128::from(times))
        };
        let (remnants, fits) = self.kept_and_fits(instance);
        for ((pattern, count), (remnant, kept)) in self.0.iter().zip(remnants) {
            let bin = &instance.bins[pattern.bin];
            for &(item, copies) in &pattern.pieces {
                let (item, copies) = (&instance.items[item as usize], i64::from(copies) * i64::from(*count));
                (pieces, length, material) =
                    (pieces + copies, length + item.length * copies, material + item.material * copies);
            }
            add(bin.plain, count - kept);
            if kept > 0 {
                add(instance.objective.bar(&bin.supply(), Some(remnant)), kept);
            }
            bar_length += bin.length * i64::from(*count);
            kept_length += (remnant * kept).0;
            remnant_length += (remnant * *count).0;
            longest = longest.max(remnant.0);
        }
        add(instance.objective.material(Length(material)), 1);
        let uncut = if fits { instance.ordered.0 - pieces } else { i64::MAX };
        Score {
            rank: [uncut.into(), (instance.ordered.1 - length).into(), figures[0], figures[1]],
            loss: bar_length - material - kept_length,
            scrap: bar_length - material - remnant_length,
            bar_length,
            patterns: self.0.len(),
            longest_remnant: Reverse(longest),
        }
    }
}

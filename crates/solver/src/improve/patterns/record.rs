//! What the search for fewer patterns counts as better, and the best that it has found.

use std::cmp::Reverse;

use retalho_core::Rank;

use crate::effort::Effort;
use crate::improve::{pooled, price};
use crate::model::{Instance, Pieces, Solution};

/// What may not get worse.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Terms {
    /// The rank, then loss, scrap and the length of stock.
    Preferences,
    Rank,
    /// The price of the stock.
    Price,
}

/// The part of a rank and of the preferences that the terms hold on to.
type Merit = (Rank, [i64; 3]);

/// Merit, patterns and passes: what a step of the walk may not make worse.
pub type Key = (Merit, usize, u32);

/// A solution's place among others. Smaller is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Standing {
    pub merit: Merit,
    pub patterns: usize,
    /// 0 where bars are cut one at a time.
    pub passes: u32,
    scrap: i64,
    longest_remnant: Reverse<i64>,
}

impl Standing {
    pub fn key(&self) -> Key {
        (self.merit, self.patterns, self.passes)
    }
}

/// The best solution so far.
pub struct Record<'a> {
    pub instance: &'a Instance,
    pub terms: Terms,
    /// How many bars the saw cuts at once.
    pub bundle: u32,
    /// What every solution here cuts.
    pub pieces: Pieces,
    best: Solution,
    standing: Standing,
}

impl<'a> Record<'a> {
    pub fn new(instance: &'a Instance, terms: Terms, bundle: u32, start: Solution) -> Self {
        let pieces = pooled(start.0.iter().map(|(pattern, count)| (&pattern.pieces[..], *count)));
        Self {
            instance,
            terms,
            bundle,
            pieces,
            standing: standing(instance, terms, bundle, &start),
            best: start,
        }
    }

    pub fn best(&self) -> &Solution {
        &self.best
    }

    pub fn standing(&self) -> Standing {
        self.standing
    }

    pub fn rank(&self) -> Rank {
        self.standing.merit.0
    }

    pub fn judge(&self, solution: &Solution, effort: &Effort<'_>) -> Standing {
        effort.spend(200 + 50 * solution.0.len() + self.instance.nesting.take_work());
        standing(self.instance, self.terms, self.bundle, solution)
    }

    /// The passes that groups of so many bars take.
    pub fn passes(&self, counts: impl Iterator<Item = u32>) -> u32 {
        passes(self.bundle, counts)
    }

    /// Whether a better standing would need fewer patterns than `bound`, or fewer passes than the bars allow.
    pub fn meets(&self, bound: usize) -> bool {
        let bars = self.best.bars() as u32;
        let fewest_passes = self.passes([bars].into_iter()).max(bound as u32);
        self.standing.patterns <= bound && self.standing.passes <= fewest_passes
    }

    /// Keeps a solution of this standing if it is the best so far.
    pub fn offer(&mut self, solution: &Solution, standing: Standing) {
        if standing < self.standing && standing.patterns <= self.standing.patterns {
            (self.best, self.standing) = (solution.clone().merged(), standing);
        }
    }
}

fn passes(bundle: u32, counts: impl Iterator<Item = u32>) -> u32 {
    if bundle > 1 { counts.map(|count| count.div_ceil(bundle)).sum() } else { 0 }
}

fn standing(instance: &Instance, terms: Terms, bundle: u32, solution: &Solution) -> Standing {
    let score = solution.score(instance);
    let merit = match terms {
        Terms::Preferences => (score.rank, [score.loss, score.scrap, score.bar_length]),
        Terms::Rank => (score.rank, [0; 3]),
        Terms::Price => ([score.rank[0], score.rank[1], price(instance, solution), 0], [0; 3]),
    };
    let passes = passes(bundle, solution.0.iter().map(|&(_, count)| count));
    Standing {
        merit,
        patterns: score.patterns,
        passes,
        scrap: score.scrap,
        longest_remnant: score.longest_remnant,
    }
}

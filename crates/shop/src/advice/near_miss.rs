//! Small changes that would save a bar: two pieces of 3000 miss one bar of 6000 by the kerf alone.
//!
//! Each change is tried in full. If that saves a bar, it is taken back for as long as that plan still fits.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{for_cost, trial};
use retalho_core::text::Message;
use retalho_core::{Claim, End, Goal, Length, MaterialPlan, Problem, Status, Unit, check};

/// A trial on a job with more rows of parts would not get far.
const MOST_PARTS: usize = 200;
/// Of the parts' lengths, and of the new bars' lengths, those that the plan has most of are tried.
const MOST_TRIED: usize = 4;
/// A part or a bar may change by one in so many of its length, and a trim by twice that share of a bar.
const SMALL: i64 = 200;

/// A length that could be otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// A thinner blade.
    Kerf,
    /// Less off the mill end.
    TrimStart,
    /// Less left for the clamp.
    TrimEnd,
    /// The parts that are cut to this length, made shorter.
    Part(Length),
    /// The new bars of this length, made longer at the same price.
    Bar(Length),
}

/// A small change with which the job takes fewer new bars, and costs less, than by any plan found without.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NearMiss {
    /// What would change.
    pub change: Change,
    /// By how much.
    pub by: Length,
    /// How many new bars that saves.
    pub bars: u32,
    /// The plan that shows it, checked against the changed problem.
    pub plan: MaterialPlan,
}

/// At most one for each kind of change. A plan that leaves pieces uncut has none.
pub fn near_misses(problem: &Problem, plan: &MaterialPlan, stop: &dyn Fn() -> bool) -> Vec<NearMiss> {
    if !plan.uncut.is_empty() || bought(plan) == 0 || problem.parts.len() > MOST_PARTS {
        return Vec::new();
    }
    // Under another goal the plan may buy more by choice, which is no miss.
    let cheap = for_cost(problem);
    let is_cheapest = problem.rules.goal == Goal::Cost && plan.status == Status::Optimal;
    let cheapest = if is_cheapest { Some(plan.clone()) } else { trial(&cheap, plan, stop) };
    let Some(cheapest) = cheapest else { return Vec::new() };

    let parts = commonest(problem.parts.iter().map(|part| (part.length, part.quantity)));
    let supplies = cheapest.bars.iter().filter_map(|bar| Some((problem.supply(bar.stock)?, bar.count)));
    let bars = commonest(supplies.filter(|bars| !bars.0.from_rack).map(|(bar, count)| (bar.length, count)));
    let kinds = [
        vec![Change::Kerf],
        vec![Change::TrimStart],
        vec![Change::TrimEnd],
        parts.map(Change::Part).collect(),
        bars.map(Change::Bar).collect(),
    ];
    let first = |changes: Vec<Change>| {
        changes.into_iter().take_while(|_| !stop()).find_map(|change| change.attempt(&cheap, &cheapest, stop))
    };
    let mut misses: Vec<NearMiss> = kinds.into_iter().filter_map(first).collect();
    // Over many cuts the kerf always adds up to a bar. That is news only if a real blade could save it.
    if matches!(&misses[..], [only] if only.is_past_any_blade(problem)) {
        misses.clear();
    }
    misses
}

fn bought(plan: &MaterialPlan) -> u32 {
    plan.figures.bars - plan.figures.from_rack
}

fn commonest(counts: impl Iterator<Item = (Length, u32)>) -> impl Iterator<Item = Length> {
    let mut totals = BTreeMap::<Length, u32>::new();
    counts.for_each(|(length, count)| *totals.entry(length).or_default() += count);
    let mut totals = Vec::from_iter(totals);
    totals.sort_by_key(|&(length, count)| Reverse(length * count));
    totals.into_iter().take(MOST_TRIED).map(|(length, _)| length)
}

impl Change {
    /// The problem with this change made.
    pub fn apply(self, problem: &Problem, by: Length) -> Problem {
        let mut changed = problem.clone();
        let Problem { rules, parts, stock, .. } = &mut changed;
        match self {
            Self::Kerf => {
                rules.kerf = rules.kerf - by;
                // A slanted cut is wider than the kerf, and narrows by at least as much.
                for end in parts.iter_mut().flat_map(|part| &mut part.ends) {
                    *end = End { cut: (end.cut - by).max(Length::ZERO), ..*end };
                }
            }
            Self::TrimStart => rules.trim_start = rules.trim_start - by,
            Self::TrimEnd => rules.trim_end = rules.trim_end - by,
            Self::Part(length) => {
                parts
                    .iter_mut()
                    .filter(|part| part.length == length)
                    .for_each(|part| part.length = length - by);
            }
            Self::Bar(length) => {
                let bars = stock.iter_mut().filter(|supply| !supply.from_rack && supply.length == length);
                bars.for_each(|supply| supply.length = length + by);
            }
        }
        changed
    }

    /// The unit that what it changes is shown in.
    fn unit(self, problem: &Problem) -> Unit {
        let setting = match self {
            Self::Kerf => problem.rules.kerf,
            Self::TrimStart => problem.rules.trim_start,
            Self::TrimEnd => problem.rules.trim_end,
            Self::Part(_) | Self::Bar(_) => return problem.unit,
        };
        setting.unit_as_setting(problem.unit)
    }

    /// The most that counts as small, and the step in which a shop would measure it.
    fn range(self, problem: &Problem) -> (Length, Length) {
        let rules = &problem.rules;
        let (fine, coarse) = match self.unit(problem).is_imperial() {
            true => (Unit::Inch.nanometres() / 64, Unit::Inch.nanometres() / 16),
            false => (Unit::Millimetre.nanometres() / 10, Unit::Millimetre.nanometres()),
        };
        let longest = problem.stock.iter().map(|supply| supply.length).max().unwrap_or_default();
        let trim = |trim: Length| (trim.min(Length(2 * longest.0 / SMALL)), Length(coarse));
        match self {
            Self::Kerf => (rules.kerf, Length(fine)),
            Self::TrimStart => trim(rules.trim_start),
            Self::TrimEnd => trim(rules.trim_end),
            Self::Part(length) | Self::Bar(length) => {
                (Length(length.0 / SMALL / coarse * coarse), Length(coarse))
            }
        }
    }

    fn attempt(self, problem: &Problem, before: &MaterialPlan, stop: &dyn Fn() -> bool) -> Option<NearMiss> {
        let (most, step) = Some(self.range(problem)).filter(|range| range.0 > Length::ZERO)?;
        let mut plan = trial(&self.apply(problem, most), before, stop)?;
        let bars = bought(before).saturating_sub(bought(&plan));
        if bars == 0 || plan.figures.cost >= before.figures.cost {
            return None;
        }
        let amount = |steps: i64| Length(step.0 * steps).min(most);
        let (mut too_few, mut enough) = (-1, (most.0 + step.0 - 1) / step.0);
        while enough - too_few > 1 {
            let steps = (too_few + enough) / 2;
            match check(&self.apply(problem, amount(steps)), Claim::unproven(plan.cuts())) {
                Ok(still_fits) => (plan, enough) = (still_fits, steps),
                Err(_) => too_few = steps,
            }
        }
        // With no change at all, the trial has only bettered a plan that was not proven.
        (enough > 0).then(|| NearMiss { change: self, by: amount(enough), bars, plan })
    }
}

impl NearMiss {
    /// The change and its saving, in plain words.
    pub fn sentence(&self, problem: &Problem) -> Message {
        let (rules, shown) = (&problem.rules, |length: Length| length.argument(self.change.unit(problem)));
        let less =
            |text: Message, now: Length| text.with("now", shown(now)).with("then", shown(now - self.by));
        let saving = message!("advice-saving", count = self.bars);
        let text = match self.change {
            Change::Kerf if self.is_past_any_blade(problem) => {
                return message!("advice-kerf-alone", now = shown(rules.kerf), count = self.bars);
            }
            Change::Kerf => less(message!("advice-kerf"), rules.kerf),
            Change::TrimStart => less(message!("advice-trim-start"), rules.trim_start),
            Change::TrimEnd => less(message!("advice-trim-end"), rules.trim_end),
            Change::Part(length) => less(message!("advice-part"), length - rules.allowance),
            Change::Bar(length) => {
                message!("advice-bar", now = shown(length), then = shown(length + self.by))
            }
        };
        text.with("saving", saving)
    }

    fn is_past_any_blade(&self, problem: &Problem) -> bool {
        self.change == Change::Kerf && self.by * 2 > problem.rules.kerf
    }
}

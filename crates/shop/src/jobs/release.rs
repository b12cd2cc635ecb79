//! A plan that has gone to the saw, for one job or several.

use std::ops::Range;
use std::rc::Rc;

use retalho_core::rules::fit::lay;
use retalho_core::{Claim, Cut, Job, Length, Plan, Problem, Stock, check_plan};
use serde::{Deserialize, Serialize};

use super::{PartId, Shape};
use crate::Id;
use crate::log::columns;
use crate::saw::Station;

/// A plan as it is stored. It says all that the saw needs, and never changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Release {
    /// What was still to cut, with no prices. Of the rack it lists only the bars that the plan uses.
    #[serde(with = "columns::job")]
    pub job: Job,
    /// For each row of its parts, the id that the part has in its own job.
    #[serde(with = "columns::rising")]
    pub parts: Vec<PartId>,
    /// Whose parts those are, in the order of the rows.
    pub jobs: Vec<ReleasedJob>,
    /// For each material.
    pub cuts: Vec<Vec<Cut>>,
    /// The bars from the rack, by rising row.
    pub sources: Vec<Source>,
    /// Which plan is best depends on the prices, so a device without them can't judge this one.
    pub needs_prices: bool,
}

/// One job's share of a release.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReleasedJob {
    /// The job.
    pub id: Id,
    /// The [`super::List::setup`] that was planned.
    pub setup: Id,
    /// Its rows among the release's parts.
    pub rows: Range<usize>,
}

/// A bar from the rack, with what its stock row doesn't say.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    /// Its row in the release's stock.
    pub row: usize,
    /// The bar.
    pub bar: Id,
    /// Where it lay.
    pub place: String,
    /// Its heat or batch.
    pub batch: String,
    /// The release that leaves it, which may not have been cut yet.
    pub left_by: Option<Id>,
}

/// A release whose plan has passed the checker.
#[derive(Debug)]
pub struct CheckedRelease {
    /// Its name for good.
    pub id: Id,
    /// As it is stored.
    pub release: Release,
    /// Of its job, which has no prices.
    pub problems: Vec<Problem>,
    /// Checked against those.
    pub plan: Plan,
    /// Every bar, in cutting order.
    pub stations: Rc<[Station]>,
    /// Of each row of its parts.
    pub shapes: Vec<Shape>,
}

impl CheckedRelease {
    /// `None` if it does not hold together, or its plan fails the checker.
    pub fn new(id: Id, release: Release) -> Option<Self> {
        let Release { job, parts, jobs, cuts, sources, .. } = &release;
        let is_one_bar = |stock: &Stock| stock.remnant && stock.quantity == Some(1);
        let is_sound = parts.len() == job.parts.len()
            && jobs.iter().try_fold(0, |next, job| {
                (job.rows.start == next && next <= job.rows.end).then_some(job.rows.end)
            }) == Some(parts.len())
            && sources.is_sorted_by(|one, other| one.row < other.row)
            && sources.iter().all(|source| job.stock.get(source.row).is_some_and(is_one_bar));
        let problems = job.problems().ok().filter(|_| is_sound)?;
        let plan = check_plan(&problems, cuts.iter().cloned().map(Claim::unproven).collect()).ok()?;
        let (stations, shapes) = (Station::all(&plan).into(), Shape::of_parts(job));
        Some(Self { id, release, problems, plan, stations, shapes })
    }

    /// How many pieces its bars give.
    pub fn pieces(&self) -> usize {
        self.stations.last().map_or(0, |last| last.pieces.end)
    }

    /// How many remnants it leaves.
    pub fn remnants(&self) -> u32 {
        self.plan.materials.iter().map(|plan| plan.figures.remnants).sum()
    }

    /// The stock row that a station is cut from.
    pub fn stock(&self, station: &Station) -> &Stock {
        &self.release.job.stock[station.bar(&self.plan).stock]
    }

    /// The bar from the rack that a station is cut from, if it is one.
    pub fn source(&self, station: &Station) -> Option<&Source> {
        let (sources, row) = (&self.release.sources, station.bar(&self.plan).stock);
        sources.binary_search_by_key(&row, |source| source.row).ok().map(|index| &sources[index])
    }

    /// What is left of a station's bar once the pieces that are `ticked` are cut, if that is worth keeping. While
    /// pieces remain, any length is.
    pub fn left_of(&self, station: &Station, ticked: &[bool]) -> Option<Length> {
        let (bar, problem) = (station.bar(&self.plan), &self.problems[station.material]);
        if !ticked.contains(&false) {
            return bar.remnant.then_some(bar.leftover);
        }
        let cut = bar.parts.iter().enumerate().filter(|&(piece, _)| ticked[piece]);
        let lying = cut.filter_map(|(piece, &row)| {
            problem.part(row).map(|it| (it.length, bar.way(piece).apply(it.ends)))
        });
        let last = lay(lying).last()?;
        let left = problem.rules.usable(problem.supply(bar.stock)?) - last.end - last.ends[1].cut;
        (left > Length::ZERO).then_some(left)
    }
}

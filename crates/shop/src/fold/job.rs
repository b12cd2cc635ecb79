//! A job with all that has happened to it, and the few figures of it that are always at hand.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use retalho_core::Job;
use serde::{Deserialize, Serialize};

use super::{Cutting, ReleaseCache};
use crate::jobs::{List, Prices, Tally};
use crate::log::{Change, Clock, Fact, Log, OperationSet, Revision, Subject};
use crate::worth::Order;
use crate::{Id, Time};

/// A job in full.
#[derive(Clone, Debug)]
pub struct SavedJob {
    /// Its name for good.
    pub id: Id,
    /// The id of its latest revision.
    pub revision: Id,
    /// That revision's list.
    pub list: Rc<List>,
    /// As they were last saved.
    pub prices: Prices,
    /// When that revision was saved.
    pub saved: Time,
    /// Revisions that were made without the latest in view, and that nothing has replaced.
    pub rivals: Vec<(Revision, Time)>,
    /// As `2027-01-31`, or empty.
    pub due: String,
    /// Every release that it has had, oldest first.
    pub releases: Vec<Id>,
    /// It was deleted. What was cut for it stays cut.
    pub is_deleted: bool,
    /// Each device that has had it by a link, with what the link held.
    pub links: Vec<(Id, OperationSet)>,
    changed: Clock,
}

/// What a list of jobs shows of one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct JobSummary {
    /// Its name for good.
    pub id: Id,
    /// What the shop calls it.
    pub name: String,
    /// As `2027-01-31`, or empty.
    pub due: String,
    /// The id of its latest revision.
    pub revision: Id,
    /// When that was saved.
    pub saved: Time,
    /// Of the last operation that changed it or cut a piece of it.
    pub changed: Clock,
    /// In its list.
    pub pieces: u32,
    /// How many of those are cut.
    pub cut: u32,
    /// When the last piece was.
    pub last_cut: Option<Time>,
    /// Its release, while that has pieces to cut.
    pub at_the_saw: Option<Id>,
    /// Once it is cut: its pieces by material, to learn worth from.
    pub(crate) orders: Vec<(String, Order)>,
}

/// How far a job has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum JobState {
    /// Some of its pieces are cut.
    PartlyCut,
    /// It has a release, and none of its pieces is cut.
    AtTheSaw,
    /// It has neither.
    Open,
    /// All of its pieces are cut.
    Cut,
}

pub(super) fn planned(fact: &Fact) -> Option<Id> {
    if let Change::Planned(release) = fact.change { Some(release) } else { None }
}

/// The release that a job was last given, unless the job is unknown or has been deleted since.
pub(super) fn current_plan(job: Id, log: &Log) -> Option<Id> {
    let facts = log.facts(Subject::Job(job));
    let since_deletion = facts.rsplit(|fact| matches!(fact.change, Change::Removed(_))).next()?;
    let is_listed = facts.iter().any(|fact| matches!(fact.change, Change::Listed(_)));
    since_deletion.iter().rev().find_map(planned).filter(|_| is_listed)
}

impl SavedJob {
    /// `None` until a list has come.
    pub(crate) fn new(id: Id, log: &Log) -> Option<Self> {
        let (mut revisions, mut prices, mut due) = (Vec::new(), Prices::default(), String::new());
        let (mut releases, mut links, mut is_deleted, mut changed) = (Vec::new(), Vec::new(), false, 0);
        for Fact { stamp: (clock, _), time, change, .. } in log.facts(Subject::Job(id)) {
            changed = clock;
            // Work that is done after a deletion brings the job back.
            is_deleted &= !matches!(change, Change::Listed(_) | Change::Planned(_));
            match change {
                Change::Listed(revision) => revisions.push((revision, time)),
                Change::Priced(latest) => prices = latest,
                Change::Due(day) => due = day,
                Change::Planned(release) if !releases.contains(&release) => releases.push(release),
                Change::Removed(_) => is_deleted = true,
                Change::CameByLink { device, operations } => links.push((device, operations)),
                _ => {}
            }
        }
        let (latest, saved) = revisions.pop()?;
        let undone = log.undone_facts(Subject::Job(id)).filter_map(|fact| match fact.change {
            Change::Listed(revision) => Some(revision),
            _ => None,
        });
        let rivals = rivals(&latest, revisions, undone.collect());
        let list = Rc::new(latest.list.unpack().filter(List::is_sound)?);
        Some(Self {
            id,
            revision: latest.id,
            list,
            prices,
            saved,
            rivals,
            due,
            releases,
            is_deleted,
            links,
            changed,
        })
    }

    /// Its list with its prices.
    pub fn job(&self) -> Job {
        self.prices.put_on(&self.list.job)
    }

    /// Whether this device has had it by a link, and so owes a receipt for what it cuts.
    pub fn came_by_link_to(&self, device: Id) -> bool {
        self.links.iter().any(|&(known, _)| known == device)
    }

    pub(crate) fn cuttings(&self, log: &Log, cache: &ReleaseCache) -> Vec<Cutting> {
        let cutting = |&id: &Id| Cutting::new(id, log.facts(Subject::Release(id)), log, cache);
        self.releases.iter().filter_map(cutting).collect()
    }
}

/// Those of the `earlier` revisions that are neither the latest's forebears nor replaced by another.
fn rivals(
    latest: &Revision,
    mut earlier: Vec<(Revision, Time)>,
    undone: Vec<Revision>,
) -> Vec<(Revision, Time)> {
    let known = earlier.iter().map(|(revision, _)| revision).chain(&undone).chain([latest]);
    let parents: BTreeMap<Id, Vec<Id>> =
        known.map(|revision| (revision.id, revision.parents.clone())).collect();
    let mut replaced = BTreeSet::from([latest.id]);
    let mut forebears: Vec<Id> =
        earlier.iter().flat_map(|(it, _)| &it.parents).chain(&latest.parents).copied().collect();
    while let Some(id) = forebears.pop() {
        // A link holds only the latest revision. With one missing, any of the others may be its forebear.
        let Some(parents) = parents.get(&id) else { return Vec::new() };
        forebears.extend(parents.iter().filter(|_| !replaced.contains(&id)));
        replaced.insert(id);
    }
    earlier.retain(|(revision, _)| !replaced.contains(&revision.id) && revision.list != latest.list);
    earlier
}

impl JobSummary {
    pub(super) fn new(saved: &SavedJob, log: &Log, cache: &ReleaseCache) -> Self {
        let cuttings = saved.cuttings(log, cache);
        let tally =
            Tally::new(&saved.list, cuttings.iter().flat_map(|cutting| cutting.cut_for(saved.id)).collect());
        let last_cut = cuttings.iter().filter_map(|cutting| cutting.last_cut).max();
        // What was cut before the log has orders of its own.
        let teaches = tally.owed_in_all() == 0 && !cuttings.iter().any(|cutting| cutting.was_cut_before_log);
        let problems = teaches.then(|| saved.list.job.problems().ok()).flatten().unwrap_or_default();
        Self {
            id: saved.id,
            name: saved.list.job.name.clone(),
            due: saved.due.clone(),
            revision: saved.revision,
            saved: saved.saved,
            changed: last_cut.map_or(saved.changed, |(clock, _)| clock.max(saved.changed)),
            pieces: tally.cut + tally.owed_in_all(),
            cut: tally.cut,
            last_cut: last_cut.map(|(_, time)| time),
            at_the_saw: cuttings.iter().find(|cutting| cutting.is_at_the_saw()).map(Cutting::id),
            orders: problems.iter().map(|problem| (problem.material.clone(), Order::of(problem))).collect(),
        }
    }

    /// Whether it has pieces to cut, and no plan for them at the saw.
    pub fn can_be_released(&self) -> bool {
        self.at_the_saw.is_none() && self.cut < self.pieces
    }

    /// How far it has come.
    pub fn state(&self) -> JobState {
        match self.cut {
            0 if self.at_the_saw.is_some() => JobState::AtTheSaw,
            0 => JobState::Open,
            cut if cut < self.pieces => JobState::PartlyCut,
            _ => JobState::Cut,
        }
    }
}

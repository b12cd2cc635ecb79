//! From operations to things.
//!
//! Each thing is worked out afresh from the operations about it, so the order in which they came can't matter,
//! and one whose subject has not come yet simply waits. A change costs what its own things cost, however long the
//! log is. The work flows one way: a job's plan decides which releases stand, a release's cuts decide how much of
//! its jobs is cut, and its bars decide what is on the rack.

mod bars;
mod cutting;
mod job;

pub use cutting::{Cutting, Offcut};
pub use job::{JobState, JobSummary, SavedJob};

pub(crate) use cutting::ReleaseCache;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use retalho_core::material_key;
use serde::{Deserialize, Serialize};

use crate::Id;
use crate::jobs::Usual;
use crate::log::{Change, Clock, Correction, Fact, Log, Stamp, Subject};
use crate::rack::{Code, RackBar, Series, Stocktaking};
use crate::worth::Order;
use bars::Role;

/// A higher number on a bar is the shop's own, and going on from it would make every later code as long.
const HIGHEST_WRITTEN: u64 = 999_999;

/// Something that two devices did, each unaware of the other, and that a person must settle.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Conflict {
    /// Two releases cut this bar.
    BarCutTwice(Id),
    /// Two releases count on this bar. It is the earlier one's.
    BarReservedTwice(Id),
    /// Pieces of this release were booked twice. They count once.
    BookedTwice(Id),
    /// This job has two lists. The later counts.
    JobRevisedTwice(Id),
    /// Two bars on the rack bear the code of this key.
    CodeTwice(String),
    /// This bar is what was left of a begun one when its plan was dropped.
    NoCode(Id),
}

/// All that follows from the log, but for the lists and plans themselves.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Things {
    pub rack: BTreeMap<Id, Rc<RackBar>>,
    /// The bars that have left it.
    pub gone: BTreeMap<Id, Rc<RackBar>>,
    /// The key of each bar's code, with the bar.
    pub codes: BTreeSet<(String, Id)>,
    /// The last code given out in each series, undone or not.
    pub last_codes: BTreeMap<Series, Code>,
    pub jobs: BTreeMap<Id, Rc<JobSummary>>,
    pub releases: BTreeMap<Id, Rc<ReleaseSummary>>,
    /// By bar and release.
    roles: BTreeMap<(Id, Id), Rc<Role>>,
    /// Each with its name's key, and the stamp that decides between two of one name.
    pub materials: BTreeMap<Id, (String, Stamp, Rc<Usual>)>,
    pub stocktakings: BTreeMap<Id, Stocktaking>,
    /// Of the jobs that were cut before the log was kept.
    pub early_orders: BTreeMap<Id, (Clock, String, Order)>,
    pub conflicts: BTreeSet<Conflict>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ReleaseSummary {
    pub name: String,
    jobs: Vec<Id>,
    stations: usize,
    /// Those that it has a role for.
    bars: Vec<Id>,
}

/// A piece of work that is due. They are done in this order, so each is done once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Step {
    /// Which of a job's releases stand.
    Plans(Id),
    Release(Id),
    Job(Id),
    Bar(Id),
    Material(Id),
    Stocktaking(Id),
    Heirloom(Id),
}

impl Step {
    /// What a new operation about a subject calls for.
    pub fn after(subject: Subject) -> Option<Self> {
        Some(match subject {
            Subject::Log => return None,
            Subject::Job(id) => Self::Plans(id),
            Subject::Release(id) => Self::Release(id),
            Subject::Bar(id) => Self::Bar(id),
            Subject::Material(id) => Self::Material(id),
            Subject::Stocktaking(id) => Self::Stocktaking(id),
            Subject::Heirloom(id) => Self::Heirloom(id),
        })
    }
}

impl Things {
    /// Takes one step, and adds to `due` those that it calls for.
    pub fn work_out(&mut self, step: Step, log: &Log, cache: &ReleaseCache, due: &mut BTreeSet<Step>) {
        match step {
            Step::Plans(id) => {
                let facts = log.facts(Subject::Job(id)).into_iter().chain(log.undone_facts(Subject::Job(id)));
                due.extend(facts.filter_map(|fact| job::planned(&fact)).map(Step::Release));
                due.insert(Step::Job(id));
            }
            Step::Release(id) => {
                let facts = self.facts_and_codes(log, Subject::Release(id));
                self.put_release(id, Cutting::new(id, facts, log, cache), due);
            }
            Step::Job(id) => {
                let saved = SavedJob::new(id, log).filter(|saved| !saved.is_deleted);
                self.flag(
                    Conflict::JobRevisedTwice(id),
                    saved.as_ref().is_some_and(|saved| !saved.rivals.is_empty()),
                );
                put(&mut self.jobs, id, saved.map(|saved| Rc::new(JobSummary::new(&saved, log, cache))));
            }
            Step::Bar(id) => {
                let facts = self.facts_and_codes(log, Subject::Bar(id));
                self.put_bar(id, facts);
            }
            Step::Material(id) => {
                let latest =
                    log.facts(Subject::Material(id)).into_iter().rev().find_map(|fact| match fact.change {
                        Change::Stocked(usual) => {
                            Some((material_key(&usual.material), fact.stamp, Rc::new(*usual)))
                        }
                        _ => None,
                    });
                put(&mut self.materials, id, latest);
            }
            Step::Stocktaking(id) => {
                put(
                    &mut self.stocktakings,
                    id,
                    Stocktaking::from_facts(id, log.facts(Subject::Stocktaking(id))),
                );
            }
            Step::Heirloom(id) => {
                let order =
                    self.facts_and_codes(log, Subject::Heirloom(id)).pop().and_then(|fact| {
                        match fact.change {
                            Change::CutOrder(material, order) => Some((fact.stamp.0, material, order)),
                            _ => None,
                        }
                    });
                put(&mut self.early_orders, id, order);
            }
        }
    }

    fn put_release(&mut self, id: Id, cutting: Option<Cutting>, due: &mut BTreeSet<Step>) {
        self.flag(Conflict::BookedTwice(id), cutting.as_ref().is_some_and(|it| !it.booked_twice.is_empty()));
        let roles = cutting.as_ref().map(bars::roles).unwrap_or_default();
        let summary = cutting.map(|Cutting { release: checked, .. }| {
            Rc::new(ReleaseSummary {
                name: checked.release.job.name.clone(),
                jobs: checked.release.jobs.iter().map(|job| job.id).collect(),
                stations: checked.stations.len(),
                bars: roles.keys().copied().collect(),
            })
        });
        let earlier = put(&mut self.releases, id, summary.clone());
        for either in earlier.iter().chain(&summary) {
            due.extend(either.jobs.iter().copied().map(Step::Job));
            // Another release may count on a remnant of this one's, and it matters to that whether this one is known.
            if earlier.is_some() != summary.is_some() {
                let remnants = (0..either.stations).map(|station| id.child(station));
                due.extend(remnants.filter(|&bar| self.roles_of(bar).next().is_some()).map(Step::Bar));
            }
        }
        for &bar in earlier.iter().flat_map(|earlier| &earlier.bars).filter(|bar| !roles.contains_key(bar)) {
            self.roles.remove(&(bar, id));
            due.insert(Step::Bar(bar));
        }
        for (bar, role) in roles {
            if self.roles.get(&(bar, id)).map(Rc::as_ref) != Some(&role) {
                self.roles.insert((bar, id), Rc::new(role));
                due.insert(Step::Bar(bar));
            }
        }
    }

    /// A subject's facts. The codes that they give out are noted, even where they were undone.
    fn facts_and_codes(&mut self, log: &Log, subject: Subject) -> Vec<Fact> {
        let facts = log.facts(subject);
        facts.iter().for_each(|fact| self.note_codes(&fact.change));
        log.undone_facts(subject).for_each(|fact| self.note_codes(&fact.change));
        facts
    }

    fn note_codes(&mut self, change: &Change) {
        let written =
            |code: &str| Code::parse(code).filter(|code| code.within(Series::PLAIN).0 <= HIGHEST_WRITTEN);
        let last = match change {
            Change::Numbered { first, count } => count.checked_sub(1).map(|rest| first.after(rest)),
            Change::Added(details) => written(&details.code),
            Change::Corrected(corrections) => corrections.iter().find_map(|correction| match correction {
                Correction::Code(code) => written(code),
                _ => None,
            }),
            _ => None,
        };
        if let Some(last) = last {
            let known = self.last_codes.entry(last.series()).or_insert(last);
            *known = last.max(*known);
        }
    }

    fn flag(&mut self, conflict: Conflict, is_there: bool) {
        if is_there {
            self.conflicts.insert(conflict);
        } else {
            self.conflicts.remove(&conflict);
        }
    }
}

/// Sets or clears an entry, and gives the earlier one.
fn put<Thing>(things: &mut BTreeMap<Id, Thing>, id: Id, thing: Option<Thing>) -> Option<Thing> {
    match thing {
        Some(thing) => things.insert(id, thing),
        None => things.remove(&id),
    }
}

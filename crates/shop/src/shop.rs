//! A log, and what follows from it.

use std::collections::BTreeSet;
use std::rc::Rc;

use crate::fold::{ReleaseCache, Step, Things};
use crate::jobs::{List, Usual};
use crate::log::{Change, Clock, Log, Operation, Subject};
use crate::rack::{Code, RackBar, Series, Stocktaking, code_key};
use crate::worth::Order;
use crate::{Conflict, Cutting, Id, JobSummary, SavedJob};

/// Raise it whenever the same operations would give other things, or the things another shape.
const SNAPSHOT_VERSION: u32 = 1;

/// All that a shop knows. What is read from it is up to date once it has been [settled](Self::settle).
#[derive(Clone, Default)]
pub struct Shop {
    log: Log,
    things: Things,
    due: BTreeSet<Step>,
    changed_bars: BTreeSet<Id>,
    cache: ReleaseCache,
}

impl Shop {
    /// A settled shop of these operations.
    pub fn of(operations: impl IntoIterator<Item = Operation>) -> Self {
        let mut shop = Self::default();
        operations.into_iter().for_each(|operation| _ = shop.insert(operation));
        shop.settle();
        shop
    }

    /// Takes in an operation from anywhere, and says whether it was new.
    pub fn insert(&mut self, operation: Operation) -> bool {
        self.log.insert(operation, &mut |subject| self.due.extend(Step::after(subject)))
    }

    /// Works out all that the new operations change.
    pub fn settle(&mut self) {
        while self.settle_one() > 0 {}
    }

    /// Works out one thing, and says how many are due still.
    pub fn settle_one(&mut self) -> usize {
        if let Some(step) = self.due.pop_first() {
            self.things.work_out(step, &self.log, &self.cache, &mut self.due);
            self.changed_bars.extend(if let Step::Bar(bar) = step { Some(bar) } else { None });
        }
        self.due.len()
    }

    /// The bars that may have changed since this was last asked.
    pub fn take_changed_bars(&mut self) -> BTreeSet<Id> {
        std::mem::take(&mut self.changed_bars)
    }

    /// What follows from the log, as bytes. It only makes opening quick, and can always be made again.
    pub fn snapshot(&self) -> Vec<u8> {
        postcard::to_allocvec(&(SNAPSHOT_VERSION, crate::log::VERSION, &self.things)).unwrap_or_default()
    }

    /// A shop that is to be given, by [`Self::recall`], the operations that the snapshot was made of.
    /// `None` if another release made it.
    pub fn from_snapshot(snapshot: &[u8]) -> Option<Self> {
        let (versions, rest) = postcard::take_from_bytes::<(u32, u32)>(snapshot).ok()?;
        let things = (versions == (SNAPSHOT_VERSION, crate::log::VERSION))
            .then(|| postcard::from_bytes(rest).ok())??;
        Some(Self { things, ..Self::default() })
    }

    /// Takes in an operation that the snapshot already accounts for.
    pub fn recall(&mut self, operation: Operation) {
        self.log.insert(operation, &mut drop);
    }

    /// Its operations.
    pub fn log(&self) -> &Log {
        &self.log
    }

    /// Whether it has no remnant and no job.
    pub fn is_empty(&self) -> bool {
        self.things.rack.is_empty() && self.things.jobs.is_empty()
    }

    /// The bars on the rack, in no order that a person would know.
    pub fn rack(&self) -> impl ExactSizeIterator<Item = &RackBar> + Clone {
        self.things.rack.values().map(Rc::as_ref)
    }

    /// A bar, if it is on the rack.
    pub fn on_rack(&self, id: Id) -> Option<&RackBar> {
        self.things.rack.get(&id).map(Rc::as_ref)
    }

    /// A bar, whether it is on the rack or has left it.
    pub fn bar(&self, id: Id) -> Option<&RackBar> {
        self.on_rack(id).or_else(|| self.things.gone.get(&id).map(Rc::as_ref))
    }

    /// The bars that bear a code, or did when they left.
    pub fn bars_with_code(&self, code: &str) -> impl Iterator<Item = &RackBar> + use<'_> {
        self.things.bearers(&code_key(code)).filter_map(|id| self.bar(id))
    }

    /// The releases that have cut a bar or count on it, the earliest first, each with whether it has cut it.
    pub fn takers(&self, bar: Id) -> impl Iterator<Item = (Id, bool)> + use<> {
        self.things.takers(bar).into_iter().map(|(release, cut)| (release, cut.is_some()))
    }

    /// The first code of a series that has not been given out.
    pub fn next_code(&self, series: Series) -> Code {
        self.things.last_codes.get(&series).map_or(Code::FIRST.within(series), |last| last.after(1))
    }

    /// The jobs, but for those that were deleted.
    pub fn jobs(&self) -> impl ExactSizeIterator<Item = &Rc<JobSummary>> {
        self.things.jobs.values()
    }

    /// One of [`Self::jobs`].
    pub fn summary(&self, job: Id) -> Option<&Rc<JobSummary>> {
        self.things.jobs.get(&job)
    }

    /// A job in full, deleted or not.
    pub fn job(&self, id: Id) -> Option<SavedJob> {
        SavedJob::new(id, &self.log)
    }

    /// The latest of a job's lists that passes a test, which is also given the id of its revision.
    pub fn list(&self, job: Id, is_it: impl Fn(Id, &List) -> bool) -> Option<List> {
        self.log.facts(Subject::Job(job)).into_iter().rev().find_map(|fact| match fact.change {
            Change::Listed(revision) => revision.list.unpack().filter(|list| is_it(revision.id, list)),
            _ => None,
        })
    }

    /// The list of a revision that has been undone.
    pub fn undone_list(&self, job: Id, revision: Id) -> Option<List> {
        self.log.undone_facts(Subject::Job(job)).find_map(|fact| match fact.change {
            Change::Listed(undone) if undone.id == revision => undone.list.unpack(),
            _ => None,
        })
    }

    /// A release in full.
    pub fn cutting(&self, release: Id) -> Option<Cutting> {
        Cutting::new(release, self.log.facts(Subject::Release(release)), &self.log, &self.cache)
    }

    /// Every release that a job has had, oldest first.
    pub fn cuttings(&self, job: &SavedJob) -> Vec<Cutting> {
        job.cuttings(&self.log, &self.cache)
    }

    /// The name of a release's job, or of its jobs together.
    pub fn release_name(&self, release: Id) -> &str {
        self.things.releases.get(&release).map_or("", |release| &release.name)
    }

    /// The material whose name has this key, with its id.
    pub fn material(&self, key: &str) -> Option<(Id, &Usual)> {
        let named = self.things.materials.iter().filter(|(_, (known, ..))| known == key);
        named.max_by_key(|(_, (_, stamp, _))| stamp).map(|(&id, (.., usual))| (id, &**usual))
    }

    /// What was last used for the material whose name has this key.
    pub fn usual(&self, key: &str) -> Option<&Usual> {
        self.material(key).map(|(_, usual)| usual)
    }

    /// The count of the rack that is under way.
    pub fn stocktaking(&self) -> Option<&Stocktaking> {
        self.things.stocktakings.values().max_by_key(|count| count.began)
    }

    /// Each material's pieces in each job that has been cut, with the clock of its last change.
    pub fn past_orders(&self) -> impl Iterator<Item = (Clock, &str, &Order)> {
        let early = self
            .things
            .early_orders
            .values()
            .map(|(clock, material, order)| (*clock, material.as_str(), order));
        let jobs = self
            .jobs()
            .flat_map(|job| job.orders.iter().map(|(name, order)| (job.changed, name.as_str(), order)));
        early.chain(jobs)
    }

    /// What waits for a person to settle it, the gravest first.
    pub fn conflicts(&self) -> &BTreeSet<Conflict> {
        &self.things.conflicts
    }
}

//! The set of operations, which only grows, and which of them have been undone.

mod change;
pub(crate) mod columns;
mod operation;
mod set;

pub use change::{Change, Correction, Intake, IntakeKind, Packed, Removal, Revision, Subject};
pub use operation::{Clock, Fact, Operation, OperationId, Stamp, VERSION};
pub use set::OperationSet;

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::Id;
use set::Run;

/// An operation's place in [`Log::operations`].
type Place = u32;

/// Every operation that a device knows. They are read only when their subject is worked out.
#[derive(Clone, Default)]
pub struct Log {
    /// In the order that they came to this device.
    operations: Vec<Operation>,
    /// For each of those. An operation is undone while a later one that names it is not.
    undone: Vec<bool>,
    authors: FxHashMap<Id, AuthorIndex>,
    subjects: FxHashMap<Subject, Vec<Place>>,
    clock: Clock,
    has_later_version: bool,
}

#[derive(Clone, Default)]
struct AuthorIndex {
    /// By count.
    places: Vec<(u32, Place)>,
    /// The operations that undo some of this author's.
    undoers: Vec<(Run, Place)>,
}

impl Log {
    /// All of them, in the order that they came to this device.
    pub fn operations(&self) -> &[Operation] {
        &self.operations
    }

    /// The latest clock among them.
    pub fn clock(&self) -> Clock {
        self.clock
    }

    /// Whether some were written by a later release, and so count for nothing here.
    pub fn has_later_version(&self) -> bool {
        self.has_later_version
    }

    /// Whether this operation is among them.
    pub fn contains(&self, id: OperationId) -> bool {
        self.place(id).is_some()
    }

    /// Whether this one is known and has been undone.
    pub fn is_undone(&self, id: OperationId) -> bool {
        self.place(id).is_some_and(|place| self.undone[place as usize])
    }

    /// Whether any operation is about this thing.
    pub fn knows(&self, subject: Subject) -> bool {
        self.subjects.contains_key(&subject)
    }

    /// Those about one thing, undone or not, in no order.
    pub fn about(&self, subject: Subject) -> impl Iterator<Item = &Operation> {
        self.subjects.get(&subject).into_iter().flatten().map(|&place| &self.operations[place as usize])
    }

    /// What has happened to one thing and was not undone, in order.
    pub fn facts(&self, subject: Subject) -> Vec<Fact> {
        let places = self.subjects.get(&subject).into_iter().flatten().map(|&place| place as usize);
        let standing = places.filter(|&place| !self.undone[place]);
        let mut facts: Vec<Fact> = standing.filter_map(|place| self.operations[place].read()).collect();
        facts.sort_by_key(|fact| fact.stamp);
        facts
    }

    /// What has happened to one thing and was then undone, in no order.
    pub fn undone_facts(&self, subject: Subject) -> impl Iterator<Item = Fact> {
        let places = self.subjects.get(&subject).into_iter().flatten().map(|&place| place as usize);
        places.filter(|&place| self.undone[place]).filter_map(|place| self.operations[place].read())
    }

    /// The known operations of a set.
    pub fn members<'a>(&'a self, set: &'a OperationSet) -> impl Iterator<Item = &'a Operation> {
        set.0.iter().flat_map(|run| self.places(run)).map(|place| &self.operations[place as usize])
    }

    /// The later operations that name this one as undone, whether or not they stand themselves.
    pub fn undoers(&self, operation: &Operation) -> impl Iterator<Item = &Operation> {
        self.undoer_places(operation).map(|place| &self.operations[place as usize])
    }

    /// Adds an operation, unless it is known. `touch` hears of each thing that may have changed.
    pub(crate) fn insert(&mut self, operation: Operation, touch: &mut impl FnMut(Subject)) -> bool {
        let (id, place) = (operation.id, self.operations.len() as Place);
        let places = &mut self.authors.entry(id.author).or_default().places;
        match places.binary_search_by_key(&id.count, |&(count, _)| count) {
            Ok(_) => return false,
            Err(index) => places.insert(index, (id.count, place)),
        }
        let subject = operation.subject();
        self.clock = self.clock.max(operation.clock);
        self.has_later_version |= subject.is_none() && operation.is_of_later_version();
        self.undone.push(self.has_standing_undoer(&operation));
        self.operations.push(operation);
        if let Some(subject) = subject {
            self.subjects.entry(subject).or_default().push(place);
            touch(subject);
        }
        if subject == Some(Subject::Log) {
            for run in self.targets(place).0 {
                self.authors.entry(run.author).or_default().undoers.push((run, place));
            }
            self.spread_undoing(place, touch);
        }
        true
    }

    /// Judges afresh what an undoing names, the latest first, since an undoing can itself be undone.
    fn spread_undoing(&mut self, undoer: Place, touch: &mut impl FnMut(Subject)) {
        let mut undoers = BTreeSet::from([(self.operations[undoer as usize].stamp(), undoer)]);
        while let Some((_, undoer)) = undoers.pop_last() {
            let targets: Vec<Place> =
                self.targets(undoer).0.iter().flat_map(|run| self.places(run)).collect();
            for place in targets {
                let operation = &self.operations[place as usize];
                let is_undone = self.has_standing_undoer(operation);
                if is_undone == std::mem::replace(&mut self.undone[place as usize], is_undone) {
                    continue;
                }
                match operation.subject() {
                    Some(Subject::Log) => _ = undoers.insert((operation.stamp(), place)),
                    Some(subject) => touch(subject),
                    None => {}
                }
            }
        }
    }

    fn targets(&self, undoer: Place) -> OperationSet {
        let fact = self.operations[undoer as usize].read();
        fact.and_then(|fact| fact.change.undoes().cloned()).unwrap_or_default()
    }

    fn has_standing_undoer(&self, operation: &Operation) -> bool {
        self.undoer_places(operation).any(|place| !self.undone[place as usize])
    }

    fn undoer_places(&self, operation: &Operation) -> impl Iterator<Item = Place> {
        let undoers = self.authors.get(&operation.id.author).into_iter().flat_map(|author| &author.undoers);
        let (count, stamp) = (operation.id.count, operation.stamp());
        let naming = undoers.filter(move |(run, _)| (run.first..=run.last).contains(&count));
        naming.map(|&(_, place)| place).filter(move |&place| self.operations[place as usize].stamp() > stamp)
    }

    fn place(&self, id: OperationId) -> Option<Place> {
        self.places(&Run { author: id.author, first: id.count, last: id.count }).next()
    }

    fn places(&self, run: &Run) -> impl Iterator<Item = Place> + use<'_> {
        let (places, last) =
            (self.authors.get(&run.author).map_or(&[][..], |author| &author.places), run.last);
        let from = &places[places.partition_point(|&(count, _)| count < run.first)..];
        from.iter().take_while(move |&&(count, _)| count <= last).map(|&(_, place)| place)
    }
}

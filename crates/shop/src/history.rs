//! The log as a person reads it: one entry for each action, the latest first.

use std::collections::BTreeSet;

use crate::log::{Change, Fact, IntakeKind, Operation, OperationSet, Removal, Subject};
use crate::rack::BarDetails;
use crate::{Id, Shop, Time};

/// A kind of action. Of those that one action is, the first here names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// Operations came from elsewhere.
    TookIn(IntakeKind),
    /// Pieces were cut for the job of this name, by this release unless it was before the log.
    Cut(String, Option<Id>),
    /// A stocktaking was finished.
    Counted,
    /// The job of this name was deleted.
    JobDeleted(String),
    /// The job of this name was given another list.
    JobRevised(String),
    /// Remnants were put on the rack.
    Added,
    /// A remnant was corrected.
    Edited,
    /// Remnants were thrown away.
    Scrapped,
}

/// One action, or one spell of cutting.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    /// What it was.
    pub event: Event,
    /// When.
    pub time: Time,
    /// What undoing it undoes.
    pub operations: OperationSet,
    /// It has been taken back.
    pub is_undone: bool,
    /// The bars that it took off the rack.
    pub leaving: Vec<BarDetails>,
    /// Those that it brought or corrected, as they now are.
    pub joining: Vec<BarDetails>,
}

impl From<&Removal> for Event {
    /// The event in which a bar leaves the rack for this reason.
    fn from(reason: &Removal) -> Self {
        match reason {
            Removal::Discarded => Self::Scrapped,
            Removal::Missing => Self::Counted,
            Removal::CutFor(name) => Self::Cut(name.clone(), None),
        }
    }
}

impl Event {
    fn rank(&self) -> u8 {
        match self {
            Self::TookIn(_) => 0,
            Self::Cut(..) => 1,
            Self::Counted => 2,
            Self::JobDeleted(_) => 3,
            Self::JobRevised(_) => 4,
            Self::Added => 5,
            Self::Edited => 6,
            Self::Scrapped => 7,
        }
    }
}

/// The latest `most` entries, by when they came to this device.
pub fn entries(shop: &Shop, most: usize) -> Vec<Entry> {
    let mut spells: Vec<(Event, bool, Vec<Fact>)> = Vec::new();
    for action in shop.log().operations().chunk_by(|one, other| one.clock == other.clock).rev() {
        let facts: Vec<Fact> = action.iter().filter_map(Operation::read).collect();
        let Some(event) = event(shop, &facts) else { continue };
        let is_undone = action.iter().all(|operation| shop.log().is_undone(operation.id));
        let is_full = spells.len() == most;
        match spells.last_mut() {
            Some((last, was_undone, all))
                if matches!(event, Event::Cut(_, Some(_)))
                    && (&*last, *was_undone) == (&event, is_undone) =>
            {
                all.extend(facts);
            }
            _ if is_full => break,
            _ => spells.push((event, is_undone, facts)),
        }
    }
    spells.into_iter().map(|(event, is_undone, facts)| entry(shop, event, is_undone, facts)).collect()
}

/// `None` for an action that is not shown, such as the first saving of a job.
fn event(shop: &Shop, facts: &[Fact]) -> Option<Event> {
    let name = |job| shop.job(job).map(|saved| saved.list.job.name.clone());
    let changes_rack = facts.iter().any(|fact| matches!(fact.subject, Subject::Bar(_)));
    let events = facts.iter().filter_map(|fact| match (fact.subject, &fact.change) {
        (_, Change::TookIn(intake)) => Some(Event::TookIn(intake.kind)),
        (Subject::Release(id), Change::Ticked { .. } | Change::Spoiled(_)) => {
            Some(Event::Cut(shop.release_name(id).to_owned(), Some(id)))
        }
        (Subject::Release(id), Change::CutBeforeLog) => {
            Some(Event::Cut(shop.release_name(id).to_owned(), None))
        }
        (Subject::Stocktaking(_), Change::Removed(_)) if changes_rack => Some(Event::Counted),
        (Subject::Job(job), Change::Removed(_)) => name(job).map(Event::JobDeleted),
        (Subject::Job(job), Change::Listed(revision)) if !revision.parents.is_empty() => {
            name(job).map(Event::JobRevised)
        }
        (Subject::Bar(_), Change::Added(_)) => Some(Event::Added),
        (Subject::Bar(bar), Change::Corrected(_)) => shop.bar(bar).map(|_| Event::Edited),
        (Subject::Bar(bar), Change::Removed(reason)) => shop.bar(bar).map(|_| reason.into()),
        _ => None,
    });
    events.min_by_key(Event::rank)
}

fn entry(shop: &Shop, event: Event, is_undone: bool, facts: Vec<Fact>) -> Entry {
    let (mut leaving, mut joining, mut places) = (Vec::new(), Vec::new(), BTreeSet::new());
    let cutting = if let Event::Cut(_, Some(release)) = event { shop.cutting(release) } else { None };
    let details = |bar| shop.bar(bar).map(|bar| bar.details.clone());
    for fact in &facts {
        match (fact.subject, &fact.change, &cutting) {
            (_, Change::Ticked { pieces, is_cut: true }, Some(cutting)) => {
                let station = |piece: u32| cutting.progress.station_of(piece as usize);
                places.extend(
                    pieces.iter().flat_map(|run| station(run.start)..=station(run.end.saturating_sub(1))),
                );
            }
            (_, _, Some(_)) => {}
            (_, Change::Added(added), _) => joining.push(added.clone()),
            (Subject::Bar(bar), Change::Corrected(_), _) => joining.extend(details(bar)),
            (Subject::Bar(bar), Change::Removed(_), _) => leaving.extend(details(bar)),
            _ => {}
        }
    }
    if let Some(checked) = cutting.map(|cutting| cutting.release) {
        for (place, station) in
            places.into_iter().filter_map(|place| Some((place, checked.stations.get(place)?)))
        {
            leaving.extend(checked.source(station).and_then(|source| details(source.bar)));
            joining.extend(details(checked.id.child(place)));
        }
    }
    let (time, operations) = (facts[0].time, facts.iter().map(|fact| fact.stamp.1).collect());
    Entry { event, time, operations, is_undone, leaving, joining }
}

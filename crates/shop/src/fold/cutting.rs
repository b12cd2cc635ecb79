//! A release with all that has happened to it.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;

use super::job::current_plan;
use crate::jobs::{CheckedRelease, CutPieces, Prices, Release};
use crate::log::{Change, Clock, Fact, Log, OperationId, Packed, Stamp};
use crate::rack::{BarDetails, Code};
use crate::saw::Progress;
use crate::{Id, Time};

const MOST_CACHED: usize = 8;

/// A release, and how far it has been cut.
#[derive(Clone, Debug)]
pub struct Cutting {
    /// The plan.
    pub release: Rc<CheckedRelease>,
    /// When it went to the saw.
    pub released: Time,
    /// It is the plan of each of its jobs, and has not been withdrawn.
    pub is_current: bool,
    /// Of the remnants that it leaves. A link from the command line has none.
    pub first_code: Option<Code>,
    /// As they were when it was made. Empty if it came by a link without them.
    pub prices: Prices,
    /// Its ticks.
    pub progress: Progress,
    /// The pieces that are cut and no good.
    pub spoiled: BTreeSet<usize>,
    /// When the last piece was cut.
    pub last_cut: Option<(Clock, Time)>,
    /// The stations with a piece that was ticked twice.
    pub booked_twice: BTreeSet<usize>,
    pub(super) stamp: Stamp,
    pub(super) was_cut_before_log: bool,
    /// For each station that is begun.
    pub(super) worked: Vec<Option<Worked>>,
}

/// When the first and the last cut were made in a bar.
#[derive(Clone, Copy, Debug)]
pub(super) struct Worked {
    pub began: (Clock, Time),
    pub last: (Clock, Time),
}

/// What a release leaves of one bar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offcut {
    /// The id that it has on the rack.
    pub id: Id,
    /// The place of its bar among the stations.
    pub station: usize,
    /// With the place and the heat of that bar.
    pub details: BarDetails,
}

/// The last few plans to be checked, so that a tick need not check its plan again.
#[derive(Clone, Default)]
pub(crate) struct ReleaseCache(RefCell<VecDeque<(OperationId, Rc<CheckedRelease>)>>);

impl ReleaseCache {
    fn checked(
        &self,
        id: Id,
        operation: OperationId,
        packed: &Packed<Release>,
    ) -> Option<Rc<CheckedRelease>> {
        let mut cached = self.0.borrow_mut();
        if let Some((_, checked)) = cached.iter().find(|(known, _)| *known == operation) {
            return Some(checked.clone());
        }
        let checked = Rc::new(CheckedRelease::new(id, packed.unpack()?)?);
        cached.push_front((operation, checked.clone()));
        cached.truncate(MOST_CACHED);
        Some(checked)
    }
}

impl Cutting {
    /// `None` until its plan has come.
    pub(crate) fn new(id: Id, facts: Vec<Fact>, log: &Log, cache: &ReleaseCache) -> Option<Self> {
        let (release, stamp, released) = facts.iter().rev().find_map(|fact| match &fact.change {
            Change::Released(packed) => {
                Some((cache.checked(id, fact.stamp.1, packed)?, fact.stamp, fact.time))
            }
            _ => None,
        })?;
        let mut cutting = Self {
            is_current: release.release.jobs.iter().all(|job| current_plan(job.id, log) == Some(id)),
            stamp,
            ..Self::new_for(release, released)
        };
        facts.into_iter().for_each(|fact| cutting.take(fact));
        for (place, station) in cutting.release.stations.iter().enumerate() {
            if !cutting.progress.is_begun(station) {
                cutting.worked[place] = None;
                cutting.booked_twice.remove(&place);
            }
        }
        cutting.last_cut = cutting.worked.iter().flatten().map(|worked| worked.last).max();
        Some(cutting)
    }

    /// A plan of which nothing is cut, and which no log need know yet.
    pub fn new_for(release: Rc<CheckedRelease>, released: Time) -> Self {
        Self {
            released,
            is_current: true,
            first_code: None,
            prices: Prices::default(),
            progress: Progress { stations: release.stations.clone(), done: vec![false; release.pieces()] },
            spoiled: BTreeSet::new(),
            last_cut: None,
            booked_twice: BTreeSet::new(),
            stamp: (released, OperationId { author: Id::default(), count: 0 }),
            was_cut_before_log: false,
            worked: vec![None; release.stations.len()],
            release,
        }
    }

    fn take(&mut self, Fact { stamp: (clock, _), time, change, .. }: Fact) {
        let all = self.progress.done.len();
        match change {
            Change::Numbered { first, .. } => self.first_code = Some(first),
            Change::Priced(prices) => self.prices = prices,
            Change::Removed(_) => self.is_current = false,
            Change::Agreed => self.booked_twice.clear(),
            Change::Ticked { pieces, is_cut } => {
                for piece in pieces.into_iter().flat_map(|run| run.start as usize..all.min(run.end as usize))
                {
                    if is_cut && self.progress.done[piece] {
                        self.booked_twice.insert(self.progress.station_of(piece));
                    } else if !is_cut {
                        self.spoiled.remove(&piece);
                    }
                    self.tick(piece, is_cut, (clock, time));
                }
            }
            Change::Spoiled(pieces) => {
                for piece in pieces.into_iter().map(|piece| piece as usize).filter(|&piece| piece < all) {
                    self.spoiled.insert(piece);
                    self.tick(piece, true, (clock, time));
                }
            }
            Change::CutBeforeLog => {
                self.was_cut_before_log = true;
                (0..all).for_each(|piece| self.tick(piece, true, (clock, time)));
            }
            _ => {}
        }
    }

    fn tick(&mut self, piece: usize, is_cut: bool, when: (Clock, Time)) {
        if std::mem::replace(&mut self.progress.done[piece], is_cut) != is_cut {
            let worked = &mut self.worked[self.progress.station_of(piece)];
            *worked = Some(Worked { began: worked.map_or(when, |worked| worked.began), last: when });
        }
    }

    /// Its name for good.
    pub fn id(&self) -> Id {
        self.release.id
    }

    /// Whether it is still to be cut, in whole or in part.
    pub fn is_at_the_saw(&self) -> bool {
        self.is_current && !self.progress.is_complete()
    }

    /// The code for the remnant of the bar at this place among the stations, if it leaves one.
    pub fn code(&self, place: usize) -> Option<Code> {
        Some(self.first_code?.after(self.release.stations.get(place)?.remnant?))
    }

    /// What is left of a bar as far as it is cut. It has a code once it is finished.
    pub fn offcut(&self, place: usize) -> Option<Offcut> {
        self.left_after(place, self.progress.ticks(&self.release.stations[place]))
    }

    /// The remnants that the plan leaves once all of it is cut.
    pub fn remnants(&self) -> impl Iterator<Item = Offcut> {
        let stations =
            self.release.stations.iter().enumerate().filter(|(_, station)| station.remnant.is_some());
        stations.filter_map(|(place, station)| self.left_after(place, &vec![true; station.pieces.len()]))
    }

    fn left_after(&self, place: usize, ticked: &[bool]) -> Option<Offcut> {
        let (checked, station) = (&self.release, &self.release.stations[place]);
        let (length, source) = (checked.left_of(station, ticked)?, checked.source(station));
        let material = source
            .map_or(checked.problems[station.material].material.trim(), |_| &checked.stock(station).material);
        let details = BarDetails {
            code: self
                .code(place)
                .filter(|_| !ticked.contains(&false))
                .map(|code| code.to_string())
                .unwrap_or_default(),
            material: material.to_owned(),
            length,
            place: source.map(|source| source.place.clone()).unwrap_or_default(),
            batch: source.map(|source| source.batch.clone()).unwrap_or_default(),
            added: self.released,
            origin: checked.release.job.name.clone(),
        };
        Some(Offcut { id: self.id().child(place), station: place, details })
    }

    /// The good pieces that it has given one of its jobs.
    pub fn cut_for(&self, job: Id) -> Vec<CutPieces> {
        self.pieces_of(job, self.rows_of(|piece| !self.spoiled.contains(&piece)))
    }

    /// The pieces that it has yet to give one of its jobs, those that it lacks the stock for included.
    pub fn pending_for(&self, job: Id) -> Vec<CutPieces> {
        let (done, planned) =
            (self.rows_of(|_| true), self.release.problems.iter().flat_map(|problem| &problem.parts));
        self.pieces_of(
            job,
            planned.map(|part| (part.row, part.quantity - done.get(&part.row).unwrap_or(&0))).collect(),
        )
    }

    /// For each row, how many of its pieces are cut and pass a test.
    fn rows_of(&self, counts: impl Fn(usize) -> bool) -> BTreeMap<usize, u32> {
        let mut rows = BTreeMap::new();
        for station in self.release.stations.iter() {
            for (piece, &row) in station.pieces.clone().zip(&station.bar(&self.release.plan).parts) {
                if self.progress.done[piece] && counts(piece) {
                    *rows.entry(row).or_default() += 1;
                }
            }
        }
        rows
    }

    fn pieces_of(&self, job: Id, counts: BTreeMap<usize, u32>) -> Vec<CutPieces> {
        let CheckedRelease { release, shapes, .. } = &*self.release;
        let rows =
            release.jobs.iter().filter(|own| own.id == job).flat_map(|own| counts.range(own.rows.clone()));
        let pieces = rows.filter(|&(_, &count)| count > 0).map(|(&row, &count)| CutPieces {
            part: release.parts[row],
            label: release.job.parts[row].label.clone(),
            material: release.job.parts[row].material.clone(),
            shape: shapes[row].clone(),
            count,
        });
        pieces.collect()
    }
}

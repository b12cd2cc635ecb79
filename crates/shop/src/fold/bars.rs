//! What a bar is, from its own operations and from what the releases do with it.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Conflict, Cutting, Things};
use crate::log::{Change, Clock, Correction, Fact, Removal, Stamp};
use crate::rack::{BarDetails, Fate, Parent, RackBar, code_key};
use crate::{Id, Time};

/// What one release does with one bar.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Role {
    /// It leaves this bar.
    Leaves(RackBar),
    /// It counts on the bar, or has cut it.
    Takes {
        /// As the release has it. This stands in for the bar on a device that knows it only from a link.
        details: BarDetails,
        left_by: Option<Id>,
        released: Stamp,
        /// When the first piece came off it.
        cut: Option<(Clock, Time)>,
    },
}

/// By bar.
pub(super) fn roles(cutting: &Cutting) -> BTreeMap<Id, Role> {
    let (checked, mut roles) = (&cutting.release, BTreeMap::new());
    for (place, station) in checked.stations.iter().enumerate().filter(|_| !cutting.was_cut_before_log) {
        let (source, worked) = (checked.source(station), cutting.worked[place]);
        if let Some(source) = source.filter(|_| cutting.is_current || worked.is_some()) {
            let stock = checked.stock(station);
            let details = BarDetails {
                code: stock.label.clone(),
                material: stock.material.clone(),
                length: stock.length,
                place: source.place.clone(),
                batch: source.batch.clone(),
                added: cutting.released,
                origin: String::new(),
            };
            let cut = worked.map(|worked| worked.began);
            roles.insert(
                source.bar,
                Role::Takes { details, left_by: source.left_by, released: cutting.stamp, cut },
            );
        }
        let Some((worked, offcut)) = worked.and_then(|worked| Some((worked, cutting.offcut(place)?))) else {
            continue;
        };
        let is_in_the_saw = cutting.is_current && !cutting.progress.is_finished(station);
        let bar = RackBar {
            id: offcut.id,
            details: BarDetails { added: worked.last.1, ..offcut.details },
            parent: Some(Parent {
                release: checked.id,
                bar: source.map(|source| source.bar),
                length: checked.stock(station).length,
            }),
            reserved_by: is_in_the_saw.then_some(checked.id),
            came: worked.last.0,
            changed: worked.last.0,
            ..RackBar::default()
        };
        roles.insert(bar.id, Role::Leaves(bar));
    }
    roles
}

impl Things {
    pub(super) fn roles_of(&self, bar: Id) -> impl Iterator<Item = (Id, &Role)> {
        self.roles.range((bar, Id(0))..=(bar, Id(u64::MAX))).map(|(&(_, release), role)| (release, &**role))
    }

    /// The releases that have cut a bar or count on it, the earliest first, each with when it began to cut.
    pub fn takers(&self, bar: Id) -> Vec<(Id, Option<(Clock, Time)>)> {
        let takes = self.roles_of(bar).filter_map(|(release, role)| match role {
            Role::Takes { released, cut, .. } => Some((*released, (release, *cut))),
            Role::Leaves(_) => None,
        });
        takes.collect::<BTreeMap<_, _>>().into_values().collect()
    }

    pub(super) fn put_bar(&mut self, id: Id, facts: Vec<Fact>) {
        let agreed =
            facts.iter().rfind(|fact| fact.change == Change::Agreed).map_or(Clock::MIN, |fact| fact.stamp.0);
        let takers = self.takers(id);
        let cuts: Vec<_> = takers.iter().filter_map(|&(release, cut)| Some((cut?, release))).collect();
        let bar = corrected(id, self.origin(id), facts).map(|mut bar| {
            if let Some(&((_, time), release)) = cuts.iter().min() {
                bar.fate = Some(Fate { time, reason: Removal::CutFor(self.releases[&release].name.clone()) });
            }
            bar.reserved_by =
                bar.reserved_by.or(takers.first().map(|taker| taker.0)).filter(|_| bar.fate.is_none());
            Rc::new(bar)
        });

        let on_rack = bar.as_ref().filter(|bar| bar.fate.is_none());
        self.flag(
            Conflict::BarCutTwice(id),
            cuts.len() > 1 && cuts.iter().any(|((clock, _), _)| *clock > agreed),
        );
        self.flag(Conflict::BarReservedTwice(id), on_rack.is_some() && takers.len() > 1);
        self.flag(
            Conflict::NoCode(id),
            on_rack.is_some_and(|bar| bar.details.code.is_empty() && bar.reserved_by.is_none()),
        );

        let earlier = self.rack.remove(&id).or_else(|| self.gone.remove(&id));
        let [old_code, code] =
            [&earlier, &bar].map(|bar| bar.as_ref().map(|bar| code_key(&bar.details.code)));
        if let Some(bar) = bar {
            if bar.fate.is_none() { &mut self.rack } else { &mut self.gone }.insert(id, bar);
        }
        old_code.iter().for_each(|key| _ = self.codes.remove(&(key.clone(), id)));
        self.codes.extend(code.clone().filter(|key| !key.is_empty()).map(|key| (key, id)));
        for key in old_code.into_iter().chain(code) {
            let is_shared = self.bearers(&key).filter(|bar| self.rack.contains_key(bar)).nth(1).is_some();
            self.flag(Conflict::CodeTwice(key), is_shared);
        }
    }

    /// The bars whose code has this key, on the rack or not.
    pub fn bearers(&self, key: &str) -> impl Iterator<Item = Id> + use<'_> {
        self.codes.range((key.to_owned(), Id(0))..=(key.to_owned(), Id(u64::MAX))).map(|&(_, bar)| bar)
    }

    /// The bar as a release leaves it, or else as one that takes it describes it. A remnant that a known release
    /// has yet to leave is not there.
    fn origin(&self, id: Id) -> Option<RackBar> {
        let mut described = None;
        for (_, role) in self.roles_of(id) {
            match role {
                Role::Leaves(bar) => return Some(bar.clone()),
                Role::Takes { details, left_by, released: (clock, _), cut } => {
                    let is_awaited =
                        cut.is_none() && left_by.is_some_and(|parent| self.releases.contains_key(&parent));
                    let bar = || RackBar {
                        id,
                        details: details.clone(),
                        came: *clock,
                        changed: *clock,
                        ..RackBar::default()
                    };
                    described = described.or_else(|| (!is_awaited).then(bar));
                }
            }
        }
        described
    }
}

/// A bar after its own facts. `None` if nothing says what it is.
fn corrected(id: Id, origin: Option<RackBar>, facts: Vec<Fact>) -> Option<RackBar> {
    // A length that was measured before the last cut is no longer the bar's, nor is a begun bar's lack of a code.
    let is_overtaken = |correction: &Correction| match correction {
        Correction::Code(code) => code.is_empty(),
        other => matches!(other, Correction::Length(_)),
    };
    let last_cut = origin.as_ref().filter(|bar| bar.parent.is_some()).map_or(Clock::MIN, |bar| bar.changed);
    let (mut bar, mut fate) = (origin, None);
    for Fact { stamp: (clock, _), time, change, .. } in facts {
        let corrections = match change {
            Change::Added(details) => match bar.as_ref().filter(|bar| bar.parent.is_some()) {
                Some(remnant) => remnant.details.corrections_to(&details),
                None => {
                    bar = Some(RackBar { id, details, came: clock, changed: clock, ..RackBar::default() });
                    continue;
                }
            },
            Change::Corrected(corrections) => corrections,
            Change::Removed(reason) => {
                fate.get_or_insert(Fate { time, reason });
                continue;
            }
            _ => continue,
        };
        let Some(bar) = &mut bar else { continue };
        bar.changed = bar.changed.max(clock);
        for correction in corrections.into_iter().filter(|it| clock >= last_cut || !is_overtaken(it)) {
            bar.correct(correction);
        }
    }
    bar.map(|bar| RackBar { fate, ..bar })
}

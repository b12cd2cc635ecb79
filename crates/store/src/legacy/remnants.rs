//! The rack, with what its history and its ledger tell of each remnant.

use std::collections::{BTreeMap, BTreeSet};

use retalho_core::Length;
use retalho_shop::log::{Change, Operation, Removal, Subject};
use retalho_shop::rack::{BarDetails, Code};
use retalho_shop::{Id, Shop, Time};

use super::identity;
use super::shape::{Document, EDITED, RemnantRow};

/// A remnant with its code and its id. `None` if it can't be one.
pub fn remnant(row: &RemnantRow) -> Option<(Id, Code, BarDetails)> {
    let (code, material, length, place, batch, added, origin) = row.clone();
    let code = Some(Code(code)).filter(|code| (Code::FIRST..=Code::LAST).contains(code))?;
    let details =
        BarDetails { code: code.to_string(), material, length: Length(length), place, batch, added, origin };
    details.validate().is_ok().then(|| (identity::of_remnant(code, added), code, details))
}

/// Each remnant as far as it has been followed.
#[derive(Default)]
struct Trail {
    operations: Vec<Operation>,
    /// As it last was, and when it became so.
    latest: BTreeMap<Id, (BarDetails, Time)>,
    left: BTreeMap<Id, (Time, Removal)>,
}

impl Trail {
    /// Notes that a remnant was on the rack, and so, at this time.
    fn see(&mut self, id: Id, details: BarDetails, time: Time) {
        self.left.remove(&id);
        let (change, time) = match self.latest.get(&id) {
            None => (Change::Added(details.clone()), details.added),
            Some((last, _)) if *last == details => return,
            Some((last, since)) => {
                (Change::Corrected(last.corrections_to(&details)), time.max(since.saturating_add(1)))
            }
        };
        self.operations.push(Operation::recovered(time, Subject::Bar(id), &change));
        self.latest.insert(id, (details, time));
    }
}

/// The operations for every remnant that a shop has or remembers. `None` if one is impossible.
pub fn operations(document: &Document) -> Option<Vec<Operation>> {
    let mut trail = Trail::default();
    for (time, event, job, _, before, after) in
        document.history.iter().filter(|(.., is_undone, _, _)| !is_undone)
    {
        let reason = match event.as_str() {
            "cut" | "received" => Removal::CutFor(job.clone()),
            "counted" => Removal::Missing,
            _ => Removal::Discarded,
        };
        for row in &before.remnants {
            let (id, _, details) = remnant(row)?;
            trail.see(id, details, *time);
            trail.left.insert(id, (*time, reason.clone()));
        }
        for row in &after.remnants {
            let (id, _, details) = remnant(row)?;
            trail.see(id, details, *time);
        }
    }

    let edits = document.ledger.iter().filter(|&&(.., happening)| happening == EDITED);
    let last_edits: BTreeMap<Id, Time> = edits.map(|&(identity, time, _)| (Id(identity), time)).collect();
    let mut held = BTreeSet::new();
    for row in &document.holdings.remnants {
        let (mut id, code, details) = remnant(row)?;
        if !held.insert(id) {
            // Two devices gave out one number in one millisecond.
            id = Id::of_contents(&(id, code));
            held.insert(id);
        }
        let edited = last_edits.get(&id).copied();
        trail.see(id, details.clone(), edited.unwrap_or_default());
        // The history was trimmed, and another device may have this remnant as it was before.
        if let Some(time) = edited.filter(|&time| time > trail.latest[&id].1) {
            let change = Change::Corrected(BarDetails::default().corrections_to(&details));
            trail.operations.push(Operation::recovered(time, Subject::Bar(id), &change));
        }
    }
    for (&id, &(_, since)) in trail.latest.iter().filter(|(id, _)| !held.contains(id)) {
        let (time, reason) = trail.left.remove(&id).unwrap_or((since, Removal::Discarded));
        trail.operations.push(Operation::recovered(time, Subject::Bar(id), &Change::Removed(reason)));
    }
    Some(trail.operations)
}

/// The bar that a plan's link or a ticket meant by a code, a material and a length, if this shop has had it.
pub fn find(shop: &Shop, listed: &BarDetails) -> Option<Id> {
    let alike = shop.bars_with_code(&listed.code).filter(|bar| bar.details.is_listed_as(&listed.stock()));
    alike.min_by_key(|bar| bar.fate.is_some()).map(|bar| bar.id)
}

/// Takes off the rack the remnants that another device has cut while it knew them only from an earlier link.
pub fn used_elsewhere(shop: &Shop) -> Vec<Operation> {
    let removal = |id, details: &BarDetails| {
        let listed = identity::as_listed(Code::parse(&details.code)?, details);
        let removed = || {
            shop.log().facts(Subject::Bar(listed)).into_iter().find_map(|fact| match fact.change {
                Change::Removed(reason) => Some((fact.time, reason)),
                _ => None,
            })
        };
        let fate = shop.bar(listed).and_then(|bar| bar.fate.clone());
        let (time, reason) = fate.map(|fate| (fate.time, fate.reason)).or_else(removed)?;
        Some(Operation::recovered(time, Subject::Bar(id), &Change::Removed(reason)))
    };
    shop.rack()
        .filter(|bar| identity::is_identity(bar.id))
        .filter_map(|bar| removal(bar.id, &bar.details))
        .collect()
}

//! Walking the rack: which remnants were found, and how long they really are.

use std::collections::BTreeMap;

use retalho_core::Length;
use serde::{Deserialize, Serialize};

use super::{RackBar, code_key};
use crate::Id;
use crate::log::{Change, Clock, Fact};

/// A count that is under way. The rack stays as it is until the count is finished.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stocktaking {
    /// Its name for good.
    pub id: Id,
    /// What joins the rack later is not missed.
    pub began: Clock,
    /// Each bar that was ticked, with the length measured, if one was.
    pub found: BTreeMap<Id, Option<Length>>,
}

/// Where the count and the rack differ, in order of code.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Findings {
    /// As the rack has them, each with its true length.
    pub corrected: Vec<(RackBar, Length)>,
    /// Not found.
    pub missing: Vec<RackBar>,
}

impl Stocktaking {
    /// What its facts add up to. `None` if it has not begun, or is over.
    pub(crate) fn from_facts(id: Id, facts: Vec<Fact>) -> Option<Self> {
        let (mut began, mut found) = (None, BTreeMap::new());
        for Fact { stamp: (clock, _), change, .. } in facts {
            match change {
                Change::CountBegan => began = Some(clock),
                Change::Counted { bar, is_found: true, measured } => _ = found.insert(bar, measured),
                Change::Counted { bar, .. } => _ = found.remove(&bar),
                Change::Removed(_) => return None,
                _ => {}
            }
        }
        Some(Self { id, began: began?, found })
    }

    /// What is ticked for a code that no bar bears yet, as when its receipt has still to come.
    pub fn stand_in(code: &str) -> Id {
        Id::of_contents(&code_key(code))
    }

    /// Whether a remnant is still to be looked for.
    pub fn misses(&self, bar: &RackBar) -> bool {
        bar.came <= self.began
            && !self.found.contains_key(&bar.id)
            && !self.found.contains_key(&Self::stand_in(&bar.details.code))
    }

    /// What the count says of the rack as it now is.
    pub fn findings<'a>(&self, rack: impl Iterator<Item = &'a RackBar>) -> Findings {
        let mut findings = Findings::default();
        for bar in rack {
            let measured = self.found.get(&bar.id).copied().flatten();
            findings
                .corrected
                .extend(measured.filter(|&it| it != bar.details.length).map(|it| (bar.clone(), it)));
            findings.missing.extend(self.misses(bar).then(|| bar.clone()));
        }
        findings
            .corrected
            .sort_by(|(one, _), (other, _)| one.details.code_order().cmp(&other.details.code_order()));
        findings.missing.sort_by(|one, other| one.details.code_order().cmp(&other.details.code_order()));
        findings
    }
}

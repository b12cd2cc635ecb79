//! The draft as it is kept between visits. Every later release must read each version.
//!
//! Version 2 added columns after the last of version 1, whose rows therefore read as they are. Version 3 added
//! the identity and the plan.

use std::rc::Rc;

use retalho_core::Unit;
use retalho_core::text::Language;
use serde::{Deserialize, Serialize};

use super::{Column, Draft, Identity, KeptPlan, Spot};

const VERSION: u32 = 3;

#[derive(Serialize, Deserialize)]
struct Stored<Row> {
    version: u32,
    unit: String,
    language: String,
    /// Parts, stock and settings.
    tables: Vec<Vec<Row>>,
    identity: Option<Identity>,
    plan: Option<Rc<KeptPlan>>,
}

impl Draft {
    /// JSON, with its version.
    pub fn to_stored(&self) -> String {
        let tables = self.tables.iter().map(|rows| rows.iter().map(|row| row.as_slice()).collect()).collect();
        let (unit, language) = (self.unit.symbol().into(), self.language.tag().into());
        let (identity, plan) = (Some(self.identity), self.plan.clone());
        serde_json::to_string(&Stored { version: VERSION, unit, language, tables, identity, plan })
            .unwrap_or_default()
    }

    /// `None` if the text is damaged or of a later version.
    pub fn from_stored(text: &str) -> Option<Self> {
        let stored: Stored<Vec<String>> = serde_json::from_str(text).ok()?;
        let mut draft = Self::blank(Unit::from_name(&stored.unit)?, Language::from_tag(&stored.language)?);
        if !(1..=VERSION).contains(&stored.version) || stored.tables.len() != draft.tables.len() {
            return None;
        }
        for (table, rows) in draft.tables.iter_mut().zip(stored.tables) {
            *table = Rc::new(rows.into_iter().map(Rc::new).collect());
        }
        let of_then =
            Identity { may_have_earlier_plan: true, is_from_before_log: true, ..Identity::default() };
        (draft.identity, draft.plan) = (stored.identity.unwrap_or(of_then), stored.plan);
        // An empty cell was then no kerf at all, and its plan may be half cut.
        if stored.version < 3 && draft.cell(Spot::setting(Column::Kerf)).trim().is_empty() {
            draft.set(Spot::setting(Column::Kerf), "0".into());
        }
        Some(draft)
    }
}

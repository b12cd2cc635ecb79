//! The draft as it is kept between visits. Every later release must read each version.
//!
//! Version 2 added columns after the last of version 1, whose rows therefore read as they are. Version 3 added
//! the identity and the plan. Version 4 added the user's own columns, apart from the rows, which can thus still grow.

use std::rc::Rc;

use retalho_core::Unit;
use retalho_core::text::Language;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Column, Draft, Identity, KeptPlan, Spot, Table};

const VERSION: u32 = 4;

#[derive(Serialize, Deserialize)]
struct Stored<Row> {
    version: u32,
    unit: String,
    language: String,
    /// Parts, stock and settings.
    tables: Vec<Vec<Row>>,
    /// For each table.
    #[serde(default)]
    fields: Vec<Vec<StoredField>>,
    identity: Option<Identity>,
    plan: Option<Rc<KeptPlan>>,
}

/// A heading and its cells. A number stands for so many more of the cell before it.
type StoredField = (String, Vec<Value>);

impl Draft {
    /// JSON, with its version.
    pub fn to_stored(&self) -> String {
        let tables = Table::ALL.map(|table| self.fixed_cells(table)).into();
        let fields = Table::ALL.map(|table| self.stored_fields(table)).into();
        let (unit, language) = (self.unit.symbol().into(), self.language.tag().into());
        let (identity, plan) = (Some(self.identity), self.plan.clone());
        serde_json::to_string(&Stored { version: VERSION, unit, language, tables, fields, identity, plan })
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
        for (table, fields) in Table::ALL.into_iter().zip(stored.fields) {
            fields.into_iter().try_for_each(|field| draft.read_field(table, field))?;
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

    /// Each row without the user's own cells, and without the empty ones at its end.
    fn fixed_cells(&self, table: Table) -> Vec<&[String]> {
        let rows = self.tables[table as usize].iter().map(|row| {
            let last = row.iter().take(table.columns().len()).rposition(|cell| !cell.is_empty());
            &row[..last.map_or(0, |last| last + 1)]
        });
        rows.collect()
    }

    fn stored_fields(&self, table: Table) -> Vec<StoredField> {
        let field = |(index, heading): (usize, &String)| {
            let cell = |row| self.cell(Spot { table, row, column: Column::Field(index) });
            let cells: Vec<&str> = (0..self.row_count(table)).map(cell).collect();
            let mut runs = Vec::new();
            for run in cells.chunk_by(|one, other| one == other) {
                runs.push(run[0].into());
                runs.extend((run.len() > 1).then(|| Value::from(run.len() - 1)));
            }
            (heading.clone(), runs)
        };
        self.headings[table as usize].iter().enumerate().map(field).collect()
    }

    /// `None` if it is damaged, or longer than the table.
    fn read_field(&mut self, table: Table, (heading, runs): StoredField) -> Option<()> {
        let column = self.field_column(table, &heading);
        let (mut rows, mut cell) = (0..self.row_count(table), "");
        for run in &runs {
            let count = if run.is_string() { 1 } else { run.as_u64()? };
            cell = run.as_str().unwrap_or(cell);
            for _ in 0..count {
                self.set(Spot { table, row: rows.next()?, column }, cell.to_owned());
            }
        }
        Some(())
    }
}

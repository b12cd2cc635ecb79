//! The job as typed: cells of text, which keep a mistake in place until it is mended.

mod column;
mod fields;
mod materials;
mod mitres;
mod overrides;
mod paste;
mod reading;
mod renaming;
mod slips;
mod stored;
mod writing;

pub use column::{Column, Spot, Table};
pub use materials::NearNames;
pub use paste::Paste;
pub use slips::Slip;

use std::collections::BTreeMap;
use std::rc::Rc;

use retalho_core::text::Language;
use retalho_core::{Cut, Unit};
use retalho_shop::Id;
use serde::{Deserialize, Serialize};

/// In a cell of [`Column::MinRemnant`]: the material's shortest part.
pub const SHORTEST: &str = "shortest";
/// In a stock quantity or a cap: no limit.
pub const UNLIMITED: &str = "∞";
/// In a cell of [`Column::Remnant`] or [`Column::Compound`].
pub const TICKED: &str = "x";

/// In a new job's cell of [`Column::Goal`]: least today, until the shop has a rack.
const AWAITS_RACK: &str = "new";

/// Cells in the order of [`Table::columns`], and then the user's own. Those past the end are empty.
type Row = Rc<Vec<String>>;

/// Rows are shared between copies, so each step of undo costs little.
#[derive(Clone, PartialEq, Eq)]
pub struct Draft {
    pub unit: Unit,
    /// Whose decimal mark the cells use.
    pub language: Language,
    pub identity: Identity,
    pub plan: Option<Rc<KeptPlan>>,
    tables: [Rc<Vec<Row>>; 3],
    /// For each table, those of its [`Column::Field`]s.
    headings: [Rc<Vec<String>>; 3],
    /// Renamings that may be under way, by the new name's key. They are not stored.
    moved: Rc<BTreeMap<String, renaming::Moved>>,
}

/// Which of the shop's jobs a draft is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Identity {
    /// Drawn when the draft is first read, whether or not it is ever saved.
    pub job: Id,
    /// The saved revision that it was made from.
    pub revision: Option<Id>,
    /// The job and the revision that it was typed or imported over.
    pub former: Option<(Id, Option<Id>)>,
    /// The user has said that it is a revision of its job, however little of that is left.
    pub is_confirmed: bool,
    /// Its parts have all been removed or replaced since it was last read.
    pub is_list_replaced: bool,
    /// An earlier release may have held a plan for these very lengths.
    pub may_have_earlier_plan: bool,
    /// An earlier release stored it, so that plan is its own even if it is cut.
    pub is_from_before_log: bool,
}

/// A plan that took time or asking to find, and that a reload must not lose.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct KeptPlan {
    /// Comes of the problems that it answers. It is shown only while those are the ones in hand.
    pub problems: Id,
    /// For each material.
    pub cuts: Vec<Vec<Cut>>,
}

impl Draft {
    /// No parts and no stock, with a shop's usual kerf and shortest remnant.
    pub fn new(unit: Unit, language: Language) -> Self {
        let mut draft = Self::blank(unit, language);
        draft.set(Spot::setting(Column::Goal), AWAITS_RACK.into());
        draft.set(Spot::setting(Column::Kerf), unit.usual_kerf().bare(unit, language));
        draft.set(Spot::setting(Column::MinRemnant), unit.usual_min_remnant().bare(unit, language));
        draft
    }

    /// An empty job for the same saw. What belongs to the job or to its materials stays behind.
    pub fn afresh(&self) -> Self {
        use Column::*;
        let mut draft = Self::new(self.unit, self.language);
        // The other two goals are a choice for one job.
        let goal = (self.cell(Spot::setting(Goal)).parse() == Ok(retalho_core::Goal::Waste)).then_some(Goal);
        let saw = [Kerf, TrimStart, TrimEnd, MinRemnant, Cap, MaxPieces, PricePerCut, Bundle];
        for spot in saw.into_iter().chain(goal).map(Spot::setting) {
            draft.set(spot, self.cell(spot).to_owned());
        }
        draft
    }

    fn blank(unit: Unit, language: Language) -> Self {
        Self {
            unit,
            language,
            identity: Identity::default(),
            plan: None,
            tables: Default::default(),
            headings: Default::default(),
            moved: Rc::default(),
        }
    }

    /// The job's name, as typed.
    pub fn name(&self) -> &str {
        self.cell(Spot::NAME)
    }

    /// Whether it is a new job, whose goal nobody has chosen.
    pub fn awaits_rack(&self) -> bool {
        self.cell(Spot::setting(Column::Goal)) == AWAITS_RACK
    }

    /// Whether it has neither parts nor stock.
    pub fn is_empty(&self) -> bool {
        self.end(Table::Parts) + self.end(Table::Stock) == 0
    }

    /// Blank rows included.
    pub fn row_count(&self, table: Table) -> usize {
        self.tables[table as usize].len()
    }

    /// Empty for a cell that was never set.
    pub fn cell(&self, spot: Spot) -> &str {
        let row = self.tables[spot.table as usize].get(spot.row);
        row.zip(spot.position()).and_then(|(row, position)| row.get(position)).map_or("", String::as_str)
    }

    /// Whether a row has nothing but spaces.
    pub fn is_blank(&self, table: Table, row: usize) -> bool {
        let row = self.tables[table as usize].get(row);
        row.is_none_or(|cells| cells.iter().all(|cell| cell.trim().is_empty()))
    }

    /// The rows that count. The job's rows are these, in this order.
    pub fn filled_rows(&self, table: Table) -> impl Iterator<Item = usize> {
        (0..self.row_count(table)).filter(move |&row| !self.is_blank(table, row))
    }

    /// Whether any row has something in a column.
    pub fn uses(&self, table: Table, column: Column) -> bool {
        (0..self.row_count(table)).any(|row| !self.cell(Spot { table, row, column }).is_empty())
    }

    /// Writes a cell, and adds the rows that it needs.
    pub fn set(&mut self, spot: Spot, text: String) {
        let Some(position) = spot.position() else { return };
        if self.cell(spot) == text {
            return;
        }
        let rows = self.rows_mut(spot.table);
        if rows.len() <= spot.row {
            rows.resize(spot.row + 1, Row::default());
        }
        let cells = Rc::make_mut(&mut rows[spot.row]);
        if cells.len() <= position {
            cells.resize(position + 1, String::new());
        }
        cells[position] = text;
    }

    /// The rows under it move up.
    pub fn remove_row(&mut self, table: Table, row: usize) {
        if row < self.row_count(table) {
            self.rows_mut(table).remove(row);
        }
    }

    /// Removes every row, to make way for another list.
    pub fn clear(&mut self, table: Table) {
        self.identity.is_list_replaced |= table == Table::Parts;
        self.empty(table);
    }

    /// The row after the last one that is filled.
    pub fn end(&self, table: Table) -> usize {
        (0..self.row_count(table)).rfind(|&row| !self.is_blank(table, row)).map_or(0, |row| row + 1)
    }

    fn empty(&mut self, table: Table) {
        (self.tables[table as usize], self.headings[table as usize]) = Default::default();
    }

    fn rows_mut(&mut self, table: Table) -> &mut Vec<Row> {
        Rc::make_mut(&mut self.tables[table as usize])
    }
}

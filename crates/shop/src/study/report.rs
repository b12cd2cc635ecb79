//! What every study gives: a verdict, charts and tables. The page and the command line only lay them out.

use serde::{Deserialize, Serialize};

use super::Chart;
use super::book::JobPlan;
use retalho_core::text::{Argument, Message};
use retalho_core::{Cap, Claim, Settings};

/// A study's findings so far.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// The answer in a sentence or two. A study that was cut short has none.
    pub verdict: Vec<Message>,
    /// Their points are rows of the last table.
    pub charts: Vec<Chart>,
    /// In the order to show them.
    pub tables: Vec<Table>,
    /// What a reader needs to know to trust the figures.
    pub notes: Vec<Message>,
    /// Of an order book: each job's plan, in the way that is marked.
    pub plans: Vec<JobPlan>,
    /// The steps done, and the steps in all.
    pub progress: (usize, usize),
}

/// Figures under headings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// What it shows.
    pub caption: Message,
    /// One for each column.
    pub headings: Vec<Message>,
    /// Each has a cell for each heading.
    pub rows: Vec<Row>,
}

/// One plan, way or setting in a table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// The first names the row.
    pub cells: Vec<Argument>,
    /// The verdict speaks of this row.
    pub marked: bool,
    /// What the user may take from it.
    pub offer: Option<Offer>,
}

/// What taking a row means.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Offer {
    /// A claim for each material, made under this cap if one is given.
    Plan(Option<Cap>, Vec<Claim>),
    /// Settings for the job in the planner.
    Settings(Box<Settings>),
}

impl Report {
    /// Whether every step is done.
    pub fn is_finished(&self) -> bool {
        self.progress.0 == self.progress.1
    }

    /// Adds a note, unless it is there already.
    pub(super) fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}

impl Row {
    pub(super) fn plain(cells: Vec<Argument>) -> Self {
        Self { cells, ..Self::default() }
    }
}

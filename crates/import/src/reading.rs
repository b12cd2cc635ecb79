//! What was read from a list, how, what was left out, and what the user must still say.

use std::collections::BTreeSet;

use retalho_core::text::{DecimalMark, Message};
use retalho_core::{Fields, Job, Length, Price, Unit, material_key};
use serde::{Deserialize, Serialize};

use crate::options::{Choice, Doubt, Remembered, Role, Square, Target};

/// The outcome of an import. Where several files were read, what describes a table is the first table's.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The rows that could be read, under the likely answer to each question.
    pub job: Job,
    /// The input was no list, but this JSON, for the caller to read as a job.
    pub json: Option<String>,
    /// For a rack, one for each row of the job's stock.
    pub origins: Vec<Origin>,
    /// The names of a workbook's sheets.
    pub sheets: Vec<String>,
    /// Which of them was read.
    pub sheet: usize,
    /// Of the first table.
    pub columns: Vec<Column>,
    /// The first table's unit of bare numbers.
    pub list_unit: Unit,
    /// Known where a number shows it.
    pub decimal: Option<DecimalMark>,
    /// Known where the text is in a code page.
    pub encoding: Option<String>,
    /// Known where the list has angles.
    pub square: Option<Square>,
    /// There are hidden rows or sheets, taken in or not.
    pub has_hidden: bool,
    /// There are plates, taken in or not.
    pub has_plates: bool,
    /// There are bent bars, whose centre lines are not their stated lengths.
    pub has_bends: bool,
    /// To be put one at a time: an answer may settle or change those after it.
    pub questions: Vec<Question>,
    /// Faults first, then warnings and remarks.
    pub notes: Vec<Note>,
    /// How many notes there were of each severity, listed or not.
    pub counts: [usize; 3],
    /// The rows that have a fault.
    pub rejected: Vec<Rejected>,
    /// The list's layout, with all that the user has said of it, to keep for the next such list.
    pub layout: Remembered,
    /// Some of that was said of an earlier list.
    pub is_remembered: bool,
    /// A fault is of the whole list, and not of a row that the user could do without.
    pub(crate) is_unusable: bool,
    #[serde(skip)]
    pub(crate) progress: Progress,
}

/// What the reader must keep in mind while it goes through a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Progress {
    /// Its name, if it is one of several.
    pub file: Option<String>,
    /// The sheet that notes are now about, if it is not the chosen one.
    pub other_sheet: Option<String>,
    /// What a title such as `All lengths in inches` says.
    pub title_unit: Option<Unit>,

    /// The names in [`Options::columns`] that some table has.
    pub found_columns: BTreeSet<String>,
    /// How many rows were left out as hardware, or since they have no length.
    pub rows_without_length: usize,
    pub asked: Vec<Doubt>,
}

/// Where a remnant comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Origin {
    /// Its row in the list, from 1.
    pub row: u32,
    /// Where it lies.
    pub place: String,
    /// Its heat or batch number.
    pub batch: String,
}

/// A column, as a preview shows it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Column {
    /// Empty in a table with no header.
    pub heading: String,
    /// What names it in [`Options::columns`].
    pub address: String,
    /// What it was read as.
    pub role: Role,
    /// The cells of the first rows that are not left out.
    pub samples: Vec<String>,
}

/// Something that the user should know about a reading.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Note {
    /// How much it matters.
    pub severity: Severity,
    /// From 1, as the user's editor counts; 0 for the whole list.
    pub row: u32,
    /// The cause, with its file, sheet and row.
    pub message: Message,
    /// The key of the cause alone, which tells what control would settle it.
    pub topic: String,
    /// For a row that was left out, what names it in [`Options::rows`].
    pub take_back: Option<String>,
}

/// How much a note matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Severity {
    /// A row, a file or the whole list can't be read.
    Fault,
    /// A row was left out, or something was read in the only way that makes sense.
    Warning,
    /// A title or a total was left out.
    Remark,
}

/// Two or more plausible readings.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    /// With its file, sheet and row.
    pub text: Message,
    /// The likely one first.
    pub answers: Vec<Answer>,
}

/// One of them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answer {
    /// For its button.
    pub words: Message,
    /// What it says, for [`Options::with`].
    pub choice: Choice,
    /// What the list would then give. It is worked out for the first question alone.
    pub outcome: Option<Outcome>,
}

/// What a person can check of a reading: of its parts, or of its stock if it has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outcome {
    /// How many.
    pub materials: usize,
    /// A row of unlimited stock counts as one.
    pub pieces: u64,
    /// Of all the pieces together.
    pub length: Length,
    /// The job's.
    pub unit: Unit,
}

/// A row whose length or quantity can't be read, for the user to mend in the page's table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rejected {
    /// What it would have been.
    pub kind: Target,
    /// Length, quantity, label and material, as written.
    pub cells: [String; 4],
    /// If it could be read.
    pub length: Option<Length>,
    /// As far as they could be read.
    pub angles: [f64; 2],
    /// Whether it must never nest.
    pub compound: bool,
    /// If it could be read.
    pub price: Option<Price>,
    /// Its other columns.
    pub fields: Fields,
}

impl Answer {
    pub(crate) fn new(words: Message, choice: Choice) -> Self {
        Self { words, choice, outcome: None }
    }

    pub(crate) fn yes_or_no(yes: bool, choice: Choice) -> Self {
        Self::new(if yes { message!("answer-yes") } else { message!("answer-no") }, choice)
    }
}

impl Outcome {
    /// `3 materials, 38 pieces, 52.3 m`.
    pub fn words(self) -> Message {
        let long_unit = if self.unit.is_imperial() { Unit::Foot } else { Unit::Metre };
        message!(
            "import-outcome",
            materials = message!("import-materials", count = self.materials),
            pieces = message!("import-pieces", count = self.pieces),
            length = self.length.worked_out(long_unit),
        )
    }
}

impl Reading {
    /// How many notes there were, listed or not.
    pub fn count(&self, severity: Severity) -> usize {
        self.counts[severity as usize]
    }

    /// There is nothing to ask, and nothing to tell.
    pub fn is_clean(&self) -> bool {
        self.notes.is_empty() && self.questions.is_empty()
    }

    /// Whether the rows that were read are of use, if the user does without the others.
    pub fn is_usable(&self) -> bool {
        self.questions.is_empty() && !self.is_unusable
    }

    /// Of all the parts.
    pub fn pieces(&self) -> u64 {
        self.job.parts.iter().map(|part| u64::from(part.quantity)).sum()
    }

    /// The material, length and count of each part, or of each row of stock if there are no parts.
    pub fn rows(&self) -> impl Iterator<Item = (&str, Length, u32)> {
        let parts = self.job.parts.iter().map(|part| (part.material.as_str(), part.length, part.quantity));
        let stock = self.job.stock.iter().filter(|_| self.job.parts.is_empty());
        parts.chain(stock.map(|stock| (stock.material.as_str(), stock.length, stock.quantity.unwrap_or(1))))
    }

    /// The sums of [`Self::rows`].
    pub fn outcome(&self) -> Outcome {
        let names: BTreeSet<&str> = self.rows().map(|(material, ..)| material).collect();
        let lengths = self.rows().map(|(_, length, count)| length.0.saturating_mul(count.into()));
        Outcome {
            materials: names.into_iter().map(material_key).collect::<BTreeSet<_>>().len(),
            pieces: self.rows().map(|(.., count)| u64::from(count)).sum(),
            length: Length(lengths.fold(0, i64::saturating_add)),
            unit: self.job.unit,
        }
    }
}

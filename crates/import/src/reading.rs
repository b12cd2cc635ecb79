//! What was read from a list, how, what was left out, and what the user must still say.

use std::collections::BTreeSet;

use retalho_core::text::{Argument, DecimalMark, Message};
use retalho_core::{Fields, Job, Length, Price, Unit, material_key};
use serde::{Deserialize, Serialize};

use crate::cells::has_digit;
use crate::options::{Choice, Doubt, Options, Remembered, Role, Square, Target};
use crate::sheet::Row;

/// Notes of one kind past this many are only counted, and questions wait until earlier ones are answered.
pub(crate) const MOST_LISTED: usize = 100;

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
    asked: Vec<Doubt>,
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

    /// Parts, stock and faults.
    pub(crate) fn rows_met(&self) -> usize {
        self.job.parts.len() + self.job.stock.len() + self.count(Severity::Fault)
    }

    /// Whether there are more rows than a job may have.
    pub(crate) fn check_size(&self) -> Result<(), Message> {
        let most = self.job.parts.len().max(self.job.stock.len()).max(self.rejected.len());
        if most > retalho_core::limits::ROWS { Err(message!("rows-past-limit")) } else { Ok(()) }
    }

    /// Says so if nothing was found.
    pub(crate) fn expect_rows(&mut self, target: Target) {
        self.progress.other_sheet = None;
        if self.rows_met() == 0 {
            self.fail(if target == Target::Parts {
                message!("import-no-parts")
            } else {
                message!("import-no-stock")
            });
        }
    }

    pub(crate) fn fault(&mut self, row: u32, cause: Message) {
        self.note(Severity::Fault, row, cause, None);
    }

    /// A fault of the whole list.
    pub(crate) fn fail(&mut self, cause: Message) {
        self.is_unusable = true;
        self.fault(0, cause);
    }

    pub(crate) fn warn(&mut self, row: u32, cause: Message) {
        self.note(Severity::Warning, row, cause, None);
    }

    pub(crate) fn remark(&mut self, row: u32, cause: Message) {
        self.note(Severity::Remark, row, cause, None);
    }

    /// Counts a note, and lists it if there is room. Notes on a whole list have room of their own.
    pub(crate) fn add(&mut self, note: Note) {
        self.counts[note.severity as usize] += 1;
        let group = |note: &Note| (note.severity, note.row == 0);
        if self.notes.iter().filter(|listed| group(listed) == group(&note)).count() < MOST_LISTED {
            self.notes.push(note);
        }
    }

    /// A name within the file and the sheet that are being read, as the options have it: `rails.csv:12`.
    pub(crate) fn address(&self, name: impl ToString) -> String {
        let Progress { file, other_sheet, .. } = &self.progress;
        file.iter().chain(other_sheet).fold(String::new(), |all, place| all + place + ":") + &name.to_string()
    }

    /// Whether the user has said that a row is a part, or that it is none.
    pub(crate) fn verdict(&self, options: &Options, row: u32) -> Option<bool> {
        let address = (!options.rows.is_empty()).then(|| self.address(row))?;
        options.rows.iter().rfind(|(known, _)| *known == address).map(|&(_, is_part)| is_part)
    }

    /// Leaves a row out, with a note, unless the user has taken it back. Says whether it did.
    pub(crate) fn leaves_out(
        &mut self,
        options: &Options,
        severity: Severity,
        row: u32,
        cause: Message,
    ) -> bool {
        let is_left_out = self.verdict(options, row) != Some(true);
        if is_left_out {
            self.note(severity, row, cause, Some(self.address(row)));
        }
        is_left_out
    }

    /// Leaves a title out, as [`Self::leaves_out`] does. One with no figure in it can't be a part.
    pub(crate) fn leaves_title_out(&mut self, options: &Options, title: &Row) -> bool {
        let cause = message!("import-title", text = title.excerpt());
        if title.filled().any(has_digit) {
            return self.leaves_out(options, Severity::Remark, title.number, cause);
        }
        self.remark(title.number, cause);
        true
    }

    /// Whether a row that may or may not be a part is one. The user is asked, unless they have said.
    pub(crate) fn is_part(
        &mut self,
        options: &Options,
        row: u32,
        question: Message,
        is_likely: bool,
    ) -> bool {
        let verdict = self.verdict(options, row);
        if verdict.is_none() {
            let answer = |is_part| {
                let words = if is_part { message!("answer-keep") } else { message!("answer-leave-out") };
                Answer::new(words, Choice::Row(self.address(row), is_part))
            };
            self.ask(options, row, question, [is_likely, !is_likely].map(answer).into());
        } else if verdict == Some(false) {
            self.leaves_out(options, Severity::Remark, row, message!("import-left-out-by-you"));
        }
        verdict.unwrap_or(is_likely)
    }

    /// Yes or no, for the whole list. The user is asked, once, unless they have said.
    pub(crate) fn decide(
        &mut self,
        options: &Options,
        doubt: Doubt,
        row: u32,
        question: Message,
        is_likely: bool,
    ) -> bool {
        let decision = options.decision(doubt);
        if decision.is_none() && !self.progress.asked.contains(&doubt) {
            self.progress.asked.push(doubt);
            let answer = |yes| {
                let words = if yes { message!("answer-yes") } else { message!("answer-no") };
                Answer::new(words, Choice::Decision(doubt, yes))
            };
            self.ask(options, row, question, [is_likely, !is_likely].map(answer).into());
        }
        decision.unwrap_or(is_likely)
    }

    /// `answers` has the likely one first, and the reading must go on by that one.
    pub(crate) fn ask(&mut self, options: &Options, row: u32, question: Message, answers: Vec<Answer>) {
        if options.accept {
            self.warn(
                row,
                message!("import-accepted", question = question, answer = answers[0].words.clone()),
            );
        } else if self.questions.len() < MOST_LISTED {
            self.questions.push(Question { text: self.locate(row, question), answers });
        }
    }

    fn note(&mut self, severity: Severity, row: u32, cause: Message, take_back: Option<String>) {
        let topic = cause.key().to_owned();
        self.add(Note { severity, row, message: self.locate(row, cause), topic, take_back });
    }

    /// A cause, with its file, sheet and row.
    pub(crate) fn locate(&self, row: u32, cause: Message) -> Message {
        let mut message = if row == 0 { cause } else { message!("import-in-row", row = row, cause = cause) };
        if let Some(sheet) = &self.progress.other_sheet {
            message = message!("import-in-sheet", sheet = Argument::excerpt(sheet), cause = message);
        }
        match self.progress.file.as_deref().and_then(|path| path.rsplit(['/', '\\']).next()) {
            Some(file) => message!("import-in-file", file = Argument::excerpt(file), cause = message),
            None => message,
        }
    }
}

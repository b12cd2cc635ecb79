//! How the reader tells and asks the user: each note and question gets its file, sheet and row.

use retalho_core::text::{Argument, Message};

use crate::cells::has_digit;
use crate::options::{Choice, Doubt, Options, Target};
use crate::reading::{Answer, Note, Progress, Question, Reading, Severity};
use crate::sheet::Row;

/// Notes of one kind past this many are only counted, and questions wait until earlier ones are answered.
pub const MOST_LISTED: usize = 100;

impl Reading {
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
            let answer = |yes| Answer::yes_or_no(yes, Choice::Decision(doubt, yes));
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

//! Reads lists, and tells their notes, each with the flag that settles it.

use std::path::{Path, PathBuf};

use retalho_core::message;
use retalho_core::text::Message;
use retalho_files::json::read_job;
use retalho_import::{self as import, Answer, Choice, Note, Options, Question, Reading, Severity, Target};

use super::list_flags::flag;
use crate::console::Console;
use crate::disk;

/// Of each severity.
const MOST_NOTES: usize = 20;

/// How to treat a reading's notes.
#[derive(Clone, Copy)]
pub struct Teller<'a> {
    pub console: Console,
    /// Named in every note.
    pub file: Option<&'a Path>,
    /// A fault of a row is only a warning.
    pub skips_bad_rows: bool,
}

impl Teller<'_> {
    /// Reads the files as one job. It fails on the first question, or on a fault after telling all the others.
    pub fn read(self, paths: &[PathBuf], options: &Options) -> Result<Reading, Message> {
        let files = disk::read_files(paths)?;
        let mut reading = guarded(self.console, || import::read_files(&files, options))
            .map_err(|cause| self.locate(cause))?;
        if let Some(json) = &reading.json {
            reading.job = read_job(json).map_err(|fault| self.locate(fault.into()))?;
        }
        if let Some(question) = reading.questions.first() {
            // The notes are those of one answer, and may not hold for another.
            return Err(self.ask(question, options.target));
        }
        let told = |severity| {
            let notes = reading.notes.iter().filter(|note| note.severity == severity);
            self.some_of(reading.count(severity), notes.map(with_flag))
        };
        told(Severity::Remark).iter().for_each(|remark| self.console.remark(remark));
        told(Severity::Warning).iter().for_each(|warning| self.console.warn(warning));

        let mut faults = told(Severity::Fault);
        let could_go_on =
            reading.is_usable() && !(reading.job.parts.is_empty() && reading.job.stock.is_empty());
        if could_go_on && self.skips_bad_rows {
            faults.drain(..).for_each(|fault| self.console.warn(&fault));
        } else if could_go_on && let Some(last) = faults.pop() {
            faults.push(message!("cli-bad-rows", text = last));
        }
        let Some(last) = faults.pop() else { return Ok(reading) };
        faults.iter().for_each(|fault| self.console.error(fault));
        Err(last)
    }

    /// Tells a question, and a line for each answer: its flag, its words and what it would give. Returns what to do.
    fn ask(self, question: &Question, target: Target) -> Message {
        self.console.error(&self.locate(question.text.clone()));
        for Answer { words, choice, outcome } in &question.answers {
            let outcome = outcome.map_or(message!("import-no-parts"), |outcome| outcome.words());
            self.console.note(&message!(
                "cli-answer",
                flag = flag(choice),
                answer = words.clone(),
                outcome = outcome
            ));
        }
        match (self.file, target) {
            (None, _) => message!("cli-question"),
            (_, Target::Rack) => message!("cli-question-aside", kind = "rack"),
            _ => message!("cli-question-aside", kind = "stock"),
        }
    }

    /// The first of `count` notes, and how many more there are.
    pub fn some_of(self, count: usize, notes: impl IntoIterator<Item = Message>) -> Vec<Message> {
        let more = (count > MOST_NOTES).then(|| message!("import-more-notes", count = count - MOST_NOTES));
        notes.into_iter().take(MOST_NOTES).chain(more).map(|note| self.locate(note)).collect()
    }

    /// The cause, with the file's name if it needs one.
    pub fn locate(self, cause: Message) -> Message {
        match self.file {
            Some(file) => message!("cli-in-file", file = file.display().to_string(), cause = cause),
            None => cause,
        }
    }
}

fn with_flag(note: &Note) -> Message {
    let flag = match (note.topic.as_str(), &note.take_back) {
        ("import-no-length-column" | "import-column-guessed" | "import-length-outranks", _) => {
            "--column".into()
        }
        ("import-mark-assumed", _) => "--decimal".into(),
        ("import-encoding-guessed" | "import-stray-bytes", _) => "--encoding".into(),
        ("import-hidden-rows" | "import-hidden-sheets", _) => "--hidden".into(),
        ("import-other-sheets", _) => "--sheet".into(),
        ("import-plate", _) => "--plates".into(),
        ("import-centre-lines", _) => "--stated-lengths".into(),
        ("import-unit-guessed", _) => "--list-unit".into(),
        (_, Some(row)) if note.severity == Severity::Warning => flag(&Choice::Row(row.clone(), true)),
        _ => return note.message.clone(),
    };
    message!("cli-with-flag", text = note.message.clone(), flag = flag)
}

/// A workbook is read by a library, and a release build can't unwind if that should panic on a damaged one.
fn guarded(console: Console, read: impl FnOnce() -> Result<Reading, Message>) -> Result<Reading, Message> {
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |_| {
        console.error(&message!("import-damaged"));
        std::process::exit(1);
    }));
    let reading = read();
    std::panic::set_hook(usual);
    reading
}

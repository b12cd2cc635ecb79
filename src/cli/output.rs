//! Where a plan goes, and in what form.

use std::hash::{BuildHasher, RandomState};
use std::io::IsTerminal;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;
use std::time::UNIX_EPOCH;

use retalho_core::message;
use retalho_core::text::Message;
use retalho_core::{Job, Plan, Problem, Status};
use retalho_files::draw::{Measuring, Summary};
use retalho_files::export::{Format, LabelPaper, Marks, Report};
use retalho_shop::advice;
use retalho_solver::deadline;
use retalho_store::link::write_link_without_shop;

use super::console::Console;
use super::input::{Input, choice};

const UNCUT_PIECES: u8 = 3;
const TIME_FOR_ADVICE: Duration = Duration::from_millis(500);
const FORMATS: [(&str, Format); 7] = [
    ("text", Format::Text),
    ("json", Format::Json),
    ("csv", Format::Csv),
    ("xlsx", Format::Xlsx),
    ("svg", Format::Svg),
    ("html", Format::Html),
    ("pdf", Format::Pdf),
];

#[derive(clap::Args)]
pub struct Output {
    /// What to write; pdf and html are the sheet to print [default: by the output's extension, or text]
    #[arg(long, short, value_parser = choice(FORMATS))]
    format: Option<Format>,
    /// Write labels to print instead, for this paper: as PDF if the format is pdf, or else as HTML
    #[arg(long, value_name = "PAPER",
        value_parser = choice(LabelPaper::ALL.map(|paper| (paper.name(), paper))))]
    labels: Option<LabelPaper>,
    /// Leave this many labels blank at the start of the first sheet
    #[arg(long, value_name = "COUNT", requires = "labels")]
    labels_used: Option<u32>,
    /// How the sheet says where to cut: each piece by its own length and angles, or by marks from the bar's end
    #[arg(long, value_name = "WAY", default_value = "pieces",
        value_parser = choice([("pieces", Measuring::Pieces), ("marks", Measuring::Marks)]))]
    measure: Measuring,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Where the Retalho page is hosted: the sheet then has a QR code that opens the plan there
    #[arg(long, value_name = "URL")]
    site: Option<String>,
}

impl Output {
    /// Finds what would fail, before any time is spent on a search.
    pub fn check(&self, input: &Input, files: &[PathBuf]) -> Result<(), Message> {
        if self.labels.is_some() && !matches!(self.format, None | Some(Format::Html | Format::Pdf)) {
            let usage = "--labels can be used only with --format pdf or --format html\n";
            clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, usage).exit();
        }
        if self.output.is_none() && std::io::stdout().is_terminal() {
            match self.format() {
                Format::Xlsx => return Err(message!("cli-workbook-to-terminal")),
                Format::Pdf | Format::PdfLabels { .. } => return Err(message!("pdf-to-terminal")),
                _ => {}
            }
        }
        input.protect(files, self.output.as_deref())
    }

    pub fn write(
        self,
        job: &Job,
        problems: &[Problem],
        plan: &Plan,
        console: Console,
    ) -> Result<ExitCode, Message> {
        let format = self.format();
        plan.materials.iter().flat_map(|plan| &plan.warnings).for_each(|warning| console.warn(warning));
        // Each sheet is a job of its own, so that two orders of one list are never taken for one.
        let (seed, now) =
            (RandomState::new().hash_one(()), UNIX_EPOCH.elapsed().unwrap_or_default().as_millis());
        let link =
            self.site.as_ref().map(|_| write_link_without_shop(job, plan, seed, now as i64)).transpose()?;
        let marks = Marks { site: self.site, link, measuring: self.measure, ..Marks::default() };
        let report = Report { job, problems, plan, language: console.language, marks };
        let written = report.write(format)?;
        console.write(self.output.as_deref(), &written.bytes)?;
        written.warnings.iter().for_each(|warning| console.warn(warning));
        // The text says so itself.
        if format != Format::Text || self.output.is_some() {
            Summary::new(job, problems, plan).uncut.iter().for_each(|uncut| console.warn(uncut));
        }
        // A program that reads the plan has no use for what would better a complete one.
        let is_for_people = !matches!(format, Format::Json | Format::Csv);
        if !plan.is_complete() || is_for_people && plan.status() == Status::Optimal {
            let advice = advice::sentences(problems, plan, &deadline(TIME_FOR_ADVICE));
            advise(&advice, format == Format::Text && self.output.is_none(), console)?;
        }
        Ok(if plan.is_complete() { ExitCode::SUCCESS } else { ExitCode::from(UNCUT_PIECES) })
    }

    fn format(&self) -> Format {
        let extension = self.output.as_ref().and_then(|path| path.extension()).unwrap_or_default();
        let by_name =
            FORMATS.into_iter().find(|(_, format)| extension.eq_ignore_ascii_case(format.extension()));
        let format = self.format.or(by_name.map(|(_, format)| format)).unwrap_or(Format::Text);
        let used = self.labels_used.unwrap_or(0);
        match self.labels {
            Some(paper) if format == Format::Pdf => Format::PdfLabels { paper, used },
            Some(paper) => Format::Labels { paper, used },
            None => format,
        }
    }
}

/// Writes advice after a plan's text on standard output, or else as notes.
fn advise(advice: &[Message], after_text: bool, console: Console) -> Result<(), Message> {
    if !after_text || advice.is_empty() {
        advice.iter().for_each(|sentence| console.remark(sentence));
        return Ok(());
    }
    let line = |sentence: &Message| sentence.text(console.language).replace(char::is_control, " ") + "\n";
    console.write(None, format!("\n{}", advice.iter().map(line).collect::<String>()).as_bytes())
}

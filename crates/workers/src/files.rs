//! Reading lists and writing plans.

use retalho_core::text::{Language, Message};
use retalho_core::{Claim, Job, Length, Unit, check_plan};
use retalho_files::export::{Format, Marks, Report, Written};
use retalho_files::json::read_job;
use retalho_import::{self as import, File, Options, Reading};
use serde::{Deserialize, Serialize};

use crate::{Program, Task};

/// Reads cut lists as one job.
#[derive(Serialize, Deserialize)]
pub struct ReadList {
    /// The files, or the pasted text.
    pub files: Vec<File<'static>>,
    /// What the user has said of them.
    pub options: Options,
}

impl Task for ReadList {
    const NAME: &'static str = "read";
    const PROGRAM: Program = Program::Files;
    type Answer = Reading;

    fn run(self, _: &dyn Fn(Reading)) -> Result<Reading, Message> {
        let mut reading = import::read_files(&self.files, &self.options)?;
        if let Some(json) = &mut reading.json {
            reading.job = read_job(&std::mem::take(json))?;
        }
        Ok(reading)
    }
}

/// Checks a plan, and writes it as a file.
#[derive(Clone, Serialize, Deserialize)]
pub struct WritePlan {
    /// With the rack's remnants in its stock.
    pub job: Job,
    /// One for each material.
    pub claims: Vec<Claim>,
    /// The kind of file.
    pub format: Format,
    /// Gives the markup alone, for the page to print.
    pub to_print: bool,
    /// Of its words and decimal marks.
    pub language: Language,
    /// What the rack and the site add to a sheet or a label.
    pub marks: Marks,
    /// The site's font for Chinese, Japanese and Korean, once an answer has said that a PDF lacks it.
    pub cjk_font: Option<Vec<u8>>,
}

impl Task for WritePlan {
    const NAME: &'static str = "write";
    const PROGRAM: Program = Program::Files;
    type Answer = Written;

    fn run(self, _: &dyn Fn(Written)) -> Result<Written, Message> {
        let Self { job, claims, format, to_print, language, marks, cjk_font } = self;
        let problems = job.problems()?;
        let plan = check_plan(&problems, claims)?;
        let report = Report { job: &job, problems: &problems, plan: &plan, language, marks };
        if to_print {
            return Ok(report.paper(format)?.into_bytes().into());
        }
        report.write_with_font(format, cjk_font.map(Into::into))
    }
}

/// Finds the depths that sections' names suggest. It takes the words of every language, which the page lacks.
#[derive(Serialize, Deserialize)]
pub struct SuggestDepths {
    /// The materials' names.
    pub materials: Vec<String>,
    /// The job's unit.
    pub unit: Unit,
}

impl Task for SuggestDepths {
    const NAME: &'static str = "depths";
    const PROGRAM: Program = Program::Files;
    /// The names that suggest one, each with it.
    type Answer = Vec<(String, Length)>;

    fn run(self, _: &dyn Fn(Self::Answer)) -> Result<Self::Answer, Message> {
        let depth = |name: String| import::suggested_depth(&name, self.unit).map(|depth| (name, depth));
        Ok(self.materials.into_iter().filter_map(depth).collect())
    }
}

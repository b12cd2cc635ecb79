//! `retalho import`.

use std::path::PathBuf;
use std::process::ExitCode;

use retalho_core::text::Message;
use retalho_files::export::write_list;
use retalho_files::json::write_job;
use retalho_import::Target;

use super::console::Console;
use super::input::{Input, choice};

pub const EXAMPLES: &str = "\
Examples:
  retalho import parts.xlsx --stock 6000 --kerf 3 > job.json
  retalho import parts.csv --decimal comma --column B=length --column Anz=quantity
  retalho import nc-files/ rails.csv --plates
  retalho import offcuts.csv --as rack";

#[derive(clap::Args)]
pub struct Import {
    /// Cut lists (CSV, text, xlsx, xls, ods, DSTV, KISS, BVBS; also in a folder or a zip), a job in JSON, or -
    /// for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A job in JSON, or the list alone as plain CSV
    #[arg(long, short, default_value = "json", value_parser = ["json", "csv"])]
    format: String,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// What the rows are
    #[arg(long = "as", default_value = "parts", value_name = "KIND",
        value_parser = choice([("parts", Target::Parts), ("stock", Target::Stock), ("rack", Target::Rack)]))]
    target: Target,
    #[command(flatten)]
    input: Input,
}

impl Import {
    pub fn run(self, console: Console) -> Result<ExitCode, Message> {
        self.input.protect(&self.files, self.output.as_deref())?;
        let (job, _) = self.input.read_as(&self.files, self.target, console)?;
        let text =
            if self.format == "csv" { write_list(&job, console.language) } else { write_job(&job) + "\n" };
        console.write(self.output.as_deref(), text.as_bytes())?;
        Ok(ExitCode::SUCCESS)
    }
}

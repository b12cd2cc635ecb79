//! `retalho solve`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use retalho::formats::json::write_plan;
use retalho::solve::Method;
use retalho::text::Message;

use super::console::Console;
use super::input::Input;
use super::search::{solve_all, time_limit};

const UNCUT_PIECES: u8 = 3;

#[derive(clap::Args)]
pub struct Solve {
    /// A job in JSON, a cut list (CSV, text, xlsx, xls, ods), or - for standard input
    file: PathBuf,
    #[arg(long, value_parser = ["json"])]
    format: Option<String>,
    /// Stop searching after this long, and give the best plan so far
    #[arg(long, short, value_name = "SECONDS", default_value = "10", value_parser = time_limit)]
    time_limit: Duration,
    /// How to search
    #[arg(long, default_value = "exact", value_parser = method())]
    method: Method,
    #[command(flatten)]
    input: Input,
}

pub fn method() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name()))
        .try_map(|name| Method::from_name(&name).ok_or("no such method"))
}

impl Solve {
    pub fn run(self, console: Console) -> Result<ExitCode, Message> {
        let job = self.input.read(&self.file, console)?;
        let problems = job.problems()?;
        let plan = solve_all(&problems, self.method, self.time_limit, console.language)?;
        plan.materials.iter().flat_map(|plan| &plan.warnings).for_each(|warning| console.warn(warning));
        console.write(None, (write_plan(&problems, &plan) + "\n").as_bytes())?;
        Ok(if plan.is_complete() { ExitCode::SUCCESS } else { ExitCode::from(UNCUT_PIECES) })
    }
}

//! The command line's arguments, and what each command does.

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use retalho::formats::json::{read_job, write_plan};
use retalho::model::Plan;
use retalho::solve::{Control, Method, deadline, solve};

#[derive(Parser)]
enum Command {
    Solve {
        file: PathBuf,
        #[arg(long, value_parser = ["json"])]
        format: Option<String>,
        #[arg(long, default_value_t = 10.0)]
        time_limit: f64,
        #[arg(long, default_value = "exact")]
        method: String,
    },
}

pub fn main() -> ExitCode {
    run(Command::parse()).unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

fn run(Command::Solve { file, time_limit, method, .. }: Command) -> Result<ExitCode, Box<dyn Error>> {
    let stop = deadline(Duration::try_from_secs_f64(time_limit)?);
    let solver = Method::from_name(&method).ok_or("unknown method")?.solver();
    let problems = read_job(&std::fs::read_to_string(file)?)?.problems()?;
    let materials = problems.iter().map(|problem| solve(problem, solver, Control::until(&stop)));
    let plan = Plan { materials: materials.collect::<Result<_, _>>()? };
    println!("{}", write_plan(&problems, &plan));
    Ok(ExitCode::from(if plan.is_complete() { 0 } else { 3 }))
}

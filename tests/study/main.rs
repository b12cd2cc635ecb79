//! The paper's methods and the studies, against brute force and known figures.

mod ahead;
mod book;
mod choices;
mod commands;
mod every_plan;
mod methods;

use std::time::Duration;

use retalho_core::text::Language;
use retalho_core::{Job, Problem};
use retalho_files::json::read_job;
use retalho_shop::study::{Report, Runner};

/// With time enough that every solve here ends by itself.
const PATIENT: Runner<'static> =
    Runner { limit: Duration::from_secs(3600), stop: &|| false, listener: &|_| {} };

/// A job in millimetres, from its other keys. It has no kerf unless it names one.
fn job(keys: &str) -> Job {
    retalho_testing::without_usual_kerf(
        read_job(&format!(r#"{{"version": 1, "unit": "mm", {keys}}}"#)).unwrap(),
    )
}

/// Generated orders of the paper's sizes, with the optimum that CP-SAT proved.
fn paper_cases() -> Vec<(Job, f64)> {
    let case = |line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        (read_job(&case["job"].to_string()).unwrap(), case["best"][2].as_f64().unwrap())
    };
    include_str!("../data/paper-orders.jsonl").lines().map(case).collect()
}

fn column(report: &Report, table: usize, column: usize) -> Vec<String> {
    report.tables[table].rows.iter().map(|row| row.cells[column].text(Language::English)).collect()
}

fn verdict(report: &Report) -> String {
    report.verdict.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

fn tiny_jobs(count: u64) -> Vec<Job> {
    (0..count).map(|seed| retalho_testing::tiny_job(seed, 5)).collect()
}

fn tiny_problems(count: u64) -> Vec<Problem> {
    tiny_jobs(count).iter().flat_map(|job| job.problems().unwrap()).collect()
}

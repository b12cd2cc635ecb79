//! JSON, drawings and exports.

mod exports;
mod fields;
mod json;
mod pdf;
mod polygons;
mod saw_words;
#[cfg(feature = "schema")]
mod schemas;
mod tape;

use std::cell::Cell;

use retalho_core::{Job, Plan, Problem};
use retalho_files::json::read_job;
use retalho_solver::{Control, exact, solve};

/// The search is held to a count of its steps, and not to a time.
fn planned(json: &str) -> (Job, Vec<Problem>, Plan) {
    let job = read_job(json).unwrap();
    let problems = job.problems().unwrap();
    let asked = Cell::new(0);
    let stop = || asked.replace(asked.get() + 1) > 2_000;
    let plan = |problem| solve(problem, exact::solve, Control::until(&stop)).unwrap();
    let plan = Plan { materials: problems.iter().map(plan).collect() };
    (job, problems, plan)
}

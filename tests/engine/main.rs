//! The model, the checker, the JSON formats and the default method.

mod checker;
mod json;
mod many_lengths;
mod mitres;
mod patterns;
mod plans;
mod properties;
mod value;

use std::cell::Cell;

use retalho_core::{MaterialPlan, Problem};
use retalho_files::json::read_job;
use retalho_solver::{Control, Method, solve};

/// The one material of a job in millimetres, given as the inside of its JSON. It has no kerf unless it names one.
fn problem(body: &str) -> Problem {
    let job = read_job(&format!(r#"{{"version": 1, "unit": "mm", {body}}}"#)).unwrap();
    retalho_testing::without_usual_kerf(job).problems().unwrap().remove(0)
}

/// A stop condition that counts questions and not time.
fn after(questions: u32) -> impl Fn() -> bool {
    let asked = Cell::new(0);
    move || asked.replace(asked.get() + 1) >= questions
}

fn exact(problem: &Problem) -> MaterialPlan {
    solve(problem, Method::Exact.solver(), Control::until(&after(40_000))).unwrap()
}

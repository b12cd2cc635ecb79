//! Seeded tiny jobs, and their optimum by trying everything.

pub mod books;
mod brute_force;
mod jobs;

use retalho_core::{MaterialPlan, Problem};
use retalho_solver::{Control, ffd, solve};

pub use brute_force::{brute_force, brute_force_with_patterns};
pub use jobs::{tiny_job, with_mitres, with_worth, without_usual_kerf};

/// The plan of first-fit decreasing alone: quick, and often poor.
pub fn longest_first(problem: &Problem) -> MaterialPlan {
    solve(problem, ffd::solve, Control::until(&|| false)).unwrap()
}

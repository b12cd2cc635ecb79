//! Retalho's exact engine and the published methods, behind one function: [`solve`].
//!
//! Each module uses only those above it. docs/engine.md explains the mathematics.
//!
//! | module | holds |
//! |---|---|
//! | `params`, [`effort`], [`random`], `kernel` | tuning, budgets counted in work, seeded choices, inner loops |
//! | [`lp`], [`knapsack`] | the simplex, and the bounded knapsack |
//! | `model` | a problem and a plan as the solvers see them |
//! | `heuristics` | first plans, and the baselines |
//! | `reporter`, `incumbent` | the best plan so far, and who hears of it |
//! | `columns` | column generation: the master, pricing, and the safe bound |
//! | `search` | branch and price, diving, and the ranking's levels in turn |
//! | `improve` | neighbourhood search, and the preferences among equal plans |
//! | [`exact`], [`published`] | the engine's driver; Models 1 and 2, and RAG R2 |

#![warn(missing_docs)]

#[macro_use]
extern crate retalho_core;

mod columns;
pub mod effort;
pub mod exact;
mod heuristics;
mod improve;
mod incumbent;
mod kernel;
pub mod knapsack;
pub mod lp;
mod method;
mod model;
mod params;
pub mod published;
pub mod random;
mod reporter;
mod search;
mod statistics;

pub use improve::front::with_fewer_patterns;
pub use improve::patterns::{Keeping, fewest_patterns};
pub use incumbent::{Control, Search};
pub use method::{Method, method_title};
pub use published::ffd;
pub use statistics::Statistics;

use std::time::Duration;

use retalho_core::sorting;
use retalho_core::text::Message;
use retalho_core::{MaterialPlan, Problem};
use web_time::Instant;

use model::Instance;
use reporter::{Findings, Reporter};

/// A method: it improves on the search's first plan, which is FFD's, until it is done or told to stop.
pub type Solver = fn(&mut Search<'_>);

/// Solves one material. Every plan, streamed or final, has passed the checker; an error is its refusal.
///
/// A binary that names a solver here, and not [`Method::solver`], links that solver alone.
pub fn solve(problem: &Problem, solver: Solver, control: Control<'_>) -> Result<MaterialPlan, Message> {
    solve_with_statistics(problem, solver, control).0
}

/// [`solve`], with what it did.
pub fn solve_with_statistics(
    problem: &Problem,
    solver: Solver,
    control: Control<'_>,
) -> (Result<MaterialPlan, Message>, Statistics) {
    let instance = Instance::new(problem);
    let Control { stop, mut listener, pause, start } = control;
    let is_heard = listener.is_some();
    let tell = &mut |findings: Findings| {
        // A plan that fails the checker is not shown; if it is still the best at the end, the solve fails.
        if let (Some(listener), Ok(plan)) = (&mut listener, findings.plan(problem, &instance)) {
            listener(&plan);
        }
    };
    let reporter = Reporter::new(tell, pause);
    let report: &dyn Fn(&Findings) = &|findings| reporter.report(findings);
    let stop = || {
        reporter.catch_up();
        stop()
    };
    let mut search = Search::new(problem, &instance, &stop, is_heard.then_some(report), start);
    solver(&mut search);
    let statistics = search.statistics;
    (search.plan(), statistics)
}

/// What a careful operator would reach with no software: the baseline that savings are told against. It is
/// the better of first-fit and best-fit decreasing, with the same stock and rack.
pub fn careful_operator(problem: &Problem) -> Result<MaterialPlan, Message> {
    let by_hand: Solver = |search| _ = search.offer(heuristics::best_fit::best_fit(search.instance));
    solve(problem, by_hand, Control::until(&|| false))
}

/// A stop condition that holds once `limit` has passed from now.
pub fn deadline(limit: Duration) -> impl Fn() -> bool + Copy + Send + Sync {
    let start = Instant::now();
    move || start.elapsed() >= limit
}

/// One material's part of the time left, when `waiting` materials, itself included, have yet to start and
/// `lanes` are solved at once. A material that is soon proven so leaves its time to the rest.
pub fn share(left: Duration, waiting: usize, lanes: usize) -> Duration {
    left / waiting.div_ceil(lanes) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn time_is_shared_by_the_rounds_still_to_run() {
        let seconds = |waiting, lanes| share(Duration::from_secs(12), waiting, lanes).as_secs();
        assert_eq!([seconds(3, 3), seconds(8, 8), seconds(9, 8), seconds(24, 8)], [12, 12, 6, 4]);
    }
}

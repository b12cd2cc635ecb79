//! Planning, with each better plan sent as it is found.

use std::time::Duration;

use retalho_core::text::Message;
use retalho_core::{Claim, Cut, MaterialPlan, Problem, check};
use retalho_solver::{Control, Method, Solver, deadline, exact, ffd, solve};
use serde::{Deserialize, Serialize};

use crate::{Program, Task};

const BETWEEN_REPLIES: Duration = Duration::from_millis(100);

/// Plans problems one after another. Only a lone problem has answers before its last.
#[derive(Serialize, Deserialize)]
pub struct Solve {
    /// For all the problems together.
    pub limit: Duration,
    /// How to search. Any but exact and FFD needs [`SolvePublished`].
    pub method: Method,
    /// One for each material.
    pub problems: Vec<Problem>,
    /// Bars for a lone problem to go on from.
    pub start: Option<Vec<Cut>>,
}

impl Task for Solve {
    const NAME: &'static str = "solve";
    const PROGRAM: Program = Program::Solver;
    /// A claim for each problem, which the page checks again.
    type Answer = Vec<Claim>;

    fn run(self, so_far: &dyn Fn(Vec<Claim>)) -> Result<Vec<Claim>, Message> {
        // Naming the two keeps the others out of this program.
        let solver = if self.method == Method::Ffd { ffd::solve } else { exact::solve };
        self.run_with(solver, so_far)
    }
}

/// As [`Solve`], by one of the published methods, whose code is large.
#[derive(Serialize, Deserialize)]
pub struct SolvePublished(pub Solve);

impl Task for SolvePublished {
    const NAME: &'static str = "published";
    const PROGRAM: Program = Program::Study;
    type Answer = Vec<Claim>;

    fn run(self, so_far: &dyn Fn(Vec<Claim>)) -> Result<Vec<Claim>, Message> {
        let solver = self.0.method.solver();
        self.0.run_with(solver, so_far)
    }
}

impl Solve {
    /// Whether its method is one that only [`SolvePublished`] has.
    pub fn is_published(&self) -> bool {
        !matches!(self.method, Method::Exact | Method::Ffd)
    }

    fn run_with(self, solver: Solver, so_far: &dyn Fn(Vec<Claim>)) -> Result<Vec<Claim>, Message> {
        let Self { limit, problems, start, .. } = self;
        let stop = deadline(limit);
        let start = start
            .zip(problems.first())
            .and_then(|(cuts, problem)| check(problem, Claim::unproven(cuts)).ok());
        let claims = problems.iter().map(|problem| {
            let mut hear = |plan: &MaterialPlan| so_far(vec![plan.claim()]);
            let listener = (problems.len() == 1).then_some(&mut hear as &mut dyn FnMut(&MaterialPlan));
            solve(
                problem,
                solver,
                Control { stop: &stop, listener, pause: BETWEEN_REPLIES, start: start.as_ref() },
            )
            .map(|plan| plan.claim())
        });
        claims.collect()
    }
}

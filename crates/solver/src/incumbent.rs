//! What every method shares: the best plan so far, its bound, the stop condition and the listener.

use std::time::Duration;

use crate::Statistics;
use crate::heuristics::ffd;
use crate::model::Instance;
use crate::model::labels;
use crate::model::{Score, Solution};
use crate::reporter::Findings;
use retalho_core::rules::objective::FIRST_FIGURE;
use retalho_core::text::Message;
use retalho_core::{Claim, MaterialPlan, Problem, Status, check};

/// How a caller steers a solve.
pub struct Control<'a> {
    /// Asked often, and at least every few milliseconds.
    pub stop: &'a dyn Fn() -> bool,
    /// Hears the first plan at once, and then each better plan or bound.
    pub listener: Option<&'a mut dyn FnMut(&MaterialPlan)>,
    /// After each plan the listener rests this long, and then hears only the latest.
    pub pause: Duration,
    /// An earlier plan of the same problem to go on from. Its proof and bound are not trusted.
    pub start: Option<&'a MaterialPlan>,
}

impl<'a> Control<'a> {
    /// With no listener, and no earlier plan.
    pub fn until(stop: &'a dyn Fn() -> bool) -> Self {
        Self { stop, listener: None, pause: Duration::ZERO, start: None }
    }
}

/// One solve: the incumbent that every method improves, with its bound and its proof.
pub struct Search<'a> {
    /// The problem as the solvers see it.
    pub instance: &'a Instance,
    pub(crate) statistics: Statistics,
    problem: &'a Problem,
    stop: &'a dyn Fn() -> bool,
    listener: Option<&'a dyn Fn(&Findings)>,
    findings: Findings,
    score: Score,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        problem: &'a Problem,
        instance: &'a Instance,
        stop: &'a dyn Fn() -> bool,
        listener: Option<&'a dyn Fn(&Findings)>,
        start: Option<&MaterialPlan>,
    ) -> Self {
        let best = ffd::first_fit(instance, instance.demands(), instance.availability()).merged();
        let mut search = Self {
            instance,
            problem,
            stop,
            statistics: Statistics::default(),
            listener: None,
            score: best.score(instance),
            findings: Findings {
                best,
                status: Status::Feasible,
                bound: i128::MIN,
                pattern_bound: 0,
                warnings: Vec::new(),
            },
        };
        let start = start.and_then(|plan| check(problem, Claim::unproven(plan.cuts())).ok());
        if let Some(solution) = start.and_then(|plan| labels::unlabel(problem, instance, &plan)) {
            search.offer(solution);
        }
        search.listener = listener;
        search.report();
        search
    }

    /// The problem that is being solved.
    pub fn problem(&self) -> &'a Problem {
        self.problem
    }

    /// The stop condition, for work that doesn't hold the search.
    pub fn stop_condition(&self) -> &'a dyn Fn() -> bool {
        self.stop
    }

    /// The best solution so far.
    pub fn best(&self) -> &Solution {
        &self.findings.best
    }

    /// Its score.
    pub fn score(&self) -> Score {
        self.score
    }

    /// Keeps the solution if it is the best so far, and says whether it was.
    pub fn offer(&mut self, solution: Solution) -> bool {
        let solution = solution.merged();
        let better = solution.score(self.instance) < self.score;
        if better {
            self.replace(solution);
        }
        better
    }

    /// Makes the solution the answer even if it ranks worse, for a method with an objective of its own.
    pub fn replace(&mut self, solution: Solution) {
        self.statistics.improvements += 1;
        self.findings.best = solution.merged();
        self.score = self.findings.best.score(self.instance);
        self.report();
    }

    /// Records that no plan which leaves no more uncut than the final one has a first figure below this.
    pub fn raise_bound(&mut self, bound: i128) {
        if bound > self.findings.bound {
            self.findings.bound = bound;
            self.report();
        }
    }

    /// Records that no plan ranks better than the best one, on any level.
    pub fn prove(&mut self) {
        self.findings.status = Status::Optimal;
        self.findings.bound = self.findings.bound.max(self.score.rank[FIRST_FIGURE] - self.instance.slack);
    }

    /// The bound on the goal's first figure.
    pub(crate) fn bound(&self) -> i128 {
        self.findings.bound
    }

    /// Records that no plan which ranks as well as the best one has fewer patterns than this.
    pub(crate) fn bound_patterns(&mut self, bound: usize) {
        self.findings.pattern_bound = bound as u32;
    }

    /// Adds a warning to the plan.
    pub fn warn(&mut self, warning: Message) {
        self.findings.warnings.push(warning);
    }

    pub(super) fn plan(self) -> Result<MaterialPlan, Message> {
        self.findings.plan(self.problem, self.instance)
    }

    fn report(&self) {
        if let Some(listener) = self.listener {
            listener(&self.findings);
        }
    }
}

/// Who holds the best solution: the caller's search, or a part of a plan that is being solved again.
pub trait Incumbent {
    fn best(&self) -> &Solution;
    fn score(&self) -> Score;
    /// Keeps the solution if it is the best so far, and says whether it was.
    fn offer(&mut self, solution: Solution) -> bool;
    /// Hears a bound on the goal's first figure.
    fn raise_bound(&mut self, _bound: i128) {}
}

impl Incumbent for Search<'_> {
    fn best(&self) -> &Solution {
        Search::best(self)
    }

    fn score(&self) -> Score {
        Search::score(self)
    }

    fn offer(&mut self, solution: Solution) -> bool {
        Search::offer(self, solution)
    }

    fn raise_bound(&mut self, bound: i128) {
        Search::raise_bound(self, bound);
    }
}

/// The best solution of a part of a plan.
pub struct LocalIncumbent<'a> {
    instance: &'a Instance,
    best: Solution,
    score: Score,
}

impl<'a> LocalIncumbent<'a> {
    pub fn new(instance: &'a Instance, start: Solution) -> Self {
        let best = start.merged();
        Self { instance, score: best.score(instance), best }
    }
}

impl Incumbent for LocalIncumbent<'_> {
    fn best(&self) -> &Solution {
        &self.best
    }

    fn score(&self) -> Score {
        self.score
    }

    fn offer(&mut self, solution: Solution) -> bool {
        let offered = Self::new(self.instance, solution);
        let better = offered.score < self.score;
        if better {
            *self = offered;
        }
        better
    }
}

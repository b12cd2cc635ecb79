//! What the workers are asked, and what their answers add up to.

use std::rc::Rc;
use std::time::Duration;

use retalho_core::text::Message;
use retalho_core::{Claim, MaterialPlan, Plan, Problem, Status, check};
use retalho_solver::Method;

const FIRST_LIMIT: Duration = Duration::from_secs(10);
const LONGEST_LIMIT: Duration = Duration::from_secs(3600);

/// A search to be carried out.
pub struct Order {
    pub problems: Rc<Vec<Problem>>,
    pub method: Method,
    /// For all the materials together.
    pub limit: Duration,
    /// A plan to go on from.
    pub start: Option<Rc<Plan>>,
    /// The search may prove the bars of `start`, but not change them.
    pub pinned: bool,
    /// They are pinned because they have gone to the saw.
    pub is_released: bool,
}

/// A search so far.
#[derive(Clone, Default)]
pub struct Progress {
    /// Once every material has one.
    pub plan: Option<Plan>,
    pub baseline: Option<Rc<Plan>>,
    /// There is a better plan than the pinned one.
    pub beaten: bool,
    pub finished: bool,
    pub failure: Option<Message>,
}

impl Order {
    /// A first search, by the default method.
    pub fn new(problems: Rc<Vec<Problem>>) -> Self {
        Self {
            problems,
            method: Method::default(),
            limit: FIRST_LIMIT,
            start: None,
            pinned: false,
            is_released: false,
        }
    }

    pub(crate) fn longer_than(last: Option<&Self>) -> Duration {
        (last.map_or(FIRST_LIMIT, |order| order.limit) * 6).min(LONGEST_LIMIT)
    }

    /// Checks a worker's claim. Gives the plan to show for the material, and whether the claim beats it.
    pub fn weigh(&self, material: usize, claim: Claim) -> Result<(MaterialPlan, bool), Message> {
        let problem = &self.problems[material];
        let found = check(problem, claim)?;
        let Some(start) = self.start.as_ref().map(|plan| &plan.materials[material]) else {
            return Ok((found, false));
        };
        let (before, after) = (start.figures.rank, found.figures.rank);
        if after > before {
            return Ok((start.clone(), false));
        }
        if !self.pinned {
            // The earlier bound still holds, since this plan leaves no more uncut.
            return Ok((
                check(problem, Claim { bound: found.bound.max(start.bound), ..found.claim() })?,
                false,
            ));
        }
        let status = if after == before { found.status } else { Status::Feasible };
        let bound = if after[..2] == before[..2] { found.bound } else { 0 };
        let pattern_bound = if after == before { found.pattern_bound } else { 0 };
        Ok((check(problem, Claim { status, bound, pattern_bound, ..start.claim() })?, after < before))
    }
}

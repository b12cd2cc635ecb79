//! What a search has to show, and when its listener hears of it.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use retalho_core::text::Message;
use retalho_core::{Claim, MaterialPlan, Problem, Status, check};
use web_time::Instant;

use crate::model::{Instance, Solution, labels};

/// The best solution, and what is proven of it.
#[derive(Clone)]
pub struct Findings {
    pub best: Solution,
    pub status: Status,
    pub bound: i128,
    pub pattern_bound: u32,
    pub warnings: Vec<Message>,
}

impl Findings {
    /// Labelled, ordered and checked, which is too dear to do for every solution that is found.
    pub fn plan(self, problem: &Problem, instance: &Instance) -> Result<MaterialPlan, Message> {
        let Self { best, status, bound, pattern_bound, warnings } = self;
        let cuts = labels::label(problem, instance, &best);
        check(problem, Claim { cuts, status, bound, pattern_bound, warnings })
    }
}

/// Passes findings on, with a pause after each. Of those that come meanwhile, only the last is passed on.
pub struct Reporter<'a> {
    tell: RefCell<&'a mut dyn FnMut(Findings)>,
    pause: Duration,
    last: Cell<Option<Instant>>,
    waiting: RefCell<Option<Findings>>,
}

impl<'a> Reporter<'a> {
    pub fn new(tell: &'a mut dyn FnMut(Findings), pause: Duration) -> Self {
        Self { tell: tell.into(), pause, last: None.into(), waiting: None.into() }
    }

    pub fn report(&self, findings: &Findings) {
        self.waiting.replace(Some(findings.clone()));
        self.catch_up();
    }

    /// Passes on what waits, if the pause is over.
    pub fn catch_up(&self) {
        let is_due = |_: &mut Findings| self.last.get().is_none_or(|last| last.elapsed() >= self.pause);
        if let Some(findings) = self.waiting.borrow_mut().take_if(is_due) {
            self.tell.borrow_mut()(findings);
            self.last.set(Some(Instant::now()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_goes_at_once_and_of_those_in_a_pause_the_last_goes_after_it() {
        let heard = RefCell::new(Vec::new());
        let tell = &mut |findings: Findings| heard.borrow_mut().push(findings.bound);
        let mut reporter = Reporter::new(tell, Duration::MAX);
        for bound in 1..=3 {
            let (best, status) = (Solution::default(), Status::Feasible);
            reporter.report(&Findings { best, status, bound, pattern_bound: 0, warnings: Vec::new() });
        }
        reporter.catch_up();
        assert_eq!(*heard.borrow(), [1]);
        reporter.pause = Duration::ZERO;
        reporter.catch_up();
        reporter.catch_up();
        assert_eq!(*heard.borrow(), [1, 3]);
    }
}

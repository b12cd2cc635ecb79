//! Undo and redo.

use std::rc::Rc;

use crate::Solved;
use crate::draft::{Draft, Spot};

const MOST_STEPS: usize = 100;
/// Only the latest steps keep their plans, which can be large. The others are solved again.
const MOST_PLANS: usize = 5;

/// A draft to go back to, with its plan if that is still kept.
#[derive(Clone)]
pub struct Step {
    pub draft: Rc<Draft>,
    pub solved: Option<Rc<Solved>>,
}

/// The steps before and after the present.
#[derive(Clone, Default)]
pub struct History {
    past: Vec<Step>,
    future: Vec<Step>,
    pub typing: Option<Spot>,
}

impl History {
    /// Notes the step before a change. Keystrokes in the cell `typing` share one.
    pub fn push(&mut self, before: Step, typing: Option<Spot>) {
        if typing.is_none() || typing != self.typing {
            self.past.push(before);
        }
        if self.past.len() > MOST_STEPS {
            self.past.remove(0);
        }
        if let Some(step) = self.past.iter_mut().nth_back(MOST_PLANS) {
            step.solved = None;
        }
        self.future.clear();
        self.typing = typing;
    }

    /// The draft before the latest step.
    pub fn before(&self) -> Option<&Rc<Draft>> {
        self.past.last().map(|step| &step.draft)
    }

    /// Whether there is a step back.
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    /// Whether there is a step forward.
    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// The step to go back to.
    pub fn undo(&mut self, now: Step) -> Option<Step> {
        self.typing = None;
        self.past.pop().inspect(|_| self.future.push(now))
    }

    /// The step to go forward to.
    pub fn redo(&mut self, now: Step) -> Option<Step> {
        self.typing = None;
        self.future.pop().inspect(|_| self.past.push(now))
    }
}

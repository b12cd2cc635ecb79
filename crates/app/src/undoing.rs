//! Undo and redo of the draft.

use std::rc::Rc;

use crate::draft::Spot;
use crate::history::{History, Step};
use crate::{NoticeKind, State};

impl State {
    /// Adds a step of undo. Keystrokes in one cell share a step.
    pub(crate) fn remember(&mut self, typing: Option<Spot>) {
        self.forget_edit_notice();
        self.history.push(self.step(), typing);
    }

    fn step(&self) -> Step {
        Step { draft: self.draft.clone(), solved: self.ready().cloned() }
    }

    pub(crate) fn travel(&mut self, direction: fn(&mut History, Step) -> Option<Step>) {
        let now = self.step();
        let Some(step) = direction(&mut self.history, now) else { return };
        self.forget_edit_notice();
        let left = std::mem::replace(&mut self.draft, step.draft).identity;
        // The job may have been saved since that step, and going back is then a change to what was saved.
        if left.job == self.draft.identity.job && left.revision != self.draft.identity.revision {
            Rc::make_mut(&mut self.draft).identity.revision = left.revision;
        }
        self.respell();
        if let Some(solved) = step.solved {
            self.restore(solved);
        }
        self.read();
    }

    /// Its Undo button would now undo something else.
    pub(crate) fn forget_edit_notice(&mut self) {
        self.notice.take_if(|notice| matches!(notice.kind, NoticeKind::Edited));
    }
}

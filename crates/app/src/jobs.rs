//! The jobs that are ticked in the Jobs view, to be released with one plan.

use std::rc::Rc;

use retalho_core::text::Message;
use retalho_shop::JobSummary;
use retalho_shop::remainder::{InTurn, JobList, Remainder};
use retalho_shop::worth::with_worth;

use crate::State;

impl State {
    /// In the order to cut them. One that has gone to the saw, been cut or been deleted is no longer among them.
    pub fn ticked_jobs(&self) -> Vec<Rc<JobSummary>> {
        let (shop, ticked) = (self.shop(), &self.device.preferences.ticked_jobs);
        ticked
            .iter()
            .filter_map(|&job| shop.summary(job))
            .filter(|job| job.can_be_released())
            .cloned()
            .collect()
    }

    /// What they are owed, as one job.
    pub fn ticked_together(&self) -> Result<Remainder, Message> {
        let mut remainder =
            Remainder::new(&self.shop(), self.ticked_lists(), !self.device.preferences.leaves_rack_out)?;
        remainder.job = with_worth(&remainder.job, &self.worth);
        Ok(remainder)
    }

    /// What each is owed.
    pub fn ticked_in_turn(&self, use_rack: bool) -> Result<InTurn, Message> {
        let mut in_turn = InTurn::new(&self.shop(), self.ticked_lists(), use_rack)?;
        in_turn
            .remainders
            .iter_mut()
            .for_each(|remainder| remainder.job = with_worth(&remainder.job, &self.worth));
        Ok(in_turn)
    }

    fn ticked_lists(&self) -> Vec<JobList> {
        self.ticked_jobs().iter().filter_map(|job| self.shop().job(job.id)).map(JobList::saved).collect()
    }
}

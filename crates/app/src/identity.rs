//! Which of the shop's jobs the draft is.
//!
//! An edit revises the job on screen, and what is cut of it stays cut. But people also type or import their next job
//! over their last one. [`is_another_job`] tells the two apart, and the page offers the other reading.

use std::rc::Rc;

use retalho_core::{Job, material_key};
use retalho_shop::jobs::List;
use retalho_shop::{Id, JobState, JobSummary, SavedJob, Shop};
use retalho_store::legacy;

use crate::draft::{Draft, Identity, Spot};
use crate::{Command, State};

/// Whether `list` is to be taken for another job than the `saved` one that it was typed over.
fn is_another_job(saved: &SavedJob, state: Option<JobState>, list: &List, is_replaced: bool) -> bool {
    let (earlier, differences) = (&saved.list, list.differences(&saved.list));
    let is_renamed =
        !earlier.job.name.is_empty() && material_key(&earlier.job.name) != material_key(&list.job.name);
    let has_other_parts = differences != Default::default();
    let has_little_in_common =
        2 * (differences.removed.len() + differences.changed.len()) > earlier.parts.len();
    match state {
        None => **earlier != *list,
        Some(JobState::Cut) => is_replaced || is_renamed && has_other_parts,
        Some(JobState::Open) => is_renamed && has_other_parts || is_replaced && has_little_in_common,
        Some(JobState::AtTheSaw | JobState::PartlyCut) => (is_renamed || is_replaced) && has_little_in_common,
    }
}

fn is_being_cut(state: JobState) -> bool {
    matches!(state, JobState::AtTheSaw | JobState::PartlyCut)
}

impl State {
    /// The job that the draft took the place of, while the draft could still be made a revision of it.
    pub fn former_job(&self) -> Option<Rc<JobSummary>> {
        let (shop, identity) = (self.shop_of_job(), &self.draft.identity);
        shop.summary(identity.former?.0).filter(|_| shop.summary(identity.job).is_none()).cloned()
    }

    /// The list as it was when the job last went to the saw, while the one on screen needs another plan.
    pub fn list_at_the_saw(&self) -> Option<List> {
        let (shop, job) = (self.shop_of_job(), self.draft.identity.job);
        let last =
            self.remainder().and(shop.job(job))?.releases.pop().and_then(|release| shop.cutting(release))?;
        let setup = last.release.release.jobs.iter().find(|own| own.id == job)?.setup;
        shop.list(job, |_, list| list.setup == setup).filter(|_| last.is_current || last.last_cut.is_some())
    }

    /// For a job from a file or an example. It may be a new list for the job on screen, if that is being cut.
    pub(crate) fn draft_of_new_job(&self, job: &Job) -> Draft {
        let (mut draft, shown) = (Draft::from_job(job, self.language), self.own_draft().identity);
        draft.identity.former = self
            .shop()
            .summary(shown.job)
            .is_some_and(|job| is_being_cut(job.state()))
            .then_some((shown.job, shown.revision));
        draft.identity.may_have_earlier_plan = true;
        draft
    }

    pub(crate) fn draft_of_saved_job(&self, shop: &Shop, job: Id) -> Option<Draft> {
        let saved = shop.job(job)?;
        let mut draft = Draft::from_job(&saved.job(), self.language);
        draft.identity = Identity { job, revision: Some(saved.revision), ..Identity::default() };
        Some(draft)
    }

    pub(crate) fn take_as_another_job(&mut self) {
        self.remember(None);
        *self.identity() = Identity::default();
        self.read();
    }

    pub(crate) fn take_as_revision(&mut self) {
        if let Some((job, revision)) = self.draft.identity.former {
            self.remember(None);
            *self.identity() = Identity { job, revision, is_confirmed: true, ..Identity::default() };
            self.read();
        }
    }

    /// Saves what was changed of a job that is being cut, before the job `next` takes its place on screen.
    pub(crate) fn keep_revision(&mut self, next: Id) {
        if self.unread {
            self.read();
        }
        let is_revised = self.listed.as_deref().is_some_and(|(listed, _)| {
            let shop = self.shop();
            listed.id != next
                && shop.summary(listed.id).is_some_and(|job| is_being_cut(job.state()))
                && shop.job(listed.id).is_some_and(|saved| saved.list != listed.list)
        });
        if is_revised && !self.is_guest() {
            self.enqueue(Command::Save, None);
        }
    }

    /// Notes that a job has been saved as it was on screen.
    pub(crate) fn note_saved(&mut self, job: Id) {
        let revision = self.shop().summary(job).map(|saved| saved.revision);
        let saved = Identity { job, revision, ..Identity::default() };
        for draft in [Some(&mut self.draft), self.home.as_mut().map(|(draft, _)| draft)].into_iter().flatten()
        {
            if draft.identity.job == job && draft.identity != saved {
                Rc::make_mut(draft).identity = saved;
            } else if draft.identity.former.is_some_and(|(former, _)| former == job) {
                Rc::make_mut(draft).identity.former = Some((job, revision));
            }
        }
    }

    /// Brings the draft's identity up to date with the shop and with `job`, which the draft spells.
    /// Says whether the draft itself was replaced, by a revision from another tab or device.
    pub(crate) fn identify(&mut self, job: &Job) -> bool {
        if self.draft.identity.job == Id::default() {
            self.identity().job = self.author.draw();
        }
        if job.parts.is_empty() {
            if !self.draft.identity.is_list_replaced && self.draft.identity.revision.is_some() {
                self.identity().is_list_replaced = true;
            }
            return false;
        }
        if self.draft.identity.may_have_earlier_plan && self.storage.is_open {
            self.find_earlier_plan(job);
        }
        let identity = self.draft.identity;
        let Some(saved) = self.shop_of_job().job(identity.job) else { return false };
        let list = List::new(job, Some(&saved.list), Id::default()).0;
        if identity.revision != Some(saved.revision) {
            let base =
                identity.revision.map(|revision| self.shop_of_job().list(saved.id, |id, _| id == revision));
            match base {
                _ if list == *saved.list => self.identity().revision = Some(saved.revision),
                // Another tab has saved something else, from its copy of a draft that had never been saved.
                None => *self.identity() = Identity { job: self.author.draw(), ..Identity::default() },
                // The revision that the draft was made from has been undone. The editor's own undo brings it back.
                Some(None) => {
                    let undone =
                        identity.revision.and_then(|id| self.shop_of_job().undone_list(saved.id, id));
                    self.identity().revision = Some(saved.revision);
                    if undone.is_some_and(|undone| undone.job == list.job) {
                        self.remember(None);
                        return self.show_latest(saved.id);
                    }
                }
                Some(Some(base)) if base.job == list.job => return self.show_latest(saved.id),
                // It has changes of its own. Saving them will show the two lists as a conflict.
                Some(Some(_)) => {}
            }
            return false;
        }
        let state = self.shop_of_job().summary(saved.id).map(|summary| summary.state());
        if !identity.is_confirmed && is_another_job(&saved, state, &list, identity.is_list_replaced) {
            let former = Some((identity.job, identity.revision));
            *self.identity() = Identity { job: self.author.draw(), former, ..Identity::default() };
        } else if identity.is_list_replaced {
            self.identity().is_list_replaced = false;
            // A new list comes with its file's name, and the saw knows the job by its own.
            if state.is_some_and(is_being_cut) && !saved.list.job.name.is_empty() {
                Rc::make_mut(&mut self.draft).set(Spot::NAME, saved.list.job.name.clone());
                return true;
            }
        }
        false
    }

    fn show_latest(&mut self, job: Id) -> bool {
        let latest = self.draft_of_saved_job(&self.shop_of_job(), job);
        latest.map(|latest| self.draft = Rc::new(latest)).is_some()
    }

    /// Before the log, a job's plan was filed under its lengths, and a saved job under its name.
    fn find_earlier_plan(&mut self, job: &Job) {
        let is_draft_of_then = self.draft.identity.is_from_before_log;
        let (plan, named) = {
            let shop = self.shop();
            let is_waiting = |plan: &legacy::EarlierPlan| !plan.is_cut && shop.job(plan.job).is_none();
            let is_named = |saved: &&Rc<JobSummary>| {
                !job.name.is_empty() && material_key(&saved.name) == material_key(&job.name)
            };
            let named = shop.jobs().find(is_named).filter(|_| is_draft_of_then).map(|saved| saved.id);
            (legacy::earlier_plan(&shop, job).filter(|plan| is_draft_of_then || is_waiting(plan)), named)
        };
        let found = plan.as_ref().map(|plan| plan.job).or(named);
        if let Some(position) = plan.as_ref().and_then(|plan| plan.at_the_saw).filter(|_| is_draft_of_then) {
            self.change_device(|device| device.at_the_saw = Some(position));
        }
        if let Some(plan) = plan.filter(|plan| self.shop().job(plan.job).is_none()) {
            self.keep(plan.operations);
        }
        match found.and_then(|job| self.shop().job(job)) {
            Some(saved) => {
                *self.identity() =
                    Identity { job: saved.id, revision: Some(saved.revision), ..Identity::default() }
            }
            None => {
                (self.identity().may_have_earlier_plan, self.identity().is_from_before_log) = (false, false)
            }
        }
    }

    fn identity(&mut self) -> &mut Identity {
        &mut Rc::make_mut(&mut self.draft).identity
    }
}

//! Works out what operations from elsewhere would change, while the page goes on drawing.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use retalho_app::{Changes, Command, Proposal, Restoring};
use retalho_shop::log::{IntakeKind, Operation};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::features::rack;
use crate::platform::browser::{now, random};
use crate::platform::steps::{in_slices, pause};
use crate::services::{App, use_app};
use crate::ui::{Same, progress};

/// A proposal as far as it has been worked out.
pub struct Proposed {
    share: f64,
    done: Option<Rc<Done>>,
}

struct Done {
    /// Until it is accepted, or another takes its place.
    proposal: RefCell<Option<Proposal>>,
    changes: Changes,
    is_change: bool,
    lacks_its_plan: bool,
    kind: IntakeKind,
}

/// Starts again when given other operations or another way, and stops when the component goes.
#[hook]
pub fn use_proposal(operations: Option<Rc<Vec<Operation>>>, kind: IntakeKind) -> Proposed {
    let (app, share, done) = (use_app(), use_state_eq(|| 0.0), use_state(|| None::<Rc<Done>>));
    let (teller, finisher) = (share.setter(), done.setter());
    use_effect_with(
        (Same(operations.filter(|_| app.storage.is_open)), kind),
        move |(Same(operations), _)| {
            let is_wanted = Rc::new(Cell::new(true));
            let (wanted, operations) = (is_wanted.clone(), operations.clone());
            finisher.set(None);
            spawn_local(async move {
                let Some(operations) = operations else { return };
                pause().await;
                let mut proposal = Proposal::new(&app.latest(), kind, operations.to_vec(), random(), now());
                pause().await;
                let tell = |share| {
                    teller.set(share);
                    wanted.get()
                };
                if in_slices(|| proposal.step(), tell).await && wanted.get() {
                    let (changes, is_change, lacks_its_plan) =
                        (proposal.changes(&app.shop()), proposal.is_change(), proposal.lacks_its_plan());
                    finisher.set(Some(Rc::new(Done {
                        proposal: Some(proposal).into(),
                        changes,
                        is_change,
                        lacks_its_plan,
                        kind,
                    })));
                }
            });
            move || is_wanted.set(false)
        },
    );
    Proposed { share: *share, done: (*done).clone().filter(|done| done.kind == kind) }
}

impl Proposed {
    /// Whether the shop has all of it already.
    pub fn is_known(&self) -> bool {
        self.done.as_ref().is_some_and(|done| !done.is_change)
    }

    /// Whether it tells of a plan that this device has never had.
    pub fn lacks_its_plan(&self) -> bool {
        self.done.as_ref().is_some_and(|done| done.lacks_its_plan)
    }

    /// What would change, or the progress towards knowing that.
    pub fn preview(&self, app: &App) -> Html {
        self.done.as_ref().map_or_else(
            || progress(t!(app, "backup-comparing"), self.share),
            |done| rack::preview(app, &done.changes),
        )
    }

    /// The button that accepts it, with what else a backup brings. A second press does nothing.
    pub fn button(
        &self,
        app: &App,
        words: String,
        class: &'static str,
        rest: impl Fn() -> Option<Restoring> + 'static,
    ) -> Html {
        self.button_if(app, words, class, |_| true, rest)
    }

    /// As [`Self::button`], if the way that `is_chosen` is still the proposal's when it is pressed.
    pub fn button_if(
        &self,
        app: &App,
        words: String,
        class: &'static str,
        is_chosen: impl Fn(IntakeKind) -> bool + 'static,
        rest: impl Fn() -> Option<Restoring> + 'static,
    ) -> Html {
        let (app, done) = (app.clone(), self.done.clone());
        let onclick = move |_| {
            if let Some(proposal) =
                done.as_ref().filter(|done| is_chosen(done.kind)).and_then(|done| done.proposal.take())
            {
                app.send(Command::TakeIn(Box::new(proposal), rest().map(Box::new)));
            }
        };
        html! { <button type="button" {class} disabled={self.done.is_none()} {onclick}>{ words }</button> }
    }
}

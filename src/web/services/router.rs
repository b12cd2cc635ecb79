//! Keeps the address and the view in step, so that Back and a reload keep the view.
//!
//! | fragment | shows |
//! |---|---|
//! | none | the user's own job |
//! | `rack`, `jobs` | that view. `order-book` is the jobs too |
//! | `job=…`, `plan=…` | a visit to the linked job. It stays in the address until the visit ends |
//! | `remnant=…` | the rack, searched for that code. A stocktaking ticks it |
//! | `receipt=…` | the rack, and what the receipt would change |
//!
//! The saw's screen is a step of its own, at the same address, so Back closes it and Forward opens it again.

use std::cell::{Cell, RefCell};

use retalho_core::message;
use retalho_core::text::Message;
use retalho_files::json::read_job;
use retalho_store::link::{is_link, is_plan_link};

use crate::platform::address;
use retalho_app::{Action, Command, Notice, NoticeKind, State, View};

/// What must be remembered from one address to the next.
#[derive(Default)]
pub struct Router {
    /// The fragment of the link that is being visited.
    visit: RefCell<Option<String>>,
    was_guest: Cell<bool>,
    /// While the saw's screen has a step of the history, the fragment of the step under it.
    under_saw: RefCell<Option<String>>,
}

impl Router {
    /// What the state must do to match the address.
    pub fn follow_address(&self, state: &State) -> Vec<Action> {
        let fragment = address::fragment();
        let is_visited = state.is_guest() && self.visit.borrow().as_ref() == Some(&fragment);
        let opened = if is_visited { Ok(vec![Action::Show(View::Plan)]) } else { self.open(fragment) };
        let mut actions = opened.unwrap_or_else(|message| {
            vec![Action::Show(View::Plan), Action::Notify(Notice { message, kind: NoticeKind::Trouble })]
        });
        actions.push(Action::Addressed);
        actions
    }

    /// What the saw's screen must do, now that the history has moved.
    pub fn follow_history(&self, state: &State) -> Option<Action> {
        if self.has_left_saw() {
            return Some(Action::CloseSaw);
        }
        let is_same_job = self.visit.borrow().as_deref().unwrap_or_default() == address::fragment();
        if !address::is_at_screen() || state.saw.is_some() || state.view != View::Plan || !is_same_job {
            return None;
        }
        // Forward must not release a plan that was made since. With none at the saw, the step is left again.
        if state.cutting().is_none() {
            address::back();
            return None;
        }
        Some(Command::OpenSaw.into())
    }

    /// Whether the history has just gone from the saw's step to the one under it.
    fn has_left_saw(&self) -> bool {
        let is_under = |under: &mut String| !address::is_at_screen() && *under == address::fragment();
        let has_left = self.under_saw.borrow_mut().take_if(is_under).is_some();
        // The visit may have moved to a later link meanwhile.
        self.visit.borrow().as_ref().filter(|_| has_left).inspect(|link| address::replace(link));
        has_left
    }

    /// Gives the saw's screen its step of the history, or takes that away.
    pub fn follow_saw(&self, state: &State) {
        let mut under = self.under_saw.borrow_mut();
        match (state.saw.is_some(), address::is_at_screen()) {
            (true, is_there) => {
                under.get_or_insert_with(address::fragment);
                (!is_there).then(address::push_screen);
            }
            (false, true) if under.is_some() && state.view == View::Plan => address::back(),
            (false, _) => *under = None,
        }
    }

    fn open(&self, fragment: String) -> Result<Vec<Action>, Message> {
        let visit = if is_plan_link(&fragment) {
            Action::Follow(fragment.clone())
        } else if is_link(&fragment) {
            // So that scanning the same label again is noticed.
            address::replace(View::Rack.fragment());
            return Ok(vec![Action::Show(View::Rack), Action::Follow(fragment)]);
        } else if let Some(encoded) = fragment.strip_prefix("job=") {
            read_job_link(encoded).map_err(|cause| message!("page-link-refused", cause = cause))?
        } else if fragment.is_empty() && self.visit.take().is_some() {
            return Ok(vec![Action::Leave { keep: false }, Action::Show(View::Plan)]);
        } else {
            return Ok(vec![Action::Show(View::at(&fragment))]);
        };
        self.visit.replace(Some(fragment));
        Ok(vec![Action::Show(View::Plan), visit])
    }

    /// Makes the address match the state. Another view is a step of history; the end of a visit is not.
    pub fn follow_state(&self, state: &State) {
        let (view, is_guest) = (state.view, state.is_guest());
        let has_ended = self.was_guest.replace(is_guest) && !is_guest;
        let ended = if has_ended { self.visit.take() } else { None };
        let visit = self.visit.borrow();
        let wanted = visit.as_deref().filter(|_| view == View::Plan && is_guest).unwrap_or(view.fragment());
        let shown = address::fragment();
        // On a slow device Forward may have been pressed again since, and must not be undone.
        if View::at(&shown) != view && !state.is_addressed {
            address::push(wanted);
        } else if ended == Some(shown) {
            address::replace(wanted);
        }
    }

    /// Has the visit stand at another link, which a reload will then open.
    pub fn move_visit(&self, fragment: &str) {
        address::replace(fragment);
        self.visit.replace(Some(address::fragment()));
    }
}

fn read_job_link(encoded: &str) -> Result<Action, Message> {
    let text = js_sys::decode_uri_component(encoded).map_err(|_| message!("page-link-damaged"))?;
    Ok(Action::Visit(read_job(&String::from(text))?))
}

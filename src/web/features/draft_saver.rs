//! Saves the draft as it changes, and says so if it can't.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use retalho_files::json::write_job;
use yew::prelude::*;

use crate::platform::browser::download;
use crate::services::storage::{self, DraftTrouble};
use crate::services::use_app;
use crate::ui::{Same, action};
use retalho_app::Action;

const PAUSE_MS: u32 = 200;

/// Always mounted. It shows nothing while all is well.
#[component]
pub fn DraftSaver() -> Html {
    let app = use_app();
    let trouble = use_state_eq(|| storage::unreadable_draft().map(|_| DraftTrouble::Unreadable));
    let (saver, setter) = (app.clone(), trouble.setter());
    let save = Callback::from(move |()| {
        if let Some(draft) = saver.take_unsaved_draft() {
            setter.set(storage::save_draft(&draft));
        }
    });
    let (hidden, left) = (save.clone(), save.clone());
    use_memo((), move |()| {
        [
            EventListener::new(&document(), "visibilitychange", move |_| hidden.emit(())),
            EventListener::new(&window(), "pagehide", move |_| left.emit(())),
        ]
    });
    use_effect_with(Same(Some(app.own_draft().clone())), move |_| {
        let pause = Timeout::new(PAUSE_MS, move || save.emit(()));
        move || drop(pause)
    });
    let teller = app.clone();
    use_effect_with(*trouble == Some(DraftTrouble::Unsaved), move |&is_unsaved| {
        if is_unsaved != teller.is_draft_unsaved {
            teller.send(Action::DraftSaved(!is_unsaved));
        }
    });
    match *trouble {
        None => Html::default(),
        Some(DraftTrouble::Unsaved) => {
            let job = app.job.clone();
            let onclick = move |_| {
                download(
                    "job.json",
                    "application/json",
                    job.as_deref().map(write_job).unwrap_or_default().as_bytes(),
                );
            };
            html! {
                <div class="banner warn" role="alert">
                    <p>{ t!(app, "page-draft-unsaved") }</p>
                    <button {onclick} disabled={app.job.is_none()}>{ t!(app, "page-draft-save-file") }</button>
                </div>
            }
        }
        Some(DraftTrouble::Unreadable) => {
            let rescue = || {
                download(
                    "retalho-draft.txt",
                    "text/plain",
                    storage::unreadable_draft().unwrap_or_default().as_bytes(),
                )
            };
            let draft = app.own_draft().clone();
            let discard = move || trouble.set(storage::overwrite_draft(&draft));
            html! {
                <div class="banner warn" role="alert">
                    <p>{ t!(app, "page-draft-unreadable") }</p>
                    { action(t!(app, "page-draft-download"), "", rescue) }
                    { action(t!(app, "page-draft-discard"), "danger", discard) }
                </div>
            }
        }
    }
}

//! Making a backup, and restoring from one.

use gloo::file::callbacks::read_as_text;
use retalho_app::{Action, Handover};
use retalho_core::message;
use retalho_store::Unreadable;
use retalho_store::backup::MOST_BYTES;
use yew::prelude::*;

use super::files::{BackupButton, download_unreadable};
use super::restoring::refusal;
use crate::platform::browser;
use crate::services::{storage, use_app};
use crate::ui::{action, date};

const PICKER: &str = "backup-file";

/// Downloads a backup, or restores one after showing what would change.
#[component]
pub fn BackupCard() -> Html {
    let app = use_app();
    let (reader, warner) = (use_mut_ref(|| None), app.clone());
    let onchange = move |event: Event| {
        let picker = browser::control(&event);
        let Some(file) = picker.files().and_then(|files| files.get(0)) else { return };
        picker.set_value("");
        if file.size() > MOST_BYTES as f64 {
            return warner.warn(refusal(Unreadable::PastLimit));
        }
        let app = warner.clone();
        reader.replace(Some(read_as_text(&file.into(), move |text| match text {
            Ok(text) => app.send(Action::hand(Handover::Restoring(text.into()))),
            Err(_) => app.warn(refusal(Unreadable::Damaged)),
        })));
    };
    let pick = || drop(browser::element(PICKER).inspect(|picker| picker.click()));
    let last = app.device.backup.map(|last| message!("backup-last", date = date(app.language, last.time)));
    let aside = storage::texts_set_aside().into_iter().zip(1..).map(|(text, number)| {
        action(t!(app, "backup-aside", number = number), "quiet", move || download_unreadable(&text))
    });
    html! {
        <section class="card stack">
            <h2>{ t!(app, "backup-title") }</h2>
            <p>{ t!(app, "backup-why") }{ " " }{ t!(app, "merge-hint") }</p>
            <p class="muted">{ app.text(last.unwrap_or_else(|| message!("backup-never"))) }</p>
            <div class="row">
                <BackupButton words={t!(app, "backup-download")} />
                { action(t!(app, "backup-pick"), "", pick) }
                { for aside }
            </div>
            <input id={PICKER} type="file" accept=".json,application/json" hidden=true {onchange} />
        </section>
    }
}

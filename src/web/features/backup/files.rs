//! The files that a user can take away.

use retalho_app::Action;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::platform::browser;
use crate::platform::steps::in_slices;
use crate::services::{App, storage, use_app};
use crate::ui::progress;

/// A backup of all that this tab has, made at once.
pub fn backup_text(app: &App) -> String {
    app.latest().backup(storage::texts_set_aside(), browser::now()).0.finish()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: String,
}

/// Saves one file with everything in it, and shows its progress meanwhile.
#[component]
pub fn BackupButton(Props { words }: &Props) -> Html {
    let (app, share, is_busy) = (use_app(), use_state_eq(|| None), use_mut_ref(|| false));
    let (maker, teller) = (app.clone(), share.setter());
    let onclick = move |_| {
        if is_busy.replace(true) {
            return;
        }
        let (app, teller, is_busy) = (maker.latest(), teller.clone(), is_busy.clone());
        spawn_local(async move {
            let (mut writer, backup) = app.backup(storage::texts_set_aside(), browser::now());
            let tell = |share| {
                teller.set(Some(share));
                true
            };
            in_slices(|| writer.step(), tell).await;
            let name = format!("retalho-backup-{}.json", browser::today());
            browser::download(&name, "application/json", writer.finish().as_bytes());
            is_busy.replace(false);
            teller.set(None);
            app.send(Action::BackupOffered(backup));
        });
    };
    html! {
        <>
            <button type="button" disabled={!app.storage.is_open} {onclick}>{ words }</button>
            { share.map(|share| progress(t!(app, "backup-writing"), share)) }
        </>
    }
}

/// Saves a stored text as it is.
pub fn download_unreadable(text: &str) {
    browser::download("retalho-unreadable.json", "application/json", text.as_bytes());
}

//! An app that Safari has installed has storage of its own. These say so, and carry the rack across.

use retalho_core::message;
use yew::prelude::*;

use super::asking::ask;
use crate::features::backup::backup_text;
use crate::platform::browser;
use crate::platform::installation::Installation;
use crate::services::{App, use_app};
use crate::ui::{action, banner, button};

/// A button that puts a backup on the clipboard, which Safari and the app share.
pub fn copy_button(app: &App) -> Html {
    let copier = app.clone();
    action(t!(app, "apple-copy"), "", move || {
        let app = copier.clone();
        browser::copy(&backup_text(&copier), false, move |is_done| match is_done {
            true => app.notify(message!("apple-copied")),
            false => app.warn(message!("apple-not-copied")),
        });
    })
}

/// In Safari once there is something to lose, and in the app while it is empty.
#[component]
pub fn AppleBanner() -> Html {
    let app = use_app();
    let (place, text, remedy) = match (*use_memo((), |()| Installation::find()), app.shop().is_empty()) {
        (Installation::AppleTab, false) => ("tab", t!(app, "apple-before"), copy_button(&app)),
        (Installation::AppleApp, true) => {
            ("app", t!(app, "apple-empty"), button(t!(app, "open-button"), "", ask(&app)))
        }
        _ => return Html::default(),
    };
    // The place is kept, since a backup carries the choice from Safari to the app.
    if !app.storage.is_open || app.device.preferences.install_note.as_deref() == Some(place) {
        return Html::default();
    }
    let put_away = action(t!(app, "page-dismiss"), "quiet", move || {
        app.prefer(move |preferences| preferences.install_note = Some(place.to_owned()));
    });
    banner("banner", text, vec![remedy, put_away])
}

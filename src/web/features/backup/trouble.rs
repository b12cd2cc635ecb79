//! What the user is told, above every view, when the shop is not safe.

use retalho_app::{Action, Command, Finding, Trouble, View};
use retalho_core::message;
use retalho_store::Unreadable;
use yew::prelude::*;

use super::files::{BackupButton, download_unreadable};
use crate::services::{App, storage, use_app};
use crate::ui::{action, banner, button, progress};

/// Always mounted. It shows nothing while all is well.
#[component]
pub fn StorageTroubles() -> Html {
    let (app, put_off) = (use_app(), use_state_eq(|| false));
    let at_risk =
        use_memo((app.shop_version, app.device.backup, app.storage.is_open), |_| app.work_at_risk());
    let save = html! { <BackupButton words={t!(app, "storage-save-file")} /> };
    let retry = button(t!(app, "storage-retry"), "", app.on(|| Command::Retry));
    let trouble = app.storage.trouble.map(|trouble| match trouble {
        Trouble::Blocked => banner("banner warn", t!(app, "storage-blocked"), vec![save]),
        Trouble::Full => banner("banner bad", t!(app, "storage-full"), vec![save, retry]),
    });
    let reminder = match *at_risk {
        // A browser doesn't tell a page whether a download was saved or cancelled.
        _ if app.offered_backup.is_some() => {
            let answers = [(t!(app, "backup-yes"), true), (t!(app, "backup-no"), false)];
            let answers = answers
                .map(|(words, is_saved)| button(words, "", app.on(move || Action::BackupSaved(is_saved))));
            Some(banner("banner backup-offered", t!(app, "backup-was-it-saved"), answers.into()))
        }
        Some([remnants, jobs]) if trouble.is_none() && (!*put_off || app.view == View::Rack) => {
            let mut remedies = vec![html! { <BackupButton words={t!(app, "backup-download")} /> }];
            remedies.extend(
                (app.view != View::Rack)
                    .then(|| action(t!(app, "rack-later"), "quiet", move || put_off.set(true))),
            );
            let [remnants, jobs] =
                [message!("rack-count", count = remnants), message!("jobs-count", count = jobs)];
            Some(banner("banner", t!(app, "backup-reminder", remnants = remnants, jobs = jobs), remedies))
        }
        _ => None,
    };
    html! {
        <>
            { app.storage.opening.map(|share| html! { <div class="banner">{ progress(t!(app, "storage-opening"), share) }</div> }) }
            { trouble }
            { app.storage.found.and_then(|found| finding(&app, found)) }
            if app.shop().log().has_later_version() {
                { banner("banner warn", t!(app, "storage-later-changes"), Vec::new()) }
            }
            { reminder }
        </>
    }
}

fn finding(app: &App, found: Finding) -> Option<Html> {
    let dismiss = vec![button(t!(app, "page-dismiss"), "quiet", app.on(|| Action::Found(None)))];
    Some(match found {
        Finding::LostLog => banner("banner bad", t!(app, "storage-log-lost"), dismiss),
        Finding::DamagedLog => banner("banner bad", t!(app, "storage-log-damaged"), dismiss),
        Finding::RackNotCopied if app.storage.trouble.is_some() => return None,
        Finding::RackNotCopied => banner("banner warn", t!(app, "storage-rack-not-copied"), Vec::new()),
        Finding::Unreadable(reason) => {
            let mover = app.clone();
            let set_aside = move || {
                if storage::set_earlier_text_aside() {
                    mover.send(Action::Found(None));
                }
            };
            let remedies = vec![
                action(t!(app, "storage-download"), "", || download_unreadable(&storage::earlier_text())),
                action(t!(app, "storage-set-aside"), "", set_aside),
            ];
            let text = if reason == Unreadable::LaterVersion {
                t!(app, "storage-later")
            } else {
                t!(app, "storage-damaged")
            };
            banner("banner bad", text, remedies)
        }
    })
}

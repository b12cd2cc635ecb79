//! Taking in a backup, merged or in place of what is here, after showing what would change.

use std::cell::Cell;
use std::rc::Rc;

use retalho_app::draft::{Draft, Table};
use retalho_app::{Action, Restoring};
use retalho_core::message;
use retalho_core::text::{Argument, Message};
use retalho_shop::log::{IntakeKind, Operation};
use retalho_store::Unreadable;
use retalho_store::backup::{Backup, BackupReader, Contents};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::use_proposal;
use crate::platform::steps::{in_slices, pause};
use crate::services::use_app;
use crate::ui::{Dialog, Same, button, check, date, progress, way_choice};

/// Why a backup is not taken.
pub fn refusal(reason: Unreadable) -> Message {
    let cause = match reason {
        Unreadable::Damaged | Unreadable::CutShort => message!("backup-damaged"),
        Unreadable::LaterVersion => message!("backup-later"),
        Unreadable::Foreign => message!("backup-foreign"),
        Unreadable::PastLimit => message!("backup-past-limit"),
    };
    message!("rack-refused", cause = cause)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Same<String>,
    pub on_close: Callback<()>,
}

/// A backup, read.
struct Read {
    contents: Contents,
    operations: Rc<Vec<Operation>>,
    draft: Option<Draft>,
}

/// Reads a backup's text, and then offers the ways to take it in.
#[component]
pub fn RestoreDialog(Props { text, on_close }: &Props) -> Html {
    let (app, share, read) = (use_app(), use_state_eq(|| 0.0), use_state(|| None::<Rc<Read>>));
    let (reader, teller, finisher) = (app.clone(), share.setter(), read.setter());
    use_effect_with(Same(text.0.clone()), move |Same(text)| {
        let is_wanted = Rc::new(Cell::new(true));
        let (wanted, text) = (is_wanted.clone(), text.clone().unwrap_or_default());
        spawn_local(async move {
            let tell = |share| {
                teller.set(share);
                wanted.get()
            };
            match read_backup(&text, tell).await {
                Ok(Some(Backup { contents, operations })) => {
                    let draft = contents
                        .draft
                        .as_deref()
                        .and_then(Draft::from_stored)
                        .filter(|it| it.end(Table::Parts) > 0);
                    finisher.set(Some(Rc::new(Read { contents, operations: Rc::new(operations), draft })));
                }
                Ok(None) => {}
                Err(reason) => {
                    reader.send(Action::Hand(None));
                    reader.warn(refusal(reason));
                }
            }
        });
        move || is_wanted.set(false)
    });
    html! {
        <Dialog title={t!(app, "backup-restore-title")} {on_close}>
            if read.is_some() && app.storage.is_open {
                <Ways read={Same((*read).clone())} {on_close} />
            } else {
                { progress(t!(app, "backup-reading"), *share) }
            }
        </Dialog>
    }
}

/// `None` if `tell` has said to stop.
async fn read_backup(text: &str, tell: impl Fn(f64) -> bool) -> Result<Option<Backup>, Unreadable> {
    pause().await;
    let (mut reader, mut fault) = (BackupReader::new(text)?, None);
    let is_finished =
        in_slices(|| reader.step().unwrap_or_else(|reason| fault.replace(reason).and(None)), tell).await;
    fault.map_or_else(|| is_finished.then(|| reader.finish()).transpose(), Err)
}

#[derive(PartialEq, Properties)]
struct WaysProps {
    read: Same<Read>,
    on_close: Callback<()>,
}

/// It proposes to merge, which takes away no work.
#[component]
fn Ways(WaysProps { read, on_close }: &WaysProps) -> Html {
    let (app, read) = (use_app(), read.0.clone());
    let kind = use_state_eq(|| IntakeKind::Merge);
    let with_draft = use_state_eq(|| app.own_draft().end(Table::Parts) == 0);
    let proposed = use_proposal(read.as_ref().map(|read| read.operations.clone()), *kind);
    let Some(read) = read else { return Html::default() };

    let draft = read.draft.clone().filter(|draft| draft.job() != app.own_draft().job());
    let offer = draft.as_ref().map(|draft| {
        let setter = with_draft.setter();
        let label = t!(app, "backup-with-draft", name = Argument::excerpt(draft.name()));
        let label = if draft.name().is_empty() { t!(app, "backup-with-unnamed-draft") } else { label };
        check(label, *with_draft, Callback::from(move |wanted| setter.set(wanted)))
    });
    let ways = [
        (IntakeKind::Merge, t!(app, "merge-choice"), t!(app, "merge-about")),
        (IntakeKind::Replace, t!(app, "replace-choice"), t!(app, "backup-replaces")),
    ];
    let ways = ways.map(|(way, name, about)| {
        let setter = kind.setter();
        way_choice("restore-way", name, about, way == *kind, Callback::from(move |_| setter.set(way)))
    });
    let is_empty = app.shop().is_empty();
    let made = read
        .contents
        .made
        .map(|time| html! { <p>{ t!(app, "backup-made", date = date(app.language, time)) }</p> });
    let words = if *kind == IntakeKind::Merge && !is_empty {
        t!(app, "merge-choice")
    } else {
        t!(app, "backup-restore")
    };
    let rest = move || {
        Some(Restoring { contents: read.contents.clone(), draft: draft.clone().filter(|_| *with_draft) })
    };
    html! {
        <>
            { made }
            if !is_empty {
                { for ways }
            }
            { proposed.preview(&app) }
            { offer }
            <div class="actions">
                { button(t!(app, "rack-cancel"), "", on_close.reform(|_| ())) }
                { proposed.button_if(&app, words, "primary", move |way| way == *kind, rest) }
            </div>
        </>
    }
}

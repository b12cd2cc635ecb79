//! Taking in a backup, merged or in place of what is here, after showing what would change.

use retalho_core::message;
use retalho_core::text::{Argument, Message};
use retalho_files::stored::{Backup, Unreadable, read_backup};
use retalho_shop::rack::{Shop, Texts};
use yew::prelude::*;

use super::files::ORDER_BOOK;
use crate::features::rack;
use crate::features::stocktaking::STORED_AS as STOCKTAKING;
use crate::platform::storage::Storage::Local;
use crate::services::shop::{now, use_shop};
use crate::services::shop_store::ASIDE;
use crate::services::{App, shop, texts, use_app};
use crate::state::draft::{Draft, Table};
use crate::state::{Action, Handover};
use crate::ui::{Dialog, action, button, check, date};

/// Why a backup is not taken.
pub fn refusal(reason: Unreadable) -> Message {
    let cause = match reason {
        Unreadable::Damaged => message!("backup-damaged"),
        Unreadable::LaterVersion => message!("backup-later"),
        Unreadable::Foreign => message!("backup-foreign"),
        Unreadable::PastLimit => message!("bytes-past-limit"),
    };
    message!("rack-refused", cause = cause)
}

/// Opens the dialog for a backup's text.
pub fn offer(app: &App, text: &str) -> Result<(), Message> {
    app.send(Action::hand(Handover::Restoring(read_backup(text).map_err(refusal)?)));
    Ok(())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub backup: Backup,
    pub on_close: Callback<()>,
}

/// It proposes to merge another device's backup, and to go back to one of this device's.
#[component]
pub fn RestoreDialog(Props { backup, on_close }: &Props) -> Html {
    let (app, shop) = (use_app(), use_shop());
    let merges = use_state_eq(|| !shop.is_empty() && !shop.has_made(&backup.shop));
    let with_draft = use_state_eq(|| app.own_draft().end(Table::Parts) == 0);
    let draft = backup.draft.as_deref().and_then(Draft::from_stored);
    let draft = draft.filter(|draft| draft.end(Table::Parts) > 0 && draft != &**app.own_draft());
    let offer = draft.as_ref().map(|draft| {
        let setter = with_draft.setter();
        let label = t!(app, "backup-with-draft", name = Argument::excerpt(draft.name()));
        let label = if draft.name().is_empty() { t!(app, "backup-with-unnamed-draft") } else { label };
        check(label, *with_draft, Callback::from(move |wanted| setter.set(wanted)))
    });
    let ways = [
        (true, t!(app, "merge-choice"), t!(app, "merge-about")),
        (false, t!(app, "replace-choice"), t!(app, "backup-replaces")),
    ];
    let ways = ways.map(|(way, name, about)| {
        let setter = merges.setter();
        html! {
            <label class="check restore-way">
                <input type="radio" name="restore-way" checked={way == *merges} onchange={move |_| setter.set(way)} />
                <span><b>{ name }</b>{ " " }<small class="muted">{ about }</small></span>
            </label>
        }
    });
    let intake = if *merges { shop.merging(&backup.shop, now()) } else { shop.replacing(&backup.shop) };
    let made = backup
        .shop
        .backed_up
        .map(|time| html! { <p>{ t!(app, "backup-made", date = date(app.language, time)) }</p> });
    let captured = (app.clone(), backup.clone(), draft, with_draft, merges.clone());
    let closer = on_close.clone();
    let confirm = move || {
        let (app, backup, draft, with_draft, merges) = captured.clone();
        closer.emit(());
        restore(app, backup, draft.filter(|_| *with_draft), *merges);
    };
    html! {
        <Dialog title={t!(app, "backup-restore-title")} {on_close}>
            { made }
            if !shop.is_empty() {
                { for ways }
            }
            { rack::preview(&app, &intake) }
            { offer }
            <div class="actions">
                { button(t!(app, "rack-cancel"), "", on_close.reform(|_| ())) }
                { action(if *merges { t!(app, "merge-choice") } else { t!(app, "backup-restore") }, "primary", confirm) }
            </div>
        </Dialog>
    }
}

fn restore(app: App, backup: Backup, draft: Option<Draft>, merges: bool) {
    let step = move |shop: &mut Shop| {
        let take_in = if merges { Shop::merge } else { Shop::restore };
        take_in(shop, &backup.shop, changed_texts(&backup, merges), now()).map(Some)
    };
    app.shop_store().change(step, move |outcome| {
        if let Ok(Some(entry)) = &outcome {
            if let Some(draft) = draft {
                if app.is_guest() {
                    app.send(Action::Leave { keep: false });
                }
                let language = app.language;
                app.edit(move |current| *current = draft.respelled(draft.unit, language));
            }
            if !texts::write(&entry.after.texts) {
                return app.warn(message!("backup-no-room"));
            }
        }
        shop::report(
            &app,
            outcome,
            if merges { message!("merge-done") } else { message!("backup-restored") },
        );
    });
}

/// A merge only fills gaps, and leaves out the order book, whose jobs it numbers afresh, and a count.
fn changed_texts(backup: &Backup, merges: bool) -> Texts {
    let order_book = backup.order_book.clone().filter(|_| !merges).map(|text| (ORDER_BOOK.to_owned(), text));
    let [mut before, mut after] = Texts::default();
    for (name, text) in backup.texts.iter().cloned().chain(order_book) {
        let ours = Local.read(&name).unwrap_or_default();
        if merges && name == STOCKTAKING {
            continue;
        }
        if ours != text && (ours.is_empty() || !(merges || name.starts_with(ASIDE))) {
            before.push((name.clone(), ours));
            after.push((name, text));
        }
    }
    [before, after]
}

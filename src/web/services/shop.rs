//! The shop as components see it, and what the user is told of a change to it.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use retalho_core::message;
use retalho_core::text::Message;
use retalho_shop::rack::{Entry, Shop, Time};
use yew::html::ChildrenProps;
use yew::prelude::*;

use super::holding::use_repeat_orders;
use super::learning::use_learning;
use super::shop_store::{Outcome, Snapshot};
use super::{App, texts, use_app};
use crate::state::{Action, Handover};
use crate::ui::Same;

/// The time to give a change.
pub fn now() -> Time {
    js_sys::Date::now() as Time
}

/// Renders the component again whenever any tab changes the shop.
#[hook]
pub fn use_shop() -> Rc<Shop> {
    use_snapshot().shop
}

/// As [`use_shop`], with whatever keeps the shop from being stored.
#[hook]
pub fn use_snapshot() -> Snapshot {
    use_context().expect("every component is inside the provider")
}

/// Tells the user what came of a change, with a button that undoes it.
pub fn report(app: &App, outcome: Outcome, news: Message) {
    match outcome {
        Ok(Some(entry)) => app.offer(news, message!("page-undo"), undo(app, entry)),
        Ok(None) => app.notify(news),
        Err(cause) => app.warn(message!("rack-refused", cause = cause)),
    }
}

/// A listener that undoes one change.
pub fn undo<Event>(app: &App, entry: Rc<Entry>) -> Callback<Event> {
    let app = app.clone();
    Callback::from(move |_| take_back(app.clone(), entry.clone()))
}

fn take_back(app: App, entry: Rc<Entry>) {
    app.shop_store().change(
        move |shop| shop.undo(&entry).map(|()| Some(entry)),
        move |outcome| match outcome {
            Ok(Some(entry)) if !texts::write(&entry.before.texts) => app.warn(message!("backup-no-room")),
            Ok(Some(entry)) if entry.is_for_another_device() => app.warn(message!("receipt-undo-there")),
            Ok(_) => app.notify(message!("rack-undone")),
            Err(refusal) => app.warn(refusal),
        },
    );
}

/// Shows the receipt for an entry of the history, if it is a cutting.
pub fn show_receipt(app: &App, entry: &Entry) {
    if let Some(receipt) = app.shop_store().shop().receipt(entry) {
        app.send(Action::hand(Handover::Sending(receipt)));
    }
}

/// Has the plan follow the shop as it now is.
pub fn supply(app: &App) {
    app.send(Action::UseShop(app.shop_store().shop()));
}

/// Gives its children the shop, and follows what other tabs do to it.
#[component]
pub fn ShopProvider(props: &ChildrenProps) -> Html {
    let (app, render) = (use_app(), use_force_update());
    let store = app.shop_store();
    let snapshot = store.snapshot();
    use_memo((), move |()| {
        store.watch(Callback::from(move |()| render.force_update()));
        // A page that comes back from the browser's cache has missed its storage events.
        let refreshing = ["storage", "pageshow"].map(|kind| {
            let store = store.clone();
            EventListener::new(&window(), kind, move |_| store.refresh())
        });
        let options = EventListenerOptions::enable_prevent_default();
        let leaving = EventListener::new_with_options(&window(), "beforeunload", options, move |event| {
            if store.snapshot().unsaved {
                event.prevent_default();
            }
        });
        (refreshing, leaving)
    });
    use_repeat_orders(&app);
    use_learning(&app, snapshot.shop.clone());
    use_effect_with(Same(Some(snapshot.shop.clone())), move |_| supply(&app));
    html! { <ContextProvider<Snapshot> context={snapshot}>{ props.children.clone() }</ContextProvider<Snapshot>> }
}

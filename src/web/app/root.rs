//! Holds the state, and does in the browser what the state asks for.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use retalho_core::message;
use retalho_core::text::Language;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::shell::Shell;
use crate::features::import::ImportProvider;
use crate::platform::browser;
use crate::services::App;
use crate::services::learning::use_learning;
use crate::services::search::Search;
use crate::services::storage::{self, LogStore};
use crate::ui::Same;
use retalho_app::{Action, View};

const TYPING_PAUSE_MS: u32 = 300;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// As it was when the page opened.
    pub app: App,
}

/// The whole page, inside its contexts.
#[component]
pub fn Root(props: &Props) -> Html {
    let render = use_force_update();
    use_memo((), |()| props.app.watch(Callback::from(move |()| render.force_update())));
    let app = props.app.latest();
    use_other_tabs(&app);
    use_learning(&app);
    use_router(&app);
    use_reading(&app);
    use_search(&app);
    use_rehearsal(&app);
    use_undo_keys(&app);
    use_effect_with((app.language, app.draft.name().trim().to_owned()), |(language, name)| {
        document_element().set_attribute("lang", language.tag()).ok();
        let name = if name.is_empty() { message!("page-tagline").text(*language) } else { name.clone() };
        document().set_title(&format!("{name} · Retalho"));
    });
    html! {
        <ContextProvider<Language> context={app.language}>
            <ContextProvider<App> context={app.clone()}>
                <ImportProvider><Shell /></ImportProvider>
            </ContextProvider<App>>
        </ContextProvider<Language>>
    }
}

/// Follows what other tabs store, and warns before a tab is closed with work that is in it alone.
#[hook]
fn use_other_tabs(app: &App) {
    let (hearer, returner, leaver) = (app.clone(), app.clone(), app.clone());
    use_memo((), move |()| {
        let stored = EventListener::new(&window(), "storage", move |event| {
            event
                .dyn_ref()
                .and_then(storage::device_in)
                .into_iter()
                .for_each(|it| hearer.send(Action::DeviceChanged(it)));
        });
        // A page that comes back from the browser's cache has missed the other tabs' news.
        let returning = EventListener::new(&window(), "pageshow", move |_| LogStore::take_turn(&returner));
        let options = EventListenerOptions::enable_prevent_default();
        let leaving = EventListener::new_with_options(&window(), "beforeunload", options, move |event| {
            if leaver.latest().storage.trouble.is_some() && leaver.has_unsaved_work() {
                event.prevent_default();
            }
        });
        [stored, returning, leaving]
    });
}

/// Reads the draft once typing pauses.
#[hook]
fn use_reading(app: &App) {
    let app = app.clone();
    use_effect_with(Same(app.unread.then(|| app.draft.clone())), move |_| {
        let pause = app.typing().map_or(0, |_| TYPING_PAUSE_MS);
        let timer = app.unread.then(|| Timeout::new(pause, move || app.send(Action::Read)));
        move || drop(timer)
    });
}

/// Not an effect, which would wait until a long list is drawn. The worker plans meanwhile.
#[hook]
fn use_search(app: &App) {
    let (app, search) = (app.clone(), use_mut_ref(|| None));
    use_memo(Same(app.order.clone().filter(|_| app.searching)), move |order| {
        drop(search.take());
        search.replace(order.0.clone().map(|order| {
            let sender = app.clone();
            Search::start(app.workers(), order.clone(), move |progress| {
                sender.send(Action::Progress(order.clone(), progress))
            })
        }));
    });
}

/// Once, as soon as no real job needs the worker.
#[hook]
fn use_rehearsal(app: &App) {
    let (asked, is_idle) = (use_mut_ref(|| false), app.storage.is_open && !app.unread && !app.searching);
    let workers = app.workers().clone();
    use_effect(move || {
        if is_idle && !asked.replace(true) {
            workers.rehearse();
        }
    });
}

/// Has the state follow the address, and the address the state.
#[hook]
fn use_router(app: &App) {
    let (follower, traveller) = (app.clone(), app.clone());
    use_memo((), move |()| {
        let follow_history = move |_: &Event| {
            traveller
                .router()
                .follow_history(&traveller.latest())
                .into_iter()
                .for_each(|action| traveller.send(action));
        };
        [
            EventListener::new(&window(), "popstate", follow_history),
            EventListener::new(&window(), "hashchange", move |_| follower.follow_address()),
        ]
    });
    use_memo((app.view, app.is_guest()), |_| app.router().follow_state(app));
    use_memo(app.saw.is_some(), |_| app.router().follow_saw(app));
}

#[hook]
fn use_undo_keys(app: &App) {
    let app = app.clone();
    use_memo(app.view == View::Plan, move |&is_editing| {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&document(), "keydown", options, move |event| {
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
            if !is_editing || !(key.ctrl_key() || key.meta_key()) || key.alt_key() {
                return;
            }
            let action = match key.key().as_str() {
                "z" | "Z" if !key.shift_key() => Action::Undo,
                "z" | "Z" | "y" | "Y" => Action::Redo,
                _ => return,
            };
            if matches!(browser::control(event).closest("dialog, .studies"), Ok(None)) {
                event.prevent_default();
                app.send(action);
            }
        })
    });
}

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
use crate::features::rack::MarkingProvider;
use crate::platform::browser;
use crate::services::App;
use crate::services::Store;
use crate::services::search::Search;
use crate::services::shop::ShopProvider;
use crate::state::{Action, View};
use crate::ui::Same;

const TYPING_PAUSE_MS: u32 = 300;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The language to start in, whose messages are here.
    pub language: Language,
}

/// The whole page, inside its contexts.
#[component]
pub fn Root(props: &Props) -> Html {
    let app = App::new(&use_reducer(|| Store::open(props.language)));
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
                <ShopProvider><MarkingProvider><ImportProvider><Shell /></ImportProvider></MarkingProvider></ShopProvider>
            </ContextProvider<App>>
        </ContextProvider<Language>>
    }
}

/// Reads the draft once typing pauses. The first reading waits for the rack to make itself known.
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
    let (asked, is_idle) = (use_mut_ref(|| false), !app.unread && !app.searching);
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
    let follower = app.clone();
    use_memo((), move |()| {
        EventListener::new(&window(), "hashchange", move |_| {
            follower.router().follow_address().into_iter().for_each(|action| follower.send(action));
        })
    });
    let app = app.clone();
    use_memo((app.view, app.is_guest()), move |_| app.router().follow_state(&app));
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

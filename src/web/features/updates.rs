//! Working offline, and the offer of a new version.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use yew::prelude::*;

use crate::platform::service_worker::ServiceWorker;
use crate::services::use_app;
use crate::ui::{action, banner};
use retalho_app::{Action, Offline};

/// Caching the whole site waits this long for the first plan, which matters more.
const FIRST_PLAN_MS: u32 = 2_000;

/// Always mounted: installs the service worker, says if that fails, and offers a new version once it is wholly here.
#[component]
pub fn Updates() -> Html {
    let app = use_app();
    let service_worker = use_memo((), |()| ServiceWorker::default());
    let (offered, waited) = (use_state_eq(|| false), use_state_eq(|| false));
    let (waiter, setter, starter) = (waited.setter(), offered.setter(), service_worker.clone());
    use_effect_with((), move |()| drop(Timeout::new(FIRST_PLAN_MS, move || waiter.set(true)).forget()));
    let (teller, put_off) = (app.clone(), use_state_eq(|| false));
    use_effect_with(*waited || app.solved.is_some(), move |&is_due| {
        if is_due && ServiceWorker::is_possible() {
            let report = move |is_cached| {
                teller.send(Action::Cached(if is_cached { Offline::Ready } else { Offline::Failed }))
            };
            starter.start(Rc::new(move || setter.set(true)), Rc::new(report));
        } else if is_due {
            teller.send(Action::Cached(Offline::Impossible));
        }
    });
    if app.offline == Offline::Failed && !*put_off {
        let reload = action(t!(app, "storage-reload"), "", || drop(window().location().reload()));
        let later = action(t!(app, "rack-later"), "quiet", move || put_off.set(true));
        return banner("banner warn", t!(app, "offline-failed"), vec![reload, later]);
    }
    if !*offered {
        return Html::default();
    }
    let now = action(t!(app, "update-now"), "", move || service_worker.accept_update());
    let later = action(t!(app, "rack-later"), "quiet", move || offered.set(false));
    banner("banner", t!(app, "update-ready"), vec![now, later])
}

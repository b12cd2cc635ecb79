//! Cutting mode: one bar at a time, for a tablet at the saw.

mod screen;
mod session;
mod stored;

use retalho_shop::saw::Progress;
use yew::prelude::*;

use crate::features::rack::use_marker;
use crate::platform::wake_lock::WakeLock;
use crate::services::use_app;
use crate::ui::{Dialog, Same};
use session::Session;

/// The button that opens cutting mode, and its screen. It opens by itself if the page was left at the saw.
#[component]
pub fn Cutting() -> Html {
    let app = use_app();
    let (marker, redraw) = (use_marker(), use_force_update());
    let session = use_memo((), |()| Session::new(&app, marker, redraw));
    session.app.replace(app.clone());
    let follower = session.clone();
    use_effect_with(Same(Some(app.draft.clone())), move |_| follower.draft_shown());
    let opener = session.clone();
    use_effect_with(Same(app.ready().cloned()), move |Same(solved)| {
        let was_open =
            |key| solved.as_ref().is_some_and(|solved| Progress::new(&solved.job, &solved.plan).key == key);
        if opener.work.borrow().is_none() && stored::open_plan().is_some_and(was_open) {
            opener.open();
        }
    });
    let work = session.work.borrow();
    use_effect_with(work.is_some(), |&is_open| {
        let wake_lock = is_open.then(WakeLock::request);
        move || drop(wake_lock)
    });
    let has_bars =
        app.ready().is_some_and(|solved| solved.plan.materials.iter().any(|plan| !plan.bars.is_empty()));
    let closer = session.clone();
    html! {
        <>
            <button type="button" disabled={!has_bars} onclick={session.on(|session| session.open())}>{ t!(app, "saw-open") }</button>
            if let Some(work) = &*work {
                <div class="saw">
                    <Dialog title={screen::title(&app, work)} on_close={move |()| closer.close()}>
                        { screen::view(&app, &session, work) }
                    </Dialog>
                </div>
            }
        </>
    }
}

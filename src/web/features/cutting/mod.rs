//! Cutting mode: one bar at a time, for a tablet at the saw.

mod bar;
mod screen;

use retalho_app::{Action, Command};
use yew::prelude::*;

use crate::platform::wake_lock::WakeLock;
use crate::services::use_app;
use crate::ui::Dialog;

/// The button that opens cutting mode.
#[component]
pub fn SawButton() -> Html {
    let app = use_app();
    let disabled = !app.ready().is_some_and(|solved| solved.has_bars());
    html! { <button type="button" {disabled} onclick={app.on(|| Command::OpenSaw)}>{ t!(app, "saw-open") }</button> }
}

/// Always mounted. It shows cutting mode while that is open.
#[component]
pub fn SawScreen() -> Html {
    let app = use_app();
    use_effect_with(app.saw.is_some(), |&is_open| {
        let wake_lock = is_open.then(WakeLock::request);
        move || drop(wake_lock)
    });
    // In this order, a new bar is shown from its top, where it says how to lay it.
    use_effect_with(app.progress_at_the_saw(), |_| screen::show_next_piece());
    use_effect_with(app.saw.as_ref().and_then(|saw| saw.position()), |_| screen::scroll_to_top());
    let Some(saw) = &app.saw else { return Html::default() };
    html! {
        <div class="saw">
            <Dialog title={screen::title(&app, saw)} on_close={app.on(|| Action::CloseSaw)}>{ screen::view(&app, saw) }</Dialog>
        </div>
    }
}

//! The notice at the foot of the page.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::services::use_app;
use crate::ui::{CROSS, Same, button, icon_button};
use retalho_app::{Action, Command, NoticeKind};

const NEWS_MS: u32 = 6_000;
/// Long enough to reach its button by keyboard.
const OFFER_MS: u32 = 20_000;

/// Shows the latest notice, and dismisses it in time.
#[component]
pub fn Toast() -> Html {
    let app = use_app();
    let closer = app.clone();
    use_effect_with(Same(app.notice.clone()), move |notice| {
        let delay = notice.0.as_ref().and_then(|notice| match notice.kind {
            NoticeKind::News => Some(NEWS_MS),
            NoticeKind::Edited | NoticeKind::Undoable(_) => Some(OFFER_MS),
            NoticeKind::Trouble => None,
        });
        let timer = delay.map(|delay| Timeout::new(delay, move || closer.send(Action::Dismiss)));
        move || drop(timer)
    });
    let toast = app.notice.as_ref().map(|notice| {
        let offer = match &notice.kind {
            NoticeKind::Edited => button(t!(app, "page-undo"), "", app.on(|| Action::Undo)),
            NoticeKind::Undoable(action) => {
                let (sender, action) = (app.clone(), action.clone());
                let onclick = Callback::from(move |_| {
                    sender.send(Action::Dismiss);
                    sender.send(Command::Undo(action.clone()));
                });
                button(t!(app, "page-undo"), "", onclick)
            }
            NoticeKind::News | NoticeKind::Trouble => Html::default(),
        };
        html! {
            <div class={if matches!(notice.kind, NoticeKind::Trouble) { "toast bad" } else { "toast" }}>
                <p>{ notice.message.text(app.language) }</p>
                { offer }
                { icon_button(t!(app, "page-dismiss"), CROSS, false, app.on(|| Action::Dismiss)) }
            </div>
        }
    });
    html! { <div class="toasts" role="status">{ toast }</div> }
}

//! The root, which holds the state and the contexts, and the frame around every view.

mod root;
mod shell;

use crate::platform::browser::element;
use crate::services::storage::Startup;
use crate::services::{App, language};

/// Shows nothing until the user's language is here, so that no other is ever seen.
pub async fn start() {
    let mut startup = Startup::read();
    let Some(language) = language::first(&mut startup.device.preferences.language).await else {
        element("obstacle-failed").inspect(|obstacle| obstacle.set_hidden(false));
        return;
    };
    if let Some(element) = element("app") {
        yew::Renderer::<root::Root>::with_root_and_props(
            element.into(),
            root::Props { app: App::open(startup, language) },
        )
        .render();
    }
}

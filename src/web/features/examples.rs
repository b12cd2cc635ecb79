//! The jobs in `examples/`, one click away.

use retalho_core::message;
use retalho_core::text::Message;
use retalho_files::json::read_job;
use yew::prelude::*;

use crate::services::App;
use crate::ui::button;
use retalho_app::Action;

/// A button for each example.
pub fn buttons(app: &App) -> Html {
    let example = |file: &'static str, name: Message, labels: Message| {
        let (app, name) = (app.clone(), app.text(name));
        button(name.clone(), "", Callback::from(move |_| open(&app, file, &name, labels.clone())))
    };
    html! {
        <>
            { example(include_str!("../../../examples/gate.json"), message!("page-example-gate"), message!("page-example-gate-labels")) }
            { example(include_str!("../../../examples/aircraft.json"), message!("page-example-aircraft"), message!("page-example-aircraft-labels")) }
            { example(include_str!("../../../examples/timber.json"), message!("page-example-timber"), message!("page-example-timber-labels")) }
        </>
    }
}

/// `labels` names the parts in the page's language, in order and with semicolons between.
fn open(app: &App, file: &str, name: &str, labels: Message) {
    let Ok(mut job) = read_job(file) else { return };
    job.name = name.to_owned();
    for (part, label) in job.parts.iter_mut().zip(app.text(labels).split("; ")) {
        part.label = label.to_owned();
    }
    let replaces_work = !app.own_draft().is_empty();
    app.send(Action::Open(job));
    if replaces_work {
        app.notify_edit(message!("page-example-opened"));
    }
}

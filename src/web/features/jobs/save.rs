//! Saving the job on screen.

use retalho_app::Command;
use retalho_app::draft::Spot;
use retalho_core::message;
use retalho_core::text::Message;
use yew::prelude::*;

use crate::platform::browser;
use crate::services::use_app;
use crate::ui::{Dialog, action, button, form, text_field};

const NAME_FIELD: &str = "saved-name";

/// Saves the job, and first asks for a name if it has none.
#[component]
pub fn SaveButton() -> Html {
    let app = use_app();
    // The name being typed, while the dialog asks for one.
    let naming = use_state(|| None::<String>);

    let (saver, setter) = (app.clone(), naming.setter());
    let start = action(t!(app, "rack-save"), "", move || match saver.latest().draft.job() {
        Ok(job) if job.parts.is_empty() => saver.warn(message!("jobs-unfit", cause = message!("no-parts"))),
        Ok(job) if job.name.is_empty() => setter.set(Some(String::new())),
        Ok(_) => saver.send(Command::Save),
        Err(fault) => saver.warn(message!("jobs-unfit", cause = Message::from(fault))),
    });
    let dialog = naming.as_ref().map(|name| {
        let (typing, closing) = (naming.setter(), naming.setter());
        let on_close = Callback::from(move |()| closing.set(None));
        let field = text_field(NAME_FIELD.into(), t!(app, "jobs-name"), name, None, Callback::from(move |name| typing.set(Some(name))));
        let (saver, close, naming) = (app.clone(), on_close.clone(), naming.clone());
        let submit = Callback::from(move |()| {
            let name = naming.as_deref().unwrap_or_default().trim().to_owned();
            if name.is_empty() {
                return browser::focus(NAME_FIELD);
            }
            saver.edit(move |draft| draft.set(Spot::NAME, name));
            saver.send(Command::Save);
            close.emit(());
        });
        let cancel = button(t!(app, "rack-cancel"), "", on_close.reform(|_| ()));
        html! { <Dialog title={t!(app, "jobs-save-title")} {on_close}>{ form(field, vec![cancel], t!(app, "rack-save"), submit) }</Dialog> }
    });
    html! { <>{ start }{ dialog.unwrap_or_default() }</> }
}

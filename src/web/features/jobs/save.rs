//! Saving the job on screen under its name.

use std::rc::Rc;

use retalho_core::text::{Argument, Message};
use retalho_core::{Job, message};
use yew::prelude::*;

use crate::platform::browser;
use crate::services::shop::{now, use_shop};
use crate::services::{App, shop, use_app};
use crate::state::draft::Spot;
use crate::ui::{Dialog, action, button, form, text_field};

const NAME_FIELD: &str = "saved-name";

fn save(app: &App, job: Job) {
    let (app, name) = (app.clone(), Argument::excerpt(&job.name));
    app.shop_store().change(
        move |shop| shop.save_job(Rc::new(job), now()),
        move |outcome| {
            let replaced = matches!(outcome, Ok(Some(_)));
            let news = if replaced {
                message!("jobs-replaced", name = name)
            } else {
                message!("jobs-saved", name = name)
            };
            shop::report(&app, outcome, news);
        },
    );
}

/// Saves the job, and first asks for a name if it has none.
#[component]
pub fn SaveButton() -> Html {
    let (app, shop) = (use_app(), use_shop());
    // The name being typed, while the dialog asks for one.
    let naming = use_state(|| None::<String>);
    let (saver, setter) = (app.clone(), naming.setter());
    let start = action(t!(app, "rack-save"), "", move || match saver.draft.job() {
        Ok(job) if job.parts.is_empty() => saver.warn(message!("jobs-unfit", cause = message!("no-parts"))),
        Ok(job) if job.name.is_empty() => setter.set(Some(String::new())),
        Ok(job) => save(&saver, job),
        Err(fault) => saver.warn(message!("jobs-unfit", cause = Message::from(fault))),
    });
    let dialog = naming.as_ref().map(|name| {
        let (typing, closing) = (naming.setter(), naming.setter());
        let on_close = Callback::from(move |()| closing.set(None));
        let taken = shop.job_named(name).map(|_| t!(app, "jobs-name-taken"));
        let on_input = Callback::from(move |name| typing.set(Some(name)));
        let field = text_field(NAME_FIELD.into(), t!(app, "jobs-name"), name, taken, on_input);
        let (saver, close, naming) = (app.clone(), on_close.clone(), naming.clone());
        let submit = Callback::from(move |()| {
            let name = naming.as_deref().unwrap_or_default().trim().to_owned();
            let is_unfit = name.is_empty() || saver.shop_store().shop().job_named(&name).is_some();
            let (false, Ok(job)) = (is_unfit, saver.draft.job()) else { return browser::focus(NAME_FIELD) };
            let typed = name.clone();
            saver.edit(move |draft| draft.set(Spot::NAME, typed));
            save(&saver, Job { name, ..job });
            close.emit(());
        });
        let cancel = button(t!(app, "rack-cancel"), "", on_close.reform(|_| ()));
        html! { <Dialog title={t!(app, "jobs-save-title")} {on_close}>{ form(field, vec![cancel], t!(app, "rack-save"), submit) }</Dialog> }
    });
    html! { <>{ start }{ dialog.unwrap_or_default() }</> }
}

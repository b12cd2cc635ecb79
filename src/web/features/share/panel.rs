//! A link to take to another device: to copy, to scan, or as a file where it is too long for either.

use std::rc::Rc;

use retalho_core::{Job, message};
use retalho_files::draw::{escape, qr_svg};
use retalho_files::json::write_job;
use retalho_store::link::SAFE_CHARACTERS;
use yew::prelude::*;

use crate::platform::browser;
use crate::services::App;
use crate::ui::{action, banner, raw};

/// Firefox opens no longer address.
const MOST_CHARACTERS: usize = 1_000_000;
const FIELD: &str = "share-link";

/// A link, and what is said of it.
pub struct Shared {
    pub link: String,
    /// Of the job, for a file.
    pub name: String,
    pub about: String,
    /// What the file holds instead, if no browser would open the link.
    pub job: Option<Rc<Job>>,
    qr: Option<String>,
}

impl Shared {
    pub fn new(link: String, name: &str, about: String, job: Option<Rc<Job>>) -> Self {
        let name = if name.is_empty() { "retalho" } else { name };
        Self { qr: qr_svg(&link), link, name: name.to_owned(), about, job }
    }

    pub fn copy(&self, copied: UseStateSetter<bool>) {
        browser::copy(&self.link, browser::element(FIELD).is_some(), move |is_done| copied.set(is_done));
    }

    /// A page that leads to the link.
    fn save(&self, app: &App) {
        let name = &self.name;
        if let Some(job) = self.job.as_ref().filter(|_| self.link.len() > MOST_CHARACTERS) {
            return browser::download(&format!("{name}.json"), "application/json", write_job(job).as_bytes());
        }
        let (title, link) = (escape(name), escape(&self.link));
        let words = if self.job.is_some() { t!(app, "share-open") } else { t!(app, "receipt-open") };
        let page = format!(
            r#"<!doctype html><html lang="{}"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{title}</title><h1>{title}</h1><p><a href="{link}">{words}</a></html>"#,
            app.language.tag()
        );
        browser::download(&format!("{name}.html"), "text/html", page.as_bytes());
    }
}

/// The body of a dialog. `choice` stands under the link.
pub fn panel(app: &App, shared: &Rc<Shared>, copied: UseStateHandle<bool>, choice: Html) -> Html {
    let is_safe = shared.link.len() <= SAFE_CHARACTERS;
    let opens = shared.link.len() <= MOST_CHARACTERS || shared.job.is_none();
    let warning = match (is_safe, &shared.qr) {
        (true, _) => None,
        (false, Some(_)) => Some(message!("share-long")),
        (false, None) if opens => Some(message!("share-long-no-qr")),
        (false, None) => Some(message!("share-too-large")),
    };
    let (saver, to_save, to_copy, setter) = (app.clone(), shared.clone(), shared.clone(), copied.setter());
    let file =
        action(t!(app, "share-file"), if is_safe { "" } else { "primary" }, move || to_save.save(&saver));
    let again = action(t!(app, "share-copy"), if is_safe { "primary" } else { "" }, move || {
        browser::focus(FIELD);
        to_copy.copy(setter.clone());
    });
    html! {
        <>
            { warning.map(|warning| banner("banner warn", app.text(warning), Vec::new())) }
            if opens {
                <p>{ &shared.about }</p>
                <input id={FIELD} readonly=true value={shared.link.clone()} aria-label={t!(app, "share-link")} />
            }
            { choice }
            if let Some(qr) = &shared.qr {
                <div class="share-qr" role="img" aria-label={t!(app, "share-qr")}>{ raw(qr.clone()) }</div>
            }
            <div class="actions">
                <span class="share-copied" role="status">{ copied.then(|| t!(app, "share-copied")) }</span>
                { file }
                { opens.then_some(again) }
            </div>
        </>
    }
}

//! Shows how a list was read, and takes it in once the user agrees.

use std::rc::Rc;

use retalho_core::message;
use retalho_core::text::Message;
use retalho_import::{Choice, Note, Reading, Severity};
use yew::prelude::*;

use super::arrival::bring;
use super::importer::Importer;
use super::session::{Destination, Session};
use super::{controls, memory, questions, summary};
use crate::services::App;
use crate::ui::{Dialog, button};

/// The dialog, once there is something to show.
pub fn view(app: &App, importer: &Importer, session: &Rc<Session>) -> Html {
    let body = match &session.reading {
        Some(reading) => html! {
            <div class="preview stack" aria-busy={session.is_waiting.to_string()}>
                { summary::view(app, reading) }
                { questions::view(app, importer, session, reading) }
                { controls::menus(app, importer, reading) }
                { controls::switches(app, importer, session, reading) }
                { controls::columns(app, importer, session, reading) }
                { notes(app, importer, reading) }
                { actions(app, importer, session, reading) }
                <questions::NextStep question={reading.questions.first().map(|it| app.text(it.text.clone()))} />
            </div>
        },
        // A paste is usually clean, and then no dialog should flash by.
        None if session.is_paste() => return Html::default(),
        None => html! { <p role="status">{ t!(app, "import-reading") }</p> },
    };
    let title = match session.file_name() {
        Some("") => t!(app, "import-pasted"),
        Some(name) => name.to_owned(),
        None => t!(app, "import-files", count = session.files.len()),
    };
    let importer = importer.clone();
    html! { <Dialog {title} wide=true on_close={move |()| importer.close()}>{ body }</Dialog> }
}

fn notes(app: &App, importer: &Importer, reading: &Reading) -> Html {
    if reading.notes.is_empty() {
        return Html::default();
    }
    let item = |note: &Note| {
        let (class, word) = match note.severity {
            Severity::Fault => ("badge fault", message!("import-fault")),
            Severity::Warning => ("badge warn", message!("import-warning")),
            Severity::Remark => ("badge", message!("import-remark")),
        };
        let take_back = note.take_back.clone().map(|row| {
            let (importer, choice) = (importer.clone(), Choice::Row(row, true));

            button(t!(app, "import-take-back"), "quiet", Callback::from(move |_| importer.choose(&choice)))
        });
        html! { <li><span {class}>{ app.text(word) }</span><p>{ note.message.text(app.language) }</p>{ for take_back }</li> }
    };
    let more = reading.counts.iter().sum::<usize>() - reading.notes.len();
    html! {
        <ul class="preview-notes" tabindex="0" aria-label={t!(app, "import-notes")}>
            { for reading.notes.iter().map(item) }
            if more > 0 { <li>{ t!(app, "import-more-notes", count = more) }</li> }
        </ul>
    }
}

fn actions(app: &App, importer: &Importer, session: &Rc<Session>, reading: &Rc<Reading>) -> Html {
    let (has_rows, to_mend) = match session.destination {
        Destination::Draft(table) => (app.draft.end(table) > 0, reading.rejected.len()),
        Destination::Rack(_) => (false, 0),
    };
    let is_ready = reading.is_usable() && (reading.rows().next().is_some() || to_mend > 0);
    let left_out = reading.count(Severity::Fault).saturating_sub(to_mend);
    let accept = |name: Message, class: &'static str, replace: bool| {
        let (owner, importer, session, reading) =
            (app.clone(), importer.clone(), session.clone(), reading.clone());
        let disabled = !is_ready || session.is_waiting;
        let onclick = move |_| {
            // A press may come before the button is drawn as disabled, or is gone.
            if !importer.is_latest(&session) {
                return;
            }
            importer.close();
            memory::keep(&owner, session.options.remembered.clone(), reading.layout.clone());
            bring(&owner, &session, reading.clone(), replace);
        };
        let id = (!replace).then_some(questions::ADD_ID);
        html! { <button type="button" {id} {class} {disabled} {onclick}>{ app.text(name) }</button> }
    };
    html! {
        <div class="actions preview-foot">
            <p role="status">
                if !reading.questions.is_empty() { <span>{ t!(app, "import-answer-first") }</span> }
                if is_ready && to_mend > 0 { <span>{ t!(app, "import-to-mend", count = to_mend) }</span> }
                if is_ready && left_out > 0 { <span>{ t!(app, "import-left-out", count = left_out) }</span> }
            </p>
            if has_rows { { accept(message!("import-replace"), "", true) } }
            { accept(message!("import-add"), "primary", false) }
        </div>
    }
}

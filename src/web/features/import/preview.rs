//! Shows how a list was read, and lets the user say otherwise.

use std::rc::Rc;

use retalho_core::message;
use retalho_core::text::{DecimalMark, Message};
use retalho_core::{Length, Unit};
use retalho_files::import::{Column, Note, Options, Reading, Role, Severity, Square, column_letters};
use yew::prelude::*;

use super::arrival::{bring, contents};
use super::importer::Importer;
use super::session::{Destination, Session};
use super::{memory, questions};
use crate::services::App;
use crate::ui::{Dialog, button, check, select};

/// In the order of their menu.
pub const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];
const SQUARES: [Square; 2] = [Square::Zero, Square::Ninety];
/// For text that doesn't say what it is.
const ENCODINGS: [&str; 11] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1254",
    "KOI8-R",
    "macintosh",
    "GBK",
    "Big5",
    "Shift_JIS",
    "EUC-JP",
    "EUC-KR",
];

/// Puts the choice at an index into the options.
type Setter = Box<dyn Fn(&mut Options, usize)>;

/// The dialog, once there is something to show.
pub fn view(app: &App, importer: &Importer, session: &Rc<Session>) -> Html {
    let body = match &session.reading {
        Some(reading) => html! {
            <div class="preview stack" aria-busy={session.is_waiting.to_string()}>
                { questions::view(app, importer, reading) }
                { controls(app, importer, reading) }
                { switches(app, importer, session, reading) }
                { columns(app, importer, session, reading) }
                { notes(app, reading) }
                { actions(app, importer, session, reading) }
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

fn choice(
    importer: &Importer,
    label: String,
    names: Vec<String>,
    chosen: Option<usize>,
    set: Setter,
) -> Html {
    let importer = importer.clone();
    let on_choose = Callback::from(move |index| importer.change(&|options| set(options, index)));
    html! { <label class="field"><span>{ label }</span>{ select(names, chosen.unwrap_or(0), on_choose) }</label> }
}

fn controls(app: &App, importer: &Importer, reading: &Reading) -> Html {
    let names = |names: &[Message]| names.iter().map(|name| name.text(app.language)).collect();
    // The trades' formats leave nothing to choose.
    if reading.columns.is_empty() && reading.sheets.is_empty() {
        return Html::default();
    }
    let mut controls = Vec::new();
    if reading.sheets.len() > 1 {
        let sheets = reading.sheets.clone();
        let set = move |options: &mut Options, index: usize| options.sheet = Some(sheets[index].clone());
        controls.push(choice(
            importer,
            t!(app, "import-sheet"),
            reading.sheets.clone(),
            Some(reading.sheet),
            Box::new(set),
        ));
    }
    controls.push(choice(
        importer,
        t!(app, "import-unit"),
        Unit::ALL.iter().map(|unit| unit.symbol().to_owned()).collect(),
        Some(reading.list_unit as usize),
        Box::new(|options, index| options.list_unit = Some(Unit::ALL[index])),
    ));
    controls.push(choice(
        importer,
        t!(app, "import-decimal"),
        names(&[
            message!("import-decimal-open"),
            message!("import-decimal-point"),
            message!("import-decimal-comma"),
        ]),
        reading.decimal.map(|mark| mark as usize + 1),
        Box::new(|options, index| options.decimal = index.checked_sub(1).map(|index| MARKS[index])),
    ));
    if let Some(square) = reading.square {
        let set = |options: &mut Options, index: usize| options.square = Some(SQUARES[index]);
        controls.push(choice(
            importer,
            t!(app, "import-square"),
            vec!["0°".into(), "90°".into()],
            Some(square as usize),
            Box::new(set),
        ));
    }
    if let Some(encoding) = &reading.encoding {
        let chosen = ENCODINGS.iter().position(|known| known == encoding);
        let mut names: Vec<String> = ENCODINGS.map(str::to_owned).into();
        names.extend(chosen.is_none().then(|| encoding.clone()));
        let set = |options: &mut Options, index: usize| {
            options.encoding = ENCODINGS.get(index).map(|&name| name.into())
        };
        controls.push(choice(
            importer,
            t!(app, "import-encoding"),
            names,
            chosen.or(Some(ENCODINGS.len())),
            Box::new(set),
        ));
    }
    html! { <div class="row preview-controls">{ for controls }</div> }
}

/// Ways to take in what was left out, and to undo a correction.
fn switches(app: &App, importer: &Importer, session: &Session, reading: &Rc<Reading>) -> Html {
    let switch = |label, is_on, set: fn(&mut Options, bool)| {
        let importer = importer.clone();
        check(label, is_on, Callback::from(move |is_on| importer.change(&|options| set(options, is_on))))
    };
    let (options, mut switches) = (&session.options, Vec::new());
    if reading.has_hidden {
        switches.push(switch(t!(app, "import-take-hidden"), options.hidden, |options, is_on| {
            options.hidden = is_on
        }));
    }
    if reading.has_plates {
        switches.push(switch(t!(app, "import-take-plates"), options.plates, |options, is_on| {
            options.plates = is_on
        }));
    }
    if options.is_corrected(&reading.columns) {
        let (importer, reading) = (importer.clone(), reading.clone());
        let forget = Callback::from(move |_| importer.change(&|options| options.forget(&reading.columns)));
        switches.push(html! { <span class="muted">{ t!(app, "import-corrected") }</span> });
        switches.push(button(t!(app, "import-forget"), "", forget));
    }
    html! { if !switches.is_empty() { <div class="row preview-controls">{ for switches }</div> } }
}

fn columns(app: &App, importer: &Importer, session: &Session, reading: &Rc<Reading>) -> Html {
    let head = |(index, column): (usize, &Column)| {
        let suits = |role: &Role| role.suits(session.options.target) || *role == column.role;
        let roles: Vec<Role> = Role::ALL.into_iter().filter(suits).collect();
        let names = roles.iter().map(|role| app.text(role.caption())).collect();
        let (chosen, reading) = (roles.iter().position(|&role| role == column.role), reading.clone());
        let set = move |options: &mut Options, role: usize| {
            options.correct(&reading.columns, Some((index, roles[role])))
        };
        let heading = if column.heading.is_empty() {
            t!(app, "import-column", column = column_letters(index))
        } else {
            column.heading.clone()
        };
        html! { <th scope="col">{ choice(importer, heading, names, chosen, Box::new(set)) }</th> }
    };
    let row = |row: usize| {
        let cells = reading.columns.iter().map(|column| {
            html! { <td class={if column.role == Role::Ignored { "muted" } else { "read" }}>{ &column.samples[row] }</td> }
        });
        html! { <tr>{ for cells }</tr> }
    };
    let Some(first) = reading.columns.first() else { return Html::default() };
    html! {
        <div class="scroller">
            <table class="data">
                <thead><tr>{ for reading.columns.iter().enumerate().map(head) }</tr></thead>
                <tbody>{ for (0..first.samples.len()).map(row) }</tbody>
            </table>
        </div>
    }
}

fn notes(app: &App, reading: &Reading) -> Html {
    if reading.is_clean() {
        return Html::default();
    }
    let item = |note: &Note| {
        let (class, word) = match note.severity {
            _ if note.question.is_some() => ("badge warn", message!("import-question")),
            Severity::Fault => ("badge fault", message!("import-fault")),
            Severity::Warning => ("badge warn", message!("import-warning")),
            Severity::Remark => ("badge", message!("import-remark")),
        };
        html! { <li><span {class}>{ app.text(word) }</span><p>{ note.message.text(app.language) }</p></li> }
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
    let job = &reading.job;
    let lengths: Vec<Length> = job
        .parts
        .iter()
        .map(|part| part.length)
        .chain(job.stock.iter().filter(|_| job.parts.is_empty()).map(|stock| stock.length))
        .collect();
    let mut summary = app.text(contents(reading, &session.destination));
    if let (Some(shortest), Some(longest)) = (lengths.iter().min(), lengths.iter().max()) {
        summary += &t!(
            app,
            "import-range",
            shortest = shortest.argument(job.unit),
            longest = longest.argument(job.unit)
        );
    }
    let (has_rows, to_mend) = match session.destination {
        Destination::Draft(table) => (app.draft.end(table) > 0, reading.rejected.len()),
        Destination::Rack(_) => (false, 0),
    };
    let is_ready = reading.is_usable() && lengths.len() + to_mend > 0;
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
            memory::keep(&owner, session.options.target, &session.options.corrections);
            bring(&owner, &session, reading.clone(), replace);
        };
        html! { <button type="button" {class} {disabled} {onclick}>{ app.text(name) }</button> }
    };
    html! {
        <div class="actions preview-foot">
            <p role="status">
                <strong hidden={lengths.is_empty()}>{ summary }</strong>
                if is_ready && to_mend > 0 { <span>{ t!(app, "import-to-mend", count = to_mend) }</span> }
                if is_ready && left_out > 0 { <span>{ t!(app, "import-left-out", count = left_out) }</span> }
            </p>
            if has_rows { { accept(message!("import-replace"), "", true) } }
            { accept(message!("import-add"), "primary", false) }
        </div>
    }
}

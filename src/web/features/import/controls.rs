//! The menus and switches with which the user corrects a reading.

use std::rc::Rc;

use retalho_core::text::{DecimalMark, Message};
use retalho_core::{Unit, message};
use retalho_import::{ALL_SHEETS, Column, Options, Reading, Role, Square, column_letters};
use yew::prelude::*;

use super::importer::Importer;
use super::session::Session;
use crate::services::App;
use crate::ui::{button, check, select};

/// In the order of their menu.
const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];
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

/// What holds for the whole list.
pub fn menus(app: &App, importer: &Importer, reading: &Reading) -> Html {
    let names = |names: &[Message]| names.iter().map(|name| name.text(app.language)).collect();
    // The trades' formats leave nothing to choose.
    if reading.columns.is_empty() && reading.sheets.is_empty() {
        return Html::default();
    }
    let mut controls = Vec::new();
    if reading.sheets.len() > 1 {
        let sheets = [&reading.sheets[..], &[ALL_SHEETS.to_owned()]].concat();
        let has_all = reading.layout.sheet.as_deref() == Some(ALL_SHEETS);
        let set = move |options: &mut Options, index: usize| options.sheet = Some(sheets[index].clone());
        controls.push(choice(
            importer,
            t!(app, "import-sheet"),
            [&reading.sheets[..], &[t!(app, "import-all-sheets")]].concat(),
            Some(if has_all { reading.sheets.len() } else { reading.sheet }),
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
pub fn switches(app: &App, importer: &Importer, session: &Session, reading: &Rc<Reading>) -> Html {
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
    if reading.has_bends {
        switches.push(switch(t!(app, "import-stated-lengths"), options.stated_lengths, |options, is_on| {
            options.stated_lengths = is_on
        }));
    }
    let says_of_rows = !(options.rows.is_empty()
        && options.sawn.is_empty()
        && options.materials.is_empty()
        && options.decisions.is_empty());
    if !reading.layout.is_empty() || says_of_rows || options.accept {
        let (importer, reading) = (importer.clone(), reading.clone());
        let forget = Callback::from(move |_| importer.change(&|options| options.forget(&reading.layout)));
        switches.push(html! { <span class="muted">{ t!(app, "import-corrected") }</span> });
        switches.push(button(t!(app, "import-forget"), "", forget));
    }
    html! { if !switches.is_empty() { <div class="row preview-controls">{ for switches }</div> } }
}

/// The first rows, under a menu of roles for each column.
pub fn columns(app: &App, importer: &Importer, session: &Session, reading: &Rc<Reading>) -> Html {
    let head = |(index, column): (usize, &Column)| {
        let suits = |role: &Role| role.suits(session.options.target) || *role == column.role;
        let roles: Vec<Role> = Role::ALL.iter().copied().filter(suits).collect();
        let names = roles.iter().map(|role| app.text(role.caption())).collect();
        let (chosen, reading) = (roles.iter().position(|&role| role == column.role), reading.clone());
        let set = move |options: &mut Options, role: usize| {
            let role = roles[role];
            // Or the reader would ask, or guess again, what the column that had the role now is.
            let displaced = reading.columns.iter().filter(|other| other.role == role && !role.is_shared());
            options.columns.extend(displaced.map(|other| (other.address.clone(), Role::Field)));
            options.columns.push((reading.columns[index].address.clone(), role));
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
            html! { <td class={if matches!(column.role, Role::Ignored | Role::Field) { "muted" } else { "read" }}>{ &column.samples[row] }</td> }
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

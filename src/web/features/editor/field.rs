//! One setting, with its label, its unit and its hint.

use retalho_core::message;
use retalho_core::text::Message;
use yew::prelude::*;

use super::cell;
use crate::services::App;
use retalho_app::Action;
use retalho_app::draft::{Column, SHORTEST, Spot, UNLIMITED};

fn is_word(text: &str) -> bool {
    text == SHORTEST || text == UNLIMITED
}

/// Whether a length's text ends in its unit, which then need not stand beside it.
pub fn names_unit(text: &str) -> bool {
    text.ends_with(|letter: char| letter.is_alphabetic() || "\"'".contains(letter))
}

/// What an empty cell stands for, and what the setting means.
fn meaning(column: Column) -> (&'static str, Option<Message>) {
    match column {
        Column::Kerf => ("", Some(message!("page-kerf-hint"))),
        Column::MinRemnant => (SHORTEST, Some(message!("page-min-remnant-hint"))),
        Column::TrimStart => ("0", Some(message!("page-trim-start-hint"))),
        Column::TrimEnd => ("0", Some(message!("page-trim-end-hint"))),
        Column::Cap => ("1", Some(message!("page-cap-hint"))),
        Column::Sets => ("1", Some(message!("page-sets-hint"))),
        Column::Allowance => ("0", Some(message!("page-allowance-hint"))),
        Column::MaxPieces => (UNLIMITED, Some(message!("page-max-pieces-hint"))),
        Column::Bundle => ("1", Some(message!("page-bundle-hint"))),
        Column::PricePerMetre => ("", Some(message!("page-price-per-metre-hint"))),
        Column::PricePerKilogram => ("", Some(message!("page-price-per-kilogram-hint"))),
        _ => ("", None),
    }
}

/// A material's own has no hint, and shows the job's value while it is empty.
pub fn field(app: &App, at: Spot, switch: Option<Html>) -> Html {
    let (name, (default, hint)) = (app.text(cell::column_name(at.column)), meaning(at.column));
    let in_force = app.draft.shown(app.draft.in_force_at(at));
    let placeholder = match Some(in_force.as_str()).filter(|text| !text.is_empty()).unwrap_or(default) {
        SHORTEST => t!(app, "page-shortest"),
        "" if at.column == Column::Kerf => app.draft.unit.usual_kerf().bare(app.draft.unit, app.language),
        text => text.to_owned(),
    };
    let is_bare = !is_word(app.draft.cell(at)) && !names_unit(&placeholder);
    let unit = match at.column {
        Column::Weight => Some("kg/m"),
        column => (column.is_length() && is_bare).then(|| app.draft.unit.symbol()),
    };
    let input = if switch.is_some() && is_word(app.draft.cell(at)) {
        html! { <input id={cell::id(at)} class="number" disabled=true value={placeholder} /> }
    } else {
        cell::marked_input(app, at, name.clone(), placeholder, cell::fault_spot(app))
    };
    html! {
        <div class="field">
            <label for={cell::id(at)}>{ name }</label>
            <div class="with-unit">{ input }<span>{ unit }</span></div>
            { hint.filter(|_| at.row == 0).map(|hint| html! { <small>{ app.text(hint) }</small> }) }
            { switch }
        </div>
    }
}

/// A box that is ticked while the cell holds a word in place of a number. A click writes `other`.
pub fn word_switch(app: &App, at: Spot, name: Message, other: String) -> Html {
    let onchange = app.on(move || {
        let other = other.clone();
        Action::Edit(Box::new(move |draft| draft.set(at, other)))
    });
    html! {
        <label class="check"><input type="checkbox" checked={is_word(app.draft.cell(at))} {onchange} />{ app.text(name) }</label>
    }
}

//! One cell of the draft: its box, its name and its fault.

use gloo::timers::callback::Timeout;
use retalho_core::message;
use retalho_core::text::Message;
use yew::prelude::*;

use super::grid::ROW_PIXELS;
use crate::platform::browser;
use crate::services::App;
use retalho_app::Action;
use retalho_app::draft::{Column, Spot, Table};

/// Time for the rows that were scrolled to to be drawn.
const SCROLL_MS: u32 = 60;

/// The id of the table's element.
pub fn table_id(table: Table) -> &'static str {
    ["parts", "stock", "settings"][table as usize]
}

/// `parts-0-1`: the table, the row, and the column's [position](Spot::position).
pub fn id(spot: Spot) -> String {
    format!("{}-{}-{}", table_id(spot.table), spot.row, spot.position().unwrap_or(0))
}

/// A column's heading, or a setting's label.
pub fn column_name(column: Column) -> Message {
    match column {
        Column::Length => message!("page-column-length"),
        Column::Quantity => message!("page-column-quantity"),
        Column::Label => message!("page-column-label"),
        Column::Material => message!("page-column-material"),
        Column::StartAngle | Column::EndAngle | Column::Compound => message!("ends-column"),
        Column::Price => message!("page-column-price"),
        Column::Remnant => message!("page-column-remnant"),
        Column::Goal => message!("page-goal"),
        Column::Kerf => message!("page-kerf"),
        Column::TrimStart => message!("page-trim-start"),
        Column::TrimEnd => message!("page-trim-end"),
        Column::MinRemnant => message!("page-min-remnant"),
        Column::Cap => message!("page-cap"),
        Column::Sets => message!("page-sets"),
        Column::Allowance => message!("page-allowance"),
        Column::MaxPieces => message!("page-max-pieces"),
        Column::Depth => message!("mitres-depth"),
        Column::Turn => message!("mitres-turn"),
        Column::Weight => message!("page-weight"),
        Column::PricePerMetre => message!("page-price-per-metre"),
        Column::PricePerKilogram => message!("page-price-per-kilogram"),
        Column::PricePerCut => message!("page-price-per-cut"),
        Column::Bundle => message!("page-bundle"),
        Column::Worth => message!("page-worth"),
        Column::Field(_) => message!("page-column-own"),
    }
}

/// The heading over a table's column.
pub fn heading(app: &App, table: Table, column: Column) -> String {
    match column {
        Column::Field(index) => app.draft.heading(table, index).to_owned(),
        _ => app.text(column_name(column)),
    }
}

/// The cell that keeps the job from being planned.
pub fn fault_spot(app: &App) -> Option<Spot> {
    let spot = app.draft.spot_of(&app.fault.as_ref()?.place)?;
    // Both ends are behind one button.
    Some(if spot.column == Column::EndAngle { spot.beside(Column::StartAngle) } else { spot })
}

/// Why the job can't be planned, with a setting named as the page names it.
pub fn fault_text(app: &App) -> Option<String> {
    let fault = app.fault.as_ref()?;
    Some(app.text(match fault_spot(app).filter(|spot| spot.table == Table::Settings) {
        Some(spot) => {
            message!("page-in-setting", name = column_name(spot.column), cause = fault.cause.clone())
        }
        None => fault.message(),
    }))
}

/// The reason for the fault, under the table that holds it. A depth has a line of its own.
pub fn fault_line(app: &App, table: Table) -> Html {
    let is_here = |spot: &Spot| spot.table == table && spot.column != Column::Depth;
    let text = fault_spot(app).filter(is_here).and_then(|_| fault_text(app));
    html! { <p class="fault" id={format!("{}-fault", table_id(table))}>{ text }</p> }
}

/// Scrolls to the cell at fault and puts the caret there.
pub fn reveal(app: &App) {
    let Some(spot) = fault_spot(app) else { return };
    if let Some(scroller) = browser::element(table_id(spot.table)) {
        scroller.set_scroll_top((spot.row.saturating_sub(3) * ROW_PIXELS) as i32);
    }
    Timeout::new(SCROLL_MS, move || browser::focus(&id(spot))).forget();
}

/// A cell's box. `name` is what a screen reader says.
pub fn input(app: &App, spot: Spot, name: String, placeholder: String) -> Html {
    marked_input(app, spot, name, placeholder, None)
}

/// `at_fault` is the cell that the whole job's fault is about, which may look right by itself.
pub fn marked_input(
    app: &App,
    spot: Spot,
    name: String,
    placeholder: String,
    at_fault: Option<Spot>,
) -> Html {
    let of_job = || app.fault.as_ref().filter(|_| at_fault == Some(spot)).map(|fault| fault.cause.clone());
    let fault = app.draft.fault(spot).or_else(of_job).filter(|_| app.typing() != Some(spot));
    let typist = app.clone();
    let oninput = move |event: InputEvent| typist.send(Action::Type(spot, browser::control(&event).value()));
    // Fractions and feet need the whole keyboard.
    let is_text = spot.column.is_text() || (spot.column.is_length() && app.draft.unit.is_imperial());
    let (value, exact) = (app.cell_text(spot), app.draft.cell(spot));
    let in_full = (spot.column.is_text() || value != exact).then(|| exact.to_owned());
    html! {
        <input id={id(spot)} class={(!spot.column.is_text()).then_some("number")} aria-label={name} {placeholder}
            {value} {oninput}
            inputmode={(!is_text).then_some("decimal")} autocomplete="off" spellcheck="false"
            aria-invalid={fault.is_some().then_some("true")} title={fault.map(|fault| app.text(fault)).or(in_full)} />
    }
}

//! The table of parts, and of stock.

use std::ops::Range;

use retalho_core::message;
use retalho_files::draw::swatch;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlElement};
use yew::prelude::*;

use super::ends::{self, EndsDialog};
use super::own_columns::use_own_columns;
use super::{cell, keys};
use crate::features::import::{Destination, Importer, Source, use_importer};
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{CROSS, icon, raw, use_visible_rows};
use retalho_app::Action;
use retalho_app::draft::{Column, Paste, Spot, TICKED, Table, UNLIMITED};

/// As in styles/editor.css, both.
pub const ROW_PIXELS: usize = 36;
const TALLEST_PIXELS: usize = 482;
/// A longer text in a column of numbers is no number.
const MOST_FIGURES: usize = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
    pub angles: bool,
}

/// One of the draft's tables, with only the rows in sight on the page.
#[component]
pub fn Grid(&Props { table, angles }: &Props) -> Html {
    let app = use_app();
    let draft = &app.draft;
    let fewest = if table == Table::Parts { 5 } else { 2 };
    let count = draft.row_count(table).max(draft.end(table) + 1).max(fewest);
    let visible = use_visible_rows(count, ROW_PIXELS, TALLEST_PIXELS);
    let mut columns = draft.typed_columns(table);
    // The column of names must not vanish under someone who empties the last.
    if let Some(spot) = app
        .last_typed()
        .filter(|it| it.table == table && it.column == Column::Label && !columns.contains(&it.column))
    {
        columns.insert(spot.position().unwrap_or(0), spot.column);
    }
    // It stands for both ends.
    columns.extend(angles.then_some(Column::StartAngle));
    use_widths(&app, table, visible.range.clone(), visible.node.clone());

    let at_fault = cell::fault_spot(&app);
    let (own, own_button) = use_own_columns(&app, table, at_fault, visible.node.clone());
    let is_broad = columns.len() > 4 + table as usize;
    let grid_class = classes!("grid", is_broad.then_some("broad"), (!own.is_empty()).then_some("with-own"));
    columns.extend(own);
    // The part whose ends are being picked.
    let picking = use_state_eq(|| None);
    let mut filled = draft.filled_rows(table).take_while(|&row| row < visible.range.start).count();
    let rows = visible.range.clone().map(|row| {
        let number = (!draft.is_blank(table, row)).then_some(filled);
        filled += usize::from(number.is_some());
        let cells = columns.iter().map(|&column| match column {
            Column::StartAngle => html! {
                <div role="cell" class={class(column)}>{ number.map(|_| ends::shape_button(&app, row, at_fault, picking.setter())) }</div>
            },
            _ => body_cell(&app, Spot { table, row, column }, at_fault),
        });
        html! {
            <div key={row} role="row" aria-rowindex={(row + 2).to_string()}>
                <div role="cell" class="gutter">
                    { number.filter(|_| table == Table::Parts).map(|number| raw(swatch(number))) }
                    { number.map(|number| (number + 1).to_string()) }
                </div>
                { for cells }
                <div role="cell" class="tail">{ number.map(|_| remove_button(&app, table, row)) }</div>
            </div>
        }
    });
    let rows: Html = rows.collect();
    let (keys_draft, keys_columns) = (draft.clone(), columns.clone());
    let onkeydown = move |event| keys::navigate(&event, &keys_draft, table, &keys_columns);
    let (paster, importer) = (app.clone(), use_importer());
    let onpaste = move |event| paste(&paster, &importer, table, &event).unwrap_or_default();
    let id = cell::table_id(table);
    html! {
        <>
            <div {id} class={grid_class} role="table"
                aria-labelledby={format!("{id}-heading")} aria-rowcount={(count + 1).to_string()}
                ref={visible.node} onscroll={visible.onscroll} {onkeydown} {onpaste}>
                <div role="row" aria-rowindex="1" class="grid-head">
                    <div role="columnheader" class="gutter">{ "#" }</div>
                    { for columns.iter().map(|&column| head_cell(&app, table, column)) }
                    <div role="columnheader" class="tail"><span class="visually-hidden">{ t!(app, "page-remove") }</span></div>
                </div>
                { visible.before }
                <div role="rowgroup">{ rows }</div>
                { visible.after }
            </div>
            { cell::fault_line(&app, table) }
            { own_button }
            if let Some(row) = *picking { <EndsDialog {row} on_close={move |()| picking.set(None)} /> }
        </>
    }
}

/// Tells the style sheet how many figures each column of numbers must hold, for the rows in sight.
#[hook]
fn use_widths(app: &App, table: Table, rows: Range<usize>, grid: NodeRef) {
    let longest =
        |column| rows.clone().map(|row| half_figures(&app.cell_text(Spot { table, row, column }))).max();
    let widths = [Column::Length, Column::Quantity, Column::Price].map(|column| (column, longest(column)));
    use_effect_with(widths, move |widths| {
        let Some(style) = grid.cast::<HtmlElement>().map(|grid| grid.style()) else { return };
        for &(column, figures) in widths {
            let figures = figures.unwrap_or(0).div_ceil(2).min(MOST_FIGURES);
            style.set_property(&format!("--{}", class(column)), &figures.to_string()).ok();
        }
    });
}

/// Spaces and marks are about half as wide as figures.
fn half_figures(text: &str) -> usize {
    text.chars().map(|letter| if letter.is_alphanumeric() { 2 } else { 1 }).sum()
}

fn class(column: Column) -> &'static str {
    match column {
        Column::Length => "length",
        Column::Label | Column::Material => "words",
        Column::Field(_) => "words own",
        Column::Remnant => "tick",
        Column::Quantity => "count",
        Column::StartAngle => "ends",
        _ => "figure",
    }
}

fn head_cell(app: &App, table: Table, column: Column) -> Html {
    let heading = cell::heading(app, table, column);
    let words = match column {
        _ if column.is_text() => html! { <span title={heading.clone()}>{ heading }</span> },
        _ => heading.into(),
    };
    html! { <div role="columnheader" class={class(column)}>{ words }</div> }
}

fn body_cell(app: &App, spot: Spot, at_fault: Option<Spot>) -> Html {
    let (column, row) = (cell::heading(app, spot.table, spot.column), spot.row + 1);
    let name = match spot.table {
        Table::Parts => t!(app, "page-part-cell", column = column, row = row),
        _ => t!(app, "page-stock-cell", column = column, row = row),
    };
    let control = if spot.column == Column::Remnant {
        let checked = !app.draft.cell(spot).trim().is_empty();
        let text = if checked { "" } else { TICKED };
        let onchange = app.on(move || Action::Edit(Box::new(move |draft| draft.set(spot, text.into()))));
        html! { <input type="checkbox" id={cell::id(spot)} aria-label={name} {checked} {onchange} /> }
    } else {
        cell::marked_input(app, spot, name, placeholder(app, spot), at_fault)
    };
    html! { <div role="cell" class={class(spot.column)}>{ control }</div> }
}

/// What an empty cell stands for.
fn placeholder(app: &App, spot: Spot) -> String {
    let draft = &app.draft;
    if spot.row > 0 && draft.is_blank(spot.table, spot.row) {
        return String::new();
    }
    let is_new_bar = spot.table == Table::Stock && draft.cell(spot.beside(Column::Remnant)).is_empty();
    match spot.column {
        Column::Length => draft.unit.symbol().into(),
        Column::Quantity if is_new_bar => UNLIMITED.into(),
        Column::Quantity => "1".into(),
        Column::Material if is_new_bar => t!(app, "page-any-material"),
        _ => String::new(),
    }
}

/// Tab passes it by; the right arrow reaches it.
fn remove_button(app: &App, table: Table, row: usize) -> Html {
    let remover = app.clone();
    let onclick = move |event: MouseEvent| {
        remover.edit(move |draft| draft.remove_row(table, row));
        // On a touch screen, focus in a cell would bring up the keyboard.
        if event.detail() == 0 {
            browser::focus(&cell::id(Spot { table, row, column: Column::Length }));
        }
    };
    let name = t!(app, "page-remove-row", row = row + 1);
    html! {
        <button id={keys::remove_id(table, row)} class="quiet" tabindex="-1" aria-label={name.clone()} title={name} {onclick}>
            { icon(CROSS) }
        </button>
    }
}

fn paste(app: &App, importer: &Importer, table: Table, event: &Event) -> Option<()> {
    let (row, column) = keys::place_of(event, table)?;
    let at = Spot { table, row, column: column? };
    let text = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.get_data("text/plain").ok()?;
    let destination = Destination::Draft(table);
    let adds_rows = at.column == Column::Length && row >= app.draft.end(table);
    match app.draft.judge_paste(at, &text) {
        Paste::Text => return None,
        Paste::Block if !(adds_rows && importer.knows_figures_like(&text, &destination)) => {
            app.edit(move |draft| draft.paste_block(at, &text))
        }
        Paste::Block | Paste::List => importer.start(Source::Text(text), destination),
        Paste::Refused(cause) => app.warn(message!("page-paste-refused", cause = cause)),
    }
    event.prevent_default();
    event.stop_propagation();
    Some(())
}

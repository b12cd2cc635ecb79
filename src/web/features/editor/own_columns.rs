//! Showing and hiding the user's own columns of a table.

use retalho_app::draft::{Column, Spot, Table};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::services::App;

/// The columns to show, and the button that shows or hides them. A table with no fields has neither.
#[hook]
pub fn use_own_columns(
    app: &App,
    table: Table,
    at_fault: Option<Spot>,
    grid: NodeRef,
) -> (Vec<Column>, Html) {
    let column_of = |spot: Option<Spot>| spot.filter(|spot| spot.table == table).map(|spot| spot.column);
    // A column must not vanish under someone who empties its last cell.
    let columns = app.draft.field_columns(table, column_of(app.last_typed()));
    let is_asked_for = use_state_eq(|| false);
    let has_fault = matches!(column_of(at_fault), Some(Column::Field(_)));
    let is_shown = *is_asked_for || has_fault;
    use_effect_with(is_shown, move |_| _ = scroll_to_first(&grid));
    let count = columns.len();
    let words = match is_shown {
        true => t!(app, "page-hide-fields", count = count),
        false => t!(app, "page-show-fields", count = count),
    };
    let onclick = move |_| is_asked_for.set(!is_shown);
    let button = html! {
        if count > 0 {
            <button type="button" class="quiet own-columns" disabled={has_fault} {onclick}>{ words }</button>
        }
    };
    (if is_shown { columns } else { Vec::new() }, button)
}

/// On a phone they would appear out of sight.
fn scroll_to_first(grid: &NodeRef) -> Option<()> {
    let grid = grid.cast::<Element>()?;
    let first: HtmlElement = grid.query_selector(".own").ok()??.unchecked_into();
    grid.set_scroll_left(first.offset_left() - grid.client_width() / 3);
    Some(())
}

//! Moving about a table by keyboard, as in a spreadsheet.

use yew::prelude::*;

use super::cell;
use crate::platform::browser;
use retalho_app::draft::{Column, Draft, Spot, Table};

/// The button that ends a row.
pub fn remove_id(table: Table, row: usize) -> String {
    format!("{}-{row}-remove", cell::table_id(table))
}

/// The row and the column of the control that an event happened on. The row's button has no column.
pub fn place_of(event: &Event, table: Table) -> Option<(usize, Option<Column>)> {
    let id = browser::control(event).id();
    let mut numbers = id.split('-').skip(1).map(|number| number.parse::<usize>().ok());
    Some((numbers.next()??, numbers.next()?.map(|position| table.column_at(position))))
}

/// Moves the focus among `columns`, if the key is one that does.
pub fn navigate(event: &KeyboardEvent, draft: &Draft, table: Table, columns: &[Column]) {
    let Some((row, column)) = place_of(event, table) else { return };
    let key = event.key();
    let is_modified = event.ctrl_key() || event.meta_key() || event.alt_key();
    if is_modified || event.is_composing() || (event.shift_key() && key != "Enter") {
        return;
    }
    let place = columns.iter().position(|&shown| Some(shown) == column).unwrap_or(columns.len());
    let input = browser::control(event);
    let is_button = column.is_none_or(|column| column == Column::StartAngle);
    let has_caret = !is_button && column != Some(Column::Remnant);
    let is_at_start = || !has_caret || input.selection_start() == Ok(Some(0));
    let is_at_end =
        || !has_caret || input.selection_end() == Ok(Some(input.value().encode_utf16().count() as u32));
    let (row, place) = match key.as_str() {
        "Enter" if is_button => return,
        "Enter" if event.shift_key() => (row.saturating_sub(1), place),
        "Enter" if draft.is_blank(table, row + 1) => (row + 1, 0),
        "Enter" | "ArrowDown" => (row + 1, place),
        "ArrowUp" => (row.saturating_sub(1), place),
        "ArrowLeft" if is_at_start() => (row, place.saturating_sub(1)),
        "ArrowRight" if is_at_end() => (row, place + 1),
        _ => return,
    };
    event.prevent_default();
    let id = |&column| cell::id(Spot { table, row, column });
    browser::focus(&columns.get(place).map_or_else(|| remove_id(table, row), id));
}

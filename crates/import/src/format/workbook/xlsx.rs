//! The sheets of an xlsx file. calamine gives values and formats; the rest is read from the sheets' XML.

use std::collections::BTreeSet;
use std::io::Cursor;

use calamine::{DataRef, Dimensions, Reader, Xlsx};
use quick_xml::events::{BytesStart, Event};
use retalho_core::text::Message;

use super::grid::{Grid, empty_sheets};
use super::package::{Package, attribute};
use crate::format::archive::damaged;
use crate::sheet::{Budget, Sheet, Stored};

/// The worksheets, in order.
pub fn sheets(bytes: &[u8], package: &Package) -> Result<Vec<Sheet>, Message> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    let index = package.text("xl/workbook.xml").unwrap_or_default();
    let links = elements(package.text("xl/_rels/workbook.xml.rels").unwrap_or_default(), "Relationship");
    let (listed, mut seen) = (elements(index, "sheet"), BTreeSet::new());
    for (place, sheet) in empty_sheets(workbook.sheets_metadata()) {
        let id = listed.get(place).and_then(|sheet| attribute(sheet, "id"));
        let target =
            links.iter().find(|link| attribute(link, "Id") == id).and_then(|link| attribute(link, "Target"));
        let path =
            target.map(|path| path.strip_prefix('/').map_or_else(|| format!("xl/{path}"), str::to_owned));
        // Many sheets that share one file would each cost its whole size.
        if path.as_ref().is_some_and(|path| !seen.insert(path.to_lowercase())) {
            return Err(damaged(()));
        }
        let look = Look::of(
            path.and_then(|path| package.text(&path)).unwrap_or_default(),
            index.contains("fullCalcOnLoad"),
        );
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let mut grid = Grid::new(sheet, &mut budget);
        while !grid.is_full()
            && let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)?
        {
            let (place, format) = (
                cell.get_position(),
                cells.styles().get(style).and_then(|style| style.number_format.as_ref()),
            );
            match cell.get_value() {
                _ if look.uncalculated.contains(&place) => grid.put_formula(place)?,
                DataRef::SharedString(text) => grid.put(place, text, Stored::Text)?,
                value => grid.put_value(
                    place,
                    &value.clone().into(),
                    format.map_or("", |format| &format.format_code),
                )?,
            }
        }
        (grid.hidden_rows, grid.merges) = (look.hidden_rows, look.merges);
        sheets.push(grid.finish()?);
    }
    Ok(sheets)
}

fn events(xml: &str) -> impl Iterator<Item = Event<'_>> {
    let mut reader = quick_xml::Reader::from_str(xml);
    std::iter::from_fn(move || reader.read_event().ok().filter(|event| *event != Event::Eof))
}

fn elements<'a>(xml: &'a str, name: &str) -> Vec<BytesStart<'a>> {
    /// A workbook has no more sheets than this.
    const MOST: usize = 1_000;
    let named = |event| match event {
        Event::Start(tag) | Event::Empty(tag) if tag.local_name().as_ref() == name => Some(tag),
        _ => None,
    };
    events(xml).filter_map(named).take(MOST).collect()
}

/// What calamine doesn't tell of a sheet.
#[derive(Default)]
struct Look {
    hidden_rows: BTreeSet<u32>,
    merges: Vec<Dimensions>,
    uncalculated: BTreeSet<(u32, u32)>,
}

impl Look {
    /// A program that can't calculate leaves a formula's value out, or writes 0 for every one and asks that
    /// they be calculated on opening: `awaits_calculation`.
    fn of(xml: &str, awaits_calculation: bool) -> Self {
        let (mut look, mut zeros, mut has_results) = (Self::default(), Vec::new(), false);
        let (mut next_row, mut place) = (0, (0, 0));
        let (mut is_formula, mut is_text, mut in_value, mut value) = (false, false, false, String::new());
        for event in events(xml) {
            match &event {
                Event::Start(tag) | Event::Empty(tag) => match tag.local_name().as_ref() {
                    "row" => {
                        let row = attribute(tag, "r")
                            .and_then(|row| row.parse::<u32>().ok()?.checked_sub(1))
                            .unwrap_or(next_row);
                        (next_row, place) = (row.saturating_add(1), (row, u32::MAX));
                        if attribute(tag, "hidden").is_some_and(|hidden| hidden == "1" || hidden == "true") {
                            look.hidden_rows.insert(row);
                        }
                    }
                    "c" => {
                        place = attribute(tag, "r")
                            .and_then(|name| cell_place(&name))
                            .unwrap_or((place.0, place.1.wrapping_add(1)));
                        (is_formula, is_text, in_value) = (
                            false,
                            attribute(tag, "t").is_some_and(|kind| kind.to_lowercase().ends_with("str")),
                            false,
                        );
                        value.clear();
                    }
                    "f" => is_formula = true,
                    "v" => in_value = matches!(event, Event::Start(_)),
                    "mergeCell" => {
                        look.merges.extend(attribute(tag, "ref").and_then(|range| cell_range(&range)))
                    }
                    _ => {}
                },
                Event::Text(text) if in_value => value += text.xml10_content().trim(),
                Event::End(tag) if is_formula && !is_text && tag.local_name().as_ref() == "c" => {
                    match value.as_str() {
                        "" => drop(look.uncalculated.insert(place)),
                        "0" => zeros.push(place),
                        _ => has_results = true,
                    }
                }
                _ => {}
            }
        }
        if awaits_calculation && !has_results {
            look.uncalculated.extend(zeros);
        }
        look
    }
}

/// The row and column of `B7`, from 0.
fn cell_place(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) =
        name.split_at(name.find(|letter: char| !letter.is_ascii_uppercase()).filter(|&count| count <= 3)?);
    let column = letters.bytes().fold(0, |column, letter| column * 26 + u32::from(letter - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn cell_range(range: &str) -> Option<Dimensions> {
    let (start, end) = range.split_once(':')?;
    Some(Dimensions::new(cell_place(start)?, cell_place(end)?))
}

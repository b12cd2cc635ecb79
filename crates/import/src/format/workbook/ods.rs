//! The sheets of an OpenDocument spreadsheet. calamine would lay out every repeated row and cell before a
//! limit could be applied, and tells nothing of hidden rows, so they are streamed here.

use std::collections::BTreeSet;

use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use retalho_core::text::Message;

use super::grid::Grid;
use super::number_format::{is_unit, shown};
use super::package::attribute;
use crate::format::archive::damaged;
use crate::sheet::{Budget, MOST_COLUMNS, Sheet, Stored, clean};

type Xml<'a> = Reader<&'a [u8]>;

/// The tables of `content.xml`, in order.
pub fn sheets(xml: &str) -> Result<Vec<Sheet>, Message> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    let (mut style, mut hidden_styles) = (None, BTreeSet::new());
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "style" => style = attribute(&tag, "name"),
                "table-properties" if attribute(&tag, "display").is_some_and(|shown| shown == "false") => {
                    hidden_styles.extend(style.take());
                }
                "table" => {
                    let hidden =
                        attribute(&tag, "style-name").is_some_and(|style| hidden_styles.contains(&style));
                    let sheet = Sheet {
                        name: attribute(&tag, "name").unwrap_or_default(),
                        hidden,
                        ..Sheet::default()
                    };
                    sheets.push(table(&mut reader, Grid::new(sheet, &mut budget))?);
                }
                _ => {}
            },
            Event::Eof => return Ok(sheets),
            _ => {}
        }
    }
}

fn table(reader: &mut Xml<'_>, mut grid: Grid<'_>) -> Result<Sheet, Message> {
    let mut line = 0_u32;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) if tag.local_name().as_ref() == "table-row" => {
                let (cells, next) = (row(reader)?, line.saturating_add(count(&tag, "number-rows-repeated")));
                let is_hidden =
                    attribute(&tag, "visibility").is_some_and(|visibility| visibility != "visible");
                for cell in cells.iter().filter(|cell| cell.rows > 1) {
                    grid.merges.push(Dimensions::new(
                        (line, cell.column),
                        (line.saturating_add(cell.rows - 1), cell.column),
                    ));
                }
                while line < next && !cells.is_empty() && !grid.is_full() {
                    for cell in &cells {
                        match cell.stored {
                            Stored::Formula => grid.put_formula((line, cell.column))?,
                            stored => grid.put((line, cell.column), &cell.text, stored)?,
                        }
                    }
                    grid.hidden_rows.extend(is_hidden.then_some(line));
                    line += 1;
                }
                line = next;
            }
            Event::End(tag) if tag.local_name().as_ref() == "table" => return grid.finish(),
            Event::Eof => return Err(damaged(())),
            _ => {}
        }
    }
}

struct Cell {
    column: u32,
    text: String,
    stored: Stored,
    /// How many it spans.
    rows: u32,
}

/// The cells that hold something, up to the first that is past the limit.
fn row(reader: &mut Xml<'_>) -> Result<Vec<Cell>, Message> {
    const PAST_LIMIT: u32 = MOST_COLUMNS as u32;
    let (mut cells, mut column) = (Vec::<Cell>::new(), 0_u32);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => {
                let (text, stored) = value(&tag, clean(&shown_text(reader)?));
                let next = column.saturating_add(count(&tag, "number-columns-repeated"));
                let has_room = cells.last().is_none_or(|last| last.column < PAST_LIMIT);
                if has_room
                    && (stored == Stored::Formula
                        || text.chars().any(|letter| letter.is_alphanumeric() || "#∞?".contains(letter)))
                {
                    let rows = count(&tag, "number-rows-spanned");
                    let columns = column.min(PAST_LIMIT)..next.min(PAST_LIMIT + 1);
                    cells.extend(columns.map(|column| Cell { column, text: text.clone(), stored, rows }));
                }
                column = next;
            }
            Event::End(_) => return Ok(cells),
            Event::Eof => return Err(damaged(())),
            _ => {}
        }
    }
}

/// A number keeps all its digits, and takes the unit that its text shows.
fn value(tag: &BytesStart<'_>, text: String) -> (String, Stored) {
    if let Some(number) =
        attribute(tag, "value").and_then(|value| value.parse().ok()).filter(|_| !text.starts_with('#'))
    {
        let ending = text.rsplit(char::is_numeric).next().unwrap_or_default().trim();
        let digits = shown(number, "");
        (if is_unit(ending) { format!("{digits} {ending}") } else { digits }, Stored::Number)
    } else if text.is_empty()
        && attribute(tag, "formula").is_some()
        && attribute(tag, "string-value").is_none()
        && attribute(tag, "value-type").is_none_or(|kind| kind != "string")
    {
        (text, Stored::Formula)
    } else {
        (attribute(tag, "date-value").unwrap_or(text), Stored::Text)
    }
}

/// The text of the element that has just started, without its comments.
fn shown_text(reader: &mut Xml<'_>) -> Result<String, Message> {
    let (mut text, mut depth) = (String::new(), 1);
    while depth > 0 {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) if tag.local_name().as_ref() == "annotation" => {
                reader.read_to_end(tag.name()).map_err(damaged)?;
            }
            Event::Start(tag) => {
                depth += 1;
                if matches!(tag.local_name().as_ref(), "p" | "s" | "tab" | "line-break") && !text.is_empty() {
                    text.push(' ');
                }
            }
            Event::End(_) => depth -= 1,
            Event::Text(letters) => text += &letters.xml10_content(),
            Event::GeneralRef(name) => {
                text += &unescape(&format!("&{};", name.xml10_content())).map_err(damaged)?
            }
            Event::Eof => return Err(damaged(())),
            _ => {}
        }
    }
    Ok(text)
}

fn count(tag: &BytesStart<'_>, name: &str) -> u32 {
    attribute(tag, name).map_or(1, |count| count.parse().unwrap_or(u32::MAX))
}

//! Splits text into cells. A CSV parser that follows the standard would let one stray inch mark swallow the
//! rows after it, so a quote counts here only if it opens a cell and another closes it.

use std::borrow::Cow;

use super::markdown;
use crate::sheet::{Budget, Form, MOST_COLUMNS, Row, Sheet, Stored};
use retalho_core::text::{Message, looks_like_formula};

/// `text` has `\n` for its line ends. Reading stops after `most_rows`.
pub fn split(text: &str, separator: u8, most_rows: usize) -> Result<Sheet, Message> {
    let form = if matches!(separator, b',' | b' ') { Form::SplitAt(separator) } else { Form::Cells };
    let (mut sheet, mut budget) = (Sheet { form, ..Sheet::default() }, Budget::default());
    let (mut rest, mut line) = (text, 1);
    while !rest.is_empty() && sheet.rows.len() < most_rows {
        let mut row = Row::new(line);
        for column in 0.. {
            let (cell, after) = next_cell(rest, separator);
            if !cell.is_empty() {
                line += cell.bytes().filter(|&byte| byte == b'\n').count() as u32;
                let cell = if separator == b'|' { markdown::plain(&cell).into() } else { cell };
                row.put(column, without_guard(&cell), Stored::Text)?;
            }
            row.fields = column + 1;
            rest = after.get(1..).unwrap_or_default();
            if after.as_bytes().first() != Some(&separator) {
                break;
            }
        }
        line += 1;
        budget.keep(&mut sheet, row)?;
    }
    Ok(sheet)
}

/// A cell, and the text from the separator or line end after it.
fn next_cell(text: &str, separator: u8) -> (Cow<'_, str>, &str) {
    let text = &text[text.bytes().take_while(|&byte| byte == b' ').count()..];
    if let Some((inside, after)) = text.strip_prefix('"').and_then(|inside| quoted(inside, separator)) {
        return (inside.replace("\"\"", "\"").into(), after);
    }
    let end = text.bytes().position(|byte| byte == separator || byte == b'\n').unwrap_or(text.len());
    (text[..end].into(), &text[end..])
}

fn quoted(text: &str, separator: u8) -> Option<(&str, &str)> {
    let mut end = text.find('"')?;
    while text[end + 1..].starts_with('"') {
        end += 2 + text[end + 2..].find('"')?;
    }
    let (inside, after) = (&text[..end], &text[end + 1..]);
    let after = if separator == b' ' { after } else { after.trim_start_matches(' ') };
    let closes = after.bytes().next().is_none_or(|byte| byte == separator || byte == b'\n');
    // A ditto mark, or a quote left open, that a later inch mark would close.
    let is_row = |line: &str| {
        line.contains(char::from(separator)) && line.ends_with(|letter: char| letter.is_ascii_digit())
    };
    let holds_rows = inside.split_once('\n').is_some_and(|(first, _)| {
        inside.ends_with(|letter: char| letter.is_ascii_digit()) && (first.is_empty() || is_row(first))
            || first.as_bytes().first() == Some(&separator)
    });
    (closes && !holds_rows).then_some((inside, after))
}

/// Takes off the apostrophe that keeps a spreadsheet from running `=1+1`.
fn without_guard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| looks_like_formula(text)).unwrap_or(cell)
}

/// Splits a report whose columns are lined up with spaces. Each cell goes under the nearest heading, so that
/// an empty cell shifts nothing.
pub fn split_aligned(text: &str, header: &str) -> Result<Sheet, Message> {
    let headings = spans(header);
    let (mut sheet, mut budget) = (Sheet::default(), Budget::default());
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.is_empty()) {
        let (cells, mut row) = (spans(line), Row::new(number));
        for (index, &(start, end, cell)) in cells.iter().enumerate() {
            let distance = |&column: &usize| start.max(headings[column].0) - end.min(headings[column].1);
            let nearest = (0..headings.len()).min_by_key(distance).filter(|_| cells.len() < headings.len());
            row.put(nearest.unwrap_or(index).max(row.width()), cell, Stored::Text)?;
        }
        budget.keep(&mut sheet, row)?;
    }
    Ok(sheet)
}

/// The stretches between runs of spaces, each with the letters at which it starts and ends.
pub fn spans(line: &str) -> Vec<(i64, i64, &str)> {
    let (mut spans, mut position) = (Vec::new(), 0);
    for stretch in line.split("  ") {
        let end = position + stretch.chars().count() as i64;
        if !stretch.trim().is_empty() && spans.len() <= MOST_COLUMNS {
            spans.push((position, end, stretch.trim()));
        }
        position = end + 2;
    }
    spans
}

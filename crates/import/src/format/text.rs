//! Finds how a text is laid out: with which separator, lined up with spaces, or typed.

use std::borrow::Cow;

use retalho_core::text::{Argument, DecimalMark, Message};

use super::{delimited, markdown, typed};
use crate::cells;
use crate::heading::is_unit;
use crate::options::{Choice, Options};
use crate::outline::{is_header, is_keyed};
use crate::reading::{Answer, Reading};
use crate::sheet::{Row, Sheet, Stored};

const SAMPLE_ROWS: usize = 200;
const SAMPLE_BYTES: usize = 200_000;

/// The text with one kind of line end, and without the fence that a copy from a chat brings.
pub fn without_fence(text: &str) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(text.trim_end_matches(['\u{1a}', '\0']));
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if text.contains('│') {
        text = text.replace('│', "|").into();
    }
    if text.trim_start().starts_with("```") {
        // The line ends stay, so that rows keep their numbers.
        let start = text.len() - text.trim_start().len();
        let inside = text[start..].trim_start_matches(|letter| letter != '\n');
        text = format!("{}{}", &text[..start], inside.trim_end().trim_end_matches("```")).into();
    }
    text
}

/// The cells of a text, in the layout that suits it best.
pub fn sheet(text: &str, options: &Options, reading: &mut Reading) -> Result<Sheet, Message> {
    if let [b's', b'e', b'p', b'=', separator @ (b'\t' | b' '..=b'~'), b'\n', ..] = text.as_bytes() {
        return delimited::split(&text[5..], *separator, usize::MAX);
    }
    let sample = text.trim_start_matches('\n');
    let end = (0..=SAMPLE_BYTES.min(sample.len())).rfind(|&end| sample.is_char_boundary(end));
    let sample = &sample[..end.unwrap_or(0)];
    let lines: Vec<&str> = sample.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE_ROWS).collect();
    let rows_at = |separator| delimited::split(sample, separator, SAMPLE_ROWS).map(|sheet| sheet.rows);
    if sample.lines().any(markdown::is_rule) && rows_at(b'|').is_ok_and(|rows| rows.iter().any(is_header)) {
        return delimited::split(text, b'|', usize::MAX);
    }
    let mut splits = Vec::new();
    for separator in *b"\t;|," {
        splits.push((separator, rows_at(separator)?));
    }
    let whole = |separator| delimited::split(text, separator, usize::MAX);

    let is_quoted = lines.iter().all(|line| line.starts_with('"') && line.contains("\",\""));
    let mostly_typed = !is_quoted
        && 2 * lines.iter().filter(|line| typed::is_multiplied(line, options)).count()
            >= lines.iter().filter(|line| cells::has_digit(line)).count();
    // Above typed lines, `Cuts, length in mm` is a title.
    let named = splits
        .iter()
        .rev()
        .filter(|(_, rows)| {
            !mostly_typed || self::is_table(rows) || !lines.iter().any(|line| cells::has_digit(line))
        })
        .map(|(separator, rows)| (header_strength(rows), *separator));
    if let Some((2.., separator)) = named.max_by_key(|&(strength, _)| strength) {
        return whole(separator);
    }
    let is_table =
        |(separator, rows): &&(u8, Vec<Row>)| is_keyed(rows) || *separator != b',' && is_table(rows);
    if let Some((separator, _)) = splits.iter().find(is_table) {
        return whole(*separator);
    }
    let aligned = lines.iter().rev().map(|line| (aligned_strength(line), line));
    let aligned = aligned.filter(|&(strength, line)| strength >= 2 && !typed::is_multiplied(line, options));
    if let Some((_, header)) = aligned.max_by_key(|&(strength, _)| strength) {
        return delimited::split_aligned(text, header);
    }
    if mostly_typed {
        return typed::sheet(text, options, reading);
    }
    // One line of many numbers is a list of lengths.
    let is_series =
        |rows: &[Row]| matches!(rows, [only] if only.width() > 3 && only.cells().all(cells::is_length));
    let commas = splits
        .iter()
        .find(|(separator, rows)| *separator == b',' && self::is_table(rows) && !is_series(rows));
    // Under the one heading of a single column, a comma is a decimal mark.
    let one_column = rows_at(b'\t').is_ok_and(|rows| header_strength(&rows) == 1);
    let bare_pairs = commas.is_some_and(|(_, rows)| are_bare_pairs(rows, &lines));
    if commas.is_some() && !(bare_pairs && (one_column || options.decimal == Some(DecimalMark::Comma))) {
        let is_open = bare_pairs && options.decimal.is_none() && may_be_decimals(&lines);
        if let Some(line) = lines.iter().find(|line| is_open && line.contains(',')) {
            let two = Answer::new(message!("answer-two-numbers"), Choice::Decimal(DecimalMark::Point));
            let one = Answer::new(message!("answer-one-number"), Choice::Decimal(DecimalMark::Comma));
            reading.ask(options, 0, message!("ask-comma", text = Argument::excerpt(line)), vec![two, one]);
        }
        return whole(b',');
    }
    if rows_at(b' ').is_ok_and(|rows| header_strength(&rows) >= 2 && is_even(&rows) || is_grid(&rows)) {
        return whole(b' ');
    }
    if one_column { whole(b'\t') } else { typed::sheet(text, options, reading) }
}

/// How many headings the best header has; 0 without one.
fn header_strength(rows: &[Row]) -> usize {
    let headers = rows.iter().filter(|row| is_header(row));
    headers.map(|row| row.filled().filter(|cell| !is_unit(cell)).count()).max().unwrap_or(0)
}

/// Whether most rows with numbers have several cells, one of them a length.
fn is_table(rows: &[Row]) -> bool {
    let with_digits = || rows.iter().filter(|row| row.cells().any(cells::has_digit));
    let split = with_digits().filter(|row| row.width() > 1 && row.cells().any(cells::is_length)).count();
    split > 0 && 2 * split >= with_digits().count()
}

/// Whether each line with a comma is like `1200,4`, which could also be one number.
fn are_bare_pairs(rows: &[Row], lines: &[&str]) -> bool {
    rows.iter().all(|row| row.width() <= 2)
        && lines.iter().filter(|line| line.contains(',')).all(|line| cells::is_length(line))
}

/// Decimals are written to one number of places, or else with no zero at their end.
fn may_be_decimals(lines: &[&str]) -> bool {
    let endings: Vec<&str> = lines.iter().filter_map(|line| Some(line.split_once(',')?.1.trim())).collect();
    endings.iter().all(|ending| ending.len() == endings[0].len())
        || endings.iter().all(|ending| !ending.ends_with('0'))
}

/// As [`header_strength`], of a line whose headings are parted by spaces.
fn aligned_strength(line: &str) -> usize {
    let mut row = Row::new(0);
    let spans = delimited::spans(line);
    let fits = spans.iter().enumerate().all(|(column, span)| row.put(column, span.2, Stored::Text).is_ok());
    if fits { header_strength(&[row]) } else { 0 }
}

/// Whether most rows are as wide as the header.
fn is_even(rows: &[Row]) -> bool {
    let width = rows.iter().find(|row| is_header(row)).map(Row::width);
    2 * rows.iter().filter(|row| Some(row.width()) == width).count() > rows.len()
}

/// Whether the rows are columns of bare numbers, perhaps under a few that stand alone. Two rows of two are typed.
fn is_grid(rows: &[Row]) -> bool {
    let grid: Vec<&Row> = rows.iter().skip_while(|row| row.width() == 1).collect();
    let is_even = |row: &&Row| row.width() == grid[0].width();
    rows.iter().flat_map(Row::cells).all(|cell| cell.parse::<f64>().is_ok())
        && grid.len() > 1
        && grid.len() + grid[0].width() > 4
        && grid.iter().all(is_even)
}

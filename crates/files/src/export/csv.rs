//! Tables as CSV that the user's spreadsheet opens with a double click.

use super::tables::{self, Table, Value, cell_unit};
use retalho_core::text::{DecimalMark, Language, format_decimal, looks_like_formula};
use retalho_core::{Job, Unit};

/// The job's parts, or its stock if it has none, as a list that imports again unchanged.
pub fn write_list(job: &Job, language: Language) -> String {
    write(&if job.parts.is_empty() { tables::stock(job) } else { tables::parts(job) }, job.unit, language)
}

pub fn write(table: &Table, unit: Unit, language: Language) -> String {
    let separator = if language.decimal_mark() == DecimalMark::Comma { b';' } else { b',' };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    let headings = table.headings(language).map(|heading| guarded(&heading)).collect();
    let rows = table
        .rows
        .iter()
        .map(|row| row.iter().map(|value| cell(value, cell_unit(unit), language)).collect::<Vec<_>>());
    for record in std::iter::once(headings).chain(rows) {
        writer.write_record(&record).expect("every row is as wide as the header");
    }
    let text = String::from_utf8(writer.into_inner().expect("memory takes all that is written"))
        .expect("cells are text");
    // Without the mark, Excel reads accents in the system's code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

fn guarded(text: &str) -> String {
    if looks_like_formula(text) { format!("'{text}") } else { text.to_owned() }
}

fn cell(value: &Value, unit: Unit, language: Language) -> String {
    // A fourth decimal keeps `1.125` from being read as thousands.
    let figure = |figure: String| {
        let decimals = figure.rsplit_once(['.', ',']).map(|(_, decimals)| decimals.len());
        if decimals == Some(3) { figure + "0" } else { figure }
    };
    match value {
        Value::Empty => String::new(),
        Value::Text(text) => guarded(text),
        Value::Count(count) => count.to_string(),
        // A bare `3/4` would become a date.
        Value::Length(length) if length.bare(unit, language).contains('/') => length.shown(unit, language),
        Value::Length(length) => figure(length.bare(unit, language)),
        Value::Price(price) => figure(price.bare(language)),
        Value::Decimal(number) => language.decimal_mark().apply(&format_decimal(
            ((number * 1e9).round() as i64).into(),
            1_000_000_000,
            9,
        )),
    }
}

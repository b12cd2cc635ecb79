//! A plan as a workbook, with numbers as numbers and text as text.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::Report;
use super::tables::{self, Table, Value, cell_unit};
use retalho_core::text::{Language, Message};

const WIDEST_COLUMN: usize = 45;

pub fn write(report: &Report<'_>) -> Result<Vec<u8>, Message> {
    workbook(report).map_err(|fault| message!("export-workbook-failed", cause = fault.to_string()))
}

fn workbook(report: &Report<'_>) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let summary = workbook.add_worksheet();
    summary.write_string_with_format(0, 0, report.title(), &Format::new().set_bold().set_font_size(14))?;
    let answer = report.summary();
    summary.write_string(1, 0, answer.headline(report.language))?;
    summary.write_string(2, 0, answer.totals_line(report.language))?;
    fill(summary, 4, &tables::summary(report), report)?;
    for table in [
        tables::purchases(report),
        tables::cuts(report),
        tables::remnants(report),
        tables::parts(report.job),
        tables::stock(report.job),
    ] {
        fill(workbook.add_worksheet(), 0, &table, report)?;
    }
    workbook.save_to_buffer()
}

fn fill(sheet: &mut Worksheet, top: u32, table: &Table, report: &Report<'_>) -> Result<(), XlsxError> {
    let unit = cell_unit(report.job.unit);
    let [fraction, money] = ["# ??/??", "#,##0.00##"].map(|pattern| Format::new().set_num_format(pattern));
    sheet.set_name(report.say(&table.name))?.set_freeze_panes(top + 1, 0)?;
    sheet.set_landscape().set_print_fit_to_pages(1, 0);
    for (column, heading) in (0..).zip(table.headings(report.language)) {
        let (mut width, mut align) = (heading.chars().count(), FormatAlign::Left);
        for (row, cells) in (top + 1..).zip(&table.rows) {
            let value = &cells[usize::from(column)];
            match value {
                Value::Empty => continue,
                Value::Text(text) => sheet.write_string(row, column, text)?,
                Value::Count(count) => sheet.write_number(row, column, *count as f64)?,
                Value::Decimal(number) => sheet.write_number(row, column, *number)?,
                Value::Price(price) => {
                    sheet.write_number_with_format(row, column, price.to_number(), &money)?
                }
                Value::Length(length) if length.bare(unit, Language::English).contains('/') => {
                    sheet.write_number_with_format(row, column, length.to_number(unit), &fraction)?
                }
                Value::Length(length) => sheet.write_number(row, column, length.to_number(unit))?,
            };
            match value {
                Value::Text(text) => width = width.max(text.chars().count()),
                _ => align = FormatAlign::Right,
            }
        }
        let format = Format::new().set_bold().set_border_bottom(FormatBorder::Thin).set_align(align);
        sheet.write_string_with_format(top, column, heading, &format)?;
        sheet.set_column_width(column, width.clamp(10, WIDEST_COLUMN) as f64 + 3.0)?;
    }
    Ok(())
}

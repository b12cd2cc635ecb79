//! Builds a sheet from a workbook's cells, whatever its format.

use std::collections::BTreeSet;
use std::mem::replace;

use calamine::{Data, Dimensions, SheetType, SheetVisible};
use retalho_core::text::Message;

use super::number_format::shown;
use crate::sheet::{Budget, MOST_COLUMNS, MOST_ROWS, Row, Sheet, Stored};

/// Of a sheet that is past a limit: enough to tell whether it holds the list.
const SAMPLE_ROWS: usize = 200;

/// A sheet in the making. Cells come in reading order, and rows and columns count from 0.
pub struct Grid<'a> {
    sheet: Sheet,
    row: Row,
    budget: &'a mut Budget,
    /// Applied at the end.
    pub hidden_rows: BTreeSet<u32>,
    /// Applied at the end.
    pub merges: Vec<Dimensions>,
}

/// The worksheets that calamine found, each with its place among all the sheets, and no rows yet.
pub fn empty_sheets(metadata: &[calamine::Sheet]) -> Vec<(usize, Sheet)> {
    let worksheets = metadata.iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
    let empty = |sheet: &calamine::Sheet| Sheet {
        name: sheet.name.clone(),
        hidden: sheet.visible != SheetVisible::Visible,
        ..Sheet::default()
    };
    worksheets.map(|(index, sheet)| (index, empty(sheet))).collect()
}

impl<'a> Grid<'a> {
    /// `budget` is the whole workbook's.
    pub fn new(sheet: Sheet, budget: &'a mut Budget) -> Self {
        Self { sheet, row: Row::default(), budget, hidden_rows: BTreeSet::new(), merges: Vec::new() }
    }

    /// Whether the sheet is past a limit, and more cells would tell nothing.
    pub fn is_full(&self) -> bool {
        self.sheet.excess.is_some() && self.sheet.rows.len() >= SAMPLE_ROWS
    }

    /// Fills the next cell.
    pub fn put(&mut self, (line, column): (u32, u32), text: &str, stored: Stored) -> Result<(), Message> {
        let number = line.saturating_add(1);
        if self.row.number != number {
            self.end_row(number)?;
        }
        if self.is_full() || text.trim().is_empty() {
            return Ok(());
        }
        if column as usize >= MOST_COLUMNS {
            self.sheet.excess = Some(message!("import-columns-past-limit"));
            return Ok(());
        }
        self.row.put(column as usize, text, stored)
    }

    /// Fills the next cell with a value, under a number format such as `0.0" cm"`.
    pub fn put_value(&mut self, place: (u32, u32), value: &Data, format: &str) -> Result<(), Message> {
        match value {
            Data::Float(number) => self.put(place, &shown(*number, format), Stored::Number),
            Data::Int(number) => self.put(place, &shown(*number as f64, format), Stored::Number),
            // A spreadsheet turns a typed `3/4` into a date, whose serial number must not pass for a length.
            Data::DateTime(date) => {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                self.put(place, &format!("{year}-{month:02}-{day:02}"), Stored::Text)
            }
            other => self.put(place, &other.to_string(), Stored::Text),
        }
    }

    /// Fills the next cell with a formula that has no value.
    pub fn put_formula(&mut self, place: (u32, u32)) -> Result<(), Message> {
        self.put(place, "=…", Stored::Formula)
    }

    fn end_row(&mut self, next: u32) -> Result<(), Message> {
        let row = replace(&mut self.row, Row::new(next));
        if self.sheet.rows.len() == MOST_ROWS && row.width() > 0 {
            self.sheet.excess = Some(message!("rows-past-limit"));
            self.sheet.rows.truncate(SAMPLE_ROWS);
        }
        if self.is_full() { Ok(()) } else { self.budget.keep(&mut self.sheet, row) }
    }

    /// The sheet, in which a merged cell's value holds for every row that it spans.
    pub fn finish(mut self) -> Result<Sheet, Message> {
        self.end_row(0)?;
        let rows = &mut self.sheet.rows;
        for merge in &self.merges {
            let (top, column) =
                (rows.partition_point(|row| row.number <= merge.start.0), merge.start.1 as usize);
            let end = rows.partition_point(|row| row.number <= merge.end.0.saturating_add(1));
            let Some([first, spanned @ ..]) = rows.get_mut(top..end) else { continue };
            if first.number - 1 != merge.start.0 || first.cell(column).is_empty() {
                continue;
            }
            for row in spanned {
                let cells = (0..row.width().max(column + 1))
                    .map(|each| (if each == column { &*first } else { &*row }, each));
                *row = row.remade(cells);
                row.merged.push(column);
                self.budget.spend(row)?;
            }
        }
        for row in rows {
            row.hidden = self.hidden_rows.contains(&(row.number - 1));
        }
        Ok(self.sheet)
    }
}

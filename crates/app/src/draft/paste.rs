//! What a paste into a table should do.

use retalho_core::text::Message;
use retalho_core::{limits, parse_length};

use super::reading::Value;
use super::{Column, Draft, Spot};

/// What a pasted text is taken for.
#[derive(Debug, PartialEq, Eq)]
pub enum Paste {
    /// One value, which the browser puts at the caret.
    Text,
    /// Cells that go where they fall, as in a spreadsheet.
    Block,
    /// A cut list with a layout of its own, for the importer to read.
    List,
    Refused(Message),
}

impl Draft {
    /// Only a text with one meaning skips the importer.
    pub fn judge_paste(&self, at: Spot, text: &str) -> Paste {
        if text.len() > limits::BYTES {
            return Paste::Refused(message!("bytes-past-limit"));
        }
        let fresh = self.is_blank(at.table, at.row);
        let text = text.trim_end_matches(['\r', '\n']);
        if !text.contains(['\t', '\n', '\r']) {
            let is_list = fresh && at.column == Column::Length && self.read(at, text, None).is_err();
            return if is_list && !text.trim().is_empty() { Paste::List } else { Paste::Text };
        }
        let columns = columns_from(at);
        let width = text.lines().map(|line| cells(line).count()).max().unwrap_or(0);
        let quoted = text.starts_with('"') || text.contains("\t\"") || text.contains("\n\"");
        let bare_returns = text.contains('\r') && !text.contains('\n');
        if width > columns.len() || quoted || bare_returns || text.lines().count() + at.row > limits::ROWS {
            return Paste::List;
        }
        let one_other_column = width == 1 && at.column != Column::Length;
        if !fresh || one_other_column || text.lines().all(|line| self.is_plain(at, columns, line)) {
            Paste::Block
        } else {
            Paste::List
        }
    }

    /// Writes tab-separated cells, rightwards and down from `at`.
    pub fn paste_block(&mut self, at: Spot, text: &str) {
        let columns = columns_from(at);
        for (row, line) in (at.row..).zip(text.lines()) {
            for (&column, cell) in columns.iter().zip(line.split('\t')) {
                self.set(Spot { row, column, ..at }, cell.trim().to_owned());
            }
        }
    }

    /// Whether a line can only mean what the columns under it say.
    fn is_plain(&self, at: Spot, columns: &[Column], line: &str) -> bool {
        let mut length = None;
        let fits = |(&column, cell): (&Column, &str)| match self.read(at.beside(column), cell, None) {
            Ok(Value::Length(read)) => length.replace(read).is_none(),
            // More pieces than units of length suggests that the two columns are the other way round.
            Ok(Value::Count(count)) => {
                length.is_some_and(|length| length.to_number(self.unit) >= count.into())
            }
            Ok(Value::Word) => column.is_text() && parse_length(cell, self.unit, None).is_err(),
            Ok(Value::Empty | Value::Price(_)) => true,
            // Tools disagree on whether a square end is 0° or 90°.
            Ok(Value::Degrees(_) | Value::Weight(_)) | Err(_) => false,
        };
        line.trim().is_empty() || (columns.iter().zip(cells(line)).all(fits) && length.is_some())
    }
}

/// The columns that a paste at a cell may fill. No spreadsheet has one that means a compound cut.
fn columns_from(at: Spot) -> &'static [Column] {
    let columns = &at.table.columns()[at.position().unwrap_or(0)..];
    columns.strip_suffix(&[Column::Compound]).unwrap_or(columns)
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.trim_end().split('\t')
}

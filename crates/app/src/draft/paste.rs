//! What a paste into a table should do.

use retalho_core::text::Message;
use retalho_core::{limits, parse_length};

use super::reading::Value;
use super::{Column, Draft, Spot, TICKED, Table};

/// What a pasted text is taken for.
#[derive(Debug, PartialEq, Eq)]
pub enum Paste {
    /// One value, which the browser puts at the caret.
    Text,
    /// Cells that go where they fall, as in a spreadsheet.
    Block,
    /// A cut list with a layout of its own, for the importer to read. It adds rows, and writes over none.
    List,
    Refused(Message),
}

impl Draft {
    /// The columns of a table that are typed in, from left to right. Stock has names only if it came with some.
    pub fn typed_columns(&self, table: Table) -> Vec<Column> {
        let is_typed = |column: &Column| match column {
            Column::StartAngle | Column::EndAngle | Column::Compound => false,
            Column::Label => table == Table::Parts || self.uses(table, Column::Label),
            _ => true,
        };
        table.columns().iter().copied().filter(is_typed).collect()
    }

    /// Only a text with one meaning skips the importer.
    pub fn judge_paste(&self, at: Spot, text: &str) -> Paste {
        if text.len() > limits::BYTES {
            return Paste::Refused(message!("bytes-past-limit"));
        }
        let text = text.trim_end_matches(['\r', '\n']);
        if !text.contains(['\t', '\n', '\r']) {
            return if self.is_list_of_one_line(at, text.trim()) { Paste::List } else { Paste::Text };
        }
        let quoted = text.starts_with('"') || text.contains("\t\"") || text.contains("\n\"");
        let bare_returns = text.contains('\r') && !text.contains('\n');
        if quoted || bare_returns || text.lines().count() + at.row > limits::ROWS {
            return Paste::List;
        }
        let columns = self.columns_from(at);
        let is_one_other_column = at.column != Column::Length && !text.contains('\t');
        if is_one_other_column || text.lines().all(|line| self.is_plain(at, &columns, line)) {
            Paste::Block
        } else {
            Paste::List
        }
    }

    /// Writes tab-separated cells, rightwards and down from `at`.
    pub fn paste_block(&mut self, at: Spot, text: &str) {
        let (before, columns) = (self.clone(), self.columns_from(at));
        for (row, line) in (at.row..).zip(text.lines()) {
            for (&column, cell) in columns.iter().zip(line.split('\t')) {
                self.set(Spot { row, column, ..at }, cell.trim().to_owned());
            }
        }
        self.carry_settings(&before);
    }

    /// Whether a text with no tabs is a row of a list, such as `4 x 1200`, and not a value or a piece of one.
    fn is_list_of_one_line(&self, at: Spot, text: &str) -> bool {
        if at.column == Column::Length && self.is_blank(at.table, at.row) {
            return !text.is_empty() && self.read(at, text, None).is_err();
        }
        matches!(at.column, Column::Length | Column::Quantity)
            && text.starts_with(char::is_alphanumeric)
            && text.contains(char::is_numeric)
            && self.read(at, text, None).is_err()
            && parse_length(text, self.unit, None).is_err_and(|fault| fault.key() == "length-unreadable")
    }

    /// Whether a line can only mean what the columns under it say.
    fn is_plain(&self, at: Spot, columns: &[Column], line: &str) -> bool {
        let (cells, is_whole_row) = (line.trim_end().split('\t'), at.column == Column::Length);
        let mut length = None;
        let fits = |(&column, cell): (&Column, &str)| match self.read(at.beside(column), cell, None) {
            Ok(Value::Length(read)) => length.replace(read).is_none(),
            // More pieces than units of length suggests that the two columns are the other way round.
            Ok(Value::Count(count)) => {
                length.is_none_or(|length| length.to_number(self.unit) >= count.into())
            }
            Ok(Value::Word) if column == Column::Remnant => cell.trim().eq_ignore_ascii_case(TICKED),
            Ok(Value::Word) if matches!(column, Column::Field(_)) => true,
            // Beside a part's length, words may be its name or its material.
            Ok(Value::Word) if at.table == Table::Parts && is_whole_row => false,
            Ok(Value::Word) => parse_length(cell, self.unit, None).is_err(),
            Ok(Value::Empty | Value::Price(_)) => true,
            Ok(Value::Degrees(_) | Value::Weight(_)) | Err(_) => false,
        };
        line.trim().is_empty()
            || cells.clone().count() <= columns.len() && columns.iter().zip(cells).all(fits)
    }

    fn columns_from(&self, at: Spot) -> Vec<Column> {
        let columns = match at.column {
            Column::Field(_) => self.field_columns(at.table, Some(at.column)),
            _ => self.typed_columns(at.table),
        };
        columns.into_iter().skip_while(|&column| column != at.column).collect()
    }
}

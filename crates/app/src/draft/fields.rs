//! The user's own columns in the draft's tables.

use std::rc::Rc;

use retalho_core::{Fields, field_headings};

use super::{Column, Draft, Spot, Table};

impl Draft {
    /// Those that have something in them, from left to right, and `kept` even if it has nothing.
    pub fn field_columns(&self, table: Table, kept: Option<Column>) -> Vec<Column> {
        let columns = (0..self.headings[table as usize].len()).map(Column::Field);
        columns.filter(|&column| Some(column) == kept || self.uses(table, column)).collect()
    }

    /// The heading of a [`Column::Field`].
    pub fn heading(&self, table: Table, index: usize) -> &str {
        self.headings[table as usize].get(index).map_or("", String::as_str)
    }

    pub(super) fn fields(&self, table: Table, row: usize) -> Fields {
        let cells = self.tables[table as usize][row].iter().skip(table.columns().len());
        let fields = self.headings[table as usize].iter().zip(cells);
        let filled = fields.filter(|(_, cell)| !cell.trim().is_empty());
        filled.map(|(heading, cell)| (heading.clone(), cell.clone())).collect()
    }

    /// Writes the fields of the rows from `first` on. A new heading gets a column after the others.
    pub(super) fn write_fields<'a>(
        &mut self,
        table: Table,
        first: usize,
        rows: impl Iterator<Item = &'a Fields> + Clone,
    ) {
        field_headings(rows.clone()).into_iter().for_each(|heading| _ = self.field_column(table, heading));
        for (row, fields) in (first..).zip(rows) {
            for (heading, cell) in fields {
                let column = self.field_column(table, heading);
                self.set(Spot { table, row, column }, cell.clone());
            }
        }
    }

    /// The column under a heading, which is added if the table lacks it.
    pub(super) fn field_column(&mut self, table: Table, heading: &str) -> Column {
        let headings = &mut self.headings[table as usize];
        Column::Field(headings.iter().position(|known| known == heading).unwrap_or_else(|| {
            Rc::make_mut(headings).push(heading.to_owned());
            headings.len() - 1
        }))
    }
}

//! Rows whose columns have their roles, and the lengths that stand among their words.

use retalho_core::Unit;

use super::layout::Layout;
use crate::cells;
use crate::options::{Remembered, Role};
use crate::phrase::{self, Context, Phrase};
use crate::sheet::{Form, MOST_ROWS, Row};

/// Rows of one layout.
pub struct Block {
    pub layout: Layout,
    pub rows: Vec<Row>,
    /// For each row whose length stands among words, what they say.
    pub phrases: Vec<Option<Box<Phrase>>>,
    /// What stands just above the header, which may name the material.
    pub title: Option<Row>,
    /// How often its sheet's list is wanted, as a line above that says.
    pub sets: u32,
    pub form: Form,
    /// Rows of a key and a setting.
    pub settings: Vec<Row>,
    /// The name of its sheet, if that names a material and others are read with it.
    pub material: String,
    /// The name of its sheet, if that is not the chosen one.
    pub other_sheet: Option<String>,
}

/// A row, with its length as it is written.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub row: &'a Row,
    pub length: &'a str,
    /// What the words around the length say, if there are any.
    pub phrase: Option<&'a Phrase>,
}

impl Block {
    /// With no title, and every length in a cell of its own.
    pub fn new(layout: Layout, rows: Vec<Row>, form: Form) -> Self {
        Self {
            layout,
            rows,
            phrases: Vec::new(),
            title: None,
            sets: 1,
            form,
            settings: Vec::new(),
            material: String::new(),
            other_sheet: None,
        }
    }

    /// As [`Remembered::signature`].
    pub fn signature(&self) -> Vec<String> {
        if self.layout.has_header() {
            return Remembered::signature_of(
                self.layout.headings.iter().map(|heading| heading.text.as_str()),
            );
        }
        let is_figure = |column: usize| {
            self.rows.iter().map(|row| row.cell(column)).find(|cell| !cell.is_empty()).map(cells::is_length)
        };
        match self.form {
            Form::Typed => vec!["typed lines".into()],
            _ => (0..self.layout.roles.len())
                .filter_map(is_figure)
                .map(|is| if is { "#" } else { "a" }.into())
                .collect(),
        }
    }

    /// A row, with its length.
    pub fn entry(&self, row: usize) -> Entry<'_> {
        Entry { row: &self.rows[row], length: self.length(row), phrase: self.phrase(row) }
    }

    fn phrase(&self, row: usize) -> Option<&Phrase> {
        self.phrases.get(row)?.as_deref()
    }

    /// A row's length, as it is written.
    pub fn length(&self, row: usize) -> &str {
        self.phrase(row)
            .map_or_else(|| self.layout.cell(&self.rows[row], Role::Length), |phrase| &phrase.length)
    }

    /// Finds the lengths that stand among words. A row with several becomes a row for each.
    pub fn read_phrases(&mut self, unit: Unit) {
        let Some(column) = self.layout.column(Role::Length) else { return };
        let unit = self.layout.headings[column].unit.unwrap_or(unit);
        let context = Context {
            has_counts: self.layout.column(Role::Quantity).is_none(),
            has_codes: self.layout.length_is_in_name,
            ..Context::of_cell(unit)
        };
        for row in std::mem::take(&mut self.rows) {
            // The rest is past the limit anyway.
            let mut phrases = if self.rows.len() < MOST_ROWS {
                self.phrases_in(&row, row.cell(column), context)
            } else {
                Vec::new()
            };
            let last = phrases.pop();
            for phrase in phrases {
                self.rows.push(row.clone());
                self.phrases.push(Some(Box::new(phrase)));
            }
            self.rows.push(row);
            self.phrases.push(last.map(Box::new));
        }
    }

    fn phrases_in(&self, row: &Row, cell: &str, context: Context) -> Vec<Phrase> {
        if !cells::has_digit(cell)
            || cells::is_length(cell)
            || cells::is_date(cell)
            || cells::is_range(cell)
            || cells::is_garbled(cell)
            || cells::has_other_unit(cell)
        {
            return Vec::new();
        }
        let mut phrases = phrase::read_line(cell, context).phrases;
        let is_length = |phrase: &Phrase| match phrases.len() {
            _ if self.layout.length_is_in_name => phrase.names_cut_part(),
            _ if phrase.length.is_empty() || phrase.is_mistyped || cell.starts_with(['-', '−']) => false,
            1 => {
                !phrase.is_doubtful
                    && phrase.section.parse::<u8>().is_err()
                    && (phrase.is_marked || phrase.section.is_empty() && cell.starts_with(char::is_numeric))
            }
            _ => true,
        };
        if !phrases.iter().all(is_length) {
            return Vec::new();
        }
        // `160 / 120` goes with `2 / 1`. One quantity for several lengths may be of each or of all.
        let counts: Vec<&str> =
            self.layout.cell(row, Role::Quantity).split(['/', ',', ';', '+']).map(str::trim).collect();
        if phrases.len() > 1 && !context.has_counts {
            let are_paired = counts.len() == phrases.len();
            for (index, phrase) in phrases.iter_mut().enumerate() {
                if are_paired {
                    counts[index].clone_into(&mut phrase.count);
                }
                phrase.is_doubtful = !are_paired && counts != ["1"];
            }
        }
        phrases
    }
}

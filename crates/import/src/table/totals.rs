//! Tells totals from parts. A part may be named `Total station bracket`, and a total may have no name.

use retalho_core::Unit;

use crate::cells;
use crate::outline::total_words;
use crate::sheet::Row;
use crate::vocabulary::{self, Term};

/// What the rows so far add up to.
#[derive(Default)]
pub struct Sums {
    /// Since the last total.
    section: Sum,
    table: Sum,
    all: Sum,
    /// Some row had neither a name nor a material.
    has_bare_row: bool,
}

#[derive(Default)]
struct Sum {
    rows: usize,
    pieces: u64,
    /// Of the column of lengths, and of all the pieces.
    lengths: [i128; 2],
}

/// What a row is.
pub enum Verdict {
    Part,
    /// Its words say one thing and its figures another.
    Doubtful {
        is_likely_part: bool,
    },
    /// `other_sum` is what the rows above add up to, where this one counts their pieces otherwise.
    Total {
        other_sum: Option<u64>,
    },
}

impl Sums {
    /// A page of a report may be a table of its own, and the total at the end is of them all.
    pub fn start_table(&mut self) {
        *self = Self { all: std::mem::take(&mut self.all), ..Self::default() };
    }

    /// `quantity` is the row's own, if it has one that can be read.
    pub fn judge(&mut self, row: &Row, length_cell: &str, quantity: Option<u32>) -> Verdict {
        const PLAIN: [Term; 6] =
            [Term::Total, Term::Length, Term::Quantity, Term::Pieces, Term::Filler, Term::Figure];
        let length = rough_length(length_cell);
        let matched = [&self.section, &self.table, &self.all]
            .into_iter()
            .find(|sum| quantity.map(u64::from) == Some(sum.pieces));
        let is_full_sum = matched.is_some_and(|sum| {
            sum.lengths[1] == length && sum.pieces > 1 || sum.lengths[0] == length && sum.rows > 1
        });
        let is_length_sum = [&self.section, &self.table, &self.all]
            .iter()
            .any(|sum| sum.rows > 0 && sum.lengths.contains(&length));
        let is_odd_one_out = row.filled().all(cells::is_length) && !self.has_bare_row;
        let is_plain = total_words(row).map(|words| {
            words.0.iter().all(|word| word.terms().has_any(&PLAIN) || vocabulary::unit(&word.text).is_some())
        });
        let verdict = match is_plain {
            Some(true)
                if quantity.is_some()
                    && matched.is_none()
                    && self.table.rows > 0
                    && !cells::is_length(length_cell) =>
            {
                Verdict::Total { other_sum: Some(self.section.pieces).filter(|&sum| sum > 0) }
            }
            Some(is_plain)
                if !cells::is_length(length_cell)
                    || is_full_sum
                    || is_plain && (matched.is_some() || is_length_sum || quantity.is_none()) =>
            {
                Verdict::Total { other_sum: None }
            }
            Some(is_plain) => {
                Verdict::Doubtful { is_likely_part: !is_plain && matched.is_none() && !is_length_sum }
            }
            None if is_full_sum && is_odd_one_out => Verdict::Total { other_sum: None },
            None if self.section.rows > 1 && (is_full_sum || matched.is_some() && is_odd_one_out) => {
                Verdict::Doubtful { is_likely_part: !is_full_sum }
            }
            None => Verdict::Part,
        };
        match verdict {
            Verdict::Part | Verdict::Doubtful { is_likely_part: true } => {
                self.add(row, length_cell, quantity)
            }
            _ => self.section = Sum::default(),
        }
        verdict
    }

    /// Counts a row that is no total.
    pub fn add(&mut self, row: &Row, length_cell: &str, quantity: Option<u32>) {
        let (length, count) = (rough_length(length_cell), quantity.unwrap_or(1));
        if length == 0 && quantity.is_none() {
            return;
        }
        for sum in [&mut self.section, &mut self.table, &mut self.all] {
            sum.rows += 1;
            sum.pieces += u64::from(count);
            sum.lengths = [sum.lengths[0] + length, sum.lengths[1] + length * i128::from(count)];
        }
        self.has_bare_row |= row.filled().all(cells::is_length);
    }
}

fn rough_length(cell: &str) -> i128 {
    cells::rough_length(cell, Unit::Millimetre).map_or(0, |length| length.0.into())
}

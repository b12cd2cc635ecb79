//! How many pieces a row stands for.

use retalho_core::text::{Argument, DecimalMark, Message};
use retalho_core::{Length, Unit};

use super::block::{Block, Entry};
use super::layout::Layout;
use crate::options::{Doubt, Options, Role, Target};
use crate::reading::Reading;
use crate::section::MOST_TITLE_WORDS;
use crate::sheet::{Form, Row};
use crate::vocabulary::{Term, Words};
use crate::{cells, phrase};

/// A longer remark may count holes.
const LONGEST_COUNT: usize = 8;
/// Units of a quantity that stand for two pieces.
const PAIRS: [&str; 7] = ["pair", "pairs", "paar", "paire", "paires", "par", "pares"];

/// Counts the rows of one block.
pub struct Counter<'a> {
    layout: &'a Layout,
    options: &'a Options,
    is_typed: bool,
    decimal: Option<DecimalMark>,
    sets: u32,
    /// What the title above the rows multiplies them by.
    factor: u32,
}

impl<'a> Counter<'a> {
    pub fn new(block: &'a Block, options: &'a Options, decimal: Option<DecimalMark>) -> Self {
        Self {
            layout: &block.layout,
            options,
            is_typed: block.form == Form::Typed,
            decimal,
            sets: block.sets,
            factor: 1,
        }
    }

    /// Takes a title as holding for the rows below it. Says whether it has a count, as `Drawer (x3)` has.
    pub fn heed_title(&mut self, title: &Row, reading: &mut Reading) -> bool {
        let count = title.filled().find_map(phrase::count_in).filter(|&count| count > 1);
        let multiplies = |&count: &u32| {
            let question = message!("ask-title-count", text = title.excerpt(), count = count);
            reading.decide(self.options, Doubt::TitleCounts, title.number, question, false)
        };
        // A remark among the rows is no new title.
        if count.is_some() || title.filled().all(|text| text.split(' ').count() <= MOST_TITLE_WORDS) {
            self.factor = count.filter(multiplies).unwrap_or(1);
        }
        count.is_some()
    }

    /// The row's quantity, as it is written.
    pub fn cell(&self, entry: Entry<'a>) -> &'a str {
        let own = entry.phrase.map(|phrase| phrase.count.as_str()).filter(|count| !count.is_empty());
        own.unwrap_or(self.layout.cell(entry.row, Role::Quantity))
    }

    /// That cell as a number.
    pub fn stated(&self, entry: Entry<'a>) -> Result<u32, Message> {
        let mark =
            self.layout.column(Role::Quantity).map_or(self.decimal, |it| entry.row.mark(it, self.decimal));
        cells::quantity(self.cell(entry), mark)
    }

    /// With all that multiplies it. `None` is unlimited. `length` is the row's own, and `unit` that of its bare numbers.
    pub fn quantity(
        &self,
        entry: Entry<'a>,
        length: Option<Length>,
        unit: Unit,
        kind: Target,
        reading: &mut Reading,
    ) -> Result<Option<u32>, Message> {
        let (row, cell) = (entry.row, self.cell(entry));
        if kind != Target::Parts {
            let is_unlimited = cell == "∞" || Words::of(cell).are_all(&[Term::Unlimited]);
            if is_unlimited && self.options.target != Target::Rack
                || cells::is_blank(cell) && kind == Target::Stock
            {
                return Ok(None);
            }
            return if cells::is_blank(cell) { Ok(Some(1)) } else { self.written(entry, reading).map(Some) };
        }
        if cell.is_empty()
            && let Some(count) = self.by_total(row, length, unit)
        {
            return count.map(Some);
        }

        let added: Vec<usize> = self
            .layout
            .columns(Role::MoreQuantity)
            .filter(|&column| !cells::is_blank(row.cell(column)))
            .collect();
        // A row that is at fault already needs no question.
        let mut count = if cells::is_blank(cell) && !added.is_empty() {
            0
        } else if cell.is_empty() && length.is_none() {
            1
        } else if cell.is_empty() {
            self.unwritten(row, reading)
        } else {
            self.written(entry, reading)?
        };
        for column in added {
            count = count.saturating_add(cells::quantity(row.cell(column), row.mark(column, self.decimal))?);
        }
        for column in
            self.layout.columns(Role::Multiplier).filter(|&column| !cells::is_blank(row.cell(column)))
        {
            count = count.saturating_mul(cells::quantity(row.cell(column), row.mark(column, self.decimal))?);
        }
        let is_pair = |column: usize| PAIRS.iter().any(|word| row.cell(column).eq_ignore_ascii_case(word));
        let question = || message!("ask-pairs", text = row.excerpt());
        if self.layout.columns(Role::Field).any(is_pair)
            && reading.decide(self.options, Doubt::Pairs, row.number, question(), true)
        {
            count = count.saturating_mul(2);
        }
        Ok(Some(count.saturating_mul(self.factor).saturating_mul(self.sets)))
    }

    /// Reads `4`, or `2 (optional)` with a warning.
    fn written(&self, entry: Entry<'a>, reading: &mut Reading) -> Result<u32, Message> {
        let cell = self.cell(entry);
        self.stated(entry).or_else(|fault| {
            Ok(among_words(entry.row, cell, cells::remarked_quantity(cell).ok_or(fault)?, reading))
        })
    }

    /// The total length over the length, if the row has both.
    fn by_total(&self, row: &Row, length: Option<Length>, unit: Unit) -> Option<Result<u32, Message>> {
        let (length, column) =
            length.zip(self.layout.column(Role::TotalLength).filter(|&it| !row.cell(it).is_empty()))?;
        let (cell, unit) = (row.cell(column), self.layout.headings[column].unit.unwrap_or(unit));
        Some(cells::length(cell, unit, row.mark(column, self.decimal)).and_then(|sum| {
            let count = (sum.0 + length.0 / 2) / length.0;
            // Both figures were rounded when written.
            let is_whole = (sum.0 - count * length.0).abs() <= length.0 / 100;
            let count = u32::try_from(count).ok().filter(|_| is_whole);
            count.ok_or_else(|| message!("import-total-not-whole", text = Argument::excerpt(cell)))
        }))
    }

    /// For a row whose quantity is empty: the count of `Side ×2` or `Leg (4)`, or else one or none.
    fn unwritten(&self, row: &Row, reading: &mut Reading) -> u32 {
        if self.is_typed {
            return 1;
        }
        let label = self.layout.label().map_or("", |column| row.cell(column));
        let short = self
            .layout
            .columns(Role::Field)
            .map(|column| row.cell(column))
            .filter(|cell| cell.len() <= LONGEST_COUNT);
        if let Some((cell, count)) =
            [label].into_iter().chain(short).find_map(|cell| Some((cell, phrase::count_in(cell)?)))
        {
            return among_words(row, cell, count, reading);
        }
        if self.layout.column(Role::Quantity).is_some() {
            let question = message!("ask-blank-quantity", text = row.excerpt());
            return reading.decide(self.options, Doubt::BlankQuantities, row.number, question, true).into();
        }
        // To a design program, the 4 of `Leg (4)` is the number of a copy.
        let bracketed = label.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')?.1.parse::<u8>().ok());
        let is_count = |&count: &u8| {
            let question =
                message!("ask-bracketed-count", text = Argument::excerpt(label), count = u32::from(count));
            count > 1 && reading.decide(self.options, Doubt::BracketedCounts, row.number, question, true)
        };
        bracketed.filter(is_count).map_or(1, u32::from)
    }
}

fn among_words(row: &Row, cell: &str, count: u32, reading: &mut Reading) -> u32 {
    reading.warn(
        row.number,
        message!("import-count-among-words", text = Argument::excerpt(cell), count = count),
    );
    count
}

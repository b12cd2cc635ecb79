//! Stops the rows that are no parts, or can't be read as they stand, and says why.

use std::collections::BTreeSet;

use retalho_core::text::Message;
use retalho_core::{Length, Unit};

use super::block::{Block, Entry};
use super::conventions::BELOW_ANY_PART;
use super::layout::Layout;
use crate::cells;
use crate::heading::{Meaning, is_setting};
use crate::options::{Role, Target};
use crate::phrase::LONGEST_FASTENER;
use crate::reading::Severity;
use crate::section::names_section;
use crate::sheet::{Form, Row, Stored};
use crate::vocabulary::{self, Term, Words};

/// Looks at the rows of one block.
pub struct Screen<'a> {
    layout: &'a Layout,
    form: Form,
    /// Of bare numbers.
    unit: Unit,
    /// A bare number under the length's heading is something else, as a count of bolts is under `Unit QTY`.
    needs_unit: bool,
    has_long_part: bool,
    /// Of the rows that have a length.
    materials: BTreeSet<Vec<&'a str>>,
}

impl<'a> Screen<'a> {
    /// `unit` is that of the block's bare numbers.
    pub fn new(block: &'a Block, unit: Unit) -> Self {
        let layout = &block.layout;
        let needs_unit = match layout.column(Role::Length).map(|column| layout.headings[column].meaning) {
            Some(Meaning::UnitQuantity) => {
                (0..block.rows.len()).any(|row| cells::own_unit(block.length(row)).is_some())
            }
            meaning => layout.length_is_in_name && !meaning.is_some_and(Meaning::may_be_length),
        };
        let parts = (0..block.rows.len()).filter(|&row| cells::is_length(block.length(row)));
        let materials = parts.map(|row| material_cells(layout, &block.rows[row])).collect();
        let is_long = |row| cells::rough_length(block.length(row), unit) > Some(Length::new(1, Unit::Metre));
        let has_long_part = layout.column(Role::Unit).or(layout.column(Role::Inches)).is_none()
            && (0..block.rows.len()).any(is_long);
        Self { layout, form: block.form, unit, needs_unit, has_long_part, materials }
    }

    /// The note for a row that is not to be read. `count` is its quantity, if that can be read.
    pub fn objection(&self, entry: Entry<'_>, count: Option<u32>) -> Option<(Severity, Message)> {
        let Entry { row, length, .. } = entry;
        let (quantity, text) = (self.layout.cell(row, Role::Quantity), || row.excerpt());
        let size = cells::rough_length(length, self.unit);
        let is_zero = size == Some(Length::ZERO) && !cells::has_digit(self.layout.cell(row, Role::Inches));
        let is_uncounted = count.is_none()
            && self.layout.cell(row, Role::MoreQuantity).is_empty()
            && self.layout.column(Role::Quantity).is_some();
        let is_of_parts = self.layout.target == Target::Parts && self.form != Form::Typed;
        let warning = |cause| Some((Severity::Warning, cause));
        if is_zero && quantity.is_empty() || count == Some(0) && (is_zero || length.is_empty()) {
            Some((Severity::Remark, message!("import-empty-slot")))
        } else if !length.is_empty() && self.lacks_calculation(row) {
            Some((Severity::Fault, message!("import-formula")))
        } else if matches!(self.form, Form::SplitAt(_)) && size.is_some() && self.overflows(row) {
            Some((Severity::Fault, message!("import-extra-cells", text = text())))
        } else if cells::switch(self.layout.cell(row, Role::Enabled)) == Some(false) {
            warning(message!("import-switched-off", text = text()))
        } else if self.has_other_unit(entry) {
            warning(message!("import-other-unit", text = text()))
        } else if is_zero || self.lacks_length(entry, is_uncounted) {
            // Reading it then gives the error.
            let is_wanted =
                is_of_parts && count.is_some_and(|count| count > 0) && self.is_cut_from_a_bar(entry);
            if is_wanted { None } else { warning(message!("import-no-length", text = text())) }
        } else if is_of_parts && size.is_some_and(|size| size <= LONGEST_FASTENER) && names_fastener(row) {
            warning(message!("import-fastener", text = text()))
        } else if is_of_parts
            && (self.names_waste(row)
                || is_uncounted && (stands_for_nothing(quantity) || row.filled().any(is_setting)))
        {
            warning(message!("import-aside", text = text()))
        } else {
            None
        }
    }

    /// Whether a bare length is too short to saw, among others that are not, as `4.5` is among millimetres.
    pub fn is_too_short(&self, Entry { length, .. }: Entry<'_>) -> bool {
        let is_short = |size| size < BELOW_ANY_PART;
        self.has_long_part
            && cells::own_unit(length).is_none()
            && !cells::is_ambiguous(length)
            && cells::rough_length(length, self.unit).is_some_and(is_short)
    }

    /// Whether a row names a rolled section or one that other parts are cut from, or any section and has `n/a` or the like for
    /// its length. A plate, a bolt and a bracket have no length either, and are no error.
    fn is_cut_from_a_bar(&self, Entry { row, length, .. }: Entry<'_>) -> bool {
        let material = material_cells(self.layout, row);
        let is_sized = self.layout.columns(Role::Size).any(|column| cells::has_digit(row.cell(column)));
        let is_profile = |column: usize| {
            self.layout.headings[column].meaning == Meaning::Profile && !row.cell(column).is_empty()
        };
        let is_section = is_sized
            || self.layout.columns(Role::Material).any(is_profile)
            || material.iter().any(|cell| names_section(cell));
        let is_rolled = material.iter().any(|cell| names_section(cell) && Words::of(cell).has(Term::Series));
        let is_bought =
            row.filled().any(|cell| Words::of(cell).terms().has_any(&[Term::Fastener, Term::Hardware]));
        let is_awaited = stands_for_nothing(length)
            && length.contains(|letter: char| letter.is_alphabetic() || letter == '?');
        is_section
            && !is_bought
            && !self.layout.length_is_in_name
            && (is_awaited || is_rolled || self.materials.contains(&material))
    }

    /// Whether a row has a figure past its last column, or one in a last column of words and more after that.
    fn overflows(&self, row: &Row) -> bool {
        let last = self.layout.width.saturating_sub(1);
        let is_shifted = matches!(self.layout.roles.get(last), Some(Role::Material | Role::Label))
            && row.cell(last).len() < 3
            && cells::is_length(row.cell(last));
        cells::is_length(row.cell(last + 1)) || is_shifted && !row.cell(last + 1).is_empty()
    }

    fn lacks_calculation(&self, row: &Row) -> bool {
        const NEEDED: [Role; 7] = [
            Role::MoreQuantity,
            Role::Length,
            Role::Inches,
            Role::Quantity,
            Role::Multiplier,
            Role::Material,
            Role::Size,
        ];
        let mut needed = self.layout.roles.iter().enumerate().filter(|(_, role)| NEEDED.contains(role));
        needed.any(|(column, _)| row.stored(column) == Stored::Formula)
    }

    /// A list that was once a plan has rows such as `(offcut)`.
    fn names_waste(&self, row: &Row) -> bool {
        let is_name = |column: &usize| {
            self.layout.label() == Some(*column)
                || matches!(self.layout.headings[*column].meaning, Meaning::Label(_) | Meaning::Description)
        };
        let mut names = (0..self.layout.roles.len()).filter(is_name).map(|column| row.cell(column));
        self.layout.column(Role::Kind).is_none()
            && names.any(|name| vocabulary::terms_of(name).has(Term::Waste))
    }

    fn has_other_unit(&self, Entry { row, length, .. }: Entry<'_>) -> bool {
        let unit = self.layout.cell(row, Role::Unit);
        let is_stated = !cells::is_blank(unit) && cells::own_unit(length).is_none();
        cells::has_other_unit(length) || is_stated && vocabulary::unit(unit).is_none()
    }

    /// Whether the row has no length at all. One that is only mistyped is a fault.
    fn lacks_length(&self, Entry { row, length, phrase }: Entry<'_>, is_uncounted: bool) -> bool {
        if phrase.is_some() || cells::is_length(length) {
            return phrase.is_none() && self.needs_unit && cells::own_unit(length).is_none();
        }
        let is_alone = row.filled().count() == 1 && self.layout.roles.len() > 1;
        let is_wordy = !length.starts_with(|letter: char| letter.is_numeric() || letter == '-');
        let is_named =
            [Role::Label, Role::Material].iter().any(|&role| !self.layout.cell(row, role).is_empty());
        // `#REF!` is a length that a spreadsheet lost.
        let is_remark =
            is_named && !cells::has_digit(length) && !length.starts_with('#') || length.starts_with("# ");
        length.is_empty()
            || stands_for_nothing(length)
            || self.layout.length_is_in_name
            || self.needs_unit && cells::own_unit(length).is_none()
            // A page's heading may have words, or a date, under the length.
            || is_wordy && (is_alone || is_uncounted || is_remark)
            || is_uncounted && !is_alone && cells::is_date(length)
            // The sides of a plate or a block.
            || is_named && names_section(length)
    }
}

fn material_cells<'a>(layout: &Layout, row: &'a Row) -> Vec<&'a str> {
    layout.columns(Role::Material).chain(layout.columns(Role::Size)).map(|column| row.cell(column)).collect()
}

/// A dash, a question mark or `TBD`.
fn stands_for_nothing(cell: &str) -> bool {
    !cell.is_empty() && (cells::is_blank(cell) || cell == "?" || Words::of(cell).are_all(&[Term::Nothing]))
}

/// `M5 screw` and `Bolts` do. `Bolt sleeve` is cut like any other part.
fn names_fastener(row: &Row) -> bool {
    row.filled().filter(|cell| !cells::is_length(cell)).map(Words::of).any(|words| {
        let last = words.0.iter().rfind(|word| word.text.len() > 2 && !word.is_number());
        last.is_some_and(|word| word.terms().has(Term::Fastener))
    })
}

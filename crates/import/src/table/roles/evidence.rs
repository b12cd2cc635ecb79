//! What a table's columns show, each by itself and one against another.

use retalho_core::{Length, Unit};

use crate::cells;
use crate::heading::{Extent, Heading, Meaning};
use crate::options::Role;
use crate::sheet::Row;
use crate::table::layout::Layout;
use crate::table::values::{MOST, Values, is_product};

/// Looking for products takes a time that grows with the cube of the columns.
const MOST_RELATED_COLUMNS: usize = 10;

/// A table, with the roles that have been given so far.
pub struct Evidence<'a> {
    pub layout: Layout,
    pub values: Vec<Values<'a>>,
    /// Of bare numbers.
    pub unit: Unit,
    /// The columns that go with the product of two others, as a total length or a weight does.
    pub totals: Vec<usize>,
}

impl<'a> Evidence<'a> {
    /// `unit` is that of bare numbers, where no heading names another.
    pub fn new(layout: Layout, rows: &[&'a Row], unit: Unit) -> Self {
        let values =
            |(column, heading): (usize, &Heading)| Values::of(rows, column, heading.unit.unwrap_or(unit));
        let values = layout.headings.iter().enumerate().map(values).collect();
        let mut evidence = Self { layout, values, unit, totals: Vec::new() };
        evidence.totals = evidence.related().filter(|&column| evidence.is_total(column)).collect();
        evidence
    }

    /// A column's heading and its values.
    pub fn column(&self, column: usize) -> (&Heading, &Values<'a>) {
        (&self.layout.headings[column], &self.values[column])
    }

    /// The columns of figures.
    pub fn figures(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.values.len()).filter(|&column| self.values[column].are_figures())
    }

    /// The first of those, which are set against one another.
    pub fn related(&self) -> impl Iterator<Item = usize> + Clone {
        self.figures().take(MOST_RELATED_COLUMNS)
    }

    /// What each heading names.
    pub fn meanings(&self) -> impl Iterator<Item = Meaning> {
        self.layout.headings.iter().map(|heading| heading.meaning)
    }

    /// Whether the section is known from a column that has its role.
    pub fn has_section(&self) -> bool {
        let is_profile = |column: usize| {
            self.values[column].sections >= MOST
                || matches!(self.layout.headings[column].meaning, Meaning::Profile | Meaning::Measure)
        };
        self.layout.column(Role::Size).or(self.layout.column(Role::LabelAndMaterial)).is_some()
            || self.layout.columns(Role::Material).any(is_profile)
    }

    /// Whether a column is one leg of a bent bar: `Length A`, or the `B` beside `A`.
    pub fn is_leg(&self, column: usize) -> bool {
        let letter = |column: usize| {
            let letters = self.layout.headings.get(column)?.text.split([' ', '(']).next()?.as_bytes();
            (letters.len() == 1).then(|| letters[0].to_ascii_lowercase())
        };
        let follows =
            |later: usize| letter(later - 1).is_some_and(|earlier| letter(later) == Some(earlier + 1));
        self.layout.headings[column].meaning == Meaning::Length(Extent::Leg)
            || column > 0 && follows(column)
            || follows(column + 1)
    }

    /// Whether a column holds the rest of another's length: the inches after its feet, or the fraction after its inches.
    pub fn completes(&self, whole: usize, rest: usize) -> bool {
        let (heading, values) = self.column(rest);
        let is_below = |unit| values.sizes.iter().flatten().all(|&size| size < Length::new(1, unit));
        let are_inches = heading.meaning.may_be_length()
            && (self.layout.headings[whole].unit, heading.unit) == (Some(Unit::Foot), Some(Unit::Inch))
            && (values.lengths >= MOST || values.cells.is_empty())
            && is_below(Unit::Foot)
            && (values.cells.is_empty() || !values.agree_with(&self.values[whole]));
        let are_fractions = rest == whole + 1
            && !heading.meaning.is_known()
            && matches!(self.layout.headings[whole].meaning, Meaning::Length(_))
            && self.values[whole].are_counts()
            && values.share(cells::has_fraction) >= MOST
            && is_below(Unit::Inch);
        are_inches || are_fractions
    }

    fn is_total(&self, column: usize) -> bool {
        let others = || self.related().filter(move |&other| other != column).map(|other| &self.values[other]);
        let total = &self.values[column];
        let is_factor = |each: &Values<'_>| {
            let counts = |count: &Values<'_>| count.are_counts() && count.median < each.median;
            each.median <= total.median
                && others().any(|count| counts(count) && is_product(each, count, total))
        };
        others().any(is_factor)
    }
}

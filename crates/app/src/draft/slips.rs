//! The cells whose numbers were typed with another unit in mind.

use retalho_core::{Measure, Unit, parse_length};

use super::reading::Value;
use super::{Column, Draft, Spot, Table};

/// A bare number that makes more sense in another unit. Writing any unit after it settles the matter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slip {
    pub spot: Spot,
    /// The number, as it was typed.
    pub text: String,
    /// The units that it may have been meant in, the likeliest first.
    pub units: Vec<Unit>,
}

impl Draft {
    /// The first cell that may be a slip.
    pub fn slip(&self) -> Option<Slip> {
        [Table::Stock, Table::Settings, Table::Parts].into_iter().find_map(|table| self.slips(table).next())
    }

    /// The slip in one cell, if it may be one.
    pub fn slip_at(&self, spot: Spot) -> Option<Slip> {
        self.slip_among(spot, self.part_measure())
    }

    /// Says which unit a slip is in, and with it every slip of the same kind in its column.
    pub fn settle(&mut self, slip: &Slip, unit: Unit) {
        let is_alike = |other: &Slip| {
            other.spot.column == slip.spot.column
                && other.units[0] == slip.units[0]
                && (unit == self.unit || other.units.contains(&unit))
        };
        for Slip { spot, text, .. } in self.slips(slip.spot.table).filter(is_alike).collect::<Vec<_>>() {
            self.set(spot, format!("{text} {}", unit.symbol()));
        }
    }

    pub(super) fn slips(&self, table: Table) -> impl Iterator<Item = Slip> {
        let (columns, part) = (table.columns().iter(), self.part_measure());
        let cells = move |row| columns.clone().map(move |&column| Spot { table, row, column });
        (0..self.row_count(table)).flat_map(cells).filter_map(move |spot| self.slip_among(spot, part))
    }

    fn slip_among(&self, spot: Spot, part: Measure) -> Option<Slip> {
        let measure = match (spot.table, spot.column) {
            (Table::Parts, Column::Length) => part,
            (_, Column::Length) if self.cell(spot.beside(Column::Remnant)).is_empty() => Measure::NewBar,
            (_, Column::Length) => Measure::Remnant,
            (_, Column::Kerf) => Measure::Kerf,
            (_, Column::MinRemnant) => Measure::MinRemnant,
            (_, Column::TrimStart | Column::Allowance) => Measure::Trim,
            (_, Column::TrimEnd | Column::Depth) => Measure::Grip,
            _ => return None,
        };
        let text = self.cell(spot).trim();
        let units = measure.units_meant(text, self.unit, Some(self.language.decimal_mark()));
        (!units.is_empty()).then(|| Slip { spot, text: text.to_owned(), units })
    }

    /// What the tables say of any part's length.
    fn part_measure(&self) -> Measure {
        let lengths =
            |table| (0..self.row_count(table)).map(move |row| Spot { table, row, column: Column::Length });
        let bars = lengths(Table::Stock).filter_map(|spot| match self.value(spot) {
            Ok(Value::Length(length)) => Some(length),
            _ => None,
        });
        let is_in_inches = |spot| {
            let text = self.cell(spot);
            let name = text.rsplit(char::is_numeric).next().unwrap_or_default();
            !name.is_empty()
                && Unit::from_name(name).is_some_and(Unit::is_imperial)
                && parse_length(text, self.unit, Some(self.language.decimal_mark())).is_ok()
        };
        let is_among_inches =
            !self.unit.is_imperial() && lengths(Table::Parts).chain(lengths(Table::Stock)).any(is_in_inches);
        Measure::Part { longest_bar: bars.max(), is_among_inches }
    }
}

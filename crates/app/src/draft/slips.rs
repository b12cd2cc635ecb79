//! Numbers that are legal but hardly meant, because they were typed with another unit in mind.

use std::ops::RangeInclusive;

use retalho_core::{Length, Unit};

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

/// What is usual in one kind of cell, in millimetres.
struct Sizes {
    /// Nobody is asked about these.
    believable: RangeInclusive<f64>,
    /// Another unit is proposed only if it gives one of these.
    likely: RangeInclusive<f64>,
}

impl Draft {
    /// The first cell that may be a slip.
    pub fn slip(&self) -> Option<Slip> {
        [Table::Stock, Table::Settings, Table::Parts].into_iter().find_map(|table| self.slips(table).next())
    }

    /// Says which unit a slip is in, and with it every slip of the same kind in its column.
    pub fn settle(&mut self, slip: &Slip, unit: Unit) {
        let is_alike = |other: &Slip| other.spot.column == slip.spot.column && other.units == slip.units;
        for Slip { spot, text, .. } in self.slips(slip.spot.table).filter(is_alike).collect::<Vec<_>>() {
            self.set(spot, format!("{text} {}", unit.symbol()));
        }
    }

    fn slips(&self, table: Table) -> impl Iterator<Item = Slip> {
        let columns = table.columns().iter().filter(|column| column.is_length());
        let cells = move |row| columns.clone().map(move |&column| Spot { table, row, column });
        (0..self.row_count(table)).flat_map(cells).filter_map(|spot| self.slip_at(spot))
    }

    pub(super) fn slip_at(&self, spot: Spot) -> Option<Slip> {
        let text = self.cell(spot).trim();
        let is_bare = text.chars().all(|letter| letter.is_numeric() || " .,/-".contains(letter));
        let Ok(Value::Length(length)) = self.value(spot) else { return None };
        let (sizes, number) = (self.sizes(spot)?, length.to_number(self.unit));
        let millimetres = |unit| Length::from_number(number, unit).to_number(Unit::Millimetre);
        // A saw is set in inches, even where its bars are counted in feet.
        let is_saw_in_feet =
            self.unit == Unit::Foot && spot.table == Table::Settings && spot.column != Column::MinRemnant;
        if !is_bare
            || length == Length::ZERO
            || sizes.believable.contains(&millimetres(self.unit)) && !is_saw_in_feet
        {
            return None;
        }
        let units = self.other_units(spot).iter().copied();
        let units: Vec<Unit> = units.filter(|&unit| sizes.likely.contains(&millimetres(unit))).collect();
        (!units.is_empty()).then(|| Slip { spot, text: text.to_owned(), units })
    }

    fn sizes(&self, spot: Spot) -> Option<Sizes> {
        let (believable, likely) = match (spot.table, spot.column) {
            (Table::Parts, _) if self.unit == Unit::Millimetre => (5.0..=f64::MAX, 50.0..=5_000.0),
            (Table::Parts, _) => return None,
            (Table::Stock, _) if !self.cell(spot.beside(Column::Remnant)).is_empty() => {
                (20.0..=25_000.0, 300.0..=13_000.0)
            }
            // Bars of 8 to 24 feet, typed in a job in inches.
            (Table::Stock, _) if self.unit == Unit::Inch => (610.0..=25_000.0, 1_000.0..=25_000.0),
            (Table::Stock, _) => (250.0..=25_000.0, 1_000.0..=25_000.0),
            (_, Column::Kerf) => (0.3..=12.0, 0.5..=13.0),
            (_, Column::MinRemnant) => (10.0..=3_500.0, 100.0..=2_000.0),
            (_, Column::TrimStart | Column::Allowance) => (0.0..=200.0, 0.5..=200.0),
            _ => (0.0..=1_200.0, 5.0..=1_200.0),
        };
        Some(Sizes { believable, likely })
    }

    /// The units that someone with this job might think in, for such a cell.
    fn other_units(&self, spot: Spot) -> &'static [Unit] {
        use Unit::*;
        match (spot.table, self.unit) {
            (Table::Parts, _) => &[Metre],
            (Table::Stock, Millimetre) => &[Metre, Foot],
            (Table::Stock, Centimetre) => &[Metre, Millimetre],
            (Table::Stock, Inch) => &[Foot, Millimetre],
            (Table::Stock, Metre) => &[Centimetre],
            (Table::Settings, Millimetre) if spot.column == Column::MinRemnant => &[Metre],
            (Table::Settings, Millimetre) => &[Inch],
            (Table::Settings, Centimetre | Metre | Inch) => &[Millimetre],
            (_, Foot) => &[Inch, Millimetre],
        }
    }
}

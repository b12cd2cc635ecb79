//! The ends of the draft's parts.

use retalho_core::material_key;

use super::reading::Value;
use super::{Column, Draft, Spot, Table};

impl Draft {
    /// A part's two angles. One that can't be read is square.
    pub fn angles(&self, row: usize) -> [f64; 2] {
        Column::ENDS.map(|column| match self.value(Spot { table: Table::Parts, row, column }) {
            Ok(Value::Degrees(degrees)) => degrees,
            _ => 0.0,
        })
    }

    /// Gives a part these angles. A square end is an empty cell.
    pub fn set_angles(&mut self, row: usize, angles: [f64; 2]) {
        for (column, angle) in Column::ENDS.into_iter().zip(angles) {
            let spot = Spot { table: Table::Parts, row, column };
            match angle {
                0.0 => self.set(spot, String::new()),
                _ => self.write(spot, Value::Degrees(angle)),
            }
        }
    }

    /// The other parts of this part's material.
    pub fn siblings(&self, row: usize) -> impl Iterator<Item = usize> {
        let key = material_key(self.material(row));
        let is_sibling = move |&other: &usize| other != row && material_key(self.material(other)) == key;
        self.filled_rows(Table::Parts).filter(is_sibling)
    }

    /// Gives a part's ends to every part of its material.
    pub fn spread_ends(&mut self, row: usize) {
        for other in self.siblings(row).collect::<Vec<_>>() {
            for column in [Column::StartAngle, Column::EndAngle, Column::Compound] {
                let spot = Spot { table: Table::Parts, row, column };
                self.set(Spot { row: other, ..spot }, self.cell(spot).to_owned());
            }
        }
    }

    /// The first spelling of each material that has a mitre which could nest, up to `most` of them.
    pub fn mitred_materials(&self, most: usize) -> Vec<String> {
        let is_mitred = |&row: &usize| {
            let compound = Spot { table: Table::Parts, row, column: Column::Compound };
            self.angles(row) != [0.0; 2] && self.cell(compound).is_empty()
        };
        let mut keys = std::collections::BTreeSet::new();
        let names = (0..self.row_count(Table::Parts)).filter(is_mitred).map(|row| self.material(row));
        names.filter(|name| keys.insert(material_key(name))).take(most).map(str::to_owned).collect()
    }

    pub(super) fn material(&self, row: usize) -> &str {
        self.cell(Spot { table: Table::Parts, row, column: Column::Material })
    }
}

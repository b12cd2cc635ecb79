//! The rows of settings that hold for one material.

use retalho_core::material_key;

use super::{Column, Draft, Row, Spot, Table};

impl Draft {
    /// The row of settings that overrides the job's for a material.
    pub fn overrides_row(&self, material: &str) -> Option<usize> {
        let key = material_key(material);
        let name = |row| self.cell(Spot { table: Table::Settings, row, column: Column::Material });
        (1..self.row_count(Table::Settings)).find(|&row| material_key(name(row)) == key)
    }

    /// A cell of the material's own row of settings, or of the row that would be added for it.
    pub fn override_spot(&self, material: &str, column: Column) -> Spot {
        let row = self.overrides_row(material).unwrap_or(self.row_count(Table::Settings).max(1));
        Spot { table: Table::Settings, row, column }
    }

    /// A cell of the material's own row of settings, which is added if it has none.
    pub fn add_overrides(&mut self, material: &str) -> Spot {
        let spot = self.override_spot(material, Column::Material);
        if spot.row >= self.row_count(Table::Settings) {
            self.rows_mut(Table::Settings).resize(spot.row + 1, Row::default());
        }
        self.set(spot, material.to_owned());
        spot
    }

    /// A setting's text, or else the job's.
    pub fn in_force(&self, spot: Spot) -> &str {
        self.cell(self.in_force_at(spot))
    }

    /// A setting's cell, or else the job's if that one is empty.
    pub fn in_force_at(&self, spot: Spot) -> Spot {
        if self.cell(spot).is_empty() { Spot::setting(spot.column) } else { spot }
    }

    /// The settings that a row has something in.
    pub fn settings_in(&self, row: usize) -> impl Iterator<Item = Column> {
        let is_set = move |&column: &Column| {
            !column.is_text() && !self.cell(Spot { table: Table::Settings, row, column }).is_empty()
        };
        Table::Settings.columns().iter().copied().filter(is_set)
    }

    /// Empties some of a row's settings. A material's row goes with its last.
    pub fn unset(&mut self, row: usize, goes: impl Fn(Column) -> bool) {
        for column in self.settings_in(row).filter(|&column| goes(column)).collect::<Vec<_>>() {
            self.set(Spot { table: Table::Settings, row, column }, String::new());
        }
        if row > 0 && self.settings_in(row).next().is_none() {
            self.remove_row(Table::Settings, row);
        }
    }
}

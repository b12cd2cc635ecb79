//! From a job to cells, and from one spelling of the cells to another.

use retalho_core::text::{Language, format_decimal};
use retalho_core::{Cap, Job, Length, MinRemnant, Part, Settings, Stock, Unit};

use super::reading::{DEGREE, Value};
use super::{Column, Draft, SHORTEST, Slip, Spot, TICKED, Table, UNLIMITED};

impl Draft {
    /// The cells that spell a job.
    pub fn from_job(job: &Job, language: Language) -> Self {
        let mut draft = Self::blank(job.unit, language);
        draft.set(Spot::NAME, job.name.clone());
        draft.write(Spot::setting(Column::Sets), job.sets.map_or(Value::Empty, Value::Count));
        draft.add_parts(&job.parts);
        draft.add_stock(&job.stock);
        draft.apply_settings(None, &job.settings);
        for (material, settings) in &job.materials {
            draft.apply_settings(Some(material), settings);
        }
        draft
    }

    /// After the last row that is filled.
    pub fn add_parts(&mut self, parts: &[Part]) {
        let first = self.end(Table::Parts);
        self.write_fields(Table::Parts, first, parts.iter().map(|part| &part.fields));
        for (row, part) in (first..).zip(parts) {
            let spot = Spot { table: Table::Parts, row, column: Column::Length };
            self.write(spot, Value::Length(part.length));
            self.write(spot.beside(Column::Quantity), Value::Count(part.quantity));
            self.set(spot.beside(Column::Label), part.label.clone());
            self.set(spot.beside(Column::Material), part.material.clone());
            self.set_angles(row, part.angles);
            if part.compound {
                self.set(spot.beside(Column::Compound), TICKED.into());
            }
        }
    }

    /// Takes the parts and the number of sets of a job that was made from this draft's.
    pub fn replace_parts(&mut self, job: &Job) {
        self.empty(Table::Parts);
        self.add_parts(&job.parts);
        self.set(Spot::setting(Column::Sets), job.sets.map(|sets| sets.to_string()).unwrap_or_default());
    }

    /// After the last row that is filled.
    pub fn add_stock(&mut self, stock: &[Stock]) {
        let first = self.end(Table::Stock);
        self.write_fields(Table::Stock, first, stock.iter().map(|stock| &stock.fields));
        for (row, stock) in (first..).zip(stock) {
            let spot = Spot { table: Table::Stock, row, column: Column::Length };
            self.write(spot, Value::Length(stock.length));
            match stock.quantity {
                Some(count) => self.write(spot.beside(Column::Quantity), Value::Count(count)),
                None if stock.remnant => self.set(spot.beside(Column::Quantity), UNLIMITED.into()),
                None => {}
            }
            self.write(spot.beside(Column::Price), stock.price.map_or(Value::Empty, Value::Price));
            self.set(spot.beside(Column::Material), stock.material.clone());
            self.set(spot.beside(Column::Label), stock.label.clone());
            if stock.remnant {
                self.set(spot.beside(Column::Remnant), TICKED.into());
            }
        }
    }

    /// Writes what `settings` sets, for the job or for one material, and leaves the rest.
    pub fn apply_settings(&mut self, material: Option<&str>, settings: &Settings) {
        let spot = material.map_or(Spot::NAME, |material| self.add_overrides(material));
        for (column, word) in
            [(Column::Goal, settings.goal.map(<&str>::from)), (Column::Turn, settings.turn.map(<&str>::from))]
        {
            word.inspect(|&word| self.set(spot.beside(column), word.into()));
        }
        for (column, value) in [
            (Column::Kerf, settings.kerf.map(Value::Length)),
            (Column::TrimStart, settings.trim_start.map(Value::Length)),
            (Column::TrimEnd, settings.trim_end.map(Value::Length)),
            (Column::Allowance, settings.allowance.map(Value::Length)),
            (Column::MaxPieces, settings.max_pieces.map(Value::Count)),
            (Column::Bundle, settings.bundle.map(Value::Count)),
            (Column::Depth, settings.depth.map(Value::Length)),
            (Column::Weight, settings.weight.map(Value::Weight)),
            (Column::PricePerMetre, settings.price_per_metre.map(Value::Price)),
            (Column::PricePerKilogram, settings.price_per_kilogram.map(Value::Price)),
            (Column::PricePerCut, settings.price_per_cut.map(Value::Price)),
        ] {
            self.write(spot.beside(column), value.unwrap_or(Value::Empty));
        }
        if let Some(table) = &settings.remnant_worth {
            let points: Vec<String> =
                table.0.iter().map(|(length, worth)| format!("{}:{}", length.0, worth.0)).collect();
            self.set(spot.beside(Column::Worth), format!("[{}]", points.join(" ")));
        }
        match settings.min_remnant {
            Some(MinRemnant::Fixed(length)) => {
                self.write(spot.beside(Column::MinRemnant), Value::Length(length))
            }
            Some(MinRemnant::ShortestPart) => self.set(spot.beside(Column::MinRemnant), SHORTEST.into()),
            None => {}
        }
        match settings.max_remnants {
            Some(Cap::AtMost(count)) => self.write(spot.beside(Column::Cap), Value::Count(count)),
            Some(Cap::Unlimited) => self.set(spot.beside(Column::Cap), UNLIMITED.into()),
            None => {}
        }
    }

    /// Makes what `settings` sets hold for every material, whatever each had of its own.
    pub fn impose_settings(&mut self, settings: &Settings) {
        let mut imposed = Self::blank(self.unit, self.language);
        imposed.apply_settings(None, settings);
        for &column in Table::Settings.columns() {
            let text = imposed.cell(Spot::setting(column));
            for row in (0..self.row_count(Table::Settings).max(1)).filter(|_| !text.is_empty()) {
                let spot = Spot { table: Table::Settings, row, column };
                self.set(spot, if row == 0 { text.to_owned() } else { String::new() });
            }
        }
    }

    /// The same lengths and prices in another unit or language. A cell that can't be read stays as it is.
    pub fn respelled(&self, unit: Unit, language: Language) -> Self {
        let mut draft = Self { unit, language, ..self.clone() };
        for table in Table::ALL {
            for row in 0..self.row_count(table) {
                for &column in table.columns() {
                    let spot = Spot { table, row, column };
                    draft.write(spot, self.value(spot).unwrap_or(Value::Empty));
                }
            }
        }
        for table in Table::ALL {
            let asked: Vec<Slip> = self.slips(table).collect();
            // As a decimal, a fraction would no longer be asked about.
            for slip in asked.iter().filter(|slip| unit == self.unit && !slip.text.contains(['.', ','])) {
                draft.set(slip.spot, slip.text.clone());
            }
            // A number that raised no question must not raise one for being written anew.
            let place = |slip: &Slip| (slip.spot.row, slip.spot.position());
            let is_new = |slip: &Slip| asked.binary_search_by_key(&place(slip), place).is_err();
            for Slip { spot, text, .. } in draft.slips(table).filter(is_new).collect::<Vec<_>>() {
                draft.set(spot, format!("{text} {}", unit.symbol()));
            }
        }
        draft
    }

    /// The same job in another unit, with the kerf that [`Self::kerf_in`] gives.
    pub fn converted(&self, unit: Unit) -> Self {
        let mut draft = self.respelled(unit, self.language);
        draft.write(Spot::setting(Column::Kerf), self.kerf_in(unit).map_or(Value::Empty, Value::Length));
        draft
    }

    /// The job's kerf once it is in another unit. In inches the usual 3 mm stands for a blade of 1/8", which is
    /// wider. Any other keeps its size, and so does that of a saved job, whose plan may be at the saw.
    pub fn kerf_in(&self, unit: Unit) -> Option<Length> {
        let Ok(Value::Length(kerf)) = self.value(Spot::setting(Column::Kerf)) else { return None };
        let is_usual = kerf == self.unit.usual_kerf() && self.identity.revision.is_none();
        Some(if is_usual { kerf.max(unit.usual_kerf()) } else { kerf })
    }

    /// The numbers in the tables taken as another unit. The settings are the saw's, and keep their size.
    pub fn reinterpreted(&self, unit: Unit) -> Self {
        let mut draft = self.respelled(unit, self.language);
        let usual = [self.unit, unit].map(|unit| Self::new(unit, self.language));
        for spot in [Column::Kerf, Column::MinRemnant].map(Spot::setting) {
            if self.cell(spot) == usual[0].cell(spot) {
                draft.set(spot, usual[1].cell(spot).to_owned());
            }
        }
        for table in [Table::Parts, Table::Stock] {
            draft.tables[table as usize] = self.tables[table as usize].clone();
        }
        draft
    }

    /// What a cell shows while nobody types in it. As in a spreadsheet, a length that came of a formula or of
    /// another unit stays exact underneath. A kerf, a trim or an allowance shows just what is planned with.
    pub fn shown(&self, spot: Spot) -> String {
        match self.value(spot) {
            Ok(Value::Length(length)) if self.cell(spot) == length.bare(self.unit, self.language) => self
                .length_text(spot, if spot.column.is_loss() { length } else { length.as_typed(self.unit) }),
            _ => self.cell(spot).to_owned(),
        }
    }

    /// Whether a change to feet and inches, or from them, would leave odd figures: it has stock, or lengths among
    /// its settings that a new job hasn't.
    pub fn has_own_measures(&self) -> bool {
        let (usual, table) = (Self::new(self.unit, self.language), Table::Settings);
        let columns = table.columns().iter().filter(|column| column.is_length());
        let mut spots = (0..self.row_count(table))
            .flat_map(|row| columns.clone().map(move |&column| Spot { table, row, column }));
        let is_own =
            |spot| matches!(self.value(spot), Ok(Value::Length(_))) && self.cell(spot) != usual.cell(spot);
        self.end(Table::Stock) > 0 || spots.any(is_own)
    }

    fn length_text(&self, spot: Spot, length: Length) -> String {
        match length.unit_as_setting(self.unit) {
            unit if unit != self.unit && spot.column.is_loss() => length.shown(unit, self.language),
            _ => length.bare(self.unit, self.language),
        }
    }

    pub(super) fn write(&mut self, spot: Spot, value: Value) {
        let text = match value {
            Value::Empty | Value::Word => return,
            Value::Length(length) => self.length_text(spot, length),
            Value::Count(count) => count.to_string(),
            Value::Price(price) => price.bare(self.language),
            Value::Weight(weight) => weight.bare(self.language),
            Value::Degrees(degrees) => {
                let parts = (degrees * DEGREE as f64).round() as i64;
                self.language.decimal_mark().apply(&format_decimal(parts.into(), DEGREE, 9))
            }
        };
        self.set(spot, text);
    }
}

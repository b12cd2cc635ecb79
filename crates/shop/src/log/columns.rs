//! How a job is stored in an operation, for serde's `with`.
//!
//! Rows go column by column, which is short and compresses well in a link. Columns and settings are tagged, and
//! those that are empty are left out, so a later release can add one and still read these as they are.

use retalho_core::{
    Cap, Fields, Goal, Job, Length, MinRemnant, Part, Price, Settings, Stock, Turn, Unit, Weight, WorthTable,
    field_cell, field_headings, limits,
};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// Declares the stored form of each setting. A setting that is missing here does not compile.
macro_rules! stored_settings {
    ($($field:ident: $variant:ident($kind:ty),)*) => {
        #[derive(Serialize, Deserialize)]
        enum Setting {
            $($variant($kind),)*
        }

        fn write_settings(settings: &Settings) -> Vec<Setting> {
            let Settings { $($field),* } = settings.clone();
            [$($field.map(Setting::$variant)),*].into_iter().flatten().collect()
        }

        fn read_settings(stored: Vec<Setting>) -> Settings {
            let mut settings = Settings::default();
            for setting in stored {
                match setting {
                    $(Setting::$variant(value) => settings.$field = Some(value),)*
                }
            }
            settings
        }
    };
}

stored_settings! {
    goal: Goal(Goal),
    kerf: Kerf(Length),
    trim_start: TrimStart(Length),
    trim_end: TrimEnd(Length),
    min_remnant: MinRemnant(MinRemnant),
    max_remnants: MaxRemnants(Cap),
    remnant_worth: RemnantWorth(WorthTable),
    allowance: Allowance(Length),
    max_pieces: MaxPieces(u32),
    bundle: Bundle(u32),
    depth: Depth(Length),
    turn: Turn(Turn),
    weight: Weight(Weight),
    price_per_metre: PricePerMetre(Price),
    price_per_kilogram: PricePerKilogram(Price),
    price_per_cut: PricePerCut(Price),
}

/// A job with no prices on its stock: [`crate::jobs::Prices`] holds those.
#[derive(Serialize, Deserialize)]
struct StoredJob {
    name: String,
    unit: Unit,
    sets: Option<u32>,
    settings: Vec<Setting>,
    materials: Vec<(String, Vec<Setting>)>,
    parts: Table,
    stock: Table,
}

#[derive(Serialize, Deserialize)]
struct Table {
    /// Divides every length.
    step: i64,
    /// In steps.
    lengths: Vec<i64>,
    /// The different names, and for each row the place of its own among them.
    materials: (Vec<String>, Vec<u32>),
    /// For stock, 0 is unlimited and the rest are one higher.
    quantities: Vec<u64>,
    columns: Vec<Column>,
}

#[derive(Serialize, Deserialize)]
enum Column {
    Labels(Vec<String>),
    Angles(Vec<[f64; 2]>),
    Compound(Vec<bool>),
    Remnant(Vec<bool>),
    /// One of the user's own: its heading and its cells.
    Field(String, Vec<String>),
}

impl Column {
    /// What its heading will take once each of its cells has a copy.
    fn heading_bytes(&self) -> usize {
        let Self::Field(heading, cells) = self else { return 0 };
        heading.len().saturating_mul(cells.iter().filter(|cell| !cell.is_empty()).count())
    }
}

impl Table {
    fn new<'a>(
        rows: impl Iterator<Item = (Length, &'a String, u64)>,
        columns: impl Iterator<Item = Column>,
    ) -> Self {
        let (lengths, names, quantities): (Vec<Length>, Vec<&String>, _) = itertools::multiunzip(rows);
        let step = lengths.iter().fold(0, |step, length| num_integer::gcd(step, length.0)).max(1);
        let mut distinct = names.clone();
        distinct.sort();
        distinct.dedup();
        let places = names.iter().map(|name| distinct.partition_point(|known| known < name) as u32).collect();
        Self {
            step,
            lengths: lengths.iter().map(|length| length.0 / step).collect(),
            materials: (distinct.into_iter().cloned().collect(), places),
            quantities,
            columns: columns.collect(),
        }
    }

    /// Each row's length, material and quantity.
    fn rows(&self) -> Option<Vec<(Length, String, u64)>> {
        let (names, places) = &self.materials;
        let row = |(row, length): (usize, &i64)| {
            let name = names.get(*places.get(row)? as usize)?.clone();
            Some((Length(length.checked_mul(self.step)?), name, *self.quantities.get(row)?))
        };
        let is_within_limits = self.lengths.len() <= limits::ROWS
            && names.iter().all(|name| name.len() <= 4 * limits::LABEL_CHARACTERS)
            && self.columns.iter().map(Column::heading_bytes).fold(0, usize::saturating_add)
                <= limits::FIELD_BYTES;
        is_within_limits.then(|| self.lengths.iter().enumerate().map(row).collect())?
    }
}

/// The column, unless every cell is empty.
fn column<Cell: Default + PartialEq>(
    cells: impl Iterator<Item = Cell>,
    tag: fn(Vec<Cell>) -> Column,
) -> Option<Column> {
    let cells: Vec<Cell> = cells.collect();
    cells.iter().any(|cell| *cell != Cell::default()).then(|| tag(cells))
}

fn fill<Row, Cell>(rows: &mut [Row], cells: Vec<Cell>, set: fn(&mut Row, Cell)) {
    rows.iter_mut().zip(cells).for_each(|(row, cell)| set(row, cell));
}

fn field_columns<'a>(rows: impl Iterator<Item = &'a Fields> + Clone) -> impl Iterator<Item = Column> {
    field_headings(rows.clone()).into_iter().map(move |heading| {
        Column::Field(heading.into(), rows.clone().map(|fields| field_cell(fields, heading).into()).collect())
    })
}

fn fill_field<'a>(rows: impl Iterator<Item = &'a mut Fields>, heading: &str, cells: Vec<String>) {
    for (fields, cell) in rows.zip(cells).filter(|(_, cell)| !cell.is_empty()) {
        fields.push((heading.to_owned(), cell));
    }
}

fn write_parts(parts: &[Part]) -> Table {
    let columns = [
        column(parts.iter().map(|part| part.label.clone()), Column::Labels),
        column(parts.iter().map(|part| part.angles), Column::Angles),
        column(parts.iter().map(|part| part.compound), Column::Compound),
    ];
    let columns = columns.into_iter().flatten().chain(field_columns(parts.iter().map(|part| &part.fields)));
    Table::new(parts.iter().map(|part| (part.length, &part.material, part.quantity.into())), columns)
}

fn read_parts(table: Table) -> Option<Vec<Part>> {
    let part =
        |(length, material, count)| Some(Part { material, ..Part::new(length, u32::try_from(count).ok()?) });
    let mut parts: Vec<Part> = table.rows()?.into_iter().map(part).collect::<Option<_>>()?;
    for column in table.columns {
        match column {
            Column::Labels(cells) => fill(&mut parts, cells, |part, label| part.label = label),
            Column::Angles(cells) => fill(&mut parts, cells, |part, angles| part.angles = angles),
            Column::Compound(cells) => fill(&mut parts, cells, |part, compound| part.compound = compound),
            Column::Field(heading, cells) => {
                fill_field(parts.iter_mut().map(|part| &mut part.fields), &heading, cells)
            }
            Column::Remnant(_) => return None,
        }
    }
    Some(parts)
}

fn write_stock(stock: &[Stock]) -> Table {
    let columns = [
        column(stock.iter().map(|stock| stock.label.clone()), Column::Labels),
        column(stock.iter().map(|stock| stock.remnant), Column::Remnant),
    ];
    let columns = columns.into_iter().flatten().chain(field_columns(stock.iter().map(|stock| &stock.fields)));
    let quantity = |stock: &Stock| stock.quantity.map_or(0, |count| u64::from(count) + 1);
    Table::new(stock.iter().map(|stock| (stock.length, &stock.material, quantity(stock))), columns)
}

fn read_stock(table: Table) -> Option<Vec<Stock>> {
    let row = |(length, material, count): (_, _, u64)| {
        let quantity = count.checked_sub(1).map(u32::try_from).transpose().ok()?;
        Some(Stock { material, quantity, ..Stock::new(length) })
    };
    let mut stock: Vec<Stock> = table.rows()?.into_iter().map(row).collect::<Option<_>>()?;
    for column in table.columns {
        match column {
            Column::Labels(cells) => fill(&mut stock, cells, |stock, label| stock.label = label),
            Column::Remnant(cells) => fill(&mut stock, cells, |stock, remnant| stock.remnant = remnant),
            Column::Field(heading, cells) => {
                fill_field(stock.iter_mut().map(|stock| &mut stock.fields), &heading, cells)
            }
            Column::Angles(_) | Column::Compound(_) => return None,
        }
    }
    Some(stock)
}

pub mod job {
    use super::*;

    pub fn serialize<Output: Serializer>(job: &Job, serializer: Output) -> Result<Output::Ok, Output::Error> {
        let stored = StoredJob {
            name: job.name.clone(),
            unit: job.unit,
            sets: job.sets,
            settings: write_settings(&job.settings),
            materials: job.materials.iter().map(|(name, own)| (name.clone(), write_settings(own))).collect(),
            parts: write_parts(&job.parts),
            stock: write_stock(&job.stock),
        };
        stored.serialize(serializer)
    }

    pub fn deserialize<'de, Input: Deserializer<'de>>(deserializer: Input) -> Result<Job, Input::Error> {
        let StoredJob { name, unit, sets, settings, materials, parts, stock } =
            Deserialize::deserialize(deserializer)?;
        let (parts, stock) =
            read_parts(parts).zip(read_stock(stock)).ok_or_else(|| de::Error::custom("not a table"))?;
        let materials = materials.into_iter().map(|(name, own)| (name, read_settings(own))).collect();
        Ok(Job { name, unit, sets, settings: read_settings(settings), materials, parts, stock })
    }
}

pub mod settings {
    use super::*;

    pub fn serialize<Output: Serializer>(
        settings: &Settings,
        serializer: Output,
    ) -> Result<Output::Ok, Output::Error> {
        write_settings(settings).serialize(serializer)
    }

    pub fn deserialize<'de, Input: Deserializer<'de>>(deserializer: Input) -> Result<Settings, Input::Error> {
        Deserialize::deserialize(deserializer).map(read_settings)
    }
}

/// Numbers that mostly rise by one, as the step from each to the next.
pub mod rising {
    use super::*;

    pub fn serialize<Output: Serializer>(
        numbers: &[u32],
        serializer: Output,
    ) -> Result<Output::Ok, Output::Error> {
        let steps = numbers
            .iter()
            .zip([&0].into_iter().chain(numbers))
            .map(|(number, last)| number.wrapping_sub(*last));
        steps.collect::<Vec<u32>>().serialize(serializer)
    }

    pub fn deserialize<'de, Input: Deserializer<'de>>(deserializer: Input) -> Result<Vec<u32>, Input::Error> {
        let mut numbers = Vec::<u32>::deserialize(deserializer)?;
        (1..numbers.len()).for_each(|index| numbers[index] = numbers[index].wrapping_add(numbers[index - 1]));
        Ok(numbers)
    }
}

//! From cells to a job, or to the first cell that is at fault.

use retalho_core::text::{Argument, DecimalMark, Message, parse_decimal};
use retalho_core::{
    Cap, Field, Job, JobError, Length, MinRemnant, Part, Place, Price, Settings, Stock, Weight, WorthTable,
    limits, parse_length, parse_price, parse_quantity, parse_weight,
};

use super::{Column, Draft, SHORTEST, Spot, Table, UNLIMITED};

const SETTING_KEYS: [(Column, &str); 15] = [
    (Column::Kerf, "kerf"),
    (Column::TrimStart, "trim_start"),
    (Column::TrimEnd, "trim_end"),
    (Column::MinRemnant, "min_remnant"),
    (Column::Cap, "max_remnants"),
    (Column::Sets, "sets"),
    (Column::Allowance, "allowance"),
    (Column::MaxPieces, "max_pieces"),
    (Column::Depth, "depth"),
    (Column::Weight, "weight"),
    (Column::PricePerMetre, "price_per_metre"),
    (Column::PricePerKilogram, "price_per_kilogram"),
    (Column::PricePerCut, "price_per_cut"),
    (Column::Bundle, "bundle"),
    (Column::Worth, "remnant_worth"),
];

/// What a cell holds, once read.
#[derive(Clone, Copy)]
pub(super) enum Value {
    Empty,
    /// A name, or one of the words that stand for a choice.
    Word,
    Length(Length),
    Count(u32),
    Price(Price),
    Degrees(f64),
    Weight(Weight),
}

impl Value {
    fn length(self) -> Option<Length> {
        if let Self::Length(length) = self { Some(length) } else { None }
    }

    fn count(self) -> Option<u32> {
        if let Self::Count(count) = self { Some(count) } else { None }
    }

    fn price(self) -> Option<Price> {
        if let Self::Price(price) = self { Some(price) } else { None }
    }
}

impl Draft {
    /// The job that the cells spell. It may yet lack parts or stock.
    pub fn job(&self) -> Result<Job, JobError> {
        let mut job = Job { name: self.name().trim().to_owned(), unit: self.unit, ..Job::default() };
        for row in self.filled_rows(Table::Parts) {
            let place = |column| Place::Part(job.parts.len(), field(column));
            let part = self.part(row).map_err(|(column, cause)| place(column).fault(cause))?;
            job.parts.push(part);
        }
        for row in self.filled_rows(Table::Stock) {
            let place = |column| Place::Stock(job.stock.len(), field(column));
            let stock = self.stock(row).map_err(|(column, cause)| place(column).fault(cause))?;
            job.stock.push(stock);
        }
        for row in 0..self.row_count(Table::Settings) {
            let material = (row > 0).then(|| self.text(Table::Settings, row, Column::Material));
            let settings = self.settings(row).map_err(|(column, cause)| {
                let key = SETTING_KEYS.iter().find(|(known, _)| *known == column);
                key.map_or(Place::Job, |(_, key)| Place::Setting(material.clone(), key)).fault(cause)
            })?;
            match material {
                Some(material) => job.materials.push((material, settings)),
                None => job.settings = settings,
            }
        }
        let sets = self.value(Spot::setting(Column::Sets));
        job.sets = sets.map_err(|cause| Place::Setting(None, "sets").fault(cause))?.count();
        job.validate()?;
        Ok(job)
    }

    /// What is wrong with a cell by itself.
    pub fn fault(&self, spot: Spot) -> Option<Message> {
        self.value(spot).err().filter(|_| !self.is_blank(spot.table, spot.row))
    }

    /// The cell that an error of this draft's job is about.
    pub fn spot_of(&self, place: &Place) -> Option<Spot> {
        let (table, number, wanted) = match place {
            Place::Job => return None,
            Place::Part(number, field) => (Table::Parts, *number, *field),
            Place::Stock(number, field) => (Table::Stock, *number, *field),
            Place::Setting(material, key) => {
                let &(column, _) = SETTING_KEYS.iter().find(|(_, known)| known == key)?;
                // A material may be at fault for a setting that it has from the job.
                let own = self.override_spot(material.as_deref().unwrap_or_default(), column);
                let is_own = !self.cell(own).is_empty()
                    && (material.is_some() || self.cell(Spot::setting(column)).is_empty());
                return Some(if is_own { own } else { Spot::setting(column) });
            }
        };
        let start = Spot { table, row: self.filled_rows(table).nth(number)?, column: Column::Length };
        let columns = table.columns().iter().copied().chain(self.field_columns(table, None));
        let mut cells = columns.filter(|&column| field(column) == wanted).map(|column| start.beside(column));
        cells.clone().find(|&spot| self.fault(spot).is_some()).or(cells.next()).or(Some(start))
    }

    pub(super) fn value(&self, spot: Spot) -> Result<Value, Message> {
        self.read(spot, self.cell(spot), Some(self.language.decimal_mark()))
    }

    /// What `text` would mean in a cell.
    pub(super) fn read(&self, spot: Spot, text: &str, mark: Option<DecimalMark>) -> Result<Value, Message> {
        let text = text.trim();
        Ok(match spot.column {
            Column::Length => match parse_length(text, self.unit, mark)? {
                Length::ZERO => return Err(message!("length-not-positive")),
                length => Value::Length(length),
            },
            _ if text.is_empty() => Value::Empty,
            Column::Label | Column::Material if text.chars().nth(limits::LABEL_CHARACTERS).is_some() => {
                return Err(message!("label-past-limit"));
            }
            Column::Field(index) if text.chars().nth(limits::FIELD_CHARACTERS).is_some() => {
                let heading = Argument::excerpt(self.heading(spot.table, index));
                return Err(message!("field-past-limit", heading = heading));
            }
            Column::Label | Column::Material | Column::Remnant | Column::Compound => Value::Word,
            Column::Goal | Column::Turn | Column::Worth | Column::Field(_) => Value::Word,
            Column::MinRemnant if text == SHORTEST => Value::Word,
            Column::Quantity | Column::Cap if text == UNLIMITED && spot.table != Table::Parts => Value::Word,
            Column::Quantity | Column::Cap => match parse_quantity(text, mark)? {
                0 if spot.table == Table::Parts => return Err(message!("quantity-zero")),
                count => Value::Count(count),
            },
            Column::Sets | Column::MaxPieces | Column::Bundle => Value::Count(parse_quantity(text, mark)?),
            Column::Price | Column::PricePerMetre | Column::PricePerKilogram | Column::PricePerCut => {
                Value::Price(parse_price(text, mark)?)
            }
            Column::Weight => Value::Weight(parse_weight(text, mark)?),
            // The sign alone keeps an end's lean while its degrees are typed again.
            Column::StartAngle | Column::EndAngle if text == "-" => Value::Empty,
            Column::StartAngle | Column::EndAngle => Value::Degrees(degrees(text, mark)?),
            Column::Kerf
            | Column::TrimStart
            | Column::TrimEnd
            | Column::MinRemnant
            | Column::Allowance
            | Column::Depth => Value::Length(parse_length(text, self.unit, mark)?),
        })
    }

    /// A row's values by their columns, if every one can be read.
    fn values(&self, table: Table, row: usize) -> Result<impl Fn(Column) -> Value, (Column, Message)> {
        let read = |&column| self.value(Spot { table, row, column }).map_err(|cause| (column, cause));
        let values: Vec<Value> = table.columns().iter().map(read).collect::<Result<_, _>>()?;
        Ok(move |column| Spot { table, row, column }.position().map_or(Value::Empty, |place| values[place]))
    }

    fn text(&self, table: Table, row: usize, column: Column) -> String {
        self.cell(Spot { table, row, column }).to_owned()
    }

    fn part(&self, row: usize) -> Result<Part, (Column, Message)> {
        let value = self.values(Table::Parts, row)?;
        Ok(Part {
            label: self.text(Table::Parts, row, Column::Label),
            material: self.text(Table::Parts, row, Column::Material),
            length: value(Column::Length).length().unwrap_or_default(),
            quantity: value(Column::Quantity).count().unwrap_or(1),
            angles: self.angles(row),
            compound: matches!(value(Column::Compound), Value::Word),
            fields: self.fields(Table::Parts, row),
        })
    }

    fn stock(&self, row: usize) -> Result<Stock, (Column, Message)> {
        let value = self.values(Table::Stock, row)?;
        let remnant = matches!(value(Column::Remnant), Value::Word);
        Ok(Stock {
            label: self.text(Table::Stock, row, Column::Label),
            material: self.text(Table::Stock, row, Column::Material),
            length: value(Column::Length).length().unwrap_or_default(),
            quantity: match value(Column::Quantity) {
                Value::Empty if remnant => Some(1),
                other => other.count(),
            },
            price: value(Column::Price).price(),
            remnant,
            fields: self.fields(Table::Stock, row),
        })
    }

    fn settings(&self, row: usize) -> Result<Settings, (Column, Message)> {
        let value = self.values(Table::Settings, row)?;
        let word = |column| self.cell(Spot { table: Table::Settings, row, column });
        Ok(Settings {
            goal: word(Column::Goal).parse().ok(),
            kerf: value(Column::Kerf).length(),
            trim_start: value(Column::TrimStart).length(),
            trim_end: value(Column::TrimEnd).length(),
            min_remnant: match value(Column::MinRemnant) {
                Value::Word => Some(MinRemnant::ShortestPart),
                other => other.length().map(MinRemnant::Fixed),
            },
            max_remnants: match value(Column::Cap) {
                Value::Word => Some(Cap::Unlimited),
                other => other.count().map(Cap::AtMost),
            },
            remnant_worth: worth_table(word(Column::Worth)),
            allowance: value(Column::Allowance).length(),
            max_pieces: value(Column::MaxPieces).count(),
            bundle: value(Column::Bundle).count(),
            depth: value(Column::Depth).length(),
            turn: word(Column::Turn).parse().ok(),
            weight: if let Value::Weight(weight) = value(Column::Weight) { Some(weight) } else { None },
            price_per_metre: value(Column::PricePerMetre).price(),
            price_per_kilogram: value(Column::PricePerKilogram).price(),
            price_per_cut: value(Column::PricePerCut).price(),
        })
    }
}

/// Reads `[length:worth length:worth]`. The brackets tell a table with no points from none.
fn worth_table(text: &str) -> Option<WorthTable> {
    let point = |point: &str| {
        let (length, worth) = point.split_once(':')?;
        Some((Length(length.parse().ok()?), Length(worth.parse().ok()?)))
    };
    let points = text.strip_prefix('[')?.strip_suffix(']')?.split_whitespace();
    points.map(point).collect::<Option<_>>().map(WorthTable)
}

fn field(column: Column) -> Field {
    match column {
        Column::Length => Field::Length,
        Column::Quantity => Field::Quantity,
        Column::Label => Field::Label,
        Column::Material => Field::Material,
        Column::StartAngle | Column::EndAngle => Field::Angles,
        Column::Price => Field::Price,
        Column::Field(_) => Field::Own,
        _ => Field::Row,
    }
}

/// An angle's cell keeps this many parts of a degree.
pub(super) const DEGREE: i64 = 1_000_000_000;

fn degrees(text: &str, mark: Option<DecimalMark>) -> Result<f64, Message> {
    let number = text.trim_end_matches(['°', 'º', ' ']);
    let size = number.strip_prefix(['-', '−']);
    let parts = parse_decimal(size.unwrap_or(number), mark, DEGREE)
        .map_err(|_| message!("page-angle-unreadable", text = Argument::excerpt(text)))?;
    if parts >= i128::from(90 * DEGREE) {
        return Err(message!("angle-out-of-range"));
    }
    let parts = parts as i64;
    Ok((if size.is_some() { -parts } else { parts }) as f64 / DEGREE as f64)
}

//! Turns each row into a part, stock, or a note that says why it is neither.

use retalho_core::text::{Argument, DecimalMark, Language, Message};
use retalho_core::{Length, Part, Price, Stock, Unit, limits, parse_price};

use super::blocks::{Block, Entry};
use super::heading::list_named;
use super::layout::Layout;
use super::material::{self, Namer};
use super::screen::Screen;
use super::totals::{Sums, Verdict};
use super::{conventions, keyed};
use crate::import::confidence::Confidence;
use crate::import::format::typed;
use crate::import::sheet::{Form, Row};
use crate::import::vocabulary::{self, Term, Words};
use crate::import::{
    Column, Options, Origin, Question, Reading, Rejected, Role, Square, Target, cells, phrase,
};

/// The rows of a preview.
const SAMPLES: usize = 5;

/// Reads the blocks, of which there is at least one, into the job.
pub fn read(blocks: &[Block], options: &Options, reading: &mut Reading) -> Result<(), Message> {
    let (unit, units) = conventions::units(blocks, options, reading);
    (reading.job.unit, reading.list_unit) = (unit, units[0]);
    reading.decimal = options.decimal.or_else(|| conventions::decimal_mark(blocks, &units, reading));
    reading.square = conventions::square(blocks, options.square, reading);
    let mut samples = Vec::new();
    for (index, (block, unit)) in blocks.iter().zip(units).enumerate() {
        reading.other_sheet.clone_from(&block.other_sheet);
        block.settings.iter().for_each(|row| keyed::apply(row, reading));
        if block.layout.column(Role::Length).is_none() {
            continue;
        }
        let mut reader = Reader::new(block, unit, options.target, reading);
        if let Some(title) = block.title.as_ref().filter(|title| typed::holds_part(title, options)) {
            reader.reading.warn(title.number, message!("import-title-part", text = title.excerpt()));
        } else if let Some(title) = &block.title
            && !reader.namer.starts_group(title, blocks.len() > 1, reader.reading)
        {
            match title.filled().find_map(phrase::count_in) {
                Some(_) => {
                    reader.reading.warn(title.number, message!("import-title-count", text = title.excerpt()))
                }
                None => reader.reading.remark(title.number, message!("import-title", text = title.excerpt())),
            }
        }
        for (place, row) in block.rows.iter().enumerate() {
            let before = reader.reading.rows_met();
            reader.read(block.entry(place));
            if index == 0 && samples.len() < SAMPLES && reader.reading.rows_met() > before {
                samples.push(row);
            }
            let Reading { job, rejected, .. } = &*reader.reading;
            if job.parts.len().max(job.stock.len()).max(rejected.len()) > limits::ROWS {
                return Err(message!("rows-past-limit"));
            }
        }
    }
    if blocks.iter().any(|block| {
        block.form == Form::Typed || block.layout.length_is_in_name || block.layout.section_is_in_label
    }) && let Some(doubt) = material::alike(&reading.job.parts)
    {
        reading.warn(0, doubt);
    }
    if samples.is_empty() {
        samples.extend(blocks[0].rows.iter().take(SAMPLES));
    }
    reading.columns = preview(&blocks[0].layout, &samples);
    Ok(())
}

fn preview(layout: &Layout, rows: &[&Row]) -> Vec<Column> {
    let column = |index: usize| Column {
        heading: layout.headings[index].text.clone(),
        role: layout.roles[index],
        samples: rows.iter().map(|row| Argument::excerpt(row.cell(index)).text(Language::English)).collect(),
    };
    (0..layout.roles.len()).map(column).collect()
}

struct Reader<'a> {
    layout: &'a Layout,
    form: Form,
    reading: &'a mut Reading,
    /// What the user asked to read.
    wanted: Target,
    unit: Unit,
    screen: Screen<'a>,
    namer: Namer<'a>,
    sums: Sums,
}

impl<'a> Reader<'a> {
    fn new(block: &'a Block, unit: Unit, wanted: Target, reading: &'a mut Reading) -> Self {
        let layout = &block.layout;
        let namer = Namer::new(block, unit, reading);
        Self {
            layout,
            form: block.form,
            reading,
            wanted,
            unit,
            screen: Screen::new(block, unit),
            namer,
            sums: Sums::default(),
        }
    }

    fn mark(&self, row: &Row, role: Role) -> Option<DecimalMark> {
        self.layout.column(role).map_or(self.reading.decimal, |column| row.mark(column, self.reading.decimal))
    }

    fn count_cell(&self, entry: Entry<'a>) -> &'a str {
        entry
            .phrase
            .map(|phrase| phrase.count.as_str())
            .filter(|count| !count.is_empty())
            .unwrap_or(self.layout.cell(entry.row, Role::Quantity))
    }

    fn read(&mut self, entry: Entry<'a>) {
        let (row, number) = (entry.row, entry.row.number);
        let count = cells::quantity(self.count_cell(entry), self.mark(row, Role::Quantity));
        // A typed total was told by its words already.
        let verdict = if self.form == Form::Typed {
            Verdict::Part
        } else {
            self.sums.judge(row, entry.length, count.clone().ok())
        };
        match verdict {
            Verdict::Part => {}
            Verdict::DoubtfulPart => {
                self.reading.warn(number, message!("import-maybe-total", text = row.excerpt()))
            }
            Verdict::Total => {
                return self.reading.remark(number, message!("import-total", text = row.excerpt()));
            }
            Verdict::DoubtfulTotal => {
                return self.reading.warn(number, message!("import-total", text = row.excerpt()));
            }
        }
        let is_alone = row.filled().count() == 1 && self.layout.roles.len() > 1;
        if is_alone && !cells::is_length(entry.length) && self.namer.starts_group(row, true, self.reading) {
            return;
        }
        if let Some((severity, cause)) = self.screen.objection(entry, count.as_ref().ok().copied()) {
            self.reading.note(severity, number, cause, None);
        } else if let Err(cause) = self.take(entry, count) {
            if cause.key() == "number-ambiguous" && self.reading.ambiguous.is_none() {
                let mut figures = [Role::Quantity, Role::TotalLength, Role::Price]
                    .map(|role| self.layout.cell(row, role))
                    .into_iter();
                let figure = figures
                    .find(|cell| cells::is_ambiguous(cell))
                    .filter(|_| !cells::is_ambiguous(entry.length));
                self.reading.ambiguous = Some(figure.unwrap_or(entry.length).to_owned());
            }
            self.reading.fault(number, cause);
        }
    }

    fn take(&mut self, entry: Entry<'a>, count: Result<u32, Message>) -> Result<(), Message> {
        let row = entry.row;
        let unit = vocabulary::unit(self.layout.cell(row, Role::Unit)).unwrap_or(self.unit);
        let length = self.length(entry, unit);
        let (kind, material) = (self.kind(row), self.namer.name(row, entry.phrase, length.clone().ok()));
        let label = match self.layout.cell(row, Role::Label) {
            "" if self.layout.length_is_in_name => {
                entry.phrase.map(|phrase| phrase.name.clone()).unwrap_or_default()
            }
            label => label.to_owned(),
        };
        let quantity = self.quantity(entry, count, length.clone().ok(), unit, kind);
        match (length.clone(), quantity) {
            (Ok(_), Ok(Some(0))) => {
                self.reading.warn(row.number, message!("import-none-wanted", text = row.excerpt()))
            }
            (Ok(length), Ok(quantity)) if kind == Target::Parts => {
                self.add_part(row, Part { label, material, ..Part::new(length, quantity.unwrap_or(1)) })?;
            }
            (Ok(length), Ok(quantity)) => {
                let price = self.price(row, length)?;
                self.add_stock(
                    row,
                    Stock {
                        label,
                        material,
                        length,
                        quantity,
                        price,
                        remnant: kind == Target::Rack,
                        fields: Vec::new(),
                    },
                )?;
            }
            (Err(cause), _) | (_, Err(cause)) => {
                let cells = [entry.length.to_owned(), self.count_cell(entry).to_owned(), label, material];
                let (length, angles) = (length.ok(), self.angles(row).unwrap_or_default());
                let compound = self.is_compound(row);
                let price = self
                    .price(row, length.unwrap_or_default())
                    .unwrap_or_default()
                    .filter(|price| price.0 > 0);
                self.reading.rejected.push(Rejected { kind, cells, length, angles, compound, price });
                return Err(cause);
            }
        }
        Ok(())
    }

    fn length(&mut self, entry: Entry<'_>, unit: Unit) -> Result<Length, Message> {
        let row = entry.row;
        if let Some(phrase) = entry.phrase {
            let confidence = phrase.confidence.min(if self.layout.length_is_in_name {
                Confidence::Sure
            } else {
                Confidence::Likely
            });
            let (text, length) =
                (Argument::excerpt(self.layout.cell(row, Role::Length)), Argument::excerpt(entry.length));
            self.reading.tell(
                confidence,
                row.number,
                message!("import-length-among-words", text = text, length = length),
                Question::Line,
            );
        }
        let inches = match self.layout.cell(row, Role::Inches) {
            "" => Length::ZERO,
            cell => cells::length(cell, Unit::Inch, self.mark(row, Role::Inches))?,
        };
        let length = cells::length(entry.length, unit, self.mark(row, Role::Length))? + inches;
        if length > Length::ZERO { Ok(length) } else { Err(message!("length-not-positive")) }
    }

    fn kind(&self, row: &Row) -> Target {
        let cell = self.layout.cell(row, Role::Kind);
        if cell.is_empty() {
            return self.layout.target;
        }
        let is_ticked = || (cells::switch(cell) == Some(true)).then_some(Target::Rack);
        match list_named(cell).or_else(is_ticked).unwrap_or(self.layout.target) {
            Target::Stock if self.wanted == Target::Rack => Target::Rack,
            kind => kind,
        }
    }

    /// `None` is unlimited.
    fn quantity(
        &mut self,
        entry: Entry<'a>,
        count: Result<u32, Message>,
        length: Option<Length>,
        unit: Unit,
        kind: Target,
    ) -> Result<Option<u32>, Message> {
        let (row, cell) = (entry.row, self.count_cell(entry));
        let is_unlimited = || cell == "∞" || Words::of(cell).are_all(&[Term::Unlimited]);
        if kind != Target::Parts && self.wanted != Target::Rack && is_unlimited() {
            return Ok(None);
        }
        if !cell.is_empty() && (kind == Target::Parts || !cells::is_blank(cell)) {
            return count.or_else(|fault| self.remarked_count(row, cell).ok_or(fault)).map(Some);
        }
        if let Some((length, column)) =
            length.zip(self.layout.column(Role::TotalLength).filter(|&column| !row.cell(column).is_empty()))
        {
            let total = row.cell(column);
            let sum = cells::length(
                total,
                self.layout.headings[column].unit.unwrap_or(unit),
                self.mark(row, Role::TotalLength),
            )?;
            let count = (sum.0 + length.0 / 2) / length.0;
            // Both figures were rounded when written.
            let is_whole = (sum.0 - count * length.0).abs() <= length.0 / 100;
            let count = u32::try_from(count).ok().filter(|_| is_whole);
            return count
                .map(Some)
                .ok_or_else(|| message!("import-total-not-whole", text = Argument::excerpt(total)));
        }
        if let Some(count) = self.count_in_words(row).filter(|_| kind == Target::Parts) {
            return Ok(Some(count));
        }
        if kind == Target::Parts && self.form != Form::Typed && self.layout.column(Role::Quantity).is_some() {
            self.reading.warn(row.number, message!("import-no-quantity", text = row.excerpt()));
        }
        Ok((kind != Target::Stock).then_some(1))
    }

    /// Finds the count of `Side ×2` in the name or in a column that has no role, with a warning.
    fn count_in_words(&mut self, row: &Row) -> Option<u32> {
        // A longer remark may count holes.
        let short = self.layout.columns(Role::Ignored).filter(|&column| row.cell(column).len() <= 8);
        let columns = self.layout.columns(Role::Label).chain(short).filter(|_| self.form != Form::Typed);
        let (cell, count) =
            columns.map(|column| row.cell(column)).find_map(|cell| Some((cell, phrase::count_in(cell)?)))?;
        self.reading.warn(
            row.number,
            message!("import-count-among-words", text = Argument::excerpt(cell), count = count),
        );
        Some(count)
    }

    /// Reads `2 (optional)`, with a warning.
    fn remarked_count(&mut self, row: &Row, cell: &str) -> Option<u32> {
        let count = cells::remarked_quantity(cell)?;
        self.reading.warn(
            row.number,
            message!("import-count-among-words", text = Argument::excerpt(cell), count = count),
        );
        Some(count)
    }

    fn add_part(&mut self, row: &Row, mut part: Part) -> Result<(), Message> {
        if part.material.is_empty() && self.namer.has_materials {
            self.reading.warn(row.number, message!("import-no-material", text = row.excerpt()));
        }
        part.angles = self.angles(row)?;
        part.compound = self.is_compound(row);
        if self.has_unknown_end(row) {
            self.reading.warn(row.number, message!("import-angle-unknown", text = row.excerpt()));
        }
        part.validate().map_err(|(_, cause)| cause)?;
        self.reading.job.parts.push(part);
        Ok(())
    }

    fn has_unknown_end(&self, row: &Row) -> bool {
        [Role::StartAngle, Role::EndAngle].iter().any(|&role| self.layout.cell(row, role) == "?")
    }

    /// An end that is not known must not be nested as if it were square, and any mark but a no is a tick.
    fn is_compound(&self, row: &Row) -> bool {
        let tick = self.layout.cell(row, Role::Compound);
        self.has_unknown_end(row) || !cells::is_blank(tick) && cells::switch(tick) != Some(false)
    }

    fn add_stock(&mut self, row: &Row, stock: Stock) -> Result<(), Message> {
        stock.validate().map_err(|(_, cause)| cause)?;
        self.reading.job.stock.push(stock);
        if self.wanted == Target::Rack {
            let [place, batch] =
                [Role::Place, Role::Batch].map(|role| self.layout.cell(row, role).to_owned());
            self.reading.origins.push(Origin { row: row.number, place, batch });
        }
        Ok(())
    }

    fn angles(&mut self, row: &Row) -> Result<[f64; 2], Message> {
        let mut ends = [Role::StartAngle, Role::EndAngle].map(|role| self.layout.cell(row, role));
        let is_one_column = self.layout.column(Role::EndAngle).is_none();
        if is_one_column
            && let Some((start, end)) = ends[0].split_once('/').filter(|_| !cells::is_blank(ends[0]))
        {
            ends = [start.trim(), end.trim()];
        }
        let square = self.reading.square.unwrap_or(Square::Zero);
        let angle = |cell| {
            if cell == "?" {
                Ok(0.0)
            } else {
                cells::angle(cell).map(|angle| angle.map_or(0.0, |angle| square.away(angle)))
            }
        };
        let angles = [angle(ends[0])?, angle(ends[1])?];
        if is_one_column && ends[1].is_empty() && angles[0] != 0.0 {
            self.reading.warn(row.number, message!("import-one-angle", text = Argument::excerpt(ends[0])));
        }
        Ok(angles)
    }

    fn price(&self, row: &Row, length: Length) -> Result<Option<Price>, Message> {
        let Some(column) =
            self.layout.column(Role::Price).filter(|&column| !cells::is_blank(row.cell(column)))
        else {
            return Ok(None);
        };
        let price = parse_price(&cells::plain_number(row.cell(column)), self.mark(row, Role::Price))?;
        // A heading such as `Price/m` prices a unit of length.
        let of_bar = |unit: Unit| Price(price.0 * i128::from(length.0) / i128::from(unit.nanometres()));
        Ok(Some(self.layout.headings[column].unit.map_or(price, of_bar)))
    }
}

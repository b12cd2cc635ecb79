//! Turns each row into a part, stock, or a note that says why it is neither.

use retalho_core::text::{Argument, DecimalMark, Language, Message};
use retalho_core::{Length, Part, Price, Stock, Unit, parse_price};

use super::block::{Block, Entry};
use super::counts::Counter;
use super::layout::{Layout, fields};
use super::material::Namer;
use super::screen::Screen;
use super::totals::{Sums, Verdict};
use super::{conventions, keyed};
use crate::heading::{Meaning, list_named};
use crate::options::{Doubt, Options, Role, Square, Target};
use crate::reading::{Column, Origin, Reading, Rejected, Severity};
use crate::sheet::{Form, Row};
use crate::{cells, vocabulary};

/// The rows of a preview.
const SAMPLES: usize = 5;

/// Reads the blocks, of which there is at least one, into the job.
pub fn read(blocks: &[Block], options: &Options, reading: &mut Reading) -> Result<(), Message> {
    let (unit, units) = conventions::units(blocks, options, reading);
    (reading.job.unit, reading.list_unit) = (unit, units[0]);
    reading.decimal = options.decimal.or_else(|| conventions::decimal_mark(blocks, &units, options, reading));
    reading.square = conventions::square(blocks, options, reading);
    let (mut samples, mut sums) = (Vec::new(), Sums::default());
    for (index, (block, unit)) in blocks.iter().zip(units).enumerate() {
        reading.progress.other_sheet.clone_from(&block.other_sheet);
        block.settings.iter().for_each(|row| keyed::apply(row, reading));
        if block.layout.column(Role::Length).is_none() {
            continue;
        }
        let mut reader = Reader::new(block, unit, &mut sums, options, reading);
        block.title.iter().for_each(|title| reader.read_title(title, blocks.len() > 1));
        for (place, row) in block.rows.iter().enumerate() {
            let before = reader.reading.rows_met();
            reader.read(block.entry(place));
            if index == 0 && samples.len() < SAMPLES && reader.reading.rows_met() > before {
                samples.push(row);
            }
            reader.reading.check_size()?;
        }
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
        address: layout.address(index),
        role: layout.roles[index],
        samples: rows.iter().map(|row| Argument::excerpt(row.cell(index)).text(Language::English)).collect(),
    };
    (0..layout.roles.len()).map(column).collect()
}

struct Reader<'a> {
    layout: &'a Layout,
    form: Form,
    options: &'a Options,
    reading: &'a mut Reading,
    /// Of bare numbers.
    unit: Unit,
    field_names: Vec<(usize, String)>,
    screen: Screen<'a>,
    namer: Namer<'a>,
    counter: Counter<'a>,
    sums: &'a mut Sums,
}

impl<'a> Reader<'a> {
    fn new(
        block: &'a Block,
        unit: Unit,
        sums: &'a mut Sums,
        options: &'a Options,
        reading: &'a mut Reading,
    ) -> Self {
        sums.start_table();
        let layout = &block.layout;
        let has_angles = layout.column(Role::StartAngle).and(layout.column(Role::EndAngle)).is_some();
        let direction = layout.headings.iter().position(|heading| heading.meaning == Meaning::Direction);
        let is_mitre =
            |cell: &str| cells::angle(cell).is_ok_and(|angle| angle.is_some_and(|angle| angle % 90.0 != 0.0));
        let has_two_mitres =
            |row: &Row| [Role::StartAngle, Role::EndAngle].iter().all(|&end| is_mitre(layout.cell(row, end)));
        if let Some(column) = direction.filter(|_| has_angles && block.rows.iter().any(has_two_mitres)) {
            reading.warn(0, message!("import-direction-unread", column = layout.name(column)));
        }
        Self {
            layout,
            form: block.form,
            options,
            unit,
            field_names: layout.field_names(),
            screen: Screen::new(block, unit),
            namer: Namer::new(block, unit, reading),
            counter: Counter::new(block, options, reading.decimal),
            sums,
            reading,
        }
    }

    fn mark(&self, row: &Row, role: Role) -> Option<DecimalMark> {
        self.layout.column(role).map_or(self.reading.decimal, |column| row.mark(column, self.reading.decimal))
    }

    /// A title may name the material of the rows below, or say how often they are wanted.
    fn read_title(&mut self, title: &Row, is_one_of_several: bool) {
        let starts_group = self.namer.starts_group(title, is_one_of_several, self.reading);
        if !self.counter.heed_title(title, self.reading) && !starts_group {
            self.reading.leaves_title_out(self.options, title);
        }
    }

    fn read(&mut self, entry: Entry<'a>) {
        let (row, count) = (entry.row, self.counter.stated(entry).ok());
        let verdict = self.reading.verdict(self.options, row.number);
        if verdict == Some(false) {
            self.reading.leaves_out(
                self.options,
                Severity::Remark,
                row.number,
                message!("import-left-out-by-you"),
            );
        } else if (verdict == Some(true) || self.is_part(entry, count))
            && let Err(cause) = self.take(entry)
        {
            self.reading.fault(row.number, cause);
        }
        if verdict == Some(true) {
            self.sums.add(row, entry.length, count);
        }
    }

    /// Whether a row that the user has said nothing of is to be read. If not, a note says why.
    fn is_part(&mut self, entry: Entry<'a>, count: Option<u32>) -> bool {
        let (row, number, options) = (entry.row, entry.row.number, self.options);
        let is_merged = |role| self.layout.column(role).is_none_or(|column| row.is_merged_down(column));
        if is_merged(Role::Length)
            && (is_merged(Role::Quantity)
                || !self.reading.is_part(
                    options,
                    number,
                    message!("ask-merged-length", text = row.excerpt()),
                    true,
                ))
        {
            self.continue_part(row);
            return false;
        }
        // A typed total was told by its words already.
        match if self.form == Form::Typed { Verdict::Part } else { self.sums.judge(row, entry.length, count) }
        {
            Verdict::Part => {}
            Verdict::Doubtful { is_likely_part } => {
                if !self.reading.is_part(
                    options,
                    number,
                    message!("ask-total-or-part", text = row.excerpt()),
                    is_likely_part,
                ) {
                    return false;
                }
            }
            Verdict::Total { other_sum } => {
                if let Some(sum) = other_sum
                    .filter(|_| self.reading.notes.iter().all(|note| note.severity == Severity::Remark))
                {
                    let question = message!("ask-foot-sum", text = row.excerpt(), sum = sum);
                    if !self.reading.decide(options, Doubt::FootSum, number, question, true) {
                        self.reading.fault(number, message!("import-foot-sum", sum = sum));
                    }
                }
                return !self.reading.leaves_out(
                    options,
                    Severity::Remark,
                    number,
                    message!("import-total", text = row.excerpt()),
                );
            }
        }
        let is_alone = row.filled().count() == 1 && self.layout.roles.len() > 1;
        if is_alone && !cells::is_length(entry.length) {
            let has_count = self.counter.heed_title(row, self.reading);
            if self.namer.starts_group(row, true, self.reading) || has_count {
                return false;
            }
        }
        match self.screen.objection(entry, count) {
            None if self.screen.is_too_short(entry) => {
                self.reading.is_part(options, number, message!("ask-short-part", text = row.excerpt()), true)
            }
            None => true,
            Some((Severity::Fault, cause)) => {
                self.reading.fault(number, cause);
                false
            }
            Some((severity, cause)) => {
                self.reading.progress.rows_without_length +=
                    usize::from(severity == Severity::Warning && count.is_some());
                !self.reading.leaves_out(options, severity, number, cause)
            }
        }
    }

    /// Rows that share one merged length are one part. The second may give its other end.
    fn continue_part(&mut self, row: &Row) {
        let has_one_angle = self.layout.column(Role::EndAngle).is_none();
        let angle = self
            .layout
            .column(Role::StartAngle)
            .filter(|&column| has_one_angle && !row.is_merged_down(column));
        if let Some((_, Ok([angle, _]))) = angle.map(|column| (column, self.angles(row))) {
            self.reading.job.parts.last_mut().into_iter().for_each(|part| part.angles[1] = angle);
        }
        self.reading.leaves_out(self.options, Severity::Remark, row.number, message!("import-same-part"));
    }

    fn take(&mut self, entry: Entry<'a>) -> Result<(), Message> {
        let row = entry.row;
        let unit = vocabulary::unit(self.layout.cell(row, Role::Unit)).unwrap_or(self.unit);
        let (length, kind) = (self.length(entry, unit), self.kind(row));
        let material = self.namer.name(row, entry.phrase, length.clone().ok(), self.options, self.reading);
        let label = match self.layout.label().map_or("", |column| row.cell(column)) {
            "" if self.layout.length_is_in_name => {
                entry.phrase.map(|phrase| phrase.name.clone()).unwrap_or_default()
            }
            label => label.to_owned(),
        };
        let is_taken_back = self.reading.verdict(self.options, row.number) == Some(true);
        if kind == Target::Parts
            && material.is_empty()
            && !is_taken_back
            && !self.namer.admits_unnamed(row, self.options, self.reading)
        {
            return Ok(());
        }
        let (quantity, fields) = (
            self.counter.quantity(entry, length.clone().ok(), unit, kind, self.reading),
            fields(row, &self.field_names),
        );
        match (length.clone(), quantity) {
            (Ok(_), Ok(Some(0))) if !is_taken_back => {
                self.reading.leaves_out(
                    self.options,
                    Severity::Warning,
                    row.number,
                    if self.counter.cell(entry).is_empty() {
                        message!("import-left-out-by-you")
                    } else {
                        message!("import-none-wanted", text = row.excerpt())
                    },
                );
            }
            (Ok(length), Ok(quantity)) if kind == Target::Parts => {
                let quantity = quantity.unwrap_or(1).max(1);
                self.add_part(row, Part { label, material, fields, ..Part::new(length, quantity) })?;
            }
            (Ok(length), Ok(quantity)) => {
                let (price, remnant) = (self.price(row, length)?, kind == Target::Rack);
                self.add_stock(row, Stock { label, material, length, quantity, price, remnant, fields })?;
            }
            (Err(cause), _) | (_, Err(cause)) => {
                let cells = [entry.length.to_owned(), self.counter.cell(entry).to_owned(), label, material];
                let (length, angles, compound) =
                    (length.ok(), self.angles(row).unwrap_or_default(), self.is_compound(row));
                let price = self
                    .price(row, length.unwrap_or_default())
                    .unwrap_or_default()
                    .filter(|price| price.0 > 0);
                self.reading.rejected.push(Rejected { kind, cells, length, angles, compound, price, fields });
                return Err(cause);
            }
        }
        Ok(())
    }

    fn length(&mut self, entry: Entry<'_>, unit: Unit) -> Result<Length, Message> {
        let row = entry.row;
        if let Some(phrase) = entry.phrase {
            let [text, length] = [self.layout.cell(row, Role::Length), entry.length].map(Argument::excerpt);
            if phrase.is_doubtful {
                let question =
                    message!("ask-length-among-words", text = text.clone(), length = length.clone());
                if !self.reading.decide(self.options, Doubt::DoubtfulLines, row.number, question, true) {
                    return Err(message!("length-unreadable", text = text));
                }
            }
            if phrase.is_doubtful || !self.layout.length_is_in_name {
                self.reading
                    .warn(row.number, message!("import-length-among-words", text = text, length = length));
            }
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
            Target::Stock if self.options.target == Target::Rack => Target::Rack,
            kind => kind,
        }
    }

    fn add_part(&mut self, row: &Row, mut part: Part) -> Result<(), Message> {
        (part.angles, part.compound) = (self.angles(row)?, self.is_compound(row));
        let start = self.layout.cell(row, Role::StartAngle);
        if self.has_unknown_end(row) {
            self.reading.warn(row.number, message!("import-angle-unknown", text = row.excerpt()));
        } else if self.layout.column(Role::EndAngle).is_none()
            && part.angles[0] != 0.0
            && !start.contains('/')
        {
            self.reading.warn(row.number, message!("import-one-angle", text = Argument::excerpt(start)));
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
        if self.options.target == Target::Rack {
            let [place, batch] =
                [Role::Place, Role::Batch].map(|role| self.layout.cell(row, role).to_owned());
            self.reading.origins.push(Origin { row: row.number, place, batch });
        }
        Ok(())
    }

    fn angles(&self, row: &Row) -> Result<[f64; 2], Message> {
        let mut ends = [Role::StartAngle, Role::EndAngle].map(|role| self.layout.cell(row, role));
        if self.layout.column(Role::EndAngle).is_none()
            && let Some((start, end)) = ends[0].split_once('/').filter(|_| !cells::is_blank(ends[0]))
        {
            ends = [start.trim(), end.trim()];
        }
        let square = self.reading.square.unwrap_or(Square::Zero);
        let angle = |cell| match cell {
            "?" => Ok(0.0),
            _ => cells::angle(cell)
                .map(|angle| angle.map_or(0.0, |angle| conventions::from_square(square, angle))),
        };
        Ok([angle(ends[0])?, angle(ends[1])?])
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

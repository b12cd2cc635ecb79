//! A plan as tables, for CSV and workbooks. Their headings are such that the importer reads them back.

use super::Report;
use crate::draw::Line;
use retalho_core::text::{Language, Message};
use retalho_core::{Fields, Job, Length, Part, Price, Unit, Way, Weight, field_cell, field_headings};
use retalho_shop::saw::Totals;

pub enum Value {
    Empty,
    Text(String),
    Count(u64),
    Length(Length),
    Price(Price),
    Decimal(f64),
}

pub struct Table {
    pub name: Message,
    headings: Vec<Message>,
    /// Those of the user's own columns, which come last.
    own_headings: Vec<String>,
    pub rows: Vec<Vec<Value>>,
}

impl Table {
    fn new(name: Message, headings: Vec<Message>, rows: Vec<Vec<Value>>) -> Self {
        Self { name, headings, own_headings: Vec::new(), rows }
    }

    /// Adds each row's fields, under these headings.
    fn with_fields<'a>(mut self, headings: &[&str], fields: impl IntoIterator<Item = &'a Fields>) -> Self {
        for (row, fields) in self.rows.iter_mut().zip(fields) {
            row.extend(headings.iter().map(|heading| text(field_cell(fields, heading))));
        }
        Self { own_headings: headings.iter().map(|&heading| heading.to_owned()).collect(), ..self }
    }

    pub fn headings(&self, language: Language) -> impl Iterator<Item = String> {
        self.headings.iter().map(move |heading| heading.text(language)).chain(self.own_headings.clone())
    }
}

/// Feet and inches can't be one number in a cell, so they are inches.
pub fn cell_unit(unit: Unit) -> Unit {
    if unit.is_imperial() { Unit::Inch } else { unit }
}

fn measured(heading: Message, job: &Job) -> Message {
    message!("column-with-unit", heading = heading, unit = cell_unit(job.unit).symbol())
}

fn text(text: &str) -> Value {
    if text.is_empty() { Value::Empty } else { Value::Text(text.to_owned()) }
}

fn count(count: u32) -> Value {
    Value::Count(count.into())
}

fn price(price: Option<Price>) -> Value {
    price.map_or(Value::Empty, Value::Price)
}

/// To the gram.
fn kilograms(weight: Option<Weight>) -> Value {
    weight.map_or(Value::Empty, |weight| Value::Decimal((weight.kilograms() * 1e3).round() / 1e3))
}

/// A bar's length, as a tape shows it.
fn bar_length(length: Length, is_remnant: bool, unit: Unit) -> Value {
    Value::Length(if is_remnant { length.down_on_tape(unit) } else { length.as_typed(unit) })
}

/// How a piece lies on its bar, if not as it was ordered.
fn lying(way: Way) -> Option<Message> {
    match way {
        Way::AsGiven => None,
        Way::Reversed => Some(message!("table-reversed")),
        Way::Rolled => Some(message!("table-rolled")),
        Way::ReversedAndRolled => Some(message!("table-reversed-and-rolled")),
    }
}

fn weighed(heading: Message) -> Message {
    message!("column-with-unit", heading = heading, unit = "kg")
}

/// What only some jobs have.
#[derive(Clone, Copy)]
struct Extras {
    materials: bool,
    angles: bool,
    compound: bool,
}

impl Extras {
    fn of(job: &Job) -> Self {
        Self {
            materials: job.parts.iter().any(|part| !part.material.is_empty()),
            angles: job.parts.iter().any(|part| part.angles != [0.0; 2]),
            compound: job.parts.iter().any(|part| part.compound),
        }
    }
}

fn part_headings(job: &Job) -> Vec<Message> {
    let mut headings = vec![
        message!("column-material"),
        message!("column-label"),
        measured(message!("column-length"), job),
        message!("column-quantity"),
    ];
    let extras = Extras::of(job);
    if extras.angles {
        headings.extend([message!("column-start-angle"), message!("column-end-angle")]);
    }
    headings.extend(extras.compound.then(|| message!("role-compound")));
    headings
}

fn part_cells(part: &Part, quantity: u32, extras: Extras) -> Vec<Value> {
    // To the importer, an empty cell among materials may mean the one above.
    let material = text(if part.material.is_empty() && extras.materials { "—" } else { &part.material });
    let mut cells = vec![material, text(&part.label), Value::Length(part.length), count(quantity)];
    if extras.angles {
        cells.extend(part.angles.map(Value::Decimal));
    }
    cells.extend(extras.compound.then(|| text(if part.compound { "x" } else { "" })));
    cells
}

/// A list has no sets, so the quantities are those of all the sets together.
pub fn parts(job: &Job) -> Table {
    let extras = Extras::of(job);
    let rows = job.parts.iter().map(|part| part_cells(part, part.quantity * job.sets.unwrap_or(1), extras));
    let fields = job.parts.iter().map(|part| &part.fields);
    Table::new(message!("table-parts"), part_headings(job), rows.collect())
        .with_fields(&field_headings(fields.clone()), fields)
}

pub fn stock(job: &Job) -> Table {
    let headings = vec![
        message!("column-material"),
        message!("column-label"),
        measured(message!("column-length"), job),
        message!("column-quantity"),
        message!("column-price"),
        message!("column-remnant"),
    ];
    let rows = job.stock.iter().map(|stock| {
        vec![
            text(&stock.material),
            text(&stock.label),
            Value::Length(stock.length),
            stock.quantity.map_or_else(|| text("∞"), count),
            price(stock.price),
            text(if stock.remnant { "x" } else { "" }),
        ]
    });
    let fields = job.stock.iter().map(|stock| &stock.fields);
    Table::new(message!("table-stock"), headings, rows.collect())
        .with_fields(&field_headings(fields.clone()), fields)
}

/// A row for each run of equal pieces in cutting order, and then for each part that is not cut in full.
/// The angles are those of the pieces as they lie.
pub fn cuts(report: &Report<'_>) -> Table {
    let job = report.job;
    let mut headings = part_headings(job);
    headings.extend([
        message!("column-pattern"),
        message!("column-bars"),
        message!("column-per-bar"),
        measured(message!("column-bar-length"), job),
        message!("column-source"),
        measured(message!("column-leftover"), job),
    ]);
    let mut bars = report.plan.materials.iter().flat_map(|plan| &plan.bars);
    let with_turns = bars.any(|bar| bar.ways.iter().any(|&way| way != Way::AsGiven));
    let with_allowance = report.problems.iter().any(|problem| problem.rules.allowance > Length::ZERO);
    headings.extend(with_allowance.then(|| measured(message!("column-with-allowance"), job)));
    headings.extend(with_turns.then(|| message!("column-turn")));
    headings.push(measured(message!("column-kerf"), job));
    let (mut rows, mut fields, extras) = (Vec::new(), Vec::new(), Extras::of(job));
    let on_tape =
        |row: usize| Part { length: job.parts[row].length.as_typed(job.unit), ..job.parts[row].clone() };
    for pattern in report.sections().iter().flat_map(|section| &section.patterns) {
        let view = &pattern.view;
        for run in &view.runs {
            let piece = run.first;
            let part = Part { angles: piece.angles, ..on_tape(piece.part) };
            let mut row = part_cells(&part, run.count() * view.bar.count, extras);
            row.extend([
                Value::Count(pattern.number as u64),
                count(view.bar.count),
                count(run.count()),
                bar_length(view.stock.length, view.stock.remnant, job.unit),
                text(&report.say(&view.title())),
                bar_length(view.bar.leftover, true, job.unit),
            ]);
            row.extend(with_allowance.then(|| Value::Length(piece.length().as_typed(job.unit))));
            row.extend(
                with_turns.then(|| lying(piece.way).map_or(Value::Empty, |it| text(&report.say(&it)))),
            );
            let kerf = pattern.rules.kerf;
            row.push(Value::Length(kerf.as_typed(kerf.unit_as_setting(job.unit))));
            rows.push(row);
            fields.push(&job.parts[piece.part].fields);
        }
    }
    for uncut in report.plan.materials.iter().flat_map(|plan| &plan.uncut) {
        let mut row = part_cells(&on_tape(uncut.part), uncut.quantity, extras);
        let reason = report.say(&message!("table-uncut", reason = uncut.reason.message()));
        row.extend([Value::Empty, Value::Empty, Value::Empty, Value::Empty, text(&reason)]);
        row.resize_with(headings.len(), || Value::Empty);
        rows.push(row);
        fields.push(&job.parts[uncut.part].fields);
    }
    let own_headings = field_headings(job.parts.iter().map(|part| &part.fields));
    Table::new(message!("table-cuts"), headings, rows).with_fields(&own_headings, fields)
}

pub fn summary(report: &Report<'_>) -> Table {
    let job = report.job;
    let headings = vec![
        message!("column-material"),
        message!("column-new-bars"),
        message!("column-from-rack"),
        message!("column-cost"),
        measured(message!("column-scrap"), job),
        message!("column-scrap-percent"),
        message!("column-new-remnants"),
        message!("column-uncut"),
        message!("column-status"),
        message!("column-cuts"),
        message!("column-cutting"),
        message!("column-total"),
        message!("column-used"),
        weighed(message!("column-bought")),
        weighed(message!("table-parts")),
    ];
    let rows = report.problems.iter().zip(&report.plan.materials).map(|(problem, plan)| {
        let (figures, totals) = (&plan.figures, Totals::new(job, problem, plan));
        vec![
            text(&plan.material),
            count(figures.bars - figures.from_rack),
            count(figures.from_rack),
            price(totals.costs.map(|costs| costs.stock)),
            Value::Length(figures.scrap.on_tape(job.unit)),
            Value::Decimal((figures.scrap_percent() * 100.0).round() / 100.0),
            count(figures.remnants),
            count(plan.uncut.iter().map(|uncut| uncut.quantity).sum()),
            text(&report.say(&crate::draw::verdict(plan.status, plan.uncut.is_empty()))),
            count(totals.cuts),
            price(totals.cutting),
            price(totals.price()),
            price(totals.costs.map(|costs| costs.used)),
            kilograms(totals.weights.map(|weights| weights.bought)),
            kilograms(totals.weights.map(|weights| weights.parts)),
        ]
    });
    Table::new(message!("table-summary"), headings, rows.collect())
}

pub fn purchases(report: &Report<'_>) -> Table {
    let headings = vec![
        message!("column-material"),
        message!("column-label"),
        measured(message!("column-bar-length"), report.job),
        message!("column-quantity"),
        message!("column-price"),
        message!("column-total"),
        weighed(message!("column-weight")),
    ];
    let row = |line: &Line| {
        vec![
            text(&line.material),
            text(&line.label),
            bar_length(line.length, false, report.job.unit),
            count(line.count),
            price(line.price),
            price(line.total()),
            kilograms(line.weight),
        ]
    };
    Table::new(message!("table-purchases"), headings, report.summary().buy.iter().map(row).collect())
}

/// Those to fetch from the rack, then those to keep.
pub fn remnants(report: &Report<'_>) -> Table {
    let headings = vec![
        message!("column-action"),
        message!("column-material"),
        message!("column-code"),
        measured(message!("column-length"), report.job),
        message!("column-quantity"),
        message!("column-place"),
    ];
    let row = |action: Message, material: &str, code: &str, length, quantity, place: &str| {
        vec![
            text(&report.say(&action)),
            text(material),
            text(code),
            bar_length(length, true, report.job.unit),
            count(quantity),
            text(place),
        ]
    };
    let mut rows = Vec::new();
    for line in &report.summary().fetch {
        rows.push(row(
            message!("table-fetch"),
            &line.material,
            &line.label,
            line.length,
            line.count,
            report.place(line),
        ));
    }
    for section in report.sections() {
        for pattern in section.patterns.iter().filter(|pattern| pattern.view.bar.remnant) {
            let (bar, codes) = (pattern.view.bar, pattern.codes().unwrap_or_default());
            rows.push(row(
                message!("table-keep"),
                &section.problem.material,
                &codes,
                bar.leftover,
                bar.count,
                "",
            ));
        }
    }
    Table::new(message!("table-remnants"), headings, rows)
}

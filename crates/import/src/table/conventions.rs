//! What holds for a whole list, found from its own cells: the unit, the decimal mark and the square angle.

use itertools::Itertools;
use retalho_core::text::{Argument, DecimalMark, Language, NumberFault, format_decimal, parse_decimal};
use retalho_core::{Length, Measure, Unit};

use super::block::Block;
use crate::heading::Meaning;
use crate::options::{Choice, Options, Role, Square, Target};
use crate::reading::{Answer, Reading};
use crate::section::names_lumber;
use crate::sheet::{Form, Stored};
use crate::{cells, vocabulary};

/// No bar is this long, so `600.000 mm` has decimals.
const BEYOND_ANY_BAR: Length = Length::new(100, Unit::Metre);
/// No part is this short, so `1,200 mm` has thousands.
pub const BELOW_ANY_PART: Length = Length::new(10, Unit::Millimetre);

/// What a list's longest part usually measures. A unit that puts it elsewhere is in doubt.
const LONGEST_PART: std::ops::RangeInclusive<Length> =
    Length::new(130, Unit::Millimetre)..=Length::new(25, Unit::Metre);

fn lengths(block: &Block) -> impl Iterator<Item = &str> {
    (0..block.rows.len()).map(|row| block.length(row)).filter(|cell| cells::is_length(cell))
}

/// The unit that the header or the unit column names.
fn declared_unit(block: &Block) -> Option<Unit> {
    let in_column = || {
        block
            .layout
            .column(Role::Unit)
            .and_then(|column| block.rows.iter().find_map(|row| vocabulary::unit(row.cell(column))))
    };
    block.layout.headings[block.layout.column(Role::Length)?].unit.or_else(in_column)
}

/// The job's unit, and each block's unit of bare numbers.
pub fn units(blocks: &[Block], options: &Options, reading: &mut Reading) -> (Unit, Vec<Unit>) {
    let own: Vec<Unit> = blocks.iter().flat_map(lengths).filter_map(cells::own_unit).unique().collect();
    let undeclared = blocks.iter().filter(|block| declared_unit(block).is_none());
    let bare: Vec<&str> =
        undeclared.flat_map(lengths).filter(|cell| cells::own_unit(cell).is_none()).collect();
    let fraction = bare.iter().copied().find(|cell| cells::has_fraction(cell));
    let is_imperial = !own.is_empty() && own.iter().all(|unit| unit.is_imperial()) || fraction.is_some();
    let shown = match options.usual_unit.is_imperial() {
        false => is_imperial.then_some(Unit::Inch),
        true => (!is_imperial && !own.is_empty()).then_some(Unit::Millimetre),
    };
    let (declared, titled) = (blocks.iter().find_map(declared_unit), reading.progress.title_unit);
    let unit =
        options.unit.or(options.list_unit).or(declared).or(titled).or(shown).unwrap_or(options.usual_unit);
    let mut of_bare = options.list_unit.unwrap_or(unit);
    if let Some(cell) = fraction.or(bare.first().copied()).filter(|_| options.list_unit.is_none()) {
        // A timber yard's 8, 10 and 12 are feet.
        let is_yard_length =
            |cell: &&str| cell.parse::<u8>().is_ok_and(|feet| feet % 2 == 0 && (6..=20).contains(&feet));
        let are_feet = unit == Unit::Inch
            && bare.iter().all(is_yard_length)
            && blocks.iter().flat_map(|block| &block.rows).any(|row| row.filled().any(names_lumber));
        let hints = titled.into_iter().chain(own.iter().copied()).chain(fraction.map(|_| Unit::Inch));
        let units =
            plausible_units(&bare, unit, hints.chain(are_feet.then_some(Unit::Foot)).collect(), options);
        let text = Argument::excerpt(cell);
        of_bare = units[0];
        if units.len() > 1 {
            let answers =
                units.into_iter().map(|unit| Answer::new(unit.name(), Choice::Unit(unit))).collect();
            reading.ask(options, 0, message!("ask-which-unit", text = text), answers);
        } else if options.unit.is_none() && unit != options.usual_unit && declared.is_none() {
            reading.warn(0, message!("import-unit-guessed", text = text, unit = unit.symbol()));
        }
    }
    let of_block = |block| options.list_unit.or(declared_unit(block)).unwrap_or(of_bare);
    (
        if declared.is_none() { options.unit.unwrap_or(of_bare) } else { unit },
        blocks.iter().map(of_block).collect(),
    )
}

/// The units that bare numbers may be in, the likeliest first. `hints` are those that the list has elsewhere.
fn plausible_units(bare: &[&str], taken: Unit, hints: Vec<Unit>, options: &Options) -> Vec<Unit> {
    // `1.250` may have thousands, and then says nothing of its unit.
    let numbers = bare
        .iter()
        .filter(|cell| !cells::is_ambiguous(cell))
        .filter_map(|cell| cells::rough_length(cell, Unit::Millimetre));
    let Some(largest) = numbers.max().map(|largest| largest.to_number(Unit::Millimetre)) else {
        return vec![taken];
    };
    let is_usual = |unit: &Unit| LONGEST_PART.contains(&Length::from_number(largest, *unit));
    // Inches read as millimetres fall short of this, and millimetres read as inches go beyond it.
    let size = Length::from_number(largest, taken);
    let is_near_limit = if taken.is_imperial() {
        size > Length::new(41, Unit::Foot)
    } else {
        size <= Length::new(240, Unit::Millimetre)
    };
    let is_odd = (!is_usual(&taken) || is_near_limit) && options.unit.is_none() && bare.len() > 1;
    let are_whole = !bare.iter().any(|cell| cells::has_fraction(cell));
    let hinted = hints.into_iter().filter(|&unit| unit != Unit::Foot || are_whole).filter(is_usual);
    let system = Unit::ALL.into_iter().sorted_by_key(|unit| unit.is_imperial() != taken.is_imperial());
    let measure = if options.target == Target::Rack { Measure::Remnant } else { Measure::NewBar };
    let of_bars = (options.target != Target::Parts && options.unit.is_none())
        .then(|| measure.units_meant(&largest.to_string(), taken, Some(DecimalMark::Point)));
    let others =
        hinted.chain(of_bars.into_iter().flatten()).chain(system.filter(|unit| is_odd && is_usual(unit)));
    let is_absurd = !(BELOW_ANY_PART * 2..BEYOND_ANY_BAR).contains(&size);
    let first = (!is_absurd || options.target != Target::Parts).then_some(taken);
    first.into_iter().chain(others).chain([taken]).unique().collect()
}

/// The decimal mark that one number shows, if it can be read only one way. `unit` is that of a bare length,
/// and `is_stated` says that the list itself names it.
fn shown_mark(cell: &str, unit: Option<Unit>, is_stated: bool) -> Option<DecimalMark> {
    let number = cells::last_number(cell);
    let last = number.rfind(['.', ','])?;
    let (mark, other) = match &number[last..=last] {
        "." => (DecimalMark::Point, DecimalMark::Comma),
        _ => (DecimalMark::Comma, DecimalMark::Point),
    };
    match parse_decimal(number, None, 1) {
        Ok(_) if number[..last].contains(mark.symbol()) => Some(other),
        Ok(_) => Some(mark),
        Err(NumberFault::Ambiguous) => {
            let unit = cells::own_unit(cell).or(unit)?;
            let is_too_long =
                !cells::length(cell, unit, Some(other)).is_ok_and(|length| length < BEYOND_ANY_BAR);
            let is_too_short = (is_stated || cells::own_unit(cell).is_some())
                && cells::length(cell, unit, Some(mark)).is_ok_and(|length| length < BELOW_ANY_PART);
            if is_too_long || unit.is_imperial() && mark == DecimalMark::Point {
                Some(mark)
            } else {
                is_too_short.then_some(other)
            }
        }
        Err(_) => None,
    }
}

/// The mark that the lengths show, or else the other figures. Names and item numbers such as `1.2` show none.
pub fn decimal_mark(
    blocks: &[Block],
    units: &[Unit],
    options: &Options,
    reading: &mut Reading,
) -> Option<DecimalMark> {
    let (mut of_lengths, mut of_others, mut doubtful) = ([false; 2], [false; 2], None);
    for (block, &unit) in blocks.iter().zip(units) {
        let is_stated = declared_unit(block).is_some();
        for (column, (&role, heading)) in block.layout.roles.iter().zip(&block.layout.headings).enumerate() {
            let is_figure = matches!(
                heading.meaning,
                Meaning::Figure | Meaning::Length(_) | Meaning::Size(..) | Meaning::Price
            ) || matches!(
                role,
                Role::Quantity
                    | Role::Size
                    | Role::StartAngle
                    | Role::EndAngle
                    | Role::TotalLength
                    | Role::Price
            );
            if role != Role::Length && !is_figure {
                continue;
            }
            let seen = if role == Role::Length { &mut of_lengths } else { &mut of_others };
            for (index, row) in
                block.rows.iter().enumerate().filter(|(_, row)| row.stored(column) == Stored::Text)
            {
                let cell = if role == Role::Length { block.length(index) } else { row.cell(column) };
                match shown_mark(cell, (role == Role::Length).then_some(unit), is_stated) {
                    Some(mark) => seen[mark as usize] = true,
                    // No angle has thousands.
                    None if !matches!(
                        role,
                        Role::Field | Role::Ignored | Role::StartAngle | Role::EndAngle
                    ) && cells::is_ambiguous(cell) =>
                    {
                        doubtful.get_or_insert((row.number, cell, block.form, unit));
                    }
                    None => {}
                }
            }
        }
    }
    match if of_lengths == [false; 2] { of_others } else { of_lengths } {
        [true, false] => Some(DecimalMark::Point),
        [false, true] => Some(DecimalMark::Comma),
        seen => {
            let (row, cell, form, unit) = doubtful?;
            let (own, other) = if cells::last_number(cell).contains('.') {
                (DecimalMark::Point, DecimalMark::Comma)
            } else {
                (DecimalMark::Comma, DecimalMark::Point)
            };
            let text = Argument::excerpt(cell);
            if let Some(mark) = mark_by_size(blocks).filter(|_| seen == [false; 2]) {
                reading.warn(
                    0,
                    message!("import-mark-assumed", row = row, text = text, mark = mark.symbol().to_string()),
                );
                return Some(mark);
            }
            // Where commas part the cells, decimals have a point.
            let has_decimals =
                unit != Unit::Millimetre || form == Form::SplitAt(b',') && own == DecimalMark::Point;
            let marks = if has_decimals { [own, other] } else { [other, own] };
            let answer = |mark| {
                let number = parse_decimal(cells::last_number(cell), Some(mark), 1000).unwrap_or_default();
                Answer::new(
                    message!("answer-number", number = Argument::Figure(format_decimal(number, 1000, 3))),
                    Choice::Decimal(mark),
                )
            };
            reading.ask(options, row, message!("ask-which-number", text = text), marks.map(answer).into());
            Some(marks[0])
        }
    }
}

/// Among whole lengths such as 850, `1.250` is a larger one.
fn mark_by_size(blocks: &[Block]) -> Option<DecimalMark> {
    let (doubtful, plain): (Vec<&str>, Vec<&str>) =
        blocks.iter().flat_map(lengths).partition(|cell| cells::is_ambiguous(cell));
    let are_large = plain.iter().any(|cell| cell.parse::<u32>().is_ok_and(|number| number >= 100));
    let mark = if doubtful.first()?.contains('.') { DecimalMark::Comma } else { DecimalMark::Point };
    are_large.then_some(mark)
}

/// `None` if the list has no angles.
pub fn square(blocks: &[Block], options: &Options, reading: &mut Reading) -> Option<Square> {
    let mut angles = Vec::new();
    for block in blocks {
        for column in block.layout.columns(Role::StartAngle).chain(block.layout.columns(Role::EndAngle)) {
            let cells = block.rows.iter().flat_map(|row| row.cell(column).split('/'));
            angles.extend(cells.filter_map(|cell| cells::angle(cell.trim()).ok()?).map(f64::abs));
        }
    }
    let (has_zero, has_ninety) = (angles.contains(&0.0), angles.iter().any(|&angle| angle >= 90.0));
    let square = if has_ninety && !has_zero { Square::Ninety } else { Square::Zero };
    let is_open = options.square.is_none() && !blocks.iter().any(is_exported);
    if is_open && has_zero == has_ninety && angles.iter().any(|angle| ![0.0, 45.0, 90.0].contains(angle)) {
        let answer = |(square, degrees): (Square, &str)| {
            Answer::new(message!("answer-number", number = degrees), Choice::Square(square))
        };
        reading.ask(
            options,
            0,
            message!("ask-square"),
            [(Square::Zero, "0°"), (Square::Ninety, "90°")].map(answer).into(),
        );
    }
    (!angles.is_empty()).then(|| options.square.unwrap_or(square))
}

/// Whether a table has the headings that Retalho itself writes, in any of its languages.
fn is_exported(block: &Block) -> bool {
    let heading = |role| block.layout.column(role).map(|column| &block.layout.headings[column].text);
    let own = [
        (Role::Quantity, message!("column-quantity")),
        (Role::StartAngle, message!("column-start-angle")),
        (Role::EndAngle, message!("column-end-angle")),
    ];
    Language::ALL
        .into_iter()
        .any(|language| own.iter().all(|(role, text)| heading(*role) == Some(&text.text(language))))
}

/// A list's angle as degrees away from square. No end is cut along the bar, so 0 and 90 are both square.
pub fn from_square(square: Square, angle: f64) -> f64 {
    match square {
        _ if [0.0, 90.0, 180.0].contains(&angle.abs()) => 0.0,
        Square::Zero if angle.abs() < 90.0 => angle,
        _ => ((90.0 - angle.abs()) * angle.signum() * 1e9).round() / 1e9,
    }
}

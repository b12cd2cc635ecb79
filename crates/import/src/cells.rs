//! What one cell holds, in the spellings that programs export.

use std::borrow::Cow;

use crate::vocabulary::{self, Term, Words};
use retalho_core::text::{Argument, DecimalMark, Message, NumberFault, parse_decimal};
use retalho_core::{Length, Unit, parse_length, parse_quantity};

/// No number is written longer.
const LONGEST_NUMBER: usize = 64;

/// Whether there is a digit or a fraction such as `¾`.
pub fn has_digit(text: &str) -> bool {
    text.chars().any(char::is_numeric)
}

/// Whether a text starts with a date, in any order of day, month and year.
pub fn is_date(text: &str) -> bool {
    text.split(['-', '/', '.']).take_while(|part| part.starts_with(char::is_numeric)).count() == 3
        && text.split(|letter: char| !letter.is_ascii_digit()).any(|digits| digits.len() == 4)
}

/// Empty, or a mark that stands for nothing.
pub fn is_blank(cell: &str) -> bool {
    cell.chars().all(|letter| "-–—/".contains(letter)) || cell.eq_ignore_ascii_case("n/a")
}

/// Without a sign of approximation, an exponent, or the Swiss thousands mark.
pub fn plain_number(cell: &str) -> Cow<'_, str> {
    let cell = cell.trim_start_matches(['~', '≈', '+', ' ']);
    if cell.len() > LONGEST_NUMBER {
        return cell.into();
    }
    if cell.starts_with(|letter: char| letter.is_ascii_digit())
        && cell.contains(['e', 'E'])
        && let Ok(number) = cell.replace(',', ".").parse::<f64>()
    {
        // Nine decimals can't be taken for thousands.
        return format!("{number:.9}").into();
    }
    match cell.split_once(['\'', '’']) {
        Some((whole, rest))
            if whole.len() <= 2 && rest.bytes().take_while(u8::is_ascii_digit).count() == 3 =>
        {
            format!("{whole}{rest}").into()
        }
        _ => cell.into(),
    }
}

/// Reads a length, whose unit may be a word of any language.
pub fn length(cell: &str, unit: Unit, mark: Option<DecimalMark>) -> Result<Length, Message> {
    parse_length(&plain_number(cell), unit, mark).or_else(|fault| match split_ending(cell) {
        (number, ending) if !ending.is_empty() && Unit::from_name(ending).is_none() => {
            let own = vocabulary::unit(ending).filter(|_| own_unit(number).is_none()).ok_or(fault)?;
            parse_length(&plain_number(number), own, mark)
        }
        _ => Err(fault),
    })
}

/// How long a cell is, near enough to compare it with others.
pub fn rough_length(cell: &str, unit: Unit) -> Option<Length> {
    length(cell, unit, Some(DecimalMark::Point))
        .or_else(|_| length(cell, unit, Some(DecimalMark::Comma)))
        .ok()
}

/// Whether a cell's figures belong together, though it is no length: `1200+50`, `12-6 1/2`, or the `3-Apr` that a
/// spreadsheet makes of `3/4`.
pub fn is_garbled(cell: &str) -> bool {
    let Some((first, rest)) = cell.split_once(['-', '+']) else { return false };
    let is_month = rest.chars().count() == 3 && rest.chars().all(char::is_alphabetic);
    first.trim().parse::<u32>().is_ok()
        && (is_month || !rest.contains(char::is_alphabetic) && (first.len() < 3 || cell.contains('+')))
}

/// The text up to its last digit, and the rest.
fn split_ending(cell: &str) -> (&str, &str) {
    cell.split_at(cell.trim_end_matches(|letter: char| !letter.is_numeric()).len())
}

/// Whether a cell is a figure in a unit that is not one of length, as `2 kg` is.
pub fn has_other_unit(cell: &str) -> bool {
    let (number, ending) = split_ending(cell);
    is_length(number) && vocabulary::terms_of(ending).has(Term::OtherUnit)
        || cell.strip_suffix(['²', '³']).is_some_and(|side| own_unit(side).is_some() && is_length(side))
}

/// Whether a cell is written as a length, be it negative or too long.
pub fn is_length(cell: &str) -> bool {
    let cell = cell.trim().trim_start_matches(['-', '−']);
    let is_digits =
        |text: &str| (1..10).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    if cell.splitn(2, '.').all(is_digits) {
        return true;
    }
    cell.len() <= LONGEST_NUMBER
        && cell.starts_with(|letter: char| letter.is_numeric() || "~≈+.,".contains(letter))
        && !length(cell, Unit::Millimetre, Some(DecimalMark::Point))
            .is_err_and(|fault| fault.key() != "length-past-limit")
}

/// Whether a text is like `40-44"` or `900 to 950`, and so gives no one length.
pub fn is_range(text: &str) -> bool {
    let size = |side: &str| rough_length(side.trim(), own_unit(text).unwrap_or_default());
    let spans = |(low, high): (&str, &str)| {
        size(low).zip(size(high)).is_some_and(|(low, high)| low < high && high <= low * 2)
    };
    let mut sides = ["-", "–", "~", "..", " to "].into_iter().filter_map(|sign| text.split_once(sign));
    sides.any(spans) && !is_length(text)
}

/// Whether a figure could have decimals or thousands.
pub fn is_ambiguous(cell: &str) -> bool {
    parse_decimal(last_number(cell), None, 1) == Err(NumberFault::Ambiguous)
}

/// A figure without its unit, and without the feet before its inches.
pub fn last_number(cell: &str) -> &str {
    let is_other = |letter: char| !letter.is_ascii_digit();
    let number = cell
        .trim_end_matches(is_other)
        .rsplit(|letter: char| is_other(letter) && !"., ".contains(letter))
        .next();
    number.unwrap_or_default().trim_start_matches(is_other)
}

/// The unit that a length ends in, if it has one.
pub fn own_unit(cell: &str) -> Option<Unit> {
    let ending = Some(split_ending(cell).1).filter(|ending| !ending.is_empty()).and_then(vocabulary::unit);
    ending.or_else(|| plain_number(cell).contains(['\'', '′', '’', '"']).then_some(Unit::Inch))
}

/// Whether a figure has a fraction, as `1 1/2` and `1½` do.
pub fn has_fraction(cell: &str) -> bool {
    cell.contains(|letter: char| "/⁄".contains(letter) || letter.is_numeric() && !letter.is_ascii())
}

/// Reads `4`, `4x`, `x 4` and `4 pcs`.
pub fn quantity(cell: &str, mark: Option<DecimalMark>) -> Result<u32, Message> {
    let number = cell.trim_start_matches(['x', 'X', '×', ' ']).trim_end_matches(['x', 'X', '×', ' ']);
    let end = number.rfind(|letter: char| letter.is_ascii_digit()).map_or(0, |last| last + 1);
    let is_counted =
        end > 0 && Words::of(&number[end..]).are_all(&[Term::Quantity, Term::Pieces, Term::Counter]);
    let number = if is_counted { &number[..end] } else { number };
    parse_quantity(&plain_number(if number.is_empty() { cell } else { number }), mark)
}

/// The quantity in `2 (optional)` or `9 - verticals`, but not in `2-4` or `2 m`.
pub fn remarked_quantity(cell: &str) -> Option<u32> {
    let (count, rest) = cell.split_at(cell.find([' ', '(', '[', '*', '†'])?);
    let remark = rest.trim_start_matches([' ', '-', '–', '/', '+', 'x', '×']);
    let is_figure = remark.starts_with(char::is_numeric) || is_length(cell) || has_other_unit(cell);
    quantity(count, None).ok().filter(|_| !is_figure)
}

/// Whether a cell is written as a quantity.
pub fn is_count(cell: &str) -> bool {
    quantity(cell, Some(DecimalMark::Point)).is_ok()
}

/// Reads `45`, `-22,5°`, `45 deg`, and `@ 45` for one that leans the other way. A blank is `None`.
pub fn angle(cell: &str) -> Result<Option<f64>, Message> {
    if is_blank(cell) || Words::of(cell).are_all(&[Term::Square]) {
        return Ok(None);
    }
    let (sign, rest) = cell.strip_prefix('@').map_or((1.0, cell), |rest| (-1.0, rest.trim_start()));
    let (number, ending) = split_ending(rest);
    let ending = Words::of(ending);
    let in_degrees = ending.0.is_empty() || ending.are_all(&[Term::Degree]);
    let degrees = number.replace(',', ".").replace('−', "-").parse::<f64>().ok();
    let degrees = degrees.filter(|degrees| in_degrees && degrees.abs() <= 180.0);
    let unreadable = || message!("import-angle-unreadable", text = Argument::excerpt(cell));
    degrees.map(|degrees| Some(sign * degrees)).ok_or_else(unreadable)
}

/// Reads `yes`, `FALSE` or a tick.
pub fn switch(cell: &str) -> Option<bool> {
    let terms = vocabulary::terms_of(cell);
    terms.has_any(&[Term::Yes, Term::No]).then(|| terms.has(Term::Yes))
}

/// Whether `count` pieces of `length` could as well be `length` pieces of `count`.
pub fn could_be_either(length: u32, count: u32, unit: Unit) -> bool {
    let is_a_length = Length::new(count.into(), unit) >= Length::new(100, Unit::Millimetre);
    length != count && (u64::from(length) < 10 * u64::from(count) || is_a_length && length <= 50)
}

//! BVBS (`.abs`): one reinforcing bar a line, as Allplan, Revit and Tekla write it.
//!
//! A line is `BF2D@` or `BF3D@`, then blocks that open with a capital, of fields that end in `@`. The `H` block
//! describes the bar, the `G` block gives its legs and bends, and the last block is `C` and a checksum.

use encoding_rs::{Encoding, WINDOWS_1252};
use retalho_core::text::{Argument, Message};
use retalho_core::{Length, Unit, limits};

use super::materials::{Section, Sections, weight_of_metre};
use super::member::{Member, millimetres};
use crate::options::{Doubt, Options};
use crate::reading::{Reading, Severity};
use crate::sheet::MOST_ROWS;

fn kind(line: &str) -> Option<&str> {
    line.get(..5)?.strip_suffix('@').filter(|kind| kind.starts_with("BF"))
}

/// Whether one of the first lines starts as a bar's does.
pub fn is_bvbs(text: &str) -> bool {
    text.trim_start().lines().take(3).any(|line| kind(line.trim_start()).is_some())
}

/// Reads every bar.
pub fn read(text: &str, options: &Options, reading: &mut Reading) -> Result<Sections, Message> {
    let lines = || text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty());
    if lines().nth(MOST_ROWS).is_some() {
        return Err(message!("rows-past-limit"));
    }
    reading.job.unit = options.unit.unwrap_or(Unit::Millimetre);
    let encoding = reading
        .encoding
        .as_ref()
        .and_then(|name| Encoding::for_label(name.as_bytes()))
        .unwrap_or(WINDOWS_1252);
    let mut sections = Sections::new();
    for (line, row) in lines() {
        let text = Argument::excerpt(line);
        match kind(line) {
            Some("BF2D" | "BF3D") => match check(line, encoding) {
                Ok(()) => bar(line, row, options, reading, &mut sections)?,
                Err(cause) => reading.fault(row, cause),
            },
            Some(_) => reading.warn(row, message!("import-bvbs-no-bar", text = text)),
            None => reading.fault(row, message!("import-bvbs-line", text = text)),
        }
    }
    if reading.has_bends && !options.stated_lengths {
        reading.warn(0, message!("import-centre-lines"));
    }
    Ok(sections)
}

/// The sum is of the bytes as they were written, and the file may have been saved again as UTF-8 since.
fn check(line: &str, encoding: &'static Encoding) -> Result<(), Message> {
    let start = line.rfind("@C").ok_or(message!("import-bvbs-no-checksum"))? + 2;
    let (summed, stated) = (&line[..start], line[start..].trim_end_matches('@'));
    let checksum = |bytes: &[u8]| 96 - bytes.iter().fold(0_u8, |sum, &byte| sum.wrapping_add(byte)) % 32;
    let sums = [checksum(&encoding.encode(summed).0), checksum(summed.as_bytes())];
    if stated.parse().is_ok_and(|stated| sums.contains(&stated)) {
        return Ok(());
    }
    Err(message!("import-bvbs-checksum", stated = Argument::excerpt(stated), sum = u32::from(sums[0])))
}

/// The fields of the block that opens with this capital, if the line has one.
fn block(line: &str, capital: char) -> Option<Vec<&str>> {
    let (_, rest) = line.split_once(&format!("@{capital}"))?;
    let fields =
        rest.split('@').take_while(|field| !field.starts_with(|letter: char| letter.is_ascii_uppercase()));
    Some(fields.filter(|field| !field.is_empty()).collect())
}

fn bar(
    line: &str,
    row: u32,
    options: &Options,
    reading: &mut Reading,
    sections: &mut Sections,
) -> Result<(), Message> {
    let header = block(line, 'H').unwrap_or_default();
    let field = |key: char| header.iter().find_map(|field| field.strip_prefix(key)).unwrap_or_default();
    let number = |key| field(key).parse::<f64>().ok();
    let (stated, geometry) = (millimetres(field('l')), block(line, 'G').filter(|fields| !fields.is_empty()));
    let is_stepped = !field('t').is_empty();
    let worked_out = geometry
        .as_ref()
        .and_then(|fields| centre_line(fields, number('d')?, number('s')))
        .filter(|_| !is_stepped);
    reading.has_bends |= worked_out.is_some_and(|length| Ok(length) != stated);
    // `e` is the weight of one bar.
    let weight =
        number('e').zip(number('l')).and_then(|(weight, length)| weight_of_metre(weight * 1000.0 / length));
    let diameter =
        format!("Ø{}", number('d').map_or_else(|| field('d').to_owned(), |diameter| diameter.to_string()));
    let member = Member {
        row,
        mark: field('p'),
        material: &[&diameter, field('g')],
        length: (field('l'), worked_out.filter(|_| !options.stated_lengths).map_or(stated, Ok)),
        quantity: field('n'),
        fields: &[("Project", field('j')), ("Drawing", field('r')), ("Revision", field('i'))],
        section: Section { weight, ..Section::default() },
    };
    if is_stepped || geometry.is_some() && worked_out.is_none() && !options.stated_lengths {
        let question =
            message!("ask-unknown-bends", text = member.text(), length = Argument::excerpt(field('l')));
        if !reading.decide(options, Doubt::UnknownBends, row, question, true)
            && reading.leaves_out(
                options,
                Severity::Warning,
                row,
                message!("import-unknown-bends", text = member.text()),
            )
        {
            return Ok(());
        }
    }
    member.add_to(options, reading, sections)
}

/// The length to cut, to the nearest millimetre, of a bar of straight legs `l` and bends `w`. Legs are outer sizes,
/// so each bend takes some off. `None` for any other shape.
fn centre_line(geometry: &[&str], diameter: f64, mandrel: Option<f64>) -> Option<Length> {
    let mut length = 0.0;
    for field in geometry {
        let (key, number) = field.split_at_checked(1)?;
        length += match (key, number.parse::<f64>().ok()?.abs()) {
            ("l", leg) => leg,
            ("w", 0.0) => 0.0,
            ("w", degrees @ ..=180.0) => {
                let (radius, angle) = (mandrel? / 2.0, degrees.to_radians());
                // Past a right angle, the legs are measured to the bend's outermost point.
                let corner = 2.0 * (radius + diameter) * (angle / 2.0).tan().abs().min(1.0);
                angle * (radius + diameter / 2.0) - corner
            }
            _ => return None,
        };
    }
    Some(Length::from_number(length.round(), Unit::Millimetre))
        .filter(|&it| it > Length::ZERO && it <= limits::LENGTH)
}

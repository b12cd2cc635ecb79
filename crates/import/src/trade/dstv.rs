//! DSTV (`.nc`, `.nc1`): one steel part a file, as Tekla, Advance Steel and SDS2 write it.
//!
//! After the line `ST` comes one value a line. Blocks follow, each opened by two capitals; `AK` is the outline
//! of one face.

use retalho_core::text::{Argument, Message};
use retalho_core::{Length, Unit};

use super::materials::{Plane, Section, Sections, weight_of_metre};
use super::member::{Member, millimetres};
use super::outline::{Outline, number};
use crate::options::Options;
use crate::reading::Reading;

/// The header's values, up to the last angle.
const VALUES: usize = 20;
const CODES: [&str; 10] = ["I", "U", "L", "M", "RO", "RU", "C", "T", "SO", "B"];
const ROUND: [&str; 2] = ["RO", "RU"];

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with("**")
}

/// Whether the first line, comments aside, is `ST`.
pub fn is_dstv(bytes: &[u8]) -> bool {
    // Without its zeros and its mark, UTF-16 will do as well.
    let start: String = bytes
        .iter()
        .take(4_000)
        .filter(|byte| (1..128).contains(*byte))
        .map(|&byte| char::from(byte))
        .collect();
    start.split(['\r', '\n']).map(str::trim).find(|line| !line.is_empty() && !is_comment(line)) == Some("ST")
}

/// Reads the file's one part.
pub fn read(text: &str, options: &Options, reading: &mut Reading) -> Result<Sections, Message> {
    reading.job.unit = options.unit.unwrap_or(Unit::Millimetre);
    let mut lines =
        text.lines().zip(1..).filter(|(line, _)| !is_comment(line)).map(|(line, row)| (line.trim(), row));
    let header: Vec<(&str, u32)> =
        lines.by_ref().skip_while(|(line, _)| *line != "ST").skip(1).take(VALUES).collect();
    let values: [(&str, u32); VALUES] = header.try_into().map_err(|_| message!("import-dstv-short"))?;
    let [
        order,
        drawing,
        phase,
        mark,
        grade,
        quantity,
        profile,
        code,
        length,
        height,
        width,
        _,
        _,
        _,
        weight,
        _,
        angles @ ..,
    ] = values;
    if !CODES.contains(&&*code.0.to_uppercase()) {
        reading.fault(code.1, message!("import-dstv-code", text = Argument::excerpt(code.0)));
        return Ok(Sections::new());
    }
    let mut degrees = [0.0; 4];
    for (degrees, (text, row)) in degrees.iter_mut().zip(angles) {
        let Some(angle) = number(text).or(text.is_empty().then_some(0.0)).filter(|angle| angle.abs() < 90.0)
        else {
            reading.fault(row, message!("import-angle-unreadable", text = Argument::excerpt(text)));
            return Ok(Sections::new());
        };
        *degrees = angle;
    }
    let blocks: Vec<&str> = lines.map(|(line, _)| line).collect();
    if blocks.iter().skip_while(|line| **line != "EN").any(|line| *line == "ST") {
        return Err(message!("import-dstv-several"));
    }
    let code = code.0.to_uppercase();
    let plane = |depth, angles, faces| plane(depth, angles, &blocks, faces, ROUND.contains(&&*code));
    let has_decimal_commas = values[9..].iter().any(|(value, _)| value.contains(','));
    let cut = cut_length(length.0, has_decimal_commas);
    let member = Member {
        row: if cut.is_ok() && quantity.0.parse::<u32>().is_err() { quantity.1 } else { 0 },
        mark: if mark.0.is_empty() { drawing.0 } else { mark.0 },
        material: &[profile.0, grade.0],
        length: (length.0, cut),
        quantity: quantity.0,
        fields: &[("Order", order.0), ("Drawing", drawing.0), ("Phase", phase.0)],
        section: Section {
            weight: number(weight.0).filter(|_| code != "B").and_then(weight_of_metre),
            planes: match &*code {
                // A plate's outline is its shape, and no saw's cut.
                "B" => Default::default(),
                _ => [
                    plane(height.0, [degrees[0], degrees[1]], "v"),
                    plane(width.0, [degrees[2], degrees[3]], "ou"),
                ],
            },
            identity: Some([order.0, drawing.0, phase.0, mark.0, profile.0, length.0].join("\n")),
        },
    };
    let mut sections = Sections::new();
    if code != "B" || member.admits_plate(size(height.0), options, reading) {
        member.add_to(options, reading, &mut sections)?;
    }
    Ok(sections)
}

fn size(text: &str) -> Option<Length> {
    number(text)
        .map(|size| Length::from_number(size, Unit::Millimetre))
        .filter(|&size| size > Length::ZERO && size <= retalho_core::limits::LENGTH)
}

/// A comma after the length brings the saw length, which is the one to cut, unless it is the file's decimal mark.
fn cut_length(text: &str, has_decimal_commas: bool) -> Result<Length, Message> {
    let Some((length, saw)) = text.split_once(',') else { return millimetres(text) };
    if has_decimal_commas {
        return millimetres(&text.replace(',', "."));
    }
    match [millimetres(length)?, millimetres(saw).unwrap_or_default()] {
        [length, Length::ZERO] => Ok(length),
        [length, saw] if saw * 2 > length => Ok(saw),
        _ => Err(message!("length-unreadable", text = Argument::excerpt(text))),
    }
}

/// The outline gives the angles, also where the header has none. The header's start angle has the other sign.
fn plane(depth: &str, [start, end]: [f64; 2], blocks: &[&str], faces: &str, is_round: bool) -> Plane {
    let (depth, stated) = (size(depth), [0.0 - start, end]);
    let outline =
        Outline::find(blocks, faces, depth.unwrap_or_default().to_number(Unit::Millimetre), is_round);
    let drawn = [-1.0, 1.0].map(|outwards| outline.as_ref().map(|outline| outline.angle(outwards)));
    let is_shaped = (0..2).any(|end| drawn[end] == Some(None) && stated[end] != 0.0);
    Plane { depth, angles: [0, 1].map(|end| drawn[end].flatten().unwrap_or(stated[end])), is_shaped }
}

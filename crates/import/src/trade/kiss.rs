//! KISS (`.kss`): a bill of steel, as North American detailers write it.
//!
//! A part is `D,drawing,revision,assembly,mark,quantity,type,size,grade,length,finish,notes`. No other line
//! holds one.

use retalho_core::text::{Argument, DecimalMark, Message};
use retalho_core::{Length, Unit};

use super::materials::{Section, Sections};
use super::member::{Member, millimetres};
use crate::cells;
use crate::options::Options;
use crate::reading::{Reading, Severity};
use crate::sheet::MOST_ROWS;

const PLATES: [&str; 6] = ["PL", "PLT", "CP", "CHK", "BPL", "GR"];
/// Bolts, anchors, nuts, washers and studs.
const FASTENERS: [&str; 12] = ["HS", "MB", "HSB", "TC", "AB", "EB", "BOLT", "NU", "NUT", "WA", "WS", "STUD"];

fn fields(line: &str) -> Vec<&str> {
    line.split(',').take(12).map(|field| field.trim().trim_matches('"')).collect()
}

/// Whether the first line starts `KISS,`.
pub fn is_kiss(text: &str) -> bool {
    text.trim_start()
        .trim_start_matches('"')
        .get(..5)
        .is_some_and(|start| ["KISS,", "KISS\""].contains(&&*start.to_uppercase()))
}

/// Reads every part.
pub fn read(text: &str, options: &Options, reading: &mut Reading) -> Result<Sections, Message> {
    let lines = || {
        text.lines().zip(1..).filter(|(line, _)| line.trim_start_matches([' ', '"']).starts_with(['D', 'H']))
    };
    if lines().nth(MOST_ROWS).is_some() {
        return Err(message!("rows-past-limit"));
    }
    // The header says whether the shop works in millimetres. The lengths are in them either way.
    let is_imperial = lines().any(|(line, _)| matches!(fields(line)[..], ["H", _, _, _, _, _, "F", ..]));
    let unit = if is_imperial { Unit::Inch } else { Unit::Millimetre };
    reading.job.unit = options.unit.unwrap_or(unit);
    let was_in_inches = is_imperial || reading.job.unit.is_imperial();
    let mut sections = Sections::new();
    for (line, row) in lines() {
        match fields(line)[..] {
            ["D", drawing, revision, assembly, mark, quantity, kind, size, grade, length, ref rest @ ..] => {
                let [finish, notes] = [0, 1].map(|place| rest.get(place).copied().unwrap_or_default());
                let cut = millimetres(length)
                    .map(|length| if was_in_inches { in_sixty_fourths(length) } else { length });
                let member = Member {
                    row,
                    mark: if mark.is_empty() { assembly } else { mark },
                    material: &[kind, size, grade],
                    length: (length, cut),
                    quantity,
                    fields: &[
                        ("Drawing", drawing),
                        ("Revision", revision),
                        ("Assembly", assembly),
                        ("Finish", finish),
                        ("Notes", notes),
                    ],
                    section: Section::default(),
                };
                let width = size
                    .split_once(['X', 'x'])
                    .and_then(|(_, width)| cells::length(width, unit, Some(DecimalMark::Point)).ok());
                let is_wanted = match &*kind.to_uppercase() {
                    kind if FASTENERS.contains(&kind) => !reading.leaves_out(
                        options,
                        Severity::Remark,
                        row,
                        message!("import-fastener", text = member.text()),
                    ),
                    // A row with no section stands for an assembly.
                    _ if size.is_empty()
                        && member.length.1.as_ref().ok().is_none_or(|&length| length == Length::ZERO) =>
                    {
                        !reading.leaves_out(
                            options,
                            Severity::Warning,
                            row,
                            message!("import-no-length", text = member.text()),
                        )
                    }
                    kind => !PLATES.contains(&kind) || member.admits_plate(width, options, reading),
                };
                if is_wanted {
                    member.add_to(options, reading, &mut sections)?;
                }
            }
            ["D", ..] => reading.fault(row, message!("import-kiss-short", text = Argument::excerpt(line))),
            _ => {}
        }
    }
    Ok(sections)
}

/// Inches were rounded to 0.01 mm on the way out, so 1525.59 is 60 1/16".
fn in_sixty_fourths(length: Length) -> Length {
    const STEP: i64 = Unit::Inch.nanometres() / 64;
    const ROUNDING: i64 = Unit::Millimetre.nanometres() / 100;
    let nearest = (length.0 + STEP / 2) / STEP * STEP;
    if (nearest - length.0).abs() <= ROUNDING { Length(nearest) } else { length }
}

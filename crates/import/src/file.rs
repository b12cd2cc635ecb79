//! Reads one file: finds what it is by its content, never by its name, and reads it as such lists were before.

use std::ops::RangeInclusive;

use itertools::Itertools;
use retalho_core::text::Message;
use retalho_core::{Length, Unit};

use crate::format::archive::Room;
use crate::format::{encoding, foreign, text, workbook};
use crate::options::{Doubt, Options, Remembered};
use crate::reading::Reading;
use crate::table;
use crate::trade::{self, materials::Sections};

/// So many remembered sheets and encodings are tried on a file. Each takes a whole reading.
const MOST_TRIALS: usize = 4;
/// What the longest part of nearly any list measures.
const USUAL_LENGTHS: RangeInclusive<Length> =
    Length::new(130, Unit::Millimetre)..=Length::new(13, Unit::Metre);

/// A reading, with what the trades' formats say of its parts' sections.
pub type Contents = (Reading, Sections);

/// `name` is given if the file is one of several. `room` is what may still be unpacked.
pub fn read(
    bytes: &[u8],
    name: Option<&str>,
    options: &Options,
    room: &mut Room,
) -> Result<Contents, Message> {
    let room_before = room.clone();
    let mut plain = read_once(bytes, name, options, room)?;
    let again =
        |earlier: &Remembered| read_once(bytes, name, &options.over(earlier), &mut room_before.clone()).ok();
    let remembered = || options.remembered.iter().rev().filter(|earlier| earlier.target == options.target);

    // Another sheet, encoding or decimal mark may lead to another table, so its layout shows only once it is tried.
    let (sheets, has_code_page) = (plain.0.sheets.clone(), plain.0.encoding.is_some());
    let layout = plain.0.layout.clone();
    let applicable = |earlier: &Remembered| Remembered {
        sheet: earlier.sheet.clone().filter(|sheet| table::has_sheet(&sheets, sheet)),
        encoding: earlier.encoding.clone().filter(|_| has_code_page),
        ..earlier.clone()
    };
    let may_lead_elsewhere = |earlier: &Remembered| {
        earlier.sheet.is_some()
            || earlier.encoding.is_some()
            || earlier.decimal.is_some() && earlier.signature == ["#"]
    };
    let trials = remembered().map(applicable).filter(may_lead_elsewhere).take(MOST_TRIALS);
    let same = remembered().filter(|earlier| earlier.is_for(&layout)).take(1).map(applicable);
    for earlier in trials.chain(same).dedup() {
        let Some((mut reading, sections)) = again(&earlier).filter(|(it, _)| earlier.is_for(&it.layout))
        else {
            continue;
        };
        if let Some(longest) =
            unlikely_length(&reading, &plain.0, &earlier).filter(|_| options.list_unit.is_none())
        {
            let question = message!("ask-as-before", longest = longest.argument(reading.job.unit));
            // The questions about a plain reading mean nothing until this one is answered.
            let later = std::mem::take(&mut plain.0.questions);
            if !plain.0.decide(options, Doubt::AsBefore, 0, question, false) {
                let is_asked = !plain.0.questions.is_empty();
                plain.0.questions.extend(later.into_iter().filter(|_| !is_asked));
                break;
            }
        }
        // A paste has no sheet or encoding, and must not make the next file's be forgotten.
        let whole = remembered().find(|known| known.is_for(&earlier)).unwrap_or(&earlier);
        reading.layout = options.over(whole).to_remember(earlier.signature.clone());
        reading.is_remembered = true;
        if earlier.list_unit.is_some() || reading.columns.iter().all(|column| column.heading.is_empty()) {
            reading.remark(0, message!("import-as-before"));
        }
        return Ok((reading, sections));
    }
    Ok(plain)
}

/// The longest part of a list that was read as an earlier one, if that gives cause to think that it is of another kind.
fn unlikely_length(reading: &Reading, plain: &Reading, earlier: &Remembered) -> Option<Length> {
    let longest = |reading: &Reading| reading.rows().map(|(_, length, _)| length).max();
    let is_usual = |length: Length| USUAL_LENGTHS.contains(&length);
    let names_other_unit =
        reading.progress.title_unit.zip(earlier.list_unit).is_some_and(|(own, earlier)| own != earlier);
    longest(reading)
        .filter(|&length| names_other_unit || !is_usual(length) && longest(plain).is_some_and(is_usual))
}

fn read_once(
    bytes: &[u8],
    name: Option<&str>,
    options: &Options,
    room: &mut Room,
) -> Result<Contents, Message> {
    let mut reading = Reading::default();
    reading.progress.file = name.map(str::to_owned);
    let sheets = if let Some(sheets) = workbook::sheets(bytes, room) {
        sheets?
    } else {
        foreign::refuse(bytes)?;
        let text = encoding::decode(bytes, options.encoding.as_deref(), &mut reading)?;
        let text = text::without_fence(&text);
        foreign::refuse_text(&text)?;
        if is_json(&text) {
            return Ok((Reading { json: Some(text.into_owned()), ..Reading::default() }, Sections::new()));
        }
        if let Some(read) = trade::reader_of(&text) {
            let sections = read(&text, options, &mut reading)?;
            return Ok((reading, sections));
        }
        vec![text::sheet(&text, options, &mut reading)?]
    };
    if sheets.iter().any(|sheet| !sheet.rows.is_empty()) {
        table::read(sheets, options, &mut reading)?;
    } else if reading.is_clean() {
        return Err(message!("import-empty"));
    }
    Ok((reading, Sections::new()))
}

/// Whether a refusal says that the file is something else, and not that it is a list with a fault.
pub fn is_no_list(cause: &Message) -> bool {
    ["import-not-a-list", "import-model", "import-drawing", "import-pdf", "import-empty"]
        .contains(&cause.key())
}

/// A list may open with a title such as `{Job 14}`.
fn is_json(text: &str) -> bool {
    let is_object = |inside: &str| {
        inside.trim_start().starts_with(['"', '\''])
            || inside.trim_end().ends_with('}')
            || inside.trim().is_empty()
    };
    text.trim_start().strip_prefix('{').is_some_and(is_object) || text.contains("\"parts\":")
}

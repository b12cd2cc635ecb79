//! What the labels of pieces and remnants say.

pub(super) mod html;
mod paper;

pub use paper::LabelPaper;
pub(super) use paper::{A4, Geometry, LETTER};

use super::Report;
use super::report::{Pattern, joined};
use crate::draw::{BarView, Piece, Qr, part_name, part_number};
use retalho_core::text::Message;

/// Before the code, in the fragment that finds a remnant on the rack.
pub const REMNANT_KEY: &str = "remnant=";
/// A browser lays out this many in seconds.
const MOST_LABELS: u32 = 10_000;

/// From top to bottom.
#[derive(Default)]
pub(super) struct Label {
    /// The number of the part that it names.
    pub number: Option<String>,
    pub name: String,
    /// A line after the name, to write a code on.
    pub has_blank: bool,
    pub length: String,
    /// Of a piece that is not square.
    pub angles: Option<[f64; 2]>,
    pub notes: String,
    pub material: String,
    pub foot: String,
    pub qr: Option<Qr>,
}

/// In cutting order.
pub(super) fn labels(report: &Report<'_>) -> Result<Vec<Label>, Message> {
    let summary = report.summary();
    match summary.pieces + summary.remnants {
        0 => return Err(message!("labels-none")),
        count if count > MOST_LABELS => return Err(message!("labels-past-limit", count = count)),
        _ => {}
    }
    let mut labels = Vec::new();
    let mut cut = vec![0; report.job.parts.len()];
    for section in report.sections() {
        let material = &section.problem.material;
        for (pattern, copy) in section
            .patterns
            .iter()
            .flat_map(|pattern| (0..pattern.view.bar.count).map(move |copy| (pattern, copy)))
        {
            let bar = report.say(&message!("labels-bar", number = pattern.first_bar + copy));
            for piece in pattern.view.pieces() {
                cut[piece.part] += 1;
                let ordered = section.problem.part(piece.part).map_or(0, |part| part.quantity);
                let ordinal = report.say(&message!("labels-ordinal", number = cut[piece.part], of = ordered));
                let foot = joined(&[&bar, &ordinal, &report.job.name]);
                labels.push(self::piece(report, &pattern.view, &piece, material, foot));
            }
            if pattern.view.bar.remnant {
                labels.push(remnant(report, pattern, copy, material, &bar));
            }
        }
    }
    Ok(labels)
}

fn piece(report: &Report<'_>, view: &BarView<'_>, piece: &Piece, material: &str, foot: String) -> Label {
    // Off the bar, a piece is the part that was ordered, however it lay.
    let piece = &Piece { angles: report.job.parts[piece.part].angles, ..*piece };
    Label {
        number: Some(part_number(report.job, piece.part)),
        name: part_name(report.job, piece.part),
        length: report.shown(piece.length()),
        angles: Some(piece.angles).filter(|&angles| angles != [0.0; 2]),
        notes: view.notes(piece, report.language).join(" · "),
        material: material.to_owned(),
        foot,
        ..Label::default()
    }
}

fn remnant(report: &Report<'_>, pattern: &Pattern<'_>, copy: u32, material: &str, bar: &str) -> Label {
    let code = pattern.code.map(|code| code.after(copy));
    let word = report.say(&message!("column-remnant"));
    let site = report.marks.site.as_ref();
    Label {
        foot: joined(&[if code.is_some() { &word } else { bar }, &report.job.name]),
        name: code.map_or(word, |code| code.to_string()),
        has_blank: code.is_none(),
        length: pattern.view.bar.leftover.as_remnant(report.job.unit).text(report.language),
        material: material.to_owned(),
        qr: site.zip(code).and_then(|(site, code)| Qr::new(&format!("{site}#{REMNANT_KEY}{code}"))),
        ..Label::default()
    }
}

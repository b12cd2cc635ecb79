//! One part of a trade's file, on its way into the job.

use retalho_core::text::{Argument, DecimalMark, Message};
use retalho_core::{Length, Part, Unit, parse_length, parse_quantity};

use super::materials::{Section, Sections};
use crate::options::{Doubt, Options, Target};
use crate::reading::{Reading, Rejected, Severity};
use crate::sheet::clean;

/// Flat bar is rolled no wider, and a piece of it is usually at least so many times as long as it is wide.
const WIDEST_FLAT_BAR: Length = Length::new(200, Unit::Millimetre);
const SLENDERNESS: u32 = 5;

pub fn millimetres(text: &str) -> Result<Length, Message> {
    parse_length(text, Unit::Millimetre, Some(DecimalMark::Point))
}

/// A part, with its texts as they are written.
pub struct Member<'a> {
    /// The line that gives it, or 0 if the whole file does.
    pub row: u32,
    pub mark: &'a str,
    /// The words that name the material.
    pub material: &'a [&'a str],
    /// As it is written, and as it is cut.
    pub length: (&'a str, Result<Length, Message>),
    pub quantity: &'a str,
    /// The format's other values, each under its name.
    pub fields: &'a [(&'a str, &'a str)],
    pub section: Section,
}

impl Member<'_> {
    fn material(&self) -> String {
        let words = self.material.iter().map(|word| clean(word)).filter(|word| !word.is_empty());
        words.collect::<Vec<_>>().join(" ")
    }

    /// As a note names it.
    pub fn text(&self) -> Argument {
        Argument::excerpt(format!("{} {}", self.mark, self.material()).trim())
    }

    /// Whether a plate of this width is to be read. If not, a note says so.
    pub fn admits_plate(&self, width: Option<Length>, options: &Options, reading: &mut Reading) -> bool {
        reading.has_plates = true;
        let is_narrow = |width: Length| {
            width <= WIDEST_FLAT_BAR && self.length.1.as_ref().is_ok_and(|&it| it >= width * SLENDERNESS)
        };
        options.plates
            || width.is_some_and(is_narrow)
                && reading.decide(
                    options,
                    Doubt::FlatBars,
                    self.row,
                    message!("ask-flat-bar", text = self.text()),
                    true,
                )
            || !reading.leaves_out(
                options,
                Severity::Warning,
                self.row,
                message!("import-plate", text = self.text()),
            )
    }

    /// Adds the part, or the note that says why there is none.
    pub fn add_to(
        self,
        options: &Options,
        reading: &mut Reading,
        sections: &mut Sections,
    ) -> Result<(), Message> {
        if options.target != Target::Parts {
            return Err(message!("import-parts-only"));
        }
        let fields = self.fields.iter().map(|&(name, value)| (name.to_owned(), clean(value)));
        let (label, material, fields) =
            (clean(self.mark), self.material(), fields.filter(|(_, value)| !value.is_empty()).collect());
        let quantity = parse_quantity(self.quantity, Some(DecimalMark::Point));
        let none_wanted = || message!("import-none-wanted", text = self.text());
        if quantity == Ok(0) && reading.leaves_out(options, Severity::Warning, self.row, none_wanted()) {
            return Ok(());
        }
        let part = self.length.1.clone().and_then(|length| {
            let part = Part {
                label: label.clone(),
                material: material.clone(),
                ..Part::new(length, quantity?.max(1))
            };
            part.validate().map(|()| part).map_err(|(_, cause)| cause)
        });
        match part {
            Ok(part) => {
                sections.push((reading.job.parts.len(), self.section));
                reading.job.parts.push(Part { fields, ..part });
            }
            Err(cause) => {
                let cells = [clean(self.length.0), clean(self.quantity), label, material];
                let length = self.length.1.ok().filter(|&length| length > Length::ZERO);
                reading.rejected.push(Rejected { cells, length, fields, ..Rejected::default() });
                reading.fault(self.row, cause);
            }
        }
        reading.check_size()
    }
}

//! A remnant's length in a box, wherever one is added, corrected, measured or counted.

use retalho_core::text::Message;
use retalho_core::{Length, Measure, parse_length};

use crate::State;

impl State {
    /// A remnant's length, to stand in a box.
    pub fn remnant_text(&self, length: Length) -> String {
        length.down_on_tape(self.draft.unit).bare(self.draft.unit, self.language)
    }

    /// What a box says. One that still shows the `known` length leaves it exact, and a bare number that is hardly
    /// meant is not taken until it has a unit.
    pub fn remnant_length(&self, text: &str, known: Option<Length>) -> Result<Length, Message> {
        if let Some(known) = known.filter(|&known| self.remnant_text(known) == text) {
            return Ok(known);
        }
        if let [meant, .., typed] = &self.remnant_readings(text)[..] {
            return Err(message!("slip-write-unit", meant = meant.as_str(), typed = typed.as_str()));
        }
        match parse_length(text, self.draft.unit, Some(self.language.decimal_mark()))? {
            Length::ZERO => Err(message!("length-not-positive")),
            length => Ok(length),
        }
    }

    /// Such a number with each unit that it may be in: the likeliest first, and the job's last. None for any other.
    pub fn remnant_readings(&self, text: &str) -> Vec<String> {
        let (text, own) = (text.trim(), self.draft.unit);
        let mut units = Measure::Remnant.units_meant(text, own, Some(self.language.decimal_mark()));
        units.extend((!units.is_empty()).then_some(own));
        units.into_iter().map(|unit| format!("{text} {}", unit.symbol())).collect()
    }
}

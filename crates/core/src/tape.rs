//! Lengths as a tape shows them, for every view, sheet and label. Cells, lists and JSON stay exact.
//!
//! | a length that was | is shown |
//! |---|---|
//! | typed | as it was typed |
//! | a kerf, a trim or an allowance | as it was typed, also if that was in the other system |
//! | worked out | to the nearest 0.1 mm or 1/32" |
//! | left over | the same, rounded down, so that it is never shorter than it says |

use crate::text::{Argument, Language};
use crate::{Length, Stock, Unit};

impl Unit {
    /// The finest step of a tape in this unit.
    pub fn tape_step(self) -> Length {
        Length(if self.is_imperial() {
            Self::Inch.nanometres() / 32
        } else {
            Self::Millimetre.nanometres() / 10
        })
    }
}

impl Length {
    /// The nearest step of a tape.
    #[must_use]
    pub fn on_tape(self, unit: Unit) -> Self {
        Self(self.0.saturating_add(unit.tape_step().0 / 2)).down_on_tape(unit)
    }

    /// The last step of a tape that it reaches.
    #[must_use]
    pub fn down_on_tape(self, unit: Unit) -> Self {
        Self(self.0.saturating_sub(self.0.rem_euclid(unit.tape_step().0)))
    }

    /// Itself, if a person could have typed it in this unit: in 0.001 mm, 1/64" or 0.0001". Anything finer came
    /// from a formula or from another unit, and goes to the nearest step of a tape, unless that is nothing.
    #[must_use]
    pub fn as_typed(self, unit: Unit) -> Self {
        const INCH: i64 = Unit::Inch.nanometres();
        let steps: &[i64] = if unit.is_imperial() { &[INCH / 64, INCH / 10_000] } else { &[1_000] };
        let is_typed = steps.iter().any(|step| self.0 % step == 0);
        if is_typed || self.on_tape(unit) == Self::ZERO { self } else { self.on_tape(unit) }
    }

    /// A length that the user gave, with its unit: `1250.5 mm`, `23 5/16"` or `12' 6 1/2"`.
    pub fn shown(self, unit: Unit, language: Language) -> String {
        self.argument(unit).text(language)
    }

    /// [`Self::shown`], for a message.
    pub fn argument(self, unit: Unit) -> Argument {
        self.as_typed(unit).exactly(unit)
    }

    /// The unit to show a kerf, a trim or an allowance in: the job's, unless only the other system says it exactly.
    /// It counts once for each cut, so a rounded one would promise pieces that the bar doesn't give.
    pub fn unit_as_setting(self, unit: Unit) -> Unit {
        let other = if unit.is_imperial() { Unit::Millimetre } else { Unit::Inch };
        [unit, other].into_iter().find(|&unit| self.as_typed(unit) == self).unwrap_or(unit)
    }

    /// A kerf, a trim or an allowance, for a message.
    pub fn as_setting(self, unit: Unit) -> Argument {
        self.argument(self.unit_as_setting(unit))
    }

    /// A length that was worked out, for a message.
    pub fn worked_out(self, unit: Unit) -> Argument {
        self.on_tape(unit).exactly(unit)
    }

    /// The length of a remnant or a leftover, for a message.
    pub fn as_remnant(self, unit: Unit) -> Argument {
        self.down_on_tape(unit).exactly(unit)
    }

    /// The length of a bar to buy, for a message. Whole feet are feet.
    pub fn as_new_bar(self, unit: Unit) -> Argument {
        let is_feet = unit.is_imperial() && self.0 % Unit::Foot.nanometres() == 0;
        self.argument(if is_feet { Unit::Foot } else { unit })
    }
}

impl Stock {
    /// Its length, for a message.
    pub fn length_argument(&self, unit: Unit) -> Argument {
        if self.remnant { self.length.as_remnant(unit) } else { self.length.as_new_bar(unit) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Unit::{Foot, Inch, Metre, Millimetre};
    use crate::parse_length;

    #[test]
    fn each_kind_of_length_is_as_fine_as_its_rule() {
        type Way = fn(Length, Unit) -> Argument;
        let cases: [(Way, _, _, _); 15] = [
            (Length::argument, "100.125 mm", Millimetre, "100.125 mm"),
            (Length::argument, "333.333333 mm", Millimetre, "333.3 mm"),
            (Length::argument, "0.093 in", Inch, "0.093\""),
            (Length::argument, "3/64 in", Inch, "3/64\""),
            (Length::argument, "1000 mm", Inch, "39 3/8\""),
            (Length::argument, "0.0001 mm", Millimetre, "0.0001 mm"),
            (Length::as_setting, "3 mm", Inch, "3 mm"),
            (Length::as_setting, "1/8 in", Millimetre, "3.175 mm"),
            (Length::as_setting, "3/32 in", Millimetre, "3/32\""),
            (Length::worked_out, "47.67677165 in", Foot, "3' 11 11/16\""),
            (Length::worked_out, "2515.864401 mm", Metre, "2.5159 m"),
            (Length::as_remnant, "2515.864401 mm", Millimetre, "2515.8 mm"),
            (Length::as_remnant, "47.67677165 in", Inch, "47 21/32\""),
            (Length::as_new_bar, "96 in", Inch, "8'"),
            (Length::as_new_bar, "92 5/8 in", Inch, "92 5/8\""),
        ];
        for (way, text, unit, shown) in cases {
            let length = parse_length(text, unit, Some(Language::English.decimal_mark())).unwrap();
            assert_eq!(way(length, unit).text(Language::English), shown);
        }
    }
}

//! Numbers that are legal but hardly meant, because they were written with another unit in mind.

use std::ops::RangeInclusive;

use crate::text::DecimalMark;
use crate::{Length, Unit, parse_length};

/// Millimetres.
type Sizes = RangeInclusive<f64>;

/// No bar is longer, in millimetres.
const LONGEST: f64 = 25_000.0;

/// What a length is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// A part, with what the rest of its job says.
    Part {
        /// Of the job's stock, if it has any.
        longest_bar: Option<Length>,
        /// Other lengths of the job are written in inches or feet.
        is_among_inches: bool,
    },
    /// A bar to buy.
    NewBar,
    /// An offcut that is in the shop.
    Remnant,
    /// The width of a cut.
    Kerf,
    /// What squaring an end takes, or an allowance.
    Trim,
    /// What the clamp needs, or a section's depth.
    Grip,
    /// The shortest piece worth keeping.
    MinRemnant,
}

impl Measure {
    /// The units that a bare number makes more sense in than in `unit`, the likeliest first. None for a text that
    /// names its unit.
    pub fn units_meant(self, text: &str, unit: Unit, mark: Option<DecimalMark>) -> Vec<Unit> {
        let is_bare = text
            .chars()
            .all(|letter| letter.is_numeric() || letter.is_whitespace() || ".,/⁄-".contains(letter));
        // In the smallest unit, a number is read even if it is past the limit in the job's.
        let read = is_bare.then(|| parse_length(text, Unit::Millimetre, mark).ok()).flatten();
        let Some(number) = read.filter(|&length| length > Length::ZERO).map(millimetres) else {
            return Vec::new();
        };
        let size = |unit| number * millimetres(Length::new(1, unit));
        let is_fraction =
            text.contains(|letter: char| letter == '/' || !letter.is_ascii() && letter.is_numeric());
        let (believable, likely) = self.sizes(unit);
        let mut units = Vec::new();
        if !believable.contains(&size(unit)) {
            units.extend(self.other_units(unit).iter().filter(|&&other| likely.contains(&size(other))));
        }
        if self.suggests_inches(unit, is_fraction, size(Unit::Inch)) {
            units.retain(|&other| other != Unit::Inch);
            units.insert(0, Unit::Inch);
        }
        units
    }

    /// Whether a number is likely to be inches, however believable it is in `unit`. `size` is what it would then be.
    fn suggests_inches(self, unit: Unit, is_fraction: bool, size: f64) -> bool {
        match self {
            _ if unit == Unit::Inch => false,
            Self::Part { .. } if is_fraction => size <= LONGEST,
            Self::Part { longest_bar, is_among_inches } => {
                let longest = longest_bar.map_or(6_100.0, millimetres);
                is_among_inches && matches!(unit, Unit::Millimetre | Unit::Centimetre) && size <= longest
            }
            _ => is_fraction && self.sizes(unit).1.contains(&size),
        }
    }

    /// The sizes that nobody is asked about, and those that another unit must give to be proposed.
    fn sizes(self, unit: Unit) -> (Sizes, Sizes) {
        use Unit::*;
        match (self, unit) {
            (Self::Part { .. }, Millimetre) => (5.0..=f64::MAX, 50.0..=5_000.0),
            (Self::Part { longest_bar: None, .. }, _) => (0.0..=LONGEST, 50.0..=13_000.0),
            (Self::Part { longest_bar: Some(bar), .. }, _) => {
                // A part may be longer than its bars, to be spliced. In feet it is more often inches.
                let (bar, excess) = (millimetres(bar), if unit == Foot { 1.0 } else { 1.5 });
                (0.0..=bar * excess, 200.0..=bar)
            }
            // Bars of 8 to 24 feet, typed in a job in inches.
            (Self::NewBar, Inch) => (610.0..=LONGEST, 1_000.0..=LONGEST),
            (Self::NewBar, _) => (250.0..=LONGEST, 1_000.0..=LONGEST),
            (Self::Remnant, Inch) => (250.0..=13_000.0, 300.0..=13_000.0),
            (Self::Remnant, Foot) => (20.0..=6_100.0, 300.0..=13_000.0),
            (Self::Remnant, Millimetre) => (20.0..=LONGEST, 300.0..=13_000.0),
            (Self::Remnant, _) => (100.0..=13_000.0, 300.0..=13_000.0),
            (Self::MinRemnant, _) => (10.0..=3_500.0, 100.0..=2_000.0),
            // A saw is set in inches, even where its bars are counted in feet.
            (_, Foot) => (0.0..=0.0, self.sizes(Inch).1),
            (Self::Kerf, _) => (0.3..=12.0, 0.5..=13.0),
            (Self::Trim, _) => (0.0..=200.0, 0.5..=200.0),
            (Self::Grip, _) => (0.0..=1_200.0, 5.0..=1_200.0),
        }
    }

    /// The units that someone with a job in `unit` might think in.
    fn other_units(self, unit: Unit) -> &'static [Unit] {
        use Unit::*;
        match (self, unit) {
            (_, Foot) => &[Inch, Millimetre],
            (Self::Part { .. } | Self::MinRemnant, Millimetre) => &[Metre],
            (Self::NewBar | Self::Remnant, Millimetre) => &[Metre, Foot, Inch],
            (Self::NewBar | Self::Remnant, Centimetre) => &[Metre, Millimetre],
            (Self::NewBar | Self::Remnant, Inch) => &[Foot, Millimetre],
            (Self::Part { .. } | Self::NewBar | Self::Remnant, Metre) => &[Millimetre, Centimetre],
            (_, Millimetre) => &[Inch],
            (_, Centimetre | Metre | Inch) => &[Millimetre],
        }
    }
}

fn millimetres(length: Length) -> f64 {
    length.to_number(Unit::Millimetre)
}

//! Exact lengths, their units, and how they are written.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Sub};

use serde::{Deserialize, Serialize};

use crate::text::{Argument, Language, Message, format_decimal};

/// Whole nanometres, which hold both 0.001 mm and 1/64" exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Length(pub i64);

/// A unit of length.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    Serialize,
    Deserialize,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[allow(missing_docs, reason = "each name says all")]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub enum Unit {
    #[default]
    #[serde(rename = "mm")]
    #[strum(serialize = "mm")]
    Millimetre,
    #[serde(rename = "cm")]
    #[strum(serialize = "cm")]
    Centimetre,
    #[serde(rename = "m")]
    #[strum(serialize = "m")]
    Metre,
    #[serde(rename = "in")]
    #[strum(serialize = "in")]
    Inch,
    #[serde(rename = "ft")]
    #[strum(serialize = "ft")]
    Foot,
}

impl Unit {
    /// Every unit. A link names one by its place here.
    pub const ALL: [Self; 5] = [Self::Millimetre, Self::Centimetre, Self::Metre, Self::Inch, Self::Foot];

    /// Its size.
    pub const fn nanometres(self) -> i64 {
        match self {
            Self::Millimetre => 1_000_000,
            Self::Centimetre => 10_000_000,
            Self::Metre => 1_000_000_000,
            Self::Inch => 25_400_000,
            Self::Foot => 304_800_000,
        }
    }

    /// `mm`, `cm`, `m`, `in` or `ft`.
    pub fn symbol(self) -> &'static str {
        self.into()
    }

    /// `millimetres` or `inches`, for a sentence.
    pub fn name(self) -> Message {
        match self {
            Self::Millimetre => message!("unit-millimetres"),
            Self::Centimetre => message!("unit-centimetres"),
            Self::Metre => message!("unit-metres"),
            Self::Inch => message!("unit-inches"),
            Self::Foot => message!("unit-feet"),
        }
    }

    /// The unit that a symbol or a word names, in any case.
    pub fn from_name(name: &str) -> Option<Self> {
        const NAMES: [&str; 5] = [
            "mm millimetre millimeter millimètre milímetro milimetro",
            "cm centimetre centimeter centimètre centímetro centimetro",
            "m metre meter mètre metro",
            "in inch inches \" ″ ” “ '' ′′ ’’ pol polegada pulg pulgada pouce zoll",
            "ft foot feet ' ′ ’ ‘ ´ pé pie pied fuß fuss",
        ];
        let name = name.trim().trim_end_matches('.').to_lowercase();
        let singular = name.strip_suffix('s').filter(|word| word.chars().count() > 1).unwrap_or(&name);
        let position = NAMES.iter().position(|names| names.split(' ').any(|n| n == name || n == singular))?;
        Some(Self::ALL[position])
    }

    /// Whether it is inches or feet.
    pub fn is_imperial(self) -> bool {
        matches!(self, Self::Inch | Self::Foot)
    }

    /// The kerf of a job that names none: 3 mm or 1/8".
    pub fn usual_kerf(self) -> Length {
        if self.is_imperial() {
            Length(Self::Inch.nanometres() / 8)
        } else {
            Length::new(3, Self::Millimetre)
        }
    }

    /// The shortest piece worth keeping in a new job: 300 mm or 12".
    pub fn usual_min_remnant(self) -> Length {
        if self.is_imperial() { Length::new(12, Self::Inch) } else { Length::new(300, Self::Millimetre) }
    }
}

impl Length {
    /// No length at all.
    pub const ZERO: Self = Self(0);

    /// A whole number of a unit.
    pub const fn new(count: i64, unit: Unit) -> Self {
        Self(count * unit.nanometres())
    }

    /// The nearest length to a number. One out of range saturates, and so fails validation.
    pub fn from_number(number: f64, unit: Unit) -> Self {
        Self((number * unit.nanometres() as f64).round() as i64)
    }

    /// As a number of this unit.
    pub fn to_number(self, unit: Unit) -> f64 {
        self.0 as f64 / unit.nanometres() as f64
    }

    /// As typed in a cell: `1250.5`, `23 5/16` or `12' 6 1/2"`. Reading it back gives the same length.
    pub fn bare(self, unit: Unit, language: Language) -> String {
        language.decimal_mark().apply(&self.spelled(unit))
    }

    /// [`Self::bare`] with its unit. What a person reads goes through [`Self::argument`] and its like instead.
    pub fn exactly(self, unit: Unit) -> Argument {
        let figure = self.spelled(unit);
        Argument::Figure(match unit {
            Unit::Foot => figure,
            Unit::Inch => figure + "\"",
            _ => format!("{figure} {}", unit.symbol()),
        })
    }

    fn spelled(self, unit: Unit) -> String {
        if self.0 < 0 {
            return format!("-{}", Self(self.0.saturating_neg()).spelled(unit));
        }
        match unit {
            Unit::Inch => inches(self.0),
            Unit::Foot => match (self.0 / unit.nanometres(), self.0 % unit.nanometres()) {
                (feet, 0) => format!("{feet}'"),
                (0, rest) => format!("{}\"", inches(rest)),
                (feet, rest) => format!("{feet}' {}\"", inches(rest)),
            },
            _ => format_decimal(self.0.into(), unit.nanometres(), 9),
        }
    }
}

/// A fraction where one down to 64ths is exact; otherwise the fewest decimals that read back the same.
fn inches(nanometres: i64) -> String {
    const INCH: i64 = Unit::Inch.nanometres();
    let (whole, rest) = (nanometres / INCH, nanometres % INCH);
    if rest % (INCH / 64) != 0 {
        let reads_back = |&places: &u32| {
            let shift = 10_i64.pow(places);
            ((rest * shift + INCH / 2) / INCH * INCH + shift / 2) / shift == rest
        };
        return format_decimal(nanometres.into(), INCH, (1..8).find(reads_back).unwrap_or(8));
    }
    let sixty_fourths = rest / (INCH / 64);
    if sixty_fourths == 0 {
        return whole.to_string();
    }
    let halvings = sixty_fourths.trailing_zeros();
    let fraction = format!("{}/{}", sixty_fourths >> halvings, 64 >> halvings);
    if whole == 0 { fraction } else { format!("{whole} {fraction}") }
}

impl Add for Length {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Length {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Sub for Length {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<u32> for Length {
    type Output = Self;
    fn mul(self, count: u32) -> Self {
        Self(self.0 * i64::from(count))
    }
}

impl Sum for Length {
    fn sum<Lengths: Iterator<Item = Self>>(lengths: Lengths) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_are_written_as_a_shop_writes_them() {
        for (number, unit, text) in [
            (99.0, Unit::Millimetre, "99 mm"),
            (0.1 + 0.2, Unit::Metre, "0.3 m"),
            (23.3125, Unit::Inch, "23 5/16\""),
            (0.015625, Unit::Inch, "1/64\""),
            (10.1, Unit::Inch, "10.1\""),
            (150.5 / 12.0, Unit::Foot, "12' 6 1/2\""),
            (8.0, Unit::Foot, "8'"),
        ] {
            assert_eq!(Length::from_number(number, unit).shown(unit, Language::English), text);
        }
        assert_eq!(Length(1_250_500_000).bare(Unit::Millimetre, Language::Portuguese), "1250,5");
    }
}

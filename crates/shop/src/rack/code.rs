//! The short code that is written on a remnant.

use std::fmt;

use retalho_core::Plan;
use retalho_core::text::Argument;
use serde::{Deserialize, Serialize};

/// No vowels, so that three never spell a word, and nothing that a pen turns into a digit.
const LETTERS: &[u8; 20] = b"BCDFGHJKLMNPQRSTVWXZ";
const LETTERS_OF_A_SERIES: u32 = 3;
/// How many numbers a series has.
const NUMBERS: u64 = 1_000_000_000;

/// Shown as `R-0042`, or as `R-KTM-0042` in a device's own series. A rack gives each one out once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Code(pub u64);

/// The letters that keep one device's codes apart from another's. The default has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Series(pub u32);

impl Series {
    /// That of `R-0042`.
    pub const PLAIN: Self = Self(0);
    /// `ZZZ`.
    pub const LAST: Self = Self((LETTERS.len() as u32).pow(LETTERS_OF_A_SERIES));

    /// One with letters, from any number.
    pub fn drawn(random: u32) -> Self {
        Self(random % Self::LAST.0 + 1)
    }

    /// The next one with letters, and after the last the first.
    #[must_use]
    pub fn next(self) -> Self {
        Self::drawn(self.0)
    }

    fn parse(letters: &str) -> Option<Self> {
        let place = |letter: u8| LETTERS.iter().position(|&known| known == letter.to_ascii_uppercase());
        let digits = Some(letters).filter(|letters| letters.len() == LETTERS_OF_A_SERIES as usize)?;
        let index =
            digits.bytes().try_fold(0, |index, letter| Some(index * LETTERS.len() + place(letter)?))?;
        Some(Self(index as u32 + 1))
    }
}

impl Code {
    /// The first that a rack gives out.
    pub const FIRST: Self = Self(1);
    /// The last number of the last series.
    pub const LAST: Self = Self((Series::LAST.0 as u64 + 1) * NUMBERS - 1);

    /// Reads `R-0042`, `r42`, `R 42` or `r ktm 42`.
    pub fn parse(text: &str) -> Option<Self> {
        const GAPS: [char; 2] = ['-', ' '];
        let rest = text.trim().strip_prefix(['R', 'r'])?;
        let (series, digits) = match rest.trim_start_matches(GAPS).split_once(GAPS) {
            Some((letters, digits)) if rest.starts_with(GAPS) => (Series::parse(letters)?, digits),
            _ => (Series::PLAIN, rest.trim_start_matches(GAPS)),
        };
        let is_short_number = digits.len() <= 9 && digits.bytes().all(|byte| byte.is_ascii_digit());
        let number = digits.parse().ok().filter(|&number| is_short_number && number > 0)?;
        Some(Self(number).within(series))
    }

    /// The code so many later.
    #[must_use]
    pub fn after(self, count: u32) -> Self {
        Self(self.0.saturating_add(count.into()))
    }

    /// Its letters.
    pub fn series(self) -> Series {
        Series((self.0 / NUMBERS) as u32)
    }

    /// The same number in another series.
    #[must_use]
    pub fn within(self, series: Series) -> Self {
        Self(u64::from(series.0) * NUMBERS + self.0 % NUMBERS)
    }
}

/// What two ways of writing one code have in common. A shop's own code, such as `a17`, matches in either case.
pub fn code_key(written: &str) -> String {
    Code::parse(written).map_or_else(|| written.trim().to_uppercase(), |code| code.to_string())
}

/// How a message names the bar with this code. One that is begun has none.
pub fn bar_name(code: &str) -> Argument {
    if code.is_empty() { message!("rack-begun").into() } else { Argument::excerpt(code) }
}

/// By material and bar: the code of the first remnant that the bar leaves. Its copies take those that follow.
pub fn first_codes(plan: &Plan, first: Code) -> Vec<Vec<Option<Code>>> {
    let mut next = first;
    let mut take = |count: u32| {
        let code = next;
        next = code.after(count);
        code
    };
    let materials = plan.materials.iter();
    materials.map(|plan| plan.bars.iter().map(|bar| bar.remnant.then(|| take(bar.count))).collect()).collect()
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("R-")?;
        if let Some(index) = (self.series().0 as usize).checked_sub(1) {
            for place in (0..LETTERS_OF_A_SERIES).rev() {
                write!(formatter, "{}", LETTERS[index / LETTERS.len().pow(place) % LETTERS.len()] as char)?;
            }
            formatter.write_str("-")?;
        }
        write!(formatter, "{:04}", self.0 % NUMBERS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_is_read_however_it_is_typed() {
        assert_eq!(Code(42).to_string(), "R-0042");
        for text in ["R-0042", "r42", " R 042 "] {
            assert_eq!(Code::parse(text), Some(Code(42)), "{text}");
        }
        assert_eq!(Code::parse("r bbc 42"), Some(Code(42).within(Series(2))));
        let others =
            ["", "42", "R-", "R-0", "R+42", "Rail", "R-4x", "R-99999999999", "R 4 2", "RHSS-4", "R-ABC-4"];
        for text in others {
            assert_eq!(Code::parse(text), None, "{text}");
        }
    }

    #[test]
    fn every_series_has_letters_of_its_own() {
        assert_eq!(Code::LAST.to_string(), "R-ZZZ-999999999");
        assert_eq!(Series::LAST.next(), Series(1));
        for series in (0..=Series::LAST.0).map(Series) {
            let code = Code(7).within(series);
            assert_eq!((Code::parse(&code.to_string()), code.series()), (Some(code), series));
        }
    }
}

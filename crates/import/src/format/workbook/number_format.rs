//! What a number format adds to a number's meaning.

use crate::vocabulary::{self, Term};

/// The number with all its digits, and the unit that a format such as `0.0" cm"` shows after it.
pub fn shown(number: f64, format: &str) -> String {
    let Some((digits, unit)) = split_unit(format) else { return digits_of(number) };
    // Each comma after the last digit divides by a thousand.
    let thousands = digits.len() - digits.trim_end_matches(',').len();
    format!("{} {unit}", digits_of(number / 1000_f64.powi(thousands as i32)))
}

/// To the 15 digits that a spreadsheet shows, so that a formula's 2.9999999999999996 is 3.
fn digits_of(number: f64) -> String {
    format!("{number:.14e}").parse().unwrap_or(number).to_string()
}

/// Whether a text that follows a number is its unit, of length or not.
pub fn is_unit(text: &str) -> bool {
    vocabulary::unit(text).is_some() || vocabulary::terms_of(text).has(Term::OtherUnit)
}

/// The digits of a format for positive numbers, and the unit after them.
fn split_unit(format: &str) -> Option<(String, String)> {
    if !format.contains(['"', '\\']) {
        return None;
    }
    let (mut digits, mut unit, mut letters) = (String::new(), String::new(), format.chars());
    while let Some(letter) = letters.next() {
        match letter {
            ';' => break,
            '"' => unit.extend(letters.by_ref().take_while(|&letter| letter != '"')),
            '\\' => unit.extend(letters.next()),
            '[' => drop(letters.by_ref().find(|&letter| letter == ']')),
            '_' | '*' => drop(letters.next()),
            // A unit between digits, as in `0' 0"`, makes two numbers of one.
            '0' | '#' | '?' if !digits.is_empty() && is_unit(&unit) => return None,
            '0' | '#' | '?' | ',' => {
                digits.push(letter);
                unit.clear();
            }
            _ => {}
        }
    }
    is_unit(&unit).then(|| (digits, unit.trim().to_owned()))
}

#[cfg(test)]
mod tests {
    use super::shown;

    #[test]
    fn only_a_unit_is_taken_from_a_format() {
        for (format, text) in [
            ("General", "1205.25"),
            ("0.0\" cm\"", "1205.25 cm"),
            ("#,##0\\ \\m\\m;[Red]-0", "1205.25 mm"),
            ("# ??/??\\\"", "1205.25 \""),
            ("\"L=\"0\"мм\"", "1205.25 мм"),
            ("0.00,\" m\"", "1.20525 m"),
            ("0\" kg\"", "1205.25 kg"),
            ("0.00\" €\"", "1205.25"),
        ] {
            assert_eq!(shown(1205.25, format), text, "{format}");
        }
    }
}

//! The names of sections: `40x40x2`, `IPE200`, `Ø25`, `2x4`, `2040`.

use retalho_core::text::DecimalMark;
use retalho_core::{Length, Unit};

use crate::cells;
use crate::vocabulary::{Term, Words};

/// What stands between the sides in `40x40`. The last two are Cyrillic.
pub const SIGNS: [char; 6] = ['x', 'X', '×', '*', 'х', 'Х'];
const DIAMETER_SIGNS: [char; 6] = ['Ø', 'ø', '⌀', '∅', 'Φ', 'φ'];

/// In letters. A longer text is a remark, and names no material.
pub const LONGEST_NAME: usize = 60;
/// A line of more words, among a list's rows, is a remark and no title.
pub const MOST_TITLE_WORDS: usize = 3;

/// Whether a cell is the size of a reinforcing bar: `15M`, `DB12`, `T16` or `#5`.
pub fn is_rebar_size(cell: &str) -> bool {
    const DIAMETERS: [&str; 16] =
        ["6", "8", "9", "10", "12", "13", "14", "16", "19", "20", "22", "25", "28", "32", "36", "40"];
    let is_canadian = cell
        .strip_suffix('M')
        .is_some_and(|size| ["10", "15", "20", "25", "30", "35", "45", "55"].contains(&size));
    let is_american = cell
        .strip_prefix('#')
        .and_then(|size| size.parse().ok())
        .is_some_and(|size| (3..=18).contains(&size));
    let mut metric =
        ["DB", "RB", "T", "Y", "H", "N", "R", "D"].into_iter().filter_map(|kind| cell.strip_prefix(kind));
    is_canadian || is_american || metric.any(|diameter| DIAMETERS.contains(&diameter))
}

/// A material without the number of the bar that an earlier plan gave it: `Tube 25x2 #2`, `Pine (board 1)`.
pub fn without_bar_number(name: &str) -> &str {
    let is_number =
        |text: &str| (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    // A rebar's `#5` is its only size.
    let numbered =
        name.rsplit_once(" #").filter(|(rest, number)| is_number(number) && cells::has_digit(rest));
    let is_bar = |words: &str| {
        let is_noun = |word: &str| {
            word.eq_ignore_ascii_case("board")
                || Words::of(word).are_all(&[Term::Bar, Term::Shape, Term::Stock, Term::Part])
        };
        words
            .split_once(' ')
            .is_some_and(|(noun, number)| is_noun(noun) && is_number(number.trim_start_matches('#')))
    };
    let bracketed = || name.strip_suffix(')')?.rsplit_once(" (").filter(|(_, words)| is_bar(words));
    numbered.or_else(bracketed).map_or(name, |(rest, _)| rest)
}

/// The two sides, in millimetres, that the code of a slotted extrusion such as `2040` joins.
pub fn slotted_sides(code: &str) -> Option<[u32; 2]> {
    let (first, second) = code.split_at_checked(2).filter(|(_, second)| (2..=3).contains(&second.len()))?;
    let sides = [first.parse::<u32>().ok()?, second.parse().ok()?];
    let (short, long) = (sides[0].min(sides[1]), sides[0].max(sides[1]));
    let is_made = [10, 15, 20, 25, 30, 40, 45, 50, 60, 80].contains(&short) && !second.starts_with('0');
    (is_made && long % short == 0 && long <= 4 * short).then_some(sides)
}

/// Whether a text holds the code of a slotted extrusion.
pub fn has_code(text: &str) -> bool {
    text.split(|letter: char| !letter.is_ascii_digit()).any(|digits| slotted_sides(digits).is_some())
}

/// Whether two numbers are a nominal size of lumber, such as 2 by 4.
pub fn is_lumber(thickness: u32, width: u32) -> bool {
    matches!((thickness, width), (1 | 2, 2 | 3 | 4 | 6 | 8 | 10 | 12) | (4, 4 | 6) | (6, 6))
}

/// Whether a text starts its sizes with those of lumber, as `Cedar 2x4` and `2x4x8` do.
pub fn names_lumber(text: &str) -> bool {
    matches!(sizes(text).map(|sizes| sizes.map(str::parse)), Some([Ok(thickness), Ok(width)]) if is_lumber(thickness, width))
}

/// A text's letters, without the spaces and units that may stand between its sizes.
fn packed(text: &str) -> Vec<char> {
    text.replace("mm", "").chars().filter(|letter| !" \"″”".contains(*letter)).collect()
}

/// Whether a text has two sizes with a sign between them, as `40 x 40` has.
pub fn is_crossed(text: &str) -> bool {
    packed(text).windows(3).any(|run| run[0].is_numeric() && SIGNS.contains(&run[1]) && run[2].is_numeric())
}

/// Whether a text names a section, as `TUBE 50 X 50 X 3`, `IPE200` and `Ø25` do and `Leg 2` does not.
pub fn names_section(text: &str) -> bool {
    if !cells::has_digit(text) {
        return false;
    }
    let words = Words::of(text).0;
    let numbers = || words.iter().filter(|word| word.is_number());
    let is_sized =
        numbers().count() > 1 || numbers().any(|number| number.text.len() > 1) || text.contains('"');
    let follows = |term, digits: usize| {
        words
            .windows(2)
            .any(|pair| pair[0].terms().has(term) && pair[1].is_number() && pair[1].text.len() >= digits)
    };
    // `C12` and `L01` are marks more often than sections.
    let is_short_series =
        follows(Term::ShortSeries, 2 + usize::from(words.first().is_some_and(|word| word.text.len() == 1)));
    is_crossed(text)
        || packed(text).windows(2).any(|pair| DIAMETER_SIGNS.contains(&pair[0]) && pair[1].is_numeric())
        || follows(Term::Series, 1)
        || is_short_series && numbers().all(|number| number.text.ends_with('0'))
        || !words.is_empty() && has_code(text) && !cells::is_date(text)
        || is_sized
            && words.iter().any(|word| word.terms().has_any(&[Term::Shape, Term::Profile, Term::Diameter]))
}

/// Whether a text only says what something is made of, as `Flat bar`, `HSS` and `Oak` do.
pub fn names_stuff(text: &str) -> bool {
    Words::of(text).are_all(&[Term::Shape, Term::Series, Term::ShortSeries, Term::Substance, Term::Profile])
}

/// The depth that a section's name suggests, for the user to confirm: the first size in it, or the width of
/// lumber lying flat. `unit` is the job's, and tells whether bare sizes are inches or millimetres.
///
/// ```
/// use retalho_core::{Length, Unit};
/// use retalho_import::suggested_depth;
///
/// assert_eq!(suggested_depth("S235 40x40x2", Unit::Metre), Some(Length::new(40, Unit::Millimetre)));
/// assert_eq!(suggested_depth("Oak", Unit::Millimetre), None);
/// ```
pub fn suggested_depth(name: &str, unit: Unit) -> Option<Length> {
    depth_in(name, unit).filter(|&depth| depth > Length::ZERO && depth <= Length::new(2, Unit::Metre))
}

fn depth_in(name: &str, unit: Unit) -> Option<Length> {
    let millimetres = |count: u32| Length::new(count.into(), Unit::Millimetre);
    let words = Words::of(name).0;
    let after_series = words.windows(2).find_map(|pair| {
        Some((&pair[0], pair[1].text.parse::<u32>().ok()?)).filter(|_| pair[0].terms().has(Term::Series))
    });
    if let Some((series, number)) = after_series {
        let has =
            |letter: &str| series.text.ends_with(letter) || words.iter().any(|word| word.text == letter);
        match series.text.as_str() {
            // A pipe's number is not one of its sizes.
            "dn" | "nps" | "sch" => return None,
            // The light series is up to 10 mm shallower than its number, and too little depth does no harm.
            "hea" | "he" if has("a") => return Some(millimetres(number.checked_sub(10)?)),
            "hss" | "rhs" | "shs" | "chs" => {}
            _ => return Some(millimetres(number)),
        }
    }
    let Some(sizes) = sizes(name) else {
        let sides = words.iter().find_map(|word| slotted_sides(&word.text));
        return sides.map(|[first, _]| millimetres(first));
    };
    if let [Ok(thickness), Ok(width)] = sizes.map(str::parse::<u32>)
        && is_lumber(thickness, width)
        && name.matches(SIGNS).count() == 1
        && !words.iter().any(|word| word.terms().has_any(&[Term::Shape, Term::Series, Term::ShortSeries]))
    {
        // Planing takes half an inch off, and three quarters from 8 up.
        return Some(Length::from_number(f64::from(width) - if width < 8 { 0.5 } else { 0.75 }, Unit::Inch));
    }
    let read = |unit| cells::length(sizes[0], unit, Some(DecimalMark::Point)).ok();
    let in_inches = unit.is_imperial() && read(Unit::Inch)? < Length::new(15, Unit::Inch);
    read(if in_inches { Unit::Inch } else { Unit::Millimetre })
}

/// The first two sizes of `40x20x2`, or the one of `Ø25` and an empty text.
fn sizes(name: &str) -> Option<[&str; 2]> {
    let in_size = |letter: char| letter.is_numeric() || ".,/-\"".contains(letter);
    let leading = |text: &'_ str| text.find(|letter| !in_size(letter)).unwrap_or(text.len());
    let crossed = name.match_indices(SIGNS).find_map(|(at, sign)| {
        let (before, after) =
            (name[..at].trim_end().trim_end_matches("mm"), name[at + sign.len()..].trim_start());
        let mut start = before.trim_end_matches(in_size).len();
        // The whole inches of `1 1/2`.
        if before[start..].contains('/')
            && let Some(whole) = before[..start].strip_suffix(' ')
        {
            start = whole.trim_end_matches(char::is_numeric).len();
        }
        let sizes = [before[start..].trim_matches([' ', '-', ',']), &after[..leading(after)]];
        sizes.iter().all(|size| cells::has_digit(size)).then_some(sizes)
    });
    crossed.or_else(|| {
        let after = name.split_once(DIAMETER_SIGNS)?.1.trim_start();
        Some([&after[..leading(after)], ""])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sections_are_told_from_names() {
        let sections = "TUBE 50 X 50 X 3|IPE200|HE 200 A|Tubo Ø25,4|2x4|W8X31|PIPE, SCH 40, 2|Rod 1/2|2040|U100|Труба 40х20";
        for text in sections.split('|') {
            assert!(names_section(text), "{text}");
        }
        for text in "Leg 2|Box 4|Tube 1|Top rail|B12|C12|S235|Frame-001|Cross bar|2400|2020-01-05|".split('|')
        {
            assert!(!names_section(text), "{text}");
        }
    }

    #[test]
    fn a_name_suggests_a_depth() {
        for (name, unit, depth) in [
            ("40x40x2", Unit::Millimetre, Some(40.0)),
            ("RHS 60 x 40 x 3 S355", Unit::Metre, Some(60.0)),
            ("IPE200 S275", Unit::Inch, Some(200.0)),
            ("HEB 200", Unit::Millimetre, Some(200.0)),
            ("HE 200 A", Unit::Millimetre, Some(190.0)),
            ("Tubo Ø25,4", Unit::Millimetre, Some(25.4)),
            ("2040 black", Unit::Millimetre, Some(20.0)),
            ("Cedar 2x4", Unit::Inch, Some(88.9)),
            ("HSS 2x2x1/8", Unit::Inch, Some(50.8)),
            ("Tube 1 1/2 x 1 1/2", Unit::Foot, Some(38.1)),
            ("DN 50", Unit::Millimetre, None),
            ("Box", Unit::Millimetre, None),
        ] {
            let suggested = suggested_depth(name, unit).map(|depth| depth.to_number(Unit::Millimetre));
            assert_eq!(suggested, depth, "{name}");
        }
    }
}

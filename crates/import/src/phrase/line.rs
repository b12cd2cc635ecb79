//! A line of several parts, which may end in their total: `2x 410 + 385`, `3 × 615mm = 1,845mm`.

use retalho_core::{Length, Unit};

use super::context::Context;
use super::part::{Phrase, phrase};
use super::tokens::{self, Kind, Number, Token};
use crate::cells;
use crate::vocabulary::Term;

/// So many places are tried as the start of a total.
const MOST_TOTALS: usize = 4;

/// What a line holds.
pub struct Line {
    /// At least one.
    pub phrases: Vec<Phrase>,
    /// The line's own total, if it has one that its parts don't add up to.
    pub wrong_total: Option<String>,
}

/// Reads a line. Its total is a check on the reading, and no part.
pub fn read_line(line: &str, context: Context) -> Line {
    let tokens = tokens::split(line, context);
    let starts_total = |&at: &usize| {
        let is_sign = matches!(tokens[at].kind, Kind::Mark('=' | '→')) && !tokens[at - 1].names_length();
        is_sign || tokens[at].terms().has(Term::Total)
    };
    for at in (1..tokens.len()).filter(starts_total).take(MOST_TOTALS) {
        let Some((token, total)) = tokens[at..].iter().find_map(|token| Some((token, token.number()?)))
        else {
            break;
        };
        let phrases = several(&tokens[..at], context);
        if add_up_to(&phrases, total) {
            return Line { phrases, wrong_total: None };
        }
        // In `2 x 4 = 96"` the figure is more likely the length.
        let is_whole = |phrase: &Phrase| phrase.is_multiplied && (phrase.is_marked || total.whole.is_some());
        if total.size > phrases[0].size && phrases.iter().all(is_whole) {
            return Line { phrases, wrong_total: Some(token.text.to_string()) };
        }
    }
    Line { phrases: several(&tokens, context), wrong_total: None }
}

/// To within a hundredth. A bare total may be in the parts' own unit.
fn add_up_to(phrases: &[Phrase], total: Number) -> bool {
    let of_all =
        |phrase: &Phrase| i128::from(phrase.size.0) * phrase.count.parse::<u32>().map_or(1, i128::from);
    let sum: i128 = phrases.iter().map(of_all).sum();
    let in_own_unit = total
        .whole
        .zip(cells::own_unit(&phrases[0].length))
        .map(|(whole, unit)| Length::new(whole.into(), unit));
    let is_near = |total: Length| (sum - i128::from(total.0)).abs() <= sum / 100;
    phrases.iter().all(|phrase| phrase.size > Length::ZERO)
        && (is_near(total.size) || in_own_unit.is_some_and(is_near))
}

fn is_separator(token: &Token<'_>) -> bool {
    matches!(token.kind, Kind::Mark(',' | ';' | '+' | '&' | '|' | '/' | '、'))
        || token.terms().has(Term::And) && token.text.chars().all(char::is_lowercase)
}

/// `4 x 1200, 2 x 850` is two parts, and `Shelf 1, 850 mm, 3 pcs` is one.
fn several(tokens: &[Token<'_>], context: Context) -> Vec<Phrase> {
    let is_added = tokens.iter().any(|token| token.kind == Kind::Mark('+'));
    let mut phrases = stretches(tokens, context, is_added);
    let Some((first, later @ [second, ..])) = phrases.split_first() else {
        return vec![phrase(tokens, context)];
    };
    let are_figures = later.len() > 1
        || phrases.iter().all(|phrase| phrase.is_marked || phrase.is_multiplied)
        || second.is_marked && phrases.iter().all(|phrase| phrase.name.is_empty());
    // `4 x 450mm, drill at 100mm`
    let has_remark =
        first.is_multiplied && later.iter().any(|phrase| !phrase.is_multiplied && !phrase.name.is_empty());
    if !(is_added || are_figures && !has_remark) || phrases.iter().any(|phrase| phrase.length.is_empty()) {
        return vec![phrase(tokens, context)];
    }
    share(&mut phrases, context.unit, is_added);
    phrases
}

/// A phrase for each stretch between separators that has a length of its own. Any other stretch goes with the
/// one after it, or else with the last.
fn stretches(tokens: &[Token<'_>], context: Context, is_added: bool) -> Vec<Phrase> {
    if !tokens.iter().any(is_separator) {
        return Vec::new();
    }
    let shortest = Length::new(if is_added || !context.has_counts { 20 } else { 100 }, Unit::Millimetre);
    let (mut ends, mut start) = (Vec::new(), 0);
    for end in (0..=tokens.len()).filter(|&end| tokens.get(end).is_none_or(is_separator)) {
        let stretch = phrase(&tokens[start..end], context);
        let is_length = stretch.size >= shortest && (stretch.is_marked || stretch.name.is_empty());
        // The 30 of `box section 30, 1150 mm` is a size.
        let ends_in_size = matches!(&tokens[start..end], [.., word, _] if word.terms().has_any(&[Term::Shape, Term::Profile]))
            && !stretch.is_marked;
        if !ends_in_size && (is_length || stretch.is_multiplied && !stretch.is_doubtful) {
            ends.push(end);
        }
        start = end + 1;
    }
    ends.pop();
    let starts = [0].into_iter().chain(ends.iter().map(|end| end + 1));
    let bounds = starts.zip(ends.iter().copied().chain([tokens.len()]));
    bounds.map(|(start, end)| phrase(&tokens[start..end], context)).collect()
}

/// Gives each phrase what only its neighbours say: the unit after it, and the section and count before it.
fn share(phrases: &mut [Phrase], bare_unit: Unit, is_added: bool) {
    let unit =
        phrases.last().and_then(|last| cells::own_unit(&last.length)).filter(|&unit| unit != bare_unit);
    // `4x 200mm, 2x 360mm 2020` names its section once, at the end.
    if let [earlier @ .., last] = phrases
        && !last.section.is_empty()
        && earlier.iter().all(|phrase| phrase.section.is_empty())
    {
        for phrase in earlier {
            phrase.section.clone_from(&last.section);
            phrase.is_doubtful = true;
        }
    }
    let mut earlier: Option<Phrase> = None;
    for phrase in phrases {
        if let Some(unit) = unit.filter(|_| cells::own_unit(&phrase.length).is_none()) {
            phrase.length = format!("{} {}", phrase.length, unit.symbol());
            phrase.is_doubtful = true;
        }
        if let Some(earlier) = earlier {
            if phrase.section.is_empty() {
                phrase.section = earlier.section;
            }
            // In `2x 410 + 385` the count probably holds for both, and in `2x 410, 385` probably not.
            if phrase.count.is_empty() && (!earlier.count.is_empty() || !phrase.is_marked) {
                phrase.is_doubtful = true;
                phrase.count = if is_added { earlier.count } else { String::new() };
            }
        }
        earlier = Some(phrase.clone());
    }
}

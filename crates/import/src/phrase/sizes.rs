//! Finds the numbers of a phrase that give its section, and so are neither its length nor its count.

use retalho_core::{Length, Unit};

use super::context::Context;
use super::tokens::{Kind, Number, Token};
use crate::section::{is_lumber, slotted_sides};
use crate::vocabulary::{Term, Words};

const fn millimetres(count: i64) -> Length {
    Length::new(count, Unit::Millimetre)
}

/// Numbers joined by signs that are spaced alike, as in `40x40x2` or `4 x 1200`.
struct Chain {
    /// Each with the index of its token.
    numbers: Vec<(usize, Number)>,
    is_tight: bool,
}

/// For each token, whether it is a size of the section.
pub fn find(tokens: &[Token<'_>], context: Context) -> Vec<bool> {
    let mut is_size: Vec<bool> =
        (0..tokens.len()).map(|index| is_named_size(tokens, index, context)).collect();
    for chain in chains(tokens) {
        let is_code =
            |&(index, _): &(usize, Number)| is_size[index] && slotted_sides(&tokens[index].text).is_some();
        // In `4 x 2020 x 450` the code is the whole section.
        if chain.numbers.iter().any(is_code) {
            continue;
        }
        let sizes = match chain.numbers[..] {
            [first, second]
                if context.has_counts && (first.1.whole.is_some() || second.1.whole.is_some()) =>
            {
                if are_sides(&chain, tokens, context) { vec![first.0, second.0] } else { Vec::new() }
            }
            [first, second]
                if chain.is_tight && context.unit.is_imperial() && is_nominal(first.1, second.1) =>
            {
                vec![first.0, second.0]
            }
            [_, ref rest @ ..] if context.has_counts && starts_with_count(&chain, context) => {
                sizes_beside_length(rest)
            }
            ref numbers => sizes_beside_length(numbers),
        };
        sizes.into_iter().for_each(|index| is_size[index] = true);
    }
    is_size
}

fn has_shape(tokens: &[Token<'_>]) -> bool {
    tokens.iter().any(|token| token.terms().has_any(&[Term::Shape, Term::Profile, Term::Series]))
}

/// The word that names a number as a size, as in `width=50` and `3mm thick`.
pub fn size_key(tokens: &[Token<'_>], index: usize) -> Option<usize> {
    const SIZES: [Term; 5] = [Term::Diameter, Term::Width, Term::Height, Term::Thickness, Term::Wall];
    let is_assigned = |at: usize| tokens.get(at).is_some_and(|token| token.kind == Kind::Mark('='));
    if index > 1 && is_assigned(index - 1) {
        return Some(index - 2).filter(|&key| Words::of_heading(&tokens[key].text).terms().has_any(&SIZES));
    }
    // In `4 x 720 wall` or `600 deep shelf` the word is a name.
    let is_small = tokens[index].number()?.size <= millimetres(60)
        && tokens.get(index + 2).and_then(Token::number).is_none();
    Some(index + 1).filter(|&key| {
        is_small
            && !is_assigned(key + 1)
            && tokens.get(key).is_some_and(|key| key.terms().has_any(&SIZES))
            && tokens.iter().filter_map(Token::number).any(|other| other.size > millimetres(60))
    })
}

/// A number that its neighbours show to be a size: `IPE 200`, `10mm shaft`, `2020 extrusion`.
fn is_named_size(tokens: &[Token<'_>], index: usize, context: Context) -> bool {
    let Some(number) = tokens[index].number() else { return false };
    let before = index.checked_sub(1).map(|before| tokens[before].terms()).unwrap_or_default();
    let after = tokens[index + 1..].iter().take_while(|token| matches!(token.kind, Kind::Word(_))).take(2);
    let describes = after
        .map(Token::terms)
        .any(|terms| terms.has_any(&[Term::Shape, Term::Diameter, Term::Thickness, Term::Wall]));
    let others = || {
        tokens.iter().enumerate().filter(|(other, _)| *other != index).filter_map(|(_, token)| token.number())
    };
    let is_small = number.whole.is_none() && number.size <= millimetres(60);
    let has_other_length = others().any(|other| other.whole.is_none_or(|whole| whole >= 100));
    let is_code = slotted_sides(&tokens[index].text).is_some()
        && (context.has_codes
            || has_other_length
            || has_shape(tokens)
            || tokens.last().is_some_and(|last| last.kind == Kind::Mark(':')));
    // `flat bar 40, 620 mm`: another number has the unit, and this one is multiplied by nothing.
    let follows_shape = before.has_any(&[Term::Shape, Term::Profile])
        && number.whole.is_some_and(|whole| (5..=200).contains(&whole))
        && tokens.get(index + 1).is_some_and(|next| next.kind == Kind::Mark(','))
        && others().any(|other| other.whole.is_none() && other.size > number.size)
        && (!context.has_counts || others().any(|other| other.whole.is_some()));
    is_code
        || follows_shape
        || size_key(tokens, index).is_some()
        || before.has_any(&[Term::Series, Term::Diameter])
        || is_small
            && (describes || before.has(Term::Shape) && others().any(|other| other.size > number.size))
}

fn chains(tokens: &[Token<'_>]) -> Vec<Chain> {
    let mut chains = Vec::<Chain>::new();
    // Tight chains first: `4 x 2x4` is a count and a section.
    for is_tight in [true, false] {
        let taken: Vec<usize> =
            chains.iter().flat_map(|chain| &chain.numbers).map(|&(index, _)| index).collect();
        for (index, run) in tokens.windows(3).enumerate() {
            let (Some(left), Kind::Times, Some(right)) = (run[0].number(), run[1].kind, run[2].number())
            else {
                continue;
            };
            let touching = [run[0].touches(&run[1]), run[1].touches(&run[2])];
            // `4x 20` and `20 x4` are counts.
            let marks_count = touching == [true, false] && left.whole.is_some()
                || touching == [false, true] && right.whole.is_some();
            if marks_count
                || (touching == [true; 2]) != is_tight
                || taken.contains(&index)
                || taken.contains(&(index + 2))
            {
                continue;
            }
            match chains
                .last_mut()
                .filter(|chain| chain.numbers.last().is_some_and(|&(last, _)| last == index))
            {
                Some(chain) => chain.numbers.push((index + 2, right)),
                None => chains.push(Chain { numbers: vec![(index, left), (index + 2, right)], is_tight }),
            }
        }
    }
    chains
}

fn is_nominal(first: Number, second: Number) -> bool {
    first.whole.zip(second.whole).is_some_and(|(first, second)| is_lumber(first, second))
}

/// Whether two numbers are the sides of a section, and not a count and a length.
fn are_sides(chain: &Chain, tokens: &[Token<'_>], context: Context) -> bool {
    let [(start, first), (end, second)] = chain.numbers[..] else { return false };
    let is_nominal = is_nominal(first, second);
    let (small, large) = (first.size.min(second.size), first.size.max(second.size));
    let is_section_sized =
        large <= if context.unit.is_imperial() { Length::new(12, Unit::Inch) } else { millimetres(200) };
    let are_alike = small >= millimetres(10) && large <= small * 5 && !context.unit.is_imperial();
    let mut others = tokens[..start].iter().chain(&tokens[end + 1..]).filter_map(Token::number);
    let is_shown = others.any(|other| other.size > large)
        || has_shape(tokens)
        || tokens.get(end + 1).is_some_and(|next| next.terms().has(Term::Material))
        || tokens.get(end + 1..).is_some_and(|rest| rest.iter().any(|token| token.kind == Kind::Mark(':')))
        || chain.is_tight && (is_nominal || are_alike && small == large);
    is_section_sized && is_shown && (chain.is_tight || is_nominal || are_alike)
}

/// `4 x 8mm x 300mm` and `4 x 20 x 20 x 300` do, and `2 x 4" x 96"` may not.
fn starts_with_count(chain: &Chain, context: Context) -> bool {
    let [(_, Number { whole: Some(count), .. }), (_, second), _, ref more @ ..] = chain.numbers[..] else {
        return false;
    };
    let is_metric = !context.unit.is_imperial();
    !chain.is_tight
        && if more.is_empty() {
            is_metric && second.whole.is_none() && count < 10
        } else {
            count < 10 || second.whole.is_none()
        }
}

/// All of a chain but a number that stands out as its length, and a count after that.
fn sizes_beside_length(numbers: &[(usize, Number)]) -> Vec<usize> {
    let longest = (0..numbers.len()).max_by_key(|&place| numbers[place].1.size).unwrap_or(0);
    let length = numbers[longest].1.size;
    let others = numbers.iter().enumerate().filter(|&(place, _)| place != longest);
    let next = others.map(|(_, (_, number))| number.size).max().unwrap_or_default();
    let sizes = match longest {
        // `100x50x3` and `100x10` are sections.
        0 if length >= next * 4 && length > millimetres(200) => &numbers[1..],
        1 if (numbers.len() == 2 || numbers[1].1.whole.is_none() && numbers[2].1.whole.is_some())
            && length >= next * 4
            && length >= millimetres(100) =>
        {
            &numbers[..1]
        }
        2.. if length * 2 >= next * 3 && length >= millimetres(100) => &numbers[..longest],
        _ => numbers,
    };
    sizes.iter().map(|&(index, _)| index).collect()
}

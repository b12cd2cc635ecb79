//! Chooses a phrase's length and count: every pair of its numbers gets points, and the best pair wins.

use retalho_core::Unit;

use super::context::Context;
use super::tokens::{Kind, Number, Token};
use crate::cells;
use crate::vocabulary::{Term, Terms};

/// A phrase with more numbers than this is prose.
const MOST_NUMBERS: usize = 12;

/// The points of a pair are the sum of these, for each that holds. A word that names a number outweighs a unit, a unit outweighs size, and size outweighs a sign.
mod points {
    /// As the length: `L=840` or `840 long`.
    pub const CALLED_LENGTH: i32 = 60;
    /// It has a unit, a decimal or a fraction, as no count does.
    pub const NOT_WHOLE: i32 = 45;
    /// It is the largest by far.
    pub const LARGEST: i32 = 30;
    /// It stands beside a sign of multiplication, so it is one of the pair.
    pub const MULTIPLIED_LENGTH: i32 = 15;
    /// It is the largest, but not by enough to be sure: `12 x 8`.
    pub const BARELY_LARGEST: i32 = 10;
    /// It is the larger of two that both have units.
    pub const LARGER_OF_TWO_LENGTHS: i32 = 5;
    /// It follows `@`. This only breaks a tie.
    pub const AFTER_AT: i32 = 3;
    /// Brackets more often hold the length again, in another unit.
    pub const BRACKETED_LENGTH: i32 = -15;

    /// As the count: any whole number. Most lines that have one are counted by it.
    pub const WHOLE: i32 = 25;
    /// `qty 4` or `4 pcs`.
    pub const CALLED_COUNT: i32 = 50;
    /// It stands beside a sign of multiplication.
    pub const MULTIPLIED_COUNT: i32 = 25;
    /// That sign belongs to it alone, as in `4x`.
    pub const MULTIPLIER: i32 = 10;
    /// `(4) legs`. This only breaks a tie.
    pub const BRACKETED_COUNT: i32 = 5;
    /// It follows a name, as the 2 of `Shelf 2` does: it may then be the count, or not.
    pub const AFTER_NAME: i32 = -20;
    /// And it ends a clause, as in `Shelf 2:`, which makes it the name's.
    pub const ENDS_NAME: i32 = -10;

    /// For each number that the pair leaves unexplained.
    pub const SPARE_NUMBER: i32 = -20;
}

/// A pair that leads the next by less is in doubt.
const CLEAR_LEAD: i32 = 15;

fn points_if(holds: bool, points: i32) -> i32 {
    if holds { points } else { 0 }
}

/// The tokens that are the length and the count.
pub struct Choice {
    pub length: usize,
    /// The length.
    pub number: Number,
    pub count: Option<usize>,
    /// Another pair is nearly as good, or a number is left over.
    pub is_doubtful: bool,
    /// A sign or a word says that the count is one.
    pub is_multiplied: bool,
}

/// A number, and what its neighbours say of it.
struct Candidate {
    index: usize,
    number: Number,
    /// `L=840`, `840 long`
    is_called_length: bool,
    /// `qty 4`, `4 pcs`
    is_called_count: bool,
    /// `4 x`, `x 4`, `4 @`
    is_multiplied: bool,
    /// `4x` with no number on the sign's other side, or with a space there.
    is_multiplier: bool,
    /// `@ 840`
    follows_at: bool,
    /// `Shelf 2`
    follows_name: bool,
    /// `Shelf 2:`
    ends_clause: bool,
    in_brackets: bool,
}

/// A number's place in its phrase, from which its neighbours are so many steps away.
#[derive(Clone, Copy)]
struct Place<'a> {
    tokens: &'a [Token<'a>],
    index: usize,
    number: Number,
}

impl<'a> Place<'a> {
    fn at(self, steps: isize) -> Option<&'a Token<'a>> {
        self.tokens.get(self.index.checked_add_signed(steps)?)
    }

    fn is_times(self, steps: isize) -> bool {
        self.at(steps).is_some_and(|token| token.kind == Kind::Times)
    }

    fn is_mark(self, steps: isize, marks: &str) -> bool {
        self.at(steps).is_some_and(|token| matches!(token.kind, Kind::Mark(mark) if marks.contains(mark)))
    }

    fn number(self, steps: isize) -> Option<Number> {
        self.at(steps)?.number()
    }

    fn terms(self, steps: isize) -> Terms {
        self.at(steps).map(Token::terms).unwrap_or_default()
    }

    /// Whether no space parts a token from the next.
    fn touches_next(self, steps: isize) -> bool {
        self.at(steps).zip(self.at(steps + 1)).is_some_and(|(token, next)| token.touches(next))
    }

    /// In `4 qty 850` a word stands between two numbers, and belongs to the one that suits it.
    fn is_smaller_than(self, steps: isize) -> bool {
        self.number(steps).is_none_or(|other| self.number.size < other.size)
    }

    fn is_called_count(self) -> bool {
        let (before, after) = (self.terms(-1), self.terms(1));
        let is_assigned = self.is_mark(-1, ":=")
            && self.terms(-2).has_any(&[Term::Quantity, Term::Number, Term::Pieces, Term::Counter]);
        let follows_word =
            before.has(Term::Quantity) && !before.has(Term::Counter) && self.is_smaller_than(-2);
        let leads_word = after.has(Term::Counter)
            || after.has(Term::Number) && self.touches_next(0)
            || after.has(Term::Quantity) && self.is_smaller_than(2);
        self.number.whole.is_some() && (is_assigned || follows_word || leads_word && !self.is_mark(2, ":="))
    }

    fn is_called_length(self) -> bool {
        // `5 long boards (76")`
        let counts_long_things = self.number.whole.is_some()
            && self.at(2).is_some_and(Token::is_word)
            && self
                .tokens
                .iter()
                .filter_map(Token::number)
                .any(|other| other.whole.is_none() && other.size > self.number.size);
        let names_length = |steps| self.at(steps).is_some_and(Token::names_length);
        self.is_mark(-1, ":=") && names_length(-2)
            || names_length(-1) && (self.number(-2).is_none() || !self.is_smaller_than(-2))
            || self.terms(1).has(Term::Length)
                && !counts_long_things
                && !self.is_mark(2, ":=")
                && self.number(2).is_none()
    }

    fn is_multiplier(self) -> bool {
        let leads =
            self.is_times(1) && (self.number(2).is_none() || self.touches_next(0) && !self.touches_next(1));
        let is_thread =
            self.touches_next(-2) && self.at(-2).is_some_and(|word| word.text.ends_with(char::is_numeric));
        let follows = self.is_times(-1) && self.number(-2).is_none() && self.touches_next(-1) && !is_thread;
        self.number.whole.is_some_and(|whole| whole < 100) && (leads || follows)
    }

    fn is_in_brackets(self) -> bool {
        let bracket =
            self.tokens[..self.index].iter().rfind(|token| matches!(token.kind, Kind::Mark('(' | ')')));
        bracket.is_some_and(|bracket| bracket.kind == Kind::Mark('('))
    }
}

impl Candidate {
    fn new(tokens: &[Token<'_>], index: usize, number: Number) -> Self {
        let place = Place { tokens, index, number };
        let is_called_count = place.is_called_count();
        let is_multiplied = place.is_times(1) || place.is_times(-1) || place.is_mark(1, "@");
        Self {
            index,
            number,
            is_called_length: !is_called_count && place.is_called_length(),
            is_called_count,
            is_multiplied,
            is_multiplier: place.is_multiplier(),
            follows_at: place.is_mark(-1, "@"),
            follows_name: place.at(-1).is_some_and(Token::is_word) && !is_called_count && !is_multiplied,
            ends_clause: place.is_mark(1, ":,-="),
            in_brackets: place.is_in_brackets(),
        }
    }

    fn as_length(&self, all: &[Self], unit: Unit) -> Option<i32> {
        let others = all.iter().filter(|other| other.index != self.index && !other.is_called_count);
        let size = match (self.number.whole, others.map(|other| other.number).max_by_key(|other| other.size))
        {
            (_, Some(other)) if other.size > self.number.size => 0,
            (Some(own), Some(Number { whole: Some(other), .. }))
                if cells::could_be_either(own, other, unit) =>
            {
                points::BARELY_LARGEST
            }
            (None, Some(Number { whole: None, .. })) => points::LARGER_OF_TWO_LENGTHS,
            _ => points::LARGEST,
        };
        let points = size
            + points_if(self.number.whole.is_none(), points::NOT_WHOLE)
            + points_if(self.is_called_length, points::CALLED_LENGTH)
            + points_if(self.follows_at, points::AFTER_AT)
            + points_if(self.is_multiplied, points::MULTIPLIED_LENGTH)
            + points_if(self.in_brackets, points::BRACKETED_LENGTH);
        (!self.is_called_count && !self.is_multiplier).then_some(points)
    }

    fn as_count(&self) -> Option<i32> {
        let points = points::WHOLE
            + points_if(self.is_called_count, points::CALLED_COUNT)
            + points_if(self.is_multiplied, points::MULTIPLIED_COUNT)
            + points_if(self.is_multiplier, points::MULTIPLIER)
            + points_if(self.in_brackets, points::BRACKETED_COUNT)
            + points_if(self.follows_name, points::AFTER_NAME)
            + points_if(self.follows_name && self.ends_clause, points::ENDS_NAME);
        (self.number.whole.is_some() && !self.is_called_length).then_some(points)
    }

    /// Whether it is harmless as a part of the name: `Shelf 2`, or the length again in another unit.
    fn is_explained(&self, length: &Self) -> bool {
        let gap = (self.number.size - length.number.size).0.abs();
        match self.number.whole {
            Some(whole) => self.follows_name && whole < 100,
            None => gap < length.number.size.0 / 50 && (gap > 0 || self.in_brackets),
        }
    }
}

/// The first number that a sign, a word or leading brackets show to be a count.
pub fn stated_count(tokens: &[Token<'_>], is_size: &[bool]) -> Option<u32> {
    (0..tokens.len()).filter(|&index| !is_size[index]).find_map(|index| {
        let place = Place { tokens, index, number: tokens[index].number()? };
        let ends_name = place.is_times(-1)
            && place.number(-2).is_none()
            && place.at(1).is_none_or(|next| next.kind == Kind::Mark(')'));
        let leads_name = index == 1 && place.is_mark(-1, "(") && place.is_mark(1, ")");
        let is_count = place.is_called_count() || place.is_multiplier() || ends_name || leads_name;
        // `X1` is an axis.
        let is_axis = place.at(-1).is_some_and(|sign| sign.text == "X");
        place.number.whole.filter(|&count| is_count && !is_axis && count > 0)
    })
}

/// `None` if no number could be the length. `is_size` marks the tokens that belong to the section.
pub fn choose(tokens: &[Token<'_>], is_size: &[bool], context: Context) -> Option<Choice> {
    let is_angle = |index: usize| tokens.get(index + 1).is_some_and(|next| next.terms().has(Term::Degree));
    let free = (0..tokens.len()).filter(|&index| !is_size[index] && !is_angle(index));
    let all: Vec<Candidate> =
        free.filter_map(|index| Some(Candidate::new(tokens, index, tokens[index].number()?))).collect();
    if all.len() > MOST_NUMBERS {
        return None;
    }
    let mut readings = Vec::new();
    for length in &all {
        let Some(points) = length.as_length(&all, context.unit) else { continue };
        let others = || all.iter().filter(|other| other.index != length.index);
        let counts = others()
            .filter(|_| context.has_counts)
            .filter_map(|count| Some((Some(count), count.as_count()?)));
        for (count, more) in counts.chain([(None, 0)]) {
            let is_spare = |other: &&Candidate| {
                count.is_none_or(|count| count.index != other.index) && !other.is_explained(length)
            };
            let spare = others().filter(is_spare).count() as i32;
            readings.push((points + more + points::SPARE_NUMBER * spare, spare, length, count));
        }
    }
    readings.sort_by_key(|&(points, ..)| -points);
    let &(points, spare, length, count) = readings.first()?;
    let values = |length: &Candidate, count: Option<&Candidate>| {
        (length.number.size, count.map_or(Some(1), |count| count.number.whole))
    };
    let rival = readings.iter().find(|rival| values(rival.2, rival.3) != values(length, count));
    Some(Choice {
        length: length.index,
        number: length.number,
        count: count.map(|count| count.index),
        // A length never ends up in a name unnoticed, nor does the `pairs` that doubles a count.
        is_doubtful: rival.is_some_and(|rival| points - rival.0 < CLEAR_LEAD)
            || spare > 0
            || context.has_counts && tokens.iter().any(|token| token.terms().has(Term::Multiple)),
        is_multiplied: count.is_some_and(|count| count.is_multiplied || count.is_called_count),
    })
}

//! Splits typed text into numbers, words and marks.

use std::borrow::Cow;
use std::ops::Range;

use retalho_core::text::DecimalMark;
use retalho_core::{Length, Unit};

use super::context::Context;
use crate::cells;
use crate::section::{SIGNS, slotted_sides};
use crate::vocabulary::{self, Term, Terms, Words, is_unspaced};

const MOST_TOKENS: usize = 200;
/// In bytes, as in `12 feet 6 15/16 inches`.
const LONGEST_NUMBER: usize = 28;
const MARKS: &str = ",;:()[]=+@|&→、";

/// A stretch of a line.
#[derive(Clone)]
pub struct Token<'a> {
    pub text: Cow<'a, str>,
    pub span: Range<usize>,
    pub kind: Kind,
}

/// What a token is.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Number(Number),
    /// The `x` of `4 x 1200` or of `40x40`.
    Times,
    Mark(char),
    Word(Terms),
}

/// A figure that could be a length.
#[derive(Clone, Copy, PartialEq)]
pub struct Number {
    /// Its size as a length.
    pub size: Length,
    /// Its value, if it could be a count: it has no unit, decimal or fraction.
    pub whole: Option<u32>,
}

impl Token<'_> {
    /// The number that it is, if any.
    pub fn number(&self) -> Option<Number> {
        if let Kind::Number(number) = self.kind { Some(number) } else { None }
    }

    /// What it means, if it is a word.
    pub fn terms(&self) -> Terms {
        if let Kind::Word(terms) = self.kind { terms } else { Terms::default() }
    }

    /// Whether it is a word, known or not.
    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word(_))
    }

    /// Whether it is `length`, `long` or `L`.
    pub fn names_length(&self) -> bool {
        self.terms().has(Term::Length) || self.text.eq_ignore_ascii_case("l")
    }

    /// Whether no space parts it from the next token.
    pub fn touches(&self, next: &Self) -> bool {
        self.span.end == next.span.start
    }
}

struct Lexer<'a> {
    line: &'a str,
    context: Context,
    tokens: Vec<Token<'a>>,
}

/// The tokens of a line, in order.
pub fn split(line: &str, context: Context) -> Vec<Token<'_>> {
    let mut lexer = Lexer { line, context, tokens: Vec::new() };
    let mut at = 0;
    while lexer.tokens.len() < MOST_TOKENS {
        at = line.len() - line[at..].trim_start().len();
        let Some(first) = line[at..].chars().next() else { break };
        lexer.take(at, first);
        at = lexer.tokens.last().map_or(line.len(), |token| token.span.end);
    }
    lexer.tokens
}

impl<'a> Lexer<'a> {
    /// Adds the one or two tokens that start at a byte.
    fn take(&mut self, at: usize, first: char) {
        let rest = &self.line[at..];
        let one_letter = at..at + first.len_utf8();
        let is_standard =
            |token: &Token<'_>| token.terms().has(Term::Standard) && !token.text.contains(char::is_lowercase);
        if first.is_numeric() && self.tokens.last().is_some_and(is_standard) {
            // The number and the year of `DIN 1025-1:2009` are no length.
            let end = rest.find([' ', ',', ';', ')']).unwrap_or(rest.len());
            self.push(at..at + end, Kind::Word(Terms::default()));
        } else if let Some((section, length, end)) = catalogue_number(rest) {
            self.push(at..at + section, Kind::Word(Terms::default()));
            self.push_as(format!("{length} mm"), at + section..at + end);
        } else if let Some(end) = self.number_end(at) {
            self.push(at..at + end, Kind::Number(self.number(&rest[..end])));
        } else if self.is_times(at, first) {
            self.push(one_letter, Kind::Times);
        } else if MARKS.contains(first) || "-–—•/.".contains(first) {
            self.push(one_letter, Kind::Mark(first));
        } else {
            let word = &rest[..self.word_end(rest).max(first.len_utf8())];
            if let Some(count) = vocabulary::numeral(word).filter(|_| self.expects_count(&rest[word.len()..]))
            {
                return self.push_as(count.to_string(), at..at + word.len());
            }
            let terms = if cells::has_digit(word) { Terms::default() } else { Words::of(word).terms() };
            // `rods` and `rod` must make one material.
            let singular = word
                .strip_suffix(['s', 'x'])
                .filter(|singular| vocabulary::terms_of(singular).has(Term::Shape));
            let (text, terms) =
                singular.map_or((word, terms), |singular| (singular, vocabulary::terms_of(singular)));
            self.tokens.push(Token { text: text.into(), span: at..at + word.len(), kind: Kind::Word(terms) });
        }
    }

    /// Whether a word such as `two` is a count here. In `700 mm, two holes` it is not.
    fn expects_count(&self, after: &str) -> bool {
        let next = after.split_whitespace().next().unwrap_or_default();
        let leads_pieces = vocabulary::terms_of(next).has(Term::Counter);
        self.context.has_counts
            && match &self.tokens[..] {
                [] => true,
                [verb] if verb.terms().has(Term::Cut) => true,
                [.., last] => leads_pieces && (last.terms().has(Term::And) || last.kind == Kind::Mark(',')),
            }
    }

    fn push(&mut self, span: Range<usize>, kind: Kind) {
        self.tokens.push(Token { text: self.line[span.clone()].into(), span, kind });
    }

    /// Adds a number that the line spells in another way.
    fn push_as(&mut self, number: String, span: Range<usize>) {
        let kind = Kind::Number(self.number(&number));
        self.tokens.push(Token { text: number.into(), span, kind });
    }

    fn number(&self, text: &str) -> Number {
        let count = cells::quantity(text, self.context.mark).ok();
        let is_digits = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ');
        let whole = count.filter(|&count| is_digits || count >= 1000 && cells::is_ambiguous(text));
        // To compare sizes, `1,200` and `1.200` are thousands unless that is longer than any bar.
        let size = [DecimalMark::Point, DecimalMark::Comma]
            .into_iter()
            .filter_map(|mark| cells::length(text, self.context.unit, Some(mark)).ok())
            .max_by_key(|&size| (size < Length::new(30, Unit::Metre), size));
        Number { size: size.unwrap_or_default(), whole }
    }

    fn is_times(&self, at: usize, letter: char) -> bool {
        let next = self.line[at + letter.len_utf8()..].chars().next();
        let follows_number = self.tokens.last().is_some_and(|token| token.number().is_some());
        // A capital X on its own names an axis.
        let is_name = letter == 'X' && !follows_number && !next.is_some_and(char::is_numeric);
        let starts_word =
            letter.is_alphabetic() && next.is_some_and(|next| next.is_alphabetic() || next == '-');
        SIGNS.contains(&letter) && !is_name && !starts_word
    }

    /// How many bytes the longest number at a byte takes.
    fn number_end(&self, at: usize) -> Option<usize> {
        let rest = &self.line[at..];
        let after_times = self.tokens.last().is_some_and(|token| token.kind == Kind::Times);
        let digits = rest.trim_start_matches(['~', '≈', '.']);
        let digits = digits.strip_prefix('-').filter(|_| after_times).unwrap_or(digits);
        if !digits.starts_with(char::is_numeric) {
            return None;
        }
        let ends = rest.char_indices().map(|(start, letter)| start + letter.len_utf8());
        let ends: Vec<usize> = ends.take_while(|&end| end <= LONGEST_NUMBER).collect();
        ends.into_iter().rev().find(|&end| {
            let (text, after) = rest.split_at(end);
            !text.ends_with([' ', ',', '.', '-', '/'])
                && can_end(text, after)
                && cells::is_length(text)
                && self.holds_together(text, after)
        })
    }

    /// Whether the words of a length belong to one another. `4 850` is two numbers, and `720 Pé` is a leg.
    fn holds_together(&self, text: &str, after: &str) -> bool {
        let Some((before, last)) = text.rsplit_once(' ') else { return true };
        let starts_thousands = |word: &str| word.bytes().take_while(u8::is_ascii_digit).count() == 3;
        if text.split(' ').skip(1).any(starts_thousands) {
            let follows_word = self.tokens.last().is_some_and(Token::is_word);
            // The `70 600` of `45x70 600mm` is a side and a length.
            let ends_section = matches!(&self.tokens[..], [.., side, sign] if sign.kind == Kind::Times && side.touches(sign));
            return !follows_word
                && !ends_section
                && self.line.split(' ').any(|word| word.strip_prefix(SIGNS) == Some(""));
        }
        if last.starts_with(char::is_numeric) {
            return cells::has_fraction(last) || cells::own_unit(last).is_some();
        }
        let is_absurd = || {
            cells::rough_length(text, Unit::Millimetre)
                .is_none_or(|size| size >= Length::new(30, Unit::Metre))
        };
        let is_preposition = last == "in"
            && !self.context.unit.is_imperial()
            && after.trim_start().starts_with(char::is_alphabetic)
            && before.parse::<u32>().is_ok_and(|number| number > 200);
        !(is_preposition || last.len() > 2 && is_absurd())
    }

    /// A word keeps its digits, as `M5x8` and `P-01` do, but not a length such as that of `Ø8x300mm` or `L840`.
    fn word_end(&self, rest: &str) -> usize {
        let is_unspaced_word = rest.starts_with(is_unspaced);
        let breaks = |(at, letter): &(usize, char)| {
            let is_decimal = *letter == ','
                && rest[..*at].ends_with(char::is_numeric)
                && rest[at + 1..].starts_with(char::is_numeric);
            letter.is_whitespace()
                || MARKS.contains(*letter) && !is_decimal
                || is_unspaced(*letter) != is_unspaced_word
        };
        let word = &rest[..rest.char_indices().find(breaks).map_or(rest.len(), |(at, _)| at)];
        let is_length = |text: &str, least: i64| {
            let size = cells::rough_length(text, self.context.unit).filter(|_| !text.starts_with('0'));
            size.is_some_and(|size| size >= Length::new(least, Unit::Millimetre))
        };
        if word.strip_prefix('L').is_some_and(|length| length.len() > 2 && is_length(length, 100)) {
            return 1;
        }
        let last_joint =
            word.char_indices().rfind(|(_, letter)| SIGNS.contains(letter) || "-_".contains(*letter));
        // `M8x30` is a screw, unless it is called a rod.
        let is_rod = || {
            let name = rest[word.len()..].split(['(', ',']).next().unwrap_or_default();
            word.starts_with('M')
                && Words::of(name).0.last().is_some_and(|last| last.terms().has(Term::Shape))
        };
        let ends_in_length = |&(at, joint): &(usize, char)| {
            let tail = &word[at + joint.len_utf8()..];
            let is_times = SIGNS.contains(&joint);
            let follows_size = !is_times || word[..at].ends_with(char::is_numeric);
            at > 0
                && follows_size
                && if cells::own_unit(tail).is_some() {
                    is_length(tail, 50)
                } else {
                    is_times
                        && !self.context.unit.is_imperial()
                        && (is_length(tail, 300) || is_length(tail, 20) && is_rod())
                }
        };
        match last_joint.filter(ends_in_length) {
            Some((at, '_')) => at + 1,
            Some((at, _)) => at,
            None => word.len(),
        }
    }
}

/// Whether a number may end before this text: at a space or a mark, or before `x4` or `pcs`.
fn can_end(number: &str, after: &str) -> bool {
    let Some(next) = after.chars().next() else { return true };
    let beyond = &after[next.len_utf8()..];
    let letters = &after[..after.find(|letter: char| !letter.is_alphabetic()).unwrap_or(after.len())];
    match next {
        '°' | '%' | 'º' | '"' | '\'' => false,
        '.' | '/' => !beyond.starts_with(char::is_numeric),
        _ if !next.is_alphanumeric() || is_unspaced(next) => true,
        _ if SIGNS.contains(&next) => !beyond.starts_with(char::is_alphabetic),
        // The `s` is that of `2x4s`.
        _ => {
            number.ends_with(char::is_numeric)
                && (letters == "s" || vocabulary::terms_of(letters).has_any(&[Term::Counter, Term::Number]))
        }
    }
}

/// Misumi's `HFS5-2020-450-TPW` is series, section, length in millimetres and machining. Gives where the
/// section ends, the length, and where the whole ends.
fn catalogue_number(text: &str) -> Option<(usize, &str, usize)> {
    let end = text
        .find(|letter: char| !letter.is_ascii_alphanumeric() && !"-.".contains(letter))
        .unwrap_or(text.len());
    let mut fields = text[..end].split('-');
    let (series, section, length) = (fields.next()?, fields.next()?, fields.next()?.trim_end_matches("mm"));
    let is_series =
        series.starts_with(|letter: char| letter.is_ascii_uppercase()) && series.ends_with(char::is_numeric);
    let is_section = slotted_sides(section).is_some()
        || series.contains("FS") && section.len() >= 4 && section.parse::<u32>().is_ok();
    let is_length = !length.starts_with('0')
        && length.parse::<f64>().is_ok_and(|length| (20.0..10_000.0).contains(&length));
    (is_series && is_section && is_length).then_some((series.len() + 1 + section.len(), length, end))
}

//! One part, from its tokens.

use retalho_core::{Length, Unit};

use super::context::Context;
use super::tokens::{self, Kind, Token};
use super::{score, sizes};
use crate::section::{has_code, names_section};
use crate::vocabulary::{self, Term, Terms};

/// A longer screw, such as a lead screw, may be cut to length.
pub const LONGEST_FASTENER: Length = Length::new(110, Unit::Millimetre);

/// A phrase of more words than this holds a remark.
const MOST_TERSE_WORDS: usize = 8;

/// What a phrase says. Figures stay as written, since their unit and decimal mark are the whole list's.
#[derive(Clone, Default)]
pub struct Phrase {
    /// Empty if there is none.
    pub length: String,
    /// The length, near enough to compare it with others.
    pub size: Length,
    /// Empty if there is none.
    pub count: String,
    pub section: String,
    pub name: String,
    /// What all its words mean.
    pub terms: Terms,
    /// Its numbers could be read in another way.
    pub is_doubtful: bool,
    /// More than its size shows the length to be one: a unit, a decimal, `L=`, or a section before it.
    pub is_marked: bool,
    /// A sign or a word shows the count to be one.
    pub is_multiplied: bool,
    /// A sign has a number on one side and a mistyped one on the other.
    pub is_mistyped: bool,
}

impl Phrase {
    /// Whether it is a screw, a bearing or the like, which nobody cuts. A `motor mount` is no motor.
    pub fn is_bought(&self) -> bool {
        let head = self.name.rsplit(' ').next().unwrap_or_default();
        self.terms.has(Term::Fastener) && self.size <= LONGEST_FASTENER
            || vocabulary::terms_of(head).has(Term::Hardware)
                && self.section.is_empty()
                && !self.terms.has_any(&[Term::Profile, Term::Shape])
    }

    /// Whether it is the name of something cut from a bar, with its length: not `M5x8 screw` or `Fan 40mm`.
    pub fn names_cut_part(&self) -> bool {
        let is_hardware = self.terms.has(Term::Hardware)
            && !self.terms.has_any(&[Term::Profile, Term::Shape])
            || self.size < Length::new(20, Unit::Millimetre);
        let is_length =
            self.is_marked || !self.section.is_empty() && self.size >= Length::new(50, Unit::Millimetre);
        is_length && !is_hardware && !self.is_bought()
    }
}

/// Reads a text as one part.
pub fn read(text: &str, context: Context) -> Phrase {
    let is_address = text.starts_with("http") || text.starts_with("www.");
    if is_address { Phrase::default() } else { phrase(&tokens::split(text, context), context) }
}

/// The count in a name such as `Side ×2`, `(4) legs` or `Rail, 3 pcs`.
pub fn count_in(text: &str) -> Option<u32> {
    if !text.contains(char::is_numeric) {
        return None;
    }
    let context = Context { has_counts: true, ..Context::of_cell(Unit::Millimetre) };
    let tokens = tokens::split(text, context);
    score::stated_count(&tokens, &sizes::find(&tokens, context))
}

/// The material that a heading such as `Oak 45x45` names. Any word may tell two woods apart, but `Base (2020)`
/// and `Gantry (2020)` are one extrusion.
pub fn material_of_heading(text: &str, unit: Unit) -> String {
    let section = read(text, Context::of_cell(unit)).section;
    if has_code(&section) { section } else { text.trim_end_matches([':', ' ']).to_owned() }
}

/// The material in a part's name: `Oak` of `Oak leg`, or `40mm` of `Post 40mm`.
pub fn material_of_name(name: &str, context: Context) -> String {
    let phrase = read(name, context);
    let is_size = phrase.section.is_empty() && phrase.is_marked && phrase.size <= LONGEST_FASTENER;
    if is_size { phrase.length } else { phrase.section }
}

/// Reads tokens as one part.
pub fn phrase(tokens: &[Token<'_>], context: Context) -> Phrase {
    let is_size = sizes::find(tokens, context);
    let in_section = section_tokens(tokens, &is_size);
    let choice = score::choose(tokens, &is_size, context);
    let figures: Vec<usize> =
        choice.iter().flat_map(|choice| [choice.length].into_iter().chain(choice.count)).collect();
    let is_mistyped = |pair: &[Token<'_>]| {
        pair[0].kind == Kind::Times && pair[1].is_word() && pair[1].text.starts_with(char::is_numeric)
    };
    let words = Phrase {
        section: join(tokens, |index| in_section[index]),
        name: join(tokens, |index| !in_section[index] && is_in_name(tokens, index, &figures)),
        terms: tokens.iter().map(Token::terms).fold(Terms::default(), Terms::union),
        is_mistyped: tokens.windows(2).any(is_mistyped),
        ..Phrase::default()
    };
    let Some(choice) = choice else { return words };
    let before = &tokens[choice.length.saturating_sub(2)..choice.length];
    let ends_section =
        matches!(before, [_, sign] if sign.kind == Kind::Times && in_section[choice.length - 2]);
    // `2 x 4 x 96` may start with a count, and the 8 of `2x4x8` is feet to a timber yard.
    let may_be_feet = context.unit == Unit::Inch && choice.number.whole.is_some_and(|whole| whole <= 20);
    let starts_small = tokens[0].number().and_then(|first| first.whole).is_some_and(|whole| whole < 10);
    let is_spaced = matches!(before, [size, sign] if !size.touches(sign));
    let may_hold_count = context.has_counts && choice.count.is_none() && starts_small && is_spaced;
    // `1200 x 2 x 3`
    let may_end_in_counts = context.has_counts
        && choice.count.is_none()
        && matches!(&tokens[choice.length..], [length, sign, next, ..] if sign.kind == Kind::Times && !length.touches(sign) && next.number().and_then(|next| next.whole).is_some_and(|whole| whole < 10));
    Phrase {
        length: tokens[choice.length].text.to_string(),
        size: choice.number.size,
        count: choice.count.map(|count| tokens[count].text.to_string()).unwrap_or_default(),
        is_doubtful: choice.is_doubtful
            || may_end_in_counts
            || ends_section && (may_be_feet || may_hold_count),
        is_marked: choice.number.whole.is_none() || ends_section || before.iter().any(Token::names_length),
        is_multiplied: choice.is_multiplied,
        ..words
    }
}

/// Words and spare numbers are, but not the `qty`, `long` or `of` that goes with one of the `figures`.
fn is_in_name(tokens: &[Token<'_>], index: usize, figures: &[usize]) -> bool {
    const KEYS: [Term; 5] = [Term::Quantity, Term::Number, Term::Counter, Term::Filler, Term::Each];
    let token = &tokens[index];
    if !token.is_word() {
        return token.number().is_some() && !figures.contains(&index);
    }
    let is_key =
        |token: &Token<'_>| token.names_length() || token.terms().has_any(&KEYS) && !token.text.contains('-');
    let goes_with = |&figure: &usize| {
        let between = &tokens[index.min(figure) + 1..index.max(figure)];
        between.iter().all(|token| is_key(token) || matches!(token.kind, Kind::Mark(':' | '=')))
    };
    !(is_key(token) && figures.iter().any(goes_with))
}

/// The sizes with the signs between them, and the words that say what the bar is. Beside a size, a word such
/// as `extrusion` adds nothing, and would only make two spellings of one material.
fn section_tokens(tokens: &[Token<'_>], is_size: &[bool]) -> Vec<bool> {
    let is_sized = |index: usize| {
        is_size[index] || matches!(tokens[index].kind, Kind::Word(_)) && names_section(&tokens[index].text)
    };
    let is_sized: Vec<bool> = (0..tokens.len()).map(is_sized).collect();
    let has_size = is_sized.contains(&true);
    let is_wordy = tokens.iter().filter(|token| token.is_word()).count() > MOST_TERSE_WORDS;
    let has_shape = tokens.iter().any(|token| token.terms().has(Term::Shape));
    // `4 x 720 rod`, but not `4 x 720 angle brace`.
    let is_all_stuff = tokens.iter().filter(|token| token.is_word()).all(|token| {
        token.terms().has_any(&[Term::Shape, Term::Substance, Term::Counter, Term::Filler, Term::Length])
    });
    let keys: Vec<usize> = (0..tokens.len())
        .filter(|&index| is_size[index])
        .filter_map(|index| sizes::size_key(tokens, index))
        .collect();
    let in_section = |(index, token): (usize, &Token<'_>)| match token.kind {
        _ if is_sized[index] || keys.contains(&index) => true,
        Kind::Word(terms) if terms.has(Term::Profile) && terms.has(Term::ShortSeries) => true,
        Kind::Times => index > 0 && is_sized[index - 1] && is_size.get(index + 1) == Some(&true),
        Kind::Word(terms) => {
            let leads_size =
                is_size.get(index + 1) == Some(&true) && terms.has_any(&[Term::ShortSeries, Term::Diameter]);
            // `M8` beside `rod` or in `M8x370`, or the grade `S355` beside a section.
            let is_code =
                token.text.starts_with(char::is_uppercase) && token.text.ends_with(char::is_numeric);
            let leads_length =
                tokens.get(index + 1).is_some_and(|sign| sign.kind == Kind::Times && token.touches(sign));
            let is_grade = is_code
                && ((has_shape || leads_length) && token.text.starts_with(['M', 'T'])
                    || has_size && token.text.len() > 3 && token.text.starts_with('S'));
            // `15 degree angle`, or a `square` far into a sentence.
            let is_remark = index > 0 && tokens[index - 1].terms().has(Term::Degree)
                || is_wordy
                    && !is_sized[index.saturating_sub(3)..tokens.len().min(index + 4)].contains(&true);
            terms.has(Term::Substance)
                || (has_size || is_all_stuff) && !is_remark && terms.has_any(&[Term::Shape, Term::Series])
                || leads_size
                || is_grade
        }
        _ => false,
    };
    tokens.iter().enumerate().map(in_section).collect()
}

/// Some of the tokens, spaced as they were written.
fn join(tokens: &[Token<'_>], is_wanted: impl Fn(usize) -> bool) -> String {
    let (mut text, mut end) = (String::new(), 0);
    for token in (0..tokens.len()).filter(|&index| is_wanted(index)).map(|index| &tokens[index]) {
        if !text.is_empty() && token.span.start != end {
            text.push(' ');
        }
        text += &token.text;
        end = token.span.end;
    }
    text
}

//! What is typed into the rack's search, and which remnants answer it.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::BarDetails;
use super::words::{Word, words, words_of_key};
use crate::Shop;
use retalho_core::text::Language;
use retalho_core::{Length, Unit, material_key, parse_length};

const AT_LEAST: [char; 2] = ['>', '≥'];
const SIGNS: [char; 4] = ['>', '≥', '<', '≤'];
/// As many as `4 ft 6 1/2 in` has.
const MOST_WORDS_OF_LENGTH: usize = 5;

/// Words that must follow one another in one field.
type Phrase = Vec<Word>;

/// A search, ready to be tried on each remnant.
pub struct Query<'a> {
    lengths: RangeInclusive<Length>,
    phrases: Vec<Phrase>,
    unit: Unit,
    language: Language,
    /// A rack has few materials, places and batches, so each is split once.
    names: FxHashMap<&'a str, Vec<Word>>,
}

impl<'a> Query<'a> {
    pub fn new(shop: &Shop, text: &str, unit: Unit, language: Language) -> Self {
        let (lengths, text) = take_lengths(text, unit, language);
        let mut phrases: Vec<Phrase> = Vec::new();
        for next in material_key(&text).split(' ').map(words_of_key).filter(|next| !next.is_empty()) {
            match phrases.last_mut().filter(|last| belong_together(shop, last, &next)) {
                Some(last) => last.extend(next),
                None => phrases.push(next),
            }
        }
        Self { lengths, phrases, unit, language, names: FxHashMap::default() }
    }

    pub fn matches(&mut self, bar: &'a BarDetails) -> bool {
        let Self { lengths, phrases, unit, language, names } = self;
        let BarDetails { code, material, length, place, batch, origin, .. } = bar;
        let is_found = |phrase: &Phrase| {
            let is_in = |name: &'a String| holds(names.entry(name).or_insert_with(|| words(name)), phrase);
            let is_number = matches!(phrase[0], Word::Number { .. });
            [material, place, batch, origin].into_iter().any(is_in)
                || holds(&words(code), phrase)
                || is_number
                    && holds(&words_of_key(&length.down_on_tape(*unit).bare(*unit, *language)), phrase)
        };
        lengths.contains(length) && phrases.iter().all(is_found)
    }
}

/// The lengths that `>1200` and `<= 4' 6"` allow, and the rest of the text. A sign with no length yet allows any.
fn take_lengths(text: &str, unit: Unit, language: Language) -> (RangeInclusive<Length>, String) {
    let (mut least, mut most) = (Length::ZERO, Length(i64::MAX));
    let mut stretches = text.split(SIGNS);
    let mut rest = vec![stretches.next().unwrap_or_default()];
    for (sign, stretch) in text.matches(SIGNS).zip(stretches) {
        let words: Vec<&str> = stretch.trim_start_matches('=').split_whitespace().collect();
        let read = |count: usize| {
            let length = parse_length(&words[..count].join(" "), unit, Some(language.decimal_mark())).ok()?;
            // The 2 of `>8' 2 x 4` starts a section.
            (!matches!(words.get(count), Some(&("x" | "X" | "×")))).then_some((count, Some(length)))
        };
        let (count, length) =
            (1..=words.len().min(MOST_WORDS_OF_LENGTH)).rev().find_map(read).unwrap_or((0, None));
        match length {
            Some(length) if sign.starts_with(AT_LEAST) => least = least.max(length),
            Some(length) => most = most.min(length),
            None => {}
        }
        rest.extend(&words[count..]);
    }
    (least..=most, rest.join(" "))
}

/// Whether `next` says which one of `last` is meant, as in `bay 2`, and is no search of its own, as in `pine 1200`.
/// It does if a place has any number or single letter after that word, or a material has this very one.
fn belong_together(shop: &Shop, last: &[Word], next: &[Word]) -> bool {
    let Some(name) = last.last().filter(|name| !name.is_label() && next[0].is_label()) else { return false };
    let both = [name.clone(), next[0].clone()];
    let is_numbered = |pair: &[Word]| holds(&pair[..1], &both[..1]) && pair[1].is_label();
    let (mut places, mut materials) = (FxHashMap::default(), FxHashMap::default());
    shop.rack().any(|bar| {
        let BarDetails { place, material, .. } = &bar.details;
        *places.entry(place).or_insert_with(|| words(place).windows(2).any(is_numbered))
            || *materials.entry(material).or_insert_with(|| holds(&words(material), &both))
    })
}

/// Letters may be part of a word. A number must be whole, and so must a single letter beside other words.
fn holds(field: &[Word], phrase: &[Word]) -> bool {
    let fits = |(found, sought): (&Word, &Word)| match (found, sought) {
        (Word::Letters(word), Word::Letters(part)) if phrase.len() == 1 || !sought.is_label() => {
            word.contains(part)
        }
        _ => found == sought,
    };
    field.windows(phrase.len()).any(|words| words.iter().zip(phrase).all(fits))
}

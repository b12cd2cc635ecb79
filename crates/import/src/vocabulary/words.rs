//! Splits a short text into words, and looks them up.

use super::dictionary::{Entry, VOCABULARY, fold, unit};
use super::term::{Term, Terms};

/// Longer text is a sentence, and no heading.
const LONGEST_PHRASE: usize = 120;
/// In letters, of a language that is written without spaces.
const LONGEST_UNSPACED_WORD: usize = 7;

/// Whether a letter is Chinese, Japanese or Korean, whose headings join words without spaces.
pub fn is_unspaced(letter: char) -> bool {
    matches!(letter, '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}')
}

/// One word of a text.
pub struct Word {
    /// In lower case and without accents.
    pub text: String,
    entry: Entry,
}

impl Word {
    fn new(text: &str) -> Self {
        let entry =
            if text.len() > 1 && text.starts_with(char::is_numeric) { None } else { VOCABULARY.find(text) };
        Self { text: text.to_owned(), entry: entry.unwrap_or_default() }
    }

    /// What the word means in any language.
    pub fn terms(&self) -> Terms {
        self.entry.terms
    }

    /// Whether it is all digits.
    pub fn is_number(&self) -> bool {
        self.text.starts_with(char::is_numeric)
    }
}

/// The words of a short text. Digits, and each capital in `CutLength`, start a new word.
pub struct Words(pub Vec<Word>);

impl Words {
    /// With `Gesamtlänge` and `切断長さ` as two words each.
    pub fn of(text: &str) -> Self {
        let mut words = Self(Vec::new());
        if text.len() > LONGEST_PHRASE {
            return words;
        }
        let is_letter =
            |letter: char| letter.is_alphanumeric() && !"ºª".contains(letter) || "⌀∅#".contains(letter);
        let (mut start, mut previous) = (0, ' ');
        for (at, letter) in text.char_indices().chain([(text.len(), ' ')]) {
            let goes_on = is_letter(letter)
                && is_letter(previous)
                && previous != '#'
                && previous.is_numeric() == letter.is_numeric()
                && is_unspaced(previous) == is_unspaced(letter)
                && !(previous.is_lowercase() && letter.is_uppercase());
            if !goes_on {
                if is_letter(previous) {
                    words.add(&fold(&text[start..at]));
                }
                start = at;
            }
            previous = letter;
        }
        words
    }

    /// As [`Self::of`], and a word such as `L` has its meaning if it is all that the heading says.
    pub fn of_heading(text: &str) -> Self {
        const SIDE_TERMS: [Term; 6] =
            [Term::Size, Term::Cut, Term::Raw, Term::Finished, Term::Filler, Term::Total];
        // `Nº` is `No.` wherever it stands, though a bare `N` counts only as a whole heading.
        let spelt = ["Nº", "nº", "N°", "n°", "N.º", "n.º"]
            .iter()
            .fold(format!(" {text}"), |text, sign| text.replace(&format!(" {sign}"), " No "));
        let mut words = Self::of(&spelt.replace('№', "#"));
        let is_aside = |word: &Word| word.terms().has_any(&SIDE_TERMS) || unit(&word.text).is_some();
        let main = words.0.iter().filter(|word| !is_aside(word)).count();
        let is_single = words.0.iter().filter(|word| unit(&word.text).is_none()).count() == 1;
        for word in &mut words.0 {
            if is_single || main == 1 && !is_aside(word) {
                word.entry.terms = word.entry.terms.union(word.entry.alone);
            }
        }
        words
    }

    fn add(&mut self, text: &str) {
        if text.starts_with(is_unspaced) {
            return self.add_unspaced(text);
        }
        let word = Word::new(text);
        let head = |ending: &String| text.strip_suffix(ending.as_str()).filter(|head| head.len() > 2);
        let is_unknown = word.entry.terms.union(word.entry.alone).is_empty() && text.len() > 5;
        match is_unknown.then(|| VOCABULARY.endings.iter().find_map(head)).flatten() {
            Some(head) => self.0.extend([Word::new(head), Word::new(&text[head.len()..])]),
            None => self.0.push(word),
        }
    }

    /// Takes the longest known word each time, or else one letter.
    fn add_unspaced(&mut self, mut text: &str) {
        while let Some(first) = text.chars().next() {
            let ends = text.char_indices().map(|(start, letter)| start + letter.len_utf8());
            let known =
                ends.take(LONGEST_UNSPACED_WORD).filter(|&end| VOCABULARY.words.contains_key(&text[..end]));
            let (word, rest) = text.split_at(known.last().unwrap_or(first.len_utf8()));
            self.0.push(Word::new(word));
            text = rest;
        }
    }

    /// All that the words mean.
    pub fn terms(&self) -> Terms {
        self.0.iter().map(Word::terms).fold(Terms::default(), Terms::union)
    }

    /// Whether a word has this meaning.
    pub fn has(&self, term: Term) -> bool {
        self.terms().has(term)
    }

    /// Whether there are words, and each has one of these meanings.
    pub fn are_all(&self, terms: &[Term]) -> bool {
        !self.0.is_empty() && self.0.iter().all(|word| word.terms().has_any(terms))
    }
}

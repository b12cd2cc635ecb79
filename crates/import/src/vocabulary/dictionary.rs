//! Looks words up in the languages' files.

use std::collections::HashMap;
use std::sync::LazyLock;

use retalho_core::Unit;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::term::{Term, Terms};

/// In letters. The shortest has four.
const LONGEST_STEM: usize = 10;

const FILES: [&str; 21] = [
    include_str!("symbols.txt"),
    include_str!("en.txt"),
    include_str!("pt.txt"),
    include_str!("es.txt"),
    include_str!("fr.txt"),
    include_str!("de.txt"),
    include_str!("it.txt"),
    include_str!("nl.txt"),
    include_str!("sv.txt"),
    include_str!("pl.txt"),
    include_str!("cs.txt"),
    include_str!("no.txt"),
    include_str!("hu.txt"),
    include_str!("ro.txt"),
    include_str!("tr.txt"),
    include_str!("id.txt"),
    include_str!("vi.txt"),
    include_str!("ru.txt"),
    include_str!("zh.txt"),
    include_str!("ja.txt"),
    include_str!("ko.txt"),
];

#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub terms: Terms,
    /// What it also means as a whole heading.
    pub alone: Terms,
}

#[derive(Default)]
pub struct Vocabulary {
    pub words: HashMap<String, Entry>,
    stems: HashMap<String, Entry>,
    pub endings: Vec<String>,
    numerals: HashMap<String, u32>,
}

pub static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut vocabulary = Vocabulary::default();
    for file in FILES {
        let lines = file.lines().filter(|line| !line.starts_with('#'));
        for (key, words) in lines.filter_map(|line| line.split_once(':')) {
            let words = words.split_whitespace();
            match key {
                "numerals" => vocabulary.numerals.extend(words.map(fold).zip(1..)),
                _ => words.for_each(|word| vocabulary.add(key, word)),
            }
        }
    }
    vocabulary.endings.sort_by_key(|ending| std::cmp::Reverse(ending.len()));
    vocabulary
});

impl Vocabulary {
    fn add(&mut self, key: &str, word: &str) {
        let term: Term = key.parse().expect("the files name known terms");
        let folded = fold(word.trim_matches(['-', '=', '*']));
        if word.starts_with('-') {
            self.endings.push(folded.clone());
        }
        let entries = if word.ends_with('*') { &mut self.stems } else { &mut self.words };
        let entry = entries.entry(folded).or_default();
        let terms = if word.starts_with('=') { &mut entry.alone } else { &mut entry.terms };
        *terms = terms.with(term);
    }

    /// `word` is folded.
    pub fn find(&self, word: &str) -> Option<Entry> {
        let ends = word.char_indices().map(|(start, letter)| start + letter.len_utf8());
        let by_stem = || ends.skip(3).take(LONGEST_STEM - 3).find_map(|end| self.stems.get(&word[..end]));
        self.words.get(word).or_else(by_stem).copied()
    }
}

/// What a whole cell or a single word means, punctuation at its ends aside.
pub fn terms_of(word: &str) -> Terms {
    let word = word.trim_matches(['.', ' ', '(', ')', '[', ']']);
    VOCABULARY.find(&fold(word)).unwrap_or_default().terms
}

/// The number that a word such as `two` spells.
pub fn numeral(word: &str) -> Option<u32> {
    VOCABULARY.numerals.get(&fold(word)).copied()
}

/// The unit that a symbol, or a word of any language, names.
pub fn unit(name: &str) -> Option<Unit> {
    const TERMS: [Term; 5] = [Term::Millimetre, Term::Centimetre, Term::Metre, Term::Inch, Term::Foot];
    Unit::from_name(name).or_else(|| {
        let terms = terms_of(name);
        TERMS.into_iter().zip(Unit::ALL).find(|&(term, _)| terms.has(term)).map(|(_, unit)| unit)
    })
}

/// In lower case and without accents.
pub fn fold(word: &str) -> String {
    if word.is_ascii() {
        return word.to_ascii_lowercase();
    }
    let letters = word.nfd().filter(|&letter| !is_combining_mark(letter)).flat_map(char::to_lowercase);
    let plain = |letter| match letter {
        'ł' => 'l',
        'ı' => 'i',
        other => other,
    };
    letters.map(plain).nfc().collect()
}

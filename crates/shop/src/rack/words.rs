//! A name as words and numbers, for searching and sorting.

use retalho_core::material_key;

/// A run of letters, or one number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Word {
    /// `digits` counts those before the decimal mark, so that numbers sort by their value. `text` has no leading zero.
    Number { digits: usize, text: String },
    /// In lower case.
    Letters(String),
}

impl Word {
    /// Whether it tells one of several apart, as in `Bay 2` or `Rack B`.
    pub fn is_label(&self) -> bool {
        match self {
            Self::Number { .. } => true,
            Self::Letters(letters) => letters.len() == 1,
        }
    }
}

/// Those of the name's [`material_key`], without its punctuation: `SHS 40x2,5` is `shs`, `40`, `x` and `2.5`.
/// Such lists sort in natural order, with Bay 2 before Bay 10.
pub fn words(name: &str) -> Vec<Word> {
    words_of_key(&material_key(name))
}

/// As [`words`], of what is a key already.
pub fn words_of_key(mut rest: &str) -> Vec<Word> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let is_letter = |letter: char| letter.is_alphanumeric() && !is_digit(letter);
    let mut words = Vec::new();
    while let Some(start) = rest.find(char::is_alphanumeric) {
        rest = &rest[start..];
        if rest.starts_with(is_digit) {
            let whole = take_while(&mut rest, is_digit).trim_start_matches('0');
            let mut text = whole.to_owned();
            if let Some(decimals) = rest.strip_prefix(['.', ',']).filter(|next| next.starts_with(is_digit)) {
                rest = decimals;
                text.extend([".", take_while(&mut rest, is_digit)]);
            }
            words.push(Word::Number { digits: whole.len(), text });
        } else {
            words.push(Word::Letters(take_while(&mut rest, is_letter).to_owned()));
        }
    }
    words
}

fn take_while<'a>(text: &mut &'a str, is_taken: impl Fn(char) -> bool) -> &'a str {
    let rest = text.trim_start_matches(is_taken);
    let taken = &text[..text.len() - rest.len()];
    *text = rest;
    taken
}

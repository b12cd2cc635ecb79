//! The words of cut lists, as data: one file a language.
//!
//! A line of a file is a [`Term`] and the words for it, as in `length: Länge lang`. Case and accents don't
//! count. `-länge` also ends longer words, `długoś*` takes any ending, and `=l` counts only as a whole
//! heading. The line `numerals` has the language's numbers from one up.

mod dictionary;
mod term;
mod words;

pub use dictionary::{numeral, terms_of, unit};
pub use term::{Term, Terms};
pub use words::{Words, is_unspaced};

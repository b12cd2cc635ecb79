//! What a row is by its own words: a header, a total, or a row that starts with a key.

use retalho_core::Unit;

use crate::cells;
use crate::heading::{Extent, Heading, Meaning, is_unit};
use crate::phrase::{self, Context};
use crate::sheet::Row;
use crate::vocabulary::{Term, Words};

/// The keys of optiCutter's rows that hold a setting.
pub const SETTING_KEYS: [&str; 4] = ["N", "K", "LT", "RT"];

/// Whether a cell of the row is a length or a count.
pub fn has_figure(row: &Row) -> bool {
    row.filled().any(is_figure)
}

pub fn is_figure(cell: &str) -> bool {
    cells::is_length(cell) || cell.len() < 8 && cells::is_count(cell) && !cell.starts_with('X')
}

/// Whether a row names a length column, or two others, and holds no figures.
pub fn is_header(row: &Row) -> bool {
    // Beside the headings there may be a setting, but `Length, 6000` is a setting itself.
    let headings = || row.cells().take_while(|cell| !is_figure(cell)).filter(|cell| !cell.is_empty());
    if has_figure(row) {
        let meanings: Vec<Meaning> = if headings().count() > 2 {
            headings().map(|cell| Heading::of(cell).meaning).collect()
        } else {
            Vec::new()
        };
        return meanings.contains(&Meaning::Length(Extent::Plain))
            && meanings.iter().any(|meaning| matches!(meaning, Meaning::Quantity(_)));
    }
    // `Cut list` and `Lengths for the gate` are titles.
    if let [only] = row.filled().collect::<Vec<_>>()[..] {
        const PLAIN: [Term; 7] =
            [Term::Length, Term::Size, Term::Cut, Term::Raw, Term::Stock, Term::Part, Term::Filler];
        let words = Words::of(only);
        return words.has(Term::Length)
            && words.0.iter().all(|word| word.terms().has_any(&PLAIN) || is_unit(&word.text))
            && !only.ends_with(':');
    }
    // `Length: 6000` belongs to a block of details.
    let meanings: Vec<Meaning> = headings()
        .filter(|cell| !cell.contains(": ") && !states_length(cell))
        .map(|cell| Heading::of(cell).meaning)
        .collect();
    meanings.iter().any(|meaning| matches!(meaning, Meaning::Length(_) | Meaning::Quantity(_)))
        || meanings.iter().any(|meaning| meaning.may_be_length())
            && meanings.iter().filter(|meaning| meaning.is_known()).count() >= 2
            && !row.filled().all(is_unit)
}

/// `8 feet long` and `each leg is 700 mm long` have the word of a heading, but are none.
fn states_length(cell: &str) -> bool {
    cells::has_digit(cell)
        && (cell.starts_with(char::is_numeric) || cell.split(' ').count() > 3 && !cell.ends_with([')', ']']))
        && cells::own_unit(&phrase::read(cell, Context::of_cell(Unit::Millimetre)).length).is_some()
}

/// For a header that names a length, whether it names a quantity too.
pub fn names_length(row: &Row) -> Option<bool> {
    let meanings = || row.filled().map(|cell| Heading::of(cell).meaning);
    (is_header(row) && meanings().any(Meaning::may_be_length)).then(|| {
        meanings()
            .any(|meaning| matches!(meaning, Meaning::Quantity(_) | Meaning::Pieces | Meaning::Multiplier))
    })
}

/// The words of the first cell that starts or ends with one such as `Total`.
pub fn total_words(row: &Row) -> Option<Words> {
    let is_total = |words: &Words| {
        let first = words.0.iter().find(|word| !word.terms().has(Term::Filler));
        first.into_iter().chain(words.0.last()).any(|word| word.terms().has(Term::Total))
    };
    let texts = row
        .filled()
        .filter(|cell| !cell.starts_with(|letter: char| letter.is_ascii_digit()) || cell.len() > 8);
    texts.take(3).map(Words::of).find(is_total)
}

/// Whether there is such a cell.
pub fn is_worded_as_total(row: &Row) -> bool {
    total_words(row).is_some()
}

/// The key that starts a row in optiCutter's layout.
pub fn key(row: &Row) -> String {
    if row.cell(0).starts_with('@') { "@".into() } else { row.cell(0).to_ascii_uppercase() }
}

/// A list of parts named A to S has a P too, but most of its names are no keys.
pub fn is_keyed(rows: &[Row]) -> bool {
    let rows = &rows[..rows.len().min(200)];
    let is_known = |row: &&Row| SETTING_KEYS.contains(&&*key(row)) || ["P", "S", "@"].contains(&&*key(row));
    let Some(first) = rows.iter().position(|row| is_known(&row)) else { return false };
    let with_figures = || rows.iter().filter(|row| row.filled().any(cells::is_length));
    rows.iter().any(|row| ["P", "S"].contains(&&*key(row)) && cells::is_length(row.cell(1)))
        && 3 * with_figures().filter(is_known).count() >= 2 * with_figures().count()
        && !rows[..first].iter().any(is_header)
}

//! Tells totals from parts. A part may be named `Total station bracket`, and a total may have no name.

use super::sheet::Row;
use super::words::{self, Words};
use super::{cells, heading};

/// The quantities so far: since the last total, and in all.
#[derive(Default)]
pub struct Sums {
    section: u64,
    section_rows: usize,
    all: u64,
    /// Every row so far had a name or a material.
    has_bare_row: bool,
}

pub enum Verdict {
    Part,
    /// It starts like a total, but nothing else says that it is one.
    DoubtfulPart,
    Total,
    /// Only its sum, or only its name, says so.
    DoubtfulTotal,
}

fn total_words(row: &Row) -> Option<Words> {
    let opens = |words: &Words| {
        let mut words = words.0.iter().skip_while(|word| words::is_in("sub sous grand", word));
        words.next().is_some_and(|word| words::is_in(words::TOTAL, word) && word != "extended")
    };
    let closes =
        |words: &Words| words.0.last().is_some_and(|word| words::is_in("total subtotal summe gesamt", word));
    let texts = row
        .filled()
        .filter(|cell| !cell.starts_with(|letter: char| letter.is_ascii_digit()) || cell.len() > 8);
    texts.take(3).map(Words::of_heading).find(|words| opens(words) || closes(words))
}

pub fn is_worded_as_total(row: &Row) -> bool {
    total_words(row).is_some()
}

impl Sums {
    /// `quantity` is the row's own, if it has one that can be read.
    pub fn judge(&mut self, row: &Row, has_length: bool, quantity: Option<u32>) -> Verdict {
        let is_sum = quantity.is_some_and(|count| [self.section, self.all].contains(&count.into()));
        let is_bare = row.filled().all(cells::is_length);
        let verdict = match total_words(row) {
            Some(_) if !has_length => Verdict::Total,
            Some(words) => {
                let rest = "sub sous grand geral general of de for all";
                let lists = [words::TOTAL, words::LENGTH, words::QUANTITY, words::PIECES, rest];
                let is_plain = words
                    .0
                    .iter()
                    .all(|word| heading::is_unit(word) || lists.iter().any(|list| words::is_in(list, word)));
                match (is_plain, is_sum) {
                    (true, true) => Verdict::Total,
                    (true, false) | (false, true) => Verdict::DoubtfulTotal,
                    (false, false) if quantity.is_none() => Verdict::DoubtfulTotal,
                    (false, false) => Verdict::DoubtfulPart,
                }
            }
            None if is_sum && is_bare && !self.has_bare_row && self.section_rows > 1 => Verdict::DoubtfulPart,
            None => Verdict::Part,
        };
        if matches!(verdict, Verdict::Total | Verdict::DoubtfulTotal) {
            (self.section, self.section_rows) = (0, 0);
        } else if has_length {
            let count = u64::from(quantity.unwrap_or(1));
            (self.section, self.all, self.section_rows) =
                (self.section + count, self.all + count, self.section_rows + 1);
            self.has_bare_row |= is_bare;
        }
        verdict
    }
}

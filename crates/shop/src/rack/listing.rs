//! Searching, sorting and totalling the rack.

use std::cmp::Ordering;

use super::{BarDetails, RackBar};
use crate::Shop;
use crate::log::Clock;
use retalho_core::sorting::Sorting;
use retalho_core::text::Language;
use retalho_core::{Length, Unit, material_key, parse_length};

/// An order in which to list remnants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// The last to be added first.
    Newest,
    /// By code.
    Code,
    /// By material, and then the longest first.
    Material,
    /// The longest first.
    Longest,
    /// The shortest first.
    Shortest,
    /// By where they lie.
    Place,
}

/// The remnants of one material.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Total {
    /// The spelling of the oldest.
    pub material: String,
    /// How many there are.
    pub count: u32,
    /// Of all together.
    pub length: Length,
}

/// The remnants that hold every word of `query`, in any field. `>1200` asks for at least that length,
/// and a whole code for the remnants that bear it.
pub fn search<'a>(
    shop: &'a Shop,
    query: &str,
    order: Sort,
    unit: Unit,
    language: Language,
) -> Vec<&'a RackBar> {
    let coded: Vec<&RackBar> = shop.bars_with_code(query).filter(|bar| bar.fate.is_none()).collect();
    if !coded.is_empty() {
        return coded;
    }
    let (words, least) = query.split_once('>').unwrap_or((query, ""));
    let least = parse_length(least.trim_start_matches('='), unit, Some(language.decimal_mark()));
    let (words, least) = (words.to_lowercase(), least.unwrap_or_default());
    let matches = |bar: &&RackBar| {
        let BarDetails { code, material, length, place, batch, origin, .. } = &bar.details;
        let text = || format!("{code} {material} {} {place} {batch} {origin}", length.bare(unit, language));
        let has_words = |text: String| words.split_whitespace().all(|word| text.contains(word));
        *length >= least && (words.trim().is_empty() || has_words(text().to_lowercase()))
    };
    let mut found: Vec<_> = shop.rack().filter(matches).map(|bar| (bar.details.code_order(), bar)).collect();
    found.order_by(|(code, bar), (other_code, other_bar)| {
        let (one, other) = (&bar.details, &other_bar.details);
        let first = match order {
            Sort::Newest => (other_bar.came, other_code).cmp(&(bar.came, code)),
            Sort::Code => Ordering::Equal,
            Sort::Material => compare(&one.material, &other.material).then(other.length.cmp(&one.length)),
            Sort::Longest => other.length.cmp(&one.length),
            Sort::Shortest => one.length.cmp(&other.length),
            Sort::Place => compare(&one.place, &other.place),
        };
        first.then(code.cmp(other_code))
    });
    found.into_iter().map(|(_, bar)| bar).collect()
}

/// In order of material.
pub fn totals(shop: &Shop) -> Vec<Total> {
    let mut totals: Vec<(Clock, Total)> = Vec::new();
    for RackBar { details: BarDetails { material, length, .. }, came, .. } in shop.rack() {
        let found = totals.binary_search_by(|(_, total)| compare(&total.material, material));
        let index = found.unwrap_or_else(|index| {
            totals.insert(
                index,
                (Clock::MAX, Total { material: String::new(), count: 0, length: Length::ZERO }),
            );
            index
        });
        let (oldest, total) = &mut totals[index];
        if came < oldest {
            (*oldest, total.material) = (*came, material.clone());
        }
        total.count += 1;
        total.length += *length;
    }
    totals.into_iter().map(|(_, total)| total).collect()
}

/// The order of two names' [`material_key`]s. Sorting a large rack can't afford to build them each time.
fn compare(one: &str, other: &str) -> Ordering {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.split_whitespace().flat_map(|word| word.bytes().chain([0])).map(|byte| byte.to_ascii_lowercase())
    }
    if one == other {
        Ordering::Equal
    } else if one.is_ascii() && other.is_ascii() {
        letters(one).cmp(letters(other))
    } else {
        letters(&material_key(one)).cmp(letters(&material_key(other)))
    }
}

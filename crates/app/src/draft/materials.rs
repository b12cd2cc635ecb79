//! Two names of materials that may be one.

use std::collections::BTreeSet;

use retalho_core::material_key;

use super::{Column, Draft, Spot, Table};

/// Every pair of names is compared, so only so many are.
const MOST_COMPARED: usize = 200;
/// In a shorter word, such as `RHS` or `HEB`, one letter makes another section.
const SHORTEST_MISSPELT: usize = 4;

/// Two names that are planned apart, though they may be of one material.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NearNames {
    /// One that the draft has.
    pub name: String,
    /// The rack's, or else the one that the draft has first.
    pub other: String,
}

impl Draft {
    /// The first such pair, among its own names and those on the rack.
    pub fn near_names<'a>(&'a self, on_rack: impl Iterator<Item = &'a str>) -> Option<NearNames> {
        let own = distinct([Table::Parts, Table::Stock].into_iter().flat_map(|table| self.materials(table)));
        let racked = if own.is_empty() { Vec::new() } else { distinct(on_rack) };
        own.iter().enumerate().find_map(|(place, (key, name))| {
            let is_racked = racked.iter().any(|(other, _)| other == key);
            let mut others = racked.iter().filter(|_| !is_racked).chain(&own[..place]);
            let (_, other) = others.find(|(other, _)| are_near(key, other))?;
            Some(NearNames { name: name.trim().to_owned(), other: other.trim().to_owned() })
        })
    }

    /// Gives every row of one material the name of another. That one's own settings hold, if it has any.
    pub fn merge_material(&mut self, NearNames { name, other }: &NearNames) {
        if let Some(row) = self.overrides_row(name).filter(|_| self.overrides_row(other).is_some()) {
            self.remove_row(Table::Settings, row);
        }
        let key = material_key(name);
        for table in Table::ALL {
            for spot in (0..self.row_count(table)).map(|row| Spot { table, row, column: Column::Material }) {
                if material_key(self.cell(spot)) == key {
                    self.set(spot, other.clone());
                }
            }
        }
    }

    pub(super) fn materials(&self, table: Table) -> impl Iterator<Item = &str> {
        self.filled_rows(table).map(move |row| self.cell(Spot { table, row, column: Column::Material }))
    }
}

/// The key and the first spelling of each material that has a name.
fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<(String, &'a str)> {
    let (mut spellings, mut keys) = (BTreeSet::new(), BTreeSet::new());
    let keyed = names.filter(|name| spellings.insert(*name)).map(|name| (material_key(name), name));
    keyed.filter(|(key, _)| !key.is_empty() && keys.insert(key.clone())).take(MOST_COMPARED).collect()
}

fn runs(key: &str, is_within: fn(char) -> bool) -> impl Iterator<Item = &str> {
    key.split(move |letter| !is_within(letter)).filter(|run| !run.is_empty() && *run != "x")
}

/// Whether two keys have the same figures, in the same order.
pub(super) fn have_same_figures(one: &str, other: &str) -> bool {
    runs(one, char::is_numeric).eq(runs(other, char::is_numeric))
}

/// Whether two keys have the same figures, and words that differ only in punctuation or by one slip of a finger.
pub(super) fn are_near(one: &str, other: &str) -> bool {
    if one == other || !have_same_figures(one, other) {
        return false;
    }
    let [words, others] = [one, other].map(|key| runs(key, char::is_alphabetic).collect::<Vec<_>>());
    let is_misspelt = |(word, other): &(&&str, &&str)| {
        word.chars().count().min(other.chars().count()) >= SHORTEST_MISSPELT
            && strsim::osa_distance(word, other) == 1
    };
    let differing: Vec<_> = words.iter().zip(&others).filter(|(word, other)| word != other).collect();
    words.concat() == others.concat()
        || words.len() == others.len() && matches!(&differing[..], [pair] if is_misspelt(pair))
}

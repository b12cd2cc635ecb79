//! The names of the draft's materials: correcting one, and finding two that may be one.

use std::collections::{BTreeMap, BTreeSet};

use retalho_core::{material_key, parse_length};

use super::reading::Value;
use super::{Column, Draft, Spot, Table};

/// Every pair of names is compared, so only so many are.
const MOST_COMPARED: usize = 200;
/// In a shorter word, such as `RHS` or `HEB`, one letter makes another section.
const SHORTEST_MISSPELT: usize = 4;
/// A name that keeps this share of another is a correction of it, and not another material.
const LIKENESS: f64 = 0.6;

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

    /// Has a material's own settings follow the correction of its name. `before` is the draft before the first
    /// key was pressed, so the names on the way count for nothing.
    pub fn carry_settings(&mut self, before: &Self) {
        if before.row_count(Table::Settings) < 2 {
            return;
        }
        let general = self.tables[Table::Settings as usize].first().cloned().unwrap_or_default();
        *self.rows_mut(Table::Settings) = before.tables[Table::Settings as usize].to_vec();
        self.rows_mut(Table::Settings)[0] = general;
        let keys = |draft: &Self| -> BTreeSet<String> {
            draft.materials(Table::Parts).collect::<BTreeSet<_>>().into_iter().map(material_key).collect()
        };
        let (had, has) = (keys(before), keys(self));
        let names = before.filled_rows(Table::Parts).map(|row| (before.material(row), self.material(row)));
        let renamed: BTreeMap<&str, String> =
            names.filter(|(old, new)| old != new).map(|(old, new)| (old, new.to_owned())).collect();
        for (old, new) in renamed {
            let (Some(row), [old_key, new_key]) = (self.overrides_row(old), [old, &new].map(material_key))
            else {
                continue;
            };
            let is_gone = !has.contains(&old_key);
            let is_correction = is_gone || strsim::normalized_levenshtein(&old_key, &new_key) >= LIKENESS;
            if is_correction && !had.contains(&new_key) && self.overrides_row(&new).is_none() {
                self.copy_overrides(row, &new);
            }
            if is_gone {
                self.remove_row(Table::Settings, row);
            }
        }
    }

    /// A depth that the old name spelled out and the new one doesn't is of another section, and is asked for again.
    fn copy_overrides(&mut self, row: usize, name: &str) {
        let depth = Spot { table: Table::Settings, row, column: Column::Depth };
        let spells_depth = |name: &str| {
            let numbers = name.split(|letter: char| !letter.is_ascii_digit() && !".,".contains(letter));
            let mut sizes = numbers.filter_map(|number| parse_length(number, self.unit, None).ok());
            matches!(self.value(depth), Ok(Value::Length(depth)) if sizes.any(|size| size == depth))
        };
        let is_other_section = spells_depth(self.cell(depth.beside(Column::Material))) && !spells_depth(name);
        let copy = Spot { row: self.row_count(Table::Settings), ..depth };
        let cells = self.tables[Table::Settings as usize][row].clone();
        self.rows_mut(Table::Settings).push(cells);
        self.set(copy.beside(Column::Material), name.to_owned());
        if is_other_section {
            self.set(copy, String::new());
        }
    }

    fn materials(&self, table: Table) -> impl Iterator<Item = &str> {
        self.filled_rows(table).map(move |row| self.cell(Spot { table, row, column: Column::Material }))
    }
}

/// The key and the first spelling of each material that has a name.
fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<(String, &'a str)> {
    let (mut spellings, mut keys) = (BTreeSet::new(), BTreeSet::new());
    let keyed = names.filter(|name| spellings.insert(*name)).map(|name| (material_key(name), name));
    keyed.filter(|(key, _)| !key.is_empty() && keys.insert(key.clone())).take(MOST_COMPARED).collect()
}

/// Whether two keys have the same figures, and words that differ only in punctuation or by one slip of a finger.
fn are_near(one: &str, other: &str) -> bool {
    fn runs(key: &str, is_within: fn(char) -> bool) -> impl Iterator<Item = &str> {
        key.split(move |letter| !is_within(letter)).filter(|run| !run.is_empty() && *run != "x")
    }
    if one == other || !runs(one, char::is_numeric).eq(runs(other, char::is_numeric)) {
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

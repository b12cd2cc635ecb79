//! How a material's own settings follow a change of its name.

use std::collections::BTreeMap;
use std::rc::Rc;

use retalho_core::material_key;

use super::materials::{are_near, have_same_figures};
use super::{Column, Draft, Spot, Table};

/// A name that keeps this share of another is a correction of it, and not another material.
const LIKENESS: f64 = 0.6;
/// So is one that spells out a name of at least this many letters, or shortens it to that.
const SHORTEST_ABBREVIATION: usize = 3;

/// Rows that have left a material for a name unlike its own. That is a renaming once all the others have followed.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Moved {
    /// The key of the material that they left.
    from: String,
    rows: usize,
}

impl Draft {
    /// Has a material's own settings follow the correction of its name. `before` is the draft before the first
    /// key was pressed, so the names on the way count for nothing.
    pub fn carry_settings(&mut self, before: &Self) {
        if before.row_count(Table::Settings) < 2 {
            return;
        }
        let general = self.tables[Table::Settings as usize].first().cloned().unwrap_or_default();
        *self.rows_mut(Table::Settings) = before.tables[Table::Settings as usize].to_vec();
        self.rows_mut(Table::Settings)[0] = general;
        self.moved = before.moved.clone();

        let (had, has) = (before.rows_by_material(), self.rows_by_material());
        let mut renamed = BTreeMap::<(String, String), usize>::new();
        for row in before.filled_rows(Table::Parts).filter(|&row| before.material(row) != self.material(row))
        {
            *renamed
                .entry((material_key(before.material(row)), self.material(row).to_owned()))
                .or_default() += 1;
        }
        // A material keeps its place here only while it has no rows but those that moved to it.
        let moved_to = |key: &String| before.moved.get(key).filter(|moved| had.get(key) == Some(&moved.rows));
        for ((old, name), &rows) in &renamed {
            let new = material_key(name);
            if new == *old {
                continue;
            }
            let (is_gone, is_new) = (!has.contains_key(old), !had.contains_key(&new));
            let from = moved_to(old).map_or(old, |moved| &moved.from);
            let gone_ahead = moved_to(&new).filter(|moved| moved.from == *from).map(|moved| moved.rows);
            let follows = match is_new {
                true => is_gone || is_correction(old, &new),
                false => is_gone && (gone_ahead.is_some() || are_near(old, &new)),
            };
            if follows {
                self.inherit_settings(old, name);
            }
            if (is_new || gone_ahead.is_some()) && (!follows || from != old) {
                let moved = Moved { from: from.clone(), rows: rows + gone_ahead.unwrap_or(0) };
                Rc::make_mut(&mut self.moved).insert(new, moved);
            }
        }
        for (old, _) in renamed.keys().filter(|(old, _)| !has.contains_key(old)) {
            self.overrides_row(old).inspect(|&row| self.remove_row(Table::Settings, row));
        }
        Rc::make_mut(&mut self.moved)
            .retain(|key, moved| has.contains_key(key) && has.contains_key(&moved.from));
    }

    /// Gives a material the settings of another, where it has none of its own. A name with other figures is of
    /// another section, so its depth is asked for again.
    fn inherit_settings(&mut self, from: &str, name: &str) {
        let Some(row) = self.overrides_row(from) else { return };
        let is_same_section = have_same_figures(from, &material_key(name));
        let columns = self.settings_in(row).filter(|&column| column != Column::Depth || is_same_section);
        for column in columns.collect::<Vec<_>>() {
            let own = self.add_overrides(name).beside(column);
            if self.cell(own).is_empty() {
                self.set(own, self.cell(Spot { row, ..own }).to_owned());
            }
        }
    }

    /// How many parts each material has, by its key.
    fn rows_by_material(&self) -> BTreeMap<String, usize> {
        let (mut by_name, mut by_key) = (BTreeMap::<_, usize>::new(), BTreeMap::new());
        self.materials(Table::Parts).for_each(|name| *by_name.entry(name).or_default() += 1);
        by_name.into_iter().for_each(|(name, rows)| *by_key.entry(material_key(name)).or_default() += rows);
        by_key
    }
}

/// Whether one key is like enough to another to be its correction.
fn is_correction(old: &str, new: &str) -> bool {
    let abbreviates =
        |short: &str, long: &str| short.chars().count() >= SHORTEST_ABBREVIATION && long.starts_with(short);
    are_near(old, new)
        || abbreviates(old, new)
        || abbreviates(new, old)
        || strsim::normalized_levenshtein(old, new) >= LIKENESS
}

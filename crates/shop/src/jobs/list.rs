//! A job's list, and how one revision of it follows from another.

use std::collections::{BTreeMap, VecDeque};

use retalho_core::{Fields, Job, Length, Part, Settings, Unit, material_key};
use serde::{Deserialize, Serialize};

use super::Prices;
use super::tally::microdegrees;
use crate::Id;
use crate::log::columns;

/// Names a part within its job, from revision to revision.
pub type PartId = u32;

/// What a job is to have cut, from what, and by which settings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct List {
    /// With no prices, and with its kerf stated, so that no later default can change it.
    #[serde(with = "columns::job")]
    pub job: Job,
    /// For each row of its parts.
    #[serde(with = "columns::rising")]
    pub parts: Vec<PartId>,
    /// Stays the same while only names, fields, prices and the unit change. A plan holds for as long as it does.
    pub setup: Id,
}

/// How a list differs from an earlier one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Differences {
    /// Rows of the new list.
    pub added: Vec<usize>,
    /// The row in the earlier list, and in the new one. Another name alone is no change.
    pub changed: Vec<[usize; 2]>,
    /// Rows of the earlier list.
    pub removed: Vec<usize>,
}

impl List {
    /// A job as a list and its prices. Its parts keep the ids that they have in the `earlier` list.
    /// `fresh` is a random id, for whatever is new.
    pub fn new(job: &Job, earlier: Option<&Self>, fresh: Id) -> (Self, Prices) {
        let mut job = job.clone();
        let prices = Prices::take(&mut job);
        job.name_kerf();
        let Some(earlier) = earlier else {
            return (Self { parts: (0..job.parts.len() as PartId).collect(), job, setup: fresh }, prices);
        };
        // Two devices may each add a part, and must not give both one id.
        let mut next = fresh.0 as PartId;
        let id = |row: Option<usize>| {
            next = next.wrapping_add(row.is_none().into());
            row.map_or(next, |row| earlier.parts[row])
        };
        let parts = earlier_rows(&earlier.job.parts, &job.parts).into_iter().map(id).collect();
        let setup = if setup(&job) == setup(&earlier.job) { earlier.setup } else { fresh };
        (Self { job, parts, setup }, prices)
    }

    /// How many pieces a row asks for.
    pub fn quantity(&self, row: usize) -> u32 {
        self.job.parts[row].quantity * self.job.sets.unwrap_or(1)
    }

    /// What has become of the parts of an earlier list.
    pub fn differences(&self, earlier: &Self) -> Differences {
        let mut rows: BTreeMap<PartId, usize> = earlier.parts.iter().copied().zip(0..).collect();
        let mut differences = Differences::default();
        for (row, id) in self.parts.iter().enumerate() {
            let Some(old) = rows.remove(id) else {
                differences.added.push(row);
                continue;
            };
            let is_same = form(&earlier.job.parts[old]) == form(&self.job.parts[row]);
            if !is_same || earlier.quantity(old) != self.quantity(row) {
                differences.changed.push([old, row]);
            }
        }
        differences.removed = rows.into_values().collect();
        differences.removed.sort();
        differences
    }

    /// Whether it could have been saved.
    pub(crate) fn is_sound(&self) -> bool {
        self.parts.len() == self.job.parts.len() && self.job.validate().is_ok()
    }
}

/// The job without all that has no bearing on its cutting.
fn setup(job: &Job) -> Job {
    let mut job = Job { name: String::new(), unit: Unit::default(), ..job.clone() };
    for part in &mut job.parts {
        (part.label, part.angles) = (String::new(), microdegrees(part.angles).map(|angle| angle as f64));
        part.fields.clear();
    }
    for stock in &mut job.stock {
        stock.label.clear();
        stock.fields.clear();
    }
    job.sets.take_if(|sets| *sets == 1);
    job.materials.retain(|(_, own)| *own != Settings::default());
    job.materials.sort_by(|(one, _), (other, _)| one.cmp(other));
    job
}

type Form = (String, Length, [i64; 2]);

fn form(part: &Part) -> Form {
    (material_key(&part.material), part.length, microdegrees(part.angles))
}

/// For each of the new parts, its row among the earlier ones, if it has one. A pasted list has no ids, so rows
/// are matched by all that they say, then by their form, then by their name, and last by their place.
fn earlier_rows(earlier: &[Part], parts: &[Part]) -> Vec<Option<usize>> {
    // While only fields change, no row has moved, even if it now says what another did.
    let is_in_place = |(old, new): (&Part, &Part)| {
        old.quantity == new.quantity && old.label == new.label && form(old) == form(new)
    };
    if earlier.len() == parts.len() && earlier.iter().zip(parts).all(is_in_place) {
        return (0..parts.len()).map(Some).collect();
    }
    let (mut rows, mut taken) = (vec![None; parts.len()], vec![false; earlier.len()]);
    type Key = (Option<Form>, String, Fields, usize);
    let keys: [fn(usize, &Part) -> Option<Key>; 5] = [
        |_, part| {
            (!part.fields.is_empty()).then(|| (Some(form(part)), part.label.clone(), part.fields.clone(), 0))
        },
        |_, part| Some((Some(form(part)), part.label.clone(), Fields::new(), 0)),
        |_, part| Some((Some(form(part)), String::new(), Fields::new(), 0)),
        |_, part| (!part.label.trim().is_empty()).then(|| (None, part.label.clone(), Fields::new(), 0)),
        |row, part| Some((None, part.label.clone(), Fields::new(), row)),
    ];
    for key in keys {
        let mut free = BTreeMap::<Key, VecDeque<usize>>::new();
        for (row, part) in earlier.iter().enumerate().filter(|&(row, _)| !taken[row]) {
            key(row, part).into_iter().for_each(|key| free.entry(key).or_default().push_back(row));
        }
        for (row, slot) in rows.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
            *slot = key(row, &parts[row]).and_then(|key| free.get_mut(&key)?.pop_front());
            slot.inspect(|&found| taken[found] = true);
        }
    }
    rows
}

//! Which of a list's pieces are cut, given the pieces that have come off the saw.

use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use retalho_core::{Job, Length, material_key};

use super::{List, PartId};

/// All that makes one piece serve for another.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape {
    /// The material's key.
    pub material: Rc<str>,
    /// As it is cut, with the allowance.
    pub length: Length,
    angles: [i64; 2],
}

/// Good pieces of one part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CutPieces {
    /// The part that they were cut for.
    pub part: PartId,
    /// Its name at the time.
    pub label: String,
    /// As its job spelled it.
    pub material: String,
    /// What they are.
    pub shape: Shape,
    /// How many.
    pub count: u32,
}

/// A list set against what is cut.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// For each row, the pieces that are still to cut.
    pub owed: Vec<u32>,
    /// The list's pieces that are cut.
    pub cut: u32,
    /// Pieces that the list no longer asks for.
    pub in_vain: Vec<CutPieces>,
}

pub(super) fn microdegrees(angles: [f64; 2]) -> [i64; 2] {
    angles.map(|angle| (angle * 1e6).round() as i64)
}

impl Shape {
    /// Of each row of a job's parts.
    pub fn of_parts(job: &Job) -> Vec<Self> {
        let mut materials = BTreeMap::<&str, (Rc<str>, Length)>::new();
        let shapes = job.parts.iter().map(|part| {
            let (material, allowance) = materials.entry(&part.material).or_insert_with(|| {
                let allowance = job.settings_of(&part.material).allowance;
                (material_key(&part.material).into(), allowance.unwrap_or_default())
            });
            Self {
                material: material.clone(),
                length: part.length + *allowance,
                angles: microdegrees(part.angles),
            }
        });
        shapes.collect()
    }
}

impl Tally {
    /// A piece counts for the part that it was cut for, if that is unchanged; or else for any part of its shape.
    pub fn new(list: &List, mut pieces: Vec<CutPieces>) -> Self {
        let mut tally =
            Self { owed: (0..list.parts.len()).map(|row| list.quantity(row)).collect(), ..Self::default() };
        if pieces.is_empty() {
            return tally;
        }
        let shapes = Shape::of_parts(&list.job);
        let rows: BTreeMap<PartId, usize> = list.parts.iter().copied().zip(0..).collect();
        for pieces in &mut pieces {
            if let Some(&row) = rows.get(&pieces.part).filter(|&&row| shapes[row] == pieces.shape) {
                tally.count(row, pieces);
            }
        }
        pieces.retain(|pieces| pieces.count > 0);
        let mut wanting = BTreeMap::<&Shape, VecDeque<usize>>::new();
        for (row, shape) in shapes.iter().enumerate().filter(|&(row, _)| tally.owed[row] > 0) {
            wanting.entry(shape).or_default().push_back(row);
        }
        for mut pieces in pieces {
            while let Some(rows) =
                wanting.get_mut(&pieces.shape).filter(|rows| pieces.count > 0 && !rows.is_empty())
            {
                tally.count(rows[0], &mut pieces);
                if tally.owed[rows[0]] == 0 {
                    rows.pop_front();
                }
            }
            tally.in_vain.extend((pieces.count > 0).then_some(pieces));
        }
        tally
    }

    /// All the pieces that are still to cut.
    pub fn owed_in_all(&self) -> u32 {
        self.owed.iter().sum()
    }

    fn count(&mut self, row: usize, pieces: &mut CutPieces) {
        let count = pieces.count.min(self.owed[row]);
        self.owed[row] -= count;
        self.cut += count;
        pieces.count -= count;
    }
}

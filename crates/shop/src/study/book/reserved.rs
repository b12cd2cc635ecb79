//! Which remnants are reserved for which job, and each job's plan as it goes to the saw.

use std::collections::{BTreeMap, VecDeque};

use serde::{Deserialize, Serialize};

use super::ledger::{Identity, identity};
use super::{Book, Entry};
use crate::advice::of_material;
use crate::study::{Row, Table};
use retalho_core::text::{Argument, Message};
use retalho_core::{Claim, Job, Length, MaterialPlan, Unit, material_key};

/// One job's plan, looking ahead.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct JobPlan {
    /// With the rack as the jobs before it leave it.
    pub job: Job,
    /// The job's stock rows from this one on are the rack's.
    pub own_stock: usize,
    /// One for each material. Such a plan need not be the best for this job alone.
    pub claims: Vec<Claim>,
    /// The remnants that wait on the rack after this job, each for a later one.
    pub reserved: Vec<Reservation>,
}

/// Equal remnants that a job will take from the rack.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reservation {
    /// As that job spells it.
    pub material: String,
    /// Of each.
    pub length: Length,
    /// How many.
    pub count: u32,
    /// Their label or code, if they are on the rack from the start.
    pub label: String,
    /// The place in the book, from 0, of the job that leaves them; none if they are there from the start.
    pub left_by: Option<usize>,
    /// The place of the job that takes them.
    pub taken_by: usize,
    /// Its name.
    pub job: String,
}

impl Reservation {
    /// `Keep 2 × 1850 mm for Stair rail.`, after the material's name.
    pub fn sentence(&self, unit: Unit) -> Message {
        let job = Argument::excerpt(&self.job);
        of_material(
            &self.material,
            message!("study-book-keep-for", remnants = self.remnants(unit), job = job),
        )
    }

    fn remnants(&self, unit: Unit) -> Message {
        let bars = message!("summary-bars", count = self.count, length = self.length.as_remnant(unit));
        match self.label.trim() {
            "" => bars,
            label => message!("study-aside", text = bars, aside = Argument::excerpt(label)),
        }
    }
}

impl Book {
    /// Traces each remnant that a job takes to the job that left it; of equal ones, the oldest first.
    pub(super) fn reservations(&self, entries: &[Entry]) -> Vec<Reservation> {
        let mut waiting = BTreeMap::<Identity, VecDeque<usize>>::new();
        let mut counts = BTreeMap::<_, u32>::new();
        for (turn, booking) in entries.iter().map(|entry| &entry.booking).enumerate() {
            let materials = booking.plan.materials.iter();
            let bars = materials.flat_map(|plan| plan.bars.iter().map(move |bar| (&plan.material, bar)));
            for (material, bar) in bars.clone().filter(|(_, bar)| booking.job.stock[bar.stock].remnant) {
                let stock = &booking.job.stock[bar.stock];
                let makers = waiting.entry(identity(stock)).or_default();
                for _ in 0..bar.count {
                    *counts
                        .entry((makers.pop_front(), turn, material, stock.length, &stock.label))
                        .or_default() += 1;
                }
            }
            for (material, bar) in bars.filter(|(_, bar)| bar.remnant) {
                let makers =
                    waiting.entry((material_key(material), bar.leftover, String::new())).or_default();
                makers.extend((0..bar.count).map(|_| turn));
            }
        }
        let reservations = counts.into_iter().map(|((left_by, taken_by, material, length, label), count)| {
            let (material, label, job) = (material.clone(), label.clone(), self.jobs[taken_by].name.clone());
            Reservation { material, length, count, label, left_by, taken_by, job }
        });
        reservations.collect()
    }

    pub(super) fn job_plans(&self, entries: &[Entry], reservations: &[Reservation]) -> Vec<JobPlan> {
        let plan = |(turn, entry): (usize, &Entry)| {
            let waits = |own: &&Reservation| own.left_by <= Some(turn) && own.taken_by > turn;
            JobPlan {
                job: entry.booking.job.clone(),
                own_stock: self.jobs[turn].stock.len(),
                claims: entry.booking.plan.materials.iter().map(MaterialPlan::claim).collect(),
                reserved: reservations.iter().filter(waits).cloned().collect(),
            }
        };
        entries.iter().enumerate().map(plan).collect()
    }

    pub(super) fn reserved_table(&self, reservations: &[Reservation]) -> Table {
        let row = |own: &Reservation| {
            Row::plain(vec![
                of_material(&own.material, own.remnants(self.spending.unit)).into(),
                own.left_by.map_or(message!("study-book-from-start"), |turn| self.job_name(turn)).into(),
                self.job_name(own.taken_by).into(),
            ])
        };
        let headings = vec![
            message!("study-remnants"),
            message!("study-book-left-by"),
            message!("study-book-reserved-for"),
        ];
        Table {
            caption: message!("study-book-reserved"),
            headings,
            rows: reservations.iter().map(row).collect(),
        }
    }
}

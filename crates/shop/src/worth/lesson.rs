//! All that one material's table is learned from.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use super::replay::replay;
use super::{Learned, Order};
use retalho_core::{Job, JobError, Length, MinRemnant, Problem, WorthTable, material_key};

/// Older jobs are left out, so that the table follows the shop's work as it changes.
pub(super) const MOST_ORDERS: usize = 300;

/// The default table counts for as much as so many jobs.
const WEIGHT_OF_DEFAULT: f32 = 2.0;

/// One material's past jobs, with its bars, settings and rack as they are now.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lesson {
    /// It has no parts.
    now: Problem,
    /// Oldest first.
    orders: Vec<Order>,
}

/// Past jobs, gathered by material.
#[derive(Default)]
pub struct History(BTreeMap<String, Record>);

#[derive(Default)]
struct Record {
    /// The latest job that had new bars, with the latest job's rack.
    now: Problem,
    has_own_min_remnant: bool,
    orders: Vec<Order>,
}

impl History {
    /// Adds the latest job, with the rack as it then stood among its stock.
    pub fn add(&mut self, job: &Job) -> Result<(), JobError> {
        for mut problem in job.problems()? {
            let record = self.0.entry(material_key(&problem.material)).or_default();
            record.orders.push(Order::of(&problem));
            if problem.stock.iter().all(|supply| supply.from_rack) {
                problem.stock.extend(record.now.stock.iter().filter(|supply| !supply.from_rack));
                problem.priced = record.now.priced;
            }
            record.has_own_min_remnant =
                matches!(job.settings_of(&problem.material).min_remnant, Some(MinRemnant::Fixed(_)));
            record.now = problem;
        }
        Ok(())
    }

    /// A lesson for each material, under its latest spelling.
    pub fn lessons(&self) -> Vec<Lesson> {
        let lesson = |record: &Record| {
            Lesson::new(record.now.clone(), record.has_own_min_remnant, record.orders.clone())
        };
        self.0.values().map(lesson).collect()
    }
}

impl Lesson {
    /// `now` gives the stock and the rules. A shortest remnant that is not `fixed` is the shortest past piece.
    pub(super) fn new(mut now: Problem, fixed: bool, mut orders: Vec<Order>) -> Self {
        orders.drain(..orders.len().saturating_sub(MOST_ORDERS));
        if !fixed {
            let pieces = orders.iter().flat_map(|order| &order.0);
            now.rules.min_remnant = pieces.map(|piece| piece.0).min().unwrap_or_default();
        }
        now.parts.clear();
        Self { now, orders }
    }

    /// The material's name.
    pub fn material(&self) -> &str {
        &self.now.material
    }

    /// Learns the table. With no past job, or no new bar to set a remnant against, it is the default one.
    pub fn learn(&self) -> Learned {
        let Problem { stock, rules, unit, .. } = &self.now;
        let new = || stock.iter().filter(|supply| !supply.from_rack);
        let longest = new().map(|supply| supply.length).max();
        let bar = longest.or(stock.iter().map(|supply| supply.length).max()).unwrap_or_default();
        let usual = WorthTable::usual(rules.min_remnant, bar);
        let reach = new().map(|supply| rules.longest_span(supply)).max().unwrap_or_default();
        let orders = self.orders_within(reach);
        if orders.is_empty() {
            return Learned::new(&self.now, bar, usual, 0);
        }
        let start = Curve::new(&usual, bar, *unit);
        let mut curve = replay(&self.now, &orders, reach, start.clone());
        curve.blend(&start, WEIGHT_OF_DEFAULT / (WEIGHT_OF_DEFAULT + orders.len() as f32));
        Learned::new(&self.now, bar, curve.table(), orders.len())
    }

    /// The orders without the pieces that today's bars can't give.
    fn orders_within(&self, reach: Length) -> Vec<Order> {
        let within =
            |order: &Order| Order(order.0.iter().copied().filter(|piece| piece.0 <= reach).collect());
        self.orders.iter().map(within).filter(|order| !order.0.is_empty()).collect()
    }
}

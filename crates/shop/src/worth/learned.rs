//! A learned table, and the advice that follows from it.

use serde::{Deserialize, Serialize};

use super::curve::round_length;
use crate::amount::{long_length, money};
use crate::rack::BarDetails;
use retalho_core::text::Message;
use retalho_core::{Goal, Job, Length, Price, Problem, Rate, Settings, Unit, WorthTable, material_key};

/// Fewer jobs give no advice.
const FEWEST_JOBS: usize = 5;
/// A remnant earns its place if it is worth one in so many parts of a new bar: 120 mm of 6 m.
const PLACE: i64 = 50;
/// The advice is rounded up to a round length, of which a bar has at most so many.
const STEPS_IN_BAR: i64 = 600;

/// What remnants of one material are worth.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Learned {
    /// The material's name.
    pub material: String,
    /// The unit of its latest job.
    pub unit: Unit,
    /// For the setting `remnant_worth`.
    pub table: WorthTable,
    /// How many jobs it rests on. With none it is the default table.
    pub jobs: usize,
    /// The shortest remnant that earns its place, once there are jobs enough to tell.
    pub shortest_worth_keeping: Option<Length>,
    /// The cheapest new bar's price and length, where prices are money.
    cheapest: Option<(Price, Length)>,
}

/// What one material's remnants on the rack are worth.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RackWorth {
    /// Of the remnants, end to end.
    pub length: Length,
    /// The new stock that they are expected to save.
    pub worth: Length,
    /// The same in money, where bars have prices.
    pub price: Option<Price>,
    /// How many are not worth their place.
    pub idle: usize,
}

impl Learned {
    pub(super) fn new(now: &Problem, longest_bar: Length, table: WorthTable, jobs: usize) -> Self {
        let step = round_length(Length(longest_bar.0 / STEPS_IN_BAR), now.unit);
        let mut lengths = (1..=STEPS_IN_BAR as u32).map(|steps| step * steps);
        let shortest = lengths.find(|&length| table.at(length).0 * PLACE >= longest_bar.0);
        let has_prices = now.priced && now.stock.iter().any(|supply| !supply.from_rack);
        Self {
            material: now.material.clone(),
            unit: now.unit,
            table,
            jobs,
            shortest_worth_keeping: shortest.filter(|_| jobs >= FEWEST_JOBS),
            cheapest: has_prices.then(|| now.rate()).map(|rate| (rate.price, rate.length)),
        }
    }

    /// What a remnant is worth in money, where bars have prices.
    pub fn price(&self, remnant: Length) -> Option<Price> {
        self.cheapest.map(|(price, length)| Rate { price, length }.of(self.table.at(remnant)))
    }

    /// Whether a remnant is worth its place on the rack. Until there is advice, every one is.
    pub fn earns_its_place(&self, remnant: Length) -> bool {
        self.shortest_worth_keeping.is_none_or(|shortest| remnant >= shortest)
    }

    /// The advice on the shortest piece worth keeping, or why there is none yet.
    pub fn advice(&self) -> Message {
        match self.shortest_worth_keeping {
            Some(length) => {
                message!("worth-advice", shortest = length.worked_out(self.unit), count = self.jobs)
            }
            None if self.jobs >= FEWEST_JOBS => message!("worth-advice-none", count = self.jobs),
            None => message!("worth-too-few", needed = FEWEST_JOBS, count = self.jobs),
        }
    }

    /// Adds up the rack's remnants of this material.
    pub fn appraise<'a>(&self, rack: impl Iterator<Item = &'a BarDetails>) -> RackWorth {
        let key = material_key(&self.material);
        let own = rack.filter(|bar| bar.material == self.material || material_key(&bar.material) == key);
        let lengths: Vec<Length> = own.map(|bar| bar.length).collect();
        RackWorth {
            length: lengths.iter().copied().sum(),
            worth: lengths.iter().map(|&length| self.table.at(length)).sum(),
            price: self.cheapest.map(|_| lengths.iter().filter_map(|&length| self.price(length)).sum()),
            idle: lengths.iter().filter(|&&length| !self.earns_its_place(length)).count(),
        }
    }
}

impl RackWorth {
    /// What the remnants are worth, and then how many are not worth their place, if any.
    pub fn sentences(&self, unit: Unit) -> Vec<Message> {
        let worth = long_length(self.worth, unit);
        let mut sentences = vec![match self.price {
            Some(price) => message!("worth-of-rack-priced", price = money(price), worth = worth),
            None => message!("worth-of-rack", worth = worth),
        }];
        sentences.extend((self.idle > 0).then(|| message!("worth-idle", count = self.idle)));
        sentences
    }
}

/// The job with the learned table for each of its materials that is planned for value and has none.
pub fn with_worth(job: &Job, learned: &[Learned]) -> Job {
    let mut job = job.clone();
    for learned in learned.iter().filter(|learned| learned.jobs > 0) {
        give_table(&mut job, &learned.material, &learned.table);
    }
    job
}

/// Gives a material of the job this table, if it is planned for value and has none.
pub fn give_table(job: &mut Job, material: &str, table: &WorthTable) {
    let (key, settings) = (material_key(material), job.settings_of(material));
    let has_table = settings.remnant_worth.is_some_and(|table| !table.0.is_empty());
    let is_used = || job.parts.iter().any(|part| material_key(&part.material) == key);
    if settings.goal != Some(Goal::Value) || has_table || !is_used() {
        return;
    }
    let row = job.materials.iter().position(|(name, _)| material_key(name) == key).unwrap_or_else(|| {
        job.materials.push((material.to_owned(), Settings::default()));
        job.materials.len() - 1
    });
    job.materials[row].1.remnant_worth = Some(table.clone());
}

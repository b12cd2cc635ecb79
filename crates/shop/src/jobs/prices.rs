//! A job's prices, apart from the rest of it.

use std::collections::BTreeMap;

use retalho_core::{Job, Length, Price, Settings, Stock, material_key};
use serde::{Deserialize, Serialize};

/// Every sum of money that a job names. They are matched to its rows by what those say, so they outlast a
/// revision that was made on a device without them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Prices {
    /// In the order of the rows, up to the last that has a price.
    stock: Vec<(StockKey, Option<Price>)>,
    /// By material key, or `None` for the whole job: of a metre, of a kilogram and of a cut.
    settings: Vec<(Option<String>, [Option<Price>; 3])>,
}

/// The material's key, the length, and whether it is a remnant.
type StockKey = (String, Length, bool);

fn key(stock: &Stock) -> StockKey {
    (material_key(&stock.material), stock.length, stock.remnant)
}

fn priced_settings(job: &mut Job) -> impl Iterator<Item = (Option<String>, [&mut Option<Price>; 3])> {
    let own = job.materials.iter_mut().map(|(name, own)| (Some(material_key(name)), own));
    [(None, &mut job.settings)].into_iter().chain(own).map(|(material, settings)| {
        let Settings { price_per_metre, price_per_kilogram, price_per_cut, .. } = settings;
        (material, [price_per_metre, price_per_kilogram, price_per_cut])
    })
}

impl Prices {
    /// Takes them out of a job.
    pub fn take(job: &mut Job) -> Self {
        let rows = job.stock.iter().rposition(|stock| stock.price.is_some()).map_or(0, |last| last + 1);
        let stock = job.stock[..rows].iter_mut().map(|stock| (key(stock), stock.price.take())).collect();
        let settings = priced_settings(job).map(|(material, prices)| (material, prices.map(Option::take)));
        Self { stock, settings: settings.filter(|(_, prices)| *prices != [None; 3]).collect() }
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// A job that has no prices, with these.
    pub fn put_on(&self, job: &Job) -> Job {
        let mut job = job.clone();
        let mut by_row = BTreeMap::<&StockKey, Vec<Option<Price>>>::new();
        self.stock.iter().rev().for_each(|(key, price)| by_row.entry(key).or_default().push(*price));
        for stock in job.stock.iter_mut().filter(|_| !self.stock.is_empty()) {
            stock.price = by_row.get_mut(&key(stock)).and_then(Vec::pop).flatten();
        }
        for (material, slots) in priced_settings(&mut job) {
            if let Some((_, prices)) = self.settings.iter().find(|(known, _)| *known == material) {
                slots.into_iter().zip(prices).for_each(|(slot, price)| *slot = *price);
            }
        }
        job
    }

    /// Whether each is within the limit.
    pub(crate) fn are_sound(&self) -> bool {
        let settings = self.settings.iter().flat_map(|(_, prices)| prices.iter().flatten());
        let mut all = self.stock.iter().flat_map(|(_, price)| price).chain(settings);
        all.all(|price| (Price(0)..=retalho_core::limits::PRICE).contains(price))
    }
}

//! The stock lengths, prices and settings that the shop last used for each material.

use retalho_core::{Job, Length, Price, Settings, Stock, material_key};
use serde::{Deserialize, Serialize};

use crate::log::columns;

const MOST_BARS: usize = 20;

/// What the shop last used for one material.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Usual {
    /// As the job spelled it.
    pub material: String,
    /// The length and price of each kind of new bar.
    pub bars: Vec<(Length, Option<Price>)>,
    /// The material's own and the job's together.
    #[serde(with = "columns::settings")]
    pub settings: Settings,
}

impl Usual {
    /// Counts are left out: what was in store then says nothing of today.
    pub fn stock(&self) -> Vec<Stock> {
        let stock = |&(length, price)| Stock { material: self.material.clone(), price, ..Stock::new(length) };
        self.bars.iter().map(stock).collect()
    }

    /// The settings that a job with `general` ones would have to override.
    pub fn settings_unlike(&self, general: Settings) -> Settings {
        let own = &self.settings;
        // The two ways of pricing bars are one choice.
        let pricing = |settings: &Settings| [settings.price_per_metre, settings.price_per_kilogram];
        let [price_per_metre, price_per_kilogram] =
            if pricing(own) == pricing(&general) { [None; 2] } else { pricing(own) };
        Settings {
            goal: unlike(own.goal, general.goal),
            kerf: unlike(own.kerf, general.kerf),
            trim_start: unlike(own.trim_start, general.trim_start),
            trim_end: unlike(own.trim_end, general.trim_end),
            min_remnant: unlike(own.min_remnant, general.min_remnant),
            max_remnants: unlike(own.max_remnants, general.max_remnants),
            remnant_worth: None,
            allowance: unlike(own.allowance, general.allowance),
            max_pieces: unlike(own.max_pieces, general.max_pieces),
            bundle: unlike(own.bundle, general.bundle),
            depth: unlike(own.depth, general.depth),
            turn: unlike(own.turn, general.turn),
            weight: unlike(own.weight, general.weight),
            price_per_metre,
            price_per_kilogram,
            price_per_cut: unlike(own.price_per_cut, general.price_per_cut),
        }
    }

    /// For each material that the job has no new bars of, what `known` has under that material's key.
    pub fn wanted<'a>(known: impl Fn(&str) -> Option<&'a Self>, job: &Job) -> Vec<&'a Self> {
        let lacking = materials(job).into_iter().filter(|(key, _)| bars(job, key).is_empty());
        lacking.filter_map(|(key, _)| known(&key)).filter(|usual| usual.bars != bars(job, "")).collect()
    }

    /// What a job uses for each of its materials that has new bars.
    pub fn of(job: &Job) -> Vec<Self> {
        let usual = |(key, material): (String, &str)| {
            let bars = Some(bars(job, &key)).filter(|own| !own.is_empty()).unwrap_or_else(|| bars(job, ""));
            // Worth moves as jobs are cut, and a copy would hold it still.
            let mut settings = Settings { remnant_worth: None, ..job.settings_of(material) };
            // No saw has a kerf of nothing, so it must not take the place of a later job's.
            settings.kerf.take_if(|kerf| *kerf == Length::ZERO);
            (!bars.is_empty()).then(|| Self { material: material.trim().to_owned(), bars, settings })
        };
        materials(job).into_iter().filter_map(usual).collect()
    }
}

fn unlike<Value: PartialEq>(own: Option<Value>, general: Option<Value>) -> Option<Value> {
    if own == general { None } else { own }
}

/// The key and first spelling of the job's first few materials: each costs a pass over the stock.
fn materials(job: &Job) -> Vec<(String, &str)> {
    const MOST: usize = 50;
    let mut materials: Vec<(String, &str)> = Vec::new();
    for part in &job.parts {
        if materials.len() < MOST && materials.iter().all(|(_, name)| *name != part.material) {
            let key = material_key(&part.material);
            if materials.iter().all(|(known, _)| *known != key) {
                materials.push((key, &part.material));
            }
        }
    }
    materials
}

fn bars(job: &Job, key: &str) -> Vec<(Length, Option<Price>)> {
    let own = job.stock.iter().filter(|stock| !stock.remnant && material_key(&stock.material) == key);
    own.take(MOST_BARS).map(|stock| (stock.length, stock.price)).collect()
}

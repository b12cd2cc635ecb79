//! One real bar.

use retalho_core::text::Message;
use retalho_core::{Length, Stock, limits, material_key};
use serde::{Deserialize, Serialize};

use super::{Code, code_key};
use crate::log::{Clock, Correction, Removal};
use crate::{Id, Time};

/// As many as one job has stock rows. Merging may bring more, and none is then dropped.
pub const MOST_REMNANTS: usize = limits::ROWS;

/// What a bar is. This is stored in the log: a further detail goes into [`Correction`] instead.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct BarDetails {
    /// What is written on it: a [`Code`], or the shop's own. Empty on what is left of a bar that was only begun.
    pub code: String,
    /// Its section and grade.
    pub material: String,
    /// At its shorter edge, if an end is mitred.
    pub length: Length,
    /// Where it lies.
    pub place: String,
    /// The heat or batch number.
    pub batch: String,
    /// When it came to the rack.
    pub added: Time,
    /// The name of the job that left it.
    pub origin: String,
}

/// A bar that is on the rack, or has been.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RackBar {
    /// Its name for good.
    pub id: Id,
    /// As last corrected.
    pub details: BarDetails,
    /// What it was cut from, if that is known.
    pub parent: Option<Parent>,
    /// The release that counts on it. No other plan is offered it.
    pub reserved_by: Option<Id>,
    /// The job that it should be kept for. Any plan may still use it.
    pub meant_for: Option<Id>,
    /// Of the operation that brought it.
    pub came: Clock,
    /// Of the last operation that changed its details.
    pub changed: Clock,
    /// When and why it left the rack.
    pub fate: Option<Fate>,
}

/// The bar that a remnant was cut from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parent {
    /// The plan that cut it.
    pub release: Id,
    /// `None` for a new bar.
    pub bar: Option<Id>,
    /// Before the first cut.
    pub length: Length,
}

/// What became of a bar.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fate {
    /// When it left.
    pub time: Time,
    /// Why.
    pub reason: Removal,
}

impl BarDetails {
    /// As a row of a job's stock.
    pub fn stock(&self) -> Stock {
        let (label, material) = (self.code.clone(), self.material.clone());
        Stock { label, material, quantity: Some(1), remnant: true, ..Stock::new(self.length) }
    }

    /// Whether a row that a job lists itself describes this very bar.
    pub fn is_listed_as(&self, stock: &Stock) -> bool {
        self.length == stock.length
            && code_key(&self.code) == code_key(&stock.label)
            && material_key(&self.material) == material_key(&stock.material)
    }

    /// Checks its length and texts against the limits.
    pub fn validate(&self) -> Result<(), Message> {
        let texts = [&self.code, &self.material, &self.place, &self.batch, &self.origin];
        if texts.iter().any(|text| text.chars().nth(limits::LABEL_CHARACTERS).is_some()) {
            return Err(message!("label-past-limit"));
        }
        Stock::new(self.length).validate().map_err(|(_, cause)| cause)
    }

    /// What turns these details into `other`.
    pub fn corrections_to(&self, other: &Self) -> Vec<Correction> {
        let all = |details: &Self| {
            let Self { code, material, length, place, batch, .. } = details.clone();
            use Correction::*;
            [Code(code), Material(material), Length(length), Place(place), Batch(batch)]
        };
        all(other).into_iter().zip(all(self)).filter(|(new, old)| new != old).map(|(new, _)| new).collect()
    }

    /// The order of codes: Retalho's own by their numbers, and then the shop's own as texts.
    pub fn code_order(&self) -> (Code, &str) {
        Code::parse(&self.code).map_or((Code(u64::MAX), &self.code), |code| (code, ""))
    }
}

impl RackBar {
    /// Takes one correction.
    pub fn correct(&mut self, correction: Correction) {
        match correction {
            Correction::Code(code) => self.details.code = code,
            Correction::Material(material) => self.details.material = material,
            Correction::Length(length) => self.details.length = length,
            Correction::Place(place) => self.details.place = place,
            Correction::Batch(batch) => self.details.batch = batch,
            Correction::MeantFor(job) => self.meant_for = Some(job),
        }
    }
}

//! Parts, stock and settings, for any number of materials.

use serde::{Deserialize, Serialize};

use super::{Fields, Length, Price, Turn, Unit, Weight, WorthTable, material_key};

/// A job as given. [`Job::problems`] validates it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Job {
    /// What the shop calls it.
    pub name: String,
    /// The unit in which its lengths are shown.
    pub unit: Unit,
    /// Every part's quantity is multiplied by this; by 1 if `None`. Stock is not.
    pub sets: Option<u32>,
    /// Settings for every material.
    pub settings: Settings,
    /// Settings that override the job's, by material name.
    pub materials: Vec<(String, Settings)>,
    /// What is to be cut. A plan names a part by its row here.
    pub parts: Vec<Part>,
    /// What it may be cut from. A plan names stock by its row here.
    pub stock: Vec<Stock>,
}

/// An ordered length with a quantity.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Part {
    /// Its name or mark.
    pub label: String,
    /// A section and grade. Each material is planned on its own.
    pub material: String,
    /// The finished length: between the long points, where an end is mitred.
    pub length: Length,
    /// The pieces in one set.
    pub quantity: u32,
    /// Each end's degrees away from square, between -90 and 90. [`crate::rules::mitre`] explains the sign.
    pub angles: [f64; 2],
    /// An end leans in another plane than that of the material's depth. The part then keeps its full
    /// length: it is planned as square, and never nests.
    pub compound: bool,
    /// The user's own columns.
    pub fields: Fields,
}

/// New bars, or a remnant from the rack.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stock {
    /// Its name; for a remnant, its code.
    pub label: String,
    /// New stock with no material serves each one that has no new stock of its own.
    pub material: String,
    /// Of one bar.
    pub length: Length,
    /// `None` is unlimited.
    pub quantity: Option<u32>,
    /// Of one bar.
    pub price: Option<Price>,
    /// It is from the rack.
    pub remnant: bool,
    /// The user's own columns.
    pub fields: Fields,
}

/// What a job or a material sets. What it leaves at `None` falls to the job, then to the default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Settings {
    /// What a plan is to be best at; `cost` by default.
    pub goal: Option<Goal>,
    /// The width that a square cut destroys; [`Unit::usual_kerf`] by default.
    pub kerf: Option<Length>,
    /// What squaring a new bar's mill end takes, its own kerf included.
    pub trim_start: Option<Length>,
    /// What the clamp needs at the end of every bar.
    pub trim_end: Option<Length>,
    /// The shortest leftover worth keeping; the shortest part by default.
    pub min_remnant: Option<MinRemnant>,
    /// How many remnants count as kept; 1 by default.
    pub max_remnants: Option<Cap>,
    /// What a remnant is worth, by its length. With no points, the default table holds.
    pub remnant_worth: Option<WorthTable>,
    /// Added to every part's length, for later machining.
    pub allowance: Option<Length>,
    /// The most pieces on one bar.
    pub max_pieces: Option<u32>,
    /// How many bars the saw cuts at once.
    pub bundle: Option<u32>,
    /// The section's size from front edge to back edge. Angles change the plan only where it is given.
    pub depth: Option<Length>,
    /// How a piece may be turned; not at all by default.
    pub turn: Option<Turn>,
    /// Of one metre.
    pub weight: Option<Weight>,
    /// Prices the new bars that have no price of their own.
    pub price_per_metre: Option<Price>,
    /// The same by weight, where there is no price per metre.
    pub price_per_kilogram: Option<Price>,
    /// Of one cut. It is reported, and does not change the plan.
    pub price_per_cut: Option<Price>,
}

/// What a plan is to be best at. [`crate::rules::objective`] defines each goal.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Goal {
    /// Least price; then least loss, with a charge for growing the rack.
    #[default]
    Cost,
    /// Least loss; then least price.
    Waste,
    /// Least net cost: price, plus the worth taken from the rack, less the worth put on it.
    Value,
}

/// The shortest leftover worth keeping: the paper's N.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MinRemnant {
    /// The material's shortest part, as in the paper.
    ShortestPart,
    /// This length.
    Fixed(Length),
}

/// How many remnants count as kept: the paper's R.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cap {
    /// The longest so many.
    AtMost(u32),
    /// All of them.
    Unlimited,
}

impl Default for Cap {
    fn default() -> Self {
        Self::AtMost(1)
    }
}

impl Cap {
    /// The cap as a count; no plan has as many bars as the unlimited one.
    pub fn count(self) -> u32 {
        match self {
            Self::AtMost(count) => count,
            Self::Unlimited => u32::MAX,
        }
    }
}

impl Job {
    /// Writes in the kerf that it has by default, so that no change of unit can move it.
    pub fn name_kerf(&mut self) {
        self.settings.kerf.get_or_insert(self.unit.usual_kerf());
    }

    /// The settings that hold for a material: its own, with the gaps filled from the job's.
    pub fn settings_of(&self, material: &str) -> Settings {
        let key = material_key(material);
        let own = self.materials.iter().find(|(name, _)| material_key(name) == key);
        own.map(|(_, own)| own.clone()).unwrap_or_default().or(self.settings.clone())
    }
}

impl Part {
    /// A square part with no label or material.
    pub fn new(length: Length, quantity: u32) -> Self {
        Self { length, quantity, ..Self::default() }
    }
}

impl Stock {
    /// New bars of any material, as many as needed.
    pub fn new(length: Length) -> Self {
        Self { length, ..Self::default() }
    }
}

impl Settings {
    /// These settings, with the gaps filled from `fallback`.
    #[must_use]
    pub fn or(self, fallback: Self) -> Self {
        // The two ways of pricing bars are one choice: a material's own is not mixed with the job's.
        let has_price = self.price_per_metre.or(self.price_per_kilogram).is_some();
        let pricing = if has_price { &self } else { &fallback };
        Self {
            price_per_metre: pricing.price_per_metre,
            price_per_kilogram: pricing.price_per_kilogram,
            goal: self.goal.or(fallback.goal),
            kerf: self.kerf.or(fallback.kerf),
            trim_start: self.trim_start.or(fallback.trim_start),
            trim_end: self.trim_end.or(fallback.trim_end),
            min_remnant: self.min_remnant.or(fallback.min_remnant),
            max_remnants: self.max_remnants.or(fallback.max_remnants),
            remnant_worth: self.remnant_worth.or(fallback.remnant_worth),
            allowance: self.allowance.or(fallback.allowance),
            max_pieces: self.max_pieces.or(fallback.max_pieces),
            bundle: self.bundle.or(fallback.bundle),
            depth: self.depth.or(fallback.depth),
            turn: self.turn.or(fallback.turn),
            weight: self.weight.or(fallback.weight),
            price_per_cut: self.price_per_cut.or(fallback.price_per_cut),
        }
    }
}

/// `#3` for the job's third part: short enough for the narrowest piece. A label of that form is its part's number.
pub fn part_number(job: &Job, row: usize) -> String {
    let own = job.parts[row].label.trim().strip_prefix('#').and_then(|number| number.parse::<u16>().ok());
    format!("#{}", own.map_or(row + 1, usize::from))
}

/// The part's label, or its number if it has none.
pub fn part_name(job: &Job, row: usize) -> String {
    match job.parts[row].label.trim() {
        "" => part_number(job, row),
        label => label.to_owned(),
    }
}

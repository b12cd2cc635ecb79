//! One material's share of a job, validated and with every default filled in.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::rules::mitre::is_possible;
use super::{
    Cap, End, Field, Goal, Job, JobError, Length, MinRemnant, Place, Price, Rate, Rules, Settings, Stock,
    Unit, Weight, WorthTable, limits, material_key,
};
use crate::sorting::Sorting;
use crate::text::Argument;

/// Stock rows summed over materials. Stock that names no material is copied to each, and memory is finite.
const MOST_SUPPLIES: usize = 1_000_000;

/// What a solver and the checker are given: one material's parts, stock and rules.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    /// The first spelling among the parts.
    pub material: String,
    /// The job's unit.
    pub unit: Unit,
    /// In the order of the job's rows.
    pub parts: Vec<Demand>,
    /// In the order of the job's rows.
    pub stock: Vec<Supply>,
    /// Whether prices are money. If not, a new bar's price is its length.
    pub priced: bool,
    /// The settings that shape the plan.
    pub rules: Rules,
    /// Of one metre, if it is known.
    pub weight: Option<Weight>,
    /// Of one cut, if it has a price.
    pub price_per_cut: Option<Price>,
}

/// A part as it is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Demand {
    /// Its row among the job's parts.
    pub row: usize,
    /// The length to cut: the finished one and the allowance.
    pub length: Length,
    /// For all sets together.
    pub quantity: u32,
    /// Square, unless the material has a depth and the cut is not compound.
    pub ends: [End; 2],
}

/// A stock row that serves the material.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Supply {
    /// Its row in the job's stock.
    pub row: usize,
    /// Of one bar.
    pub length: Length,
    /// `None` is unlimited.
    pub quantity: Option<u32>,
    /// Of one bar.
    pub price: Price,
    /// It is a remnant.
    pub from_rack: bool,
}

impl Problem {
    /// The part in a row of the job, if it is of this material.
    pub fn part(&self, row: usize) -> Option<&Demand> {
        self.parts.binary_search_by_key(&row, |part| part.row).ok().map(|index| &self.parts[index])
    }

    /// The stock in a row of the job, if it serves this material.
    pub fn supply(&self, row: usize) -> Option<&Supply> {
        self.stock.binary_search_by_key(&row, |supply| supply.row).ok().map(|index| &self.stock[index])
    }

    /// The lowest price of a length of new stock; with no new stock, 1 for each of the job's units.
    pub fn rate(&self) -> Rate {
        let unit = Length::new(1, self.unit);
        let one = Rate { price: Price(if self.priced { Price::SCALE } else { unit.0 }.into()), length: unit };
        let new = self.stock.iter().filter(|supply| !supply.from_rack);
        let cross = |one: &Supply, other: &Supply| one.price.0 * i128::from(other.length.0);
        let cheapest = new.min_by(|one, other| cross(one, other).cmp(&cross(other, one)));
        cheapest.map_or(one, |supply| Rate { price: supply.price, length: supply.length })
    }

    /// A cost in money, or in the job's unit of length where there are no prices.
    pub fn cost_number(&self, cost: Price) -> f64 {
        if self.priced { cost.to_number() } else { Length(cost.0 as i64).to_number(self.unit) }
    }

    /// A cost for a message: money, or a length with its unit.
    pub fn cost_argument(&self, cost: Price) -> Argument {
        if self.priced { cost.argument() } else { Length(cost.0 as i64).worked_out(self.unit) }
    }
}

impl Job {
    /// Validates the job and splits it by material, in the order that the parts first name them.
    pub fn problems(&self) -> Result<Vec<Problem>, JobError> {
        self.validate()?;
        if self.parts.is_empty() {
            return Err(Place::Job.fault(message!("no-parts")));
        }
        let stock = rows_by_material(self.stock.iter().map(|stock| stock.material.as_str()));
        let is_new = |row: &usize| !self.stock[*row].remnant;
        let for_any: Vec<usize> = stock.get("").into_iter().flatten().copied().filter(is_new).collect();
        let overrides = rows_by_material(self.materials.iter().map(|(name, _)| name.as_str()));
        let parts = rows_by_material(self.parts.iter().map(|part| part.material.as_str()));

        let (mut problems, mut supplies) = (Vec::new(), 0);
        for (row, part) in self.parts.iter().enumerate() {
            let key = material_key(&part.material);
            if parts[&key][0] != row {
                continue;
            }
            let mut stock_rows = stock.get(&key).cloned().unwrap_or_default();
            if !stock_rows.iter().any(is_new) {
                stock_rows.extend(&for_any);
                stock_rows.order();
            }
            supplies += stock_rows.len();
            if supplies > MOST_SUPPLIES {
                return Err(Place::Job.fault(message!("supplies-past-limit")));
            }
            let own = overrides.get(&key).map(|rows| self.materials[rows[0]].1.clone()).unwrap_or_default();
            problems.push(self.problem(&parts[&key], &stock_rows, own.or(self.settings.clone()))?);
        }
        Ok(problems)
    }

    fn problem(&self, parts: &[usize], stock: &[usize], settings: Settings) -> Result<Problem, JobError> {
        let material = &self.parts[parts[0]].material;
        let metre_price = metre_price(&settings, material)?;
        let priced = metre_price.is_some() || stock.iter().any(|&row| self.stock[row].price.is_some());
        let stock = stock.iter().map(|&row| supply(row, &self.stock[row], metre_price, priced));
        let stock: Vec<Supply> = stock.collect::<Result<_, _>>()?;
        let kerf = settings.kerf.unwrap_or(self.unit.usual_kerf());
        let parts: Vec<Demand> =
            parts.iter().map(|&row| self.demand(row, &settings, kerf)).collect::<Result<_, _>>()?;
        Ok(Problem {
            material: material.clone(),
            unit: self.unit,
            priced,
            weight: settings.weight,
            price_per_cut: settings.price_per_cut,
            rules: rules(settings, kerf, &parts, &stock),
            parts,
            stock,
        })
    }

    fn demand(&self, row: usize, settings: &Settings, kerf: Length) -> Result<Demand, JobError> {
        let part = &self.parts[row];
        let length = part.length + settings.allowance.unwrap_or_default();
        let ends = match settings.depth.filter(|_| !part.compound) {
            Some(depth) => part.angles.map(|angle| End::new(angle, depth, kerf)),
            None => [End::square(kerf); 2],
        };
        if length > limits::LENGTH {
            Err(Place::Part(row, Field::Length).fault(message!("length-past-limit")))
        } else if !is_possible(length, ends) {
            let depth = settings.depth.unwrap_or_default().argument(self.unit);
            Err(Place::Part(row, Field::Angles).fault(message!("angle-ends-cross", depth = depth)))
        } else if ends.iter().any(|end| end.cut > limits::LENGTH) {
            Err(Place::Part(row, Field::Angles).fault(message!("angle-out-of-range")))
        } else {
            Ok(Demand { row, length, quantity: part.quantity * self.sets.unwrap_or(1), ends })
        }
    }
}

/// The price of a metre of new bar, where the settings give one by length or by weight.
fn metre_price(settings: &Settings, material: &str) -> Result<Option<Price>, JobError> {
    match (settings.price_per_metre, settings.price_per_kilogram, settings.weight) {
        (None, Some(price), Some(weight)) => {
            Ok(Some(Price(price.0 * i128::from(weight.0) / i128::from(Weight::KILOGRAM.0))))
        }
        (None, Some(_), None) => {
            let material = (!material.trim().is_empty()).then(|| material.to_owned());
            Err(Place::Setting(material, "price_per_kilogram").fault(message!("price-needs-weight")))
        }
        (price, ..) => Ok(price),
    }
}

fn supply(row: usize, stock: &Stock, metre_price: Option<Price>, priced: bool) -> Result<Supply, JobError> {
    let fault = |cause| Err(Place::Stock(row, Field::Price).fault(cause));
    let price = match (stock.price, metre_price) {
        (Some(price), _) => price,
        _ if stock.remnant => Price(0),
        (None, Some(price)) => Rate { price, length: Length::new(1, Unit::Metre) }.of(stock.length),
        _ if priced => return fault(message!("price-missing")),
        _ => Price(stock.length.0.into()),
    };
    if price > limits::PRICE {
        return fault(message!("price-out-of-range"));
    }
    Ok(Supply { row, length: stock.length, quantity: stock.quantity, price, from_rack: stock.remnant })
}

fn rules(settings: Settings, kerf: Length, parts: &[Demand], stock: &[Supply]) -> Rules {
    let goal = settings.goal.unwrap_or_default();
    let min_remnant = match settings.min_remnant {
        Some(MinRemnant::Fixed(length)) => length,
        _ => parts.iter().map(|part| part.length).min().unwrap_or_default(),
    };
    // A table that followed the rack would change from job to job, so new bars come first.
    let longest = stock.iter().map(|supply| (!supply.from_rack, supply.length)).max().unwrap_or_default().1;
    let table = settings.remnant_worth.filter(|table| !table.0.is_empty());
    Rules {
        goal,
        kerf,
        trim_start: settings.trim_start.unwrap_or_default(),
        trim_end: settings.trim_end.unwrap_or_default(),
        min_remnant,
        max_remnants: if goal == Goal::Value {
            Cap::Unlimited
        } else {
            settings.max_remnants.unwrap_or_default()
        },
        max_pieces: settings.max_pieces,
        bundle: settings.bundle,
        allowance: settings.allowance.unwrap_or_default(),
        depth: settings.depth,
        turn: settings.turn.unwrap_or_default(),
        remnant_worth: table.unwrap_or_else(|| WorthTable::usual(min_remnant, longest)),
    }
}

fn rows_by_material<'a>(names: impl Iterator<Item = &'a str>) -> BTreeMap<String, Vec<usize>> {
    let mut rows = BTreeMap::<String, Vec<usize>>::new();
    for (row, name) in names.enumerate() {
        rows.entry(material_key(name)).or_default().push(row);
    }
    rows
}

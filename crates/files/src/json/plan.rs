//! The shape of plan JSON. The comments on its fields become the schema's descriptions.

use serde::Serialize;

use super::{Number, VERSION, write};
use retalho_core::{Goal, Job, Length, MaterialPlan, Plan, Price, Problem, Status, UncutReason, Unit};
use retalho_shop::saw::{Layout, Totals};

/// How to cut a job. Lengths are numbers in the job's unit.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct PlanFile<'a> {
    #[cfg_attr(feature = "schema", schemars(extend("const" = VERSION)))]
    version: u32,
    unit: Unit,
    materials: Vec<MaterialEntry<'a>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Material"))]
struct MaterialEntry<'a> {
    material: &'a str,
    status: Status,
    /// The kerf that was used, whether the job named it or not.
    kerf: Number,
    /// The price of the stock used; with no prices, the length of the new bars.
    cost: Number,
    /// Bars, less pieces, less the remnants within the cap.
    loss: Number,
    /// Bars, less pieces, less every remnant.
    scrap: Number,
    /// Under the goal `value`: the cost, plus the worth taken from the rack, less the worth put on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    net_cost: Option<Number>,
    /// Under the goal `value`: the table that was used.
    #[serde(skip_serializing_if = "Option::is_none")]
    remnant_worth: Option<Vec<[Number; 2]>>,
    /// How many times the saw goes through a bar.
    cuts: u32,
    /// Distinct saw settings: bars that differ only in their labels count once.
    patterns: u32,
    /// No plan that is as good on the goal's figures has fewer patterns than this.
    pattern_bound: u32,
    /// The bound is met.
    patterns_proven: bool,
    /// The most parts that are begun and not finished at once, when the bars are cut in this order.
    open_stacks: u32,
    /// Where the material has a `bundle`: how often the saw is loaded.
    #[serde(skip_serializing_if = "Option::is_none")]
    passes: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<WeightEntry>,
    #[serde(skip_serializing_if = "Option::is_none")]
    price: Option<PriceEntry>,
    bounds: Bounds,
    bars: Vec<BarEntry<'a>>,
    uncut: Vec<UncutEntry>,
    warnings: Vec<String>,
}

/// In kilograms, where the material has a weight.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Weight"))]
struct WeightEntry {
    /// Of the new bars.
    bought: Number,
    /// Of the pieces cut.
    parts: Number,
    scrap: Number,
}

/// In money, where the stock or the cuts have a price.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Price"))]
struct PriceEntry {
    /// Of the new bars.
    #[serde(skip_serializing_if = "Option::is_none")]
    bought: Option<Number>,
    /// Of the material that becomes parts and scrap, whether it is new or from the rack.
    #[serde(skip_serializing_if = "Option::is_none")]
    used: Option<Number>,
    /// Of the cuts.
    #[serde(skip_serializing_if = "Option::is_none")]
    cutting: Option<Number>,
    /// Of the stock and the cuts together.
    total: Number,
}

/// A proven lower bound on the goal's first figure, among plans that leave no more uncut.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
enum Bounds {
    Cost(Number),
    Loss(Number),
    NetCost(Number),
}

#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Bar"))]
struct BarEntry<'a> {
    /// A stock row of the job, from 0.
    stock: usize,
    count: u32,
    /// Where the material has a `bundle`: how often the saw is loaded for these bars.
    #[serde(skip_serializing_if = "Option::is_none")]
    passes: Option<u32>,
    /// Part rows of the job, from 0, in cutting order.
    parts: &'a [usize],
    /// Where the material has a depth: each piece's start and end, as it lies.
    #[serde(skip_serializing_if = "Option::is_none")]
    angles: Option<Vec<[Number; 2]>>,
    leftover: Number,
    /// The leftover is long enough to keep, whether or not it is within the cap.
    remnant: bool,
    /// Where each piece's first long point lies, from the start of the whole bar.
    starts: Vec<Number>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "Uncut"))]
struct UncutEntry {
    /// A part row of the job, from 0.
    part: usize,
    quantity: u32,
    reason: UncutReason,
}

/// The plan as compact JSON. `problems` are those that it was checked against.
pub fn write_plan(job: &Job, problems: &[Problem], plan: &Plan) -> String {
    write(&PlanFile {
        version: VERSION,
        unit: job.unit,
        materials: problems
            .iter()
            .zip(&plan.materials)
            .map(|(problem, plan)| entry(job, problem, plan))
            .collect(),
    })
}

fn entry<'a>(job: &Job, problem: &Problem, plan: &'a MaterialPlan) -> MaterialEntry<'a> {
    let number = |length: Length| Number(length.to_number(problem.unit));
    let cost = |cost: Price| Number(problem.cost_number(cost));
    let money = |price: Price| Number(price.to_number());
    let (rules, totals) = (&problem.rules, Totals::new(job, problem, plan));
    let by_value = rules.goal == Goal::Value;
    let table = rules.remnant_worth.0.iter().map(|&(length, worth)| [number(length), number(worth)]);
    let bars = plan.bars.iter().map(|bar| {
        let pieces = Layout::new(job, problem, bar).pieces;
        BarEntry {
            stock: bar.stock,
            count: bar.count,
            passes: rules.bundle.map(|_| rules.passes(bar.count)),
            parts: &bar.parts,
            starts: pieces.iter().map(|piece| number(piece.start)).collect(),
            angles: rules.depth.map(|_| pieces.iter().map(|piece| piece.angles.map(Number)).collect()),
            leftover: number(bar.leftover),
            remnant: bar.remnant,
        }
    });
    let uncut = plan.uncut.iter().map(|uncut| UncutEntry {
        part: uncut.part,
        quantity: uncut.quantity,
        reason: uncut.reason,
    });
    MaterialEntry {
        material: &plan.material,
        status: plan.status,
        kerf: number(rules.kerf),
        cost: cost(plan.figures.cost),
        loss: number(plan.figures.loss),
        scrap: number(plan.figures.scrap),
        net_cost: by_value.then(|| cost(plan.figures.net_cost)),
        remnant_worth: by_value.then(|| table.collect()),
        cuts: totals.cuts,
        patterns: plan.figures.patterns,
        pattern_bound: plan.pattern_bound,
        patterns_proven: plan.has_fewest_patterns(),
        open_stacks: plan.figures.open_stacks,
        passes: rules.bundle.map(|_| plan.figures.passes),
        weight: totals.weights.map(|weights| WeightEntry {
            bought: Number(weights.bought.kilograms()),
            parts: Number(weights.parts.kilograms()),
            scrap: Number(weights.scrap.kilograms()),
        }),
        price: totals.price().map(|total| PriceEntry {
            bought: totals.costs.map(|costs| money(costs.bought)),
            used: totals.costs.map(|costs| money(costs.used)),
            cutting: totals.cutting.map(money),
            total: money(total),
        }),
        bounds: match rules.goal {
            Goal::Cost => Bounds::Cost(cost(Price(plan.bound))),
            Goal::Value => Bounds::NetCost(cost(Price(plan.bound))),
            Goal::Waste => Bounds::Loss(number(Length(plan.bound as i64))),
        },
        bars: bars.collect(),
        uncut: uncut.collect(),
        warnings: plan.warnings.iter().map(ToString::to_string).collect(),
    }
}

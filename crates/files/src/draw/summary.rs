//! A plan's answer: what to buy, what to fetch, and where the material goes.

use std::ops::Add;

use itertools::Itertools;

use super::{part_name, percent, verdict};
use retalho_core::text::{Argument, Language, Message};
use retalho_core::{Job, Length, Plan, Price, Problem, Status, Unit, Weight};
use retalho_shop::saw::Totals;

/// Purchases past this many are summed in the headline.
const MOST_IN_HEADLINE: usize = 3;

/// The bars of one stock row that one material uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// As the plan spells it.
    pub material: String,
    /// The stock's own name: for a remnant from the rack, its code.
    pub label: String,
    /// Its row in the job's stock.
    pub stock: usize,
    /// Of one bar.
    pub length: Length,
    /// It is from the rack.
    pub is_remnant: bool,
    /// How many bars.
    pub count: u32,
    /// Of one bar, where it has one in money.
    pub price: Option<Price>,
    /// Of all these bars, where the material has a weight.
    pub weight: Option<Weight>,
    /// The price comes from one by length or by weight, and so may have fractions of a cent.
    is_derived: bool,
}

/// A whole plan in a few figures.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    /// The job's.
    pub unit: Unit,
    /// New bars.
    pub buy: Vec<Line>,
    /// Remnants from the rack.
    pub fetch: Vec<Line>,
    /// In money, of the bars that have a price.
    pub cost: Option<Price>,
    /// The kerfs that were used, the narrowest first.
    pub kerfs: Vec<Length>,
    /// How many are cut.
    pub pieces: u32,
    /// New remnants to keep.
    pub remnants: u32,
    /// Of all bars used.
    pub bar_length: Length,
    /// Of the pieces, along their centre lines.
    pub piece_length: Length,
    /// What goes in the bin.
    pub scrap: Length,
    /// The job's number of sets.
    pub sets: u32,
    /// Cuts, weights and prices.
    pub totals: Totals,
    /// Optimal if every material's plan is.
    pub status: Status,
    /// How many are not cut.
    pub uncut_pieces: u32,
    /// One sentence for each part that is not cut in full, with the reason.
    pub uncut: Vec<Message>,
}

impl Summary {
    /// `problems` are the job's, and the plan was checked against them.
    pub fn new(job: &Job, problems: &[Problem], plan: &Plan) -> Self {
        let mut summary = Self {
            unit: job.unit,
            status: plan.status(),
            sets: job.sets.unwrap_or(1),
            kerfs: problems.iter().map(|problem| problem.rules.kerf).sorted().dedup().collect(),
            totals: Totals::of_plan(job, problems, plan),
            ..Self::default()
        };
        for (problem, plan) in problems.iter().zip(&plan.materials) {
            let mut counts = vec![0; problem.stock.len()];
            for bar in &plan.bars {
                counts[problem.stock.partition_point(|supply| supply.row < bar.stock)] += bar.count;
                summary.pieces += bar.count * bar.parts.len() as u32;
            }
            for (supply, count) in problem.stock.iter().zip(counts).filter(|(_, count)| *count > 0) {
                let stock = &job.stock[supply.row];
                let lines = if stock.remnant { &mut summary.fetch } else { &mut summary.buy };
                lines.push(Line {
                    material: plan.material.clone(),
                    label: stock.label.clone(),
                    stock: supply.row,
                    length: stock.length,
                    is_remnant: stock.remnant,
                    count,
                    price: stock.price.or((problem.priced && !stock.remnant).then_some(supply.price)),
                    is_derived: stock.price.is_none(),
                    weight: problem.weight.map(|metre| metre.of(stock.length * count)),
                });
            }
            summary.remnants += plan.figures.remnants;
            summary.bar_length += plan.figures.bar_length;
            summary.piece_length += plan.figures.piece_length;
            summary.scrap += plan.figures.scrap;
            for uncut in &plan.uncut {
                summary.uncut_pieces += uncut.quantity;
                summary.uncut.push(message!(
                    "summary-uncut-part",
                    count = uncut.quantity,
                    name = part_name(job, uncut.part),
                    length = job.parts[uncut.part].length.argument(job.unit),
                    reason = uncut.reason.message(),
                ));
            }
        }
        summary.cost = summary.buy.iter().chain(&summary.fetch).filter_map(Line::total).reduce(Add::add);
        summary
    }

    /// A sum of money, with the materials that it leaves out for want of a price.
    fn sum_without_unpriced(&self, sum: Message) -> Message {
        let unpriced = self.buy.iter().filter(|line| line.price.is_none());
        let names: Vec<&str> = unpriced.map(|line| line.material.trim()).dedup().collect();
        let name = |name: &&str| match *name {
            "" => message!("cli-no-material").into(),
            name => Argument::excerpt(name),
        };
        let first = names.iter().take(MOST_IN_HEADLINE).map(name);
        match (first.reduce(joined_by_commas), names.len().saturating_sub(MOST_IN_HEADLINE)) {
            (None, _) => sum,
            (Some(names), 0) => message!("summary-unpriced", sum = sum, names = names),
            (Some(names), count) => {
                message!("summary-more-unpriced", sum = sum, names = names, count = count)
            }
        }
    }

    /// `81% parts, 18.8% to the rack as 11 remnants, 0.2% scrap`: where all of the bars goes.
    fn shares(&self) -> Message {
        let share = |length: Length| percent(100.0 * length.0 as f64 / self.bar_length.0.max(1) as f64);
        let [parts, rack, scrap] =
            [self.piece_length, self.bar_length - self.piece_length - self.scrap, self.scrap].map(share);
        match self.remnants {
            0 => message!("summary-shares", parts = parts, scrap = scrap),
            count => {
                message!("summary-shares-rack", parts = parts, rack = rack, count = count, scrap = scrap)
            }
        }
    }

    /// `Buy 7 × 6000 mm`, `use 2 remnants`, `cost 297.50`, …: the headline without its verdict.
    /// Pieces that are not cut come first.
    pub fn clauses(&self) -> Vec<Message> {
        let bars = |lines: &[Line]| lines.iter().map(|line| line.count).sum::<u32>();
        let one_material = self.buy.iter().all(|line| line.material == self.buy[0].material);
        let mut clauses = vec![if self.buy.is_empty() {
            message!("summary-buy-nothing")
        } else if one_material && self.buy.len() <= MOST_IN_HEADLINE {
            let join = |first, second| message!("summary-and", first = first, second = second);
            let list = self.buy[1..].iter().map(|line| line.bars(self.unit));
            message!("summary-buy", bars = list.fold(self.buy[0].bars(self.unit), join))
        } else {
            message!("summary-buy-bars", count = bars(&self.buy))
        }];
        if !self.fetch.is_empty() {
            clauses.push(message!("summary-use-remnants", count = bars(&self.fetch)));
        }
        clauses.extend(
            self.cost.map(|cost| self.sum_without_unpriced(message!("summary-cost", cost = cost.argument()))),
        );
        if self.pieces > 0 {
            let used = self.totals.costs.map(|costs| costs.used);
            let used = used.filter(|&used| used != self.cost.unwrap_or_default().to_cents());
            clauses.extend(used.map(|cost| message!("summary-used", cost = cost.argument())));
            clauses.push(self.shares());
        }
        if self.uncut_pieces > 0 {
            // "Nothing to buy" would read as good news.
            let buys_nothing = usize::from(self.buy.is_empty());
            clauses.splice(..buys_nothing, [message!("summary-uncut", count = self.uncut_pieces)]);
        }
        clauses
    }

    /// Whether it is proven best, in words.
    pub fn verdict(&self) -> Message {
        verdict(self.status, self.uncut_pieces == 0)
    }

    /// `Buy 7 × 6000 mm · use 2 remnants · 99.6% parts, 0.4% scrap · proven best`.
    pub fn headline(&self, language: Language) -> String {
        self.clauses().iter().chain([&self.verdict()]).map(|clause| clause.text(language)).join(" · ")
    }

    /// `24 pieces in 2 sets · 31 cuts · kerf 3 mm · 105 kg bought, 98.2 kg in parts · cutting 12.40 · total 233.90`, as far
    /// as each is known.
    pub fn totals_line(&self, language: Language) -> String {
        let Totals { cuts, weights, cutting, .. } = self.totals;
        let pieces = message!("summary-pieces", count = self.pieces);
        let kerfs = self.kerfs.iter().map(|kerf| kerf.as_setting(self.unit)).reduce(joined_by_commas);
        let clauses = [
            Some(if self.sets > 1 {
                message!("summary-sets", pieces = pieces, sets = self.sets)
            } else {
                pieces
            }),
            Some(message!("summary-cuts", count = cuts)),
            kerfs.map(|kerfs| message!("sheet-kerf", length = kerfs)),
            weights.map(|it| {
                message!("summary-weight", bought = it.bought.argument(), parts = it.parts.argument())
            }),
            cutting.map(|cost| message!("summary-cutting", cost = cost.argument())),
            self.cost.zip(cutting).map(|(cost, cutting)| {
                self.sum_without_unpriced(message!("summary-total", cost = (cost + cutting).argument()))
            }),
        ];
        clauses.iter().flatten().map(|clause| clause.text(language)).join(" · ")
    }
}

impl Line {
    /// The price of all these bars.
    pub fn total(&self) -> Option<Price> {
        let total = self.price? * self.count;
        Some(if self.is_derived { total.to_cents() } else { total })
    }

    /// `7 × 6000 mm`.
    pub fn bars(&self, unit: Unit) -> Message {
        let length =
            if self.is_remnant { self.length.as_remnant(unit) } else { self.length.as_new_bar(unit) };
        message!("summary-bars", count = self.count, length = length)
    }
}

fn joined_by_commas(first: Argument, second: Argument) -> Argument {
    message!("summary-list", first = first, second = second).into()
}

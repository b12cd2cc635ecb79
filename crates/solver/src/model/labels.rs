//! Between solutions and a job's rows: merged lengths get their labels back, and lose them again.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::order::{Wish, fewer_open};
use crate::model::Instance;
use crate::model::{Pattern, Solution, summed};
use crate::sorting::Sorting;
use retalho_core::rules::saw::open_stacks;
use retalho_core::{Cut, MaterialPlan, Problem};

/// The rows that share one length or one kind of bar, each with what it has left.
#[derive(Clone, Default)]
struct Rows(VecDeque<(usize, u32)>);

impl Rows {
    /// How many bars in a row can each take `each` and come out with the same labels.
    fn run(&self, each: u32) -> u32 {
        self.0.front().map_or(1, |&(_, left)| (left / each).max(1))
    }

    /// Takes `each` for each of `bars` bars, and gives one bar's rows.
    fn take(&mut self, each: u32, bars: u32, taken: &mut Vec<usize>) {
        for _ in 0..each {
            // A solution past its demand or stock gets a row that the checker refuses.
            let Some((row, left)) = self.0.front_mut() else { return taken.push(usize::MAX) };
            taken.push(*row);
            *left -= bars;
            if *left == 0 {
                self.0.pop_front();
            }
        }
    }
}

/// The solution's bars in the order to cut them: with few parts unfinished at once and, where that costs
/// nothing, the rack first and bars that leave a remnant last.
pub fn label(problem: &Problem, instance: &Instance, solution: &Solution) -> Vec<Cut> {
    let mut usual: Vec<&(Pattern, u32)> = solution.0.iter().collect();
    usual.order_by_key(|(pattern, count)| {
        (!instance.bins[pattern.bin].from_rack, pattern.remnant(instance), pattern.bin, Reverse(*count))
    });
    let wish = |pattern: &&Pattern| match pattern.remnant(instance) {
        _ if instance.bins[pattern.bin].from_rack => Wish::First,
        Some(_) => Wish::Last,
        None => Wish::Anywhere,
    };
    let patterns: Vec<&Pattern> = usual.iter().map(|(pattern, _)| pattern).collect();
    let wishes: Vec<Wish> = patterns.iter().map(wish).collect();
    let other = fewer_open(&patterns, &wishes, instance.items.len())
        .map(|order| in_order(problem, instance, order.into_iter().map(|position| usual[position])));
    let usual = in_order(problem, instance, usual.iter().copied());
    // Parts of one length are finished one after another, so the count by parts has the last word.
    let open = |cuts: &[Cut]| open_stacks(cuts.iter().map(|cut| &cut.parts[..]));
    other.filter(|other| open(other) < open(&usual)).unwrap_or(usual)
}

fn in_order<'a>(
    problem: &Problem,
    instance: &Instance,
    ordered: impl Iterator<Item = &'a (Pattern, u32)>,
) -> Vec<Cut> {
    let mut parts = vec![Rows::default(); instance.items.len()];
    for part in &problem.parts {
        if let Some(item) = instance.item_of(part) {
            parts[item].0.push_back((part.row, part.quantity));
        }
    }
    let supply = |&position: &usize| {
        (problem.stock[position].row, problem.stock[position].quantity.unwrap_or(u32::MAX))
    };
    let mut stock: Vec<Rows> =
        instance.bins.iter().map(|bin| Rows(bin.supplies.iter().map(supply).collect())).collect();

    let mut cuts = Vec::new();
    for (pattern, count) in ordered {
        let mut left = *count;
        while left > 0 {
            let runs = pattern.pieces.iter().map(|&(item, each)| parts[item as usize].run(each));
            let count = runs.fold(left.min(stock[pattern.bin].run(1)), u32::min);
            let (mut bar, mut pieces) = (Vec::new(), Vec::new());
            stock[pattern.bin].take(1, count, &mut bar);
            for &(item, each) in &pattern.pieces {
                parts[item as usize].take(each, count, &mut pieces);
            }
            cuts.push(arranged(problem, instance, pattern, Cut::new(bar[0], count, pieces)));
            left -= count;
        }
    }
    cuts
}

/// The cut with its pieces in the order, and turned the ways, that leave the most of the bar.
fn arranged(problem: &Problem, instance: &Instance, pattern: &Pattern, cut: Cut) -> Cut {
    if problem.rules.depth.is_none() {
        return cut;
    }
    let spare = instance.bins[pattern.bin].longest_span - pattern.load(instance) * instance.step;
    let pieces: Option<Vec<_>> = cut.parts.iter().map(|&row| problem.part(row)).collect();
    // What can't be arranged goes on as it is, for the checker to refuse.
    let Some(pieces) = pieces.and_then(|pieces| instance.nesting.arrange(&pieces, spare)) else { return cut };
    let (parts, ways) = pieces.into_iter().map(|(part, way)| (part.row, way)).unzip();
    Cut { parts, ways, ..cut }
}

/// A checked plan of this problem as a solution.
pub fn unlabel(problem: &Problem, instance: &Instance, plan: &MaterialPlan) -> Option<Solution> {
    let mut bins = vec![None; problem.stock.iter().map(|supply| supply.row + 1).max().unwrap_or(0)];
    for (index, bin) in instance.bins.iter().enumerate() {
        bin.supplies.iter().for_each(|&position| bins[problem.stock[position].row] = Some(index));
    }
    let mut solution = Solution::default();
    for bar in &plan.bars {
        let mut pieces = Vec::new();
        for &row in &bar.parts {
            pieces.push((instance.item_of(problem.part(row)?)? as u32, 1));
        }
        solution.0.push((Pattern { bin: (*bins.get(bar.stock)?)?, pieces: summed(pieces) }, bar.count));
    }
    Some(solution.merged())
}

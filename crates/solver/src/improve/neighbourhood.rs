//! Large neighbourhood search: take a few bars out of the best plan and solve their pieces again, exactly.

use crate::columns::node_solver::SearchContext;
use crate::effort::MILLISECOND;
use crate::incumbent::{Incumbent, LocalIncumbent};
use crate::model::{Bin, Instance, Item};
use crate::model::{Pattern, Solution, summed};
use crate::params::PARAMETERS;
use crate::random::Random;
use crate::search::lexicographic::{Lexicographic, Progress};
use crate::sorting::Sorting;

/// The search, with the size of part that it has settled on.
pub struct Neighbourhood {
    /// It grows while parts are solved with no gain, and shrinks when one is too hard.
    bars: f64,
}

/// Some bars of a plan as a problem of their own.
struct Part {
    instance: Instance,
    /// For each of its items and bins, the position in the whole problem.
    items: Vec<u32>,
    bins: Vec<usize>,
    start: Solution,
}

impl Neighbourhood {
    pub fn new() -> Self {
        Self { bars: 8.0 }
    }

    /// Says whether the plan's ranking got better.
    pub fn improve(
        &mut self,
        instance: &Instance,
        incumbent: &mut dyn Incumbent,
        context: &mut SearchContext<'_>,
        budget: u64,
    ) -> bool {
        let (effort, before) = (context.effort, incumbent.score().rank);
        let end = effort.spent().saturating_add(budget);
        while effort.spent() < end && !effort.is_over() {
            let mut rest = incumbent.best().clone();
            let total = rest.bars() as u32;
            if f64::from(total) < 2.0 * PARAMETERS.neighbourhood_fewest_bars {
                break;
            }
            effort.spend(300 * rest.0.len() + 20 * (instance.items.len() + instance.bins.len()));
            context.statistics.neighbourhoods += 1;
            let bars = (self.bars as u32).min(total * 2 / 3);
            let taken = take_bars(instance, &mut rest, bars, &mut context.random);
            let part = Part::new(instance, &rest, &taken, &mut context.random);
            let mut scratch = LocalIncumbent::new(&part.instance, part.start.clone());
            let start = scratch.score();
            let work = MILLISECOND * u64::from(4 + bars);
            let solved = effort.within(work, || {
                let mut levels = Lexicographic::new(&part.instance);
                loop {
                    if levels.advance(&mut scratch, context, work / 3) != Progress::Open {
                        return true;
                    } else if effort.is_over() {
                        return false;
                    }
                }
            });
            if scratch.score().rank == start.rank {
                self.bars = (self.bars * if solved { 1.06 } else { 0.94 })
                    .clamp(PARAMETERS.neighbourhood_fewest_bars, PARAMETERS.neighbourhood_most_bars);
            }
            if scratch.score() < start {
                rest.0
                    .extend(scratch.best().0.iter().map(|(pattern, count)| (part.in_whole(pattern), *count)));
                incumbent.offer(rest);
            }
        }
        incumbent.score().rank < before
    }
}

/// Takes out bars that leave a remnant, bars that waste much, and any others.
fn take_bars(instance: &Instance, solution: &mut Solution, bars: u32, random: &mut Random) -> Solution {
    // For the even turns, and the odd.
    let weigh = |(pattern, count): &(Pattern, u32)| {
        let waste = (instance.bins[pattern.bin].room - pattern.load(instance)) as f64;
        [(waste + 0.01) * f64::from(*count).sqrt(), f64::from((*count).min(1))]
    };
    let (mut weights, mut taken) = (solution.0.iter().map(weigh).collect::<Vec<_>>(), Solution::default());
    for turn in 0..bars as usize {
        let mut point = weights.iter().map(|weight| weight[turn % 2]).sum::<f64>() * random.fraction();
        let chosen = weights.iter().position(|weight| {
            point -= weight[turn % 2];
            point < 0.0
        });
        if let Some(index) = chosen {
            solution.0[index].1 -= 1;
            weights[index] = weigh(&solution.0[index]);
            taken.0.push((solution.0[index].0.clone(), 1));
        }
    }
    taken
}

impl Part {
    fn new(whole: &Instance, rest: &Solution, taken: &Solution, random: &mut Random) -> Self {
        let (mut left, mut available) = (whole.demands(), whole.availability());
        for (pattern, count) in &rest.0 {
            pattern.pieces.iter().for_each(|&(item, each)| left[item as usize] -= each * count);
            available[pattern.bin] -= count;
        }
        let mut demands = Vec::new();
        for &(item, each) in taken.0.iter().flat_map(|(pattern, _)| &pattern.pieces) {
            demands.push((item, each));
            left[item as usize] -= each;
        }
        let uncut: Vec<usize> = (0..left.len()).filter(|&item| left[item] > 0).collect();
        for _ in 0..uncut.len().min(3) {
            let item = uncut[random.below(uncut.len())];
            demands.push((item as u32, left[item].min(2)));
            left[item] -= left[item].min(2);
        }
        // New stock is always on offer, where its kinds are few.
        let in_stock = (0..available.len()).filter(|&bin| available[bin] > 0);
        let mut bins: Vec<usize> = in_stock.collect();
        bins.order_by_key(|&bin| (whole.bins[bin].from_rack, random.bits()));
        bins.truncate(PARAMETERS.neighbourhood_bins);
        bins.extend(taken.0.iter().map(|(pattern, _)| pattern.bin));
        bins.order();
        bins.dedup();

        let demands = summed(demands);
        let pieces: u32 = demands.iter().map(|&(_, demand)| demand).sum();
        let items: Vec<Item> =
            demands.iter().map(|&(item, demand)| Item { demand, ..whole.items[item as usize] }).collect();
        let bin = |&bin: &usize| Bin {
            available: available[bin].min(pieces),
            supplies: Vec::new(),
            ..whole.bins[bin]
        };
        let instance = Instance {
            ordered: (pieces.into(), items.iter().map(|item| item.length * i64::from(item.demand)).sum()),
            items,
            bins: bins.iter().map(bin).collect(),
            cap: whole.cap - kept_in_rest(whole, rest, taken),
            objective: whole.objective.clone(),
            nesting: whole.nesting.clone(),
            ..*whole
        };
        let items: Vec<u32> = demands.iter().map(|&(item, _)| item).collect();
        let in_part = |(pattern, count): &(Pattern, u32)| {
            let pieces = pattern
                .pieces
                .iter()
                .map(|&(item, each)| (items.partition_point(|&other| other < item) as u32, each));
            (
                Pattern { bin: bins.partition_point(|&other| other < pattern.bin), pieces: pieces.collect() },
                *count,
            )
        };
        let start = Solution(taken.0.iter().map(in_part).collect());
        Self { instance, items, bins, start }
    }

    fn in_whole(&self, pattern: &Pattern) -> Pattern {
        let pieces = pattern.pieces.iter().map(|&(item, each)| (self.items[item as usize], each));
        Pattern { bin: self.bins[pattern.bin], pieces: pieces.collect() }
    }
}

/// How many of the remnants that count are on bars which stay.
fn kept_in_rest(whole: &Instance, rest: &Solution, taken: &Solution) -> u32 {
    let all = Solution([&taken.0[..], &rest.0[..]].concat());
    all.kept(whole)[taken.0.len()..].iter().map(|&(_, kept)| kept).sum()
}

//! The search of one level, best first over how many bars of each kind are used and kept.
//!
//! The linear program is weak where it uses a fraction of a bar, so counts are settled first. A region with
//! settled counts is then searched over patterns, again and again with twice the work, so that no hard
//! region holds up the others. Each visit aims just above the region's bound, where few patterns qualify.

use std::collections::BTreeMap;

use super::counts::{Counts, Tally};
use super::explorer::{Branch, Care, Explorer, Tools, Verdict};
use super::keeper::Keeper;
use super::level::Level;
use super::node::Node;
use crate::solve::effort::MILLISECOND;

/// Memory for the regions that wait, in counts of bars. Past it, regions are searched without splitting.
const MOST_COUNTS: usize = 1_000_000;

#[derive(Clone)]
struct Region {
    counts: Counts,
    bound: i128,
    visits: u32,
    /// How far above the bound the next visit aims, in the level's smallest differences.
    stride: i128,
}

#[derive(Default)]
struct Frontier {
    /// By bound, and then the newest first.
    fresh: BTreeMap<(i128, i64), Region>,
    /// By visits, and then by bound.
    visited: BTreeMap<(u32, i128, i64), Region>,
    added: i64,
}

pub struct Tree<'a> {
    pub level: Level<'a>,
    frontier: Frontier,
    /// One master serves every region in turn.
    shared: Option<Branch>,
    /// The work spent on fresh regions, on visited ones, and on the dives from fresh ones.
    spent: [u64; 3],
    dives: u32,
}

impl Frontier {
    fn push(&mut self, region: Region) {
        self.added -= 1;
        if region.visits == 0 {
            self.fresh.insert((region.bound, self.added), region);
        } else {
            self.visited.insert((region.visits, region.bound, self.added), region);
        }
    }

    /// Adds a part of the region for each span of the tally.
    fn split(&mut self, region: &Region, tally: Tally, parts: &[(i64, i64)]) {
        for &(least, most) in parts {
            let mut part = region.clone();
            part.counts.get_mut(tally).narrow(least, most);
            if !part.counts.get(tally).is_empty() {
                self.push(part);
            }
        }
    }
}

impl<'a> Tree<'a> {
    pub fn new(level: Level<'a>, bound: i128) -> Self {
        let mut frontier = Frontier::default();
        frontier.push(Region { counts: Counts::new(&level), bound, visits: 0, stride: 0 });
        Self { level, frontier, shared: None, spent: [0; 3], dives: 0 }
    }

    /// No plan within the earlier levels has a smaller figure, given that `best` is the best plan's.
    pub fn bound(&self, best: i128) -> i128 {
        let fresh = self.frontier.fresh.values().take(1);
        fresh.chain(self.frontier.visited.values()).map(|region| region.bound).fold(best, i128::min)
    }

    /// Searches for about `budget`, and says whether the best plan is proven on this level.
    pub fn advance(&mut self, keeper: &mut dyn Keeper, tools: &mut Tools<'_>, budget: u64) -> bool {
        let effort = tools.effort;
        let end = effort.spent().saturating_add(budget);
        let mut explorer = Explorer { level: &self.level, keeper, tools, target: i128::MAX };
        loop {
            let ceiling = explorer.ceiling();
            if !self.level.holds_for(&explorer.keeper.score().rank) {
                return false;
            }
            let frontier = &mut self.frontier;
            frontier.fresh.split_off(&(ceiling + 1, i64::MIN));
            frontier.visited.retain(|_, region| region.bound <= ceiling);
            if frontier.fresh.is_empty() && frontier.visited.is_empty() {
                return true;
            }
            let start = effort.spent();
            if start >= end || effort.is_over() {
                return false;
            }
            let Some(shared) = &mut self.shared else {
                let mut node = Node::new(&self.level, Counts::new(&self.level));
                if !node.tighten(&self.level, ceiling) {
                    return true;
                }
                self.shared = Some(Branch::root(&self.level, node, &explorer.keeper.best().0, 0));
                continue;
            };
            let revisit =
                frontier.fresh.is_empty() || !frontier.visited.is_empty() && self.spent[1] < self.spent[0];
            let next = if revisit {
                frontier.visited.pop_first().map(|entry| entry.1)
            } else {
                frontier.fresh.pop_first().map(|entry| entry.1)
            };
            let Some(mut region) = next else { return true };
            (shared.node, shared.bound) = (Node::new(&self.level, region.counts.clone()), region.bound);
            let verdict = explorer.evaluate(shared, Care::Shared);
            region.bound = shared.bound;
            match verdict {
                Verdict::Closed => {}
                Verdict::Halted => {
                    region.visits += 1;
                    frontier.push(region);
                }
                Verdict::Open(_) => {
                    region.counts = shared.node.counts.clone();
                    if !revisit && 3 * self.spent[2] <= self.spent[0] {
                        let dive_start = effort.spent();
                        explorer.dive(shared.clone(), 0, if self.dives == 0 { 0.0 } else { 0.3 });
                        self.dives += 1;
                        self.spent[2] += effort.spent() - dive_start;
                    }
                    if region.bound <= explorer.ceiling() {
                        expand(&mut explorer, shared, region, frontier);
                    }
                }
            }
            self.spent[usize::from(revisit)] += effort.spent() - start;
        }
    }
}

/// Splits a region whose master is solved, or searches it if its counts are settled.
fn expand(explorer: &mut Explorer<'_, '_>, solved: &Branch, region: Region, frontier: &mut Frontier) {
    let level = explorer.level;
    let waiting = frontier.fresh.len() + frontier.visited.len();
    if waiting * (region.counts.bars.len() + 4) > MOST_COUNTS {
        return visit(explorer, solved, region, frontier);
    }
    if let Some((tally, value)) = explorer.fractional_tally(solved) {
        // The nearest count gets a part of its own, and is tried first. Where bars of two lengths are
        // equally good, plain halves would trade one for the other without end.
        let count = value.round() as i64;
        return frontier.split(&region, tally, &[(0, count - 1), (count + 1, i64::MAX), (count, count)]);
    }
    // The counts are whole but not settled: settle them one by one, and set the other choices aside.
    let mut region = region;
    for (tally, value) in solved.tallies().into_iter().rev().filter(|&(tally, _)| level.minds(tally)) {
        let span = region.counts.get(tally);
        if !span.is_settled() {
            let count = (value.round() as i64).clamp(span.least, span.most);
            frontier.split(&region, tally, &[(0, count - 1), (count + 1, i64::MAX)]);
            region.counts.get_mut(tally).narrow(count, count);
            if !region.counts.reconcile() {
                return;
            }
        }
    }
    visit(explorer, solved, region, frontier);
}

fn visit(explorer: &mut Explorer<'_, '_>, solved: &Branch, mut region: Region, frontier: &mut Frontier) {
    let (level, effort) = (explorer.level, explorer.tools.effort);
    let rows = solved.master.simplex.rows() as u64;
    let budget = (MILLISECOND + 8 * rows * rows * rows) << region.visits.min(24);
    let start = Branch { node: Node::new(level, region.counts.clone()), ..solved.clone() };
    let grain = region.counts.lattice(level.objective()).1;
    let noise = if region.visits == 0 { 0.0 } else { 0.3 };
    let mut end = effort.spent() + budget;
    while region.bound <= explorer.ceiling() {
        explorer.target = if grain == 0 { i128::MAX } else { region.bound + region.stride * grain };
        let aim = explorer.ceiling();
        let start = || Branch { bound: region.bound, ..start.clone() };
        effort.within(budget / 2, || explorer.dive(start(), region.visits.min(3), noise));
        let exhausted =
            effort.within(end.saturating_sub(effort.spent()).max(budget / 2), || explorer.exhaust(start()));
        explorer.target = i128::MAX;
        if !exhausted {
            if aim < explorer.ceiling() {
                end = effort.spent() + budget / 2;
                effort.within(end - effort.spent(), || explorer.dive(start(), region.visits.min(3), noise));
            }
            region.visits += 1;
            return frontier.push(region);
        }
        (region.bound, region.stride) = (aim + 1, 2 * region.stride + 1);
        region.bound =
            Node::new(level, region.counts.clone()).round_up(level, region.bound - level.objective().offset);
    }
}

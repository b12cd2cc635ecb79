//! Fewer saw settings at the same rank: fix the pattern that can be repeated most, keep it if the rest can
//! still be cut as well as before, and go on with fewer and fewer repeats.

use std::cmp::Reverse;

use crate::columns::counts::{Counts, Interval, Tally};
use crate::columns::duals::Duals;
use crate::columns::level::{BarClass, Column, Level};
use crate::columns::node::Node;
use crate::columns::node_solver::{Branch, Convergence, NodeSolver, NodeStatus, SearchContext};
use crate::effort::MILLISECOND;
use crate::improve::gather;
use crate::incumbent::Incumbent;
use crate::knapsack::{Choice, Knapsack, Walk};
use crate::model::Instance;
use crate::model::{Score, Solution};
use crate::params::PARAMETERS;
use crate::sorting::Sorting;

const LAST_LEVEL: usize = 3;

/// Takes the first plan that equals a rank, by posing as a plan that is just worse.
struct WitnessSearch<'a> {
    instance: &'a Instance,
    wanted: Score,
    witness: Solution,
    found: bool,
    /// While this is false, no plan is taken.
    listening: bool,
}

impl Incumbent for WitnessSearch<'_> {
    fn best(&self) -> &Solution {
        &self.witness
    }

    fn score(&self) -> Score {
        let mut score = self.wanted;
        score.rank[if self.found { 0 } else { LAST_LEVEL }] += 1;
        score
    }

    fn offer(&mut self, solution: Solution) -> bool {
        let taken = self.listening && !self.found && solution.score(self.instance).rank <= self.wanted.rank;
        if taken {
            (self.witness, self.found) = (solution.merged(), true);
        }
        taken
    }
}

/// Whether this is a large plan whose patterns repeat and hold several pieces, with a quick master. Elsewhere
/// the walk does better alone.
pub fn suits(instance: &Instance, solution: &Solution) -> bool {
    let bars = solution.bars();
    (PARAMETERS.census_size.0..=bars as usize / 2).contains(&solution.0.len())
        && instance.ordered.0 >= PARAMETERS.pieces_for_repeats * bars as i64
        && instance.items.len() <= PARAMETERS.large_master
}

/// Gives the walk a better start.
pub fn favour_repeats(instance: &Instance, incumbent: &mut dyn Incumbent, context: &mut SearchContext<'_>) {
    let (wanted, effort) = (incumbent.score(), context.effort);
    let level = Level::new(instance, LAST_LEVEL, wanted.rank);
    let mut node = Node::new(&level, counts_of(&level, incumbent.best()));
    let mut repeats = instance.items.iter().map(|item| item.demand).max().unwrap_or(0);
    if level.most_uncut.0 > 0 || !node.tighten(&level, wanted.rank[LAST_LEVEL]) {
        return;
    }
    let mut branch = Branch::root(&level, node, &incumbent.best().0, i128::MIN);
    let mut equal =
        WitnessSearch { instance, wanted, witness: incumbent.best().clone(), found: false, listening: false };
    let (mut table, mut solved) = (Knapsack::default(), false);
    while repeats > 1 && !effort.is_over() {
        if !solved {
            // This master is only for its duals, so a plan that it finds must not end the search.
            equal.listening = false;
            let mut solver = NodeSolver::new(&level, &mut equal, context);
            solved = matches!(solver.evaluate(&mut branch, Convergence::Full), NodeStatus::Open(_));
            if !solved {
                return;
            }
        }
        equal.listening = true;
        let adopted =
            candidates(&level, &branch, repeats, &mut table, context).into_iter().find_map(|column| {
                let mut child = branch.clone();
                child.node.fix(&level, &column, repeats);
                let mut solver = NodeSolver::new(&level, &mut equal, context);
                solver.dive(child.clone(), 0, 0.0);
                std::mem::take(&mut equal.found).then_some(child)
            });
        match adopted {
            Some(child) => {
                incumbent.offer(equal.witness.clone());
                incumbent.offer(
                    effort.within(MILLISECOND / 4, || gather(instance, equal.witness.clone(), effort)),
                );
                (branch, solved) = (child, false);
            }
            None => repeats = (repeats - 1).min(repeats * 7 / 8),
        }
    }
}

/// The very bars that a solution uses and keeps.
fn counts_of(level: &Level<'_>, solution: &Solution) -> Counts {
    let instance = level.instance;
    let none = vec![Interval::default(); instance.bins.len()];
    let mut counts =
        Counts { bars: none.clone(), kept: none, all_kept: Interval::default(), ..Counts::new(level) };
    for ((pattern, count), (_, kept)) in solution.0.iter().zip(solution.kept(instance)) {
        let kept = i64::from(kept);
        for (tally, more) in [
            (Tally::Bars(pattern.bin), (*count).into()),
            (Tally::Kept(pattern.bin), kept),
            (Tally::AllKept, kept),
        ] {
            let interval = counts.get_mut(tally);
            *interval = Interval::new(interval.most + more, interval.most + more);
        }
    }
    counts
}

/// Plain patterns that are wanted `repeats` times and that the master's duals don't rule out, best first.
fn candidates(
    level: &Level<'_>,
    branch: &Branch,
    repeats: u32,
    table: &mut Knapsack,
    context: &SearchContext<'_>,
) -> Vec<Column> {
    let node = &branch.node;
    let duals = Duals::new(level, node, &branch.master);
    let gap = duals.gap(level, node);
    let scarce = |choice: &Choice| Choice {
        most: choice.most.min(node.demands[choice.item as usize] / repeats),
        ..*choice
    };
    let choices: Vec<Choice> = duals.choices[0].iter().map(scarce).filter(|choice| choice.most > 0).collect();
    let (mut candidates, barred) = (Vec::new(), vec![false; node.demands.len()]);
    context.effort.spend(100 * node.demands.len());
    for class in node
        .classes()
        .filter(|&class| matches!(class, BarClass::Plain(_)) && node.counts.of(class).most >= repeats.into())
    {
        let loads = node.loads(class);
        let spare = (loads.most - loads.least) / i64::from(repeats);
        context.effort.spend(table.prepare(
            choices.clone(),
            (loads.most, spare),
            level.instance.most_pieces,
            1 << 19,
        ));
        let floor = ((duals.bar(class) - gap / f64::from(repeats)) / duals.unit) as i64 - 50;
        for leader in 0..choices.len() {
            let mut best = None;
            let found = &mut |pieces: &[(u32, u32)], profit| {
                let Some(column) = Column::new(level.instance, class, pieces) else { return Some(floor) };
                best = Some(column);
                Some(profit)
            };
            let mut walk = Walk { floor, spare, steps: 500, barred: &barred, found, pieces: Vec::new() };
            table.walk_led_by(leader, loads.most, &mut walk);
            context.effort.spend(4 * (500 - walk.steps) as usize + level.instance.nesting.take_work());
            candidates.extend(best.filter(|column| node.uses(column) >= repeats));
        }
    }
    // Of equally good patterns, those that finish off a length leave the simplest rest.
    candidates.order_by_key(|column| {
        let finished = column
            .pieces
            .iter()
            .filter(|&&(item, count)| node.demands[item as usize] == count * repeats)
            .count();
        ((duals.reduced_cost(level, column) * 1e5) as i64, Reverse(finished))
    });
    candidates.truncate(PARAMETERS.repeat_candidates);
    candidates
}

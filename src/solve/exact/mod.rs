//! The default method: the problem solved over patterns. docs/engine.md explains it.

mod bounds;
mod branch;
mod counts;
mod dive;
mod explorer;
pub mod fill;
mod keeper;
pub mod kernel;
pub mod knapsack;
mod level;
mod levels;
mod master;
mod neighbourhood;
mod node;
mod prices;
mod pricing;
pub mod relaxation;
pub mod simplex;
mod tree;

use super::Search;
use super::effort::{Effort, MILLISECOND};
use explorer::Tools;
use levels::Levels;
use neighbourhood::Neighbourhood;

pub fn solve(search: &mut Search<'_>) {
    let instance = search.instance;
    // With no part that fits a bar, the empty plan is the only one.
    if instance.items.is_empty() {
        return search.prove();
    }
    let effort = Effort::new(search.stop_condition());
    let mut tools = Tools { effort: &effort, pricer: Default::default(), random: Default::default() };
    let (mut levels, mut neighbourhood) = (Levels::new(instance), Neighbourhood::new());
    if let Some(layout) = fill::fill(instance, &effort) {
        search.offer(layout);
    }
    let mut budget = 0;
    let mut fruitful = true;
    while !levels.advance(search, &mut tools, budget) {
        if effort.is_over() {
            return;
        }
        if budget > 0 {
            fruitful = neighbourhood.improve(
                instance,
                search,
                &mut tools,
                if fruitful { budget } else { budget / 4 },
            );
        }
        budget = (budget * 3 / 2).clamp(10 * MILLISECOND, 300 * MILLISECOND);
    }
    search.prove();
}

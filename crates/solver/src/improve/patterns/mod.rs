//! The fewest saw settings among plans as good as the best. docs/saw-settings.md explains the methods.
//!
//! | module | holds |
//! |---|---|
//! | `record` | what counts as better, and the best so far |
//! | `deal` | patterns for given counts of bars |
//! | `taken`, `list` | some patterns of a plan, and the other patterns that their pieces allow |
//! | `cover`, `rebuild` | counts of bars for listed patterns: exactly, and with a linear program |
//! | `walk` | a few patterns at a time cut another way, by each of those |
//! | `counts`, `census` | every choice of counts for the whole plan, and the lower bound |

mod census;
mod counts;
mod cover;
mod deal;
mod list;
mod rebuild;
mod record;
mod taken;
mod walk;

pub(super) use counts::Choices;
pub(super) use deal::deal;

use retalho_core::text::Message;
use retalho_core::{Claim, MaterialPlan, Problem, check};
use serde::{Deserialize, Serialize};

use crate::Search;
use crate::effort::Effort;
use crate::model::labels::{label, unlabel};
use crate::model::{Instance, Solution};
use crate::params::PARAMETERS;
use census::Census;
use record::{Record, Terms};
use walk::Walk;

/// What a plan with fewer patterns must keep of the one that it replaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Keeping {
    /// Its rank, and then its loss, scrap and length of stock: all that a plain solve puts before patterns.
    Preferences,
    /// Its rank alone, which holds the goal's own figures.
    Rank,
}

/// Goes on from a checked plan until told to stop, or until nothing is left to try. The listener hears each
/// plan with fewer patterns than the one before. The result is no worse than `start`, and has its status.
pub fn fewest_patterns(
    problem: &Problem,
    start: &MaterialPlan,
    keeping: Keeping,
    stop: &dyn Fn() -> bool,
    listener: &mut dyn FnMut(&MaterialPlan),
) -> Result<MaterialPlan, Message> {
    let instance = Instance::new(problem);
    let mut best = check(problem, start.claim())?;
    let Some(solution) = unlabel(problem, &instance, &best) else { return Ok(best) };
    let terms = if keeping == Keeping::Rank { Terms::Rank } else { Terms::Preferences };
    let mut record = Record::new(&instance, terms, problem.rules.bars_at_once(), solution);
    let mut census = Census::new(&record, start.bound, start.pattern_bound as usize);
    let mut hear = |solution: &Solution| {
        let cuts = label(problem, &instance, solution);
        // Labels and mitres can tell apart bars that are one pattern here, so the checker has the last word.
        let Ok(plan) = check(problem, Claim { cuts, ..start.claim() }) else { return };
        let (before, after) = (best.figures, plan.figures);
        if after.rank <= before.rank && (after.patterns, after.passes) < (before.patterns, before.passes) {
            best = plan;
            if after.patterns < before.patterns {
                listener(&best);
            }
        }
    };
    search(&mut record, &mut census, &Effort::new(stop), &mut hear);
    // The census speaks of plans that rank as well as the record, which a plan that was passed over may beat.
    let applies = best.figures.rank <= record.rank();
    let pattern_bound = if applies { census.bound() as u32 } else { best.pattern_bound };
    check(problem, Claim { pattern_bound, ..best.claim() })
}

/// A plain solve's share of the search.
pub fn briefly(solve: &mut Search<'_>, effort: &Effort<'_>) {
    let bundle = solve.problem().rules.bars_at_once();
    let mut record = Record::new(solve.instance, Terms::Preferences, bundle, solve.best().clone());
    let mut census = Census::new(&record, solve.bound(), 0);
    // A plan of few bars has few ways to change, and has soon been through them.
    let bars = record.best().bars();
    let budget = PARAMETERS.pattern_turn.0 + bars * bars * PARAMETERS.work_per_pair;
    effort.within(budget, || search(&mut record, &mut census, effort, &mut |_| {}));
    solve.bound_patterns(census.bound());
    if record.best() != solve.best() {
        solve.replace(record.best().clone());
    }
}

/// The solution with as few patterns as the effort finds at no higher price, whatever becomes of its remnants.
pub(super) fn at_same_price(instance: &Instance, solution: Solution, effort: &Effort<'_>) -> Solution {
    let mut record = Record::new(instance, Terms::Price, 1, solution);
    Walk::new(&record).go(&mut record, 1, u64::MAX, effort);
    record.best().clone()
}

/// Takes turns between the walk and the census, and tells of the record after each turn that bettered it.
fn search(
    record: &mut Record<'_>,
    census: &mut Census,
    effort: &Effort<'_>,
    hear: &mut dyn FnMut(&Solution),
) {
    let (mut walk, mut turn, mut told) = (Walk::new(record), PARAMETERS.pattern_turn.0, record.standing());
    while !census.is_complete(record) && !effort.is_over() {
        census.go(record, turn, effort);
        if !census.is_complete(record) {
            walk.go(record, census.bound(), turn, effort);
        }
        if record.standing() < told {
            told = record.standing();
            hear(record.best());
        }
        turn = (turn * 3 / 2).min(PARAMETERS.pattern_turn.1);
    }
}

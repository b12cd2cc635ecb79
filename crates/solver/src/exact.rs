//! The default method: branch and price over patterns, in turns with a search for better plans.
//! docs/engine.md explains it.

use crate::Search;
use crate::columns::node_solver::SearchContext;
use crate::effort::Effort;
use crate::heuristics::min_slack;
use crate::improve::exchange::Exchange;
use crate::improve::neighbourhood::Neighbourhood;
use crate::improve::restock::restock;
use crate::improve::{gather, patterns, repeats};
use crate::params::PARAMETERS;
use crate::search::lexicographic::{Lexicographic, Progress};

/// Improves the plan until it is proven best, or until told to stop.
pub fn solve(search: &mut Search<'_>) {
    let instance = search.instance;
    // With no part that fits a bar, the empty plan is the only one.
    if instance.items.is_empty() {
        return search.prove();
    }
    let effort = Effort::new(search.stop_condition());
    let mut context = SearchContext::new(&effort);
    first_plans(search, &effort);
    let mut levels = Lexicographic::new(instance);
    let progress = improve_until_proven(search, &mut levels, &mut context);
    let proven = progress == Progress::Proven;
    if proven {
        search.prove();
    } else if progress == Progress::Exhausted {
        search.warn(message!("solve-too-many-shapes"));
    }

    // This little work is done even after a stop, since a plan that was cut short needs it most.
    let last = Effort::new(&|| false);
    let tidying = if proven { PARAMETERS.tidying.0 } else { PARAMETERS.tidying.1 };
    search.offer(last.within(tidying / 2, || gather(instance, search.best().clone(), &last)));
    let restocked = last.within(tidying, || restock(instance, search.best().clone(), &last));
    if restocked != *search.best() {
        search.replace(restocked);
    }
    if proven {
        fewer_patterns(search, &mut context);
    } else {
        last.within(tidying / 2, || patterns::briefly(search, &last));
    }
    let improvements = search.statistics.improvements;
    search.statistics = crate::Statistics { work: effort.spent(), improvements, ..context.statistics };
}

/// Fills bar after bar. With many lengths an exact fit can always be had, but uses up the short pieces that
/// later bars need, so looser fits are tried too.
fn first_plans(search: &mut Search<'_>, effort: &Effort<'_>) {
    let instance = search.instance;
    if let Some(solution) = min_slack::fill(instance, 0, effort) {
        search.offer(solution);
    }
    if instance.items.len() < PARAMETERS.exchange_lengths {
        return;
    }
    let bars = search.best().bars() as i64;
    for spare_bars in PARAMETERS.spare_bars {
        let solution = min_slack::fill(instance, spare_bars * instance.bins[0].room / bars.max(1), effort);
        // Of equal plans, the tighter one has its waste in fewer bars, and is easier to improve.
        if let Some(solution) = solution.filter(|looser| looser.score(instance).rank < search.score().rank) {
            search.offer(solution);
        }
    }
}

/// Takes turns between the search for a proof and the search for a better plan.
fn improve_until_proven(
    search: &mut Search<'_>,
    levels: &mut Lexicographic<'_>,
    context: &mut SearchContext<'_>,
) -> Progress {
    let (instance, mut neighbourhood) = (search.instance, Neighbourhood::new());
    // The first turn has no budget: the simple bounds may be enough.
    let (mut budget, mut fruitful) = (0, true);
    let mut exchange = Exchange::new(instance, search);
    if let Some(exchange) = &mut exchange {
        exchange.improve(instance, search, context, PARAMETERS.exchange_failures);
    }
    let share =
        if exchange.is_some() { PARAMETERS.fruitless_shares.1 } else { PARAMETERS.fruitless_shares.0 };
    // Where the first linear program will take long, small parts of the plan are improved before it.
    let lengths = instance.items.len() as u64;
    let mut head_start = 4 * lengths * lengths * lengths.min(PARAMETERS.many_lengths);
    loop {
        let start = context.effort.spent();
        let progress = levels.advance(search, context, budget);
        if progress != Progress::Open || context.effort.is_over() {
            return progress;
        }
        // A large master overruns its turn, and the larger it is, the less likely to be solved in time.
        let turn = budget
            .max((context.effort.spent() - start) * (lengths / (PARAMETERS.many_lengths + 1)).div_ceil(2));
        if fruitful && head_start >= PARAMETERS.head_start_turn {
            head_start -= PARAMETERS.head_start_turn;
            fruitful = neighbourhood.improve(instance, search, context, PARAMETERS.head_start_turn);
            continue;
        }
        if budget > 0 {
            let (mut turn, before, effort) =
                (if fruitful { turn } else { turn / share }, search.score().rank, context.effort);
            if let Some(exchange) = &mut exchange {
                let start = effort.spent();
                effort.within(turn * 3 / 4, || exchange.improve(instance, search, context, u32::MAX));
                turn = turn.saturating_sub(effort.spent() - start);
            }
            if search.score().rank == before {
                neighbourhood.improve(instance, search, context, turn);
            }
            fruitful = search.score().rank < before;
        }
        (budget, head_start) = ((budget * 3 / 2).clamp(PARAMETERS.turn.0, PARAMETERS.turn.1), 0);
    }
}

/// A proven plan's share of the search for fewer saw settings.
fn fewer_patterns(search: &mut Search<'_>, context: &mut SearchContext<'_>) {
    let (instance, effort) = (search.instance, context.effort);
    let favours_repeats = repeats::suits(instance, search.best());
    let patterns = search.score().patterns as u64;
    let mut by_size = patterns * PARAMETERS.work_per_pattern;
    if !favours_repeats {
        by_size = by_size.min((search.best().bars() - patterns) * PARAMETERS.work_per_repeat);
    }
    let (least, most) = PARAMETERS.fewer_patterns;
    let budget = (effort.spent() / 3).max(by_size).clamp(least, most);
    effort.within(budget, || {
        if favours_repeats {
            effort.within(budget * 8 / 10, || repeats::favour_repeats(instance, search, context));
        }
        patterns::briefly(search, effort);
    });
}

//! What a plan saves against a careful operator with the same bars and the same rack.

use retalho_core::text::Message;
use retalho_core::{Goal, Length, Plan, Price, message};
use retalho_files::draw::Summary;
use retalho_shop::amount::{cost, money};

use retalho_app::Solved;

/// The first way in which the plan is better, if there is one.
pub fn saving(solved: &Solved, summary: &Summary) -> Option<Message> {
    let baseline = solved.baseline.as_ref()?;
    let before = Summary::new(&solved.job, &solved.problems, baseline);
    if before.uncut_pieces != summary.uncut_pieces {
        let count = before.uncut_pieces.checked_sub(summary.uncut_pieces)?;
        return Some(message!("page-saves-pieces", count = count));
    }
    if solved.problems.iter().any(|problem| problem.rules.goal == Goal::Value) {
        return over_the_year(solved, baseline);
    }
    let bought = |plan: &Plan| plan.materials.iter().map(|plan| plan.figures.bought_length).sum::<Length>();
    let less =
        |before: Length, after: Length| (before > after).then(|| (before - after).worked_out(summary.unit));
    let saved = before.cost.zip(summary.cost).map_or(0, |(before, after)| before.0 - after.0);
    if saved > 0 {
        Some(message!("page-saves-money", money = money(Price(saved))))
    } else if let Some(length) = less(bought(baseline), bought(&solved.plan)).filter(|_| saved == 0) {
        Some(message!("page-saves-stock", length = length))
    } else {
        Some(message!("page-saves-scrap", length = less(before.scrap, summary.scrap)?))
    }
}

/// In net cost, so that emptying the rack passes for no saving. Money and lengths can't be added up.
fn over_the_year(solved: &Solved, baseline: &Plan) -> Option<Message> {
    let first = solved.problems.first()?;
    let net = |plan: &Plan| plan.materials.iter().map(|plan| plan.figures.net_cost.0).sum::<i128>();
    let saved = net(baseline) - net(&solved.plan);
    let is_alike = solved.problems.iter().all(|problem| problem.priced == first.priced);
    let amount = cost(Price(saved), first);
    (is_alike && saved > 0 && amount != cost(Price(0), first))
        .then(|| message!("page-saves-year", amount = amount))
}

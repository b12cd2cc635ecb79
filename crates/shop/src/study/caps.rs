//! How many remnants? One job under each cap.

use super::chart::Scale;
use super::settings::capped;
use super::totals::{Spending, Totals, cap_name, length_scale, offer};
use super::{Chart, Report, Row, Runner, Table};
use retalho_core::text::Message;
use retalho_core::{Cap, Goal, Plan, Problem};
use retalho_solver::Method;

const CAPS: [Cap; 5] = [Cap::AtMost(0), Cap::AtMost(1), Cap::AtMost(2), Cap::AtMost(3), Cap::Unlimited];

/// The job's best plan under each cap. Where every material is planned for value, no cap applies.
pub fn caps(problems: &[Problem], runner: &Runner<'_>) -> Result<Report, Message> {
    if problems.iter().all(|problem| problem.rules.goal == Goal::Value) {
        return Ok(Report { verdict: vec![message!("study-caps-value")], ..Report::default() });
    }
    let plan = |done: &[Plan]| {
        // Going on from the last plan, a higher cap never ranks worse, even where time runs out.
        runner.plan(&capped(problems, CAPS[done.len()]), Method::Exact, done.last())
    };
    runner.steps(CAPS.len(), plan, |plans| report(plans, Spending::of(problems)))
}

fn report(plans: &[Plan], spending: Spending) -> Report {
    let totals: Vec<Totals> = plans.iter().map(|plan| Totals::new(plan, spending)).collect();
    let least = (0..totals.len()).min_by_key(|&index| (totals[index].uncut, totals[index].loss));
    let Some(least) = least else { return Report::default() };
    let loss = |index: usize| totals[index].loss.worked_out(spending.unit);
    let row = |(index, plan): (usize, &Plan)| Row {
        cells: vec![
            cap_name(CAPS[index]),
            loss(index),
            spending.argument(totals[index].spent),
            totals[index].scrap.worked_out(spending.unit),
            totals[index].remnants.into(),
            totals[index].result(),
        ],
        marked: index == least,
        offer: offer(plan, Some(CAPS[index])),
    };
    let headings = vec![
        message!("study-cap"),
        message!("study-loss"),
        spending.heading(),
        message!("study-scrap"),
        message!("study-remnants"),
        message!("study-result"),
    ];
    let rows = plans.iter().enumerate().map(row).collect();

    let mut verdict = vec![match CAPS[least] {
        Cap::AtMost(0) => message!("study-caps-none", loss = loss(0)),
        Cap::AtMost(count) => {
            message!("study-caps-enough", count = count, loss = loss(least), before = loss(0))
        }
        Cap::Unlimited => message!("study-caps-all", loss = loss(least), before = loss(0)),
    }];
    let extra = totals[least].spent - totals[0].spent;
    verdict.extend((extra > 0).then(|| message!("study-caps-dearer", extra = spending.argument(extra))));
    let across = || Scale::of_names(message!("study-cap"), CAPS.map(cap_name).into());
    let losses = length_scale(message!("study-loss"), totals.iter().map(|totals| totals.loss), spending.unit);
    let spent = spending.scale(totals.iter().map(|totals| totals.spent));
    Report {
        verdict,
        charts: vec![Chart::new(across(), losses, true), Chart::new(across(), spent, true)],
        tables: vec![Table { caption: message!("study-caps-caption"), headings, rows }],
        notes: vec![message!("study-loss-note")],
        ..Report::default()
    }
}

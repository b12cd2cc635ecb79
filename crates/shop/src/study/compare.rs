//! One job by every method, side by side.

use std::time::Duration;

use web_time::Instant;

use super::totals::{Spending, Totals, duration, method_name, offer};
use super::{Report, Row, Runner, Table};
use crate::advice::of_material;
use retalho_core::text::Message;
use retalho_core::{Plan, Problem};
use retalho_solver::Method;

/// The quick ones first, so that the table fills while the models run.
const TURNS: [Method; 5] = [Method::Ffd, Method::Exact, Method::Rag, Method::Model2, Method::Model1];

struct Run {
    method: Method,
    plan: Plan,
    time: Duration,
}

/// The job's plan by each method, with the best ones marked.
pub fn compare(problems: &[Problem], runner: &Runner<'_>) -> Result<Report, Message> {
    let run = |done: &[Run]| {
        let (method, began) = (TURNS[done.len()], Instant::now());
        let plan = runner.plan(problems, method, None)?;
        Ok(Run { method, plan, time: began.elapsed() })
    };
    runner.steps(TURNS.len(), run, |runs| report(runs, Spending::of(problems)))
}

fn report(runs: &[Run], spending: Spending) -> Report {
    let (mut report, mut rows, mut best) = (Report::default(), Vec::new(), Vec::new());
    for run in Method::ALL.iter().filter_map(|&method| runs.iter().find(|run| run.method == method)) {
        let totals = Totals::new(&run.plan, spending);
        let marked = runs.iter().all(|other| is_no_worse(&run.plan, &other.plan));
        let cells = vec![
            method_name(run.method).into(),
            totals.bars.into(),
            spending.argument(totals.spent),
            totals.loss.worked_out(spending.unit),
            totals.scrap.worked_out(spending.unit),
            totals.remnants.into(),
            duration(run.time),
            totals.result(),
        ];
        rows.push(Row { cells, marked, offer: offer(&run.plan, None) });
        best.extend(marked.then(|| method_name(run.method)));
        for plan in &run.plan.materials {
            for warning in plan.warnings.iter().cloned() {
                report.note(of_material(&plan.material, warning));
            }
        }
    }
    let all_equal = best.len() == runs.len();
    let best =
        best.into_iter().reduce(|first, second| message!("study-list", first = first, second = second));
    report.verdict.push(match best {
        _ if all_equal => message!("study-compare-equal"),
        Some(methods) => message!("study-compare-best", methods = methods),
        None => message!("study-compare-mixed"),
    });
    report.note(if spending.net { message!("study-net-cost-note") } else { message!("study-loss-note") });
    let headings = vec![
        message!("study-method"),
        message!("study-bars"),
        spending.heading(),
        message!("study-loss"),
        message!("study-scrap"),
        message!("study-remnants"),
        message!("study-time"),
        message!("study-result"),
    ];
    report.tables.push(Table { caption: message!("study-compare-caption"), headings, rows });
    report
}

fn is_no_worse(plan: &Plan, other: &Plan) -> bool {
    plan.materials.iter().zip(&other.materials).all(|(plan, other)| plan.figures.rank <= other.figures.rank)
}

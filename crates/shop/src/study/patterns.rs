//! Fewer saw settings? The plans found that no other beats on both distinct patterns and cost.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::time::Duration;

use super::chart::{ONE, Scale};
use super::totals::{Spending, Totals, note_uncut, offer};
use super::{Chart, Report, Row, Runner, Table};
use retalho_core::text::Message;
use retalho_core::{MaterialPlan, Plan, Problem};
use retalho_solver::{Keeping, Method, deadline, fewest_patterns, with_fewer_patterns};

/// Besides the best plan.
const MOST_CHOICES: usize = 7;

/// The share of a material's time that goes on fewer patterns at the best rank. Dearer plans get the rest.
const AT_BEST_RANK: f64 = 0.9;

/// For each material, its best plan and then the others on its front.
type Fronts = Vec<Vec<MaterialPlan>>;

/// What is known so far.
struct Findings {
    /// What a plain solve gives.
    plain: Plan,
    fronts: Fronts,
}

/// The first row is the best-ranked plan with the fewest patterns found. A stop keeps all that was found.
pub fn patterns(problems: &[Problem], runner: &Runner<'_>) -> Result<Report, Message> {
    let (spending, findings) = (Spending::of(problems), RefCell::new(None::<Findings>));
    let step = |done: &[()]| -> Result<(), Message> {
        let mut findings = findings.borrow_mut();
        if let Some(Findings { plain, fronts }) = &mut *findings {
            let index = done.len() - 1;
            let limit = runner.limit / problems.len() as u32;
            fronts[index] = front(&problems[index], &plain.materials[index], limit, runner)?;
        } else {
            let plain = runner.plan(problems, Method::Exact, None)?;
            let fronts = plain.materials.iter().map(|plan| vec![plan.clone()]).collect();
            *findings = Some(Findings { plain, fronts });
        }
        Ok(())
    };
    let so_far = || findings.borrow().as_ref().map(|findings| report(findings, spending)).unwrap_or_default();
    let last = runner.steps(problems.len() + 1, step, |_| so_far())?;
    Ok(if last.is_finished() {
        last
    } else {
        Report { verdict: Vec::new(), progress: last.progress, ..so_far() }
    })
}

/// One material's plan with the fewest patterns at the rank of a plain solve's, and then those with fewer still.
fn front(
    problem: &Problem,
    plain: &MaterialPlan,
    limit: Duration,
    runner: &Runner<'_>,
) -> Result<Vec<MaterialPlan>, Message> {
    let (soon, late) = (deadline(limit.mul_f64(AT_BEST_RANK)), deadline(limit));
    let fewest = fewest_patterns(problem, plain, Keeping::Rank, &|| soon() || runner.stopped(), &mut |_| {})?;
    let mut plans = with_fewer_patterns(problem, &fewest, &|| late() || runner.stopped())?;
    plans.push(fewest);
    plans.sort_by_key(|plan| (plan.figures.rank, plan.figures.patterns));
    Ok(plans)
}

/// The best plan, then plans of the whole job with ever fewer patterns, each dearer than the one before.
fn choices(fronts: &Fronts, spending: Spending) -> Vec<Plan> {
    // By number of patterns: the least spent, and which of each material's plans gives that.
    let mut cheapest = BTreeMap::from([(0, (0, Vec::new()))]);
    for front in fronts {
        let mut next = BTreeMap::<u32, (i128, Vec<usize>)>::new();
        for (patterns, (spent, picks)) in &cheapest {
            for (pick, plan) in front.iter().enumerate() {
                let (patterns, spent) = (patterns + plan.figures.patterns, spent + spending.on(plan));
                if next.get(&patterns).is_none_or(|known| spent < known.0) {
                    next.insert(patterns, (spent, [picks.as_slice(), &[pick]].concat()));
                }
            }
        }
        let mut least = i128::MAX;
        next.retain(|_, (spent, _)| {
            let is_cheaper = *spent < least;
            least = least.min(*spent);
            is_cheaper
        });
        cheapest = next;
    }
    let plan = |picks: &[usize]| Plan {
        materials: fronts.iter().zip(picks).map(|(front, &pick)| front[pick].clone()).collect(),
    };
    let best = plan(&vec![0; fronts.len()]);
    let fewer = cheapest.range(..Totals::new(&best, spending).patterns).rev();
    let fewer: Vec<&Vec<usize>> = fewer.map(|(_, (_, picks))| picks).collect();
    let others = thinned(fewer.len()).map(|index| plan(fewer[index]));
    [best].into_iter().chain(others).collect()
}

/// A few of `count` positions, with both ends. They lie closest at the cheap end, where shops choose.
fn thinned(count: usize) -> impl Iterator<Item = usize> {
    let (spare, last) = (count.saturating_sub(MOST_CHOICES), MOST_CHOICES - 1);
    (0..count.min(MOST_CHOICES)).map(move |turn| turn + spare * turn * turn / (last * last))
}

fn report(findings: &Findings, spending: Spending) -> Report {
    let plans = choices(&findings.fronts, spending);
    let totals: Vec<Totals> = plans.iter().map(|plan| Totals::new(plan, spending)).collect();
    let best = &totals[0];
    let row = |(index, (plan, totals)): (usize, (&Plan, &Totals))| Row {
        cells: vec![
            totals.patterns.into(),
            totals.bars.into(),
            spending.argument(totals.spent),
            totals.scrap.worked_out(spending.unit),
            totals.remnants.into(),
            if index == 0 { totals.result() } else { price_paid(best, totals, spending).into() },
        ],
        marked: index == 1,
        offer: offer(plan, None),
    };
    let headings = vec![
        message!("study-patterns"),
        message!("study-bars"),
        spending.heading(),
        message!("study-scrap"),
        message!("study-remnants"),
        message!("study-result"),
    ];
    let rows = plans.iter().zip(&totals).enumerate().map(row).collect();
    let verdict = match totals.get(1) {
        None => message!("study-patterns-none", count = best.patterns),
        Some(next) => message!(
            "study-patterns-trade",
            count = next.patterns,
            before = best.patterns,
            price = price_paid(best, next, spending)
        ),
    };
    let counts: Vec<i128> = totals.iter().map(|totals| i128::from(totals.patterns) * ONE).collect();
    let across = Scale::of_values(message!("study-patterns"), &counts, ONE);
    let chart = Chart::new(across, spending.scale(totals.iter().map(|totals| totals.spent)), true);
    let mut report = Report {
        verdict: vec![verdict],
        charts: if plans.len() > 1 { vec![chart] } else { Vec::new() },
        tables: vec![Table { caption: message!("study-patterns-caption"), headings, rows }],
        notes: vec![message!("study-patterns-note")],
        ..Report::default()
    };
    let plain = Totals::new(&findings.plain, spending);
    if plain.scrap < best.scrap {
        let scrap = (best.scrap - plain.scrap).worked_out(spending.unit);
        report.note(message!("study-patterns-scrap", count = plain.patterns, scrap = scrap));
    }
    if plans[0].materials.iter().all(MaterialPlan::has_fewest_patterns) {
        report.note(message!("study-patterns-fewest"));
    }
    note_uncut(&mut report, best.uncut);
    report
}

/// What a plan with fewer patterns asks in return.
fn price_paid(best: &Totals, plan: &Totals, spending: Spending) -> Message {
    let extra = || spending.argument(plan.spent - best.spent);
    match plan.bars.saturating_sub(best.bars) {
        _ if plan.spent <= best.spent => message!("study-patterns-free"),
        0 => message!("study-patterns-dearer", extra = extra()),
        count => message!("study-patterns-more-bars", count = count, extra = extra()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_both_ends() {
        assert_eq!(thinned(3).collect::<Vec<_>>(), [0, 1, 2]);
        assert_eq!(thinned(43).collect::<Vec<_>>(), [0, 2, 6, 12, 20, 30, 42]);
    }
}

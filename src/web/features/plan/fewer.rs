//! An idle worker looks on for fewer saw settings. What it finds is offered, and never taken unasked.

use std::rc::Rc;
use std::time::Duration;

use retalho_core::{MaterialPlan, Plan, check_plan};
use retalho_files::draw::Summary;
use retalho_solver::Method;
use retalho_workers::SeekFewerSettings;
use yew::prelude::*;

use crate::services::App;
use crate::services::background::use_background;
use crate::ui::{Same, action, banner};
use retalho_app::{Action, Solved};

const PAUSE_MS: u32 = 1000;
/// Most is found in the first seconds, and a tablet has a battery.
const LIMIT: Duration = Duration::from_secs(60);

/// The best that has been found for the plan on screen, checked. A plan that came by a link or has gone to the
/// saw is left alone, and so is that of a method which was chosen for comparison.
#[hook]
pub fn use_fewer_settings(app: &App) -> Option<Rc<Plan>> {
    let is_free =
        !app.searching && app.method == Method::Exact && app.order.as_ref().is_none_or(|order| !order.pinned);
    let solved = app.ready().filter(|solved| {
        is_free
            && !solved.plan.materials.iter().all(MaterialPlan::has_fewest_patterns)
            && app.cutting().is_none()
    });
    let seek = |solved: &Solved| SeekFewerSettings {
        limit: LIMIT,
        problems: solved.problems.to_vec(),
        claims: solved.claims(),
    };
    let claims = use_background(solved.cloned(), PAUSE_MS, seek);
    let checked = use_memo(Same(claims), |claims| {
        check_plan(&solved?.problems, claims.0.as_deref()?.clone()).ok().map(Rc::new)
    });
    (*checked).clone()
}

fn settings(plan: &Plan) -> u32 {
    plan.materials.iter().map(|plan| plan.figures.patterns).sum()
}

/// The offer of `found`, if it has fewer settings than the plan on screen.
pub fn offer(app: &App, solved: &Solved, shown: &Summary, found: &Rc<Plan>) -> Option<Html> {
    let count = settings(&solved.plan).checked_sub(settings(found)).filter(|&count| count > 0)?;
    let other = Summary::new(&solved.job, &solved.problems, found);
    let text = match (&other.buy, &other.fetch) == (&shown.buy, &shown.fetch) {
        true => t!(app, "page-fewer-same-bars", count = count),
        false => t!(app, "page-fewer-other-bars", count = count),
    };
    let (taker, found) = (app.clone(), found.clone());
    let take = action(t!(app, "page-fewer-take"), "", move || {
        taker.send(Action::Adopt {
            cap: None,
            claims: found.materials.iter().map(MaterialPlan::claim).collect(),
        });
    });
    Some(banner("banner fewer", text, vec![take]))
}

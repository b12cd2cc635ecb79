//! One plan for the ticked jobs: to cut them together, or one after another.

use std::rc::Rc;
use std::time::Duration;

use retalho_app::Command;
use retalho_core::text::Message;
use retalho_core::{Claim, Job, check_plan};
use retalho_files::draw::Summary;
use retalho_shop::remainder::{InTurn, Remainder};
use retalho_shop::study::book::JobPlan;
use retalho_solver::Method;
use retalho_workers::{PlanInTurn, Solve};
use yew::prelude::*;

use crate::features::rack::job_name;
use crate::services::{App, use_app};
use crate::ui::{Dialog, banner, button, way_choice};

/// For all the materials together, as for any job on screen.
const LIMIT: Duration = Duration::from_secs(10);

/// A plan that waits for the user's word.
enum Planned {
    Together(Box<Remainder>, Vec<Claim>),
    InTurn(InTurn, Vec<JobPlan>),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_close: Callback<()>,
}

/// Shows what the chosen way would buy, and releases it.
#[component]
pub fn ReleaseDialog(Props { on_close }: &Props) -> Html {
    let (app, is_together) = (use_app(), use_state_eq(|| true));
    let (answer, refusal) = (use_state(|| None), use_state(|| None::<Message>));
    // A plan is of one way and one shop. Any other is planned anew.
    let (wanted, latest) = ((*is_together, app.shop_version), use_mut_ref(|| (true, 0)));
    let (planner, setter) = (app.clone(), answer.setter());
    use_effect_with(wanted, move |&wanted| {
        latest.replace(wanted);
        plan(&planner, wanted.0, move |planned| {
            if *latest.borrow() == wanted {
                setter.set(Some((wanted, planned.map(Rc::new))));
            }
        });
    });
    let planned = answer.as_ref().filter(|(of, _)| *of == wanted).map(|(_, planned)| planned.clone());
    let checked = planned.map(|planned| planned.and_then(|planned| Ok((lines(&app, &planned)?, planned))));

    let ways = [
        (true, t!(app, "jobs-together"), t!(app, "jobs-together-about")),
        (false, t!(app, "jobs-in-turn"), t!(app, "jobs-in-turn-about")),
    ];
    let ways = ways.map(|(way, name, about)| {
        let setter = is_together.setter();
        way_choice("release-way", name, about, way == *is_together, Callback::from(move |_| setter.set(way)))
    });
    let body = match &checked {
        None => html! { <p role="status"><span class="badge busy">{ t!(app, "page-searching") }</span></p> },
        Some(Err(cause)) => banner("banner bad", cause.text(app.language), Vec::new()),
        Some(Ok((lines, _))) => {
            html! { <div role="status"><ul class="release-plans">{ for lines.iter().cloned() }</ul></div> }
        }
    };
    let ready = checked.and_then(Result::ok).map(|(_, planned)| planned);
    let (disabled, releaser, closer, refuser) =
        (ready.is_none(), app.clone(), on_close.clone(), refusal.setter());
    let (way, is_sent) = (is_together.clone(), use_mut_ref(|| false));
    let onclick = move |_| {
        let command = match ready.as_deref() {
            Some(Planned::Together(remainder, claims)) if *way => Command::ReleaseTogether(
                remainder.clone(),
                claims.iter().map(|claim| claim.cuts.clone()).collect(),
            ),
            Some(Planned::InTurn(jobs, plans)) if !*way => {
                Command::ReleaseInTurn(jobs.clone(), plans.clone())
            }
            _ => return,
        };
        let (closer, refuser, is_sent) = (closer.clone(), refuser.clone(), is_sent.clone());
        if !is_sent.replace(true) {
            releaser.ask(command, move |outcome| {
                is_sent.replace(outcome.is_ok());
                outcome.map_or_else(|cause| refuser.set(Some(cause)), |()| closer.emit(()));
            });
        }
    };
    html! {
        <Dialog title={t!(app, "jobs-release-title")} {on_close}>
            { for ways }
            { body }
            { (*refusal).clone().map(|cause| banner("banner bad", t!(app, "rack-refused", cause = cause), Vec::new())) }
            <div class="actions">
                { button(t!(app, "rack-cancel"), "", on_close.reform(|_| ())) }
                <button type="button" class="primary" {disabled} {onclick}>{ t!(app, "jobs-release") }</button>
            </div>
        </Dialog>
    }
}

fn plan(app: &App, is_together: bool, then: impl FnOnce(Result<Planned, Message>) + 'static) {
    if is_together {
        match app.ticked_together().and_then(|remainder| Ok((remainder.job.problems()?, remainder))) {
            Ok((problems, remainder)) => {
                let task = Solve { limit: LIMIT, method: Method::Exact, problems, start: None };
                app.workers().run(&task, move |claims| {
                    then(claims.map(|claims| Planned::Together(remainder.into(), claims)))
                });
            }
            Err(cause) => then(Err(cause)),
        }
        return;
    }
    match app.ticked_in_turn(!app.device.preferences.leaves_rack_out) {
        Ok(in_turn) => {
            let (jobs, rack) = in_turn.book();
            app.workers().run(&PlanInTurn { jobs, rack }, move |plans| {
                then(plans.map(|plans| Planned::InTurn(in_turn, plans)))
            });
        }
        Err(cause) => then(Err(cause)),
    }
}

/// What each plan buys, once it has passed the checker.
fn lines(app: &App, planned: &Planned) -> Result<Vec<Html>, Message> {
    let line = |job: &Job, claims: &[Claim]| {
        let problems = job.problems()?;
        let summary = Summary::new(job, &problems, &check_plan(&problems, claims.to_vec())?);
        let uncut = summary
            .uncut
            .iter()
            .map(|uncut| html! { <p class="banner bad">{ uncut.text(app.language) }</p> });
        Ok(
            html! { <li><b>{ job_name(&job.name).text(app.language) }</b><p>{ summary.headline(app.language) }</p>{ for uncut.take(3) }</li> },
        )
    };
    match planned {
        Planned::Together(remainder, claims) => Ok(vec![line(&remainder.job, claims)?]),
        Planned::InTurn(_, plans) => plans.iter().map(|plan| line(&plan.job, &plan.claims)).collect(),
    }
}

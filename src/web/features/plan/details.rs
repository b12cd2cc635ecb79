//! The method, and each material's figures and bound.

use std::rc::Rc;

use retalho_core::message;
use retalho_core::text::{Argument, Message};
use retalho_core::{Goal, Length, MaterialPlan, Plan, Price, Problem};
use retalho_files::draw::{percent, verdict};
use retalho_shop::amount::cost;
use retalho_solver::Method;
use yew::prelude::*;

use crate::services::{App, use_app};
use crate::ui::select;
use retalho_app::{Action, Solved};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solved: Rc<Solved>,
    /// What the search for fewer settings has found and proven since.
    pub found: Option<Rc<Plan>>,
}

/// A fold, whose contents are drawn only while it is open.
#[component]
pub fn Details(Props { solved, found }: &Props) -> Html {
    let app = use_app();
    let open = use_state_eq(|| false);
    let content = open.then(|| {
        let materials =
            solved.problems.iter().zip(&solved.plan.materials).enumerate().map(|(index, (problem, plan))| {
                figures(&app, problem, plan, found.as_ref().map(|found| &found.materials[index]))
            });
        html! { <div class="stack">{ method_switch(&app) }{ for materials }</div> }
    });
    let ontoggle =
        move |event: Event| open.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"));
    html! { <details class="card plan-details" {ontoggle}><summary>{ t!(app, "page-details") }</summary>{ content }</details> }
}

fn method_switch(app: &App) -> Html {
    let names = Method::ALL.iter().map(|method| app.text(title(*method))).collect();
    let chosen = Method::ALL.iter().position(|&method| method == app.method).unwrap_or(0);
    let chooser = app.clone();
    let choose = Callback::from(move |index: usize| chooser.send(Action::UseMethod(Method::ALL[index])));
    html! { <label class="field">{ t!(app, "page-method") }{ select(names, chosen, choose) }</label> }
}

fn title(method: Method) -> Message {
    match method.name() {
        "ffd" => message!("page-method-ffd"),
        "rag" => message!("page-method-rag"),
        "model1" => message!("page-method-model", number = 1),
        "model2" => message!("page-method-model", number = 2),
        _ => message!("page-method-exact"),
    }
}

/// The count of saw settings, with what is proven of it.
fn settings(plan: &MaterialPlan, found: Option<&MaterialPlan>) -> Argument {
    let proven =
        found.filter(|found| found.figures.rank == plan.figures.rank).map_or(0, |found| found.pattern_bound);
    match (plan.figures.patterns, plan.pattern_bound.max(proven)) {
        (settings, fewest) if fewest >= settings => {
            message!("page-settings-fewest", settings = settings).into()
        }
        (settings, ..=1) => settings.into(),
        (settings, fewest) => message!("page-settings-at-least", settings = settings, fewest = fewest).into(),
    }
}

fn figures(app: &App, problem: &Problem, plan: &MaterialPlan, found: Option<&MaterialPlan>) -> Html {
    let (figures, unit) = (&plan.figures, problem.unit);
    let share = |length: Length, percentage| {
        message!("page-share", length = length.worked_out(unit), percent = percent(percentage)).into()
    };
    let bound = || match problem.rules.goal {
        Goal::Cost => (message!("page-figure-cost-bound"), problem.cost_argument(Price(plan.bound))),
        Goal::Value => (message!("page-figure-net-cost-bound"), cost(Price(plan.bound), problem)),
        Goal::Waste => (message!("page-figure-loss-bound"), Length(plan.bound as i64).worked_out(unit)),
    };
    let mut rows: Vec<(Message, Argument)> = vec![
        (message!("page-figure-status"), verdict(plan.status, plan.uncut.is_empty()).into()),
        (message!("page-figure-bars"), figures.bars.into()),
        (message!("page-figure-patterns"), settings(plan, found)),
        (message!("page-figure-open-stacks"), figures.open_stacks.into()),
        (message!("page-figure-remnants"), figures.remnants.into()),
        (message!("page-figure-scrap"), share(figures.scrap, figures.scrap_percent())),
        (message!("page-figure-cost"), problem.cost_argument(figures.cost)),
        match problem.rules.goal {
            Goal::Value => (message!("page-figure-net-cost"), cost(figures.net_cost, problem)),
            _ => (message!("page-figure-loss"), share(figures.loss, figures.loss_percent())),
        },
    ];
    rows.extend(problem.rules.bundle.map(|_| (message!("page-figure-passes"), figures.passes.into())));
    // Bars that came with no proof have no bound.
    rows.extend((plan.bound > i128::MIN).then(bound));
    html! {
        <div>
            if !plan.material.is_empty() {
                <h3>{ &plan.material }</h3>
            }
            <dl class="figures">
                { for rows.into_iter().map(|(name, value)| html! {
                    <div><dt>{ app.text(name) }</dt><dd>{ value.text(app.language) }</dd></div>
                }) }
            </dl>
        </div>
    }
}

//! The plan: the answer first, then the bars.

mod advice;
mod answer;
mod bars;
mod details;
mod fewer;
mod progress;
mod saving;
mod splice;
mod stretch;
mod welcome;

use std::rc::Rc;

use retalho_core::{Plan, Status};
use retalho_files::draw::Summary;
use yew::prelude::*;

use crate::features::editor;
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{Same, button};
use advice::Advice;
use answer::Answer;
use bars::Bars;
use details::Details;
use progress::Progress;
use retalho_app::{Action, Solved};
use splice::SpliceOffer;

/// What other features add to a plan.
#[derive(PartialEq, Properties)]
pub struct Props {
    /// The row of buttons under the answer.
    pub actions: Html,
    pub above_bars: Html,
    pub under_bars: Html,
}

/// The plan, or what stands in its place. It bears `data-plan-status`.
#[component]
pub fn PlanPane(props: &Props) -> Html {
    let app = use_app();
    let lacks_stock = app.input.as_ref().is_some_and(|input| input.job.stock.is_empty());
    let solved = app.solved.clone().filter(|solved| !lacks_stock && !solved.job.stock.is_empty());
    let summary = use_memo(Same(solved.clone()), |solved| {
        solved.0.as_ref().map(|solved| Rc::new(Summary::new(&solved.job, &solved.problems, &solved.plan)))
    });
    let found = fewer::use_fewer_settings(&app);
    let status = match app.current() {
        _ if app.fault.is_some() || app.slip.is_some() || lacks_stock => None,
        Some(solved) if !app.searching && solved.plan.status() == Status::Optimal => Some("optimal"),
        Some(_) if !app.searching => Some("feasible"),
        _ => (app.searching || (app.unread && app.input.is_some())).then_some("solving"),
    };
    let news = match (status, &*summary) {
        (Some("solving"), _) => Some(t!(app, "page-searching")),
        (Some(_), Some(summary)) => Some(summary.headline(app.language)),
        _ => app
            .slip
            .as_ref()
            .map(|slip| app.text(editor::slip_question(slip)))
            .or_else(|| editor::fault_text(&app)),
    };
    let body = match (&app.slip, solved.zip((*summary).clone())) {
        (Some(slip), _) => editor::slip_card(&app, slip),
        (_, Some((solved, summary))) => plan(&app, props, solved, summary, found),
        _ if lacks_stock => welcome::ask_for_stock(&app),
        _ if app.input.is_some() => html! { <div class="card"><Progress /></div> },
        // The job is planned once the rack has been read.
        _ if !app.storage.is_open && (app.is_guest() || !app.draft.is_empty()) => Html::default(),
        _ => welcome::welcome(&app),
    };
    let peek = match &app.input {
        _ if app.slip.is_some() => news.clone(),
        _ if app.fault.is_some() => None,
        None => Some(t!(app, "page-try-example")),
        Some(_) if lacks_stock => Some(t!(app, "page-ask-bars")),
        Some(_) => news.clone(),
    };
    let show_plan = Callback::from(|_| {
        browser::focus("plan");
        browser::element("plan").inspect(|plan| plan.scroll_into_view());
    });
    html! {
        <>
            <button class="plan-peek" tabindex="-1" aria-hidden="true" hidden={peek.is_none()} onclick={show_plan}>
                <span>{ peek }</span><b>{ "↓" }</b>
            </button>
            <section id="plan" class="plan" tabindex="-1" aria-label={t!(app, "page-view-plan")} data-plan-status={status}>
                <p class="visually-hidden" role="status">{ news }</p>
                { trouble(&app) }
                { editor::near_names(&app) }
                { body }
            </section>
        </>
    }
}

fn plan(app: &App, props: &Props, solved: Rc<Solved>, summary: Rc<Summary>, found: Option<Rc<Plan>>) -> Html {
    let is_stale = app.current().is_none();
    let class = if is_stale { "follows stale" } else { "follows" };
    let offer = found.as_ref().and_then(|found| fewer::offer(app, &solved, &summary, found));
    let (language, passing) = (app.language, app.searching && app.ready().is_none());
    html! {
        <>
            <div class="card answer">
                <div {class} inert={is_stale}><Answer solved={solved.clone()} {summary} {language} /></div>
                <Progress />
                <div class="row plan-actions">{ props.actions.clone() }</div>
            </div>
            <SpliceOffer />
            <Advice />
            { offer }
            { props.above_bars.clone() }
            <div {class} inert={is_stale}><Bars solved={solved.clone()} {language} {passing} /></div>
            { props.under_bars.clone() }
            <Details {solved} {found} />
        </>
    }
}

fn trouble(app: &App) -> Html {
    let (text, remedy) = if let Some(fault) = editor::fault_text(app).filter(|_| app.slip.is_none()) {
        let finder = app.clone();
        let show = Callback::from(move |_| editor::reveal(&finder));
        (t!(app, "page-fault", fault = fault), button(t!(app, "page-show-fault"), "", show))
    } else if let Some(failure) = &app.failure {
        (failure.text(app.language), button(t!(app, "page-try-again"), "", app.on(|| Action::SearchLonger)))
    } else {
        return Html::default();
    };
    html! { <div class="banner bad" role={app.fault.is_none().then_some("alert")}><p>{ text }</p>{ remedy }</div> }
}

//! One study in a worker of its own: its progress, Stop, and its report so far.

use std::cell::RefCell;
use std::rc::Rc;

use retalho_core::message;
use retalho_core::text::Message;
use retalho_shop::study::Report;
use retalho_workers::{Study, Task};
use yew::prelude::*;

use super::{chart, table};
use crate::platform::worker::Worker;
use crate::services::{App, use_app};
use crate::ui::Same;

#[derive(Properties)]
pub struct Props {
    pub request: Rc<Study>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.request, &other.request)
    }
}

#[derive(Default)]
struct Running {
    /// Until the study ends, fails or is stopped.
    worker: Option<Worker>,
    /// What the worker was asked. The rest says nothing of any other request.
    request: Option<Rc<Study>>,
    report: Option<Report>,
    failure: Option<Message>,
}

/// Runs its request, and starts again when given another.
#[component]
pub fn Run(props: &Props) -> Html {
    let (app, redraw) = (use_app(), use_force_update());
    let shared = use_mut_ref(Running::default);
    let restart = {
        let (shared, redraw, request) = (shared.clone(), redraw.clone(), props.request.clone());
        move || {
            let worker = start(&request, &shared, &redraw);
            let (failure, request) = (worker.as_ref().err().cloned(), Some(request.clone()));
            shared.replace(Running { worker: worker.ok(), request, report: None, failure });
            redraw.force_update();
        }
    };
    let (begin, ended) = (restart.clone(), shared.clone());
    use_effect_with(Same(Some(props.request.clone())), move |_| {
        begin();
        move || drop(ended.take())
    });

    let running = shared.borrow();
    if Same(running.request.clone()) != Same(Some(props.request.clone())) {
        return Html::default();
    }
    let (done, total) = running.report.as_ref().map_or((0, 1), |report| report.progress);
    let status = match running.worker {
        _ if running.failure.is_some() => "failed",
        Some(_) => "running",
        None if done < total => "stopped",
        None => "done",
    };
    let news: Vec<Message> = match (status, &running.report) {
        ("failed", _) => running.failure.iter().cloned().collect(),
        ("running", _) => vec![message!("study-working")],
        ("done", Some(report)) => report.verdict.clone(),
        (_, Some(_)) => vec![message!("study-stopped", done = done, total = total)],
        (_, None) => vec![message!("study-stopped-at-once")],
    };
    let stopped = shared.clone();
    let onclick = Callback::from(move |_| {
        let worker = stopped.borrow_mut().worker.take();
        if worker.is_some() { redraw.force_update() } else { restart() }
    });
    // One button for both, so that the keyboard's focus stays on it.
    let control = if status == "running" { message!("page-stop") } else { message!("study-again") };
    html! {
        <div class="study stack" data-study-status={status}>
            <div class="study-head">
                <div class="study-verdict" role="status">{ paragraphs(&app, &news) }</div>
                <progress hidden={status != "running"} value={done.to_string()} max={total.to_string()}
                    aria-label={t!(app, "study-working")} />
                <button type="button" class={(status == "done").then_some("quiet")} {onclick}>{ app.text(control) }</button>
            </div>
            if let Some(report) = &running.report { { body(&app, report) } }
        </div>
    }
}

fn start(
    request: &Study,
    shared: &Rc<RefCell<Running>>,
    redraw: &UseForceUpdateHandle,
) -> Result<Worker, Message> {
    let worker = Worker::spawn(Study::PROGRAM)?;
    let (shared, redraw) = (Rc::downgrade(shared), redraw.clone());
    worker.ask(request, move |reply| {
        let Some(shared) = shared.upgrade() else { return };
        let mut running = shared.borrow_mut();
        match reply.answer() {
            Ok(report) => running.report = Some(report),
            Err(failure) => running.failure = Some(failure),
        }
        if running.failure.is_some() || running.report.as_ref().is_some_and(Report::is_finished) {
            running.worker = None;
        }
        drop(running);
        redraw.force_update();
    })?;
    Ok(worker)
}

fn body(app: &App, report: &Report) -> Html {
    let rows = report.tables.last().map_or(&[][..], |table| &table.rows);
    let tables = report.tables.iter().filter(|table| !table.rows.is_empty());
    html! {
        <>
            <div class="study-charts">{ for report.charts.iter().map(|one| chart::view(app, one, rows)) }</div>
            { for tables.map(|one| table::view(app, one)) }
            <div class="study-notes muted">{ paragraphs(app, &report.notes) }</div>
        </>
    }
}

fn paragraphs(app: &App, messages: &[Message]) -> Html {
    messages.iter().map(|message| html! { <p>{ message.text(app.language) }</p> }).collect()
}

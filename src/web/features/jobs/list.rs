//! Every job, with its state, its progress and the day that it is due.

use std::rc::Rc;

use retalho_app::{Action, Command};
use retalho_core::message;
use retalho_shop::{JobState, JobSummary};
use yew::prelude::*;

use super::ticked::Ticked;
use crate::features::rack::job_name;
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{action, button, date, dotted, text_field};

const FIRST_JOBS: usize = 50;
/// With more, the list can be searched.
const FEW_JOBS: usize = 5;

/// Those that are not cut come first: by the day that they are due, and then the last to be saved first.
#[component]
pub fn JobsCard() -> Html {
    let (app, query, shown) = (use_app(), use_state(String::new), use_state_eq(|| FIRST_JOBS));
    let found = use_memo((app.shop_version, (*query).clone(), app.language), |(_, query, _)| {
        let (shop, words) = (app.shop(), query.to_lowercase());
        let states = [JobState::PartlyCut, JobState::AtTheSaw, JobState::Open, JobState::Cut]
            .map(|state| badge(&app, state).1);
        let matches = |job: &&Rc<JobSummary>| {
            let text = || format!("{} {} {}", job.name, job.due, states[job.state() as usize]).to_lowercase();
            words.trim().is_empty()
                || Some(text()).is_some_and(|text| words.split_whitespace().all(|word| text.contains(word)))
        };
        let mut found: Vec<Rc<JobSummary>> = shop.jobs().filter(matches).cloned().collect();
        found.sort_by_cached_key(|job| match job.state() {
            JobState::Cut => (true, false, String::new(), -job.last_cut.unwrap_or_default()),
            _ => (false, job.due.is_empty(), job.due.clone(), -job.saved),
        });
        found
    });
    let (count, today) = (app.shop().jobs().len(), browser::today());
    let can_tick = app.shop().jobs().filter(|job| job.can_be_released()).nth(1).is_some();
    let (setter, more) = (query.setter(), shown.clone());
    html! {
        <>
            <section class="card stack">
                <h2>{ t!(app, "jobs-title") }</h2>
                if count > FEW_JOBS || !query.is_empty() {
                    { text_field("jobs-search".into(), t!(app, "jobs-search"), &query, None, Callback::from(move |text| setter.set(text))) }
                }
                if can_tick {
                    <p class="muted">{ t!(app, "jobs-tick-hint") }</p>
                    <Ticked />
                }
                if found.is_empty() {
                    <p class="empty" hidden={!app.is_shop_known()}>{ if count == 0 { t!(app, "jobs-empty") } else { t!(app, "jobs-no-match") } }</p>
                } else {
                    <ul class="saved-jobs">{ for found.iter().take(*shown).map(|job| row(&app, job, can_tick, &today)) }</ul>
                }
                if found.len() > *shown {
                    { action(t!(app, "rack-show-more"), "quiet", move || more.set(*more * 4)) }
                }
            </section>
        </>
    }
}

fn badge(app: &App, state: JobState) -> (&'static str, String) {
    match state {
        JobState::Open => ("badge", t!(app, "jobs-state-open")),
        JobState::AtTheSaw => ("badge at-work", t!(app, "jobs-held")),
        JobState::PartlyCut => ("badge at-work", t!(app, "jobs-partly-cut")),
        JobState::Cut => ("badge good", t!(app, "jobs-cut")),
    }
}

fn row(app: &App, job: &JobSummary, can_tick: bool, today: &str) -> Html {
    let (id, name, state) = (job.id, job_name(&job.name).text(app.language), job.state());
    let (class, word) = badge(app, state);
    let pieces = match state {
        JobState::PartlyCut => t!(app, "saw-progress", cut = job.cut, all = job.pieces),
        _ => t!(app, "page-pieces", count = job.pieces),
    };
    let day = date(app.language, job.last_cut.filter(|_| state == JobState::Cut).unwrap_or(job.saved));
    let is_late = state != JobState::Cut && !job.due.is_empty() && job.due.as_str() < today;

    let (ticker, dater, opener) = (app.clone(), app.clone(), app.clone());
    let tick = move |event: Event| {
        let is_ticked = browser::control(&event).checked();
        ticker.prefer(move |preferences| {
            preferences.ticked_jobs.retain(|&ticked| ticked != id);
            preferences.ticked_jobs.extend(is_ticked.then_some(id));
        });
    };
    let set_due = move |event: Event| {
        // A year is typed digit by digit, and the first three are no date.
        let day = browser::control(&event).value();
        if day.is_empty() || day.len() == "2027-01-31".len() && !day.starts_with('0') {
            dater.send(Command::SetDue(id, day));
        }
    };
    let opened = job_name(&job.name);
    let open = move || {
        opener.send(Action::OpenSaved(id));
        opener.notify_edit(message!("jobs-opened", name = opened.clone()));
    };
    let withdraw = job
        .at_the_saw
        .map(|release| button(t!(app, "jobs-withdraw"), "quiet", app.on(move || Command::Withdraw(release))));
    html! {
        <li key={id.0}>
            if can_tick {
                <label class="check job-tick">
                    if job.can_be_released() {
                        <input type="checkbox" aria-label={name.clone()} onchange={tick} checked={app.device.preferences.ticked_jobs.contains(&id)} />
                    }
                </label>
            }
            <div class="job-about">
                <h3>
                    { &name }{ " " }<span {class}>{ word }</span>
                    if is_late { { " " }<span class="badge warn">{ t!(app, "jobs-late") }</span> }
                </h3>
                <p class="muted">{ dotted(&[&pieces, &day]) }</p>
                if state == JobState::PartlyCut {
                    <progress value={job.cut.to_string()} max={job.pieces.to_string()} aria-label={pieces.clone()} />
                }
            </div>
            <div class="row" role="group" aria-label={name.clone()}>
                if state != JobState::Cut {
                    <label class="check job-due">{ t!(app, "jobs-due") }<input type="date" value={job.due.clone()} onchange={set_due} /></label>
                }
                { action(t!(app, "jobs-open"), "", open) }
                { withdraw }
                { button(t!(app, "jobs-duplicate"), "quiet", app.on(move || Command::Duplicate(id))) }
                { button(t!(app, "jobs-delete"), "quiet danger", app.on(move || Command::Delete(id))) }
            </div>
        </li>
    }
}

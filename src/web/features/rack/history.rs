//! What has changed, newest first, each with its own Undo; and what a backup or a receipt would change.

use std::rc::Rc;

use retalho_app::{Action, Changes, Command};
use retalho_core::message;
use retalho_core::text::{Argument, Message};
use retalho_shop::history::{Event, entries};
use retalho_shop::log::IntakeKind;
use retalho_shop::rack::BarDetails;
use retalho_shop::{Id, JobSummary};
use yew::prelude::*;

use crate::services::{App, use_app};
use crate::ui::{action, banner, button, dotted, moment};

const FIRST_ENTRIES: usize = 5;
const LINES_OF_AN_ENTRY: usize = 4;
const LINES_OF_A_PREVIEW: usize = 50;

/// What happened, in a few words.
pub fn title(event: &Event) -> Message {
    match event {
        Event::Added => message!("history-added"),
        Event::Edited => message!("history-edited"),
        Event::Scrapped => message!("history-scrapped"),
        Event::Cut(name, _) if name.is_empty() => message!("history-cut-unnamed"),
        Event::Cut(name, _) => message!("history-cut", name = Argument::excerpt(name)),
        Event::JobRevised(name) => message!("history-job-revised", name = job_name(name)),
        Event::JobDeleted(name) => message!("history-job-deleted", name = job_name(name)),
        Event::TookIn(IntakeKind::Replace) => message!("history-restored"),
        Event::TookIn(IntakeKind::Merge) => message!("history-merged"),
        Event::TookIn(IntakeKind::Receipt | IntakeKind::Link) => message!("history-received"),
        Event::Counted => message!("count-title"),
    }
}

/// A job's name, or the words for one that has none.
pub fn job_name(name: &str) -> Argument {
    if name.trim().is_empty() { message!("study-book-unnamed").into() } else { Argument::excerpt(name) }
}

/// A remnant in one line.
pub fn describe(app: &App, bar: &BarDetails) -> String {
    dotted(&[
        &bar.code,
        &bar.length.as_remnant(app.draft.unit).text(app.language),
        &bar.material,
        &bar.place,
        &bar.batch,
    ])
}

/// What a backup or a receipt would change.
pub fn preview(app: &App, changes: &Changes) -> Html {
    let job = |job: &JobSummary| {
        t!(app, "history-job", name = job_name(&job.name), cut = job.cut, all = job.pieces)
    };
    let side = |jobs: &[Rc<JobSummary>], bars: &[BarDetails]| {
        let lines = jobs.iter().map(|it| job(it)).chain(bars.iter().map(|bar| describe(app, bar)));
        (lines.take(LINES_OF_A_PREVIEW).collect(), jobs.len() + bars.len())
    };
    let items = lines(
        app,
        [side(&changes.jobs_leaving, &changes.leaving), side(&changes.jobs_joining, &changes.joining)],
    );
    html! {
        <>
            if !changes.conflicts.is_empty() {
                { banner("banner warn", t!(app, "conflict-coming", count = changes.conflicts.len()), Vec::new()) }
            }
            if items.is_empty() {
                <p class="muted">{ t!(app, "backup-same") }</p>
            } else {
                <ul class="rack-changes">{ for items }</ul>
            }
        </>
    }
}

/// A button that shows the receipt for a release.
pub fn receipt_button(app: &App, release: Id, class: &'static str) -> Html {
    let shower = app.clone();
    button(
        t!(app, "receipt-button"),
        class,
        app.on(move || Action::Hand(shower.receipt(release).map(Into::into))),
    )
}

/// List items for what goes and what comes. Each side is its first lines, and how many there are in all.
fn lines(app: &App, sides: [(Vec<String>, usize); 2]) -> Vec<Html> {
    let mut items = Vec::new();
    for ((lines, all), (class, word)) in
        sides.into_iter().zip([("out", t!(app, "history-out")), ("in", t!(app, "history-in"))])
    {
        let rest = (all > lines.len()).then(|| t!(app, "history-rest", count = all - lines.len()));
        items.extend(
            lines
                .into_iter()
                .chain(rest)
                .map(|line| html! { <li {class}><b>{ &word }</b><span>{ line }</span></li> }),
        );
    }
    items
}

/// The latest changes to the shop.
#[component]
pub fn HistoryCard() -> Html {
    let (app, shown) = (use_app(), use_state_eq(|| FIRST_ENTRIES));
    let latest = use_memo((app.shop_version, *shown), |&(_, shown)| {
        if app.storage.is_open { entries(&app.shop(), shown + 1) } else { Vec::new() }
    });
    let items = latest.iter().take(*shown).map(|entry| {
        let operations = entry.operations.clone();
        let undo = match entry.is_undone {
            true => html! { <span class="badge">{ t!(app, "history-undone") }</span> },
            false => button(t!(app, "page-undo"), "quiet", app.on(move || Command::Undo(operations.clone()))),
        };
        let receipt = if let Event::Cut(_, Some(release)) = entry.event { Some(receipt_button(&app, release, "quiet")) } else { None };
        let side = |bars: &[BarDetails]| (bars.iter().take(LINES_OF_AN_ENTRY).map(|bar| describe(&app, bar)).collect(), bars.len());
        html! {
            <li>
                <p><b>{ app.text(title(&entry.event)) }</b>{ " " }<small class="muted">{ moment(app.language, entry.time) }</small></p>
                <div class="row">{ receipt }{ undo }</div>
                <ul class="rack-changes">{ for lines(&app, [side(&entry.leaving), side(&entry.joining)]) }</ul>
            </li>
        }
    });
    let (items, more) = (items.collect::<Html>(), shown.clone());
    html! {
        <section class="card stack">
            <h2>{ t!(app, "history-title") }</h2>
            if latest.is_empty() {
                <p class="muted">{ t!(app, "history-empty") }</p>
            } else {
                <ul class="rack-history">{ items }</ul>
            }
            if latest.len() > *shown {
                { action(t!(app, "rack-show-more"), "quiet", move || more.set(*more * 4)) }
            }
        </section>
    }
}

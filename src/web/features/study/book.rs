//! The studies that plan the ticked jobs as a sequence. They change nothing, and stay folded until they are wanted.

use std::rc::Rc;

use retalho_shop::Id;
use retalho_workers::{Question, Study, Subject};
use yew::prelude::*;

use super::example;
use super::question::question_button;
use super::run::Run;
use crate::services::{App, use_app};
use crate::ui::{Same, button, check};

/// The fold under the jobs.
#[component]
pub fn BookStudies() -> Html {
    let (app, asked) = (use_app(), use_state(|| None));
    let (is_example, from_rack) =
        (use_state(|| false), use_state(|| !app.device.preferences.leaves_rack_out));
    let ticked: Vec<Id> = app.ticked_jobs().iter().map(|job| job.id).collect();
    let example = is_example.then_some(app.language);
    let is_empty = example.is_none() && ticked.is_empty();
    let open = asked.filter(|_| !is_empty);
    // Any change to the jobs or the rack makes a new request, so no report outlives its input.
    let request = use_memo(
        (open, example, ticked, *from_rack, app.shop_version, Same(Some(app.worth.clone()))),
        |_| {
            let subject = || {
                example.map_or_else(
                    || own_book(&app, *from_rack),
                    |it| Subject::Jobs(example::jobs(it), Vec::new()),
                )
            };
            open.map(|question| Rc::new(Study { question, subject: subject() }))
        },
    );

    let ask = Callback::from(move |question| asked.set(question));
    let switch = {
        let (is_example, ask) = (is_example.clone(), ask.clone());
        Callback::from(move |_| {
            ask.emit((!*is_example).then_some(Question::Book));
            is_example.set(!*is_example);
        })
    };
    let switch = button(
        if example.is_some() { t!(app, "study-book-own") } else { t!(app, "study-book-example") },
        "quiet",
        switch,
    );
    let contents = match example {
        Some(_) => html! { <p class="banner">{ t!(app, "study-book-example-note") }</p> },
        None if is_empty => html! { <p>{ t!(app, "study-book-no-jobs") }</p> },
        None => check(
            t!(app, "study-book-from-rack"),
            *from_rack,
            Callback::from(move |wanted| from_rack.set(wanted)),
        ),
    };
    let questions = [Question::Book, Question::Keeping];
    html! {
        <details class="card plan-details order-book">
            <summary>{ t!(app, "study-book-title") }</summary>
            <div class="stack">
                <p class="muted">{ t!(app, "study-book-intro") }</p>
                { contents }
                <div class="row">{ for questions.map(|question| question_button(&app, question, open, is_empty, &ask)) }{ switch }</div>
                if let Some(request) = (*request).clone() { <Run {request} /> }
            </div>
        </details>
    }
}

fn own_book(app: &App, from_rack: bool) -> Subject {
    let (jobs, mut rack) = app.ticked_in_turn(from_rack).map(|in_turn| in_turn.book()).unwrap_or_default();
    // A person reads this report, so its bars go by their codes.
    for stock in &mut rack {
        let code = Id::parse(&stock.label).and_then(|id| Some(app.shop().bar(id)?.details.code.clone()));
        stock.label = code.unwrap_or_default();
    }
    Subject::Jobs(jobs, rack)
}

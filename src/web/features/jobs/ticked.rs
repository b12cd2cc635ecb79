//! The ticked jobs in the order to cut them, and the way to release them.

use yew::prelude::*;

use super::releasing::ReleaseDialog;
use crate::features::rack::job_name;
use crate::services::use_app;
use crate::ui::{action, icon_button};

const UP: &str = "M10 16V4M5 9l5-5 5 5";
const DOWN: &str = "M10 4v12M5 11l5 5 5-5";

/// Nothing until two are ticked.
#[component]
pub fn Ticked() -> Html {
    let (app, is_releasing) = (use_app(), use_state_eq(|| false));
    let jobs = app.ticked_jobs();
    let swap = |one: usize, other: usize| {
        let (app, mut ids) = (app.clone(), jobs.iter().map(|job| job.id).collect::<Vec<_>>());
        ids.swap(one, other);
        Callback::from(move |_| {
            let ids = ids.clone();
            app.prefer(move |preferences| preferences.ticked_jobs = ids);
        })
    };
    let (opener, closer) = (is_releasing.setter(), is_releasing.setter());
    if jobs.len() < 2 {
        return Html::default();
    }
    let last = jobs.len() - 1;
    let lines = jobs.iter().enumerate().map(|(index, job)| {
        let name = job_name(&job.name);
        html! {
            <li key={job.id.0}>
                <span>{ name.text(app.language) }</span>
                { icon_button(t!(app, "study-book-earlier", name = name.clone()), UP, index == 0, swap(index, index.saturating_sub(1))) }
                { icon_button(t!(app, "study-book-later", name = name), DOWN, index == last, swap(index, last.min(index + 1))) }
            </li>
        }
    });
    html! {
        <div class="ticked-jobs">
            <ol>{ for lines }</ol>
            { action(t!(app, "jobs-release-ticked", count = jobs.len()), "primary", move || opener.set(true)) }
            if *is_releasing {
                <ReleaseDialog on_close={move |()| closer.set(false)} />
            }
        </div>
    }
}

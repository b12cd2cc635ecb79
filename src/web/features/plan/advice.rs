//! Advice on a finished plan: what would mend it, what it buys for later, and what would save a bar.

use retalho_core::text::Message;
use retalho_core::{Goal, Settings, message};
use retalho_workers::Advise;
use yew::prelude::*;

use crate::services::background::use_background;
use crate::services::use_app;
use crate::ui::action;
use retalho_app::Solved;

/// Someone who is still typing needs none.
const PAUSE_MS: u32 = 150;
const MOST_SENTENCES: usize = 6;

/// Nothing for a plan that has gone to the saw.
#[component]
pub fn Advice() -> Html {
    let app = use_app();
    let solved = app.ready().filter(|_| !app.searching && app.cutting().is_none()).cloned();
    let ask = |solved: &Solved| Advise { problems: solved.problems.to_vec(), claims: solved.claims() };
    let Some(advice) = use_background(solved, PAUSE_MS, ask) else { return Html::default() };
    let editor = app.clone();
    let least_today = action(t!(app, "page-goal-cost"), "", move || {
        editor
            .edit(|draft| draft.impose_settings(&Settings { goal: Some(Goal::Cost), ..Settings::default() }));
        editor.notify_edit(message!("page-today-chosen"));
    });
    let note = |class: &'static str, sentences: &[Message], button: Option<Html>| {
        let lines =
            sentences.iter().take(MOST_SENTENCES).map(|line| html! { <p>{ line.text(app.language) }</p> });
        let rest = sentences.len().saturating_sub(MOST_SENTENCES);
        let more = (rest > 0).then(|| html! { <p>{ t!(app, "page-more-lines", count = rest) }</p> });
        let note = || html! { <div class={classes!("banner", "advice", class)} role="status"><div>{ for lines }{ more }</div>{ button }</div> };
        (!sentences.is_empty()).then(note)
    };
    html! {
        <>
            { note("warn", &advice.mendings, None) }
            { note("today", &advice.today, Some(least_today)) }
            { note("near-miss", &advice.near_misses, None) }
        </>
    }
}

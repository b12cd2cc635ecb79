//! What the operator sees around the bar: the job, its progress, and the buttons.

use retalho_app::{Action, Command, Press, Saw, Stage};
use retalho_core::message;
use retalho_shop::Cutting;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::bar::{bar, presser};
use crate::features::rack::{outdated_words, receipt_button};
use crate::platform::browser::element;
use crate::services::App;
use crate::ui::button;

const BODY: &str = "saw-body";

/// Which bars are in the saw.
pub fn title(app: &App, saw: &Saw) -> String {
    let Some(cutting) = &saw.cutting else { return t!(app, "saw-replanning") };
    let (of, [cut, all]) = (cutting.release.stations.len(), app.progress_at_the_saw());
    match saw.pass().map(|pass| pass.stations) {
        Some(bars) if bars.len() == 1 => t!(app, "saw-bar", number = bars.end, of = of),
        Some(bars) => t!(app, "saw-bars", first = bars.start + 1, last = bars.end, of = of),
        None if cut < all => t!(app, "saw-owed", count = all - cut),
        None => t!(app, "saw-finished"),
    }
}

pub fn scroll_to_top() {
    element(BODY).inspect(|body| body.set_scroll_top(0));
}

/// On a small screen, the piece to cut next may lie under the fold.
pub fn show_next_piece() {
    let next = element(BODY).and_then(|body| body.query_selector(".next").ok()?);
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    next.inspect(|piece| piece.scroll_into_view_with_scroll_into_view_options(&options));
}

/// The job, the bar with its pieces to tick, and the buttons under them.
pub fn view(app: &App, saw: &Saw) -> Html {
    let ([cut, all], cutting) = (app.progress_at_the_saw(), saw.cutting.as_deref());
    let name = cutting
        .filter(|it| it.release.release.jobs.len() > 1)
        .map_or(app.draft.name(), |it| &it.release.release.job.name);
    let unsaved = app.storage.trouble.map(|_| message!("saw-not-saved"));
    let outdated =
        if let Stage::Outdated(why) = &saw.stage { Some(outdated_words(why.as_ref())) } else { None };
    let news = saw
        .news
        .iter()
        .chain(&outdated)
        .chain(&unsaved)
        .map(|news| html! { <p class="banner warn">{ news.text(app.language) }</p> });
    let alone = |body| [body, Html::default()];
    let [body, leftover] = match cutting {
        _ if matches!(saw.stage, Stage::Outdated(_)) => alone(Html::default()),
        Some(cutting) if saw.pass().is_some() => bar(app, saw, cutting),
        Some(_) if saw.stage == Stage::Cutting && cut < all => {
            alone(html! { <p class="saw-leftover">{ t!(app, "saw-owed-hint") }</p> })
        }
        Some(_) if saw.stage == Stage::Cutting => {
            alone(html! { <p class="saw-end">{ t!(app, "saw-finished-hint") }</p> })
        }
        _ => alone(html! { <p class="banner" role="status">{ t!(app, "saw-replanning") }</p> }),
    };
    html! {
        <>
            <p class="saw-job" hidden={name.trim().is_empty()}>{ name }</p>
            <label class="saw-progress" hidden={all == 0}>
                <progress value={cut.to_string()} max={all.to_string()} />
                <span role="status">{ t!(app, "saw-progress", cut = cut, all = all) }</span>
            </label>
            <div class="saw-body" id={BODY}>
                <div role="alert" class="stack">{ for news }</div>
                { body }
            </div>
            { leftover }
            <div class="saw-buttons">{ for buttons(app, saw) }</div>
        </>
    }
}

fn buttons(app: &App, saw: &Saw) -> Vec<Html> {
    let on = presser(app, saw);
    let cancel = button(t!(app, "saw-cancel"), "", on(Press::Cancel));
    match (&saw.stage, saw.cutting.as_deref().zip(saw.pass())) {
        (Stage::Outdated(_), _) => vec![button(t!(app, "saw-replan"), "primary", on(Press::PlanAgain))],
        (Stage::Planning | Stage::Releasing, _) => Vec::new(),
        (_, None) => saw.cutting.iter().flat_map(|cutting| last_buttons(app, saw, cutting)).collect(),
        (Stage::Cutting, Some((cutting, pass))) => {
            let is_finished = cutting.progress.is_finished(&cutting.release.stations[saw.current]);
            vec![
                html! { <button type="button" disabled={pass.stations.start == 0} onclick={on(Press::Back)}>{ t!(app, "saw-back") }</button> },
                button(t!(app, "saw-spoil"), "danger", on(Press::Spoiled)),
                html! { <button type="button" disabled={is_finished} onclick={on(Press::TickAll)}>{ t!(app, "saw-tick-all") }</button> },
                button(
                    if cutting.progress.is_complete() { t!(app, "saw-finish") } else { t!(app, "saw-next") },
                    if is_finished { "primary" } else { "" },
                    on(Press::Next),
                ),
            ]
        }
        (Stage::Choosing, _) => vec![cancel],
        (Stage::AskingAbout { .. }, _) => vec![
            cancel,
            button(t!(app, "saw-was-not-cut"), "", on(Press::WasCut(false))),
            button(t!(app, "saw-was-cut"), "primary", on(Press::WasCut(true))),
        ],
        (Stage::Confirming(_), Some((_, pass))) => match pass.stations.len() {
            1 => vec![cancel, button(t!(app, "saw-replan"), "primary", on(Press::Confirm(1)))],
            // A flaw spoils one piece of a bundle, and a wrong stop all of them.
            bars => vec![
                cancel,
                button(t!(app, "saw-replan-one"), "primary", on(Press::Confirm(1))),
                button(t!(app, "saw-replan-all", count = bars), "primary", on(Press::Confirm(bars))),
            ],
        },
    }
}

fn last_buttons(app: &App, saw: &Saw, cutting: &Cutting) -> Vec<Html> {
    let on = presser(app, saw);
    let can_go_on = app.remainder().is_some() && app.current().is_some_and(|solved| solved.has_bars());
    let has_remnants = cutting.release.remnants() > 0 && app.cutting().is_some();
    let buttons = [
        cutting.is_current.then(|| button(t!(app, "saw-back"), "", on(Press::Back))),
        has_remnants.then(|| button(t!(app, "saw-measure"), "", app.on(|| Command::BeginMarking))),
        can_go_on.then(|| button(t!(app, "saw-replan"), "", on(Press::PlanAgain))),
        Some(match app.owes_receipt(cutting) {
            true => receipt_button(app, cutting.id(), "primary"),
            false => button(t!(app, "saw-done"), "primary", app.on(|| Action::CloseSaw)),
        }),
    ];
    buttons.into_iter().flatten().collect()
}

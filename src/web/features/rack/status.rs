//! Where the job on screen stands: free to follow the rack, at the saw, partly cut, or cut.

use retalho_app::{Action, Command, Handover};
use retalho_core::message;
use retalho_core::text::{Argument, Message};
use retalho_shop::Cutting;
use retalho_shop::rack::bar_name;
use retalho_shop::remainder::{Outdated, Remainder, Standing};
use yew::prelude::*;

use super::history::receipt_button;
use super::revision::revision;
use crate::services::{App, use_app};
use crate::ui::{banner, button, date};

const MOST_NAMED: usize = 8;

/// "Mark as cut", for a finished plan that has pieces left to cut.
#[component]
pub fn CutButton() -> Html {
    let app = use_app();
    let is_cut = matches!(app.standing.as_deref(), Some(Standing::Cut(_)));
    let disabled = is_cut || !app.ready().is_some_and(|solved| solved.has_bars());
    html! { <button class="primary" {disabled} onclick={app.on(|| Command::BeginMarking)}>{ t!(app, "cut-mark") }</button> }
}

/// Says whether the plan is held or cut, what has changed since, and where its remnants lie.
#[component]
pub fn CutStatus() -> Html {
    let app = use_app();
    let Some((solved, standing)) = app.current().zip(app.standing.as_deref()) else { return Html::default() };
    let state = match standing {
        Standing::Cut(cutting) => cut(&app, cutting),
        Standing::Released(cutting) => released(&app, cutting),
        Standing::Open(remainder) => open(&app, remainder),
    };
    let rows = solved.plan.materials.iter().flat_map(|plan| &plan.bars).map(|bar| bar.stock);
    let placed = rows.filter_map(|row| Some((row, app.place_of(row).filter(|place| !place.is_empty())?)));
    let places = first_few(
        &app,
        placed.map(|(row, place)| format!("{} ({place})", solved.job.stock[row].label)).collect(),
    );
    html! {
        <>
            { state }
            { revision(&app) }
            if !places.is_empty() && !matches!(standing, Standing::Cut(_)) {
                <p class="muted">{ t!(app, "cut-places", places = places) }</p>
            }
        </>
    }
}

/// Why a plan that went to the saw is not to be cut on.
pub fn outdated_words(why: Option<&Outdated>) -> Message {
    match why {
        Some(Outdated::Revised) => message!("cut-outdated-revised"),
        Some(Outdated::OtherPiecesOwed) => message!("cut-outdated-owed"),
        Some(Outdated::BarMissing(code)) => message!("rack-gone", code = bar_name(code)),
        None => message!("cut-outdated"),
    }
}

/// `31 of 208 pieces are cut.`, if any is.
fn progress(app: &App) -> Option<String> {
    let (_, tally) = &**app.listed.as_ref()?;
    (tally.cut > 0).then(|| t!(app, "cut-so-far", count = tally.cut, all = tally.cut + tally.owed_in_all()))
}

/// For a linked job of which anything has been cut, by any of its plans.
fn receipt_so_far(app: &App) -> Option<Html> {
    let shop = app.shop_of_job();
    let cuttings = shop.cuttings(&shop.job(app.draft.identity.job)?);
    let begun = cuttings.iter().rfind(|cutting| cutting.last_cut.is_some() && app.owes_receipt(cutting))?;
    Some(receipt_button(app, begun.id(), ""))
}

fn released(app: &App, cutting: &Cutting) -> Html {
    let (id, release) = (cutting.id(), &cutting.release.release);
    let together = (release.jobs.len() > 1)
        .then(|| t!(app, "cut-together", names = Argument::excerpt(&release.job.name)));
    let held = t!(app, "cut-held", date = date(app.language, cutting.released));
    let sentences: Vec<String> = [Some(held), together, progress(app)].into_iter().flatten().collect();
    let receipt = match app.owes_receipt(cutting) {
        true => receipt_so_far(app),
        false => (!app.is_guest())
            .then(|| button(t!(app, "receipt-ask"), "", app.on(|| Action::hand(Handover::Asking)))),
    };
    let again = button(t!(app, "cut-plan-again"), "", app.on(move || Command::Withdraw(id)));
    banner("banner cut-held", sentences.join(" "), receipt.into_iter().chain([again]).collect())
}

fn cut(app: &App, cutting: &Cutting) -> Html {
    let shop = app.shop_of_job();
    let mut text = t!(
        app,
        "cut-done",
        date = date(app.language, cutting.last_cut.map_or(cutting.released, |(_, time)| time))
    );
    let kept = cutting.remnants().filter_map(|offcut| shop.on_rack(offcut.id)).map(|bar| &bar.details);
    let codes: Vec<String> = kept
        .map(|kept| format!("{} ({})", kept.code, kept.length.as_remnant(app.draft.unit).text(app.language)))
        .collect();
    if !codes.is_empty() {
        text = text + " " + &t!(app, "cut-write", count = codes.len(), codes = first_few(app, codes));
    }
    let receipt = app.owes_receipt(cutting).then(|| receipt_button(app, cutting.id(), "primary"));
    let repeat = button(t!(app, "cut-repeat"), "", app.on(|| Action::TakeAsAnotherJob));
    banner("banner cut-done", text, receipt.into_iter().chain([repeat]).collect())
}

fn open(app: &App, remainder: &Remainder) -> Html {
    if let Some(former) = app.former_job().filter(|former| former.cut > 0 || former.at_the_saw.is_some()) {
        let text = match former.name.trim() {
            "" => t!(app, "cut-another-job-unnamed"),
            name => t!(app, "cut-another-job", name = Argument::excerpt(name)),
        };
        return banner(
            "banner cut-former",
            text,
            vec![button(t!(app, "cut-as-revision"), "", app.on(|| Action::TakeAsRevision))],
        );
    }
    let outdated = remainder
        .replaces
        .as_ref()
        .map(|(_, why)| app.text(outdated_words(Some(why))) + " " + &t!(app, "cut-send-again"));
    let rest = progress(app).map(|progress| progress + " " + &t!(app, "cut-rest-only"));
    let together = (remainder.lists.len() > 1)
        .then(|| t!(app, "cut-together", names = Argument::excerpt(&remainder.job.name)));
    let another =
        rest.as_ref().map(|_| button(t!(app, "cut-as-another"), "", app.on(|| Action::TakeAsAnotherJob)));
    let sentences: Vec<String> = [rest, together, outdated].into_iter().flatten().collect();
    if sentences.is_empty() {
        Html::default()
    } else {
        banner(
            "banner warn cut-rest",
            sentences.join(" "),
            receipt_so_far(app).into_iter().chain(another).collect(),
        )
    }
}

fn first_few(app: &App, mut names: Vec<String>) -> String {
    let rest = names.len().saturating_sub(MOST_NAMED);
    if rest > 0 {
        names.truncate(MOST_NAMED);
        names.push(t!(app, "history-rest", count = rest));
    }
    names.join(", ")
}

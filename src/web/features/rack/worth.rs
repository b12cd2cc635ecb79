//! What the rack is worth, and which pieces are worth keeping.

use retalho_core::{MinRemnant, Settings, material_key, message};
use retalho_shop::JobState;
use retalho_shop::amount::{long_length, money};
use retalho_shop::rack::RackBar;
use retalho_shop::worth::{Learned, RackWorth};
use yew::prelude::*;

use super::history::job_name;
use crate::services::{App, use_app};
use crate::ui::{Same, action};

const MOST_MATERIALS: usize = 40;

/// For each material: what its remnants should save, and the shortest piece worth keeping.
#[component]
pub fn WorthCard() -> Html {
    let app = use_app();
    let appraised = use_memo(Same(Some(app.worth.clone())), |_| {
        // The worth is learned again whenever the rack changes.
        let shop = app.shop();
        let all = app
            .worth
            .iter()
            .map(|learned| (learned.clone(), learned.appraise(shop.rack().map(|bar| &bar.details))));
        let has_news = |(learned, worth): &(Learned, RackWorth)| {
            worth.length.0 > 0 || learned.shortest_worth_keeping.is_some()
        };
        all.filter(has_news).take(MOST_MATERIALS).collect::<Vec<_>>()
    });
    if appraised.is_empty() {
        return Html::default();
    }
    html! {
        <section class="card stack" aria-labelledby="worth-heading">
            <h2 id="worth-heading">{ t!(app, "worth-title") }</h2>
            <p class="muted">{ t!(app, "worth-about") }</p>
            <ul class="rack-worth">
                { for appraised.iter().map(|(learned, worth)| material(&app, learned, worth)) }
            </ul>
        </section>
    }
}

fn material(app: &App, learned: &Learned, worth: &RackWorth) -> Html {
    let sentences = worth.sentences(app.draft.unit).into_iter().filter(|_| worth.length.0 > 0);
    let sentences: Vec<String> = sentences.map(|sentence| app.text(sentence)).collect();
    html! {
        <li>
            <h3>{ if learned.material.is_empty() { t!(app, "rack-no-material") } else { learned.material.clone() } }</h3>
            <p hidden={sentences.is_empty()}>{ sentences.join(" ") }</p>
            <p class="muted">{ app.text(learned.advice()) }</p>
            { take_advice(app, learned) }
        </li>
    }
}

/// A button that gives the job on screen the advised length, if it has the material and another length.
fn take_advice(app: &App, learned: &Learned) -> Option<Html> {
    let (length, key) = (learned.shortest_worth_keeping?, material_key(&learned.material));
    let problems = &app.input.as_ref()?.problems;
    problems
        .iter()
        .find(|problem| material_key(&problem.material) == key && problem.rules.min_remnant != length)?;
    let (editor, material) = (app.clone(), (problems.len() > 1).then(|| learned.material.clone()));
    Some(action(t!(app, "worth-take", length = length.worked_out(app.draft.unit)), "quiet", move || {
        let settings = Settings { min_remnant: Some(MinRemnant::Fixed(length)), ..Settings::default() };
        let material = material.clone();
        editor.edit(move |draft| match material {
            Some(material) => draft.apply_settings(Some(&material), &settings),
            None => draft.impose_settings(&settings),
        });
        editor.notify_edit(message!("study-settings-taken"));
    }))
}

/// What one remnant is worth, and a badge if it is reserved for a job or not worth its place.
pub fn appraisal(app: &App, bar: &RackBar) -> (String, Option<Html>) {
    let (shop, remnant) = (app.shop(), &bar.details);
    let meant_for =
        bar.meant_for.and_then(|job| shop.summary(job)).filter(|job| job.state() != JobState::Cut);
    let key = material_key(&remnant.material);
    let learned = app.worth.iter().find(|learned| material_key(&learned.material) == key);
    let worth = learned.map(|learned| {
        let length = || long_length(learned.table.at(remnant.length), app.draft.unit);
        t!(app, "worth-of-remnant", worth = learned.price(remnant.length).map_or_else(length, money))
    });
    let badge =
        match bar.reserved_by.map(|release| shop.release_name(release)).or(meant_for.map(|job| &*job.name)) {
            Some(job) => Some(("badge good", t!(app, "worth-reserved", job = job_name(job)))),
            None if learned.is_none_or(|learned| learned.earns_its_place(remnant.length)) => None,
            None => Some(("badge warn", t!(app, "worth-not-its-place"))),
        };
    (worth.unwrap_or_default(), badge.map(|(class, words)| html! { <span {class}>{ words }</span> }))
}

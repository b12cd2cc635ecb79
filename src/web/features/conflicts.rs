//! What two devices did, each unaware of the other, with the ways to settle it.

use retalho_app::{Action, Command, View};
use retalho_core::text::Argument;
use retalho_shop::actions::conflicts::{Remedy, remedies};
use retalho_shop::{Conflict, Id, Shop};
use yew::prelude::*;

use crate::features::rack::{describe, job_name};
use crate::services::{App, use_app};
use crate::ui::{banner, button, moment};

const MOST_SHOWN: usize = 10;

/// Always mounted: a line above the plan, and the list itself above the other views.
#[component]
pub fn Conflicts() -> Html {
    let app = use_app();
    let shop = app.shop();
    let count = shop.conflicts().len();
    if count == 0 || !app.storage.is_open {
        return Html::default();
    }
    if app.view == View::Plan {
        let show = button(t!(app, "conflict-show"), "", app.on(|| Action::Show(View::Rack)));
        return banner("banner warn", t!(app, "conflict-count", count = count), vec![show]);
    }
    let items = shop.conflicts().iter().take(MOST_SHOWN).map(|conflict| {
        let buttons = remedies(&shop, conflict).into_iter().take(MOST_SHOWN).map(|remedy| {
            let settled = conflict.clone();
            button(
                remedy_words(&app, &shop, remedy),
                "choice",
                app.on(move || Command::Settle(settled.clone(), remedy)),
            )
        });
        html! { <li><p>{ words(&app, &shop, conflict) }</p><div class="row">{ for buttons }</div></li> }
    });
    html! {
        <section class="card stack conflicts" aria-labelledby="conflicts-heading">
            <h2 id="conflicts-heading">{ t!(app, "conflict-count", count = count) }</h2>
            <ul>{ for items }</ul>
        </section>
    }
}

fn bar(app: &App, shop: &Shop, id: Id) -> String {
    shop.bar(id).map(|bar| describe(app, &bar.details)).unwrap_or_default()
}

fn words(app: &App, shop: &Shop, conflict: &Conflict) -> String {
    match *conflict {
        Conflict::BarCutTwice(id) => t!(app, "conflict-cut-twice", remnant = bar(app, shop, id)),
        Conflict::BarReservedTwice(id) => t!(app, "conflict-reserved-twice", remnant = bar(app, shop, id)),
        Conflict::BookedTwice(release) => {
            t!(app, "conflict-booked-twice", name = job_name(shop.release_name(release)))
        }
        Conflict::JobRevisedTwice(job) => {
            t!(app, "conflict-revised-twice", name = job_name(shop.summary(job).map_or("", |job| &job.name)))
        }
        Conflict::CodeTwice(ref code) => t!(app, "conflict-code-twice", code = Argument::excerpt(code)),
        Conflict::NoCode(id) => t!(app, "conflict-no-code", remnant = bar(app, shop, id)),
    }
}

fn remedy_words(app: &App, shop: &Shop, remedy: Remedy) -> String {
    match remedy {
        Remedy::NewCode(id) => t!(app, "conflict-new-code", remnant = bar(app, shop, id)),
        Remedy::BothWereCut(_) => t!(app, "conflict-both-cut"),
        Remedy::WasNotCut { release, .. } => {
            t!(app, "conflict-not-cut", name = job_name(shop.release_name(release)))
        }
        Remedy::Withdraw(release) => {
            t!(app, "conflict-withdraw", name = job_name(shop.release_name(release)))
        }
        Remedy::WasCutOnce(_) => t!(app, "conflict-cut-once"),
        Remedy::WasCutTwice(_) => t!(app, "conflict-really-twice"),
        Remedy::KeepList { job, revision } => {
            let saved = shop.job(job);
            let rival = saved.iter().flat_map(|saved| &saved.rivals).find(|(rival, _)| rival.id == revision);
            let time =
                rival.map(|&(_, time)| time).or(saved.as_ref().map(|saved| saved.saved)).unwrap_or_default();
            let list = shop.list(job, |id, _| id == revision);
            let pieces: u32 =
                list.iter().flat_map(|list| (0..list.parts.len()).map(|row| list.quantity(row))).sum();
            let name = job_name(list.as_ref().map_or("", |list| &list.job.name));
            t!(app, "conflict-keep-list", name = name, date = moment(app.language, time), count = pieces)
        }
    }
}

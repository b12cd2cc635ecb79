//! The list to tick, in the order in which the remnants lie.

use std::collections::BTreeMap;

use retalho_app::Command;
use retalho_files::export::REMNANT_KEY;
use retalho_shop::Id;
use retalho_shop::rack::{RackBar, Sort, Stocktaking, search};
use yew::prelude::*;

use super::findings::FindingsDialog;
use crate::features::rack::{code_text, describe};
use crate::features::scanner::Scanner;
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{action, check, dotted, text_field};

const FIRST_ROWS: usize = 50;

/// What the user last did to a row, until the count has it: its tick, and its length as typed.
type Entered = UseStateHandle<BTreeMap<Id, (bool, Option<String>)>>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub count: Stocktaking,
}

/// The count that is under way.
#[component]
pub(super) fn Card(Props { count }: &Props) -> Html {
    let app = use_app();
    let (code, entered): (_, Entered) = (use_state(String::new), use_state(BTreeMap::new));
    let (shown, only_missing, is_finishing) =
        (use_state(|| FIRST_ROWS), use_state(|| false), use_state(|| false));

    let finder = app.clone();
    let on_text = Callback::from(move |text: String| {
        let code = text.split_once(&format!("#{REMNANT_KEY}")).map_or(text.as_str(), |(_, code)| code).trim();
        // A hand scanner may end a code with two Enters.
        if !code.is_empty() {
            finder.send(Command::CountCode(code.to_owned()));
        }
    });
    let (submitted, typist) = (code.clone(), code.setter());
    let onsubmit = on_text.reform(move |event: SubmitEvent| {
        event.prevent_default();
        let text = (*submitted).clone();
        submitted.set(String::new());
        text
    });

    let shop = app.shop();
    let mut listed = search(&shop, "", None, Sort::Place, app.draft.unit, app.language);
    let (all, missing) = (listed.len(), listed.iter().filter(|bar| count.misses(bar)).count());
    let is_latest = |bar: &RackBar| app.counted == Some(Ok(bar.id));
    let is_typed_in = |bar: &RackBar| entered.get(&bar.id).is_some_and(|(_, text)| text.is_some());
    // A row that is being measured must not go from under the user's hands.
    listed.retain(|bar| !*only_missing || count.misses(bar) || is_latest(bar) || is_typed_in(bar));
    if let Some(place) = listed.iter().position(|bar| is_latest(bar)) {
        listed[..=place].rotate_right(1);
    }
    let rows: Html = listed.iter().take(*shown).map(|bar| row(&app, count, bar, &entered)).collect();
    let news = match app.counted.as_ref().map(|counted| counted.as_ref().map(|&bar| shop.bar(bar))) {
        Some(Ok(Some(bar))) => {
            html! { <p class="banner cut-done">{ t!(app, "count-found", remnant = describe(&app, &bar.details)) }</p> }
        }
        Some(Err(news)) => html! { <p class="banner warn">{ news.text(app.language) }</p> },
        _ => Html::default(),
    };

    let (checker, lengths, finisher) = (app.clone(), entered.clone(), is_finishing.setter());
    let finish = move || {
        let is_unreadable = |bar: Id, text: &Option<String>| {
            let known = checker.shop().bar(bar).map(|bar| bar.details.length);
            text.as_ref().is_some_and(|text| checker.remnant_length(text, known).is_err())
        };
        match lengths.iter().find(|(bar, (_, text))| is_unreadable(**bar, text)) {
            Some((&bar, _)) if browser::element(&field(bar)).is_some() => browser::focus(&field(bar)),
            _ => finisher.set(true),
        }
    };
    let (filter, more, closer) = (only_missing.setter(), shown.clone(), is_finishing.setter());
    html! {
        <section class="card stack stocktaking">
            <div class="row rack-heading">
                <h2>{ t!(app, "count-title") }</h2>
                <span class="muted">{ t!(app, "rack-found", found = all - missing, all = all) }</span>
                { action(t!(app, "count-finish"), "primary", finish) }
            </div>
            <p class="muted">{ t!(app, "count-about") }</p>
            <div class="count-tools">
                <form {onsubmit}>
                    { text_field("count-code".into(), t!(app, "count-code"), &code, None, Callback::from(move |text| typist.set(text))) }
                    <button>{ t!(app, "count-tick") }</button>
                </form>
                <Scanner {on_text} />
            </div>
            <div role="status">{ news }</div>
            { check(t!(app, "count-only-missing", count = missing), *only_missing, Callback::from(move |wanted| filter.set(wanted))) }
            <ul class="count-list">{ rows }</ul>
            if listed.len() > *shown {
                { action(t!(app, "rack-show-more"), "quiet", move || more.set(*more * 4)) }
            }
            if *is_finishing && !app.has_waiting_commands() {
                <FindingsDialog count={count.clone()} on_close={move |()| closer.set(false)} />
            }
        </section>
    }
}

fn field(bar: Id) -> String {
    format!("count-{bar}")
}

/// Measuring a remnant ticks it too.
fn row(app: &App, count: &Stocktaking, bar: &RackBar, entered: &Entered) -> Html {
    let (id, details, unit) = (bar.id, &bar.details, app.draft.unit);
    let (tick, text) = entered.get(&id).cloned().unzip();
    let is_ticked = tick.filter(|_| app.has_waiting_commands()).unwrap_or(!count.misses(bar));
    let length = count.found.get(&id).copied().flatten().unwrap_or(details.length);
    // A box that nobody has typed in shows what was counted, and is not asked about.
    let (text, on_rack) = (text.flatten(), Some(details.length));
    let fault =
        text.as_ref().and_then(|text| app.remnant_length(text, on_rack).err()).map(|cause| app.text(cause));
    let text = text.unwrap_or_else(|| app.remnant_text(length));
    let (counter, entered) = (app.clone(), entered.clone());
    let enter = Callback::from(move |(is_found, text): (bool, Option<String>)| {
        let measured = text.as_ref().and_then(|text| counter.remnant_length(text, on_rack).ok());
        let mut all = (*entered).clone();
        all.insert(id, (is_found, text));
        entered.set(all);
        counter.send(Command::Count { bar: id, is_found, measured });
    });
    let code = code_text(app, details);
    let onchange = enter.reform(|event: Event| (browser::control(&event).checked(), None));
    html! {
        <li key={id.0}>
            <div class="count-row" role="group" aria-label={code.clone()}>
                <label class="check">
                    <input type="checkbox" checked={is_ticked} disabled={bar.came > count.began} {onchange} />
                    <span><code>{ code }</code>{ " " }{ dotted(&[&details.material, &details.place, &details.batch]) }</span>
                </label>
                { text_field(field(id), t!(app, "rack-length", unit = unit.symbol()), &text, fault, enter.reform(|text| (true, Some(text)))) }
            </div>
        </li>
    }
}

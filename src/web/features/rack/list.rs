//! Every remnant on the rack, to scale.

use retalho_core::text::Message;
use retalho_core::{Length, material_key, message};
use retalho_shop::Shop;
use retalho_shop::history::Event;
use retalho_shop::rack::{self, BarDetails, Code, RackBar, Sort, Total};
use yew::prelude::*;

use super::editing::RemnantDialog;
use super::history;
use super::pasting::PasteDialog;
use super::worth::appraisal;
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{action, date, dotted, icon_button, select, use_visible_rows};
use retalho_app::{Action, Command};

/// As styles/rack.css has it.
const ROW_PIXELS: usize = 68;
/// As `.scroller` in styles/base.css.
const TALLEST_PIXELS: usize = 800;
const MOST_TOTALS: usize = 40;
const SEARCH: &str = "rack-search";
const PENCIL: &str = "M4 16l1-4 8-8 3 3-8 8zM11 6l3 3";
const BIN: &str = "M4 6h12M8 6V4h4v2M6 6l1 10h6l1-10";
const ORDERS: [Sort; 6] =
    [Sort::Newest, Sort::Code, Sort::Material, Sort::Longest, Sort::Shortest, Sort::Place];

enum Open {
    Nothing,
    Remnant(Option<RackBar>),
    Paste,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Other features' buttons, beside the list's own.
    pub actions: Html,
}

/// The remnants, with the ways to search, add and change them.
#[component]
pub fn RackList(props: &Props) -> Html {
    let app = use_app();
    let shop = app.shop();
    let order = use_state_eq(|| 0);
    let open = use_state(|| Open::Nothing);
    let (query, unit, language) = (app.rack_query.clone(), app.draft.unit, app.language);
    let totals = use_memo(app.shop_version, |_| rack::totals(&shop));
    let chosen_key = use_state_eq(|| None::<String>);
    let is_chosen =
        |total: &Total| chosen_key.as_ref().is_some_and(|key| *key == material_key(&total.material));
    // The choice goes with its chip, once the material's last remnant has left.
    let material =
        totals.iter().take(MOST_TOTALS).find(|total| is_chosen(total)).map(|total| total.material.clone());
    let found = use_memo((app.shop_version, query.clone(), material.clone(), *order, unit, language), |_| {
        let found = rack::search(&shop, &query, material.as_deref(), ORDERS[*order], unit, language);
        let scale = shop.rack().map(|bar| bar.details.length).max().unwrap_or_default();
        (found.iter().map(|bar| bar.id).collect::<Vec<_>>(), scale)
    });
    let (bars, scale) = &*found;
    let rows = use_visible_rows(bars.len(), ROW_PIXELS, TALLEST_PIXELS);
    let (scroller, searcher) = (rows.node.clone(), app.clone());
    let search = Callback::from(move |text| {
        searcher.send(Action::SearchRack(text));
        scroller.cast::<web_sys::Element>().inspect(|scroller| scroller.set_scroll_top(0));
    });

    let all = shop.rack().len();
    let visible = bars[rows.range.clone()].iter().filter_map(|&id| shop.on_rack(id));
    let visible: Html = visible.map(|bar| row(&app, bar, *scale, open.setter())).collect();
    let chips = totals.iter().take(MOST_TOTALS).map(|total| {
        let name = if total.material.is_empty() { t!(app, "rack-no-material") } else { total.material.clone() };
        let figures = t!(app, "rack-total", count = total.count, length = total.length.as_remnant(unit));
        let pressed = is_chosen(total);
        let (chooser, wanted) = (chosen_key.setter(), (!pressed).then(|| material_key(&total.material)));
        // The list then holds just what the chip counts.
        let onclick = search.reform(move |_| {
            chooser.set(wanted.clone());
            String::new()
        });
        html! { <button aria-pressed={pressed.to_string()} {onclick}><b>{ name }</b><span>{ figures }</span></button> }
    });
    let names = [
        message!("rack-sort-newest"),
        message!("rack-sort-code"),
        message!("rack-material"),
        message!("rack-sort-longest"),
        message!("rack-sort-shortest"),
        message!("rack-place"),
    ];
    let names = names.into_iter().map(|name| app.text(name)).collect();
    let (sorter, adder, paster, closer) = (order.setter(), open.setter(), open.setter(), open.setter());
    let on_close = Callback::from(move |()| closer.set(Open::Nothing));
    let oninput = search.reform(|event: InputEvent| browser::control(&event).value());
    html! {
        <>
            <section class="card stack">
                <div class="row rack-heading">
                    <h2>{ t!(app, "rack-title") }</h2>
                    <span class="muted" role="status">{ app.text(count(bars.len(), all)) }</span>
                    <div class="row">
                        { props.actions.clone() }
                        { action(t!(app, "rack-paste"), "", move || paster.set(Open::Paste)) }
                        { action(t!(app, "rack-add"), "primary", move || adder.set(Open::Remnant(None))) }
                    </div>
                </div>
                <div class="rack-totals" hidden={all == 0}>{ for chips }</div>
                <div class="rack-tools" hidden={all == 0 && query.is_empty()}>
                    <input id={SEARCH} type="search" value={query.clone()} {oninput} autocomplete="off"
                        aria-label={t!(app, "rack-search")} placeholder={t!(app, "rack-search-hint")} />
                    <label class="check">
                        { t!(app, "rack-sort") }
                        { select(names, *order, Callback::from(move |index| sorter.set(index))) }
                    </label>
                </div>
                <div class="scroller rack-list" ref={rows.node} onscroll={rows.onscroll}>
                    { rows.before }<ul>{ visible }</ul>{ rows.after }
                </div>
                if bars.is_empty() && app.is_shop_known() {
                    <p class="empty">{ nothing_found(&app, &shop, &query) }</p>
                }
            </section>
            { match &*open {
                Open::Nothing => Html::default(),
                Open::Paste => html! { <PasteDialog {on_close} /> },
                Open::Remnant(remnant) => html! { <RemnantDialog remnant={remnant.clone()} {on_close} /> },
            } }
        </>
    }
}

fn count(found: usize, all: usize) -> Message {
    if found == all {
        message!("rack-count", count = all)
    } else {
        message!("rack-found", found = found, all = all)
    }
}

fn nothing_found(app: &App, shop: &Shop, query: &str) -> String {
    let fates = shop.bars_with_code(query).filter_map(|bar| Some((bar.fate.as_ref()?, &bar.details.code)));
    match (fates.max_by_key(|(fate, _)| fate.time), Code::parse(query)) {
        (Some((fate, code)), _) => {
            t!(
                app,
                "rack-fate",
                code = code.as_str(),
                date = date(app.language, fate.time),
                event = history::title(&Event::from(&fate.reason))
            )
        }
        (None, Some(code)) => t!(app, "rack-not-here", code = code.to_string()),
        (None, None) if shop.rack().len() == 0 => t!(app, "rack-empty"),
        (None, None) => t!(app, "rack-no-match"),
    }
}

/// Its code, or words for a begun bar, which has none.
pub fn code_text(app: &App, bar: &BarDetails) -> String {
    if bar.code.is_empty() { t!(app, "rack-begun") } else { bar.code.clone() }
}

fn row(app: &App, bar: &RackBar, scale: Length, open: UseStateSetter<Open>) -> Html {
    let remnant = &bar.details;
    let code = code_text(app, remnant);
    let batch = Some(&remnant.batch).filter(|batch| !batch.is_empty());
    let batch = batch.map(|batch| t!(app, "rack-batch-is", batch = batch.clone())).unwrap_or_default();
    let (worth, badge) = appraisal(app, bar);
    let notes =
        dotted(&[&remnant.place, &batch, &worth, &date(app.language, remnant.added), &remnant.origin]);
    let width = (remnant.length.0 * 1000 / scale.0.max(1)).max(2).to_string();
    let (edited, scrapped) = (bar.clone(), bar.clone());
    let edit = Callback::from(move |_| open.set(Open::Remnant(Some(edited.clone()))));
    let scrap = app.on(move || Command::Scrap(scrapped.clone().into()));
    html! {
        <li key={bar.id.0} class="remnant">
            <p class="remnant-name">
                <code>{ &code }</code>
                <b>{ remnant.length.as_remnant(app.draft.unit).text(app.language) }</b>
                <span title={remnant.material.clone()}>{ &remnant.material }</span>
            </p>
            <p class="remnant-notes muted" title={notes.clone()}>{ badge }{ notes }</p>
            <svg viewBox="0 0 1000 10" preserveAspectRatio="none" aria-hidden="true"><rect {width} height="10" /></svg>
            { icon_button(t!(app, "rack-edit", code = code.clone()), PENCIL, false, edit) }
            { icon_button(t!(app, "rack-scrap", code = code), BIN, false, scrap) }
        </li>
    }
}

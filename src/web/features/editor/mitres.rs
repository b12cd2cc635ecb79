//! What mitres need to know of a material before they can nest: its depth, and how a piece may be turned.

use gloo::timers::callback::Timeout;
use retalho_core::text::Message;
use retalho_core::{Length, Settings, Turn, material_key, message};
use retalho_workers::SuggestDepths;
use yew::prelude::*;

use super::cell;
use super::field::names_unit;
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{Same, button, dotted, picture_choice};
use retalho_app::Action;
use retalho_app::draft::{Column, Draft, Spot, Table};

const MOST_MATERIALS: usize = 200;
const PAUSE_MS: u32 = 200;

/// Nothing, until a part has an angle.
#[component]
pub fn MitresCard() -> Html {
    let app = use_app();
    let mitred = use_memo(Same(Some(app.draft.clone())), |_| app.draft.mitred_materials(MOST_MATERIALS));
    let named = use_named_depths(&mitred);
    let mut materials = Vec::clone(&mitred);
    // A depth that can't be read must stay in reach, though its last angle has gone.
    if let Some(spot) = cell::fault_spot(&app).filter(|spot| spot.column == Column::Depth) {
        let name = app.draft.cell(spot.beside(Column::Material));
        if materials.iter().all(|listed| depth_spot(&app.draft, listed) != spot) {
            materials.push(name.to_owned());
        }
    }
    if materials.is_empty() {
        return Html::default();
    }
    let sections = materials.into_iter().enumerate().map(|(place, material)| {
        let key = material_key(&material);
        let named = named.iter().find(|(name, _)| *name == material).map(|&(_, depth)| depth);
        html! { <Section {key} {place} {material} {named} /> }
    });
    html! {
        <section class="card mitres" aria-labelledby="mitres-heading">
            <h2 id="mitres-heading">{ t!(app, "mitres-title") }</h2>
            <div>{ for sections }</div>
        </section>
    }
}

/// The materials whose names suggest a depth, each with it, once a worker has answered.
#[hook]
fn use_named_depths(materials: &[String]) -> Vec<(String, Length)> {
    let (app, named) = (use_app(), use_state(Vec::new));
    let setter = named.setter();
    use_effect_with((materials.to_vec(), app.draft.unit), move |(materials, unit)| {
        let task = SuggestDepths { materials: materials.clone(), unit: *unit };
        // A name that is being typed is not worth a worker at each key.
        let ask = move || app.workers().run(&task, move |answer| setter.set(answer.unwrap_or_default()));
        let pause = (!materials.is_empty()).then(|| Timeout::new(PAUSE_MS, ask));
        move || drop(pause)
    });
    Vec::clone(&named)
}

/// The cell that holds a material's depth: its own, unless only the job has one.
fn depth_spot(draft: &Draft, material: &str) -> Spot {
    let (own, general) = (draft.override_spot(material, Column::Depth), Spot::setting(Column::Depth));
    if draft.cell(own).is_empty() && draft.fault(general).is_some() { general } else { own }
}

#[derive(PartialEq, Properties)]
struct Props {
    place: usize,
    material: String,
    /// The depth that its name suggests.
    named: Option<Length>,
}

/// Open while the question is new, and one line once it has its answer.
#[component]
fn Section(Props { place, material, named }: &Props) -> Html {
    let app = use_app();
    let spot = depth_spot(&app.draft, material);
    let depth = app.draft.shown(app.draft.in_force_at(spot));
    let depth = depth.trim();
    let fault =
        app.fault.as_ref().filter(|_| cell::fault_spot(&app) == Some(spot) && app.typing() != Some(spot));
    let fault = fault.filter(|_| !app.draft.cell(spot).is_empty()).map(|fault| app.text(fault.cause.clone()));
    let unfolded = use_mut_ref(|| false);
    *unfolded.borrow_mut() |= depth.is_empty() || fault.is_some();
    let open = *unfolded.borrow();
    let turn: Turn =
        app.draft.in_force(app.draft.override_spot(material, Column::Turn)).parse().unwrap_or_default();
    let unit = (!names_unit(depth)).then(|| app.draft.unit.symbol());
    let answer = match depth {
        "" => t!(app, "mitres-unanswered"),
        _ => dotted(&[&format!("{depth} {}", unit.unwrap_or_default()), &app.text(turn_name(turn))]),
    };
    // Materials with no row of settings yet would share one id.
    let has_row = spot.row < app.draft.row_count(Table::Settings);
    let id = if has_row { cell::id(spot) } else { format!("depth-{place}") };
    let (typist, name) = (app.clone(), material.clone());
    let oninput = move |event: InputEvent| {
        let text = browser::control(&event).value();
        typist.send(if has_row {
            Action::Type(spot, text)
        } else {
            Action::TypeFor(name.clone(), spot.column, text)
        });
    };
    let turns = [Turn::None, Turn::Flat, Turn::Any].map(|choice| {
        let choose = apply(&app, material, Settings { turn: Some(choice), ..Settings::default() });
        let words = html! { <><b>{ app.text(turn_name(choice)) }</b>{ app.text(turn_hint(choice)) }</> };
        picture_choice(&format!("turn-{place}"), turn_picture(choice), words, choice == turn, choose)
    });
    html! {
        <details {open}>
            <summary>
                { if material.trim().is_empty() { t!(app, "page-no-material") } else { material.clone() } }
                { " " }<span class="muted">{ answer }</span>
            </summary>
            <div class="depth">
                { depth_picture() }
                <div class="field">
                    <label for={id.clone()}>{ t!(app, "mitres-depth") }</label>
                    <div class="with-unit">
                        <input {id} class="number" autocomplete="off" inputmode={(!app.draft.unit.is_imperial()).then_some("decimal")}
                            value={app.cell_text(spot)} placeholder={depth.to_owned()} {oninput}
                            aria-invalid={fault.is_some().then_some("true")} />
                        <span>{ unit }</span>
                    </div>
                    <small>{ t!(app, "mitres-depth-hint") }</small>
                </div>
            </div>
            <p class="fault">{ fault }</p>
            if depth.is_empty() { { suggestion(&app, material, *named) } }
            <fieldset class="end">
                <legend>{ t!(app, "mitres-turn") }</legend>
                <div class="pictures">{ for turns }</div>
            </fieldset>
        </details>
    }
}

fn apply<Event: 'static>(app: &App, material: &str, settings: Settings) -> Callback<Event> {
    let material = material.to_owned();
    app.on(move || {
        let (material, settings) = (material.clone(), settings.clone());
        Action::Edit(Box::new(move |draft| draft.apply_settings(Some(&material), &settings)))
    })
}

/// A button with the shop's last answer for the material, or else the depth that its name suggests.
/// A depth that is too great makes pieces short, so it is never taken unasked.
fn suggestion(app: &App, material: &str, named: Option<Length>) -> Option<Html> {
    let (key, unit) = (material_key(material), app.draft.unit);
    let shop = app.shop();
    let usual = shop.usual(&key).filter(|_| !key.is_empty());
    let last = usual.and_then(|usual| Some((usual.settings.depth?, usual.settings.turn)));
    let (depth, turn): (Length, _) = last.or_else(|| Some((named?, None)))?;
    let words = match last {
        Some(_) => t!(app, "mitres-as-before", depth = depth.argument(unit)),
        None => t!(app, "mitres-from-name", depth = depth.argument(unit)),
    };
    Some(button(
        words,
        "suggestion",
        apply(app, material, Settings { depth: Some(depth), turn, ..Settings::default() }),
    ))
}

fn turn_name(turn: Turn) -> Message {
    match turn {
        Turn::None => message!("mitres-turn-none"),
        Turn::Flat => message!("mitres-turn-flat"),
        Turn::Any => message!("mitres-turn-any"),
    }
}

fn turn_hint(turn: Turn) -> Message {
    match turn {
        Turn::None => message!("mitres-turn-none-hint"),
        Turn::Flat => message!("mitres-turn-flat-hint"),
        Turn::Any => message!("mitres-turn-any-hint"),
    }
}

/// Two pieces from above. A line marks the good edge of a section that has one, and a tint the good face.
fn turn_picture(turn: Turn) -> Html {
    let (second, good_edges) = match turn {
        Turn::None => ("41,2 79,2 67,16 53,16", "M1 2h38M41 2h38"),
        Turn::Flat => ("43,2 57,2 69,16 31,16", "M1 2h38M31 16h38"),
        Turn::Any => ("43,2 57,2 69,16 31,16", ""),
    };
    let (width, class) =
        (if turn == Turn::None { "80" } else { "70" }, (turn != Turn::Any).then_some("face"));
    html! {
        <svg class="picture" {width} height="18" aria-hidden="true">
            <polygon {class} points="1,2 39,2 27,16 13,16" /><polygon {class} points={second} /><path class="edge" d={good_edges} />
        </svg>
    }
}

/// A mitred end from above, with an arrow from edge to edge.
fn depth_picture() -> Html {
    html! {
        <svg class="picture" width="84" height="48" aria-hidden="true">
            <path class="face" d="M0 4h82L42 44H0" />
            <path class="arrow" d="M20 7v34M16 12l4-5 4 5M16 36l4 5 4-5" />
        </svg>
    }
}

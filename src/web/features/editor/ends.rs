//! A part's ends, picked by their shape. Only the cells know of signs.

use retalho_core::message;
use retalho_core::text::Message;
use retalho_files::draw::shape_svg;
use yew::prelude::*;

use super::cell;
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{Dialog, button, check, picture_choice, raw};
use retalho_app::Action;
use retalho_app::draft::{Column, Spot, TICKED, Table};

/// The angle that an end gets when it first leans.
const USUAL_DEGREES: f64 = 45.0;

fn spot(row: usize, column: Column) -> Spot {
    Spot { table: Table::Parts, row, column }
}

/// 1 for a long point on the front edge, -1 for one on the back edge, and 0 for a square end.
fn lean(angle: f64) -> f64 {
    if angle == 0.0 { 0.0 } else { angle.signum() }
}

/// An end's degrees as typed, without the sign.
fn size(app: &App, spot: Spot) -> &str {
    app.draft.cell(spot).trim_start_matches(['-', '−'])
}

/// What is wrong with a part's ends, or with the part because of them.
fn fault(app: &App, row: usize, at_fault: Option<Spot>) -> Option<Message> {
    let is_at_fault = at_fault == Some(spot(row, Column::StartAngle));
    let of_job = || app.fault.as_ref().filter(|_| is_at_fault).map(|fault| fault.cause.clone());
    Column::ENDS.into_iter().find_map(|end| app.draft.fault(spot(row, end))).or_else(of_job)
}

/// The button in the table, which shows the part's shape and opens the dialog.
pub fn shape_button(
    app: &App,
    row: usize,
    at_fault: Option<Spot>,
    open: UseStateSetter<Option<usize>>,
) -> Html {
    let angles = app.draft.angles(row);
    let sizes = Column::ENDS.map(|end| match size(app, spot(row, end)).trim_end_matches(['°', 'º', ' ']) {
        "" => "0°".to_owned(),
        size => format!("{size}°"),
    });
    let fault = fault(app, row, at_fault).map(|fault| app.text(fault));
    let text = if angles == [0.0; 2] && fault.is_none() { t!(app, "ends-square") } else { sizes.join(" ") };
    let class = fault.is_some().then_some("invalid");
    let name = t!(app, "page-part-cell", column = message!("ends-column"), row = row + 1);
    html! {
        <button type="button" id={cell::id(spot(row, Column::StartAngle))} {class}
            aria-label={format!("{name}: {text}")} aria-haspopup="dialog" title={fault} onclick={move |_| open.set(Some(row))}>
            { raw(shape_svg(angles)) }<small>{ text }</small>
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub row: usize,
    pub on_close: Callback<()>,
}

/// The usual shapes, and each end by itself. Every choice goes into the draft at once.
#[component]
pub fn EndsDialog(Props { row, on_close }: &Props) -> Html {
    let (app, row) = (use_app(), *row);
    let angles = app.draft.angles(row);
    let shapes = [
        (message!("ends-square"), [0.0, 0.0]),
        (message!("ends-frame"), [1.0, 1.0]),
        (message!("ends-parallel"), [1.0, -1.0]),
        (message!("ends-one"), [0.0, 1.0]),
    ];
    let shapes = shapes.map(|(name, leans)| {
        let picture = raw(shape_svg(leans.map(|lean| lean * USUAL_DEGREES)));
        picture_choice("shape", picture, app.text(name), angles.map(lean) == leans, lean_to(&app, row, leans))
    });
    let compound = spot(row, Column::Compound);
    let editor = app.clone();
    let tick = Callback::from(move |ticked| {
        editor.edit(move |draft| draft.set(compound, if ticked { TICKED } else { "" }.into()));
    });
    let (spreader, others) = (app.clone(), app.draft.siblings(row).count());
    let spread = on_close.reform(move |_| spreader.edit(move |draft| draft.spread_ends(row)));
    let title = match app.draft.cell(spot(row, Column::Label)).trim() {
        "" => t!(app, "ends-title-row", row = row + 1),
        name => t!(app, "ends-title", name = retalho_core::text::Argument::excerpt(name)),
    };
    let fault = fault(&app, row, cell::fault_spot(&app)).filter(|_| app.typing().is_none());
    html! {
        <Dialog {title} on_close={on_close.clone()}>
            <div class="pictures" role="radiogroup" aria-label={t!(app, "ends-shape")}>{ for shapes }</div>
            <figure class="ends-preview" aria-hidden="true">
                <small>{ t!(app, "ends-front") }</small>{ raw(shape_svg(angles)) }<small>{ t!(app, "ends-measure") }</small>
            </figure>
            <div class="fields">{ end(&app, row, 0) }{ end(&app, row, 1) }</div>
            <p class="fault" role="alert">{ fault.map(|fault| app.text(fault)) }</p>
            { check(t!(app, "ends-compound"), !app.draft.cell(compound).is_empty(), tick) }
            <div class="actions">
                if others > 0 { { button(t!(app, "ends-spread", count = others + 1), "", spread) } }
                { button(t!(app, "ends-done"), "primary", on_close.reform(|_| ())) }
            </div>
        </Dialog>
    }
}

/// A listener that makes the ends lean these ways, and keeps the degrees that they have.
fn lean_to(app: &App, row: usize, leans: [f64; 2]) -> Callback<Event> {
    let now = app.draft.angles(row).map(f64::abs);
    let size =
        |end: usize| [now[end], now[1 - end]].into_iter().find(|&size| size > 0.0).unwrap_or(USUAL_DEGREES);
    let angles = [0, 1].map(|end| leans[end] * size(end));
    app.on(move || Action::Edit(Box::new(move |draft| draft.set_angles(row, angles))))
}

fn end(app: &App, row: usize, end: usize) -> Html {
    let (at, now) = (spot(row, Column::ENDS[end]), app.draft.angles(row).map(lean));
    let ways = [
        (message!("ends-square"), 0.0),
        (message!("ends-long-front"), 1.0),
        (message!("ends-long-back"), -1.0),
    ];
    let choices = ways.map(|(name, way)| {
        let (mut leans, mut pictured) = (now, [0.0; 2]);
        (leans[end], pictured[end]) = (way, way * USUAL_DEGREES);
        let (group, picture) = (["first-end", "second-end"][end], raw(shape_svg(pictured)));
        picture_choice(group, picture, app.text(name), now[end] == way, lean_to(app, row, leans))
    });
    let sign = if size(app, at) == app.draft.cell(at) { "" } else { "-" };
    let typist = app.clone();
    let oninput = move |event: InputEvent| {
        let typed = browser::control(&event).value();
        typist.send(Action::Type(at, format!("{sign}{}", typed.trim_start_matches(['-', '−']))));
    };
    let is_invalid = app.draft.fault(at).is_some() && app.typing() != Some(at);
    html! {
        <fieldset class="end">
            <legend>{ if end == 0 { t!(app, "ends-first") } else { t!(app, "ends-second") } }</legend>
            <div class="pictures">{ for choices }</div>
            <label class="with-unit">
                <input class="number" inputmode="decimal" autocomplete="off" placeholder="0" value={size(app, at).to_owned()}
                    aria-invalid={is_invalid.then_some("true")} {oninput} />
                <span>{ t!(app, "ends-degrees") }</span>
            </label>
        </fieldset>
    }
}

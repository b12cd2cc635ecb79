//! The bar that is in the saw, with its pieces to tick.

use retalho_app::{Command, Press, Saw, Stage};
use retalho_core::text::{Argument, Message};
use retalho_core::{Job, Length, message};
use retalho_files::draw::{BarView, Guide, Piece, Width, part_name, shape_svg, swatch};
use retalho_shop::Cutting;
use retalho_shop::remainder::{Whereabouts, whereabouts};
use yew::prelude::*;

use crate::features::measuring;
use crate::services::App;
use crate::ui::{icon, raw};

/// A bar of more pieces shows this many at a time.
const MOST_PIECES: usize = 200;
const TICK: &str = "M4 10.5l4 4 8-9";

/// Makes listeners for the bar as it is drawn.
pub fn presser(app: &App, saw: &Saw) -> impl Fn(Press) -> Callback<MouseEvent> {
    let drawn = saw.position();
    move |press| app.on(move || Command::AtTheSaw(drawn, press))
}

/// The bar, and the line that says what to do with its leftover. `saw` must be at one of the release's bars.
pub fn bar(app: &App, saw: &Saw, cutting: &Cutting) -> [Html; 2] {
    let (checked, language) = (&cutting.release, app.language);
    let (station, is_on_screen) =
        (&checked.stations[saw.current], app.cutting().is_some_and(|it| it.id() == cutting.id()));
    // The job on screen has the latest names and the user's unit.
    let job: &Job =
        app.input.as_ref().filter(|_| is_on_screen).map_or(&checked.release.job, |input| &input.job);
    let problem = &checked.problems[station.material];
    let view = BarView::new(job, problem, station.bar(&checked.plan));
    let ticks = cutting.progress.ticks(station);
    let guide = Guide::new(&view, app.measuring(), ticks);
    let next = ticks.iter().position(|done| !done);
    let first = next.unwrap_or(ticks.len() - 1) / MOST_PIECES * MOST_PIECES;
    let on = presser(app, saw);
    let pieces = view.pieces().enumerate().skip(first).take(MOST_PIECES).map(|(place, piece)| {
        let class = match saw.stage {
            _ if cutting.spoiled.contains(&(station.pieces.start + place)) => "spoiled",
            Stage::Confirming(spoiled) | Stage::AskingAbout { spoiled, .. } if spoiled == place => "spoiled",
            Stage::AskingAbout { earlier, .. } if earlier == place => "next",
            Stage::Cutting if next == Some(place) => "next",
            _ => "",
        };
        html! {
            <li>
                <button type="button" {class} aria-pressed={ticks[place].to_string()} onclick={on(Press::Piece(place))}>
                    { icon(TICK) }
                    { face(app, &view, &piece, guide.steps(place)) }
                </button>
            </li>
        }
    });

    let pass = saw.pass();
    let bars = pass.as_ref().map_or(saw.current..saw.current + 1, |pass| pass.stations.clone());
    let code = |place| cutting.code(place).map(|code| code.to_string());
    let leftover = match code(bars.start).zip(code(bars.end - 1)) {
        None => view.leftover(),
        Some((code, _)) if bars.len() == 1 => message!("saw-keep", keep = view.leftover(), code = code),
        Some((first, last)) => message!("saw-keep-each", keep = view.leftover(), first = first, last = last),
    };
    let bundle = pass.filter(|_| problem.rules.bars_at_once() > 1);
    let bundle =
        bundle.map(|pass| t!(app, "saw-pass", count = bars.len(), number = pass.number, of = pass.of));
    let hint = match saw.stage {
        Stage::Cutting | Stage::Outdated(_) => None,
        Stage::Choosing => Some(message!("saw-which")),
        Stage::AskingAbout { earlier, .. } => Some(message!("saw-ask-earlier", number = earlier + 1)),
        Stage::Confirming(_) => Some(message!("saw-confirm")),
        Stage::Planning | Stage::Releasing => Some(message!("saw-replanning")),
    };
    let (shop, source) = (app.shop(), checked.source(station));
    let place =
        source.map(|source| shop.bar(source.bar).map_or(&source.place, |bar| &bar.details.place).clone());
    let whence = match whereabouts(&shop, cutting, saw.current) {
        Whereabouts::Awaited(parent) => {
            Some(t!(app, "saw-awaited", name = Argument::excerpt(shop.release_name(parent))))
        }
        _ => (source.is_some() && view.stock.label.is_empty()).then(|| t!(app, "saw-begun-bar")),
    };
    let steps: Vec<Html> =
        guide.opening().into_iter().map(|step| html! { <li>{ app.text(step) }</li> }).collect();
    let body = html! {
        <>
            <p class="saw-stock">
                <strong>{ app.text(view.title()) }</strong>
                <span>{ &problem.material }</span>
                <span>{ place }</span>
                <span class="muted">{ t!(app, "sheet-kerf", length = problem.rules.kerf.as_setting(job.unit)) }</span>
            </p>
            { for whence.into_iter().chain(bundle).map(|note| html! { <p class="saw-pass">{ note }</p> }) }
            <div class="bar-drawing">{ raw(view.svg(Length::ZERO, Width::Fluid, language)) }</div>
            <p role="status" class={if hint.is_some() { "banner" } else { "visually-hidden" }}>{ hint.map(|hint| app.text(hint)) }</p>
            <ol class="saw-steps" hidden={steps.is_empty()}>{ for steps }</ol>
            <ol class="saw-pieces">{ for pieces }</ol>
            { measuring::choice(app) }
        </>
    };
    // A code must not break at its hyphen.
    let words = app.text(leftover);
    let words = words.split_inclusive(' ').map(|word| match word.contains('-') {
        true => html! { <span class="unbroken">{ word }</span> },
        false => word.into(),
    });
    [
        body,
        html! { <p class={classes!("saw-leftover", view.bar.remnant.then_some("keep"))}>{ for words }</p> },
    ]
}

/// The length to cut; the name, the shape as it lies and the fields; and each cut.
fn face(app: &App, view: &BarView<'_>, piece: &Piece, steps: Vec<Message>) -> Html {
    let (job, is_angled) = (view.job, piece.angles != [0.0; 2]);
    let finished =
        view.finished(piece).map(|length| message!("draw-finished", length = length.argument(job.unit)));
    let compound = job.parts[piece.part].compound.then(|| message!("draw-compound"));
    let notes = [finished, compound].into_iter().flatten();
    let fields: Vec<String> =
        job.parts[piece.part].fields.iter().map(|(heading, cell)| format!("{heading}: {cell}")).collect();
    html! {
        <>
            <strong>{ piece.length().shown(job.unit, app.language) }</strong>
            <span>
                { raw(swatch(piece.part)) }{ part_name(job, piece.part) }
                { is_angled.then(|| raw(shape_svg(piece.angles))) }
                { for notes.map(|note| html! { <>{ " " }<b>{ app.text(note) }</b></> }) }
                if !fields.is_empty() { <span class="saw-fields">{ fields.join(" · ") }</span> }
            </span>
            <small class={view.is_mitred().then_some("angled")}>
                { for steps.into_iter().map(|step| html! { <span>{ app.text(step) }</span> }) }
            </small>
        </>
    }
}

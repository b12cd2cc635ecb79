//! What the operator sees.

use std::rc::Rc;

use retalho_core::Length;
use retalho_core::message;
use retalho_files::draw::{BarView, Piece, Width, part_name, shape_svg, swatch, turning};
use retalho_shop::rack::first_codes;
use retalho_shop::saw::Station;
use yew::prelude::*;

use super::session::{Session, Stage, Work};
use crate::platform::browser::element;
use crate::services::App;
use crate::ui::{button, icon, raw};

/// A bar of more pieces shows this many at a time.
const MOST_PIECES: usize = 200;
const BODY: &str = "saw-body";
const TICK: &str = "M4 10.5l4 4 8-9";

/// Which bars are in the saw.
pub fn title(app: &App, work: &Work) -> String {
    let of = work.progress.stations.len();
    match work.pass().map(|pass| pass.stations) {
        Some(bars) if bars.len() == 1 => t!(app, "saw-bar", number = bars.end, of = of),
        Some(bars) => t!(app, "saw-bars", first = bars.start + 1, last = bars.end, of = of),
        None => t!(app, "saw-finished"),
    }
}

/// The bar, its pieces to tick, and the buttons under them.
pub fn view(app: &App, session: &Rc<Session>, work: &Work) -> Html {
    let progress = &work.progress;
    let (cut, all) = (progress.cut_count(), progress.done.len());
    let unsaved = (!work.is_saved).then(|| message!("saw-not-saved"));
    let news = work
        .news
        .iter()
        .chain(&unsaved)
        .map(|news| html! { <p class="banner warn">{ news.text(app.language) }</p> });
    let (body, buttons) = match progress.stations.get(progress.current) {
        Some(station) => (bar(app, session, work, station), buttons(app, session, work, station)),
        None => {
            (html! { <p class="saw-end">{ t!(app, "saw-finished-hint") }</p> }, last_buttons(app, session))
        }
    };
    html! {
        <>
            <label class="saw-progress">
                <progress value={cut.to_string()} max={all.to_string()} />
                <span role="status">{ t!(app, "saw-progress", cut = cut, all = all) }</span>
            </label>
            <div class="saw-body" id={BODY}>
                <div role="alert" class="stack">{ for news }</div>
                { body }
            </div>
            <div class="saw-buttons">{ for buttons }</div>
        </>
    }
}

fn bar(app: &App, session: &Rc<Session>, work: &Work, station: &Station) -> Html {
    let (job, plan, language) = (&work.solved.job, &work.solved.plan, app.language);
    let problem = &work.solved.problems[station.material];
    let view = BarView::new(job, problem, station.bar(plan));
    let next = work.progress.ticks(station).iter().position(|done| !done);
    let first = next.unwrap_or(station.pieces.len() - 1) / MOST_PIECES * MOST_PIECES;
    let pieces = view.pieces().enumerate().skip(first).take(MOST_PIECES);
    let pieces =
        pieces.map(|(index, piece)| row(session, work, index, face(app, &view, &piece), next == Some(index)));
    let pass = work.pass();
    let bars = pass.as_ref().map_or(&[][..], |pass| &work.progress.stations[pass.stations.clone()]);
    let codes = work.first_code.map(|first| first_codes(plan, first)).unwrap_or_default();
    let code = |bar: Option<&Station>| Some(bar?.code(&codes)?.to_string());
    let leftover = match code(bars.first()).zip(code(bars.last())) {
        None => view.leftover(),
        Some((code, _)) if bars.len() == 1 => message!("saw-keep", keep = view.leftover(), code = code),
        Some((first, last)) => message!("saw-keep-each", keep = view.leftover(), first = first, last = last),
    };
    let bundle = pass.filter(|_| problem.rules.bars_at_once() > 1);
    let bundle =
        bundle.map(|pass| t!(app, "saw-pass", count = bars.len(), number = pass.number, of = pass.of));
    let hint = match work.stage {
        Stage::Cutting => view.opening(),
        Stage::Choosing => Some(message!("saw-which")),
        Stage::Confirming(_) => Some(message!("saw-confirm")),
        Stage::Replanning => Some(message!("saw-replanning")),
    };
    html! {
        <>
            <p class="saw-stock">
                <strong>{ app.text(view.title()) }</strong>
                <span>{ &problem.material }</span>
                <span>{ app.shop_store().place(view.stock) }</span>
            </p>
            { bundle.map(|bundle| html! { <p class="saw-pass">{ bundle }</p> }) }
            <div class="bar-drawing">{ raw(view.svg(Length::ZERO, Width::Fluid, language)) }</div>
            <p role="status" class={if hint.is_some() { "banner" } else { "visually-hidden" }}>{ hint.map(|hint| app.text(hint)) }</p>
            <ol class="saw-pieces">{ for pieces }</ol>
            <p class={if view.bar.remnant { "saw-leftover keep" } else { "saw-leftover" }}>{ app.text(leftover) }</p>
        </>
    }
}

fn row(session: &Rc<Session>, work: &Work, piece: usize, face: Html, is_next: bool) -> Html {
    let place = work.progress.stations[work.progress.current].pieces.start + piece;
    let onclick = session.on(move |session| {
        session.change(&|work| match work.stage {
            Stage::Cutting => work.tick(piece..piece + 1, !work.progress.done[place]),
            Stage::Choosing | Stage::Confirming(_) => work.stage = Stage::Confirming(piece),
            Stage::Replanning => {}
        });
    });
    let class = match work.stage {
        Stage::Confirming(spoiled) if spoiled == piece => "spoiled",
        Stage::Cutting if is_next => "next",
        _ => "",
    };
    html! {
        <li>
            <button type="button" {class} aria-pressed={work.progress.done[place].to_string()} {onclick}>
                { icon(TICK) }
                { face }
            </button>
        </li>
    }
}

/// The length to cut; the name and the shape as it lies; whether to turn it; and each cut.
fn face(app: &App, view: &BarView<'_>, piece: &Piece) -> Html {
    let (job, is_angled) = (view.job, piece.angles != [0.0; 2]);
    let finished =
        view.finished(piece).map(|length| message!("draw-finished", length = length.argument(job.unit)));
    let compound = job.parts[piece.part].compound.then(|| message!("draw-compound"));
    let notes = [finished, compound, turning(piece.way)].into_iter().flatten();
    html! {
        <>
            <strong>{ piece.length().shown(job.unit, app.language) }</strong>
            <span>
                { raw(swatch(piece.part)) }{ part_name(job, piece.part) }
                { is_angled.then(|| raw(shape_svg(piece.angles))) }
                { for notes.map(|note| html! { <>{ " " }<b>{ app.text(note) }</b></> }) }
            </span>
            <small class={is_angled.then_some("angled")}>
                { for view.strokes(piece).into_iter().map(|stroke| html! { <span>{ app.text(stroke) }</span> }) }
            </small>
        </>
    }
}

fn turn_page(session: &Session) {
    session.change(&|work| work.news.clear());
    element(BODY).inspect(|body| body.set_scroll_top(0));
}

fn go_back(session: &Rc<Session>) {
    session.change(&|work| {
        work.progress.current =
            work.pass().map_or(work.progress.current, |pass| pass.stations.start).saturating_sub(1);
    });
    turn_page(session);
}

/// After the last bar comes any that was passed over, and then the end.
fn go_on(session: &Rc<Session>) {
    session.change(&|work| {
        let (next, progress) = (work.pass().map(|pass| pass.stations.end), &mut work.progress);
        if let Some(next) =
            next.filter(|&next| next < progress.stations.len() && progress.cut_count() < progress.done.len())
        {
            progress.current = next;
        } else {
            progress.advance();
        }
    });
    turn_page(session);
}

fn tick_all(session: &Rc<Session>) {
    session.change(&|work| {
        work.tick(0..work.progress.stations[work.progress.current].pieces.len(), true);
    });
}

fn buttons(app: &App, session: &Rc<Session>, work: &Work, station: &Station) -> Vec<Html> {
    let progress = &work.progress;
    let cancel = button(
        t!(app, "saw-cancel"),
        "",
        session.on(|session| session.change(&|work| work.stage = Stage::Cutting)),
    );
    match work.stage {
        Stage::Cutting => {
            let is_finished = progress.is_finished(station);
            let is_first = work.pass().is_some_and(|pass| pass.stations.start == 0);
            let is_last = progress.cut_count() == progress.done.len();
            let spoil = session.on(|session| session.change(&|work| work.stage = Stage::Choosing));
            vec![
                html! { <button type="button" disabled={is_first} onclick={session.on(go_back)}>{ t!(app, "saw-back") }</button> },
                button(t!(app, "saw-spoil"), "danger", spoil),
                html! { <button type="button" disabled={is_finished} onclick={session.on(tick_all)}>{ t!(app, "saw-tick-all") }</button> },
                button(
                    if is_last { t!(app, "saw-finish") } else { t!(app, "saw-next") },
                    if is_finished { "primary" } else { "" },
                    session.on(go_on),
                ),
            ]
        }
        Stage::Choosing => vec![cancel],
        Stage::Confirming(piece) => {
            let replan =
                |label, bars| button(label, "primary", session.on(move |session| session.spoil(piece, bars)));
            match work.pass().map_or(1, |pass| pass.stations.len()) {
                1 => vec![cancel, replan(t!(app, "saw-replan"), 1)],
                // A flaw spoils one piece of a bundle, and a wrong stop all of them.
                bars => vec![
                    cancel,
                    replan(t!(app, "saw-replan-one"), 1),
                    replan(t!(app, "saw-replan-all", count = bars), bars),
                ],
            }
        }
        Stage::Replanning => Vec::new(),
    }
}

fn last_buttons(app: &App, session: &Rc<Session>) -> Vec<Html> {
    let restart = session.on(|session| {
        session.change(&|work| {
            work.progress.done.fill(false);
            work.progress.current = 0;
        });
    });
    vec![
        button(t!(app, "saw-back"), "", session.on(go_back)),
        button(t!(app, "saw-restart"), "", restart),
        button(t!(app, "saw-mark"), "primary", session.on(|session| session.mark_as_cut())),
    ]
}

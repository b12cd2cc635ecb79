//! The job's unit. Changing it may mean either of two things, so a job with lengths in it asks which.

use retalho_app::Action;
use retalho_core::text::{Argument, Message};
use retalho_core::{Length, Unit, message, parse_length};
use yew::prelude::*;

use crate::services::{App, use_app};
use crate::ui::{Dialog, button, select};
use retalho_app::draft::{Column, Draft, Spot, Table};

/// The choice of unit, and the question that may follow it.
#[component]
pub fn UnitSwitch() -> Html {
    let app = use_app();
    let asked = use_state_eq(|| None::<Unit>);
    let (chooser, ask) = (app.clone(), asked.setter());
    let choose = Callback::from(move |index: usize| {
        let unit = Unit::ALL[index];
        if samples(&chooser.draft, unit).is_some() {
            ask.set(Some(unit));
        } else {
            chooser.edit(move |draft| *draft = draft.reinterpreted(unit));
        }
    });
    let dialog = asked.and_then(|unit| {
        let [before, converted, reread] = samples(&app.draft, unit)?;
        let close = asked.setter();
        let on_close = Callback::from(move |()| close.set(None));
        let answer = |change: fn(&Draft, Unit) -> Draft| {
            let app = app.clone();
            on_close.reform(move |_| app.edit(move |draft| *draft = change(draft, unit)))
        };
        let convert = answer(Draft::converted);
        let keep = answer(Draft::reinterpreted);
        Some(html! {
            <Dialog title={t!(app, "page-unit-question")} {on_close}>
                { button(t!(app, "page-unit-convert", before = before.clone(), after = converted), "choice", convert) }
                { button(t!(app, "page-unit-keep", before = before, after = reread), "choice", keep) }
            </Dialog>
        })
    });
    let names = Unit::ALL.iter().map(|unit| unit.symbol().to_owned()).collect();
    html! {
        <>
            <label class="check"><span class="unit-word">{ t!(app, "page-unit") }</span>{ select(names, asked.unwrap_or(app.draft.unit) as usize, choose) }</label>
            { dialog.unwrap_or_default() }
            { app.offered_unit.map(|unit| offer(&app, unit)).unwrap_or_default() }
        </>
    }
}

/// A list has come in feet and inches to a metric job, or the other way round.
fn offer(app: &App, unit: Unit) -> Html {
    let (own, job) = (app.draft.unit, app.job.as_deref());
    let shown = |length: Length, units: [Unit; 2]| units.map(|unit| length.argument(unit));
    let kerfs = [own, unit].map(|unit| app.draft.kerf_in(unit).unwrap_or(unit.usual_kerf()).as_setting(unit));
    let part = job.and_then(|job| job.parts.first()).map_or(own.usual_kerf(), |part| part.length);
    let setting =
        job.and_then(|job| job.stock.first()).map_or(kerfs, |stock| shown(stock.length, [own, unit]));
    let words = |choice: Message, to: Unit, [before, after]: [Argument; 2]| {
        app.text(choice.with("unit", to.name()).with("before", before).with("after", after))
    };
    let converter = app.clone();
    let convert = Callback::from(move |_| {
        converter.send(Action::OfferUnit(None));
        converter.edit(move |draft| *draft = draft.converted(unit));
    });
    html! {
        <Dialog title={t!(app, "page-unit-of-list", list = unit.name(), job = own.name())} on_close={app.on(|| Action::OfferUnit(None))}>
            { button(words(message!("page-unit-stay"), own, shown(part, [unit, own])), "choice", app.on(|| Action::OfferUnit(None))) }
            { button(words(message!("page-unit-follow"), unit, setting), "choice", convert) }
        </Dialog>
    }
}

/// The first length as it is, converted to `unit`, and read as if typed in `unit`.
fn samples(draft: &Draft, unit: Unit) -> Option<[String; 3]> {
    let language = draft.language;
    [Table::Parts, Table::Stock].into_iter().find_map(|table| {
        draft.filled_rows(table).find_map(|row| {
            let text = draft.cell(Spot { table, row, column: Column::Length });
            let read = |unit| parse_length(text, unit, Some(language.decimal_mark())).ok();
            let length = read(draft.unit)?;
            let reread = read(unit).map_or_else(|| text.to_owned(), |length| length.shown(unit, language));
            Some([length.shown(draft.unit, language), length.shown(unit, language), reread])
        })
    })
}

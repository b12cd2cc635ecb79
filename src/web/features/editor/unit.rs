//! The job's unit. Changing it may mean either of two things, so a job with lengths in it asks which.

use retalho_core::{Unit, parse_length};
use yew::prelude::*;

use crate::services::use_app;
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
        let convert = answer(|draft, unit| draft.respelled(unit, draft.language));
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
        </>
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

//! Questions about what was typed: a number in the wrong unit, and two names for one material.

use retalho_app::Action;
use retalho_app::draft::{NearNames, Slip, Table};
use retalho_core::message;
use retalho_core::text::{Argument, Message};
use yew::prelude::*;

use super::cell::column_name;
use crate::services::App;
use crate::ui::{banner, button};

/// `Did you mean 8 ft?`
pub fn slip_question(slip: &Slip) -> Message {
    message!("slip-question", length = format!("{} {}", slip.text, slip.units[0].symbol()))
}

/// The question, with a button for each answer. It stands in the plan's place until it has one.
pub fn slip_card(app: &App, slip: &Slip) -> Html {
    let with_unit = |unit: retalho_core::Unit| format!("{} {}", slip.text, unit.symbol());
    let answer = |words: String, class, unit| {
        let slip = slip.clone();
        let settle = move || {
            let slip = slip.clone();
            Action::Edit(Box::new(move |draft| draft.settle(&slip, unit)))
        };
        button(words, class, app.on(settle))
    };
    let classes = ["primary"].into_iter().chain(std::iter::repeat(""));
    let others = slip.units.iter().zip(classes).map(|(&unit, class)| answer(with_unit(unit), class, unit));
    let (unit, row) = (app.draft.unit, slip.spot.row + 1);
    let cause = message!("slip-as-typed", length = with_unit(unit));
    let place = match slip.spot.table {
        Table::Parts => message!("in-part-row", row = row, cause = cause),
        Table::Stock => message!("in-stock-row", row = row, cause = cause),
        Table::Settings => message!("page-in-setting", name = column_name(slip.spot.column), cause = cause),
    };
    html! {
        <div class="card stack slip">
            <h2>{ app.text(slip_question(slip)) }</h2>
            <p>{ app.text(place) }</p>
            <div class="row">{ for others }{ answer(t!(app, "slip-keep", length = with_unit(unit)), "", unit) }</div>
        </div>
    }
}

/// Nothing, unless two of the job's materials, or one of them and one on the rack, have nearly the same name.
pub fn near_names(app: &App) -> Html {
    let Some(names) = app.near_names.clone() else { return Html::default() };
    let NearNames { name, other } = &names;
    let [name, other] = [name, other].map(|name| Argument::excerpt(name));
    let (words, remedy) = (
        t!(app, "near-names", name = name, other = other.clone()),
        t!(app, "near-names-merge", name = other),
    );
    let merge = app.on(move || {
        let names = names.clone();
        Action::Edit(Box::new(move |draft| draft.merge_material(&names)))
    });
    banner("banner warn", words, vec![button(remedy, "", merge)])
}

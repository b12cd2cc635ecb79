//! What stands in the plan's place until there is one.

use retalho_core::{Length, Stock, Unit};
use yew::prelude::*;

use crate::features::examples;
use crate::services::App;
use crate::ui::button;
use retalho_app::Action;

/// For an empty job: what to do, and the examples.
pub fn welcome(app: &App) -> Html {
    html! {
        <div class="card welcome">
            <img src="welcome.svg" alt="" width="360" height="112" />
            <h2>{ t!(app, "page-welcome") }</h2>
            <p class="muted">{ t!(app, "page-welcome-how") }</p>
            <p>{ t!(app, "page-welcome-examples") }</p>
            <div class="row">{ examples::buttons(app) }</div>
            <small class="muted">{ t!(app, "page-welcome-private") }</small>
        </div>
    }
}

/// For parts with no stock: the usual lengths of bar, one click each.
pub fn ask_for_stock(app: &App) -> Html {
    let unit = app.draft.unit;
    let (counts, of) =
        if unit.is_imperial() { ([8, 12, 16, 20], Unit::Foot) } else { ([3, 4, 6, 12], Unit::Metre) };
    let choices = counts.map(|count| {
        let length = Length::new(count, of);
        let add = app.on(move || Action::Edit(Box::new(move |draft| draft.add_stock(&[Stock::new(length)]))));
        button(length.as_new_bar(unit).text(app.language), "", add)
    });
    html! {
        <div class="card welcome">
            <h2>{ t!(app, "page-ask-stock") }</h2>
            <p class="muted">{ t!(app, "page-ask-stock-how") }</p>
            <div class="row">{ for choices }</div>
        </div>
    }
}

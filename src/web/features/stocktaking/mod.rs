//! Stocktaking: walk the rack, scan or tick each remnant, and settle what differs.

mod card;
mod findings;

use retalho_app::Command;
use yew::prelude::*;

use crate::services::App;
use crate::ui::button;

/// The button that starts a count, or else the card of the one that is under way.
pub fn stocktaking(app: &App) -> [Html; 2] {
    let shop = app.shop();
    match shop.stocktaking() {
        Some(count) => [Html::default(), html! { <card::Card count={count.clone()} /> }],
        None if shop.rack().len() == 0 => Default::default(),
        None => [button(t!(app, "count-start"), "", app.on(|| Command::BeginCount)), Html::default()],
    }
}

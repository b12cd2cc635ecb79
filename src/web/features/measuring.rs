//! The shop's way of measuring, which the saw's screen and the sheet follow. The device remembers it.

use retalho_files::draw::Measuring;
use yew::prelude::*;

use crate::services::App;
use crate::ui::select;

/// The labelled choice.
pub fn choice(app: &App) -> Html {
    let chooser = app.clone();
    let choose = Callback::from(move |index: usize| {
        chooser.prefer(move |preferences| preferences.measuring = Some(Measuring::ALL[index]));
    });
    let names = Measuring::ALL.map(|way| app.text(way.caption())).to_vec();
    html! { <label class="field measuring">{ t!(app, "steps-by") }{ select(names, app.measuring() as usize, choose) }</label> }
}

//! Under the stock: the switch that leaves the rack out, and the shop's usual bars.

use retalho_core::message;
use retalho_core::text::Argument;
use retalho_core::{Goal, Settings};
use retalho_shop::jobs::Usual;
use yew::prelude::*;

use crate::services::{App, use_app};
use crate::ui::{Same, action, check};

const MOST_OFFERS: usize = 5;

/// Shown for the user's own job, and not for a linked one.
#[component]
pub fn RackPanel() -> Html {
    let app = use_app();
    let wanted = use_memo((Same(app.job.clone()), app.shop_version), |(job, _)| {
        let shop = app.shop();
        let wanted = job.0.iter().flat_map(|job| Usual::wanted(|key| shop.usual(key), job));
        wanted.take(MOST_OFFERS).cloned().collect::<Vec<_>>()
    });
    if app.is_guest() {
        return Html::default();
    }

    let (switcher, use_rack) = (app.clone(), !app.device.preferences.leaves_rack_out);
    let switch = Callback::from(move |wanted: bool| {
        switcher.prefer(move |preferences| preferences.leaves_rack_out = !wanted)
    });
    let note = match (app.remainder().filter(|_| use_rack), app.shop().rack().len()) {
        (_, 0) => message!("rack-is-empty"),
        (Some(remainder), _) => message!("rack-suits", count = remainder.sources.len()),
        (None, count) => message!("rack-count", count = count),
    };
    html! {
        <div class="rack-panel">
            { for wanted.iter().map(|usual| offer(&app, usual)) }
            <div class="row">
                { check(t!(app, "rack-use"), use_rack, switch) }
                <small class="muted" hidden={!app.storage.is_open}>{ app.text(note) }</small>
            </div>
        </div>
    }
}

fn offer(app: &App, usual: &Usual) -> Html {
    let (unit, language) = (app.draft.unit, app.language);
    let bars = usual.bars.iter().map(|&(length, price)| match price {
        Some(price) => t!(app, "usual-priced", length = length.as_new_bar(unit), price = price.argument()),
        None => length.as_new_bar(unit).text(language),
    });
    let bars = bars.collect::<Vec<_>>().join("; ");
    let name = match usual.material.is_empty() {
        true => message!("usual-offer-unnamed", bars = bars),
        false => message!("usual-offer", material = Argument::excerpt(&usual.material), bars = bars),
    };
    let (editor, usual) = (app.clone(), usual.clone());
    action(app.text(name), "choice", move || {
        let (usual, general) =
            (usual.clone(), editor.job.as_ref().map(|job| job.settings.clone()).unwrap_or_default());
        let mut own = usual.settings_unlike(general);
        // Today or the year is a choice for one job, and no trait of a material.
        own.goal.take_if(|goal| *goal != Goal::Waste);
        let is_alike = own == Settings::default();
        editor.edit(move |draft| {
            draft.add_stock(&usual.stock());
            if !is_alike {
                draft.apply_settings(Some(usual.material.as_str()).filter(|name| !name.is_empty()), &own);
            }
        });
        editor.notify_edit(if is_alike { message!("usual-added") } else { message!("usual-added-settings") });
    })
}

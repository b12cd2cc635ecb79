//! How this device stands: whether it saves, whether it works offline, and which codes it gives out.

use retalho_core::message;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::apple::copy_button;
use super::asking::ask;
use crate::platform::installation::Installation;
use crate::platform::storage::is_persistent;
use crate::services::use_app;
use crate::ui::button;
use retalho_app::Offline;

/// The status panel, on the rack's view.
#[component]
pub fn DeviceCard() -> Html {
    let (app, is_promised) = (use_app(), use_state_eq(|| false));
    let setter = is_promised.setter();
    use_effect_with(app.shop_version, move |_| spawn_local(async move { setter.set(is_persistent().await) }));
    let keeping =
        (true, if *is_promised { message!("device-promised") } else { message!("device-not-promised") });
    let saving = match app.storage.trouble.is_some() || app.is_draft_unsaved {
        true => (false, message!("device-unsaved")),
        false => (true, message!("device-saves")),
    };
    let offline = match app.offline {
        Offline::Preparing => (true, message!("offline-preparing")),
        Offline::Ready => (true, message!("offline-ready")),
        Offline::Failed => (false, message!("offline-failed")),
        Offline::Impossible => (false, message!("offline-impossible")),
    };
    let codes = (true, message!("device-next-code", code = app.device.next_code.to_string()));
    let lines = [
        (message!("device-saving"), saving),
        (message!("device-keeping"), keeping),
        (message!("device-offline"), offline),
        (message!("device-codes"), codes),
    ];
    let lines = lines.map(|(name, (is_well, state))| {
        html! { <div><dt>{ app.text(name) }</dt><dd class={(!is_well).then_some("failed")}>{ app.text(state) }</dd></div> }
    });
    let is_safari = *use_memo((), |()| Installation::find()) == Installation::AppleTab;
    html! {
        <section class="card stack">
            <h2>{ t!(app, "device-title") }</h2>
            <dl class="device-status">{ for lines }</dl>
            if is_safari {
                <p>{ t!(app, "apple-before") }</p>
            }
            <div class="row">{ button(t!(app, "open-button"), "", ask(&app)) }{ is_safari.then(|| copy_button(&app)) }</div>
        </section>
    }
}

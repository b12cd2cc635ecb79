//! What a receipt would change, and applying it.

use std::rc::Rc;

use retalho_app::{Action, Handover};
use retalho_shop::log::{IntakeKind, Operation};
use retalho_store::link::write_receipt_link;
use yew::prelude::*;

use crate::features::backup::use_proposal;
use crate::services::use_app;
use crate::ui::{Dialog, Same, banner, button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub receipt: Same<Vec<Operation>>,
    pub on_close: Callback<()>,
}

/// Nothing changes until the user agrees.
#[component]
pub fn ReceivingDialog(Props { receipt, on_close }: &Props) -> Html {
    let app = use_app();
    let proposed = use_proposal(receipt.0.clone(), IntakeKind::Receipt);
    let close = on_close.reform(|_| ());
    let (body, buttons) = if proposed.is_known() {
        (
            banner("banner", t!(app, "receipt-known"), Vec::new()),
            vec![button(t!(app, "receipt-done"), "primary", close)],
        )
    } else {
        let (mut buttons, is_stranger) =
            (vec![button(t!(app, "rack-cancel"), "", close)], proposed.lacks_its_plan());
        let sent = receipt.0.clone().unwrap_or_else(Rc::default);
        let pass_on = app.on(move || {
            Action::hand(Handover::Sending { name: String::new(), fragment: write_receipt_link(&sent) })
        });
        buttons.extend(is_stranger.then(|| button(t!(app, "receipt-pass-on"), "primary", pass_on)));
        buttons.push(match is_stranger {
            true => proposed.button(&app, t!(app, "receipt-keep"), "", || None),
            false => proposed.button(&app, t!(app, "cut-confirm"), "primary", || None),
        });
        let stranger = is_stranger.then(|| banner("banner warn", t!(app, "receipt-stranger"), Vec::new()));
        (html! { <>{ stranger }{ proposed.preview(&app) }</> }, buttons)
    };
    html! {
        <Dialog title={t!(app, "receipt-arrived")} {on_close}>
            { body }
            <div class="actions">{ for buttons }</div>
        </Dialog>
    }
}

//! Working on more than one device: what arrives from another, and how this one stands.

mod apple;
mod asking;
mod receiving;
mod status;

pub use apple::AppleBanner;
pub use asking::LinkButton;
pub use status::DeviceCard;

use yew::prelude::*;

use crate::features::backup::RestoreDialog;
use crate::features::share::ReceiptDialog;
use crate::services::use_app;
use crate::ui::Same;
use asking::LinkDialog;
use receiving::ReceivingDialog;
use retalho_app::{Action, Handover};

/// Always mounted: the dialog that the state asks for.
#[component]
pub fn HandoverDialog() -> Html {
    let app = use_app();
    let on_close = app.on(|| Action::Hand(None));
    match app.handover.as_deref() {
        None => Html::default(),
        Some(Handover::Asking) => html! { <LinkDialog {on_close} /> },
        Some(Handover::Sending { name, fragment }) => {
            html! { <ReceiptDialog name={name.clone()} fragment={fragment.clone()} {on_close} /> }
        }
        Some(Handover::Receiving(receipt)) => {
            html! { <ReceivingDialog receipt={Same(Some(receipt.clone()))} {on_close} /> }
        }
        Some(Handover::Restoring(text)) => {
            html! { <RestoreDialog text={Same(Some(text.clone()))} {on_close} /> }
        }
    }
}

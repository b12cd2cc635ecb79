//! The links that leave this device: a plan's, and a receipt's.

mod panel;

use std::rc::Rc;

use retalho_shop::Cutting;
use retalho_store::link::SAFE_CHARACTERS;
use yew::prelude::*;

use crate::platform::address;
use crate::services::{App, use_app};
use crate::ui::{Dialog, check};
use panel::{Shared, panel};

/// The release that is being shared, whether its prices go with it, and its link.
type Sharing = (Cutting, bool, Rc<Shared>);

/// "Share", and its dialog.
#[component]
pub fn ShareButton() -> Html {
    let app = use_app();
    let (sharing, copied) = (use_state(|| None::<Rc<Sharing>>), use_state_eq(|| false));

    let (opener, copier) = (sharing.setter(), copied.setter());
    let show = Callback::from(move |(app, cutting, with_prices): (App, Cutting, bool)| {
        let shared = Rc::new(share(&app, &cutting, with_prices));
        copier.set(false);
        if shared.link.len() <= SAFE_CHARACTERS {
            shared.copy(copier.clone());
        }
        opener.set(Some(Rc::new((cutting, with_prices, shared))));
    });
    let (sharer, shower, closer) = (app.clone(), show.clone(), sharing.setter());
    // The plan may be going to the saw, where it must get the codes that labels printed here get.
    let onclick = move |_| {
        let show = shower.clone();
        sharer.release(move |app, cutting| show.emit((app.clone(), cutting, false)));
    };
    let dialog = sharing.as_deref().map(|(cutting, with_prices, shared)| {
        let (sharer, cutting) = (app.clone(), cutting.clone());
        let choice = check(t!(app, "share-with-prices"), *with_prices, show.reform(move |wanted| (sharer.clone(), cutting.clone(), wanted)));
        html! { <Dialog title={t!(app, "share-title")} on_close={move |()| closer.set(None)}>{ panel(&app, shared, copied, choice) }</Dialog> }
    });
    html! { <><button disabled={app.ready().is_none()} {onclick}>{ t!(app, "share-button") }</button>{ dialog }</> }
}

fn share(app: &App, cutting: &Cutting, with_prices: bool) -> Shared {
    let link = format!("{}#{}", address::site(), app.plan_link(cutting, with_prices));
    let job = &cutting.release.release.job;
    let job = if with_prices { cutting.prices.put_on(job) } else { job.clone() };
    Shared::new(link, &job.name.clone(), t!(app, "share-about"), Some(Rc::new(job)))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: String,
    pub fragment: String,
    pub on_close: Callback<()>,
}

/// The receipt for what was cut here.
#[component]
pub fn ReceiptDialog(Props { name, fragment, on_close }: &Props) -> Html {
    let (app, copied) = (use_app(), use_state_eq(|| false));
    let shared = use_memo(fragment.clone(), |fragment| {
        let name = format!("{} {name}", t!(app, "receipt-button"));
        Shared::new(format!("{}#{fragment}", address::site()), name.trim(), t!(app, "receipt-about"), None)
    });
    html! { <Dialog title={t!(app, "receipt-title")} {on_close}>{ panel(&app, &shared, copied, Html::default()) }</Dialog> }
}

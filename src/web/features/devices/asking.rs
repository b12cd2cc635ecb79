//! "Paste or scan": for an installed app, which has no address bar, and for a desk with a camera.

use retalho_core::message;
use retalho_core::text::Message;
use retalho_store::link::read_link;
use yew::prelude::*;

use crate::features::scanner::Scanner;
use crate::platform::address;
use crate::platform::installation::Installation;
use crate::services::{App, use_app};
use crate::ui::{Dialog, button, form, icon_button, text_field};
use retalho_app::{Action, Handover};

const VIEWFINDER: &str = "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M5 10h10";

/// Opens the dialog.
pub fn ask(app: &App) -> Callback<MouseEvent> {
    app.on(|| Action::hand(Handover::Asking))
}

/// In the masthead of an installed app.
#[component]
pub fn LinkButton() -> Html {
    let app = use_app();
    match *use_memo((), |()| Installation::find()) {
        Installation::App | Installation::AppleApp => {
            icon_button(t!(app, "open-button"), VIEWFINDER, false, ask(&app))
        }
        Installation::Tab | Installation::AppleTab => Html::default(),
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_close: Callback<()>,
}

/// Takes a link of any kind, or a backup's text.
#[component]
pub fn LinkDialog(Props { on_close }: &Props) -> Html {
    let app = use_app();
    let (typed, fault) = (use_state(String::new), use_state(|| None::<Message>));
    let (opener, teller) = (app.clone(), fault.setter());
    let on_text = Callback::from(move |text: String| teller.set(open(&opener, text.trim()).err()));
    let (typist, clearer) = (typed.setter(), fault.setter());
    let on_input = Callback::from(move |text| {
        typist.set(text);
        clearer.set(None);
    });
    let fault = (*fault).clone().map(|fault| app.text(fault));
    let fields = html! {
        <>
            <p>{ t!(app, "open-about") }</p>
            { text_field("open-link".into(), t!(app, "open-field"), &typed, fault, on_input) }
            <Scanner on_text={on_text.clone()} />
        </>
    };
    let cancel = button(t!(app, "rack-cancel"), "", on_close.reform(|_| ()));
    let body = form(fields, vec![cancel], t!(app, "jobs-open"), on_text.reform(move |()| (*typed).clone()));
    html! { <Dialog title={t!(app, "open-button")} {on_close}>{ body }</Dialog> }
}

/// Only the fragment counts: the link may be of another copy of the site, and nothing is ever fetched from it.
fn open(app: &App, text: &str) -> Result<(), Message> {
    if text.starts_with('{') {
        app.send(Action::hand(Handover::Restoring(text.to_owned().into())));
        return Ok(());
    }
    let fragment = address::fragment_of(text);
    let link = read_link(fragment, &app.shop()).transpose()?;
    if link.is_none() && !fragment.starts_with("job=") {
        return Err(message!("open-foreign"));
    }
    app.send(Action::Hand(None));
    address::push(fragment);
    app.follow_address();
    Ok(())
}

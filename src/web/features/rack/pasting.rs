//! Many remnants at once, pasted or from a file.

use std::cell::RefCell;
use std::rc::Rc;

use retalho_app::Command;
use retalho_shop::actions::rack::Arrival;
use yew::prelude::*;

use crate::features::import::{Destination, Source, list_picker, use_importer};
use crate::platform::browser;
use crate::services::{App, use_app};
use crate::ui::{Dialog, banner, form};

const FIELD: &str = "rack-pasted";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_close: Callback<()>,
}

/// The dialog stays until the remnants are on the rack, so that a list which is refused can be mended.
fn adder(
    app: &App,
    on_close: &Callback<()>,
    refusal: UseStateSetter<Option<String>>,
    is_taken: Rc<RefCell<bool>>,
) -> Callback<Vec<Arrival>> {
    let captured = (app.clone(), on_close.clone(), refusal, is_taken);
    Callback::from(move |arrivals: Vec<Arrival>| {
        let (app, close, refusal, is_taken) = captured.clone();
        // A double click reads the list twice, and must add it once.
        if is_taken.replace(true) {
            return;
        }
        app.clone().ask(Command::Add(arrivals), move |outcome| {
            is_taken.replace(outcome.is_ok());
            outcome.map_or_else(
                |cause| refusal.set(Some(t!(app, "rack-refused", cause = cause))),
                |()| close.emit(()),
            );
        });
    })
}

/// Takes a list of remnants, and has the importer read it.
#[component]
pub fn PasteDialog(Props { on_close }: &Props) -> Html {
    let (app, importer) = (use_app(), use_importer());
    let refusal = use_state(|| None::<String>);
    let text = use_mut_ref(String::new);
    let (typed, value) = (text.clone(), text.borrow().clone());
    let oninput = move |event: InputEvent| *typed.borrow_mut() = browser::control(&event).value();
    let example = t!(app, "rack-paste-example") + "\n40x40x2;1850;A2\n40x40x2;640;A2";
    let fields = html! {
        <>
            <label class="field">
                { t!(app, "rack-paste-label") }
                <textarea id={FIELD} rows="8" placeholder={example} {value} {oninput} />
            </label>
            if let Some(refusal) = &*refusal {
                { banner("banner bad", refusal.clone(), Vec::new()) }
            }
        </>
    };
    let accept = adder(&app, on_close, refusal.setter(), use_mut_ref(|| false));
    let start = Callback::from(move |source| importer.start(source, Destination::Rack(accept.clone())));
    let file = list_picker(&app, start.clone());
    let submit = Callback::from(move |()| match text.borrow().trim() {
        "" => browser::focus(FIELD),
        _ => start.emit(Source::Text(text.borrow().clone())),
    });
    html! { <Dialog title={t!(app, "rack-paste")} {on_close}>{ form(fields, vec![file], t!(app, "rack-add-submit"), submit) }</Dialog> }
}

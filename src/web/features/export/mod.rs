//! Print, labels and downloads. The `files` worker writes them all.

mod delivery;
mod labels;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use retalho_core::message;
use retalho_core::text::Message;
use retalho_files::export::Format;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::services::{App, use_app};
use crate::ui::{Menu, Same, button};
use delivery::{deliver, download_job};
use labels::LabelsDialog;

/// The menus Print and Download.
#[component]
pub fn Outputs() -> Html {
    let app = use_app();
    let choosing_labels = use_state(|| false);
    let shortcut = app.clone();
    use_memo((Same(app.ready().cloned()), app.language), move |_| {
        shortcut.ready().is_some().then(|| print_shortcut(shortcut))
    });
    let item = |name: Message, action: Box<dyn Fn(&App)>| {
        let owner = app.clone();
        button(app.text(name), "", Callback::from(move |_| action(&owner)))
    };
    let file = |name, format| item(name, Box::new(move |app| deliver(app, format, false)));
    let (open, close) = (choosing_labels.setter(), choosing_labels.setter());
    let disabled = app.ready().is_none();
    html! {
        <>
            <Menu label={t!(app, "export-print")} {disabled}>
                { item(message!("export-sheet"), Box::new(|app| deliver(app, Format::Html, true))) }
                { item(message!("export-labels"), Box::new(move |_| open.set(true))) }
            </Menu>
            <Menu label={t!(app, "export-download")} {disabled}>
                { file(message!("pdf-sheet"), Format::Pdf) }
                { file(message!("export-xlsx"), Format::Xlsx) }
                { file(message!("export-csv"), Format::Csv) }
                { file(message!("export-svg"), Format::Svg) }
                { file(message!("export-html"), Format::Html) }
                { item(message!("export-job"), Box::new(download_job)) }
                { file(message!("export-plan"), Format::Json) }
            </Menu>
            if *choosing_labels {
                <LabelsDialog on_close={move |()| close.set(false)} />
            }
        </>
    }
}

/// Ctrl+P prints the sheet, and not the editor.
fn print_shortcut(app: App) -> EventListener {
    EventListener::new_with_options(
        &document(),
        "keydown",
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            let is_print = |key: &KeyboardEvent| {
                (key.ctrl_key() || key.meta_key()) && !key.shift_key() && key.key() == "p"
            };
            if event.dyn_ref().is_some_and(is_print) {
                event.prevent_default();
                deliver(&app, Format::Html, true);
            }
        },
    )
}

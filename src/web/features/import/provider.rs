//! Holds the importer, shows its preview, and takes the files that are dropped on the page.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use yew::html::ChildrenProps;
use yew::prelude::*;

use super::importer::Importer;
use super::{Destination, Source, preview};
use crate::platform::files::Given;
use crate::services::use_app;
use retalho_app::View;
use retalho_app::draft::Table;

/// Gives its children the importer.
#[component]
pub fn ImportProvider(props: &ChildrenProps) -> Html {
    let (app, redraw) = (use_app(), use_force_update());
    let importer = Importer::clone(&use_memo((), |()| Importer::new(&app, redraw)));
    importer.follow(&app);
    let taker = importer.clone();
    use_memo(app.view == View::Plan, move |&takes_files| {
        [listen_for_files("dragover", None), listen_for_files("drop", takes_files.then_some(taker))]
    });
    let preview = importer.session().map(|session| preview::view(&app, &importer, &session));
    html! { <ContextProvider<Importer> context={importer}>{ props.children.clone() }{ preview.unwrap_or_default() }</ContextProvider<Importer>> }
}

/// In any view, a dropped file must not replace the page.
fn listen_for_files(kind: &'static str, importer: Option<Importer>) -> EventListener {
    EventListener::new_with_options(
        &document(),
        kind,
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            let data = event.dyn_ref().and_then(DragEvent::data_transfer);
            let Some(data) = data.filter(|data| data.types().includes(&"Files".into(), 0)) else { return };
            event.prevent_default();
            if let Some(importer) = &importer {
                let target = event.target_dyn_into::<web_sys::Element>();
                let stock =
                    target.and_then(|target| target.closest("[aria-labelledby=stock-heading]").ok()?);
                let table = if stock.is_some() { Table::Stock } else { Table::Parts };
                importer.start(Source::Files(Given::dropped(&data)), Destination::Draft(table));
            }
        },
    )
}

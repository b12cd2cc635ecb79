//! Prints markup in place of the app. styles/sheet.css does the swap.

use std::cell::RefCell;

use gloo::events::EventListener;
use gloo::utils::{body, document, document_element, window};

use crate::web::browser::element;

thread_local! {
    static TIDYING: RefCell<Option<[EventListener; 2]>> = const { RefCell::new(None) };
}

pub fn print(markup: &str) {
    tidy();
    let Ok(paper) = document().create_element("div") else { return };
    paper.set_id("paper");
    paper.set_inner_html(markup);
    if body().append_child(&paper).is_ok() && document_element().class_list().add_1("printing").is_ok() {
        // Tablets fire `afterprint` while their dialog is still open, so the paper stays until the next touch.
        TIDYING.set(Some(
            ["pointerdown", "keydown"].map(|kind| EventListener::once(&document(), kind, |_| tidy())),
        ));
        window().print().ok();
    }
}

fn tidy() {
    element("paper").inspect(|paper| paper.remove());
    document_element().class_list().remove_1("printing").ok();
}

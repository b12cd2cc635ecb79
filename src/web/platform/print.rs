//! Prints markup in place of the app. The sheet's style sheet does the swap.

use gloo::events::EventListener;
use gloo::utils::{body, document, document_element, window};

use crate::platform::browser::element;

/// Whether millimetres come out as millimetres. Safari ignores `@page` before 18.2, and prints 90 CSS pixels to the inch.
/// It accepts the rule all the same, so only its name tells. Every browser on an iPhone has that engine and that name.
pub fn is_true_to_size() -> bool {
    let agent = window().navigator().user_agent().unwrap_or_default();
    !agent.contains("AppleWebKit") || agent.contains("Chrome/")
}

/// The markup must be escaped already.
pub fn print(markup: &str) {
    tidy();
    let Ok(paper) = document().create_element("div") else { return };
    paper.set_id("paper");
    paper.set_inner_html(markup);
    if body().append_child(&paper).is_ok() && document_element().class_list().add_1("printing").is_ok() {
        // Tablets fire `afterprint` while their dialog is still open, so the paper stays until the next touch.
        for kind in ["pointerdown", "keydown"] {
            EventListener::once(&document(), kind, |_| tidy()).forget();
        }
        window().print().ok();
    }
}

fn tidy() {
    element("paper").inspect(|paper| paper.remove());
    document_element().class_list().remove_1("printing").ok();
}

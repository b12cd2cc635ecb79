//! The page's address, and its place in the browser's history.

use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

/// The address without its fragment.
pub fn site() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// What follows the `#`.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned()
}

/// The fragment of a link that was pasted or scanned, or of the first in a message.
pub fn fragment_of(text: &str) -> &str {
    let rest = text.split_once('#').map_or(text, |(_, fragment)| fragment);
    rest.split_whitespace().next().unwrap_or_default()
}

/// Goes to another fragment, from which Back returns.
pub fn push(fragment: &str) {
    history().push_state_with_url(&JsValue::NULL, "", Some(&with(fragment))).ok();
}

/// Changes the fragment, and leaves no trace of the one before.
pub fn replace(fragment: &str) {
    history()
        .replace_state_with_url(&history().state().unwrap_or(JsValue::NULL), "", Some(&with(fragment)))
        .ok();
}

/// Adds a step to the history, at the same address, for a screen that Back is to close.
pub fn push_screen() {
    history().push_state(&JsValue::TRUE, "").ok();
}

/// Whether the history stands at such a step. A reload keeps it.
pub fn is_at_screen() -> bool {
    history().state().is_ok_and(|state| state.is_truthy())
}

/// As the Back button does. It takes effect a moment later.
pub fn back() {
    history().back().ok();
}

fn with(fragment: &str) -> String {
    if fragment.is_empty() { site() } else { format!("{}#{fragment}", site()) }
}

//! A double click presses once. Its second click would skip a bar at the saw, or meet the button that the first has
//! moved under the pointer.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{Element, UiEvent};

/// From now on, a second click reaches only an icon's button, such as Undo, and only if the first pressed that one.
pub fn press_once() {
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    let mut first = None;
    let listener = move |event: &web_sys::Event| {
        let button = event.target().and_then(|it| it.dyn_into::<Element>().ok()?.closest("button").ok()?);
        let is_icon = |button: &Element| button.matches(".square").unwrap_or_default();
        match event.dyn_ref().map_or(0, UiEvent::detail) {
            0 => {}
            1 => first = button.filter(is_icon),
            _ if button.is_none() || button == first => {}
            _ => {
                event.stop_propagation();
                event.prevent_default();
            }
        }
    };
    EventListener::new_with_options(&gloo::utils::window(), "click", options, listener).forget();
}

//! A first click can move the page under the pointer. The second must not then press another button.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{Element, UiEvent};

/// From now on, the second click of a double click reaches no button but the one that the first pressed.
pub fn keep_to_one_button() {
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    let mut first = None;
    let listener = move |event: &web_sys::Event| {
        let button = event.target().and_then(|it| it.dyn_into::<Element>().ok()?.closest("button").ok()?);
        // Yew gives a button other words and another listener, where it could draw a new one.
        let pressed = button.map(|button| (button.text_content(), button));
        match event.dyn_ref().map_or(0, UiEvent::detail) {
            0 => {}
            1 => first = pressed,
            _ if pressed.is_none() || pressed == first => {}
            _ => {
                event.stop_propagation();
                event.prevent_default();
            }
        }
    };
    EventListener::new_with_options(&gloo::utils::window(), "click", options, listener).forget();
}

//! A worker's end of the line to the page.

use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Calls `answer` with each request, for as long as the worker lives. A panic reaches the page as a failure.
pub fn serve(mut answer: impl FnMut(JsValue) + 'static) {
    let handler = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| answer(event.data()));
    scope().set_onmessage(Some(handler.into_js_value().unchecked_ref()));
}

/// Sends one of any number of replies. The page gets it at once, even while the worker is busy.
pub fn reply(value: &JsValue) {
    scope().post_message(value).unwrap_throw();
}

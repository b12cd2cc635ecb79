//! Small favours from the browser.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Promise, Reflect};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, Event, HtmlAnchorElement, HtmlDocument, HtmlElement, HtmlInputElement, Url,
};

/// Safari reads a download's address some time after the click.
const KEEP_DOWNLOAD_MS: u32 = 60_000;

/// Saves `bytes` as a file.
pub fn download(name: &str, mime: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(mime);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    let address = Blob::new_with_u8_array_sequence_and_options(&parts, &options)
        .and_then(|blob| Url::create_object_url_with_blob(&blob));
    if let (Ok(address), Ok(link)) = (address, document().create_element("a")) {
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(&address);
        link.set_download(name);
        link.click();
        Timeout::new(KEEP_DOWNLOAD_MS, move || drop(Url::revoke_object_url(&address))).forget();
    }
}

/// Puts a text on the clipboard, and tells whether that worked. Plain http can copy only what `is_selected`.
pub fn copy(text: &str, is_selected: bool, then: impl FnOnce(bool) + 'static) {
    if !navigator_has("clipboard") {
        return then(
            is_selected && document().unchecked_into::<HtmlDocument>().exec_command("copy") == Ok(true),
        );
    }
    let written = JsFuture::from(window().navigator().clipboard().write_text(text));
    spawn_local(async move { then(written.await.is_ok()) });
}

/// The element that has this id.
pub fn element(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id).map(JsCast::unchecked_into)
}

/// Moves the focus to an element, and selects its text if it has any.
pub fn focus(id: &str) {
    if let Some(element) = element(id)
        && element.focus().is_ok()
        && let Some(input) = element.dyn_ref::<HtmlInputElement>()
    {
        input.select();
    }
}

/// The element that an event happened on, for its `value` or `checked`. A `<select>` has a value too.
pub fn control(event: &Event) -> HtmlInputElement {
    wasm_bindgen::JsValue::from(event.target()).unchecked_into()
}

/// 64 random bits. Unlike the rest of `crypto`, these are there on plain http too.
pub fn random() -> u64 {
    let mut bytes = [0; 8];
    let crypto = window().crypto().and_then(|crypto| crypto.get_random_values_with_u8_array(&mut bytes));
    crypto.expect("every browser that runs the page has random numbers");
    u64::from_le_bytes(bytes)
}

/// Milliseconds since 1970, by this device's clock.
pub fn now() -> i64 {
    js_sys::Date::now() as i64
}

/// As `2027-01-31`, where the device is.
pub fn today() -> String {
    let date = js_sys::Date::new_0();
    format!("{:04}-{:02}-{:02}", date.get_full_year(), date.get_month() + 1, date.get_date())
}

/// Much of `navigator` is missing on plain http.
pub fn navigator_has(name: &str) -> bool {
    Reflect::get(&window().navigator(), &name.into()).is_ok_and(|value| value.is_object())
}

/// Lets a promise fail quietly, as a check for updates does offline.
pub fn ignore_failure(promise: Option<Promise>) {
    if let Some(promise) = promise.map(JsFuture::from) {
        spawn_local(async move { drop(promise.await) });
    }
}

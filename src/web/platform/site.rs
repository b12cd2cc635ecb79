//! The files that the page asks for once it runs.

use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

/// Each build keeps these files in a folder named after it, so a page can't meet another build's.
pub fn address(name: &str) -> String {
    let meta = document().query_selector("meta[name=retalho-build]").ok().flatten();
    let build = meta.and_then(|meta| meta.get_attribute("content")).unwrap_or_default();
    format!("./workers-{build}/{name}")
}

/// The text of one, if it can be had.
pub async fn fetch_text(name: &str) -> Option<String> {
    JsFuture::from(fetch(&address(name)).await?.text().ok()?).await.ok()?.as_string()
}

/// The font for a PDF's Chinese, Japanese and Korean, if it can be had. Builds share it, so that an update keeps it.
pub async fn fetch_cjk_font() -> Option<Vec<u8>> {
    let buffer = JsFuture::from(fetch("./font-cjk.ttf").await?.array_buffer().ok()?).await.ok()?;
    Some(js_sys::Uint8Array::new(&buffer).to_vec())
}

async fn fetch(address: &str) -> Option<Response> {
    let response = JsFuture::from(window().fetch_with_str(address)).await.ok()?;
    Some(response.unchecked_into::<Response>()).filter(Response::ok)
}

//! The page, in layers. Each uses only those before it, as `tests/layers.rs` checks.
//!
//! | layer | holds |
//! |---|---|
//! | `platform` | the browser: storage, workers, the address, printing |
//! | `ui` | controls that know nothing of jobs |
//! | `services` | what joins the state of `retalho_app` to the browser, behind the [`services::App`] that every component gets |
//! | `features` | one folder for each thing that a user does |
//! | `pages` | the three views, put together from features |
//! | `app` | the root and the frame |

/// A message in the page's language: `t!(app, "key", name = value)`.
macro_rules! t {
    ($app:expr, $($message:tt)+) => {
        $app.text(retalho_core::message!($($message)+))
    };
}

mod app;
mod features;
mod pages;
mod platform;
mod services;
mod ui;

fn main() {
    platform::double_click::press_once();
    wasm_bindgen_futures::spawn_local(app::start());
}

//! What joins the state to the browser. Components reach all of it through the [`App`] in their context.

mod app;
pub mod background;
pub mod language;
pub mod learning;
mod pool;
mod router;
pub mod search;
pub mod storage;

pub use app::{App, use_app};

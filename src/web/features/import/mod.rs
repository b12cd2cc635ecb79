//! Lists that are pasted, dropped or picked. The `files` worker reads them, and a preview shows how.

mod arrival;
mod button;
mod controls;
mod importer;
mod memory;
mod preview;
mod provider;
mod questions;
mod session;
mod summary;

pub use button::{ImportButton, list_picker};
pub use importer::{Importer, Source, use_importer};
pub use provider::ImportProvider;
pub use session::Destination;

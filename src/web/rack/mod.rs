//! The rack on the page: its view, its place in a plan, and "Mark as cut".

mod controls;
mod editing;
pub mod history;
mod list;
mod marking;
mod panel;
mod pasting;
mod status;

pub use controls::{action, banner, check, date, dotted, form, moment, text_field};
pub use list::{RackView, find};
pub use marking::{MarkDialog, mark_as_cut};
pub use panel::RackPanel;
pub use status::{CutButton, CutStatus, hold, hold_instead};

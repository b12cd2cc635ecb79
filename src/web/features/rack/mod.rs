//! The rack on the page: its list, its place in a plan, and "Mark as cut".

mod editing;
mod history;
mod list;
mod marking;
mod panel;
mod pasting;
mod revision;
mod status;
mod worth;

pub use history::{HistoryCard, describe, job_name, preview, receipt_button};
pub use list::{RackList, code_text};
pub use marking::{MarkingDialog, side};
pub use panel::RackPanel;
pub use status::{CutButton, CutStatus, outdated_words};
pub use worth::WorthCard;

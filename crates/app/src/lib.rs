//! All that the page knows, as one [`State`], and the one function that changes it. Nothing here touches a browser.
//!
//! | module | holds |
//! |---|---|
//! | `state`, `action` | the state, and all that can happen to it |
//! | `draft`, `history` | the job as it is typed, with undo |
//! | `identity` | which of the shop's jobs the draft is |
//! | `planning`, `search` | how the plan follows the draft and the shop |
//! | `command`, `storing` | changes to the shop, and how they reach storage |
//! | `saw`, `marking` | cutting mode, and "Mark as cut" |
//! | `remnant_length` | a remnant's length, as it is typed |
//! | `jobs` | the jobs that are ticked, to be released with one plan |
//! | `devices` | links, receipts and backups |

#[macro_use]
extern crate retalho_core;

mod action;
mod command;
mod devices;
pub mod draft;
mod history;
mod identity;
mod jobs;
mod marking;
mod planning;
mod remnant_length;
mod saw;
mod search;
mod state;
mod storing;
mod undoing;
mod view;

pub use action::{Action, Effect, Notice, NoticeKind};
pub use command::{Command, Reply};
pub use devices::{Changes, Handover, Offline, Proposal, Restoring};
pub use marking::Marking;
pub use planning::{Input, Solved};
pub use saw::{Press, Saw, Stage};
pub use search::{Order, Progress};
pub use state::State;
pub use storing::{Finding, Storage, Trouble};
pub use view::View;

//! What a shop keeps and does around its plans: the rack, jobs, cutting, worth, advice and studies. No I/O.
//!
//! All that a shop knows is one [`log`] of operations, which only grows. A [`Shop`] is that log with what follows
//! from it, and the functions of [`actions`] are the only ones that add to it. The invariant:
//!
//! > Two shops that hold the same operations are the same, in whatever order and however often those came.
//!
//! The seeded test in `crates/app/tests` holds three devices to that.

#![warn(missing_docs)]

#[macro_use]
extern crate retalho_core;

pub mod actions;
pub mod advice;
pub mod amount;
mod fold;
pub mod history;
mod id;
pub mod jobs;
pub mod log;
pub mod rack;
pub mod remainder;
pub mod saw;
pub mod sharing;
mod shop;
pub mod splice;
pub mod study;
pub mod worth;

pub use fold::{Conflict, Cutting, JobState, JobSummary, Offcut, SavedJob};
pub use id::{Id, Time};
pub use shop::Shop;

//! Jobs and plans as JSON, and plans as drawings, sheets, labels and spreadsheets.

#![warn(missing_docs)]

#[macro_use]
extern crate retalho_core;

pub mod draw;
pub mod export;
pub mod json;

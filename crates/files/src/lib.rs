//! Everything that enters or leaves as a file or a paste.

#![warn(missing_docs)]

#[macro_use]
extern crate retalho_core;

pub mod draw;
pub mod export;
pub mod import;
pub mod json;

//! The formats in which a shop is stored and travels. No I/O.
//!
//! Each has a version, and `tests/samples/` holds a frozen copy of each. [`legacy`] reads those from before the log.

#![warn(missing_docs)]

#[macro_use]
extern crate retalho_core;

pub mod backup;
mod batch;
pub mod device;
pub mod legacy;
pub mod link;
pub mod page;
pub mod rack;

use serde::Deserialize;
use serde::de::DeserializeOwned;

/// Why something can't be read. None of these is ever taken for an empty shop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    /// It is one of ours, but not as it was written.
    Damaged,
    /// Its end is missing.
    CutShort,
    /// A later release wrote it.
    LaterVersion,
    /// Some other kind of file.
    Foreign,
    /// It is larger than any that Retalho takes.
    PastLimit,
}

/// What every version of a JSON format begins with.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

/// Reads a JSON document of one format, in its one version so far.
fn read_document<Document: DeserializeOwned>(text: &str, format: &str) -> Result<Document, Unreadable> {
    match serde_json::from_str::<Header>(text) {
        Ok(header) if header.format == format && header.version > 1 => Err(Unreadable::LaterVersion),
        Ok(header) if header.format == format && header.version == 1 => {
            serde_json::from_str(text).map_err(|_| Unreadable::Damaged)
        }
        _ => Err(Unreadable::Damaged),
    }
}

//! Version 3 of the shop and the backup. Each version only added to the one before, which so reads as it is.
//!
//! Lengths are in nanometres, and times in milliseconds since 1970.

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    pub version: u32,
    #[serde(rename = "revision")]
    _revision: IgnoredAny,
    /// The number of the device's letters.
    #[serde(default)]
    pub device: u32,
    pub next_code: u64,
    #[serde(rename = "next_job")]
    _next_job: IgnoredAny,
    pub use_rack: bool,
    pub backed_up: Option<i64>,
    #[serde(rename = "changes_since_backup")]
    _changes_since_backup: IgnoredAny,
    pub holdings: Holdings,
    pub history: Vec<EntryRow>,
    #[serde(default)]
    pub past: Vec<PastRow>,
    #[serde(default)]
    pub ledger: Vec<FactRow>,
    pub draft: Option<String>,
    pub order_book: Option<String>,
    #[serde(default)]
    pub texts: Vec<(String, String)>,
}

/// A receipt: the device, its entry of the history, and the pieces cut.
pub type ReceiptShape = (u32, EntryRow, Vec<PastRow>);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Holdings {
    pub remnants: Vec<RemnantRow>,
    pub jobs: Vec<JobRow>,
    pub tickets: Vec<TicketRow>,
    /// For each material, job JSON with its name, stock and settings, and no parts.
    pub usual: Vec<Box<RawValue>>,
    #[serde(default, rename = "facts")]
    _facts: IgnoredAny,
    #[serde(default, rename = "texts")]
    _texts: IgnoredAny,
}

/// Code, material, length, place, batch, time added, and the job that left it.
pub type RemnantRow = (u64, String, i64, String, String, i64, String);

/// A line of the ledger: an identity, a time, and what happened.
pub type FactRow = (u64, i64, u32);
pub const EDITED: u32 = 0;
pub const LEFT: u32 = 1;
/// Its leaving at that same time was undone.
pub const RETURNED: u32 = 2;

/// Time, material, and each length with its quantity.
pub type PastRow = (i64, String, Vec<(i64, u32)>);

/// Number, time saved, and job JSON.
pub type JobRow = (u32, i64, Box<RawValue>);

/// A plan that was printed or cut. It did not hold its job, and was filed under that job's fingerprint.
#[derive(Clone, Serialize, Deserialize)]
pub struct TicketRow {
    /// In hexadecimal.
    pub fingerprint: String,
    pub time: i64,
    pub is_cut: bool,
    pub first_code: u64,
    pub codes: u32,
    /// The remnants with a code that it uses.
    pub taken: Vec<RemnantRow>,
    /// For each material. A cut is its stock, its count, and then its parts. Stock is numbered through the job's
    /// rows that have no code, and then through `taken`.
    pub cuts: Vec<Vec<Vec<u32>>>,
    /// From version 2: a digit for each piece, if any is turned.
    #[serde(default)]
    pub ways: String,
    /// From version 2: each material's lengths with their worth.
    #[serde(default)]
    pub worth: Vec<(String, Vec<(i64, i64)>)>,
    /// From version 3, if it came by a link: the fingerprint of the link's job, a point, and another number.
    #[serde(default)]
    pub linked: String,
}

/// Time, event, the name of its job, whether undone, what it took away, and what it brought.
pub type EntryRow = (i64, String, String, bool, Holdings, Holdings);

/// The remnants that the order book last set aside.
#[derive(Deserialize)]
pub struct Reserved {
    /// The name of the job that leaves some of them.
    pub after: String,
    pub remnants: Vec<retalho_shop::study::book::Reservation>,
}

/// The columns that were set, for the last layouts.
#[derive(Deserialize)]
pub struct Columns {
    pub layouts: Vec<(retalho_import::Target, Roles)>,
}

/// Each column's heading, which may be empty, and its role.
#[derive(Deserialize)]
pub struct Roles {
    pub columns: Vec<(String, retalho_import::Role)>,
}

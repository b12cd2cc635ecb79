//! Reads what was stored before the log, into operations. Nothing else knows of those formats.
//!
//! Such things had no ids, so each gets one that comes of what it was known by, and so do the operations. Reading a
//! text twice, or copies of it on two devices, therefore doubles nothing.
//!
//! | module | reads |
//! |---|---|
//! | `shape` | the JSON of the shop and the backup, versions 1 to 3 |
//! | `identity` | the numbers that things were known by |
//! | `rules` | a job as it was then understood |
//! | `remnants` | the rack, with its history |
//! | `tickets` | plans that were held or cut, with their ticks |
//! | `shop` | all of that together, and the texts that were stored beside it |
//! | `links`, `unpacker` | a plan's link, versions 1 to 3, and a receipt of version 1 |

mod identity;
mod links;
mod remnants;
mod rules;
mod shape;
mod shop;
mod tickets;
mod unpacker;

pub use remnants::used_elsewhere;
pub use shop::{Migration, NAMES, migrate};
pub use tickets::{EarlierPlan, earlier_plan};

pub(crate) use links::{read_plan_link, read_receipt};
pub(crate) use shop::read_backup;

/// The `format` of the text that the browser stored.
pub(crate) const STORED: &str = "retalho-shop";

//! The rack as plain JSON, beside the log. The page opens from it, and it brings the rack back if the log is lost.
//!
//! It is kept in [`SHELVES`] documents, each with the bars whose id leaves that remainder, so that a change
//! rewrites little of a large rack.

use retalho_core::Length;
use retalho_shop::log::{Change, Clock, Operation, Subject};
use retalho_shop::rack::{BarDetails, Code, RackBar};
use retalho_shop::{Id, Shop, Time, sharing};
use serde::{Deserialize, Serialize};

use crate::{Unreadable, read_document};

/// How many documents there are. One with no bars is not stored.
pub const SHELVES: usize = 16;
const FORMAT: &str = "retalho-rack";
const COLUMNS: &str = "id, code, material, nanometres, place, batch, time added, job, clock";

#[derive(Serialize, Deserialize)]
struct Document<Text> {
    format: Text,
    version: u32,
    /// For a person who reads it.
    columns: Text,
    bars: Vec<Row<Text>>,
}

type Row<Text> = (Id, Text, Text, Length, Text, Text, Time, Text, Clock);

/// Which document holds a bar.
pub fn shelf_of(bar: Id) -> usize {
    (bar.0 % SHELVES as u64) as usize
}

/// One document. `None` if it has no bars.
pub fn write_shelf(shop: &Shop, shelf: usize) -> Option<String> {
    let rows = shop.rack().filter(|bar| shelf_of(bar.id) == shelf).map(|bar| -> Row<&str> {
        let BarDetails { code, material, length, place, batch, added, origin } = &bar.details;
        (bar.id, code, material, *length, place, batch, *added, origin, bar.changed)
    });
    let document = Document { format: FORMAT, version: 1, columns: COLUMNS, bars: rows.collect() };
    serde_json::to_string(&document).ok().filter(|_| !document.bars.is_empty())
}

/// Whether a text begins as [`write_shelf`]'s do, and so may be written over.
pub fn is_of_this_version(text: &str) -> bool {
    text.starts_with(&format!(r#"{{"format":"{FORMAT}","version":1,"#))
}

/// An operation for each bar of a document. The bars keep their ids, so none is doubled if their log turns up.
pub fn read_shelf(text: &str) -> Result<Vec<Operation>, Unreadable> {
    let document: Document<String> = read_document(text, FORMAT)?;
    let operations = document.bars.into_iter().map(
        |(id, code, material, length, place, batch, added, origin, changed)| {
            let details = BarDetails { code, material, length, place, batch, added, origin };
            sharing::as_it_stands(&RackBar { id, details, changed, ..RackBar::default() })
        },
    );
    let operations: Vec<Operation> = operations.collect();
    operations
        .iter()
        .all(retalho_shop::actions::intake::is_sound)
        .then_some(operations)
        .ok_or(Unreadable::Damaged)
}

/// The operation that says that every code of its series before `next` has been given out.
pub fn codes_given_before(next: Code) -> Operation {
    let first = Code::FIRST.within(next.series());
    let change = Change::Numbered { first, count: next.0.saturating_sub(first.0) as u32 };
    Operation::recovered(0, Subject::Heirloom(Id::of_contents(&next)), &change)
}

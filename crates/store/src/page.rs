//! The log as the browser's database holds it: pages of operations, one after another in postcard.
//!
//! A new operation goes at the end of the last page. So a change writes one small record, and opening reads few.

use std::cmp::Ordering;

use bytes::Bytes;
use retalho_shop::Shop;
use retalho_shop::log::{Operation, OperationId};
use serde::{Deserialize, Serialize};

/// A page takes no more once it is this long. Browsers keep a record of over 64 kB in a file of its own.
pub const PAGE_BYTES: usize = 56_000;

/// How far the log has been read or written: the last page, and so many of its bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Position {
    /// From 0.
    pub page: u32,
    /// Within that page.
    pub offset: usize,
}

impl Position {
    /// How many of the bytes of a page, which has `length` of them, lie before this position.
    pub fn bytes_of(self, page: u32, length: usize) -> usize {
        match page.cmp(&self.page) {
            Ordering::Less => length,
            Ordering::Equal => self.offset.min(length),
            Ordering::Greater => 0,
        }
    }
}

/// What follows from the log up to a position, where `shop` has just the operations before that.
pub fn write_snapshot(position: Position, shop: &Shop) -> Vec<u8> {
    [postcard::to_allocvec(&position).unwrap_or_default(), shop.snapshot()].concat()
}

/// The position, and a shop that is to [recall](Shop::recall) the operations before it.
pub fn read_snapshot(snapshot: &[u8]) -> Option<(Position, Shop)> {
    let (position, rest) = postcard::take_from_bytes(snapshot).ok()?;
    Some((position, Shop::from_snapshot(rest)?))
}

/// The operations of a page or of its end, and whether all of it could be read.
pub fn read_page(page: &Bytes) -> (Vec<Operation>, bool) {
    let (mut operations, mut rest) = (Vec::new(), &page[..]);
    while let Ok(((id, clock, body), after)) = postcard::take_from_bytes::<(OperationId, i64, &[u8])>(rest) {
        operations.push(Operation { id, clock, body: page.slice_ref(body) });
        rest = after;
    }
    (operations, rest.is_empty())
}

/// The pages that hold these operations after those of the `last` page. The first takes that one's place.
pub fn append(last: Vec<u8>, operations: &[Operation]) -> Vec<Vec<u8>> {
    let (mut pages, mut page) = (Vec::new(), last);
    for Operation { id, clock, body } in operations {
        if !page.is_empty() && page.len() + body.len() > PAGE_BYTES {
            pages.push(std::mem::take(&mut page));
        }
        page = postcard::to_extend(&(id, clock, body), page).expect("an operation holds only plain values");
    }
    pages.push(page);
    pages
}

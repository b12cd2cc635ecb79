//! Operations as text, for a link or a backup: postcard, then zlib, then base64url.
//! The stream's checksum tells a damaged one.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use bytes::Bytes;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use retalho_shop::Id;
use retalho_shop::actions::intake::is_sound;
use retalho_shop::log::{Operation, OperationId};

use crate::Unreadable;

/// Authors, counts, clocks and bodies. Each count and clock is the step from the one before, and each column stands
/// by itself, since that compresses best.
type Columns<Body> = (Vec<Id>, Vec<u32>, Vec<i64>, Vec<Body>);

/// `level` is zlib's, from 1 for the quickest to 9 for the shortest.
pub fn write_batch(operations: &[Operation], level: u8) -> String {
    let (mut columns, mut count, mut clock) = (Columns::default(), 0, 0);
    for operation in operations {
        columns.0.push(operation.id.author);
        columns.1.push(operation.id.count.wrapping_sub(std::mem::replace(&mut count, operation.id.count)));
        columns.2.push(operation.clock.wrapping_sub(std::mem::replace(&mut clock, operation.clock)));
        columns.3.push(&operation.body);
    }
    let bytes = postcard::to_allocvec(&columns).expect("an operation holds only plain values");
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&bytes, level))
}

/// All the operations, if every one is sound. They may unpack to `limit` bytes.
pub fn read_batch(text: &str, limit: usize) -> Result<Vec<Operation>, Unreadable> {
    let bytes = Bytes::from(inflate(text, limit)?);
    let (authors, counts, clocks, bodies): Columns<&[u8]> =
        postcard::from_bytes(&bytes).map_err(|_| Unreadable::Damaged)?;
    let is_even = [counts.len(), clocks.len(), bodies.len()] == [authors.len(); 3];
    let (mut operations, mut count, mut clock) = (Vec::new(), 0_u32, 0_i64);
    for (((author, counted), passed), body) in authors.into_iter().zip(counts).zip(clocks).zip(bodies) {
        (count, clock) = (count.wrapping_add(counted), clock.wrapping_add(passed));
        operations.push(Operation { id: OperationId { author, count }, clock, body: bytes.slice_ref(body) });
    }
    (is_even && operations.iter().all(is_sound)).then_some(operations).ok_or(Unreadable::Damaged)
}

/// The bytes of a zlib stream in base64url.
pub fn inflate(text: &str, limit: usize) -> Result<Vec<u8>, Unreadable> {
    if text.len() > limit {
        return Err(Unreadable::PastLimit);
    }
    // Mail and chat take a sentence's last mark into a link.
    let text = text.trim_end_matches(['.', ',', ')', '>', '!', '?', ';']).as_bytes();
    // A text that was cut may end in a broken group; what comes before it tells whether it was.
    let whole_groups = &text[..text.len() / 4 * 4];
    let stream = URL_SAFE_NO_PAD.decode(text).or_else(|_| URL_SAFE_NO_PAD.decode(whole_groups));
    let stream = stream.map_err(|_| Unreadable::Damaged)?;
    decompress_to_vec_zlib_with_limit(&stream, limit).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => Unreadable::PastLimit,
        TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => Unreadable::CutShort,
        _ => Unreadable::Damaged,
    })
}

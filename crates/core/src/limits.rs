//! The largest input that Retalho takes.

use super::{Length, Price, Weight};

/// A file, a paste, or a link or workbook once unpacked.
pub const BYTES: usize = 20_000_000;
/// Part rows, and stock rows.
pub const ROWS: usize = 20_000;
/// In a job, with its sets.
pub const PIECES: u64 = 1_000_000;
/// Any length: 1 km.
pub const LENGTH: Length = Length(1_000_000_000_000);
/// In a label, a material or a job's name.
pub const LABEL_CHARACTERS: usize = 500;
/// Any price.
pub const PRICE: Price = Price(1_000_000_000_000 * Price::SCALE as i128);
/// Of one metre: 10 tonnes.
pub const WEIGHT: Weight = Weight(10_000 * Weight::KILOGRAM.0);
/// Points in a table of worth.
pub const WORTH_POINTS: usize = 20_000;
/// The user's own columns, in one row and in one table.
pub const FIELDS: usize = 256;
/// In the heading or the cell of one of those.
pub const FIELD_CHARACTERS: usize = 1_000;
/// Of a table's fields, with a heading counted for each of its cells, as memory holds them.
pub const FIELD_BYTES: usize = 100_000_000;

//! From sheets of cells to parts and stock.
//!
//! One of the `sheets` is chosen, and split into tables by their `header`. Each gets a `layout`: what its headings
//! and `values` show gives its columns their `roles`. The rows of one layout are a `block`. The list's `conventions`
//! are settled, and then each of the `rows` that passes the `screen` becomes a part or stock.

mod block;
mod blocks;
mod conventions;
mod counts;
mod header;
mod keyed;
mod layout;
mod material;
mod roles;
mod rows;
mod screen;
mod sheets;
mod totals;
mod values;

pub use sheets::has_sheet;

use retalho_core::text::Message;

use crate::options::Options;
use crate::reading::Reading;
use crate::sheet::Sheet;

/// Reads the list in these sheets, of which some has rows.
pub fn read(sheets: Vec<Sheet>, options: &Options, reading: &mut Reading) -> Result<(), Message> {
    let blocks = sheets::blocks(sheets, options, reading)?;
    reading.layout = options.to_remember(blocks[0].signature());
    rows::read(&blocks, options, reading)
}

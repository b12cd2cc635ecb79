//! A part in free text, be it a typed line or one cell: `4 x 1200 rail`, `2020 extrusion 450mm`, `L=840`.
//!
//! The text becomes `tokens`, the section's `sizes` are set aside, and the other numbers get a `score` as the
//! length and as the count. The words that remain are the name. A `line` may hold several.

mod context;
mod line;
mod part;
mod score;
mod sizes;
mod tokens;

pub use context::Context;
pub use line::{Line, read_line};
pub use part::{LONGEST_FASTENER, Phrase, count_in, material_of_heading, material_of_name, read};

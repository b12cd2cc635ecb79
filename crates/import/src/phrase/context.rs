//! What the rest of a list says about its phrases.

use retalho_core::Unit;
use retalho_core::text::DecimalMark;

/// It is the same for all the phrases of a column, or of a typed list.
#[derive(Clone, Copy)]
pub struct Context {
    /// Of bare numbers.
    pub unit: Unit,
    pub mark: Option<DecimalMark>,
    /// Whether a phrase may hold its count. In a table, another column does.
    pub has_counts: bool,
    /// Whether a bare `2020` is always an extrusion, and never a length.
    pub has_codes: bool,
}

impl Context {
    /// For a cell of a table that has a column of quantities.
    pub fn of_cell(unit: Unit) -> Self {
        Self { unit, mark: None, has_counts: false, has_codes: true }
    }
}

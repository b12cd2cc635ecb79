//! A plan at the saw: its bars one by one, how each is laid out, and what it all comes to.

mod layout;
mod progress;
mod totals;

pub use layout::{Layout, Piece};
pub use progress::{Pass, Progress, Station};
pub use totals::{Costs, Totals, Weights};

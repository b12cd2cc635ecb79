//! The bars on the rack: what is known of each, their codes, and finding and counting them.

mod bar;
mod code;
mod listing;
mod query;
mod stocktaking;
mod words;

pub use bar::{BarDetails, Fate, MOST_REMNANTS, Parent, RackBar};
pub use code::{Code, Series, bar_name, code_key, first_codes};
pub use listing::{Sort, Total, search, totals};
pub use stocktaking::{Findings, Stocktaking};

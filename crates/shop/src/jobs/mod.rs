//! What a job is made of: its list, its prices, and the plans that are released for it.

mod list;
mod prices;
mod release;
mod tally;
mod usual;

pub use list::{Differences, List, PartId};
pub use prices::Prices;
pub use release::{CheckedRelease, Release, ReleasedJob, Source};
pub use tally::{CutPieces, Shape, Tally};
pub use usual::Usual;

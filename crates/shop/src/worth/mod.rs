//! What a remnant is worth to this shop, learned from the jobs that it has cut. docs/worth.md explains it.
//!
//! A [`Lesson`] holds all that is known of one material, and [`Lesson::learn`] turns it into a [`Learned`]
//! table. That takes some hundredths of a second, and the same lesson always gives the same table.
//!
//! | module | holds |
//! |---|---|
//! | `past` | what is remembered of a job |
//! | `lesson` | one material's past jobs, bars, settings and rack |
//! | `experience` | a shop's lessons |
//! | `curve` | the table while it is being learned |
//! | `subsets` | the best plan for every subset of a small order |
//! | `replay` | the method: value iteration over the past jobs |
//! | `learned` | the table, and the advice that follows from it |

mod curve;
mod experience;
mod learned;
mod lesson;
mod past;
mod replay;
mod subsets;

pub use experience::lessons;
pub use learned::{Learned, RackWorth, give_table, with_worth};
pub use lesson::{History, Lesson};
pub use past::Order;

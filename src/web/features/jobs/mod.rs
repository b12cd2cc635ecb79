//! The shop's jobs: saving one, the list of all, and releasing several with one plan.

mod list;
mod releasing;
mod save;
mod ticked;

pub use list::JobsCard;
pub use save::SaveButton;

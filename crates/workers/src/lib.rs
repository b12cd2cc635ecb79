//! What the page asks of its web workers, and how they answer.
//!
//! Each kind of request is a [`Task`], which names its [`Program`] and the type of its answer. A new task is a type
//! that implements the trait, and an entry in its program's list in `src/bin`.

mod advice;
mod fewer;
mod files;
mod protocol;
#[cfg(target_arch = "wasm32")]
mod rehearsal;
mod scan;
#[cfg(target_arch = "wasm32")]
mod serve;
mod solve;
mod study;

pub use advice::{Advice, Advise, Baseline, Learn};
pub use fewer::SeekFewerSettings;
pub use files::{ReadList, SuggestDepths, WritePlan};
pub use protocol::{Handler, Program, Reply, Task, handle, read_reply, write_request};
#[cfg(target_arch = "wasm32")]
pub use rehearsal::Rehearse;
pub use scan::FindCodes;
#[cfg(target_arch = "wasm32")]
pub use serve::serve;
pub use solve::{Solve, SolvePublished};
pub use study::{PlanInTurn, Question, Study, Subject};

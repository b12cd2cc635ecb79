//! One module for each thing that a user does. One may use another, as `crate::features::name`, but never in a cycle.

pub mod backup;
pub mod conflicts;
pub mod cutting;
pub mod devices;
pub mod draft_saver;
pub mod editor;
pub mod examples;
pub mod export;
pub mod import;
pub mod jobs;
pub mod measuring;
pub mod plan;
pub mod rack;
pub mod scanner;
pub mod share;
pub mod stocktaking;
pub mod study;
pub mod toast;
pub mod updates;

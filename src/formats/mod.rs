//! Everything that enters or leaves as a file, a paste or a link.

pub mod export;
pub mod import;
pub mod json;
pub mod link;
pub mod stored;

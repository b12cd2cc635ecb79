//! From bytes to sheets of cells, with one reader for each format.

pub mod archive;
mod delimited;
pub mod encoding;
pub mod foreign;
mod markdown;
pub mod text;
pub mod typed;
pub mod workbook;

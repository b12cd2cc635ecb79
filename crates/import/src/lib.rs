//! One reader for cut lists, stock lists and racks, however they were saved.
//!
//! No reading rests on a guess being right. Where another one is plausible, and would change a length, a count or
//! which parts share a bar, the [`Reading`] holds the likelier and has a [`Question`].
//!
//! Each module uses only those above it.
//!
//! | module | holds |
//! |---|---|
//! | `vocabulary` | the words of some twenty languages, as data |
//! | `cells`, `section`, `sheet` | what one cell holds, the names of sections, and rows of cells |
//! | `options`, `reading`, `telling` | what the user says of a list, what is read from it, and its notes and questions |
//! | `phrase` | a part in free text |
//! | `heading`, `outline` | what a heading names, and whether a row is a header or a total |
//! | `format` | bytes → sheets, with one reader for each format |
//! | `table` | sheets → tables → the roles of their columns → parts and stock |
//! | `trade` | DSTV, KISS and BVBS, which need no guessing |
//! | `file`, `materials`, `batch` | one file, read as such files were before; its materials; several files as one job |
//! | `asking` | what each answer to a question would give |

#![warn(missing_docs)]

#[macro_use]
extern crate retalho_core;

mod asking;
mod batch;
mod cells;
mod file;
mod format;
mod heading;
mod materials;
mod options;
mod outline;
mod phrase;
mod reading;
mod section;
mod sheet;
mod table;
mod telling;
mod trade;
mod vocabulary;

pub use batch::File;
pub use format::archive::MOST_FILES;
pub use format::encoding::is_known_encoding;
pub use options::{ALL_SHEETS, Choice, Doubt, Options, Remembered, Role, Square, Target};
pub use reading::{Answer, Column, Note, Origin, Outcome, Question, Reading, Rejected, Severity};
pub use section::suggested_depth;
pub use sheet::column_letters;

use retalho_core::text::Message;

/// Reads a list, or a zip of lists. An error means that there is nothing to show; a fault in a row or in the
/// columns is one of the reading's notes.
///
/// ```
/// use retalho_import::{Options, read};
///
/// let reading = read(b"4 x 1200 rail\n2 x 0.85 m", &Options::default()).unwrap();
/// assert_eq!(reading.pieces(), 6);
/// assert!(reading.is_clean());
/// ```
pub fn read(bytes: &[u8], options: &Options) -> Result<Reading, Message> {
    read_files(&[File { name: String::new(), bytes: bytes.into(), is_enclosed: false }], options)
}

/// Reads several files as one job, in the manner of [`read`]. A file that can't be read is a note that names it.
/// Each answer to the first question comes with what it would give.
pub fn read_files(files: &[File<'_>], options: &Options) -> Result<Reading, Message> {
    asking::read(files, options)
}

//! The trades' own formats. All give lengths in millimetres, and say what each field is.

mod bvbs;
pub mod dstv;
mod kiss;
pub mod materials;
mod member;
mod outline;

use retalho_core::text::Message;

use crate::options::Options;
use crate::reading::Reading;
use materials::Sections;

type Reader = fn(&str, &Options, &mut Reading) -> Result<Sections, Message>;

/// The reader of the format that a text is in, if it is in one of these.
pub fn reader_of(text: &str) -> Option<Reader> {
    if dstv::is_dstv(text.as_bytes()) {
        Some(dstv::read)
    } else if kiss::is_kiss(text) {
        Some(kiss::read)
    } else {
        bvbs::is_bvbs(text).then_some(bvbs::read)
    }
}

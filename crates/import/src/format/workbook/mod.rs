//! The sheets of an xlsx, xls or ods file, as they look to the user.

mod grid;
mod number_format;
mod ods;
mod package;
mod xls;
mod xlsx;

use retalho_core::text::Message;

use super::archive::{self, Room, damaged};
use crate::sheet::Sheet;
use package::Package;

const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

/// `None` if the bytes are not a workbook's.
pub fn sheets(bytes: &[u8], room: &mut Room) -> Option<Result<Vec<Sheet>, Message>> {
    if archive::is_zip(bytes) {
        Some(zipped(bytes, room))
    } else {
        bytes.starts_with(COMPOUND_FILE).then(|| xls::sheets(bytes))
    }
}

fn zipped(bytes: &[u8], room: &mut Room) -> Result<Vec<Sheet>, Message> {
    let whole = |(name, content): archive::Entry| match content {
        Ok(content) => Ok((name, content)),
        Err(cause) if cause.key() == "import-password" => Err(cause),
        Err(cause) => Err(damaged(cause)),
    };
    let package = Package(archive::entries(bytes, room)?.into_iter().map(whole).collect::<Result<_, _>>()?);
    if package.text("META-INF/manifest.xml").is_some_and(|manifest| manifest.contains("encryption-data")) {
        Err(message!("import-password"))
    } else if package.get("content.xml").is_some() {
        ods::sheets(package.text("content.xml").ok_or(damaged(()))?)
    } else if package.0.iter().any(|(name, _)| name.to_ascii_lowercase().ends_with("workbook.xml")) {
        xlsx::sheets(bytes, &package)
    } else {
        Err(message!("import-not-a-list"))
    }
}

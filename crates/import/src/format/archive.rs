//! Unpacks a zip within the limits. The sizes that it declares may be false, so they are measured.

use std::io::{Cursor, Read};

use retalho_core::limits;
use retalho_core::text::Message;
use zip::ZipArchive;
use zip::result::ZipError;

/// In a zip, in a folder, or in all.
pub const MOST_FILES: usize = 20_000;

/// For a fault of a library whose own words would not help the user.
pub fn damaged<Cause>(_: Cause) -> Message {
    message!("import-damaged")
}

/// What an import may still unpack, in all its zips and workbooks.
#[derive(Clone)]
pub struct Room {
    bytes: u64,
    entries: usize,
}

impl Default for Room {
    fn default() -> Self {
        Self { bytes: limits::BYTES as u64, entries: MOST_FILES }
    }
}

/// A path in a zip, and its content or why that can't be had.
pub type Entry = (String, Result<Vec<u8>, Message>);

/// Whether the bytes start as a zip does.
pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// Whether it is a zip of files, and not a workbook or another document that is saved as a zip.
pub fn holds_files(bytes: &[u8]) -> bool {
    const OF_DOCUMENTS: [&str; 4] = ["[content_types].xml", "mimetype", "content.xml", "xl/workbook.xml"];
    let is_document = |name: &str| OF_DOCUMENTS.contains(&&*name.to_ascii_lowercase());
    is_zip(bytes)
        && open(bytes).is_ok_and(|archive| !archive.file_names().flatten().any(|name| is_document(&name)))
}

fn open(bytes: &[u8]) -> Result<ZipArchive<Cursor<&[u8]>>, Message> {
    // The library would hold the whole directory in memory before its size could be asked.
    let headers = bytes.windows(4).filter(|run| run == b"PK\x01\x02");
    if headers.count() > MOST_FILES {
        return Err(message!("import-files-past-limit"));
    }
    ZipArchive::new(Cursor::new(bytes)).map_err(damaged)
}

/// Every file of a zip, in its order.
pub fn entries(bytes: &[u8], room: &mut Room) -> Result<Vec<Entry>, Message> {
    let mut archive = open(bytes)?;
    room.entries = room.entries.checked_sub(archive.len()).ok_or(message!("import-files-past-limit"))?;
    let names: Vec<String> = archive.file_names().map(|name| name.unwrap_or_default().into_owned()).collect();
    let mut entries = Vec::new();
    for (index, name) in names.into_iter().enumerate().filter(|(_, name)| !name.ends_with('/')) {
        let mut content = Vec::new();
        let outcome = match archive.by_index(index) {
            Ok(entry) if entry.size() > room.bytes => return Err(message!("import-unpacks-past-limit")),
            Ok(entry) => entry
                .take(room.bytes + 1)
                .read_to_end(&mut content)
                .map_err(|_| message!("import-entry-damaged")),
            Err(ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED)) => {
                Err(message!("import-password"))
            }
            Err(_) => Err(message!("import-entry-damaged")),
        };
        room.bytes =
            room.bytes.checked_sub(content.len() as u64).ok_or(message!("import-unpacks-past-limit"))?;
        entries.push((name, outcome.map(|_| content)));
    }
    Ok(entries)
}

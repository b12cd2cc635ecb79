//! A backup file: JSON, with the whole log as a list of batches. It is written and read a batch at a time, so that
//! a page can show progress between them.

use retalho_shop::log::Operation;
use retalho_shop::{Id, Time};
use serde::{Deserialize, Serialize};

use crate::batch::{read_batch, write_batch};
use crate::device::Preferences;
use crate::{Header, Unreadable, legacy};

/// Thirty busy years take under a quarter of this.
pub const MOST_BYTES: usize = 400_000_000;
pub(crate) const FORMAT: &str = "retalho-backup";
const VERSION: u32 = 4;
/// Before packing. A batch of this size is read and checked within a frame or two.
const BATCH_BYTES: usize = 64_000;
/// Above the largest list that the limits allow, since an operation is never split.
const MOST_BATCH_BYTES: usize = 200_000_000;
const QUICK: u8 = 3;

/// All that a backup holds beside the log.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Contents {
    /// When it was made.
    pub made: Option<Time>,
    /// The device that made it.
    pub device: Option<Id>,
    /// That device's choices.
    pub preferences: Preferences,
    /// The job on screen, as the page stores it.
    pub draft: Option<String>,
    /// Texts that the device could not read, and set aside.
    pub aside: Vec<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    format: String,
    version: u32,
    contents: Contents,
    /// In all the batches, so that a missing one is noticed.
    operations: usize,
    log: Vec<String>,
}

/// A backup that is being written.
pub struct BackupWriter {
    document: Document,
    operations: Vec<Operation>,
    written: usize,
}

impl BackupWriter {
    /// One of a whole log.
    pub fn new(contents: Contents, operations: Vec<Operation>) -> Self {
        let document = Document {
            format: FORMAT.into(),
            version: VERSION,
            contents,
            operations: operations.len(),
            log: Vec::new(),
        };
        Self { document, operations, written: 0 }
    }

    /// Packs one batch. Gives the share that is done, or `None` once all is.
    pub fn step(&mut self) -> Option<f64> {
        let (rest, mut bytes) = (&self.operations[self.written..], 0);
        let fits = |operation: &&Operation| {
            let before = bytes;
            bytes += operation.body.len() + size_of::<Id>();
            before < BATCH_BYTES
        };
        let batch = &rest[..rest.iter().take_while(fits).count()];
        batch.first()?;
        self.document.log.push(write_batch(batch, QUICK));
        self.written += batch.len();
        Some(self.written as f64 / self.operations.len() as f64)
    }

    /// The file's text.
    pub fn finish(mut self) -> String {
        while self.step().is_some() {}
        let text = serde_json::to_string(&self.document)
            .expect("the document holds only text keys and plain values");
        // Escaped, so that a bare one can only mean that the file was saved again in another encoding.
        text.replace(char::REPLACEMENT_CHARACTER, "\\ufffd")
    }
}

/// A backup of any version so far, that is being read.
pub struct BackupReader {
    backup: Backup,
    batches: std::vec::IntoIter<String>,
    expected: usize,
}

/// A backup, read and found sound.
#[derive(Clone, Debug, PartialEq)]
pub struct Backup {
    /// All but the log.
    pub contents: Contents,
    /// The log.
    pub operations: Vec<Operation>,
}

impl BackupReader {
    /// Also takes the text that an earlier release stored in the browser.
    pub fn new(text: &str) -> Result<Self, Unreadable> {
        let text = text.trim_start_matches('\u{feff}');
        if text.len() > MOST_BYTES {
            return Err(Unreadable::PastLimit);
        }
        let is_ours = |format: &str| format == FORMAT || format == legacy::STORED;
        let (backup, batches, expected) = match serde_json::from_str::<Header>(text) {
            Ok(header) if !is_ours(&header.format) => return Err(Unreadable::Foreign),
            Err(_) if !text.contains(FORMAT) && !text.contains(legacy::STORED) => {
                return Err(Unreadable::Foreign);
            }
            Ok(header) if header.version > VERSION => return Err(Unreadable::LaterVersion),
            _ if text.contains(char::REPLACEMENT_CHARACTER) => return Err(Unreadable::Damaged),
            Ok(Header { version: VERSION, .. }) => {
                let Document { contents, operations, log, .. } =
                    serde_json::from_str(text).map_err(|_| Unreadable::Damaged)?;
                (Backup { contents, operations: Vec::new() }, log, operations)
            }
            _ => {
                let backup = legacy::read_backup(text)?;
                let count = backup.operations.len();
                (backup, Vec::new(), count)
            }
        };
        Ok(Self { backup, batches: batches.into_iter(), expected })
    }

    /// Unpacks and checks one batch. Gives the share that is done, or `None` once all is.
    pub fn step(&mut self) -> Result<Option<f64>, Unreadable> {
        let Some(batch) = self.batches.next() else { return Ok(None) };
        self.backup.operations.extend(read_batch(&batch, MOST_BATCH_BYTES)?);
        Ok(Some(self.backup.operations.len() as f64 / self.expected.max(1) as f64))
    }

    /// All of it, or none.
    pub fn finish(mut self) -> Result<Backup, Unreadable> {
        while self.step()?.is_some() {}
        (self.backup.operations.len() == self.expected).then_some(self.backup).ok_or(Unreadable::Damaged)
    }
}

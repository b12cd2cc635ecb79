//! Makes one job of several files: listed, dropped together, or in a folder or a zip.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::mem::take;

use retalho_core::limits;
use retalho_core::text::{Argument, Message};
use serde::{Deserialize, Serialize};

use crate::file::{self, Contents};
use crate::format::archive::{self, MOST_FILES, Room};
use crate::heading::list_named;
use crate::materials::{keep_sawn, merge_alike};
use crate::options::{Choice, Options, Target};
use crate::reading::{Reading, Severity};
use crate::telling::MOST_LISTED;
use crate::trade::dstv::is_dstv;
use crate::trade::materials::{self, Sections};

/// What stands for a whole file, where a row is named.
const WHOLE_FILE: u32 = 0;

/// One file of an import.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct File<'a> {
    /// For notes. It may be a path.
    pub name: String,
    /// All that it holds.
    pub bytes: Cow<'a, [u8]>,
    /// It came in a folder or a zip, which may also hold drawings and the like.
    pub is_enclosed: bool,
}

impl File<'_> {
    fn base_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    /// What an operating system or an open workbook leaves in a folder.
    fn is_litter(&self) -> bool {
        let name = self.base_name();
        self.is_enclosed
            && (name.starts_with('.')
                || name.starts_with("~$")
                || ["Thumbs.db", "desktop.ini"].contains(&name))
    }

    /// A file named as `stock.csv` is holds stock, if it comes with others.
    fn target(&self, wanted: Target) -> Target {
        let stem = self.base_name().split('.').next().unwrap_or_default();
        list_named(stem).filter(|_| wanted == Target::Parts).unwrap_or(wanted)
    }
}

/// One reading of all the files.
pub fn read(files: &[File<'_>], options: &Options) -> Result<Reading, Message> {
    if files.len() > MOST_FILES {
        return Err(message!("import-files-past-limit"));
    }
    if files.iter().map(|file| file.bytes.len()).sum::<usize>() > limits::BYTES {
        return Err(message!("bytes-past-limit"));
    }
    let (mut reading, sections) = match files {
        [only] if !only.is_enclosed && !archive::holds_files(&only.bytes) => {
            file::read(&only.bytes, None, options, &mut Room::default())?
        }
        _ => Batch {
            options,
            whole: Reading::default(),
            sections: Sections::new(),
            room: Room::default(),
            identities: BTreeSet::new(),
        }
        .read(files)?,
    };
    if reading.json.is_some() {
        return Ok(reading);
    }
    (reading.progress.file, reading.progress.other_sheet) = (None, None);
    for (name, _) in &options.columns {
        if !reading.progress.found_columns.contains(name) {
            reading.fail(message!("import-no-such-column", column = Argument::excerpt(name)));
        }
    }
    if sections.is_empty() {
        keep_sawn(options, &mut reading);
        merge_alike(options, &mut reading);
    }
    materials::describe(&sections, &mut reading);
    reading.job.validate()?;
    reading.expect_rows(options.target);
    reading.notes.sort_by_key(|note| (note.severity, note.row > 0));
    // What the lengths are must be settled before the materials, and those before any single row.
    reading.questions.sort_by_key(|question| match question.answers[0].choice {
        Choice::Sheet(_) => 0,
        Choice::Column(..) | Choice::Unit(_) | Choice::Decimal(_) => 1,
        Choice::Sawn(..) => 2,
        _ => 3,
    });
    Ok(reading)
}

struct Batch<'a> {
    options: &'a Options,
    whole: Reading,
    sections: Sections,
    room: Room,
    /// Of the parts that have come one to a file.
    identities: BTreeSet<String>,
}

impl Batch<'_> {
    fn read(mut self, files: &[File<'_>]) -> Result<Contents, Message> {
        let (unpacked, mut names) = (self.unpack(files)?, BTreeSet::new());
        // Beside a folder's DSTV files, a list of the same parts would double them.
        let has_members = unpacked.iter().any(|file| file.is_enclosed && is_dstv(&file.bytes));
        for (place, file) in unpacked.iter().enumerate() {
            // Two files of one name need an address each.
            let name = if names.insert(&file.name) {
                file.name.clone()
            } else {
                format!("{} ({})", file.name, place + 1)
            };
            self.whole.progress.file = Some(name);
            let ending = file.name.rsplit_once('.').map(|(_, ending)| ending.to_lowercase());
            let (is_named_dstv, is_member) =
                (matches!(ending.as_deref(), Some("nc" | "nc1")), is_dstv(&file.bytes));
            let is_beside = file.is_enclosed && has_members && !is_member;
            if is_named_dstv && !is_member {
                self.whole.fault(0, message!("import-dstv-no-start"));
            } else if !is_beside
                || !self.whole.leaves_out(
                    self.options,
                    Severity::Warning,
                    WHOLE_FILE,
                    message!("import-beside-dstv"),
                )
            {
                self.add(file)?;
            }
        }
        Ok((self.whole, self.sections))
    }

    /// The files, with those of each zip in its place.
    fn unpack<'a>(&mut self, files: &'a [File<'_>]) -> Result<Vec<File<'a>>, Message> {
        let mut unpacked = Vec::new();
        for file in files {
            if !archive::holds_files(&file.bytes) {
                unpacked.push(File { name: file.name.clone(), bytes: Cow::Borrowed(&file.bytes), ..*file });
                continue;
            }
            for (name, content) in archive::entries(&file.bytes, &mut self.room)? {
                self.whole.progress.file = Some(name.clone());
                match content {
                    Ok(bytes) => unpacked.push(File { name, bytes: bytes.into(), is_enclosed: true }),
                    Err(cause) => self.whole.fault(0, cause),
                }
            }
        }
        unpacked.retain(|file| !file.is_litter());
        Ok(unpacked)
    }

    fn add(&mut self, file: &File<'_>) -> Result<(), Message> {
        let (whole, target) = (&mut self.whole, file.target(self.options.target));
        let mut options = Cow::Borrowed(self.options);
        if target != options.target {
            options.to_mut().target = target;
            whole.remark(0, message!("import-file-is-stock"));
        }
        match file::read(&file.bytes, whole.progress.file.as_deref(), &options, &mut self.room) {
            Ok((reading, _)) if reading.json.is_some() => whole.fault(0, message!("import-job-among-lists")),
            Ok((mut reading, sections)) => {
                if reading.is_clean() {
                    reading.expect_rows(target);
                }
                let identity = sections.first().and_then(|(_, section)| section.identity.clone());
                let is_twice = identity.is_some_and(|identity| !self.identities.insert(identity));
                let question =
                    || message!("ask-file-twice", text = Argument::excerpt(&reading.job.parts[0].label));
                if !is_twice || whole.is_part(self.options, WHOLE_FILE, question(), false) {
                    let first_row = whole.job.parts.len();
                    self.sections
                        .extend(sections.into_iter().map(|(row, section)| (first_row + row, section)));
                    merge(whole, reading);
                }
            }
            Err(cause) if cause.key().ends_with("past-limit") => return Err(whole.locate(0, cause)),
            Err(cause) if file.is_enclosed && file::is_no_list(&cause) => whole.warn(0, cause),
            Err(cause) => whole.fault(0, cause),
        }
        whole.check_size()
    }
}

fn merge(whole: &mut Reading, mut reading: Reading) {
    for severity in [Severity::Fault, Severity::Warning, Severity::Remark] {
        let listed = reading.notes.iter().filter(|note| note.severity == severity).count();
        whole.counts[severity as usize] += reading.count(severity) - listed;
    }
    take(&mut reading.notes).into_iter().for_each(|note| whole.add(note));
    // One answer serves every file that has the same doubt.
    for question in take(&mut reading.questions) {
        if whole.questions.len() < MOST_LISTED
            && whole.questions.iter().all(|known| known.answers != question.answers)
        {
            whole.questions.push(question);
        }
    }
    let job = &mut whole.job;
    if job.parts.is_empty() && (job.stock.is_empty() || !reading.job.parts.is_empty()) {
        (job.unit, job.name) = (reading.job.unit, reading.job.name);
    }
    job.parts.append(&mut reading.job.parts);
    job.stock.append(&mut reading.job.stock);
    let (earlier, later) = (take(&mut job.settings), reading.job.settings);
    job.settings = earlier.clone().or(later.clone());
    if later.or(earlier) != job.settings {
        whole.warn(0, message!("import-settings-differ"));
    }
    whole.origins.append(&mut reading.origins);
    whole.rejected.append(&mut reading.rejected);
    whole.progress.found_columns.append(&mut reading.progress.found_columns);
    whole.progress.rows_without_length += reading.progress.rows_without_length;
    whole.has_hidden |= reading.has_hidden;
    whole.has_plates |= reading.has_plates;
    whole.has_bends |= reading.has_bends;
    whole.encoding = whole.encoding.take().or(reading.encoding);
    whole.square = whole.square.or(reading.square);
    // The table that the user has most cause to look at.
    if whole.columns.is_empty() || reading.is_unusable && !reading.columns.is_empty() {
        (whole.columns, whole.list_unit, whole.decimal) =
            (reading.columns, reading.list_unit, reading.decimal);
        (whole.layout, whole.is_remembered) = (reading.layout, reading.is_remembered);
    }
}

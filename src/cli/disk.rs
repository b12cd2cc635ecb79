//! Reading inputs from disk, and writing outputs without harm to what is there.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use retalho_core::text::Message;
use retalho_core::{limits, message};
use same_file::Handle;

/// Stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

fn cannot_read(path: &Path, fault: impl ToString) -> Message {
    message!("cli-cannot-read", file = path.display().to_string(), cause = fault.to_string())
}

/// A file's bytes. One past the limit is enough to refuse it, however large it is.
pub fn read(path: &Path) -> Result<Vec<u8>, Message> {
    let read = || -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> =
            if is_standard(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    read().map_err(|fault| cannot_read(path, fault))
}

/// The files at all the paths. Reading stops as soon as they are past a limit.
pub fn read_files(paths: &[PathBuf]) -> Result<Vec<retalho_import::File<'static>>, Message> {
    let (mut files, mut size) = (Vec::new(), 0);
    for path in paths {
        for file in files_at(path) {
            let file = file?;
            let bytes = read(&file)?;
            size += bytes.len();
            files.push(retalho_import::File {
                name: file.display().to_string(),
                bytes: bytes.into(),
                is_enclosed: file != *path,
            });
            if size > limits::BYTES || files.len() > retalho_import::MOST_FILES {
                return Ok(files);
            }
        }
    }
    Ok(files)
}

/// The path itself or, for a folder, the files at any depth in it, by name.
fn files_at(path: &Path) -> impl Iterator<Item = Result<PathBuf, Message>> {
    let folder = path.is_dir().then(|| walkdir::WalkDir::new(path).sort_by_file_name());
    let itself = folder.is_none().then(|| Ok(path.to_owned()));
    let inside = folder.into_iter().flatten().filter_map(move |entry| match entry {
        Ok(entry) => entry.path().is_file().then(|| Ok(entry.into_path())),
        Err(fault) => Some(Err(cannot_read(path, fault))),
    });
    itself.into_iter().chain(inside)
}

/// Refuses an output that is the input or lies in it, however either is spelt or linked.
pub fn check_output(output: Option<&Path>, input: &Path) -> Result<(), Message> {
    let Some(output) = output.filter(|path| !is_standard(path) && path.is_file()) else { return Ok(()) };
    let Ok(output) = Handle::from_path(output) else { return Ok(()) };
    // Opening a pipe to compare it would wait for its writer.
    for file in files_at(input).flatten().filter(|file| is_standard(file) || file.is_file()) {
        let handle = if is_standard(&file) { Handle::stdin() } else { Handle::from_path(&file) };
        if handle.is_ok_and(|handle| handle == output) {
            return Err(message!("cli-output-is-input", file = file.display().to_string()));
        }
    }
    Ok(())
}

/// Writes a file whole or not at all: the new one takes the old one's place once it is complete.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    let target = match &old {
        Some(old) if old.is_file() => path.canonicalize()?,
        None if !path.is_symlink() => path.to_owned(),
        // A device, a pipe or a link to nothing holds nothing to lose.
        _ => return fs::write(path, bytes),
    };
    if old.is_some() {
        // A rename would go past the old file's protection against writing.
        File::options().write(true).open(&target)?;
    }
    let folder = target.parent().unwrap_or(Path::new(""));
    let mut draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(target).map(drop).map_err(|fault| fault.error)
}

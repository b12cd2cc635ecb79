//! The sheets of an xls file. calamine gives values; number formats and hidden rows are read from the records.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use calamine::{Reader, Xls, XlsError, XlsOptions};
use itertools::Itertools;
use retalho_core::limits;
use retalho_core::text::Message;

use super::grid::{Grid, empty_sheets};
use crate::format::archive::damaged;
use crate::sheet::{Budget, Sheet};

/// calamine lays each sheet out in full, from its first cell to its last.
const MOST_CELLS: usize = 2_000_000;

// The kinds of record, by their names in the format's specification, MS-XLS.
const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000a;
const CONTINUE: u16 = 0x003c;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00bd;
const XF: u16 = 0x00e0;
const MERGE_CELLS: u16 = 0x00e5;
const SST: u16 = 0x00fc;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const BOF: u16 = 0x0809;
const ROW_IS_HIDDEN: u16 = 0x20;

/// The worksheets, in order.
pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let stream = workbook_stream(bytes)?;
    if has_cut_string(&stream) == Some(true) {
        return Err(damaged(()));
    }
    let globals = Globals::of(&stream);
    let look = |&start: &usize| Look::of(stream.get(start..).unwrap_or_default());
    let mut looks: Vec<Look> = globals
        .sheet_starts
        .iter()
        .all_unique()
        .then(|| globals.sheet_starts.iter().map(look).collect())
        .flatten()
        .ok_or(damaged(()))?;
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|fault| match fault {
        XlsError::Password => message!("import-password"),
        XlsError::CellLimitExceeded { .. } => message!("import-unpacks-past-limit"),
        other => damaged(other),
    })?;
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    for (place, sheet) in empty_sheets(workbook.sheets_metadata()) {
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let merges = workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?;
        let look = looks.get_mut(place).map(std::mem::take).unwrap_or_default();
        let (mut grid, (top, left)) = (Grid::new(sheet, &mut budget), range.start().unwrap_or_default());
        for (line, column, value) in range.used_cells() {
            let place = (top + line as u32, left + column as u32);
            grid.put_value(place, value, look.styles.get(&place).map_or("", |&style| globals.format(style)))?;
        }
        (grid.hidden_rows, grid.merges) = (look.hidden_rows, merges);
        sheets.push(grid.finish()?);
    }
    Ok(sheets)
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Message> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    // An xlsx with a password is saved in this container too.
    if file.exists("EncryptedPackage") {
        return Err(message!("import-password"));
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.exists(name));
    let stream = file.open_stream(name.ok_or(message!("import-not-a-list"))?).map_err(damaged)?;
    let mut records = Vec::new();
    stream.take(limits::BYTES as u64).read_to_end(&mut records).map_err(damaged)?;
    Ok(records)
}

fn word(bytes: &[u8], at: usize) -> u16 {
    bytes.get(at..at + 2).map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]))
}

/// Each record's kind and body, up to the end of the sheet or of the workbook's own part. A chart within a sheet
/// has a start and an end of its own, and is passed over.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut depth = 0_u32;
    std::iter::from_fn(move || {
        loop {
            let kind = word(stream, 0);
            let (body, rest) = stream.get(4..)?.split_at_checked(word(stream, 2).into())?;
            stream = rest;
            match kind {
                BOF => depth += 1,
                EOF if depth > 1 => depth -= 1,
                EOF => return None,
                _ if depth > 1 => {}
                _ => return Some((kind, body)),
            }
        }
    })
}

/// Whether a record of the table of shared strings ends inside a string's header, which calamine would panic on.
fn has_cut_string(stream: &[u8]) -> Option<bool> {
    let mut table = records(stream).skip_while(|&(kind, _)| kind != SST);
    let mut body = table.next()?.1.get(8..)?;
    let mut more = table.take_while(|&(kind, _)| kind == CONTINUE).map(|(_, body)| body);
    loop {
        if body.is_empty() {
            body = more.next()?;
        }
        let (mut letters, mut flags) = (usize::from(word(body, 0)), *body.get(2)?);
        let (runs_size, extra_size) = (usize::from(flags & 8) / 4, usize::from(flags & 4));
        let Some((header, rest)) = body.split_at_checked(3 + runs_size + extra_size) else {
            return Some(true);
        };
        let (runs, extra) = header[3..].split_at(runs_size);
        let mut tail =
            4 * u64::from(word(runs, 0)) + u64::from(word(extra, 0)) + (u64::from(word(extra, 2)) << 16);
        body = rest;
        // Letters that go on in the next record have a byte of flags of their own.
        while letters > body.len() >> (flags & 1) {
            letters -= body.len() >> (flags & 1);
            let (next_flags, rest) = more.next()?.split_first()?;
            (flags, body) = (*next_flags, rest);
        }
        body = &body[letters << (flags & 1)..];
        while tail > body.len() as u64 {
            tail -= body.len() as u64;
            body = more.next()?;
        }
        body = &body[tail as usize..];
    }
}

/// What holds for all sheets.
#[derive(Default)]
struct Globals {
    sheet_starts: Vec<usize>,
    /// The number of each style's format.
    styles: Vec<u16>,
    formats: BTreeMap<u16, String>,
}

impl Globals {
    fn of(stream: &[u8]) -> Self {
        let mut globals = Self::default();
        for (kind, body) in records(stream) {
            match (kind, body) {
                (BOUND_SHEET, _) => {
                    globals.sheet_starts.push(usize::from(word(body, 0)) | usize::from(word(body, 2)) << 16)
                }
                (XF, _) => globals.styles.push(word(body, 2)),
                (FORMAT, [_, _, _, _, flags, text @ ..]) => {
                    let code = match flags & 1 {
                        0 => text.iter().copied().map(char::from).collect(),
                        _ => encoding_rs::UTF_16LE.decode_without_bom_handling(text).0.into_owned(),
                    };
                    globals.formats.insert(word(body, 0), code);
                }
                _ => {}
            }
        }
        globals
    }

    fn format(&self, style: u16) -> &str {
        self.styles
            .get(usize::from(style))
            .and_then(|format| self.formats.get(format))
            .map_or("", String::as_str)
    }
}

/// What calamine doesn't tell of a sheet.
#[derive(Default)]
struct Look {
    hidden_rows: BTreeSet<u32>,
    /// Of the cells that hold numbers.
    styles: BTreeMap<(u32, u32), u16>,
}

impl Look {
    /// `None` for what calamine would panic on: a run of numbers that ends before it starts or past any column,
    /// or fewer merged ranges than their record counts.
    fn of(stream: &[u8]) -> Option<Self> {
        let mut look = Self::default();
        for (kind, body) in records(stream) {
            let (row, column) = (u32::from(word(body, 0)), u32::from(word(body, 2)));
            match kind {
                ROW if word(body, 12) & ROW_IS_HIDDEN != 0 => drop(look.hidden_rows.insert(row)),
                NUMBER | RK | FORMULA => drop(look.styles.insert((row, column), word(body, 4))),
                MERGE_CELLS if body.len() < 2 + 8 * usize::from(word(body, 0)) => return None,
                MUL_RK => {
                    let cells = body.get(4..).unwrap_or_default().chunks_exact(6);
                    let last = word(body, body.len().saturating_sub(2));
                    if last == u16::MAX || u32::from(last) < column {
                        return None;
                    }
                    look.styles
                        .extend(cells.zip(column..).map(|(cell, column)| ((row, column), word(cell, 0))));
                }
                _ => {}
            }
        }
        Some(look)
    }
}

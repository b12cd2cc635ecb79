//! Rows of cleaned cells, kept compactly and within limits.

use unicode_normalization::UnicodeNormalization;

use retalho_core::limits;
use retalho_core::text::{Argument, DecimalMark, Message};

/// Of a list.
pub const MOST_COLUMNS: usize = 256;
/// Parts, stock, and as many rows again for titles and totals.
pub const MOST_ROWS: usize = 3 * limits::ROWS;
const MOST_CELLS: usize = 4_000_000;
/// Enough of a cell to show that it is past the limit of a label.
const LONGEST_CELL: usize = limits::FIELD_CHARACTERS;

/// A text's rows, or those of one sheet of a workbook.
#[derive(Default)]
pub struct Sheet {
    pub name: String,
    pub hidden: bool,
    pub form: Form,
    /// None is blank.
    pub rows: Vec<Row>,
    /// The limit that it is past, which matters only if it holds the list. Its rows are then only the first.
    pub excess: Option<Message>,
}

/// How a sheet's cells came about.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Form {
    /// Cells whose bounds are beyond doubt.
    #[default]
    Cells,
    /// Split at commas or spaces, which may also stand inside a number.
    SplitAt(u8),
    /// Typed lines, as cells: count, length, name, material and kind.
    Typed,
}

/// What a cell's text stands for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Stored {
    /// Itself, as somebody typed it.
    #[default]
    Text,
    /// A workbook's number, whose decimal mark is a point.
    Number,
    /// A formula that was never calculated.
    Formula,
}

/// One line of cells.
#[derive(Clone, Default)]
pub struct Row {
    /// From 1, as the user's editor counts.
    pub number: u32,
    /// A workbook doesn't show it.
    pub hidden: bool,
    /// A rule follows it, as one follows the header of a Markdown table.
    pub is_ruled: bool,
    /// How many cells its text has, empty ones at the end included.
    pub fields: usize,
    /// The columns whose cells are merged with those of the row above.
    pub merged: Vec<usize>,
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<(u32, Stored)>,
}

impl Row {
    /// A row with no cells.
    pub fn new(number: u32) -> Self {
        Self { number, ..Self::default() }
    }

    /// Fills a cell to the right of all others.
    pub fn put(&mut self, column: usize, text: &str, stored: Stored) -> Result<(), Message> {
        let text = clean(text);
        if text.is_empty() {
            return Ok(());
        }
        if column >= MOST_COLUMNS {
            return Err(message!("import-columns-past-limit"));
        }
        if column < self.ends.len() {
            return Err(message!("import-damaged"));
        }
        self.ends.resize(column, (self.text.len() as u32, Stored::Text));
        self.text += &text;
        self.ends.push((self.text.len() as u32, stored));
        Ok(())
    }

    /// Up to the last cell that is filled.
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let Some(&(end, _)) = self.ends.get(column) else { return "" };
        let start = column.checked_sub(1).map_or(0, |before| self.ends[before].0);
        &self.text[start as usize..end as usize]
    }

    /// What a cell's text stands for.
    pub fn stored(&self, column: usize) -> Stored {
        self.ends.get(column).map(|&(_, stored)| stored).unwrap_or_default()
    }

    /// Whether a cell is one with that of the row above.
    pub fn is_merged_down(&self, column: usize) -> bool {
        self.merged.contains(&column)
    }

    /// The decimal mark of a cell, in a list that has `mark`.
    pub fn mark(&self, column: usize, mark: Option<DecimalMark>) -> Option<DecimalMark> {
        if self.stored(column) == Stored::Number { Some(DecimalMark::Point) } else { mark }
    }

    /// A row in this one's place, each of whose cells is one of some row.
    pub fn remade<'a>(&self, cells: impl IntoIterator<Item = (&'a Self, usize)>) -> Self {
        let mut row = Self { hidden: self.hidden, is_ruled: self.is_ruled, ..Self::new(self.number) };
        for (source, column) in cells {
            row.merged.extend(source.is_merged_down(column).then_some(row.width()));
            row.text += source.cell(column);
            row.ends.push((row.text.len() as u32, source.stored(column)));
        }
        let width = (0..row.width()).rfind(|&column| !row.cell(column).is_empty()).map_or(0, |last| last + 1);
        row.ends.truncate(width);
        row
    }

    /// Every cell up to the last that is filled.
    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The row as a person would recognise it.
    pub fn excerpt(&self) -> Argument {
        Argument::excerpt(&self.filled().take(8).collect::<Vec<_>>().join(" · "))
    }

    /// Nothing but a ruled line, such as `-----` or Markdown's `:--`.
    fn is_rule(&self) -> bool {
        self.text.chars().all(|letter| "-=_:+*|─━═—– ".contains(letter))
    }
}

/// What a file has cost so far. A small workbook can repeat a cell or a text without end.
#[derive(Default)]
pub struct Budget {
    rows: usize,
    cells: usize,
    bytes: usize,
}

impl Budget {
    /// Adds a row to a sheet, unless it is blank.
    pub fn keep(&mut self, sheet: &mut Sheet, row: Row) -> Result<(), Message> {
        self.spend(&row)?;
        if !row.is_rule() {
            if sheet.rows.len() == MOST_ROWS {
                return Err(message!("rows-past-limit"));
            }
            sheet.rows.push(row);
        } else if let Some(last) = sheet.rows.last_mut().filter(|_| row.filled().count() > 1) {
            last.is_ruled = true;
        }
        Ok(())
    }

    /// Counts a row.
    pub fn spend(&mut self, row: &Row) -> Result<(), Message> {
        self.bytes += row.text.len();
        self.rows += usize::from(row.width() > 0);
        self.cells += row.width();
        if self.bytes > limits::BYTES {
            Err(message!("bytes-past-limit"))
        } else if self.rows > 5 * MOST_ROWS || self.cells > MOST_CELLS {
            Err(message!("rows-past-limit"))
        } else {
            Ok(())
        }
    }
}

/// `A` for column 0, `AA` for column 26.
pub fn column_letters(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.into() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

/// One line, with accents composed and nothing invisible: two spellings of a material must not differ unseen.
pub fn clean(text: &str) -> String {
    let text = text.trim();
    if text.len() <= LONGEST_CELL && text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        return text.to_owned();
    }
    let plain = text.chars().take(LONGEST_CELL).filter_map(|letter| match letter {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(letter) - 0xfee0),
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{ad}' => None,
        _ if letter.is_whitespace() => Some(' '),
        _ => (!letter.is_control()).then_some(letter),
    });
    let plain: String = plain.collect();
    let plain = plain.trim();
    if unicode_normalization::is_nfc(plain) { plain.to_owned() } else { plain.nfc().collect() }
}

//! The sheet's tables: stock to buy or fetch, and a pattern's pieces.

use std::ops::Range;

use crate::draw::{BarView, Line, Measuring, Run, end_in_brief, part_number};
use crate::export::Report;
use retalho_core::text::Message;
use retalho_core::{Length, Price};

/// A pattern with more pieces has a row for each run of equal ones, so that it still fits a page.
const MOST_PIECE_ROWS: usize = 20;
/// A pattern with more rows is set in two columns, and past the second figure in three.
const MOST_ROWS: [usize; 2] = [26, 76];
/// A pattern whose table has more columns is too wide for that, and runs on to the next page instead.
const MOST_COLUMNS_SIDE_BY_SIDE: usize = 5;
/// A pattern with more pieces gives the first and last position of each run, and the step.
const MOST_POSITIONS: usize = 150;
/// With more passes, a row has a line for a tally instead of a box for each.
const MOST_BOXES: u32 = 10;

/// Its first column is for ticks.
pub struct Table {
    pub columns: Vec<Column>,
    /// It is set in so many parts, side by side.
    pub parts: usize,
    /// With so many columns, it needs smaller type.
    pub is_full: bool,
}

pub struct Column {
    pub heading: Message,
    pub kind: Kind,
    pub is_strong: bool,
    pub cells: Vec<Cell>,
}

/// How a column is set. Its name is its class in sheet.css.
#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Kind {
    Ticks,
    /// To the right, on one line.
    Figure,
    Words,
    /// Takes the width that is left.
    Wide,
    Positions,
}

pub enum Cell {
    Text(String),
    Ticks(u32),
    /// A line to keep a count on.
    Tally,
    Part {
        number: String,
        label: String,
    },
    /// Words, and a small picture of a piece with these angles.
    Shaped(String, [f64; 2]),
    /// Figures, none of which may be broken.
    Positions(Vec<String>),
}

impl Table {
    pub fn rows(&self) -> usize {
        self.columns[0].cells.len()
    }

    /// The rows of each part.
    pub fn shares(&self) -> impl Iterator<Item = Range<usize>> {
        let (rows, each) = (self.rows(), self.rows().div_ceil(self.parts));
        (0..self.parts).map(move |part| part * each..rows.min((part + 1) * each))
    }
}

impl Column {
    /// `None` if all its cells are empty.
    fn new<Row>(heading: Message, kind: Kind, rows: &[Row], cell: impl Fn(&Row) -> Cell) -> Option<Self> {
        let cells: Vec<Cell> = rows.iter().map(cell).collect();
        let is_empty = |cell: &Cell| match cell {
            Cell::Text(text) => text.is_empty(),
            Cell::Positions(places) => places.is_empty(),
            _ => false,
        };
        (!cells.iter().all(is_empty)).then_some(Self { heading, kind, is_strong: false, cells })
    }

    fn strong(self) -> Self {
        Self { is_strong: true, ..self }
    }
}

fn text(text: impl Into<Option<String>>) -> Cell {
    Cell::Text(text.into().unwrap_or_default())
}

fn stock(report: &Report<'_>, lines: &[Line], more: [Option<Column>; 3]) -> Option<Table> {
    let bars = |line: &Line| text(report.say(&line.bars(report.job.unit)));
    let first = [
        Column::new(message!("column-done"), Kind::Ticks, lines, |_| Cell::Ticks(1)),
        Column::new(message!("column-bars"), Kind::Figure, lines, bars).map(Column::strong),
        Column::new(message!("column-material"), Kind::Wide, lines, |line| text(line.material.clone())),
    ];
    let total =
        Column::new(message!("column-total"), Kind::Figure, lines, |line| money(report, line.total()));
    let columns = first.into_iter().chain(more).chain([total]).flatten().collect();
    (!lines.is_empty()).then_some(Table { columns, parts: 1, is_full: false })
}

fn money(report: &Report<'_>, price: Option<Price>) -> Cell {
    let mark = report.language.decimal_mark().symbol();
    let figure = price.map(|price| price.argument().text(report.language));
    // In a column, the marks line up.
    text(figure.map(|figure| if figure.contains(mark) { figure } else { format!("{figure}{mark}00") }))
}

fn weights(report: &Report<'_>, lines: &[Line]) -> Option<Column> {
    let weight = |line: &Line| text(line.weight.map(|weight| weight.argument().text(report.language)));
    Column::new(message!("column-weight"), Kind::Figure, lines, weight)
}

pub fn purchases(report: &Report<'_>, lines: &[Line]) -> Option<Table> {
    let more = [
        Column::new(message!("column-label"), Kind::Words, lines, |line| text(line.label.clone())),
        weights(report, lines),
        Column::new(message!("column-price"), Kind::Figure, lines, |line| money(report, line.price)),
    ];
    stock(report, lines, more)
}

pub fn fetches(report: &Report<'_>, lines: &[Line]) -> Option<Table> {
    let place = |line: &Line| text(report.place(line).to_owned());
    let more = [
        Column::new(message!("column-code"), Kind::Words, lines, |line| text(line.label.clone()))
            .map(Column::strong),
        Column::new(message!("column-place"), Kind::Words, lines, place),
        weights(report, lines),
    ];
    stock(report, lines, more)
}

/// `ticks` are of the pattern's pieces, bar after bar.
pub fn pieces(report: &Report<'_>, view: &BarView<'_>, passes: u32, ticks: &[bool]) -> Table {
    let runs: Vec<Run> = if view.bar.parts.len() <= MOST_PIECE_ROWS {
        view.pieces().enumerate().map(|(place, piece)| Run::of(place, piece)).collect()
    } else {
        view.runs.clone()
    };
    let mut columns = piece_columns(report, view, &runs);
    let progress = |run: &Run| {
        let own = ticks.chunks(view.bar.parts.len()).flat_map(|bar| &bar[run.places.clone()]);
        let (cut, all) = (own.clone().filter(|&&is_cut| is_cut).count(), own.count());
        text((cut > 0).then(|| report.say(&message!("saw-progress", cut = cut, all = all))))
    };
    columns.splice(..0, Column::new(message!("jobs-cut"), Kind::Figure, &runs, progress).map(Column::strong));
    let is_narrow = columns.len() < MOST_COLUMNS_SIDE_BY_SIDE;
    let parts = 1 + MOST_ROWS.iter().filter(|&&most| is_narrow && runs.len() > most).count();
    let boxes = |_: &Run| if passes * parts as u32 <= MOST_BOXES { Cell::Ticks(passes) } else { Cell::Tally };
    columns.splice(..0, Column::new(message!("column-done"), Kind::Ticks, &runs, boxes));
    Table { is_full: columns.len() > MOST_COLUMNS_SIDE_BY_SIDE, columns, parts }
}

fn piece_columns(report: &Report<'_>, view: &BarView<'_>, runs: &[Run]) -> Vec<Column> {
    let part = |run: &Run| &report.job.parts[run.first.part];
    let length = |run: &Run| match (run.count(), report.shown(run.first.length())) {
        (1, length) => text(length),
        (count, length) => text(format!("{count} × {length}")),
    };
    let finished = |run: &Run| text(view.finished(&run.first).map(|length| report.shown(length)));
    let finished = Column::new(message!("column-finished"), Kind::Figure, runs, finished);
    let name = |run: &Run| match part_number(report.job, run.first.part) {
        number if number == part(run).label => Cell::Part { number, label: String::new() },
        number => Cell::Part { number, label: part(run).label.clone() },
    };
    let end = |run: &Run, side: usize| report.say(&end_in_brief(run.first.angles[side]));
    let left_end = |run: &Run| text(view.is_mitred().then(|| end(run, 0)));
    let right_end = |run: &Run| match view.is_mitred() {
        true => Cell::Shaped(end(run, 1), run.first.angles),
        false => text(None),
    };
    let compound = |run: &Run| text(part(run).compound.then(|| report.say(&message!("draw-compound"))));
    let marks = |run: &Run, side: fn((Option<Length>, Length)) -> Option<Length>| {
        let pieces = view.pieces_of(run).iter().filter(|_| report.marks.measuring == Measuring::Marks);
        positions(report, view, pieces.filter_map(|piece| side(view.marks(piece))))
    };
    let kind = if runs.iter().all(|run| run.count() == 1) { Kind::Figure } else { Kind::Positions };
    let heading = if finished.is_some() { message!("column-cut-length") } else { message!("column-length") };
    let columns = [
        Column::new(heading, Kind::Figure, runs, length).map(Column::strong),
        finished,
        Column::new(message!("column-part"), Kind::Wide, runs, name),
        Column::new(message!("column-note"), Kind::Words, runs, compound),
        Column::new(message!("ends-first"), Kind::Figure, runs, left_end),
        Column::new(message!("ends-second"), Kind::Figure, runs, right_end),
        Column::new(message!("column-left-mark"), kind, runs, |run| marks(run, |(left, _)| left)),
        Column::new(message!("column-right-mark"), kind, runs, |run| marks(run, |(_, right)| Some(right))),
    ];
    columns.into_iter().flatten().collect()
}

/// `places` are evenly spaced, as those of one run are.
fn positions(report: &Report<'_>, view: &BarView<'_>, places: impl Iterator<Item = Length>) -> Cell {
    let (places, unit): (Vec<Length>, _) = (places.collect(), report.job.unit);
    if let [first, _, .., last] = places[..]
        && view.bar.parts.len() > MOST_POSITIONS
    {
        let step = Length((last - first).0 / (places.len() as i64 - 1));
        let [first, last, step] = [first, last, step].map(|length| length.worked_out(unit));
        return text(report.say(&message!("sheet-positions", first = first, last = last, step = step)));
    }
    Cell::Positions(places.into_iter().map(|place| place.bare(unit, report.language)).collect())
}

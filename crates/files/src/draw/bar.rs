//! One pattern of a plan, and what it holds in words.

use std::ops::Range;

use itertools::Itertools;

use super::{Piece, angles_text, part_name};
use retalho_core::text::{Language, Message};
use retalho_core::{Bar, Job, Length, Problem, Stock};
use retalho_shop::saw::Layout;

/// One pattern of a checked plan, laid out from the bar's uncut end.
pub struct BarView<'a> {
    /// The job that the plan is of.
    pub job: &'a Job,
    /// The pattern.
    pub bar: &'a Bar,
    /// What it is cut from.
    pub stock: &'a Stock,
    /// What squaring the bar's end takes.
    pub trim: Length,
    /// Its pieces, with equal neighbours together.
    pub runs: Vec<Run>,
    pub(super) depth: Option<Length>,
    /// It is a remnant of a material that has mitres, and so may end in one.
    pub(super) may_end_in_mitre: bool,
    pub(super) pieces: Vec<Piece>,
}

/// Pieces of one part that follow each other, and lie the same way.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// The first of them.
    pub first: Piece,
    /// Their places among the bar's pieces.
    pub places: Range<usize>,
    /// Where the last one ends, before its kerf.
    pub end: Length,
}

impl Run {
    /// A run of one piece, which is at this place on its bar.
    pub fn of(place: usize, piece: Piece) -> Self {
        Self { first: piece, places: place..place + 1, end: piece.end }
    }

    /// How many pieces it has.
    pub fn count(&self) -> u32 {
        self.places.len() as u32
    }
}

impl<'a> BarView<'a> {
    /// `bar` is of a plan that was checked against `problem`, which is one of `job`'s.
    pub fn new(job: &'a Job, problem: &Problem, bar: &'a Bar) -> Self {
        let Layout { trim, pieces, .. } = Layout::new(job, problem, bar);
        let mut runs = Vec::<Run>::new();
        for (place, &piece) in pieces.iter().enumerate() {
            match runs.last_mut().filter(|run| (run.first.part, run.first.way) == (piece.part, piece.way)) {
                Some(run) => (run.places.end, run.end) = (place + 1, piece.end),
                None => runs.push(Run::of(place, piece)),
            }
        }
        let (stock, depth) = (&job.stock[bar.stock], problem.rules.depth);
        let may_end_in_mitre =
            stock.remnant && problem.parts.iter().any(|it| job.parts[it.row].angles != [0.0; 2]);
        Self { job, bar, stock, trim, runs, depth, may_end_in_mitre, pieces }
    }

    /// Every piece, in cutting order.
    pub fn pieces(&self) -> impl Iterator<Item = Piece> {
        self.pieces.iter().copied()
    }

    /// The pieces of one run.
    pub fn pieces_of(&self, run: &Run) -> &[Piece] {
        &self.pieces[run.places.clone()]
    }

    /// `New bar of 6000 mm` or `Remnant R-0042 of 1850 mm`.
    pub fn title(&self) -> Message {
        let length = self.stock.length_argument(self.job.unit);
        match (self.stock.remnant, self.stock.label.trim()) {
            (false, "") => message!("draw-new-bar", length = length),
            (false, label) => message!("draw-named-new-bar", length = length, label = label),
            (true, "") => message!("draw-rack-bar", length = length),
            (true, label) => message!("draw-named-rack-bar", length = length, label = label),
        }
    }

    /// The part's own length, where an allowance makes the piece longer.
    pub fn finished(&self, piece: &Piece) -> Option<Length> {
        Some(self.job.parts[piece.part].length).filter(|&length| length != piece.length())
    }

    /// What there is to know of a piece beside its length to cut: `finished 1000 mm`, `45° far / 45° near` and
    /// `compound`, as far as they apply.
    pub fn notes(&self, piece: &Piece, language: Language) -> Vec<String> {
        let say = |message: Option<Message>| message.map(|message| message.text(language));
        let finished = |length: Length| message!("draw-finished", length = length.argument(self.job.unit));
        let notes = [
            say(self.finished(piece).map(finished)),
            Some(angles_text(piece.angles, language)).filter(|angles| !angles.is_empty()),
            say(self.job.parts[piece.part].compound.then(|| message!("draw-compound"))),
        ];
        notes.into_iter().flatten().collect()
    }

    /// `Keep 4544 mm`, `Scrap 40 mm` or `Nothing left`.
    pub fn leftover(&self) -> Message {
        let length = self.bar.leftover.as_remnant(self.job.unit);
        match self.bar.leftover.down_on_tape(self.job.unit) {
            _ if self.bar.remnant => message!("draw-keep", length = length),
            Length::ZERO => message!("draw-nothing-left"),
            _ => message!("draw-scrap", length = length),
        }
    }

    /// `2 × 720 mm Leg (45° far / square)`.
    pub fn run_text(&self, run: &Run, language: Language) -> String {
        let length = run.first.length().shown(self.job.unit, language);
        let name = part_name(self.job, run.first.part);
        // An item number must not look like more of the length.
        let name = if name.starts_with(char::is_numeric) { format!("“{name}”") } else { name };
        let text = format!("{} × {length} {name}", run.count());
        match self.notes(&run.first, language) {
            notes if notes.is_empty() => text,
            notes => format!("{text} ({})", notes.join("; ")),
        }
    }

    /// All that the drawing shows, in one sentence.
    pub fn text(&self, language: Language) -> String {
        let runs = self.runs.iter().map(|run| self.run_text(run, language));
        let contents = runs.chain([self.leftover().text(language)]).join("; ");
        format!("{}: {contents}", self.title().text(language))
    }
}

//! How to cut a bar, in words that need no drawing. The saw's screen and the sheet both give these.
//!
//! The bar lies as it is drawn: face up, with its first end on the left and its front edge on the far side. The
//! angles are those of the pieces as they lie, so it is never turned.

use serde::{Deserialize, Serialize};

use super::words::degrees;
use super::{BarView, Piece};
use retalho_core::Length;
use retalho_core::text::Message;

/// How a shop finds where to cut.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Measuring {
    /// Each piece by its own length and its two angles, as at a stop or a double-mitre saw.
    #[default]
    Pieces,
    /// By marks along the whole bar, all measured from its end.
    Marks,
}

impl Measuring {
    /// Both ways, in the order that they are offered.
    pub const ALL: [Self; 2] = [Self::Pieces, Self::Marks];

    /// Its name, for a person.
    pub fn caption(self) -> Message {
        match self {
            Self::Pieces => message!("steps-by-pieces"),
            Self::Marks => message!("steps-by-marks"),
        }
    }

    /// What holds for every piece.
    pub fn rule(self, is_mitred: bool) -> Option<Message> {
        match (self, is_mitred) {
            (Self::Pieces, false) => None,
            (Self::Pieces, true) => Some(message!("steps-long-points")),
            (Self::Marks, _) => Some(message!("steps-mark-first")),
        }
    }
}

impl BarView<'_> {
    /// Whether any of its pieces has an end that is not square.
    pub fn is_mitred(&self) -> bool {
        self.pieces.iter().any(|piece| piece.angles != [0.0; 2])
    }

    /// What to do before the first piece: how to lay the bar, and the cuts that ready its left end.
    pub fn preparation(&self) -> Vec<Message> {
        let Some(first) = self.pieces.first() else { return Vec::new() };
        let (trim, length) = (self.trim > Length::ZERO, self.trim.as_setting(self.job.unit));
        let angle = first.angles[0];
        let steps = [
            // A remnant's length counts from its short point.
            self.may_end_in_mitre.then(|| message!("steps-square-remnant")),
            match (angle != 0.0, trim) {
                (true, true) => Some(message!("steps-trim-mitre", end = end_words(angle), length = length)),
                (true, false) => Some(message!("steps-first-mitre", end = end_words(angle))),
                (false, true) => Some(message!("steps-trim", length = length)),
                (false, false) => None,
            },
        ];
        self.laying().chain(steps.into_iter().flatten()).collect()
    }

    /// How a bar with mitres must lie.
    pub(super) fn laying(&self) -> impl Iterator<Item = Message> {
        let depth = self.depth.map(|depth| message!("steps-depth", depth = depth.argument(self.job.unit)));
        [Some(message!("steps-lay")), depth].into_iter().flatten().filter(|_| self.is_mitred())
    }

    /// Where the long points of a piece's two ends lie on a tape that starts at the bar's readied end. The left end
    /// has no mark if the preparation or the cut before has made it.
    pub fn marks(&self, piece: &Piece) -> (Option<Length>, Length) {
        self.marks_from(self.trim, piece)
    }

    fn marks_from(&self, tip: Length, piece: &Piece) -> (Option<Length>, Length) {
        let [left, right] = [piece.start, piece.end].map(|place| (place - tip).on_tape(self.job.unit));
        ((piece.cuts[0] && piece.start > tip).then_some(left), right)
    }

    /// The cuts that free a piece, in order. A square piece among square ones needs no words but its length.
    pub fn steps(&self, piece: &Piece, measuring: Measuring) -> Vec<Message> {
        self.steps_from(self.trim, piece, measuring)
    }

    /// As [`Self::steps`], once the bar's left end has its tip at this place.
    pub(super) fn steps_from(&self, tip: Length, piece: &Piece, measuring: Measuring) -> Vec<Message> {
        let ([left, right], (left_mark, right_mark)) =
            (piece.angles.map(end_words), self.marks_from(tip, piece));
        let at = |mark: Length| mark.argument(self.job.unit);
        match (measuring, left_mark) {
            (Measuring::Pieces, _) if !self.is_mitred() => Vec::new(),
            (Measuring::Marks, None) if !self.is_mitred() => {
                vec![message!("steps-mark", mark = at(right_mark))]
            }
            (Measuring::Pieces, None) => {
                vec![message!("steps-left-is-cut", end = left), message!("steps-right", end = right)]
            }
            (Measuring::Pieces, Some(_)) => {
                vec![message!("steps-left", end = left), message!("steps-right", end = right)]
            }
            (Measuring::Marks, _) => {
                let left = left_mark.map(|mark| message!("steps-left-mark", end = left, mark = at(mark)));
                left.into_iter()
                    .chain([message!("steps-right-mark", end = right, mark = at(right_mark))])
                    .collect()
            }
        }
    }
}

/// `square`, or `45°, long point on the far edge`.
pub(super) fn end_words(angle: f64) -> Message {
    match angle {
        0.0 => message!("steps-square"),
        ..0.0 => message!("steps-near", angle = degrees(-angle)),
        _ => message!("steps-far", angle = degrees(angle)),
    }
}

/// `square` or `45° far`: an end in a table's cell, under a note that says what those mean.
pub fn end_in_brief(angle: f64) -> Message {
    match angle {
        0.0 => message!("steps-square"),
        ..0.0 => message!("steps-near-brief", angle = degrees(-angle)),
        _ => message!("steps-far-brief", angle = degrees(angle)),
    }
}

//! How to go on with a bar, whatever has been cut from it.
//!
//! A cut takes away the end that the marks were measured from. Those that are on the bar still hold, but the
//! figures for making them must start from the end that the bar has now.

use retalho_core::text::Message;

use super::steps::end_words;
use super::{BarView, Measuring};

/// The words for one bar as it now is.
pub struct Guide<'a> {
    view: &'a BarView<'a>,
    measuring: Measuring,
    ticks: &'a [bool],
    front: Front,
}

/// What the bar starts with.
#[derive(Clone, Copy)]
enum Front {
    /// Nothing is cut.
    Whole,
    /// The piece at this place. All those before it are cut, and no other.
    Piece(usize),
    /// Pieces were cut out of order, so the rest no longer lie where they were planned.
    Unknown,
    /// Every piece is cut.
    Leftover,
}

impl<'a> Guide<'a> {
    /// `ticks` says of each of the bar's pieces whether it is cut.
    pub fn new(view: &'a BarView<'a>, measuring: Measuring, ticks: &'a [bool]) -> Self {
        let front = match ticks.iter().position(|is_cut| !is_cut) {
            None => Front::Leftover,
            Some(next) if ticks[next..].contains(&true) => Front::Unknown,
            Some(0) => Front::Whole,
            Some(next) => Front::Piece(next),
        };
        Self { view, measuring, ticks, front }
    }

    /// What to know and do before the next piece.
    pub fn opening(&self) -> Vec<Message> {
        let (view, is_mitred) = (self.view, self.view.is_mitred());
        let by_pieces = Measuring::Pieces.rule(is_mitred);
        let rules = match (self.front, self.measuring) {
            (Front::Whole, _) => {
                return view.preparation().into_iter().chain(self.measuring.rule(is_mitred)).collect();
            }
            (Front::Leftover, _) | (_, Measuring::Pieces) => [None, by_pieces],
            (Front::Unknown, _) => [Some(message!("steps-out-of-order")), by_pieces],
            (Front::Piece(next), _) if view.pieces[next].cuts[0] => {
                [Some(message!("steps-mark-rest-later")), None]
            }
            (Front::Piece(_), _) => [Some(message!("steps-mark-rest")), None],
        };
        view.laying().chain(rules.into_iter().flatten()).collect()
    }

    /// The cuts that free the piece at this place. One that is cut has no marks, since their end is gone.
    pub fn steps(&self, place: usize) -> Vec<Message> {
        let (view, piece) = (self.view, &self.view.pieces[place]);
        let [left, right] = piece.angles.map(end_words);
        match (self.front, self.measuring) {
            _ if self.ticks[place] => view.steps(piece, Measuring::Pieces),
            (Front::Unknown, _) if view.is_mitred() => {
                vec![message!("steps-left", end = left), message!("steps-right", end = right)]
            }
            (Front::Unknown, _) => Vec::new(),
            (Front::Piece(next), Measuring::Marks) => {
                let readying =
                    (place == next && piece.cuts[0]).then(|| message!("steps-left-next", end = left));
                readying
                    .into_iter()
                    .chain(view.steps_from(view.pieces[next].start, piece, Measuring::Marks))
                    .collect()
            }
            _ => view.steps(piece, self.measuring),
        }
    }
}

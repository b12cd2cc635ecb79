//! What to write on a stretch of bar, given the room.

use super::{BarView, Run, angles_text, part_name, part_number};
use retalho_core::text::Language;

/// A generous mean width of a letter, in pixels.
const LETTER: f64 = 6.9;
const MARGIN: f64 = 4.0;
/// A name cut shorter than this says less than the part's number.
const SHORTEST_NAME: usize = 5;

/// An upper and a lower line. Either may be empty.
pub type Caption = [String; 2];

/// The lines that are not empty, each with its distance from the bar's front edge, in pixels.
pub fn baselines(caption: &Caption) -> impl Iterator<Item = (&String, u32)> {
    let heights = if caption.iter().any(String::is_empty) { [26, 26] } else { [19, 34] };
    caption.iter().zip(heights).filter(|(line, _)| !line.is_empty())
}

pub fn letters_in(pixels: f64) -> usize {
    ((pixels - MARGIN) / LETTER) as usize
}

/// The first choice that fits, or nothing.
pub fn first_within(letters: usize, choices: &[String]) -> String {
    choices.iter().find(|choice| choice.chars().count() <= letters).cloned().unwrap_or_default()
}

/// Name over length, for one piece of a run or, if `whole`, for the run with its count.
pub fn of_run(view: &BarView<'_>, run: &Run, whole: bool, letters: usize, language: Language) -> Caption {
    let piece = &run.first;
    let name = part_name(view.job, piece.part);
    let mut shortened: String = name.chars().take(letters.max(SHORTEST_NAME) - 1).collect();
    shortened.push('…');
    let mut length = piece.length().as_typed(view.job.unit).bare(view.job.unit, language);
    let mut count = String::new();
    if whole && run.count() > 1 {
        count = format!("×{}", run.count());
        length = format!("{} × {length}", run.count());
    }
    let with_angles = match angles_text(piece.angles, language) {
        angles if angles.is_empty() => length.clone(),
        angles => format!("{length} ({angles})"),
    };
    let length =
        if count.is_empty() { [with_angles, length.clone(), length] } else { [with_angles, length, count] };
    [
        first_within(letters, &[name, shortened, part_number(view.job, piece.part)]),
        first_within(letters, &length),
    ]
}

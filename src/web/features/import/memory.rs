//! The columns that the user has set, kept for the next list with the same headings.

use retalho_files::import::{Correction, Target};

use crate::services::App;

/// Older ones are forgotten.
const MOST_LAYOUTS: usize = 50;

/// The corrections that were made to such lists.
pub fn recall(app: &App, target: Target) -> Vec<Correction> {
    let layouts = app.latest().device.preferences.columns.clone();
    layouts.into_iter().filter(|(known, _)| *known == target).map(|(_, correction)| correction).collect()
}

/// Keeps these as the corrections to such lists. A table with no headings can't be known again.
pub fn keep(app: &App, target: Target, corrections: &[Correction]) {
    let has_headings = |correction: &&Correction| correction.headings().any(|heading| !heading.is_empty());
    let own: Vec<_> =
        corrections.iter().filter(has_headings).map(|correction| (target, correction.clone())).collect();
    app.prefer(move |preferences| {
        let layouts = &mut preferences.columns;
        layouts.retain(|(known, _)| *known != target);
        layouts.extend(own);
        layouts.drain(..layouts.len().saturating_sub(MOST_LAYOUTS));
    });
}

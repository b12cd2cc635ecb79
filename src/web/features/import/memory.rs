//! What the user has said of a layout, kept for the next list that has it.

use retalho_import::Remembered;

use crate::services::App;

/// Older ones are forgotten.
const MOST_LAYOUTS: usize = 50;

/// The latest last.
pub fn recall(app: &App) -> Vec<Remembered> {
    app.latest().device.preferences.layouts.clone()
}

/// Keeps `earlier`, which lacks any that the user had forgotten, with `layout` in place of what was said of it before.
pub fn keep(app: &App, mut earlier: Vec<Remembered>, layout: Remembered) {
    earlier.retain(|known| !known.is_for(&layout));
    earlier.extend(Some(layout).filter(|layout| !layout.is_empty() && !layout.signature.is_empty()));
    earlier.drain(..earlier.len().saturating_sub(MOST_LAYOUTS));
    app.prefer(move |preferences| preferences.layouts = earlier);
}

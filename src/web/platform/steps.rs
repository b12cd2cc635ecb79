//! Long work on the page's own thread, in slices between which the browser draws.

use gloo::timers::future::TimeoutFuture;
use web_time::Instant;

const SLICE_MS: u128 = 40;

/// Calls `step` until it gives `None`. After each slice `tell` hears the share that it gave, and says whether to go on.
/// Says whether the work was finished.
pub async fn in_slices(mut step: impl FnMut() -> Option<f64>, tell: impl Fn(f64) -> bool) -> bool {
    let mut began = Instant::now();
    while let Some(share) = step() {
        if began.elapsed().as_millis() >= SLICE_MS {
            if !tell(share) {
                return false;
            }
            pause().await;
            began = Instant::now();
        }
    }
    true
}

/// Lets the browser draw. A hidden tab has nothing to draw, and its timers would take a second each.
pub async fn pause() {
    if !gloo::utils::document().hidden() {
        TimeoutFuture::new(0).await;
    }
}

//! Retalho plans how to cut parts from bars and offcuts, and proves that no better plan exists.

// Each folder uses only those above it. They are public for this package's own binaries, tests and
// benchmarks alone, and may change in any release.
#[doc(hidden)]
#[macro_use]
pub mod text;

#[doc(hidden)]
pub mod model;

#[doc(hidden)]
pub mod solve;

#[doc(hidden)]
pub mod rack;

#[doc(hidden)]
pub mod study;

#[doc(hidden)]
pub mod draw;

#[doc(hidden)]
pub mod saw;

#[doc(hidden)]
pub mod formats;

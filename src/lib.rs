//! Retalho plans how to cut parts from bars and offcuts, and proves that no better plan exists.
//!
//! ```
//! let job = r#"{
//!     "version": 1, "unit": "mm", "settings": {"kerf": 3},
//!     "parts": [{"label": "Leg", "length": 720, "quantity": 4}],
//!     "stock": [{"length": 3000}]
//! }"#;
//! let plan = retalho::solve_json(job, &retalho::Options::default())?;
//! assert!(plan.contains(r#""status":"optimal""#));
//! # Ok::<(), retalho::Error>(())
//! ```
//!
//! The JSON Schemas of job and plan are in the package's `schemas` folder.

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

mod api;

pub use api::{Error, Options, solve_json};
pub use solve::Method;

//! Retalho plans how to cut parts from bars and offcuts, and proves that no better plan exists.
//!
//! ```
//! use retalho::{Job, Length, Options, Part, Settings, Stock, Turn, Unit};
//!
//! let mm = |number| Length::new(number, Unit::Millimetre);
//! let job = Job::new(Unit::Millimetre)
//!     .settings(Settings::default().kerf(mm(0.0)).depth(mm(100.0)).turn(Turn::Any))
//!     .part(Part::new(mm(1000.0), 10).label("Frame side").angles(45.0, 45.0))
//!     .stock(Stock::bars(mm(9500.0)).price(80.0));
//! let plan = retalho::solve(&job, &Options::default())?;
//!
//! // The mitres nest, so ten sides span 9100.
//! let bar = &plan.materials()[0].bars[0];
//! assert!(plan.is_optimal());
//! assert_eq!((bar.pieces.len(), bar.leftover), (10, mm(400.0)));
//! # Ok::<(), retalho::Error>(())
//! ```
//!
//! [`solve_with_progress`] also tells of each better plan, and can be cancelled. [`solve_json`] takes and
//! gives JSON:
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

#![warn(missing_docs)]

mod api;

pub use api::{
    Bar, Error, Goal, Job, Length, MaterialPlan, Options, Part, Piece, Plan, Progress, Settings, Stock, Turn,
    Uncut, Unit, solve, solve_json, solve_with_progress,
};
pub use retalho_solver::Method;

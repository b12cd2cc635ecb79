//! Retalho's domain: lengths, jobs, the rules, one material's problem, plans and the checker. No I/O.
//!
//! A [`Job`] is validated once, into a [`Problem`] for each material. Whatever says that it has a plan hands
//! over a [`Claim`], and only [`check`] turns one into a [`MaterialPlan`].

#![warn(missing_docs)]

#[macro_use]
pub mod text;

mod check;
mod fields;
mod figures;
mod job;
mod length;
mod length_text;
pub mod limits;
mod material;
mod measure;
mod plan;
mod price;
mod problem;
pub mod rules;
pub mod sorting;
mod tape;
mod validate;
mod weight;

pub use check::{check, check_plan};
pub use fields::{Fields, field_cell, field_headings};
pub use figures::Figures;
pub use job::{Cap, Goal, Job, MinRemnant, Part, Settings, Stock, part_name, part_number};
pub use length::{Length, Unit};
pub use length_text::{parse_length, parse_quantity};
pub use material::{material_key, plain_name};
pub use measure::Measure;
pub use plan::{Bar, Claim, Cut, MaterialPlan, Plan, Status, Uncut, UncutReason};
pub use price::{Price, parse_price};
pub use problem::{Demand, Problem, Supply};
pub use rules::Rules;
pub use rules::mitre::{End, Turn, Way};
pub use rules::objective::{Objective, Rank};
pub use rules::worth::{Rate, WorthTable};
pub use validate::{Field, JobError, Place};
pub use weight::{Weight, parse_weight};

//! The studies on the page: questions about the plan on screen, and about the ticked jobs.

mod book;
mod chart;
mod choices;
mod example;
mod question;
mod run;
mod table;

pub use book::BookStudies;
pub use choices::Choices;

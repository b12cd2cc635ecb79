//! The studies, with the report sent after each step.

use std::time::Duration;

use retalho_core::text::Message;
use retalho_core::{Job, Problem, Stock};
use retalho_shop::study::book::{self, Book, JobPlan};
use retalho_shop::study::{self, Report, Runner, paper};
use retalho_solver::Method;
use serde::{Deserialize, Serialize};

use crate::{Program, Task};

/// Runs one study. The page stops it by ending its worker, and keeps the last report that it heard.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Study {
    /// What is asked.
    pub question: Question,
    /// What it is asked of.
    pub subject: Subject,
}

/// The studies that the page offers.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    /// How many remnants are worth allowing?
    Caps,
    /// What would fewer saw settings cost?
    Patterns,
    /// How does each method do?
    Compare,
    /// The paper's experiments, which have orders of their own.
    Experiments,
    /// What does keeping remnants from job to job save?
    Book,
    /// How short a piece is worth keeping?
    Keeping,
}

/// What a study is about.
#[derive(PartialEq, Serialize, Deserialize)]
pub enum Subject {
    /// One job's materials.
    Problems(Vec<Problem>),
    /// Jobs in order, and the rack that they start from.
    Jobs(Vec<Job>, Vec<Stock>),
}

impl Task for Study {
    const NAME: &'static str = "study";
    const PROGRAM: Program = Program::Study;
    type Answer = Report;

    fn run(self, so_far: &dyn Fn(Report)) -> Result<Report, Message> {
        let listener = |report: &Report| so_far(report.clone());
        let runner = &Runner { limit: limit(self.question), stop: &|| false, listener: &listener };
        match (self.question, self.subject) {
            (Question::Experiments, _) => paper::experiments(&paper::orders(1), Method::ALL, runner),
            (Question::Caps, Subject::Problems(problems)) => study::caps(&problems, runner),
            (Question::Patterns, Subject::Problems(problems)) => study::patterns(&problems, runner),
            (_, Subject::Problems(problems)) => study::compare(&problems, runner),
            (Question::Book, Subject::Jobs(jobs, rack)) => book::book(&Book::new(jobs, &rack)?, runner),
            (_, Subject::Jobs(jobs, rack)) => book::keeping(&Book::new(jobs, &rack)?, runner),
        }
    }
}

/// Plans jobs that are to be cut one after another, each with the later ones in view.
#[derive(Serialize, Deserialize)]
pub struct PlanInTurn {
    /// In order.
    pub jobs: Vec<Job>,
    /// What the first starts from.
    pub rack: Vec<Stock>,
}

impl Task for PlanInTurn {
    const NAME: &'static str = "in-turn";
    const PROGRAM: Program = Program::Study;
    type Answer = Vec<JobPlan>;

    fn run(self, _: &dyn Fn(Vec<JobPlan>)) -> Result<Vec<JobPlan>, Message> {
        let runner = Runner { limit: limit(Question::Book), stop: &|| false, listener: &|_| {} };
        Book::new(self.jobs, &self.rack)?.plans_in_turn(&runner)
    }
}

/// For each plan: the more plans a study makes, the less.
fn limit(question: Question) -> Duration {
    Duration::from_millis(match question {
        Question::Compare | Question::Patterns => 5000,
        Question::Caps => 3000,
        Question::Book => 2000,
        Question::Experiments => 1000,
        Question::Keeping => 500,
    })
}

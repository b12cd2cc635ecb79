//! Tries each answer to the first question, so that the user sees what it would give, and is spared a question
//! whose answer changes nothing.

use std::borrow::Cow;

use itertools::Itertools;
use retalho_core::text::Message;
use retalho_core::{Job, Length, material_key};

use crate::batch::{self, File};
use crate::options::{Choice, Options};
use crate::reading::{Reading, Severity};

/// Each takes a reading for every answer. Any more are asked.
const MOST_PASSED_OVER: usize = 8;

/// The reading, with the first question that matters.
pub fn read(files: &[File<'_>], options: &Options) -> Result<Reading, Message> {
    let (mut options, mut reading) = (Cow::Borrowed(options), batch::read(files, options)?);
    for passed_over in 0.. {
        let Some(question) = reading.questions.first() else { break };
        let tried = |choice: &Choice| batch::read(files, &options.as_ref().clone().with(choice.clone())).ok();
        let (mut answers, mut matters) = (vec![question.answers[0].clone()], false);
        answers[0].outcome = Some(reading.outcome());
        for mut answer in question.answers.iter().skip(1).cloned() {
            let other = tried(&answer.choice);
            let has_rows = other.as_ref().is_some_and(|other| other.rows().next().is_some());
            if has_rows || !matches!(answer.choice, Choice::Sheet(_)) {
                matters |= other.as_ref().is_none_or(|other| differs(&reading, other));
                answer.outcome = other.map(|other| other.outcome());
                answers.push(answer);
            }
        }
        if matters || passed_over == MOST_PASSED_OVER {
            reading.questions[0].answers = answers;
            break;
        }
        options = Cow::Owned(options.into_owned().with(answers.swap_remove(0).choice));
        // The user has not said this, so it must not be remembered.
        reading = Reading { layout: reading.layout, ..batch::read(files, &options)? };
    }
    Ok(reading)
}

/// Whether the other reading cuts or buys anything else, has other faults, or leaves something else to ask.
fn differs(likely: &Reading, other: &Reading) -> bool {
    pieces(&likely.job) != pieces(&other.job)
        || likely.job.stock != other.job.stock
        || other.count(Severity::Fault) != likely.count(Severity::Fault)
        || other.questions.len() >= likely.questions.len()
}

/// Each part's length, count and angles, and the first part that is of its material.
fn pieces(job: &Job) -> Vec<(Length, u32, [f64; 2], usize)> {
    let materials = job.parts.iter().map(|part| material_key(&part.material)).collect_vec();
    let firsts = materials.iter().zip(0..).into_grouping_map().min();
    job.parts
        .iter()
        .zip(&materials)
        .map(|(part, material)| (part.length, part.quantity, part.angles, firsts[material]))
        .collect()
}

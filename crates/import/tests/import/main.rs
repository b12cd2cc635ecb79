//! The importer: lists of many layouts and formats, each with what it holds.

mod batches;
mod columns;
mod fuzz;
mod languages;
mod layouts;
mod limits;
mod memory;
mod properties;
mod questions;
mod samples;
mod slips;
mod stages;
mod trades;
mod typed;
mod workbooks;

use std::io::{Cursor, Write};

use retalho_core::text::Language;
use retalho_core::{Job, Unit};
use retalho_import::{Options, Reading, Severity, read};
use zip::write::{SimpleFileOptions, ZipWriter};

fn reading(text: &str) -> Reading {
    read(text.as_bytes(), &Options::default()).unwrap()
}

/// `4×1200 Leg [40x40x2] 45/0; …`, in millimetres unless the job is in inches.
fn parts(job: &Job) -> String {
    let unit = if job.unit.is_imperial() { Unit::Inch } else { Unit::Millimetre };
    let part = |part: &retalho_core::Part| {
        let mut text =
            format!("{}×{} {}", part.quantity, part.length.bare(unit, Language::English), part.label);
        text.truncate(text.trim_end().len());
        if !part.material.is_empty() {
            text += &format!(" [{}]", part.material);
        }
        if part.angles != [0.0; 2] {
            text += &format!(" {}/{}", part.angles[0], part.angles[1]);
        }
        text
    };
    job.parts.iter().map(part).collect::<Vec<_>>().join("; ")
}

/// The questions, and then the notes.
fn notes(reading: &Reading) -> String {
    let questions = reading.questions.iter().map(|question| format!("Question: {}\n", question.text));
    questions
        .chain(reading.notes.iter().map(|note| format!("{:?}: {}\n", note.severity, note.message)))
        .collect()
}

/// Each case is a list, its parts, and what a question, a warning or a fault says; with none, there must be none.
/// There is a question only where the case has a question mark, or the word itself.
fn check(cases: &[(&str, &str, &str)]) {
    let mut wrong = Vec::new();
    for (list, expected, says) in cases {
        let reading = reading(list);
        let is_asked = !reading.questions.is_empty();
        let is_quiet = !is_asked && reading.count(Severity::Warning) + reading.count(Severity::Fault) == 0;
        if parts(&reading.job) != *expected
            || !notes(&reading).contains(says)
            || is_quiet != says.is_empty()
            || is_asked != (says.ends_with('?') || says.starts_with("Question"))
        {
            wrong.push(format!("{list:?}\n  read as {}\n{}", parts(&reading.job), notes(&reading)));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// Why the bytes are not read at all.
fn refusal(bytes: &[u8]) -> String {
    read(bytes, &Options::default()).map(|reading| notes(&reading)).unwrap_err().to_string()
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

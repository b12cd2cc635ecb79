//! The paper's methods and the studies, against brute force and known figures.

mod book;
mod choices;
mod commands;
mod every_plan;
mod methods;

use std::time::Duration;

use retalho::formats::json::read_job;
use retalho::model::{Job, Problem};
use retalho::solve::random::Random;
use retalho::study::{Report, Runner};
use retalho::text::Language;

/// With time enough that every solve here ends by itself.
const PATIENT: Runner<'static> =
    Runner { limit: Duration::from_secs(3600), stop: &|| false, listener: &|_| {} };

/// A job in millimetres, from its other keys.
fn job(keys: &str) -> Job {
    read_job(&format!(r#"{{"version": 1, "unit": "mm", {keys}}}"#)).unwrap()
}

/// Generated orders of the paper's sizes, with the optimum that CP-SAT proved.
fn paper_cases() -> Vec<(Job, f64)> {
    let case = |line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        (read_job(&case["job"].to_string()).unwrap(), case["best"][2].as_f64().unwrap())
    };
    include_str!("../data/paper-orders.jsonl").lines().map(case).collect()
}

fn column(report: &Report, table: usize, column: usize) -> Vec<String> {
    report.tables[table].rows.iter().map(|row| row.cells[column].text(Language::English)).collect()
}

fn verdict(report: &Report) -> String {
    report.verdict.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

/// Seeded jobs of up to six pieces, with few lengths so that patterns repeat, under every rule.
fn tiny_jobs(count: u64) -> Vec<Job> {
    let tiny = |seed| {
        let mut random = Random(seed);
        let mut pick = |choices: &[&str]| choices[random.below(choices.len())].to_owned();
        let settings = format!(
            r#""goal": "{}", "kerf": {}, "trim_start": {}, "trim_end": {}, "min_remnant": {}, "max_remnants": {}"#,
            pick(&["cost", "waste"]),
            pick(&["0", "1", "2.5"]),
            pick(&["0", "3"]),
            pick(&["0", "0", "5"]),
            pick(&["null", "0", "10", "25"]),
            pick(&["0", "1", "1", "2", "null"]),
        );
        let quantities = [&[4, 2][..], &[3, 3], &[2, 2, 2], &[3, 2, 1], &[5], &[1, 1, 1, 1]][random.below(6)];
        let part = |quantity| format!(r#"{{"length": {}, "quantity": {quantity}}}"#, 8 + random.below(60));
        let parts: Vec<String> = quantities.iter().map(part).collect();
        let (priced, mut stock) = (random.below(3) == 0, Vec::new());
        for _ in 0..=random.below(2) {
            let (length, quantity) = (60 + random.below(60), ["null", "null", "1", "2"][random.below(4)]);
            let price = if priced { (5 + random.below(20)).to_string() } else { "null".into() };
            stock.push(format!(r#"{{"length": {length}, "quantity": {quantity}, "price": {price}}}"#));
        }
        stock.extend(
            (random.below(3) == 0)
                .then(|| format!(r#"{{"length": {}, "remnant": true}}"#, 10 + random.below(50))),
        );
        job(&format!(
            r#""settings": {{{settings}}}, "parts": [{}], "stock": [{}]"#,
            parts.join(","),
            stock.join(",")
        ))
    };
    (0..count).map(tiny).collect()
}

fn tiny_problems(count: u64) -> Vec<Problem> {
    tiny_jobs(count).iter().flat_map(|job| job.problems().unwrap()).collect()
}

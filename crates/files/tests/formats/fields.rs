//! The user's own columns, in job JSON and in spreadsheets.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use retalho_core::text::Language::English;
use retalho_core::{Job, Length, Part};
use retalho_files::export::{Format, Marks, Report, write_list};
use retalho_files::json::{read_job, write_job};

use crate::planned;

/// Its last part is longer than the bar.
const JOB: &str = concat!(
    r#"{"version":1,"unit":"mm","parts":[{"length":900,"quantity":2,"fields":{"=Drawing":"007"}},"#,
    r#"{"length":500,"quantity":1},{"length":7000,"quantity":1,"fields":{"Order":"=1+1","=Drawing":"B"}}],"#,
    r#""stock":[{"length":6000,"fields":{"Heat":"H7"}}]}"#
);

fn with_fields(fields: &str) -> Result<Job, String> {
    read_job(&JOB.replace(r#"{"Order":"=1+1","=Drawing":"B"}"#, fields)).map_err(|fault| fault.to_string())
}

fn written(format: Format) -> Vec<u8> {
    let (job, problems, plan) = planned(JOB);
    let report =
        Report { job: &job, problems: &problems, plan: &plan, language: English, marks: Marks::default() };
    report.write(format).unwrap().bytes
}

/// The last two cells of each line.
fn ends(csv: &str) -> Vec<&str> {
    csv.lines().map(|line| &line[line.rmatch_indices(',').nth(1).unwrap().0 + 1..]).collect()
}

#[test]
fn json_keeps_their_order_and_takes_numbers_and_booleans_as_written() {
    assert_eq!(write_job(&read_job(JOB).unwrap()), JOB);
    let job = with_fields(r#"{"Z": 1.50, "Note": "", "A": true}"#).unwrap();
    assert_eq!(job.parts[2].fields, [("Z".into(), "1.50".into()), ("A".into(), "true".into())]);
}

#[test]
fn a_bad_field_is_named_by_its_row() {
    let columns =
        |count| format!("{{{}}}", Vec::from_iter((0..count).map(|it| format!(r#""{it}":1"#))).join(","));
    let long = |count| format!(r#"{{"A":"{}"}}"#, "é".repeat(count));
    assert!(with_fields(&columns(255)).is_ok() && with_fields(&long(1_000)).is_ok());
    for (fields, cause) in [
        (r#"["A"]"#, "“fields” should be an object"),
        (r#"{"A":null}"#, "the field “A” should be text, a number, true or false, not null"),
        (r#"{"A":[1]}"#, "the field “A” should be text, a number, true or false, not [1]"),
        (r#"{"A":1,"A":2}"#, "the column “A” appears twice"),
        (r#"{" ":1}"#, "a column of your own has no heading"),
        (&long(1_001), "the column “A” has a text past the limit of 1,000"),
        (&columns(257), "there are more columns of your own than the limit of 256"),
        // The first row has one more.
        (&columns(256), "there are more columns of your own than the limit of 256"),
    ] {
        let refusal = with_fields(fields).unwrap_err();
        assert!(refusal.starts_with(&format!("Part row 3: {cause}")), "{refusal}");
    }
    let refusal = read_job(&JOB.replace("Heat", "")).unwrap_err().to_string();
    assert!(refusal.starts_with("Stock row 1: a column of your own has no heading"), "{refusal}");
}

#[test]
fn fields_too_large_for_memory_are_refused() {
    let fields = (0..100).map(|column| (format!("{column:1000}"), "x".repeat(1_000))).collect();
    let job = Job { parts: vec![Part { fields, ..Part::new(Length(1), 1) }; 501], ..Job::default() };
    let refusal = job.validate().unwrap_err().to_string();
    assert!(refusal.starts_with("Part row 501: your own columns are past the limit of 100 MB"), "{refusal}");
}

#[test]
fn csv_has_them_last_and_runs_none_as_a_formula() {
    let (job, cuts) = (read_job(JOB).unwrap(), String::from_utf8(written(Format::Csv)).unwrap());
    for csv in [cuts, write_list(&job, English)] {
        assert_eq!(ends(&csv), ["Order,'=Drawing", ",007", ",", "'=1+1,B"]);
    }
    assert_eq!(ends(&write_list(&Job { parts: Vec::new(), ..job }, English)), ["Remnant,Heat", ",H7"]);
}

#[test]
fn a_workbook_has_them_as_text() {
    let mut workbook = Xlsx::new(Cursor::new(written(Format::Xlsx))).unwrap();
    let mut last_column = |sheet| -> Vec<Data> {
        workbook.worksheet_range(sheet).unwrap().rows().map(|row| row[row.len() - 1].clone()).collect()
    };
    let text = |text: &str| Data::String(text.into());
    for sheet in ["Cuts", "Parts"] {
        assert_eq!(last_column(sheet), [text("=Drawing"), text("007"), Data::Empty, text("B")]);
    }
    assert_eq!(last_column("Stock"), [text("Heat"), text("H7")]);
}

//! Lengths in another unit than the job's: converted, or typed with it in mind.

use retalho_app::draft::{Column, Spot, Table};
use retalho_app::{Action, Command};
use retalho_core::text::Language::{English, German};
use retalho_core::{Length, Unit};
use retalho_files::draw::Summary;
use serde_json::json;

use super::mistakes::{headline, page_with};
use super::{Page, cell};

const PART: Spot = Spot { table: Table::Parts, row: 0, column: Column::Length };
const STOCK: Spot = Spot { table: Table::Stock, ..PART };
const KERF: Spot = Spot::setting(Column::Kerf);

fn convert(page: &mut Page, unit: Unit) {
    page.send(Action::Edit(Box::new(move |draft| *draft = draft.converted(unit))));
}

fn totals(page: &Page) -> String {
    let solved = page.ready().unwrap();
    Summary::new(&solved.job, &solved.problems, &solved.plan).totals_line(English)
}

#[test]
fn the_usual_kerf_becomes_a_true_eighth_of_an_inch() {
    let mut page = Page::new(1);
    page.type_in(PART, "11 7/8\"");
    page.type_in(cell(Table::Parts, 0, Column::Quantity), "20");
    convert(&mut page, Unit::Inch);
    for (bar, answer) in [("239 3/4", "Buy 2 ×"), ("239 7/8", "Buy 1 ×")] {
        page.type_in(STOCK, bar);
        assert!(headline(&page).starts_with(answer) && totals(&page).contains("kerf 1/8\""), "{bar}");
    }
    page.send(Action::StartAfresh);
    assert_eq!(page.job.as_ref().unwrap().settings.kerf, Some(Length::from_number(0.125, Unit::Inch)));
}

#[test]
fn any_other_kerf_trim_or_allowance_shows_as_it_is_planned() {
    let mut page = page_with(json!({"parts": [{"length": 900}], "stock": [{"length": 6000}],
        "settings": {"kerf": 2.2, "trim_start": 10, "trim_end": 25.4, "allowance": 1}}));
    let settings = page.job.as_ref().unwrap().settings.clone();
    let spots = [Column::Kerf, Column::TrimStart, Column::TrimEnd, Column::Allowance].map(Spot::setting);
    for (unit, shown) in
        [(Unit::Inch, ["2.2 mm", "10 mm", "1", "1 mm"]), (Unit::Millimetre, ["2.2", "10", "25.4", "1"])]
    {
        convert(&mut page, unit);
        assert_eq!(spots.map(|spot| page.cell_text(spot)), shown);
        assert!(totals(&page).contains("kerf 2.2 mm") && page.job.as_ref().unwrap().settings == settings);
    }
}

#[test]
fn a_job_at_the_saw_keeps_its_kerf_and_its_plan_in_another_unit() {
    let mut page =
        page_with(json!({"parts": [{"length": 900}], "stock": [{"length": 6000}], "settings": {"kerf": 3}}));
    page.send(Command::Release);
    convert(&mut page, Unit::Inch);
    assert!(page.cutting().is_some() && totals(&page).contains("kerf 3 mm"));
    assert_eq!(page.cell_text(KERF), "3 mm");
}

/// Gives the likeliest answer to each question, and says what those were.
fn agree(page: &mut Page) -> Vec<String> {
    let mut questions = Vec::new();
    while let Some(slip) = page.slip.clone() {
        questions.push(format!("{} {}", slip.text, slip.units[0].symbol()));
        page.send(Action::Edit(Box::new(move |draft| draft.settle(&slip, slip.units[0]))));
    }
    questions
}

fn typed(unit: Unit, parts: &str, stock: &str) -> Page {
    let (mut page, parts) = (Page::new(1), parts.to_owned());
    page.send(Action::Edit(Box::new(move |draft| {
        *draft = draft.reinterpreted(unit);
        draft.paste_block(PART, &parts);
    })));
    page.type_in(STOCK, stock);
    page
}

#[test]
fn parts_and_bars_in_another_unit_are_asked_about_until_all_are_right() {
    use Unit::*;
    let cases: [(_, _, _, &[&str], &[i64]); 13] = [
        (Millimetre, "35 3/4\t2\n23 1/2\t1", "6000", &["35 3/4 in"], &[596, 908, 908]),
        (Millimetre, "35¾\n48\n1200", "6000", &["35¾ in", "48 in"], &[908, 1200, 1219]),
        (Millimetre, "35 3/4", "96", &["96 in", "35 3/4 in"], &[908]),
        (Millimetre, "35 3/4", "8'", &["35 3/4 in"], &[908]),
        (Millimetre, "30", "8'", &["30 in"], &[762]),
        (Metre, "1200\n800\n0.5", "6", &["1200 mm"], &[500, 800, 1200]),
        (Metre, "1.2", "6000", &["6000 mm"], &[1200]),
        (Metre, "1200", "6000", &["1200 mm", "6000 mm"], &[1200]),
        (Centimetre, "1200", "600", &["1200 mm"], &[1200]),
        (Foot, "30\n4", "8", &["30 in"], &[762, 1219]),
        (Inch, "1200", "240", &["1200 mm"], &[1200]),
        (Millimetre, "35.75\n48", "6000", &[], &[35, 48]),
        (Metre, "14\n2", "6", &[], &[2000]),
    ];
    for (unit, parts, stock, questions, planned) in cases {
        let mut page = typed(unit, parts, stock);
        assert_eq!(agree(&mut page), questions, "{parts:?}");
        assert_eq!(page.planned(), planned, "{parts:?}");
    }
}

#[test]
fn a_question_outlasts_a_change_of_language() {
    let mut page = typed(Unit::Millimetre, "35 3/4", "6000");
    page.send(Action::Speak(German));
    assert_eq!(agree(&mut page), ["35 3/4 in"]);
}

#[test]
fn a_remnant_of_an_unlikely_length_is_not_taken_until_it_has_a_unit() {
    for (unit, text, meant) in [
        (Unit::Foot, "48", "48 in"),
        (Unit::Millimetre, "1.2", "1.2 m"),
        (Unit::Millimetre, "35 3/4", "35 3/4 in"),
        (Unit::Metre, "1850", "1850 mm"),
        (Unit::Inch, "4", "4 ft"),
    ] {
        let page = typed(unit, "", "");
        let question = page.remnant_length(text, None).unwrap_err().to_string();
        assert!(question.starts_with(&format!("Did you mean {meant}?")), "{question}");
        assert!(page.remnant_length(meant, None).is_ok());
    }
    let (page, four) = (typed(Unit::Inch, "", ""), Length::new(4, Unit::Inch));
    assert_eq!(
        [page.remnant_length("4 in", None), page.remnant_length("4", Some(four))],
        [Ok(four), Ok(four)]
    );
    assert!(page.remnant_length("48", None).is_ok());
}

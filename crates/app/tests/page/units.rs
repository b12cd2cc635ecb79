//! Lengths in another unit than the job's: converted, or typed with it in mind.

use retalho_app::draft::{Column, Spot, Table};
use retalho_app::{Action, Command};
use retalho_core::text::Language::English;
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

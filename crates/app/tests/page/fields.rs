//! The user's own columns, from the draft to the saw and to other devices.

use retalho_app::draft::{Column, Draft, Paste, Table};
use retalho_app::{Action, Command, Press};
use retalho_core::text::Language::{English, German};
use retalho_core::{Fields, Job, Length, Part, Unit};
use retalho_shop::splice::Splice;

use super::releasing::release_together;
use super::{Page, cell, mm, tube};

const ORDER: Column = Column::Field(0);
const DRAWING: Column = Column::Field(1);
const STORED: &str = include_str!("../../../../tests/samples/draft-4.json").trim_ascii_end();

/// Reads `Order=J1 Drawing=A`.
fn fields(text: &str) -> Fields {
    let pairs = text.split_whitespace().filter_map(|pair| pair.split_once('='));
    pairs.map(|(heading, cell)| (heading.into(), cell.into())).collect()
}

/// The fields of each part and then of each stock row, as [`fields`] reads them.
fn spelled(job: &Job) -> Vec<String> {
    let rows = job.parts.iter().map(|part| &part.fields).chain(job.stock.iter().map(|stock| &stock.fields));
    let pair = |(heading, cell): &(String, String)| format!("{heading}={cell}");
    rows.map(|fields| fields.iter().map(pair).collect::<Vec<_>>().join(" ")).collect()
}

/// Its first part lacks the first column.
fn gate() -> Job {
    let mut job = tube("Gate", &[5000, 4500, 4000]);
    for (part, own) in job.parts.iter_mut().zip(["Drawing=1.50", "Order=J1 Drawing=B", "Order=J1"]) {
        part.fields = fields(own);
    }
    job.stock[0].fields = fields("Heat=H7");
    job
}

fn showing(job: Job) -> Page {
    let mut page = Page::new(1);
    page.send(Action::Open(job));
    page
}

fn in_plan(page: &Page) -> Vec<String> {
    spelled(&page.ready().unwrap().job)
}

#[test]
fn the_draft_keeps_them_through_a_reload_another_unit_and_language_removal_and_undo() {
    let mut page = showing(gate()).reloaded();
    assert_eq!(page.draft.job(), Ok(gate()));
    page.send(Action::Speak(German));
    page.send(Action::Edit(Box::new(|draft| *draft = draft.respelled(Unit::Metre, German))));
    assert_eq!(in_plan(&page), spelled(&gate()));
    page.send(Action::Edit(Box::new(|draft| draft.remove_row(Table::Parts, 1))));
    assert_eq!(in_plan(&page), ["Drawing=1.50", "Order=J1", "Heat=H7"]);
    page.send(Action::Undo);
    assert_eq!(in_plan(&page), spelled(&gate()));
}

#[test]
fn added_rows_share_the_columns_that_they_name_and_a_new_list_starts_with_none() {
    let mut draft = Draft::from_job(&gate(), English);
    draft.add_parts(&[Part { fields: fields("Finish=Zinc Order=J2"), ..Part::new(mm(100), 1) }]);
    assert_eq!(draft.field_columns(Table::Parts, None).len(), 3);
    assert_eq!(draft.cell(cell(Table::Parts, 3, ORDER)), "J2");
    draft.clear(Table::Parts);
    draft.add_parts(&[Part { fields: fields("Finish=Zinc Order=J2"), ..Part::new(mm(100), 1) }]);
    assert_eq!(spelled(&draft.job().unwrap()), ["Finish=Zinc Order=J2", "Heat=H7"]);
}

#[test]
fn a_paste_fills_them_and_a_cell_that_is_too_long_is_marked() {
    let (mut draft, at) = (Draft::from_job(&gate(), English), cell(Table::Parts, 0, ORDER));
    assert_eq!(draft.judge_paste(at, "2401\t17\n2402\t"), Paste::Block);
    draft.paste_block(at, "2401\t17\n2402\t");
    assert_eq!(spelled(&draft.job().unwrap())[..2], ["Order=2401 Drawing=17", "Order=2402"]);
    let spot = cell(Table::Parts, 2, DRAWING);
    draft.set(spot, "x".repeat(1_001));
    assert_eq!(draft.spot_of(&draft.job().unwrap_err().place), Some(spot));
}

#[test]
fn the_frozen_draft_of_version_4_opens_whole_and_a_damaged_one_does_not() {
    let draft = Draft::from_stored(STORED).unwrap();
    let rows = draft.job().unwrap();
    assert_eq!(
        spelled(&rows),
        ["Order=J2401", "Order=J2401 Drawing=A-17", "Order=J2401", "Supplier=Aço Sul"]
    );
    for run in ["3", "99999999999999", "-1", "null"] {
        assert!(Draft::from_stored(&STORED.replace(r#""J2401",2"#, &format!(r#""J2401",{run}"#))).is_none());
    }
}

#[test]
fn a_draft_of_20_000_rows_with_four_fields_takes_under_a_million_characters() {
    let part = |row: i64| Part {
        label: format!("P{row}"),
        fields: fields(&format!("Order=J2401 Drawing=A-{row} Assembly=Frame-{} Finish=Galvanised", row / 10)),
        ..Part::new(mm(300 + row % 999), 1)
    };
    let job = Job { parts: (0..20_000).map(part).collect(), ..gate() };
    let stored = Draft::from_job(&job, English).to_stored();
    assert!(stored.len() < 1_000_000, "{}", stored.len());
    assert!(Draft::from_stored(&stored).unwrap().job() == Ok(job));
}

#[test]
fn editing_one_leaves_the_plan_at_the_saw_which_shows_the_latest() {
    let mut page = showing(gate());
    page.send(Command::Release);
    let release = page.cutting().unwrap().id();
    page.type_in(cell(Table::Parts, 0, ORDER), "J9");
    page.type_in(cell(Table::Parts, 2, ORDER), "");
    page.type_in(cell(Table::Stock, 0, Column::Field(0)), "H8");
    page.send(Command::Save);
    let page = page.reloaded();
    assert_eq!(page.cutting().map(|cutting| cutting.id()), Some(release));
    assert_eq!(in_plan(&page), ["Order=J9 Drawing=1.50", "Order=J1 Drawing=B", "", "Heat=H8"]);
}

#[test]
fn parts_that_differ_only_in_them_are_told_apart_when_one_is_removed() {
    let mut job = tube("Gate", &[4000, 4000]);
    (job.parts[0].fields, job.parts[1].fields) = (fields("Order=J1"), fields("Order=J2"));
    let mut page = Page::new(1);
    page.save(job);
    let ids = |page: &Page| page.listed.as_ref().unwrap().0.list.parts.clone();
    page.type_in(cell(Table::Parts, 0, ORDER), "J2");
    assert_eq!(ids(&page), [0, 1]);
    page.send(Action::Edit(Box::new(|draft| draft.remove_row(Table::Parts, 0))));
    assert_eq!(ids(&page), [1]);
}

#[test]
fn what_is_left_of_a_revised_job_keeps_them() {
    let mut page = showing(gate());
    page.send(Command::OpenSaw);
    page.press(&[Press::Piece(0)]);
    page.send(Action::CloseSaw);
    page.type_in(cell(Table::Parts, 2, Column::Length), "3900");
    assert!(page.remainder().is_some());
    assert_eq!(in_plan(&page)[..3], ["Order=J1 Drawing=B", "Order=J1", "Heat=H7"]);
}

#[test]
fn each_segment_of_a_spliced_part_has_them() {
    let mut job = gate();
    job.parts[1].length = mm(9000);
    let mut draft = Draft::from_job(&job, English);
    draft.replace_parts(&Splice { lap: Length::ZERO, shortest: None }.apply(&job).unwrap());
    assert_eq!(
        spelled(&draft.job().unwrap())[1..4],
        ["Order=J1 Drawing=B", "Order=J1 Drawing=B", "Order=J1"]
    );
}

#[test]
fn jobs_that_are_cut_together_keep_their_parts_fields_and_those_that_their_bars_share() {
    let (mut page, mut shelf) = (Page::new(1), tube("Shelf", &[900]));
    (shelf.parts[0].fields, shelf.stock[0].fields) = (fields("Room=12"), fields("Heat=H7 Bay=2"));
    let jobs = [page.save(gate()), page.save(shelf)];
    release_together(&mut page, &jobs);
    page.type_in(cell(Table::Parts, 0, Column::Field(0)), "14");
    assert_eq!(page.cutting().unwrap().release.release.jobs.len(), 2);
    let mut rows = in_plan(&page);
    rows.sort();
    assert_eq!(rows, ["Drawing=1.50", "Heat=H7", "Order=J1", "Order=J1 Drawing=B", "Room=14"]);
}

#[test]
fn a_link_and_a_backup_carry_them() {
    let (mut desk, mut saw, mut other) = (showing(gate()), Page::new(2), Page::new(3));
    saw.visit(&desk.share());
    assert!(saw.cutting().is_some());
    assert_eq!(in_plan(&saw), spelled(&gate()));
    other.merge(&desk);
    other.send(Action::OpenSaved(desk.draft.identity.job));
    assert_eq!(other.draft.job(), Ok(gate()));
}

#[test]
fn the_frozen_link_with_fields_opens_whole() {
    let mut saw = Page::new(2);
    saw.visit(include_str!("../../../../tests/samples/link-4-fields.txt").trim_end());
    assert_eq!(in_plan(&saw), spelled(&gate()));
}

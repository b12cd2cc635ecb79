//! What is stored: none of it is dropped, none is called saved before it is, and what earlier releases stored opens.

use std::collections::BTreeMap;
use std::rc::Rc;

use retalho_app::draft::Draft;
use retalho_app::{Action, Command, Press, Trouble};
use retalho_core::text::Language::English;
use retalho_core::{Job, Length, Part, Unit};
use retalho_shop::history::{Event, entries};
use retalho_shop::log::IntakeKind;
use retalho_shop::worth::{Lesson, lessons};
use retalho_shop::{Id, JobState};
use retalho_solver::ffd;
use retalho_store::device::Device;
use retalho_store::legacy::migrate;

use super::{Page, mm, remnant, tube};

fn sample(name: &str) -> String {
    let path = format!("{}/../../tests/samples/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().trim_end().to_owned()
}

fn large(number: i64) -> Job {
    let part = |row: i64| Part {
        label: format!("P{number}-{row}"),
        material: "40x40x2".into(),
        ..Part::new(mm(300 + row * 7 + number), 1)
    };
    Job { parts: (0..300).map(part).collect(), ..tube(&format!("Job {number}"), &[]) }
}

/// Saves large jobs with no time spent on planning them.
fn save_many(page: &mut Page, count: i64) {
    for number in 0..count {
        page.apply(Action::Open(large(number)));
        page.apply(Command::Save.into());
        page.turn();
    }
}

#[test]
fn saving_250_jobs_of_300_rows_drops_nothing() {
    let mut page = Page { solver: ffd::solve, ..Page::new(1) };
    page.add(&[remnant("Oak", 700), remnant("Oak", 800)]);
    page.send(Command::Scrap(page.bar("R-0001").into()));
    let gate = page.save(tube("Gate", &[4000]));
    page.mark_as_cut();
    let kept = |page: &Page| {
        (
            entries(&page.shop(), 500),
            lessons(&page.shop(), Unit::Millimetre),
            page.standing_of(gate),
            page.bar("R-0001"),
        )
    };
    let before = kept(&page);
    assert_eq!(
        (before.0.len(), before.1.iter().map(Lesson::learn).map(|learned| learned.jobs).sum::<usize>()),
        (3, 1)
    );

    save_many(&mut page, 250);
    let page = page.reloaded();
    assert_eq!((kept(&page), page.shop().jobs().len()), (before, 251));
}

#[test]
fn replacing_from_a_large_backup_can_be_undone_after_further_changes() {
    for count in [30, 120] {
        let (mut page, mut other) = (Page::new(1), Page::new(2));
        page.add(&[remnant("Oak", 700), remnant("Oak", 800)]);
        let gate = page.save(tube("Gate", &[4000]));
        save_many(&mut other, count);
        page.restore(IntakeKind::Replace, &other.backup_text());
        assert_eq!((page.rack().len(), page.shop().jobs().len()), (0, count as usize));
        page.add(&[remnant("Pine", 900)]);

        let mut page = page.reloaded();
        let restoring = entries(&page.shop(), 2)[1].operations.clone();
        page.send(Command::Undo(restoring));
        assert_eq!(page.rack(), ["R-0001 700", "R-0002 800", "R-0003 900"]);
        assert_eq!(page.shop().jobs().map(|job| job.id).collect::<Vec<_>>(), [gate]);
    }
}

#[test]
fn a_shop_goes_back_and_forth_between_its_own_backups() {
    let (mut page, mut backups) = (Page::new(1), Vec::new());
    for length in [500, 600, 700] {
        page.add(&[remnant("Oak", length)]);
        page.correct("R-0001", |bar| bar.length = mm(length));
        backups.push((page.backup_text(), page.rack()));
    }
    for (kind, index) in
        [(IntakeKind::Replace, 0), (IntakeKind::Replace, 2), (IntakeKind::Replace, 0), (IntakeKind::Merge, 1)]
    {
        page.restore(kind, &backups[index].0);
        assert_eq!((&page.rack(), page.device.next_code.to_string().as_str()), (&backups[index].1, "R-0004"));
    }
}

#[test]
fn a_write_that_fails_is_not_called_saved_and_its_work_stays_until_it_can_be() {
    let mut page = Page::new(1);
    page.trouble = Some(Trouble::Full);
    page.save(tube("Gate", &[4000]));
    assert!(page.said().is_empty() && page.storage.trouble.is_some() && page.has_unsaved_work());
    let mut elsewhere = Page::new(2);
    elsewhere.merge(&page);
    assert_eq!([page.shop().jobs().len(), elsewhere.shop().jobs().len()], [1, 1]);
    assert!(page.reloaded().shop().is_empty());

    page.trouble = None;
    page.send(Command::Retry);
    assert!(page.storage.trouble.is_none() && !page.has_unsaved_work() && !page.reloaded().shop().is_empty());
}

#[test]
fn jobs_alone_ask_for_a_backup_and_none_is_recorded_until_the_user_has_seen_it_saved() {
    let mut page = Page::new(1);
    page.save(tube("Gate", &[4000]));
    assert_eq!(page.work_at_risk(), None);
    (1..100).for_each(|number| _ = page.save(tube(&format!("Job {number}"), &[4000])));
    for (is_saved, at_risk) in [(false, Some([0, 100])), (true, None)] {
        page.send(Action::BackupOffered(page.backup(Vec::new(), page.now).1));
        assert_eq!((page.work_at_risk(), page.device.backup), (Some([0, 100]), None));
        page.send(Action::BackupSaved(is_saved));
        assert_eq!((page.work_at_risk(), page.device.backup.is_some()), (at_risk, is_saved));
    }
}

/// A browser in which an earlier release has stored these texts.
fn migrated(mut texts: BTreeMap<String, String>, seed: u64) -> Page {
    let draft = texts
        .remove("draft")
        .map_or(Draft::new(Unit::Millimetre, English), |text| Draft::from_stored(&text).unwrap());
    let migration = migrate(&texts, Device::new(Id(seed)));
    assert_eq!(migration.fault, None);
    Page::open(Rc::new(migration.operations.into()), migration.device, draft, seed, None)
}

fn only_shop(name: &str, seed: u64) -> Page {
    migrated([("shop".into(), sample(name))].into(), seed)
}

/// All that 47a8e24 stored: Gate with one tick, Rail, Shelf shared, and Bench in cutting mode and never saved.
fn busy_browser(seed: u64) -> Page {
    let texts: BTreeMap<String, String> = serde_json::from_str(&sample("local-storage-3.json")).unwrap();
    migrated(texts.into_iter().map(|(key, text)| (key.replace("retalho.", ""), text)).collect(), seed)
}

fn named(page: &Page, name: &str) -> Id {
    page.shop().jobs().find(|job| job.name == name).unwrap().id
}

#[test]
fn a_browser_of_version_3_opens_with_its_ticks_held_plans_count_and_choices() {
    let mut page = busy_browser(1);
    let states = ["Gate", "Rail", "Shelf", "Bench"].map(|name| page.standing_of(named(&page, name)));
    let expected = [
        (JobState::PartlyCut, 1, 4),
        (JobState::Open, 0, 2),
        (JobState::AtTheSaw, 0, 1),
        (JobState::PartlyCut, 3, 4),
    ];
    assert_eq!(states, expected);
    assert_eq!((page.saw.as_ref().map(|saw| saw.current), page.draft.name()), (Some(1), "Bench"));
    assert_eq!(page.rack(), [" 3000", " 3500", "R-0001 900", "R-0002 1500", "R-0006 1000"]);
    assert_eq!(page.shop().release_name(page.bar("R-0002").reserved_by.unwrap()), "Shelf");
    assert_eq!(page.shop().stocktaking().unwrap().found, [(page.bar("R-0001").id, Some(mm(890)))].into());
    assert_eq!(page.job.as_ref().unwrap().settings.kerf, Some(Length::ZERO));

    let preferences = page.device.preferences.clone();
    assert_eq!(
        (preferences.label_paper.as_deref(), preferences.language.as_deref(), preferences.layouts.len()),
        (Some("a4-14"), Some("en"), 1)
    );
    assert_eq!(
        (preferences.ticked_jobs, page.device.next_code.to_string()),
        (vec![named(&page, "Gate"), named(&page, "Rail")], "R-0008".into())
    );

    page.press(&[Press::TickAll]);
    page.send(Action::OpenSaved(named(&page, "Gate")));
    page.mark_as_cut();
    assert_eq!(["R-0003", "R-0004"].map(|code| page.bar(code).meant_for), [Some(named(&page, "Rail")); 2]);
    assert!(page.rack().contains(&"R-0007 2300".into()) && page.shop().conflicts().is_empty());
}

#[test]
fn a_receipt_of_version_1_applies_to_the_plan_that_was_held_once() {
    let mut desk = busy_browser(1);
    assert!(desk.receive(&sample("receipt-1-shelf.txt")) && !desk.receive(&sample("receipt-1-shelf.txt")));
    assert!(desk.rack().contains(&"R-0005 395".into()) && desk.bar("R-0002").fate.is_some());
    assert_eq!(
        (desk.standing_of(named(&desk, "Shelf")).0, desk.device.next_code.to_string()),
        (JobState::Cut, "R-0008".into())
    );

    let mut page = Page::new(2);
    page.add(&[remnant("40x40x2", 2000)]);
    page.receive(&sample("receipt-1.txt"));
    assert_eq!(page.rack(), ["R-0002 500"]);
}

#[test]
fn a_link_of_version_3_is_cut_by_today_s_saw_for_a_desk_that_has_since_been_updated() {
    let (mut desk, mut saw) = (busy_browser(1), Page::new(2));
    saw.visit(&sample("link-3-shelf.txt"));
    saw.mark_as_cut();
    desk.receive(&saw.shown_receipt());
    assert_eq!((desk.standing_of(named(&desk, "Shelf")).0, desk.shop().jobs().len()), (JobState::Cut, 4));
    assert!(desk.rack().contains(&"R-0005 400".into()) && desk.bar("R-0002").fate.is_some());

    let mut desk = busy_browser(1);
    desk.visit(&sample("link-3-shelf.txt"));
    assert_eq!((desk.draft.identity.job, desk.fetched()), (named(&desk, "Shelf"), vec!["R-0002".into()]));
    assert!(desk.shop().conflicts().is_empty() && desk.device.next_code.to_string() == "R-0008");
}

#[test]
fn what_a_saw_of_version_3_has_cut_reaches_the_desk_in_a_merge() {
    let mut desk = busy_browser(1);
    desk.merge(&only_shop("stored-3-saw.json", 2));
    assert!(
        desk.rack().contains(&"R-0005 395".into())
            && desk.bar("R-0002").fate.is_some()
            && desk.shop().conflicts().is_empty()
    );
    assert_eq!(desk.standing_of(named(&desk, "Shelf")).0, JobState::Cut);
}

#[test]
fn copies_of_one_rack_that_are_migrated_apart_are_one_rack_when_they_meet() {
    let [mut one, other] = [1, 2].map(busy_browser);
    let before = (one.rack(), one.shop().jobs().len());
    one.merge(&other);
    assert_eq!(((one.rack(), one.shop().jobs().len()), one.shop().conflicts().len()), (before, 0));

    // These two are one shop at two times.
    let mut later = only_shop("stored-3.json", 1);
    let before = (later.rack(), later.shop().jobs().len());
    later.merge(&only_shop("stored-1.json", 2));
    assert_eq!((later.rack(), later.shop().jobs().len()), before);
}

#[test]
fn a_held_plan_whose_job_was_never_saved_is_found_when_that_job_is_opened_and_only_once() {
    let (mut page, post) = (only_shop("stored-1.json", 1), tube("Post", &[4000]));
    page.add(&[remnant("40x40x2", 4000)]);
    page.send(Action::Open(post.clone()));
    assert_eq!(
        (page.cutting().unwrap().first_code.unwrap().to_string(), page.fetched().len()),
        ("R-0005".into(), 0)
    );
    page.send(Action::Open(post));
    assert!(page.cutting().is_none() && page.fetched() == ["R-0006"]);
}

#[test]
fn a_job_that_an_earlier_release_deleted_can_still_be_brought_back() {
    let mut page = only_shop("stored-2.json", 1);
    let is_deletion = |event: &Event| *event == Event::JobDeleted("Old".into());
    let deletion = entries(&page.shop(), 50).into_iter().find(|entry| is_deletion(&entry.event)).unwrap();
    page.send(Command::Undo(deletion.operations));
    assert_eq!(page.standing_of(named(&page, "Old")), (JobState::Open, 0, 1));
}

//! What two devices did, each unaware of the other: it is shown on both, and settled once.

use retalho_app::draft::{Column, Table};
use retalho_app::{Action, Command};
use retalho_shop::actions::conflicts::remedies;
use retalho_shop::{Conflict, JobState};

use super::{Page, cell, mm, remnant, tube};

/// A desk with R-0001 of 2000 mm, and a saw that was set up from it.
fn pair() -> [Page; 2] {
    let (mut desk, mut saw) = (Page::new(1), Page::new(2));
    desk.add(&[remnant("40x40x2", 2000)]);
    saw.merge(&desk);
    [desk, saw]
}

/// Merges both ways, checks the one conflict, and settles it on the first by the remedy at this place.
fn settle([one, other]: &mut [Page; 2], is_it: fn(&Conflict) -> bool, remedy: usize) {
    one.merge(other);
    other.merge(one);
    let conflicts: Vec<Conflict> = one.shop().conflicts().iter().cloned().collect();
    assert!(matches!(&conflicts[..], [conflict] if is_it(conflict)), "{conflicts:?}");
    assert_eq!(one.shop().conflicts(), other.shop().conflicts());
    let remedy = remedies(&one.shop(), &conflicts[0])[remedy];
    one.send(Command::Settle(conflicts[0].clone(), remedy));
    other.merge(one);
    assert!(other.shop().conflicts().is_empty() && other.rack() == one.rack());
}

#[test]
fn a_bar_that_is_cut_on_two_devices_is_either_two_bars_or_one_job_is_owed_its_pieces() {
    for (remedy, cut, remnants) in [(0, 2, 2), (1, 1, 1), (2, 1, 1)] {
        let mut pages = pair();
        for (page, length) in pages.iter_mut().zip([1500, 1400]) {
            page.send(Action::Open(tube("Shelf", &[length])));
            page.mark_as_cut();
        }
        settle(&mut pages, |conflict| matches!(conflict, Conflict::BarCutTwice(_)), remedy);
        assert_eq!(
            (pages[1].shop().jobs().map(|job| job.cut).sum::<u32>(), pages[1].rack().len()),
            (cut, remnants)
        );
    }
}

#[test]
fn a_bar_that_two_devices_have_released_is_the_earlier_one_s() {
    let mut pages = pair();
    for (page, length) in pages.iter_mut().zip([1500, 1400]) {
        page.now += length * 1000;
        page.send(Action::Open(tube("Shelf", &[length])));
        page.send(Command::Release);
    }
    let [desk, saw] = &mut pages;
    desk.merge(saw);
    assert!(desk.cutting().is_none() && desk.fetched().is_empty(), "the later plan gives way at once");
    settle(&mut pages, |conflict| matches!(conflict, Conflict::BarReservedTwice(_)), 1);
    assert_eq!(pages[1].fetched(), ["R-0001"]);
}

#[test]
fn one_plan_that_is_marked_on_both_devices_counts_once_unless_it_was_cut_twice() {
    for (remedy, remnants) in [(0, 2), (1, 3)] {
        let mut pages = pair();
        pages[0].send(Action::Open(tube("Post", &[4000])));
        let link = pages[0].share();
        pages[1].visit(&link);
        pages.iter_mut().for_each(Page::mark_as_cut);
        settle(&mut pages, |conflict| matches!(conflict, Conflict::BookedTwice(_)), remedy);
        assert_eq!(
            (pages[0].rack().len(), pages[0].standing_of(pages[0].draft.identity.job)),
            (remnants, (JobState::Cut, 1, 1))
        );
    }
}

#[test]
fn a_job_that_is_revised_on_both_keeps_the_list_that_is_chosen() {
    for (remedy, length) in [(0, 1200), (1, 1100)] {
        let [mut desk, mut saw] = pair();
        let gate = desk.save(tube("Gate", &[1000]));
        saw.merge(&desk);
        saw.now = desk.now + 1_000_000;
        let mut pages = [desk, saw];
        for (page, length) in pages.iter_mut().zip(["1100", "1200"]) {
            page.send(Action::OpenSaved(gate));
            page.type_in(cell(Table::Parts, 0, Column::Length), length);
            page.send(Command::Save);
        }
        settle(&mut pages, |conflict| matches!(conflict, Conflict::JobRevisedTwice(_)), remedy);
        assert_eq!([pages[0].planned(), pages[1].planned()], [[length]; 2]);
    }
}

#[test]
fn a_link_that_skips_a_revision_is_no_conflict() {
    let (mut desk, mut saw) = (Page::new(1), Page::new(2));
    desk.save(tube("Gate", &[1000]));
    saw.merge(&desk);
    for length in ["1100", "1200"] {
        desk.type_in(cell(Table::Parts, 0, Column::Length), length);
        desk.send(Command::Save);
    }
    saw.visit(&desk.share());
    assert!(saw.shop().conflicts().is_empty() && saw.planned() == [1200]);
}

#[test]
fn one_code_on_two_bars_is_settled_by_a_new_code() {
    let mut pages = [1, 2].map(Page::new);
    pages.iter_mut().for_each(|page| page.add(&[remnant("Oak", 700)]));
    settle(&mut pages, |conflict| *conflict == Conflict::CodeTwice("R-0001".into()), 0);
    assert!(pages[0].said().starts_with("Write R-") && pages[0].rack().len() == 2);
}

#[test]
fn the_later_edit_wins_field_by_field_whatever_the_clocks_say() {
    let [mut desk, mut saw] = pair();
    desk.correct("R-0001", |bar| (bar.place, bar.length) = ("Bay 1".into(), mm(1990)));
    saw.now = 0;
    saw.correct("R-0001", |bar| bar.batch = "H7".into());
    saw.merge(&desk);
    saw.correct("R-0001", |bar| bar.place = "Loft".into());
    desk.merge(&saw);
    let bar = desk.bar("R-0001").details;
    assert_eq!((bar.place.as_str(), bar.batch.as_str(), bar.length), ("Loft", "H7", mm(1990)));
}

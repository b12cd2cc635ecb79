//! Changing a job, or its bar, once the first piece is cut.

use retalho_app::draft::{Column, Table};
use retalho_app::{Action, Command, Press};
use retalho_shop::history::entries;
use retalho_shop::rack::BarDetails;

use super::{Page, cell, mm, tube};

/// With its longest piece cut.
fn begun(lengths: &[i64]) -> Page {
    let mut page = Page::new(1);
    page.send(Action::Open(tube("Gate", lengths)));
    page.send(Command::OpenSaw);
    page.press(&[Press::Piece(0)]);
    page.send(Action::CloseSaw);
    page
}

#[test]
fn a_begun_bar_that_is_found_too_short_is_planned_with_as_it_measures() {
    for (measured, left) in [(3000, 500), (900, 4400)] {
        let mut page = begun(&[2000, 1500, 1000]);
        let bar = page.shop().rack().next().unwrap().clone();
        let after = BarDetails { length: mm(measured), ..bar.details.clone() };
        page.send(Command::Correct(Box::new((bar, after))));
        assert!(page.said().contains("begun bar") && page.cutting().is_none());
        page.mark_as_cut();
        assert_eq!(page.shop().rack().map(|bar| bar.details.length.0).sum::<i64>(), mm(left).0);
    }
}

#[test]
fn a_revision_is_kept_when_another_job_takes_the_screen_and_dropped_when_its_own_is_opened() {
    let mut page = begun(&[5000, 4500, 4000]);
    let job = page.draft.identity.job;
    page.type_in(cell(Table::Parts, 2, Column::Length), "3800");
    page.send(Action::OpenSaved(job));
    assert_eq!(page.draft.job(), Ok(tube("Gate", &[5000, 4500, 4000])));

    page.type_in(cell(Table::Parts, 2, Column::Length), "3900");
    page.send(Action::StartAfresh);
    page.send(Action::OpenSaved(job));
    assert_eq!(page.draft.job(), Ok(tube("Gate", &[5000, 4500, 3900])));
}

#[test]
fn undoing_a_revision_in_the_history_reaches_the_job_on_screen() {
    let mut page = begun(&[5000, 4500, 4000]);
    page.type_in(cell(Table::Parts, 2, Column::Length), "3900");
    page.send(Command::Save);
    let revising = entries(&page.shop(), 1).remove(0).operations;
    page.send(Command::Undo(revising));
    assert!(page.draft.job() == Ok(tube("Gate", &[5000, 4500, 4000])) && page.cutting().is_some());
    page.send(Action::Undo);
    assert_eq!(page.draft.job(), Ok(tube("Gate", &[5000, 4500, 3900])));
}

#[test]
fn a_new_list_leaves_a_job_its_name() {
    let mut page = begun(&[5000, 4500, 4000]);
    page.import(&tube("gate-rev-b", &[5000, 4500, 3900]));
    assert_eq!(page.draft.job(), Ok(tube("Gate", &[5000, 4500, 3900])));
}

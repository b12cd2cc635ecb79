//! A job is known by its id, and never by what it holds.

use retalho_app::draft::{Column, Spot, Table};
use retalho_app::{Action, Command, Press, Progress};
use retalho_core::{Claim, Cut, Job, Part, check_plan};
use retalho_shop::JobState;
use retalho_shop::remainder::Standing;

use super::{Page, cell, mm, tube};

fn cut(job: Job) -> Page {
    let mut page = Page::new(1);
    page.send(Action::Open(job));
    page.send(Command::OpenSaw);
    page.press(&[Press::Piece(0)]);
    page.mark_as_cut();
    page
}

fn is_cut(page: &Page) -> bool {
    matches!(page.standing.as_deref(), Some(Standing::Cut(_)))
}

#[test]
fn another_job_of_equal_lengths_is_a_new_job_however_it_is_entered() {
    let job = tube("Gate", &[3000, 3000]);
    let ways: [fn(&mut Page, &Job); 4] = [
        |page, job| page.send(Action::Open(job.clone())),
        |page, job| page.send(Action::Visit(job.clone())),
        Page::import,
        |page, job| {
            (0..2).for_each(|_| page.send(Action::Edit(Box::new(|draft| draft.remove_row(Table::Parts, 0)))));
            let parts = job.parts.clone();
            page.send(Action::Edit(Box::new(move |draft| draft.add_parts(&parts))));
        },
    ];
    for enter in ways {
        let mut page = cut(job.clone());
        let first = page.draft.identity.job;
        enter(&mut page, &job);
        page.send(Command::OpenSaw);
        assert_eq!((page.progress_at_the_saw(), page.standing_of(first)), ([0, 2], (JobState::Cut, 2, 2)));
    }
}

#[test]
fn a_list_that_was_taken_for_a_new_job_can_be_made_a_revision() {
    let mut page = cut(tube("Gate", &[3000, 3000]));
    let gate = page.draft.identity.job;
    page.import(&tube("Gate", &[3000, 3000, 500]));
    assert_eq!((page.former_job().map(|job| job.id), page.planned().len()), (Some(gate), 3));
    page.send(Action::TakeAsRevision);
    assert_eq!(page.planned(), [500]);
    page.mark_as_cut();
    assert_eq!((page.standing_of(gate), page.shop().jobs().len()), ((JobState::Cut, 3, 3), 1));
}

#[test]
fn the_next_job_s_list_does_not_take_the_place_of_one_that_is_at_the_saw() {
    let mut page = Page::new(1);
    let gate = page.save(tube("Gate", &[3000, 2000]));
    page.send(Command::Release);
    page.import(&tube("Fence", &[1800, 1700, 1600]));
    page.send(Command::Release);
    assert_eq!((page.standing_of(gate), page.shop().jobs().len()), ((JobState::AtTheSaw, 0, 2), 2));
}

#[test]
fn a_duplicate_of_a_cut_job_is_open() {
    let mut page = cut(tube("Gate", &[3000, 3000]));
    let gate = page.draft.identity.job;
    (0..2).for_each(|_| page.send(Command::Duplicate(gate)));
    let mut jobs: Vec<_> = page.shop().jobs().map(|job| (job.name.clone(), job.state())).collect();
    jobs.sort();
    assert_eq!(
        jobs,
        [
            ("Gate".into(), JobState::Cut),
            ("Gate (2)".into(), JobState::Open),
            ("Gate (3)".into(), JobState::Open)
        ]
    );
}

#[test]
fn a_repeat_order_that_leaves_no_remnant_is_open_at_the_saw() {
    let (mut desk, mut saw) = (Page::new(1), Page::new(2));
    desk.send(Action::Open(tube("Gate", &[3000, 3000])));
    for _ in 0..2 {
        saw.visit(&desk.share());
        assert!(!is_cut(&saw));
        saw.mark_as_cut();
        assert!(desk.receive(&saw.shown_receipt()) && is_cut(&desk));
        desk.send(Action::TakeAsAnotherJob);
    }
    assert_eq!(desk.shop().jobs().filter(|job| job.state() == JobState::Cut).count(), 2);
}

#[test]
fn a_cut_job_stays_cut_when_its_price_goal_kerf_or_name_changes() {
    let mut page = cut(tube("Gate", &[2500, 2500]));
    let changes = [
        (cell(Table::Stock, 0, Column::Price), "50"),
        (Spot::setting(Column::Goal), "waste"),
        (Spot::setting(Column::Kerf), "2"),
        (Spot::NAME, "Gate, left"),
    ];
    for (spot, text) in changes {
        page.type_in(spot, text);
        assert!(is_cut(&page), "{text}");
        page.mark_as_cut();
        page.send(Command::Save);
        assert_eq!((page.rack(), page.shop().jobs().len()), (vec!["R-0001 1000".into()], 1));
    }
    assert_eq!(page.ready().unwrap().plan.materials[0].figures.cost.to_number(), 50.0);
}

#[test]
fn a_new_name_label_or_price_keeps_the_plan_at_the_saw() {
    let mut page = Page::new(1);
    page.send(Action::Open(tube("Gate", &[2500, 2400])));
    page.send(Command::Release);
    let held = page.cutting().unwrap().id();
    for spot in [Spot::NAME, cell(Table::Parts, 1, Column::Label), cell(Table::Stock, 0, Column::Price)] {
        page.type_in(spot, "7");
        page.send(Command::Release);
        assert_eq!(page.cutting().unwrap().id(), held);
    }
    assert_eq!(page.ready().unwrap().job.parts[1].label, "7");
}

#[test]
fn saving_after_an_undone_deletion_saves_the_job_that_is_open() {
    for starts_afresh in [true, false] {
        let mut page = Page::new(1);
        let old = page.save(tube("Bench", &[1000]));
        page.send(Command::Delete(old));
        let deletion = page.notice.clone();
        if starts_afresh {
            page.send(Action::Open(tube("Bench", &[2000])));
        } else {
            page.type_in(cell(Table::Parts, 0, Column::Length), "2000");
        }
        page.send(Command::Save);
        page.state.notice = deletion;
        page.undo();
        page.type_in(cell(Table::Parts, 0, Column::Length), "2100");
        page.send(Command::Save);
        let length = |job| page.shop().job(job).unwrap().list.job.parts[0].length;
        assert_eq!(
            (length(old), length(page.draft.identity.job), page.shop().jobs().len()),
            (mm(1000), mm(2100), 2)
        );
    }
}

#[test]
fn a_saved_job_under_another_name_with_other_parts_is_kept_beside_it() {
    let mut page = Page::new(1);
    let gate = page.save(tube("Gate", &[1000]));
    page.type_in(Spot::NAME, "Wide gate");
    page.type_in(cell(Table::Parts, 0, Column::Length), "1400");
    page.send(Command::Save);
    assert_eq!((page.shop().job(gate).unwrap().job(), page.shop().jobs().len()), (tube("Gate", &[1000]), 2));
}

#[test]
fn a_double_click_saves_and_releases_once() {
    let mut page = Page::new(1);
    page.send(Action::Open(tube("Gate", &[2500])));
    for command in [|| Command::Save, || Command::Release] {
        page.apply(command().into());
        page.send(command());
    }
    let saved = page.shop().job(page.draft.identity.job).unwrap();
    assert_eq!(
        (saved.releases.len(), saved.rivals.len(), page.device.next_code.to_string()),
        (1, 0, "R-0002".into())
    );
}

#[test]
fn a_tab_follows_another_s_revision_unless_it_has_changes_of_its_own() {
    let mut page = Page::new(1);
    page.save(tube("Gate", &[1000, 900, 800]));
    let [mut idle, mut busy] = [page.reloaded(), page.reloaded()];
    busy.type_in(cell(Table::Parts, 1, Column::Length), "950");
    page.type_in(cell(Table::Parts, 0, Column::Length), "1100");
    page.send(Command::Save);
    idle.send(Command::Retry);
    busy.send(Command::Save);
    assert_eq!(
        (idle.planned(), busy.planned(), busy.shop().conflicts().len()),
        (vec![800, 900, 1100], vec![800, 950, 1000], 1)
    );
}

#[test]
fn the_plan_that_was_kept_after_search_longer_and_stop_outlasts_a_reload() {
    let mut page = Page::new(1);
    page.apply(Action::Open(Job { parts: vec![Part::new(mm(2900), 4)], ..tube("Rails", &[]) }));
    let hear = |page: &mut Page, cuts: Vec<Cut>, finished| {
        let order = page.order.clone().unwrap();
        let plan = check_plan(&order.problems, vec![Claim::unproven(cuts)]).ok();
        page.apply(Action::Progress(order, Progress { plan, finished, ..Progress::default() }));
    };
    hear(&mut page, vec![Cut::new(0, 4, vec![0])], true);
    page.apply(Action::SearchLonger);
    let kept = vec![Cut::new(0, 1, vec![0, 0]), Cut::new(0, 2, vec![0])];
    hear(&mut page, kept.clone(), false);
    page.apply(Action::Stop);

    let mut page = page.reloaded();
    assert_eq!(page.ready().unwrap().cuts(), [kept]);
    page.type_in(cell(Table::Parts, 0, Column::Length), "2800");
    assert_eq!(page.ready().unwrap().plan.materials[0].figures.bars, 2);
}

#[test]
fn a_job_that_names_no_kerf_is_stored_with_the_one_that_it_was_planned_with() {
    let (mut page, mut job) = (Page::new(1), tube("Gate", &[3000, 3000]));
    job.settings.kerf = None;
    let gate = page.save(job);
    page.send(Command::Release);
    let page = page.reloaded();
    let saved = page.shop().job(gate).unwrap();
    let stored = [&saved.list.job, &page.cutting().unwrap().release.release.job];
    assert_eq!(stored.map(|job| job.settings.kerf), [Some(mm(3)); 2]);
}

#[test]
fn a_saved_job_has_each_price_on_its_own_row() {
    let (mut page, mut job) = (Page::new(1), tube("Gate", &[4000]));
    let mut unpriced = job.stock[0].clone();
    job.settings.price_per_metre = unpriced.price.take();
    job.stock = vec![unpriced.clone(), job.stock[0].clone(), unpriced];
    let id = page.save(job.clone());
    let saved = page.shop().job(id).unwrap();
    assert_eq!(saved.prices.put_on(&saved.list.job).stock, job.stock);
}

//! Cutting in part, and spoiling.

use retalho_app::draft::{Column, Table};
use retalho_app::{Action, Command, Press, Stage};
use retalho_core::{Job, Part, Stock, Turn};
use retalho_files::draw::BarView;
use retalho_shop::remainder::Outdated;
use retalho_shop::{JobState, history};
use retalho_solver::ffd;
use retalho_solver::random::Random;
use retalho_testing::{tiny_job, with_mitres};

use super::{Page, cell, mm, remnant, tube};

fn at_the_saw(job: Job) -> Page {
    let mut page = Page::new(1);
    page.send(Action::Open(job));
    page.send(Command::OpenSaw);
    page
}

pub fn stage(page: &Page) -> Stage {
    page.saw.as_ref().unwrap().stage.clone()
}

#[test]
fn a_bar_is_booked_when_it_is_finished_and_the_job_goes_on_after_a_reload() {
    let mut page = at_the_saw(tube("Gate", &[4000, 4500, 5000]));
    let job = page.draft.identity.job;
    assert_eq!((page.standing_of(job), page.rack().len()), ((JobState::AtTheSaw, 0, 3), 0));
    page.press(&[Press::TickAll, Press::Next]);
    assert_eq!((page.standing_of(job), page.rack().len()), ((JobState::PartlyCut, 1, 3), 1));

    let mut page = page.reloaded();
    assert_eq!((page.saw.as_ref().unwrap().current, page.progress_at_the_saw()), (1, [1, 3]));
    page.press(&[Press::Piece(0), Press::Piece(0)]);
    assert_eq!(page.rack().len(), 1);
    page.send(Action::CloseSaw);
    page.mark_as_cut();
    assert_eq!((page.standing_of(job), page.rack().len()), ((JobState::Cut, 3, 3), 3));
    assert!(page.reloaded().saw.is_none());
}

#[test]
fn thirty_one_of_208_pieces_stay_cut_when_an_uncut_length_is_changed() {
    let parts =
        (0..26).map(|row| Part { material: "40x40x2".into(), ..Part::new(mm(700 + 37 * row), 8) }).collect();
    let mut page = Page { solver: ffd::solve, ..Page::new(1) };
    page.send(Action::Open(Job { parts, ..tube("Stairs", &[]) }));
    page.send(Command::OpenSaw);
    while page.progress_at_the_saw()[0] < 31 {
        let saw = page.saw.clone().unwrap();
        let cutting = saw.cutting.unwrap();
        let next =
            cutting.progress.ticks(&cutting.release.stations[saw.current]).iter().position(|done| !done);
        page.press(&[next.map_or(Press::Next, Press::Piece)]);
    }
    page.send(Action::CloseSaw);
    let row = page.listed.as_ref().unwrap().1.owed.iter().position(|&owed| owed == 8).unwrap();
    page.type_in(cell(Table::Parts, row, Column::Length), "650");

    let (listed, tally) = &*page.listed.clone().unwrap();
    assert_eq!((tally.cut, tally.in_vain.len(), page.planned().len()), (31, 0, 177));
    assert_eq!(listed.list.differences(&page.list_at_the_saw().unwrap()).changed, [[row, row]]);
    page.send(Command::OpenSaw);
    assert_eq!(page.progress_at_the_saw(), [31, 208]);
}

#[test]
fn a_new_list_shows_what_was_added_changed_and_cut_in_vain_and_only_the_rest_is_planned() {
    let named = |lengths: &[(&str, i64)]| {
        let mut job = tube("Gate", &lengths.iter().map(|part| part.1).collect::<Vec<_>>());
        job.parts.iter_mut().zip(lengths).for_each(|(part, (label, _))| part.label = (*label).into());
        job
    };
    let mut page =
        at_the_saw(named(&[("Post", 3000), ("Rail", 2900), ("Brace", 1000), ("Stay", 900), ("Cap", 800)]));
    let cutting = page.cutting().unwrap().clone();
    let post = cutting
        .release
        .stations
        .iter()
        .position(|it| it.bar(&cutting.release.plan).parts.contains(&0))
        .unwrap();
    page.press(&vec![Press::Next; post]);
    page.press(&[Press::TickAll]);
    page.send(Action::CloseSaw);
    assert_eq!(page.listed.as_ref().unwrap().1.owed, [0, 0, 1, 1, 1]);

    page.import(&named(&[
        ("Latch", 300),
        ("Cap", 800),
        ("Stay", 900),
        ("Brace", 1000),
        ("Rail", 2900),
        ("Post", 3100),
    ]));
    let (listed, tally) = &*page.listed.clone().unwrap();
    let differences = listed.list.differences(&page.list_at_the_saw().unwrap());
    assert_eq!(
        (differences.added, differences.changed, differences.removed),
        (vec![0], vec![[0, 5]], vec![])
    );
    assert_eq!(
        tally.in_vain.iter().map(|it| (it.label.as_str(), it.shape.length)).collect::<Vec<_>>(),
        [("Post", mm(3000))]
    );
    assert_eq!(page.planned(), [300, 800, 900, 1000, 3100]);
    assert_eq!(page.remainder().unwrap().replaces, Some((cutting.id(), Outdated::Revised)));

    page.send(Action::Undo);
    assert_eq!(page.cutting().map(|shown| shown.id()), Some(cutting.id()));
}

#[test]
fn what_is_left_of_a_begun_bar_is_used_by_the_next_plan_or_gets_a_code() {
    let mut page = at_the_saw(tube("Gate", &[2000, 2000, 1900]));
    page.press(&[Press::Piece(0)]);
    page.send(Action::CloseSaw);
    let (left, release) = (page.rack()[0].clone(), page.cutting().unwrap().id());
    assert!(left.starts_with(' ') && page.shop().conflicts().is_empty());

    page.type_in(cell(Table::Parts, 2, Column::Quantity), "2");
    assert_eq!(page.fetched(), [""]);
    page.send(Action::Undo);
    page.send(Command::Withdraw(release));
    assert_eq!(page.rack(), [format!("R-0001{left}")]);
    assert!(page.said().contains("Write R-0001") && page.fetched() == ["R-0001"], "{}", page.said());
}

#[test]
fn a_counted_bar_that_is_cut_is_not_offered_again() {
    let mut job = tube("Gate", &[4000, 4100, 4200]);
    job.stock[0].quantity = Some(3);
    let mut page = at_the_saw(job);
    page.press(&[Press::TickAll]);
    page.send(Action::CloseSaw);
    page.type_in(cell(Table::Parts, 3, Column::Length), "4300");
    page.type_in(cell(Table::Parts, 3, Column::Material), "40x40x2");
    assert_eq!((page.planned().len(), page.ready().unwrap().plan.materials[0].uncut.len()), (2, 1));
}

#[test]
fn a_spoiled_piece_is_cut_again_and_a_repeat_is_the_order_as_it_was() {
    let mut page = at_the_saw(tube("Gate", &[2500, 2500]));
    let job = page.draft.identity.job;
    page.press(&[Press::Piece(0)]);
    page.spoil(1);
    assert_eq!(
        (stage(&page), page.progress_at_the_saw(), page.planned()),
        (Stage::Cutting, [1, 2], vec![2500])
    );
    page.press(&[Press::TickAll, Press::Next]);
    assert_eq!(
        (page.standing_of(job), page.rack()),
        ((JobState::Cut, 2, 2), vec!["R-0001 1000".into(), "R-0002 3500".into()])
    );

    page.send(Action::CloseSaw);
    page.send(Action::TakeAsAnotherJob);
    assert_eq!((page.job.as_deref(), page.planned()), (Some(&tube("Gate", &[2500, 2500])), vec![2500, 2500]));
}

#[test]
fn a_piece_that_is_spoiled_with_no_stock_left_is_still_owed() {
    let mut job = tube("Gate", &[3000, 2900]);
    job.stock[0].quantity = Some(1);
    let mut page = at_the_saw(job);
    page.press(&[Press::Piece(0)]);
    page.spoil(1);
    assert_eq!(
        (page.saw.as_ref().unwrap().pass(), stage(&page), page.progress_at_the_saw()),
        (None, Stage::Cutting, [1, 2])
    );
    assert_eq!(page.standing_of(page.draft.identity.job), (JobState::PartlyCut, 1, 2));

    page.send(Action::CloseSaw);
    page.type_in(cell(Table::Stock, 0, Column::Quantity), "2");
    assert_eq!(page.planned().len(), 1);
}

#[test]
fn spoiling_on_bar_7_of_a_link_changes_no_code_that_is_on_a_bar() {
    let mut desk = Page::new(1);
    desk.send(Action::Open(tube("Beams", &[4001, 4002, 4003, 4004, 4005, 4006, 4007, 4008])));
    let mut phone = Page::new(2);
    phone.visit(&desk.share());
    phone.send(Command::OpenSaw);
    phone.press(&[Press::TickAll, Press::Next].repeat(6));
    let written = phone.rack();
    assert_eq!(
        written.iter().map(|line| &line[..6]).collect::<Vec<_>>(),
        ["R-0001", "R-0002", "R-0003", "R-0004", "R-0005", "R-0006"]
    );

    phone.spoil(0);
    phone.mark_as_cut();
    desk.receive(&phone.shown_receipt());
    assert!(
        written.iter().all(|line| phone.rack().contains(line))
            && desk.rack() == phone.rack()
            && desk.rack().len() == 9
    );
    assert!(desk.shop().conflicts().is_empty());
}

#[test]
fn spoiling_piece_2_asks_about_piece_1() {
    for (was_cut, cut, left) in [(true, 1, 2000), (false, 0, 4000)] {
        let mut page = at_the_saw(Job { parts: vec![Part::new(mm(2000), 3)], ..tube("Gate", &[]) });
        let first = page.cutting().unwrap().id();
        page.press(&[Press::Spoiled, Press::Piece(1)]);
        assert_eq!(stage(&page), Stage::AskingAbout { earlier: 0, spoiled: 1 });
        page.press(&[Press::Confirm(1)]);
        assert!(page.rack().is_empty(), "the question can't be passed over");

        page.press(&[Press::WasCut(was_cut), Press::Confirm(1)]);
        assert_eq!(
            (page.progress_at_the_saw()[0], page.shop().bar(first.child(0)).unwrap().details.length),
            (cut, mm(left))
        );
        assert_eq!(page.planned().len() as u32, 3 - cut);
    }
}

#[test]
fn a_bundle_is_ticked_together_and_one_of_its_pieces_or_all_can_be_spoiled() {
    for (spoiled, good) in [(1, 3), (4, 0)] {
        let mut job = Job { parts: vec![Part::new(mm(2900), 8)], ..tube("Rails", &[]) };
        job.settings.bundle = Some(4);
        let mut page = at_the_saw(job);
        page.press(&[Press::Spoiled, Press::Piece(0), Press::Confirm(spoiled)]);
        assert_eq!((page.progress_at_the_saw(), page.planned().len() as u32), ([good, 8], 8 - good));
        assert_eq!(page.fetched().len(), 4);
    }
}

#[test]
fn any_piece_may_be_spoiled_after_any_ticks_under_every_rule() {
    for seed in 0..150 {
        let mut job = tiny_job(seed, 7);
        job.stock.push(Stock { price: job.stock[0].price, ..Stock::new(mm(150)) });
        let (mut page, mut random) =
            (at_the_saw(if seed % 2 == 0 { with_mitres(job, seed) } else { job }), Random(seed));
        for _ in 0..12 {
            let Some(saw) = page.saw.clone().filter(|saw| saw.pass().is_some()) else { break };
            let piece = random.below(saw.cutting.unwrap().release.stations[saw.current].pieces.len());
            match random.below(4) {
                0 => page.press(&[Press::Next]),
                1 => {
                    page.press(&[Press::Spoiled, Press::Piece(piece)]);
                    while matches!(stage(&page), Stage::AskingAbout { .. }) {
                        page.press(&[Press::WasCut(random.below(2) == 0)]);
                    }
                    page.press(&[Press::Confirm(1)]);
                }
                _ => page.press(&[Press::Piece(piece)]),
            }
            assert_eq!(stage(&page), Stage::Cutting, "seed {seed}");
        }
        page.mark_as_cut();
        let (state, ..) = page.standing_of(page.draft.identity.job);
        assert!(state == JobState::Cut && page.shop().conflicts().is_empty(), "seed {seed}");
    }
}

#[test]
fn a_mitred_remnant_joins_the_rack_at_its_shorter_edge() {
    let mut job = tube("Frame", &[1000, 1000]);
    job.parts.iter_mut().for_each(|part| part.angles = [45.0; 2]);
    (job.settings.depth, job.settings.turn) = (Some(mm(100)), Some(Turn::Any));
    let mut page = at_the_saw(job);
    page.press(&[Press::Piece(0)]);
    assert_eq!(page.rack(), [" 5000"]);
    page.press(&[Press::Piece(1)]);
    assert_eq!(page.rack(), ["R-0001 4100"]);
}

#[test]
fn a_press_that_was_made_on_an_earlier_bar_ticks_nothing() {
    let mut page = at_the_saw(tube("Gate", &[4000, 4500]));
    let drawn = page.saw.as_ref().unwrap().position();
    page.apply(Command::AtTheSaw(drawn, Press::Next).into());
    page.send(Command::AtTheSaw(drawn, Press::TickAll));
    assert_eq!((page.saw.as_ref().unwrap().current, page.progress_at_the_saw()), (1, [0, 2]));
}

#[test]
fn a_plan_whose_remnant_has_gone_is_not_cut_on() {
    let mut page = Page::new(1);
    page.add(&[remnant("40x40x2", 2000)]);
    page.send(Action::Open(tube("Shelf", &[1500])));
    page.send(Command::OpenSaw);
    let mut other_tab = page.reloaded();
    other_tab.send(Command::Scrap(page.bar("R-0001").into()));
    page.press(&[Press::TickAll]);
    assert_eq!(
        (stage(&page), page.progress_at_the_saw()),
        (Stage::Outdated(Some(Outdated::BarMissing("R-0001".into()))), [0, 1])
    );
    page.press(&[Press::PlanAgain, Press::TickAll]);
    assert_eq!(page.rack(), ["R-0003 4500"]);
}

#[test]
fn clearing_the_ticks_can_be_undone() {
    let mut page = at_the_saw(tube("Gate", &[4000, 4500, 5000]));
    let job = page.draft.identity.job;
    page.press(&[Press::TickAll, Press::Next, Press::TickAll]);
    let (rack, cutting) = (page.rack(), history::entries(&page.shop(), 1).remove(0));
    page.send(Command::Undo(cutting.operations));
    assert_eq!((page.standing_of(job).1, page.rack().len()), (0, 0));
    page.undo();
    assert_eq!((page.standing_of(job).1, page.rack()), (2, rack));
}

#[test]
fn a_replacement_from_a_finished_bars_remnant_is_measured_from_that_remnants_own_end() {
    let mut job = tube("Frame", &[1000, 1000]);
    job.parts.iter_mut().for_each(|part| part.angles = [45.0; 2]);
    job.settings.depth = Some(mm(40));
    let mut page = at_the_saw(job);
    page.press(&[Press::TickAll]);
    page.spoil(0);
    let release = &page.saw.as_ref().unwrap().cutting.as_ref().unwrap().release;
    let view = BarView::new(&release.release.job, &release.problems[0], &release.plan.materials[0].bars[0]);
    assert_eq!(view.title().to_string(), "Remnant R-0001 of 4000 mm");
    assert!(view.preparation().iter().any(|step| step.to_string().contains("square it at the short point")));
    assert_eq!(view.pieces().map(|piece| view.marks(&piece)).collect::<Vec<_>>(), [(None, mm(1000))]);
}

//! The draft, and how the plan follows it.

use std::rc::Rc;

use retalho_core::text::Language::{self, English, Portuguese};
use retalho_core::{
    Claim, Cut, Goal, Job, Length, Part, Plan, Price, Settings, Status, Stock, Unit, check_plan,
};
use retalho_files::json::read_job;
use retalho_shop::Id;
use retalho_store::device::Device;

use super::{Page, mm, remnant, tube};
use retalho_app::draft::{Column, Draft, Paste, Spot, Table};
use retalho_app::{Action, Command, Order, Progress};

const FIRST: Spot = Spot { table: Table::Parts, row: 0, column: Column::Length };

fn every_feature() -> Job {
    read_job(
        r#"{"version": 1, "name": "Gate", "unit": "mm",
        "settings": {"goal": "waste", "kerf": 2.4, "trim_start": 10, "trim_end": 5, "min_remnant": 500, "max_remnants": null},
        "materials": {"Oak": {"kerf": "1/8 in", "max_remnants": 0}},
        "parts": [{"label": "Leg", "material": "Oak", "length": 1.125, "quantity": 4, "angles": [45, -22.5]}],
        "stock": [{"length": 6000, "price": 1.125}, {"material": "Oak", "length": 1850, "remnant": true, "label": "R-1"}]}"#,
    )
    .unwrap()
}

/// All that came after version 1 of the draft.
fn every_later_feature() -> Job {
    read_job(
        r#"{"version": 1, "name": "Windows", "unit": "mm", "sets": 3,
        "settings": {"goal": "value", "allowance": 1.5, "max_pieces": 8, "price_per_cut": 0.25, "price_per_metre": 7.125,
            "turn": "flat", "bundle": 4, "remnant_worth": []},
        "materials": {"": {"depth": 20}, "Tube": {"depth": 60.5, "turn": "any", "weight": 2.96, "price_per_kilogram": 1.4,
            "remnant_worth": [[300, 120.5], [2000, 1850]]}},
        "parts": [{"material": "Tube", "length": 1200, "angles": [45, -22.5]}, {"length": 900, "angles": [0, 30], "compound": true}],
        "stock": [{"length": 6000}]}"#,
    )
    .unwrap()
}

fn two_pieces() -> Job {
    read_job(r#"{"version": 1, "unit": "mm", "parts": [{"length": 400, "quantity": 2}], "stock": [{"length": 1000}]}"#)
        .unwrap()
}

/// With a search that has not been answered.
fn state_of(job: &Job) -> Page {
    let mut page = Page::new(1);
    page.state.draft = Rc::new(Draft::from_job(job, English));
    page.apply(Action::Read);
    page
}

fn one_bar() -> Vec<Cut> {
    vec![Cut::new(0, 1, vec![0, 0])]
}

fn two_bars() -> Vec<Cut> {
    vec![Cut::new(0, 2, vec![0])]
}

fn answer(order: &Rc<Order>, cuts: Vec<Cut>) -> Action {
    let plan: Plan = check_plan(&order.problems, vec![Claim::unproven(cuts)]).unwrap();
    Action::Progress(order.clone(), Progress { plan: Some(plan), finished: true, ..Progress::default() })
}

#[test]
fn a_job_is_the_same_after_any_respelling_and_storing() {
    for job in [every_feature(), every_later_feature()] {
        for (unit, language) in
            Unit::ALL.into_iter().flat_map(|unit| Language::ALL.map(|language| (unit, language)))
        {
            let draft = Draft::from_job(&job, English).respelled(unit, language);
            let read = Draft::from_stored(&draft.to_stored()).unwrap().job();
            assert_eq!(read, Ok(Job { unit, ..job.clone() }), "{language:?} {unit:?}");
        }
    }
}

#[test]
fn a_draft_of_version_1_opens_whole() {
    let draft = Draft::from_stored(include_str!("../../../../tests/samples/draft-1.json")).unwrap();
    assert_eq!(draft.language, Portuguese);
    assert_eq!(draft.job(), Ok(every_feature()));
}

#[test]
fn a_draft_of_version_2_opens_whole() {
    let draft = Draft::from_stored(include_str!("../../../../tests/samples/draft-2.json")).unwrap();
    assert_eq!(draft.job(), Ok(retalho_testing::without_usual_kerf(every_later_feature())));
}

#[test]
fn a_draft_of_version_3_opens_as_its_job_with_the_plan_that_was_kept() {
    let draft = Draft::from_stored(include_str!("../../../../tests/samples/draft-3.json")).unwrap();
    assert_eq!(draft.job(), Ok(Job { parts: vec![Part::new(mm(2900), 4)], ..tube("Rails", &[]) }));
    assert_eq!(draft.identity.job, Id(0x0b95_f66d_327e_8d78));
    let page = Page::open(Rc::default(), Device::new(Id(1)), draft, 1, None);
    assert_eq!(page.ready().unwrap().cuts(), [[Cut::new(0, 1, vec![0, 0]), Cut::new(0, 2, vec![0])]]);
}

#[test]
fn a_new_job_keeps_the_saw_and_nothing_that_would_change_a_piece() {
    let job = Draft::from_job(&every_later_feature(), English).afresh().job().unwrap();
    let saw = Settings {
        max_pieces: Some(8),
        bundle: Some(4),
        price_per_cut: Some(Price::from_number(0.25)),
        ..Settings::default()
    };
    assert_eq!(job, Job { settings: saw, ..Job::default() });
}

#[test]
fn a_depth_is_one_material_s_even_if_that_has_no_name() {
    let mut job = two_pieces();
    job.parts.push(Part { material: "Oak".into(), ..job.parts[0].clone() });
    let mut state = state_of(&job);
    state.apply(Action::TypeFor(String::new(), Column::Depth, "0".into()));
    state.apply(Action::Read);
    let spot = state.draft.spot_of(&state.fault.as_ref().unwrap().place).unwrap();
    state.apply(Action::Type(spot, "40".into()));
    state.apply(Action::Read);
    let depths: Vec<_> =
        state.input.as_ref().unwrap().problems.iter().map(|problem| problem.rules.depth).collect();
    assert_eq!(depths, [Some(Length::new(40, Unit::Millimetre)), None]);
    state.apply(Action::Undo);
    assert_eq!(state.draft.job(), Ok(job));
}

#[test]
fn a_damaged_or_later_draft_is_not_read() {
    let stored = include_str!("../../../../tests/samples/draft-1.json");
    assert!(Draft::from_stored(&stored[..stored.len() / 2]).is_none());
    assert!(Draft::from_stored(&stored.replace(r#""version":1"#, r#""version":5"#)).is_none());
}

#[test]
fn only_a_paste_with_one_meaning_skips_the_importer() {
    let draft = Draft::new(Unit::Millimetre, English);
    for (text, expected) in [
        ("1200\n", Paste::Text),
        ("1200\t4\r\n800\t2\r\n", Paste::Block),
        ("1200\n800", Paste::Block),
        ("4 x 1200", Paste::List),
        ("4\t1200\n2\t800", Paste::List),
        ("Length\tQty\n1200\t4", Paste::List),
        ("1.250\t4\n800\t2", Paste::List),
        ("1200\t4\t\"Leg\nleft\"", Paste::List),
        ("1200\t4\r800\t2", Paste::List),
        ("1200\t4\tLeg\tOak\t90\t90", Paste::List),
    ] {
        assert_eq!(draft.judge_paste(FIRST, text), expected, "{text:?}");
    }
    assert!(matches!(draft.judge_paste(FIRST, &"1\n".repeat(10_000_001)), Paste::Refused(_)));
}

#[test]
fn a_fault_is_traced_to_its_cell_past_blank_rows() {
    let mut draft = Draft::from_job(&two_pieces(), English);
    let spot = Spot { row: 3, ..FIRST };
    draft.set(spot, "300".into());
    draft.set(spot.beside(Column::Quantity), "2.5".into());
    let fault = draft.job().unwrap_err();
    assert!(fault.to_string().starts_with("Part row 2: "), "{fault}");
    assert_eq!(draft.spot_of(&fault.place), Some(spot.beside(Column::Quantity)));
}

#[test]
fn a_late_answer_to_an_older_input_is_dropped() {
    let mut state = state_of(&two_pieces());
    let old = state.order.clone().unwrap();
    state.apply(Action::Type(FIRST, "600".into()));
    state.apply(Action::Read);
    state.apply(answer(&old, one_bar()));
    assert!(state.searching && state.solved.is_none());
}

#[test]
fn a_keystroke_makes_the_plan_stale_and_undo_brings_it_back() {
    let mut state = state_of(&two_pieces());
    state.apply(answer(&state.order.clone().unwrap(), one_bar()));
    let plan = state.ready().unwrap().plan.clone();
    for text in ["4", "45", "450"] {
        state.apply(Action::Type(FIRST, text.into()));
        assert!(state.current().is_none());
    }
    state.apply(Action::Undo);
    assert_eq!(state.draft.cell(FIRST), "400");
    assert!(Rc::ptr_eq(&state.ready().unwrap().plan, &plan));
}

#[test]
fn renaming_a_part_keeps_the_plan() {
    let mut state = state_of(&two_pieces());
    state.apply(answer(&state.order.clone().unwrap(), one_bar()));
    state.apply(Action::Type(FIRST.beside(Column::Label), "Leg".into()));
    state.apply(Action::Read);
    assert_eq!(state.ready().unwrap().job.parts[0].label, "Leg");
}

#[test]
fn a_visit_leaves_the_draft_and_the_rack_out() {
    let mut state = state_of(&every_feature());
    state.add(&[remnant("Oak", 2000)]);
    state.apply(Action::Visit(two_pieces()));
    let mut visited = two_pieces();
    visited.name_kerf();
    assert_eq!(*state.input.as_ref().unwrap().job, visited);
    assert_eq!(state.own_draft().job(), Ok(every_feature()));
    state.apply(Action::Leave { keep: false });
    assert_eq!(state.input.as_ref().unwrap().job.stock.len(), 3);
}

#[test]
fn pinned_bars_stay_and_take_no_proof_of_a_better_plan() {
    let mut state = state_of(&two_pieces());
    state.apply(answer(&state.order.clone().unwrap(), two_bars()));
    state.send(Command::Release);
    let order = state.reloaded().order.clone().unwrap();
    let better = Claim { status: Status::Optimal, bound: 1_000_000_000, ..Claim::unproven(one_bar()) };
    let (shown, beaten) = order.weigh(0, better).unwrap();
    assert_eq!((shown.cuts(), shown.status, beaten), (two_bars(), Status::Feasible, true));
}

#[test]
fn a_worker_s_wrong_plan_is_refused() {
    let order = state_of(&two_pieces()).order.clone().unwrap();
    let extra_piece = vec![Cut::new(0, 3, vec![0])];
    assert!(order.weigh(0, Claim::unproven(extra_piece)).is_err());
}

#[test]
fn a_new_job_is_planned_for_the_year_once_there_is_a_rack_and_any_other_keeps_its_goal() {
    let goal = |state: &Page| state.input.as_ref().unwrap().problems[0].rules.goal;
    let fill = || {
        Action::Edit(Box::new(|draft: &mut Draft| {
            draft.add_parts(&two_pieces().parts);
            draft.add_stock(&[Stock::new(Length::new(1, Unit::Metre))]);
        }))
    };
    let mut state = Page::new(1);
    state.apply(fill());
    assert_eq!(goal(&state), Goal::Cost);

    // Its own remnants must not change the goal of a job that has gone to the saw.
    state.apply(answer(&state.order.clone().unwrap(), one_bar()));
    state.send(Command::Release);
    state.add(&[remnant("", 2000)]);
    assert_eq!((goal(&state), state.cutting().is_some()), (Goal::Cost, true));
    state.apply(Action::TakeAsAnotherJob);
    assert_eq!(goal(&state), Goal::Value);

    state.apply(Action::Open(two_pieces()));
    state.apply(Action::Type(FIRST, "460".into()));
    state.apply(Action::Read);
    assert_eq!(goal(&state), Goal::Cost);
    state.apply(Action::StartAfresh);
    state.apply(fill());
    state.apply(Action::Type(FIRST, "470".into()));
    state.apply(Action::Read);
    assert_eq!(goal(&state), Goal::Value);
}

//! The rack on one device.

use retalho_app::{Action, Command, Press};
use retalho_core::text::Language::English;
use retalho_core::{Goal, Job, Stock, Unit};
use retalho_shop::actions::rack::Arrival;
use retalho_shop::history::{Event, entries};
use retalho_shop::jobs::Usual;
use retalho_shop::rack::{BarDetails, Findings, Sort, search, totals};
use retalho_shop::worth::{Learned, Lesson, lessons};

use super::{Page, mm, remnant, tube};

fn coded(code: &str, length: i64) -> Arrival {
    Arrival { details: BarDetails { code: code.into(), ..remnant("", length).details }, quantity: 1 }
}

fn cut(page: &mut Page, job: Job) {
    page.send(Action::Open(job));
    page.mark_as_cut();
}

fn learned(page: &Page) -> Vec<Learned> {
    lessons(&page.shop(), Unit::Millimetre).iter().map(Lesson::learn).collect()
}

#[test]
fn one_job_s_remnant_serves_the_next_and_undo_walks_back() {
    let mut page = Page::new(1);
    page.send(Action::Open(tube("A", &[4000])));
    page.mark_with(|measured| measured[0].kept.as_mut().unwrap().batch = " H77 ".into());
    let first = page.notice.clone();
    cut(&mut page, tube("B", &[1500]));
    assert_eq!((page.rack(), page.bar("R-0002").details.batch), (vec!["R-0002 500".into()], "H77".into()));

    let second = std::mem::replace(&mut page.state.notice, first.clone());
    page.undo();
    assert!(
        page.said().contains("Undo the later change first") && page.rack() == ["R-0002 500"],
        "{}",
        page.said()
    );
    for (notice, rack) in [(second, vec!["R-0001 2000"]), (first, vec![])] {
        page.state.notice = notice;
        page.undo();
        assert_eq!(page.rack(), rack);
    }
}

#[test]
fn a_list_s_own_codes_are_kept() {
    let mut page = Page::new(1);
    page.add(&[
        coded("A17", 700),
        coded("", 500),
        coded("r7", 400),
        Arrival { quantity: 2, ..coded("B2", 300) },
        coded("R20261221", 900),
    ]);
    assert_eq!(page.rack(), ["A17 700", "B2/1 300", "B2/2 300", "R-0008 500", "R20261221 900", "r7 400"]);
    assert_eq!(page.bar("a17").details.length, mm(700));
    page.add(&[coded("", 100), coded("a17", 200)]);
    assert_eq!(
        (page.said().as_str(), page.rack().len()),
        ("Nothing was changed: Row 2: A17 would be on the rack twice.", 6)
    );
}

#[test]
fn a_bad_list_adds_nothing_and_names_its_row() {
    let mut page = Page::new(1);
    page.add(&[remnant("", 500), remnant("", 0)]);
    assert_eq!(page.said(), "Nothing was changed: Row 2: the length must be above zero.");
    page.add(&[Arrival { quantity: u32::MAX, ..remnant("", 500) }]);
    assert!(page.said().contains("20,000") && page.shop().log().operations().is_empty());
}

#[test]
fn a_remnant_longer_than_its_bar_is_refused_wherever_it_is_measured() {
    let mut page = Page::new(1);
    let refusal = "Nothing was changed: R-0001 can't be longer than the bar that it was cut from.";
    page.send(Action::Open(tube("A", &[4000])));
    page.mark_with(|measured| measured[0].kept.as_mut().unwrap().length = mm(20_000));
    assert!(page.said() == refusal && page.marking.is_some() && page.shop().log().operations().is_empty());

    page.mark_as_cut();
    page.correct("R-0001", |bar| bar.length = mm(6001));
    assert_eq!(page.said(), refusal);
    page.send(Command::BeginCount);
    page.send(Action::Dismiss);
    page.send(Command::EndCount(Some(Findings {
        corrected: vec![(page.bar("R-0001"), mm(6001))],
        missing: Vec::new(),
    })));
    assert_eq!((page.said().as_str(), page.rack()), (refusal, vec!["R-0001 2000".into()]));
}

#[test]
fn a_remnant_can_be_binned_when_its_plan_is_marked_as_cut() {
    let mut page = Page::new(1);
    page.send(Action::Open(tube("A", &[4000, 4100])));
    page.mark_with(|measured| measured[1].kept = None);
    assert_eq!((page.rack().len(), page.device.next_code.to_string()), (1, "R-0003".into()));
}

#[test]
fn a_job_gets_only_the_remnants_that_it_can_use_and_each_once() {
    let (mut page, mut job) = (Page::new(1), tube("A", &[1500]));
    page.add(&[
        remnant(" 40X40x2", 1600),
        remnant("40x40x2", 1400),
        remnant("Oak", 3000),
        remnant("40x40x2", 1700),
    ]);
    job.stock.extend([
        page.bar("R-0004").details.stock(),
        Stock { length: mm(1800), ..page.bar("R-0001").details.stock() },
    ]);
    page.send(Action::Open(job));
    let stock = |page: &Page| {
        page.input
            .as_ref()
            .unwrap()
            .job
            .stock
            .iter()
            .map(|it| (it.length.0 / mm(1).0, it.quantity))
            .collect::<Vec<_>>()
    };
    assert_eq!(stock(&page), [(6000, None), (1700, Some(1)), (1800, Some(1)), (1600, Some(1))]);

    page.send(Command::Scrap(page.bar("R-0004").into()));
    page.send(Action::Prefer(Box::new(|preferences| preferences.leaves_rack_out = true)));
    assert_eq!(stock(&page), [(6000, None), (1700, Some(0)), (1800, Some(1))]);
}

#[test]
fn the_rack_is_searched_sorted_and_totalled() {
    let (mut page, mut placed) = (Page::new(1), remnant(" 40X40x2", 2500));
    placed.details.place = "Bay 2".into();
    page.add(&[remnant("40x40x2", 900), remnant("Aço 20", 1200), placed, remnant("AÇO  20", 400)]);
    let shop = page.shop();
    let found = |query, order| {
        search(&shop, query, None, order, Unit::Millimetre, English)
            .iter()
            .map(|bar| &bar.details.code[5..])
            .collect::<String>()
    };
    assert_eq!([found("", Sort::Material), found("", Sort::Newest)], ["3124", "4321"]);
    assert_eq!(
        [found("40x40 BAY", Sort::Code), found("> 1.2 m", Sort::Shortest), found("r2", Sort::Longest)],
        ["3", "23", "2"]
    );
    assert_eq!(
        totals(&shop).iter().map(|total| (total.count, total.length)).collect::<Vec<_>>(),
        [(2, mm(3400)), (2, mm(1600))]
    );
}

#[test]
fn a_count_corrects_and_removes_in_one_change_and_misses_nothing_that_came_later() {
    let mut page = Page::new(1);
    page.add(&[remnant("Oak", 500), remnant("Oak", 600), remnant("Oak", 700)]);
    page.send(Command::BeginCount);
    page.send(Command::CountCode("r1".into()));
    page.send(Command::Count { bar: page.bar("R-0002").id, is_found: true, measured: Some(mm(590)) });
    page.add(&[remnant("Oak", 800)]);
    page.send(Command::CountCode("R-0099".into()));
    assert!(matches!(&page.counted, Some(Err(cause)) if cause.to_string().contains("R-0099")));

    let mut page = page.reloaded();
    let findings = page.shop().stocktaking().unwrap().findings(page.shop().rack());
    page.send(Command::EndCount(Some(findings)));
    assert!(page.rack() == ["R-0001 500", "R-0002 590", "R-0004 800"] && page.shop().stocktaking().is_none());
    page.undo();
    assert!(page.rack().len() == 4 && page.shop().stocktaking().is_some_and(|count| count.found.len() == 3));
}

#[test]
fn the_history_has_one_entry_for_each_action_and_for_each_spell_of_cutting() {
    let mut page = Page::new(1);
    page.add(&[remnant("40x40x2", 2000), remnant("Oak", 700)]);
    page.send(Command::Scrap(page.bar("R-0002").into()));
    page.send(Action::Open(tube("Shelf", &[700, 600])));
    page.send(Command::OpenSaw);
    page.press(&[0, 1].map(Press::Piece));
    let listed = entries(&page.shop(), 10);
    let events: Vec<_> =
        listed.iter().map(|it| (it.event.clone(), it.leaving.len(), it.joining.len())).collect();
    let cutting = Event::Cut("Shelf".into(), page.cutting().map(|cutting| cutting.id()));
    assert_eq!(events, [(cutting, 1, 1), (Event::Scrapped, 1, 0), (Event::Added, 0, 2)]);

    page.send(Command::Undo(listed[0].operations.clone()));
    assert_eq!((page.rack(), entries(&page.shop(), 1)[0].is_undone), (vec!["R-0001 2000".into()], true));
}

#[test]
fn usual_stock_is_offered_to_a_job_without_any_but_never_a_kerf_of_nothing() {
    let (mut page, mut gate) = (Page::new(1), tube("Gate", &[100]));
    page.save(gate.clone());
    let shop = page.shop();
    assert!(Usual::wanted(|key| shop.usual(key), &gate).is_empty());
    let price = gate.stock.remove(0).price;
    gate.parts[0].material = "40X40X2 ".into();
    let wanted = Usual::wanted(|key| shop.usual(key), &gate)[0];
    assert_eq!(
        (&wanted.bars, wanted.settings.kerf, wanted.settings.min_remnant),
        (&vec![(mm(6000), price)], None, gate.settings.min_remnant)
    );
}

#[test]
fn the_rack_is_appraised_by_what_the_shop_has_cut_and_a_released_plan_keeps_its_table() {
    let (mut page, mut post) = (Page::new(1), tube("Post", &[4000]));
    page.add(&[remnant("40X40x2", 500), remnant("40x40x2", 1600), remnant("Rod", 400)]);
    page.send(Action::Prefer(Box::new(|preferences| preferences.leaves_rack_out = true)));
    cut(&mut page, tube("", &[1500, 4399]));
    page.undo();
    assert_eq!(learned(&page)[0].jobs, 0);
    post.settings.goal = Some(Goal::Value);
    cut(&mut page, tube("", &[1500, 4400]));
    page.send(Action::UseWorth(learned(&page).into()));
    let post = page.save(post);
    page.send(Command::Release);
    let table = page.input.as_ref().unwrap().problems[0].rules.remnant_worth.clone();

    (1..30).for_each(|step| cut(&mut page, tube("", &[1500, 4400 + step])));
    let [tube, rod] = learned(&page).try_into().unwrap();
    let worth = tube.appraise(page.shop().rack().map(|bar| &bar.details));
    assert_eq!((tube.jobs, rod.jobs, worth.length, worth.idle), (30, 0, mm(2100), 1));
    assert!(mm(1300) < worth.worth && worth.worth < mm(1700), "{worth:?}");
    page.send(Action::UseWorth(learned(&page).into()));
    page.send(Action::OpenSaved(post));
    assert!(tube.table != table && page.input.as_ref().unwrap().problems[0].rules.remnant_worth == table);
}

#[test]
fn a_second_click_leaves_the_first_one_s_undo() {
    let mut page = Page::new(1);
    page.add(&[remnant("Oak", 700)]);
    page.send(Action::Open(tube("Gate", &[2500])));
    page.send(Command::Release);
    let (bar, release) = (page.bar("R-0001"), page.cutting().unwrap().id());
    for is_scrapping in [true, false] {
        for _ in 0..2 {
            page.send(if is_scrapping {
                Command::Scrap(bar.clone().into())
            } else {
                Command::Withdraw(release)
            });
        }
        page.undo();
        assert!(page.rack() == ["R-0001 700"] && page.shop().cutting(release).unwrap().is_at_the_saw());
    }
}

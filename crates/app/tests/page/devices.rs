//! Links, receipts and backups.

use retalho_app::draft::{Column, Spot};
use retalho_app::{Action, Command, Press};
use retalho_core::{Price, Status, Stock};
use retalho_shop::actions::rack::Arrival;
use retalho_shop::log::IntakeKind;
use retalho_shop::rack::{BarDetails, Series};
use retalho_shop::{JobState, Shop};
use retalho_store::link::{Link, read_link};

use super::{Page, mm, remnant, tube};

/// With R-0001 of 2000 mm, and a job on screen that uses it.
fn desk() -> Page {
    let mut desk = Page::new(1);
    desk.add(&[Arrival {
        details: BarDetails {
            place: "Bay 2".into(),
            batch: "H77".into(),
            ..remnant("40x40x2", 2000).details
        },
        quantity: 1,
    }]);
    desk.send(Action::Open(tube("Shelf", &[1500])));
    desk
}

#[test]
fn a_link_changes_nothing_until_it_is_cut_and_its_receipt_applies_once_and_again_after_undo() {
    let (mut desk, mut saw) = (desk(), Page::new(2));
    saw.visit(&desk.share());
    saw.send(Command::Release);
    assert!(saw.shop().log().operations().is_empty() && saw.fetched() == ["R-0001"]);
    assert_eq!(saw.place_of(1).as_deref(), Some("Bay 2"));

    saw.mark_with(|measured| measured[0].kept.as_mut().unwrap().length = mm(495));
    let receipt = saw.shown_receipt();
    assert!(desk.receive(&receipt));
    assert_eq!((desk.rack(), desk.bar("R-0002").details.batch), (vec!["R-0002 495".into()], "H77".into()));
    desk.undo();
    assert_eq!(desk.rack(), ["R-0001 2000"]);
    assert!(desk.receive(&receipt) && !desk.receive(&receipt));
    assert_eq!((desk.rack(), desk.device.next_code.to_string()), (saw.rack(), "R-0003".into()));
}

#[test]
fn a_linked_job_that_is_kept_and_ordered_again_is_cut_under_the_desk_s_codes() {
    let (mut desk, mut saw) = (Page::new(1), Page::new(2));
    desk.send(Action::Open(tube("Gate", &[4000])));
    for code in ["R-0001", "R-0002"] {
        saw.visit(&desk.share());
        saw.send(Action::Leave { keep: true });
        saw = saw.reloaded();
        saw.mark_as_cut();
        assert!(desk.receive(&saw.shown_receipt()));
        assert_eq!((desk.bar(code).details.length, desk.rack()), (mm(2000), saw.rack()));
        desk.send(Action::TakeAsAnotherJob);
    }
}

#[test]
fn a_receipt_that_comes_before_its_plan_waits_for_it() {
    let (mut desk, mut saw, mut office) = (desk(), Page::new(2), Page::new(3));
    saw.visit(&desk.share());
    saw.mark_as_cut();
    let Some(Ok(Link::Receipt(operations))) = read_link(&saw.shown_receipt(), &Shop::default()) else {
        panic!()
    };
    assert!(office.propose(IntakeKind::Receipt, operations).lacks_its_plan());
    office.receive(&saw.shown_receipt());
    assert!(office.shop().is_empty());
    office.merge(&desk);
    assert_eq!(office.rack(), ["R-0002 500"]);
}

#[test]
fn a_remnant_that_is_corrected_at_the_desk_and_cut_at_the_saw_is_gone_after_a_merge() {
    let (mut desk, mut saw) = (desk(), Page::new(2));
    saw.visit(&desk.share());
    desk.correct("R-0001", |bar| bar.length = mm(1990));
    saw.mark_as_cut();
    desk.merge(&saw);
    saw.merge(&desk);
    assert_eq!([desk.rack(), saw.rack()], [["R-0002 500"]; 2]);
}

#[test]
fn a_merge_keeps_the_work_that_the_other_device_has_set_aside() {
    for is_replaced in [false, true] {
        let (mut desk, mut tablet) = (Page::new(1), Page::new(2));
        desk.add(&[remnant("Oak", 700)]);
        let earlier = desk.backup_text();
        tablet.merge(&desk);
        tablet.add(&[remnant("Pine", 900)]);
        let both = tablet.rack();
        desk.merge(&tablet);
        if is_replaced {
            desk.add(&[remnant("Ash", 500)]);
            desk.restore(IntakeKind::Replace, &earlier);
        } else {
            desk.undo();
        }
        assert_eq!(desk.rack(), ["R-0001 700"]);
        tablet.merge(&desk);
        desk.merge(&tablet);
        assert_eq!((tablet.rack(), desk.rack()), (both.clone(), both));
    }
}

#[test]
fn a_link_brings_a_correction_to_a_saw_that_has_an_older_rack() {
    let (mut desk, mut saw) = (desk(), Page::new(2));
    saw.merge(&desk);
    desk.correct("R-0001", |bar| bar.length = mm(2100));
    saw.visit(&desk.share());
    saw.mark_as_cut();
    assert_eq!(saw.rack(), ["R-0002 600"]);
}

#[test]
fn equal_remnants_that_are_pasted_in_two_browsers_are_two_bars() {
    let [mut one, mut other] = [1, 2].map(Page::new);
    for (page, place, batch) in [(&mut one, "Bay 1", "H1"), (&mut other, "Bay 2", "H2")] {
        let details =
            BarDetails { place: place.into(), batch: batch.into(), ..remnant("40x40x2", 1500).details };
        page.add(&[Arrival { details, quantity: 1 }]);
    }
    one.merge(&other);
    let mut heats: Vec<String> = one.shop().rack().map(|bar| bar.details.batch.clone()).collect();
    heats.sort();
    assert_eq!(heats, ["H1", "H2"]);
    assert_ne!(one.device.next_code.series(), Series::PLAIN, "the other device goes on with the plain codes");
}

#[test]
fn the_sheet_opens_the_plan_as_it_now_is_after_a_spoiled_piece() {
    let (mut desk, mut saw) = (Page::new(1), Page::new(2));
    desk.send(Action::Open(tube("Gate", &[2500, 2500])));
    let sheet = desk.share();
    saw.visit(&sheet);
    saw.send(Command::OpenSaw);
    saw.press(&[Press::Piece(0)]);
    saw.spoil(1);
    let amended = saw.cutting().unwrap().id();

    saw.send(Action::Leave { keep: false });
    saw.visit(&sheet);
    saw.send(Command::OpenSaw);
    assert_eq!(
        (saw.cutting().unwrap().id(), saw.progress_at_the_saw(), saw.planned()),
        (amended, [1, 2], vec![2500])
    );
}

#[test]
fn a_linked_plan_with_another_kerf_gets_new_codes_and_gives_a_receipt() {
    let (mut desk, mut saw) = (desk(), Page::new(2));
    let shelf = desk.draft.identity.job;
    saw.visit(&desk.share());
    desk.add(&[remnant("Oak", 700), remnant("Oak", 800)]);
    saw.type_in(Spot::setting(Column::Kerf), "3");
    assert_eq!(saw.fetched(), ["R-0001"]);
    saw.mark_as_cut();

    let code = saw.device.next_code.series();
    assert!(code != Series::PLAIN && saw.rack()[0].ends_with("-0001 497"), "{:?}", saw.rack());
    desk.receive(&saw.shown_receipt());
    assert_eq!(
        (desk.standing_of(shelf), desk.rack().len(), desk.shop().conflicts().len()),
        ((JobState::Cut, 1, 1), 3, 0)
    );
    assert_eq!(
        desk.job.as_ref().map(|job| (job.settings.kerf, job.stock[0].price)),
        Some((Some(mm(3)), Some(Price::from_number(42.5))))
    );
}

#[test]
fn a_job_that_is_begun_on_one_device_goes_on_on_another() {
    let (mut desk, mut saw) = (Page::new(1), Page::new(2));
    desk.send(Action::Open(tube("Gate", &[4000, 2900, 2800])));
    desk.send(Command::OpenSaw);
    desk.press(&[Press::TickAll]);
    let cut = desk.progress_at_the_saw();
    saw.visit(&desk.share());
    saw.send(Command::OpenSaw);
    assert_eq!((saw.progress_at_the_saw(), saw.saw.as_ref().unwrap().current), (cut, 1));
    saw.press(&[Press::TickAll]);
    let release = saw.cutting().unwrap().id();
    desk.receive(&saw.receipt_of(release));
    assert!(
        desk.standing_of(desk.draft.identity.job).0 == JobState::Cut && desk.shop().conflicts().is_empty()
    );
}

#[test]
fn another_job_s_link_takes_over_the_saw() {
    let mut desk = Page::new(1);
    desk.send(Action::Open(tube("B", &[1000, 1100, 1200])));
    let link = desk.share();
    for is_plan in [true, false] {
        let mut saw = Page::new(2);
        saw.send(Action::Open(tube("A", &[4000])));
        saw.send(Command::OpenSaw);
        if is_plan {
            saw.visit(&link)
        } else {
            saw.send(Action::Visit(tube("B", &[1000, 1100, 1200])))
        }
        for mut saw in [saw.reloaded(), saw] {
            let cutting = saw.saw.clone().unwrap().cutting.unwrap();
            assert_eq!((cutting.release.release.job.name.as_str(), cutting.release.pieces()), ("B", 3));
            saw.press(&[Press::Piece(0)]);
            assert!(saw.progress_at_the_saw()[1] == 3 && saw.draft.name() == "B");
        }
    }
}

#[test]
fn a_link_holds_no_price_and_no_other_remnant_unless_the_sender_asks() {
    let (mut desk, mut job) = (desk(), tube("Shelf", &[1500, 5000]));
    desk.add(&[remnant("40x40x2", 3333)]);
    job.stock.push(Stock { price: Some(Price::from_number(77.77)), ..Stock::new(mm(7000)) });
    job.settings.price_per_cut = Some(Price::from_number(0.35));
    desk.send(Action::Open(job.clone()));
    desk.send(Command::Release);
    let other = if desk.fetched() == ["R-0001"] { "R-0002" } else { "R-0001" };

    for is_asked in [false, true] {
        let link = desk.plan_link(desk.cutting().unwrap(), is_asked);
        let Some(Ok(Link::Plan { operations, .. })) = read_link(&link, &Shop::default()) else { panic!() };
        let told = format!(
            "{:?}",
            operations.iter().map(|operation| operation.read().unwrap().change).collect::<Vec<_>>()
        );
        let bytes: Vec<u8> = operations.iter().flat_map(|operation| operation.body.to_vec()).collect();
        assert_eq!(
            (told.contains("Price("), String::from_utf8_lossy(&bytes).contains(other)),
            (is_asked, is_asked)
        );

        let mut saw = Page::new(2);
        saw.visit(&link);
        assert_eq!((saw.job.as_deref() == Some(&job), saw.lacks_prices()), (is_asked, !is_asked));
        assert_eq!(saw.ready().unwrap().cuts(), desk.ready().unwrap().cuts());
        assert!(
            saw.ready()
                .unwrap()
                .plan
                .materials
                .iter()
                .all(|plan| (plan.status == Status::Optimal) == is_asked)
        );
    }
}

#[test]
fn a_sheet_that_is_scanned_where_it_was_printed_keeps_the_plain_codes_and_owes_no_receipt() {
    let mut desk = desk();
    let sheet = desk.share();
    desk.visit(&sheet);
    desk.mark_as_cut();
    assert_eq!((desk.device.next_code.to_string(), desk.handover.is_none()), ("R-0003".into(), true));
}

#[test]
fn a_device_that_is_set_up_from_a_backup_takes_letters_and_the_first_keeps_none() {
    let (mut desk, mut saw) = (desk(), Page::new(2));
    saw.merge(&desk);
    for page in [&mut desk, &mut saw] {
        page.add(&[remnant("Oak", 700)]);
    }
    desk.merge(&saw);
    assert_eq!(
        (desk.device.next_code.to_string(), desk.rack().len(), desk.shop().conflicts().len()),
        ("R-0003".into(), 3, 0)
    );
}

#[test]
fn a_damaged_link_or_receipt_changes_nothing_and_says_why() {
    let (mut desk, mut saw) = (desk(), Page::new(2));
    let link = desk.share();
    saw.visit(&link);
    saw.mark_as_cut();
    let (receipt, before) = (saw.shown_receipt(), desk.shop().snapshot());
    for (whole, words) in [(link, "link is cut short"), (receipt, "receipt is damaged")] {
        desk.send(Action::Follow(whole[..whole.len() - 9].to_owned()));
        assert!(
            desk.said().contains(words) && desk.handover.is_none() && !desk.is_guest(),
            "{}",
            desk.said()
        );
    }
    assert_eq!(desk.shop().snapshot(), before);
}

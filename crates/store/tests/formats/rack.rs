//! The rack's plain copy, of version 1.

use retalho_shop::rack::Code;
use retalho_store::rack::{
    SHELVES, codes_given_before, is_of_this_version, read_shelf, shelf_of, write_shelf,
};

use super::earlier_shops::{browser, stored};
use super::*;

/// The operations that a shop's shelves come to.
fn shelved(shop: &Shop) -> Vec<Operation> {
    let texts = (0..SHELVES).filter_map(|shelf| write_shelf(shop, shelf));
    texts.flat_map(|text| read_shelf(&text).unwrap()).collect()
}

fn bars(shop: &Shop) -> Vec<(Id, BarDetails)> {
    shop.rack().map(|bar| (bar.id, bar.details.clone())).collect()
}

/// Bars that were typed, corrected, and left by a plan, on every shelf.
fn busy_desk() -> Desk {
    let mut desk = Desk::with_gate();
    desk.mark_as_cut("Gate");
    desk.add((1..=100).map(|length| remnant("Oak", length, "Loft\n\\", "")));
    correct(&mut desk, "R-0002", 1190);
    desk
}

fn correct(desk: &mut Desk, code: &str, length: i64) {
    let seen = bar(desk, code).clone();
    let after = BarDetails { length: mm(length), ..seen.details.clone() };
    desk.act(|writer| actions::rack::correct(writer, &seen, &after)).unwrap();
}

#[test]
fn the_frozen_shelf_opens_whole() {
    let text = sample("rack-1.json");
    let shop = Shop::of(read_shelf(&text).unwrap());
    assert_eq!(rack(&shop), ["A17|Aço 20|1190.5||", "R-KTM-0042|40x40x2|500|Bay \"2\"|H77"]);
    let left = bar(&shop, "R-KTM-0042");
    assert_eq!((left.id, left.details.added, left.changed), (Id(3), NOW, NOW + 5));
    assert_eq!((left.details.origin.as_str(), bar(&shop, "A17").id), ("Gate", Id(0xffff_ffff_ffff_fff3)));
    assert!(is_of_this_version(&text) && shop.rack().all(|bar| shelf_of(bar.id) == 3));
    assert_eq!(write_shelf(&shop, 3), Some(text));
    assert_eq!(write_shelf(&shop, 4), None);
}

#[test]
fn the_shelves_bring_back_every_bar_once() {
    for shop in [busy_desk().shop, stored("stored-3.json"), browser()] {
        let operations = shelved(&shop);
        assert_eq!(operations.len(), shop.rack().len());
        let recovered = Shop::of(operations.clone());
        assert_eq!(bars(&recovered), bars(&shop));
        assert_eq!(shelved(&recovered), operations);
    }
}

#[test]
fn nothing_is_doubled_when_the_log_turns_up() {
    for shop in [busy_desk().shop, stored("stored-3.json"), browser()] {
        let both = joined(&shop, &shelved(&shop));
        assert_eq!((bars(&both), jobs(&both)), (bars(&shop), jobs(&shop)));
        assert!(both.conflicts().is_empty());
    }
}

#[test]
fn old_shelves_take_back_no_later_cut_correction_or_scrapping() {
    let mut desk = Desk::with_gate();
    desk.add([remnant("Oak", 900, "", "")]);
    let old = shelved(&desk);
    desk.mark_as_cut("Gate");
    correct(&mut desk, "R-0002", 1190);
    let oak = bar(&desk, "R-0005").clone();
    desk.act(|writer| actions::rack::scrap(writer, &oak)).unwrap();
    assert_eq!(bars(&joined(&desk, &old)), bars(&desk));
}

#[test]
fn old_shelves_do_not_keep_a_bar_as_it_was_when_begun() {
    let mut desk = Desk { shop: browser(), ..Desk::new(1, Vec::new()) };
    let old = shelved(&desk);
    desk.mark_as_cut("Gate");
    assert_eq!(rack(&joined(&desk, &old)), rack(&desk));
}

#[test]
fn the_codes_of_a_lost_log_are_not_given_again() {
    for next in [Code::FIRST, Code(42), Code::parse("R-KTM-0042").unwrap()] {
        assert_eq!(Shop::of([codes_given_before(next)]).next_code(next.series()), next);
    }
}

#[test]
fn each_unreadable_shelf_gets_its_reason() {
    let text = sample("rack-1.json");
    for later in
        ["2", "10"].map(|version| replaced(&text, r#""version":1"#, &format!(r#""version":{version}"#)))
    {
        assert_eq!((read_shelf(&later), is_of_this_version(&later)), (Err(Unreadable::LaterVersion), false));
    }
    let long = "x".repeat(501);
    for (from, to) in
        [("500000000", "0"), ("H77", &long), ("0000000000000003", "3"), ("retalho-rack", "recipes")]
    {
        assert_eq!(read_shelf(&replaced(&text, from, to)), Err(Unreadable::Damaged), "{from}");
    }
    beginnings(&text).for_each(|part| assert_eq!(read_shelf(part), Err(Unreadable::Damaged), "{part}"));
}

//! What a new user types or pastes, and would otherwise cut wrong.

use retalho_app::Action;
use retalho_app::draft::{Column, Draft, Paste, Spot, Table};
use retalho_core::text::Language::{English, German};
use retalho_core::{Job, Length, Unit};
use retalho_files::draw::Summary;
use retalho_files::json::read_job;
use retalho_shop::splice::Splice;
use serde_json::{Value, json};

use super::{Page, cell, mm, remnant};

pub fn job(mut job: Value) -> Job {
    (job["version"], job["unit"]) = (1.into(), job.get("unit").cloned().unwrap_or("mm".into()));
    read_job(&job.to_string()).unwrap()
}

pub fn page_with(given: Value) -> Page {
    let mut page = Page::new(1);
    page.send(Action::Open(job(given)));
    page
}

pub fn headline(page: &Page) -> String {
    let solved = page.ready().unwrap();
    Summary::new(&solved.job, &solved.problems, &solved.plan).headline(English)
}

/// Empties a cell, and types in it one key at a time, with a pause after each.
pub fn retype(page: &mut Page, spot: Spot, text: &str) {
    (0..=text.len()).for_each(|end| page.type_in(spot, &text[..end]));
}

#[test]
fn a_number_in_the_wrong_unit_is_asked_about() {
    let (stock, setting) = (cell(Table::Stock, 0, Column::Length), Spot::setting);
    for (unit, spot, text, meant) in [
        ("in", stock, "8", Some(Unit::Foot)),
        ("in", stock, "16", Some(Unit::Foot)),
        ("in", stock, "6000", Some(Unit::Millimetre)),
        ("mm", stock, "6", Some(Unit::Metre)),
        ("ft", stock, "96", Some(Unit::Inch)),
        ("ft", setting(Column::Kerf), "1/8", Some(Unit::Inch)),
        ("mm", setting(Column::Kerf), "1/8", Some(Unit::Inch)),
        ("in", setting(Column::Kerf), "3", Some(Unit::Millimetre)),
        ("m", setting(Column::Kerf), "3", Some(Unit::Millimetre)),
        ("ft", setting(Column::TrimStart), "1/4", Some(Unit::Inch)),
        ("m", setting(Column::MinRemnant), "300", Some(Unit::Millimetre)),
        ("mm", cell(Table::Parts, 0, Column::Length), "2.4", Some(Unit::Metre)),
        ("in", stock, "96", None),
        ("in", stock, "8\"", None),
        ("mm", stock, "600", None),
        ("mm", setting(Column::Kerf), "0", None),
        ("in", setting(Column::Kerf), "3/32", None),
    ] {
        let mut page =
            page_with(json!({"unit": unit, "parts": [{"length": "700 mm"}], "stock": [{"length": "6 m"}]}));
        page.type_in(spot, text);
        assert_eq!(
            page.slip.as_ref().map(|slip| (slip.spot, slip.units[0])),
            meant.map(|unit| (spot, unit)),
            "{text}"
        );
    }
}

#[test]
fn either_answer_settles_a_slip_and_those_like_it_for_good() {
    for (answer, inches) in [(Unit::Foot, [96, 144]), (Unit::Inch, [8, 12])] {
        let mut page = page_with(
            json!({"unit": "in", "parts": [{"length": 7}], "stock": [{"length": 8}, {"length": 12}]}),
        );
        let slip = page.slip.clone().unwrap();
        page.send(Action::Edit(Box::new(move |draft| draft.settle(&slip, answer))));
        page.send(Action::Speak(German));
        let page = page.reloaded();
        let lengths: Vec<Length> =
            page.job.as_ref().unwrap().stock.iter().map(|stock| stock.length).collect();
        assert_eq!(
            (lengths, &page.slip),
            (inches.map(|count| Length::new(count, Unit::Inch)).to_vec(), &None)
        );
    }
}

#[test]
fn a_plan_that_leaves_pieces_uncut_says_so_first_and_does_not_boast() {
    let page = page_with(json!({"parts": [{"length": 7000, "quantity": 4}], "stock": [{"length": 6000}]}));
    assert_eq!(headline(&page), "4 pieces not cut · no plan cuts more");
}

#[test]
fn a_total_names_the_material_that_it_lacks() {
    let page = page_with(
        json!({"parts": [{"length": 900, "material": "Tube"}, {"length": 900, "material": "Flat"}],
        "stock": [{"length": 6000, "material": "Tube", "price": 42}, {"length": 6000, "material": "Flat"}]}),
    );
    assert!(headline(&page).contains("cost 42 without Flat (no price)"), "{}", headline(&page));
}

#[test]
fn a_size_that_is_spaced_otherwise_is_the_same_material() {
    let mut page = page_with(json!({"parts": [{"length": 1500, "quantity": 2, "material": "SHS 40x40"}],
        "stock": [{"length": 2000, "material": "SHS 40 x 40"}]}));
    page.add(&[remnant("shs 40 × 40", 1600)]);
    assert!(headline(&page).starts_with("Buy 1 × 2000 mm · use 1 remnant"), "{}", headline(&page));
    assert_eq!(page.near_names, None);
}

#[test]
fn nearly_equal_names_are_pointed_out_and_others_are_not() {
    for (one, other, are_near) in [
        ("SHS 40x40", "SHS40x40", true),
        ("SHS 40x40", "SHS-40*40", true),
        ("Pine 45x45", "Pnie 45x45", true),
        ("Aluminium flat", "Aluminum flat", true),
        ("SHS 40x40", "RHS 40x40", false),
        ("HEA 200", "HEB 200", false),
        ("Tube 40x40x2", "Tube 40x40x3", false),
        ("Tube A", "Tube B", false),
    ] {
        let mut page = page_with(
            json!({"parts": [{"length": 900, "material": one}], "stock": [{"length": 6000, "material": other}]}),
        );
        assert_eq!(page.near_names.is_some(), are_near, "{other}");
        if let Some(names) = page.near_names.clone() {
            page.send(Action::Edit(Box::new(move |draft| draft.merge_material(&names))));
            assert!(headline(&page).starts_with("Buy 1 ×") && page.near_names.is_none());
        }
    }
    let mut page =
        page_with(json!({"parts": [{"length": 900, "material": "SHS40x40"}], "stock": [{"length": 6000}]}));
    page.add(&[remnant("SHS 40x40", 1600)]);
    assert_eq!(page.near_names.as_ref().map(|names| names.other.as_str()), Some("SHS 40x40"));
}

#[test]
fn a_corrected_name_keeps_its_settings_and_another_material_gets_none() {
    let start = |rows: usize| {
        let mut parts = vec![json!({"length": 900, "material": "Tbue 60x40x2"}); rows];
        parts.push(json!({"length": 900, "material": "Tube"}));
        page_with(
            json!({"materials": {"Tbue 60x40x2": {"depth": 60, "kerf": 2}}, "parts": parts, "stock": [{"length": 6000}]}),
        )
    };
    let (kept, kerf_alone) = (Some((Some(mm(60)), Some(mm(2)))), Some((None, Some(mm(2)))));
    for (rows, retyped, name, settings, materials) in [
        (1, 1, "Tube 60x40x2", kept, 1),
        (3, 3, "Tube 60x40x2", kept, 1),
        (3, 1, "Tube 60x40x2", kept, 2),
        (1, 1, "Tube 40x40x2", kerf_alone, 1),
        (3, 1, "Flat 30x5", None, 1),
        (1, 1, "Tube", None, 0),
    ] {
        let mut page = start(rows);
        (0..retyped).for_each(|row| retype(&mut page, cell(Table::Parts, row, Column::Material), name));
        let own = &page.job.as_ref().unwrap().materials;
        let found = own.iter().find(|(known, _)| known == name).map(|(_, it)| (it.depth, it.kerf));
        assert_eq!((found, own.len()), (settings, materials), "{rows} {retyped} {name}");
    }
}

#[test]
fn a_paste_over_a_filled_row_is_judged_like_any_other() {
    let draft =
        Draft::from_job(&job(json!({"parts": [{"length": 500}], "stock": [{"length": 6000}]})), English);
    let [part, stock] = [Table::Parts, Table::Stock].map(|table| cell(table, 0, Column::Length));
    for (at, text, expected) in [
        (part, "2400\t4\tSHS 40x40x2\n900\t7\tFlat 30x5", Paste::List),
        (part, "4\t1200\tRail", Paste::List),
        (part, "4 x 1200", Paste::List),
        (part, "Rail 4 x 1200\n", Paste::List),
        (part.beside(Column::Quantity), "4 x 1200", Paste::List),
        (stock, "2 x 6000", Paste::List),
        (part, "1200", Paste::Text),
        (part, "1.250", Paste::Text),
        (part, " 3/4\"", Paste::Text),
        (part, " mm", Paste::Text),
        (part.beside(Column::Material), "40 x 40", Paste::Text),
        (part, "Length\tQty\n1200\t4", Paste::List),
        (part, "Length\n1200", Paste::List),
        (part, "1200\t4\n800\t2", Paste::Block),
        (part.beside(Column::Label), "Leg\tOak", Paste::Block),
        (part.beside(Column::Label), "4\t1200", Paste::List),
        (stock, "SHS\t6000\t42", Paste::List),
        (stock, "1850\t1\t\tSHS\tno", Paste::List),
        (stock, "1850\t1\t\tSHS\tx", Paste::Block),
    ] {
        assert_eq!(draft.judge_paste(at, text), expected, "{text:?}");
    }
    let mut pasted = draft.clone();
    pasted.paste_block(stock, "1850\t1\t\tSHS\tx");
    let bar = &pasted.job().unwrap().stock[0];
    assert_eq!((bar.remnant, bar.label.as_str(), bar.material.as_str()), (true, "", "SHS"));
}

#[test]
fn a_change_of_unit_shows_a_tapes_figures_and_loses_none() {
    let mut page = page_with(json!({"parts": [{"length": 1000}], "stock": [{"length": 6000}]}));
    let first = cell(Table::Parts, 0, Column::Length);
    for (unit, shown) in [(Unit::Inch, "39 3/8"), (Unit::Foot, "3' 3 3/8\""), (Unit::Millimetre, "1000")] {
        page.send(Action::Edit(Box::new(move |draft| *draft = draft.respelled(unit, English))));
        assert_eq!((page.cell_text(first).as_str(), &page.slip), (shown, &None));
    }
    page.type_in(first, "333.33333");
    assert_eq!(page.cell_text(first), "333.33333");
}

#[test]
fn only_the_pieces_that_stay_uncut_are_spliced() {
    let mut page = page_with(json!({"sets": 2, "stock": [{"length": 6000}],
        "parts": [{"label": "Beam", "length": 7000}, {"label": "Rail", "length": 6500, "material": "Oak"}]}));
    page.add(&[remnant("", 7100), remnant("Oak", 6600), remnant("Oak", 6600)]);
    let (own, solved) = (page.job.as_ref().unwrap(), page.ready().unwrap());
    let spliced =
        Splice { lap: mm(200), shortest: None }.apply_to_uncut(own, &solved.job, &solved.plan).unwrap();
    let rows: Vec<_> = spliced.parts.iter().map(|part| (part.label.as_str(), part.quantity)).collect();
    assert_eq!(
        (rows, spliced.sets),
        (vec![("Beam", 1), ("Beam 1/2", 1), ("Beam 2/2", 1), ("Rail", 2)], None)
    );
}

#[test]
fn splicing_is_offered_for_what_no_new_bar_holds_whatever_a_remnant_takes() {
    for (length, bars, remnants, is_offered) in
        [(7000, 9, 0, true), (7000, 9, 1, true), (7000, 9, 3, false), (5000, 1, 1, false)]
    {
        let mut page = page_with(
            json!({"parts": [{"length": length, "quantity": 3}], "stock": [{"length": 6000, "quantity": bars}]}),
        );
        (0..remnants).for_each(|_| page.add(&[remnant("", 7200)]));
        let solved = page.ready().unwrap();
        let offered = Splice::is_called_for(&solved.job, &solved.problems, &solved.plan);
        assert_eq!(offered, is_offered, "{length} with {remnants} remnants");
    }
}

//! A material's own settings, when its name is typed over.

use retalho_app::draft::{Column, Table};
use retalho_core::{Length, Settings, Turn, Unit};
use serde_json::json;

use super::mistakes::{headline, page_with, retype};
use super::{Page, cell, mm};

fn rename(page: &mut Page, row: usize, name: &str) {
    retype(page, cell(Table::Parts, row, Column::Material), name);
}

fn own_settings(page: &Page, name: &str) -> Option<Settings> {
    page.job.as_ref().unwrap().materials.iter().find(|(known, _)| known == name).map(|(_, own)| own.clone())
}

/// Three rows of a material with settings of its own, and one of steel.
fn three_rows_of(name: &str) -> Page {
    let part = |length, quantity| json!({"length": length, "quantity": quantity, "material": name});
    page_with(
        json!({"materials": {name: {"kerf": 6, "depth": 40, "turn": "any"}}, "stock": [{"length": 6010}],
        "parts": [part(1500, 2), part(1499, 1), part(1499, 1), {"length": 900, "material": "Steel"}]}),
    )
}

#[test]
fn a_material_that_is_renamed_row_by_row_keeps_its_settings() {
    for (old, new) in [("Alu", "Aluminium"), ("Tbue", "Tube"), ("Alu", "Window profile")] {
        let mut page = three_rows_of(old);
        let settings = own_settings(&page, old);
        (0..3).for_each(|row| rename(&mut page, row, new));
        assert_eq!((own_settings(&page, new), own_settings(&page, old)), (settings, None), "{new}");
        assert!(headline(&page).starts_with("Buy 3 bars"), "{}", headline(&page));
    }
}

#[test]
fn a_renaming_may_have_a_slip_in_it_or_a_reload() {
    let mut page = three_rows_of("Alu");
    [(0, "Profle"), (1, "Profile"), (0, "Profile"), (2, "Profile")]
        .into_iter()
        .for_each(|(row, name)| rename(&mut page, row, name));
    assert_eq!(own_settings(&page, "Profile").unwrap().kerf, Some(mm(6)));

    let mut page = three_rows_of("Tbue");
    rename(&mut page, 0, "Tube");
    assert_eq!(own_settings(&page.reloaded(), "Tube").unwrap().kerf, Some(mm(6)));
}

#[test]
fn rows_that_join_another_material_bring_it_no_settings() {
    let mut page = three_rows_of("Alu");
    (0..3).for_each(|row| rename(&mut page, row, "Steel"));
    assert_eq!(page.job.as_ref().unwrap().materials, []);
}

#[test]
fn a_name_with_other_figures_is_asked_for_its_depth_again() {
    for (old, new, keeps_depth) in [
        ("2x6", "2x4", false),
        ("1x6 Oak", "1x2 Oak", false),
        ("Casing 3-1/4", "Casing 2-1/4", false),
        ("Skirting", "Bead 20x20", false),
        ("Tube 100x50", "Tube 40x40", false),
        ("2x6", "2 x 6 Pine", true),
    ] {
        for rows in [1, 3] {
            let part = json!({"length": 34, "material": old, "angles": [45, 45]});
            let mut page = page_with(json!({"unit": "in", "materials": {old: {"depth": 5.5, "turn": "any"}},
                "parts": vec![part; rows], "stock": [{"length": 96}]}));
            (0..rows).for_each(|row| rename(&mut page, row, new));
            let own = own_settings(&page, new).unwrap();
            let depth = keeps_depth.then_some(Length::from_number(5.5, Unit::Inch));
            assert_eq!((own.depth, own.turn), (depth, Some(Turn::Any)), "{new} in {rows}");
        }
    }
}

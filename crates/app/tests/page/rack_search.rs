//! Searching and sorting the rack.

use retalho_core::Unit;
use retalho_core::text::Language::English;
use retalho_shop::rack::{Sort, search, totals};

use super::{Page, remnant};

/// Each remnant is a material, millimetres and a place. Their codes are `R-0001` and so on.
fn rack_of(remnants: &[(&str, i64, &str)]) -> Page {
    let mut page = Page::new(1);
    let placed = |&(material, length, place): &(&str, i64, &str)| {
        let mut arrival = remnant(material, length);
        arrival.details.place = place.into();
        arrival
    };
    page.add(&remnants.iter().map(placed).collect::<Vec<_>>());
    page
}

/// The last digit of each code.
fn listed(page: &Page, query: &str, material: Option<&str>, order: Sort) -> String {
    let shop = page.shop();
    let found = search(&shop, query, material, order, Unit::Millimetre, English);
    found.iter().map(|bar| &bar.details.code[5..]).collect()
}

fn expect(page: &Page, cases: &[(&str, &str)]) {
    for (query, codes) in cases {
        assert_eq!(listed(page, query, None, Sort::Code), *codes, "{query}");
    }
}

#[test]
fn a_place_s_number_or_letter_finds_that_place_alone() {
    let page = rack_of(&[
        ("Pine", 900, "Bay 2"),
        ("Pine", 1200, "Bay 1"),
        ("Pine", 900, "Bay 12"),
        ("Oak", 900, "Bay 20"),
        ("Angle 40x40x2", 2, "Bay 1"),
        ("Oak", 900, "Bay 1, shelf 2"),
        ("Angle", 900, "Rack B"),
        ("Oak", 1200, "Rack A"),
        ("Oak", 700, "bay-02"),
    ]);
    expect(
        &page,
        &[
            ("bay 2", "19"),
            ("BAY2", "19"),
            ("pine bay 2", "1"),
            ("bay 2 oak", "9"),
            ("bay 1 shelf 2", "6"),
            ("bay 40", ""),
            ("bay", "1234569"),
            ("rack a", "8"),
            ("pine 1200", "2"),
            ("angle 2", "5"),
            ("oak 8", "8"),
        ],
    );
}

#[test]
fn a_section_is_found_by_whole_numbers_and_a_word_by_any_part() {
    let names =
        ["SHS 40x40x2", "SHS 40 x 40", "RHS 140x40", "SHS 40x400", "SHS 60x40x2,5", "角パイプ40", "Aço"];
    let page = rack_of(&names.map(|name| (name, 900, "")));
    expect(
        &page,
        &[
            ("40x40", "12"),
            ("40X40 sh", "12"),
            ("shs 40", "124"),
            ("2.5", "5"),
            ("パイプ", "6"),
            ("AC\u{327}", "7"),
            (" - ", "1234567"),
        ],
    );
}

#[test]
fn a_bound_on_the_length_may_stand_anywhere() {
    let page = rack_of(&[
        ("Pine", 1199, ""),
        ("Pine", 1200, ""),
        ("Oak", 1371, ""),
        ("Oak", 1372, ""),
        ("2 x 4", 1250, ""),
    ]);
    expect(
        &page,
        &[
            (">1200 pine", "2"),
            ("pine >1200", "2"),
            ("pine>1.2 m", "2"),
            (">= 4' 6\" oak", "4"),
            ("≥ 4 ft 6 in oak", "4"),
            ("<1371 oak", "3"),
            (">1200 <=1371", "235"),
            (">4' 2 x 4", "5"),
            ("oak >", "34"),
            ("> oak", "34"),
            (">1400 <1000", ""),
        ],
    );
}

#[test]
fn a_material_lists_its_own_spellings_and_no_longer_name() {
    let page = rack_of(&[
        ("Oak", 900, ""),
        ("Red oak", 900, ""),
        (" OAK", 500, ""),
        ("", 900, "Oak shed"),
        ("Oak 2", 900, ""),
    ]);
    let of = |material, query| listed(&page, query, Some(material), Sort::Code);
    assert_eq!([of("Oak", ""), of("", ""), of("oak", ">600"), of("Elm", "")], ["13", "4", "1", ""]);
    assert_eq!(of("Oak", "R-0002"), "2", "a scanned label finds its remnant whatever is chosen");
}

#[test]
fn places_materials_and_a_shop_s_own_codes_sort_by_their_numbers() {
    let mut page = rack_of(&[
        ("Tube 100x2", 900, "Bay 10"),
        ("tube 20x1.5", 900, "bay 2"),
        ("Tube 20x1.25", 900, "Bay 1"),
        ("Tube 20x10", 900, "Bay 2"),
    ]);
    assert_eq!([Sort::Place, Sort::Material].map(|order| listed(&page, "", None, order)), ["3241", "3241"]);
    let materials: Vec<String> = totals(&page.shop()).into_iter().map(|total| total.material).collect();
    assert_eq!(materials, ["Tube 20x1.25", "tube 20x1.5", "Tube 20x10", "Tube 100x2"]);

    page.add(&["Shelf10", "Shelf9"].map(|code| {
        let mut arrival = remnant("Elm", 900);
        arrival.details.code = code.into();
        arrival
    }));
    assert_eq!(listed(&page, "elm", None, Sort::Code), "910");
}

//! What the user says of one list holds for the next of its layout, and for no other.

use retalho_core::Unit;
use retalho_core::text::DecimalMark;
use retalho_import::{Choice, Doubt, Options, Reading, Role, Square, read};

use crate::{notes, parts};

/// The second list, once the user has said these things of the first.
fn next(first: &[u8], said: &Options, second: &[u8]) -> Reading {
    let remembered = vec![read(first, said).unwrap().layout];
    read(second, &Options { remembered, ..Options::default() }).unwrap()
}

#[test]
fn every_choice_is_remembered() {
    for (first, choice, second, expected) in [
        ("Length,Qty\n72,4", Choice::Unit(Unit::Centimetre), "LENGTH\tQTY\n90\t2", "2×900"),
        ("Length;Qty\n1.250;2", Choice::Decimal(DecimalMark::Point), "Length;Qty\n125.500;2", "2×125.5"),
        (
            "Length,Angle 1,Angle 2\n700,60,30",
            Choice::Square(Square::Ninety),
            "Length,Angle 1,Angle 2\n500,70,80",
            "1×500 20/10",
        ),
        ("A1,B1\n300,200", Choice::Column("B1".into(), Role::Length), "a1,b1\n400,300", "400×300"),
        ("300\t200\tRail", Choice::Column("B".into(), Role::Length), "400\t300\tLeg", "400×300 Leg"),
        (
            "Length,Qty\n720,4\n900,",
            Choice::Decision(Doubt::BlankQuantities, true),
            "Length,Qty\n500,\n600,2",
            "1×500; 2×600",
        ),
    ] {
        let mut said = Options::default().with(choice);
        while let Some(question) = read(first.as_bytes(), &said).unwrap().questions.first() {
            let counts =
                question.answers.iter().find(|it| matches!(it.choice, Choice::Column(_, Role::Quantity)));
            said = said.with(counts.unwrap_or(&question.answers[0]).choice.clone());
        }
        let reading = next(first.as_bytes(), &said, second.as_bytes());
        assert!(reading.is_remembered && reading.is_usable(), "{second}: {}", notes(&reading));
        assert_eq!(parts(&reading.job), expected);
    }
}

#[test]
fn an_encoding_is_remembered_but_not_forced_on_utf_8() {
    let said = Options { encoding: Some("windows-1250".into()), ..Options::default() };
    let first = b"Name,Length\nS\xb3up,700";
    assert_eq!(parts(&next(first, &said, b"Name,Length\n\xa3ata,900").job), "1×900 Łata");
    let pasted = next(first, &said, "Name,Length\nŁata,900".as_bytes());
    assert_eq!((parts(&pasted.job), pasted.layout.encoding), ("1×900 Łata".into(), said.encoding));
}

#[test]
fn a_sheet_is_remembered() {
    let workbook = |lengths: [u32; 2]| {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        for (name, length) in ["Draft", "Final"].into_iter().zip(lengths) {
            let sheet = workbook.add_worksheet().set_name(name).unwrap();
            sheet.write_row(0, 0, ["Length", "Qty"]).unwrap().write_row(1, 0, [length, 2]).unwrap();
        }
        workbook.save_to_buffer().unwrap()
    };
    let said = Options::default().with(Choice::Sheet("Final".into()));
    let reading = next(&workbook([700, 720]), &said, &workbook([900, 950]));
    assert_eq!((parts(&reading.job), reading.is_usable()), ("2×950".into(), true));
}

#[test]
fn a_list_that_the_layout_does_not_suit_is_asked_about() {
    let said = Options::default().with(Choice::Unit(Unit::Centimetre));
    for (second, likely) in
        [("Length,Qty\n2400,2", "2×2400"), ("All dimensions in mm\nLength,Qty\n720,2", "2×720")]
    {
        let reading = next(b"Length,Qty\n72,4", &said, second.as_bytes());
        assert!(notes(&reading).starts_with("Question: Is this list to be read as you set"), "{second}");
        assert_eq!(parts(&reading.job), likely);
    }
}

#[test]
fn an_answer_that_leaves_rows_out_is_asked_for_again() {
    let said = Options::default().with(Choice::Decision(Doubt::BlankQuantities, false));
    assert!(!next(b"Length,Qty\n720,4\n900,", &said, b"Length,Qty\n500,\n600,2").is_usable());
}

#[test]
fn another_layout_is_read_afresh() {
    let said = Options::default().with(Choice::Unit(Unit::Centimetre));
    let other = next(b"Length,Qty\n72,4", &said, b"Name,Length,Qty\nLeg,720,4");
    assert_eq!((parts(&other.job), other.is_remembered), ("4×720 Leg".into(), false));
}

#[test]
fn a_list_with_no_header_says_that_it_was_read_as_before() {
    let said = Options::default().with(Choice::Unit(Unit::Centimetre));
    assert!(!next(b"72\t4\tLeg", &said, b"900\t2\tRail").is_clean());
}

#[test]
fn forgetting_leaves_the_list_to_the_reader() {
    let list = b"Length,Qty\n720,4";
    let layout = read(list, &Options::default().with(Choice::Unit(Unit::Centimetre))).unwrap().layout;
    let mut options = Options { remembered: vec![layout.clone()], ..Options::default() };
    options.forget(&layout);
    assert_eq!(parts(&read(list, &options).unwrap().job), "4×720");
}

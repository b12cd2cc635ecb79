//! Workbooks are read as they look.

use std::io::{Cursor, Write};

use retalho_import::{Options, Reading, read};
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};

use crate::{notes, parts, refusal, zipped};

#[test]
fn a_workbook_keeps_its_numbers_and_asks_which_of_two_lists_to_read() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, length) in [("Gate", 1.125), ("Shed", 900.0)] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet
            .write_row(0, 0, ["Length", "Qty"])
            .unwrap()
            .write_row(1, 0, [length, 0.1 * 3.0 * 10.0])
            .unwrap();
    }
    let date = rust_xlsxwriter::Format::new().set_num_format("d-mmm");
    workbook.worksheet_from_index(1).unwrap().write_number_with_format(2, 0, 45355, &date).unwrap();
    let bytes = workbook.save_to_buffer().unwrap();

    let first = read(&bytes, &Options::default()).unwrap();
    assert_eq!(parts(&first.job), "3×1.125");
    assert_eq!(notes(&first), "Question: Which sheet holds the list?\n");
    let second = read(&bytes, &Options { sheet: Some("shed".into()), ..Options::default() }).unwrap();
    assert_eq!(parts(&second.job), "3×900");
    assert!(notes(&second).starts_with("Fault: Row 3: “2024-03-04” is not a length"), "{}", notes(&second));
}

/// A workbook whose list has four legs and two rails, after `change`.
fn xlsx(change: impl FnOnce(&mut Worksheet)) -> Workbook {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Length", "Qty", "Grade"]).unwrap();
    sheet.write_row_matrix(1, 0, [[720, 4], [1100, 2]]).unwrap();
    change(sheet);
    workbook
}

fn reading(workbook: &mut Workbook, hidden: bool) -> Reading {
    read(&workbook.save_to_buffer().unwrap(), &Options { hidden, ..Options::default() }).unwrap()
}

#[test]
fn hidden_rows_and_sheets_are_counted_and_can_be_taken_in() {
    let mut workbook = xlsx(|sheet| _ = sheet.set_row_hidden(1).unwrap());
    let old = workbook.add_worksheet().set_name("Old").unwrap().set_hidden(true);
    old.write_row(0, 0, ["Length", "Qty"]).unwrap().write_row(1, 0, [999, 9]).unwrap();
    let shown = reading(&mut workbook, false);
    assert_eq!(parts(&shown.job), "2×1100");
    assert_eq!(
        notes(&shown),
        "Warning: 1 hidden row was left out\nWarning: 1 hidden sheet was left out: Old\n"
    );
    let all = reading(&mut workbook, true);
    assert_eq!(parts(&all.job), "4×720; 2×1100; 9×999");
    assert!(all.has_hidden && all.is_clean(), "{}", notes(&all));
}

#[test]
fn a_format_s_unit_and_a_merged_cell_hold_for_their_rows() {
    let mut workbook = xlsx(|sheet| {
        sheet.write_number_with_format(2, 0, 1.125, &Format::new().set_num_format("0.00\\ \\m")).unwrap();
        sheet.merge_range(1, 2, 2, 2, "S355", &Format::new()).unwrap();
    });
    assert_eq!(parts(&reading(&mut workbook, false).job), "4×720 [S355]; 2×1125 [S355]");
}

#[test]
fn a_formula_counts_only_once_it_was_calculated() {
    let with =
        |formula: Formula| reading(&mut xlsx(|sheet| _ = sheet.write_formula(1, 1, formula).unwrap()), false);
    assert_eq!(parts(&with(Formula::new("=2*3").set_result("6")).job), "6×720; 2×1100");
    assert!(notes(&with(Formula::new("=2*3"))).starts_with("Fault: Row 2: a formula was never calculated"));
}

#[test]
fn only_the_list_s_own_sheet_must_keep_to_the_limits() {
    let mut workbook = xlsx(|_| {});
    workbook.add_worksheet().write_column(0, 0, 0..70_000).unwrap().write_row(0, 1, 0..400).unwrap();
    let beside = reading(&mut workbook, false);
    assert_eq!((parts(&beside.job), notes(&beside)), ("4×720; 2×1100".into(), String::new()));
    let mut wide = xlsx(|sheet| _ = sheet.write_row(1, 3, 0..400).unwrap());
    assert!(refusal(&wide.save_to_buffer().unwrap()).contains("256"));
}

#[test]
fn an_ods_is_read_as_it_looks() {
    let text = |text: &str| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let row = |attributes: &str, cells: &[&str]| {
        format!("<table:table-row {attributes}>{}</table:table-row>", cells.concat())
    };
    let centimetres = r#"<table:table-cell office:value="72.04"><text:p>72,0 cm</text:p></table:table-cell>"#;
    let merged = r#"<table:table-cell table:number-rows-spanned="3"><text:p>Oak</text:p></table:table-cell>"#;
    let (covered, formula) =
        ("<table:covered-table-cell/>", r#"<table:table-cell table:formula="of:=1+1"/>"#);
    let rows = [
        row("", &[&text("Material"), &text("Length")]),
        row("", &[merged, centimetres]),
        row(r#"table:visibility="filter""#, &[covered, &text("999")]),
        row("", &[covered, &text("1100")]),
        row("", &[&text("Oak"), formula]),
    ];
    let content = format!("<table:table>{}</table:table>", rows.concat());
    let reading = read(&zipped(&[("content.xml", content.as_bytes())]), &Options::default()).unwrap();
    assert_eq!(parts(&reading.job), "1×720.4 [Oak]; 1×1100 [Oak]");
    assert!(notes(&reading).contains("Row 5: a formula") && notes(&reading).contains("1 hidden row"));
}

#[test]
fn an_xls_is_read_as_it_looks() {
    let reading = read(include_bytes!("../lists/as_it_looks.xls"), &Options::default()).unwrap();
    assert_eq!(parts(&reading.job), "4×720 [S355]; 2×1205 [S355]");
    assert_eq!(notes(&reading), "Warning: 1 hidden row was left out\n");
}

#[test]
fn a_password_is_named() {
    let manifest = b"<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>";
    let ods = zipped(&[("mimetype", b""), ("content.xml", b"\xff\x01"), ("META-INF/manifest.xml", manifest)]);
    let mut xlsx = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    xlsx.create_stream("EncryptedPackage").unwrap().write_all(b"secret").unwrap();
    for bytes in [ods, xlsx.into_inner().into_inner()] {
        assert!(refusal(&bytes).contains("has a password"));
    }
}

#[test]
fn an_xls_with_fewer_merged_ranges_than_it_counts_is_damaged() {
    let mut bytes = include_bytes!("../lists/as_it_looks.xls").to_vec();
    let record = bytes.windows(6).position(|start| start == [0xe5, 0, 10, 0, 1, 0]).unwrap();
    bytes[record + 4] = 2;
    assert!(refusal(&bytes).contains("damaged"));
}

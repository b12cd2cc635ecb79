//! Input at and past the limits. How fast it is refused is measured in benches/files.py.

use retalho_core::limits;
use retalho_import::{Options, read};

use crate::{notes, reading, refusal, zipped};

#[test]
fn the_most_rows_are_read_and_one_more_is_refused() {
    for (header, row) in [("length,qty\n", "720,4\n"), ("", "4 x 720\n")] {
        let list = header.to_owned() + &row.repeat(limits::ROWS);
        assert_eq!(reading(&list).pieces(), 4 * limits::ROWS as u64);
        assert!(refusal((list + row).as_bytes()).contains("20,000"));
    }
}

#[test]
fn each_limit_is_named() {
    assert!(refusal(&vec![b'1'; limits::BYTES + 1]).contains("20 MB"));
    assert!(refusal(b"length,qty\n720,600000\n900,600000").contains("1,000,000 pieces"));
    assert!(refusal(("length,qty\n".to_owned() + &"1,".repeat(300)).as_bytes()).contains("256"));
    assert!(notes(&reading("length,qty\n1001 m,1")).contains("1 km"));
    assert!(notes(&reading(&format!("name,length\n{},720", "é".repeat(501)))).contains("500 characters"));
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused_even_if_it_hides_its_size() {
    let mut bomb = zipped(&[("xl/workbook.xml", &vec![b' '; limits::BYTES + 1])]);
    assert!(refusal(&bomb).contains("20 MB"));
    let size = (limits::BYTES as u32 + 1).to_le_bytes();
    while let Some(at) = bomb.windows(4).position(|bytes| bytes == size) {
        bomb[at..at + 4].copy_from_slice(&100_u32.to_le_bytes());
    }
    assert!(refusal(&bomb).contains("damaged"));
}

#[test]
fn repeats_in_an_ods_count_against_the_limits() {
    let sheet = |rows: u32, columns: u32| {
        let cell =
            format!(r#"<table:table-cell table:number-columns-repeated="{columns}" office:value="720"/>"#);
        let row = format!(r#"<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>"#);
        zipped(&[("content.xml", format!("<table:table>{row}</table:table>").as_bytes())])
    };
    assert_eq!(read(&sheet(3, 1), &Options::default()).unwrap().pieces(), 3);
    assert!(refusal(&sheet(u32::MAX, 1)).contains("20,000"));
    assert!(refusal(&sheet(1, u32::MAX)).contains("256"));
}

#[test]
fn what_is_no_list_is_called_that() {
    for bytes in [
        &b"%PDF-1.7\n1 0 obj"[..],
        b"\x89PNG\r\n\x1a\n\x01\x02\x03\x04",
        &zipped(&[("[Content_Types].xml", b""), ("word/document.xml", b"")]),
    ] {
        assert!(refusal(bytes).contains("not a cut list"));
    }
    assert!(refusal(&include_bytes!("../lists/inventor.xlsx")[..3000]).contains("damaged"));
    assert!(refusal(&include_bytes!("../lists/french.xls")[..3000]).contains("damaged"));
    assert_eq!(refusal(b" \r\n\n"), "the list is empty");
}

#[test]
fn false_sizes_in_an_xls_reserve_no_memory() {
    // The number of directory sectors, and the last row that a sheet declares.
    for (at, byte) in [(43, 52), (2035, 26)] {
        let mut bytes = include_bytes!("../lists/french.xls").to_vec();
        bytes[at] = byte;
        assert_eq!(read(&bytes, &Options::default()).unwrap().pieces(), 6);
    }
}

#[test]
fn a_zip_holds_at_most_20_000_files_and_20_mb() {
    let names: Vec<String> = (0..=20_000).map(|number| format!("{number}/")).collect();
    let entries: Vec<(&str, &[u8])> = names.iter().map(|name| (name.as_str(), &[][..])).collect();
    assert!(refusal(&zipped(&entries)).contains("20,000"));
    let half = vec![b' '; limits::BYTES / 2 + 1];
    assert!(refusal(&zipped(&[("a.csv", &half), ("b.csv", &half)])).contains("20 MB"));
}

#[test]
fn a_model_a_drawing_and_a_pdf_are_named_with_what_to_export() {
    for (start, format) in [
        ("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC2X3'));", "IFC"),
        ("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));", "STEP"),
        ("  0\r\nSECTION\r\n  2\r\nHEADER", "DXF"),
        ("999\ncomment\n0\nSECTION", "DXF"),
        ("%PDF-1.7", "PDF"),
    ] {
        let cause = refusal(start.as_bytes());
        assert!(cause.contains(format) && cause.contains("export"), "{cause}");
    }
}

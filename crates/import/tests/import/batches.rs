//! Several files make one job.

use retalho_import::{File, Options, Reading, Severity, read, read_files};

use crate::trades::dstv;
use crate::{notes, parts, zipped};

fn together(files: &[(&str, &[u8])]) -> Reading {
    let file = |&(name, bytes): &(&str, &'_ [u8])| File {
        name: name.into(),
        bytes: bytes.to_vec().into(),
        is_enclosed: false,
    };
    read_files(&files.iter().map(file).collect::<Vec<_>>(), &Options::default()).unwrap()
}

#[test]
fn each_file_keeps_its_own_layout_and_unit() {
    let reading = together(&[
        ("a.csv", b"Length (m);Qty\n1,5;2"),
        ("b.txt", b"4 x 720"),
        ("c.zip", &zipped(&[("d.xlsx", include_bytes!("../lists/unit_in_format.xlsx"))])),
        ("Stock.csv", b"Length\n6000"),
    ]);
    assert_eq!(parts(&reading.job), "2×1500; 4×720; 4×720 Leg; 2×1205 Rail");
    assert_eq!(reading.job.stock.len(), 1);
    assert_eq!(notes(&reading), "Remark: Stock.csv: read as bars, because of its name\n");
}

#[test]
fn a_bad_file_is_named_and_the_others_are_read() {
    let reading = together(&[
        ("a.csv", b"Length,Qty\n720,4\n900,two"),
        ("b.pdf", b"%PDF-1.7"),
        ("c.json", br#"{"version":1,"unit":"mm","parts":[],"stock":[]}"#),
    ]);
    assert_eq!((parts(&reading.job).as_str(), reading.count(Severity::Fault)), ("4×720", 3));
    assert!(reading.is_usable());
    for says in ["a.csv: Row 3: the quantity “two”", "b.pdf: this is a PDF", "c.json: this is a whole job"]
    {
        assert!(notes(&reading).contains(says), "{says}");
    }
}

#[test]
fn what_lies_beside_dstv_files_is_left_out() {
    let member = dstv("b1", [0; 4], "");
    let zip = zipped(&[
        ("nc/b1.nc1", member.as_bytes()),
        ("__MACOSX/nc/._b1.nc1", b"\0\x05"),
        ("list.csv", b"Length,Qty\n3000,2"),
    ]);
    let reading = read(&zip, &Options::default()).unwrap();
    assert_eq!(reading.pieces(), 2);
    assert_eq!(
        notes(&reading),
        "Warning: list.csv: left out, since it is not DSTV as the files beside it are\n"
    );
}

#[test]
fn a_file_with_a_wrong_checksum_in_a_zip_is_named() {
    let mut zip = zipped(&[("a.txt", b"4 x 720"), ("b.txt", b"2 x 900")]);
    let entry = zip.windows(4).rposition(|run| run == b"PK\x01\x02").unwrap();
    zip[entry + 16] ^= 1;
    let reading = read(&zip, &Options::default()).unwrap();
    assert_eq!(parts(&reading.job), "4×720");
    assert!(notes(&reading).starts_with("Fault: b.txt: it is damaged"));
}

#[test]
fn another_list_s_angles_never_nest_at_a_dstv_file_s_depth() {
    let list = b"Material,Length,Angle 1,Angle 2\nIPE200 S275,900,45,45\nOak,900,45,45";
    let reading = together(&[("b1.nc1", dstv("b1", [0; 4], "").as_bytes()), ("more.csv", list)]);
    assert!(reading.job.parts.iter().map(|part| part.compound).eq([false, true, false]));
}

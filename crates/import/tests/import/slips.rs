//! Lists with one trait that is easily misread. Each is read right, asked about or refused.

use retalho_core::Unit;
use retalho_import::{Options, Target, read};

use crate::{check, notes, parts};

#[test]
fn a_length_in_two_columns_is_one_in_any_job() {
    for (list, expected) in [
        ("Mark,Qty,Feet,Inches\nA,10,12,6\nB,4,8,3", "10×150 A; 4×99 B"),
        ("Qty,Length (ft),Length (in)\n10,12,6", "10×150"),
        ("Qty,Length,Fraction\n10,120,1/2\n4,36,3/4", "10×120 1/2; 4×36 3/4"),
    ] {
        let reading =
            read(list.as_bytes(), &Options { unit: Some(Unit::Inch), ..Options::default() }).unwrap();
        assert_eq!(
            (parts(&reading.job), reading.is_usable()),
            (expected.into(), true),
            "{}",
            notes(&reading)
        );
    }
}

#[test]
fn bare_feet_in_an_inch_job_are_asked_about() {
    for list in [
        "Qty,Length\n4,8'\n6,10\n2,15",
        "Qty,Size,Length\n4,2x4,8\n6,2x6,10",
        "Qty,Description\n4,2x4x8\n6,2x6x10",
    ] {
        let reading =
            read(list.as_bytes(), &Options { unit: Some(Unit::Inch), ..Options::default() }).unwrap();
        assert!(notes(&reading).contains("Question: What unit"), "{list}\n{}", notes(&reading));
    }
}

#[test]
fn a_grade_or_a_colour_keeps_parts_apart() {
    check(&[
        (
            "Profile,Length,Class\n47x100,2400,C24\n47x100,1800,C16",
            "1×2400 [C24 47x100]; 1×1800 [C16 47x100]",
            "Question",
        ),
        (
            "Profile,Length,Surface\nIPE200,2400,Galv\nIPE200,1800,Black",
            "1×2400 [IPE200 Galv]; 1×1800 [IPE200 Black]",
            "Question",
        ),
        ("Order,Length,Qty\n1047,1200,1\n1047,900,1\n1048,700,1", "1×1200; 1×900; 1×700", ""),
        ("Profile,RAL,Length\nF70,9016,1200\nF70,7016,1400", "1×1200 [F70 9016]; 1×1400 [F70 7016]", ""),
        (
            "Length,Notes\n1200,40x40 SHS\n1500,50x50 SHS",
            "1×1200 [40x40 SHS]; 1×1500 [50x50 SHS]",
            "Question",
        ),
        ("Mark,Type and size,Length\nA,H16,4500\nB,H10,1250", "1×4500 A [H16]; 1×1250 B [H10]", ""),
        ("Profile,Length\nIPE200,4500\nditto,3200", "1×4500 [IPE200]; 1×3200 [IPE200]", ""),
        (
            "Part,Length,Qty\nWhite,,\nStile,1800,2\nSlate,,\nStile,1500,2",
            "2×1800 Stile [White]; 2×1500 Stile [Slate]",
            "material of the rows below",
        ),
        (
            "White frame\n4 x 1200\nSlate frame\n2 x 900",
            "4×1200 [White frame]; 2×900 [Slate frame]",
            "material of the rows below",
        ),
    ]);
}

#[test]
fn no_count_is_lost() {
    check(&[
        ("4no 850\n2nr 900", "4×850; 2×900", ""),
        ("Length,Qty,Unit\n1200,2,pair\n1400,3,pcs", "4×1200; 3×1400", "two pieces?"),
        ("1200 x 2 x 3", "1×1200 [2 x 3]", "Question"),
        ("Part,Length,Qty\nA,1800,2\nB,900,3\nTotal,,20", "2×1800 A; 3×900 B", "Are they all there?"),
        (
            "Part,Length,Qty\nRail,900,1\nFrame A (x4),,\nStile,1800,2",
            "1×900 Rail; 2×1800 Stile",
            "4 times over?",
        ),
        (
            "Profile,Length,Qty,Phase\nIPE200,4500,2,1\nIPE200,3200,4,1\nIPE200,2800,6,2",
            "2×4500 [IPE200]; 4×3200 [IPE200]; 6×2800 [IPE200]",
            "",
        ),
    ]);
    for heading in ["In stock", "On hand", "Bestand"] {
        let list = format!("Profile,Length,{heading}\nIPE200,6000,4\nIPE200,12000,2");
        let stock = read(list.as_bytes(), &Options { target: Target::Stock, ..Options::default() })
            .unwrap()
            .job
            .stock;
        assert!(stock.iter().map(|bar| bar.quantity).eq([Some(4), Some(2)]), "{heading}");
    }
}

#[test]
fn no_length_is_guessed() {
    check(&[
        ("Length,Saw size,Qty\n1200,1206,2", "2×1200", "the length to cut?"),
        ("Length,Qty\n4.5,2\n3200,4", "2×4.5; 4×3200", "Question: Row 2"),
        ("Profile,Length,Qty\nF70,,3\nF70,900,1", "1×900 [F70]", "Fault: Row 2"),
        ("Section,Length,Qty\nSHS 50x50x3,,3\nSHS 40x40x3,900,1", "1×900 [SHS 40x40x3]", "Fault: Row 2"),
        ("Qty,Length\n2,360\n4,3-Apr", "2×360", "Fault: Row 3"),
        ("Qty,Length\n3,1200+50", "", "Fault: Row 2"),
        ("Qty,Length\n3,12-6 1/2", "", "Fault: Row 2"),
        ("Qty,Length\n3,2x1400\n1,900\n1,800", "1×900; 1×800", "Fault: Row 2"),
        ("Length,Qty,Profile\n1200,2,IPE200\n1250,5,4,IPE200", "2×1200 [IPE200]", "more cells"),
    ]);
    let rack = Options { target: Target::Rack, ..Options::default() };
    assert!(
        notes(&read(b"Length,Remaining\n6000,1200", &rack).unwrap()).starts_with("Question: Which column")
    );
}

//! DSTV, KISS and BVBS.

use retalho_core::{Length, Unit, Weight};
use retalho_import::{Options, Reading, read};

use crate::{check, notes, parts, reading, refusal, zipped};

/// Two pieces of IPE200, 3000 long. `angles` are web start, web end, flange start and flange end.
pub fn dstv(mark: &str, angles: [i32; 4], blocks: &str) -> String {
    let angles = angles.map(|angle| angle.to_string()).join(" ");
    let header =
        format!("ST **{mark} J-1 D-1 1 {mark} S275 2 IPE200 I 3000.00 200 100 8.5 5.6 12 22.4 0.77 {angles}");
    format!("{}\n\n\n\n\n{blocks}EN\n", header.replace(' ', "\n  "))
}

/// The web's outline, from where its lower and its upper edge start and end.
fn outline([lower_start, lower_end]: [u32; 2], [upper_start, upper_end]: [u32; 2]) -> String {
    format!(
        "AK\n  v {lower_start}.00u 0.00 0.00\n  {lower_end}.00 0.00 0.00\n  {upper_end}.00 200.00 0.00\n  {upper_start}.00 200.00 0.00\n"
    )
}

fn together(members: &[String]) -> Reading {
    let names: Vec<String> = (0..members.len()).map(|number| format!("{number}.nc1")).collect();
    let files: Vec<(&str, &[u8])> =
        names.iter().zip(members).map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
    read(&zipped(&files), &Options::default()).unwrap()
}

fn depth(reading: &Reading) -> f64 {
    reading.job.materials[0].1.depth.unwrap().to_number(Unit::Millimetre)
}

#[test]
fn dstv_gives_the_depth_and_the_weight() {
    let reading = reading(&dstv("b1", [0, 0, 0, 0], ""));
    assert_eq!((parts(&reading.job), notes(&reading)), ("2×3000 b1 [IPE200 S275]".into(), String::new()));
    let (name, settings) = &reading.job.materials[0];
    assert_eq!(
        (name.as_str(), depth(&reading), settings.weight),
        ("IPE200 S275", 200.0, Some(Weight(22_400_000)))
    );
}

#[test]
fn the_outline_gives_the_angles_whatever_the_header_says() {
    for header in [[45, 45, 0, 0], [-45, 45, 0, 0], [30, 30, 0, 0], [0; 4]] {
        let frame_side = reading(&dstv("b1", header, &outline([0, 3000], [200, 2800]))).job.parts.remove(0);
        assert_eq!((frame_side.angles, frame_side.compound), ([45.0, 45.0], false));
        let rafter = reading(&dstv("b1", header, &outline([200, 3000], [0, 2800]))).job.parts.remove(0);
        assert_eq!((rafter.angles, rafter.compound), ([-45.0, 45.0], false));
    }
}

#[test]
fn a_header_that_says_it_all_needs_no_outline() {
    for (header, angles) in [([-45, 45, 0, 0], [45.0, 45.0]), ([45, 45, 0, 0], [-45.0, 45.0])] {
        let part = reading(&dstv("b1", header, "")).job.parts.remove(0);
        assert_eq!((part.angles, part.compound), (angles, false));
    }
}

#[test]
fn a_part_never_nests_unless_it_surely_leans_across_the_depth() {
    let members =
        [dstv("web", [0, 15, 0, 0], ""), dstv("flange", [0, 0, 30, 0], ""), dstv("both", [10, 0, 20, 0], "")];
    let reading = together(&members);
    assert_eq!(depth(&reading), 200.0);
    for part in &reading.job.parts {
        assert_eq!(
            (part.compound, part.length),
            (part.label != "web", Length::new(3, Unit::Metre)),
            "{}",
            part.label
        );
        assert_eq!(notes(&reading).contains(&format!("“{}”", part.label)), part.compound);
    }
    let flanges = together(&members[1..2]);
    assert_eq!((depth(&flanges), flanges.job.parts[0].compound), (100.0, false));
}

#[test]
fn a_dstv_length_may_have_a_saw_length_or_a_decimal_comma() {
    for (written, length) in
        [("3000.00,3010.00", "3010"), ("3000.00, 2990.00", "2990"), ("3000.00,0.00", "3000")]
    {
        let reading = reading(&dstv("b1", [0; 4], "").replace("3000.00", written));
        assert_eq!(parts(&reading.job), format!("2×{length} b1 [IPE200 S275]"));
    }
    let file = dstv("b1", [0; 4], "").replace("3000.00", "3000,50");
    assert_eq!(parts(&reading(&file.replace('.', ",")).job), "2×3000.5 b1 [IPE200 S275]");
    assert!(notes(&reading(&file)).starts_with("Fault"), "no saw length is so far from the part's");
}

#[test]
fn a_bad_dstv_file_is_named_with_its_cause() {
    let good = dstv("b1", [0; 4], "");
    let reading = together(&[
        good.clone(),
        good.replace("  2\n", "  x\n"),
        good[..60].into(),
        good.replace("  D-1\n", ""),
        "junk 12".into(),
        good.clone(),
    ]);
    assert_eq!(reading.pieces(), 2);
    for says in [
        "1.nc1: Row 8: the quantity “x”",
        "2.nc1: this DSTV file ends",
        "3.nc1: Row 10: “3000.00” is no DSTV code",
        "4.nc1: this DSTV",
        "Question: 5.nc1: Another file gives the part “b1” too",
    ] {
        assert!(notes(&reading).contains(says), "{says}\n{}", notes(&reading));
    }
    assert!(refusal(good.repeat(2).as_bytes()).contains("several parts"));
}

#[test]
fn plates_can_be_taken_in() {
    let plate = dstv("p1", [0; 4], "").replace("IPE200\n  I", "FL10*80\n  B").replace("3000.00", "300.00");
    for (list, taken) in [
        (plate.as_str(), "2×300 p1 [FL10*80 S275]"),
        ("KISS,1.0\nD,1,0,B1,p1,2,PL,10X80,A36,300,,", "2×300 p1 [PL 10X80 A36]"),
    ] {
        assert!(reading(list).has_plates && notes(&reading(list)).contains("left out as a plate: p1"));
        assert_eq!(
            parts(&read(list.as_bytes(), &Options { plates: true, ..Options::default() }).unwrap().job),
            taken
        );
    }
}

#[test]
fn a_long_and_narrow_plate_may_be_flat_bar() {
    check(&[(
        &dstv("p1", [0; 4], "").replace("IPE200\n  I", "FL10*200\n  B"),
        "2×3000 p1 [FL10*200 S275]",
        "cut from flat bar?",
    )]);
}

#[test]
fn kiss_gives_back_the_inches_that_it_rounded() {
    let job = reading("KISS,1.0\nH,1,,,,,F\nD,1,0,B1,b1,2,W,8X10,A992,1525.59,,").job;
    assert_eq!(job.parts[0].length, Length::from_number(60.0625, Unit::Inch));
}

#[test]
fn kiss_lines_are_parts_or_named() {
    check(&[
        (
            "KISS,1.0\nH,1,,,,,F\nD,1,0,B1,,2,W,8X10,A992,304.8,,\nD,1,0,B1,,8,HS,3/4X2,A325,50.8,,",
            "2×12 B1 [W 8X10 A992]",
            "",
        ),
        ("KISS,1.0\nD,1,0,B1,b1,2,W", "", "Fault: Row 2: this KISS line ends"),
        ("KISS,1.0\nD,1,0,B1,b1,two,W,8X10,A992,300", "", "Fault: Row 2: the quantity “two”"),
    ]);
}

#[test]
fn bvbs_lines_are_checked() {
    let good = "BF2D@HjShed@r12@ia@p1@l1000@n10@e1.000@d12@gB500B@s48@v@Gl400@w90@l600@w0@C77@";
    let bar = "10×975 1 [Ø12 B500B]";
    check(&[
        (good, bar, "centre lines"),
        (
            &format!("{good}\n{}", good.replace("n10", "n11")),
            bar,
            "Fault: Row 2: the checksum is “77” but should be 76",
        ),
        (&format!("{good}\n{}", &good[..30]), bar, "Fault: Row 2: the line has no checksum"),
        (&format!("{good}\nBFMA@HjShed@p2@C70@"), bar, "Row 2: left out as mesh"),
    ]);
    let stated = read(good.as_bytes(), &Options { stated_lengths: true, ..Options::default() }).unwrap();
    assert_eq!(parts(&stated.job), "10×1000 1 [Ø12 B500B]");
    assert_eq!(reading(good).job.materials[0].1.weight, Some(Weight::KILOGRAM));
}

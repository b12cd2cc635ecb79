//! Lists as people type them.

use retalho_core::Unit;
use retalho_import::{Options, read};

use crate::{check, notes, parts};

#[test]
fn typed_lines_are_read() {
    check(&[
        (
            "4x1200\n850 X 10 shelf\n2 × 1,5 m\n6*300\n3x 400",
            "4×1200; 10×850 shelf; 2×1500; 6×300; 3×400",
            "",
        ),
        (
            "4 x 35 3/4\"\n2 @ 12'-6 1/2\" beam\n6x7/8\"\n3 x 5 ft 3 in",
            "4×35 3/4; 2×150 1/2 beam; 6×7/8; 3×63",
            "",
        ),
        ("Leg: 4 x 720\n- 2 x 900mm top rail\n1. 3 x 500", "4×720 Leg; 2×900 top rail; 3×500", ""),
        ("4 pcs 1200\n850 qty 10\n6 peças de 300\n2 off 2310", "4×1200; 10×850; 6×300; 2×2310", ""),
        ("1200 4\n10 850", "4×1200; 10×850", ""),
        ("4 x 1200, 2 x 850", "4×1200; 2×850", ""),
        ("4 x 720 Pé", "4×720 Pé", ""),
        ("4 x 1 200", "4×1200", ""),
        ("100 x 2.5", "100×2.5", ""),
        ("4 x 96\" 2x4 stud\n2x6 8' 3", "4×96 stud [2x4]; 3×96 [2x6]", ""),
        ("4 x 1200 40x40x2\nTotal: 4", "4×1200 [40x40x2]", ""),
        (
            "40x40x2\n4 x 1200\nIPE200\n2 x 900",
            "4×1200 [40x40x2]; 2×900 [IPE200]",
            "material of the rows below",
        ),
        ("12 x 8", "8×12", "mean 8 of length 12?"),
        ("Order 1047\n4 x 1200", "4×1200", "Row 1: left out"),
        ("4 x 12OO\n2 x 900", "2×900", "Fault: Row 1"),
        ("4 x -500\n2 x 900", "2×900", "negative"),
        ("4 x 0\n2 x 900", "2×900", "Row 1"),
    ]);
}

#[test]
fn a_section_is_told_from_the_length_and_the_count() {
    check(&[
        ("4x 2020 450mm\n2040 x 600mm x 2\n3 x 20x20x300", "4×450 [2020]; 2×600 [2040]; 3×300 [20x20]", ""),
        ("IPE 200 S355 L=5230 qty 4\n2 pcs Ø8x300mm", "4×5230 [IPE 200 S355]; 2×300 [Ø8]", ""),
        ("- 2x 8mm rod, 370mm\n- **4x** HFS5-2020-420-TPW", "2×370 [8mm rod]; 4×420 [HFS5-2020]", ""),
        ("(4) 2x4 @ 36\" legs\n2 - 1x6 x 8' rails", "4×36 legs [2x4]; 2×96 rails [1x6]", ""),
        ("3/4\" x 3 1/2\" x 24\" (2)", "2×24 [3/4\" x 3 1/2\"]", ""),
        ("2x4s:\nTwo at 14\"", "2×14 [2x4s]", "material of the rows below"),
        ("2 x Flat bar (length=200 width=50 thickness=15)", "2×200 [Flat bar width 50 thickness 15]", ""),
        ("4 x 8mm x 300mm\n8mm x 350mm x 2", "4×300 [8mm]; 2×350 [8mm]", ""),
        ("4 x 720 rods\n1 x 300 rod\n2 x 500 tube", "4×720 [rod]; 1×300 [rod]; 2×500 [tube]", ""),
        ("40x40 tube, 720 long, 4 off", "4×720 [40x40 tube]", ""),
        ("4 x 720 oak\n2 x 720 pine", "4×720 [oak]; 2×720 [pine]", ""),
        ("Труба 40х20 1250 мм 8 шт", "8×1250 [Труба 40х20]", ""),
        ("立柱 1850毫米 4根", "4×1850 立柱", ""),
        ("X axis: 2 x 400mm (15.75\")", "2×400 X axis 15.75\"", ""),
    ]);
}

#[test]
fn a_line_may_hold_several_parts_and_their_total() {
    check(&[
        ("2020: 450mm x4, 300mm x2", "4×450 [2020]; 2×300 [2020]", ""),
        ("2 x 400 + 3 x 200 = 1400", "2×400; 3×200", ""),
        ("4 x 1,200 mm = 4.8 m", "4×1200", ""),
        ("4 x 500mm = 2500mm", "4×500", "mean 4 of length 500mm?"),
        ("2x 410 + 385", "2×410; 2×385", "mean 2 of length 385?"),
        ("1200, 850, 640, 300", "1×1200; 1×850; 1×640; 1×300", "Question"),
        ("4 x 450mm, drill at 100mm", "4×450 drill at 100mm", "Question"),
    ]);
}

#[test]
fn a_line_that_is_no_part_is_named() {
    check(&[
        ("4 x 720\n40x M5 10mm screws", "4×720", "Row 2: left out as a fastener"),
        ("Stock length: 6000 mm\nKerf 3mm\n4 x 720", "4×720", "Row 2: left out"),
        ("4 x 720 motor mount\n4x 608 bearings", "4×720 motor mount", "Row 2: left out"),
        ("2x 400mm 2020\n4x 2020 corner supports", "2×400 [2020]", "Row 2: left out"),
        ("4 x 720\nRevised 01/02/2024", "4×720", "Row 2: left out"),
        ("3\n6000\n1200 4\n850 10\n640 2", "4×1200; 10×850; 2×640", "Row 2: left out"),
        ("Parts:\n4 x 720\nStock:\n2 x 6000", "4×720", ""),
    ]);
}

#[test]
fn a_line_with_two_equal_readings_is_a_question() {
    for (line, likely) in
        [("2 x 4 x 96", "1×96 [2 x 4]"), ("3 pcs 2x4x8", "3×8 [2x4]"), ("4 720 2", "4×720 2")]
    {
        let reading =
            read(line.as_bytes(), &Options { unit: Some(Unit::Inch), ..Options::default() }).unwrap();
        assert_eq!(parts(&reading.job), likely);
        assert!(notes(&reading).contains("Question: Row 1: Does"), "{}", notes(&reading));
    }
}

#[test]
fn a_section_may_stand_anywhere_in_a_list_of_lengths() {
    check(&[
        ("4x 250mm & 2x 330mm 2040", "4×250 [2040]; 2×330 [2040]", "Question"),
        ("2x M8x450mm\n2x M6x450mm\n1x M6x40 rod", "2×450 [M8]; 2×450 [M6]; 1×40 rod [M6]", ""),
        (
            "*   1 x kit (slot 8 mm), cut to:\n    *   2 x 61 cm length\n    *   4 x 38 cm length",
            "2×610; 4×380",
            "Row 1: left out",
        ),
    ]);
}

#[test]
fn words_that_change_a_count_or_a_bar_are_heeded() {
    check(&[
        ("2 pairs of 400mm", "2×400 pairs", "Question"),
        ("4 x 500mm smooth rod\n2 x 300mm threaded rod", "4×500 [smooth rod]; 2×300 [threaded rod]", ""),
        ("3 long rails (1900mm)", "3×1900 rails", ""),
        ("2 x 45x70 600mm, 15 degree angle", "2×600 15 degree angle [45x70]", ""),
        ("4 x ~~700~~ 720", "4×720", ""),
    ]);
}

#[test]
fn a_sentence_may_hold_a_part() {
    check(&[
        (
            "Cut four legs from 45x45, each 700 mm long\nCut two rails from 45x70, each 900 mm long",
            "4×700 Cut legs from [45x45]; 2×900 Cut rails from [45x70]",
            "Question",
        ),
        (
            "Two posts, 45x45, 2 m long\nFive rails, 45x70, 900 mm long",
            "2×2000 posts [45x45]; 5×900 rails [45x70]",
            "",
        ),
        ("Rail 700 mm, two holes", "1×700 Rail two holes", ""),
        ("6 x 900 mm\n(half the span plus 50 mm)", "6×900", "Row 2: left out"),
        ("2x4\" timber, 30\" long, Qty 3", "3×30 timber [2x4\"]", ""),
    ]);
}

//! Which column has which role, and how sure the reader is.

use crate::{check, reading};

#[test]
fn heading_and_values_are_weighed_together() {
    check(&[
        ("Cutting length,Length,Qty\n,720,4\n,900,2", "4×720; 2×900", ""),
        ("Length (in),Length (mm),Qty\n28.35,720,4", "4×720", ""),
        ("Length,Length unit,Qty\n72,cm,4", "4×720", ""),
        ("Length (mm),Qty,Unit\n720,4,pcs", "4×720", ""),
        ("Mark,Dia,No. of bars,A,B,Total length\n1,12,8,300,1500,1775", "8×1775 1 [Ø12]", ""),
        ("Size,Qty\n2020,4\n1500,2", "4×2020; 2×1500", ""),
        ("Over length,Finish length,Qty\n770,720,4", "4×770", ""),
        ("Length;Qty\n7′ 4.125″;2", "2×88 1/8", ""),
        ("Length,Stock length,Qty\n720,6000,4", "4×720", ""),
        ("Length,Qty per frame,Total qty\n720,4,12", "12×720", ""),
        ("Length,Amount,Count\n720,$12.50,4", "4×720", ""),
        (
            "Nimi,Pituus,Määrä,Yhteensä\nJalka,720,4,2880\nTuki,900,2,1800",
            "4×720 Jalka; 2×900 Tuki",
            "“Pituus” was taken",
        ),
        ("Length,Qty,Needed\n720,1,4\n900,1,2", "1×720; 1×900", "“Needed” hold (4 · 2)?"),
    ]);
}

#[test]
fn a_material_is_what_tells_bars_apart() {
    check(&[
        ("Type,Size,Length\nAngle,2x2,900\nTube,2x2,900", "1×900 [Angle 2x2]; 1×900 [Tube 2x2]", ""),
        ("Name,Type,Length\nA,Beam,900\nB,Column,900", "1×900 A; 1×900 B", "“Type” hold (Beam · Column)?"),
        (
            "Name,Finish,Length\nPost 40mm,Black,900\nRail 28mm,Black,800",
            "1×900 Post 40mm [40mm Black]; 1×800 Rail 28mm [28mm Black]",
            "“Name” hold (Post 40mm · Rail 28mm)?",
        ),
        (
            "Part,Length\nframe_2020_post,900",
            "1×900 frame_2020_post [2020]",
            "“Part” was taken as: Name and material",
        ),
        (
            "Name,Length\nOak leg,900\nPine rail,800",
            "1×900 Oak leg [Oak]; 1×800 Pine rail [Pine]",
            "“Name” hold (Oak leg · Pine rail)?",
        ),
        (
            "Profile,Grade,Length\nIPE200,S235,900\nIPE200,S275,800",
            "1×900 [IPE200 S235]; 1×800 [IPE200 S275]",
            "",
        ),
        (
            "Description,Length\n2020 rail 450mm,450\n2020 rail 310mm,310",
            "1×450 [2020 rail]; 1×310 [2020 rail]",
            "",
        ),
        (
            "Part,Length\n2020 upright,450\n2040 base,310",
            "1×450 2020 upright [2020]; 1×310 2040 base [2040]",
            "“Part” was taken as: Name and material",
        ),
        (
            "Material,Length\nOak,900\n,800\nAsh,700\n,600",
            "1×900 [Oak]; 1×800 [Oak]; 1×700 [Ash]; 1×600 [Ash]",
            "repeat the one above?",
        ),
    ]);
}

#[test]
fn a_length_may_stand_among_words() {
    check(&[
        (
            "Part,Size,Qty\nLeg,45 x 45 x 720,4\nRail,1100x70x20,2",
            "4×720 Leg [45 x 45]; 2×1100 Rail [70x20]",
            "",
        ),
        (
            "Item,Qty\nTube 30x30 L=840,2\nFan 40mm,1\nM5x10mm screw,9",
            "2×840 [Tube 30x30]",
            "Row 4: left out",
        ),
        ("Length,Qty\n720,4\n450 mm (17.7\"),2", "4×720; 2×450", "was taken to be 450 mm"),
        ("Length,Qty\n720,2 (optional)", "2×720", "was taken to be 2"),
        ("Length,Qty\n32 / 26 cm,2 / 1\n720,4\n900,1", "2×320; 1×260; 4×720; 1×900", "such as “720” in?"),
        (
            "HFS5-2020-470-TPW\t9 - top\nHFS5-2020-500\t4\nHFS5-2020-340\t1",
            "9×470 [HFS5-2020]; 4×500 [HFS5-2020]; 1×340 [HFS5-2020]",
            "was taken to be 9",
        ),
        (
            "Part,Length,Qty\nRail,700,2\nMount,Custom,4\nPanel,700x120mm,2\nM5 screw,10,40\nTrim,900,-",
            "2×700 Rail",
            "Row 6: left out",
        ),
        ("Part,Length,Qty\nRail,700,2\nLeg,#REF!,4", "2×700 Rail", "Fault: Row 3"),
        (
            "Part,Stock,Length\nSide ×2,35×90,2400\n(3) Ends,35×90,900\nX1,35×90,500",
            "2×2400 Side ×2 [35×90]; 3×900 (3) Ends [35×90]; 1×500 X1 [35×90]",
            "“Side ×2” was taken to be 2",
        ),
        ("Part,Length\nLeg (4),720", "4×720 Leg (4)", "mean 4 pieces?"),
        ("Drawer (x3)\nLength,Qty\n400,2", "2×400", "cut 3 times over?"),
        ("Length,Qty\n720,4\n450-500,2", "4×720", "Fault: Row 3"),
        ("Length;Qty\n850;4\n1.250;2", "4×850; 2×1250", "“,” as the decimal mark"),
    ]);
}

#[test]
fn tables_are_found_wherever_they_stand() {
    check(&[
        ("Part,Size,Qty,\n,L,,W\nLeg,720,4,45", "4×720 Leg [45]", ""),
        ("Type,Length\n\"2,020\",450\n\"2,040\",450", "1×450 [2,020]; 1×450 [2,040]", ""),
        ("LENGTH,CUTANGLE1,CUTANGLE2\n900,45,0", "1×900 45/0", ""),
        ("\"Shelf 1\",\"850 mm\",\"3 pcs\"", "3×850 Shelf 1", ""),
        ("Shelf 1,  850 mm,  3 pcs\nShelf 2,  640 mm,  5 pcs", "3×850 Shelf 1; 5×640 Shelf 2", ""),
        ("Length,720,900,300\nQty,4,2,1", "4×720; 2×900; 1×300", ""),
        ("Length,Qty,,Length,Qty\n720,4,,900,2\n300,1", "4×720; 1×300; 2×900", ""),
        ("Parts,,,Stock,\nLength,Qty,,Length,Qty\n720,4,,6000,2", "4×720", ""),
        ("Part,Length\nLeg,720\n(offcut),566", "1×720 Leg", "Row 3: left out"),
        ("Name,Length,Qty\nLeg,720,4\nStock length,6000,", "4×720 Leg", "Row 3: left out"),
        ("Name,Length,Qty\nLeg,720,4\nBolt,0,8\nCap,TBD,1", "4×720 Leg", "Row 4: left out"),
        (
            "# Frame\n\nCut these, then drill.\n\n## 2020\n| Length | Qty |\n|--|--|\n| [450](a.md) | 4 |\n\n## Gantry (2040)\nCut these:\n\
             | Length | Qty |\n|--|--|\n| 600 | 2 |\n\n## Screws\n| Part | Qty |\n|--|--|\n| M5 | 40 |",
            "4×450 [2020]; 2×600 [2040]",
            "Row 17: left out as a table",
        ),
    ]);
}

#[test]
fn what_may_have_been_missed_is_a_question() {
    check(&[
        (
            "Also 2 x 450 mm braces\nFrame\nLength,Qty\n720,4",
            "4×720",
            "a part, though it stands above the header?",
        ),
        ("4 x 450mm 2020\n2 x 300mm 2020 black", "4×450 [2020]; 2×300 [2020 black]", "from the same bars?"),
    ]);
}

#[test]
fn any_mark_but_a_no_makes_a_cut_compound() {
    let reading =
        reading("Length,Angle 1,Angle 2,Compound\n720,45,0,x\n720,45,0,\n720,45,0,no\n720,45,0,10°");
    assert!(reading.job.parts.iter().map(|part| part.compound).eq([true, false, false, true]));
}

#[test]
fn a_column_of_small_sizes_may_tell_materials_apart() {
    check(&[
        ("Pipe,Qty,Length\n25 mm,2,700\n32 mm,4,700", "2×700 [25 mm]; 4×700 [32 mm]", "“Pipe” was taken"),
        (
            "Bore,Qty,Length\n25 mm,2,700\n32 mm,4,700",
            "2×700 [25 mm]; 4×700 [32 mm]",
            "“Bore” hold (25 mm · 32 mm)?",
        ),
        ("Mark,Bar,Qty,Length\nB1,#4,2,700\nB2,#5,4,700", "2×700 B1 [#4]; 4×700 B2 [#5]", "“Bar” was taken"),
        ("Part,OD,ID,Length\nLeg,20,16,700\nRail,20,18,700", "1×700 Leg [Ø20x16]; 1×700 Rail [Ø20x18]", ""),
        (
            "Source tube,Length\n40x40,700\n30x30,700",
            "1×700 [40x40]; 1×700 [30x30]",
            "“Source tube” was taken",
        ),
        ("Part,Length/Area\nLeg,700mm\nSkin,1.5m²", "1×700 Leg", "Row 3: left out"),
        ("Size (in),Qty\n1x6 @ 50,2", "2×50 [1x6]", ""),
    ]);
}

#[test]
fn a_column_that_only_looks_like_another_is_told_from_it() {
    check(&[
        ("Size (in x in),Length (ft),Qty\n4x8,20,2", "2×240 [4x8]", ""),
        ("Name,Rough size,Final size,Qty\nLeg,740 x 50 x 50,720 x 45 x 45,4", "4×740 Leg [50 x 50]", ""),
        ("Profile,Length,Qty\nSK-1-450,450,2\nSK-1-310,310,1", "2×450 [SK-1]; 1×310 [SK-1]", ""),
        ("Mã thanh,Chiều dài,Số lượng\nP1,1200,5", "5×1200 P1", ""),
        ("100\n45 10\n22 35\n17 40\n", "45×10; 22×35; 17×40", "the length to cut?"),
        ("2 x 700\nTotal lengths:\nOak = 1400", "2×700", "Row 3: left out as a total"),
    ]);
}

#[test]
fn a_formula_in_markdown_is_read_as_it_is_shown() {
    let list = "|Profile|Length|Qty|\n|-|-|-|\n|$30 \\times 60$|$750\\,\\text{mm}$|2|";
    check(&[(list, "2×750 [30 × 60]", "")]);
}

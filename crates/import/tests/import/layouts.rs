//! Lists of many layouts, each with what it holds.

use retalho_core::Unit;
use retalho_core::text::DecimalMark;
use retalho_files::json::write_job;
use retalho_import::{Options, Role, Square, Target, read};

use crate::{check, parts, reading};

#[test]
fn headers_are_read_in_any_language_and_order() {
    check(&[
        ("Cantidad;Pieza;Longitud (cm);Perfil\n4;Pata;72,5;40x40", "4×725 Pata [40x40]", ""),
        ("Nombre;Largo;Cant.\nPata;720;4", "4×720 Pata", ""),
        ("Repère;Nombre;Longueur\nA;1;720\nB;2;300", "1×720 A; 2×300 B", ""),
        (
            "Pos.;Stückzahl;Profil;Güte;Länge;Gesamtlänge\n1;3;HEA 200;S235;4000;12000",
            "3×4000 1 [HEA 200 S235]",
            "",
        ),
        ("Peça;Comp. (m);Qtd\nViga;1,250;2", "2×1250 Viga", ""),
        ("part_name,cut_length_in,qty\nRail,47.375,2", "2×47 3/8 Rail", ""),
        ("Size,Qty\n1200,4 pcs\n800,2x", "4×1200; 2×800", ""),
        ("Size,Length,Qty\n2x4,8',3", "3×96 [2x4]", ""),
        ("L\tW\tT\tQty\n720\t45\t20\t4", "4×720 [45x20]", ""),
        ("Length,Unit,Qty\n1.5,m,2\n720,mm,1", "2×1500; 1×720", ""),
        ("Name,Length,Qty\n,(cm),pcs\nLeg,72,4", "4×720 Leg", ""),
        ("Comprimento\n1250,5\n800", "1×1250.5; 1×800", ""),
        ("| Name | Length | Qty |\n|---|--:|--:|\n| Leg | 720 | 4 |", "4×720 Leg", ""),
        ("Length Qty\n1200 4\n850 10", "4×1200; 10×850", ""),
        ("Länge;Anzahl\n1'250.5;2", "2×1250.5", ""),
        ("Part,Feet,Inches,Qty\nA,8,6 1/2,2\nB,0,9,1", "2×102 1/2 A; 1×9 B", ""),
        ("Pos,Number,Length\nb1,1,500\nb2,2,400", "1×500 b1; 1×400 b2", "“Number” hold (1 · 2)?"),
        ("Pituus,Qty\n1200,4", "4×1200", "“Pituus” was taken as: Length"),
        ("No.,Length\n1,1200\n2,800", "1×1200; 1×800", "“No.” hold (1 · 2)?"),
        (
            "Profile,No.,Length\nIPE200,4,1200\nIPE200,2,800",
            "4×1200 [IPE200]; 2×800 [IPE200]",
            "“No.” hold (4 · 2)?",
        ),
    ]);
}

#[test]
fn the_layouts_of_design_tools_are_read_by_meaning() {
    check(&[
        ("Item,Unit QTY,QTY,Description\n1,600 mm,2400 mm,Post\n2,Each,8,Bolt", "4×600 Post", "Bolt"),
        ("Item QTY;Unit QTY;QTY\n4;600,000 mm;2400,000 mm\n8;1;8", "4×600", "Row 3"),
        ("Item QTY,Unit QTY,QTY\n4,600,2400", "4×600", ""),
        (
            "No.;Name;Count;Cutting length;Length;Material type;Material name\nA;Leg;4;760;750;Solid Wood;Oak",
            "4×760 Leg [Oak]",
            "",
        ),
        (
            "Designation,Quantity,Length - raw,Width - raw,Length\nLeg,4,~ 29 1/2\",\"1 1/2\"\"\",29\"",
            "4×29 1/2 Leg [1 1/2]",
            "",
        ),
        ("Description,Qty,Length\nTop rail,2,900\nLeg,4,720", "2×900 Top rail; 4×720 Leg", ""),
        (
            "Description,Material,Qty,Length\nL 30x30x3,S235,2,900\nL 30x30x3,S355,2,900",
            "2×900 [L 30x30x3 S235]; 2×900 [L 30x30x3 S355]",
            "",
        ),
        (
            "QTY.,LENGTH,ANGLE1,ANGLE2,Angle Direction,TOTAL LENGTH\n2,900,45.00°,-,Same,1800",
            "2×900 45/0",
            "",
        ),
        ("Qty,Length,Angle 1,Angle 2\n2,900,90,60\n1,500,135,90", "2×900 0/30; 1×500 -45/0", ""),
        ("Qty,Length,Angle 1,Angle 2\n2,900,30,60", "2×900 30/60", "square end in this list?"),
        (
            "Mark;Ø;Bar length (m);No. of bars\n01;12;3,5;40\n02;16;2;8",
            "40×3500 01 [Ø12]; 8×2000 02 [Ø16]",
            "",
        ),
        (
            "Part list\nMark    Profile     Grade    Qty    Length\n------------------------------------------\n\
             b/1     IPE200      S275       4      5230\n        IPE200      S275       2       800\n",
            "4×5230 b/1 [IPE200 S275]; 2×800 [IPE200 S275]",
            "",
        ),
        (
            "Qty,Length\nIPE200\n2,900\nIPE300\n1,900",
            "2×900 [IPE200]; 1×900 [IPE300]",
            "material of the rows below",
        ),
        ("Part Number,Description,Qty,Length\nP-1,Top rail,2,900", "2×900 Top rail", ""),
        ("Designation,Quantity,Length,Instance names\nLeg,2,900,Leg#1", "2×900 Leg", ""),
        (
            "Profile;Qty;Length\nU100;4;900\n;4;3600\nList;;Page 2\nShed;;01.02.2024",
            "4×900 [U100]",
            "Row 5: left out",
        ),
        ("All dimensions in inches\nQty,Length\n2,36", "2×36", "the unit “in”"),
        ("Cuts, length in cm\n4 x 120", "4×1200", "the unit “cm”"),
        ("Length,Qty\n900,2\n\nQty,Length\n3,500", "2×900; 3×500", ""),
    ]);
}

#[test]
fn lists_without_a_header_are_read_by_their_cells() {
    check(&[
        ("4\t1200\n10\t850", "4×1200; 10×850", ""),
        ("Leg,40x40x2,720,4\nRail,40x40x2,1420.5,2", "4×720 Leg [40x40x2]; 2×1420.5 Rail [40x40x2]", ""),
        ("1200;4\n850,5;10", "4×1200; 10×850.5", ""),
        ("1\t1200\t4\n2\t850\t10\n3\t300\t1", "4×1200; 10×850; 1×300", ""),
        ("12\t2.5 m\n30\t1 m", "12×2500; 30×1000", ""),
        ("1200,4\n850,10", "4×1200; 10×850", ""),
        ("200\t300\n250\t40", "300×200; 40×250", "the length to cut?"),
        ("A,100,2\nP,1450,6\nB,300,1", "2×100 A; 6×1450 P; 1×300 B", ""),
        ("1200\n850\n", "1×1200; 1×850", ""),
    ]);
}

#[test]
fn totals_are_told_from_parts() {
    check(&[
        ("Name,Qty,Length\nLeg,4,720\nRail,2,900\nGrand total,6,4680", "4×720 Leg; 2×900 Rail", ""),
        ("Profil;Anzahl;Länge\nU100;4;720\nSumme U100;4;2880", "4×720 [U100]", ""),
        (
            "Name,Qty,Length\nLeg,4,720\nTotal station bracket,2,900",
            "4×720 Leg; 2×900 Total station bracket",
            "and not a total?",
        ),
        ("Name,Qty,Length\nLeg,4,720\nRail,2,900\n,6,4680", "4×720 Leg; 2×900 Rail", ""),
        ("Qty,Length\n4,720\n2,900\n6,500", "4×720; 2×900; 6×500", ""),
        ("Name,Qty,Length\nLeg,4,720\nLong rail,2,\nCap,1,100", "4×720 Leg; 1×100 Cap", "Long rail"),
    ]);
}

#[test]
fn no_row_is_misread_in_silence() {
    check(&[
        ("name,length,qty\nRail,1420,5,2\nLeg,720,4", "4×720 Leg", "Fault: Row 2: it has more cells"),
        ("name,length,qty\n\"Leg,720,4\nRail,900,2", "4×720 \"Leg; 2×900 Rail", ""),
        ("name,qty,length\n\",4,24\nRail,2,36\"", "4×24 \"; 2×36 Rail", "bare numbers"),
        ("length,qty\n720,2.5", "", "Fault: Row 2: the quantity “2.5”"),
        ("length,qty\n0,2\n-5,1\nabc,1", "", "Fault: Row 4: “abc” is not a length"),
        ("length\n720\nabc", "1×720", "Fault: Row 3"),
        ("length,qty\n720,\n900,0", "1×720", "one piece?"),
        ("length,qty\n1.250,2", "2×1.25", "Which number is “1.250”?"),
        ("length;qty\n1.250;2\n835,5;1", "2×1250; 1×835.5", ""),
        ("item;length;qty\n1.1;1.250;2", "2×1250 1.1", "Which number is “1.250”?"),
        ("length;qty\n1.250;2\n8.5;1\n9,5;1", "1×8500; 1×9500", "such as “1.250” in?"),
        ("length,qty\n1.5 m,2\n2.4,1", "2×1500; 1×2400", "such as “2.4” in?"),
        ("length,qty,material\n720,4,Oak\n900,2,", "4×720 [Oak]; 2×900 [Oak]", "repeat the one above?"),
        ("name,qty\nLeg,4", "", "is known to be the length"),
    ]);
}

#[test]
fn each_option_settles_its_question() {
    let with = |list: &[u8], options: Options| parts(&read(list, &options).unwrap().job);
    let usual = Options::default;
    let list = b"Length;Qty\n1.250;2";
    assert_eq!(with(list, Options { decimal: Some(DecimalMark::Comma), ..usual() }), "2×1250");
    assert_eq!(with(list, Options { decimal: Some(DecimalMark::Point), ..usual() }), "2×1.25");
    assert_eq!(with(b"1200,4\n", Options { decimal: Some(DecimalMark::Comma), ..usual() }), "1×1200.4");
    let list = b"Length (m),Qty,Angle 1,Angle 2\n2,3,60,60";
    assert_eq!(with(list, Options { unit: Some(Unit::Centimetre), ..usual() }), "3×2000 60/60");
    assert_eq!(
        with(list, Options { list_unit: Some(Unit::Centimetre), square: Some(Square::Ninety), ..usual() }),
        "3×20 30/30"
    );
    let columns = vec![("B".into(), Role::Length), ("length".into(), Role::Quantity)];
    assert_eq!(with(b"Length,Qty\n2,300", Options { columns, ..usual() }), "2×300");
    assert_eq!(
        with(b"Name,Length\n\xd8ez,5", Options { encoding: Some("windows-1250".into()), ..usual() }),
        "1×5 Řez"
    );
    assert_eq!(with(b"Name,Length\nM\xe3o-francesa de a\xe7o,500", usual()), "1×500 Mão-francesa de aço");
}

#[test]
fn stock_and_racks_come_in_the_same_way() {
    let stock = |list: &str, target| {
        let reading = read(list.as_bytes(), &Options { target, ..Options::default() }).unwrap();
        write_job(&reading.job).split_once("\"stock\":").unwrap().1.replace('"', "")
    };
    assert_eq!(
        stock("6000\t10\t42.5\n3000\t\t23", Target::Stock),
        "[{length:6000,quantity:10,price:42.5},{length:3000,price:23}]}"
    );
    assert_eq!(
        stock("Perfil;Comprimento (m);Preço/m\nU100;6;R$ 10,50", Target::Stock),
        "[{material:U100,length:6,price:63}]}"
    );
    assert_eq!(
        stock("Length,Remnant\n6000,\n900,yes", Target::Stock),
        "[{length:6000},{length:900,remnant:true}]}"
    );
    assert_eq!(
        stock("Parts\nLength,Qty\n720,4\nStock\nLength,Qty\n6000,2", Target::Parts),
        "[{length:6000,quantity:2}]}"
    );
    assert_eq!(
        stock("Type,Length,Qty,Price\npart,720,4,\nstock,6000,2,40", Target::Parts),
        "[{length:6000,quantity:2,price:40}]}"
    );
    assert_eq!(stock("1850\t40x40x2", Target::Rack), "[{material:40x40x2,length:1850,remnant:true}]}");

    let options = Options { target: Target::Rack, ..Options::default() };
    let rack =
        read(b"Code,Material,Length,Location,Heat no.\nR-0042,IPE200,1850,Bay 2,H771", &options).unwrap();
    assert_eq!(
        [&rack.job.stock[0].label, &rack.origins[0].place, &rack.origins[0].batch],
        ["R-0042", "Bay 2", "H771"]
    );
}

#[test]
fn keyed_rows_bring_settings_and_stock() {
    let job = reading("N;Gate\nK;3,2\nLT;10\nRT;5\nS;6000;4;Tube;42,5\nP;1450;6;Picket;Tube\n").job;
    let expected = r#"{"version":1,"name":"Gate","unit":"mm","settings":{"kerf":3.2,"trim_start":10,"trim_end":5},"parts":[{"label":"Picket","material":"Tube","length":1450,"quantity":6}],"stock":[{"material":"Tube","length":6000,"quantity":4,"price":42.5}]}"#;
    assert_eq!(write_job(&job), expected);
}

//! What each output says of a known plan.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use retalho_core::text::Language;
use retalho_core::{Claim, Cut, Way, check_plan};
use retalho_files::draw::{BarView, Measuring};
use retalho_files::export::{Format, LabelPaper, Marks, Report};
use retalho_files::json::read_job;
use retalho_shop::saw::{Progress, Station};

use crate::planned;

const GATE: &str = r#"{"version": 1, "name": "Gate <b>", "unit": "mm",
    "settings": {"kerf": 3, "trim_start": 10, "min_remnant": 300},
    "parts": [{"label": "=1+1", "length": 99, "quantity": 2, "angles": [45, 0]}, {"label": "Long", "length": 7000}],
    "stock": [{"length": 6000, "price": 42.5}]}"#;

fn bytes(json: &str, format: Format, marks: Marks) -> Vec<u8> {
    let (job, problems, plan) = planned(json);
    Report { job: &job, problems: &problems, plan: &plan, language: Language::English, marks }
        .write(format)
        .unwrap()
        .bytes
}

fn text(json: &str, format: Format) -> String {
    String::from_utf8(bytes(json, format, Marks::default())).unwrap()
}

fn with_rack(json: &str, format: Format) -> String {
    let marks = Marks {
        first_code: Some(7),
        site: Some("https://saw.example/".into()),
        link: Some("plan=".into()),
        ..Marks::default()
    };
    String::from_utf8(bytes(json, format, marks)).unwrap()
}

#[test]
fn the_sheet_of_a_partly_cut_plan_says_which_pieces_are_cut() {
    let job = r#"{"version": 1, "unit": "mm", "parts": [{"length": 2500, "quantity": 3}, {"length": 3400, "quantity": 3}],
        "stock": [{"length": 6000}]}"#;
    let ticks = vec![true, true, true, false, false, false];
    let sheet = String::from_utf8(bytes(job, Format::Html, Marks { ticks, ..Marks::default() })).unwrap();
    let places = ["Pieces cut: 3 of 6.", "2 of 3 cut", "1 of 3 cut"].map(|words| sheet.find(words));
    assert!(places[0].is_some() && places.is_sorted(), "{sheet}");
    assert!(!text(job, Format::Html).contains("of 3 cut"));

    for (cut, is_begun) in [(2, false), (3, true)] {
        let ticks = (0..6).map(|piece| piece < cut).collect();
        let marks = Marks { ticks, measuring: Measuring::Marks, ..Marks::default() };
        let sheet = String::from_utf8(bytes(job, Format::Html, marks)).unwrap();
        assert_eq!(sheet.contains("On a bar that is begun"), is_begun);
    }
}

#[test]
fn a_part_that_is_named_by_a_number_is_shown_with_no_other() {
    let job = r##"{"version": 1, "unit": "mm", "parts": [{"label": "#77", "length": 2500}], "stock": [{"length": 6000}]}"##;
    let sheet = text(job, Format::Html);
    assert!(sheet.contains("#77<") && !sheet.contains("#1<") && !sheet.contains("#1 "), "{sheet}");
}

#[test]
fn text_leads_with_the_answer() {
    let expected = "Gate <b>
1 piece not cut · Buy 1 × 6000 mm · cost 42.50 · material used 1.52 · 3.3% parts, 96.4% to the rack as 1 remnant, 0.3% scrap · no plan cuts more
2 pieces · 4 cuts · kerf 3 mm
Not cut: 1 × 7000 mm Long: longer than any bar in stock

To buy
  1 × 6000 mm · cost 42.50

kerf 3 mm
  Bar 1 · New bar of 6000 mm
    2 × 99 mm =1+1 (45° far / square)
    Keep 5786 mm
";
    assert_eq!(text(GATE, Format::Text), expected);
}

#[test]
fn the_sheet_gives_the_ends_or_the_marks_too_and_a_code_or_a_blank() {
    let marks = Marks { measuring: Measuring::Marks, ..Marks::default() };
    let (sheet, marked) =
        (text(GATE, Format::Html), String::from_utf8(bytes(GATE, Format::Html, marks)).unwrap());
    assert!(sheet.contains(">45° far<") && !sheet.contains("<span>201</span>"));
    assert!(["<span>99</span>", "<span>201</span>", ">45° far<"].iter().all(|words| marked.contains(words)));
    assert!(
        sheet.contains(r#"Keep 5786 mm · mark it <i class="blank">"#) && !sheet.contains(r#"class="qr""#)
    );
    let sheet = with_rack(GATE, Format::Html);
    assert!(sheet.contains("Keep 5786 mm · mark it R-0007") && sheet.contains(r#"class="qr""#));
}

#[test]
fn a_name_stays_text_in_markup_and_in_csv() {
    for format in [Format::Html, Format::Svg] {
        assert!(text(GATE, format).contains("Gate &lt;b&gt;") && !text(GATE, format).contains("Gate <b>"));
    }
    assert!(
        text(GATE, Format::Csv).contains("\r\n,'=1+1,99,2,45,0,1,1,2,6000,New bar of 6000 mm,5786,3\r\n")
    );
}

#[test]
fn the_drawing_is_well_formed() {
    let svg = text(&GATE.replace("=1+1", "a & \\u0001 ]]>"), Format::Svg);
    let (mut reader, mut elements) = (quick_xml::Reader::from_str(&svg), 0);
    while reader.read_event().unwrap() != quick_xml::events::Event::Eof {
        elements += 1;
    }
    assert!(elements > 20 && !svg.contains('\u{1}'));
}

#[test]
fn the_workbook_has_numbers_as_numbers_and_no_formula() {
    let mut workbook = Xlsx::new(Cursor::new(bytes(GATE, Format::Xlsx, Marks::default()))).unwrap();
    assert_eq!(workbook.sheet_names(), ["Summary", "Purchases", "Cuts", "Remnants", "Parts", "Stock"]);
    let mut row = |sheet| workbook.worksheet_range(sheet).unwrap().rows().nth(1).unwrap().to_vec();
    assert_eq!(row("Cuts")[1..4], [Data::String("=1+1".into()), Data::Float(99.0), Data::Float(2.0)]);
    assert_eq!(row("Purchases")[2..6], [6000.0, 1.0, 42.5, 42.5].map(Data::Float));
    assert_eq!(row("Remnants")[3], Data::Float(5786.0));
    assert!(workbook.worksheet_formula("Cuts").unwrap().is_empty());
}

#[test]
fn inches_print_as_fractions() {
    let job = r#"{"version": 1, "unit": "in", "parts": [{"length": 23.3125}], "stock": [{"length": 96}]}"#;
    for format in [
        Format::Text,
        Format::Csv,
        Format::Svg,
        Format::Html,
        Format::Labels { paper: LabelPaper::Roll62, used: 0 },
    ] {
        let text = text(job, format);
        assert!(text.contains("23 5/16") && text.contains("72 9/16") && !text.contains("23.3"), "{format:?}");
    }
}

#[test]
fn labels_follow_the_cutting_order_and_fill_their_pages() {
    let job = r#"{"version": 1, "unit": "mm", "settings": {"min_remnant": 300},
        "parts": [{"label": "Post", "length": 4000, "quantity": 8}], "stock": [{"length": 6000}]}"#;
    let labels = with_rack(job, Format::Labels { paper: LabelPaper::A4By14, used: 13 });
    let names: Vec<&str> = labels.split("<b>").skip(1).filter_map(|rest| rest.split('<').next()).collect();
    assert_eq!(names[..4], ["Post", "R-0007", "Post", "R-0008"]);
    assert_eq!(
        (names.len(), labels.matches(r#"class="page""#).count(), labels.matches(r#"class="qr""#).count()),
        (16, 3, 8)
    );
    assert!(labels.contains("Bar 8 · 8 of 8"));
}

#[test]
fn a_bar_of_many_pieces_takes_one_row() {
    let job = r#"{"version": 1, "unit": "mm", "settings": {"kerf": 2}, "parts": [{"length": 8, "quantity": 600}], "stock": [{"length": 6000}]}"#;
    let (job, problems, plan) = planned(job);
    let sheet = |measuring| {
        let marks = Marks { measuring, ..Marks::default() };
        let report =
            Report { job: &job, problems: &problems, plan: &plan, language: Language::English, marks };
        report.paper(Format::Html).unwrap()
    };
    assert!(sheet(Measuring::Marks).contains("8 mm, then every 10 mm up to 5998 mm"));
    assert!(sheet(Measuring::Pieces).contains("600 × 8 mm") && !sheet(Measuring::Pieces).contains("5998"));
}

/// Four sides of 998 and an allowance of 2, on a depth of 100. The first two nest, and so do the last two.
pub fn with_windows<Outcome>(look: impl Fn(Report<'_>) -> Outcome) -> Outcome {
    let job = read_job(crate::json::FULL).unwrap();
    let problems = job.problems().unwrap();
    let ways = vec![Way::AsGiven, Way::Reversed, Way::Rolled, Way::ReversedAndRolled];
    let claims = [Cut { ways, ..Cut::new(0, 1, vec![0; 4]) }, Cut::new(0, 1, vec![1; 2])];
    let plan = check_plan(&problems, claims.map(|cut| Claim::unproven(vec![cut])).into()).unwrap();
    look(Report {
        job: &job,
        problems: &problems,
        plan: &plan,
        language: Language::English,
        marks: Marks::default(),
    })
}

#[test]
fn each_cut_has_its_angle_and_its_mark() {
    let strokes = with_windows(|report| {
        let view = BarView::new(report.job, &report.problems[0], &report.plan.materials[0].bars[0]);
        let strokes = view.pieces().flat_map(|piece| view.steps(&piece, Measuring::Marks));
        view.preparation().into_iter().chain(strokes).map(|stroke| stroke.to_string()).collect::<Vec<_>>()
    });
    // A cut of 45° takes 4.24 of the bar, and a nest gives back 100.
    let expected = [
        "Lay the bar face up, with its front edge on the far side. Cut from the left, and never turn it.",
        "It must measure 100 mm from the near edge to the far edge.",
        "First cut the left end: 45°, long point on the far edge, 10 mm from the end.",
        "Right end: 45°, long point on the far edge, at 1000 mm; blade right of the mark",
        "Right end: 45°, long point on the near edge, at 1904.2 mm; blade right of the mark",
        "Left end: 45°, long point on the near edge, at 1908.5 mm; blade left of the mark",
        "Right end: 45°, long point on the near edge, at 2908.5 mm; blade right of the mark",
        "Right end: 45°, long point on the far edge, at 3812.7 mm; blade right of the mark",
    ];
    assert_eq!(strokes, expected);
}

#[test]
fn a_drawing_sets_the_angles_apart_from_the_length_and_names_their_edges() {
    let job = r#"{"version": 1, "unit": "in", "parts": [{"length": 35.75, "angles": [-22.5, 0]}], "stock": [{"length": 48}]}"#;
    for drawing in [Format::Svg, Format::Html].map(|format| text(job, format)) {
        assert!(
            drawing.contains(">35 3/4 (22.5° near / square)<") && !drawing.contains("-22.5°"),
            "{drawing}"
        );
    }
}

#[test]
fn every_output_gives_angles_both_lengths_and_totals() {
    let totals =
        "6 pieces in 2 sets · 10 cuts · kerf 3 mm · 16.2 kg bought, 9.2 kg in parts · cutting 5 · total 74";
    let notes = "1000 mm Side (finished 998 mm; 45° near / 45° near)";
    for (format, texts) in [
        (
            Format::Text,
            &[totals, notes, "(finished 498 mm; 30° far / square; compound)", "Frame · 15 kg · cost 60"][..],
        ),
        (Format::Svg, &[totals, notes, "<polygon"]),
        (Format::Html, &[totals, ">1000 mm</td><td class=\"figure\">998 mm<", ">45° near<", "never turn it"]),
        (Format::Labels { paper: LabelPaper::Roll62, used: 0 }, &["998 mm · 45° far / 45° far", "4 of 4"]),
        (
            Format::Csv,
            &["Frame,Side,998,1,-45,-45,,1,1,1,6000,New bar of 6000 mm,2173,1000,lies face down,3"],
        ),
    ] {
        let written = with_windows(|report| String::from_utf8(report.write(format).unwrap().bytes).unwrap());
        assert!(texts.iter().all(|text| written.contains(text)), "{format:?}: {written}");
    }
    let workbook = with_windows(|report| report.write(Format::Xlsx).unwrap().bytes);
    let summary = Xlsx::new(Cursor::new(workbook)).unwrap().worksheet_range("Summary").unwrap();
    assert_eq!(summary.rows().nth(5).unwrap()[9..], [6.0, 3.0, 63.0, 38.27, 15.0, 9.0].map(Data::Float));
}

#[test]
fn bundles_are_told_in_passes_and_ticked_by_the_pass() {
    let job = r#"{"version": 1, "unit": "mm", "settings": {"bundle": 4, "kerf": 0}, "stock": [{"length": 6000}],
        "parts": [{"length": 6000, "quantity": 11}, {"length": 3000, "quantity": 8}]}"#;
    let plain = text(job, Format::Text);
    for line in [
        "bundles of 4\n2 saw settings (the fewest possible) · 4 passes · parts unfinished at once: at most 1\n",
        "11 × New bar of 6000 mm · 2 passes of 4 and 1 of 3\n",
        "4 × New bar of 6000 mm · 1 pass of 4\n",
    ] {
        assert!(plain.contains(line), "{plain}");
    }
    let (sheet, ticks) = (text(job, Format::Html), |count| r#"<i class="tick"></i>"#.repeat(count));
    assert!(
        sheet.contains("2 passes of 4 and 1 of 3") && sheet.contains(&ticks(3)) && !sheet.contains(&ticks(4))
    );

    let (_, problems, plan) = planned(job);
    let stations = Station::all(&plan);
    let progress =
        Progress { done: vec![false; stations.last().unwrap().pieces.end], stations: stations.into() };
    let last = progress.pass(&problems, &plan, 9).unwrap();
    assert_eq!(
        (last.number, last.of, last.stations, progress.pass(&problems, &plan, 15)),
        (3, 3, 8..11, None)
    );
}

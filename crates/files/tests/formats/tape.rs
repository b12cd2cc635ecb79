//! No output for people has a length that is finer than a tape, unless it was typed so.

use std::io::{Cursor, Read};

use retalho_core::text::Language::English;
use retalho_core::{Length, Unit, parse_length};
use retalho_files::draw::{BarView, Measuring};
use retalho_files::export::{Format, LabelPaper, Marks, Report};
use retalho_solver::random::Random;
use serde_json::{Value, json};

use crate::planned;

/// Nothing in it is typed finer than a tape: its odd lengths come of a formula or of the other system.
fn random_job(random: &mut Random, unit: Unit) -> Value {
    let angles = [0.0, 45.0, -45.0, 30.0];
    let mut pick = |count: usize| random.below(count);
    let mut odd = |least: usize| format!("{}.{}12343 mm", least + pick(least), 1 + pick(8));
    let lengths = [(); 5].map(|()| odd(450));
    let (bar, remnant, kerf, trim, depth) = (odd(3000), odd(1000), odd(2), odd(10), odd(40));
    let parts: Vec<Value> = (lengths.iter())
        .map(|length| json!({"length": length, "quantity": 1 + pick(4), "angles": [angles[pick(4)], angles[pick(4)]]}))
        .collect();
    json!({
        "version": 1, "unit": unit.symbol(), "parts": parts, "stock": [{"length": bar}, {"length": remnant, "remnant": true}],
        "settings": {"turn": "any", "depth": depth, "kerf": kerf, "trim_start": trim, "allowance": "1 mm", "min_remnant": "300 mm"},
    })
}

/// What a reader sees of some markup.
fn without_tags(markup: &str) -> String {
    let texts = markup.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    texts.collect::<Vec<_>>().join("\n")
}

/// The numbers of a workbook's sheets, but for those of the job's own lists, which are exact.
fn workbook_numbers(bytes: Vec<u8>) -> Vec<f64> {
    let (mut archive, mut sheets) = (zip::ZipArchive::new(Cursor::new(bytes)).unwrap(), String::new());
    for sheet in 1..=4 {
        archive
            .by_name(&format!("xl/worksheets/sheet{sheet}.xml"))
            .unwrap()
            .read_to_string(&mut sheets)
            .unwrap();
    }
    sheets.split("<v>").skip(1).map(|value| value.split_once('<').unwrap().0.parse().unwrap()).collect()
}

/// The decimals and fractions in a text, but for percentages and angles.
fn figures(text: &str) -> Vec<&str> {
    let words = text.split(|letter: char| !letter.is_ascii_digit() && !"./%°".contains(letter));
    let numbers = words.map(|word| word.trim_matches(['.', '/'])).filter(|word| !word.ends_with(['%', '°']));
    numbers.filter(|word| word.contains(['.', '/'])).collect()
}

#[test]
fn no_length_is_finer_than_a_tape() {
    let mut seen = 0;
    for (seed, unit) in itertools::iproduct!(0..8, Unit::ALL) {
        let (job, problems, plan) = planned(&random_job(&mut Random(seed), unit).to_string());
        let measuring = Measuring::ALL[seed as usize % 2];
        let marks = Marks { measuring, ..Marks::default() };
        let report = Report { job: &job, problems: &problems, plan: &plan, language: English, marks };
        let written = |format| String::from_utf8(report.write(format).unwrap().bytes).unwrap();
        let mut texts =
            vec![written(Format::Text), written(Format::Csv), without_tags(&written(Format::Svg))];
        let papers = [Format::Html, Format::Labels { paper: LabelPaper::default(), used: 0 }];
        texts.extend(papers.map(|format| without_tags(&report.paper(format).unwrap())));
        for view in plan.materials[0].bars.iter().map(|bar| BarView::new(&job, &problems[0], bar)) {
            texts.push(without_tags(&view.html(Length::ZERO, English)));
            let steps = view.pieces().flat_map(|piece| view.steps(&piece, measuring));
            texts.extend(steps.chain(view.preparation()).map(|step| step.text(English)));
        }

        // What has a fraction or a point in feet and inches is the inches.
        let small = if unit.is_imperial() { Unit::Inch } else { unit };
        let is_on_tape = |length: Length| length.on_tape(unit) == length;
        for (text, figure) in
            texts.iter().flat_map(|text| figures(text).into_iter().map(move |it| (text, it)))
        {
            let length = parse_length(figure, small, Some(English.decimal_mark())).unwrap();
            assert!(is_on_tape(length), "{figure} in {text}");
            seen += 1;
        }
        let percentage = plan.materials[0].figures.scrap_percent();
        for number in workbook_numbers(report.write(Format::Xlsx).unwrap().bytes) {
            assert!(
                is_on_tape(Length::from_number(number, small)) || (number - percentage).abs() < 0.01,
                "{number}"
            );
        }
    }
    assert!(seen > 2_000, "only {seen} figures were looked at");
}

#[test]
fn every_output_says_which_kerf_it_used() {
    for (unit, length, kerf, number) in [("mm", 1500, "3 mm", 3.0), ("in", 60, "1/8", 0.125)] {
        let job = json!({"version": 1, "unit": unit, "parts": [{"length": length, "quantity": 4}], "stock": [{"length": 4 * length}]});
        let (job, problems, plan) = planned(&job.to_string());
        assert_eq!(plan.materials[0].figures.bars, 2);
        let report = Report {
            job: &job,
            problems: &problems,
            plan: &plan,
            language: English,
            marks: Marks::default(),
        };
        let written = |format| String::from_utf8(report.write(format).unwrap().bytes).unwrap();
        for format in [Format::Text, Format::Svg, Format::Html] {
            assert!(written(format).contains(&format!("kerf {kerf}")), "{format:?}");
        }
        assert!(written(Format::Csv).contains(&format!("Kerf ({unit})")));
        assert_eq!(
            serde_json::from_str::<Value>(&written(Format::Json)).unwrap()["materials"][0]["kerf"],
            number
        );
    }
}

//! What the reader asks, and where each answer leads.

use retalho_core::Unit;
use retalho_import::{Choice, Options, Reading, Role, Target, read};

use crate::{notes, parts, reading};

fn answered(list: &str, choice: &Choice) -> Reading {
    read(list.as_bytes(), &Options::default().with(choice.clone())).unwrap()
}

/// Each case is a list with one question, and the parts under each of its answers, the likely one first.
const CASES: &[(&str, &[&str])] = &[
    ("Part,Length 250,Length 300,Qty\nUpright,430,480,4", &["4×430 Upright", "4×480 Upright"]),
    ("Length,Qty\n720,4\n900,", &["4×720; 1×900", "4×720"]),
    ("Part,Length\nLeg (4),720", &["4×720 Leg (4)", "1×720 Leg (4)"]),
    ("Length,Qty LH,Qty RH\n1200,2,2\n1400,1,3", &["2×1200; 1×1400", "2×1200; 3×1400", "4×1200; 4×1400"]),
    ("Number of frames:,5\nPart,Length,Qty\nStile,1800,2", &["2×1800 Stile", "10×1800 Stile"]),
    ("Drawer (x3)\nLength,Qty\n400,2", &["2×400", "6×400"]),
    ("Length;Qty\n1.250;2", &["2×1250", "2×1.25"]),
    (
        "Material,Length\nOak,900\n,800\nAsh,700",
        &["1×900 [Oak]; 1×800 [Oak]; 1×700 [Ash]", "1×900 [Oak]; 1×800; 1×700 [Ash]"],
    ),
    ("Length,Qty,Total length\n700,2,2800\n500,3,3000", &["2×700; 3×500", "4×700; 6×500"]),
    ("Length,Angle 1,Angle 2\n700,60,30", &["1×700 60/30", "1×700 30/60"]),
    (
        "4 x 450mm 2020\n2 x 300mm 2020 black",
        &["4×450 [2020]; 2×300 [2020 black]", "4×450 [2020]; 2×300 [2020]"],
    ),
    (
        "Profile,Qty,Length\nIPE200,2,900\nPL10*150,4,200",
        &["2×900 [IPE200]; 4×200 [PL10*150]", "2×900 [IPE200]"],
    ),
    (
        "Name,Length,Width,Thickness\nRail,2040,150,35\nBase,2040,885,18",
        &["1×2040 Rail [150x35]; 1×2040 Base [885x18]", "1×2040 Rail [150x35]"],
    ),
    (
        "Length,Item no.\n300,A\n450,A\n100,B",
        &["1×300 [A]; 1×450 [A]; 1×100 [B]", "1×300 A; 1×450 A; 1×100 B"],
    ),
    (
        "Code,Length,Qty\nKS204,700,2\nKS310,500,3\nKS204,900,1",
        &["2×700 [KS204]; 3×500 [KS310]; 1×900 [KS204]", "2×700 KS204; 3×500 KS310; 1×900 KS204"],
    ),
];

#[test]
fn each_answer_gives_what_it_says_that_it_would() {
    for (list, expected) in CASES {
        let asked = reading(list);
        assert!(!asked.is_usable(), "{list}");
        assert_eq!(parts(&asked.job), expected[0], "{list}");
        let answers = &asked.questions[0].answers;
        let readings: Vec<Reading> = answers.iter().map(|answer| answered(list, &answer.choice)).collect();
        assert_eq!(
            readings.iter().map(|reading| parts(&reading.job)).collect::<Vec<_>>(),
            *expected,
            "{list}"
        );
        for (answer, reading) in answers.iter().zip(&readings) {
            assert_eq!(answer.outcome, Some(reading.outcome()), "{list}");
            assert!(
                reading.questions.iter().all(|question| question.text != asked.questions[0].text),
                "{list}"
            );
        }
    }
}

#[test]
fn accepting_takes_the_likely_answers_and_says_so() {
    for (list, expected) in CASES {
        let accepted = read(list.as_bytes(), &Options { accept: true, ..Options::default() }).unwrap();
        assert!(accepted.is_usable() && notes(&accepted).contains("Taken: "), "{list}");
        assert_eq!(parts(&accepted.job), expected[0], "{list}");
    }
}

#[test]
fn a_question_whose_answer_changes_nothing_is_neither_asked_nor_remembered() {
    let list = "Length,Qty,Total length\n700,2,2800\n500,3,3000";
    let skipped = [2, 3]
        .iter()
        .fold(Options::default(), |options, row| options.with(Choice::Row(row.to_string(), false)));
    let reading = read(format!("{list}\n400,1,400").as_bytes(), &skipped).unwrap();
    assert_eq!((parts(&reading.job), reading.questions.len()), ("1×400".into(), 0));
    assert!(reading.layout.is_empty());
}

#[test]
fn a_machine_s_bought_parts_are_asked_about() {
    let screws: String = (4..16).map(|size| format!("M3x{size} screw,9\n")).collect();
    let list = format!("Description,Qty\n{screws}2020 extrusion 370mm,4\nLinear rail MGN9 300mm,2");
    let asked = reading(&list);
    assert!(
        notes(&asked).starts_with("Question: Is “Linear rail MGN9” (2 pieces) cut from bars?"),
        "{}",
        notes(&asked)
    );
    assert_eq!(parts(&answered(&list, &asked.questions[0].answers[1].choice).job), "4×370 extrusion [2020]");
}

#[test]
fn lengths_that_suit_the_other_system_better_are_asked_about() {
    for (usual_unit, list, meant) in [
        (Unit::Inch, "Length\n430\n900", Unit::Millimetre),
        (Unit::Millimetre, "Length\n96\n192", Unit::Inch),
    ] {
        let asked = read(list.as_bytes(), &Options { usual_unit, ..Options::default() }).unwrap();
        assert!(
            asked.questions[0].answers.iter().any(|answer| answer.choice == Choice::Unit(meant)),
            "{list}"
        );
    }
}

#[test]
fn a_remnant_s_unlikely_length_is_asked_about() {
    let options = Options { target: Target::Rack, usual_unit: Unit::Foot, ..Options::default() };
    let asked = read(b"Material,Length\nAsh,48", &options).unwrap();
    assert!(asked.questions[0].answers.iter().any(|answer| answer.choice == Choice::Unit(Unit::Inch)));
}

#[test]
fn an_outcome_is_in_words_that_can_be_checked() {
    let outcome = reading("Profile,Length,Qty\nIPE200,1500,4\nHEA100,250,2").outcome();
    assert_eq!(outcome.words().to_string(), "2 materials, 6 pieces, 6.5 m in all");
}

#[test]
fn any_row_that_was_left_out_can_be_taken_back() {
    for (list, expected) in [
        ("Name,Length,Qty\nLeg,700,2\nRail,300,2\nTotal,2000,4", "2×700 Leg; 2×300 Rail; 4×2000 Total"),
        ("Name,Length,Qty\nLeg,700,2\nM8 bolt,40,6", "2×700 Leg; 6×40 M8 bolt"),
        ("Name,Length,Qty,Enabled\nLeg,700,2,true\nRail,300,2,false", "2×700 Leg; 2×300 Rail"),
        ("Name,Length,Qty\nLeg,700,2\nRail,300,0", "2×700 Leg; 1×300 Rail"),
        ("2 x 700\n6 x 40mm screws", "2×700; 6×40 screws"),
    ] {
        let first = reading(list);
        let row = first.notes.iter().find_map(|note| note.take_back.clone()).expect(list);
        assert!(first.job.parts.len() < expected.split(';').count(), "{list}");
        assert_eq!(parts(&answered(list, &Choice::Row(row, true)).job), expected);
    }
}

#[test]
fn a_column_with_no_role_is_a_field_but_a_price_is_not() {
    let list = "Name,Length,Qty,Drawing,Notes,Cost\nLeg,700,2,D-14,,$4.20\nRail,300,2,D-14,deburr,$2";
    let fields = |reading: Reading| {
        reading.job.parts.iter().map(|part| format!("{:?}", part.fields)).collect::<Vec<_>>()
    };
    assert_eq!(
        fields(reading(list)),
        [r#"[("Drawing", "D-14")]"#, r#"[("Drawing", "D-14"), ("Notes", "deburr")]"#]
    );
    assert!(fields(answered(list, &Choice::Column("Cost".into(), Role::Field)))[0].contains("$4.20"));
}

#[test]
fn a_tick_after_a_bar_s_length_makes_it_a_remnant() {
    let options = Options { target: Target::Stock, ..Options::default() };
    for list in ["1850\tx", "6000\t\n1850\tx", "1850\t1\tx"] {
        let stock = read(list.as_bytes(), &options).unwrap().job.stock;
        assert!(stock.last().is_some_and(|bar| bar.remnant), "{list}");
        assert!(stock.iter().rev().skip(1).all(|bar| !bar.remnant), "{list}");
    }
}

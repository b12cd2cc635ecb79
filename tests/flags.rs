//! The command line's flags for stock and settings.

use std::process::{Command, Output};

use serde_json::{Value, json};

fn retalho(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_retalho"));
    command.args(arguments.split(' ')).args(["--language", "en"]).output().unwrap()
}

fn imported(flags: &str) -> Value {
    serde_json::from_slice(&retalho(&format!("import examples/frames.json {flags}")).stdout).unwrap()
}

#[test]
fn each_flag_reaches_the_job_and_a_named_material_wins() {
    let job = imported(
        "--goal value --remnant-worth 300:0,6m:5900 --sets 3 --allowance 2 --max-pieces 9 --depth 60X40x2=4cm \
         --bundle 4 --depth 50 --turn flat --weight 3 --price-per-metre 7 --price-per-cut 1",
    );
    let mut settings = json!({"goal": "value", "remnant_worth": [[300, 0], [6000, 5900]], "allowance": 2, "bundle": 4,
        "max_pieces": 9, "depth": 40, "turn": "flat", "weight": 3, "price_per_metre": 7, "price_per_cut": 1});
    assert_eq!((&job["sets"], &job["materials"]["60x40x2"]), (&json!(3), &settings));
    for (key, value) in [("depth", 50), ("kerf", 3), ("trim_start", 10), ("min_remnant", 300)] {
        settings[key] = value.into();
    }
    assert_eq!(job["settings"], settings);
    assert_eq!(imported("--price-per-kilogram 5")["materials"]["60x40x2"]["price_per_kilogram"], 5);
}

#[test]
fn splicing_allows_for_the_other_flags() {
    let parts = &imported("--trim-start 5000 --splice 100,400")["parts"];
    let row = |row: usize| json!([parts[row]["label"], parts[row]["length"]]);
    assert_eq!([row(0), row(1)], [json!(["Jamb 1/2", 940]), json!(["Jamb 2/2", 400])]);
}

#[test]
fn a_bad_value_is_refused_with_its_cause() {
    for (flags, status, cause) in [
        ("--turn up", 2, "none, flat, any"),
        ("--bundle 0", 2, "a whole number of bars above zero"),
        ("--bundle 2.5", 2, "a whole number of bars above zero"),
        ("--sets 0", 2, "--sets"),
        ("--remnant-worth 300", 2, "LENGTH:WORTH"),
        ("--remnant-worth 300:200,400:100", 1, "point 2"),
        ("--unit ft --stock 10 --kerf 1/8", 1, "--kerf: did you mean 1/8in? Write the unit: 1/8in or 1/8ft"),
        ("--unit in --kerf 3", 1, "did you mean 3mm?"),
        ("--trim-start 1/4", 1, "did you mean 1/4in?"),
        ("--unit ft --depth 60x40x2=2", 1, "did you mean 2in?"),
        ("--unit ft --stock 96x4@12", 1, "--stock: did you mean 96in?"),
        ("--depth 0", 1, "depth: it must be above zero"),
        ("--depth Oak=40", 1, "no part is of the material “Oak”"),
        ("--depth 700", 1, "Part row 1: its ends would cross"),
        ("--trim-start 5000 --splice 1000", 1, "Part row 1: no bar can hold a lap"),
    ] {
        let output = retalho(&format!("solve examples/frames.json {flags}"));
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(status) && said.contains(cause), "{flags}: {said}");
    }
}

#[test]
fn a_length_with_its_unit_is_never_doubted() {
    for flags in ["--unit ft --stock 10 --kerf 1/8in", "--unit ft --stock 96ft --kerf 0", "--stock 100"] {
        assert!(imported(flags)["stock"].is_array(), "{flags}");
    }
}

#[test]
fn statistics_go_to_standard_error() {
    let output = retalho("solve examples/frames.json --stats --format json");
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(said.starts_with("60x40x2: ") && said.contains("pricing rounds") && !said.contains("work 0,"));
    assert!(serde_json::from_slice::<Value>(&output.stdout).is_ok());
}

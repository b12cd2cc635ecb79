//! The program, run as a user runs it.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

struct Outcome {
    status: i32,
    output: String,
    errors: String,
}

fn lists() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/lists")
}

fn run_with(arguments: &[&str], input: &str) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_retalho"));
    command.args(arguments).current_dir(lists()).env("LC_ALL", "C");
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // Bad usage ends the program before it reads.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    let done = child.wait_with_output().unwrap();
    let [output, errors] =
        [done.stdout, done.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Outcome { status: done.status.code().unwrap(), output, errors }
}

fn run(line: &str, input: &str) -> Outcome {
    run_with(&line.split(' ').collect::<Vec<_>>(), input)
}

fn json_of(line: &str, input: &str) -> Value {
    let outcome = run(line, input);
    assert_eq!(outcome.status, 0, "{line}: {}", outcome.errors);
    serde_json::from_str(&outcome.output).unwrap()
}

#[test]
fn every_sample_list_is_read_as_expected() {
    let expected: Value =
        serde_json::from_slice(&std::fs::read(lists().join("expected.json")).unwrap()).unwrap();
    for (name, wanted) in expected.as_object().unwrap() {
        let outcome = run(&format!("import {name} --unit {}", wanted["unit"].as_str().unwrap()), "");
        let says = wanted["refused"].as_str().or(wanted["says"].as_str()).unwrap_or("");
        assert!(outcome.errors.contains(says), "{name}: {}", outcome.errors);
        assert_eq!(outcome.status, i32::from(wanted["refused"].is_string()), "{name}: {}", outcome.errors);
        let Ok(job) = serde_json::from_str::<Value>(&outcome.output) else { continue };
        let column = |rows: &str, key: &str| {
            job[rows].as_array().unwrap().iter().map(|row| row[key].clone()).collect::<Vec<_>>()
        };
        let parts: Vec<_> = column("parts", "length").into_iter().zip(column("parts", "quantity")).collect();
        let mut materials = column("parts", "material");
        materials.dedup();
        let found = json!({"parts": parts, "materials": materials.len(), "kerf": job["settings"]["kerf"], "stock": column("stock", "length")});
        for (key, value) in found.as_object().unwrap() {
            assert_eq!(wanted.get(key).unwrap_or(value), value, "{name}: {key}");
        }
        assert!(
            wanted["labels"]
                .as_array()
                .into_iter()
                .flatten()
                .all(|label| column("parts", "label").contains(label)),
            "{name}"
        );
    }
}

#[test]
fn flags_make_the_stock_and_the_settings() {
    let line = "import - --unit in --stock 8ft --stock Oak=120x4@9.50 --remnant 30 --kerf 1/8 --max-remnants unlimited --goal waste --name Shelf";
    let expected = json!({"version": 1, "name": "Shelf", "unit": "in",
        "settings": {"goal": "waste", "kerf": 0.125, "min_remnant": 12, "max_remnants": null},
        "parts": [{"length": 35.75, "quantity": 4}],
        "stock": [{"length": 96}, {"material": "Oak", "length": 120, "quantity": 4, "price": 9.5}, {"length": 30, "remnant": true}]});
    assert_eq!(json_of(line, "4 x 35 3/4"), expected);
    assert_eq!(json_of("import plain.csv", "")["stock"], json!([]));
    assert_eq!(
        json_of("import inventor.xlsx --rack-file -", "1850")["stock"][0]["material"],
        "40x40x3 Steel"
    );
    let stock = json_of("import plain.csv --rack-file -", "material,length\n40x40x2,1.5 m")["stock"].clone();
    assert_eq!(stock, json!([{"material": "40x40x2", "length": 1500, "remnant": true}]));
}

#[test]
fn a_flag_wins_over_a_job_and_its_materials_and_a_job_keeps_its_own_defaults() {
    let job = r#"{"version": 1, "unit": "mm", "materials": {"A": {"kerf": 9}}, "parts": [{"material": "A", "length": 500, "quantity": 2}], "stock": [{"length": 1001}]}"#;
    assert_eq!(json_of("solve - -f json", job)["materials"][0]["cost"], 2002);
    assert_eq!(json_of("solve - -f json --kerf 1", job)["materials"][0]["cost"], 1001);
    assert_eq!(json_of("import -", job)["settings"], Value::Null);
}

#[test]
fn the_exit_status_tells_what_happened() {
    for (line, status, says) in [
        ("solve plain.csv --stock 6000", 0, ""),
        ("solve plain.csv", 1, "--stock 6000"),
        ("solve missing.csv --stock 6000", 1, "can't read missing.csv"),
        ("solve bad_quantity.csv --stock 6000", 1, "Row 3: the quantity “two”"),
        ("solve bad_quantity.csv --stock 6000 --skip-bad-rows", 0, "warning: Row 3"),
        ("solve ambiguous_point.csv --stock 6000 --skip-bad-rows", 1, "--decimal point or --decimal comma"),
        ("solve ambiguous_point.csv --stock 6000 --decimal comma", 0, ""),
        ("solve plain.csv --stock 6000 --remnant 900", 1, "several materials"),
        ("solve plain.csv --stock 6000 --output ./plain.csv", 1, "would replace the input"),
        ("import french.xls --sheet 9", 1, "Notes, Cadre"),
        ("import plain.csv --column Z=length", 1, "no column “Z”"),
        ("solve plain.csv --stock long", 2, "“long” is not a length"),
        ("solve plain.csv --stock 0", 2, "above zero"),
        ("solve plain.csv --format pdf", 2, "xlsx"),
        ("solve", 2, "<FILE>"),
        ("solve plain.csv --stock 1000 --format json", 3, "Not cut: 2 × 1420.5 mm Rail"),
        ("solve bad_quantity.csv --language pt-BR", 1, "erro: Linha 3"),
    ] {
        let outcome = run(line, "");
        assert!(
            outcome.status == status && outcome.errors.contains(says),
            "{line}: {} {}",
            outcome.status,
            outcome.errors
        );
        assert_eq!(outcome.output.is_empty(), status == 1 || status == 2, "{line}");
    }
}

#[test]
fn the_format_follows_the_name_of_the_output() {
    for (extension, start) in [
        ("txt", "Buy "),
        ("json", "{"),
        ("csv", "Material,"),
        ("XLSX", "PK"),
        ("svg", "<svg"),
        ("html", "<!doctype"),
    ] {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("plan.{extension}"));
        let outcome =
            run_with(&["solve", "plain.csv", "--stock", "6000", "--output", path.to_str().unwrap()], "");
        assert_eq!((outcome.status, outcome.output.as_str()), (0, ""));
        assert!(std::fs::read(path).unwrap().starts_with(start.as_bytes()), "{extension}");
    }
    assert!(
        run("solve plain.csv --stock 6000 --labels letter-30", "").output.contains("paper-labels letter-30")
    );
}

#[test]
fn help_has_examples_and_the_version_is_the_package_s() {
    for line in ["--help", "solve --help", "import --help"] {
        assert!(run(line, "").output.contains("Examples:\n  retalho "), "{line}");
    }
    assert_eq!(run("--version", "").output, concat!("retalho ", env!("CARGO_PKG_VERSION"), "\n"));
}

//! The program, run as a user runs it.

use std::fs;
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
    Path::new(env!("CARGO_MANIFEST_DIR")).join("crates/import/tests/lists")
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
        ("solve ambiguous_point.csv --stock 6000 --skip-bad-rows", 1, "--decimal comma  1250 → "),
        ("solve ambiguous_point.csv --stock 6000 --decimal comma", 0, ""),
        ("solve plain.csv --stock 6000 --remnant 900", 1, "several materials"),
        ("solve plain.csv --stock 6000 --output ./plain.csv", 1, "would replace the input"),
        ("import french.xls --sheet 9", 1, "Notes, Cadre"),
        ("import plain.csv --column Z=length", 1, "no column “Z”"),
        ("import plain.csv model.ifc", 1, "model.ifc: this is a model in IFC"),
        ("import filtered_rows.xlsx", 0, "1 hidden row was left out (see --hidden)"),
        ("solve members.zip --stock 12m", 0, "left out as a plate: p1"),
        ("solve plain.csv --stock long", 2, "“long” is not a length"),
        ("solve plain.csv --stock 0", 2, "above zero"),
        ("solve plain.csv --format docx", 2, "xlsx"),
        ("solve", 2, "<FILE>"),
        ("solve plain.csv --stock 1000 --format json", 3, "Not cut: 2 × 1420.5 mm Rail"),
        ("solve bad_quantity.csv --language pt-BR", 1, "erro: Linha 3"),
        ("solve bad_quantity.csv --lang es", 1, "error: Fila 3"),
        ("solve bad_quantity.csv --lang de", 1, "Fehler: Zeile 3"),
        ("solve bad_quantity.csv --lang fr", 1, "erreur\u{a0}: Ligne 3"),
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
        ("pdf", "%PDF"),
    ] {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("plan.{extension}"));
        let outcome =
            run_with(&["solve", "plain.csv", "--stock", "6000", "--output", path.to_str().unwrap()], "");
        assert_eq!((outcome.status, outcome.output.as_str()), (0, ""));
        assert!(fs::read(path).unwrap().starts_with(start.as_bytes()), "{extension}");
    }
    assert!(
        run("solve plain.csv --stock 6000 --labels letter-30", "").output.contains("paper-labels letter-30")
    );
}

#[test]
fn a_pdf_is_the_sheet_or_the_labels_and_tells_which_names_it_cannot_print() {
    let pdf =
        |flags| run(&format!("solve - --stock 6000 --format pdf{flags}"), "name,length\nНога,720\nคาน,900\n");
    for (outcome, width) in [(pdf(""), "595.27"), (pdf(" --labels roll-62x29"), "175.74")] {
        assert!(outcome.status == 0 && outcome.output.contains(&format!("/MediaBox [0 0 {width}")));
        assert!(
            outcome.errors.contains("warning: the PDF’s font lacks letters of “คาน”, which"),
            "{}",
            outcome.errors
        );
    }
    assert_eq!(run("solve plain.csv --stock 6000 --labels a4-21 --format csv", "").status, 2);
}

#[test]
fn help_has_examples_and_the_version_is_the_package_s() {
    for line in ["--help", "solve --help", "import --help"] {
        assert!(run(line, "").output.contains("Examples:\n  retalho "), "{line}");
    }
    assert_eq!(run("--version", "").output, concat!("retalho ", env!("CARGO_PKG_VERSION"), "\n"));
}

/// An empty folder, with these files in it.
fn scratch(name: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.join(name), text).unwrap());
    folder
}

#[test]
#[cfg(unix)]
fn no_input_is_overwritten_however_it_is_named() {
    let rack = "material,length\n40x40x2,1850";
    let folder = scratch("inputs", &[("rack.csv", rack)]);
    fs::hard_link(folder.join("rack.csv"), folder.join("hard.csv")).unwrap();
    std::os::unix::fs::symlink("rack.csv", folder.join("soft.csv")).unwrap();
    let path = |name: &str| folder.join(name).display().to_string();
    for output in ["rack.csv", "../inputs/./rack.csv", "hard.csv", "soft.csv"].map(path) {
        for command in ["solve", "import"] {
            for input in [
                &["plain.csv", "--rack-file", &path("rack.csv")][..],
                &["plain.csv", "--stock-file", &path("rack.csv")],
                &["plain.csv", &path("")],
            ] {
                let outcome =
                    run_with(&[&[command, "--stock", "6000", "--output", &output], input].concat(), "");
                assert!(
                    outcome.status == 1 && outcome.errors.contains("would replace the input"),
                    "{input:?} {output}"
                );
            }
        }
    }
    assert_eq!(fs::read_to_string(path("rack.csv")).unwrap(), rack);
}

#[test]
#[cfg(unix)]
fn a_write_that_fails_leaves_the_old_file_whole() {
    let folder = scratch("full", &[("plan.html", "old")]);
    let script = r#"trap '' XFSZ; ulimit -f 1; exec "$0" solve plain.csv --stock 6000 --output "$1""#;
    let mut shell = Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_retalho")]).arg(folder.join("plan.html"));
    let done = shell.current_dir(lists()).env("LC_ALL", "C").output().unwrap();
    assert!(String::from_utf8_lossy(&done.stderr).contains("can't write"));
    assert_eq!(fs::read_to_string(folder.join("plan.html")).unwrap(), "old");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn files_and_folders_make_one_job() {
    let folder = scratch("batch", &[("a.txt", "4 x 720"), ("b.csv", "Qty,Length\n2,900"), ("c.pdf", "%PDF")]);
    let outcome = run_with(&["import", folder.to_str().unwrap(), "-"], "3 x 500");
    let job: Value = serde_json::from_str(&outcome.output).unwrap();
    let parts =
        [(720, 4), (900, 2), (500, 3)].map(|(length, count)| json!({"length": length, "quantity": count}));
    assert_eq!(job["parts"], json!(parts));
    assert!(outcome.errors.starts_with("warning: c.pdf: this is a PDF"), "{}", outcome.errors);
}

#[test]
fn a_question_is_an_error_that_names_its_answer() {
    let list = "Length A,Length B,Qty\n430,480,4";
    let asked = run("import -", list);
    let line = "  --column 'Length A=length'  “Length A” (430) → 1 material, 4 pieces, 1.72 m in all\n";
    assert!(asked.status == 1 && asked.errors.contains(line), "{}", asked.errors);
    assert_eq!(json_of("import - --column B=length", list)["parts"][0]["length"], 480);
    assert_eq!(json_of("import - --accept", list)["parts"][0]["length"], 430);
    assert!(run("import - --unit in", "2 x 4 x 96").errors.contains("--yes doubtful-lines"));
    assert_eq!(json_of("import - --unit in --yes doubtful-lines", "2 x 4 x 96")["parts"][0]["length"], 96);
}

#[test]
fn a_heading_stays_text_in_the_flag_that_names_it() {
    let asked = run("import -", "Length $(a),Length 'b',Qty\n430,480,4");
    for flag in ["--column 'Length $(a)=length'", r"--column 'Length '\''b'\''=length'"] {
        assert!(asked.errors.contains(flag), "{}", asked.errors);
    }
}

#[test]
fn rows_and_materials_can_be_kept_skipped_and_merged() {
    let list = "Name,Profile,Length,Qty\nLeg,2020,700,2\nM8 bolt,2020,40,6\nRail,2040,900,1\nFoot,3030,300,4";
    let flags = "import - --keep-row 3 --skip-row 2 --skip-material 3030 --read-as 2040 2020";
    let parts = [("M8 bolt", 40, 6), ("Rail", 900, 1)];
    let part = |(label, length, quantity)| json!({"label": label, "material": "2020", "length": length, "quantity": quantity});
    assert_eq!(json_of(flags, list)["parts"], json!(parts.map(part)));
}

#[test]
fn a_row_of_a_rack_that_cannot_be_used_is_named() {
    let rack = "material,length\nAC\u{327}O 40x40,1850\nOak,900\n,700\nAço 40x40,long";
    let outcome = run("solve accents_two_ways.csv plain.csv --stock 6000 --rack-file -", rack);
    let rows: Vec<bool> =
        (2..=5).map(|row| outcome.errors.contains(&format!("warning: -: Row {row}: "))).collect();
    assert_eq!((outcome.status, rows), (0, vec![false, true, true, true]), "{}", outcome.errors);
}

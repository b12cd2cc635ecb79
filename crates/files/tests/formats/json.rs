use retalho_core::{Claim, Cut, Length, Status, Unit, Way, check_plan};
use retalho_files::json::{read_job, write_job, write_plan};
use serde_json::{Value, json};

/// A job with every key.
pub const FULL: &str = include_str!("../../../../tests/samples/job-1-full.json").trim_ascii_end();

fn refusal(text: &str) -> String {
    read_job(text).unwrap_err().to_string()
}

#[test]
fn every_key_is_read_and_written_again() {
    assert_eq!(write_job(&read_job(FULL).unwrap()), FULL);
}

#[test]
fn a_bad_value_is_named_by_place_and_cause() {
    let cases = [
        ("/parts/1", "length", json!(0), "Part row 2: the length must be above zero"),
        ("/parts/1", "length", json!("long"), "Part row 2: “long” is not a length"),
        ("/parts/1", "quantity", json!(1.5), "Part row 2: the quantity “1.5” is not a whole"),
        ("/parts/1", "quantity", json!(null), "Part row 2: the quantity “null”"),
        ("/parts/1", "label", json!(5), "Part row 2: “label” should be text in quotes, not 5"),
        ("/parts/1", "angles", json!([1]), "Part row 2: “angles” should be two numbers, not [1]"),
        ("/parts/1", "angles", json!([90, 0]), "Part row 2: an end angle must be less than 90°"),
        ("/parts/1", "compound", json!(1), "Part row 2: “compound” should be one of true, false, not 1"),
        ("/parts/1", "a`b", json!(5), "Part row 2: unknown key “a`b”; the keys here are label, material, le"),
        ("/stock/0", "price", json!(-1), "Stock row 1: the price must be between"),
        ("/settings", "kerff", json!(1), "Setting keys: unknown key “kerff”; the keys here are goal, kerf,"),
        ("/settings", "goal", json!(5), "Setting goal: “goal” should be one of cost, waste, value, not 5"),
        ("/settings", "bundle", json!(0), "Setting bundle: it must be above zero"),
        ("/settings", "max_pieces", json!(0), "Setting max_pieces: it must be above zero"),
        ("/settings", "remnant_worth", json!(1), "Setting remnant_worth: “remnant_worth” should be a list"),
        ("/settings", "remnant_worth", json!([[1, 1], [2]]), "Setting remnant_worth: point 2: it should be"),
        ("/settings", "remnant_worth", json!([[1, 1], [2, 0]]), "Setting remnant_worth: point 2: its worth"),
        ("/materials/Frame", "depth", json!(0), "Setting depth of “Frame”: it must be above zero"),
        ("/materials/Frame", "turn", json!("up"), "Setting turn of “Frame”: “turn” should be one of none, f"),
        ("/materials/Frame", "weight", json!("x"), "Setting weight of “Frame”: “x” is not a weight"),
        ("/materials/Frame", "deep", json!(1), "Setting keys of “Frame”: unknown key “deep”"),
        ("/materials", "Oak", json!([]), "Setting keys of “Oak”: “Oak” should be an object"),
        ("", "sets", json!(0), "Setting sets: it must be above zero"),
        ("", "unit", json!("yd"), "“unit” should be one of mm, cm, m, in, ft, not \"yd\""),
        ("", "version", json!(2), "this job has version 2"),
        ("", "parts", json!({}), "“parts” should be a list"),
        ("", "parts", json!([["Leg", "", 720]]), "Part row 1: it should be an object"),
        ("", "stock", json!([{}]), "Stock row 1: the key “length” is missing"),
        ("", "stock", json!(vec![json!({"length": 1}); 20_001]), "there are more rows than the limit"),
    ];
    for (place, key, value, start) in cases {
        let mut job: Value = serde_json::from_str(FULL).unwrap();
        job.pointer_mut(place).unwrap()[key] = value;
        let refusal = refusal(&job.to_string());
        assert!(refusal.starts_with(start), "{key}: {refusal}");
    }
}

#[test]
fn a_bad_text_is_named_by_cause() {
    for (text, cause) in [
        (
            FULL.replace(r#""length":498"#, r#""length":4,"length":5"#),
            "row 2: the key “length” appears twice",
        ),
        (FULL.replace(r#""length":498"#, r#""length":1e999"#), "row 2: the length is past the limit"),
        (FULL.replace(r#""Bead":{"#, r#""Frame":{"#), "“Frame” has settings twice"),
        (FULL.replace(r#""version":1,"#, ""), "the key “version” is missing"),
        (FULL.replace(r#""version":1,"#, r#""new":1,"version":3,"#), "this job has version 3"),
        (format!("{FULL}\n,"), "not valid JSON (line 2, column 1)"),
        (FULL[..90].to_owned(), "not valid JSON (line 1, column 90)"),
        ("[1]".to_owned(), "should be an object"),
    ] {
        assert!(refusal(&text).contains(cause), "{cause}: {}", refusal(&text));
    }
}

#[test]
fn a_plan_gives_its_angles_net_cost_cuts_weight_and_price() {
    let job = read_job(FULL).unwrap();
    let problems = job.problems().unwrap();
    let frame = Cut { ways: [Way::AsGiven, Way::Rolled].repeat(2), ..Cut::new(0, 1, vec![0; 4]) };
    let claims = [frame, Cut::new(0, 1, vec![1; 2])].map(|cut| Claim::unproven(vec![cut]));
    let plan = check_plan(&problems, claims.into()).unwrap();
    let plan: Value = serde_json::from_str(&write_plan(&job, &problems, &plan)).unwrap();
    let [frame, bead] = [&plan["materials"][0], &plan["materials"][1]];
    assert_eq!(frame["bars"][0]["angles"], json!([[45, 45], [-45, -45], [45, 45], [-45, -45]]));
    // 6000 - 10 - 4 × 1000 + 3 × 100 - 4 × 4.24, on a bar of 15 kg at 4 a kilogram.
    assert_eq!(frame["bars"][0]["leftover"], json!(2273.04));
    assert_eq!(frame["cuts"], json!(5));
    assert_eq!(frame["weight"], json!({"bought": 15, "parts": 9, "scrap": 0.3174}));
    assert_eq!(frame["price"], json!({"bought": 60, "used": 37.27, "cutting": 2.5, "total": 62.5}));
    assert_eq!(frame["remnant_worth"], json!([[500, 200], [6000, 5800]]));
    assert!((frame["net_cost"].as_f64().unwrap() - (60.0 - 20.052_77)).abs() < 1e-4);
    assert_eq!(frame["bounds"], json!({"net_cost": 0}));
    // Compound ends share no cut.
    assert_eq!((&bead["cuts"], bead["bars"][0].get("angles")), (&json!(4), None));
}

#[test]
fn the_first_releases_job_reads_whole_and_its_plan_is_still_written() {
    let text = include_str!("../../../../tests/samples/job-1.json").trim_end();
    let job = read_job(text).unwrap();
    assert_eq!(write_job(&job), text);
    let then: Value = serde_json::from_str(include_str!("../../../../tests/samples/plan-1.json")).unwrap();
    let problems = job.problems().unwrap();
    let claim = |cuts, bound| Claim { status: Status::Optimal, bound, ..Claim::unproven(cuts) };
    let inches = |count| Length::from_number(count, Unit::Inch).0.into();
    let claims = vec![
        claim(vec![Cut::new(2, 1, vec![0]), Cut::new(0, 1, vec![0; 3])], inches(11.1875)),
        claim(vec![Cut::new(1, 1, vec![1; 4]), Cut::new(1, 1, vec![1; 3])], inches(288.0)),
    ];
    let plan = check_plan(&problems, claims).unwrap();
    let mut now: Value = serde_json::from_str(&write_plan(&job, &problems, &plan)).unwrap();
    for material in now["materials"].as_array_mut().unwrap() {
        let added = ["kerf", "cuts", "price", "patterns", "pattern_bound", "patterns_proven", "open_stacks"];
        material.as_object_mut().unwrap().retain(|key, _| !added.contains(&key.as_str()));
        for bar in material["bars"].as_array_mut().unwrap() {
            bar.as_object_mut().unwrap().remove("starts");
        }
    }
    assert_eq!(now, then);
}

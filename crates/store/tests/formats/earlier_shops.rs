//! The stored shop and the backup of versions 1 to 3, and the texts that were stored beside them.

use std::collections::BTreeMap;

use retalho_core::{Cut, Job, Length, limits};
use retalho_files::json::{read_job, write_job};
use retalho_shop::log::Removal;
use retalho_shop::rack::{Code, Series};
use retalho_shop::{Id, Shop};
use retalho_store::Unreadable;
use retalho_store::device::{Device, LastBackup};
use retalho_store::legacy::{Migration, NAMES, earlier_plan, migrate};

use super::*;

const FIRST_RACK: [&str; 3] = ["R-0002|Aço 20|1190||", "R-0003||350||", "R-0004|40x40x2|500|Bay \"2\"|H77"];

fn migrated(text: &str) -> Migration {
    migrate(&[("shop".to_owned(), text.to_owned())].into(), Device::new(Id(1)))
}

pub fn stored(name: &str) -> Shop {
    let migration = migrated(&sample(name));
    assert_eq!(migration.fault, None);
    Shop::of(migration.operations)
}

fn stored_and_backed_up(version: u32) -> [Shop; 2] {
    let backup = read_backup(&sample(&format!("backup-{version}.json"))).unwrap();
    [stored(&format!("stored-{version}.json")), Shop::of(backup.operations)]
}

/// All that one browser held.
pub fn browser_texts() -> BTreeMap<String, String> {
    let texts: BTreeMap<String, String> = serde_json::from_str(&sample("local-storage-3.json")).unwrap();
    let text = |name: &&str| Some((name.to_string(), texts.get(&format!("retalho.{name}"))?.clone()));
    NAMES.iter().filter_map(text).collect()
}

pub fn browser() -> Shop {
    Shop::of(migrate(&browser_texts(), Device::new(Id(1))).operations)
}

/// The plan that was filed for a job that was never saved.
fn held(shop: &Shop, job: &Job) -> Option<Cutting> {
    Some(release(&joined(shop, &earlier_plan(shop, job)?.operations), &job.name))
}

fn past_lengths(shop: &Shop) -> Vec<(Length, u32)> {
    let mut pieces: Vec<_> = shop.past_orders().flat_map(|(.., order)| order.0.clone()).collect();
    pieces.sort();
    pieces
}

#[test]
fn the_frozen_samples_of_version_1_open_whole() {
    for shop in stored_and_backed_up(1) {
        assert_eq!(rack(&shop), FIRST_RACK);
        assert_eq!(jobs(&shop), ["Gate 0/1 Open"]);
        assert_eq!(shop.next_code(Series::PLAIN), Code(6));
        let (left, used) = (&bar(&shop, "R-0004").details, bar(&shop, "R-0001"));
        assert_eq!((left.origin.as_str(), left.added), ("Shelf", NOW));
        assert_eq!(used.fate.as_ref().unwrap().reason, Removal::CutFor("Shelf".into()));
        let usual = shop.usual(&retalho_core::material_key("40x40x2")).unwrap();
        assert_eq!(usual.bars, [(mm(6000), job("", &[1]).stock[0].price)]);

        assert!(held(&shop, &job("Shelf", &[1500])).unwrap().progress.is_complete());
        let post = held(&shop, &job("Post", &[4000])).unwrap();
        assert_eq!((post.first_code, post.is_at_the_saw()), (Some(Code(5)), true));
        assert_eq!(post.release.release.cuts, [[Cut::new(0, 1, vec![0])]]);
    }
}

#[test]
fn the_frozen_samples_of_version_2_open_whole() {
    let (job, plan) = windows();
    for shop in stored_and_backed_up(2) {
        assert_eq!(rack(&shop), FIRST_RACK);
        assert_eq!(jobs(&shop), ["Gate 0/1 Open", "Windows 0/6 AtTheSaw"]);
        assert_eq!(saved(&shop, "Windows").job(), job);
        let held = release(&shop, "Windows");
        assert_eq!((cuts(&held.release.plan), held.first_code), (cuts(&plan), Some(Code(6))));
        assert_eq!(shop.next_code(Series::PLAIN), Code(8));
        assert_eq!(past_lengths(&shop), [(mm(1500), 1)]);
    }
}

#[test]
fn the_frozen_samples_of_version_3_open_whole() {
    let more = ["R-0005|40x40x2|2000||", "R-BBB-0008|40x40x2|1000||", "R-BBD-0002|Oak|700||"];
    for shop in stored_and_backed_up(3) {
        assert_eq!(rack(&shop), [FIRST_RACK, more].concat());
        assert_eq!(jobs(&shop), ["Gate 0/1 Open", "Windows 0/6 AtTheSaw"]);
        assert_eq!(cuts(&release(&shop, "Windows").release.plan), cuts(&windows().1));
        assert_eq!(shop.next_code(Series(1)).to_string(), "R-BBB-0009");
        assert_eq!(past_lengths(&shop), [(mm(1500), 1), (mm(4000), 1), (mm(5000), 1)]);
        let oak = shop.bars_with_code("R-0001").find(|bar| bar.details.material == "Oak").unwrap();
        assert_eq!(oak.fate.as_ref().unwrap().reason, Removal::Missing);
        assert!(held(&shop, &job("Post", &[4000])).unwrap().progress.is_complete());
        assert!(shop.conflicts().is_empty());
    }
}

#[test]
fn a_backup_brings_what_was_beside_the_shop() {
    for version in 1..=3 {
        let contents = read_backup(&sample(&format!("backup-{version}.json"))).unwrap().contents;
        assert!(contents.draft.unwrap().contains(r#"["1200","4","Rail","40x40x2"]"#));
        assert_eq!((contents.made, contents.preferences.ticked_jobs), (Some(NOW), vec![]));
        assert_eq!(contents.preferences.label_paper.as_deref(), (version == 3).then_some("a4-21"));
    }
    let [_, shop] = stored_and_backed_up(3);
    let found = [(bar(&shop, "R-0003").id, None), (bar(&shop, "R-0004").id, Some(mm(490)))];
    assert_eq!(shop.stocktaking().unwrap().found, found.into());
}

#[test]
fn a_device_keeps_its_letters_its_last_backup_and_its_choice_about_the_rack() {
    let text = sample("stored-3.json");
    let device = migrated(&text).device;
    assert_eq!(device.next_code.to_string(), "R-BBB-0009");
    assert_eq!(device.backup, Some(LastBackup { time: NOW, clock: NOW }));
    assert_eq!(Some(device.id), read_backup(&sample("backup-3.json")).unwrap().contents.device);
    assert!(!device.preferences.leaves_rack_out);
    let without = replaced(&text, r#""use_rack":true"#, r#""use_rack":false"#);
    assert!(migrated(&without).device.preferences.leaves_rack_out);
}

#[test]
fn a_job_that_named_no_kerf_keeps_one_of_0() {
    for shop in (1..=3).flat_map(stored_and_backed_up) {
        let gate = saved(&shop, "Gate").job();
        assert_eq!(gate.settings.kerf, Some(Length::ZERO));
        assert_eq!(gate, with_kerf(job("Gate", &[720])));
        let post = held(&shop, &with_kerf(job("Post", &[4000]))).unwrap();
        assert_eq!(post.release.release.job.settings.kerf, Some(Length::ZERO));
    }
}

#[test]
fn all_that_a_browser_held_opens_whole() {
    let Migration { operations, device, fault } = migrate(&browser_texts(), Device::new(Id(1)));
    let shop = Shop::of(operations);
    assert_eq!((fault, device.next_code), (None, Code(8)));
    assert_eq!(jobs(&shop), ["Gate 1/4 PartlyCut", "Rail 0/2 Open", "Shelf 0/1 AtTheSaw"]);
    // The first is what is left of the bar that Gate has begun.
    assert_eq!(rack(&shop), ["R-0001|Oak|900|Loft|H7", "R-0002|Oak|1500|Bay 2|H8", "|40x40x2|3000||"]);
    assert_eq!(release(&shop, "Gate").progress.done, [true, false, false, false]);
    assert_eq!(bar(&shop, "R-0002").reserved_by, Some(release(&shop, "Shelf").id()));
    assert_eq!(shop.stocktaking().unwrap().found, [(bar(&shop, "R-0001").id, Some(mm(890)))].into());

    let preferences = device.preferences;
    assert_eq!(preferences.ticked_jobs, ["Gate", "Rail"].map(|name| saved(&shop, name).id));
    assert_eq!((preferences.language, preferences.label_paper), (Some("en".into()), Some("a4-14".into())));
    let options = retalho_import::Options { remembered: preferences.layouts, ..Default::default() };
    let reading = retalho_import::read(b"Foo,Bar,Baz\n4,1200,7\n2,900,3", &options).unwrap();
    assert!(reading.is_remembered && reading.questions.is_empty());
    let roles: Vec<_> = reading.columns.iter().map(|column| column.role.name()).collect();
    assert_eq!(roles, ["material", "length", "quantity"]);
}

#[test]
fn the_job_that_was_on_screen_at_the_saw_finds_its_ticks_and_its_bar() {
    let (shop, bench) = (browser(), job("Bench", &[2500, 2500, 2500, 1200]));
    let cutting = held(&shop, &bench).unwrap();
    assert_eq!(earlier_plan(&shop, &bench).unwrap().at_the_saw, Some((cutting.id(), 1)));
    assert_eq!((cutting.progress.done, cutting.first_code), (vec![true, true, true, false], Some(Code(6))));
}

#[test]
fn a_held_plan_is_cut_on_with_its_codes_and_its_remnants_are_still_meant_for_the_next_job() {
    let mut desk = Desk { shop: browser(), ..Desk::new(1, Vec::new()) };
    desk.mark_as_cut("Gate");
    assert_eq!(rack(&desk)[2..], ["R-0003|40x40x2|2600||", "R-0004|40x40x2|2500||"]);
    let rail = saved(&desk, "Rail").id;
    assert_eq!(["R-0003", "R-0004"].map(|code| bar(&desk, code).meant_for), [Some(rail); 2]);
}

#[test]
fn a_held_plan_is_not_that_of_a_job_with_any_change_but_of_a_name_or_of_worth() {
    let (shop, text) = (stored("stored-2.json"), write_job(&windows().0));
    let is_held =
        |from: &str, to: &str| earlier_plan(&shop, &read_job(&replaced(&text, from, to)).unwrap()).is_some();
    assert!(is_held("Windows", "Doors") && is_held("Side", "Stile") && is_held("5800", "5900"));
    for key in ["sets", "allowance", "max_pieces", "depth", "price_per_kilogram", "price_per_metre"] {
        assert!(!is_held(&format!(r#"{key}":"#), &format!(r#"{key}":1"#)), "{key}");
    }
    let others = [("[45,45]", "[45,-45]"), ("true", "false"), ("any", "flat"), ("value", "cost")];
    for (from, to) in others.into_iter().chain([(":0.5", ":0.15"), (":2.5", ":2.15")]) {
        assert!(!is_held(from, to), "{from}");
    }
}

#[test]
fn a_plan_of_version_1_holds_whatever_the_angles_but_not_under_a_later_rule() {
    let (shop, mut post) = (stored("stored-1.json"), job("Post", &[4000]));
    post.parts[0].angles = [45.0, 0.0];
    assert_eq!(held(&shop, &post).unwrap().first_code, Some(Code(5)));
    assert!(held(&shop, &Job { sets: Some(2), ..post }).is_none());
}

#[test]
fn migrating_again_or_on_another_device_gives_the_same_operations() {
    let shops = ["stored-1.json", "stored-2.json", "stored-3.json", "stored-3-saw.json"];
    let texts = shops.map(|name| BTreeMap::from([("shop".to_owned(), sample(name))]));
    for texts in texts.into_iter().chain([browser_texts()]) {
        let first = migrate(&texts, Device::new(Id(1)));
        let again = migrate(&texts, first.device.clone());
        assert_eq!((&again.operations, &again.device), (&first.operations, &first.device));
        assert_eq!(migrate(&texts, Device::new(Id(2))).operations, first.operations);
    }
    for [stored, backup] in [1, 2].map(stored_and_backed_up) {
        assert_eq!(stored.log().operations(), backup.log().operations());
    }
}

/// Two devices may migrate under different releases, and must still agree.
#[test]
fn the_ids_that_a_migration_gives_never_change() {
    let shop = stored("stored-3.json");
    let ids = [bar(&shop, "R-0004").id, saved(&shop, "Gate").id, saved(&shop, "Windows").id];
    assert_eq!(ids.map(|id| id.to_string()), ["00045f949ca46930", "001200b803e0bc5d", "a0811ecaebe34233"]);
    assert_eq!(release(&shop, "Windows").id().to_string(), "e43fac95b3a90fe1");
}

#[test]
fn older_copies_of_a_shop_add_nothing_to_its_latest() {
    let latest = stored("stored-3.json");
    for older in [1, 2].into_iter().flat_map(stored_and_backed_up) {
        let both = joined(&latest, older.log().operations());
        assert_eq!((rack(&both), jobs(&both)), (rack(&latest), jobs(&latest)));
        assert!(both.conflicts().is_empty());
    }
}

#[test]
fn a_backup_opens_after_an_editor_has_saved_it() {
    for version in 1..=3 {
        let text = sample(&format!("backup-{version}.json"));
        let edited = format!("\u{feff}{}\r\n", replaced(&text, ",\"h", ",\r\n  \"h"));
        assert_eq!(read_backup(&edited).unwrap(), read_backup(&text).unwrap());
    }
}

#[test]
fn a_backup_that_lost_its_accents_is_refused() {
    assert_eq!(read_backup(&replaced(&sample("backup-1.json"), "ç", "\u{fffd}")), Err(Unreadable::Damaged));
}

#[test]
fn the_text_that_a_browser_stored_opens_as_a_backup() {
    let text = sample("stored-3.json");
    assert_eq!(read_backup(&text).unwrap().operations, migrated(&text).operations);
}

#[test]
fn no_part_of_a_text_is_taken_for_a_shop() {
    for part in beginnings(&sample("stored-1.json")) {
        let migration = migrated(part);
        assert_eq!((migration.fault, migration.operations), (Some(Unreadable::Damaged), vec![]), "{part}");
    }
    beginnings(&sample("backup-1.json")).for_each(|part| assert!(read_backup(part).is_err(), "{part}"));
}

#[test]
fn a_fresh_start_skips_the_codes_of_a_damaged_text_and_keeps_the_choices() {
    let mut texts = browser_texts();
    texts.get_mut("shop").unwrap().truncate(200);
    let Migration { device, fault, .. } = migrate(&texts, Device::new(Id(1)));
    assert_eq!((fault, device.next_code), (Some(Unreadable::Damaged), Code(8)));
    assert_eq!(device.preferences.label_paper.as_deref(), Some("a4-14"));
}

#[test]
fn a_damaged_text_beside_the_shop_costs_no_remnant_and_no_job() {
    let whole = browser_texts();
    for name in whole.keys().filter(|name| *name != "shop") {
        for part in beginnings(&whole[name]).step_by(3).chain(["84775716104376021 0 4294967295 1", "[]"]) {
            let mut texts = whole.clone();
            texts.insert(name.clone(), part.to_owned());
            let migration = migrate(&texts, Device::new(Id(1)));
            let shop = Shop::of(migration.operations);
            assert_eq!((migration.fault, shop.jobs().len()), (None, 3), "{name}: {part}");
            assert_eq!(rack(&shop)[..2], ["R-0001|Oak|900|Loft|H7", "R-0002|Oak|1500|Bay 2|H8"]);
        }
    }
}

#[test]
fn a_text_that_says_something_impossible_is_refused_whole() {
    let (first, second) = (sample("stored-1.json"), sample("stored-2.json"));
    for (text, from, to) in [
        (&first, r#""version":1,"revision""#, r#""version":0,"revision""#),
        (&first, r#""use_rack""#, r#""racks":[],"use_rack""#),
        (&first, "1190000000", "-1190000000"),
        (&first, r#"[4,"40x40x2""#, r#"[3,"40x40x2""#),
        (&first, r#"[4,"40x40x2""#, r#"[0,"40x40x2""#),
        (&first, r#""length":720"#, r#""length":0"#),
        (&first, r#""next_code":6"#, r#""next_code":4294967295"#),
        (&first, r#""next_code":6"#, r#""next_code":18446744073709551615"#),
        (&first, r#""next_code":6"#, r#""next_code":-6"#),
        (&first, "191f93389a3fcfe3", "no fingerprint"),
        (&second, r#""012300""#, r#""01230""#),
        (&second, r#""012300""#, r#""0123000""#),
        (&second, r#""012300""#, r#""012400""#),
        (&second, "[[1500000000,1]]", "[[1500000000,0]]"),
    ] {
        let text = replaced(text, from, to);
        let migration = migrated(&text);
        assert_eq!((migration.fault, migration.operations.len()), (Some(Unreadable::Damaged), 0), "{to}");
        assert_eq!(read_backup(&text), Err(Unreadable::Damaged), "{to}");
    }
}

#[test]
fn each_other_unreadable_text_gets_its_reason() {
    let text = sample("stored-1.json");
    let later = replaced(&text, r#""version":1,"revision""#, r#""version":4,"revision""#);
    assert_eq!(migrated(&later).fault, Some(Unreadable::LaterVersion));
    let foreign = replaced(&text, "retalho-shop", "recipes");
    assert_eq!(migrated(&foreign).fault, Some(Unreadable::Damaged));
    assert_eq!(read_backup(&foreign), Err(Unreadable::Foreign));
    assert_eq!(migrated(&(text + &" ".repeat(limits::BYTES))).fault, Some(Unreadable::PastLimit));
}

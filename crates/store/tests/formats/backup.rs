//! The backup of version 4.

use proptest::prelude::*;
use retalho_core::{Cap, Part, Price, Settings, Stock, Weight, WorthTable, limits};
use retalho_shop::rack::Code;
use retalho_store::backup::{BackupWriter, Contents, MOST_BYTES};
use serde_json::Value;

use super::device::preferences;
use super::*;

/// As the sample holds them.
fn contents() -> Contents {
    Contents {
        made: Some(NOW),
        device: Some(Id(1)),
        preferences: preferences(),
        draft: Some("dr\u{fffd}ft".into()),
        aside: vec!["{\"cut sh".into()],
    }
}

fn written(operations: &[Operation]) -> String {
    BackupWriter::new(contents(), operations.to_vec()).finish()
}

/// Enough for several batches.
fn long_log() -> Vec<Operation> {
    let mut desk = Desk::with_gate();
    desk.add((1..=3000).map(|length| remnant("IPE 200 S355", length, "The far bay", "H77")));
    desk.operations()
}

#[test]
fn the_frozen_backup_opens_whole() {
    let backup = read_backup(&sample("backup-4.json")).unwrap();
    assert_eq!(backup.contents, contents());
    let shop = Shop::of(backup.operations);
    assert_eq!(
        rack(&shop),
        ["R-0002|Aço 20|1200||", "R-0003|40x40x2|500|Bay \"2\"|H77", "R-0004|40x40x2|2000||"]
    );
    assert_eq!(jobs(&shop), ["Gate 3/3 Cut"]);
    assert_eq!(saved(&shop, "Gate").job(), with_kerf(job("Gate", &[1000, 500, 4000])));
    assert_eq!(bar(&shop, "R-0003").parent.unwrap().bar, Some(bar(&shop, "R-0001").id));
    assert_eq!(shop.next_code(Series::PLAIN), Code(5));
}

#[test]
fn what_is_written_reads_back_the_same() {
    let migrated = read_backup(&sample("backup-3.json")).unwrap().operations;
    let later = [Desk::with_gate().operations(), vec![of_later_version()]].concat();
    for operations in [Vec::new(), migrated, later, long_log()] {
        assert_eq!(read_backup(&written(&operations)), Ok(Backup { contents: contents(), operations }));
    }
}

#[test]
fn a_long_log_is_written_and_read_in_steps_that_rise_to_the_whole() {
    let mut writer = BackupWriter::new(contents(), long_log());
    let shares: Vec<f64> = std::iter::from_fn(|| writer.step()).collect();
    assert!(shares.len() > 2 && shares.is_sorted() && shares.last() == Some(&1.0), "{shares:?}");
    let mut reader = BackupReader::new(&writer.finish()).unwrap();
    assert_eq!(std::iter::from_fn(|| reader.step().unwrap()).collect::<Vec<_>>(), shares);
    assert_eq!(reader.finish().unwrap().operations, long_log());
}

#[test]
fn a_backup_opens_after_an_editor_has_saved_it() {
    let text = sample("backup-4.json");
    let edited = format!("\u{feff}{}\r\n", replaced(&text, ",\"l", ",\r\n  \"l"));
    assert_eq!(read_backup(&edited).unwrap(), read_backup(&text).unwrap());
}

#[test]
fn a_backup_that_lost_its_accents_is_refused() {
    assert_eq!(read_backup(&replaced(&sample("backup-4.json"), "ç", "\u{fffd}")), Err(Unreadable::Damaged));
}

#[test]
fn no_part_of_a_backup_is_taken_for_one() {
    for part in beginnings(&sample("backup-4.json")) {
        let reason = if part.contains("retalho-backup") { Unreadable::Damaged } else { Unreadable::Foreign };
        assert_eq!(read_backup(part), Err(reason), "{part}");
    }
}

#[test]
fn a_wrong_letter_in_the_log_never_gives_another_shop() {
    let text = sample("backup-4.json");
    let whole = read_backup(&text);
    for index in text.find("\"operations\"").unwrap()..text.len() {
        let read = read_backup(&with_wrong_letter(&text, index));
        assert!(read.is_err() || read == whole, "{index}");
    }
}

#[test]
fn a_batch_in_the_middle_that_is_lost_repeated_or_cut_refuses_all() {
    let whole: Value = serde_json::from_str(&written(&long_log())).unwrap();
    let read = |damage: fn(&mut Vec<Value>)| {
        let mut document = whole.clone();
        damage(document["log"].as_array_mut().unwrap());
        read_backup(&document.to_string().replace('\u{fffd}', "")).map(|backup| backup.operations.len())
    };
    assert_eq!(read(|_| {}), Ok(long_log().len()));
    assert_eq!(read(|log| _ = log.remove(1)), Err(Unreadable::Damaged));
    assert_eq!(read(|log| log.insert(1, log[1].clone())), Err(Unreadable::Damaged));
    assert_eq!(read(|log| log[1] = log[1].as_str().unwrap()[..100].into()), Err(Unreadable::CutShort));
}

#[test]
fn each_unreadable_file_gets_its_reason() {
    let text = sample("backup-4.json");
    for (from, to, reason) in [
        (r#""version":4"#, r#""version":5,"news":[]"#, Unreadable::LaterVersion),
        (r#""version":4"#, r#""version":3"#, Unreadable::Damaged),
        (r#""version":4"#, r#""version":4,"racks":[]"#, Unreadable::Damaged),
        ("retalho-backup", "recipes", Unreadable::Foreign),
    ] {
        assert_eq!(read_backup(&replaced(&text, from, to)), Err(reason), "{to}");
    }
    for foreign in ["", "[]", "length,quantity\n1200,4", &sample("job-1.json"), &sample("device-1.json")] {
        assert_eq!(read_backup(foreign), Err(Unreadable::Foreign), "{foreign}");
    }
    assert_eq!(read_backup(&written(&[unsound()])), Err(Unreadable::Damaged));
    // Zeroed memory that is only read takes no room.
    assert_eq!(read_backup(&String::from_utf8(vec![0; MOST_BYTES + 1]).unwrap()), Err(Unreadable::PastLimit));
}

fn any_job() -> impl Strategy<Value = Job> {
    let length = || prop_oneof![Just(1), Just(limits::LENGTH.0), 1..=limits::LENGTH.0].prop_map(Length);
    let text = || "(?s).{0,6}";
    let fields = || {
        [text(), text(), text()].prop_map(|cells| {
            let fields = ["Order", "=Heat", "Ø"].map(String::from).into_iter().zip(cells);
            fields.filter(|(_, cell)| !cell.is_empty()).collect::<Vec<_>>()
        })
    };
    let part = (text(), text(), length(), 1..=100_000_u32, -89.99..89.99, fields()).prop_map(
        |(label, material, length, quantity, angle, fields)| Part {
            label,
            material,
            angles: [angle, 0.0],
            fields,
            ..Part::new(length, quantity)
        },
    );
    let price = prop::option::of(prop_oneof![Just(limits::PRICE), (0..1_i128 << 48).prop_map(Price)]);
    let stock =
        (text(), text(), length(), prop::option::of(0..=1_000_000_u32), price, any::<bool>(), fields())
            .prop_map(|(label, material, length, quantity, price, remnant, fields)| Stock {
                label,
                material,
                length,
                quantity,
                price,
                remnant,
                fields,
            });
    let settings = (length(), 0..=1_000_000_u32).prop_map(|(kerf, cap)| Settings {
        kerf: Some(kerf),
        max_remnants: Some(Cap::AtMost(cap)),
        remnant_worth: Some(WorthTable(vec![(kerf, kerf)])),
        depth: Some(kerf),
        weight: Some(Weight(kerf.0 % limits::WEIGHT.0 + 1)),
        price_per_metre: Some(Price(kerf.0.into())),
        ..Settings::default()
    });
    let rows = (prop::collection::vec(part, 1..4), prop::collection::vec(stock, 0..4));
    (prop::sample::select(&Unit::ALL[..]), text(), settings, rows).prop_map(
        |(unit, material, settings, (parts, stock))| Job {
            name: "Any".into(),
            unit,
            settings: settings.clone(),
            materials: vec![(material, settings)],
            parts,
            stock,
            sets: None,
        },
    )
}

proptest! {
    #![proptest_config(seeded())]

    /// One job that didn't would make the whole backup unreadable.
    #[test]
    fn any_saved_job_reads_back_the_same(job in any_job()) {
        let mut desk = Desk::new(1, Vec::new());
        let listed = JobList::typed(&desk, Id(1), None, &job, Id(2));
        desk.act(|writer| actions::jobs::save(writer, &listed));
        let shop = Shop::of(read_backup(&written(&desk.operations())).unwrap().operations);
        prop_assert_eq!(saved(&shop, "Any").job(), job);
    }
}

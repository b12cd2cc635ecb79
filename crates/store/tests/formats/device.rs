//! The device's own document, of version 1.

use retalho_import::{Doubt, Remembered, Role, Square, Target};
use retalho_shop::rack::Code;
use retalho_store::device::{Device, LastBackup, Preferences};

use super::*;

/// Every choice, as the samples hold them.
pub fn preferences() -> Preferences {
    let columns = vec![("Peça".into(), Role::Material), ("mm".into(), Role::Length)];
    Preferences {
        measuring: None,
        leaves_rack_out: true,
        language: Some("pt-BR".into()),
        label_paper: Some("a4-21".into()),
        layouts: vec![Remembered {
            target: Target::Parts,
            signature: vec!["peça".into(), "mm".into()],
            columns,
            list_unit: Some(retalho_core::Unit::Centimetre),
            decimal: Some(retalho_core::text::DecimalMark::Comma),
            square: Some(Square::Ninety),
            sheet: Some("Corte".into()),
            encoding: Some("windows-1252".into()),
            decisions: vec![(Doubt::BlankQuantities, false)],
        }],
        install_note: Some("tab".into()),
        ticked_jobs: vec![Id(7), Id(u64::MAX)],
    }
}

fn device() -> Device {
    Device {
        id: Id(0x0123_4567_89ab_cdef),
        next_code: Code::parse("R-KTM-0042").unwrap(),
        backup: Some(LastBackup { time: NOW, clock: NOW + 3 }),
        at_the_saw: Some((Id(8), 2)),
        preferences: preferences(),
    }
}

#[test]
fn the_frozen_device_opens_whole() {
    assert_eq!(Device::read(&sample("device-1.json")), Ok(device()));
}

#[test]
fn what_is_written_reads_back_the_same() {
    for device in [device(), Device::new(Id(1)), Device { next_code: Code::LAST, ..device() }] {
        assert_eq!(Device::read(&device.write()), Ok(device));
    }
}

#[test]
fn a_choice_that_is_unknown_or_missing_costs_no_other() {
    let text = replaced(&sample("device-1.json"), "install_note", "colour");
    assert_eq!(Device::read(&text).unwrap().preferences, Preferences { install_note: None, ..preferences() });
}

#[test]
fn another_device_s_choices_fill_only_the_gaps() {
    let own = Preferences { language: Some("de".into()), ..Preferences::default() };
    let expected = Preferences { language: Some("de".into()), leaves_rack_out: false, ..preferences() };
    assert_eq!(own.or(preferences()), expected);
    assert_eq!(preferences().or(Preferences::default()), preferences());
}

#[test]
fn each_unreadable_text_gets_its_reason() {
    let text = sample("device-1.json");
    for (from, to, reason) in [
        (r#""version":1"#, r#""version":2"#, Unreadable::LaterVersion),
        (r#""version":1"#, r#""version":0"#, Unreadable::Damaged),
        (r#""next_code":"#, r#""next_code":99"#, Unreadable::Damaged),
        ("0123456789abcdef", "0123", Unreadable::Damaged),
        ("retalho-device", "retalho-rack", Unreadable::Damaged),
    ] {
        assert_eq!(Device::read(&replaced(&text, from, to)), Err(reason), "{to}");
    }
    beginnings(&text).for_each(|part| assert_eq!(Device::read(part), Err(Unreadable::Damaged), "{part}"));
}

//! The log's pages, the operations of version 1 in them, and the snapshot.

use bytes::Bytes;
use proptest::prelude::*;
use retalho_core::{Cap, Goal, MinRemnant, Price, Settings, Turn};
use retalho_shop::actions::intake::is_sound;
use retalho_shop::jobs::{List, Release, ReleasedJob, Source, Usual};
use retalho_shop::log::{Correction, Intake, IntakeKind, OperationSet, Packed, Removal, Revision};
use retalho_shop::rack::Code;
use retalho_shop::worth::Order;
use retalho_store::page::{PAGE_BYTES, Position, append, read_page, read_snapshot, write_snapshot};

use super::earlier_shops::browser;
use super::*;

const AUTHOR: Id = Id(0x0123_4567_89ab_cdef);

/// Fails to compile if the patterns leave a variant out, and fails if one of them matches none of the values.
macro_rules! assert_has_each {
    ($values:expr, $($pattern:pat),+ $(,)?) => {
        for value in &$values {
            match value {
                $($pattern => {})+
            }
        }
        $(assert!($values.iter().any(|value| matches!(value, $pattern)), "{}", stringify!($pattern));)+
    };
}

/// The sample is one page, in base64url.
fn frozen_page() -> Bytes {
    let document: serde_json::Value = serde_json::from_str(&sample("log-1.json")).unwrap();
    URL_SAFE_NO_PAD.decode(document["page"].as_str().unwrap()).unwrap().into()
}

/// What the sample holds, in its order.
fn every_change() -> Vec<(Subject, Change)> {
    let (job_id, release_id, bar_id, setup) = (Id(1), Id(2), Id(3), Id(4));
    let set = |counts: &[u32]| -> OperationSet {
        counts.iter().map(|&count| OperationId { author: Id(5), count }).collect()
    };
    let details = BarDetails {
        code: "R-0001".into(),
        added: NOW,
        origin: "Portão".into(),
        ..remnant("Frame", 5000, "Bay 2", "H77")
    };
    let (mut windows, plan) = windows();
    windows.settings.bundle = Some(2);
    let (list, prices) = List::new(&windows, None, setup);
    let mut release = Release {
        job: list.job.clone(),
        parts: vec![7, 3],
        jobs: vec![ReleasedJob { id: job_id, setup, rows: 0..2 }],
        cuts: cuts(&plan),
        sources: vec![Source {
            row: 1,
            bar: bar_id,
            place: "Bay 2".into(),
            batch: "H77".into(),
            left_by: Some(Id(6)),
        }],
        needs_prices: true,
    };
    release.job.stock.push(details.stock());
    let settings = Settings {
        goal: Some(Goal::Waste),
        min_remnant: Some(MinRemnant::ShortestPart),
        max_remnants: Some(Cap::AtMost(2)),
        turn: Some(Turn::Flat),
        price_per_metre: Some(Price(11)),
        price_per_kilogram: Some(Price(12)),
        price_per_cut: Some(Price(13)),
        ..Settings::default()
    };
    let usual = Usual {
        material: "Frame".into(),
        bars: vec![(mm(6000), Some(Price(42))), (mm(7000), None)],
        settings,
    };
    let corrections = vec![
        Correction::Code("A17".into()),
        Correction::Material("Oak".into()),
        Correction::Length(mm(4990)),
        Correction::Place("Loft".into()),
        Correction::Batch("H78".into()),
        Correction::MeantFor(job_id),
    ];
    let intake =
        |kind| (Subject::Log, Change::TookIn(Intake { kind, brought: set(&[0]), set_aside: set(&[1]) }));
    let (of_job, of_release, of_bar) =
        (Subject::Job(job_id), Subject::Release(release_id), Subject::Bar(bar_id));
    let (of_count, of_heirloom) = (Subject::Stocktaking(Id(7)), Subject::Heirloom(Id(8)));
    vec![
        (Subject::Log, Change::Undid { targets: set(&[1, 2, 5]), is_intake: true }),
        intake(IntakeKind::Link),
        intake(IntakeKind::Receipt),
        intake(IntakeKind::Merge),
        intake(IntakeKind::Replace),
        (of_bar, Change::Added(details)),
        (of_bar, Change::Corrected(corrections)),
        (of_bar, Change::Agreed),
        (of_bar, Change::Removed(Removal::Discarded)),
        (of_bar, Change::Removed(Removal::Missing)),
        (of_bar, Change::Removed(Removal::CutFor("Gate".into()))),
        (of_job, Change::Listed(Revision { id: Id(9), parents: vec![Id(10)], list: Packed::new(&list) })),
        (of_job, Change::Priced(prices)),
        (of_job, Change::Priced(List::new(&job("Gate", &[700]), None, setup).1)),
        (of_job, Change::Due("2027-01-31".into())),
        (of_job, Change::Planned(release_id)),
        (of_job, Change::CameByLink { device: Id(11), operations: set(&[3, 4]) }),
        (of_release, Change::Released(Packed::new(&release))),
        (of_release, Change::Numbered { first: Code(42).within(Series(1)), count: 2 }),
        (of_release, Change::Ticked { pieces: vec![0..2, 4..5], is_cut: true }),
        (of_release, Change::Spoiled(vec![1, 4])),
        (of_release, Change::CutBeforeLog),
        (Subject::Material(Id(12)), Change::Stocked(Box::new(usual))),
        (of_count, Change::CountBegan),
        (of_count, Change::Counted { bar: bar_id, is_found: true, measured: Some(mm(4980)) }),
        (of_heirloom, Change::CutOrder("Oak".into(), Order(vec![(mm(1100), 3)]))),
        (of_heirloom, Change::Kept("17 0 1 3".into())),
    ]
}

fn read_all(pages: &[Vec<u8>]) -> Vec<Operation> {
    let read = pages.iter().map(|page| read_page(&page.clone().into()));
    read.inspect(|(_, is_whole)| assert!(is_whole)).flat_map(|(operations, _)| operations).collect()
}

#[test]
fn the_frozen_page_opens_whole() {
    let (operations, is_whole) = read_page(&frozen_page());
    assert_eq!((operations.len(), is_whole), (every_change().len(), true));
    for ((operation, expected), count) in operations.iter().zip(every_change()).zip(0..) {
        let fact = operation.read().unwrap();
        assert_eq!(
            (fact.stamp, fact.time),
            ((NOW + i64::from(count), OperationId { author: AUTHOR, count }), NOW)
        );
        assert_eq!((fact.subject, fact.change), expected);
        assert!(is_sound(operation), "{expected:?}");
    }
}

/// A new variant takes a new version of the operations, and so a further sample to read here.
#[test]
fn the_frozen_page_has_every_variant() {
    let facts = read_page(&frozen_page()).0.into_iter().map(|operation| operation.read().unwrap());
    let (subjects, changes): (Vec<_>, Vec<_>) = facts.map(|fact| (fact.subject, fact.change)).unzip();
    assert_has_each!(
        subjects,
        Subject::Log,
        Subject::Job(_),
        Subject::Release(_),
        Subject::Bar(_),
        Subject::Material(_),
        Subject::Stocktaking(_),
        Subject::Heirloom(_),
    );
    assert_has_each!(
        changes,
        Change::Undid { .. },
        Change::TookIn(Intake { kind: IntakeKind::Link, .. }),
        Change::TookIn(Intake { kind: IntakeKind::Receipt, .. }),
        Change::TookIn(Intake { kind: IntakeKind::Merge, .. }),
        Change::TookIn(Intake { kind: IntakeKind::Replace, .. }),
        Change::Removed(Removal::Discarded),
        Change::Removed(Removal::Missing),
        Change::Removed(Removal::CutFor(_)),
        Change::Agreed,
        Change::Added(_),
        Change::Corrected(_),
        Change::Listed(_),
        Change::Priced(_),
        Change::Due(_),
        Change::Planned(_),
        Change::CameByLink { .. },
        Change::Released(_),
        Change::Numbered { .. },
        Change::Ticked { .. },
        Change::Spoiled(_),
        Change::CutBeforeLog,
        Change::Stocked(_),
        Change::CountBegan,
        Change::Counted { .. },
        Change::CutOrder(..),
        Change::Kept(_),
    );
    let corrections = |change| if let Change::Corrected(all) = change { all } else { Vec::new() };
    let corrections: Vec<_> = changes.into_iter().flat_map(corrections).collect();
    assert_has_each!(
        corrections,
        Correction::Code(_),
        Correction::Material(_),
        Correction::Length(_),
        Correction::Place(_),
        Correction::Batch(_),
        Correction::MeantFor(_),
    );
}

#[test]
fn a_page_that_is_cut_gives_the_operations_before_the_cut_and_says_if_one_is_broken() {
    let page = frozen_page();
    let all = read_page(&page).0;
    let ends: Vec<_> = (0..=all.len()).map(|count| append(Vec::new(), &all[..count])[0].len()).collect();
    for end in 0..=page.len() {
        let count = ends.partition_point(|&known| known <= end) - 1;
        assert_eq!(read_page(&page.slice(..end)), (all[..count].to_vec(), ends[count] == end), "{end}");
    }
    assert_eq!(read_page(&page.slice(ends[5]..)), (all[5..].to_vec(), true));
}

#[test]
fn an_operation_of_a_later_version_is_kept_and_changes_nothing() {
    let desk = Desk::with_gate();
    let sent = [vec![of_later_version()], desk.operations()].concat();
    let shop = Shop::of(read_all(&append(Vec::new(), &sent)));
    assert!(shop.log().has_later_version() && !desk.log().has_later_version());
    assert_eq!((rack(&shop), jobs(&shop)), (rack(&desk), jobs(&desk)));
    assert_eq!(shop.log().operations(), sent);
}

#[test]
fn a_position_divides_the_pages() {
    let position = Position { page: 1, offset: 40 };
    assert_eq!([0, 1, 2].map(|page| position.bytes_of(page, 100)), [100, 40, 0]);
    assert_eq!(position.bytes_of(1, 30), 30);
}

#[test]
fn a_snapshot_from_any_point_and_the_rest_of_the_log_give_the_same_shop() {
    let mut desk = Desk { shop: browser(), ..Desk::new(1, Vec::new()) };
    desk.mark_as_cut("Gate");
    desk.mark_as_cut("Shelf");
    let operations = desk.operations();
    for count in 0..=operations.len() {
        let (before, after) = operations.split_at(count);
        let position = Position { page: 3, offset: count };
        let (read, mut shop) = read_snapshot(&write_snapshot(position, &Shop::of(before.to_vec()))).unwrap();
        before.iter().for_each(|operation| shop.recall(operation.clone()));
        after.iter().for_each(|operation| assert!(shop.insert(operation.clone())));
        shop.settle();
        assert_eq!((read, rack(&shop), jobs(&shop)), (position, rack(&desk), jobs(&desk)));
        assert!(shop.snapshot() == desk.snapshot(), "{count}");
    }
}

#[test]
fn a_snapshot_that_is_cut_short_or_of_another_release_is_not_used() {
    let whole = write_snapshot(Position::default(), &Desk::with_gate());
    (0..whole.len()).for_each(|end| assert!(read_snapshot(&whole[..end]).is_none(), "{end}"));
    // After the position come the versions of the snapshot and of the operations.
    for index in [2, 3] {
        let mut other = whole.clone();
        other[index] += 1;
        assert!(read_snapshot(&other).is_none());
    }
}

fn any_operation() -> impl Strategy<Value = Operation> {
    let size = prop_oneof![8 => 0..200_usize, 4 => 0..PAGE_BYTES, 1 => PAGE_BYTES..2 * PAGE_BYTES];
    (any::<(u64, u32, i64, u8)>(), size).prop_map(|((author, count, clock, byte), size)| Operation {
        id: OperationId { author: Id(author), count },
        clock,
        body: vec![byte; size].into(),
    })
}

proptest! {
    #![proptest_config(Config { cases: 64, ..seeded() })]

    #[test]
    fn pages_are_the_same_however_the_operations_were_appended(
        writes in prop::collection::vec(prop::collection::vec(any_operation(), 0..5), 1..6),
    ) {
        let mut pages = Vec::new();
        for operations in &writes {
            let last = pages.pop().unwrap_or_default();
            pages.extend(append(last, operations));
        }
        prop_assert!(read_all(&pages) == writes.concat());
        prop_assert!(pages == append(Vec::new(), &writes.concat()));
        for page in pages.chunks(1) {
            prop_assert!(page[0].len() < 64_000 || read_all(page).len() == 1);
        }
    }
}

//! A plan's link of versions 1 to 3, and a receipt of version 1. Their damage is tested with today's, in `link`.

use proptest::prelude::*;
use retalho_shop::rack::Code;
use retalho_shop::sharing;
use retalho_store::legacy::used_elsewhere;
use retalho_store::link::write_plan_link;

use super::earlier_shops::{browser, stored};
use super::link::full_job;
use super::*;

fn opened(name: &str) -> Shop {
    Shop::of(open(&sample(name), &Shop::default()).unwrap())
}

fn planned_job(cutting: &Cutting) -> Job {
    cutting.prices.put_on(&cutting.release.release.job)
}

#[test]
fn the_frozen_link_of_version_1_opens_whole() {
    let (shop, mut job) = (opened("link-1.txt"), full_job());
    let cutting = release(&shop, &job.name);
    assert_eq!((planned_job(&cutting), cutting.first_code), (job.clone(), None));
    let bars = cutting.release.plan.materials.iter().flat_map(|plan| &plan.bars);
    let bars: Vec<_> = bars.map(|bar| (bar.stock, bar.count, bar.parts.len())).collect();
    assert_eq!(bars, [(2, 1, 1), (0, 1, 3), (1, 1, 4), (1, 1, 3)]);
    // The remnant is the rack's, and not the job's.
    job.stock.pop();
    assert_eq!(saved(&shop, &job.name).job(), job);
}

#[test]
fn the_frozen_link_of_version_2_opens_whole() {
    let (shop, (job, plan)) = (opened("link-2.txt"), windows());
    let cutting = release(&shop, "Windows");
    assert_eq!((planned_job(&cutting), cuts(&cutting.release.plan)), (job.clone(), cuts(&plan)));
    assert_eq!(saved(&shop, "Windows").job(), job);
}

#[test]
fn the_frozen_link_of_version_3_opens_whole_with_a_kerf_of_0_and_leaves_the_remnant_that_it_names() {
    let mut saw = Desk { shop: opened("link-3.txt"), ..Desk::new(2, Vec::new()) };
    assert_eq!(saved(&saw, "Shelf").job(), with_kerf(job("Shelf", &[1500])));
    let cutting = release(&saw, "Shelf");
    let used = cutting.release.stock(&cutting.release.stations[0]);
    assert_eq!((used.label.as_str(), used.length, cutting.first_code), ("R-0001", mm(2000), Some(Code(2))));
    assert_eq!(cutting.release.release.job.settings.kerf, Some(Length::ZERO));
    saw.mark_as_cut("Shelf");
    assert_eq!(rack(&saw), ["R-0002|40x40x2|500||"]);
}

#[test]
fn a_link_with_no_code_keeps_the_id_of_its_release() {
    assert_eq!(release(&opened("link-1.txt"), &full_job().name).id().to_string(), "570715d43ebe5312");
}

#[test]
fn a_link_that_is_opened_twice_is_one_job() {
    for name in ["link-1.txt", "link-2.txt", "link-3.txt", "link-3-shelf.txt"] {
        let once = opened(name);
        assert_eq!(opened(name).log().operations(), once.log().operations());
        let twice = joined(&once, &open(&sample(name), &once).unwrap());
        assert_eq!(twice.log().operations(), once.log().operations(), "{name}");
    }
}

#[test]
fn a_link_is_of_the_very_release_that_its_sender_holds() {
    let (desk, saw) = (browser(), opened("link-3-shelf.txt"));
    assert_eq!(release(&saw, "Shelf").id(), release(&desk, "Shelf").id());
    for operations in [saw.log().operations(), &open(&sample("link-3-shelf.txt"), &desk).unwrap()] {
        let both = joined(&desk, operations);
        assert_eq!((jobs(&both), rack(&both)), (jobs(&desk), rack(&desk)));
        assert_eq!(bar(&both, "R-0002").reserved_by, Some(release(&desk, "Shelf").id()));
        assert!(both.conflicts().is_empty());
    }
}

#[test]
fn the_frozen_receipt_takes_the_bar_that_was_cut_and_brings_its_remnant() {
    let mut desk = Desk::new(1, Vec::new());
    desk.add([remnant("40x40x2", 2000, "", "")]);
    let after = joined(&desk, &open(&sample("receipt-1.txt"), &desk).unwrap());
    assert_eq!(rack(&after), ["R-0002|40x40x2|500||"]);
    assert_eq!(bar(&after, "R-0002").details.origin, "Shelf");
    let orders: Vec<_> = after.past_orders().map(|(_, material, order)| (material, &order.0[..])).collect();
    assert_eq!(orders, [("40x40x2", &[(mm(1500), 1)][..])]);
}

#[test]
fn a_receipt_cuts_the_held_plan_once() {
    let (desk, receipt) = (browser(), sample("receipt-1-shelf.txt"));
    let once = joined(&desk, &open(&receipt, &desk).unwrap());
    assert_eq!(jobs(&once)[2], "Shelf 1/1 Cut");
    assert_eq!(rack(&once), ["R-0001|Oak|900|Loft|H7", "R-0005|Oak|395||", "|40x40x2|3000||"]);
    let twice = joined(&once, &open(&receipt, &once).unwrap());
    assert_eq!(twice.log().operations(), once.log().operations());
}

#[test]
fn the_saw_s_own_shop_says_what_its_receipt_does() {
    let (desk, saw) = (browser(), stored("stored-3-saw.json"));
    assert_eq!(rack(&saw), ["R-0005|Oak|395||"]);
    let by_receipt = joined(&desk, &open(&sample("receipt-1-shelf.txt"), &desk).unwrap());
    let merged = joined(&desk, saw.log().operations());
    let merged = joined(&merged, &used_elsewhere(&merged));
    for shop in [&merged, &joined(&merged, by_receipt.log().operations())] {
        assert_eq!((rack(shop), jobs(shop)), (rack(&by_receipt), jobs(&by_receipt)));
        assert!(shop.conflicts().is_empty());
    }
}

#[test]
fn each_refusal_names_its_cause() {
    assert!(
        refusal(&wrapped("plan=1.", &[0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0xff, 0xff, 0x7f])).contains("20,000")
    );
    let link = sample("link-3.txt");
    assert!(refusal(&replaced(&link, "R-0002", "X-0002")).contains("damaged"));
    assert!(refusal(&replaced(&link, "R-0002.1.", "R-0002.3.")).contains("later version"));

    let mut bytes = unwrapped(&link);
    assert!(refusal(&wrapped("plan=1.", &[&bytes[..], &[0]].concat())).contains("damaged"));
    // The part's length, in steps of 500 mm.
    let length = bytes.windows(2).position(|pair| pair == [1, 3]).unwrap() + 1;
    bytes[length] = 5;
    assert!(refusal(&wrapped("plan=1.", &bytes)).contains("don't fit"));
}

#[test]
fn a_receipt_for_anything_but_a_cut_is_refused() {
    let text = String::from_utf8(unwrapped(&sample("receipt-1.txt"))).unwrap();
    for (from, to) in [("\"cut\"", "\"added\""), ("false", "true"), ("true", "false"), (",500000000", ",-5")]
    {
        assert!(
            refusal(&wrapped("receipt=1.", replaced(&text, from, to).as_bytes())).contains("damaged"),
            "{to}"
        );
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_content_is_refused_or_survives_another_trip(
        version in 1..=2_u32,
        changes in prop::collection::vec(any::<(usize, u8)>(), 1..4),
    ) {
        let mut bytes = unwrapped(&sample(&format!("link-{version}.txt")));
        for (index, byte) in changes {
            let index = index % bytes.len();
            bytes[index] = byte;
        }
        if let Ok(operations) = open(&wrapped(&format!("plan={version}."), &bytes), &Shop::default()) {
            let shop = Shop::of(operations);
            let name = &shop.jobs().next().unwrap().name;
            let link = write_plan_link(&sharing::plan_link(&shop, &release(&shop, name), true));
            let again = Shop::of(open(&link, &Shop::default()).unwrap());
            prop_assert_eq!(saved(&again, name).job(), saved(&shop, name).job());
            prop_assert_eq!(&release(&again, name).release.release, &release(&shop, name).release.release);
        }
    }
}

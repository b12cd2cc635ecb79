//! A plan's link of version 4, a receipt of version 2, and damage to a link of any version.

use proptest::prelude::*;
use retalho_core::{Status, Stock, limits};
use retalho_shop::actions::intake::take_in_link;
use retalho_shop::log::Packed;
use retalho_shop::rack::Code;
use retalho_shop::sharing;
use retalho_store::link::{
    is_link, is_plan_link, write_link_without_shop, write_plan_link, write_receipt_link,
};
use retalho_testing::{tiny_job, with_mitres, with_worth};

use super::*;

const PLANS: [&str; 4] = ["link-1.txt", "link-2.txt", "link-3.txt", "link-4.txt"];
const RECEIPTS: [&str; 2] = ["receipt-1.txt", "receipt-2.txt"];

/// Every field that version 1 carries, as its sample holds them.
pub fn full_job() -> Job {
    let text = r#"{"version":1,"name":"Portão <b>","unit":"in",
        "settings":{"goal":"waste","kerf":0.125,"trim_start":0.5,"trim_end":1,"min_remnant":12,"max_remnants":2},
        "materials":{"Pine":{"goal":"cost","min_remnant":null,"max_remnants":null}},
        "parts":[{"label":"Leg","material":"Tube","length":"28 5/16","quantity":4,"angles":[45,-22.5]},
                 {"label":"Slat","material":"Pine","length":30.1,"quantity":7}],
        "stock":[{"material":"Tube","length":96,"quantity":1,"price":42.5},{"label":"Yard","length":144},
                 {"material":"Tube","length":50,"remnant":true,"label":"R-0042"}]}"#;
    read_job(text).unwrap()
}

fn opened(fragment: &str) -> Shop {
    Shop::of(open(fragment, &Shop::default()).unwrap())
}

fn gate_operations() -> Vec<Operation> {
    let desk = Desk::with_gate();
    sharing::plan_link(&desk, &release(&desk, "Gate"), true)
}

#[test]
fn the_frozen_link_opens_whole() {
    let Some(Ok(Link::Plan { job: id, operations })) = read_link(&sample("link-4.txt"), &Shop::default())
    else {
        panic!()
    };
    let shop = Shop::of(operations);
    assert_eq!(shop.job(id).unwrap().job(), with_kerf(job("Gate", &[1000, 500, 4000])));
    assert_eq!(jobs(&shop), ["Gate 1/3 PartlyCut"]);
    let cutting = release(&shop, "Gate");
    assert_eq!(cutting.release.release.cuts, [[Cut::new(1, 1, vec![0, 1]), Cut::new(0, 1, vec![2])]]);
    assert_eq!((&cutting.progress.done[..], cutting.released), (&[true, false, false][..], NOW));
    let remnants: Vec<_> = cutting.remnants().map(|offcut| offcut.details).collect();
    let left = |code: &str, bar| BarDetails { code: code.into(), added: NOW, origin: "Gate".into(), ..bar };
    let expected = [
        left("R-0003", remnant("40x40x2", 500, "Bay \"2\"", "H77")),
        left("R-0004", remnant("40x40x2", 2000, "", "")),
    ];
    assert_eq!(remnants, expected);
}

#[test]
fn the_frozen_receipt_cuts_the_rest_of_that_plan() {
    let receipt = open(&sample("receipt-2.txt"), &Shop::default()).unwrap();
    let changes: Vec<_> = receipt.iter().map(|operation| operation.read().unwrap().change).collect();
    assert!(matches!(&changes[..], [Change::Ticked { is_cut: true, .. }]), "{changes:?}");
    let shop = joined(&opened(&sample("link-4.txt")), &receipt);
    assert_eq!(jobs(&shop), ["Gate 3/3 Cut"]);
    assert_eq!(rack(&shop), ["R-0003|40x40x2|500|Bay \"2\"|H77", "R-0004|40x40x2|2000||"]);
    assert!(shop.conflicts().is_empty());
}

#[test]
fn a_link_and_its_receipt_carry_their_operations_as_they_are() {
    let (sent, mut saw) = (gate_operations(), Desk::new(2, Vec::new()));
    let link = write_plan_link(&sent);
    assert!(link.starts_with("plan=4.") && is_link(&link) && is_plan_link(&link));
    assert_eq!(open(&link, &saw).as_ref(), Ok(&sent));

    saw.act(|writer| take_in_link(writer, sent));
    saw.mark_as_cut("Gate");
    let sent = sharing::receipt(&saw, &release(&saw, "Gate"), saw.author.device);
    let receipt = write_receipt_link(&sent);
    assert!(receipt.starts_with("receipt=2.") && is_link(&receipt) && !is_plan_link(&receipt));
    assert_eq!(jobs(&joined(&Desk::with_gate(), &sent)), ["Gate 3/3 Cut"]);
    assert_eq!(read_link(&receipt, &saw), Some(Ok(Link::Receipt(sent))));
}

#[test]
fn a_link_with_no_shop_carries_the_job_and_the_bars_but_no_proof_price_or_code() {
    for (mut job, mut sent) in [(full_job(), plan(&full_job())), windows()] {
        sent.materials.iter_mut().for_each(|plan| plan.status = Status::Optimal);
        let shop = opened(&write_link_without_shop(&job, &sent, 1, NOW).unwrap());
        retalho_shop::jobs::Prices::take(&mut job);
        let cutting = release(&shop, &job.name);
        assert_eq!(saved(&shop, &job.name).job(), job);
        assert_eq!(cuts(&cutting.release.plan), cuts(&sent));
        assert!(cutting.release.plan.materials.iter().all(|plan| plan.status == Status::Feasible));
        assert!(cutting.prices.is_empty() && cutting.first_code.is_none());
    }
}

#[test]
fn a_link_with_no_shop_keeps_only_the_remnants_in_use() {
    let mut job = with_kerf(job("B", &[1500, 1500]));
    let listed =
        |code: &str, length| BarDetails { code: code.into(), ..remnant("40x40x2", length, "", "") }.stock();
    job.stock.extend([listed("R-0001", 1600), listed("R-0002", 3000)]);
    let claim = Claim::unproven(vec![Cut::new(2, 1, vec![0, 1])]);
    let sent = check_plan(&job.problems().unwrap(), vec![claim]).unwrap();
    let checked = release(&opened(&write_link_without_shop(&job, &sent, 1, NOW).unwrap()), "B").release;
    assert_eq!(checked.release.job.stock, [Stock::new(mm(6000)), listed("R-0002", 3000)]);
    assert_eq!(checked.stock(&checked.stations[0]).label, "R-0002");
}

#[test]
fn thirty_named_parts_leave_room_for_the_address() {
    let mut job =
        job("Mezzanine stairs", &(0..30).map(|row| 311 + row * row * 37 % 2500).collect::<Vec<_>>());
    for (row, part) in job.parts.iter_mut().enumerate() {
        part.label = format!("Bracket {:x}", (row as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 16);
        part.material = ["40x40x2 S235", "IPE 200 S355", "Flat 50x8"][row % 3].into();
        part.quantity = 1 + row as u32 % 7;
    }
    let characters = write_link_without_shop(&job, &plan(&job), 1, NOW).unwrap().len();
    assert!(characters < 1_200, "{characters}");
}

#[test]
fn an_operation_of_a_later_version_travels_on() {
    let sent = [gate_operations(), vec![of_later_version()]].concat();
    for link in [write_plan_link(&sent), write_receipt_link(&sent)] {
        assert_eq!(open(&link, &Shop::default()).as_ref(), Ok(&sent));
    }
    assert!(refusal(&write_plan_link(&[of_later_version()])).contains("later version"));
}

#[test]
fn a_link_opens_with_the_end_of_a_sentence_on_it() {
    for link in PLANS.into_iter().chain(RECEIPTS).map(sample) {
        let shop = Shop::default();
        assert_eq!(open(&format!("{link})."), &shop).unwrap(), open(&link, &shop).unwrap());
    }
}

#[test]
fn a_link_that_is_cut_anywhere_says_so() {
    for link in PLANS.into_iter().chain(RECEIPTS).map(sample) {
        for part in beginnings(&link).filter(|part| is_link(part)) {
            assert!(refusal(part).contains("cut short"), "{part}");
        }
    }
}

#[test]
fn a_wrong_letter_never_gives_another_plan_or_receipt() {
    for link in PLANS.into_iter().chain(RECEIPTS).map(sample) {
        let whole = open(&link, &Shop::default());
        for index in link.rfind('.').unwrap() + 1..link.len() {
            let opened = open(&with_wrong_letter(&link, index), &Shop::default());
            assert!(opened.is_err() || opened == whole, "{index} of {link}");
        }
    }
}

#[test]
fn each_refusal_names_its_cause() {
    assert!(refusal(&replaced(&sample("link-4.txt"), "=4.", "=5.")).contains("later version"));
    assert!(refusal(&replaced(&sample("receipt-2.txt"), "=2.", "=3.")).contains("later version"));
    for link in ["plan=1.not*base64", "plan=4.not*base64", "plan=4.çãç", "plan=0.AAAA", "plan=x.AAAA"] {
        assert!(refusal(link).contains("link is damaged"), "{link}");
    }
    assert!(refusal(&write_plan_link(&[])).contains("link is damaged"));
    assert!(
        refusal(&replaced(&sample("receipt-2.txt"), "receipt=2.", "plan=4.")).contains("link is damaged")
    );
    assert!(refusal("receipt=2.not*base64").contains("receipt is damaged"));
}

#[test]
fn a_link_past_the_limit_is_refused_whether_it_is_long_or_only_unpacks_so() {
    for payload in [wrapped("", &vec![0; limits::BYTES + 1]), "A".repeat(limits::BYTES + 1)] {
        for head in ["plan=1.", "plan=4."] {
            assert!(refusal(&format!("{head}{payload}")).contains("20 MB"));
        }
        assert!(refusal(&format!("receipt=2.{payload}")).contains("Nothing was changed"));
    }
}

#[test]
fn one_operation_that_retalho_could_not_have_written_spoils_the_link() {
    let checked = release(&Desk::with_gate(), "Gate").release;
    let mut overfull = checked.release.clone();
    overfull.job.parts[2].length = mm(6001);
    let overfull = Change::Released(Packed::new(&overfull));
    let endless = Operation { clock: i64::MAX, ..of_later_version() };
    let unreadable = Operation { body: vec![1, 0, 0xff].into(), ..of_later_version() };
    for bad in
        [Operation::recovered(NOW, Subject::Release(checked.id), &overfull), unsound(), endless, unreadable]
    {
        let sent = [gate_operations(), vec![bad]].concat();
        assert!(refusal(&write_plan_link(&sent)).contains("damaged"));
        assert!(refusal(&write_receipt_link(&sent)).contains("damaged"));
    }
}

#[test]
fn a_remnant_s_link_names_it() {
    let read = |fragment| read_link(fragment, &Shop::default());
    assert_eq!(read("remnant=R-0042"), Some(Ok(Link::Remnant(Code(42)))));
    assert_eq!(read("remnant=R-BBB-0042"), Some(Ok(Link::Remnant(Code(42).within(Series(1))))));
    assert!(refusal("remnant=R-").contains("damaged"));
    assert_eq!((read("job={}"), is_link("job={}")), (None, false));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_job_and_plan_come_through_a_link(seed in any::<u64>(), has_mitres: bool, has_worth: bool) {
        let job = tiny_job(seed, 12);
        let job = if has_mitres { with_mitres(job, seed) } else { job };
        let job = with_kerf(if has_worth { with_worth(job, seed) } else { job });
        let (sent, mut desk) = (cuts(&plan(&job)), Desk::new(seed, Vec::new()));
        let listed = JobList::typed(&desk, Id(1), None, &job, Id(2));
        let remainder = Remainder::of_plan(listed, job.clone(), Vec::new());
        let cutting = desk.act(|writer| actions::jobs::release(writer, &remainder, &sent)).unwrap();

        let shop = opened(&write_plan_link(&sharing::plan_link(&desk, &cutting, true)));
        let received = release(&shop, &job.name);
        prop_assert_eq!(cuts(&received.release.plan), sent);
        prop_assert_eq!(&received.prices.put_on(&received.release.release.job), &job);
        prop_assert_eq!(saved(&shop, &job.name).job(), job);
    }

    #[test]
    fn any_content_is_refused_or_survives_another_trip(changes in prop::collection::vec(any::<(usize, u8)>(), 1..4)) {
        let mut bytes = unwrapped(&sample("link-4.txt"));
        for (index, byte) in changes {
            let index = index % bytes.len();
            bytes[index] = byte;
        }
        if let Ok(operations) = open(&wrapped("plan=4.", &bytes), &Shop::default()) {
            prop_assert_eq!(open(&write_plan_link(&operations), &Shop::default()), Ok(operations));
        }
    }
}

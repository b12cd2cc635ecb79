//! The order book, and what is worth keeping.

use retalho_core::{Goal, Job, Length, MinRemnant, Stock, Turn, Unit};
use retalho_files::json::read_job;
use retalho_shop::study::book::{self, Book, Entry};
use retalho_shop::study::{self, Offer};

use super::{PATIENT, column, job, tiny_jobs, verdict};

fn example() -> Vec<Job> {
    let path = |number| format!("{}/examples/order-book/{number:02}.json", env!("CARGO_MANIFEST_DIR"));
    (1..=12).map(|number| read_job(&std::fs::read_to_string(path(number)).unwrap()).unwrap()).collect()
}

fn millimetres(count: i64) -> Length {
    Length::new(count, Unit::Millimetre)
}

fn one_piece(name: &str, length: u32, more_stock: &str) -> Job {
    job(&format!(
        r#""name": "{name}", "settings": {{"min_remnant": 300}}, "parts": [{{"label": "Leg", "length": {length}}}],
           "stock": [{{"length": 6000}}{more_stock}]"#
    ))
}

/// The entries in order, one by one, as a batch, looking ahead, and by hand.
fn entries(book: &Book) -> [Vec<Entry>; 5] {
    let (_, ways) = book.cut(&PATIENT).unwrap();
    [ways.in_order, ways.alone, ways.batch, ways.ahead, ways.by_hand]
}

/// Stock bought + rack at the start = pieces + scrap + rack at the end: after every job, in every way.
fn assert_balances(book: &Book) -> [Entry; 5] {
    let ways = entries(book);
    let rack = book.rack().length();
    for (entries, start) in ways.iter().zip([rack, Length::ZERO, rack, rack, rack]) {
        for count in 1..=entries.len() {
            let sum = Entry::sum(&entries[..count]);
            let bought: Length = sum.purchases.iter().map(|((_, length), &bars)| *length * bars).sum();
            assert_eq!(bought, sum.bought);
            assert_eq!(bought + start, sum.pieces + sum.scrap + sum.rack.length());
        }
    }
    ways.map(|entries| Entry::sum(&entries))
}

#[test]
fn the_example_balances_and_every_way_cuts_what_was_ordered() {
    let remnant = Stock {
        material: " 40X40x2".into(),
        remnant: true,
        quantity: Some(2),
        ..Stock::new(millimetres(1900))
    };
    let book = Book::new(example(), &[remnant]).unwrap();
    assert_eq!(book.rack().length(), millimetres(3800));
    let ordered: Length =
        example().iter().flat_map(|job| &job.parts).map(|part| part.length * part.quantity).sum();
    let [in_sequence, alone, batch, ahead, by_hand] = assert_balances(&book);
    assert_eq!([in_sequence.pieces, alone.pieces, batch.pieces, ahead.pieces, by_hand.pieces], [ordered; 5]);
    assert!(
        batch.bought <= ahead.bought
            && ahead.bought <= in_sequence.bought
            && in_sequence.bought < alone.bought
    );
    assert_eq!((alone.taken, alone.rack.count()), (0, 0));
}

#[test]
fn books_of_random_jobs_balance() {
    let taken: u32 = tiny_jobs(90)
        .chunks(3)
        .map(|jobs| assert_balances(&Book::new(jobs.to_vec(), &[]).unwrap())[0].taken)
        .sum();
    assert!(taken > 10);
}

#[test]
fn a_job_uses_the_remnant_of_the_one_before_and_the_batch_keeps_their_names() {
    let book = Book::new(vec![one_piece("Gate", 3500, ""), one_piece("", 2000, "")], &[]).unwrap();
    let report = book::book(&book, &PATIENT).unwrap();
    assert_eq!(column(&report, 2, 1), ["1 × 6000 mm", "Nothing to buy"]);
    assert_eq!(column(&report, 2, 5), ["1 remnant, 2.5 m", "1 remnant, 0.5 m"]);
    assert!(verdict(&report).contains("saves nothing over a careful operator"));
    let batch = book.as_one_job().unwrap();
    assert_eq!(
        batch.parts.iter().map(|part| part.label.as_str()).collect::<Vec<_>>(),
        ["Gate: Leg", "#2: Leg"]
    );
}

#[test]
fn a_remnant_that_two_jobs_list_is_used_once() {
    let listed = r#", {"length": 2000, "remnant": true, "label": "R-0001"}"#;
    let book = Book::new(vec![one_piece("A", 2000, listed), one_piece("B", 2000, listed)], &[]).unwrap();
    assert_eq!(column(&book::book(&book, &PATIENT).unwrap(), 2, 1), ["Nothing to buy", "1 × 6000 mm"]);
}

#[test]
fn the_batch_cuts_with_the_widest_kerf() {
    let mut jobs = vec![one_piece("A", 3000, ""), one_piece("B", 3000, "")];
    jobs[1].settings.kerf = Some(millimetres(3));
    assert_eq!(entries(&Book::new(jobs, &[]).unwrap())[2][0].bought, millimetres(12_000));
}

#[test]
fn the_batch_respects_each_jobs_sets_allowance_and_mitres() {
    let frames = job(
        r#""sets": 2, "settings": {"goal": "value", "allowance": 5, "depth": 100, "turn": "any", "max_pieces": 9},
           "parts": [{"length": 1000, "quantity": 2, "angles": [45, 45]}], "stock": [{"length": 6000}]"#,
    );
    let plain = job(r#""settings": {"turn": "flat", "max_pieces": 4}, "stock": [{"length": 6000}],
           "parts": [{"length": 80, "angles": [45, 45]}, {"material": "Rod", "length": 500}]"#);
    let batch = Book::new(vec![frames, plain], &[]).unwrap().as_one_job().unwrap();
    let [tube, rod] = batch.problems().unwrap().try_into().unwrap();
    let parts: Vec<_> =
        tube.parts.iter().map(|part| (part.length, part.quantity, part.ends[0].setback)).collect();
    assert_eq!(parts, [(millimetres(1005), 4, millimetres(100)), (millimetres(80), 1, Length::ZERO)]);
    assert_eq!((tube.rules.goal, tube.rules.turn, tube.rules.max_pieces), (Goal::Value, Turn::Flat, Some(4)));
    assert_eq!((rod.rules.goal, rod.rules.depth), (Goal::Cost, None));
}

#[test]
fn a_saving_is_told_against_a_careful_operator() {
    let job = job(
        r#""parts": [{"length": 2400, "quantity": 2}, {"length": 1800, "quantity": 4}], "stock": [{"length": 6000}]"#,
    );
    assert_eq!(
        verdict(&book::book(&Book::new(vec![job], &[]).unwrap(), &PATIENT).unwrap()),
        "Planning these jobs in order saves 6 m, or 33.3%, over a careful operator with the same stock and rack."
    );
}

#[test]
fn under_value_every_study_counts_net_cost_and_none_sets_a_cap() {
    let mut jobs = example();
    jobs.iter_mut().for_each(|job| job.settings.goal = Some(Goal::Value));
    let problems = jobs[1].problems().unwrap();
    assert!(verdict(&study::caps(&problems, &PATIENT).unwrap()).contains("needs no cap"));
    let book = Book::new(jobs[..3].to_vec(), &[]).unwrap();
    for report in [
        study::compare(&problems, &PATIENT),
        study::patterns(&problems, &PATIENT),
        book::book(&book, &PATIENT),
    ] {
        assert!(report.unwrap().tables[0].headings.iter().any(|heading| heading.to_string() == "Net cost"));
    }
    assert_eq!(column(&book::keeping(&book, &PATIENT).unwrap(), 0, 1)[3..], ["no cap"; 7]);
}

#[test]
fn a_fault_names_its_job() {
    let fault = |jobs| Book::new(jobs, &[]).err().unwrap().to_string();
    assert_eq!(fault(vec![]), "the order book has no jobs");
    let large = job(r#""parts": [{"length": 1, "quantity": 600000}], "stock": []"#);
    assert!(fault(vec![large; 2]).contains("1,000,000 pieces"));
    assert!(fault(vec![one_piece("A", 1, ""), Job::default()]).starts_with("job #2: "));
    let endless = fault(vec![one_piece("A", 1, r#", {"length": 9, "remnant": true, "quantity": null}"#)]);
    assert!(
        endless.starts_with("job A: ") && endless.contains("row 2") && endless.contains("quantity"),
        "{endless}"
    );
}

#[test]
fn the_advice_keeps_what_later_jobs_use_and_no_less() {
    // Each long piece leaves 1700, which the next job needs, and which then leaves a useless 600.
    let jobs = [4300, 1100].repeat(4).into_iter().map(|length| one_piece("", length, "")).collect();
    let report = book::keeping(&Book::new(jobs, &[]).unwrap(), &PATIENT).unwrap();
    let chosen = report.tables[0].rows.iter().find(|row| row.marked).unwrap();
    let Some(Offer::Settings(settings)) = chosen.offer.clone() else { panic!("no settings") };
    assert_eq!(settings.min_remnant, Some(MinRemnant::Fixed(millimetres(1500))));
    let verdict = verdict(&report);
    assert!(
        verdict.contains("buys no less than a careful operator")
            && verdict.ends_with("8 jobs, of which 4 used a remnant."),
        "{verdict}"
    );
}

#[test]
fn there_is_no_advice_from_too_few_jobs_or_where_nothing_helps() {
    for (lengths, expected) in
        [(vec![4300, 1100, 4300, 1100], "Too few jobs to tell"), (vec![5000; 6], "No setting saves anything")]
    {
        let jobs = lengths.into_iter().map(|length| one_piece("", length, "")).collect();
        let report = book::keeping(&Book::new(jobs, &[]).unwrap(), &PATIENT).unwrap();
        assert!(verdict(&report).starts_with(expected), "{}", verdict(&report));
        assert!(report.tables[0].rows.iter().all(|row| !row.marked));
    }
}

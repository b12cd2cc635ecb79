//! Jobs of hundreds of lengths, whose plans must waste next to nothing.

use retalho_core::{Cap, Job, Length, Part, Settings, Status, Stock};
use retalho_solver::random::Random;
use retalho_solver::{Control, Method, solve_with_statistics};

use crate::{after, exact};

/// Lengths in hundredths of a millimetre, each with its quantity.
fn packing(bar: i64, parts: impl Iterator<Item = (i64, u32)>) -> Job {
    Job {
        settings: Settings {
            kerf: Some(Length::ZERO),
            max_remnants: Some(Cap::AtMost(0)),
            ..Settings::default()
        },
        parts: parts.map(|(length, quantity)| Part::new(Length(length * 10_000), quantity)).collect(),
        stock: vec![Stock::new(Length(bar * 10_000))],
        ..Job::default()
    }
}

#[test]
fn hundreds_of_fine_lengths_go_into_as_few_bars_as_their_volume_allows() {
    let mut random = Random(1);
    let parts: Vec<(i64, u32)> =
        (0..300).map(|_| (30_000 + random.below(210_000) as i64, 1 + random.below(19) as u32)).collect();
    let volume: i64 = parts.iter().map(|&(length, quantity)| length * i64::from(quantity)).sum();
    let plan = exact(&packing(600_000, parts.into_iter()).problems().unwrap()[0]);
    assert_eq!((i64::from(plan.figures.bars), plan.status), ((volume - 1) / 600_000 + 1, Status::Optimal));
}

#[test]
fn a_perfect_packing_of_long_pieces_and_their_two_partners_is_found() {
    let mut random = Random(2);
    let bars = (0..100).flat_map(|_| {
        let rest = 300 + random.below(4700) as i64;
        let short = 1 + random.below(rest as usize - 1) as i64;
        [10_000 - rest, short, rest - short].map(|length| (100 * length, 1))
    });
    let plan = exact(&packing(1_000_000, bars).problems().unwrap()[0]);
    assert_eq!((plan.figures.bars, plan.figures.loss, plan.status), (100, Length::ZERO, Status::Optimal));
}

#[test]
fn counting_pieces_proves_every_level_with_no_linear_program() {
    let mut random = Random(3);
    let parts = (0..300).map(|_| (240_001 + random.below(60_000) as i64, 3));
    let problem = &packing(600_000, parts).problems().unwrap()[0];
    let (plan, statistics) =
        solve_with_statistics(problem, Method::Exact.solver(), Control::until(&after(40_000)));
    let plan = plan.unwrap();
    assert_eq!((plan.figures.bars, plan.status, statistics.nodes), (450, Status::Optimal, 0));
}

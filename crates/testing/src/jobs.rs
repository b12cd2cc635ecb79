//! Seeded tiny jobs.

use retalho_core::{Cap, Goal, Job, Length, MinRemnant, Part, Price, Settings, Stock, Turn, WorthTable};
use retalho_solver::random::Random;

const MILLIMETRE: i64 = 1_000_000;

/// One material and up to `most_pieces` pieces, with every rule in play.
pub fn tiny_job(seed: u64, most_pieces: usize) -> Job {
    let random = &mut Random(seed);
    // Coarse lengths make ties and exact fits; fine ones make wide knapsacks.
    let grain = [10 * MILLIMETRE, MILLIMETRE, MILLIMETRE, 1000][random.below(4)];
    let length = |random: &mut Random, least: i64, most: i64| {
        Length(
            least * MILLIMETRE
                + grain * random.below(((most - least) * MILLIMETRE / grain) as usize + 1) as i64,
        )
    };
    let sometimes = |random: &mut Random, most: i64| {
        Some(Length(MILLIMETRE * (random.below(2) * random.below(most as usize)) as i64))
    };
    let (mut pieces, mut parts) = (1 + random.below(most_pieces).max(random.below(most_pieces)), Vec::new());
    let longest = [50, 70, 110][random.below(3)];
    while pieces > 0 {
        let quantity = 1 + random.below(pieces.min(3));
        parts.push(Part::new(length(random, 10, longest), quantity as u32));
        pieces -= quantity;
    }
    let (priced, short) = (random.below(3) == 0, random.below(4) == 0);
    let mut stock = Vec::new();
    for _ in 0..=random.below(3) {
        let quantity = (short || random.below(4) == 0).then(|| 1 + random.below(2) as u32);
        let price = priced.then(|| Price(random.below(900) as i128 * 10_000_000));
        stock.push(Stock { quantity, price, ..Stock::new(length(random, 80, 150)) });
    }
    for _ in 0..random.below(2) * random.below(4) {
        let price = (priced && random.below(3) == 0).then(|| Price(random.below(200) as i128 * 10_000_000));
        let quantity = Some(1 + random.below(2) as u32);
        stock.push(Stock { quantity, price, remnant: true, ..Stock::new(length(random, 20, 90)) });
    }
    let settings = Settings {
        goal: Some([Goal::Cost, Goal::Waste][random.below(2)]),
        kerf: sometimes(random, 6).or(Some(Length::ZERO)),
        trim_start: sometimes(random, 8),
        trim_end: sometimes(random, 12),
        min_remnant: (random.below(3) > 0).then(|| MinRemnant::Fixed(length(random, 0, 50))),
        max_remnants: Some(
            [Cap::AtMost(0), Cap::AtMost(1), Cap::AtMost(1), Cap::AtMost(2), Cap::Unlimited][random.below(5)],
        ),
        ..Settings::default()
    };
    Job { settings, parts, stock, ..Job::default() }
}

/// The job under the goal `value`, mostly with a random table: steep, flat and level stretches alike.
pub fn with_worth(mut job: Job, seed: u64) -> Job {
    let (random, mut point) = (&mut Random(!seed), (0, 0));
    let mut next = |random: &mut Random| {
        point.0 += 1 + random.below(40) as i64;
        point.1 += [0, point.0 - point.1, random.below((point.0 - point.1) as usize) as i64][random.below(3)];
        (Length(point.0 * MILLIMETRE), Length(point.1 * MILLIMETRE))
    };
    job.settings.goal = Some(Goal::Value);
    job.settings.remnant_worth = Some(WorthTable((0..random.below(7)).map(|_| next(random)).collect()));
    job
}

/// The job with angled ends, and now and then an allowance and a limit on pieces.
pub fn with_mitres(mut job: Job, seed: u64) -> Job {
    let random = &mut Random(seed ^ 0x5eed);
    let angles = [0.0, 45.0, -45.0, 45.0, 30.0, -22.5, -30.0, 1.0];
    let kinds = 2 + random.below(angles.len() - 1);
    for part in &mut job.parts {
        part.angles = [(); 2].map(|()| angles[random.below(kinds)]);
    }
    // At half of the shortest part, a side of a frame is a triangle.
    let deepest = job.parts.iter().map(|part| part.length.0).min().unwrap_or(0) / 2 / MILLIMETRE;
    let settings = &mut job.settings;
    settings.depth =
        Some(Length(MILLIMETRE * (deepest - random.below(2) as i64 * random.below(deepest as usize) as i64)));
    settings.turn = Some([Turn::None, Turn::Flat, Turn::Any][random.below(3)]);
    settings.allowance = (random.below(4) == 0).then_some(Length(2 * MILLIMETRE));
    settings.max_pieces = (random.below(4) == 0).then(|| 1 + random.below(3) as u32);
    // An odd number of nanometres, as 3/64" is.
    settings.kerf = if random.below(5) == 0 { Some(Length(1_190_625)) } else { settings.kerf };
    job
}

/// The job with a kerf of nothing, unless it names one, so that a test's sums come out round.
pub fn without_usual_kerf(mut job: Job) -> Job {
    job.settings.kerf.get_or_insert(Length::ZERO);
    job
}

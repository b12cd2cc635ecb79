//! Seeded orders of the sizes of the paper's, whose own are not public.

use retalho_core::{Goal, Job, Length, Part, Settings, Stock, Unit};
use retalho_solver::random::Random;

/// Each order's distinct lengths, pieces, bars, and bar length in millimetres.
#[rustfmt::skip]
const SIZES: [[u32; 4]; super::ORDERS] = [
    [4, 7, 2, 3000], [4, 14, 3, 3500], [4, 21, 4, 3000], [4, 10, 2, 3500], [4, 15, 3, 3000],
    [4, 20, 4, 3500], [20, 36, 4, 3500], [7, 13, 2, 3000], [7, 26, 3, 3500], [5, 16, 2, 6000],
    [5, 24, 2, 6000], [5, 32, 3, 6000], [5, 40, 4, 6000], [47, 62, 6, 6000], [2, 8, 2, 3000],
    [2, 12, 3, 3000], [2, 16, 4, 6000], [2, 20, 4, 6000], [17, 29, 6, 6000], [7, 13, 3, 3000],
    [7, 26, 5, 3000], [6, 10, 3, 3000], [6, 20, 6, 3000], [4, 20, 3, 6000], [4, 24, 4, 3000],
    [4, 28, 4, 3500], [5, 10, 2, 6000], [5, 20, 3, 3000], [33, 58, 4, 3500], [27, 40, 3, 3000],
    [27, 80, 6, 6000], [5, 9, 2, 3500], [5, 18, 4, 6000], [4, 8, 2, 3500], [4, 16, 3, 6000],
    [4, 14, 4, 6000], [5, 8, 2, 3500], [5, 16, 4, 3000], [5, 24, 5, 6000], [3, 10, 2, 3500],
    [3, 15, 2, 3500], [3, 20, 3, 6000], [3, 25, 3, 3000],
];

/// One order for each of the paper's. A seed always gives the same ones.
pub fn orders(seed: u64) -> Vec<Job> {
    let mut random = Random(seed);
    SIZES.iter().map(|&size| order(size, &mut random)).collect()
}

/// Lengths vary fourfold, and together fill between a quarter and three quarters of the last bar.
fn order([lengths, pieces, bars, bar]: [u32; 4], random: &mut Random) -> Job {
    let mut below = |end: u32| random.below(end as usize) as u32;
    let mut quantities = vec![1; lengths as usize];
    (lengths..pieces).for_each(|_| quantities[below(lengths) as usize] += 1);
    let weights: Vec<u32> = quantities.iter().map(|_| 400 + below(1200)).collect();
    let weight: u32 = weights.iter().zip(&quantities).map(|(weight, quantity)| weight * quantity).sum();
    let total = bars * bar - bar / 4 - below(bar / 2);
    let millimetres = |count: u32| Length::new(count.into(), Unit::Millimetre);
    let mut parts = Vec::<Part>::new();
    for (share, quantity) in weights.into_iter().zip(quantities) {
        let mut length = millimetres(share * total / weight);
        while parts.iter().any(|part| part.length == length) {
            length += millimetres(1);
        }
        parts.push(Part::new(length, quantity));
    }
    // The paper has no kerf.
    let settings = Settings { kerf: Some(Length::ZERO), goal: Some(Goal::Waste), ..Settings::default() };
    Job { settings, parts, stock: vec![Stock::new(millimetres(bar))], ..Job::default() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn orders_have_the_papers_sizes_and_follow_their_seed() {
        for (job, [lengths, pieces, bars, bar]) in orders(7).iter().zip(SIZES) {
            let total: Length = job.parts.iter().map(|part| part.length * part.quantity).sum();
            assert_eq!(job.parts.len() as u32, lengths);
            assert_eq!(job.parts.iter().map(|part| part.quantity).sum::<u32>(), pieces);
            assert_eq!((total.to_number(Unit::Millimetre) as u32).div_ceil(bar), bars);
        }
        assert_eq!(orders(7), orders(7));
        assert_ne!(orders(7), orders(8));
    }
}

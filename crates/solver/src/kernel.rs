//! The innermost loops, written for the compiler to vectorise: simd128 in wasm, AVX2 where the processor
//! has it. None reorders a sum, so every target computes the same bits.
//!
//! They go a block at a time, since nothing else unrolls a loop in wasm, and counting would cost more than the sums.

use multiversion::multiversion;

const LANES: usize = 8;
const CELLS: usize = 16;

/// One knapsack step: each cell is the better of leaving a piece out and taking it.
#[multiversion(targets("x86_64+avx2"))]
pub fn take_or_leave(cells: &mut [i32], left: &[i32], taken: &[i32], value: i32) {
    let length = cells.len().min(left.len()).min(taken.len());
    let (cells, cells_rest) = cells[..length].as_chunks_mut::<CELLS>();
    let ((left, left_rest), (taken, taken_rest)) = (left[..length].as_chunks(), taken[..length].as_chunks());
    for ((cells, left), taken) in cells.iter_mut().zip(left).zip(taken) {
        *cells = better(*left, *taken, value);
    }
    for ((cell, &left), &taken) in cells_rest.iter_mut().zip(left_rest).zip(taken_rest) {
        *cell = left.max(taken.wrapping_add(value));
    }
}

/// The same within one row, for a piece of `size` cells. From the end, so that it is taken once at most.
#[multiversion(targets("x86_64+avx2"))]
pub fn take_or_leave_in_place(mut row: &mut [i32], size: usize, value: i32) {
    while let Some(&taken) = row[..row.len().saturating_sub(size)].last_chunk()
        && row.len() >= CELLS
    {
        let Some((rest, cells)) = row.split_last_chunk_mut() else { return };
        (*cells, row) = (better(*cells, taken, value), rest);
    }
    for place in (size..row.len()).rev() {
        row[place] = row[place].max(row[place - size].wrapping_add(value));
    }
}

#[inline(always)]
fn better(mut left: [i32; CELLS], taken: [i32; CELLS], value: i32) -> [i32; CELLS] {
    for lane in 0..CELLS {
        left[lane] = left[lane].max(taken[lane].wrapping_add(value));
    }
    left
}

/// Takes `factors[row] × vector` from each row of a square matrix.
#[multiversion(targets("x86_64+avx2"))]
pub fn subtract_outer_product(matrix: &mut [f64], factors: &[f64], vector: &[f64]) {
    for (row, &factor) in matrix.chunks_exact_mut(vector.len()).zip(factors) {
        if factor != 0.0 {
            add_multiple(row, -factor, vector);
        }
    }
}

/// Adds up the rows of a square matrix, each times its factor.
#[multiversion(targets("x86_64+avx2"))]
pub fn combine_rows(sum: &mut [f64], matrix: &[f64], factors: &[f64]) {
    sum.fill(0.0);
    for (row, &factor) in matrix.chunks_exact(sum.len()).zip(factors) {
        if factor != 0.0 {
            add_multiple(sum, factor, row);
        }
    }
}

/// Adds `factor × vector` to a sum of the same length.
#[inline(always)]
pub fn add_multiple(sum: &mut [f64], factor: f64, vector: &[f64]) {
    let (vector, vector_rest) = vector[..sum.len()].as_chunks::<LANES>();
    let (sum, sum_rest) = sum.as_chunks_mut::<LANES>();
    for (sum, &vector) in sum.iter_mut().zip(vector) {
        for lane in 0..LANES {
            sum[lane] += factor * vector[lane];
        }
    }
    sum_rest.iter_mut().zip(vector_rest).for_each(|(total, entry)| *total += factor * entry);
}

#[multiversion(targets("x86_64+avx2"))]
pub fn dot(first: &[f64], second: &[f64]) -> f64 {
    let ((first, first_rest), (second, second_rest)) =
        (first.as_chunks::<LANES>(), second.as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (first, second) in first.iter().zip(second) {
        for lane in 0..LANES {
            sums[lane] += first[lane] * second[lane];
        }
    }
    sums.iter().sum::<f64>() + first_rest.iter().zip(second_rest).map(|(one, other)| one * other).sum::<f64>()
}

/// The first place from `start` on whose three values pass a test that seldom holds.
#[inline(always)]
pub fn next_passing(
    values: [&[f64]; 3],
    start: usize,
    passes: impl Fn(f64, f64, f64) -> bool,
) -> Option<usize> {
    let [first, second, third] = values;
    let blocks = |values| <[f64]>::as_chunks::<LANES>(values).0.iter();
    let failing = blocks(&first[start..])
        .zip(blocks(&second[start..]))
        .zip(blocks(&third[start..]))
        .take_while(|((first, second), third)| {
            !(0..LANES).fold(false, |any, lane| any | passes(first[lane], second[lane], third[lane]))
        });
    (start + LANES * failing.count()..first.len())
        .find(|&place| passes(first[place], second[place], third[place]))
}

/// The greatest common divisor, by Euclid's method. Most numbers here are multiples of the divisor so far,
/// which takes one division where the binary method takes a step for each bit.
pub fn gcd(mut first: i128, mut second: i128) -> i128 {
    while first != 0 {
        (first, second) = (second % first, first);
    }
    second.abs()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn a_step_in_place_takes_a_piece_once_whatever_its_size() {
        let random = &mut Random(1);
        for (length, size) in (0..60).flat_map(|length| (0..=length).map(move |size| (length, size))) {
            let before: Vec<i32> = (0..length).map(|_| random.below(100) as i32).collect();
            let taken = |place: usize| place.checked_sub(size).map_or(0, |rest| before[rest] + 30);
            let expected: Vec<i32> = (0..length).map(|place| before[place].max(taken(place))).collect();
            let mut row = before.clone();
            take_or_leave_in_place(&mut row, size, 30);
            assert_eq!(row, expected, "{length} cells, a piece of {size}");
        }
    }

    #[test]
    fn a_scan_finds_the_first_place_in_a_block_or_after_the_last() {
        let places: Vec<f64> = (0..29).map(f64::from).collect();
        for (start, least) in (0..=29).flat_map(|start| (0..=29).map(move |least| (start, least))) {
            let found = next_passing([&places; 3], start, |place, _, _| place >= least as f64);
            assert_eq!(found, Some(start.max(least)).filter(|&place| place < 29));
        }
    }

    #[test]
    fn the_common_divisor_is_the_usual_one() {
        let numbers = [0, 1, -6, 15, 3 << 70, -(5 << 90)];
        for (first, second) in numbers.into_iter().flat_map(|first| numbers.map(|second| (first, second))) {
            assert_eq!(gcd(first, second), num_integer::gcd(first, second));
        }
    }
}

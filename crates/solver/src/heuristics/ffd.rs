//! First-fit decreasing, the manual practice: take the longest bar in stock, fill it with the longest
//! pieces that still fit, and repeat. Equal bars are cut together, so the work follows the lengths.

use std::cmp::Reverse;

use crate::model::Instance;
use crate::model::{Pattern, Solution};
use crate::sorting::Sorting;

/// Cuts as much of `demands` as it can from `availability`.
pub fn first_fit(instance: &Instance, demands: Vec<u32>, availability: Vec<u32>) -> Solution {
    let mut order: Vec<usize> = (0..instance.bins.len()).collect();
    order.order_by_key(|&bin| (Reverse(instance.bins[bin].length), instance.bins[bin].price, bin));
    first_fit_in_order(instance, demands, availability, &order)
}

/// The same, taking the bins in the given order.
pub fn first_fit_in_order(
    instance: &Instance,
    mut demands: Vec<u32>,
    mut availability: Vec<u32>,
    order: &[usize],
) -> Solution {
    let mut open: Vec<usize> = (0..demands.len()).filter(|&item| demands[item] > 0).collect();
    let mut solution = Solution::default();
    for &bin in order {
        while availability[bin] > 0 {
            let (mut room, mut next) = (instance.bins[bin].room, 0);
            let (mut pieces, mut bars) = (Vec::new(), availability[bin]);
            while let Some(&item) =
                open.get(open.partition_point(|&item| item < next || instance.items[item].size > room))
            {
                let count = instance.top_up(bin, &mut pieces, item as u32, demands[item]);
                room -= instance.items[item].size * i64::from(count);
                bars = bars.min(demands[item].checked_div(count).unwrap_or(bars));
                let is_full = instance
                    .most_pieces
                    .is_some_and(|most| most == pieces.iter().map(|piece| piece.1).sum::<u32>());
                next = if is_full { demands.len() } else { item + 1 };
            }
            if pieces.is_empty() {
                break;
            }
            for &(item, count) in &pieces {
                demands[item as usize] -= count * bars;
                if demands[item as usize] == 0 {
                    open.remove(open.partition_point(|&other| other < item as usize));
                }
            }
            availability[bin] -= bars;
            solution.0.push((Pattern { bin, pieces }, bars));
        }
    }
    solution
}

//! The dual simplex, for changed bounds: steepest edge and Harris's ratio test.

use super::inverse::Inverse;
use super::{FEASIBLE, OPTIMAL, Place, SMALLEST_PIVOT, Simplex, Variable};
use crate::effort::Effort;
use crate::kernel;
use crate::random::Random;

/// Patterns tie in their thousands; a little noise in the costs keeps the method moving.
const NOISE: f64 = 1e-8;

impl Simplex {
    /// From any basis to a feasible one.
    pub(super) fn dual_phase(&mut self, effort: &Effort<'_>) -> bool {
        let [mut column, mut row, mut entries, mut directions]: [Vec<f64>; 4] = Default::default();
        // By variable. Factors don't show a row's length, so Devex estimates it.
        let mut weights = vec![1.0; if self.is_sparse { self.variables.len() } else { 0 }];
        for pivots in 0..self.patience() {
            if !self.renew(effort) {
                return false;
            }
            let Some((place, excess)) = self.most_infeasible(&weights, effort) else {
                return pivots == 0 || self.refresh_duals(effort);
            };
            if effort.is_over() {
                return false;
            }
            if pivots == 0 {
                directions = self.variables.iter().map(Variable::direction).collect();
                shift_costs(&mut self.reduced, &directions);
            }
            effort.spend(self.matrix.work() + 2 * self.variables.len());
            self.inverse_row(place, &mut row, effort);
            self.matrix.times_all(&row, &mut entries);
            let Some(entering) = first_to_turn(&self.reduced, &directions, &entries, excess.signum()) else {
                return false;
            };
            self.express(entering, &mut column);
            let (mover, direction) = (self.variables[entering], directions[entering]);
            let change = (self.reduced[entering] * direction).max(0.0) * direction / entries[entering];
            kernel::add_multiple(&mut self.reduced, -change, &entries);
            let step = excess / column[place];
            kernel::add_multiple(&mut self.basic_values, -step, &column);
            self.basic_values[place] = mover.resting_value() + step;
            let leaving = self.basis[place];
            self.variables[leaving].place = if excess > 0.0 { Place::Upper } else { Place::Lower };
            self.reduced[leaving] = -change;
            (directions[entering], directions[leaving]) = (0.0, self.variables[leaving].direction());
            if self.is_sparse {
                let own = (weights[leaving] / (column[place] * column[place])).min(1e12);
                for (&variable, entry) in self.basis.iter().zip(&column).filter(|(_, entry)| **entry != 0.0) {
                    weights[variable] = f64::max(weights[variable], entry * entry * own);
                }
                weights[entering] = own.max(1.0);
            }
            self.exchange(place, entering, &mut column, &mut row, effort);
        }
        false
    }

    /// A place in the basis, and how far its value is above (or, if negative, below) its bounds.
    fn most_infeasible(&self, weights: &[f64], effort: &Effort<'_>) -> Option<(usize, f64)> {
        let (mut best, mut best_slope) = (None, 0.0);
        for (place, (&index, &value)) in self.basis.iter().zip(&self.basic_values).enumerate() {
            let variable = &self.variables[index];
            let excess = value - value.max(variable.lower).min(variable.upper);
            if excess.abs() > 10.0 * FEASIBLE * value.abs().max(1.0) {
                let weight = match &self.inverse {
                    Inverse::Dense(square) => {
                        let row = &square[place * self.rows..][..self.rows];
                        effort.spend(self.rows / 6 + 10);
                        kernel::dot(row, row)
                    }
                    Inverse::Sparse(_) => weights[index],
                };
                let slope = excess * excess / weight;
                if slope > best_slope {
                    (best, best_slope) = (Some((place, excess)), slope);
                }
            }
        }
        best
    }
}

/// Pretends that the basis is optimal. The primal phase then mends the pretence.
fn shift_costs(reduced: &mut [f64], directions: &[f64]) {
    let mut random = Random::default();
    for (reduced, direction) in reduced.iter_mut().zip(directions) {
        *reduced = direction * ((direction * *reduced).max(0.0) + NOISE * (1.0 + random.fraction()));
    }
}

/// The variable whose reduced cost reaches zero first. Of near ties, the largest pivot wins.
fn first_to_turn(reduced: &[f64], directions: &[f64], entries: &[f64], sign: f64) -> Option<usize> {
    let (mut reach, mut near, mut start) = (1e30, Vec::new(), 0);
    while let Some(index) =
        kernel::next_passing([reduced, directions, entries], start, |reduced, direction, entry| {
            let rate = entry * sign * direction;
            (reach * rate > reduced * direction) & (rate > SMALLEST_PIVOT)
        })
    {
        let (rate, distance) =
            (entries[index] * sign * directions[index], reduced[index] * directions[index]);
        reach = f64::min(reach, (distance.max(0.0) + OPTIMAL) / rate);
        near.push((index, distance, rate));
        start = index + 1;
    }
    let in_reach = near.into_iter().filter(|&(_, distance, rate)| distance <= reach * rate);
    in_reach.max_by(|one, other| one.2.total_cmp(&other.2)).map(|(index, ..)| index)
}

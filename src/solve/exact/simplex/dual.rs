//! The dual simplex, for changed bounds: steepest edge and Harris's ratio test.

use super::{FEASIBLE, OPTIMAL, Place, SMALLEST_PIVOT, Simplex};
use crate::solve::effort::Effort;
use crate::solve::exact::kernel;
use crate::solve::random::Random;

/// Patterns tie in their thousands; a little noise in the costs keeps the method moving.
const NOISE: f64 = 1e-8;

impl Simplex {
    /// From any basis to a feasible one.
    pub(super) fn dual_phase(&mut self, effort: &Effort<'_>) -> bool {
        let (mut column, mut row, mut entries) = (Vec::new(), Vec::new(), Vec::new());
        for pivots in 0..self.patience() {
            let Some((place, excess)) = self.most_infeasible(effort) else {
                return pivots == 0 || self.refresh_duals(effort);
            };
            if effort.is_over() {
                return false;
            }
            if pivots == 0 {
                self.shift_costs();
            }
            effort.spend(self.entries.len() + 4 * self.variables.len());
            let Some((entering, entry)) = self.first_to_turn(place, excess.signum(), &mut entries) else {
                return false;
            };
            self.express(entering, &mut column);
            let mover = self.variables[entering];
            let change = (mover.reduced * mover.direction()).max(0.0) * mover.direction() / entry;
            entries.iter().for_each(|&(index, entry)| self.variables[index].reduced -= change * entry);
            let step = excess / column[place];
            self.basic_values.iter_mut().zip(&column).for_each(|(value, entry)| *value -= step * entry);
            self.basic_values[place] = mover.resting_value() + step;
            let leaving = &mut self.variables[self.basis[place]];
            leaving.place = if excess > 0.0 { Place::Upper } else { Place::Lower };
            leaving.reduced = -change;
            self.exchange(place, entering, &mut column, &mut row, effort);
        }
        false
    }

    /// Pretends that the basis is optimal. The primal phase then mends the pretence.
    fn shift_costs(&mut self) {
        let mut random = Random::default();
        for variable in &mut self.variables {
            let direction = variable.direction();
            variable.reduced =
                direction * ((direction * variable.reduced).max(0.0) + NOISE * (1.0 + random.fraction()));
        }
    }

    /// A place in the basis, and how far its value is above (or, if negative, below) its bounds.
    fn most_infeasible(&self, effort: &Effort<'_>) -> Option<(usize, f64)> {
        let (mut best, mut best_slope) = (None, 0.0);
        for (place, (&variable, &value)) in self.basis.iter().zip(&self.basic_values).enumerate() {
            let variable = &self.variables[variable];
            let excess = value - value.max(variable.lower).min(variable.upper);
            if excess.abs() > 10.0 * FEASIBLE * value.abs().max(1.0) {
                let row = self.inverse_row(place);
                let slope = excess * excess / kernel::dot(row, row);
                effort.spend(self.rows / 6 + 10);
                if slope > best_slope {
                    (best, best_slope) = (Some((place, excess)), slope);
                }
            }
        }
        best
    }

    /// The variable whose reduced cost reaches zero first, with its entry in the pivot row.
    fn first_to_turn(
        &self,
        place: usize,
        sign: f64,
        entries: &mut Vec<(usize, f64)>,
    ) -> Option<(usize, f64)> {
        let row = self.inverse_row(place);
        let mut reach = f64::INFINITY;
        entries.clear();
        for (index, variable) in self.variables.iter().enumerate() {
            let direction = variable.direction();
            if direction == 0.0 {
                continue;
            }
            let entry = self.times(variable, row);
            if entry != 0.0 {
                entries.push((index, entry));
                let (rate, distance) =
                    (entry * sign * direction, (variable.reduced * direction).max(0.0) + OPTIMAL);
                if rate > SMALLEST_PIVOT && distance < reach * rate {
                    reach = distance / rate;
                }
            }
        }
        let in_reach = |&(index, entry): &(usize, f64)| {
            let variable = &self.variables[index];
            let rate = entry * sign * variable.direction();
            rate > SMALLEST_PIVOT && variable.reduced * variable.direction() <= reach * rate
        };
        entries.iter().copied().filter(in_reach).max_by(|one, other| one.1.abs().total_cmp(&other.1.abs()))
    }
}

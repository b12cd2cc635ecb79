//! The primal simplex, for new columns: Devex pricing and Harris's ratio test.

use super::{FEASIBLE, OPTIMAL, Place, SMALLEST_PIVOT, Simplex};
use crate::solve::effort::Effort;

impl Simplex {
    /// From a feasible basis to an optimal one.
    pub(super) fn primal_phase(&mut self, effort: &Effort<'_>) -> bool {
        let mut weights = vec![1.0; self.variables.len()];
        let (mut column, mut row) = (Vec::new(), Vec::new());
        let mut entering = self.steepest(&weights);
        for pivots in 0..self.patience() {
            let Some(variable) = entering else {
                // Updated figures drift, and the duals are not updated at all.
                return pivots == 0 || self.refresh_duals(effort);
            };
            if effort.is_over() {
                return false;
            }
            self.express(variable, &mut column);
            let mover = self.variables[variable];
            let (direction, range) = (mover.direction(), mover.upper - mover.lower);
            let blocking = self.blocking(&column, direction).filter(|&(_, step)| step < range);
            let step = blocking.map_or(range, |(_, step)| step);
            if step.is_infinite() {
                return false;
            }
            self.basic_values
                .iter_mut()
                .zip(&column)
                .for_each(|(value, entry)| *value -= direction * step * entry);
            effort.spend(self.entries.len() + 3 * self.variables.len());
            let Some((place, _)) = blocking else {
                self.variables[variable].place = if direction > 0.0 { Place::Upper } else { Place::Lower };
                entering = self.steepest(&weights);
                continue;
            };
            let leaving = self.basis[place];
            self.variables[leaving].place =
                if direction * column[place] > 0.0 { Place::Lower } else { Place::Upper };
            self.variables[leaving].reduced = 0.0;
            self.basic_values[place] = mover.resting_value() + direction * step;
            self.exchange(place, variable, &mut column, &mut row, effort);
            weights[leaving] = 1.0;
            entering = self.reprice(&row, mover.reduced, weights[variable], &mut weights);
        }
        false
    }

    fn steepest(&self, weights: &[f64]) -> Option<usize> {
        let gain = |index: usize| -self.variables[index].reduced * self.variables[index].direction();
        let slope = |index: usize| gain(index) * gain(index) / weights[index];
        (0..weights.len())
            .filter(|&index| gain(index) > OPTIMAL)
            .max_by(|&one, &other| slope(one).total_cmp(&slope(other)))
    }

    /// Updates reduced costs and weights after a pivot, and picks the next variable in the same pass.
    fn reprice(&mut self, row: &[f64], reduced: f64, weight: f64, weights: &mut [f64]) -> Option<usize> {
        let (mut best, mut best_slope) = (None, 0.0);
        let weight = weight.min(1e12);
        for (index, own_weight) in weights.iter_mut().enumerate() {
            let variable = &self.variables[index];
            let direction = variable.direction();
            if direction == 0.0 {
                continue;
            }
            let entry = self.times(variable, row);
            let own = variable.reduced - reduced * entry;
            self.variables[index].reduced = own;
            *own_weight = own_weight.max(entry * entry * weight);
            if own * direction < -OPTIMAL && own * own > best_slope * *own_weight {
                (best, best_slope) = (Some(index), own * own / *own_weight);
            }
        }
        best
    }

    /// The place that stops the move, and after how far. Of near ties, the largest pivot wins.
    fn blocking(&self, column: &[f64], direction: f64) -> Option<(usize, f64)> {
        let candidates = || {
            column.iter().enumerate().filter(|(_, entry)| entry.abs() > SMALLEST_PIVOT).map(
                |(place, entry)| {
                    let (variable, value) = (&self.variables[self.basis[place]], self.basic_values[place]);
                    let distance =
                        if direction * entry > 0.0 { value - variable.lower } else { variable.upper - value };
                    (place, distance.max(0.0), entry.abs())
                },
            )
        };
        let reach = candidates()
            .map(|(_, distance, rate)| (distance + FEASIBLE) / rate)
            .fold(f64::INFINITY, f64::min);
        candidates()
            .filter(|&(_, distance, rate)| distance <= reach * rate)
            .max_by(|one, other| one.2.total_cmp(&other.2))
            .map(|(place, distance, rate)| (place, distance / rate))
    }
}

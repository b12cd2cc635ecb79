//! The primal simplex, for new columns: Devex pricing and Harris's ratio test.

use super::{FEASIBLE, OPTIMAL, Place, SMALLEST_PIVOT, Simplex, Variable};
use crate::effort::Effort;
use crate::kernel;

/// What choosing the next variable needs, in arrays that the compiler can vectorise.
struct Devex {
    directions: Vec<f64>,
    weights: Vec<f64>,
    /// The pivot row.
    entries: Vec<f64>,
}

impl Simplex {
    /// From a feasible basis to an optimal one.
    pub(super) fn primal_phase(&mut self, effort: &Effort<'_>) -> bool {
        let directions = self.variables.iter().map(Variable::direction).collect();
        let mut devex = Devex { directions, weights: vec![1.0; self.variables.len()], entries: Vec::new() };
        let (mut column, mut row) = (Vec::new(), Vec::new());
        for pivots in 0..self.patience() {
            let Some(entering) = devex.steepest(&self.reduced) else {
                // Updated figures drift, and the duals are not updated at all.
                return pivots == 0 || self.refresh_duals(effort);
            };
            if effort.is_over() || !self.renew(effort) {
                return false;
            }
            self.express(entering, &mut column);
            let mover = self.variables[entering];
            let (direction, range) = (mover.direction(), mover.upper - mover.lower);
            let blocking = self.blocking(&column, direction).filter(|&(_, step)| step < range);
            let step = blocking.map_or(range, |(_, step)| step);
            if step.is_infinite() {
                return false;
            }
            kernel::add_multiple(&mut self.basic_values, -direction * step, &column);
            effort.spend(self.matrix.work() + 2 * self.variables.len());
            let Some((place, _)) = blocking else {
                self.variables[entering].place = if direction > 0.0 { Place::Upper } else { Place::Lower };
                devex.directions[entering] = -direction;
                continue;
            };
            let leaving = self.basis[place];
            self.variables[leaving].place =
                if direction * column[place] > 0.0 { Place::Lower } else { Place::Upper };
            self.basic_values[place] = mover.resting_value() + direction * step;
            self.inverse_row(place, &mut row, effort);
            self.exchange(place, entering, &mut column, &mut row, effort);
            self.matrix.times_all(&row, &mut devex.entries);
            (self.reduced[leaving], devex.weights[leaving]) = (0.0, 1.0);
            (devex.directions[entering], devex.directions[leaving]) =
                (0.0, self.variables[leaving].direction());
            devex.update(&mut self.reduced, entering);
        }
        false
    }

    /// The place that stops the move, and after how far. Of near ties, the largest pivot wins.
    fn blocking(&self, column: &[f64], direction: f64) -> Option<(usize, f64)> {
        let (mut reach, mut near) = (f64::INFINITY, Vec::new());
        for (place, &entry) in column.iter().enumerate().filter(|(_, entry)| entry.abs() > SMALLEST_PIVOT) {
            let (variable, value, rate) =
                (&self.variables[self.basis[place]], self.basic_values[place], entry.abs());
            let distance =
                if direction * entry > 0.0 { value - variable.lower } else { variable.upper - value };
            if distance <= reach * rate {
                reach = reach.min((distance.max(0.0) + FEASIBLE) / rate);
                near.push((place, distance.max(0.0), rate));
            }
        }
        near.into_iter()
            .filter(|&(_, distance, rate)| distance <= reach * rate)
            .max_by(|one, other| one.2.total_cmp(&other.2))
            .map(|(place, distance, rate)| (place, distance / rate))
    }
}

impl Devex {
    fn steepest(&self, reduced: &[f64]) -> Option<usize> {
        let gain = |reduced: f64, direction: f64| -reduced * direction - OPTIMAL;
        let (mut best, mut best_slope) = (None, 0.0);
        while let Some(index) = kernel::next_passing(
            [reduced, &self.directions, &self.weights],
            best.map_or(0, |best| best + 1),
            // Keeping the sign in the square makes this one test.
            |reduced, direction, weight| {
                gain(reduced, direction) * gain(reduced, direction).abs() > best_slope * weight
            },
        ) {
            let gain = gain(reduced[index], self.directions[index]);
            (best, best_slope) = (Some(index), gain * gain / self.weights[index]);
        }
        best
    }

    fn update(&mut self, reduced: &mut [f64], entering: usize) {
        let (change, scale) = (reduced[entering], self.weights[entering].min(1e12));
        for ((reduced, weight), entry) in reduced.iter_mut().zip(&mut self.weights).zip(&self.entries) {
            *reduced -= change * entry;
            let own = entry * entry * scale;
            *weight = if own > *weight { own } else { *weight };
        }
    }
}

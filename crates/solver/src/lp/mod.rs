//! A revised simplex made for the master: sparse columns that come and go,
//! and any basis as a warm start. No proof rests on its accuracy; see `pricing`.
//!
//! It minimises cost × x with each row's activity between two bounds. Variable r, for each row r, is that
//! row's activity, so every equation reads A x − activity = 0.

mod dual;
mod factors;
mod inverse;
mod matrix;
mod primal;
#[cfg(test)]
mod tests;

use crate::effort::Effort;
use inverse::{Inverse, MOST_DENSE_ROWS};
use matrix::Matrix;

const FEASIBLE: f64 = 1e-9;
const OPTIMAL: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-7;
const NEGLIGIBLE: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Place {
    Basic,
    Lower,
    Upper,
}

#[derive(Clone, Copy)]
struct Variable {
    place: Place,
    cost: f64,
    lower: f64,
    upper: f64,
}

/// A linear program with its basis.
#[derive(Clone)]
pub struct Simplex {
    rows: usize,
    variables: Vec<Variable>,
    matrix: Matrix,
    /// By variable.
    reduced: Vec<f64>,
    basis: Vec<usize>,
    inverse: Inverse,
    is_sparse: bool,
    basic_values: Vec<f64>,
    duals: Vec<f64>,
}

impl Variable {
    fn resting_value(&self) -> f64 {
        if self.place == Place::Upper { self.upper } else { self.lower }
    }

    /// The way it can move off its bound: 1 up, -1 down, 0 if it is basic or fixed.
    fn direction(&self) -> f64 {
        match self.place {
            Place::Lower if self.upper > self.lower => 1.0,
            Place::Upper if self.upper > self.lower => -1.0,
            _ => 0.0,
        }
    }
}

impl Simplex {
    /// A program of so many rows and no columns.
    pub fn new(rows: usize) -> Self {
        let mut simplex = Self {
            rows,
            variables: Vec::new(),
            matrix: Matrix::new(),
            reduced: Vec::new(),
            basis: (0..rows).collect(),
            inverse: Inverse::MISSING,
            is_sparse: rows > MOST_DENSE_ROWS,
            basic_values: vec![0.0; rows],
            duals: vec![0.0; rows],
        };
        for row in 0..rows {
            simplex.add(0.0, [(row as u32, -1.0)]);
            simplex.variables[row].place = Place::Basic;
        }
        simplex
    }

    /// Adds a variable from 0 upwards, after all others.
    pub fn add(&mut self, cost: f64, entries: impl IntoIterator<Item = (u32, f64)>) -> usize {
        self.matrix.push(entries);
        self.variables.push(Variable { place: Place::Lower, cost, lower: 0.0, upper: f64::INFINITY });
        self.reduced.push(0.0);
        self.variables.len() - 1
    }

    /// The lower bound must be finite.
    pub fn set_bounds(&mut self, variable: usize, lower: f64, upper: f64) {
        let variable = &mut self.variables[variable];
        (variable.lower, variable.upper) = (lower, upper);
        if variable.place == Place::Upper && (upper.is_infinite() || upper == lower) {
            variable.place = Place::Lower;
        }
    }

    /// Changes a variable's cost.
    pub fn set_cost(&mut self, variable: usize, cost: f64) {
        self.variables[variable].cost = cost;
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// Its memory, roughly.
    pub fn bytes(&self) -> usize {
        self.inverse.bytes() + self.matrix.bytes() + size_of::<Variable>() * self.variables.capacity()
    }

    /// Whether a variable is in the basis.
    pub fn is_basic(&self, variable: usize) -> bool {
        self.variables[variable].place == Place::Basic
    }

    /// Whether its bounds let a variable rise above zero.
    pub fn is_open(&self, variable: usize) -> bool {
        self.variables[variable].upper > 0.0
    }

    /// As of the last solve.
    pub fn reduced_cost(&self, variable: usize) -> f64 {
        self.reduced[variable]
    }

    /// By row, as of the last solve.
    pub fn duals(&self) -> &[f64] {
        &self.duals
    }

    /// Every variable that is not zero, in order.
    pub fn solution(&self) -> Vec<(usize, f64)> {
        let mut values: Vec<f64> = self.variables.iter().map(Variable::resting_value).collect();
        self.basis.iter().zip(&self.basic_values).for_each(|(&variable, &value)| values[variable] = value);
        values.into_iter().enumerate().filter(|(_, value)| value.abs() > FEASIBLE).collect()
    }

    /// The cost of the present solution.
    pub fn objective(&self) -> f64 {
        self.solution().iter().map(|&(index, value)| self.variables[index].cost * value).sum()
    }

    /// Drops the variables that `keep` refuses. It must keep the rows' own, and all that are basic.
    pub fn retain(&mut self, keep: &[bool]) {
        let mut renamed = Vec::with_capacity(keep.len());
        let mut variables = 0;
        for (index, &kept) in keep.iter().enumerate() {
            renamed.push(variables);
            (self.variables[variables], self.reduced[variables]) =
                (self.variables[index], self.reduced[index]);
            variables += usize::from(kept);
        }
        self.variables.truncate(variables);
        self.reduced.truncate(variables);
        self.matrix.retain(keep);
        self.basis.iter_mut().for_each(|variable| *variable = renamed[*variable]);
    }

    /// Suggests for a variable the place that one has in another program. Call it before the first solve.
    pub fn copy_place(&mut self, variable: usize, other: &Self, theirs: usize) {
        self.variables[variable].place = other.variables[theirs].place;
    }

    /// Frees the inverse's memory; the next solve makes it again.
    pub fn release(&mut self) {
        self.inverse = Inverse::MISSING;
    }

    /// Says whether it reached an optimum. If not, the effort ran out or the numbers went wrong.
    pub fn solve(&mut self, effort: &Effort<'_>) -> bool {
        for attempt in 0..4 {
            if attempt == 3 {
                for (index, variable) in self.variables.iter_mut().enumerate() {
                    variable.place = if index < self.rows { Place::Basic } else { Place::Lower };
                }
            }
            if attempt > 0 || self.inverse.is_missing() || !self.refresh(effort) {
                if !self.invert(effort) {
                    return false;
                }
                self.refresh(effort);
            }
            if self.dual_phase(effort) && self.primal_phase(effort) {
                return true;
            }
            if effort.is_over() {
                break;
            }
        }
        false
    }

    /// Computes values, duals and reduced costs from the inverse, and says whether it is still accurate.
    fn refresh(&mut self, effort: &Effort<'_>) -> bool {
        self.refresh_values();
        self.refresh_duals(effort)
    }

    fn refresh_values(&mut self) {
        let mut rest = vec![0.0; self.rows];
        for (index, variable) in self.variables.iter().enumerate() {
            let value = variable.resting_value();
            if value != 0.0 && variable.place != Place::Basic {
                self.matrix.entries(index).for_each(|(row, entry)| rest[row] -= entry * value);
            }
        }
        self.inverse.times(&rest, &mut self.basic_values);
    }

    fn refresh_duals(&mut self, effort: &Effort<'_>) -> bool {
        let costs: Vec<f64> = self.basis.iter().map(|&variable| self.variables[variable].cost).collect();
        self.inverse.combine(&costs, &mut self.duals);
        let error = |&index: &usize| self.variables[index].cost - self.matrix.times(index, &self.duals);
        let errors: Vec<f64> = self.basis.iter().map(error).collect();
        let largest = errors.iter().fold(0.0, |largest, error| error.abs().max(largest));
        // Unless basic columns price at zero, pricing finds them again and again.
        if largest > OPTIMAL / 10.0 {
            let mut correction = vec![0.0; self.rows];
            self.inverse.combine(&errors, &mut correction);
            self.duals.iter_mut().zip(correction).for_each(|(dual, correction)| *dual += correction);
        }
        self.matrix.times_all(&self.duals, &mut self.reduced);
        self.reduced
            .iter_mut()
            .zip(&self.variables)
            .for_each(|(reduced, variable)| *reduced = variable.cost - *reduced);
        effort.spend(self.inverse.work() + 2 * self.matrix.work() + 200);
        largest < OPTIMAL * costs.iter().copied().fold(1.0, f64::max)
    }

    /// More pivots than this in one phase mean that it is going round in circles.
    fn patience(&self) -> usize {
        200 + 30 * self.rows
    }
}

//! A dense simplex method for packing problems of a few hundred rows.

use alloc::vec;
use alloc::vec::Vec;

use crate::Pace;

/// The most pivots for each variable. It only ends a cycle, since no other rule here prevents one.
const MOST_PIVOTS: usize = 20;

/// A gain below this is taken for rounding, and not worth a pivot.
const LEAST_GAIN: f64 = 1e-9;

/// An entry below this is taken for rounding. To divide by it would swamp the tableau with error.
const LEAST_PIVOT: f64 = 1e-11;

/// A variable this near its upper bound is put on it, so that callers can tell that it is there.
const AT_BOUND: f64 = 1e-12;

/// The entries whose update counts as one unit of work, each being only a product and a sum.
const ENTRIES_PER_WORK: usize = 8;

/// `uses · x ≤ budget`.
#[derive(Default)]
pub(crate) struct LinearConstraint {
    pub uses: Vec<f64>,
    pub budget: f64,
}

/// The `x` with the greatest sum such that `0 ≤ xᵢ ≤ room[i]` and every constraint holds.
///
/// This is Dantzig's simplex method. No budget may be negative, so that it can start from `x = 0`.
/// If rounding makes it cycle, it returns the feasible point it has reached.
pub(crate) async fn maximise(
    room: &[f64],
    constraints: Vec<LinearConstraint>,
    pace: &Pace,
) -> Vec<f64> {
    let mut tableau = Tableau::new(room, constraints);
    for _ in 0..MOST_PIVOTS * room.len() {
        let Some(column) = tableau.best_column() else {
            break;
        };
        let Some(row) = tableau.tightest_row(column) else {
            break;
        };
        tableau.pivot(row, column);
        pace.spend(tableau.rows.len() * room.len() / ENTRIES_PER_WORK)
            .await;
    }
    tableau.solution(room)
}

/// A corner of the feasible set. Each column stands for a variable that is 0 there, and each row
/// for one whose value is the row's budget. The slacks are numbered after the problem's own
/// variables.
struct Tableau {
    rows: Vec<LinearConstraint>,
    /// How fast the sum rises with each column's variable.
    gains: Vec<f64>,
    column_variables: Vec<usize>,
    row_variables: Vec<usize>,
}

impl Tableau {
    /// The corner at `x = 0`.
    fn new(room: &[f64], constraints: Vec<LinearConstraint>) -> Self {
        let count = room.len();
        let mut rows = vec![];
        // Each upper bound is a row like any other.
        for (index, &budget) in room.iter().enumerate() {
            let mut uses = vec![0.0; count];
            uses[index] = 1.0;
            rows.push(LinearConstraint { uses, budget });
        }
        rows.extend(constraints);
        Self {
            gains: vec![1.0; count],
            column_variables: (0..count).collect(),
            row_variables: (count..count + rows.len()).collect(),
            rows,
        }
    }

    /// The column that raises the sum fastest, or `None` at the optimum.
    fn best_column(&self) -> Option<usize> {
        (0..self.gains.len())
            .filter(|&column| self.gains[column] > LEAST_GAIN)
            .max_by(|&a, &b| self.gains[a].total_cmp(&self.gains[b]))
    }

    /// The row whose budget runs out first as a column's variable rises.
    fn tightest_row(&self, column: usize) -> Option<usize> {
        let rows = self.rows.iter().enumerate();
        let limits = rows
            .filter(|(_, row)| row.uses[column] > LEAST_PIVOT)
            .map(|(index, row)| (index, row.budget / row.uses[column]));
        let (index, _) = limits.min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        Some(index)
    }

    /// Moves to the next corner, where the variables of this row and column have changed places.
    fn pivot(&mut self, row: usize, column: usize) {
        // Solve the row for the column's variable. The row's own then takes over the column.
        let mut solved = core::mem::take(&mut self.rows[row]);
        let inverse = 1.0 / solved.uses[column];
        solved.uses[column] = 1.0;
        for entry in &mut solved.uses {
            *entry *= inverse;
        }

        substitute(&mut self.gains, column, &solved.uses);
        for (index, other) in self.rows.iter_mut().enumerate() {
            if index != row {
                let factor = substitute(&mut other.uses, column, &solved.uses);
                // Rounding must not leave a budget below 0, where the corner would not be feasible.
                other.budget = (other.budget - factor * solved.budget * inverse).max(0.0);
            }
        }
        solved.budget *= inverse;
        self.rows[row] = solved;
        core::mem::swap(
            &mut self.column_variables[column],
            &mut self.row_variables[row],
        );
    }

    /// The problem's own variables at this corner.
    fn solution(&self, room: &[f64]) -> Vec<f64> {
        let mut solution = vec![0.0; room.len()];
        for (&variable, row) in self.row_variables.iter().zip(&self.rows) {
            if let Some(&bound) = room.get(variable) {
                let is_at_bound = row.budget > bound - AT_BOUND;
                solution[variable] = if is_at_bound { bound } else { row.budget };
            }
        }
        solution
    }
}

/// Puts a `solved` row in place of a column's variable, and returns the entry that it had.
#[inline]
fn substitute(entries: &mut [f64], column: usize, solved: &[f64]) -> f64 {
    let factor = entries[column];
    entries[column] = 0.0;
    for (entry, by) in entries.iter_mut().zip(solved) {
        *entry -= factor * by;
    }
    factor
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_constraints_meet_at_the_best_corner() {
        let rows = vec![
            LinearConstraint {
                uses: vec![1.0, 2.0, 0.0],
                budget: 4.0,
            },
            LinearConstraint {
                uses: vec![3.0, 1.0, 0.0],
                budget: 7.0,
            },
        ];
        let best = crate::finish(maximise(&[9.0, 9.0, 0.5], rows, &Pace::default()));
        assert!(
            best.iter()
                .zip([2.0, 1.0, 0.5])
                .all(|(found, exact)| (found - exact).abs() < 1e-12),
            "{best:?}"
        );
    }
}

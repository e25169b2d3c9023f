//! Finding the disturbance behind an observed step.

use alloc::vec;
use alloc::vec::Vec;

use super::{Control, Disturbance, Evaluator};

/// The most Gauss-Newton steps. A fit that exists is most often found in a few.
const MOST_STEPS: usize = 60;

/// A residual below this share of a state's range is near rounding, so more steps would not help.
const CONVERGED: f64 = 1e-13;

/// The largest residual, as a share of a state's range, that still counts as an exact fit.
const ACCEPTED: f64 = 1e-6;

/// The relative step of a finite difference: small for a true slope, and yet far above rounding.
const DIFFERENCE_STEP: f64 = 1e-6;

/// The passes of Kaczmarz's method over the equations. It is slow where two are nearly parallel,
/// and the next Gauss-Newton step takes up what it leaves.
const KACZMARZ_PASSES: usize = 200;

/// A step that is to be explained.
struct ObservedStep<'a> {
    state: &'a [f64],
    control: Control,
    next: &'a [f64],
}

impl Evaluator<'_> {
    /// The disturbance that best explains a step from `state` to `next`: equation 12 of Regnier and
    /// De Lara (2014).
    ///
    /// It takes Gauss-Newton steps from `guess`, and gives `None` unless the fit is exact to a
    /// millionth of each state's range. With more disturbances than states, it gives the fit
    /// nearest to the guess.
    pub fn explain(
        &mut self,
        state: &[f64],
        control: Control,
        next: &[f64],
        guess: Disturbance,
    ) -> Option<Disturbance> {
        let observed = ObservedStep {
            state,
            control,
            next,
        };
        let mut disturbance = guess;
        for _ in 0..MOST_STEPS {
            let residuals = self.residuals(&observed, disturbance);
            if all_within(&residuals, CONVERGED) {
                break;
            }
            let slopes = self.sensitivities(&observed, disturbance, &residuals);
            let change = shortest_solution(&slopes, &residuals);
            for (value, change) in disturbance.iter_mut().zip(change) {
                *value += change;
            }
        }
        let residuals = self.residuals(&observed, disturbance);
        all_within(&residuals, ACCEPTED).then_some(disturbance)
    }

    /// For each state, the observed successor less the model's, as a share of its range.
    fn residuals(&mut self, observed: &ObservedStep<'_>, disturbance: Disturbance) -> Vec<f64> {
        self.evaluate(observed.state, observed.control, disturbance);
        let mut residuals = vec![];
        for (index, range) in self.system.states.iter().enumerate() {
            residuals.push((observed.next[index] - self.unclamped(index)) / range.width());
        }
        residuals
    }

    /// For each disturbance, how fast it lowers each of the `residuals`.
    fn sensitivities(
        &mut self,
        observed: &ObservedStep<'_>,
        disturbance: Disturbance,
        residuals: &[f64],
    ) -> Vec<Vec<f64>> {
        let mut columns = vec![];
        for index in 0..self.system.disturbances {
            let step = DIFFERENCE_STEP * disturbance[index].abs().max(1.0);
            let mut moved = disturbance;
            moved[index] += step;
            let there = self.residuals(observed, moved);
            let slopes = residuals
                .iter()
                .zip(there)
                .map(|(here, there)| (here - there) / step);
            columns.push(slopes.collect());
        }
        columns
    }
}

fn all_within(residuals: &[f64], tolerance: f64) -> bool {
    residuals.iter().all(|residual| residual.abs() < tolerance)
}

/// The shortest `x` with `Σ xⱼ × columns[j] = targets`, by Kaczmarz's method: meet each equation in
/// turn, by the shortest move.
fn shortest_solution(columns: &[Vec<f64>], targets: &[f64]) -> Disturbance {
    let mut solution = Disturbance::default();
    for _ in 0..KACZMARZ_PASSES {
        for (row, target) in targets.iter().enumerate() {
            let size: f64 = columns.iter().map(|column| column[row] * column[row]).sum();
            let reached: f64 = columns
                .iter()
                .zip(solution)
                .map(|(column, x)| column[row] * x)
                .sum();
            // A state that no disturbance moves gives no direction to move in.
            if size > 0.0 {
                for (x, column) in solution.iter_mut().zip(columns) {
                    *x += (target - reached) * column[row] / size;
                }
            }
        }
    }
    solution
}

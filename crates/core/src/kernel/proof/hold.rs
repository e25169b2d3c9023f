//! Claims that hold one control for several steps.
//!
//! Moving an image onto the cells that cover it loses up to a cell. Where a step gains less than that, as it does when it
//! is short, no cell on the boundary can be proved in one. Several steps gain more and lose it only once.

use alloc::vec;
use alloc::vec::Vec;

use super::Prover;
use super::cells::{Block, Cells};
use crate::equations::{Control, Disturbance, Disturbances, Interval, MOST_DISTURBANCES};

/// A list of disturbances up to this long is followed value by value, and a longer one as the box around it.
const MOST_NOISES: usize = 8;

/// An image wider than this many cells is given up.
const WIDEST: i32 = 32;

impl Prover<'_> {
    /// A control for a single cell, the steps for which it is held, and the cells that it then lands in.
    pub(super) fn find_hold(
        &mut self,
        cell: Block,
        hint: Control,
        target: &Cells,
    ) -> Option<(Control, usize, Block)> {
        let worst = self.smooth.margin.worst(&hint, f64::INFINITY).1;
        let mut trials: Vec<Control> = vec![hint];
        for other in crate::kernel::check::corners(self.kernel.problem()).chain([[0.5; 3]]) {
            trials.extend(
                (!trials.contains(&other) && self.smooth.margin.controls > 0).then_some(other),
            );
        }
        trials.into_iter().find_map(|shares| {
            // A single path costs far less than its bounds, and says whether they are worth working out.
            let likely = self.steps_to_be_well_inside(cell, shares, worst, target)?;
            let (steps, image) =
                self.held_image(cell, shares, (3 * likely + 4).min(self.most_held), target)?;
            Some((shares, steps, image))
        })
    }

    /// The steps after which the path from a cell's centre has only cells of `target` around it, if it keeps the limits.
    fn steps_to_be_well_inside(
        &mut self,
        cell: Block,
        shares: Control,
        noise: Disturbance,
        target: &Cells,
    ) -> Option<usize> {
        let problem = self.kernel.problem();
        let (mut evaluator, control) = (
            problem.system.evaluator(),
            problem.system.control_at(shares),
        );
        let mut state = cell.intervals(self.grid).map(Interval::middle);
        for steps in 1..=self.most_held {
            let step = evaluator.evaluate(&state, control, noise);
            self.bounds.work += problem.system.tape.registers();
            if problem.failure(step).is_some() {
                return None;
            }
            state = [step.next(0), step.next(problem.system.states().len() - 1)];
            let around = |axis: usize| {
                let half_cell = 0.5 / self.grid.density[axis];
                Interval::new(state[axis] - half_cell, state[axis] + half_cell)
            };
            if target.holds_all(target.covering([around(0), around(1)])) {
                return Some(steps);
            }
        }
        None
    }

    /// The first step, up to `most_steps`, after which all of a block lies in `target` under a control that is held, with
    /// the limits met on the way; and the cells that it then lies in.
    pub(super) fn held_image(
        &mut self,
        block: Block,
        shares: Control,
        most_steps: usize,
        target: &Cells,
    ) -> Option<(usize, Block)> {
        let problem = self.kernel.problem();
        let ranges = problem.system.states();
        let control = self
            .held(problem.system.control_at(shares))
            .map(Interval::point);
        let noises: Vec<[Interval; MOST_DISTURBANCES]> = match self.disturbances {
            Disturbances::List(values) if values.len() <= MOST_NOISES => values
                .iter()
                .map(|(noise, _)| noise.map(Interval::point))
                .collect(),
            set => {
                let (low, high) = set.bounds();
                vec![core::array::from_fn(|axis| {
                    Interval::new(low[axis], high[axis])
                })]
            }
        };
        let mut state = block.intervals(self.grid)[..ranges.len()].to_vec();
        for steps in 1..=most_steps {
            let mut next: Vec<Interval> = vec![];
            for noise in &noises {
                let outputs = self.bounds.enclose(&state, &control, noise);
                if !problem.surely_meets_thresholds(&outputs) || !problem.surely_stays(&outputs) {
                    return None;
                }
                let clamped = |axis: usize| {
                    Interval::new(
                        ranges[axis].clamped(outputs[axis].low),
                        ranges[axis].clamped(outputs[axis].high),
                    )
                };
                next = (0..ranges.len())
                    .map(|axis| {
                        next.get(axis)
                            .map_or(clamped(axis), |all| all.hull(clamped(axis)))
                    })
                    .collect();
            }
            state = next;
            let image = target.covering([state[0], state[state.len() - 1]]);
            if target.holds_all(image) {
                return Some((steps, image));
            } else if image
                .0
                .iter()
                .any(|[from, to]| to - from > WIDEST * (1 + noises.len() as i32))
            {
                break;
            }
        }
        None
    }
}

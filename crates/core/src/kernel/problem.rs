//! What is asked of the solvers.

use alloc::vec;
use alloc::vec::Vec;

use super::survey::Survey;
use crate::equations::{Control, Disturbances, MOST_CONTROLS, System};
use crate::monotone::FREE;
use crate::plane::{Grid, Point};

/// The most states and controls together.
pub(super) const INPUTS: usize = 2 + MOST_CONTROLS;

/// Two states and then the controls, each as a share of its range.
pub(super) type Inputs = [f64; INPUTS];

/// A question about a kernel.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Problem {
    /// The model. Each state's range must have some width.
    pub system: System,
    /// A floor for each indicator, or [`FREE`].
    pub floors: Vec<f64>,
    /// The disturbances of the first steps, where they differ from the later ones.
    pub early: Vec<Disturbances>,
    /// The disturbances of every later step.
    pub later: Disturbances,
    /// The number of steps, or `None` for ever. States are held at times 0 to this, and indicators
    /// before it.
    pub horizon: Option<usize>,
    /// The cells along each axis.
    pub cells: usize,
    pub(super) survey: Survey,
    /// Whether controls and disturbances are searched more widely than usual.
    pub(super) is_thorough: bool,
    /// Whether every node is looked at, not only the coarse ones and those along the boundary.
    pub(super) is_dense: bool,
    /// For probabilities, how many times more parts than usual a box has along each axis.
    pub(super) box_fineness: usize,
}

impl Problem {
    /// The most steps taken in search of the kernel for ever.
    pub const MOST_STEPS: usize = 5_000;

    /// The kernel for ever, on 512 cells.
    pub fn new(system: System, floors: Vec<f64>, disturbances: Disturbances) -> Self {
        Self {
            system,
            floors,
            early: vec![],
            later: disturbances,
            horizon: None,
            cells: 512,
            survey: Survey::default(),
            is_thorough: false,
            is_dense: false,
            box_fineness: 1,
        }
    }

    /// The grid over the first two states.
    pub fn grid(&self) -> Grid {
        let states = self.system.states();
        let ranges = [0, 1].map(|axis| states.get(axis).map_or([0.0, 1.0], |range| range.ends));
        let grid = Grid::new(&ranges[..states.len().min(2)], self.cells);
        // A line has so few nodes that it costs nothing to look at them all.
        if self.is_dense || (grid.is_line() && self.is_surveyed()) {
            grid.dense()
        } else {
            grid
        }
    }

    /// The disturbances of the step that starts at `time`.
    pub fn disturbances(&self, time: usize) -> &Disturbances {
        self.early.get(time).unwrap_or(&self.later)
    }

    /// Whether a disturbance can take more than one value at some time.
    pub fn is_disturbed(&self) -> bool {
        self.early.iter().any(Disturbances::varies) || self.later.varies()
    }

    /// Whether there is anything to choose.
    pub fn is_controlled(&self) -> bool {
        self.system.controls().iter().any(|[low, high]| low < high)
    }

    /// The positions of the indicators that have a threshold.
    pub(super) fn constrained_indicators(&self) -> impl Iterator<Item = usize> {
        (0..self.floors.len()).filter(|&index| self.floors[index] != FREE)
    }

    /// The early disturbances of the steps that come before the horizon.
    pub(super) fn early_within_horizon(&self) -> &[Disturbances] {
        let steps = self.early.len().min(self.horizon.unwrap_or(usize::MAX));
        &self.early[..steps]
    }

    /// The steps under the later disturbances, or `None` for ever.
    pub(super) fn later_steps(&self) -> Option<usize> {
        Some(self.horizon? - self.early_within_horizon().len())
    }

    /// This problem with other thresholds.
    pub(super) fn with_floors(&self, floors: Vec<f64>) -> Self {
        Self {
            floors,
            ..self.clone()
        }
    }

    /// The state and the control that lie at these shares of their ranges.
    pub(super) fn state_and_control(&self, inputs: Inputs) -> (Point, Control) {
        let [across, up, shares @ ..] = inputs;
        let grid = self.grid();
        let place = [
            across * f64::from(grid.cells[0]),
            up * f64::from(grid.cells[1]),
        ];
        (grid.point(place), self.system.control_at(shares))
    }
}

//! An `equations` scenario, ready for the grid solvers.

use std::rc::Rc;

use leeway_core::equations::{Stability, System};
use leeway_core::kernel::{Kernel, Problem};
use leeway_core::monotone::FREE;

use crate::engine::{Context, key};
use crate::format::{self, DisturbanceSets, EquationsModel, Quantity};
use crate::report::{KernelReport, Map};
use crate::{Error, Scenario};

/// The cells along each axis in a first look.
pub(super) const FIRST_CELLS: usize = 24;

/// The points on the curve of a map of one state, less one.
const CURVE_GAPS: u32 = 400;

/// A model's system, with its step divided if Runge-Kutta's method needs that.
pub(super) fn stable_system(
    scenario: &Scenario,
    model: &EquationsModel,
) -> Result<(System, Stability), Error> {
    Ok(model.system()?.stabilised(
        &model.disturbance_sets()?.later,
        &states_of_starts(scenario),
    ))
}

pub(super) fn states_of_starts(scenario: &Scenario) -> Vec<&[f64]> {
    scenario
        .starts
        .iter()
        .map(|start| start.state.as_slice())
        .collect()
}

pub(super) struct Setting<'a> {
    pub scenario: &'a Scenario,
    pub model: &'a EquationsModel,
    pub sets: DisturbanceSets,
    pub problem: Problem,
    pub stability: Stability,
}

impl<'a> Setting<'a> {
    pub fn new(
        scenario: &'a Scenario,
        model: &'a EquationsModel,
        grid: usize,
        horizon: Option<usize>,
    ) -> Result<Self, Error> {
        let floor = |indicator: &format::Indicator| {
            scenario
                .thresholds
                .get(&indicator.name)
                .map_or(FREE, |level| {
                    level * scenario.quantity(&indicator.name).sign()
                })
        };
        let sets = model.disturbance_sets()?;
        let (system, stability) = stable_system(scenario, model)?;
        let mut problem = Problem::new(
            system,
            model.indicators.iter().map(floor).collect(),
            sets.later.clone(),
        );
        (problem.early, problem.horizon, problem.cells) = (sets.early.clone(), horizon, grid);
        Ok(Self {
            scenario,
            model,
            sets,
            problem: problem.surveyed(),
            stability,
        })
    }

    /// Refuses disturbances that differ from step to step, for the questions that cannot take them.
    pub fn stationary(self) -> Result<Self, Error> {
        crate::error::require(
            self.sets.early.is_empty(),
            "model.disturbances.steps",
            || "apply only to kernels and probabilities".into(),
        )?;
        Ok(self)
    }

    /// What the results for a variation of the problem depend on.
    pub fn key(&self, problem: &Problem) -> String {
        let Problem {
            floors,
            early,
            later,
            horizon,
            cells,
            ..
        } = problem;
        let mut equations = self.model.clone();
        equations.disturbances = None;
        let numbers = format!(
            "{floors:?}{early:?}{later:?}{:?}{:?}",
            problem.refinements(),
            self.stability
        );
        key(&(
            equations,
            self.model.disturbance_names(),
            horizon,
            cells,
            numbers,
        ))
    }

    pub async fn solve(&self, problem: Problem, context: &Context) -> Rc<Kernel> {
        context
            .remember(self.key(&problem), problem.solve(&context.pace))
            .await
    }

    /// Whether a first look is wanted, before a result of type `T` that is not remembered.
    pub fn wants_look<T: 'static>(&self, context: &Context) -> bool {
        context.drafts
            && self.problem.cells > 2 * FIRST_CELLS
            && context.recall::<T>(&self.key(&self.problem)).is_none()
    }

    /// The problem on other cells.
    pub fn on(&self, cells: usize) -> Problem {
        let mut problem = self.problem.clone();
        problem.cells = cells;
        problem
    }

    /// `3 years`, for a number of steps.
    pub fn duration(&self, steps: usize) -> String {
        self.scenario.clock().duration(steps)
    }

    /// A report with only the states' axes and ranges.
    pub fn blank_picture(&self) -> KernelReport {
        let states = &self.model.states;
        KernelReport {
            axes: states
                .iter()
                .map(|state| self.scenario.quantity(&state.name))
                .collect(),
            window: states.iter().map(|state| [state.min, state.max]).collect(),
            ..KernelReport::default()
        }
    }

    /// A map with no bands. For one state, it has the curve of `value`.
    pub fn map(&self, quantity: Quantity, value: &dyn Fn(&[f64]) -> Option<f64>) -> Map {
        let KernelReport { axes, window, .. } = self.blank_picture();
        let mut map = Map {
            quantity,
            axes,
            window,
            ..Map::default()
        };
        if let [state] = self.model.states.as_slice() {
            let along = (0..=CURVE_GAPS).map(|gap| {
                state.min + (state.max - state.min) * f64::from(gap) / f64::from(CURVE_GAPS)
            });
            map.curve = along
                .filter_map(|state| Some([state, value(&[state])?]))
                .collect();
        }
        map
    }
}

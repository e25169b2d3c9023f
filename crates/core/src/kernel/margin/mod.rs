//! The margin of a control: by how much it meets the thresholds and lands in the target set, in
//! the worst case.
//!
//! Margins are in cells. Only their sign has meaning, but the size says how far away the boundary
//! is. Under one disturbance the margin is the least of its *pieces*:
//!
//! ```text
//! min(depth of x′ in the target, (output − bound) × scale for each constraint)
//! ```
//!
//! One *pass* over the tape works that out for several pairs of a control and a disturbance at
//! once, one in each *lane*.

mod landing;
mod planes;
mod scales;
mod worst;

use alloc::vec;
use alloc::vec::Vec;

use wide::f64x2;

pub(super) use landing::Landing;
pub(super) use worst::DIRECTIONS;

use super::Problem;
use crate::equations::{
    Bulk, Control, Disturbance, Disturbances, Extremes, LANES, Register, lanes,
};
use crate::plane::{Distance, Grid, Outline, Point};
use crate::simd::lesser;

/// The margin where the model is undefined.
pub(super) const UNDEFINED: f64 = -1e12;

/// The least margin where it is defined. However far off a control is, it is better than one that
/// is undefined.
const LEAST_DEFINED: f64 = 0.5 * UNDEFINED;

/// An allowance so large that the target never sets the margin, and only the constraints do.
pub(super) const IGNORE_TARGET: f64 = 4.0 * Distance::FAR;

/// Added to every margin, so that a threshold that is met exactly is not lost to rounding.
const ROUNDING: f64 = 1e-7;

/// The depth that is lost for each cell by which a successor is out of its range. Beyond a corner
/// of the window the depth is flat, and would give a search no way back.
const SLOPE_BEYOND_WINDOW: f64 = 0.1;

/// Up to this many disturbances, trying them all costs less than finding those that matter.
const FEW_DISTURBANCES: usize = 3;

/// One output of the tape against one bound: `(output − bound) × scale` must be 0 or more.
#[derive(Clone, Copy)]
pub(super) struct Constraint {
    /// The states' successors come first among the outputs, and then the indicators.
    pub output: usize,
    pub bound: f64,
    /// Cells to each unit of the output; negative if the bound is an upper one.
    pub scale: f64,
}

/// A box of disturbances, with the spacing of the lattice that stands for it.
#[derive(Clone, Copy)]
struct BoxLattice {
    low: Disturbance,
    high: Disturbance,
    spacing: Disturbance,
}

/// Works out margins at one state after another.
pub(super) struct Margin<'a> {
    pub problem: &'a Problem,
    bulk: Bulk<'a>,
    state: [f64; 2],
    pub grid: Grid,
    /// The number of controls.
    pub controls: usize,
    pub constraints: Vec<Constraint>,
    /// Cells to each unit of each indicator.
    pub scales: Vec<f64>,
    /// The depths in the set that a successor must land in.
    pub target: Distance,
    /// What is added to every depth in the target. Raising it puts the constraints first.
    pub allowance: f64,
    /// A set in which a successor excuses a missed threshold.
    pub excused: Option<Distance>,
    /// What finds the spikes in a box wherever they are, if the survey's are not enough.
    extremes: Option<Extremes<'a>>,
    /// The disturbances that are always tried.
    pub disturbances: Vec<Disturbance>,
    /// The box that they come from, unless they are a list.
    in_box: Option<BoxLattice>,
    /// For each constraint and, last, the target: its margin in each lane of the last pass.
    pieces: Vec<Register>,
    /// The least of them.
    least: Register,
    /// Whether any pass so far has met an undefined expression.
    pub met_undefined: bool,
}

impl<'a> Margin<'a> {
    pub fn new(problem: &'a Problem, target: &Outline) -> Self {
        Self::with_scales(
            problem,
            Distance::new(target),
            scales::of_indicators(problem),
        )
    }

    /// The margins of another form of the problem of `like`, in the same units. Its target is the
    /// whole window.
    pub fn without_target(problem: &'a Problem, like: &Margin<'_>) -> Self {
        Self::with_scales(problem, Distance::unbounded(like.grid), like.scales.clone())
    }

    fn with_scales(problem: &'a Problem, target: Distance, scales: Vec<f64>) -> Self {
        let system = &problem.system;
        Self {
            problem,
            bulk: Bulk::new(system),
            state: [0.0; 2],
            grid: problem.grid(),
            controls: system.controls().len(),
            constraints: constraints(problem, &scales),
            scales,
            target,
            allowance: 0.0,
            excused: None,
            extremes: problem.hunts_spikes().then(|| Extremes::new(system)),
            disturbances: vec![],
            in_box: None,
            pieces: vec![],
            least: Register::default(),
            met_undefined: false,
        }
    }

    pub fn set_disturbances(&mut self, set: &Disturbances) {
        let (lattice, spacing) = set.lattice(self.problem.is_thorough);
        self.disturbances = lattice;
        // The survey looked only at the later disturbances, and its spikes may lie outside others.
        if *set == self.problem.later {
            self.disturbances.extend(&self.problem.survey.spikes);
        }
        self.in_box = match *set {
            Disturbances::Box(low, high) => Some(BoxLattice { low, high, spacing }),
            Disturbances::List(_) => None,
        };
    }

    /// Whether the disturbances are few enough to look at all of them all the time.
    pub fn has_few_disturbances(&self) -> bool {
        self.in_box.is_none() && self.disturbances.len() <= FEW_DISTURBANCES
    }

    #[inline]
    pub fn set_state(&mut self, state: &[f64]) {
        self.state = [state[0], state[state.len().min(2) - 1]];
        self.bulk.set_state(state);
    }

    pub fn add_work(&mut self, work: usize) {
        self.bulk.work += work;
    }

    /// The work done since this was last called.
    pub fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.bulk.work)
    }

    /// The margin of each control against the worst of `disturbances`.
    pub fn of_each(
        &mut self,
        controls: &[Control],
        disturbances: &[Disturbance],
        margins: &mut Vec<f64>,
    ) {
        margins.clear();
        margins.resize(controls.len(), f64::INFINITY);
        for (controls, margins) in controls.chunks(LANES).zip(margins.chunks_mut(LANES)) {
            for disturbance in disturbances {
                self.bulk
                    .load(controls.len(), |lane| (&controls[lane], disturbance));
                self.pass(controls.len());
                for (lane, margin) in margins.iter_mut().enumerate() {
                    *margin = lesser(*margin, lanes(&self.least)[lane]);
                }
            }
        }
    }

    /// The successors in a pair of lanes, in cells.
    #[inline]
    fn successors(&self, pair: usize) -> [Point; 2] {
        let across = self.successors_along(0, pair);
        let up = if self.grid.is_line() {
            [0.0; 2]
        } else {
            self.successors_along(1, pair)
        };
        [[across[0], up[0]], [across[1], up[1]]]
    }

    #[inline]
    fn successors_along(&self, axis: usize, pair: usize) -> [f64; 2] {
        let from_edge = self.bulk.output(axis)[pair] - self.grid.window()[axis][0];
        (from_edge * self.grid.density[axis]).to_array()
    }

    /// Works out the margins of the choices in the first `count` lanes, two lanes at a time.
    fn pass(&mut self, count: usize) {
        self.bulk.run();
        let states = if self.grid.is_line() { 1 } else { 2 };
        let target_piece = self.constraints.len();
        // Callers may add and remove constraints between passes.
        if self.pieces.len() != target_piece + 1 {
            self.pieces.resize(target_piece + 1, Register::default());
        }
        for pair in 0..count.min(LANES).div_ceil(2) {
            let [first, second] = self.successors(pair);
            let first_depth = self.target.at(first);
            // Looking up a depth is dear, so it is skipped for a lane that is not in use.
            let second_depth = if 2 * pair + 1 < count {
                self.target.at(second)
            } else {
                first_depth
            };
            let mut depth =
                f64x2::from_array([first_depth, second_depth]) + (ROUNDING + self.allowance);
            let excuse = self
                .excused
                .as_ref()
                .map(|set| f64x2::from_array([set.at(first), set.at(second)]));

            let mut least = f64x2::splat(f64::MAX);
            // Zero times a number is zero unless that number is not finite.
            let mut poison =
                self.bulk.output(0)[pair] * 0.0 + self.bulk.output(states - 1)[pair] * 0.0;
            for (constraint, piece) in self.constraints.iter().zip(&mut self.pieces) {
                let output = self.bulk.output(constraint.output)[pair];
                let mut room = (output - constraint.bound) * constraint.scale + ROUNDING;
                poison += room * 0.0;
                if constraint.output < states {
                    depth += room.fast_min(f64x2::ZERO) * SLOPE_BEYOND_WINDOW;
                } else if let Some(excuse) = excuse {
                    // Either will do: meeting the threshold, or landing where that is excused.
                    room = room.fast_max(excuse + ROUNDING);
                }
                piece[pair] = room;
                least = least.fast_min(room);
            }

            let is_defined = poison.simd_eq(f64x2::ZERO);
            self.met_undefined |= !is_defined.all();
            // The pieces are kept apart as well, since the search needs the slope of each.
            self.pieces[target_piece][pair] = depth;
            let least = least.fast_min(depth).fast_max(f64x2::splat(LEAST_DEFINED));
            self.least[pair] = is_defined.select(least, f64x2::splat(UNDEFINED));
        }
    }
}

/// The ends of the states' ranges that do not clamp, and then the thresholds.
fn constraints(problem: &Problem, scales: &[f64]) -> Vec<Constraint> {
    let ranges = problem.system.states();
    let density = problem.grid().density;
    let mut constraints = vec![];
    for (output, range) in ranges.iter().enumerate() {
        for (end, sign) in [(0, 1.0), (1, -1.0)] {
            if !range.clamps[end] {
                constraints.push(Constraint {
                    output,
                    bound: range.ends[end],
                    scale: sign * density[output],
                });
            }
        }
    }
    for indicator in problem
        .constrained_indicators()
        .take_while(|&index| index < scales.len())
    {
        constraints.push(Constraint {
            output: ranges.len() + indicator,
            bound: problem.floors[indicator],
            scale: scales[indicator],
        });
    }
    constraints
}

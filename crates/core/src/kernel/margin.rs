//! The margin of a control: by how much it meets the thresholds and lands in the target set, in the worst case.
//!
//! Margins are in cells. Only their sign has meaning, but the size says how far away the boundary is.

use alloc::vec;
use alloc::vec::Vec;

use super::Problem;
use super::program::Plane;
use crate::Random;
use crate::equations::{Bulk, Control, Disturbances, LANES, MOST_DISTURBANCES, Noise};
use crate::monotone::FREE;
use crate::plane::{Distance, Grid, Outline};

/// The margin where the model is undefined.
pub(super) const UNDEFINED: f64 = -1e12;

/// Added to every margin, so that a threshold that is met exactly is not lost to rounding.
const ROUNDING: f64 = 1e-7;

/// One output of the tape against one bound: `(output − bound) × scale`.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub output: usize,
    pub bound: f64,
    pub scale: f64,
}

/// Works out margins at one state after another.
pub(super) struct Margin<'a> {
    bulk: Bulk<'a>,
    pub grid: Grid,
    pub controls: usize,
    pub limits: Vec<Limit>,
    /// The scale of each indicator.
    pub scales: Vec<f64>,
    pub target: Distance,
    /// The disturbances that are always tried.
    pub noises: Vec<Noise>,
    /// For a box, its corners and the spacing of `noises`.
    spread: Option<[Noise; 3]>,
    /// For each limit and, last, the target: its margin in each lane of the last pass.
    pieces: Vec<[f64; LANES]>,
    /// The least of them.
    least: [f64; LANES],
    pub met_undefined: bool,
}

impl<'a> Margin<'a> {
    pub fn new(problem: &'a Problem, target: &Outline) -> Self {
        let (system, grid) = (&problem.system, problem.grid());
        let mut limits = vec![];
        for (output, range) in system.states().iter().enumerate() {
            let ends = (0..2).filter(|&end| !range.clamps[end]);
            limits.extend(ends.map(|end| Limit {
                output,
                bound: range.ends[end],
                scale: [1.0, -1.0][end] * grid.density[output],
            }));
        }
        let scales = scales(problem);
        let floors =
            problem.floors.iter().zip(&scales).zip(system.states().len()..).filter(|((floor, _), _)| **floor != FREE);
        limits.extend(floors.map(|((&bound, &scale), output)| Limit { output, bound, scale }));
        Self {
            bulk: Bulk::new(system),
            grid,
            controls: system.controls().len(),
            limits,
            scales,
            target: Distance::new(target),
            noises: vec![],
            spread: None,
            pieces: vec![],
            least: [0.0; LANES],
            met_undefined: false,
        }
    }

    pub fn set_disturbances(&mut self, set: &Disturbances) {
        let (noises, spacing) = set.lattice();
        self.noises = noises;
        self.spread = if let Disturbances::Box(low, high) = set { Some([*low, *high, spacing]) } else { None };
    }

    /// Whether the disturbances are few enough to look at all of them all the time.
    pub fn has_few_noises(&self) -> bool {
        self.spread.is_none() && self.noises.len() <= 3
    }

    #[inline]
    pub fn set_state(&mut self, state: &[f64]) {
        self.bulk.set_state(state);
    }

    pub fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.bulk.work)
    }

    /// Works out the margins of the choices in the first `lanes` lanes.
    fn pass(&mut self, lanes: usize) {
        self.bulk.run(lanes);
        self.pieces.resize(self.limits.len() + 1, [0.0; LANES]);
        let (origin, density) = (self.grid.window().map(|range| range[0]), self.grid.density);
        let is_line = self.grid.is_line();
        let (x, y) = (self.bulk.output(0), self.bulk.output(usize::from(!is_line)));
        let (limited, depth) = self.pieces.split_at_mut(self.limits.len());
        // Zero times a number is zero unless that number is not finite.
        let mut poison: [f64; LANES] = core::array::from_fn(|lane| 0.0 * x[lane] + 0.0 * y[lane]);
        for lane in 0..lanes.min(LANES) {
            let up = if is_line { 0.0 } else { (y[lane] - origin[1]) * density[1] };
            depth[0][lane] = self.target.at([(x[lane] - origin[0]) * density[0], up]) + ROUNDING;
        }
        let mut least = depth[0];
        for (limit, piece) in self.limits.iter().zip(&mut *limited) {
            let output = self.bulk.output(limit.output);
            for lane in 0..LANES {
                piece[lane] = (output[lane] - limit.bound) * limit.scale + ROUNDING;
                poison[lane] += 0.0 * piece[lane];
                least[lane] = if piece[lane] < least[lane] { piece[lane] } else { least[lane] };
            }
        }
        // Beyond a corner of the window the depth is flat, and would give a search no way back.
        for (_, piece) in self.limits.iter().zip(&*limited).filter(|(limit, _)| limit.output <= usize::from(!is_line)) {
            for lane in 0..LANES {
                depth[0][lane] += if piece[lane] < 0.0 { 0.1 * piece[lane] } else { 0.0 };
                least[lane] = if depth[0][lane] < least[lane] { depth[0][lane] } else { least[lane] };
            }
        }
        for lane in 0..lanes.min(LANES) {
            self.met_undefined |= poison[lane] != 0.0;
            // However far off a control is, it is better than one that is undefined.
            least[lane] = if poison[lane] != 0.0 {
                UNDEFINED
            } else if least[lane] > 0.5 * UNDEFINED {
                least[lane]
            } else {
                0.5 * UNDEFINED
            };
        }
        self.least = least;
    }

    /// The margin of each control against the worst of `noises`.
    pub fn of_each(&mut self, controls: &[Control], noises: &[Noise], margins: &mut Vec<f64>) {
        margins.clear();
        margins.resize(controls.len(), f64::INFINITY);
        let (mut lanes, mut owners) = (0, [0; LANES]);
        for (index, control) in controls.iter().enumerate() {
            for (count, noise) in (1..).zip(noises) {
                self.bulk.set_choice(lanes, control, noise);
                (owners[lanes], lanes) = (index, lanes + 1);
                if lanes == LANES || (index + 1, count) == (controls.len(), noises.len()) {
                    self.pass(lanes);
                    (0..lanes).for_each(|lane| margins[owners[lane]] = margins[owners[lane]].min(self.least[lane]));
                    lanes = 0;
                }
            }
        }
    }

    fn worst_of(&mut self, control: &Control, noises: &[Noise], worst: &mut (f64, Noise)) {
        for batch in noises.chunks(LANES) {
            batch.iter().enumerate().for_each(|(lane, noise)| self.bulk.set_choice(lane, control, noise));
            self.pass(batch.len());
            for (&margin, noise) in self.least.iter().zip(batch) {
                if margin < worst.0 {
                    *worst = (margin, *noise);
                }
            }
        }
    }

    /// The margin of a control, and the disturbance that sets it.
    ///
    /// In a box the worst point of the lattice is then moved downhill, unless its margin is `enough` or more.
    pub fn worst(&mut self, control: &Control, enough: f64) -> (f64, Noise) {
        let mut worst = (f64::INFINITY, Noise::default());
        let noises = core::mem::take(&mut self.noises);
        self.worst_of(control, &noises, &mut worst);
        self.noises = noises;
        let Some([low, high, spacing]) = self.spread.filter(|_| worst.0 < enough) else { return worst };
        let mut reach = 0.5;
        for _ in 0..24 {
            let (before, centre) = worst;
            let (mut around, mut count) = ([centre; 2 * MOST_DISTURBANCES], 0);
            for (axis, way) in (0..MOST_DISTURBANCES).flat_map(|axis| [(axis, -reach), (axis, reach)]) {
                around[count][axis] = (centre[axis] + way * spacing[axis]).max(low[axis]).min(high[axis]);
                count += usize::from(around[count][axis] != centre[axis]);
                if count == around.len() {
                    break;
                }
            }
            self.worst_of(control, &around[..count], &mut worst);
            if worst.0 > before - 1e-4 {
                reach /= 4.0;
                if reach < 0.02 {
                    break;
                }
            }
        }
        worst
    }

    /// Lists every margin of a control against each of `noises`, with its slopes, and returns the least.
    pub fn planes(&mut self, control: &Control, noises: &[Noise], planes: &mut Vec<Plane>) -> f64 {
        let width = self.controls + 1;
        let nudges = control.map(|share| if share > 0.5 { -1e-7 } else { 1e-7 });
        let mut nudged = [*control; 4];
        (0..self.controls).for_each(|index| nudged[index + 1][index] += nudges[index]);
        let per_nudge = nudges.map(|nudge| 1.0 / nudge);
        planes.clear();
        let mut least = f64::INFINITY;
        for batch in noises.chunks(LANES / width) {
            for (index, noise) in batch.iter().enumerate() {
                (0..width).for_each(|offset| self.bulk.set_choice(index * width + offset, &nudged[offset], noise));
            }
            self.pass(batch.len() * width);
            for first in (0..batch.len()).map(|index| index * width) {
                least = least.min(self.least[first]);
                let defined: [bool; 3] =
                    core::array::from_fn(|c| c < self.controls && self.least[first + 1 + c] > UNDEFINED);
                planes.extend(self.pieces.iter().map(|piece| Plane {
                    height: piece[first],
                    slope: core::array::from_fn(|c| {
                        if defined[c] { (piece[first + 1 + c] - piece[first]) * per_nudge[c] } else { 0.0 }
                    }),
                }));
            }
        }
        least
    }
}

/// For each indicator, the factor that makes it change by about 1 for a cell's move of the state or of a control.
fn scales(problem: &Problem) -> Vec<f64> {
    const SAMPLES: usize = 41;
    let (system, cell) = (&problem.system, 1.0 / problem.grid().size() as f64);
    let (mut evaluator, mut random) = (system.evaluator(), Random::new(0));
    let mut changes = vec![vec![]; system.indicators()];
    for _ in 0..SAMPLES {
        let shares: [f64; 5] = core::array::from_fn(|_| random.between(0.0, 1.0 - cell));
        let noise = problem.disturbances(0).draw(&mut random);
        let mut values = |moved: Option<usize>| {
            let [x, y, a, b, c] = core::array::from_fn(|i| shares[i] + if moved == Some(i) { cell } else { 0.0 });
            let grid = problem.grid();
            let state = grid.point([x * f64::from(grid.cells[0]), y * f64::from(grid.cells[1])]);
            let step = evaluator.evaluate(&state, system.control_at([a, b, c]), noise);
            (0..system.indicators()).map(|index| step.indicator(index)).collect::<Vec<_>>()
        };
        let (here, around) = (values(None), [0, 1, 2, 3, 4].map(|axis| values(Some(axis))));
        for (index, changes) in changes.iter_mut().enumerate() {
            let change = around.iter().map(|there| (there[index] - here[index]).abs()).fold(0.0, f64::max);
            changes.extend((change > 0.0 && change.is_finite()).then_some(change));
        }
    }
    let scale = |(mut changes, floor): (Vec<f64>, &f64)| {
        changes.sort_unstable_by(f64::total_cmp);
        let for_steps = if floor.is_normal() { floor.abs() * cell } else { cell };
        (1.0 / changes.get(changes.len() / 4).unwrap_or(&for_steps)).min(1e100)
    };
    changes.into_iter().zip(&problem.floors).map(scale).collect()
}

//! The margin of a control: by how much it meets the thresholds and lands in the target set, in the worst case.
//!
//! Margins are in cells. Only their sign has meaning, but the size says how far away the boundary is.

use alloc::vec;
use alloc::vec::Vec;

use wide::f64x2;

use super::Problem;
use super::program::Plane;
use crate::Random;
use crate::equations::{
    Bulk, Control, Disturbance, Disturbances, Extremes, LANES, MOST_DISTURBANCES, Register, lanes,
};
use crate::monotone::FREE;
use crate::order::sort_few;
use crate::plane::{Distance, Grid, Outline};
use crate::simd::lesser;

/// The margin where the model is undefined.
pub(super) const UNDEFINED: f64 = -1e12;

/// Added to every margin, so that a threshold that is met exactly is not lost to rounding.
const ROUNDING: f64 = 1e-7;

/// A spike is hunted down to this many cells. Small as that is, a drift of that size in every step adds up.
const SPIKE_CELLS: f64 = 2e-3;

/// A limit with less margin than this is searched between the points of a lattice of disturbances.
const NEAR_LIMIT: f64 = 16.0;

/// The directions in which the disturbances that push furthest are noted. On a line only the first two differ.
pub(super) const DIRECTIONS: [[f64; 2]; 8] = [
    [1.0, 0.0],
    [-1.0, 0.0],
    [0.0, 1.0],
    [0.0, -1.0],
    [1.0, 1.0],
    [-1.0, -1.0],
    [1.0, -1.0],
    [-1.0, 1.0],
];

/// One output of the tape against one bound: `(output − bound) × scale`.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub output: usize,
    pub bound: f64,
    pub scale: f64,
}

/// Where a control and a disturbance lead. It gives their margin against another target without the tape.
#[derive(Clone, Copy, Default)]
pub(super) struct Landing {
    place: [f32; 2],
    /// What is added to the depth there.
    offset: f32,
    /// The margin that the limits leave.
    limited: f32,
}

impl Landing {
    #[inline]
    pub fn margin(&self, target: &Distance) -> f64 {
        let depth =
            target.at([self.place[0].into(), self.place[1].into()]) + f64::from(self.offset);
        lesser(self.limited.into(), depth)
    }
}

/// Works out margins at one state after another.
pub(super) struct Margin<'a> {
    pub problem: &'a Problem,
    bulk: Bulk<'a>,
    state: [f64; 2],
    pub grid: Grid,
    pub controls: usize,
    pub limits: Vec<Limit>,
    /// The scale of each indicator.
    pub scales: Vec<f64>,
    pub target: Distance,
    /// What is added to every depth in the target. Raising it puts the limits first.
    pub allowance: f64,
    /// A set in which a successor excuses a missed threshold.
    pub excused: Option<Distance>,
    /// What finds the spikes in a box wherever they are, if the survey's are not enough.
    extremes: Option<Extremes<'a>>,
    /// The disturbances that are always tried.
    pub noises: Vec<Disturbance>,
    /// For a box, its corners and the spacing of `noises`.
    spread: Option<[Disturbance; 3]>,
    /// For each limit and, last, the target: its margin in each lane of the last pass.
    pieces: Vec<Register>,
    /// The least of them.
    least: Register,
    pub met_undefined: bool,
}

impl<'a> Margin<'a> {
    pub fn new(problem: &'a Problem, target: &Outline) -> Self {
        Self::with_scales(problem, Distance::new(target), scales(problem))
    }

    /// The margins of another form of the problem of `like`, in the same units. Its target is the whole window.
    pub fn without_target(problem: &'a Problem, like: &Margin<'_>) -> Self {
        Self::with_scales(problem, Distance::unbounded(like.grid), like.scales.clone())
    }

    fn with_scales(problem: &'a Problem, target: Distance, scales: Vec<f64>) -> Self {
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
        let floors = problem
            .floors
            .iter()
            .zip(&scales)
            .zip(system.states().len()..)
            .filter(|((floor, _), _)| **floor != FREE);
        limits.extend(floors.map(|((&bound, &scale), output)| Limit {
            output,
            bound,
            scale,
        }));
        Self {
            problem,
            bulk: Bulk::new(system),
            state: [0.0; 2],
            grid,
            controls: system.controls().len(),
            limits,
            scales,
            target,
            allowance: 0.0,
            excused: None,
            extremes: problem.hunts_spikes().then(|| Extremes::new(system)),
            noises: vec![],
            spread: None,
            pieces: vec![],
            least: Register::default(),
            met_undefined: false,
        }
    }

    pub fn set_disturbances(&mut self, set: &Disturbances) {
        let (noises, spacing) = set.lattice(self.problem.is_thorough);
        self.noises = noises;
        if *set == self.problem.later {
            self.noises.extend(&self.problem.survey.spikes);
        }
        self.spread = if let Disturbances::Box(low, high) = set {
            Some([*low, *high, spacing])
        } else {
            None
        };
    }

    /// Whether the disturbances are few enough to look at all of them all the time.
    pub fn has_few_noises(&self) -> bool {
        self.spread.is_none() && self.noises.len() <= 3
    }

    #[inline]
    pub fn set_state(&mut self, state: &[f64]) {
        self.state = [state[0], state[state.len().min(2) - 1]];
        self.bulk.set_state(state);
    }

    pub fn add_work(&mut self, work: usize) {
        self.bulk.work += work;
    }

    pub fn take_work(&mut self) -> usize {
        core::mem::take(&mut self.bulk.work)
    }

    /// The successors of a pair of lanes, in cells along each axis.
    #[inline]
    fn successors(&self, pair: usize) -> [[f64; 2]; 2] {
        let along = |axis: usize| {
            (self.bulk.output(axis)[pair] - self.grid.window()[axis][0]) * self.grid.density[axis]
        };
        [
            along(0).to_array(),
            if self.grid.is_line() {
                [0.0; 2]
            } else {
                along(1).to_array()
            },
        ]
    }

    /// Works out the margins of the choices in the first `count` lanes.
    fn pass(&mut self, count: usize) {
        self.bulk.run();
        let (states, last) = (2 - usize::from(self.grid.is_line()), self.limits.len());
        if self.pieces.len() != last + 1 {
            self.pieces.resize(last + 1, Register::default());
        }
        for pair in 0..count.min(LANES).div_ceil(2) {
            let [x, y] = self.successors(pair);
            let first = self.target.at([x[0], y[0]]);
            let second = if 2 * pair + 1 < count {
                self.target.at([x[1], y[1]])
            } else {
                first
            };
            let (mut depth, mut least) = (
                f64x2::from_array([first, second]) + (ROUNDING + self.allowance),
                f64x2::splat(f64::MAX),
            );
            let excuse = self
                .excused
                .as_ref()
                .map(|set| f64x2::from_array([set.at([x[0], y[0]]), set.at([x[1], y[1]])]));
            // Zero times a number is zero unless that number is not finite.
            let mut poison =
                self.bulk.output(0)[pair] * 0.0 + self.bulk.output(states - 1)[pair] * 0.0;
            for (limit, piece) in self.limits.iter().zip(&mut self.pieces) {
                let mut value =
                    (self.bulk.output(limit.output)[pair] - limit.bound) * limit.scale + ROUNDING;
                poison += value * 0.0;
                if limit.output < states {
                    // Beyond a corner of the window the depth is flat, and would give a search no way back.
                    depth += value.fast_min(f64x2::ZERO) * 0.1;
                } else if let Some(excuse) = excuse {
                    value = value.fast_max(excuse + ROUNDING);
                }
                (piece[pair], least) = (value, least.fast_min(value));
            }
            let is_defined = poison.simd_eq(f64x2::ZERO);
            self.met_undefined |= !is_defined.all();
            self.pieces[last][pair] = depth;
            // However far off a control is, it is better than one that is undefined.
            let least = least
                .fast_min(depth)
                .fast_max(f64x2::splat(0.5 * UNDEFINED));
            self.least[pair] = is_defined.select(least, f64x2::splat(UNDEFINED));
        }
    }

    /// The margin of each control against the worst of `noises`.
    pub fn of_each(
        &mut self,
        controls: &[Control],
        noises: &[Disturbance],
        margins: &mut Vec<f64>,
    ) {
        margins.clear();
        margins.resize(controls.len(), f64::INFINITY);
        for (controls, margins) in controls.chunks(LANES).zip(margins.chunks_mut(LANES)) {
            for noise in noises {
                self.bulk
                    .load(controls.len(), |lane| (&controls[lane], noise));
                self.pass(controls.len());
                for (index, margin) in margins.iter_mut().enumerate() {
                    *margin = lesser(*margin, lanes(&self.least)[index]);
                }
            }
        }
    }

    fn worst_of(
        &mut self,
        control: &Control,
        noises: &[Disturbance],
        worst: &mut (f64, Disturbance),
    ) {
        for batch in noises.chunks(LANES) {
            self.bulk.load(batch.len(), |lane| (control, &batch[lane]));
            self.pass(batch.len());
            for (index, noise) in batch.iter().enumerate() {
                if lanes(&self.least)[index] < worst.0 {
                    *worst = (lanes(&self.least)[index], *noise);
                }
            }
        }
    }

    /// How many [`landings`](Self::landings) a control has. It is 0 unless one pass holds every disturbance.
    pub fn landing_count(&self) -> usize {
        if self.spread.is_none() && self.noises.len() <= LANES {
            self.noises.len()
        } else {
            0
        }
    }

    /// Writes where the control last given to [`worst`](Self::worst) leads, for each disturbance.
    pub fn landings(&self, landings: &mut [Landing]) {
        let (limits, depth) = self.pieces.split_at(self.limits.len());
        for (index, landing) in landings.iter_mut().enumerate() {
            let [x, y] = self.successors(index / 2);
            let place = [x[index % 2] as f32, y[index % 2] as f32];
            let offset =
                lanes(&depth[0])[index] - self.target.at([place[0].into(), place[1].into()]);
            let limited = limits
                .iter()
                .map(|piece| lanes(piece)[index])
                .fold(f64::MAX, lesser);
            *landing = match lanes(&self.least)[index] {
                least if least <= 0.5 * UNDEFINED => Landing {
                    limited: least as f32,
                    ..Landing::default()
                },
                _ => Landing {
                    place,
                    offset: offset as f32,
                    limited: limited as f32,
                },
            };
        }
    }

    /// The margin of a control, and the disturbance that sets it.
    ///
    /// In a box the worst point of the lattice is then moved downhill. That is skipped if its margin is `enough` or more
    /// and the survey found nothing worse between the lattice's points.
    pub fn worst(&mut self, control: &Control, enough: f64) -> (f64, Disturbance) {
        let mut worst = (f64::INFINITY, Disturbance::default());
        let noises = core::mem::take(&mut self.noises);
        self.worst_of(control, &noises, &mut worst);
        self.noises = noises;
        let is_smooth = self.problem.survey.spikes.is_empty() && !self.problem.is_thorough;
        let Some([low, high, spacing]) = self.spread.filter(|_| worst.0 < enough || !is_smooth)
        else {
            return worst;
        };
        let spikes = self.spikes(control, [low, high], worst.1);
        self.worst_of(control, &spikes, &mut worst);
        let mut reach = 0.5;
        for _ in 0..24 {
            let (before, centre) = worst;
            let (mut around, mut count) = ([centre; 2 * MOST_DISTURBANCES], 0);
            for (axis, way) in
                (0..MOST_DISTURBANCES).flat_map(|axis| [(axis, -reach), (axis, reach)])
            {
                around[count][axis] = (centre[axis] + way * spacing[axis])
                    .max(low[axis])
                    .min(high[axis]);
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

    /// The disturbances that do most against a control, each in its own way: the worst for every limit and for the target,
    /// and those that push the state furthest in each direction. The least margin alone would not do, since it is often
    /// that of a threshold which no disturbance touches.
    pub fn threats(&mut self, control: &Control) -> Vec<Disturbance> {
        let directions = &DIRECTIONS[..if self.grid.is_line() {
            2
        } else {
            DIRECTIONS.len()
        }];
        let mut lowest =
            vec![(f64::INFINITY, self.noises[0]); self.limits.len() + 1 + directions.len()];
        let noises = core::mem::take(&mut self.noises);
        for batch in noises.chunks(LANES) {
            self.bulk.load(batch.len(), |lane| (control, &batch[lane]));
            self.pass(batch.len());
            for (lane, noise) in batch.iter().enumerate() {
                let [x, y] = self.successors(lane / 2).map(|pair| pair[lane % 2]);
                let pushes = directions.iter().map(|[across, up]| across * x + up * y);
                for (lowest, value) in lowest.iter_mut().zip(
                    self.pieces
                        .iter()
                        .map(|piece| lanes(piece)[lane])
                        .chain(pushes),
                ) {
                    // An undefined value is the worst of all.
                    if value < lowest.0 || (value.is_nan() && !lowest.0.is_nan()) {
                        *lowest = (value, *noise);
                    }
                }
            }
        }
        self.noises = noises;
        let mut found: Vec<Disturbance> = lowest.iter().map(|(_, noise)| *noise).collect();
        if let Some([low, high, _]) = self.spread {
            found.extend(self.spikes(control, [low, high], found[found.len() - 1]));
            // Between the lattice's points a limit that is nearly reached may be passed.
            if lowest[..self.limits.len()]
                .iter()
                .any(|(room, noise)| *room < NEAR_LIMIT && *noise != self.noises[0])
            {
                let allowance = core::mem::replace(&mut self.allowance, 4.0 * Distance::FAR);
                found.push(self.worst(control, f64::INFINITY).1);
                self.allowance = allowance;
            }
        }
        let mut distinct = vec![];
        for noise in found {
            distinct.extend((!distinct.contains(&noise)).then_some(noise));
        }
        distinct
    }

    /// Where spikes are hunted, the disturbances that push an output further than the `worst` so far does.
    fn spikes(
        &mut self,
        shares: &Control,
        corners: [Disturbance; 2],
        worst: Disturbance,
    ) -> Vec<Disturbance> {
        let Some(extremes) = &mut self.extremes else {
            return vec![];
        };
        let system = &self.problem.system;
        let (control, states) = (system.control_at(*shares), system.states().len());
        let mut spikes = vec![];
        for harm @ (output, _) in self.problem.harms() {
            let per_cell = if output < states {
                self.grid.density[output]
            } else {
                self.scales[output - states]
            };
            let bar = extremes.value(&self.state[..states], control, worst, harm);
            spikes.extend(extremes.below(
                &self.state[..states],
                control,
                corners,
                harm,
                bar,
                SPIKE_CELLS / per_cell,
            ));
        }
        self.bulk.work += extremes.take_work();
        spikes
    }

    /// Lists every margin of a control against each of `noises`, with its slopes, and returns the least.
    pub fn planes(
        &mut self,
        control: &Control,
        noises: &[Disturbance],
        planes: &mut Vec<Plane>,
    ) -> f64 {
        match self.controls {
            0 => self.planes_in::<1>(control, noises, planes),
            1 => self.planes_in::<2>(control, noises, planes),
            2 => self.planes_in::<3>(control, noises, planes),
            _ => self.planes_in::<4>(control, noises, planes),
        }
    }

    /// Each disturbance takes `WIDTH` lanes: the control itself, then each of its shares nudged.
    fn planes_in<const WIDTH: usize>(
        &mut self,
        control: &Control,
        noises: &[Disturbance],
        planes: &mut Vec<Plane>,
    ) -> f64 {
        let (mut nudged, mut per_nudge) = ([*control; WIDTH], [0.0; WIDTH]);
        for moved in 1..WIDTH {
            let way = if control[moved - 1] > 0.5 { -1.0 } else { 1.0 };
            nudged[moved][moved - 1] += way * 1e-7;
            per_nudge[moved] = way * 1e7;
        }
        let (pieces, mut least) = (self.limits.len() + 1, f64::INFINITY);
        planes.resize(noises.len() * pieces, Plane::default());
        for (batch, planes) in noises
            .chunks(LANES / WIDTH)
            .zip(planes.chunks_mut(LANES / WIDTH * pieces))
        {
            self.bulk.load(batch.len() * WIDTH, |lane| {
                (&nudged[lane % WIDTH], &batch[lane / WIDTH])
            });
            self.pass(batch.len() * WIDTH);
            for (index, planes) in planes.chunks_mut(pieces).enumerate().take(LANES / WIDTH) {
                let own = |register: &Register| lanes(register).as_chunks::<WIDTH>().0[index];
                let margins = own(&self.least);
                least = lesser(least, margins[0]);
                for (plane, piece) in planes.iter_mut().zip(&self.pieces) {
                    let values = own(piece);
                    plane.height = values[0];
                    for moved in 1..WIDTH {
                        let slope = (values[moved] - values[0]) * per_nudge[moved];
                        plane.slope[moved - 1] = if margins[moved] > UNDEFINED {
                            slope
                        } else {
                            0.0
                        };
                    }
                }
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
            let [x, y, a, b, c] =
                core::array::from_fn(|i| shares[i] + if moved == Some(i) { cell } else { 0.0 });
            let grid = problem.grid();
            let state = grid.point([x * f64::from(grid.cells[0]), y * f64::from(grid.cells[1])]);
            let step = evaluator.evaluate(&state, system.control_at([a, b, c]), noise);
            (0..system.indicators())
                .map(|index| step.indicator(index))
                .collect::<Vec<_>>()
        };
        let (here, around) = (values(None), [0, 1, 2, 3, 4].map(|axis| values(Some(axis))));
        for (index, changes) in changes.iter_mut().enumerate() {
            let change = around
                .iter()
                .map(|there| (there[index] - here[index]).abs())
                .fold(0.0, f64::max);
            changes.extend((change > 0.0 && change.is_finite()).then_some(change));
        }
    }
    let scale = |(mut changes, floor): (Vec<f64>, &f64)| {
        sort_few(&mut changes, |change| *change);
        let for_steps = if floor.is_normal() {
            floor.abs() * cell
        } else {
            cell
        };
        (1.0 / changes.get(changes.len() / 4).unwrap_or(&for_steps)).min(1e100)
    };
    changes
        .into_iter()
        .zip(&problem.floors)
        .map(scale)
        .collect()
}

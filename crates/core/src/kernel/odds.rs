//! The probability that one control succeeds, and the search for the best.

use alloc::vec;
use alloc::vec::Vec;

use wide::f64x2;

use super::Problem;
use super::ascent::{Search, apart};
use super::parts::Parts;
use crate::equations::{
    Bulk, Control, Disturbance, Disturbances, LANES, Range, Register, System, lanes,
};
use crate::monotone::FREE;
use crate::plane::Reader;

/// The most registers over all batches: 16 MB of them.
const MOST_REGISTERS: usize = 250_000;

/// The disturbances that one pass holds.
struct Batch {
    noises: Vec<Disturbance>,
    /// Their probabilities, and then zeros.
    weights: Register,
    /// The probability in each lane that the last control met the thresholds.
    kept: Register,
}

impl Batch {
    fn load(&self, bulk: &mut Bulk<'_>) {
        bulk.load(self.noises.len(), |lane| (&[0.0; 3], &self.noises[lane]));
    }

    /// Works out one control for this batch, which is at `index`, in its own registers or in those that all share.
    #[inline]
    fn run<'a, 'b>(
        &self,
        bulks: &'b mut [Bulk<'a>],
        index: usize,
        is_shared: bool,
        shares: &Control,
    ) -> &'b Bulk<'a> {
        let bulk = &mut bulks[if is_shared { 0 } else { index }];
        if is_shared {
            self.load(bulk);
            bulk.run_noise();
        }
        bulk.run_control(shares);
        bulk
    }

    fn pairs(&self) -> core::ops::Range<usize> {
        0..self.noises.len().div_ceil(2).min(LANES / 2)
    }
}

/// Where one control leads under two disturbances, in cells, and their probabilities: 0 where a threshold is missed.
pub(super) struct Landings {
    places: [[f32; 2]; 2],
    weights: [f32; 2],
}

pub(super) struct Odds<'a> {
    system: &'a System,
    reader: Reader,
    last_state: usize,
    controls: usize,
    /// The outputs that are constrained, with the least and the most that they may be.
    limits: Vec<(usize, [f64x2; 2])>,
    batches: Vec<Batch>,
    /// One for each batch, which keeps what its disturbances decide; or, past [`MOST_REGISTERS`], one for them all.
    bulks: Vec<Bulk<'a>>,
    /// The parts of a box along each axis, as a multiple of the usual.
    fineness: usize,
    /// For a box, its parts.
    parts: Option<Parts>,
    /// For a box, each limit's output at the centre of every part.
    outputs: Vec<Vec<f64>>,
}

impl<'a> Odds<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let (system, ranges) = (&problem.system, problem.system.states());
        let end = |range: &Range, end: usize, none: f64| {
            if range.clamps[end] {
                none
            } else {
                range.ends[end]
            }
        };
        let states = ranges
            .iter()
            .enumerate()
            .map(|(output, range)| (output, end(range, 0, -f64::MAX), end(range, 1, f64::MAX)));
        let floors = problem
            .floors
            .iter()
            .zip(ranges.len()..)
            .filter(|(floor, _)| **floor != FREE);
        let limits = states
            .chain(floors.map(|(floor, output)| (output, floor - 1e-11 * floor.abs(), f64::MAX)));
        let limits = limits
            .map(|(output, low, high)| (output, [low, high].map(f64x2::splat)))
            .collect();
        Self {
            system,
            reader: Reader::new(problem.grid()),
            last_state: ranges.len().min(2) - 1,
            controls: system.controls().len(),
            limits,
            batches: vec![],
            bulks: vec![],
            fineness: problem.box_fineness,
            parts: None,
            outputs: vec![],
        }
    }

    pub fn set_disturbances(&mut self, set: &Disturbances) {
        let batch = |noises: &[(Disturbance, f64)]| {
            let weights: [f64; LANES] =
                core::array::from_fn(|lane| noises.get(lane).map_or(0.0, |(_, weight)| *weight));
            let noises = noises.iter().map(|(noise, _)| *noise).collect();
            Batch {
                noises,
                weights: wide::bytemuck::cast(weights),
                kept: Register::default(),
            }
        };
        let (noises, counts) = set.quadrature(self.fineness);
        self.batches = noises.chunks(LANES).map(batch).collect();
        self.parts = matches!(set, Disturbances::Box(..)).then(|| Parts::new(counts));
        self.outputs = vec![vec![0.0; self.batches.len() * LANES]; self.limits.len()];
        let fits = self.batches.len() * self.system.tape.registers() <= MOST_REGISTERS;
        self.bulks
            .resize_with(if fits { self.batches.len() } else { 1 }, || {
                Bulk::new(self.system)
            });
        self.batches
            .iter()
            .zip(&mut self.bulks)
            .for_each(|(batch, bulk)| batch.load(bulk));
    }

    fn is_shared(&self) -> bool {
        self.bulks.len() < self.batches.len()
    }

    /// Works out all that does not depend on the control.
    pub fn set_state(&mut self, state: &[f64]) {
        for bulk in &mut self.bulks {
            bulk.set_state(state);
            bulk.run_noise();
        }
    }

    pub fn take_work(&mut self) -> usize {
        self.bulks
            .iter_mut()
            .map(|bulk| core::mem::take(&mut bulk.work))
            .sum()
    }

    /// The probability of meeting the thresholds now and then going on to succeed, as `later` gives it at the nodes.
    pub fn of(&mut self, shares: &Control, later: &[f32]) -> f64 {
        self.above(shares, later, f64::NEG_INFINITY)
    }

    /// Adds where the control last given to [`of`](Self::of) leads, if each batch has its own registers.
    pub fn record(&self, landings: &mut Vec<Landings>) {
        let narrow = |pair: f64x2| [pair.as_array()[0] as f32, pair.as_array()[1] as f32];
        for (batch, bulk) in self
            .batches
            .iter()
            .zip(&self.bulks)
            .filter(|_| !self.is_shared())
        {
            for pair in batch
                .pairs()
                .filter(|&pair| batch.kept[pair].simd_gt(f64x2::ZERO).any())
            {
                let [x, y] = self
                    .reader
                    .in_cells([bulk.output(0)[pair], bulk.output(self.last_state)[pair]]);
                landings.push(Landings {
                    places: [narrow(x), narrow(y)],
                    weights: narrow(batch.kept[pair]),
                });
            }
        }
    }

    /// [`of`](Self::of) for a control that was recorded, to within about a millionth.
    pub fn replay(&self, landings: &[Landings], later: &[f32]) -> f64 {
        let wide = |pair: [f32; 2]| f64x2::from_array([pair[0].into(), pair[1].into()]);
        let mut kept = f64x2::ZERO;
        for &Landings {
            places: [x, y],
            weights,
        } in landings
        {
            kept += wide(weights) * self.reader.at(later, [wide(x), wide(y)]);
        }
        kept.reduce_add()
    }

    /// Like [`of`](Self::of), but stops with 0 as soon as it cannot be above `bar`.
    fn above(&mut self, shares: &Control, later: &[f32], bar: f64) -> f64 {
        let probability = if self.parts.is_some() {
            self.over_box(shares, later)
        } else {
            self.over_list(shares, later, bar)
        };
        if probability <= bar || probability < 1e-9 {
            0.0
        } else {
            probability
        }
    }

    /// The probability when a box is cut into parts. A limit may cut through a part, of which it then keeps a share:
    /// counting whole parts would let the search gain by hiding the limit between their centres.
    fn over_box(&mut self, shares: &Control, later: &[f32]) -> f64 {
        let (Some(parts), is_shared) = (&mut self.parts, self.bulks.len() < self.batches.len())
        else {
            return 0.0;
        };
        for (index, batch) in self.batches.iter().enumerate() {
            let bulk = batch.run(&mut self.bulks, index, is_shared, shares);
            for ((output, _), values) in self.limits.iter().zip(&mut self.outputs) {
                values[index * LANES..][..LANES].copy_from_slice(lanes(bulk.output(*output)));
            }
        }
        parts.keep_all();
        for ((_, ends), values) in self.limits.iter().zip(&self.outputs) {
            parts.cut(values, ends.map(|end| end.to_array()[0]));
        }
        let mut probability = f64x2::ZERO;
        for (index, batch) in self.batches.iter_mut().enumerate() {
            for pair in batch.pairs() {
                let at = |values: &[f64]| {
                    f64x2::from_array([
                        values[index * LANES + 2 * pair],
                        values[index * LANES + 2 * pair + 1],
                    ])
                };
                batch.kept[pair] = batch.weights[pair] * at(parts.kept());
                let place = self
                    .reader
                    .in_cells([at(&self.outputs[0]), at(&self.outputs[self.last_state])]);
                probability += batch.kept[pair] * self.reader.at(later, place);
            }
        }
        probability.reduce_add()
    }

    /// The probability over a list, or something no more than `bar` as soon as it cannot be above that.
    fn over_list(&mut self, shares: &Control, later: &[f32], bar: f64) -> f64 {
        let mut possible = 1.0;
        let is_shared = self.is_shared();
        for (index, batch) in self.batches.iter_mut().enumerate() {
            let bulk = batch.run(&mut self.bulks, index, is_shared, shares);
            let mut holds = [!f64x2::ZERO; LANES / 2];
            for &(output, [low, high]) in &self.limits {
                for (holds, value) in holds.iter_mut().zip(bulk.output(output)) {
                    *holds &= value.simd_ge(low) & value.simd_le(high);
                }
            }
            let (x, y) = (bulk.output(0), bulk.output(self.last_state));
            let mut lost = f64x2::ZERO;
            for pair in batch.pairs() {
                let later = || {
                    holds[pair]
                        & self
                            .reader
                            .at(later, self.reader.in_cells([x[pair], y[pair]]))
                };
                lost += batch.weights[pair]
                    * (1.0
                        - if holds[pair].any() {
                            later()
                        } else {
                            f64x2::ZERO
                        });
            }
            batch.kept = core::array::from_fn(|pair| batch.weights[pair] & holds[pair]);
            possible -= lost.reduce_add();
            if possible <= bar {
                break;
            }
        }
        possible
    }

    /// Replaces `best` if this control beats it, unless it is `enough` already.
    pub fn offer(
        &mut self,
        shares: Control,
        later: &[f32],
        best: &mut (Control, f64),
        enough: f64,
    ) {
        if best.1 < enough {
            let value = self.above(&shares, later, best.1);
            if value > best.1 + 1e-7 {
                *best = (shares, value);
            }
        }
    }

    /// Offers each control's landmarks in turn, for controls that act in steps.
    pub fn offer_landmarks(
        &mut self,
        search: &Search<'_>,
        later: &[f32],
        best: &mut (Control, f64),
        enough: f64,
    ) {
        for axis in 0..self.controls {
            for shares in search.landmarks_along(axis, best.0) {
                self.offer(shares, later, best, enough);
            }
        }
    }

    /// Follows each control both ways for as long as that does no harm, which crosses level stretches to where a
    /// threshold is only just met.
    fn slide(&mut self, later: &[f32], best: &mut (Control, f64), enough: f64) {
        for (axis, mut far) in (0..self.controls).flat_map(|axis| [(axis, 0.0), (axis, 1.0)]) {
            let mut near = best.0;
            for _ in 0..if best.1 > 0.0 && best.1 < enough {
                18
            } else {
                0
            } {
                let mut trial = near;
                trial[axis] = near[axis].midpoint(far);
                let value = self.above(&trial, later, best.1 - 1e-7);
                if value > best.1 + 1e-7 {
                    *best = (trial, value);
                }
                if value > 0.0 {
                    near = trial
                } else {
                    far = trial[axis]
                }
            }
        }
    }

    /// Improves `best` by steps along each control, from the first size of `reach` down to the second. The probability
    /// jumps where a threshold is met, so slopes would be no guide.
    pub fn polish(
        &mut self,
        later: &[f32],
        best: &mut (Control, f64),
        enough: f64,
        [mut step, least]: [f64; 2],
    ) {
        if least < 1e-4 {
            self.slide(later, best, enough);
        }
        let mut left = best.0;
        for _ in 0..40 {
            if step < least || best.1 == 0.0 || best.1 >= enough {
                break;
            }
            let before = best.1;
            for (axis, way) in (0..self.controls).flat_map(|axis| [(axis, -step), (axis, step)]) {
                let mut shares = best.0;
                shares[axis] = (shares[axis] + way).clamp(0.0, 1.0);
                // Neither a step into the end of the range nor one straight back can gain.
                if shares != best.0 && apart(&shares, &left) > 1e-12 {
                    let from = best.0;
                    self.offer(shares, later, best, enough);
                    left = if best.0 == from { left } else { from };
                }
            }
            step /= if best.1 > before + 1e-4 { 1.0 } else { 4.0 };
        }
    }
}

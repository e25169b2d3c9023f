//! Whether a run has settled, so that what it has survived so far it will survive for ever.
//!
//! A run is cut into epochs, and the sides of its extent are compared from one to the next. A side that keeps moving one
//! way, without slowing to a stop, is a drift however small it is: an epidemic's seed is one.

use alloc::vec::Vec;

use super::beam::{Extent, hull};

/// The steps in an epoch. Cycles of 2, 3, 4 and 6 steps fit it exactly.
pub(in crate::kernel) const EPOCH: usize = 12;

/// A move by less than this share of the value is rounding.
const ROUNDING: f64 = 1e-13;

/// A side that slows down has stopped once it has less than this many cells to go; the second is for a run within a cell
/// of an edge or a boundary, where much less may decide.
const REMAINDER: f64 = 0.02;
const REMAINDER_NEAR_EDGE: f64 = 1e-7;

/// A run is still spreading if its last quarter went this many cells beyond all that came before.
const SPREAD: f64 = 0.05;

/// A drift is leapt over if it is under this many cells an epoch and the leap is worth so many epochs: early in a
/// run, when true steps may well get there soon enough, and after this many epochs.
const SLOW: f64 = 1.0;
const LEAST_LEAP: [f64; 2] = [30.0, 3.0];
const EARLY: usize = 32;
/// The bounds on a leap, in cells. Between them it is half the way to the boundary that guides the policy.
const LEAP: [f64; 2] = [0.25, 8.0];
/// A side that is coming to rest is moved at most this share of the rest of its way, so that a stock is never put at 0.
const MOST_OF_THE_WAY: f64 = 0.9;

/// What the epochs so far show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::kernel) enum Trend {
    /// The run has come to rest, or keeps to ground that it has covered.
    Settled,
    /// It wanders further now and then, in no one direction.
    Spreading,
    /// It is going somewhere, or it is too soon to tell.
    Drifting,
    /// It is going somewhere so slowly that many epochs can be leapt over.
    Creeping(Leap),
}

/// Some epochs, and how far each side of the run moves in them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::kernel) struct Leap {
    pub epochs: f64,
    pub moves: Extent,
}

/// A side that has moved the same way in three epochs running.
struct Drift {
    axis: usize,
    end: usize,
    /// Its last move.
    last: f64,
    /// That move over the one before.
    ratio: f64,
    /// Whether it is coming to rest, and has next to no way left to go.
    is_spent: bool,
}

impl Drift {
    /// How far it goes in so many more epochs, as a geometric series.
    fn after(&self, epochs: f64) -> f64 {
        if (self.ratio - 1.0).abs() < 1e-9 {
            return epochs * self.last;
        }
        let share = (1.0 - libm::pow(self.ratio, epochs)).min(MOST_OF_THE_WAY);
        self.last * self.ratio * share / (1.0 - self.ratio)
    }
}

pub(in crate::kernel) struct Watch {
    /// Cells to each unit of each state.
    density: [f64; 2],
    epochs: Vec<Extent>,
    /// The first epoch after the last leap.
    since: usize,
}

impl Watch {
    pub fn new(density: [f64; 2]) -> Self {
        Self {
            density,
            epochs: Vec::new(),
            since: 0,
        }
    }

    /// Takes an epoch's extent. `room` is the run's distance in cells from the guiding boundary and from the edges.
    pub fn add(&mut self, extent: Extent, [from_boundary, from_edges]: [f64; 2]) -> Trend {
        self.epochs.push(extent);
        if self.epochs.len() < self.since + 4 {
            return Trend::Drifting;
        }
        let remainder = if from_boundary.min(from_edges) > 1.0 {
            REMAINDER
        } else {
            REMAINDER_NEAR_EDGE
        };
        let sides = [(0, 0), (0, 1), (1, 0), (1, 1)];
        let drifts: Vec<Drift> = sides
            .into_iter()
            .filter_map(|(axis, end)| self.drift(axis, end, remainder))
            .collect();
        if drifts
            .iter()
            .all(|drift| drift.is_spent || self.swings(drift))
        {
            return if self.is_spreading() {
                Trend::Spreading
            } else {
                Trend::Settled
            };
        }
        self.leap(&drifts, (0.5 * from_boundary).clamp(LEAP[0], LEAP[1]))
            .map_or(Trend::Drifting, Trend::Creeping)
    }

    /// How one side moved between the last `count` epochs.
    fn moves(&self, axis: usize, end: usize, count: usize) -> impl Iterator<Item = f64> {
        self.epochs[self.epochs.len() - count..]
            .windows(2)
            .map(move |pair| {
                let (from, to) = (pair[0][axis][end], pair[1][axis][end]);
                if (to - from).abs() > ROUNDING * to.abs() {
                    to - from
                } else {
                    0.0
                }
            })
    }

    fn drift(&self, axis: usize, end: usize, remainder: f64) -> Option<Drift> {
        let moves: Vec<f64> = self.moves(axis, end, 4).collect();
        let is_steady =
            moves.iter().all(|&step| step > 0.0) || moves.iter().all(|&step| step < 0.0);
        let (last, ratio) = (moves[2], moves[2] / moves[1]);
        // A geometric series gives the rest of the way. A drift that is masked by a fading one shows as a rising ratio.
        let is_fading = ratio < 1.0 && ratio <= 1.05 * moves[1] / moves[0];
        let rest = last.abs() * self.density[axis] * ratio / (1.0 - ratio);
        is_steady.then_some(Drift {
            axis,
            end,
            last,
            ratio,
            is_spent: is_fading && rest < remainder,
        })
    }

    /// Whether a side has turned round several times in the later half of the run, as in a slow oscillation.
    fn swings(&self, drift: &Drift) -> bool {
        let count = (self.epochs.len() / 2).max(2);
        let rises: Vec<bool> = self
            .moves(drift.axis, drift.end, count)
            .map(|step| step > 0.0)
            .collect();
        self.since + count <= self.epochs.len()
            && rises.windows(2).filter(|pair| pair[0] != pair[1]).count() >= 3
    }

    fn is_spreading(&self) -> bool {
        let (earlier, later) = self.epochs.split_at(self.epochs.len() * 3 / 4);
        // The start may lie far outside the ground that the run settles on, and would hide its growth.
        let [before, after] = [&earlier[earlier.len() / 2..], later]
            .map(|part| part.iter().copied().fold(part[0], hull));
        (0..2).any(|axis| {
            let growth = (before[axis][0] - after[axis][0]).max(after[axis][1] - before[axis][1]);
            growth * self.density[axis] > SPREAD
        })
    }

    /// How far each side can be moved at once, if that saves much. This is projective integration.
    fn leap(&mut self, drifts: &[Drift], most_cells: f64) -> Option<Leap> {
        let mut epochs = f64::INFINITY;
        for drift in drifts.iter().filter(|drift| !drift.is_spent) {
            let cells = drift.last.abs() * self.density[drift.axis];
            if cells > SLOW {
                return None;
            }
            // The series is trusted only while the drift changes by a factor of e.
            epochs = epochs
                .min(most_cells / cells)
                .min(1.0 / libm::log(drift.ratio).abs());
        }
        if !(LEAST_LEAP[usize::from(self.epochs.len() > EARLY)]..f64::INFINITY).contains(&epochs) {
            return None;
        }
        let mut moves = Extent::default();
        for drift in drifts {
            moves[drift.axis][drift.end] = drift.after(epochs);
        }
        self.since = self.epochs.len();
        Some(Leap { epochs, moves })
    }
}

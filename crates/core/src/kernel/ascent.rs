//! The search for the control with the greatest margin.
//!
//! The margin is the least of several smooth pieces, so its top is a ridge or a corner, and the viable controls around
//! it may be a sliver. Each step replaces the pieces by planes and goes to their highest common point (sequential
//! linear programming in a trust region). Among many disturbances, only those found to matter are carried along.

use alloc::vec;
use alloc::vec::Vec;

use super::margin::{Margin, UNDEFINED};
use super::program::{self, Plane};
use crate::equations::{Control, Disturbance, MOST_CONTROLS};
use crate::simd::{greater, lesser};

/// A control, as shares of each range, and its margin.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Choice {
    pub shares: Control,
    pub margin: f64,
}

/// How widely to look for other peaks.
#[derive(Clone, Copy)]
pub(super) enum Breadth {
    Narrow,
    Wide,
    Thorough,
}

pub(super) struct Search<'a> {
    pub margin: Margin<'a>,
    /// A margin beyond which it does not matter how much better a control could be.
    pub enough: f64,
    /// The disturbances that have mattered lately.
    critical: Vec<Disturbance>,
    /// Evenly spread controls, for each breadth.
    lattices: [Vec<Control>; 3],
    planes: Vec<Plane>,
    trial_planes: Vec<Plane>,
    margins: Vec<f64>,
}

/// Gains in margin smaller than this are not worth a step. It is finest near 0, where the boundary is.
pub(super) fn tolerance(margin: f64) -> f64 {
    1e-4 + margin.abs() * if margin.abs() < 2.0 { 0.002 } else { 0.04 }
}

impl<'a> Search<'a> {
    pub fn new(margin: Margin<'a>, enough: f64) -> Self {
        let controls = margin.controls;
        let lattices = [[1, 8, 3, 2], [1, 32, 5, 4], [1, 257, 25, 9]].map(|sides: [usize; 4]| {
            let side = sides[controls];
            let share = |index: usize, axis: usize| {
                (index / side.pow(axis as u32) % side) as f64 / (side - 1).max(1) as f64
            };
            (0..side.pow(controls as u32))
                .map(|index| core::array::from_fn(|axis| share(index, axis)))
                .collect()
        });
        let (planes, trial_planes, margins) = Default::default();
        Self {
            margin,
            enough,
            critical: vec![],
            lattices,
            planes,
            trial_planes,
            margins,
        }
    }

    pub fn set_disturbances(&mut self, set: &crate::equations::Disturbances) {
        self.margin.set_disturbances(set);
        let kept = if self.margin.has_few_noises() {
            self.margin.noises.len()
        } else {
            1
        };
        self.critical = self.margin.noises[..kept].to_vec();
    }

    pub fn lattice(&self, breadth: Breadth) -> &[Control] {
        &self.lattices[breadth as usize]
    }

    /// A control's margin against every disturbance.
    pub fn judge(&mut self, shares: Control) -> Choice {
        Choice {
            shares,
            margin: self.margin.worst(&shares, self.enough).0,
        }
    }

    /// The position of the most promising of some controls.
    pub fn most_promising(&mut self, controls: &[Control]) -> usize {
        self.margin
            .of_each(controls, &self.critical, &mut self.margins);
        highest(&self.margins)
    }

    /// A control's margin against the disturbances that have mattered lately, which is no less than its true one.
    pub fn against_critical(&mut self, shares: Control) -> f64 {
        self.margin
            .of_each(&[shares], &self.critical, &mut self.margins);
        self.margins[0]
    }

    /// Tries controls all over the window, so that an undefined expression is noticed even where the search avoids it.
    pub fn look_for_undefined(&mut self) {
        let grid = self.margin.grid;
        for place in (0..25).map(|index| [index % 5, index / 5]) {
            self.margin.set_state(
                &grid.point([0, 1].map(|axis| f64::from(place[axis] * grid.cells[axis]) / 4.0)),
            );
            self.margin.of_each(
                &self.lattices[Breadth::Narrow as usize],
                &self.critical,
                &mut self.margins,
            );
        }
    }

    /// The best control near `from`.
    pub fn climb(&mut self, from: Control) -> Choice {
        if self.margin.has_few_noises() {
            return self.ascend(from);
        }
        self.critical.drain(..self.critical.len().saturating_sub(3));
        let mut best = Choice {
            shares: from,
            margin: f64::NEG_INFINITY,
        };
        let mut from = from;
        for _ in 0..12 {
            let hoped = self.ascend(from);
            if hoped.margin - best.margin < tolerance(hoped.margin) {
                break;
            }
            let (margin, noise) = self.margin.worst(&hoped.shares, self.enough);
            if margin > best.margin {
                best = Choice { margin, ..hoped };
            }
            if margin >= self.enough
                || (hoped.margin - margin < tolerance(margin)
                    && (margin >= 0.0) == (hoped.margin >= 0.0))
            {
                break;
            }
            self.critical.push(noise);
            from = best.shares;
        }
        best
    }

    /// Improves on `best` by climbing from the most promising controls of a lattice.
    pub fn explore(&mut self, mut best: Choice, mut breadth: Breadth) -> Choice {
        if self.margin.problem.is_thorough && matches!(breadth, Breadth::Narrow) {
            breadth = Breadth::Wide;
        }
        let mut margins = core::mem::take(&mut self.margins);
        self.margin.of_each(
            &self.lattices[breadth as usize],
            &self.critical,
            &mut margins,
        );
        for _ in 0..[1, 2, 6][breadth as usize] {
            let index = highest(&margins);
            let (shares, promise) = (self.lattices[breadth as usize][index], margins[index]);
            if promise <= UNDEFINED
                || best.margin >= self.enough
                || (matches!(breadth, Breadth::Narrow) && promise <= best.margin)
            {
                break;
            }
            let found = self.climb(shares);
            if found.margin > best.margin {
                best = found;
            }
            // Its neighbours would lead to the same peak.
            let near = 1.01
                * self.lattices[breadth as usize]
                    .get(1)
                    .map_or(1.0, |second| second[0]);
            for (other, margin) in self.lattices[breadth as usize].iter().zip(&mut margins) {
                if apart(other, &shares) <= near {
                    *margin = UNDEFINED;
                }
            }
        }
        self.margins = margins;
        self.visit_landmarks(best)
    }

    /// The controls that differ from `shares` by having one control at one of its landmarks.
    pub fn landmarks_along(&self, axis: usize, shares: Control) -> Vec<Control> {
        let moved = |&share: &f64| {
            core::array::from_fn(|other| if other == axis { share } else { shares[other] })
        };
        self.margin.problem.survey.landmarks[axis]
            .iter()
            .map(moved)
            .collect()
    }

    /// Improves on `best` by moving one control at a time to a landmark. Where a control acts in steps, the margin is
    /// level between them and no climb gets anywhere.
    fn visit_landmarks(&mut self, mut best: Choice) -> Choice {
        let controls = self.margin.controls;
        // The margin is the least of its pieces, so a control may help only once another has moved.
        let mut idle = 0;
        for axis in (0..controls).cycle().take(3 * controls) {
            if best.margin >= self.enough || idle == controls {
                break;
            }
            idle += 1;
            let trials = self.landmarks_along(axis, best.shares);
            if trials.is_empty() {
                continue;
            }
            let promising = trials[self.most_promising(&trials)];
            let found = self.climb(promising);
            if found.margin > best.margin + tolerance(best.margin) {
                idle = 1;
            }
            if found.margin > best.margin {
                best = found;
            }
        }
        best
    }

    /// The best control near `from` against the critical disturbances alone.
    fn ascend(&mut self, from: Control) -> Choice {
        let controls = self.margin.controls;
        let mut best = Choice {
            shares: from,
            margin: self.margin.planes(&from, &self.critical, &mut self.planes),
        };
        let (own, mut radius) = (self.planes.len(), 0.5_f64);
        for _ in 0..40 {
            if best.margin >= self.enough || best.margin <= UNDEFINED {
                break;
            }
            let room = best
                .shares
                .map(|share| [lesser(share, radius), lesser(1.0 - share, radius)]);
            let (step, hoped) =
                program::highest(&self.planes, &room[..controls], 2.0 * self.enough);
            let gain = hoped - best.margin;
            let would_turn = best.margin < 0.0 && hoped >= 0.0;
            if !gain.is_finite() || (gain < tolerance(best.margin) && !would_turn) {
                break;
            }
            let shares: Control =
                core::array::from_fn(|index| (best.shares[index] + step[index]).clamp(0.0, 1.0));
            let margin = self
                .margin
                .planes(&shares, &self.critical, &mut self.trial_planes);
            let (length, achieved) = (apart(&shares, &best.shares), (margin - best.margin) / gain);
            radius = if achieved > 0.25 {
                greater(radius, 2.0 * length)
            } else {
                0.5 * length
            };
            if achieved > 0.0 {
                best = Choice { shares, margin };
                core::mem::swap(&mut self.planes, &mut self.trial_planes);
            } else if radius < 1e-9 {
                break;
            } else if margin > UNDEFINED {
                // The step went over a ridge. The planes beyond it say where the ridge is, if they pass above this side.
                let back: [f64; MOST_CONTROLS] = step.map(|step| -step);
                let beyond = self
                    .trial_planes
                    .iter()
                    .filter(|plane| plane.height <= margin);
                self.planes.truncate(own);
                let beyond = beyond.map(|plane| Plane {
                    height: plane.at(&back),
                    ..*plane
                });
                self.planes
                    .extend(beyond.filter(|plane| plane.height >= best.margin));
            }
        }
        best
    }
}

pub(super) fn apart(a: &Control, b: &Control) -> f64 {
    greater(
        greater((a[0] - b[0]).abs(), (a[1] - b[1]).abs()),
        (a[2] - b[2]).abs(),
    )
}

fn highest(values: &[f64]) -> usize {
    (1..values.len()).fold(0, |best, index| {
        if values[index] > values[best] {
            index
        } else {
            best
        }
    })
}

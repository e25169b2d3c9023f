//! The policies that a check plays.

use alloc::vec;
use alloc::vec::Vec;

use crate::equations::Control;
use crate::kernel::Problem;
use crate::kernel::ascent::{Breadth, Choice, MIDDLE, Search, UNLIMITED};
use crate::kernel::margin::{IGNORE_TARGET, Margin};
use crate::plane::{Distance, Outline};

/// How much more a cell's worth of room counts under a threshold than of depth in the guiding set.
/// Room under a threshold is of no later use, so little depth should be given up for it.
const THRESHOLD_WEIGHT: f64 = 32.0;
/// The same for room within a state's range.
const RANGE_WEIGHT: f64 = 4.0;

/// With a margin of this many cells the grid's error does no harm, and a policy need not save
/// every bit of depth.
const COMFORT: f64 = 2.0;

/// The room that a policy leaves when it meets the constraints and no more.
const SLACK: f64 = 2e-3;
/// Up to this much room is not worth another climb to turn into depth.
const MOST_SLACK: f64 = 10.0 * SLACK;

/// The most times that the depth is shifted for one choice. Each costs a climb.
const MOST_SHIFTS: usize = 3;
/// A margin below this is not made up for in one shift. No depth is so low, so it comes from a
/// constraint or an undefined expression.
const LOWEST_SHIFTED: f64 = -2.0 * Distance::FAR;

/// A policy that decides by the state alone.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Strategy {
    /// Meet the thresholds, and land as deep in the kernel as that allows.
    Deepest,
    /// Stay as near to this control, given as shares of each range, as this step's thresholds
    /// allow. It knows nothing of the grid. From a corner of the controls' ranges it is a rule
    /// such as the least effort.
    Nearest(Control),
}

impl Strategy {
    /// The strategies worth trying for a problem, the likeliest first.
    pub(in crate::kernel) fn all(problem: &Problem) -> Vec<Self> {
        let mut all = vec![Self::Deepest];
        if problem.is_controlled() {
            all.extend(corners_and_middle(problem).map(Self::Nearest));
        }
        all
    }
}

/// The corners of the controls' ranges, as shares.
pub(super) fn corners(problem: &Problem) -> impl Iterator<Item = Control> + use<> {
    let count = 1_u32 << problem.system.controls().len();
    // Each bit of a corner's number says at which end one control is.
    (0..count).map(|bits| [0, 1, 2].map(|axis| f64::from((bits >> axis) & 1)))
}

/// The corners of the controls' ranges and then their middle, as shares.
pub(in crate::kernel) fn corners_and_middle(
    problem: &Problem,
) -> impl Iterator<Item = Control> + use<> {
    corners(problem).chain([MIDDLE])
}

/// Chooses controls by a [`Strategy`], in the state that its search was last given.
pub(in crate::kernel) struct Chooser<'a> {
    pub search: Search<'a>,
}

impl<'a> Chooser<'a> {
    pub fn new(problem: &'a Problem, guide: &Outline) -> Self {
        let mut margin = Margin::new(problem, guide);
        let states = problem.system.states().len();
        for constraint in &mut margin.constraints {
            let is_range = constraint.output < states;
            constraint.scale *= if is_range {
                RANGE_WEIGHT
            } else {
                THRESHOLD_WEIGHT
            };
        }
        Self {
            search: Search::new(margin, UNLIMITED),
        }
    }

    /// The control, as shares. `last` is the one before.
    pub fn choose(&mut self, strategy: Strategy, last: Control) -> Control {
        if self.search.margin.controls == 0 {
            return last;
        }
        let chosen = match strategy {
            Strategy::Deepest => self.deepest(last),
            Strategy::Nearest(wanted) => self.nearest(wanted, last),
        };
        // Both strategies bend the search to their ends, and callers go on to use it.
        self.search.enough = UNLIMITED;
        self.search.margin.allowance = 0.0;
        chosen.shares
    }

    fn deepest(&mut self, last: Control) -> Choice {
        let near = self.search.climb(last);
        if near.margin >= COMFORT {
            return near;
        }
        let breadth = if near.margin < 0.0 {
            Breadth::Wide
        } else {
            Breadth::Narrow
        };
        let best = self.search.explore(near, breadth);
        // The search evens out depth and the constraints. Shift the depth until they meet just
        // above 0, which puts the constraints first when the guide is out of reach and wastes
        // nothing when it is not.
        let mut shifted = best;
        for _ in 0..MOST_SHIFTS {
            if (0.0..MOST_SLACK).contains(&shifted.margin) {
                break;
            }
            self.search.margin.allowance += SLACK - shifted.margin.max(LOWEST_SHIFTED);
            shifted = self.search.climb(shifted.shares);
            if shifted.margin >= 0.0 {
                return shifted;
            }
        }
        if best.margin >= 0.0 {
            return best;
        }
        // Give up on the guide, and at least survive this step.
        self.nearest(shifted.shares, last)
    }

    fn nearest(&mut self, wanted: Control, last: Control) -> Choice {
        // The search stops as soon as it has enough, so it moves no further than the constraints
        // need.
        self.search.enough = SLACK;
        self.search.margin.allowance = IGNORE_TARGET;
        let near = self.search.climb(wanted);
        if near.margin >= 0.0 {
            return near;
        }
        let best = near.or_better(self.search.climb(last));
        if best.margin >= 0.0 {
            return best;
        }
        self.search.explore(best, Breadth::Wide)
    }
}

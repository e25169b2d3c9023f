//! The policies that a check plays.

use alloc::vec;
use alloc::vec::Vec;

use crate::equations::Control;
use crate::kernel::Problem;
use crate::kernel::ascent::{Breadth, Choice, Search};
use crate::kernel::margin::Margin;
use crate::plane::{Distance, Outline};

/// How much more a cell's worth of room counts under a threshold, and within a state's range, than of depth in the
/// guiding set. Room under a threshold is of no later use, so little depth should be given up for it.
const THRESHOLD_WEIGHT: f64 = 32.0;
const RANGE_WEIGHT: f64 = 4.0;

/// With a margin of this many cells the grid's error does no harm, and a policy need not save every bit of depth.
const COMFORT: f64 = 2.0;

/// The room that a policy leaves when it meets the limits and no more.
const SLACK: f64 = 2e-3;

/// A margin so large that the search never stops for having reached it.
const UNLIMITED: f64 = 1e4;

/// A policy that decides by the state alone.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Strategy {
    /// Meet the thresholds, and land as deep in the kernel as that allows.
    Deepest,
    /// Stay as near to this control, given as shares of each range, as this step's thresholds allow. It knows nothing
    /// of the grid. From a corner of the controls' ranges it is a rule such as the least effort.
    Nearest(Control),
}

impl Strategy {
    /// The strategies worth trying for a problem, the likeliest first.
    pub(in crate::kernel) fn all(problem: &Problem) -> Vec<Self> {
        let mut all = vec![Self::Deepest];
        if problem.is_controlled() {
            all.extend(corners(problem).chain([[0.5; 3]]).map(Self::Nearest));
        }
        all
    }
}

/// The corners of the controls' ranges, as shares.
pub(in crate::kernel) fn corners(problem: &Problem) -> impl Iterator<Item = Control> + use<> {
    (0..1_u32 << problem.system.controls().len())
        .map(|bits| [0, 1, 2].map(|axis| f64::from(bits >> axis & 1)))
}

/// Chooses controls by a [`Strategy`], in the state that its search was last given.
pub(in crate::kernel) struct Chooser<'a> {
    pub search: Search<'a>,
}

impl<'a> Chooser<'a> {
    pub fn new(problem: &'a Problem, guide: &Outline) -> Self {
        let mut margin = Margin::new(problem, guide);
        let states = problem.system.states().len();
        for limit in &mut margin.limits {
            limit.scale *= if limit.output < states {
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
        let chosen = match strategy {
            _ if self.search.margin.controls == 0 => return last,
            Strategy::Deepest => self.deepest(last),
            Strategy::Nearest(wanted) => self.nearest(wanted, last),
        };
        (self.search.enough, self.search.margin.allowance) = (UNLIMITED, 0.0);
        chosen.shares
    }

    fn deepest(&mut self, last: Control) -> Choice {
        let mut best = self.search.climb(last);
        if best.margin >= COMFORT {
            return best;
        }
        best = self.search.explore(
            best,
            if best.margin < 0.0 {
                Breadth::Wide
            } else {
                Breadth::Narrow
            },
        );
        // The search evens out depth and the limits. Shift the depth until they meet just above 0, which puts the limits
        // first when the guide is out of reach and wastes nothing when it is not.
        let mut shifted = best;
        for _ in 0..3 {
            if (0.0..10.0 * SLACK).contains(&shifted.margin) {
                break;
            }
            self.search.margin.allowance += SLACK - shifted.margin.max(-2.0 * Distance::FAR);
            shifted = self.search.climb(shifted.shares);
            if shifted.margin >= 0.0 {
                return shifted;
            }
        }
        if best.margin >= 0.0 {
            best
        } else {
            self.nearest(shifted.shares, last)
        }
    }

    fn nearest(&mut self, wanted: Control, last: Control) -> Choice {
        // The search stops as soon as it has enough, so it moves no further than the limits need.
        (self.search.enough, self.search.margin.allowance) = (SLACK, 4.0 * Distance::FAR);
        let near = self.search.climb(wanted);
        if near.margin >= 0.0 {
            return near;
        }
        let other = self.search.climb(last);
        let best = if other.margin > near.margin {
            other
        } else {
            near
        };
        if best.margin >= 0.0 {
            best
        } else {
            self.search.explore(best, Breadth::Wide)
        }
    }
}

//! A few true states that stand for all those that can be reached at one time.

use alloc::vec;
use alloc::vec::Vec;

use crate::equations::Control;
use crate::kernel::margin::DIRECTIONS;
use crate::plane::Point;

/// States nearer than this share of the beam's extent count as one.
const SAME: f64 = 1e-4;

/// The least and the greatest value of each state.
pub(in crate::kernel) type Extent = [[f64; 2]; 2];

/// A state that some path reaches. For one state, the second number is 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reached {
    pub state: Point,
    /// The control that led here, as shares, from which the search for the next one starts.
    pub shares: Control,
    /// How promising it is to whoever is searching.
    pub promise: f64,
}

pub(in crate::kernel) fn hull(a: Extent, b: Extent) -> Extent {
    [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])])
}

/// The extent of a beam that is not empty.
pub(super) fn extent(beam: &[Reached]) -> Extent {
    let alone = |reached: &Reached| reached.state.map(|value| [value; 2]);
    beam.iter().map(alone).fold(alone(&beam[0]), hull)
}

/// At most `width` of the candidates: the most promising, the outermost, and then those furthest from all of these.
///
/// Distances are shares of the candidates' own extent, so states far smaller than a cell are still told apart.
pub(super) fn select(candidates: &[Reached], width: usize) -> Vec<Reached> {
    if candidates.len() <= 1 {
        return candidates.to_vec();
    }
    let extent = extent(candidates);
    let place = |reached: &Reached| {
        [0, 1].map(|axis| {
            let [low, high] = extent[axis];
            if high > low {
                (reached.state[axis] - low) / (high - low)
            } else {
                0.0
            }
        })
    };
    let places: Vec<Point> = candidates.iter().map(place).collect();
    // For each candidate, its distance from the nearest that is chosen.
    let mut gaps = vec![f64::INFINITY; candidates.len()];
    let mut chosen = vec![];
    for turn in 0..width + DIRECTIONS.len() {
        let merit = |index: usize| match turn {
            0 => candidates[index].promise,
            _ if turn <= DIRECTIONS.len() => {
                let [across, up] = DIRECTIONS[turn - 1];
                across * places[index][0] + up * places[index][1]
            }
            _ if turn % 3 == 0 && gaps[index] > SAME => candidates[index].promise,
            _ if turn % 3 == 0 => f64::NEG_INFINITY,
            _ => gaps[index],
        };
        let best = (1..candidates.len()).fold(0, |best, index| {
            if merit(index) > merit(best) {
                index
            } else {
                best
            }
        });
        if gaps[best] <= SAME {
            continue;
        }
        chosen.push(candidates[best]);
        if chosen.len() == width {
            break;
        }
        for (gap, place) in gaps.iter_mut().zip(&places) {
            *gap = gap.min((place[0] - places[best][0]).abs() + (place[1] - places[best][1]).abs());
        }
    }
    chosen
}

/// Moves every state as the sides of the beam's extent move.
pub(super) fn stretch(beam: &mut [Reached], moves: Extent) {
    let extent = extent(beam);
    for reached in beam {
        for ((value, [low, high]), [low_move, high_move]) in
            reached.state.iter_mut().zip(extent).zip(moves)
        {
            let share = if high > low {
                (*value - low) / (high - low)
            } else {
                0.5
            };
            *value += (1.0 - share) * low_move + share * high_move;
        }
    }
}

//! A few true states that stand for all those that can be reached at one time.

use alloc::vec;
use alloc::vec::Vec;

use crate::equations::Control;
use crate::kernel::margin::DIRECTIONS;
use crate::plane::Point;

/// States nearer than this share of the beam's extent count as one.
const SAME: f64 = 1e-4;

/// Once the outermost states are chosen, one turn in this many goes by promise and the rest by
/// distance. That trades following the best lead against covering the ground.
const PROMISE_PERIOD: usize = 3;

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

/// One or two states as a point. For one, the second number is 0.
pub(in crate::kernel) fn point_of(state: &[f64]) -> Point {
    [state[0], state.get(1).copied().unwrap_or(0.0)]
}

pub(in crate::kernel) fn extent_of_point(point: Point) -> Extent {
    point.map(|value| [value; 2])
}

/// The smallest extent that holds two others.
pub(super) fn hull(a: Extent, b: Extent) -> Extent {
    [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])])
}

/// The extent of a beam that is not empty.
pub(super) fn extent(beam: &[Reached]) -> Extent {
    let mut extent = extent_of_point(beam[0].state);
    for reached in beam {
        extent = hull(extent, extent_of_point(reached.state));
    }
    extent
}

/// How far a value lies from one end to the other, unless they are the same.
fn share_between([low, high]: [f64; 2], value: f64) -> Option<f64> {
    (high > low).then(|| (value - low) / (high - low))
}

/// What one turn of a selection looks for.
#[derive(Clone, Copy)]
enum Merit {
    /// The most promising of all.
    Promise,
    /// The furthest in this direction.
    Outermost([f64; 2]),
    /// The most promising that differs from all that are chosen.
    NewPromise,
    /// The furthest from all that are chosen.
    Remoteness,
}

impl Merit {
    fn of_turn(turn: usize) -> Self {
        if turn == 0 {
            Self::Promise
        } else if turn <= DIRECTIONS.len() {
            Self::Outermost(DIRECTIONS[turn - 1])
        } else if turn.is_multiple_of(PROMISE_PERIOD) {
            Self::NewPromise
        } else {
            Self::Remoteness
        }
    }

    #[inline]
    fn of(self, entrant: &Entrant) -> f64 {
        match self {
            Self::Promise => entrant.promise,
            Self::Outermost([across, up]) => across * entrant.place[0] + up * entrant.place[1],
            Self::NewPromise if entrant.gap > SAME => entrant.promise,
            Self::NewPromise => f64::NEG_INFINITY,
            Self::Remoteness => entrant.gap,
        }
    }

    /// The position of the entrant with the most merit: the first, among equals.
    fn winner(self, entrants: &[Entrant]) -> usize {
        let mut winner = 0;
        let mut most = self.of(&entrants[0]);
        for (index, entrant) in entrants.iter().enumerate().skip(1) {
            let merit = self.of(entrant);
            if merit > most {
                winner = index;
                most = merit;
            }
        }
        winner
    }
}

/// A candidate during a selection.
struct Entrant {
    /// Its state, as shares of the candidates' extent.
    place: Point,
    promise: f64,
    /// Its distance from the nearest that is chosen.
    gap: f64,
}

impl Entrant {
    fn new(reached: &Reached, extent: &Extent) -> Self {
        let place =
            [0, 1].map(|axis| share_between(extent[axis], reached.state[axis]).unwrap_or(0.0));
        Self {
            place,
            promise: reached.promise,
            gap: f64::INFINITY,
        }
    }
}

/// At most `width` of the candidates: the most promising, the outermost, and then those furthest
/// from all of these.
///
/// Distances are shares of the candidates' own extent, so states far smaller than a cell are still
/// told apart.
pub(super) fn select(candidates: &[Reached], width: usize) -> Vec<Reached> {
    if candidates.len() <= 1 {
        return candidates.to_vec();
    }
    let extent = extent(candidates);
    let mut entrants: Vec<Entrant> = candidates
        .iter()
        .map(|reached| Entrant::new(reached, &extent))
        .collect();
    let mut chosen = vec![];
    // There are turns to spare, since one state may be the outermost in several directions.
    for turn in 0..width + DIRECTIONS.len() {
        let winner = Merit::of_turn(turn).winner(&entrants);
        // A repeat would take a place in the beam and lead nowhere new.
        if entrants[winner].gap <= SAME {
            continue;
        }
        chosen.push(candidates[winner]);
        if chosen.len() == width {
            break;
        }
        let [across, up] = entrants[winner].place;
        for entrant in &mut entrants {
            let distance = (entrant.place[0] - across).abs() + (entrant.place[1] - up).abs();
            entrant.gap = entrant.gap.min(distance);
        }
    }
    chosen
}

/// Moves every state as the sides of the beam's extent move.
pub(super) fn stretch(beam: &mut [Reached], moves: Extent) {
    let extent = extent(beam);
    for reached in beam {
        for (axis, value) in reached.state.iter_mut().enumerate() {
            let [low_move, high_move] = moves[axis];
            // A beam with no width is on both sides at once, and takes the mean of their moves.
            let share = share_between(extent[axis], *value).unwrap_or(0.5);
            *value += (1.0 - share) * low_move + share * high_move;
        }
    }
}

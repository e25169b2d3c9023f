//! The frontier from one start, as checked maximins at levels that are chosen where the curve bends.

use alloc::vec;
use alloc::vec::Vec;

use super::check::Doubt;
use super::maximin::{Level, Maximins, PATIENCE, Query};
use crate::monotone::FREE;

/// The relative width of each point's bracket.
const TOLERANCE: f64 = 0.006;

/// A stretch is straight enough if its middle is within this share of the line between its ends. The two halves are
/// then nearer still to theirs.
const STRAIGHT: f64 = 0.025;

/// A stretch is not divided below the first share of the curve's width, and always is above the second.
const WIDTHS: [f64; 2] = [1.0 / 200.0, 0.3];

/// Levels nearer to 0 than this share of the curve's height are held to an absolute accuracy.
const LEAST_SHARE: f64 = 0.05;

/// A frontier on a grid.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct GridFrontier {
    /// `[against, of]`, the first rising and the second falling. A policy was played at each without failure. Empty if
    /// the other thresholds cannot be held.
    pub points: Vec<[f64; 2]>,
    /// An estimate of the greatest relative error of a point.
    pub error: f64,
    /// Why the true curve may lie more than a few per cent beyond some point, if it may.
    pub doubt: Option<Doubt>,
}

impl GridFrontier {
    /// The level that holds, once its error and doubt are noted.
    fn note(&mut self, level: Option<Level>, query: &Query<'_>) -> Option<f64> {
        let level = level?;
        self.doubt = self.doubt.or(level.doubt);
        let held = level.held?;
        self.error = self
            .error
            .max(level.error / held.abs().max(query.least_size));
        Some(held)
    }
}

impl Maximins<'_> {
    /// The frontier of indicator `of` against indicator `against` from `start`, in at most `most_points` points.
    pub async fn frontier(
        &mut self,
        start: &[f64],
        of: usize,
        against: usize,
        most_points: usize,
    ) -> GridFrontier {
        let mut frontier = GridFrontier::default();
        let Some([first, last]) = self.ends(start, of, against, &mut frontier).await else {
            return frontier;
        };
        let width = last[0] - first[0];
        let least_size = self.least_size(of).max(LEAST_SHARE * (first[1] - last[1]));
        frontier.points = vec![first];
        frontier.points.extend((width > 0.0).then_some(last));
        // Stretches that may need a middle point, the widest first, by their ends.
        let mut stretches = alloc::collections::VecDeque::from([[first, last]]);
        while let Some([left, right]) = stretches
            .pop_front()
            .filter(|_| frontier.points.len() < most_points)
        {
            let (share, drop) = ((right[0] - left[0]) / width, left[1] - right[1]);
            let size = left[1].abs().min(right[1].abs()).max(least_size);
            if share.is_nan() || share < WIDTHS[0] || drop <= STRAIGHT * size {
                continue;
            }
            if self.pace.work() - self.work_before > 2 * PATIENCE {
                frontier.doubt = Some(Doubt::GridsDiffer);
                break;
            }
            let (level, on_line) = (left[0].midpoint(right[0]), left[1].midpoint(right[1]));
            let floors = self.floors_with([(against, level), (of, FREE)]);
            let guess = Some([on_line, 0.125 * drop]);
            let query = Query {
                start,
                floors: &floors,
                of,
                tolerance: TOLERANCE,
                least_size,
                guess,
            };
            let found = self.answer(query).await;
            // What holds beside a higher threshold holds here too.
            let middle = [
                level,
                frontier
                    .note(found, &query)
                    .unwrap_or(right[1])
                    .max(right[1]),
            ];
            frontier.points.insert(
                frontier.points.partition_point(|point| point[0] < level),
                middle,
            );
            // A bend within the point's own error is no bend.
            let unseen = found
                .map_or(0.0, |found| found.error)
                .max(STRAIGHT * middle[1].abs().max(least_size));
            if share > WIDTHS[1] || (middle[1] - on_line).abs() > unseen {
                stretches.extend([[left, middle], [middle, right]]);
            }
            self.pace.reached(
                frontier.points.len() as f64 / (frontier.points.len() + 2 * stretches.len()) as f64,
            );
        }
        for index in (1..frontier.points.len()).rev() {
            frontier.points[index - 1][1] =
                frontier.points[index - 1][1].max(frontier.points[index][1]);
        }
        frontier
    }

    fn floors_with(&self, changes: [(usize, f64); 2]) -> Vec<f64> {
        let mut floors = self.problem().floors.clone();
        for (index, level) in changes {
            floors[index] = level;
        }
        floors
    }

    /// The two ends of the curve. At each, one indicator is at its best and the other as high as that allows.
    async fn ends(
        &mut self,
        start: &[f64],
        of: usize,
        against: usize,
        frontier: &mut GridFrontier,
    ) -> Option<[[f64; 2]; 2]> {
        let mut tops = [0.0; 2];
        for (top, best) in tops.iter_mut().zip([against, of]) {
            let (floors, least_size) = (
                self.floors_with([(of, FREE), (against, FREE)]),
                self.least_size(best),
            );
            let query = Query {
                start,
                floors: &floors,
                of: best,
                tolerance: TOLERANCE,
                least_size,
                guess: None,
            };
            let found = self.answer(query).await;
            let level = frontier.note(found, &query)?;
            // At the very top the curve is level or upright, and the other level is anything that a hair allows.
            *top = level - 0.5 * TOLERANCE * level.abs();
        }
        let mut ends = [tops; 2];
        for (axis, [other, best]) in [[against, of], [of, against]].into_iter().enumerate() {
            let floors = self.floors_with([(best, tops[1 - axis]), (other, FREE)]);
            let least_size = self.least_size(other).max(LEAST_SHARE * tops[axis].abs());
            // Where the level stretch ends need only be known roughly, since the points beside it will show.
            let tolerance = if axis == 0 {
                8.0 * TOLERANCE
            } else {
                TOLERANCE
            };
            let query = Query {
                start,
                floors: &floors,
                of: other,
                tolerance,
                least_size,
                guess: None,
            };
            let beside = self.any_that_holds(&query, axis).await;
            frontier.doubt = frontier
                .doubt
                .or(beside.is_none().then_some(Doubt::NearBoundary));
            ends[axis][axis] = beside.unwrap_or(self.problem().span(other)[0]);
        }
        let [first, last] = ends;
        // Where both can be at their best at once, the curve is one corner.
        Some(if first[0] >= last[0] {
            [first; 2]
        } else if last[1] >= first[1] {
            [last; 2]
        } else {
            ends
        })
    }
}

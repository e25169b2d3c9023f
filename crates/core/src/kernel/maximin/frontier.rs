//! The frontier from one start, as checked maximins at levels that are chosen where the curve
//! bends.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use super::{COARSE_GRID, Level, LevelGuess, Maximins, OWN_GRID, PATIENCE, Query};
use crate::kernel::check::Doubt;
use crate::monotone::FREE;

/// The relative width of each point's bracket.
const TOLERANCE: f64 = 0.006;
/// The same for where the level stretch at the curve's top ends. That need only be known roughly,
/// since the points beside it will show.
const ROUGH_TOLERANCE: f64 = 8.0 * TOLERANCE;

/// A stretch is straight enough if its middle is within this share of the line between its ends.
/// The two halves are then nearer still to theirs.
const STRAIGHT: f64 = 0.025;

/// A stretch is not divided below this share of the curve's width, so that a jump in the curve
/// does not take every point.
const NARROWEST: f64 = 1.0 / 200.0;
/// The halves of a stretch above this share are always looked at, since a curve that bends both
/// ways can have its middle on the line.
const WIDEST: f64 = 0.3;

/// The middle of a stretch is guessed to be off the line by this share of its drop.
const LIKELY_BEND: f64 = 0.125;

/// Levels nearer to 0 than this share of the curve's height are held to an absolute accuracy.
const LEAST_SHARE: f64 = 0.05;

/// No point is added after this much work: twice that after which a maximin is not refined.
const MOST_WORK: u64 = 2 * PATIENCE;

/// A frontier on a grid.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct GridFrontier {
    /// `[against, of]`, the first rising and the second falling. A policy was played at each
    /// without failure. Empty if the other thresholds cannot be held.
    pub points: Vec<[f64; 2]>,
    /// An estimate of the greatest relative error of a point.
    pub error: f64,
    /// Why the true curve may lie more than a few per cent beyond some point, if it may.
    pub doubt: Option<Doubt>,
}

/// A threshold for each of the two indicators.
#[derive(Clone, Copy)]
struct LevelPair {
    against: f64,
    of: f64,
}

/// The part of the curve between two neighbouring points.
#[derive(Clone, Copy)]
struct CurveStretch {
    left: LevelPair,
    right: LevelPair,
}

impl CurveStretch {
    fn width(self) -> f64 {
        self.right.against - self.left.against
    }

    fn fall(self) -> f64 {
        self.left.of - self.right.of
    }

    /// The middle of the straight line between its ends.
    fn middle(self) -> LevelPair {
        LevelPair {
            against: self.left.against.midpoint(self.right.against),
            of: self.left.of.midpoint(self.right.of),
        }
    }
}

/// A point that was found within a stretch.
struct MiddlePoint {
    point: LevelPair,
    /// Whether it lies clearly off the straight line.
    is_bend: bool,
}

impl Maximins<'_> {
    /// The frontier of indicator `of` against indicator `against` from `start`, in at most
    /// `most_points` points.
    pub async fn frontier(
        &mut self,
        start: &[f64],
        of: usize,
        against: usize,
        most_points: usize,
    ) -> GridFrontier {
        let mut search = FrontierSearch {
            maximins: self,
            start,
            of,
            against,
            frontier: GridFrontier::default(),
        };
        if let Some(whole) = search.ends().await {
            search.fill_in(whole, most_points).await;
        }
        search.frontier
    }
}

/// One frontier, while it is being found.
struct FrontierSearch<'s, 'a> {
    maximins: &'s mut Maximins<'a>,
    start: &'s [f64],
    of: usize,
    against: usize,
    frontier: GridFrontier,
}

impl<'s> FrontierSearch<'s, '_> {
    /// Adds the ends of the curve, and points between them until it is straight between each two.
    async fn fill_in(&mut self, whole: CurveStretch, most_points: usize) {
        let least_size = self
            .maximins
            .least_size(self.of)
            .max(LEAST_SHARE * whole.fall());
        self.frontier.points = vec![[whole.left.against, whole.left.of]];
        if whole.width() > 0.0 {
            self.frontier
                .points
                .push([whole.right.against, whole.right.of]);
        }
        // First in, first out, so the widest come first and the points are spread if they run out.
        let mut stretches = VecDeque::from([whole]);
        while self.frontier.points.len() < most_points
            && let Some(stretch) = stretches.pop_front()
        {
            let CurveStretch { left, right } = stretch;
            let share = stretch.width() / whole.width();
            let size = left.of.abs().min(right.of.abs()).max(least_size);
            // The curve only falls, so it cannot stray far from a line that hardly does.
            if share.is_nan() || share < NARROWEST || stretch.fall() <= STRAIGHT * size {
                continue;
            }
            if self.maximins.work_done() > MOST_WORK {
                self.frontier.doubt = Some(Doubt::GridsDiffer);
                break;
            }
            let MiddlePoint { point, is_bend } = self.middle_of(stretch, least_size).await;
            let points = &mut self.frontier.points;
            let position = points.partition_point(|&[against, _]| against < point.against);
            points.insert(position, [point.against, point.of]);
            if share > WIDEST || is_bend {
                stretches.push_back(CurveStretch { left, right: point });
                stretches.push_back(CurveStretch { left: point, right });
            }
            let expected = points.len() + 2 * stretches.len();
            self.maximins
                .pace
                .reached(points.len() as f64 / expected as f64);
        }
        // What holds beside a higher threshold holds beside a lower one too.
        let points = &mut self.frontier.points;
        for index in (1..points.len()).rev() {
            points[index - 1][1] = points[index - 1][1].max(points[index][1]);
        }
    }

    /// The point of the curve that lies halfway along a stretch.
    async fn middle_of(&mut self, stretch: CurveStretch, least_size: f64) -> MiddlePoint {
        let on_line = stretch.middle();
        let floors = self.floors_with(self.against, on_line.against, self.of);
        let query = Query {
            start: self.start,
            floors: &floors,
            of: self.of,
            tolerance: TOLERANCE,
            least_size,
            guess: Some(LevelGuess {
                level: on_line.of,
                error: LIKELY_BEND * stretch.fall(),
            }),
        };
        let found = self.maximins.answer(query).await;
        // The right end's level was played beside a higher threshold, so it holds here too.
        let sure = stretch.right.of;
        let of = self.note(found, &query).unwrap_or(sure).max(sure);
        // A bend within the point's own error is no bend.
        let error = found.map_or(0.0, |found| found.error);
        let unseen = error.max(STRAIGHT * query.size(of));
        MiddlePoint {
            point: LevelPair { of, ..on_line },
            is_bend: (of - on_line.of).abs() > unseen,
        }
    }

    /// The two ends of the curve. At each, one indicator is at its best and the other as high as
    /// that allows.
    async fn ends(&mut self) -> Option<CurveStretch> {
        let top = LevelPair {
            against: self.top(self.against).await?,
            of: self.top(self.of).await?,
        };

        let floors = self.floors_with(self.of, top.of, self.against);
        let query = self.query_for_end(&floors, self.against, top.against, ROUGH_TOLERANCE);
        let left = LevelPair {
            against: self.level_at_end(&query, COARSE_GRID).await,
            ..top
        };

        let floors = self.floors_with(self.against, top.against, self.of);
        let query = self.query_for_end(&floors, self.of, top.of, TOLERANCE);
        let right = LevelPair {
            of: self.level_at_end(&query, OWN_GRID).await,
            ..top
        };

        // Where both can be at their best at once, the curve is one corner.
        Some(if left.against >= right.against {
            CurveStretch { left, right: left }
        } else if right.of >= left.of {
            CurveStretch { left: right, right }
        } else {
            CurveStretch { left, right }
        })
    }

    /// Just under the best level of one of the two indicators, with the other free.
    async fn top(&mut self, indicator: usize) -> Option<f64> {
        let floors = self.floors_with(self.of, FREE, self.against);
        let query = Query {
            start: self.start,
            floors: &floors,
            of: indicator,
            tolerance: TOLERANCE,
            least_size: self.maximins.least_size(indicator),
            guess: None,
        };
        let found = self.maximins.answer(query).await;
        let level = self.note(found, &query)?;
        // At the very top the curve is level or upright, and the other level is anything that a
        // hair allows.
        Some(level - 0.5 * TOLERANCE * level.abs())
    }

    /// The query for indicator `of`, whose best level is `top`, at the end where it gives way.
    fn query_for_end<'q>(&self, floors: &'q [f64], of: usize, top: f64, tolerance: f64) -> Query<'q>
    where
        's: 'q,
    {
        let least_size = self.maximins.least_size(of).max(LEAST_SHARE * top.abs());
        Query {
            start: self.start,
            floors,
            of,
            tolerance,
            least_size,
            guess: None,
        }
    }

    /// The level that is asked for at one end or, if none can be played, the indicator's lowest.
    async fn level_at_end(&mut self, query: &Query<'_>, first_grid: usize) -> f64 {
        if let Some(level) = self.maximins.any_that_holds(query, first_grid).await {
            return level;
        }
        self.frontier.doubt.get_or_insert(Doubt::NearBoundary);
        let [lowest, _] = self.maximins.problem().span(query.of);
        lowest
    }

    /// The problem's thresholds, with indicator `held` at a level and indicator `free` at none.
    fn floors_with(&self, held: usize, level: f64, free: usize) -> Vec<f64> {
        let mut floors = self.maximins.problem().floors.clone();
        floors[held] = level;
        floors[free] = FREE;
        floors
    }

    /// The level that holds, once its error and doubt are noted.
    fn note(&mut self, level: Option<Level>, query: &Query<'_>) -> Option<f64> {
        let level = level?;
        self.frontier.doubt = self.frontier.doubt.or(level.doubt);
        let held = level.held?;
        self.frontier.error = self.frontier.error.max(level.error / query.size(held));
        Some(held)
    }
}

//! The maximin recursion, one level at a time.
//!
//! `V(x) = max over u of min over w of min(I(x, u, w), V(x′))` is at least `θ` exactly on the kernel for the threshold
//! `θ`. So the kernels for rising thresholds are the contours of `V`, and each can start from the last. These solvers
//! are for ever, under the later disturbances; their results are grid estimates, which nothing checks. They suit
//! maps and first looks; [`Maximins`](super::Maximins) gives checked levels.

use alloc::vec;
use alloc::vec::Vec;

use super::Problem;
use crate::monotone::FREE;
use crate::order::sort_few;
use crate::plane::Outline;
use crate::{Pace, Random};

/// The steps after which a set that has not settled is taken as it is. Only thresholds within about a ten-thousandth
/// of a tipping point take longer.
const MOST_STEPS: usize = 600;

/// The contours of one indicator's maximin: rising levels, each with its kernel, the last of which is empty.
#[derive(Clone, Debug, Default)]
pub struct Contours(pub Vec<(f64, Outline)>);

impl Contours {
    /// The maximin in a state, interpolated between two contours; `None` if it is below the first.
    pub fn at(&self, state: &[f64]) -> Option<f64> {
        let next = self.0.partition_point(|(_, set)| set.contains(state));
        let (level, set) = &self.0[next.checked_sub(1)?];
        let Some((higher, smaller)) = self.0.get(next).filter(|(_, smaller)| !smaller.is_empty())
        else {
            return Some(*level);
        };
        let (depth, gap) = (set.distance_to_edge(state), smaller.distance_to_edge(state));
        Some(
            level
                + (higher - level)
                    * Some(depth / (depth + gap))
                        .filter(|share| share.is_finite())
                        .unwrap_or(0.5),
        )
    }
}

impl Problem {
    /// Runs the recursion from a set that holds the kernel, until it settles, `most_sweeps` are taken or it no longer
    /// `is_wanted`.
    async fn shrink(
        &self,
        set: Outline,
        most_sweeps: usize,
        is_wanted: &dyn Fn(&Outline) -> bool,
        pace: &Pace,
    ) -> Outline {
        self.descent(most_sweeps)
            .run(set, &mut |sweep| is_wanted(sweep.set), pace)
            .await
            .set
    }

    fn with_floor(&self, indicator: usize, level: f64) -> Self {
        let mut problem = self.clone();
        problem.floors[indicator] = level;
        problem
    }

    /// The lowest and highest value of an indicator at many states and controls, the ends of their ranges included.
    pub(super) fn span(&self, indicator: usize) -> [f64; 2] {
        let (mut evaluator, mut random) = (self.system.evaluator(), Random::new(0));
        let values = (0..2_000).map(|_| {
            let [x, y, a, b, c] = [(); 5].map(|()| random.between(-0.2, 1.2).clamp(0.0, 1.0));
            let state = self.grid().point([
                x * f64::from(self.grid().cells[0]),
                y * f64::from(self.grid().cells[1]),
            ]);
            evaluator
                .evaluate(
                    &state,
                    self.system.control_at([a, b, c]),
                    self.later.draw(&mut random),
                )
                .indicator(indicator)
        });
        let [low, high] = values
            .filter(|value| value.is_finite())
            .fold([f64::MAX, f64::MIN], |[low, high], value| {
                [low.min(value), high.max(value)]
            });
        if low <= high {
            [
                low - 0.01 * (high - low),
                high + 0.01 * (high - low).max(high.abs()).max(1e-30),
            ]
        } else {
            [0.0, 1.0]
        }
    }

    /// Bisects for the highest level whose kernel `is_kept`, from a level that is and its kernel. It gives the two ends,
    /// and every kernel that was kept on the way.
    async fn highest(
        &self,
        of: usize,
        from: (f64, Outline),
        mut lost: f64,
        tolerance: f64,
        is_kept: &dyn Fn(&Outline) -> bool,
        pace: &Pace,
    ) -> (Vec<(f64, Outline)>, f64) {
        let (least_width, mut kept) = (1e-5 * (lost - from.0), vec![from]);
        while let Some((level, set)) = kept
            .last()
            .filter(|(level, _)| lost - level > (tolerance * level.abs()).max(least_width))
        {
            let trial = level.midpoint(lost);
            let smaller = self
                .with_floor(of, trial)
                .shrink(set.clone(), MOST_STEPS, is_kept, pace)
                .await;
            if is_kept(&smaller) {
                kept.push((trial, smaller))
            } else {
                lost = trial
            }
        }
        (kept, lost)
    }

    async fn without(&self, of: usize, pace: &Pace) -> Outline {
        self.with_floor(of, FREE)
            .shrink(
                Outline::whole(self.grid()),
                Self::MOST_STEPS,
                &|_| true,
                pace,
            )
            .await
    }

    /// For each start, two estimates around the highest threshold of indicator `of` that holds beside the others.
    pub async fn maximins(
        &self,
        of: usize,
        starts: &[&[f64]],
        tolerance: f64,
        pace: &Pace,
    ) -> Vec<Option<[f64; 2]>> {
        let ([low, high], free) = (self.span(of), self.without(of, pace).await);
        let mut found = vec![];
        for (index, start) in starts.iter().enumerate() {
            pace.reached(index as f64 / starts.len() as f64);
            let mut bracket = None;
            if free.contains(start) {
                let (kept, lost) = self
                    .highest(
                        of,
                        (low, free.clone()),
                        high,
                        tolerance,
                        &|set| set.contains(start),
                        pace,
                    )
                    .await;
                bracket = kept.last().map(|(level, _)| [*level, lost]);
            }
            found.push(bracket);
        }
        found
    }

    /// The contours of indicator `of` at about `count` even levels, from 0 if the indicator is never below that.
    pub async fn contours(&self, of: usize, count: usize, pace: &Pace) -> Contours {
        let ([low, high], free) = (self.span(of), self.without(of, pace).await);
        if free.is_empty() {
            return Contours::default();
        }
        let (mut found, lost) = self
            .highest(
                of,
                (low, free.clone()),
                high,
                4e-3,
                &|set| !set.is_empty(),
                pace,
            )
            .await;
        let top = found[found.len() - 1].0;
        let (bottom, mut set) = (
            if top > 0.0 && low > -0.02 * (high - low) {
                0.0
            } else {
                low
            },
            free,
        );
        for level in (0..count).map(|step| bottom + (top - bottom) * step as f64 / count as f64) {
            set = self
                .with_floor(of, level)
                .shrink(set, MOST_STEPS, &|_| true, pace)
                .await;
            found.push((level, set.clone()));
        }
        found.retain(|(level, _)| *level >= bottom);
        sort_few(&mut found, |(level, _)| *level);
        found.push((lost, Outline::empty(self.grid())));
        Contours(found)
    }

    /// The contours of `of` at each of `count + 1` thresholds of `against`, from which any start's frontier can be read.
    /// The first are those of `against` itself, with `of` free.
    pub async fn frontier_family(
        &self,
        of: usize,
        against: usize,
        count: usize,
        pace: &Pace,
    ) -> (Contours, Vec<(f64, Contours)>) {
        let alone = self
            .with_floor(of, FREE)
            .contours(against, count, pace)
            .await;
        let mut family = vec![];
        if let [(bottom, _), .., (top, _), _] = alone.0[..] {
            for step in 0..=count {
                pace.reached(step as f64 / count as f64);
                let level = bottom + (top - bottom) * step as f64 / count as f64;
                family.push((
                    level,
                    self.with_floor(against, level)
                        .contours(of, count, pace)
                        .await,
                ));
            }
        }
        (alone, family)
    }
}

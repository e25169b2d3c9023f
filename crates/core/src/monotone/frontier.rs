//! The upper edge of the sustainable thresholds, for two indicators.

use alloc::vec;
use alloc::vec::Vec;

use super::{Bracket, FREE, Solver, Verdict};
use crate::order::sort_few;

/// What a stretch's length counts for where it does not bend, beside the sines of its bends. More
/// spreads the points evenly, and less crowds them at corners.
const STRAIGHT_WEIGHT: f64 = 0.05;

/// A stretch is divided by halving its rise, which is useless below this share of the tolerance.
const LEAST_RISE: f64 = 0.1;

/// The pairs of thresholds that cannot both be raised.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frontier {
    /// `[against, of]`, the first rising and the second falling. Each pair can be held for ever,
    /// and so can anything below or left of it. Empty when the other thresholds cannot be held.
    pub points: Vec<[f64; 2]>,
    /// Whether undecided runs may have left part of the curve lower than the tolerance allows.
    pub open: bool,
}

/// A point of the frontier that has been found.
#[derive(Clone, Copy)]
struct Vertex {
    against: f64,
    of: f64,
    /// Whether the stretch from here to the next vertex is worth dividing.
    divisible: bool,
}

impl Vertex {
    fn new(against: f64, of: f64) -> Self {
        Self {
            against,
            of,
            divisible: true,
        }
    }
}

impl Solver<'_> {
    /// The frontier of indicator `of` against indicator `against`, at the other thresholds, in at
    /// most `points` points.
    ///
    /// When one of the two falls with effort, a point costs one run (Proposition 3.2 of Gajardo,
    /// 2013); otherwise it costs a maximin. Both ends are found by bisection, and the other points
    /// go where the curve is long or bends.
    ///
    /// # Example
    ///
    /// The stock `x′ = 2x / (1 + x/100) − h` stays at `x` under a catch of
    /// `x (100 − x) / (100 + x)`. From a large stock, that curve is the frontier, to the right of
    /// its peak.
    ///
    /// ```
    /// use leeway_core::equations::{MonotoneEquations, Range, Source};
    /// use leeway_core::monotone::{FREE, Solver};
    /// use leeway_core::{Pace, finish};
    ///
    /// let range = Range { ends: [0.0, 200.0], clamps: [false, true] };
    /// let mut source = Source::default();
    /// source.states = vec![("x", range, "200 - 200 / (1 + x / 100) - h")];
    /// source.controls = vec![("h", [0.0, 50.0])];
    /// source.indicators = vec![("x", false), ("h", false)];
    /// let system = MonotoneEquations::new(source.compile()?, [0.0; 4], &[0, 1]).unwrap();
    ///
    /// // The stock and the catch are free. The last threshold keeps the state within its range.
    /// let thresholds = [FREE, FREE, 0.0];
    /// let pace = Pace::default();
    /// let frontier = finish(Solver::new(&system, &pace).frontier(&[100.0], &thresholds, 1, 0, 8));
    /// assert_eq!(frontier.points.len(), 8);
    /// for [stock, catch] in frontier.points {
    ///     assert!((catch - stock * (100.0 - stock) / (100.0 + stock)).abs() < 0.02);
    /// }
    /// # Ok::<(), leeway_core::equations::Fault>(())
    /// ```
    pub async fn frontier(
        &self,
        start: &[f64],
        thresholds: &[f64],
        of: usize,
        against: usize,
        points: usize,
    ) -> Frontier {
        let mut tracer = FrontierTracer {
            solver: self,
            start,
            thresholds,
            of,
            against,
            open: false,
        };
        // A point is cheap if it is `against` that falls with effort, so trace it that way round.
        let is_swapped =
            self.system.trend(of).is_falling() && !self.system.trend(against).is_falling();
        if is_swapped {
            core::mem::swap(&mut tracer.of, &mut tracer.against);
        }
        let mut frontier = tracer.trace(points).await;
        if is_swapped {
            frontier.points.reverse();
            for point in &mut frontier.points {
                point.reverse();
            }
        }
        frontier
    }
}

/// Finds a frontier by choosing levels of `of`, and the most of `against` that each allows.
struct FrontierTracer<'a> {
    solver: &'a Solver<'a>,
    start: &'a [f64],
    thresholds: &'a [f64],
    of: usize,
    against: usize,
    /// Whether any run so far was left undecided.
    open: bool,
}

impl FrontierTracer<'_> {
    async fn trace(&mut self, points: usize) -> Frontier {
        let Some(top) = self.most_of(FREE).await else {
            return Frontier::default();
        };
        self.open = top.open;
        let mut vertices = vec![];
        if let Some(top) = top.lower {
            let corner = self.far_corner(top).await;
            let summit = self.vertex_at(top).await;
            vertices.extend(summit);
            vertices.extend(corner);
        }
        for done in vertices.len()..points {
            let Some(index) = roughest(&vertices, self.solver.settings.tolerance) else {
                break;
            };
            let level = vertices[index].of.midpoint(vertices[index + 1].of);
            match self.vertex_at(level).await {
                Some(vertex) => vertices.insert(index + 1, vertex),
                None => vertices[index].divisible = false,
            }
            self.solver.pace.reached(done as f64 / points as f64);
        }
        Frontier {
            points: undominated(vertices),
            open: self.open,
        }
    }

    /// The thresholds with these levels for the two indicators.
    fn with_levels(&self, of: f64, against: f64) -> Vec<f64> {
        let mut thresholds = self.thresholds.to_vec();
        thresholds[self.of] = of;
        thresholds[self.against] = against;
        thresholds
    }

    /// The maximin of `of`, beside this level of `against`.
    async fn most_of(&self, against: f64) -> Option<Bracket> {
        let thresholds = self.with_levels(FREE, against);
        self.solver.maximin(self.start, &thresholds, self.of).await
    }

    /// The point with this level of `of`, if it can be shown to hold.
    async fn vertex_at(&mut self, level: f64) -> Option<Vertex> {
        let solver = self.solver;
        let thresholds = self.with_levels(level, FREE);
        let most = if solver.system.trend(self.against).is_falling() {
            // Its threshold does not change the rule's effort, so its lowest value in one run is
            // its maximin.
            let lowest = solver.lowest(self.start, &thresholds, self.against).await;
            self.open |= lowest == Err(Verdict::Open);
            lowest.ok()?
        } else {
            let bracket = solver
                .maximin(self.start, &thresholds, self.against)
                .await?;
            self.open |= bracket.open;
            bracket.lower?
        };
        Some(Vertex::new(most, level))
    }

    /// The end of the frontier at which `against` is greatest. `top` is the greatest level of `of`.
    async fn far_corner(&mut self, top: f64) -> Option<Vertex> {
        if !self.solver.system.is_monotone() {
            // Asking for less need not leave more, so the curve is simply traced down to 0.
            return self.vertex_at(top.min(0.0)).await;
        }
        // Some of `of` may be had at no cost to `against`, and the curve ends at the most of that.
        let most = self.vertex_at(FREE).await?.against;
        let level = self.most_of(most).await?.lower?;
        Some(Vertex::new(most, level))
    }
}

/// From the highest down, the points that reach further right than every one before.
fn undominated(mut vertices: Vec<Vertex>) -> Vec<[f64; 2]> {
    sort_few(&mut vertices, |vertex| -vertex.of);
    let mut points: Vec<[f64; 2]> = vec![];
    for Vertex { against, of, .. } in vertices {
        if points.last().is_none_or(|&[reached, _]| against > reached) {
            points.push([against, of]);
        }
    }
    points
}

/// The line from one vertex to the next, with each axis scaled to the size of its values.
struct Chord {
    across: f64,
    up: f64,
    length: f64,
}

impl Chord {
    fn new(across: f64, up: f64) -> Self {
        let length = crate::simd::sqrt(across * across + up * up).max(f64::MIN_POSITIVE);
        Self { across, up, length }
    }

    /// Its direction, with a length of 1.
    fn heading(&self) -> [f64; 2] {
        [self.across / self.length, self.up / self.length]
    }

    /// Whether a point between its ends could differ from them by more than their own errors.
    fn is_resolvable(&self, tolerance: f64) -> bool {
        let rise = self.up.abs();
        rise > LEAST_RISE * tolerance && self.across.abs().max(rise) > tolerance
    }
}

/// The factor that brings the larger of two values to a size of 1.
fn unit_scale(a: f64, b: f64) -> f64 {
    1.0 / a.abs().max(b.abs()).max(f64::MIN_POSITIVE)
}

/// The sine of the turn at each end of each chord, so one more than there are chords.
fn bends(chords: &[Chord]) -> Vec<f64> {
    let mut bends = Vec::with_capacity(chords.len() + 1);
    // The curve arrives level and leaves straight down.
    let mut heading = [1.0, 0.0];
    for chord in chords {
        let next = chord.heading();
        bends.push((heading[0] * next[1] - heading[1] * next[0]).abs());
        heading = next;
    }
    bends.push(heading[0].abs());
    bends
}

/// The stretch that most needs another point: the longest, weighted by the bends at its ends.
fn roughest(vertices: &[Vertex], tolerance: f64) -> Option<usize> {
    let first = vertices.first()?;
    let last = vertices.last()?;
    let against_scale = unit_scale(first.against, last.against);
    let of_scale = unit_scale(first.of, last.of);
    let mut chords = Vec::with_capacity(vertices.len());
    for pair in vertices.windows(2) {
        let across = (pair[1].against - pair[0].against) * against_scale;
        let up = (pair[1].of - pair[0].of) * of_scale;
        chords.push(Chord::new(across, up));
    }
    let bends = bends(&chords);
    let mut roughest = None;
    let mut greatest_need = f64::NEG_INFINITY;
    for (index, chord) in chords.iter().enumerate() {
        if vertices[index].divisible && chord.is_resolvable(tolerance) {
            let need = chord.length * (STRAIGHT_WEIGHT + bends[index] + bends[index + 1]);
            if roughest.is_none() || need.total_cmp(&greatest_need).is_ge() {
                roughest = Some(index);
                greatest_need = need;
            }
        }
    }
    roughest
}

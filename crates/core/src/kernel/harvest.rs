//! The closed form for two harvested species: Proposition 1 and Corollary 2 of Regnier and De Lara (2014).

use super::Problem;
use crate::Random;
use crate::equations::{Disturbance, Evaluator};
use crate::monotone::{FREE, meets};
use crate::plane::Point;

/// A model of the form `xᵢ′ = Gᵢ(x)(1 − vᵢ)` with catches `vᵢGᵢ(x)` and efforts `vᵢ` from 0 to 1, for two species.
#[derive(Clone, Debug)]
pub struct Harvest<'a> {
    evaluator: Evaluator<'a>,
    noise: Disturbance,
    /// The position of each species' effort among the controls.
    efforts: [usize; 2],
    /// The position of each species' catch among the indicators.
    catches: [usize; 2],
    least_stocks: Point,
    least_catches: Point,
}

impl<'a> Harvest<'a> {
    /// Recognises the form by its values at 50 points, with the disturbance held at `noise`.
    ///
    /// `None` if it is another form, has other thresholds than the two catches, or clamps a species at its floor.
    pub fn recognise(problem: &'a Problem, noise: Disturbance) -> Option<Self> {
        let system = &problem.system;
        let &[first, second] = system.states() else {
            return None;
        };
        if system.controls() != [[0.0, 1.0]; 2] || first.clamps[0] || second.clamps[0] {
            return None;
        }
        let mut evaluator = system.evaluator();
        let mut fits = |species: usize, effort: usize, catch: usize| {
            let mut random = Random::new(0);
            (0..50).all(|_| {
                let state =
                    [first, second].map(|range| random.between(range.ends[0], range.ends[1]));
                let control = [random.between(0.0, 1.0), random.between(0.0, 1.0), 0.0];
                let grown = evaluator
                    .evaluate(&state, [0.0; 3], noise)
                    .unclamped(species);
                let step = evaluator.evaluate(&state, control, noise);
                let is =
                    |value: f64, share: f64| (value - share * grown).abs() <= 1e-9 * grown.abs();
                is(step.unclamped(species), 1.0 - control[effort])
                    && is(step.indicator(catch), control[effort])
            })
        };
        let mut roles = |species| {
            (0..2)
                .flat_map(|v| (0..system.indicators()).map(move |c| (v, c)))
                .find(|&(v, c)| fits(species, v, c))
        };
        let ((effort_0, catch_0), (effort_1, catch_1)) = (roles(0)?, roles(1)?);
        let (efforts, catches) = ([effort_0, effort_1], [catch_0, catch_1]);
        let others_are_free = (0..system.indicators())
            .all(|index| catches.contains(&index) || problem.floors[index] == FREE);
        let (least_stocks, least_catches) = (
            [first.ends[0], second.ends[0]],
            catches.map(|index| problem.floors[index].max(0.0)),
        );
        (effort_0 != effort_1 && others_are_free).then_some(Self {
            evaluator,
            noise,
            efforts,
            catches,
            least_stocks,
            least_catches,
        })
    }

    /// The position of each species' catch among the indicators.
    pub fn catches(&self) -> [usize; 2] {
        self.catches
    }

    fn grown(&mut self, state: Point) -> Point {
        let step = self.evaluator.evaluate(&state, [0.0; 3], self.noise);
        [step.unclamped(0), step.unclamped(1)]
    }

    /// The surplus of each species when both are at their floors: the largest catches that equation 9 covers.
    pub fn largest_catches(&mut self) -> Point {
        let grown = self.grown(self.least_stocks);
        [0, 1].map(|species| grown[species] - self.least_stocks[species])
    }

    /// Equation 9: whether the floors can feed the catches. The other formulas hold only if so.
    pub fn condition_holds(&mut self) -> bool {
        self.largest_catches()
            .into_iter()
            .zip(self.least_catches)
            .all(|(surplus, catch)| meets(surplus, catch))
    }

    /// Equation 10: a number that is 0 or more exactly in the kernel, for a state above the floors.
    pub fn kernel_margin(&mut self, state: Point) -> f64 {
        let grown = self.grown(state);
        let [a, b] = [0, 1].map(|i| {
            (grown[i] - self.least_stocks[i] - self.least_catches[i])
                / self.least_stocks[i].abs().max(1e-9)
        });
        a.min(b)
    }

    /// Corollary 2: a number that is 0 or more exactly for the viable controls. It ignores the states' upper ends.
    pub fn control_margin(&mut self, state: Point, control: Point) -> f64 {
        let (grown, efforts) = (self.grown(state), self.efforts.map(|index| control[index]));
        let next = [0, 1].map(|i| grown[i] * (1.0 - efforts[i]));
        let own = [0, 1].map(|i| {
            (next[i] - self.least_stocks[i]).min(grown[i] * efforts[i] - self.least_catches[i])
                / grown[i].abs()
        });
        own[0].min(own[1]).min(self.kernel_margin(next))
    }
}

//! The closed form for two harvested species: Proposition 1 and Corollary 2 of Regnier and De Lara
//! (2014).

use super::Problem;
use crate::Random;
use crate::equations::{Control, Disturbance, Evaluator, Range};
use crate::monotone::meets;
use crate::plane::Point;

/// The random points at which a model must have the form.
const SAMPLES: usize = 50;

/// The relative error that is put down to rounding at those points.
const ROUNDING: f64 = 1e-9;

/// Margins are relative to a species' floor, or to this if the floor is nearer to 0.
const LEAST_SIZE: f64 = 1e-9;

/// With no effort, the successor is the stock after growth.
const NO_EFFORT: Control = [0.0; 3];

/// How one species appears in the model, and what is asked of it.
#[derive(Clone, Copy, Debug)]
struct Species {
    /// The position of its effort among the controls.
    effort: usize,
    /// The position of its catch among the indicators.
    catch: usize,
    least_stock: f64,
    least_catch: f64,
}

/// A model of the form `xᵢ′ = Gᵢ(x)(1 − vᵢ)` with catches `vᵢGᵢ(x)` and efforts `vᵢ` from 0 to 1,
/// for two species.
#[derive(Clone, Debug)]
pub struct Harvest<'a> {
    evaluator: Evaluator<'a>,
    disturbance: Disturbance,
    species: [Species; 2],
}

impl<'a> Harvest<'a> {
    /// Recognises the form by its values at 50 points, with the disturbance held at `disturbance`.
    ///
    /// `None` if it is another form, has other thresholds than the two catches, or clamps a
    /// species at its floor.
    pub fn recognise(problem: &'a Problem, disturbance: Disturbance) -> Option<Self> {
        let system = &problem.system;
        let &[first, second] = system.states() else {
            return None;
        };
        if system.controls() != [[0.0, 1.0]; 2] || first.clamps[0] || second.clamps[0] {
            return None;
        }
        let mut recogniser = Recogniser {
            problem,
            ranges: [first, second],
            evaluator: system.evaluator(),
            disturbance,
        };
        // The model's author may have listed the efforts and the catches in any order.
        let species = [recogniser.species(0)?, recogniser.species(1)?];
        let harvest = Self {
            evaluator: recogniser.evaluator,
            disturbance,
            species,
        };
        let catches = harvest.catches();
        let has_own_efforts = species[0].effort != species[1].effort;
        let limits_only_catches = problem
            .constrained_indicators()
            .all(|index| catches.contains(&index));
        (has_own_efforts && limits_only_catches).then_some(harvest)
    }

    /// The position of each species' catch among the indicators.
    pub fn catches(&self) -> [usize; 2] {
        self.species.map(|species| species.catch)
    }

    /// `G(x)`: the stocks after growth and before the catch.
    fn grown(&mut self, state: Point) -> Point {
        let step = self.evaluator.evaluate(&state, NO_EFFORT, self.disturbance);
        [step.unclamped(0), step.unclamped(1)]
    }

    /// The surplus of each species when both are at their floors: the largest catches that
    /// equation 9 covers.
    pub fn largest_catches(&mut self) -> Point {
        let floors = self.species.map(|species| species.least_stock);
        let grown = self.grown(floors);
        [grown[0] - floors[0], grown[1] - floors[1]]
    }

    /// Equation 9: whether the floors can feed the catches. The other formulas hold only if so.
    pub fn condition_holds(&mut self) -> bool {
        let surplus = self.largest_catches();
        (0..2).all(|index| meets(surplus[index], self.species[index].least_catch))
    }

    /// Equation 10: a number that is 0 or more exactly in the kernel, for a state above the
    /// floors.
    pub fn kernel_margin(&mut self, state: Point) -> f64 {
        let grown = self.grown(state);
        let [first, second] = [0, 1].map(|index| {
            let species = self.species[index];
            let spare = grown[index] - species.least_stock - species.least_catch;
            spare / species.least_stock.abs().max(LEAST_SIZE)
        });
        first.min(second)
    }

    /// Corollary 2: a number that is 0 or more exactly for the viable controls. It ignores the
    /// states' upper ends.
    pub fn control_margin(&mut self, state: Point, control: Point) -> f64 {
        let grown = self.grown(state);
        let mut next = Point::default();
        let mut margins = [0.0; 2];
        for (index, species) in self.species.iter().enumerate() {
            let effort = control[species.effort];
            next[index] = grown[index] * (1.0 - effort);
            let spare_stock = next[index] - species.least_stock;
            let spare_catch = grown[index] * effort - species.least_catch;
            margins[index] = spare_stock.min(spare_catch) / grown[index].abs();
        }
        margins[0].min(margins[1]).min(self.kernel_margin(next))
    }
}

/// Finds out by trial which control and which indicator belong to each species.
struct Recogniser<'a> {
    problem: &'a Problem,
    ranges: [Range; 2],
    evaluator: Evaluator<'a>,
    disturbance: Disturbance,
}

impl Recogniser<'_> {
    /// The species that is the state at `axis`, if some effort and catch fit it.
    fn species(&mut self, axis: usize) -> Option<Species> {
        for effort in 0..2 {
            for catch in 0..self.problem.system.indicators() {
                if self.fits(axis, effort, catch) {
                    return Some(Species {
                        effort,
                        catch,
                        least_stock: self.ranges[axis].ends[0],
                        // No catch is negative, so a free one is held to 0.
                        least_catch: self.problem.floors[catch].max(0.0),
                    });
                }
            }
        }
        None
    }

    /// Whether at every sample this effort splits the grown stock between the successor and this
    /// catch.
    fn fits(&mut self, axis: usize, effort: usize, catch: usize) -> bool {
        let mut random = Random::new(0);
        for _ in 0..SAMPLES {
            let state = self
                .ranges
                .map(|range| random.between(range.ends[0], range.ends[1]));
            let control = [random.between(0.0, 1.0), random.between(0.0, 1.0), 0.0];
            let unfished = self.evaluator.evaluate(&state, NO_EFFORT, self.disturbance);
            let grown = unfished.unclamped(axis);
            let step = self.evaluator.evaluate(&state, control, self.disturbance);
            let leaves_the_rest = is_share_of(step.unclamped(axis), 1.0 - control[effort], grown);
            let takes_its_share = is_share_of(step.indicator(catch), control[effort], grown);
            if !leaves_the_rest || !takes_its_share {
                return false;
            }
        }
        true
    }
}

/// Whether `value` is this `share` of `whole`, but for rounding.
fn is_share_of(value: f64, share: f64, whole: f64) -> bool {
    (value - share * whole).abs() <= ROUNDING * whole.abs()
}

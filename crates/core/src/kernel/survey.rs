//! A look over a model before it is solved, to fit the searches and the step to it.

use alloc::vec;
use alloc::vec::Vec;

use super::Problem;
use crate::equations::{Disturbance, Disturbances, Extremes, MOST_CONTROLS, Motion, System};
use crate::monotone::FREE;
use crate::order::sort_few;

/// A lengthened step moves a state by at most this many cells. Fewer would cost steps, and more would cost accuracy,
/// since the control is held throughout.
const STRIDE_CELLS: f64 = 8.0;
/// On a coarse grid it moves a state by at most this share of its range.
const STRIDE_SHARE: f64 = 1.0 / 40.0;
/// A step is lengthened only if it then stands for at least this many.
const LEAST_STRIDE: f64 = 3.0;
/// The points within a lengthened step at which the thresholds are tested: one to every two cells.
const STRIDE_CHECKS: usize = 4;

/// A hastened step moves a state by about this many cells, and by at most this share of its range.
const HASTE_CELLS: f64 = 3.0;
const HASTE_SHARE: f64 = 1.0 / 32.0;
/// A state is sped up until it moves this many cells while the fastest crosses its range, which is also about the error
/// that this makes. That is done only if it is then faster by at least the second factor.
const BOOSTED_CELLS: f64 = 2.0;
const LEAST_BOOST: f64 = 2.0;

/// The points at which jumps in the controls, and spikes in a box of disturbances, are looked for.
const JUMP_SAMPLES: usize = 4;
const SPIKE_SAMPLES: usize = 12;
/// The most values of each control, and the most disturbances, that a survey adds to the searches.
const MOST_LANDMARKS: usize = 200;
const MOST_SPIKES: usize = 12;
/// A spike counts if it is higher than the lattice's top by this share of an indicator, or of a state's longest move.
const LEAST_SPIKE: f64 = 2e-4;
/// The even gaps along each control in a thorough search.
const THOROUGH_GAPS: u32 = 48;

/// What is known of a model's awkward features. The default knows of none.
#[derive(Clone, Debug, Default)]
pub(super) struct Survey {
    /// `None` until the model is surveyed; its steps are then taken one by one.
    motion: Option<Motion>,
    /// For each control, shares of its range that a search must try, since no slope leads to them.
    pub landmarks: [Vec<f64>; MOST_CONTROLS],
    /// Whether some control acts in steps.
    pub has_jumps: bool,
    /// Disturbances within a box that are worse than any of its lattice.
    pub spikes: Vec<Disturbance>,
}

impl Problem {
    /// This problem with its searches and its step fitted to the model. Call it once the disturbances are set.
    ///
    /// Where a step moves the states by much less than a cell, several are then solved as one, so that a shorter step
    /// costs no more. Slow drift is followed to its end, and steps in the controls and spikes within a box of
    /// disturbances are searched.
    #[must_use]
    pub fn surveyed(mut self) -> Self {
        let landmarks = self.jumps();
        let has_jumps = landmarks.iter().any(|shares| !shares.is_empty());
        self.survey = Survey {
            motion: None,
            landmarks,
            has_jumps,
            spikes: vec![],
        };
        self = self.with_motion();
        self.survey.spikes = self.spikes();
        self
    }

    pub(super) fn with_motion(mut self) -> Self {
        self.survey.motion = Some(self.system.motion(&self.later));
        self
    }

    /// This problem with wider searches for the best control and the worst disturbance.
    #[must_use]
    pub(super) fn searched_thoroughly(mut self) -> Self {
        self.is_thorough = true;
        for landmarks in self
            .survey
            .landmarks
            .iter_mut()
            .take(self.system.controls().len())
        {
            landmarks
                .extend((0..=THOROUGH_GAPS).map(|gap| f64::from(gap) / f64::from(THOROUGH_GAPS)));
        }
        self
    }

    /// Whether the box is searched for spikes at every state. If the survey kept finding new ones, they move with it.
    pub(super) fn hunts_spikes(&self) -> bool {
        self.survey.spikes.len() >= if self.is_thorough { 1 } else { MOST_SPIKES }
    }

    pub(super) fn is_surveyed(&self) -> bool {
        self.survey.motion.is_some()
    }

    /// Whether a disturbance can take more than one value at some time.
    pub fn is_disturbed(&self) -> bool {
        self.early
            .iter()
            .chain([&self.later])
            .any(Disturbances::varies)
    }

    /// Whether there is anything to choose.
    pub fn is_controlled(&self) -> bool {
        self.system.controls().iter().any(|[low, high]| low < high)
    }

    /// The model's steps that the solvers take as one. With a horizon it divides that evenly, and need not be whole.
    pub fn steps_per_stride(&self) -> f64 {
        let Some(motion) = self
            .survey
            .motion
            .as_ref()
            .filter(|_| self.early.is_empty())
        else {
            return 1.0;
        };
        let mut stride = motion.stride(self.stride_cells() / self.grid().size() as f64);
        if let Some(horizon) = self.horizon {
            stride = horizon as f64 / libm::ceil(horizon as f64 / stride);
        }
        if stride >= LEAST_STRIDE { stride } else { 1.0 }
    }

    /// The most cells by which a lengthened step moves a state.
    pub(super) fn stride_cells(&self) -> f64 {
        STRIDE_CELLS.min(STRIDE_SHARE * self.grid().size() as f64)
    }

    /// The most steps that can be taken as one without loss of accuracy, however far they lead.
    pub(super) fn longest_stride(&self) -> f64 {
        self.survey
            .motion
            .as_ref()
            .map_or(1.0, Motion::longest_stride)
    }

    /// This problem with `steps` of the model's steps taken as one.
    pub(super) fn in_strides_of(&self, steps: f64) -> Self {
        let mut problem = self.clone();
        if steps > 1.0 {
            problem.system = self.system.lengthened(steps, STRIDE_CHECKS);
        }
        problem
    }

    /// Problems with nearly the same kernel for ever as `in_strides`, which takes `steps` of this one's as one, and that
    /// get on faster where the motion is slow. Each comes with about how many times more its step costs.
    pub(super) fn hastened(&self, in_strides: &System, steps: f64) -> Vec<(Self, f64)> {
        let Some(Motion { speeds, .. }) = &self.survey.motion else {
            return vec![];
        };
        let cell = 1.0 / self.grid().size() as f64;
        let least_speed =
            BOOSTED_CELLS * cell * speeds.iter().copied().fold(0.0, f64::max).min(1.0);
        let boost = |&own: &f64| {
            if own > 0.0 && least_speed >= LEAST_BOOST * own {
                least_speed / own
            } else {
                1.0
            }
        };
        let boosts: Vec<f64> = speeds.iter().map(boost).collect();
        let boosted = in_strides.boosted(&boosts);
        let share = (HASTE_CELLS * cell).min(HASTE_SHARE);
        let reach: Vec<f64> = self
            .system
            .states()
            .iter()
            .map(|range| share * range.width())
            .collect();
        let hastened = self.system.hastened(&boosted, steps, &reach, &boosts);
        let systems = [(boosted, 1.5), (hastened, 6.0)]
            .into_iter()
            .skip(usize::from(boosts.iter().all(|&boost| boost == 1.0)));
        systems
            .map(|(system, cost)| {
                (
                    Self {
                        system,
                        ..self.clone()
                    },
                    cost,
                )
            })
            .collect()
    }

    fn jumps(&self) -> [Vec<f64>; MOST_CONTROLS] {
        let mut landmarks: [Vec<f64>; MOST_CONTROLS] = Default::default();
        for sample in self.system.samples(&self.later, JUMP_SAMPLES) {
            let shares = self.system.shares_of(sample.control);
            for (axis, found) in landmarks
                .iter_mut()
                .enumerate()
                .take(self.system.controls().len())
            {
                found.extend(
                    self.system
                        .between_jumps(&sample.state, shares, sample.noise, axis),
                );
                sort_few(found, |share| *share);
                found.dedup();
                if found.len() > MOST_LANDMARKS {
                    *found = found
                        .iter()
                        .copied()
                        .step_by(found.len().div_ceil(MOST_LANDMARKS))
                        .collect();
                }
            }
        }
        landmarks
    }

    /// The outputs of the tape whose low values do harm, once each is multiplied by its sign.
    pub(super) fn harms(&self) -> Vec<(usize, f64)> {
        let states = self.system.states().len();
        let limited = (0..self.floors.len()).filter(|&index| self.floors[index] != FREE);
        (0..states)
            .flat_map(|axis| [(axis, 1.0), (axis, -1.0)])
            .chain(limited.map(|i| (states + i, 1.0)))
            .collect()
    }

    fn spikes(&self) -> Vec<Disturbance> {
        let (&Disturbances::Box(low, high), Some(Motion { speeds, .. })) =
            (&self.later, &self.survey.motion)
        else {
            return vec![];
        };
        let lattice = self.later.lattice(false).0;
        let mut extremes = Extremes::new(&self.system);
        let mut spikes: Vec<Disturbance> = vec![];
        // Any indicator may be given a threshold later, in the search for a maximin.
        let all_limited = Self {
            floors: vec![0.0; self.floors.len()],
            ..self.clone()
        };
        for sample in self.system.samples(&self.later, SPIKE_SAMPLES) {
            for harm in all_limited.harms() {
                let values = lattice
                    .iter()
                    .chain(&spikes)
                    .map(|&noise| extremes.value(&sample.state, sample.control, noise, harm));
                let (least, most) = values.fold((f64::MAX, f64::MIN), |(a, b), value| {
                    (a.min(value), b.max(value))
                });
                let mut longest_moves = self
                    .system
                    .states()
                    .iter()
                    .zip(speeds)
                    .map(|(range, speed)| range.width() * speed.min(1.0));
                let size = longest_moves
                    .nth(harm.0)
                    .unwrap_or(least.abs().max(most.abs()));
                if spikes.len() < MOST_SPIKES {
                    let corners = [low, high];
                    spikes.extend(extremes.below(
                        &sample.state,
                        sample.control,
                        corners,
                        harm,
                        least,
                        LEAST_SPIKE * size,
                    ));
                }
            }
        }
        spikes
    }
}

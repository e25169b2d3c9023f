//! Released names that have been replaced.

use super::{Controller, Kernel, Probabilities, ProbabilityController, Problem, RunStep};
use crate::Pace;
use crate::equations::{Control, Disturbance};

/// Deprecated: use [`DisturbanceSource`](super::DisturbanceSource).
// A type alias would carry the compiler's warning, but its variants could not be imported.
pub use super::DisturbanceSource as Luck;

/// The former name of [`Controller`].
#[deprecated = "use `Controller`"]
pub type Pilot<'a> = Controller<'a>;

/// The former name of [`ProbabilityController`].
#[deprecated = "use `ProbabilityController`"]
pub type Gambler<'a> = ProbabilityController<'a>;

/// The former name of [`Probabilities`].
#[deprecated = "use `Probabilities`"]
pub type Chance = Probabilities;

/// The former name of [`RunStep`].
#[deprecated = "use `RunStep`"]
pub type Stride = RunStep;

impl Problem {
    /// The former name of [`step`](Self::step).
    #[deprecated = "use `step`"]
    pub fn stride(&self, state: &[f64], control: Control, disturbance: Disturbance) -> RunStep {
        self.step(state, control, disturbance)
    }
}

impl Kernel {
    /// The former name of [`probabilities`](Self::probabilities).
    #[deprecated = "use `probabilities`"]
    pub async fn chance(self, pace: &Pace) -> Probabilities {
        self.probabilities(pace).await
    }
}

impl Probabilities {
    /// The former name of [`controller`](Self::controller).
    #[deprecated = "use `controller`"]
    pub fn gambler(&self) -> ProbabilityController<'_> {
        self.controller()
    }
}

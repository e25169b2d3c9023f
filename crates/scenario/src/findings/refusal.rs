//! Why a question cannot be answered.

use super::catch_options::Unanswered;
use super::monotone::WhyNotExact;
use crate::error::Error;
use crate::format::EquationsModel;
use crate::limits;

pub enum Refusal {
    /// The scenario has a fault of its own.
    Invalid(Error),
    /// The question needs the exact solvers, and they cannot take these equations.
    NotMonotone(WhyNotExact),
    /// The same, where a grid would do if there were fewer states.
    NeitherMonotoneNorSmall(WhyNotExact),
    /// The disturbances differ from step to step.
    ChangingDisturbances,
    /// There is no threshold on a spawning stock.
    NoBlim,
    /// This indicator, the catch of a recovery, has no threshold.
    NoCatchTarget(String),
    /// This indicator, the catch of a recovery, falls with the effort.
    CatchNeedsNoEffort(String),
    /// A game has no start.
    NoStart,
    /// The interim year of a table of catch options cannot be fished as it is given.
    Interim(Unanswered),
}

impl Refusal {
    /// Why a grid is needed, if that is all that this refusal means and a grid can take the model.
    pub fn unless_grid_takes(self, model: &EquationsModel) -> Result<WhyNotExact, Self> {
        let Self::NotMonotone(why) = self else {
            return Err(self);
        };
        if model.states.len() <= limits::GRID_STATES {
            Ok(why)
        } else {
            Err(Self::NeitherMonotoneNorSmall(why))
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Invalid(error)
    }
}

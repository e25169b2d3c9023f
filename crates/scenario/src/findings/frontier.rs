//! The findings of `frontier` and `maximin`.

use leeway_core::monotone::Bracket;

use super::certainty::{Check, Conclusion, Rigour};
use super::kernel::KernelFindings;
use super::monotone::{Monotony, TargetFindings, WhyNotExact};
use super::sets::LevelMap;
use super::warning::Warning;
use crate::format::Frontier;
use crate::report::{Answer, Certainty, Chance, Estimated, Msy};

/// The frontier from one start.
#[derive(Clone)]
pub struct StartCurve {
    /// `[against, of]` in their own terms, the first rising.
    pub points: Vec<[f64; 2]>,
    /// Where the theorem does not apply, the curve beyond which nothing can be held.
    pub outer_points: Option<Vec<[f64; 2]>>,
    /// Whether the true curve may lie beyond this one.
    pub is_open: bool,
    pub certainty: Certainty,
}

/// A frontier from the exact solvers. It is all that an age-structured model has.
#[derive(Clone)]
pub struct ExactFrontier {
    pub question: Frontier,
    pub monotony: Monotony,
    pub is_proved: bool,
    pub curves: Vec<StartCurve>,
    pub msy: Option<Msy>,
    /// The spawning biomass that shares are taken of: that of the view's reference, or else the
    /// unfished one.
    pub reference_ssb: Option<f64>,
    /// `None` if there is no start.
    pub target: Option<TargetFindings>,
    /// The chance that the target holds, if the scenario says how recruitment varies.
    pub chance: Option<Chance>,
}

/// What goes beside the frontier of one or two states.
#[derive(Clone)]
pub struct Companions {
    /// The kernel of the scenario's thresholds.
    pub kernel: KernelFindings,
    /// The maximin of the vertical axis in every state, in its own terms.
    pub map: Option<LevelMap>,
}

/// The frontier of monotone equations.
pub struct MonotoneFrontier {
    pub exact: ExactFrontier,
    /// `None` for more states than a grid takes.
    pub companions: Option<Companions>,
    pub warnings: Vec<Warning>,
}

/// That a grid was used, why, and how fine it was.
#[derive(Clone, Copy)]
pub struct OnGrid {
    pub why: WhyNotExact,
    pub cells: usize,
}

/// The frontier of any other equations. The verdict on the target is that of its kernel.
#[derive(Clone)]
pub struct GridFrontierFindings {
    pub question: Frontier,
    pub method: OnGrid,
    pub curves: Vec<StartCurve>,
    pub companions: Companions,
    pub conclusion: Conclusion,
    /// Whether the kernel says no to a target that the curve holds.
    pub is_too_close: bool,
    pub warnings: Vec<Warning>,
}

/// The findings of `maximin`.
pub struct MaximinFindings {
    /// The indicator that was raised.
    pub of: String,
    pub method: MaximinMethod,
    pub is_proved: bool,
    pub starts: Vec<StartMaximin>,
    /// The chance that the chosen start's level holds, if the scenario says how recruitment varies.
    pub chance: Option<Chance>,
    pub warnings: Vec<Warning>,
}

pub enum MaximinMethod {
    Exact(Monotony),
    Grid(OnGrid),
}

pub struct StartMaximin {
    /// Signed, and `None` where the other thresholds cannot be met.
    pub bracket: Option<Bracket>,
    pub basis: MaximinBasis,
    /// How far the level may be from the truth.
    pub error: Option<f64>,
}

#[derive(Clone, Copy)]
pub enum MaximinBasis {
    /// Each end of the bracket was decided by the least-effort rule.
    Exact(Rigour),
    /// The end that holds was simulated, and the other proved.
    Simulated,
    NoLevelHolds,
    Grid(Check),
}

impl MaximinBasis {
    pub fn certainty(self) -> Certainty {
        match self {
            Self::Exact(rigour) => rigour.certainty(),
            Self::Simulated => Certainty::Checked,
            Self::NoLevelHolds => Certainty::Undecided,
            Self::Grid(check) => check.certainty(),
        }
    }
}

impl StartMaximin {
    pub fn conclusion(&self) -> Conclusion {
        let answer = match self.bracket {
            None => Answer::No,
            Some(Bracket { lower: None, .. }) => Answer::Unknown,
            Some(_) => Answer::Yes,
        };
        Conclusion::new(answer, self.basis.certainty()).with_error(Estimated::Level, self.error)
    }
}

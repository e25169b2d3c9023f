//! The findings of `precautionary`.

use super::certainty::Conclusion;
use crate::format::RecruitmentKind;
use crate::report::Certainty;

pub struct AdviceFindings {
    /// The name of the Blim that fares worst, which the rest is about.
    pub indicator: String,
    pub blim: f64,
    pub outcome: AdviceOutcome,
    /// The lowest spawning biomass next year among the states that meet every Blim, under the least
    /// effort.
    pub least_next_ssb: Option<f64>,
    /// The least constant recruitment that would make the advice sustainable, if any would.
    pub least_recruitment: Option<f64>,
    /// The test under the model's own recruitment, and then under others.
    pub tests: Vec<AdviceTest>,
    pub counterexample: Option<FailingStock>,
    /// The usual and the viable advice for multiples of the chosen start, as `[ssb, effort]`.
    pub usual_curve: Vec<[f64; 2]>,
    pub viable_curve: Vec<[f64; 2]>,
    pub starts: Vec<Advice>,
    /// The ways in which the model goes beyond the paper's.
    pub extensions: Vec<Extension>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum AdviceOutcome {
    Sustainable,
    /// There is a counterexample.
    Unsafe,
    /// Even the least effort is above Flim.
    AboveFlim,
    /// Some stocks fall below Blim if left alone, but fishing before spawning saves those that were
    /// tried.
    Undecided,
    NoSpawners,
}

impl AdviceOutcome {
    pub fn conclusion(self) -> Conclusion {
        match self {
            Self::Sustainable => Conclusion::yes_or_no(true, Certainty::Proved),
            Self::Unsafe | Self::AboveFlim | Self::NoSpawners => {
                Conclusion::yes_or_no(false, Certainty::Proved)
            }
            Self::Undecided => Conclusion::default(),
        }
    }
}

/// The test under one recruitment curve.
pub struct AdviceTest {
    pub curve: TestedCurve,
    pub inequality: Inequality,
    pub left: Option<f64>,
    pub right: Option<f64>,
    pub is_sustainable: bool,
    pub unfished_ssb: Option<f64>,
    /// Whether no state can stay above Blim, if that is known.
    pub is_kernel_empty: Option<bool>,
    /// The lowest spawning biomass next year against today's.
    pub least_next: Vec<[f64; 2]>,
}

#[derive(Clone, Copy)]
pub enum TestedCurve {
    Own,
    /// The first stock's alternative at this position.
    Alternative(usize),
    /// The model's own curves, converted to this kind.
    Converted(RecruitmentKind),
}

/// The form of the test that suits a curve.
#[derive(Clone, Copy)]
pub enum Inequality {
    /// The recruits are at least the least recruitment.
    Recruits,
    /// A unit of spawning biomass leaves at least one.
    Replacement,
    /// Next year's spawning biomass is at least Blim.
    NextSsb,
}

/// A state that meets every Blim today, and falls below one whatever the effort.
pub struct FailingStock {
    pub state: Vec<f64>,
    /// Its spawning biomass in this year and the next few, under the least effort.
    pub ssb: Vec<f64>,
    /// Each stock that has fish, and the position of the one age that has them.
    pub ages: Vec<(usize, usize)>,
    /// Whether the Blim is on one stock and not on the total.
    pub is_limit_on_one_stock: bool,
    /// Whether the least effort is none.
    pub is_unfished: bool,
}

/// The advice in one state.
pub struct Advice {
    pub ssb: f64,
    pub is_viable: bool,
    pub certainty: Certainty,
    /// The effort of the usual advice.
    pub usual: Option<f64>,
    /// The greatest effort that stays in the kernel.
    pub viable: Option<f64>,
}

#[derive(Clone, Copy)]
pub enum Extension {
    MortalityBeforeSpawning,
    RecruitLag,
    SeveralStocks,
    SeveralLimits,
    DomedRecruitment,
}

//! What is not known about the future of an age-structured stock.

use std::ops::RangeInclusive;

use leeway_catalogue::say;
use leeway_core::age::Variability;
use serde::{Deserialize, Serialize};

use super::is_default;
use super::question::{Probability, Question};
use super::resampling::{ResampledBiology, ResampledCurves, ResampledSelectivity};
use super::scenario::Scenario;
use crate::error::{Error, ErrorKind};
use crate::require;

/// The standard deviation of a logarithm.
pub(super) const SPREAD: RangeInclusive<f64> = 0.0..=3.0;

/// A correlation between years. At 1 a series would have no stationary law to start from.
const CORRELATION: RangeInclusive<f64> = -0.99..=0.99;

/// The random parts of the future.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Uncertainty {
    /// How recruits vary about their curve.
    #[serde(default, skip_serializing_if = "is_default")]
    pub recruitment: Option<RecruitmentVariability>,
    /// How the fishing mortality that comes about differs from the one that is intended.
    #[serde(default, skip_serializing_if = "is_default")]
    pub advice: Option<AdviceError>,
    /// Pairs of spawners and recruits, to which each future's own curve is fitted.
    #[serde(default, skip_serializing_if = "is_default")]
    pub curves: Option<ResampledCurves>,
    /// Past years, from which each future year draws its biology.
    #[serde(default, skip_serializing_if = "is_default")]
    pub biology: Option<ResampledBiology>,
    /// Past years, from which each future year draws its selectivity.
    #[serde(default, skip_serializing_if = "is_default")]
    pub selectivity: Option<ResampledSelectivity>,
    /// Whether these are usual figures, and not the stock's own. Answers that use them say so.
    #[serde(default, skip_serializing_if = "is_default")]
    pub illustrative: bool,
}

/// Recruits are the curve's times `exp(d)`, with `d(t) = ρ·d(t−1) + √(1−ρ²)·σ·ε`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RecruitmentVariability {
    /// σ, the standard deviation of `d`.
    pub sigma: f64,
    /// ρ, the correlation between one year's `d` and the next.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rho: f64,
    /// Where the curve lies among the recruits.
    #[serde(default, skip_serializing_if = "is_default")]
    pub centre: Centre,
}

/// What a recruitment curve gives of the recruits that vary about it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Centre {
    /// Their mean: they are also multiplied by `exp(−σ²/2)`.
    #[default]
    Mean,
    /// Their median.
    Median,
}

/// The realised F is the intended F times `exp(e)`, with `e(t) = φ·e(t−1) + cv·ε`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AdviceError {
    /// The standard deviation of what each year adds to `e`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cv: f64,
    /// φ, the correlation between one year's `e` and the next.
    #[serde(default, skip_serializing_if = "is_default")]
    pub phi: f64,
}

impl RecruitmentVariability {
    /// The same, as the solvers take it.
    pub(crate) fn law(self) -> Variability {
        let mut law = Variability::new(self.sigma);
        law.rho = self.rho;
        law.is_curve_median = self.centre == Centre::Median;
        law
    }
}

impl Scenario {
    /// How recruits vary, if the scenario says.
    pub fn known_variability(&self) -> Option<RecruitmentVariability> {
        self.uncertainty.as_ref()?.recruitment
    }

    /// Whether the scenario gives anything to resample that is not switched off.
    pub fn resamples(&self) -> bool {
        self.uncertainty
            .as_ref()
            .is_some_and(Uncertainty::resamples)
    }

    /// How recruits vary in the `probability` question: as the scenario says, but with the
    /// question's own σ if it has one. If neither gives a σ it is [`Probability::SIGMA`].
    pub fn variability(&self) -> RecruitmentVariability {
        let mut variability = self.known_variability().unwrap_or(RecruitmentVariability {
            sigma: Probability::SIGMA,
            ..RecruitmentVariability::default()
        });
        if let Question::Probability(question) = &self.question {
            variability.sigma = question.sigma.unwrap_or(variability.sigma);
        }
        variability
    }

    pub(super) fn check_uncertainty(&self) -> Result<(), Error> {
        let Some(uncertainty) = &self.uncertainty else {
            return Ok(());
        };
        if self.age_model().is_none() {
            let message = say!(error_uncertainty_needs_ages);
            return Err(ErrorKind::Inconsistent.at("uncertainty", message));
        }
        let recruitment = uncertainty.recruitment.unwrap_or_default();
        let advice = uncertainty.advice.unwrap_or_default();
        for (value, range, place) in [
            (recruitment.sigma, SPREAD, "uncertainty.recruitment.sigma"),
            (recruitment.rho, CORRELATION, "uncertainty.recruitment.rho"),
            (advice.cv, SPREAD, "uncertainty.advice.cv"),
            (advice.phi, CORRELATION, "uncertainty.advice.phi"),
        ] {
            require::within(Some(value), range, place)?;
        }
        uncertainty.check_resampling()
    }
}

//! The keys of the `catch-options` question, and of the inputs by year that a start may have.

use serde::{Deserialize, Serialize};

use super::age::AtAge;
use super::is_default;
use super::rules::Rule;
use crate::error::Error;
use crate::{limits, require};

/// The greatest coefficient of variation of a start's numbers.
const MOST_CV: f64 = 2.0;

/// Settings of the `catch-options` question.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CatchOptions {
    /// The fishing in the year that the start begins. With none, that year is the advice year.
    #[serde(skip_serializing_if = "is_default")]
    pub interim: Option<CatchOption>,
    /// The user's own rows.
    #[serde(skip_serializing_if = "is_default")]
    pub options: Vec<CatchOption>,
    /// Whether the usual rows follow them. With no rows of the user's they always do.
    #[serde(skip_serializing_if = "is_default")]
    pub usual: bool,
    /// The agreed Fmsy, if it is not to be computed.
    #[serde(skip_serializing_if = "is_default")]
    pub fmsy: Option<f64>,
    /// The agreed lower end of its range.
    #[serde(skip_serializing_if = "is_default")]
    pub fmsy_lower: Option<f64>,
    /// The agreed upper end.
    #[serde(skip_serializing_if = "is_default")]
    pub fmsy_upper: Option<f64>,
    /// The agreed MSY Btrigger.
    #[serde(skip_serializing_if = "is_default")]
    pub trigger: Option<f64>,
    /// The rule of the usual rows, if not the ICES advice rule with that Fmsy and trigger.
    #[serde(skip_serializing_if = "is_default")]
    pub rule: Option<Rule>,
    /// The catch or quota that changes are measured from, if not the interim year's catch.
    #[serde(skip_serializing_if = "is_default")]
    pub last_catch: Option<f64>,
    /// The coefficient of variation of the start's numbers, for the risk.
    #[serde(skip_serializing_if = "is_default")]
    pub start_cv: Option<f64>,
    /// Whether the start's inputs by year are left out.
    #[serde(skip_serializing_if = "is_default")]
    pub ignore_forecast: bool,
}

/// One year's fishing. Exactly one of its three numbers must be given.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CatchOption {
    /// Its name, if it is not to be named by its number.
    #[serde(skip_serializing_if = "is_default")]
    pub label: String,
    /// The mean fishing mortality.
    #[serde(skip_serializing_if = "is_default")]
    pub fbar: Option<f64>,
    /// The catch.
    #[serde(skip_serializing_if = "is_default")]
    pub catch: Option<f64>,
    /// The spawning biomass to be left in the year after.
    #[serde(skip_serializing_if = "is_default")]
    pub ssb: Option<f64>,
}

/// What an assessment assumes of the years from a start on. Only `catch-options` uses it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Forecast {
    /// The present mean fishing mortality.
    #[serde(skip_serializing_if = "is_default")]
    pub fbar: Option<f64>,
    /// For each year from the start's own, the inputs of each stock.
    #[serde(skip_serializing_if = "is_default")]
    pub years: Vec<Vec<YearInputs>>,
}

/// One stock's inputs in one year. Each key that is given replaces the stock's own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
#[expect(missing_docs, reason = "they are the keys of a stock")]
pub struct YearInputs {
    /// The fish that enter the first age. In the first year the start has them already.
    #[serde(skip_serializing_if = "is_default")]
    pub recruits: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub weight: Option<AtAge>,
    #[serde(skip_serializing_if = "is_default")]
    pub catch_weight: Option<AtAge>,
    #[serde(skip_serializing_if = "is_default")]
    pub landed_share: Option<AtAge>,
    #[serde(skip_serializing_if = "is_default")]
    pub landings_weight: Option<AtAge>,
    #[serde(skip_serializing_if = "is_default")]
    pub natural_mortality: Option<AtAge>,
    #[serde(skip_serializing_if = "is_default")]
    pub exploitation: Option<AtAge>,
    #[serde(skip_serializing_if = "is_default")]
    pub maturity: Option<AtAge>,
}

impl CatchOption {
    /// The option of this mean fishing mortality.
    pub fn of_fbar(fbar: f64) -> Self {
        Self {
            fbar: Some(fbar),
            ..Self::default()
        }
    }

    /// The option of this catch.
    pub fn of_catch(catch: f64) -> Self {
        Self {
            catch: Some(catch),
            ..Self::default()
        }
    }

    /// The option that leaves this spawning biomass.
    pub fn of_ssb(ssb: f64) -> Self {
        Self {
            ssb: Some(ssb),
            ..Self::default()
        }
    }
}

impl CatchOptions {
    /// Whether the table has the usual rows.
    pub fn has_usual_rows(&self) -> bool {
        self.usual || self.options.is_empty()
    }

    /// A fault in one row's numbers is no fault of the question: the answer tells it at that row.
    pub(super) fn check(&self) -> Result<(), Error> {
        let place = "question.options";
        require::at_most(self.options.len(), limits::CATCH_OPTIONS, place, "values")?;
        for (index, option) in self.options.iter().enumerate() {
            require::label(&option.label, &format!("{place}[{index}].label"))?;
        }
        if let Some(rule) = &self.rule {
            require::label(&rule.label, "question.rule.label")?;
        }
        for (value, place) in [
            (self.fmsy, "question.fmsy"),
            (self.fmsy_lower, "question.fmsy_lower"),
            (self.fmsy_upper, "question.fmsy_upper"),
            (self.trigger, "question.trigger"),
            (self.last_catch, "question.last_catch"),
        ] {
            require::at_least(value.unwrap_or_default(), 0.0, place)?;
        }
        require::within(self.start_cv, 0.0..=MOST_CV, "question.start_cv")
    }
}

impl Forecast {
    /// Whether its years fit the model is not asked here, since an edit of the model must not make
    /// the scenario invalid. The answer warns of years that do not fit.
    pub(super) fn check(&self, start: usize) -> Result<(), Error> {
        let place = format!("starts[{start}].forecast");
        let fbar = self.fbar.unwrap_or_default();
        require::at_least(fbar, 0.0, &format!("{place}.fbar"))?;
        let place = format!("{place}.years");
        require::at_most(self.years.len(), limits::FORECAST_YEARS, &place, "years")
    }
}

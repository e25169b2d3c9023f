//! The settings of the `rules` question, and the harvest rules that it tests.

use leeway_catalogue::say;
use serde::{Deserialize, Serialize};

use super::age::AgeModel;
use super::is_default;
use super::scenario::Scenario;
use crate::error::{Error, ErrorKind};
use crate::text::Count;
use crate::{limits, require};

const FEWEST_RUNS: usize = 10;
const MOST_RUNS: usize = 20_000;

/// Settings of the `rules` question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Rules {
    /// The years of each run.
    pub years: usize,
    /// The last years of each run, which the figures are over. More than `years` means all.
    pub keep: usize,
    /// The number of seeded futures.
    pub runs: usize,
    /// The rules. With none, the [suggested](crate::suggested_rules) ones are tested.
    #[serde(skip_serializing_if = "is_default")]
    pub rules: Vec<Rule>,
    /// The position of the rule that the verdict is about. If there is none there, it is the first.
    #[serde(skip_serializing_if = "is_default")]
    pub focus: usize,
    /// The share of futures in which a frontier or the target must be kept, if not
    /// [`Self::CONFIDENCE`].
    #[serde(skip_serializing_if = "is_default")]
    pub confidence: Option<f64>,
    /// Bpa, if not [`Self::BPA_OVER_BLIM`] times Blim.
    #[serde(skip_serializing_if = "is_default")]
    pub bpa: Option<f64>,
    /// The stock whose F the rules set and whose spawners their triggers read. With none, they are
    /// the indicators `fbar` and `ssb`, which are sums over the stocks.
    #[serde(skip_serializing_if = "is_default")]
    pub stock: Option<String>,
    /// Whether to look for the F and the trigger that are likeliest to keep every threshold.
    #[serde(skip_serializing_if = "is_default")]
    pub tune: bool,
}

/// A harvest rule: an `fbar`, with or without a `trigger` and a `change`, or else a `catch`.
///
/// A fault in one does not make its scenario invalid. It is told at the rule's row of the report.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Rule {
    /// Its name. With none, it is called by what it does.
    #[serde(skip_serializing_if = "is_default")]
    pub label: String,
    /// The mean fishing mortality that it intends.
    #[serde(skip_serializing_if = "is_default")]
    pub fbar: Option<f64>,
    /// The spawning biomass below which F falls in proportion.
    #[serde(skip_serializing_if = "is_default")]
    pub trigger: Option<f64>,
    /// The share by which the intended catch may differ from last year's, unless the spawning
    /// biomass is below the trigger.
    #[serde(skip_serializing_if = "is_default")]
    pub change: Option<f64>,
    /// The catch that it intends in every year.
    #[serde(skip_serializing_if = "is_default")]
    pub catch: Option<f64>,
}

impl Rules {
    /// The usual `confidence`.
    pub const CONFIDENCE: f64 = 0.9;
    /// The usual ratio of Bpa to Blim.
    pub const BPA_OVER_BLIM: f64 = 1.4;
    /// The yearly risk of being below Blim that ICES accepts.
    pub const ACCEPTED_RISK: f64 = 0.05;

    /// The years that the figures are over.
    pub fn kept_years(&self) -> usize {
        self.keep.min(self.years)
    }

    /// The name of a measure, such as `ssb`, for the `stock` or else for all.
    pub fn indicator(&self, measure: &str) -> String {
        match &self.stock {
            Some(stock) => format!("{measure}:{stock}"),
            None => measure.into(),
        }
    }

    /// The `confidence`, or the usual one.
    pub fn aim(&self) -> f64 {
        self.confidence.unwrap_or(Self::CONFIDENCE)
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            years: 200,
            keep: 50,
            runs: 1_000,
            rules: vec![],
            focus: 0,
            confidence: None,
            bpa: None,
            stock: None,
            tune: false,
        }
    }
}

impl Rule {
    /// The rule that intends this F, or less below a trigger.
    pub fn of_fbar(fbar: f64, trigger: Option<f64>) -> Self {
        Self {
            fbar: Some(fbar),
            trigger,
            ..Self::default()
        }
    }

    /// The rule that intends this catch.
    pub fn of_catch(catch: f64) -> Self {
        Self {
            catch: Some(catch),
            ..Self::default()
        }
    }

    /// The F that it intends at a spawning biomass, before any limit on change. A rule with no
    /// `fbar` has none.
    pub fn fbar_at(&self, ssb: f64) -> Option<f64> {
        match self.trigger {
            Some(trigger) if ssb < trigger => Some(self.fbar? * ssb / trigger),
            _ => self.fbar,
        }
    }
}

impl Scenario {
    pub(super) fn check_rules(&self, question: &Rules) -> Result<(), Error> {
        let years = 1..=limits::RULE_YEARS;
        require::count(question.years, years.clone(), "question.years")?;
        require::count(question.keep, years, "question.keep")?;
        require::count(question.runs, FEWEST_RUNS..=MOST_RUNS, "question.runs")?;
        require::count(question.rules.len(), 0..=limits::RULES, "question.rules")?;
        for (index, rule) in question.rules.iter().enumerate() {
            require::label(&rule.label, &format!("question.rules[{index}].label"))?;
        }
        require::within(question.confidence, 0.01..=0.999, "question.confidence")?;
        require::at_least(question.bpa.unwrap_or_default(), 0.0, "question.bpa")?;
        self.check_indicator(&question.indicator("ssb"), "question.stock")?;
        let most = self.most_rule_runs(question);
        if question.runs > most {
            let message = say!(error_rules_too_large, most = Count::of(most));
            return Err(ErrorKind::too_large(question.runs, most).at("question.runs", message));
        }
        Ok(())
    }

    /// The usual settings of the `rules` question, with fewer runs if the model is too large.
    pub fn usual_rules(&self) -> Rules {
        let mut usual = Rules::default();
        usual.runs = usual.runs.min(self.most_rule_runs(&usual));
        usual
    }

    /// The most runs of this length that the `rules` question can make of the model.
    pub fn most_rule_runs(&self, question: &Rules) -> usize {
        // The catch, the landings and the total spawning biomass.
        const ALWAYS_KEPT: usize = 3;
        let ages = self.age_model().map_or(1, AgeModel::dimension).max(1);
        let years = question.years.max(1);
        let own_limits = self.thresholds.keys();
        let series = ALWAYS_KEPT + own_limits.filter(|name| name.starts_with("ssb:")).count();
        MOST_RUNS
            .min(limits::RUN_STEPS / years)
            .min(limits::RULE_WORK / years / ages)
            .min(limits::RULE_STATES / ages)
            .min(limits::RULE_VALUES / question.kept_years().max(1) / series)
    }
}

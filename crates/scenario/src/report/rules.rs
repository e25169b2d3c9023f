//! The report on harvest rules.

use serde::{Deserialize, Serialize};

use super::probability::PercentileFan;
use super::verdict::{Answer, Verdict};
use crate::format::{Quantity, Rule};

/// The answer to `rules`. Figures are over the kept years, and intervals are of 95%.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RulesReport {
    /// Each rule, in the scenario's order. They are the suggested ones if it has none.
    pub rules: Vec<RuleResult>,
    /// The position of the rule that the verdict is about.
    pub focus: usize,
    /// The yardstick: in every year, the least effort that takes the target's catch, with no advice
    /// error.
    pub least_effort: Option<RuleResult>,
    /// What no management could better in the same futures and years.
    pub best: Option<BestPossible>,
    /// The reference points.
    pub points: Option<RulePoints>,
    /// What comes of each of 40 constant values of F, with advice error and no trigger.
    pub curves: Vec<AtFbar>,
    /// The best F and trigger, if they were asked for.
    pub tuned: Option<Tuned>,
    /// With several stocks, the name of the one whose risk reaches 5% at the lowest F.
    pub limiting_stock: Option<String>,
    /// The spawning biomass that the triggers read.
    pub trigger_ssb: Quantity,
    /// The fishing mortality that the rules set.
    pub fbar: Quantity,
    /// The least and the greatest F that the limits on effort allow.
    pub fbar_limits: [f64; 2],
    /// The number of futures. It is 1 if nothing is uncertain.
    pub runs: usize,
    /// The years of each.
    pub years: usize,
    /// The last years, which the figures are over.
    pub keep: usize,
    /// The share of futures in which each frontier is kept.
    pub confidence: f64,
    /// Whether nothing is uncertain, so that every probability is 0 or 1.
    pub deterministic: bool,
    /// What varies between the futures, in sentences.
    pub uncertainty: Vec<String>,
    /// Whether this is a draft, to which some parts are still to come.
    pub pending: bool,
    /// The verdict on the rule in focus.
    pub verdict: Verdict,
    /// Reasons for care.
    pub warnings: Vec<String>,
}

/// How one rule fares. One with a fault has no figures.
///
/// With several thresholds on spawning biomass, the three risks are those of the one most at risk.
/// With none there are no risks.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RuleResult {
    /// Its name, or else what it does.
    pub label: String,
    /// Its settings. The least-effort rule has none.
    pub rule: Rule,
    /// Why it cannot be followed.
    pub fault: Option<String>,
    /// The risk of being below Blim, as a mean over the years.
    pub prob1: Option<f64>,
    /// The risk of being below Blim in at least one year.
    pub prob2: Option<f64>,
    /// The risk of being below Blim in the worst year.
    pub prob3: Option<f64>,
    /// Whether `prob3` is at most 5%. It is unknown within the sampling error.
    pub precautionary: Answer,
    /// The median catch, over all runs and years.
    pub median_catch: Option<f64>,
    /// The median landings.
    pub median_landings: Option<f64>,
    /// The median spawning biomass, of all stocks together.
    pub median_ssb: Option<f64>,
    /// The mean change in catch from one year to the next, as a share of the mean catch, in the
    /// median run.
    pub catch_variability: Option<f64>,
    /// The share of runs that meet every threshold in every year.
    pub viability: Option<f64>,
    /// Whether that reaches the confidence. It is unknown within the sampling error.
    pub keeps_target: Answer,
    /// The sampling error of each figure.
    pub intervals: RuleIntervals,
    /// The risks of each stock that has an `ssb` threshold of its own.
    pub stocks: Vec<StockRisk>,
    /// The name of the one among them that is most at risk, if any is at risk.
    pub limiting_stock: Option<String>,
    /// The spawning biomass, the catch and F, in that order, over all the years.
    pub fans: Vec<PercentileFan>,
    /// The `[ssb, catch]` that it keeps in every year with the confidence, beside the other
    /// thresholds. It runs from no spawners down to no catch, and is empty if there are none.
    pub frontier: Vec<[f64; 2]>,
    /// The runs that the figures are from, which are fewer in a first look.
    pub runs: usize,
    /// The verdict on it, or its fault.
    pub sentence: String,
}

/// An interval for each figure of a [`RuleResult`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is named after its figure")]
pub struct RuleIntervals {
    pub prob1: Option<[f64; 2]>,
    pub prob2: Option<[f64; 2]>,
    pub prob3: Option<[f64; 2]>,
    pub median_catch: Option<[f64; 2]>,
    pub median_landings: Option<[f64; 2]>,
    pub median_ssb: Option<[f64; 2]>,
    pub catch_variability: Option<[f64; 2]>,
    pub viability: Option<[f64; 2]>,
}

/// The risks of one stock's being below its own threshold.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StockRisk {
    /// The stock's name.
    pub stock: String,
    /// As a mean over the years.
    pub prob1: f64,
    /// In at least one year.
    pub prob2: f64,
    /// In the worst year.
    pub prob3: f64,
    /// The intervals of those three.
    pub intervals: [[f64; 2]; 3],
}

/// A bound on every rule: the stock is rested until the kept years, and then fished with the least
/// effort that takes the catch, with no advice error and with recruitment that never falls as the
/// stock grows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BestPossible {
    /// What a legend calls it.
    pub label: String,
    /// The `[ssb, catch]` that no rule's frontier passes, from no spawners down to no catch.
    pub frontier: Vec<[f64; 2]>,
    /// The share of runs that no rule's viability passes.
    pub viability: f64,
    /// Its interval.
    pub interval: [f64; 2],
    /// What "best possible" means here, in sentences.
    pub meaning: String,
}

/// Reference points under uncertainty. One that does not exist within the limits on effort is
/// `None`, and is listed in `missing`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RulePoints {
    /// The constant F at which `prob1` is 5%, with advice error.
    pub f05: Option<f64>,
    /// The same for 50%.
    pub f50: Option<f64>,
    /// The constant F with the greatest median landings, with advice error.
    pub fmsy: Option<f64>,
    /// The same for the median catch, which differs only with discards.
    pub fmsy_catch: Option<f64>,
    /// The least F that gives 95% of those landings.
    pub fmsy_lower: Option<f64>,
    /// The greatest.
    pub fmsy_upper: Option<f64>,
    /// The median landings at `fmsy`.
    pub msy: Option<f64>,
    /// The median spawning biomass at `fmsy`.
    pub bmsy: Option<f64>,
    /// Fp.05: the F at which `prob1` is 5%, with advice error and with `btrigger` as the trigger.
    pub fp05: Option<f64>,
    /// The lesser of `fmsy` and `fp05`: the F that ICES would advise.
    pub fmsy_capped: Option<f64>,
    /// The constant F at which `prob1` is 50%, with no advice error.
    pub flim: Option<f64>,
    /// MSY Btrigger: the greater of `bpa` and the 5th percentile of spawning biomass at `fmsy`.
    pub btrigger: Option<f64>,
    /// Bpa.
    pub bpa: Option<f64>,
    /// The sampling error of `f05`, `f50`, `fp05` and `flim`, by key.
    pub intervals: std::collections::BTreeMap<String, [f64; 2]>,
    /// Why each point that is `None` is so.
    pub missing: Vec<MissingPoint>,
}

/// A reference point that was not found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MissingPoint {
    /// Its key in [`RulePoints`].
    pub point: String,
    /// Why, in a sentence.
    pub reason: String,
}

/// What comes of one constant F. Each triple is the 5th, 50th and 95th percentile.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AtFbar {
    /// The F that is intended.
    pub fbar: f64,
    /// The catch.
    pub catch: [f64; 3],
    /// The landings.
    pub landings: [f64; 3],
    /// The spawning biomass of all stocks together.
    pub ssb: [f64; 3],
    /// `prob1`, to within a quarter of a percentage point.
    pub risk: Option<f64>,
}

/// The F and the trigger that are likeliest to keep every threshold.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tuned {
    /// The rule, and how it fares in fresh futures that it was not tuned on. There is none if there
    /// is nothing to tune for.
    pub result: Option<RuleResult>,
    /// Its viability in the futures that it was tuned on, which flatters it.
    pub viability_when_tuned: Option<f64>,
    /// What was found, or why nothing was.
    pub sentence: String,
}

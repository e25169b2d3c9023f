//! The report on `catch-options`.

use serde::{Deserialize, Serialize};

use super::{Certainty, Conditions, Verdict};
use crate::format::Quantity;

/// The answer to `catch-options`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CatchOptionsReport {
    /// The advice year, if the start's label is a year.
    pub year: Option<i32>,
    /// The spawning stock that the table follows: the total, unless only stocks have thresholds.
    pub spawners: Quantity,
    /// The year before the advice year, if the start begins it.
    pub interim: Option<Projection>,
    /// The catch that changes are measured from.
    pub last_catch: Option<f64>,
    /// The user's rows in their order, and then the usual ones.
    pub options: Vec<OptionRow>,
    /// The least option that was shown to be viable.
    pub smallest_viable: Option<ViableOption>,
    /// The greatest.
    pub largest_viable: Option<ViableOption>,
    /// The reference points of the usual rows.
    pub points: Option<AdvicePoints>,
    /// The catch and the next spawning stock, from the least effort to the greatest.
    pub curve: Vec<[f64; 2]>,
    /// What the risks cover, if there are any.
    pub risk: Option<RiskSources>,
    /// The years, from the start's own, in which its inputs by year were used.
    pub forecast_years: usize,
    /// What the table assumes, in sentences.
    pub notes: Vec<String>,
    /// Whether the least effort is the best rule.
    pub conditions: Conditions,
    /// The answer in words.
    pub verdict: Verdict,
    /// Reasons to take it with care.
    pub warnings: Vec<String>,
}

/// One year's fishing, and what it leaves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Projection {
    /// The effort.
    pub effort: f64,
    /// The mean fishing mortality.
    pub fbar: f64,
    /// All that fishing kills.
    pub catch: f64,
    /// The part that is landed, if the model has discards.
    pub landings: Option<f64>,
    /// The spawning stock in that year.
    pub ssb: f64,
    /// That in the year after.
    pub next_ssb: f64,
    /// Each stock's part, if there are several.
    pub stocks: Vec<StockProjection>,
}

/// One stock's part of a [`Projection`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StockProjection {
    /// Its name.
    pub name: String,
    /// Its mean fishing mortality.
    pub fbar: f64,
    /// Its catch.
    pub catch: f64,
    /// Its spawning biomass in the year after.
    pub next_ssb: f64,
}

/// A row of the table. One that has an `error` has no numbers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OptionRow {
    /// Its name.
    pub label: String,
    /// `own`, `no-fishing`, `present-f`, `fmsy`, `fmsy-lower`, `fmsy-upper`, `rule`, `blim` or
    /// `trigger`.
    pub kind: String,
    /// Why it is invalid or impossible.
    pub error: Option<String>,
    /// The mean fishing mortality.
    pub fbar: Option<f64>,
    /// All that fishing kills.
    pub catch: Option<f64>,
    /// The part that is landed, if the model has discards.
    pub landings: Option<f64>,
    /// The rest.
    pub discards: Option<f64>,
    /// The spawning stock in the advice year.
    pub ssb: Option<f64>,
    /// That in the year after.
    pub next_ssb: Option<f64>,
    /// The change from the one to the other, as a share.
    pub ssb_change: Option<f64>,
    /// The change from the last catch, as a share.
    pub catch_change: Option<f64>,
    /// The share of runs in which a spawning stock is below its threshold in the year after.
    pub risk: Option<f64>,
    /// The 95% interval of that share.
    pub risk_interval: Option<[f64; 2]>,
    /// Whether the thresholds hold in the advice year, and were shown to hold for ever after it.
    pub viable: bool,
    /// How sure that is.
    pub certainty: Certainty,
    /// The names of the thresholds that are broken in the advice year.
    pub broken: Vec<String>,
    /// Whether the thresholds can be held for ever after the advice year, if that was decided.
    pub held_afterwards: Option<bool>,
    /// If that was not shown: the years of least effort after which they can be, if any were found.
    pub recovery_years: Option<usize>,
    /// All of that in a few words.
    pub outlook: String,
    /// The frontier that it leaves, as pairs of spawning stock and catch.
    pub frontier: Vec<[f64; 2]>,
    /// Each stock's part, if there are several.
    pub stocks: Vec<StockProjection>,
}

/// An end of the range of viable options.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ViableOption {
    /// The mean fishing mortality.
    pub fbar: f64,
    /// The catch.
    pub catch: f64,
    /// The spawning stock that it leaves.
    pub next_ssb: f64,
}

/// The reference points of the usual rows, as agreed or else as computed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AdvicePoints {
    /// Fmsy.
    pub fmsy: Option<f64>,
    /// The lower end of its range.
    pub fmsy_lower: Option<f64>,
    /// The upper end.
    pub fmsy_upper: Option<f64>,
    /// MSY Btrigger.
    pub trigger: Option<f64>,
    /// Whether those that were computed come from runs under the scenario's uncertainty. If not,
    /// they are those of steady recruitment.
    pub under_uncertainty: bool,
}

/// What varies in the runs behind a risk.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RiskSources {
    /// The number of runs.
    pub runs: usize,
    /// Whether the start's numbers do.
    pub start: bool,
    /// Whether the recruits do.
    pub recruitment: bool,
    /// Whether the effort of the advice year does.
    pub advice: bool,
}

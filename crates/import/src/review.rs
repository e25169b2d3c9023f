//! The review: what was read as what, what is missing, and the scenario that results.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_scenario::text::{semicolon_list, sentences};
use leeway_scenario::{Error, Scenario};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

use crate::choices::{Curve, NumberUnit, WeightUnit};
use crate::role::Role;

/// What an import would do.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Review {
    /// The name of every table that was found.
    pub tables: Vec<String>,
    /// The table for each role.
    pub assignments: Vec<Assignment>,
    /// Files and tables that are not used, each with the reason.
    pub ignored: Vec<String>,
    /// The roles that are needed and have neither a table nor typed values.
    pub missing: Vec<Role>,
    /// Every assumption.
    pub notes: Vec<String>,
    /// Things to check before going on.
    pub warnings: Vec<String>,
    /// What stops a scenario from being made, other than something missing.
    pub fault: Option<String>,
    /// The faults of the files that could not be read, and then that of `fault`, each with its
    /// kind.
    #[serde(default)]
    pub errors: Vec<Error>,
    /// The ages.
    pub ages: Vec<i32>,
    /// The settings in force, guessed or chosen.
    pub settings: Settings,
    /// Each year, if it is dated, and its spawning biomass from the data at age, in the files' own
    /// units.
    pub ssb: Vec<(Option<i32>, f64)>,
    /// `[year, tonnes]`: our spawning biomass, then the assessment's own.
    pub ssb_series: [Vec<[f64; 2]>; 2],
    /// `[spawning biomass, recruits]`, in tonnes and thousands.
    pub recruits: Vec<[f64; 2]>,
    /// The curves through those.
    pub fits: Vec<Fit>,
    /// The names of the whole assessments in the files, of which one can be chosen.
    #[serde(default)]
    pub stocks: Vec<String>,
    /// Whether the tables outside those make a stock of their own.
    #[serde(default)]
    pub has_loose_stock: bool,
    /// Our figures beside the assessment's own.
    #[serde(default)]
    pub comparisons: Vec<Comparison>,
    /// The years of the assessment's own benchmarks, and the recent ones, if it states any.
    #[serde(default)]
    pub years_on_offer: Vec<YearsOnOffer>,
    /// The unit of spawning biomass in the series and curves above: tonnes, unless it is eggs or the
    /// like.
    #[serde(default)]
    pub ssb_unit: String,
    /// The result.
    #[serde(default, deserialize_with = "scenario")]
    pub scenario: Option<Scenario>,
}

/// Reads it as a file is read, so that the page needs only one reader of scenarios.
fn scenario<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Scenario>, D::Error> {
    Option::deserialize(deserializer)?
        .map(Scenario::from_value)
        .transpose()
        .map_err(serde::de::Error::custom)
}

/// Which table a role has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Assignment {
    /// The role.
    pub role: Role,
    /// The table's position.
    pub table: Option<usize>,
}

/// The settings in force. Lists are written as in [`Choices`](crate::Choices).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "they are those of `Choices`")]
pub struct Settings {
    pub weight_unit: WeightUnit,
    pub number_unit: NumberUnit,
    pub plus_group: bool,
    pub fbar_ages: String,
    pub biology_years: String,
    pub selectivity_years: String,
    pub start_years: String,
    pub curve: Curve,
    #[serde(default)]
    pub stock: Option<String>,
    #[serde(default)]
    pub name: String,
    /// `None` if it was neither chosen nor stated, so that the scenario's threshold is made up.
    #[serde(default)]
    pub blim: Option<f64>,
    #[serde(default)]
    pub catch_target: Option<f64>,
    #[serde(default)]
    pub recruit_lag: String,
}

/// A figure of the stock that comes out, beside what the files say of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// What is compared.
    pub label: String,
    /// Leeway's figure.
    pub ours: f64,
    /// The assessment's.
    pub theirs: f64,
    /// The unit of both.
    pub unit: String,
    /// Whether they are as near as they should be. If not, there is a warning.
    pub agrees: bool,
}

/// Years to average over, written as in [`Choices`](crate::Choices).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct YearsOnOffer {
    /// What they are.
    pub label: String,
    /// Those for biology.
    pub biology: String,
    /// Those for selectivity.
    pub selectivity: String,
}

/// A fitted recruitment curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fit {
    /// Its kind.
    pub curve: Curve,
    /// The standard deviation of the logarithms of recruits about it, if there are any to compare.
    pub spread: Option<f64>,
    /// Points along it.
    pub points: Vec<[f64; 2]>,
}

impl Review {
    /// What `leeway inspect` prints.
    pub fn to_json(&self) -> Value {
        let mut ssb = BTreeMap::new();
        for (year, value) in &self.ssb {
            ssb.insert(year.map_or("now".into(), |year| year.to_string()), value);
        }
        let mut used = BTreeMap::new();
        for Assignment { role, table } in &self.assignments {
            if let Some(index) = *table {
                used.insert(role.words(), &self.tables[index]);
            }
        }
        let missing: Vec<&str> = self.missing.iter().map(|role| role.words()).collect();
        let notes: Vec<&String> = self
            .fault
            .iter()
            .chain(&self.warnings)
            .chain(&self.notes)
            .collect();
        let curves: Vec<Value> = self
            .fits
            .iter()
            .map(|fit| json!({"curve": fit.curve, "sigma": fit.spread}))
            .collect();
        json!({
            "ages": self.ages,
            "ssb": ssb,
            "missing": missing,
            "notes": notes,
            "used": used,
            "ignored": self.ignored,
            "warnings": self.warnings,
            "stocks": self.stocks,
            "tables": self.tables,
            "settings": self.settings,
            "comparisons": self.comparisons,
            "years_on_offer": self.years_on_offer,
            "curves": curves,
        })
    }

    /// The scenario, or why there is none.
    pub fn into_scenario(self) -> Result<Scenario, String> {
        if let Some(scenario) = self.scenario {
            return Ok(scenario);
        }
        let mut reasons = vec![];
        if !self.missing.is_empty() {
            let roles: Vec<String> = self.missing.iter().map(|role| role.name()).collect();
            reasons.push(say!(import_lacks, roles = semicolon_list(&roles)));
        }
        reasons.extend(self.fault);
        reasons.extend(self.warnings);
        Err(sentences(reasons))
    }
}

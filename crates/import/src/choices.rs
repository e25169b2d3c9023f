//! What the reader of a review can change.

use leeway_catalogue::{english, say};
use serde::{Deserialize, Serialize};

use crate::role::Role;

/// Overrides for a review's guesses. The default overrides none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Choices {
    /// For some roles, the position of the table to use, or `None` for no table. Later entries win.
    pub tables: Vec<(Role, Option<usize>)>,
    /// For some roles, typed values: one for all ages, or one for each. They replace the table
    /// unless they are blank.
    pub typed: Vec<(Role, String)>,
    /// The unit of weights.
    pub weight_unit: Option<WeightUnit>,
    /// The unit of numbers.
    pub number_unit: Option<NumberUnit>,
    /// Whether the last age keeps its survivors.
    pub plus_group: Option<bool>,
    /// The ages of mean fishing mortality, such as `2-4`.
    pub fbar_ages: Option<String>,
    /// The years that biology is averaged over, such as `2014-2016`.
    pub biology_years: Option<String>,
    /// The years that selectivity is averaged over.
    pub selectivity_years: Option<String>,
    /// The years to use as starts, such as `1990, 2016`.
    pub start_years: Option<String>,
    /// The recruitment curve.
    pub curve: Option<Curve>,
    /// Which of several stocks in the files.
    pub stock: Option<String>,
    /// What the stock is called.
    pub name: Option<String>,
    /// The limit of the spawning stock, in the scenario's unit, as it is typed.
    pub blim: Option<String>,
    /// The catch to aim for, in tonnes, as it is typed.
    pub catch_target: Option<String>,
    /// The years from spawning to the first age.
    pub recruit_lag: Option<String>,
}

impl Choices {
    /// Whether values have been typed for a role.
    pub(crate) fn is_typed(&self, role: Role) -> bool {
        self.typed
            .iter()
            .any(|(other, text)| *other == role && !text.trim().is_empty())
    }
}

/// The unit of weights in the files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[expect(missing_docs, reason = "the names say it")]
pub enum WeightUnit {
    #[default]
    Kilograms,
    Grams,
}

/// The unit of numbers in the files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[expect(missing_docs, reason = "the names say it")]
pub enum NumberUnit {
    Fish,
    #[default]
    Thousands,
    Millions,
}

/// A recruitment curve to fit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Curve {
    /// The assessment's own.
    Own,
    /// Beverton-Holt.
    BevertonHolt,
    /// Ricker.
    Ricker,
    /// Hockey stick.
    HockeyStick,
    /// The geometric mean.
    #[default]
    Constant,
}

impl Curve {
    /// What it is called.
    pub fn name(self) -> String {
        match self {
            Self::Own => say!(curve_own),
            Self::BevertonHolt => say!(curve_beverton_holt),
            Self::Ricker => say!(curve_ricker),
            Self::HockeyStick => say!(curve_hockey_stick),
            Self::Constant => say!(curve_constant),
        }
    }

    /// Its name in English.
    #[deprecated = "use `name`, which is in the current language"]
    pub fn words(self) -> &'static str {
        match self {
            Self::Own => english!(curve_own),
            Self::BevertonHolt => english!(curve_beverton_holt),
            Self::Ricker => english!(curve_ricker),
            Self::HockeyStick => english!(curve_hockey_stick),
            Self::Constant => english!(curve_constant),
        }
    }
}

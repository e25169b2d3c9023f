//! The keys of the `age-structured` model.

use serde::de::{Error as _, Unexpected};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use super::is_default;
use super::read::tagged;
use super::typed::nested;

/// Stocks under one effort.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AgeModel {
    /// The range of effort.
    pub effort: Effort,
    /// The stocks, or sexes.
    pub stocks: Vec<Stock>,
    /// The income from a unit of catch, if not 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub price: Option<f64>,
    /// The cost of a unit of effort, if not 0.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cost: Option<f64>,
}

/// The range of effort.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Effort {
    /// The least.
    #[serde(default)]
    pub min: f64,
    /// The greatest.
    pub max: f64,
}

/// A stock, or one sex of one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Stock {
    /// What thresholds and other stocks call it.
    pub name: String,
    /// Whether the last age keeps its survivors.
    pub plus_group: bool,
    /// The weight of a fish at each age.
    pub weight: Vec<f64>,
    /// The weight of a fish in the catch, if not `weight`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub catch_weight: Option<AtAge>,
    /// Natural mortality, per year.
    pub natural_mortality: AtAge,
    /// Fishing mortality for one unit of effort.
    pub exploitation: AtAge,
    /// The share that spawns.
    pub maturity: AtAge,
    /// The share of fishing mortality that comes before spawning.
    #[serde(default, skip_serializing_if = "is_default")]
    pub f_before_spawning: f64,
    /// The share of natural mortality that comes before spawning.
    #[serde(default, skip_serializing_if = "is_default")]
    pub m_before_spawning: f64,
    /// The label of the first age, if not 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub first_age: Option<u32>,
    /// The first and last age of mean fishing mortality, if not all.
    #[serde(default, skip_serializing_if = "is_default")]
    pub fbar_ages: Option<[u32; 2]>,
    /// The stock whose spawning biomass feeds this one's recruitment, if not its own.
    #[serde(default, skip_serializing_if = "is_default")]
    pub spawners: Option<String>,
    /// Recruits from spawning biomass.
    pub recruitment: Recruitment,
    /// Other curves to test the usual advice under.
    #[serde(default, skip_serializing_if = "is_default")]
    pub alternatives: Vec<Alternative>,
}

/// A named recruitment curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Alternative {
    /// Its name.
    pub label: String,
    /// The curve.
    pub recruitment: Recruitment,
}

impl Stock {
    /// The label of the age at `position`, such as `3` or `12+`.
    pub fn age_label(&self, position: usize) -> String {
        let plus = if self.plus_group && position + 1 == self.weight.len() {
            "+"
        } else {
            ""
        };
        format!(
            "{}{plus}",
            u64::from(self.first_age.unwrap_or(1)) + position as u64
        )
    }
}

/// A value for each age.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum AtAge {
    /// The same at every age.
    All(f64),
    /// One for each age.
    Each(Vec<f64>),
}

impl AtAge {
    /// The list, for a stock with `ages` ages.
    pub fn list(&self, ages: usize) -> Vec<f64> {
        match self {
            Self::All(value) => vec![*value; ages],
            Self::Each(values) => values.clone(),
        }
    }
}

impl<'de> Deserialize<'de> for AtAge {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            list @ Value::Array(_) => nested(&list).map(Self::Each).map_err(D::Error::custom),
            number @ Value::Number(_) => nested(&number).map(Self::All).map_err(D::Error::custom),
            _ => Err(D::Error::invalid_type(
                Unexpected::Other("this"),
                &"a number or a list of numbers",
            )),
        }
    }
}

tagged! {
    /// Recruits as a function of the spawning biomass B.
    Recruitment {
        /// The same every year.
        "constant" => Constant(Constant),
        /// `slope × B`.
        "linear" => Linear(Linear),
        /// `B / (alpha + beta × B)`.
        "beverton-holt" => BevertonHolt(BevertonHolt),
        /// `alpha × B × exp(−beta × B)`.
        "ricker" => Ricker(Ricker),
        /// `slope × min(B, breakpoint)`.
        "hockey-stick" => HockeyStick(HockeyStick),
    }
}

macro_rules! curves {
    ($($name:ident { $($field:ident),* })*) => {
        $(
            #[doc = concat!("The parameters of [`Recruitment::", stringify!($name), "`].")]
            #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
            #[serde(deny_unknown_fields)]
            pub struct $name {
                $(#[doc = concat!("`", stringify!($field), "` in the formula.")] pub $field: f64,)*
            }
        )*

        impl Recruitment {
            /// The curve, for computing with.
            pub fn curve(&self) -> leeway_core::age::Recruitment {
                match *self {
                    $(Self::$name($name { $($field),* }) => leeway_core::age::Recruitment::$name { $($field),* },)*
                }
            }

            /// The format's form of a curve, if it has one.
            pub fn from_curve(curve: leeway_core::age::Recruitment) -> Option<Self> {
                match curve {
                    $(leeway_core::age::Recruitment::$name { $($field),* } => Some(Self::$name($name { $($field),* })),)*
                    _ => None,
                }
            }

            /// Each parameter, with its key.
            pub fn parameters_mut(&mut self) -> Vec<(&'static str, &mut f64)> {
                match self {
                    $(Self::$name($name { $($field),* }) => vec![$((stringify!($field), $field)),*],)*
                }
            }
        }
    };
}

curves! {
    Constant { recruits }
    Linear { slope }
    BevertonHolt { alpha, beta }
    Ricker { alpha, beta }
    HockeyStick { slope, breakpoint }
}

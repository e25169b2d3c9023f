//! The keys of the `age-structured` model.

use std::fmt;

use leeway_catalogue::say;
use serde::de::value::SeqAccessDeserializer;
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::is_default;
use super::recruitment::Recruitment;
use crate::limits;

/// Stocks under one effort.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AgeModel {
    /// The range of effort.
    pub effort: Effort,
    /// The stocks, or sexes.
    pub stocks: Vec<Stock>,
    /// The income from a unit of landings, if not 1.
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
    /// The share of the dead catch, in numbers, that is landed, if not all of it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub landed_share: Option<AtAge>,
    /// The weight of a fish that is landed, if not its weight in the catch.
    #[serde(default, skip_serializing_if = "is_default")]
    pub landings_weight: Option<AtAge>,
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
    /// The years from a spawning until its recruits enter the first age, if not 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub recruit_lag: Option<u32>,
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
    /// The age of its first class.
    pub fn youngest_age(&self) -> u32 {
        self.first_age.unwrap_or(1)
    }

    /// The years from a spawning until its recruits enter the first age.
    pub fn lag(&self) -> usize {
        self.recruit_lag.unwrap_or(1) as usize
    }

    /// The number of year classes that are spawned but have not yet reached the first age. In a
    /// state they come before the stock's ages, youngest first.
    pub fn on_their_way(&self) -> usize {
        // A draft may have a lag that is refused, and nothing should be sized by that.
        self.lag().min(limits::RECRUIT_LAG).saturating_sub(1)
    }

    /// The length of its part of a state.
    pub fn dimension(&self) -> usize {
        self.on_their_way() + self.weight.len()
    }

    /// What the number at `position` in its part of a state counts.
    pub fn class(&self, position: usize) -> Class {
        match position.checked_sub(self.on_their_way()) {
            Some(age) => Class::Age(age),
            None => Class::ArrivesIn(self.on_their_way() - position),
        }
    }

    /// Whether it keeps its landings apart from its dead catch.
    pub fn has_discards(&self) -> bool {
        self.landed_share.is_some() || self.landings_weight.is_some()
    }

    /// The label of a class in a table: that of its age, or `Arriving in 2 years`.
    pub fn class_label(&self, class: Class) -> String {
        match class {
            Class::ArrivesIn(years) => say!(class_arriving, years),
            Class::Age(position) => self.age_label(position),
        }
    }

    /// The label of the age at `position`, such as `3` or `12+`.
    pub fn age_label(&self, position: usize) -> String {
        let age = u64::from(self.youngest_age()) + position as u64;
        let is_plus_group = self.plus_group && position + 1 == self.weight.len();
        if is_plus_group {
            format!("{age}+")
        } else {
            age.to_string()
        }
    }
}

/// What a number of a state counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Class {
    /// The recruits that enter the first age in so many years, from 1.
    ArrivesIn(usize),
    /// The fish of the age at this position.
    Age(usize),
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
    /// Serde's `untagged` would lose the position of a faulty entry.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AtAgeVisitor)
    }
}

struct AtAgeVisitor;

impl<'de> Visitor<'de> for AtAgeVisitor {
    type Value = AtAge;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&say!(type_number_or_list))
    }

    fn visit_f64<E>(self, value: f64) -> Result<AtAge, E> {
        Ok(AtAge::All(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<AtAge, E> {
        Ok(AtAge::All(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<AtAge, E> {
        Ok(AtAge::All(value as f64))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<AtAge, A::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(items)).map(AtAge::Each)
    }
}

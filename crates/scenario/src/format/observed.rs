//! Observed series.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::check::{label, signed};
use super::is_default;
use crate::error::{at_most, require};
use crate::text::unknown;
use crate::{Error, limits};

/// What was seen, year by year.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Observed {
    /// Where the figures come from.
    #[serde(default, skip_serializing_if = "is_default")]
    pub source: String,
    /// The years, rising.
    pub years: Vec<f64>,
    /// For each indicator, state or control, its value in each year, or null.
    pub series: BTreeMap<String, Vec<Option<f64>>>,
}

impl Observed {
    /// The value of a series in the year at `index`.
    pub fn value(&self, name: &str, index: usize) -> Option<f64> {
        *self.series.get(name)?.get(index)?
    }

    pub(super) fn check(&self, names: &[&str]) -> Result<(), Error> {
        label(&self.source, "observed.source")?;
        at_most(
            self.years.len(),
            limits::OBSERVED_YEARS,
            "observed.years",
            "years",
        )?;
        self.years
            .iter()
            .try_for_each(|&year| signed(year, "observed.years"))?;
        require(
            self.years.is_sorted_by(|a, b| a < b),
            "observed.years",
            || "must rise".into(),
        )?;
        for (name, values) in &self.series {
            let place = format!("observed.series.{name}");
            require(names.contains(&name.as_str()), &place, || {
                unknown("series", name, names)
            })?;
            require(values.len() == self.years.len(), &place, || {
                format!(
                    "has {} values, but there are {} years",
                    values.len(),
                    self.years.len()
                )
            })?;
            values
                .iter()
                .flatten()
                .try_for_each(|&value| signed(value, &place))?;
        }
        Ok(())
    }
}

//! Observed series.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use serde::{Deserialize, Serialize};

use super::is_default;
use crate::error::{Error, ErrorKind};
use crate::{limits, require};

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

    /// Each series must have one of these `names`.
    pub(super) fn check(&self, names: &[&str]) -> Result<(), Error> {
        require::label(&self.source, "observed.source")?;
        require::at_most(
            self.years.len(),
            limits::OBSERVED_YEARS,
            "observed.years",
            "years",
        )?;
        require::all_finite(&self.years, "observed.years")?;
        if !self.years.is_sorted_by(|earlier, later| earlier < later) {
            return Err(ErrorKind::Inconsistent.at("observed.years", say!(error_must_rise)));
        }
        for (name, values) in &self.series {
            let place = format!("observed.series.{name}");
            require::one_of(name, names, &place, "series")?;
            require::length(values.len(), self.years.len(), &place, "year")?;
            for &value in values.iter().flatten() {
                require::finite(value, &place)?;
            }
        }
        Ok(())
    }
}

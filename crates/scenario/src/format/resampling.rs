//! What an assessment's past years give to resample: recruitment curves, biology and selectivity.
//!
//! A table that no longer fits the model's stocks or ages is no fault, since an edit to the model
//! can cause that. The answer leaves it out, and says so.

use serde::{Deserialize, Serialize};

use super::is_default;
use super::uncertainty::Uncertainty;
use crate::error::Error;
use crate::{limits, require};

/// A row of values at age for each year.
type Rows = Option<Vec<Vec<f64>>>;

/// The first stock's spawners and the recruits that they gave, in consecutive years of spawning.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ResampledCurves {
    /// The kinds of curve to fit. With none, they are Ricker's and the hockey stick.
    pub kinds: Vec<CurveKind>,
    /// The year of the first spawning.
    pub first_year: i32,
    /// The spawning biomass in each year, or `None` for a gap.
    pub ssb: Vec<Option<f64>>,
    /// The recruits that it gave, or `None` for a gap.
    pub recruits: Vec<Option<f64>>,
    /// Whether the model's own curve is used after all.
    #[serde(skip_serializing_if = "is_default")]
    pub off: bool,
}

/// A kind of recruitment curve that can be fitted to resamples.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CurveKind {
    /// Ricker's.
    Ricker,
    /// The hockey stick, or segmented regression.
    HockeyStick,
    /// Beverton and Holt's.
    BevertonHolt,
}

/// The biology of some past years.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ResampledBiology {
    /// The years.
    pub years: Vec<i32>,
    /// The tables of each of the model's stocks, in order.
    pub stocks: Vec<BiologyByYear>,
    /// Whether the model's own biology is used after all.
    #[serde(skip_serializing_if = "is_default")]
    pub off: bool,
}

/// One stock's biology, with a row at age for each year. What is left out is the model's own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct BiologyByYear {
    /// The weight of a fish in the stock.
    #[serde(skip_serializing_if = "is_default")]
    pub weight: Rows,
    /// The weight of a fish in the catch.
    #[serde(skip_serializing_if = "is_default")]
    pub catch_weight: Rows,
    /// The share of fish that spawn.
    #[serde(skip_serializing_if = "is_default")]
    pub maturity: Rows,
    /// Natural mortality.
    #[serde(skip_serializing_if = "is_default")]
    pub natural_mortality: Rows,
    /// The weight of a fish that is landed.
    #[serde(skip_serializing_if = "is_default")]
    pub landings_weight: Rows,
}

/// The selectivity of some past years.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ResampledSelectivity {
    /// The years.
    pub years: Vec<i32>,
    /// The tables of each of the model's stocks, in order.
    pub stocks: Vec<SelectivityByYear>,
    /// Whether the model's own selectivity is used after all.
    #[serde(skip_serializing_if = "is_default")]
    pub off: bool,
}

/// One stock's selectivity, with a row at age for each year. What is left out is the model's own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct SelectivityByYear {
    /// Fishing mortality. Only a row's shape counts: it is scaled to the model's own mean over the
    /// Fbar ages.
    #[serde(skip_serializing_if = "is_default")]
    pub exploitation: Rows,
    /// The share of the dead catch, in numbers, that is landed.
    #[serde(skip_serializing_if = "is_default")]
    pub landed_share: Rows,
}

/// A quantity's key, its rows, and the most that a value can be.
pub(crate) type Table<'a> = (&'static str, &'a Rows, f64);

impl ResampledCurves {
    /// The `kinds`, or the usual ones.
    pub fn fitted_kinds(&self) -> &[CurveKind] {
        if self.kinds.is_empty() {
            &[CurveKind::Ricker, CurveKind::HockeyStick]
        } else {
            &self.kinds
        }
    }
}

impl BiologyByYear {
    pub(crate) fn tables(&self) -> [Table<'_>; 5] {
        [
            ("weight", &self.weight, limits::NUMBER),
            ("catch_weight", &self.catch_weight, limits::NUMBER),
            ("maturity", &self.maturity, 1.0),
            ("natural_mortality", &self.natural_mortality, limits::NUMBER),
            ("landings_weight", &self.landings_weight, limits::NUMBER),
        ]
    }
}

impl SelectivityByYear {
    pub(crate) fn tables(&self) -> [Table<'_>; 2] {
        [
            ("exploitation", &self.exploitation, limits::NUMBER),
            ("landed_share", &self.landed_share, 1.0),
        ]
    }
}

impl Uncertainty {
    /// Whether anything is there to resample, and is not switched off.
    pub fn resamples(&self) -> bool {
        self.curves.as_ref().is_some_and(|curves| !curves.off)
            || self.biology.as_ref().is_some_and(|biology| !biology.off)
            || self.selectivity.as_ref().is_some_and(|table| !table.off)
    }

    pub(super) fn check_resampling(&self) -> Result<(), Error> {
        if let Some(curves) = &self.curves {
            let years = curves.ssb.len();
            for (key, series) in [("ssb", &curves.ssb), ("recruits", &curves.recruits)] {
                let place = format!("uncertainty.curves.{key}");
                require::count(series.len(), 0..=limits::RESAMPLED_YEARS, &place)?;
                require::length(series.len(), years, &place, "year")?;
                for (index, &value) in series.iter().enumerate() {
                    require::within(value, 0.0..=limits::NUMBER, &format!("{place}[{index}]"))?;
                }
            }
        }
        if let Some(biology) = &self.biology {
            for (index, stock) in biology.stocks.iter().enumerate() {
                check_tables("biology", index, &stock.tables(), biology.years.len())?;
            }
        }
        if let Some(selectivity) = &self.selectivity {
            let years = selectivity.years.len();
            for (index, stock) in selectivity.stocks.iter().enumerate() {
                check_tables("selectivity", index, &stock.tables(), years)?;
            }
        }
        Ok(())
    }
}

fn check_tables(part: &str, stock: usize, tables: &[Table], years: usize) -> Result<(), Error> {
    let place = format!("uncertainty.{part}.years");
    require::count(years, 1..=limits::RESAMPLED_YEARS, &place)?;
    for &(key, rows, most) in tables {
        let Some(rows) = rows else { continue };
        let place = format!("uncertainty.{part}.stocks[{stock}].{key}");
        require::length(rows.len(), years, &place, "year")?;
        for (year, row) in rows.iter().enumerate() {
            let place = format!("{place}[{year}]");
            require::length(row.len(), rows[0].len(), &place, "age")?;
            for (age, &value) in row.iter().enumerate() {
                require::within(Some(value), 0.0..=most, "")
                    .map_err(|error| error.moved_to(&format!("{place}[{age}]")))?;
            }
        }
    }
    Ok(())
}

//! From an assessment to a scenario: units, averages, recruitment, starts and first thresholds.

mod assumptions;
mod builder;
mod observed;
mod recruitment;
mod scenario;
mod units;

pub(crate) use builder::Builder;

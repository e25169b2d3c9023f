//! From an assessment to a scenario, which is then held against the assessment's own figures.

mod assumptions;
mod averaging;
mod builder;
mod causes;
mod caution;
mod comparison;
mod forecast;
mod history;
mod own_curve;
mod recruitment;
mod resampling;
mod scenario;
mod starts;
mod stocks;
mod target;
mod units;
mod variability;

pub(crate) use builder::Builder;
pub(crate) use scenario::notes_of;

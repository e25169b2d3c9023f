//! The figures for each kind of report.

mod frontier;
mod series;

pub use frontier::frontier;
pub use series::target_run;

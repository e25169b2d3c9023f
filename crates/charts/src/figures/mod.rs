//! The figures for each kind of report.

mod disturbances;
mod frontier;
mod kernel;
mod series;

pub use disturbances::disturbances;
pub use frontier::frontier;
pub use kernel::{kernel, run_over_time, viable_controls};
pub use series::target_run;

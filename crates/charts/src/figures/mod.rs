//! The figures for each kind of report.

mod disturbances;
mod frontier;
mod game;
mod imported;
mod kernel;
mod map;
mod precautionary;
mod probability;
mod recovery;
mod reference;
mod series;

pub use disturbances::disturbances;
pub use frontier::frontier;
pub use game::game;
pub use imported::{imported_recruitment, imported_ssb};
pub use kernel::{kernel, run_over_time, viable_controls};
pub use map::map;
pub use precautionary::precautionary;
pub use probability::probability;
pub use recovery::recovery;
pub use reference::reference_points;
pub use series::target_run;

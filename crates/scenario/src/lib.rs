//! Leeway's scenarios: the file format, presets, links, and [`run`], which answers a scenario's question.
//!
//! ```
//! let scenario = leeway_scenario::link::open("?preset=toothfish&yield=4000")?.scenario;
//! let report = leeway_scenario::run(&scenario)?.to_json();
//! assert_eq!(report["verdict"]["answer"], "yes");
//! # Ok::<(), leeway_scenario::Error>(())
//! ```

mod answers;
pub mod edit;
mod engine;
mod error;
pub mod format;
pub mod lessons;
pub mod limits;
pub mod link;
pub mod presets;
pub mod report;
pub mod text;

pub use engine::{Engine, Job, Step, run};
pub use error::Error;
pub use format::Scenario;
pub use report::Report;

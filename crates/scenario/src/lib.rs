//! Leeway's scenarios: the file format, presets, links, and [`run`], which answers a scenario's
//! question.
//!
//! ```
//! let scenario = leeway_scenario::link::open("?preset=toothfish&yield=4000")?.scenario;
//! let report = leeway_scenario::run(&scenario)?.to_json();
//! assert_eq!(report["verdict"]["answer"], "yes");
//! # Ok::<(), leeway_scenario::Error>(())
//! ```
//!
//! A question is solved in `answers` to `findings`, which hold numbers and no words. `wording`
//! makes a [`Report`] of them, in the current language of [`leeway_catalogue`].

mod answers;
pub mod describe;
pub mod edit;
mod engine;
mod error;
mod findings;
pub mod format;
pub mod glossary;
pub mod lessons;
pub mod limits;
pub mod link;
mod own_lessons;
mod per_language;
pub mod pin;
mod preset_words;
pub mod presets;
pub mod report;
mod require;
pub mod tabs;
pub mod text;
mod wording;

pub use answers::suggested_rules;
pub use engine::{Engine, Job, Step, run};
pub use error::{Error, ErrorKind};
pub use format::Scenario;
pub use report::Report;

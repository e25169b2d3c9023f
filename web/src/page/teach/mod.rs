//! What a workshop needs around the views: lessons, the teacher's tools, comparison, sharing and
//! the printed report.

mod compare;
mod lesson;
mod printed;
mod prose;
mod saved;
mod share;
mod step_editor;
mod tools;

pub use compare::{Comparison, Pin, Pinned, differences};
pub use lesson::{LessonMenu, LessonPanel, lesson_panel};
pub use printed::PrintedReport;
pub use share::{MoreDialog, sharing};
pub use tools::tools;

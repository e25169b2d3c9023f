//! What a workshop needs around the views: lessons, the teacher's tools and comparison.

mod compare;
mod guide;
mod learner;
mod lesson;
mod prose;
mod step_editor;
mod step_sliders;
mod tools;

pub use compare::{comparison, pinned_result};
pub use guide::Guide;
pub use learner::{Learner, learner};
pub use lesson::{card_of, lesson_card};
pub use tools::tools;

//! Lessons: scenarios chained into steps, each with a prediction, a task and an explanation.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use serde::{Deserialize, Serialize};

use super::is_default;
use crate::error::{Error, ErrorKind};
use crate::report::Answer;
use crate::{limits, own_lessons, require};

/// A lesson, and the step that the scenario belongs to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Lesson {
    /// The name of one of Leeway's own lessons, which stands for its title, terms and steps.
    #[serde(skip_serializing_if = "is_default")]
    pub name: String,
    /// The position of the step on show.
    #[serde(skip_serializing_if = "is_default")]
    pub step: usize,
    /// A heading.
    #[serde(skip_serializing_if = "is_default")]
    pub title: String,
    /// Definitions of the words that the steps write in square brackets.
    #[serde(skip_serializing_if = "is_default")]
    pub terms: BTreeMap<String, String>,
    /// The steps.
    #[serde(skip_serializing_if = "is_default")]
    pub steps: Vec<LessonStep>,
}

/// One step. Everything but the link may be left out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LessonStep {
    /// The scenario that the step opens.
    pub link: String,
    /// What is on show.
    pub text: String,
    /// A formula: tokens set apart by spaces, with `x_t` for a subscript and `{ a / b }` for a
    /// fraction.
    pub formula: String,
    /// What the learner is asked to predict.
    pub question: String,
    /// The predictions on offer.
    pub options: Vec<String>,
    /// The position of the right one.
    pub right: usize,
    /// What the learner is to do.
    pub task: String,
    /// The answer that the engine gives when the task is done.
    pub answer: Option<Answer>,
    /// Words that its verdict then has, in English or in the language on show.
    pub says: String,
    /// The ranges that numbers of the scenario are then in, by their paths.
    pub ranges: BTreeMap<String, [f64; 2]>,
    /// The link to a scenario in which the task is done, or the changes to add to `link`, starting
    /// with `&`.
    pub solution: String,
    /// Why it came out as it did.
    pub explanation: String,
}

impl Lesson {
    /// Whether a teacher wrote it, so that it holds its own steps and is not one of Leeway's.
    pub fn is_custom(&self) -> bool {
        self.name.is_empty()
    }

    pub(super) fn check(&self) -> Result<(), Error> {
        require::label(&self.title, "lesson.title")?;
        if !self.is_custom() && !self.steps.is_empty() {
            return Err(ErrorKind::Inconsistent.at("lesson", say!(error_lesson_name_and_steps)));
        }
        let steps = own_lessons::resolve(self)?.steps.len();
        require::count(steps, 1..=limits::LESSON_STEPS, "lesson.steps")?;
        require::count(self.step, 0..=steps - 1, "lesson.step")?;
        for (index, step) in self.steps.iter().enumerate() {
            step.check(&format!("lesson.steps[{index}]"))?;
        }
        Ok(())
    }
}

impl LessonStep {
    fn check(&self, place: &str) -> Result<(), Error> {
        let options = self.options.len();
        require::count(
            options,
            0..=limits::PREDICTIONS,
            &format!("{place}.options"),
        )?;
        require::count(
            self.right,
            0..=options.saturating_sub(1),
            &format!("{place}.right"),
        )?;
        let texts = [
            &self.text,
            &self.formula,
            &self.question,
            &self.task,
            &self.explanation,
        ];
        let lengths = texts
            .into_iter()
            .chain(&self.options)
            .map(|text| text.chars().count());
        require::at_most(lengths.sum(), limits::NOTES, place, "characters")
    }
}

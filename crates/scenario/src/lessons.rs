//! Moving through a lesson, whether it is one of Leeway's own or a teacher's.

use leeway_catalogue::say;

use crate::edit::path;
use crate::error::Error;
use crate::format::{Lesson, LessonStep, Scenario};
pub use crate::own_lessons::{all, resolve};
use crate::report::Verdict;
use crate::{link, require};

/// The lesson that stands for one of Leeway's own.
pub fn named(name: &str) -> Lesson {
    Lesson {
        name: name.into(),
        ..Lesson::default()
    }
}

/// The scenario of a step: as it starts or, if `solved`, with its task done.
///
/// ```
/// use leeway_scenario::{lessons, run};
///
/// let lesson = lessons::named("kernel");
/// let step = &lessons::resolve(&lesson)?.steps[0];
/// let solved = lessons::open(&lesson, 0, true)?;
/// assert!(step.is_done(&solved, run(&solved)?.verdict().unwrap()));
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn open(lesson: &Lesson, position: usize, solved: bool) -> Result<Scenario, Error> {
    let steps = &resolve(lesson)?.steps;
    let Some(step) = steps.get(position) else {
        let kind = require::out_of_range(position.wrapping_add(1), 1, steps.len());
        return Err(kind.at("step", say!(error_no_such_step, steps = steps.len())));
    };
    let link = if !solved || step.solution.is_empty() {
        step.link.clone()
    } else if step.solution.starts_with('&') {
        format!("{}{}", step.link, step.solution)
    } else {
        step.solution.clone()
    };
    let opened = link::open(&link).map_err(|error| {
        let whole = error.retold(|fault| fault);
        whole.moved_to(&format!("lesson.steps[{position}]"))
    })?;
    let lesson = Some(Lesson {
        step: position,
        ..lesson.clone()
    });
    Ok(Scenario {
        lesson,
        ..opened.scenario
    })
}

/// Makes the scenario the last step of its lesson. A lesson of Leeway's own is copied first.
pub fn add_step(scenario: &mut Scenario) -> Result<(), Error> {
    let mut lesson = match &scenario.lesson {
        Some(lesson) => resolve(lesson)?.clone(),
        None => Lesson {
            title: scenario.title.clone(),
            ..Lesson::default()
        },
    };
    lesson.step = lesson.steps.len();
    lesson.steps.push(LessonStep {
        link: link_without_lesson(scenario),
        ..LessonStep::default()
    });
    scenario.lesson = Some(lesson);
    Ok(())
}

/// The link that a step keeps for a scenario.
pub fn link_without_lesson(scenario: &Scenario) -> String {
    link::write(&Scenario {
        lesson: None,
        ..scenario.clone()
    })
}

/// Whether the scenario is at a step whose task is to make the verdict say something.
pub(crate) fn asks_for_words(scenario: &Scenario) -> bool {
    let Some(lesson) = &scenario.lesson else {
        return false;
    };
    let step = resolve(lesson)
        .ok()
        .and_then(|whole| whole.steps.get(lesson.step));
    step.is_some_and(|step| !step.says.is_empty())
}

impl LessonStep {
    /// Whether the task is done in a scenario on which the engine gives this verdict.
    ///
    /// The words of [`says`](Self::says) may be in the verdict's own language or in English.
    pub fn is_done(&self, scenario: &Scenario, verdict: &Verdict) -> bool {
        let has_answer = self.answer.is_none_or(|answer| answer == verdict.answer);
        let mut texts = [&verdict.sentence, &verdict.detail]
            .into_iter()
            .chain(&verdict.in_english);
        let has_words = texts.any(|text| text.contains(&self.says));
        let keys = scenario.to_value();
        let is_in_ranges = self.ranges.iter().all(|(place, &[low, high])| {
            let number = path::get(&keys, place).as_f64();
            number.is_some_and(|number| (low..=high).contains(&number))
        });
        has_answer && has_words && is_in_ranges
    }
}

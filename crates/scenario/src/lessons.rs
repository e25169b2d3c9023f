//! Moving through a lesson, whether it is one of Leeway's own or a teacher's.

mod task;

use leeway_catalogue::say;

pub use self::task::controls;
use crate::error::{Error, ErrorKind};
use crate::format::{Lesson, LessonStep, Scenario, View};
pub use crate::own_lessons::{all, resolve};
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
    let scenario = step.scenario(solved).map_err(|error| {
        let whole = error.retold(|fault| fault);
        whole.moved_to(&format!("lesson.steps[{position}]"))
    })?;
    let lesson = Some(Lesson {
        step: position,
        ..lesson.clone()
    });
    Ok(Scenario { lesson, ..scenario })
}

/// Another step of the lesson on show, or the same one afresh or `solved`.
///
/// It keeps the page's mode, and what was locked or hidden beyond the step's own parts. A pin stays
/// only within its step.
///
/// ```
/// use leeway_scenario::{lessons, link};
///
/// let first = link::open("?lesson=kernel&view.projector=true")?.scenario;
/// let second = lessons::go_to(&first, 1, false)?;
/// assert_eq!(link::write(&second), "?lesson=kernel&step=2&view.projector=true");
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn go_to(current: &Scenario, position: usize, solved: bool) -> Result<Scenario, Error> {
    let Some(lesson) = &current.lesson else {
        return Err(ErrorKind::Missing.at("", say!(error_no_lesson)));
    };
    let mut next = open(lesson, position, solved)?;
    carry_over(current, &mut next.view);
    if position == lesson.step && next.view.pinned.is_none() {
        next.view.pinned.clone_from(&current.view.pinned);
    }
    Ok(next)
}

/// The first step of one of Leeway's own lessons, with what [`go_to`] would keep.
pub fn begin(current: &Scenario, name: &str) -> Result<Scenario, Error> {
    let mut first = open(&named(name), 0, false)?;
    carry_over(current, &mut first.view);
    Ok(first)
}

/// Adds to the next step's view what the current scenario has beyond its own step.
fn carry_over(current: &Scenario, next: &mut View) {
    let mut own_hidden = vec![];
    let mut own_locked = vec![];
    for own in recorded(current) {
        own_hidden.extend(own.view.hidden);
        own_locked.extend(own.view.locked);
    }
    next.hidden.extend(beyond(&current.view.hidden, own_hidden));
    next.locked.extend(beyond(&current.view.locked, own_locked));
    next.projector |= current.view.projector;
    next.embed |= current.view.embed;
}

/// The parts, less one mention of each of a step's `own`. A part that both the link and a step lock
/// is listed twice during that step, and so outlasts it.
fn beyond(parts: &[String], mut own: Vec<String>) -> Vec<String> {
    let mut added = vec![];
    for part in parts {
        if own.contains(part) {
            own.retain(|other| other != part);
        } else {
            added.push(part.clone());
        }
    }
    added
}

/// A teacher's own lesson at its first step, as learners should get it. Any other scenario is
/// unchanged, and so is one whose first step does not open.
pub fn from_first_step(scenario: &Scenario) -> Scenario {
    if let Some(lesson) = &scenario.lesson
        && lesson.is_custom()
        && let Ok(mut first) = open(lesson, 0, false)
    {
        carry_over(scenario, &mut first.view);
        return first;
    }
    scenario.clone()
}

/// Whether [`from_first_step`] would lose nothing: the scenario is its step's start or solution,
/// but for what [`go_to`] keeps, or it has no lesson.
pub fn is_recorded(scenario: &Scenario) -> bool {
    let shown = content(scenario);
    scenario.lesson.is_none() || recorded(scenario).any(|own| content(&own) == shown)
}

/// The scenario without its lesson, and without what goes from step to step.
fn content(scenario: &Scenario) -> Scenario {
    let mut content = scenario.clone();
    content.lesson = None;
    content.view.hidden.clear();
    content.view.locked.clear();
    content.view.projector = false;
    content.view.embed = false;
    content
}

/// The start and the solution of the step on show, as far as they open.
fn recorded(scenario: &Scenario) -> impl Iterator<Item = Scenario> {
    let step = step_on_show(scenario);
    [false, true]
        .into_iter()
        .filter_map(move |solved| step?.scenario(solved).ok())
}

fn step_on_show(scenario: &Scenario) -> Option<&LessonStep> {
    let lesson = scenario.lesson.as_ref()?;
    resolve(lesson).ok()?.steps.get(lesson.step)
}

/// Makes the scenario the last step of its lesson. A lesson of Leeway's own is copied first.
pub fn add_step(scenario: &mut Scenario) -> Result<(), Error> {
    let mut lesson = match &scenario.lesson {
        Some(lesson) if lesson.is_custom() => lesson.clone(),
        Some(lesson) => with_used_terms(resolve(lesson)?),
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

/// A copy of a lesson without the terms that no step uses, which would fill its link.
fn with_used_terms(lesson: &Lesson) -> Lesson {
    let mut words = String::new();
    for step in &lesson.steps {
        let texts = [&step.text, &step.question, &step.task, &step.explanation];
        words.extend(texts.map(String::as_str));
    }
    let mut copy = lesson.clone();
    copy.terms
        .retain(|term, _| words.contains(&format!("[{term}]")));
    copy
}

/// The link that a step keeps for a scenario.
pub fn link_without_lesson(scenario: &Scenario) -> String {
    let mut kept = scenario.clone();
    kept.lesson = None;
    // The teacher's screen is not the learner's.
    kept.view.projector = false;
    kept.view.embed = false;
    link::write(&kept)
}

/// Whether the scenario is at a step whose task is to make the verdict say something.
pub(crate) fn asks_for_words(scenario: &Scenario) -> bool {
    step_on_show(scenario).is_some_and(|step| !step.says.is_empty())
}

impl LessonStep {
    /// What the step's link opens or, if `solved` and it has one, its solution.
    fn scenario(&self, solved: bool) -> Result<Scenario, Error> {
        let link = if !solved || self.solution.is_empty() {
            self.link.clone()
        } else if self.solution.starts_with('&') {
            format!("{}{}", self.link, self.solution)
        } else {
            self.solution.clone()
        };
        Ok(link::open(&link)?.scenario)
    }
}

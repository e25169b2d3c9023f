//! Leeway's own lessons, and moving through any lesson.
//!
//! Links name these lessons and their steps, so a released step keeps its position.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;

use crate::edit::path;
use crate::format::read::strictly;
use crate::format::typed::nested;
use crate::format::{Lesson, LessonStep};
use crate::report::Verdict;
use crate::text::unknown;
use crate::{Error, Scenario, link};

const FILES: [(&str, &str); 6] = [
    ("collapse", include_str!("../lessons/collapse.json")),
    ("kernel", include_str!("../lessons/kernel.json")),
    ("bargaining", include_str!("../lessons/bargaining.json")),
    ("limit", include_str!("../lessons/limit.json")),
    ("luck", include_str!("../lessons/luck.json")),
    ("recovery", include_str!("../lessons/recovery.json")),
];

fn read<T: DeserializeOwned>(text: &str) -> Option<T> {
    nested(&strictly(text).ok()?).ok()
}

/// Every lesson, with its name, in the order they are taught.
pub fn all() -> &'static [(&'static str, Lesson)] {
    static ALL: std::sync::OnceLock<Vec<(&str, Lesson)>> = std::sync::OnceLock::new();
    ALL.get_or_init(|| {
        let terms: BTreeMap<String, String> =
            read(include_str!("../lessons/terms.json")).unwrap_or_default();
        let read = |text| {
            Some(Lesson {
                terms: terms.clone(),
                ..read(text)?
            })
        };
        FILES
            .iter()
            .filter_map(|(name, text)| Some((*name, read(text)?)))
            .collect()
    })
}

/// The lesson that stands for one of Leeway's own.
pub fn named(name: &str) -> Lesson {
    Lesson {
        name: name.into(),
        ..Lesson::default()
    }
}

/// The lesson itself or, if it has a name, the one it stands for.
pub fn resolve(lesson: &Lesson) -> Result<&Lesson, Error> {
    if lesson.name.is_empty() {
        return Ok(lesson);
    }
    let found = all()
        .iter()
        .find(|(name, _)| *name == lesson.name)
        .map(|(_, lesson)| lesson);
    found.ok_or_else(|| {
        Error::new(
            "lesson.name",
            unknown("lesson", &lesson.name, &FILES.map(|(name, _)| name)),
        )
    })
}

/// The scenario of a step: as it starts or, if `solved`, with its task done.
pub fn open(lesson: &Lesson, position: usize, solved: bool) -> Result<Scenario, Error> {
    let steps = &resolve(lesson)?.steps;
    let step = steps
        .get(position)
        .ok_or_else(|| Error::new("step", format!("must be 1 to {}", steps.len())))?;
    let link = match &step.solution {
        changes if solved && changes.starts_with('&') => format!("{}{changes}", step.link),
        whole if solved && !whole.is_empty() => whole.clone(),
        _ => step.link.clone(),
    };
    let opened = link::open(&link)
        .map_err(|error| Error::new(format!("lesson.steps[{position}]"), error.to_string()));
    Ok(Scenario {
        lesson: Some(Lesson {
            step: position,
            ..lesson.clone()
        }),
        ..opened?.scenario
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

impl LessonStep {
    /// Whether the task is done in a scenario on which the engine gives this verdict.
    pub fn is_done(&self, scenario: &Scenario, verdict: &Verdict) -> bool {
        let value = scenario.to_value();
        let is_within = |(place, [low, high]): (&String, &[f64; 2])| {
            path::get(&value, place)
                .as_f64()
                .is_some_and(|number| *low <= number && number <= *high)
        };
        self.answer.is_none_or(|answer| answer == verdict.answer)
            && [&verdict.sentence, &verdict.detail]
                .iter()
                .any(|words| words.contains(&self.says))
            && self.ranges.iter().all(is_within)
    }
}

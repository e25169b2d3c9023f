//! The checks on a scenario that its types cannot make.

use super::{Model, Question, Scenario};
use crate::error::{at_most, require};
use crate::{Error, limits};

impl Scenario {
    /// Finds the first fault, if there is one.
    pub fn check(&self) -> Result<(), Error> {
        super::read::version(self.version.into())?;
        label(&self.title, "title")?;
        at_most(
            self.notes.chars().count(),
            limits::NOTES,
            "notes",
            "characters",
        )?;
        for (map, key) in [(&self.units, "units"), (&self.labels, "labels")] {
            map.iter()
                .try_for_each(|(name, text)| label(text, &format!("{key}.{name}")))?;
        }
        match &self.model {
            Model::AgeStructured(model) => {
                model.fishery()?;
                self.check_starts(model.dimension(), "ages", 0.0)?;
            }
            Model::Equations(model) => {
                model.system()?;
                model.disturbance_sets()?;
                self.check_starts(model.states.len(), "states", -limits::NUMBER)?;
            }
        }
        if let Some(observed) = &self.observed {
            let (indicators, others) = (
                self.indicator_names(),
                self.equations()
                    .map(|model| model.names())
                    .unwrap_or_default(),
            );
            observed.check(
                &indicators
                    .iter()
                    .map(String::as_str)
                    .chain(others.iter().map(|(name, _)| *name))
                    .collect::<Vec<_>>(),
            )?;
        }
        for (name, &level) in &self.thresholds {
            let place = format!("thresholds.{name}");
            self.check_indicator(name, &place)?;
            let may_be_negative = self.age_model().is_none() || name.starts_with("profit");
            number(
                level,
                if may_be_negative {
                    -limits::NUMBER
                } else {
                    0.0
                },
                &place,
            )?;
        }
        self.lesson.iter().try_for_each(super::Lesson::check)?;
        self.check_question()?;
        self.check_view()
    }

    fn check_starts(&self, length: usize, entries: &str, least: f64) -> Result<(), Error> {
        at_most(self.starts.len(), limits::STARTS, "starts", "starts")?;
        for (index, start) in self.starts.iter().enumerate() {
            label(&start.label, &format!("starts[{index}].label"))?;
            let (place, found) = (format!("starts[{index}].state"), start.state.len());
            require(found == length, &place, || {
                format!("has {found} numbers, but the model has {length} {entries}")
            })?;
            if let Some(entry) = start
                .state
                .iter()
                .position(|value| !(least..=limits::NUMBER).contains(value))
            {
                number(start.state[entry], least, &format!("{place}[{entry}]"))?;
            }
        }
        Ok(())
    }

    fn check_indicator(&self, name: &str, place: &str) -> Result<(), Error> {
        match &self.model {
            Model::AgeStructured(model) => model.indicator(name).map(drop),
            Model::Equations(model) => {
                let names: Vec<&str> = model
                    .indicators
                    .iter()
                    .map(|indicator| indicator.name.as_str())
                    .collect();
                if name.is_empty() {
                    Err("this question needs more indicators: add one to the model".into())
                } else if names.contains(&name) {
                    Ok(())
                } else {
                    Err(crate::text::unknown("indicator", name, &names))
                }
            }
        }
        .map_err(|message| Error::new(place, message))
    }

    fn check_question(&self) -> Result<(), Error> {
        let tolerance = |value: Option<f64>| {
            let fine = value.is_none_or(|value| (1e-7..=0.1).contains(&value));
            require(fine, "question.tolerance", || {
                "must be between 1e-7 and 0.1".into()
            })
        };
        require(
            self.question_kinds().contains(&self.question.kind()),
            "question.kind",
            || {
                let (question, model) = (self.question.kind(), self.model.kind());
                format!(
                    "“{question}” cannot be asked of an {model} model; the choices are: {}",
                    self.question_kinds().join(", ")
                )
            },
        )?;
        match &self.question {
            Question::Kernel(kernel) => {
                if let Some(model) = self.age_model() {
                    require(kernel.horizon.is_none(), "question.horizon", || {
                        "does not apply: an age-structured kernel is for ever".into()
                    })?;
                    let fine = kernel
                        .ages
                        .is_none_or(|[a, b]| a != b && a.max(b) < model.dimension());
                    require(fine, "question.ages", || {
                        format!(
                            "must be two different positions below {}",
                            model.dimension()
                        )
                    })?;
                }
                self.check_grid(kernel.grid, kernel.horizon)
            }
            Question::ReferencePoints(points) => {
                require(points.spr > 0.0 && points.spr < 1.0, "question.spr", || {
                    "must be above 0 and below 1".into()
                })
            }
            Question::Precautionary(_) => Ok(()),
            Question::Manage(game) => {
                count(game.years, 1, limits::RECOVERY_YEARS, "question.years")?;
                at_most(
                    game.moves.len(),
                    limits::RECOVERY_YEARS,
                    "question.moves",
                    "moves",
                )?;
                let controls = self.held_control().len();
                for (index, chosen) in game.moves.iter().enumerate() {
                    let place = format!("question.moves[{index}]");
                    require(chosen.len() == controls, &place, || {
                        format!("needs a number for each of the {controls} controls")
                    })?;
                    chosen.iter().try_for_each(|&value| signed(value, &place))?;
                }
                self.check_grid(2, None)
            }
            Question::Crisis(crisis) => self.check_grid(crisis.grid, None),
            Question::Probability(chance) => {
                self.check_grid(chance.grid, Some(chance.horizon))?;
                let states = self.equations().map_or(0, |model| model.states.len());
                let values =
                    (chance.grid as u64 + 1).pow(states as u32) * (chance.horizon as u64 + 4);
                require(values <= limits::PROBABILITIES, "question.grid", || {
                    format!(
                        "is too fine for this horizon: nodes × steps is {values}, and the limit is {}",
                        limits::PROBABILITIES
                    )
                })?;
                let are_shares = (1..=6).contains(&chance.levels.len())
                    && chance
                        .levels
                        .iter()
                        .all(|level| *level > 0.0 && *level < 1.0);
                require(are_shares, "question.levels", || {
                    "must be one to six numbers above 0 and below 1".into()
                })?;
                require(
                    chance
                        .sigma
                        .is_none_or(|sigma| (0.0..=3.0).contains(&sigma)),
                    "question.sigma",
                    || "must be between 0 and 3".into(),
                )?;
                require(
                    chance
                        .worst
                        .is_none_or(|worst| (0.01..=1.0).contains(&worst)),
                    "question.worst",
                    || "must be between 0.01 and 1".into(),
                )?;
                count(
                    chance.horizon,
                    usize::from(states == 0),
                    limits::HORIZON,
                    "question.horizon",
                )?;
                count(
                    chance.runs.unwrap_or(10),
                    10,
                    (limits::RUN_STEPS / chance.horizon.max(1)).min(20_000),
                    "question.runs",
                )
            }
            Question::Recovery(recovery) => {
                let [against, of] = self.recovery_indicators(recovery);
                self.check_indicator(&of, "question.of")?;
                self.check_indicator(&against, "question.against")?;
                require(of != against, "question.against", || {
                    "must differ from “of”".into()
                })?;
                signed(recovery.floor.unwrap_or_default(), "question.floor")?;
                number(
                    recovery.least_catch.unwrap_or_default(),
                    0.0,
                    "question.least_catch",
                )?;
                count(
                    recovery.years,
                    1,
                    self.most_recovery_steps(),
                    "question.years",
                )
            }
            Question::Frontier(frontier) => {
                self.check_indicator(&frontier.of, "question.of")?;
                self.check_indicator(&frontier.against, "question.against")?;
                require(frontier.of != frontier.against, "question.against", || {
                    "must differ from “of”".into()
                })?;
                count(frontier.points, 2, limits::POINTS, "question.points")?;
                count(frontier.grid.unwrap_or(2), 2, limits::GRID, "question.grid")?;
                tolerance(frontier.tolerance)
            }
            Question::Maximin(maximin) => {
                self.check_indicator(&maximin.of, "question.of")?;
                count(maximin.grid.unwrap_or(2), 2, limits::GRID, "question.grid")?;
                tolerance(maximin.tolerance)
            }
        }
    }

    fn check_grid(&self, grid: usize, horizon: Option<usize>) -> Result<(), Error> {
        let states = self.equations().map_or(0, |model| model.states.len());
        require(states <= 2, "model.states", || {
            format!("has {states} states, but this question takes one or two")
        })?;
        count(grid, 2, limits::GRID, "question.grid")?;
        count(horizon.unwrap_or(0), 0, limits::HORIZON, "question.horizon")
    }

    fn check_view(&self) -> Result<(), Error> {
        count(
            self.view.steps.unwrap_or(1),
            1,
            limits::HORIZON,
            "view.steps",
        )?;
        self.view
            .zoom
            .iter()
            .flatten()
            .try_for_each(|ends| range(*ends, true, "view.zoom"))?;
        self.view
            .control
            .iter()
            .try_for_each(|&value| signed(value, "view.control"))?;
        self.view
            .probe
            .iter()
            .flatten()
            .try_for_each(|&value| signed(value, "view.probe"))?;
        let is_share = self
            .view
            .caution
            .is_none_or(|share| (0.01..=1.0).contains(&share));
        require(is_share, "view.caution", || {
            "must be between 0.01 and 1".into()
        })?;
        let starts = self.starts.len();
        count(self.view.start, 0, starts.saturating_sub(1), "view.start")?;
        let fine = self
            .view
            .reference
            .is_none_or(|reference| reference < starts);
        require(fine, "view.reference", || {
            format!("must be the position of one of the {starts} starts, from 0")
        })
    }
}

/// Refuses text too long for a label.
pub(super) fn label(text: &str, place: &str) -> Result<(), Error> {
    at_most(text.chars().count(), limits::LABEL, place, "characters")
}

/// Refuses a number below `least`, too large, or not a number.
pub(super) fn number(value: f64, least: f64, place: &str) -> Result<(), Error> {
    require(value.abs() <= limits::NUMBER, place, || {
        format!("must be a number of size 1e30 or less, not {value:?}")
    })?;
    require(value >= least, place, || {
        format!("must be {least} or more, not {value:?}")
    })
}

/// Refuses a whole number outside a range.
pub(super) fn count(value: usize, least: usize, most: usize, place: &str) -> Result<(), Error> {
    require((least..=most).contains(&value), place, || {
        format!("must be between {least} and {most}, not {value}")
    })
}

/// Refuses a number of either sign that is too large, or not a number.
pub(super) fn signed(value: f64, place: &str) -> Result<(), Error> {
    number(value, -limits::NUMBER, place)
}

/// Refuses a range that runs backwards or, if it must be `wide`, has next to no width.
pub(super) fn range([min, max]: [f64; 2], wide: bool, place: &str) -> Result<(), Error> {
    signed(min, place).and(signed(max, place))?;
    let fine = if wide {
        max - min > (1e-9 * max.abs()).max(1e-30)
    } else {
        min <= max
    };
    require(fine, place, || {
        format!(
            "needs min {} max, but min is {min} and max is {max}",
            if wide { "<" } else { "≤" }
        )
    })
}

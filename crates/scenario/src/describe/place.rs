//! Words for the place of a fault. The page's first download holds this, so it uses nothing else of
//! the module.

use leeway_catalogue::say;

use crate::edit::path;
use crate::format::{EquationsModel, QuestionKind, Scenario};

/// What an [`Error`](crate::Error)'s place is, as it would stand inside a sentence. There are no
/// words for a place that is no part of the scenario, such as a line of a file.
///
/// ```
/// let blank = leeway_scenario::presets::preset("blank")?;
/// let words = leeway_scenario::describe::place(&blank, "model.states[0].next");
/// assert_eq!(words.unwrap(), "the equation of x");
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn place(scenario: &Scenario, place: &str) -> Option<String> {
    Some(match path::keys(place)[..] {
        ["thresholds", name] => say!(place_threshold, name = scenario.quantity(name).label),
        ["starts", index, ..] => say!(place_start, name = at(&scenario.starts, index)?.label),
        ["model", "stocks", index, ref rest @ ..] => {
            let stock = scenario.stock_label(&at(&scenario.age_model()?.stocks, index)?.name);
            say!(place_in_stock, key = rest.first().unwrap_or(&""), stock)
        }
        ["model", "parameters" | "sliders", name] => say!(place_parameter, name),
        ["model", list, index, ref rest @ ..] if list != "disturbances" && list != "effort" => {
            in_equations(scenario.equations()?, list, index, rest)?
        }
        ["model", key, ..] => say!(place_in_model, key),
        ["question", "years"] if scenario.question.variant() == QuestionKind::Rules => {
            say!(place_in_scenario, key = "question")
        }
        ["question", key, ..] => say!(place_in_question, key),
        [
            key @ ("question" | "starts" | "observed" | "lesson" | "title" | "notes"),
            ..,
        ] => {
            say!(place_in_scenario, key)
        }
        ["uncertainty", ..] => say!(place_uncertainty),
        ["labels" | "units", name] => say!(place_words, name),
        ["view", "pinned", ..] => say!(place_pinned),
        ["view", "steps"] => say!(place_run),
        _ => return None,
    })
}

fn in_equations(model: &EquationsModel, list: &str, index: &str, rest: &[&str]) -> Option<String> {
    let name = match list {
        "states" => &at(&model.states, index)?.name,
        "controls" => &at(&model.controls, index)?.name,
        "definitions" => &at(&model.definitions, index)?.name,
        "indicators" => &at(&model.indicators, index)?.name,
        _ => return None,
    };
    Some(match rest {
        ["name"] => say!(place_name, name),
        ["next" | "rate"] => say!(place_equation, name),
        ["expr"] => say!(place_formula, name),
        _ => say!(place_range, name),
    })
}

fn at<'a, T>(list: &'a [T], index: &str) -> Option<&'a T> {
    list.get(index.parse::<usize>().ok()?)
}

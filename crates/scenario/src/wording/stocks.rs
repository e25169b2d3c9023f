//! The names of a stock's parts, and what a reader must know of how its model counts fish.

use leeway_catalogue::say;

use crate::format::{Class, Scenario, Stock};
use crate::report::Verdict;
use crate::text::sentences;

/// `fish of age 6+`, or `recruits due in 2 years`. It names the stock only if there are several.
pub(super) fn age_group(scenario: &Scenario, stock: &Stock, class: Class) -> String {
    let is_alone = scenario
        .age_model()
        .is_none_or(|model| model.stocks.len() == 1);
    let label = scenario.stock_label(&stock.name);
    match class {
        Class::ArrivesIn(years) if is_alone => say!(fish_arriving, years),
        Class::ArrivesIn(years) => say!(fish_arriving_and_stock, years, stock = label),
        Class::Age(age) if is_alone => say!(fish_of_age, age = stock.age_label(age)),
        Class::Age(age) => say!(
            fish_of_age_and_stock,
            age = stock.age_label(age),
            stock = label
        ),
    }
}

/// Adds to any verdict which catch is meant, and how recruits with no lag are counted.
pub(crate) fn add_model_notes(scenario: &Scenario, verdict: &mut Verdict) {
    let Some(model) = scenario.age_model() else {
        return;
    };
    if model.has_discards() {
        let detail = std::mem::take(&mut verdict.detail);
        verdict.detail = sentences([detail, say!(answer_note_discards)]);
    }
    let has_no_lag = model.stocks.iter().any(|stock| stock.lag() == 0);
    let is_fished_first = model
        .stocks
        .iter()
        .any(|stock| stock.f_before_spawning > 0.0);
    if has_no_lag && is_fished_first {
        let basis = std::mem::take(&mut verdict.basis);
        verdict.basis = sentences([basis, say!(answer_note_no_lag)]);
    }
}

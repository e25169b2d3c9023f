//! The names of a stock's parts.

use leeway_catalogue::say;

use crate::format::{Scenario, Stock};

/// `fish of age 6+`, for the age at `position`. It names the stock only if there are several.
pub(super) fn age_group(scenario: &Scenario, stock: &Stock, position: usize) -> String {
    let age = stock.age_label(position);
    if scenario
        .age_model()
        .is_some_and(|model| model.stocks.len() > 1)
    {
        say!(
            fish_of_age_and_stock,
            age,
            stock = scenario.stock_label(&stock.name)
        )
    } else {
        say!(fish_of_age, age)
    }
}

//! The units of the files' weights and numbers. A scenario has kilograms and thousands, and so
//! tonnes.

use leeway_catalogue::say;

use crate::assessment::Assessment;
use crate::choices::{Choices, NumberUnit, WeightUnit};
use crate::facts::Facts;
use crate::names::words;
use crate::review::Review;
use crate::role::Role;

/// Few assessed fish weigh more kilograms than this, and few fewer grams when old.
const HEAVIEST_IN_KILOGRAMS: u32 = 70;

/// Catch weights this many times the stock weights, or as many times less, are in another unit.
const OTHER_UNIT_RATIO: f64 = 100.0;

#[derive(Clone, Copy)]
pub(super) struct Units {
    /// Kilograms in one unit of the stock weights.
    pub kilograms: f64,
    /// Thousands in one unit of the numbers.
    pub thousands: f64,
    /// The table that gives catch weights.
    pub catch_weights: Role,
    /// Kilograms in one unit of that table.
    pub catch_kilograms: f64,
}

impl Units {
    /// Takes the units that were chosen, or stated, or else guesses, and notes which.
    pub fn settle(
        stock: &Assessment,
        facts: &Facts,
        choices: &Choices,
        review: &mut Review,
    ) -> Self {
        let (weight_unit, why_weights) = match choices.weight_unit {
            Some(unit) => (unit, say!(why_chosen)),
            None => guess_weight_unit(stock, facts),
        };
        let (number_unit, why_numbers) = match choices.number_unit {
            Some(unit) => (unit, say!(why_chosen)),
            None => guess_number_unit(stock, facts),
        };
        review.settings.weight_unit = weight_unit;
        review.settings.number_unit = number_unit;
        let (kilograms, weights) = match weight_unit {
            WeightUnit::Kilograms => (1.0, say!(unit_kilograms)),
            WeightUnit::Grams => (1e-3, say!(unit_grams)),
        };
        let (thousands, numbers) = match number_unit {
            NumberUnit::Fish => (1e-3, say!(unit_fish)),
            NumberUnit::Thousands => (1.0, say!(unit_thousands)),
            NumberUnit::Millions => (1e3, say!(unit_millions)),
        };
        review
            .notes
            .push(say!(note_units, weights, why_weights, numbers, why_numbers));

        let mut units = Self {
            kilograms,
            thousands,
            catch_weights: Role::StockWeight,
            catch_kilograms: kilograms,
        };
        if let (Some(of_catch), Some(of_stock)) = (
            heaviest(stock, Role::CatchWeight),
            heaviest(stock, Role::StockWeight),
        ) {
            units.catch_weights = Role::CatchWeight;
            if !facts.units_are_known {
                units.catch_kilograms *= conversion(of_catch / of_stock);
            }
        }
        units
    }

    /// Tonnes in one unit of the files' biomass.
    pub fn tonnes(self) -> f64 {
        self.kilograms * self.thousands
    }
}

/// The factor that brings catch weights to the unit of the stock weights, given the ratio of the
/// two.
fn conversion(ratio: f64) -> f64 {
    if ratio > OTHER_UNIT_RATIO {
        1e-3
    } else if ratio < 1.0 / OTHER_UNIT_RATIO {
        1e3
    } else {
        1.0
    }
}

fn heaviest(stock: &Assessment, role: Role) -> Option<f64> {
    stock.table(role)?.values.values().copied().reduce(f64::max)
}

/// Whether the heading of a role's table has one of these words.
fn says(stock: &Assessment, role: Role, units: &[&str]) -> bool {
    stock.table(role).is_some_and(|table| {
        words(&table.words)
            .iter()
            .any(|word| units.contains(&word.as_str()))
    })
}

/// The unit, and why.
fn guess_weight_unit(stock: &Assessment, facts: &Facts) -> (WeightUnit, String) {
    if facts.units_are_known || says(stock, Role::StockWeight, &["kg", "kilograms"]) {
        (WeightUnit::Kilograms, say!(why_stated))
    } else if says(
        stock,
        Role::StockWeight,
        &["g", "gr", "grams", "gramos", "grammes"],
    ) {
        (WeightUnit::Grams, say!(why_stated))
    } else if heaviest(stock, Role::StockWeight) > Some(HEAVIEST_IN_KILOGRAMS.into()) {
        (
            WeightUnit::Grams,
            say!(why_some_above, limit = HEAVIEST_IN_KILOGRAMS),
        )
    } else {
        (
            WeightUnit::Kilograms,
            say!(why_none_above, limit = HEAVIEST_IN_KILOGRAMS),
        )
    }
}

/// The unit, and why.
fn guess_number_unit(stock: &Assessment, facts: &Facts) -> (NumberUnit, String) {
    if says(stock, Role::Numbers, &["millions", "millones", "million"]) {
        (NumberUnit::Millions, say!(why_stated))
    } else if facts.units_are_known
        || says(
            stock,
            Role::Numbers,
            &["thousands", "miles", "milliers", "1000", "000"],
        )
    {
        (NumberUnit::Thousands, say!(why_stated))
    } else {
        (NumberUnit::Thousands, say!(why_custom))
    }
}

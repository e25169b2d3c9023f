//! The units of an FLStock, whose slots each have a label of their own.

use leeway_catalogue::say;
use leeway_scenario::text::typed;
use libm::{log10, pow, round};

use super::quant::Quant;
use super::slots::{Slots, total};
use crate::choices::{NumberUnit, WeightUnit};
use crate::facts::Facts;

/// The units that a review has, in fish and in kilograms. Others are converted to the first.
const NUMBER_UNITS: [(NumberUnit, f64); 3] = [
    (NumberUnit::Thousands, 1e3),
    (NumberUnit::Fish, 1.0),
    (NumberUnit::Millions, 1e6),
];
const WEIGHT_UNITS: [(WeightUnit, f64); 2] =
    [(WeightUnit::Kilograms, 1.0), (WeightUnit::Grams, 1e-3)];

const KILOGRAMS_IN_A_POUND: f64 = 0.453_592_37;

/// Units differ by powers of this.
const STEP: f64 = 1e3;

/// The fish in a unit such as `thousands`, `1000`, `1e3` or `10^3`.
fn fish(label: &str) -> Option<f64> {
    let fish = match label.trim_end_matches('s') {
        "fish" | "individual" => 1.0,
        "hundred" => 1e2,
        "thousand" | "'000" | "000" => 1e3,
        "million" => 1e6,
        "billion" => 1e9,
        number => number.replace("10^", "1e").parse().ok()?,
    };
    (1.0..=1e12).contains(&fish).then_some(fish)
}

fn kilograms(label: &str) -> Option<f64> {
    match label.trim_end_matches('s') {
        "mg" => Some(1e-6),
        "g" | "gr" | "gram" | "gramme" => Some(1e-3),
        "lb" | "pound" => Some(KILOGRAMS_IN_A_POUND),
        "kg" | "kilo" | "kilogram" => Some(1.0),
        "t" | "mt" | "ton" | "tonne" => Some(1e3),
        _ => None,
    }
}

/// Brings slots to the unit of the first that has a label, or to a unit that a review has. Gives
/// that unit, and the factor for slots without a label.
fn unify<Unit: Copy>(
    slots: [(&str, &mut Quant); 4],
    size_of: fn(&str) -> Option<f64>,
    units: &[(Unit, f64)],
    notes: &mut Vec<String>,
) -> (Option<Unit>, f64) {
    let Some(usual) = slots.iter().find_map(|(_, quant)| size_of(&quant.label)) else {
        return (None, 1.0);
    };
    let known = units.iter().find(|(_, size)| *size == usual);
    let &(unit, size) = known.unwrap_or(&units[0]);
    for (slot, quant) in slots {
        let factor = size_of(&quant.label).unwrap_or(usual) / size;
        if factor != 1.0 && quant.values.iter().any(|&value| value > 0.0) {
            quant.scale(factor);
            notes.push(say!(note_r_unit_converted, slot, factor = typed(factor)));
        }
    }
    (Some(unit), usual / size)
}

/// Brings all slots to the same units. Gives the factor for other biomasses beside the stock, if
/// their unit is plain.
pub(super) fn settle(slots: &mut Slots, facts: &mut Facts) -> Option<f64> {
    let slips = [
        slip(&slots.total_catch, &|year| slots.catch.biomass(year)),
        slip(&slots.total_landings, &|year| slots.landings.biomass(year)),
    ];
    let numbers = [
        ("stock.n", &mut slots.numbers),
        ("catch.n", &mut slots.catch.numbers),
        ("landings.n", &mut slots.landings.numbers),
        ("discards.n", &mut slots.discards.numbers),
    ];
    let (number_unit, of_numbers) = unify(numbers, fish, &NUMBER_UNITS, &mut facts.notes);
    let weights = [
        ("stock.wt", &mut slots.weights),
        ("catch.wt", &mut slots.catch.weights),
        ("landings.wt", &mut slots.landings.weights),
        ("discards.wt", &mut slots.discards.weights),
    ];
    let (weight_unit, of_weights) = unify(weights, kilograms, &WEIGHT_UNITS, &mut facts.notes);
    facts.number_unit = number_unit;
    facts.weight_unit = weight_unit;

    // The totals' labels are too often wrong to go by, but their sums of products are not.
    let factor = of_numbers * of_weights;
    for (slot, totals, removals) in [
        ("catch", &mut slots.total_catch, &slots.catch),
        ("landings", &mut slots.total_landings, &slots.landings),
    ] {
        totals.scale(factor);
        let slip = slip(totals, &|year| removals.biomass(year));
        totals.scale(slip);
        let factor = factor * slip;
        if factor != 1.0 {
            facts
                .notes
                .push(say!(note_r_unit_converted, slot, factor = typed(factor)));
        }
    }
    (slips == [1.0; 2]).then_some(factor)
}

/// The power of a thousand that brings yearly totals nearest to the sums of products.
fn slip(totals: &Quant, products: &dyn Fn(usize) -> f64) -> f64 {
    let mut ratios: Vec<f64> = (0..totals.years)
        .map(|year| products(year) / total(totals, year, 0))
        .collect();
    ratios.retain(|ratio| ratio.is_normal() && *ratio > 0.0);
    ratios.sort_by(f64::total_cmp);
    let median = ratios.get(ratios.len() / 2).copied().unwrap_or(1.0);
    pow(STEP, round(log10(median) / log10(STEP)))
}

//! The units that a table's title, heading or `units` column states.

use leeway_catalogue::say;
use leeway_scenario::text::typed;
use leeway_scenario::{Error, ErrorKind};

use crate::choices::{NumberUnit, WeightUnit};
use crate::names::{has_any, mentions, stem, words};
use crate::role::Role;
use crate::table::{Table, cell_name};

const KILOGRAMS: &str = "kg kgs kilograms kilogramos kilogrammes kilos";
const GRAMS: &str = "g gr grams gramos grammes";

/// For each unit of numbers: words, then ways to write its power of ten without spaces.
const NUMBERS: [(NumberUnit, &str, &str); 3] = [
    (
        NumberUnit::Millions,
        "million millions millones 1000000 百万尾",
        "10^6 10**6 10**-6 10⁶ 1e6 1e+06 1e+6",
    ),
    (
        NumberUnit::Thousands,
        "thousand thousands miles milliers 1000 000 千尾",
        "10^3 10**3 10**-3 10³ 1e3 1e+03 1e+3",
    ),
    (NumberUnit::Fish, "individuals individuos individus", "(1)"),
];

/// Names of the share of the fish that is caught, which is not an instantaneous rate.
const HARVEST_RATES: &str = "harvestrate exploitationrate tasadeexplotacion tauxdexploitation";

pub(super) fn of_weight(text: &str) -> Option<WeightUnit> {
    let words = words(text);
    if has_any(&words, KILOGRAMS) {
        Some(WeightUnit::Kilograms)
    } else {
        has_any(&words, GRAMS).then_some(WeightUnit::Grams)
    }
}

pub(super) fn of_numbers(text: &str) -> Option<NumberUnit> {
    let words = words(text);
    let signs = text.to_lowercase().replace(' ', "");
    let (unit, ..) = NUMBERS
        .into_iter()
        .find(|(_, names, powers)| has_any(&words, names) || mentions(&signs, powers))?;
    Some(unit)
}

/// Adds the usual name of a table's unit to its words, and turns harvest rates into F.
pub(super) fn apply(table: &mut Table) -> Result<(), Error> {
    let unit = match table.role() {
        Some(Role::FishingMortality) if is_harvest_rate(table) => return to_mortality(table),
        Some(Role::Numbers) => match of_numbers(&table.words) {
            Some(NumberUnit::Millions) => "millions",
            Some(NumberUnit::Thousands) => "thousands",
            Some(NumberUnit::Fish) | None => return Ok(()),
        },
        Some(role) if role.is_weight() => match of_weight(&table.words) {
            Some(WeightUnit::Kilograms) => "kg",
            Some(WeightUnit::Grams) => "g",
            None => return Ok(()),
        },
        _ => return Ok(()),
    };
    table.words = format!("{unit} {}", table.words);
    Ok(())
}

fn is_harvest_rate(table: &Table) -> bool {
    let own_name = if table.part.is_empty() {
        stem(&table.file)
    } else {
        &table.part
    };
    [own_name, &table.words].into_iter().any(|text| {
        let words = words(text);
        has_any(&words, "hr") || mentions(&words.concat(), HARVEST_RATES)
    })
}

fn to_mortality(table: &mut Table) -> Result<(), Error> {
    let divisions = table.divisions.values_mut().flatten();
    for (&(year, age), rate) in table.values.iter_mut().chain(divisions) {
        if *rate >= 1.0 {
            let kind = ErrorKind::OutOfRange {
                value: *rate,
                least: 0.0,
                most: 1.0,
            };
            let (cell, value) = (cell_name(year, age), typed(*rate));
            return Err(kind.at("", say!(read_whole_stock_caught, cell, value)));
        }
        *rate = -libm::log1p(-*rate);
    }
    table.notes.push(say!(note_table_of_harvest_rates));
    Ok(())
}

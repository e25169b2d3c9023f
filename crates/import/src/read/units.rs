//! The units that a table's title, heading or `units` column states.

use leeway_catalogue::say;
use leeway_scenario::text::typed;
use leeway_scenario::{Error, ErrorKind};

use crate::choices::{NumberUnit, WeightUnit};
use crate::names::{has_any, mentions, stem, words};
use crate::role::Role;
use crate::table::{Table, cell_name};

const KILOGRAMS: &str = "kg kgs kilograms kilogramos kilogrammes kilos кг";
const GRAMS: &str = "g gr grams gramos grammes г";
const POUNDS: &str = "lb lbs pounds libras";
const KILOGRAMS_IN_A_POUND: f64 = 0.453_592_37;

/// For each unit of numbers: words, then ways to write its power of ten without spaces.
const NUMBERS: [(NumberUnit, &str, &str); 3] = [
    (
        NumberUnit::Millions,
        "million millions millones 1000000 百万尾 млн",
        "10^6 10**6 10**-6 10⁶ 1e6 1e+06 1e+6",
    ),
    (
        NumberUnit::Thousands,
        "thousand thousands miles milliers 1000 000 千尾 тыс",
        "10^3 10**3 10**-3 10³ 1e3 1e+03 1e+3",
    ),
    (NumberUnit::Fish, "individuals individuos individus", "(1)"),
];

/// Names of the share of the fish that is caught, which is not an instantaneous rate.
const HARVEST_RATES: &str = "harvestrate exploitationrate tasadeexplotacion tauxdexploitation";

pub(crate) fn of_weight(text: &str) -> Option<WeightUnit> {
    let words = words(text);
    if has_any(&words, KILOGRAMS) {
        Some(WeightUnit::Kilograms)
    } else {
        has_any(&words, GRAMS).then_some(WeightUnit::Grams)
    }
}

pub(crate) fn of_numbers(text: &str) -> Option<NumberUnit> {
    let words = words(text);
    let signs = text.to_lowercase().replace(' ', "");
    let (unit, ..) = NUMBERS
        .into_iter()
        .find(|(_, names, powers)| has_any(&words, names) || mentions(&signs, powers))?;
    Some(unit)
}

/// Tonnes in the unit of a total, if some text names one.
pub(crate) fn of_totals(text: &str) -> Option<f64> {
    let words = words(text);
    let is_tonnes = has_any(&words, "t tons tonnes toneladas mt");
    let is_thousands = of_numbers(text) == Some(NumberUnit::Thousands);
    if has_any(&words, "kt kilotonnes") || (is_tonnes && is_thousands) {
        Some(1e3)
    } else {
        is_tonnes.then_some(1.0)
    }
}

/// Adds the usual name of a table's unit to its words, turns pounds into kilograms, and harvest
/// rates into F.
pub(super) fn apply(table: &mut Table) -> Result<(), Error> {
    let unit = match table.role() {
        Some(Role::FishingMortality) if is_harvest_rate(table) => return to_mortality(table),
        Some(Role::Numbers) => match of_numbers(&table.words) {
            Some(NumberUnit::Millions) => "millions",
            Some(NumberUnit::Thousands) => "thousands",
            Some(NumberUnit::Fish) | None => return Ok(()),
        },
        Some(role) if role.is_weight() && has_any(&words(&table.words), POUNDS) => {
            let divisions = table.divisions.values_mut().flatten();
            for (_, weight) in table.values.iter_mut().chain(divisions) {
                *weight *= KILOGRAMS_IN_A_POUND;
            }
            table.notes.push(say!(note_table_of_pounds));
            "kg"
        }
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

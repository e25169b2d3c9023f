//! The customs of frasyr's output, which is otherwise a stack of titled tables.

use leeway_catalogue::say;

use super::blocks::Block;
use crate::choices::{NumberUnit, WeightUnit};
use crate::facts::Facts;
use crate::lists::write_list;
use crate::read::content::{Part, Reading};
use crate::role::Role;
use crate::table::Table;

/// Words of its first line.
const SIGNATURE: &str = "RVPA outputs";

/// A heavier fish than this is weighed in grams, among the stocks that frasyr is used for.
const HEAVIEST_IN_KILOGRAMS: f64 = 30.0;

/// Applies them, if `first` is the first table of such a file.
pub(super) fn apply(first: &Block, parts: &mut [Part], facts: &mut Facts) {
    let mut titles = first.above.iter();
    if !titles.any(|row| row.wording().contains(SIGNATURE)) {
        return;
    }
    for part in parts {
        let Reading::Tables(tables) = &mut part.reading else {
            continue;
        };
        for table in tables {
            match table.role() {
                Some(Role::Numbers) => follow_plus_group(table),
                Some(Role::StockWeight) => assume_units(table, facts),
                _ => {}
            }
        }
    }
}

fn assume_units(weights: &Table, facts: &mut Facts) {
    let mut weights = weights.values.values();
    if facts.number_unit.is_none() && weights.any(|&weight| weight > HEAVIEST_IN_KILOGRAMS) {
        facts.number_unit = Some(NumberUnit::Millions);
        facts.weight_unit = Some(WeightUnit::Grams);
        facts.notes.push(say!(note_frasyr_units));
    }
}

/// In years with a younger plus group, the ages above it are `NA`. Their fish are counted in it.
fn follow_plus_group(numbers: &mut Table) {
    let ages = numbers.ages();
    let mut moved = vec![];
    for year in numbers.years() {
        let is_given = |age: &&i32| numbers.values.contains_key(&(year, **age));
        let (given, above) = ages.split_at(ages.iter().take_while(is_given).count());
        // A year with recruits alone has no plus group.
        if given.len() > 1 && !above.is_empty() && !above.iter().any(|age| is_given(&age)) {
            numbers
                .values
                .extend(above.iter().map(|&age| ((year, age), 0.0)));
            moved.push(year);
        }
    }
    if !moved.is_empty() {
        let years = write_list(&moved);
        numbers.notes.push(say!(note_plus_group_younger, years));
    }
}

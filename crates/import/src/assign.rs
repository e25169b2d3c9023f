//! Deciding which table is which quantity.

use std::collections::BTreeMap;

use crate::choices::Choices;
use crate::role::Role;
use crate::table::Table;

// What is added to the evidence of a table's name for its likeness to the lead table, since a set
// of files belongs together. Only being in the same file outweighs a whole grade of evidence.
const SAME_FILE: i32 = 12;
const SAME_AGES: i32 = 4;
const SAME_PREFIX: i32 = 2;
const SAME_FOLDER: i32 = 1;

/// What is taken off for a copy in a `report` folder, whose numbers are rounded.
const ROUNDED_COPY: i32 = 3;

/// Copies of one table differ by no more than this share of their sum.
const ROUNDING: f64 = 0.02;

/// The position of the table for each role that has one.
pub(crate) fn assign(tables: &[Table], choices: &Choices) -> BTreeMap<Role, usize> {
    let mut chosen: BTreeMap<Role, usize> = BTreeMap::new();
    for &role in Role::EVERY {
        let lead = chosen.values().next().map(|&index| &tables[index]);
        let index = match choices.tables.iter().rfind(|(other, _)| *other == role) {
            Some(&(_, index)) => index.filter(|&index| index < tables.len()),
            None => best(tables, role, lead),
        };
        if let Some(index) = index {
            chosen.insert(role, index);
        }
    }
    chosen
}

/// Another table with as good a claim to a role as the one at `used`, and other values.
pub(crate) fn rival(tables: &[Table], used: usize, role: Role) -> Option<&Table> {
    let used = &tables[used];
    tables.iter().find(|other| {
        let is_as_good = merit(other, role, None)
            .is_some_and(|merit_of_other| Some(merit_of_other) >= merit(used, role, None));
        // Another folder often has the same data before they were prepared, but never the numbers.
        let is_beside = role == Role::Numbers || kinship(&other.file, &used.file) > 0;
        is_as_good && is_beside && differ(used, other)
    })
}

/// The table at `index`. A total also has the words of its copies, since one that was made for a
/// report may name the unit.
pub(crate) fn with_words_of_copies(tables: &[Table], index: usize, role: Role) -> Table {
    let mut table = tables[index].clone();
    if !role.is_by_age() {
        for other in tables {
            if other.evidence(role).is_some() && !differ(&table, other) {
                table.words = format!("{} {}", table.words, other.words);
            }
        }
    }
    table
}

/// Whether two tables differ by more than rounding, in their years or in the cells that they share.
fn differ(first: &Table, second: &Table) -> bool {
    let mut gaps = 0.0;
    let mut total = 0.0;
    for (cell, value) in &first.values {
        if let Some(other) = second.values.get(cell) {
            gaps += (value - other).abs();
            total += value.abs();
        }
    }
    let is_older = first.years().last() < second.years().last() && !first.years().is_empty();
    is_older || total == 0.0 && first.values != second.values || gaps > ROUNDING * total
}

/// The first of the tables that suit a role best.
fn best(tables: &[Table], role: Role, lead: Option<&Table>) -> Option<usize> {
    let merits = tables
        .iter()
        .enumerate()
        .filter_map(|(index, table)| Some((index, merit(table, role, lead)?)));
    let (index, _) = merits.rev().max_by_key(|&(_, merit)| merit)?;
    Some(index)
}

/// How well a table suits a role, beside the `lead` table, which sets the ages.
fn merit(table: &Table, role: Role, lead: Option<&Table>) -> Option<i32> {
    let mut merit = table.evidence(role)?;
    let ages = table.ages();
    // One value may stand for every age, but not of the numbers.
    let has_right_shape = if role.is_by_age() {
        role != Role::Numbers || !ages.is_empty()
    } else {
        ages.is_empty()
    };
    if table.males || merit < table.best_guess()?.evidence || !has_right_shape {
        return None;
    }
    if table
        .file
        .to_ascii_lowercase()
        .split(['/', '\\'])
        .any(|folder| folder == "report")
    {
        merit -= ROUNDED_COPY;
    }
    if let Some(lead) = lead {
        merit += kinship(&table.file, &lead.file);
        if ages.is_empty() || ages == lead.ages() {
            merit += SAME_AGES;
        }
    }
    Some(merit)
}

/// How near two files are, by their paths.
fn kinship(file: &str, lead: &str) -> i32 {
    let shared = lead
        .bytes()
        .zip(file.bytes())
        .take_while(|(a, b)| a == b)
        .count();
    let (Some((common, lead_rest)), Some(own_rest)) =
        (lead.split_at_checked(shared), file.get(shared..))
    else {
        return 0;
    };
    if lead_rest.contains('/') || own_rest.contains('/') {
        return 0;
    }
    let mut kinship = SAME_FOLDER;
    if !common.is_empty() && !common.ends_with('/') {
        kinship += SAME_PREFIX;
    }
    if file == lead {
        kinship += SAME_FILE;
    }
    kinship
}

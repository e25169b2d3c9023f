//! Telling the years of a short-term forecast, such as MFDP's, from those of an assessment.

use crate::names::file_name;
use crate::role::Role;
use crate::table::Table;

/// The first year of the forecast that starts from `numbers`, if they are the start of one: they
/// are known at every age in their first year alone, and F beside them runs on from that year.
pub(crate) fn first_year(numbers: &Table, tables: &[Table]) -> Option<i32> {
    if numbers.role() != Some(Role::Numbers) {
        return None;
    }
    let start = *numbers.years().first()?;
    let youngest = *numbers.ages().first()?;
    let mut cells = numbers.values.keys();
    if !cells.all(|&(year, age)| year == start || age == youngest) || numbers.ages().len() == 1 {
        return None;
    }
    let runs_on = tables.iter().any(|table| {
        table.role() == Some(Role::FishingMortality)
            && folder(&table.file) == folder(&numbers.file)
            && matches!(table.years()[..], [first, _, ..] if first == start)
    });
    runs_on.then_some(start + 1)
}

fn folder(path: &str) -> &str {
    &path[..path.len() - file_name(path).len()]
}

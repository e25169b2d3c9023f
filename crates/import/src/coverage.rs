//! Telling the reader of years that are left out, and of tables that are of other years.

use leeway_catalogue::say;

use crate::assessment::Assessment;
use crate::lists::write_list;
use crate::review::Review;
use crate::role::Role;
use crate::table::ANY_YEAR;

/// A table that ends more years than this before the numbers do is out of date.
const MOST_YEARS_BEHIND: i32 = 5;

/// The tables that the model is made from, beside the numbers.
const OF_THE_MODEL: [Role; 5] = [
    Role::FishingMortality,
    Role::NaturalMortality,
    Role::Maturity,
    Role::StockWeight,
    Role::CatchWeight,
];

pub(crate) fn check(stock: &Assessment, review: &mut Review) {
    let complete = stock.complete_years(Role::Numbers);
    let Some(&last) = complete.last().filter(|&&year| year != ANY_YEAR) else {
        return;
    };
    note_dropped_years(stock, &complete, review);
    for role in OF_THE_MODEL {
        let years = stock.years(role);
        let (Some(table), Some(&from), Some(&to)) =
            (stock.table(role), years.first(), years.last())
        else {
            continue;
        };
        // A forecast's tables may begin in the year after the last numbers.
        if to != ANY_YEAR && (to < last - MOST_YEARS_BEHIND || from > last + 1) {
            review.warnings.push(say!(
                import_other_years,
                table = table.name(),
                years = write_list(&years),
                numbers = write_list(&complete)
            ));
        }
    }
}

fn note_dropped_years(stock: &Assessment, complete: &[i32], review: &mut Review) {
    let mut dropped = stock.years(Role::Numbers);
    dropped.retain(|year| !complete.contains(year));
    if dropped.is_empty() {
        return;
    }
    // A last year with recruits alone, or with all but them, is usual. One that lacks old fish is
    // the year that the reader would expect to start from.
    let is_surprise = dropped.iter().any(|&year| {
        let has = |age: &i32| stock.given(Role::Numbers, year, *age).is_some();
        let older = &stock.ages[1..];
        Some(&year) > complete.last() && older.iter().any(has) && !older.iter().all(has)
    });
    let message = say!(note_years_dropped, years = write_list(&dropped));
    if is_surprise {
        review.warnings.push(message);
    } else {
        review.notes.push(message);
    }
}

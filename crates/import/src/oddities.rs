//! Telling the reader of tables that do not fit together: in their years, ages or values.

use leeway_catalogue::say;

use leeway_scenario::text::typed;

use crate::assessment::Assessment;
use crate::lists::write_list;
use crate::review::Review;
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR, cell_name};

/// A table that ends more years than this before the numbers do is out of date.
const MOST_YEARS_BEHIND: i32 = 5;

/// A weight or a natural mortality that is this many times its age's median, or as many times less,
/// is likely a slip. The youngest fish vary more than that, so ages under the second share of the
/// greatest median are not looked at.
const FAR_FROM_USUAL: f64 = 5.0;
const SMALLEST_LOOKED_AT: f64 = 0.1;

/// Weights that end more ages than this before the stock does would miss much of its growth.
const MOST_AGES_SHORT: i32 = 1;

/// Tables run on for at most so many years after the last catch as a forecast. After more, it is
/// the table of catches that is short.
const LONGEST_FORECAST: i32 = 6;

/// The tables that the model is made from, beside the numbers.
const OF_THE_MODEL: [Role; 5] = [
    Role::FishingMortality,
    Role::NaturalMortality,
    Role::Maturity,
    Role::StockWeight,
    Role::CatchWeight,
];

pub(crate) fn check(stock: &Assessment, review: &mut Review) {
    for role in OF_THE_MODEL {
        review.warnings.extend(other_ages(stock, role));
    }
    for role in [Role::StockWeight, Role::CatchWeight, Role::NaturalMortality] {
        review.warnings.extend(odd_value(stock, role));
    }
    check_years(stock, review);
}

/// The year after the last catch, if the numbers run on beyond it as a forecast does.
pub(crate) fn first_forecast_year(stock: &Assessment) -> Option<i32> {
    let catches = [Role::Catch, Role::Landings, Role::CatchNumbers];
    let last_catch = catches
        .into_iter()
        .flat_map(|role| stock.years(role))
        .max()?;
    let last = *stock.years(Role::Numbers).last()?;
    let is_forecast =
        last_catch != ANY_YEAR && (last_catch + 2..=last_catch + LONGEST_FORECAST).contains(&last);
    is_forecast.then(|| last_catch + 1)
}

/// A warning of a table whose ages seem to be shifted, or of weights that stop short.
fn other_ages(stock: &Assessment, role: Role) -> Option<String> {
    let table = stock.table(role)?;
    let ages = table.ages();
    let short = stock.ages.last()? - ages.last()?;
    let is_shifted = ages.len() == stock.ages.len() && short > 0;
    (is_shifted || (role.is_weight() && short > MOST_AGES_SHORT)).then(|| {
        say!(
            import_other_ages,
            table = table.name(),
            ages = write_list(&ages),
            numbers = write_list(&stock.ages)
        )
    })
}

/// A warning of the latest value that is far from the usual one at its age.
fn odd_value(stock: &Assessment, role: Role) -> Option<String> {
    let table = stock.table(role)?;
    let medians = stock.medians(role);
    let least = SMALLEST_LOOKED_AT * stock.heaviest(role)?;
    let (&(year, age), &value) = table.values.iter().rfind(|&(&(_, age), &value)| {
        let usual = medians[&age];
        let is_used = age == ANY_AGE || stock.ages.contains(&age);
        is_used
            && usual > least
            && (value > FAR_FROM_USUAL * usual || FAR_FROM_USUAL * value < usual)
    })?;
    Some(say!(
        import_odd_value,
        table = table.name(),
        cell = cell_name(year, age),
        value = typed(value),
        usual = typed(medians[&age])
    ))
}

fn check_years(stock: &Assessment, review: &mut Review) {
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

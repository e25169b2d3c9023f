//! Cells that a spreadsheet holds as dates.

use crate::read::cells::YEARS;

/// A year typed into a cell with a date's format is taken for a count of days, and shown as a day
/// in this year.
const YEAR_OF_COUNTS: i32 = 1905;
/// The count of the day before that year.
const DAYS_BEFORE: i32 = 1827;
/// The days in each of its months.
const MONTHS: [i32; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/// The count of days in Excel's last date, in the year 9999.
const LAST_COUNT: f64 = 2_958_465.0;

/// The text for Excel's count of days. `date` gives its year, month and day.
pub(super) fn from_count(days: f64, date: impl Fn() -> (u16, u8, u8)) -> String {
    // A small count is a number that has a date's format by mistake.
    if !(f64::from(*YEARS.end())..=LAST_COUNT).contains(&days) {
        return super::sheet::number_text(days);
    }
    let (year, month, day) = date();
    format!("{year}-{month:02}-{day:02}")
}

/// The text for a date such as `2018-01-01T00:00:00`.
pub(super) fn from_iso(date: &str) -> String {
    let day = date.split('T').next().unwrap_or(date);
    let numbers: Vec<i32> = day
        .split('-')
        .filter_map(|part| part.parse().ok())
        .collect();
    match numbers[..] {
        [YEAR_OF_COUNTS, 1, 1] | [YEAR_OF_COUNTS, 12, 31] => day.into(),
        [YEAR_OF_COUNTS, month @ 1..=12, day @ 1..=31] => {
            let earlier: i32 = MONTHS[..month as usize - 1].iter().sum();
            (DAYS_BEFORE + earlier + day).to_string()
        }
        _ => day.into(),
    }
}

//! A made-up Stock Synthesis report, of any size, to time the import with.

use std::ops::Range;

const AGES: u32 = 100;
const YEARS: Range<u32> = 1820..2020;

/// The text of a report with 100 ages, 200 years and this many fleets.
pub fn stock_synthesis(fleets: usize) -> String {
    let mut text = header("#V3.30\nNUMBERS_AT_AGE\nArea Sex Yr Seas Beg/Mid Era");
    for year in YEARS {
        text += &row(format!("1 1 {year} 1 B TIME"), |age| {
            1e3 * libm::exp(-0.1 * age)
        });
    }

    text += &header("\nNatural_Mortality\nArea Sex Yr Seas Era");
    for year in YEARS {
        text += &row(format!("1 1 {year} 1 TIME"), |_| 0.08);
    }

    text += &header("\nF_AT_AGE\nArea Fleet Sex Yr Seas Era");
    for fleet in 1..=fleets {
        for year in YEARS {
            text += &row(format!("1 {fleet} 1 {year} 1 TIME"), |age| 1e-5 * age);
        }
    }

    text += &header("\nAGE_SELEX\nFactor Fleet Yr Seas Sex Label");
    text += &row("Fecund NA 1820 1 1 x".into(), |age| 0.1 * age);
    for fleet in 1..=fleets {
        for year in YEARS {
            text += &row(format!("bodywt {fleet} {year} 1 1 x"), |age| 0.1 * age);
        }
    }
    text
}

/// The head of a table that goes on with a column for each age.
fn header(start: &str) -> String {
    let mut line = start.to_owned();
    for age in 0..AGES {
        line += &format!(" {age}");
    }
    line + "\n"
}

/// A line that goes on with a value for each age.
fn row(mut line: String, value: fn(f64) -> f64) -> String {
    for age in 0..AGES {
        line += &format!(" {:.6}", value(age.into()));
    }
    line + "\n"
}

//! Whether stocks make a model, and if not, why.

use super::Stock;

/// The largest number a model or a state may hold, which keeps products of them finite.
pub(super) const LARGEST: f64 = 1e30;

/// Why stocks do not make a model. `stock` and `age` are positions, from 0.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum ModelError {
    #[error("needs at least one stock")]
    NoStock,
    #[error("needs a weight for at least one age")]
    NoAges { stock: usize },
    #[error("has {found} entries, but weight has {ages}: give one for each age")]
    Length {
        stock: usize,
        field: &'static str,
        found: usize,
        ages: usize,
    },
    #[error("must be {}, not {value:?}", range_words(*most, *value))]
    Range {
        stock: usize,
        field: &'static str,
        age: Option<usize>,
        value: f64,
        most: f64,
    },
    #[error("must be a range of the stock's ages, from low to high")]
    FbarAges { stock: usize },
    #[error("alpha and beta cannot both be 0")]
    EndlessRecruits { stock: usize },
    #[error("must lead to a stock that feeds its own recruitment")]
    Spawners { stock: usize },
    #[error("needs 0 ≤ min ≤ max, but min is {min} and max is {max}")]
    Effort { min: f64, max: f64 },
    #[error("must be at most {}", Stock::LONGEST_LAG)]
    LongLag { stock: usize },
    #[error("can be 0 only if the first age does not spawn")]
    RecruitsSpawn { stock: usize },
}

fn range_words(most: f64, value: f64) -> &'static str {
    if most == 1.0 {
        "between 0 and 1"
    } else if value > most {
        "at most 1e30"
    } else {
        "0 or more"
    }
}

/// Checks a stock on its own. `stock` is its position, for the error.
pub(super) fn check(given: &Stock, stock: usize) -> Result<(), ModelError> {
    let ages = given.ages();
    if ages == 0 {
        return Err(ModelError::NoAges { stock });
    }
    for (field, values, most) in [
        ("weight", Some(&given.weight), LARGEST),
        ("catch_weight", Some(&given.catch_weight), LARGEST),
        ("landed_share", given.landed_share.as_ref(), 1.0),
        ("landings_weight", given.landings_weight.as_ref(), LARGEST),
        ("natural_mortality", Some(&given.natural_mortality), LARGEST),
        ("exploitation", Some(&given.exploitation), LARGEST),
        ("maturity", Some(&given.maturity), 1.0),
    ] {
        let Some(values) = values else {
            continue;
        };
        let found = values.len();
        if found != ages {
            return Err(ModelError::Length {
                stock,
                field,
                found,
                ages,
            });
        }
        for (age, &value) in values.iter().enumerate() {
            check_range(stock, field, Some(age), value, most)?;
        }
    }
    for (field, share) in [
        ("f_before_spawning", given.f_before_spawning),
        ("m_before_spawning", given.m_before_spawning),
    ] {
        check_range(stock, field, None, share, 1.0)?;
    }
    for (field, value) in given.recruitment.parameters() {
        check_range(stock, field, None, value, LARGEST)?;
    }
    if given.recruitment.is_endless() {
        return Err(ModelError::EndlessRecruits { stock });
    }
    if given.recruit_lag > Stock::LONGEST_LAG {
        return Err(ModelError::LongLag { stock });
    }
    // Such recruits would be their own parents.
    if given.recruit_lag == 0 && given.maturity[0] * given.weight[0] > 0.0 {
        return Err(ModelError::RecruitsSpawn { stock });
    }
    if given.fbar_ages.is_empty() || given.fbar_ages.end > ages {
        return Err(ModelError::FbarAges { stock });
    }
    Ok(())
}

/// Checks that a value is a number from 0 to `most`.
fn check_range(
    stock: usize,
    field: &'static str,
    age: Option<usize>,
    value: f64,
    most: f64,
) -> Result<(), ModelError> {
    if (0.0..=most).contains(&value) {
        return Ok(());
    }
    Err(ModelError::Range {
        stock,
        field,
        age,
        value,
        most,
    })
}

/// How many links lead from a stock to one that feeds itself.
pub(super) fn feeding_depth(stocks: &[Stock], stock: usize) -> Result<usize, ModelError> {
    let mut index = stock;
    // A chain with more links than there are stocks goes round in a circle.
    for depth in 0..stocks.len() {
        let Some(link) = stocks.get(index) else {
            break;
        };
        let parents = link.spawners.unwrap_or(index);
        if parents == index {
            return Ok(depth);
        }
        index = parents;
    }
    Err(ModelError::Spawners { stock })
}

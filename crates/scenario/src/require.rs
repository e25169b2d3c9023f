//! The checks that many keys share. Each refuses the key at `place`, or passes.

use std::ops::RangeInclusive;

use leeway_catalogue::say;
use leeway_core::nearest_name;

use crate::error::{Error, ErrorKind};
use crate::limits;
use crate::text::{comma_list, shortened, typed, with_decimal_mark};

/// The most characters of a user's name that a message quotes.
pub(crate) const QUOTED_NAME: usize = 60;

/// A name is taken for a slip if no more than one letter in this many is wrong.
const LETTERS_PER_SLIP: usize = 3;

/// A range that is drawn must be wider than this share of its end, or its grid's nodes would not
/// differ.
const LEAST_RELATIVE_WIDTH: f64 = 1e-9;

/// Refuses a list or text of more than `most`. `things` is a variant of the message
/// `error_too_many`.
pub(crate) fn at_most(found: usize, most: usize, place: &str, things: &str) -> Result<(), Error> {
    if found <= most {
        return Ok(());
    }
    Err(ErrorKind::too_large(found, most).at(place, say!(error_too_many, things, found, most)))
}

/// Refuses a list that is not of the `expected` length. `per` is a variant of the message
/// `error_length`.
pub(crate) fn length(found: usize, expected: usize, place: &str, per: &str) -> Result<(), Error> {
    if found == expected {
        return Ok(());
    }
    Err(ErrorKind::WrongLength { found, expected }
        .at(place, say!(error_length, per, found, expected)))
}

/// Refuses text too long for a label.
pub(crate) fn label(text: &str, place: &str) -> Result<(), Error> {
    at_most(text.chars().count(), limits::LABEL, place, "characters")
}

/// Refuses a number that is below `least`, too large, or not a number.
pub(crate) fn at_least(value: f64, least: f64, place: &str) -> Result<(), Error> {
    if (least..=limits::NUMBER).contains(&value) {
        return Ok(());
    }
    // The number is quoted as a file would have it.
    let given = with_decimal_mark(&format!("{value:?}"));
    let message = if value.abs() <= limits::NUMBER {
        say!(error_below_least, least = typed(least), given)
    } else {
        say!(error_number_too_large, most = typed(limits::NUMBER), given)
    };
    Err(ErrorKind::OutOfRange {
        value,
        least,
        most: limits::NUMBER,
    }
    .at(place, message))
}

/// Refuses a number of either sign that is too large, or not a number.
pub(crate) fn finite(value: f64, place: &str) -> Result<(), Error> {
    at_least(value, -limits::NUMBER, place)
}

/// Like [`finite`], for each number of a list.
pub(crate) fn all_finite(values: &[f64], place: &str) -> Result<(), Error> {
    values.iter().try_for_each(|&value| finite(value, place))
}

/// Refuses a number outside a range. One that is not given passes.
pub(crate) fn within(
    value: Option<f64>,
    range: RangeInclusive<f64>,
    place: &str,
) -> Result<(), Error> {
    let Some(value) = value.filter(|value| !range.contains(value)) else {
        return Ok(());
    };
    let (least, most) = range.into_inner();
    let message = say!(error_not_between, least = typed(least), most = typed(most));
    Err(ErrorKind::OutOfRange { value, least, most }.at(place, message))
}

/// Refuses a whole number outside a range.
pub(crate) fn count(value: usize, range: RangeInclusive<usize>, place: &str) -> Result<(), Error> {
    if range.contains(&value) {
        return Ok(());
    }
    let (least, most) = range.into_inner();
    let message = say!(error_count_not_between, least, most, given = value);
    Err(out_of_range(value, least, most).at(place, message))
}

/// The kind for a whole number outside a range.
pub(crate) fn out_of_range(value: usize, least: usize, most: usize) -> ErrorKind {
    ErrorKind::OutOfRange {
        value: value as f64,
        least: least as f64,
        most: most as f64,
    }
}

/// Refuses a range that runs backwards.
pub(crate) fn range([min, max]: [f64; 2], place: &str) -> Result<(), Error> {
    all_finite(&[min, max], place)?;
    if min <= max {
        return Ok(());
    }
    let message = say!(error_range_backwards, min = typed(min), max = typed(max));
    Err(ErrorKind::BadRange { min, max }.at(place, message))
}

/// Refuses a range that runs backwards or has next to no width.
pub(crate) fn wide_range([min, max]: [f64; 2], place: &str) -> Result<(), Error> {
    all_finite(&[min, max], place)?;
    let least_width = (LEAST_RELATIVE_WIDTH * max.abs()).max(1.0 / limits::NUMBER);
    if max - min > least_width {
        return Ok(());
    }
    let message = say!(error_range_narrow, min = typed(min), max = typed(max));
    Err(ErrorKind::BadRange { min, max }.at(place, message))
}

/// The position of `name` among the `known` names, or else the refusal of [`unknown`].
pub(crate) fn one_of(name: &str, known: &[&str], place: &str, what: &str) -> Result<usize, Error> {
    let position = known.iter().position(|other| *other == name);
    position.ok_or_else(|| unknown(name, known, place, what))
}

/// Refuses a name, and suggests the nearest that is known. `what` is a variant of the message
/// `error_unknown`.
pub(crate) fn unknown(name: &str, known: &[&str], place: &str, what: &str) -> Error {
    let nearest = nearest_name(name, known.iter().copied()).map(|(nearest, _)| nearest);
    let is_likely = is_slip(name, known) || known.len() == 1;
    let name = shortened(name, QUOTED_NAME);
    let fault = say!(error_unknown, what, name);
    let message = match nearest {
        Some(nearest) if is_likely => say!(error_unknown_slip, fault, nearest),
        Some(nearest) => say!(
            error_unknown_choices,
            fault,
            nearest,
            choices = comma_list(known)
        ),
        None => say!(error_unknown_no_choices, fault),
    };
    ErrorKind::UnknownName {
        name,
        nearest: nearest.map(String::from),
    }
    .at(place, message)
}

/// Whether `name` looks like a slip for one of the known names.
pub(crate) fn is_slip(name: &str, known: &[&str]) -> bool {
    nearest_name(name, known.iter().copied())
        .is_some_and(|(nearest, slips)| LETTERS_PER_SLIP * slips <= nearest.chars().count())
}

/// Owned names as the borrowed ones that the checks take.
pub(crate) fn borrowed(names: &[String]) -> Vec<&str> {
    names.iter().map(String::as_str).collect()
}

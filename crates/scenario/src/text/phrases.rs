//! Lists and units. The words and signs come from the catalogue's `formats.ftl`.

use leeway_catalogue::{Value, say};

use super::numbers::{Count, rounded};
use super::parse::{self, DecimalMark};
use super::words::lower_case;

// The multiples that the catalogue has words for.
const THOUSANDS: &str = "thousands";
const MILLIONS: &str = "millions";
const THOUSANDS_IN_A_MILLION: f64 = 1000.0;

/// `a, b and c`.
pub fn and_list<T: AsRef<str>>(items: &[T]) -> String {
    match items {
        [] | [_] => comma_list(items),
        [others @ .., last] => {
            let last = last.as_ref();
            let others = comma_list(others);
            say!(list_and, others, last, sound = first_sound(last))
        }
    }
}

/// `i` for a word that starts with that vowel as Spanish says it: `índice` and `hijo`, not `hielo`.
fn first_sound(word: &str) -> &'static str {
    let word = lower_case(word);
    match word.trim_start_matches('h').strip_prefix(['i', 'í']) {
        Some(rest) if !rest.starts_with(['a', 'e']) => "i",
        _ => "other",
    }
}

/// `a, b, c`.
pub fn comma_list<T: AsRef<str>>(items: &[T]) -> String {
    joined(items, &say!(list_comma))
}

/// `a; b; c`, for items that may hold commas.
pub fn semicolon_list<T: AsRef<str>>(items: &[T]) -> String {
    joined(items, &say!(list_semicolon))
}

/// `a, and b`, for items that are whole clauses.
pub(crate) fn clause_list(clauses: &[String]) -> String {
    joined(clauses, &say!(list_clauses))
}

/// Whole sentences, one after another. Empty ones are left out.
pub fn sentences(all: impl IntoIterator<Item = String>) -> String {
    let mut all: Vec<String> = all.into_iter().collect();
    all.retain(|sentence| !sentence.is_empty());
    all.join(" ")
}

fn joined<T: AsRef<str>>(items: &[T], separator: &str) -> String {
    let items: Vec<&str> = items.iter().map(T::as_ref).collect();
    items.join(separator)
}

/// A written number with its unit, which may be empty: `32,400 t`.
///
/// A thousand thousands or more are given as millions, with the same digits, so a bound stays on
/// its safe side.
pub fn amount(number: &str, unit: &str) -> String {
    let unit = match unit.trim_end() {
        "" => return number.into(),
        "thousand" => THOUSANDS,
        "million" => MILLIONS,
        other => other,
    };
    let value = parse::read(number, DecimalMark::of_language());
    match value {
        Some(thousands) if unit == THOUSANDS && thousands.abs() >= THOUSANDS_IN_A_MILLION => {
            // These digits are all that were written, without the error of the division.
            let millions = rounded(thousands / THOUSANDS_IN_A_MILLION, f64::DIGITS as usize);
            amount(&millions, MILLIONS)
        }
        _ => say!(unit_amount, number = Written { number, value }, unit),
    }
}

/// A number that is already written, and can still decide a plural.
struct Written<'a> {
    number: &'a str,
    value: Option<f64>,
}

impl Value for Written<'_> {
    fn text(&self) -> String {
        self.number.into()
    }

    fn count(&self) -> Option<f64> {
        self.value
    }
}

/// A unit as it is written by itself.
pub fn unit_name(unit: &str) -> String {
    say!(unit_name, unit)
}

/// A name with its unit, which may be empty, for an axis or a column: `Spawning stock (t)`.
pub fn heading(name: &str, unit: &str) -> String {
    if unit.is_empty() {
        name.into()
    } else {
        say!(unit_heading, name, unit = unit_name(unit))
    }
}

/// `1 year` or `12 years`.
pub fn years(count: usize) -> String {
    say!(clock_years, count = Count::of(count))
}

/// At most `most` characters of some text, for quoting in a message.
pub fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

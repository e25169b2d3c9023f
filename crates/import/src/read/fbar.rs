//! The ages of mean fishing mortality, as titles and headings state them.

use crate::limits;
use crate::names::{is_one_of, words};

/// What may stand between `F` or `Fbar` and its first age.
const BEFORE_AGES: &str = "bar age ages agerange range at for edad edades aux media moyen";
/// What may stand between the two ages.
const DASHES: [&str; 8] = ["-", "--", "–", "—", "to", "a", "à", "_"];
/// What may stand there only after the word `Fbar`, which leaves no doubt.
const LOOSE_DASHES: [&str; 3] = ["", ":", ","];
/// The labels of a mean over ages.
const MEANS: [&str; 6] = ["average", "avg", "mean", "media", "promedio", "moyenne"];

/// A longer text is no heading or title.
const LONGEST: usize = 300;

/// The ages in words such as `Fbar(2-4)`, `Mean F2-4`, `F ages 2 to 4` or R's `Fbar.2.4.`.
pub(super) fn ages(text: &str) -> Option<[i32; 2]> {
    if text.len() > LONGEST {
        return None;
    }
    let text = text.to_lowercase();
    text.match_indices('f').find_map(|(at, _)| {
        let before = &text[..at];
        let starts_word = !before.ends_with(char::is_alphanumeric) || before.ends_with("mean");
        starts_word.then(|| ages_after_f(&text[at + 1..]))?
    })
}

/// Likewise in a table of F, where `Avg. 2-4` says as much.
pub(super) fn ages_of_mean(text: &str) -> Option<[i32; 2]> {
    let lower_case = text.to_lowercase();
    let rest = MEANS.iter().find_map(|mean| lower_case.strip_prefix(mean));
    rest.and_then(ages_after_f).or_else(|| ages(text))
}

fn ages_after_f(text: &str) -> Option<[i32; 2]> {
    let (lead, rest) = text.split_at(text.find(|sign: char| sign.is_ascii_digit())?);
    if !words(lead).iter().all(|word| is_one_of(word, BEFORE_AGES)) {
        return None;
    }
    let (first, rest) = leading_number(rest)?;
    let (between, rest) = rest.split_at(rest.find(|sign: char| sign.is_ascii_digit())?);
    let (last, rest) = leading_number(rest)?;

    let is_fbar = lead.contains("bar") || lead.contains("range");
    // R turns signs into points. `F0.1` and `Fbar 0.35` are values.
    let is_mangled =
        between == "." && !lead.contains([' ', '=']) && (rest == "." || (is_fbar && first > 0));
    let is_decimal = between == "," && (first == 0 || lead.contains('='));
    let is_range = DASHES.contains(&between.trim())
        || is_mangled
        || (is_fbar && !is_decimal && LOOSE_DASHES.contains(&between.trim()));
    let has_decimals = rest
        .strip_prefix(['.', ','])
        .is_some_and(|rest| leading_number(rest).is_some());
    let are_ages = first <= last && last < limits::AGES as i32;
    (is_range && are_ages && !has_decimals).then_some([first, last])
}

/// The whole number that a text starts with, and the rest.
fn leading_number(text: &str) -> Option<(i32, &str)> {
    let rest = text.trim_start_matches(|sign: char| sign.is_ascii_digit());
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}

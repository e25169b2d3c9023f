//! What the reader of a review can change.

use serde::{Deserialize, Serialize};

use crate::Role;

/// Overrides for a review's guesses. The default overrides none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Choices {
    /// For some roles, the position of the table to use, or `None` for no table. Later entries win.
    pub tables: Vec<(Role, Option<usize>)>,
    /// For some roles, typed values: one for all ages, or one for each. They replace the table unless they are blank.
    pub typed: Vec<(Role, String)>,
    /// The unit of weights.
    pub weight_unit: Option<WeightUnit>,
    /// The unit of numbers.
    pub number_unit: Option<NumberUnit>,
    /// Whether the last age keeps its survivors.
    pub plus_group: Option<bool>,
    /// The ages of mean fishing mortality, such as `2-4`.
    pub fbar_ages: Option<String>,
    /// The years that biology is averaged over, such as `2014-2016`.
    pub biology_years: Option<String>,
    /// The years that selectivity is averaged over.
    pub selectivity_years: Option<String>,
    /// The years to use as starts, such as `1990, 2016`.
    pub start_years: Option<String>,
    /// The recruitment curve.
    pub curve: Option<Curve>,
}

/// The unit of weights in the files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[expect(missing_docs, reason = "the names say it")]
pub enum WeightUnit {
    #[default]
    Kilograms,
    Grams,
}

/// The unit of numbers in the files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[expect(missing_docs, reason = "the names say it")]
pub enum NumberUnit {
    Fish,
    #[default]
    Thousands,
    Millions,
}

/// A recruitment curve to fit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Curve {
    /// Beverton-Holt with the file's own steepness and unfished recruits.
    Own,
    /// Beverton-Holt.
    BevertonHolt,
    /// Ricker.
    Ricker,
    /// Hockey stick.
    HockeyStick,
    /// The geometric mean.
    #[default]
    Constant,
}

impl Curve {
    /// Its name.
    pub fn words(self) -> &'static str {
        match self {
            Self::Own => "The file's own",
            Self::BevertonHolt => "Beverton-Holt",
            Self::Ricker => "Ricker",
            Self::HockeyStick => "Hockey stick",
            Self::Constant => "Constant",
        }
    }
}

/// Reads a list such as `1990, 2014-2016`, all of which must be among `allowed`.
pub(crate) fn read_list(text: &str, allowed: &[i32], what: &str) -> Result<Vec<i32>, String> {
    let range = |part: &str| {
        let (from, to) = part.split_once(['-', '–', ':']).unwrap_or((part, part));
        let [from, to] = [from, to].map(|end| end.parse().ok().filter(|end| allowed.contains(end)));
        from.zip(to).filter(|(from, to)| from <= to)
    };
    let text = text.replace(" - ", "-").replace(" to ", "-");
    let ranges: Option<Vec<(i32, i32)>> = text
        .split([',', ';', ' '])
        .filter(|part| !part.is_empty())
        .map(range)
        .collect();
    let ranges = ranges
        .filter(|ranges| !ranges.is_empty())
        .ok_or_else(|| format!("{what} must be among {}.", write_list(allowed)))?;
    Ok(allowed
        .iter()
        .copied()
        .filter(|item| ranges.iter().any(|(from, to)| (from..=to).contains(&item)))
        .collect())
}

/// The inverse of [`read_list`].
pub(crate) fn write_list(items: &[i32]) -> String {
    let run = |run: &[i32]| {
        if let [first, .., last] = run {
            format!("{first}-{last}")
        } else {
            run[0].to_string()
        }
    };
    let dated: Vec<i32> = items
        .iter()
        .copied()
        .filter(|&item| item != crate::table::ANY_YEAR)
        .collect();
    dated
        .chunk_by(|a, b| a + 1 == *b)
        .map(run)
        .collect::<Vec<_>>()
        .join(", ")
}

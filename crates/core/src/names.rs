//! Finding the name that was probably meant.

use alloc::string::String;
use alloc::vec::Vec;

/// The letters of a name that are compared. The work grows with the product of two lengths.
const MOST_LETTERS: usize = 64;

/// The letters from which a name is still recognised with one slip, and with two.
const LETTERS_FOR_SLIPS: [usize; 2] = [2, 6];

/// The known name nearest to `name`, and the number of slips between them, ignoring case.
///
/// A slip is a letter added, dropped or changed, or two neighbours swapped. Only the first 64
/// letters count.
pub fn nearest_name<'a>(
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<(&'a str, usize)> {
    let name = letters(name);
    known
        .into_iter()
        .map(|candidate| (candidate, slips(&name, &letters(candidate))))
        .min_by_key(|&(_, slips)| slips)
}

/// The nearest known name, if it is near enough to have been meant.
pub(crate) fn near_miss<'a>(
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let (nearest, slips) = nearest_name(name, known)?;
    let length = name.chars().count().max(nearest.chars().count());
    let allowed = LETTERS_FOR_SLIPS.iter().filter(|&&least| length >= least);
    (slips <= allowed.count()).then_some(nearest)
}

/// The product that `name` stands for, if it is several different known names run together.
///
/// ```
/// assert_eq!(leeway_core::product_of_names("SI", &["I", "S"]).unwrap(), "S*I");
/// ```
pub fn product_of_names(name: &str, known: &[&str]) -> Option<String> {
    let mut factors = Vec::new();
    let mut rest = name;
    while !rest.is_empty() {
        let unused = known.iter().filter(|known| !factors.contains(*known));
        let fitting = unused.filter(|known| rest.starts_with(**known));
        let factor = *fitting.max_by_key(|known| known.len())?;
        rest = &rest[factor.len()..];
        factors.push(factor);
    }
    (factors.len() > 1).then(|| factors.join("*"))
}

fn letters(name: &str) -> Vec<char> {
    let first = name.chars().take(MOST_LETTERS);
    first.map(|letter| letter.to_ascii_lowercase()).collect()
}

/// The edit distance with swaps of neighbours (optimal string alignment).
fn slips(a: &[char], b: &[char]) -> usize {
    // `rows[i][j]` becomes the slips between the first i letters of `a` and the first j of `b`. It
    // starts as i + j, which is right where either is 0.
    let mut rows: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let mut fewest = rows[i - 1][j - 1];
            if a[i - 1] != b[j - 1] {
                fewest += 1;
            }
            let dropped = rows[i - 1][j] + 1;
            let added = rows[i][j - 1] + 1;
            fewest = fewest.min(dropped).min(added);
            let is_swap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if is_swap {
                fewest = fewest.min(rows[i - 2][j - 2] + 1);
            }
            rows[i][j] = fewest;
        }
    }
    rows[a.len()][b.len()]
}

//! Finding the name that was probably meant.

use alloc::vec::Vec;

/// The known name nearest to `name`, and the number of slips between them, ignoring case.
///
/// A slip is a letter added, dropped or changed, or two neighbours swapped. Only the first 64 letters count.
pub fn nearest_name<'a>(
    name: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<(&'a str, usize)> {
    let letters = |text: &str| {
        text.chars()
            .take(64)
            .map(|letter| letter.to_ascii_lowercase())
            .collect::<Vec<_>>()
    };
    let name = letters(name);
    known
        .into_iter()
        .map(|candidate| (candidate, slips(&name, &letters(candidate))))
        .min_by_key(|&(_, slips)| slips)
}

fn slips(a: &[char], b: &[char]) -> usize {
    let mut rows: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let changed = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            rows[i][j] = changed.min(rows[i - 1][j] + 1).min(rows[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                rows[i][j] = rows[i][j].min(rows[i - 2][j - 2] + 1);
            }
        }
    }
    rows[a.len()][b.len()]
}

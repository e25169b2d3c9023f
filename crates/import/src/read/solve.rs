//! Working back from a file's totals to what it does not state.

/// Enough to narrow a range to the last digits of a number.
const HALVINGS: usize = 50;

/// The least value from 0 to `most` that `is_enough`, or `most` if none is. Whatever is above a
/// value that is enough must be enough too.
pub(super) fn least_enough(most: f64, is_enough: impl Fn(f64) -> bool) -> f64 {
    if is_enough(0.0) {
        return 0.0;
    }
    let mut low = 0.0;
    let mut high = most;
    for _ in 0..HALVINGS {
        let middle = f64::midpoint(low, high);
        if is_enough(middle) {
            high = middle;
        } else {
            low = middle;
        }
    }
    high
}

/// Whether a value is within a share of a positive one.
pub(super) fn is_near(value: f64, to: f64, share: f64) -> bool {
    (value - to).abs() <= share * to
}

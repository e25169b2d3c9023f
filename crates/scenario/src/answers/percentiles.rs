//! The spread of many runs over time.

use crate::findings::probability::Spread;
use crate::report::PercentileFan;

/// The percentiles of some series at each step. One that ends early counts at its last value.
pub(super) fn spread<T: AsRef<[f64]>>(runs: &[T]) -> Spread {
    let steps = runs.iter().map(|run| run.as_ref().len()).max();
    let mut spread = vec![];
    for step in 0..steps.unwrap_or(0) {
        let mut values: Vec<f64> = vec![];
        for run in runs.iter().map(T::as_ref) {
            values.extend(run.get(step).or(run.last()));
        }
        values.sort_unstable_by(f64::total_cmp);
        // The nearest rank: the least value that this share of the runs do not exceed.
        let ranks = PercentileFan::PERCENTILES.map(|share| (share * values.len()).div_ceil(100));
        spread.push(ranks.map(|rank| values[rank - 1]));
    }
    spread
}

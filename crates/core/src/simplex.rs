//! A dense simplex method for packing problems of a few hundred rows.

use alloc::vec;
use alloc::vec::Vec;

use crate::Pace;

/// The `x` with the greatest sum such that `0 ≤ xᵢ ≤ room[i]` and `uses · x ≤ budget` for each row. No budget may be
/// negative. If rounding makes it cycle, it returns the feasible point it has reached.
pub(crate) async fn maximise(room: &[f64], rows: Vec<(Vec<f64>, f64)>, pace: &Pace) -> Vec<f64> {
    let count = room.len();
    let bound = |(index, &room): (usize, &f64)| {
        (
            (0..count).map(|other| f64::from(other == index)).collect(),
            room,
        )
    };
    let mut rows: Vec<(Vec<f64>, f64)> = room.iter().enumerate().map(bound).chain(rows).collect();
    // Which variable each column and each row stands for; slacks are numbered from `count`.
    let (mut columns, mut basics): (Vec<usize>, Vec<usize>) =
        ((0..count).collect(), (count..count + rows.len()).collect());
    let mut gains = vec![1.0_f64; count];
    for _ in 0..20 * count {
        let Some(column) = (0..count)
            .filter(|&j| gains[j] > 1e-9)
            .max_by(|&a, &b| gains[a].total_cmp(&gains[b]))
        else {
            break;
        };
        let limits = rows
            .iter()
            .enumerate()
            .filter(|(_, (uses, _))| uses[column] > 1e-11);
        let Some((row, _)) = limits
            .map(|(index, (uses, budget))| (index, budget / uses[column]))
            .min_by(|a, b| a.1.total_cmp(&b.1))
        else {
            break;
        };
        let (mut pivot, budget) = core::mem::take(&mut rows[row]);
        let inverse = 1.0 / core::mem::replace(&mut pivot[column], 1.0);
        pivot.iter_mut().for_each(|entry| *entry *= inverse);
        let eliminate = |entries: &mut [f64]| {
            let factor = core::mem::take(&mut entries[column]);
            entries
                .iter_mut()
                .zip(&pivot)
                .for_each(|(entry, by)| *entry -= factor * by);
            factor
        };
        eliminate(&mut gains);
        for (uses, left) in rows.iter_mut().filter(|(uses, _)| !uses.is_empty()) {
            *left = (*left - eliminate(uses) * budget * inverse).max(0.0);
        }
        rows[row] = (pivot, budget * inverse);
        core::mem::swap(&mut columns[column], &mut basics[row]);
        pace.spend(rows.len() * count / 8).await;
    }
    let mut solution = vec![0.0; count];
    for (&variable, (_, value)) in basics
        .iter()
        .zip(&rows)
        .filter(|(variable, _)| **variable < count)
    {
        solution[variable] = if *value > room[variable] - 1e-12 {
            room[variable]
        } else {
            *value
        };
    }
    solution
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_constraints_meet_at_the_best_corner() {
        let rows = vec![(vec![1.0, 2.0, 0.0], 4.0), (vec![3.0, 1.0, 0.0], 7.0)];
        let best = crate::finish(maximise(&[9.0, 9.0, 0.5], rows, &Pace::default()));
        assert!(
            best.iter()
                .zip([2.0, 1.0, 0.5])
                .all(|(found, exact)| (found - exact).abs() < 1e-12),
            "{best:?}"
        );
    }
}

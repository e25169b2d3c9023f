//! Keeping landings apart from the dead catch, which is landings and discards together.

use std::collections::BTreeSet;

use leeway_catalogue::say;

use crate::assessment::ByRole;
use crate::review::Review;
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// Works out the landed share, and the weights of the dead catch and of the landings, where the
/// files give them only in parts.
pub(crate) fn complete(tables: &mut ByRole, review: &mut Review) {
    if !tables.contains_key(&Role::LandedShare)
        && let Some(share) = landed_share(tables)
    {
        tables.insert(Role::LandedShare, share);
    }
    // An assessment with no discards often has the tables all the same.
    if let Some(share) = tables.get(&Role::LandedShare)
        && share.values.values().all(|&share| share == 1.0)
    {
        tables.remove(&Role::LandedShare);
        if let Some(weights) = tables.remove(&Role::LandingsWeight) {
            tables.entry(Role::CatchWeight).or_insert(weights);
        }
        return;
    }
    if !tables.contains_key(&Role::CatchWeight) {
        if let Some(weights) = catch_weights(tables) {
            review.notes.push(say!(note_catch_weights_combined));
            tables.insert(Role::CatchWeight, weights);
        } else if let Some(weights) = tables.get(&Role::LandingsWeight).cloned() {
            review.warnings.push(say!(import_landings_weights_only));
            tables.insert(Role::CatchWeight, weights);
        }
    }
    if !tables.contains_key(&Role::LandingsWeight)
        && let Some(weights) = landings_weights(tables)
    {
        tables.insert(Role::LandingsWeight, weights);
    }
}

/// The share from any two of the numbers caught, landed and discarded.
fn landed_share(tables: &ByRole) -> Option<Table> {
    use Role::{CatchNumbers, DiscardedNumbers, LandedNumbers};
    let of_both = derive(
        tables,
        [LandedNumbers, DiscardedNumbers],
        |[landed, discarded]| Some(landed? / (landed? + discarded.unwrap_or(0.0))),
    );
    let share = of_both
        .or_else(|| {
            derive(tables, [LandedNumbers, CatchNumbers], |[landed, caught]| {
                Some(landed? / caught?)
            })
        })
        .or_else(|| {
            derive(
                tables,
                [DiscardedNumbers, CatchNumbers],
                |[discarded, caught]| Some(1.0 - discarded? / caught?),
            )
        });
    let mut share = share?;
    // Tables that were rounded apart can land a little more than was caught.
    for value in share.values.values_mut() {
        *value = value.clamp(0.0, 1.0);
    }
    Some(share)
}

/// The mean weight of landed and discarded fish, each counted by its share.
fn catch_weights(tables: &ByRole) -> Option<Table> {
    let roles = [Role::LandingsWeight, Role::LandedShare, Role::DiscardWeight];
    derive(tables, roles, |[landed, share, discarded]| {
        // A weight of zero means that no fish of that part was weighed.
        match [landed, discarded].map(|weight| weight.filter(|&weight| weight > 0.0)) {
            [Some(landed), Some(discarded)] => Some(share? * landed + (1.0 - share?) * discarded),
            [landed, discarded] => landed.or(discarded),
        }
    })
}

/// What is left of the catch weights when the discards are taken out.
fn landings_weights(tables: &ByRole) -> Option<Table> {
    let roles = [Role::CatchWeight, Role::LandedShare, Role::DiscardWeight];
    derive(tables, roles, |[caught, share, discarded]| {
        let landed = (caught? - (1.0 - share?) * discarded?) / share?;
        Some(landed.max(0.0))
    })
}

/// A table made cell by cell from others, if they are all there and give some finite value. It has
/// the name of the first.
fn derive<const N: usize>(
    tables: &ByRole,
    roles: [Role; N],
    formula: impl Fn([Option<f64>; N]) -> Option<f64>,
) -> Option<Table> {
    let parts: Vec<&Table> = roles
        .iter()
        .map(|role| tables.get(role))
        .collect::<Option<_>>()?;
    let years = labels(parts.iter().flat_map(|part| part.years()), ANY_YEAR);
    let ages = labels(parts.iter().flat_map(|part| part.ages()), ANY_AGE);
    let mut derived = Table::new(&parts[0].file, &parts[0].part, vec![]);
    for &year in &years {
        for &age in &ages {
            let cells = std::array::from_fn(|index| parts[index].get(year, age));
            if let Some(value) = formula(cells).filter(|value| value.is_finite()) {
                derived.values.insert((year, age), value);
            }
        }
    }
    (!derived.values.is_empty()).then_some(derived)
}

/// Each label once or, if there is none, the one that stands for all.
fn labels(found: impl Iterator<Item = i32>, any: i32) -> BTreeSet<i32> {
    let mut labels: BTreeSet<i32> = found.collect();
    if labels.is_empty() {
        labels.insert(any);
    }
    labels
}

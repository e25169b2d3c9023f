//! Several fleets as one. They fish the same stock all year, so their catches at an age are in the
//! ratio of their fishing mortalities.

use leeway_catalogue::say;

use super::tables::{Tables, mean};
use crate::role::Role;

/// More fleets than any assessment has.
pub(super) const MOST_FLEETS: usize = 100;

/// One fleet's fishing of one age in one year.
pub(super) struct Fishing {
    pub mortality: f64,
    pub landed_share: f64,
    pub catch_weight: f64,
    pub landings_weight: f64,
    pub discard_weight: f64,
}

impl Fishing {
    /// Its value for a role, and how much that counts among the fleets.
    fn weighted(&self, role: Role) -> (f64, f64) {
        let landed = self.mortality * self.landed_share;
        match role {
            Role::CatchWeight => (self.catch_weight, self.mortality),
            Role::LandingsWeight => (self.landings_weight, landed),
            Role::DiscardWeight => (self.discard_weight, self.mortality - landed),
            _ => (self.landed_share, self.mortality),
        }
    }
}

/// Adds a table for each role, under its part's name. `fishing` takes a fleet, a year and an age.
pub(super) fn add_catch_tables(
    tables: &mut Tables,
    parts: &[(Role, &str)],
    fleets: usize,
    fishing: &dyn Fn(usize, usize, usize) -> Fishing,
) {
    for &(role, part) in parts {
        tables.add_by_age(role, part, &|year, age| {
            mean((0..fleets).map(|fleet| fishing(fleet, year, age).weighted(role)))
        });
    }
}

/// What to say of so many fleets.
pub(super) fn note(fleets: usize) -> Option<String> {
    (fleets > 1).then(|| say!(note_r_fleets, fleets))
}

//! Telling the reader what the model assumes that the files do not.

use leeway_catalogue::say;

use super::builder::Builder;
use crate::role::Role;
use crate::table::Table;

impl Builder<'_> {
    /// `lead` is the table that set the ages.
    pub(super) fn note_assumptions(&mut self, lead: &Table) {
        let stock = self.stock;
        let settings = self.review.settings.clone();
        // Data with no years are not averaged.
        if !settings.biology_years.is_empty() {
            self.note(say!(note_biology_years, years = settings.biology_years));
        }
        if !settings.selectivity_years.is_empty() {
            self.note(say!(
                note_selectivity_years,
                years = settings.selectivity_years
            ));
        }
        let age = stock.ages[stock.ages.len() - 1];
        self.note(
            match (
                settings.plus_group,
                lead.plus || self.facts.plus_group == Some(true),
            ) {
                (true, true) => say!(note_plus_group_stated, age),
                (true, false) => say!(note_plus_group_assumed, age),
                (false, _) => say!(note_no_plus_group, age),
            },
        );
        if stock.table(Role::CatchWeight).is_none() {
            self.note(say!(note_no_catch_weights));
        }
        for role in [Role::FBeforeSpawning, Role::MBeforeSpawning] {
            match stock.table(role) {
                None => self.note(say!(note_share_not_given, role = role.name())),
                Some(table) if varies(table) => {
                    self.note(say!(note_share_varies, role = role.name()))
                }
                Some(_) => {}
            }
        }
        if self.facts.lacks_spawning_time && stock.table(Role::MBeforeSpawning).is_none() {
            self.warn(say!(sen_spawning_time));
        }
        if self.facts.ssb_is_output {
            self.note(say!(note_spawning_output));
        }
    }
}

fn varies(table: &Table) -> bool {
    let mut values = table.values.values();
    let first = values.next();
    values.any(|value| Some(value) != first)
}

//! What every step of building a scenario works with.

use leeway_catalogue::say;

use super::units::Units;
use crate::assessment::Assessment;
use crate::choices::Choices;
use crate::facts::Facts;
use crate::review::Review;

pub(crate) struct Builder<'a> {
    /// The stock, or its females.
    pub(super) stock: &'a Assessment,
    pub(super) males: Option<&'a Assessment>,
    pub(super) facts: Facts,
    pub(super) choices: &'a Choices,
    pub(super) units: Units,
    /// Where each setting and assumption is recorded.
    pub(super) review: &'a mut Review,
}

impl<'a> Builder<'a> {
    /// Settles the units.
    pub fn new(
        stock: &'a Assessment,
        males: Option<&'a Assessment>,
        facts: Facts,
        choices: &'a Choices,
        review: &'a mut Review,
    ) -> Self {
        let units = Units::settle(stock, &facts, choices, review);
        review.settings.plus_group = choices.plus_group.or(facts.plus_group).unwrap_or(true);
        review.ssb_unit = if facts.ssb_is_output {
            say!(unit_output)
        } else {
            "t".into()
        };
        Self {
            stock,
            males,
            facts,
            choices,
            units,
            review,
        }
    }

    pub(super) fn note(&mut self, note: String) {
        self.review.notes.push(note);
    }

    pub(super) fn warn(&mut self, warning: String) {
        self.review.warnings.push(warning);
    }

    pub(super) fn ssb_unit(&self) -> String {
        self.review.ssb_unit.clone()
    }

    /// The share of all recruits that the first sex has.
    pub(super) fn female_share(&self) -> f64 {
        let share = self.facts.female_share.filter(|&share| share > 0.0);
        share.filter(|_| self.males.is_some()).unwrap_or(1.0)
    }

    /// The recruits of each sex, for one of the first.
    pub(super) fn recruits_by_sex(&self) -> [f64; 2] {
        let share = self.female_share();
        [1.0, (1.0 - share) / share]
    }

    /// The stock, or its females and then its males.
    pub(super) fn sexes(&self) -> impl Iterator<Item = &'a Assessment> + use<'a> {
        [self.stock].into_iter().chain(self.males)
    }
}

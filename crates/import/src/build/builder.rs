//! What every step of building a scenario works with.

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
        review.settings.plus_group = choices.plus_group.unwrap_or(true);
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

    /// The stock, or its females and then its males.
    pub(super) fn sexes(&self) -> impl Iterator<Item = &'a Assessment> + use<'a> {
        [self.stock].into_iter().chain(self.males)
    }
}

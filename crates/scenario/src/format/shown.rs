//! The question as the page and its figures show it.

use super::question::{Frontier, Maximin, Question};
use super::scenario::Scenario;

impl Scenario {
    /// The scenario with a question that has charts: a maximin becomes the frontier that it is one
    /// point of.
    #[must_use]
    pub fn as_shown(&self) -> Self {
        let mut shown = self.clone();
        if let Some(frontier) = self.shown_frontier() {
            shown.question = Question::Frontier(frontier);
        }
        shown
    }

    /// The frontier that the scenario asks for, or of which its maximin is one point.
    pub fn shown_frontier(&self) -> Option<Frontier> {
        match &self.question {
            Question::Frontier(frontier) => Some(frontier.clone()),
            Question::Maximin(maximin) => Some(self.frontier_around(maximin)),
            _ => None,
        }
    }

    /// A maximin's indicator against another, which is one with a threshold if there is any.
    fn frontier_around(&self, maximin: &Maximin) -> Frontier {
        let with_thresholds = self.thresholds.keys().cloned();
        let mut names = with_thresholds.chain(self.indicator_names());
        Frontier {
            of: maximin.of.clone(),
            against: names.find(|name| *name != maximin.of).unwrap_or_default(),
            tolerance: maximin.tolerance,
            grid: maximin.grid,
            ..Frontier::default()
        }
    }
}

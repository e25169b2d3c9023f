//! From a question to the solvers, and from their results to a report.

mod frontier;
mod problem;
mod target;
mod target_words;

use crate::engine::Context;
use crate::format::Question;
use crate::{Error, Report, Scenario};

pub(crate) async fn answer(scenario: &Scenario, context: &Context) -> Result<Report, Error> {
    scenario.check()?;
    match &scenario.question {
        Question::Frontier(question) => frontier::frontier(scenario, question, context).await,
        Question::Maximin(question) => frontier::maximin(scenario, question, context).await,
    }
}

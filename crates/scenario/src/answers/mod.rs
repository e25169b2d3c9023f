//! From a question to the solvers, and from their results to a report.

mod closed_form;
mod frontier;
mod kernel;
mod kernel_words;
mod problem;
mod steering;
mod target;
mod target_words;

use crate::engine::Context;
use crate::format::{Model, Question};
use crate::{Error, Report, Scenario};

pub(crate) async fn answer(scenario: &Scenario, context: &Context) -> Result<Report, Error> {
    scenario.check()?;
    match (&scenario.model, &scenario.question) {
        (Model::AgeStructured(model), Question::Frontier(question)) => {
            frontier::frontier(scenario, model, question, context).await
        }
        (Model::AgeStructured(model), Question::Maximin(question)) => {
            frontier::maximin(scenario, model, question, context).await
        }
        (Model::Equations(model), Question::Kernel(question)) => {
            kernel::kernel(scenario, model, question, context).await
        }
        _ => Err(Error::new("question.kind", "cannot be asked of this model")),
    }
}

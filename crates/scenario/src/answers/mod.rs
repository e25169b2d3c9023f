//! From a question to the solvers, and from their results to a report.

mod age_kernel;
mod check;
mod closed_form;
mod crisis;
mod frontier;
mod grid_frontier;
mod kernel;
mod kernel_words;
mod limits_on_spawners;
mod manage;
mod maximin_words;
mod precautionary;
mod probability;
mod problem;
mod recovery;
mod recovery_words;
mod reference;
mod sampled_set;
mod setting;
mod steering;
mod target;
mod target_words;
mod variability;

pub(crate) use frontier::age_frontier;

use crate::engine::Context;
use crate::format::{Model, Question};
use crate::{Error, Report, Scenario};

pub(crate) async fn answer(scenario: &Scenario, context: &Context) -> Result<Report, Error> {
    scenario.check()?;
    let mut report = solve(scenario, context).await?;
    if let Some(model) = scenario.equations() {
        check::step(scenario, model, &mut report)?;
    }
    Ok(report)
}

async fn solve(scenario: &Scenario, context: &Context) -> Result<Report, Error> {
    match (&scenario.model, &scenario.question) {
        (Model::AgeStructured(_), Question::Frontier(question)) => {
            age_frontier(scenario, question, context).await
        }
        (Model::Equations(model), Question::Frontier(question)) => {
            frontier::of_equations(scenario, model, question, context).await
        }
        (_, Question::Maximin(question)) => frontier::maximin(scenario, question, context).await,
        (_, Question::Recovery(question)) => recovery::recovery(scenario, question, context).await,
        (Model::AgeStructured(model), Question::Kernel(question)) => {
            age_kernel::kernel(scenario, model, question, context).await
        }
        (Model::AgeStructured(model), Question::ReferencePoints(question)) => {
            reference::reference_points(scenario, model, question, context).await
        }
        (Model::AgeStructured(model), Question::Precautionary(_)) => {
            precautionary::precautionary(scenario, model, context).await
        }
        (Model::AgeStructured(model), Question::Probability(question)) => {
            variability::probability(scenario, model, question, context).await
        }
        (Model::Equations(model), Question::Kernel(question)) => {
            kernel::kernel(scenario, model, question, context).await
        }
        (Model::Equations(model), Question::Probability(question)) => {
            probability::probability(scenario, model, question, context).await
        }
        (Model::Equations(model), Question::Crisis(question)) => {
            crisis::crisis(scenario, model, question, context).await
        }
        (Model::Equations(model), Question::Manage(question)) => {
            manage::manage(scenario, model, question, context).await
        }
        _ => Err(Error::new("question.kind", "cannot be asked of this model")),
    }
}

//! The questions that the model can answer.

use leeway_catalogue::say;
use leeway_scenario::edit::path;
use leeway_scenario::format::{QuestionKind, Recovery};
use leeway_scenario::{Error, Scenario};
use leptos::prelude::*;
use serde_json::json;

use crate::store::store;

/// The years over which a stock's probability is first shown. Recruits take years to reach the
/// spawning stock, so a short horizon would hide their variability.
const STOCK_HORIZON: usize = 40;

/// The tab on which a question is shown: a maximin is one point of a frontier.
pub fn tab_of(question: QuestionKind) -> QuestionKind {
    if question == QuestionKind::Maximin {
        QuestionKind::Frontier
    } else {
        question
    }
}

/// A tab's question in plain words, and its technical term.
fn names(question: QuestionKind) -> [String; 2] {
    match question {
        QuestionKind::Frontier | QuestionKind::Maximin => {
            [say!(tab_frontier), say!(tab_frontier_term)]
        }
        QuestionKind::Kernel => [say!(tab_kernel), say!(tab_kernel_term)],
        QuestionKind::ReferencePoints => [say!(tab_reference), say!(tab_reference_term)],
        QuestionKind::Precautionary => [say!(tab_advice), say!(tab_advice_term)],
        QuestionKind::Recovery => [say!(tab_recovery), say!(tab_recovery_term)],
        QuestionKind::Probability => [say!(tab_probability), say!(tab_probability_term)],
        QuestionKind::Crisis => [say!(tab_crisis), say!(tab_crisis_term)],
        QuestionKind::Manage => [say!(tab_manage), say!(tab_manage_term)],
    }
}

pub fn tabs(current: Memo<QuestionKind>) -> AnyView {
    let model = store().watch(|scenario| scenario.model.variant());
    let buttons = move || {
        let questions = model.get().questions().iter().copied();
        questions
            .filter(|&question| tab_of(question) == question)
            .map(|question| tab(question, current))
            .collect_view()
    };
    view! { <nav class="tabs" aria-label=say!(tab_list)>{buttons}</nav> }.into_any()
}

fn tab(question: QuestionKind, current: Memo<QuestionKind>) -> AnyView {
    let store = store();
    let [name, term] = names(question);
    let choose = move |_| {
        if current.get() != question {
            let _ = store.try_edit(|scenario| ask(scenario, question));
        }
    };
    view! {
        <button aria-current=move || (current.get() == question).then_some("page") on:click=choose>
            {name} <small>{term}</small>
        </button>
    }
    .into_any()
}

/// Gives the scenario a question of another kind, with settings that suit its model.
fn ask(scenario: &mut Scenario, kind: QuestionKind) -> Result<(), Error> {
    scenario.view.zoom = None;
    scenario.view.replay = None;
    let mut question = json!({"kind": kind.key()});
    if kind == QuestionKind::Frontier && scenario.equations().is_some() {
        let [against, of] = scenario.recovery_indicators(&Recovery::default());
        question["against"] = against.into();
        question["of"] = of.into();
    }
    if kind == QuestionKind::Probability && scenario.age_model().is_some() {
        question["horizon"] = STOCK_HORIZON.into();
    }
    path::change(scenario, "question", question)
}

//! "Find the best rule", and what it finds.

use leeway_catalogue::say;
use leeway_scenario::format::{Question, Rule};
use leeway_scenario::{Report, Scenario, edit};
use leptos::prelude::*;

use super::editor::Editor;
use crate::solver::{Status, solver};
use crate::store::store;
use crate::widgets::{Binding, explained};

pub fn view(editor: Editor) -> AnyView {
    let store = store();
    let solver = solver();
    let tune = Binding::new("question.tune", is_tuned, |scenario, is_on| {
        if let Question::Rules(question) = &mut scenario.question {
            question.tune = is_on;
        }
        Ok(())
    });
    // The sentence on what was found, and the rule if there is one.
    let found: Memo<Option<(String, Option<Rule>)>> = Memo::new(move |_| {
        let report = solver.report.get()?;
        let Report::Rules(report) = &*report else {
            return None;
        };
        let tuned = report.tuned.as_ref()?;
        let rule = tuned.result.as_ref().map(|result| result.rule.clone());
        Some((tuned.sentence.clone(), rule))
    });
    let words = move || {
        tune.value.get().then(|| match found.get() {
            Some((sentence, _)) => explained(&sentence),
            None => say!(rule_searching).into_any(),
        })
    };
    // An earlier scenario's best rule is not offered.
    let rule = move || {
        let is_current = *solver.status.read() == Status::Current;
        found.get()?.1.filter(|_| is_current)
    };
    let keep = move |_| {
        if let Some(rule) = untrack(rule) {
            store.edit(|scenario| edit::keep_tuned_rule(scenario, rule));
        }
    };
    let toggle_words = move || {
        if tune.value.get() {
            say!(button_dismiss)
        } else {
            say!(rule_find_best)
        }
    };
    view! {
        <p class="remark tuned" role="status">{words}</p>
        <div class="buttons">
            <button on:click=move |_| drop(tune.set(!tune.value.get_untracked()))>
                {toggle_words}
            </button>
            <button
                class="primary"
                hidden=move || !tune.value.get()
                disabled=move || rule().is_none() || editor.is_full()
                on:click=keep
            >
                {say!(rule_keep)}
            </button>
        </div>
        <p class="hint" hidden=move || !(tune.value.get() && editor.is_full())>
            {say!(rule_list_is_full)}
        </p>
    }
    .into_any()
}

fn is_tuned(scenario: &Scenario) -> bool {
    matches!(&scenario.question, Question::Rules(question) if question.tune)
}

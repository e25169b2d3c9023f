//! Manage it yourself: one move at a time, with the kernel hidden.

use leeway_catalogue::say;
use leeway_charts::figures;
use leeway_scenario::format::Question;
use leeway_scenario::text::sentences;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::controls::{held_controls, seed_field};
use super::layout::{self, Parts};
use crate::editors::all_thresholds;
use crate::solver::solver;
use crate::store::store;
use crate::widgets::{Binding, Number, folded_section, number_field, toggle};

pub fn view() -> AnyView {
    let store = store();
    let solver = solver();
    let figures = layout::figures(|report, scenario| {
        let Report::Manage(report) = report else {
            return None;
        };
        Some(figures::game(report, scenario))
    });
    let is_over = Memo::new(move |_| {
        let report = solver.report.get();
        matches!(report.as_deref(), Some(Report::Manage(game)) if game.is_over)
    });
    let controls = view! {
        <h2>{say!(manage_your_move)}</h2>
        <p class="hint">{store.watch(rules)}</p>
        {held_controls(|_| true)}
        <div class="buttons">
            <button class="primary" disabled=is_over on:click=move |_| store.edit(play)>
                {say!(manage_play)}
            </button>
            <button on:click=move |_| store.edit(start_again)>{say!(manage_again)}</button>
        </div>
        {toggle(say!(manage_reveal), Binding::switch("question.reveal"))}
        {folded_section(say!(manage_rules), settings)}
    };
    layout::page(Parts {
        figures,
        controls: controls.into_any(),
        ..Parts::default()
    })
}

fn play(scenario: &mut Scenario) {
    let control = scenario.held_control();
    if let Question::Manage(game) = &mut scenario.question
        && game.moves.len() < game.years
    {
        game.moves.push(control);
    }
}

fn start_again(scenario: &mut Scenario) {
    if let Question::Manage(game) = &mut scenario.question {
        game.moves.clear();
        game.reveal = false;
    }
}

fn rules(scenario: &Scenario) -> String {
    let mut rules = vec![];
    for (name, &level) in &scenario.thresholds {
        let quantity = scenario.quantity(name);
        let amount = quantity.amount(level);
        rules.push(if quantity.ceiling {
            say!(manage_at_most, quantity = quantity.title(), amount)
        } else {
            say!(manage_at_least, quantity = quantity.title(), amount)
        });
    }
    rules.push(say!(manage_stay_within));
    sentences(rules)
}

fn settings() -> AnyView {
    let moves = number_field(say!(manage_moves), Number::at("question.years"));
    (moves, seed_field(), all_thresholds()).into_any()
}

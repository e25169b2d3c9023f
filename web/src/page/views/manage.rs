//! Manage it yourself: one move at a time, with the kernel hidden.

use leeway_catalogue::say;
use leeway_scenario::format::{Edge, Question};
use leeway_scenario::text::sentences;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::controls::{held_controls, seed_field};
use super::layout::{self, Parts};
use crate::editors::all_thresholds;
use crate::solver::solver;
use crate::store::store;
use crate::widgets::{Binding, Number, folded_section, number_field, time_field, toggle};

pub fn view() -> AnyView {
    let controls = view! {
        <h2>{say!(manage_your_move)}</h2>
        {move_controls()}
    };
    layout::page(Parts {
        controls: controls.into_any(),
        settings: folded_section(say!(manage_rules), settings),
        ..Parts::default()
    })
}

/// The rules, the sliders of a move, and the buttons that play it and begin again.
pub fn move_controls() -> AnyView {
    let store = store();
    let solver = solver();
    let is_over = Memo::new(move |_| {
        let report = solver.report.get();
        matches!(report.as_deref(), Some(Report::Manage(game)) if game.is_over)
    });
    view! {
        <p class="hint">{store.watch(rules)}</p>
        {held_controls(|_| true)}
        <div class="buttons">
            <button class="primary" disabled=is_over on:click=move |_| store.edit(play)>
                {say!(manage_play)}
            </button>
            <button on:click=move |_| store.edit(start_again)>{say!(manage_again)}</button>
        </div>
    }
    .into_any()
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
    for state in scenario.equations().iter().flat_map(|model| &model.states) {
        let quantity = scenario.quantity(&state.name);
        let title = quantity.title();
        if state.below == Edge::Constraint {
            rules.push(say!(
                manage_at_least,
                quantity = title,
                amount = quantity.amount(state.min)
            ));
        }
        if state.above == Edge::Constraint {
            rules.push(say!(
                manage_at_most,
                quantity = title,
                amount = quantity.amount(state.max)
            ));
        }
    }
    sentences(rules)
}

fn settings() -> AnyView {
    let moves = number_field(say!(manage_moves), Number::at("question.years"));
    let reveal = toggle(say!(manage_reveal), Binding::switch("question.reveal"));
    let length = time_field(
        say!(manage_move_length),
        Number::at_or("question.hold", 1.0),
    );
    (moves, length, reveal, seed_field(), all_thresholds()).into_any()
}

//! Manage it yourself: one move at a time, with the kernel hidden.

use leeway_charts::figures;
use leeway_scenario::format::{Manage, Question};
use leeway_scenario::text::capitalised;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::kernel::held_controls;
use super::layout::{self, Parts};
use crate::editors::all_thresholds;
use crate::solver::solver;
use crate::store::store;
use crate::widgets::{Binding, Number, number_field, section, toggle};

pub fn view() -> AnyView {
    let (store, solver) = (store(), solver());
    let figures = layout::figures(|report, scenario| {
        let Report::Manage(report) = report else {
            return None;
        };
        Some(figures::game(report, scenario))
    });
    let is_over = Memo::new(
        move |_| matches!(solver.report.get().as_deref(), Some(Report::Manage(game)) if game.is_over),
    );
    let change = move |change: fn(&mut Manage, Vec<f64>)| {
        store.edit("", |scenario: &mut Scenario| {
            let control = scenario.held_control();
            if let Question::Manage(game) = &mut scenario.question {
                change(game, control);
            }
        });
    };
    let play = move |_| {
        change(|game, control| {
            game.moves
                .extend((game.moves.len() < game.years).then_some(control))
        })
    };
    let rules = store.watch(|scenario| {
        let rule = |(name, &level): (&String, &f64)| {
            let quantity = scenario.quantity(name);
            let side = if quantity.ceiling {
                "at most"
            } else {
                "at least"
            };
            format!(
                "{} must be {side} {} each time. ",
                capitalised(&quantity.label),
                quantity.amount(level)
            )
        };
        scenario.thresholds.iter().map(rule).collect::<String>() + "Stay within the dashed lines."
    });
    let settings = || {
        view! {
            {number_field("Moves in the game", Number::at("question.years", None), false)}
            {number_field("Seed", Number::at("view.seed", Some(0.0)), false)}
            {all_thresholds()}
        }
        .into_any()
    };
    let controls = view! {
        <h2>"Your move"</h2>
        <p class="hint">{rules}</p>
        {held_controls(|_| true)}
        <div class="buttons">
            <button class="primary" disabled=is_over on:click=play>"Play this move"</button>
            <button on:click=move |_| change(|game, _| (game.moves, game.reveal) = (vec![], false))>"Start again"</button>
        </div>
        {toggle("Reveal the kernel", Binding::switch("question.reveal"))}
        {section("Rules", false, settings)}
    };
    layout::page(Parts {
        figures,
        controls: controls.into_any(),
        ..Parts::default()
    })
}

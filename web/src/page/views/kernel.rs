//! Which states are safe? The viability kernel of an `equations` model.

use leeway_catalogue::say;
use leeway_scenario::format::{Policy, alternative_name};
use leeway_scenario::report::KernelReport;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::areas::areas;
use super::controls::{
    disturbance_controls, grid_field, held_controls, start_controls, start_handle,
};
use super::layout::{self, Parts};
use crate::editors::all_thresholds;
use crate::solver::solver;
use crate::store::store;
use crate::widgets::{
    Binding, Number, each, folded_section, note, numbered, options, player, select, shown_while,
    time_field, toggle,
};

pub fn view() -> AnyView {
    let horizon = Number::at("question.horizon").empty_as(|| say!(kernel_for_ever));
    let controls = view! {
        {start_controls()}
        {all_thresholds()}
        {time_field(say!(controls_horizon), horizon)}
        {toggle(say!(kernel_prove), Binding::switch("question.prove"))}
    };
    let settings = view! {
        {overlays()}
        {folded_section(say!(kernel_run), run_controls)}
        {folded_section(say!(section_settings), replay_and_grid)}
    };
    layout::page(Parts {
        handle: Some(start_handle()),
        zooms: true,
        controls: controls.into_any(),
        settings: settings.into_any(),
        below: areas(),
        ..Parts::default()
    })
}

pub fn method(report: &KernelReport) -> AnyView {
    let form = report.closed_form.as_ref();
    form.map(|form| note(say!(areas_closed_form), form.explanation.clone()))
        .into_any()
}

fn replay_and_grid() -> AnyView {
    let solver = solver();
    let steps = Memo::new(move |_| match solver.report.get().as_deref() {
        Some(Report::Kernel(report)) => report.steps,
        _ => 0,
    });
    view! {
        {player(say!(kernel_replay), Number::at("view.replay"), steps)}
        {grid_field()}
    }
    .into_any()
}

/// A tick box for each other set of disturbances whose kernel can be drawn.
fn overlays() -> AnyView {
    let store = store();
    let labels = Memo::new(move |_| alternative_labels(&store.valid.get()));
    shown_while(Memo::new(move |_| !labels.read().is_empty()), move || {
        folded_section(say!(kernel_overlays), move || each(labels, overlay_toggle))
    })
}

fn alternative_labels(scenario: &Scenario) -> Vec<String> {
    let Some(Ok(sets)) = scenario.equations().map(|model| model.disturbance_sets()) else {
        return vec![];
    };
    let alternatives = sets.alternatives.into_iter();
    alternatives.map(|(label, _)| label).collect()
}

fn overlay_toggle(label: String) -> AnyView {
    let name = alternative_name(&label);
    let shown_label = label.clone();
    let is_shown = Binding::new(
        "",
        move |scenario| scenario.view.overlays.contains(&shown_label),
        move |scenario, is_shown| {
            scenario.view.overlays.retain(|other| *other != label);
            if is_shown {
                scenario.view.overlays.push(label.clone());
            }
            Ok(())
        },
    );
    toggle(name, is_shown)
}

fn run_controls() -> AnyView {
    let store = store();
    let policies = options([
        ("safest", say!(policy_safest)),
        ("most", say!(policy_most)),
        ("steady", say!(policy_steady)),
        ("constant", say!(policy_constant)),
        ("proved", say!(policy_proved)),
    ]);
    let indicators = store.watch(|scenario| {
        let names = scenario.indicator_names();
        numbered(names.iter().map(|name| scenario.quantity(name).title()))
    });
    let wants_most = store.watch(|scenario| scenario.view.policy == Policy::Most);
    let most_of = shown_while(wants_most, move || {
        let indicator = Binding::position("view.most", "0");
        select(say!(policy_most_of), indicator, indicators)
    });
    view! {
        {select(say!(policy_menu), Binding::choice("view.policy", "safest"), policies)}
        {most_of}
        {held_controls(policy_holds_a_control)}
        {disturbance_controls()}
    }
    .into_any()
}

fn policy_holds_a_control(scenario: &Scenario) -> bool {
    matches!(scenario.view.policy, Policy::Constant | Policy::Steady)
}

//! What can we sustain? The frontier of sustainable thresholds.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::format::{ModelKind, Question};
use leeway_scenario::report::FrontierReport;
use leeway_scenario::text::sentences;
use leptos::prelude::*;

use super::controls::start_handle;
use super::layout::{self, Parts};
use super::target::Target;
use crate::deferred::later;
use crate::editors::{model_kind, start_menu, start_options};
use crate::store::store;
use crate::widgets::{
    Binding, Number, Options, folded_section, hint, note, number_field, options, select, toggle,
};

/// The relative accuracy of a frontier that states none.
const USUAL_TOLERANCE: f64 = 1e-4;

pub fn view() -> AnyView {
    let is_equations = model_kind() == ModelKind::Equations;
    let target = Target::new(axes);
    let controls = view! {
        <h2>{say!(heading_target)}</h2>
        {hint(say!(frontier_hint))}
        {(!is_equations).then(start_menu)}
        {target.sliders()}
        {is_equations.then(|| later(|deferred| (deferred.start_controls)()))}
    };
    layout::page(Parts {
        handle: Some(target.handle()),
        twin: Some(start_handle()),
        controls: controls.into_any(),
        settings: folded_section(say!(section_chart), chart_settings),
        ..Parts::default()
    })
}

pub fn method(report: &FrontierReport) -> AnyView {
    let starts = &report.starts;
    let lead = if report.conditions.hold {
        say!(frontier_why_exact)
    } else if starts.iter().any(|start| start.outer_points.is_some()) {
        say!(frontier_why_band)
    } else {
        say!(frontier_why_estimate)
    };
    let mut text = vec![report.conditions.explanation.clone()];
    if starts.iter().any(|start| start.open) {
        text.push(say!(frontier_some_undecided));
    }
    note(lead, sentences(text))
}

/// The names on the horizontal and the vertical axis.
fn axes(scenario: &Scenario) -> [String; 2] {
    let frontier = scenario.shown_frontier().unwrap_or_default();
    [frontier.against, frontier.of]
}

/// Puts an indicator on an axis. If it is on the other one, the two change places.
fn set_axis(scenario: &mut Scenario, axis: usize, name: String) {
    let mut names = axes(scenario);
    if names[1 - axis] == name {
        names.reverse();
    }
    names[axis] = name;
    let mut frontier = scenario.shown_frontier().unwrap_or_default();
    [frontier.against, frontier.of] = names;
    scenario.question = Question::Frontier(frontier);
}

fn chart_settings() -> AnyView {
    let references = store().watch(|scenario| {
        let mut references = options([("", say!(starts_unfished))]);
        references.extend(start_options(scenario));
        references
    });
    let reference = Binding::position("view.reference", "");
    let tolerance = Number::at_or("question.tolerance", USUAL_TOLERANCE);
    view! {
        <div hidden={model_kind() == ModelKind::Equations}>
            {toggle(say!(frontier_as_share), Binding::switch("view.share"))}
            {select(say!(frontier_reference), reference, references)}
        </div>
        {axis_menu(say!(frontier_across), 0)}
        {axis_menu(say!(frontier_up), 1)}
        {number_field(say!(frontier_accuracy), tolerance)}
    }
    .into_any()
}

fn axis_menu(label: String, axis: usize) -> AnyView {
    let indicator = Binding::new(
        "",
        move |scenario| axes(scenario)[axis].clone(),
        move |scenario, name| {
            set_axis(scenario, axis, name);
            Ok(())
        },
    );
    select(label, indicator, store().watch(indicator_options))
}

fn indicator_options(scenario: &Scenario) -> Options {
    let names = scenario.indicator_names().into_iter();
    names
        .map(|name| (name.clone(), scenario.quantity(&name).title()))
        .collect()
}

//! What can we sustain? The frontier of sustainable thresholds.

use leeway_charts::{Figure, figures};
use leeway_scenario::format::{Frontier, Question};
use leeway_scenario::report::FrontierReport;
use leeway_scenario::text::capitalised;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::kernel::move_start;
use super::layout::{self, Parts};
use super::target::Target;
use crate::editors::{is_equations, start_menu, start_options};
use crate::rest::{Loader, later};
use crate::solver::as_shown;
use crate::store::store;
use crate::widgets::{Binding, Number, number_field, section, select, toggle};

pub fn view() -> AnyView {
    let (loader, is_equations): (Loader, _) = (expect_context(), is_equations());
    let figures = layout::figures(move |report, scenario| {
        let Report::Frontier(report) = report else {
            return None;
        };
        let mut figures = vec![figures::frontier(report, scenario)];
        if is_equations {
            figures.extend((loader.get()?.companions)(report, scenario));
        }
        figures.extend(report.target.iter().flat_map(figures::target_run));
        Some(figures)
    });
    let target = Target::new(figures, axes);
    let controls = view! {
        <h2>"Target"</h2>
        <p class="hint">"Drag the black point on the chart. Anything in the shaded region can be held for ever."</p>
        {(!is_equations).then(start_menu)}
        {target.sliders()}
        {is_equations.then(|| later(|rest| (rest.start_controls)()))}
        {section("Chart", false, chart_settings)}
    };
    let below = layout::from_report(|report| {
        let Report::Frontier(report) = report else {
            return None;
        };
        let lead = match (
            report.conditions.hold,
            report
                .starts
                .iter()
                .any(|start| start.outer_points.is_some()),
        ) {
            (true, _) => "Why this is exact. ",
            (_, true) => "Why there is a band. ",
            _ => "Why this is an estimate. ",
        };
        let open = report
            .starts
            .iter()
            .any(|start| start.open)
            .then_some(" Some runs were undecided, so a curve may be a little low.");
        Some(layout::note(
            lead,
            &(report.conditions.explanation.clone() + open.unwrap_or_default()),
        ))
    });
    layout::page(Parts {
        figures,
        handle: Some(target.handle()),
        twin: Some(("Start", move_start())),
        controls: controls.into_any(),
        below,
        ..Parts::default()
    })
}

/// The kernel and the map that go beside the frontier of equations.
pub fn companions(report: &FrontierReport, scenario: &Scenario) -> Vec<Figure> {
    let kernel = report
        .kernel
        .iter()
        .map(|kernel| figures::kernel(kernel, scenario));
    kernel
        .chain(
            report
                .map
                .iter()
                .map(|map| figures::map(map, None, scenario)),
        )
        .collect()
}

fn question(scenario: &Scenario) -> Frontier {
    match &scenario.question {
        Question::Frontier(frontier) => frontier.clone(),
        Question::Maximin(_) => question(&as_shown(scenario)),
        _ => Frontier::default(),
    }
}

/// The names on the horizontal and the vertical axis.
fn axes(scenario: &Scenario) -> [String; 2] {
    let question = question(scenario);
    [question.against, question.of]
}

fn chart_settings() -> AnyView {
    let indicators = store().watch(|scenario| {
        let named = |name: String| (name.clone(), capitalised(&scenario.quantity(&name).label));
        scenario
            .indicator_names()
            .into_iter()
            .map(named)
            .collect::<Vec<_>>()
    });
    let axis_menu = move |label, axis: usize| {
        let choose = move |scenario: &mut Scenario, name: String| {
            let (mut frontier, mut names) = (question(scenario), axes(scenario));
            if names[1 - axis] == name {
                names.reverse();
            }
            names[axis] = name;
            [frontier.against, frontier.of] = names;
            scenario.question = Question::Frontier(frontier);
            Ok(())
        };
        select(
            label,
            Binding::new("", move |scenario| axes(scenario)[axis].clone(), choose),
            indicators,
        )
    };
    let references = store().watch(|scenario| {
        [
            vec![(String::new(), "Unfished".into())],
            start_options(scenario),
        ]
        .concat()
    });
    view! {
        <div hidden=is_equations()>
            {toggle("Spawning stock as a share of the reference", Binding::switch("view.share"))}
            {select("Reference", Binding::position("view.reference", ""), references)}
        </div>
        {axis_menu("Across", 0)}
        {axis_menu("Up", 1)}
        {number_field("Relative accuracy", Number::at("question.tolerance", Some(1e-4)), false)}
    }
    .into_any()
}

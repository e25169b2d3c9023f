//! Which states are safe? The viability kernel of an `equations` model.

use leeway_charts::{Point, figures};
use leeway_scenario::format::{Luck, Policy};
use leeway_scenario::report::{Estimated, KernelReport};
use leeway_scenario::text::{capitalised, rounded, rounded_down, rounded_up};
use leeway_scenario::{Report, Scenario, edit};
use leptos::prelude::*;

use super::layout::{self, Parts};
use crate::editors::{all_thresholds, start_menu, start_sliders};
use crate::solver::solver;
use crate::store::store;
use crate::widgets::{
    Binding, Number, Span, each, number_field, options, player, section, select, slider, toggle,
};

pub fn view() -> AnyView {
    let solver = solver();
    let figures = layout::figures(|report, scenario| {
        let Report::Kernel(report) = report else {
            return None;
        };
        let over_time = report
            .run
            .iter()
            .flat_map(|run| figures::run_over_time(run, scenario));
        Some(
            [figures::kernel(report, scenario)]
                .into_iter()
                .chain(figures::viable_controls(report))
                .chain(over_time)
                .collect(),
        )
    });
    let steps = Memo::new(move |_| {
        if let Some(Report::Kernel(report)) = solver.report.get().as_deref() {
            report.steps
        } else {
            0
        }
    });
    let settings = move || {
        view! {
            {number_field("Horizon in steps (none is for ever)", Number::at("question.horizon", None), true)}
            {player("Replay the shrinking: step", Number::at("view.replay", None), steps)}
            {number_field("Cells along each axis", Number::at("question.grid", None), false)}
            {toggle("Prove it", Binding::switch("question.prove"))}
        }
        .into_any()
    };
    let controls = view! {
        {start_controls()}
        {all_thresholds()}
        {section("Horizon and proof", true, settings)}
        {overlays()}
        {section("Run", false, run_controls)}
    };
    let below = layout::from_report(|report| {
        if let Report::Kernel(report) = report {
            Some(areas(report))
        } else {
            None
        }
    });
    layout::page(Parts {
        figures,
        handle: Some(("Start", move_start())),
        zooms: true,
        controls: controls.into_any(),
        below,
        ..Parts::default()
    })
}

/// Moves the chosen start to a point of the chart, or makes one there.
pub(super) fn move_start() -> Callback<Point> {
    let store = store();
    Callback::new(move |point: Point| {
        store.edit("start", |scenario| {
            let states = scenario.equations().map_or(0, |model| model.states.len());
            let state = point.into_iter().take(states).collect();
            match scenario.starts.get_mut(scenario.view.start) {
                Some(start) if states <= 2 => start.state = state,
                None if states <= 2 => edit::add_start(scenario, "the start", state),
                _ => {}
            }
        });
    })
}

pub fn start_controls() -> AnyView {
    let several = store().watch(|scenario| scenario.starts.len() > 1);
    view! {
        <h2>"Start"</h2>
        <p class="hint">"Click the chart, or drag the black point."</p>
        {move || several.get().then(|| untrack(start_menu))}
        {start_sliders()}
    }
    .into_any()
}

fn overlays() -> AnyView {
    let store = store();
    let labels = Memo::new(move |_| {
        let scenario = store.valid.get();
        let sets = scenario
            .equations()
            .and_then(|model| model.disturbance_sets().ok());
        sets.into_iter()
            .flat_map(|sets| sets.alternatives)
            .map(|(label, _)| label)
            .collect::<Vec<_>>()
    });
    let one = |label: String| {
        let (read, written) = (label.clone(), label.clone());
        let set = move |scenario: &mut Scenario, shown: bool| {
            scenario.view.overlays.retain(|other| *other != written);
            scenario
                .view
                .overlays
                .extend(shown.then(|| written.clone()));
            Ok(())
        };
        toggle(
            &label,
            Binding::new(
                "",
                move |scenario| scenario.view.overlays.contains(&read),
                set,
            ),
        )
    };
    let any = Memo::new(move |_| !labels.read().is_empty());
    (move || {
        any.get().then(|| {
            section("Compare with other disturbances", true, move || {
                each(labels, one)
            })
        })
    })
    .into_any()
}

fn run_controls() -> AnyView {
    let store = store();
    let policies = options(&[
        ("safest", "Safest"),
        ("most", "Most catch"),
        ("steady", "Keep until it must change"),
        ("constant", "Constant"),
        ("proved", "Guaranteed by the proof"),
    ]);
    let indicators = store.watch(|scenario| {
        let named = |(index, name): (usize, &String)| {
            (
                index.to_string(),
                capitalised(&scenario.quantity(name).label),
            )
        };
        scenario
            .indicator_names()
            .iter()
            .enumerate()
            .map(named)
            .collect::<Vec<_>>()
    });
    let is_most = store.watch(|scenario| scenario.view.policy == Policy::Most);
    view! {
        {select("Policy", Binding::choice("view.policy", "safest"), policies)}
        {move || is_most.get().then(|| select("Most of", Binding::position("view.most", "0"), indicators))}
        {held_controls(|scenario| matches!(scenario.view.policy, Policy::Constant | Policy::Steady))}
        {luck_controls()}
    }
    .into_any()
}

pub(super) fn luck_controls() -> AnyView {
    let store = store();
    let lucks = options(&[
        ("random", "Random"),
        ("worst", "Worst case"),
        ("none", "None"),
    ]);
    let is_disturbed = store.watch(|scenario| {
        scenario
            .equations()
            .is_some_and(|model| model.disturbances.is_some())
    });
    let is_random = store.watch(|scenario| scenario.view.luck == Luck::Random);
    view! {
        <div hidden=move || !is_disturbed.get()>
            {select("Disturbances", Binding::choice("view.luck", "random"), lucks)}
            <div hidden=move || !is_random.get()>{number_field("Seed", Number::at("view.seed", Some(0.0)), false)}</div>
        </div>
        {number_field("Steps to run", Number::at("view.steps", None), true)}
    }
    .into_any()
}

/// Sliders for the view's control, while `applies`.
pub(super) fn held_controls(applies: fn(&Scenario) -> bool) -> AnyView {
    let held = store().watch(move |scenario| {
        let controls = scenario
            .equations()
            .into_iter()
            .flat_map(|model| &model.controls)
            .filter(|_| applies(scenario));
        controls
            .map(|control| scenario.quantity(&control.name).heading())
            .enumerate()
            .collect::<Vec<_>>()
    });
    each(held, |(index, label)| held_control(index, &label))
}

fn held_control(index: usize, label: &str) -> AnyView {
    let number = Number::new(
        format!("view.control[{index}]"),
        move |scenario| scenario.held_control().get(index).copied(),
        move |scenario, value| {
            scenario.view.control = scenario.held_control();
            scenario.view.control[index] = value.unwrap_or_default();
            Ok(())
        },
    );
    let range = store().watch(move |scenario| {
        scenario
            .equations()?
            .controls
            .get(index)
            .map(|control| [control.min, control.max])
    });
    slider(label, number, Span::Axis(range.into()), false)
}

pub(super) fn areas(report: &KernelReport) -> AnyView {
    let window: f64 = report.window.iter().map(|[low, high]| high - low).product();
    let formula = report
        .closed_form
        .as_ref()
        .and_then(|form| form.kernel.as_ref());
    let regions = [&report.kernel]
        .into_iter()
        .chain(&report.overlays)
        .chain(formula);
    // A proved bound is rounded away from the estimate.
    let row = |label: &str, area: f64, round: fn(f64, usize) -> String| {
        let share = |whole: f64| {
            if whole > 0.0 {
                format!("{}%", round(100.0 * area / whole, 3))
            } else {
                "–".into()
            }
        };
        vec![
            label.into(),
            round(area, 3),
            share(window),
            share(report.kernel.area),
        ]
    };
    let error = report
        .verdict
        .error
        .filter(|error| error.of == Estimated::Area);
    let rows = (regions.map(|region| row(&region.label, region.area, rounded)))
        .chain(error.map(|error| {
            row("The kernel's estimated error", error.size, |size, _| {
                rounded_up(size, 1)
            })
        }))
        .chain(
            report
                .area
                .inner
                .map(|area| row("Proved: at least", area, rounded_down)),
        )
        .chain(
            report
                .area
                .outer
                .map(|area| row("Proved: at most", area, rounded_up)),
        );
    let unit = report
        .axes
        .iter()
        .map(|axis| axis.unit.as_str())
        .collect::<Vec<_>>();
    let unit = if unit.contains(&"") {
        String::new()
    } else {
        format!(" ({})", unit.join(" × "))
    };
    let size = format!(
        "{}{unit}",
        if report.axes.len() == 1 {
            "Length"
        } else {
            "Area"
        }
    );
    view! {
        {layout::table(&["Set (a grid estimate, unless proved)", &size, "Of the chart", "Of the kernel"], rows.collect())}
        {report.closed_form.as_ref().map(|form| layout::note("Closed form. ", &form.explanation))}
    }
    .into_any()
}

//! Which states are safe? A plane through the kernel of an age-structured model.

use leeway_charts::{Point, figures};
use leeway_scenario::format::Question;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::layout::{self, Parts};
use crate::editors::{start_menu, thresholds};
use crate::store::store;
use crate::widgets::{Binding, Number, Span, number_field, section, select, slider, toggle};

pub fn view() -> AnyView {
    let store = store();
    let figures = layout::figures(|report, scenario| {
        let Report::Kernel(report) = report else {
            return None;
        };
        Some(
            [figures::kernel(report, scenario)]
                .into_iter()
                .chain(report.target.iter().flat_map(figures::target_run))
                .collect(),
        )
    });
    let probe = Callback::new(move |point: Point| {
        store.edit("probe", |scenario| scenario.view.probe = Some(point))
    });
    let is_probed = store.watch(|scenario| scenario.view.probe.is_some());
    let controls = view! {
        <h2>"Stock"</h2>
        <p class="hint">"Drag the black point to try other stocks."</p>
        {start_menu()}
        <button hidden=move || !is_probed.get() on:click=move |_| store.edit("", |scenario| scenario.view.probe = None)>"Back to the start"</button>
        {thresholds(Signal::stored(vec!["ssb".into(), "yield".into()]), |_| None)}
        {section("Chart", true, axes)}
    };
    let below = layout::from_report(|report| {
        let Report::Kernel(report) = report else {
            return None;
        };
        let estimates = "The inner one holds the stocks that last under the least or the greatest effort. The outer one holds those that \
                         could meet the thresholds every year if fishing did no harm (De Lara, Gajardo and Ramírez, 2011). Each point of an \
                         outline is decided by proof, and the lines between them are drawn.";
        let constraints = (!report.constraints.is_empty()).then(|| {
            let lead = "With constant recruitment and no plus group, a stock can stay above the limit on spawning stock exactly when all of these hold:";
            layout::note("Affine constraints. ", &format!("{lead}\n{}", report.constraints.join("\n")))
        });
        Some((
            super::kernel::areas(report),
            layout::note("The estimates. ", estimates),
            constraints,
        ))
    });
    layout::page(Parts {
        figures,
        handle: Some(("Stock", probe)),
        zooms: true,
        controls: controls.into_any(),
        below,
        ..Parts::default()
    })
}

fn ages(scenario: &Scenario) -> Option<[usize; 2]> {
    if let Question::Kernel(question) = &scenario.question {
        question.ages
    } else {
        None
    }
}

fn set_ages(
    scenario: &mut Scenario,
    ages: Option<[usize; 2]>,
) -> Result<(), leeway_scenario::Error> {
    if let Question::Kernel(question) = &mut scenario.question {
        (question.ages, scenario.view.probe, scenario.view.zoom) = (ages, None, None);
    }
    Ok(())
}

fn axes() -> AnyView {
    let by_age = Binding::new(
        "",
        |scenario| ages(scenario).is_some(),
        |scenario, by_age| set_ages(scenario, by_age.then_some([0, 1])),
    );
    let all = store().watch(|scenario| {
        let stocks = scenario
            .age_model()
            .into_iter()
            .flat_map(|model| &model.stocks);
        let labels = stocks.flat_map(|stock| {
            (0..stock.weight.len()).map(|age| format!("{} {}", stock.name, stock.age_label(age)))
        });
        labels
            .enumerate()
            .map(|(position, label)| (position.to_string(), label))
            .collect::<Vec<_>>()
    });
    let age_menu = move |label, axis: usize| {
        let get = move |scenario: &Scenario| ages(scenario).unwrap_or_default()[axis].to_string();
        let set = move |scenario: &mut Scenario, position: String| {
            let mut both = ages(scenario).unwrap_or_default();
            both[axis] = position.parse().unwrap_or_default();
            set_ages(scenario, Some(both))
        };
        select(label, Binding::new("question.ages", get, set), all)
    };
    view! {
        {toggle("Two single ages, not young against old", by_age)}
        <div hidden=move || !by_age.value.get()>{age_menu("Age across", 0)} {age_menu("Age up", 1)}</div>
        <div hidden=by_age.value>{number_field("First old age (none is at maturity)", Number::at("question.split", None), true)}</div>
        {slider("Cautious kernel: share of the recruits", Number::at("view.caution", None), Span::Fixed(0.05, 1.0), true)}
    }
    .into_any()
}

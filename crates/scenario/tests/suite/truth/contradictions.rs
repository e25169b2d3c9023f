//! Questions that once disagreed with each other, or left out part of the scenario.

use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use super::{Typed, ask};
use crate::support::{assert_says, open, report};

/// A salmon that is fished before it spawns. Left alone it swings wildly, and a steady escapement
/// tames it.
fn salmon() -> Value {
    let stock = json!({
        "name": "salmon",
        "plus_group": false,
        "weight": [0.1, 1, 2.5],
        "natural_mortality": [0.7, 0.3, 0.2],
        "exploitation": [0, 0, 1],
        "maturity": [0, 0, 1],
        "f_before_spawning": 1,
        "recruitment": {"kind": "ricker", "alpha": 30, "beta": 0.001}
    });
    json!({
        "version": 1,
        "model": {"kind": "age-structured", "effort": {"min": 0, "max": 4}, "stocks": [stock]},
        "starts": [{"label": "now", "state": [8000, 4000, 3000]}],
        "thresholds": {"ssb": 800, "yield": 100}
    })
}

#[wasm_bindgen_test(unsupported = test)]
fn under_ricker_recruitment_every_question_tries_fishing_harder() {
    let [frontier, recovery, advice] = ["frontier", "recovery", "precautionary"]
        .map(|kind| ask(salmon(), json!({"kind": kind})).0);
    assert_eq!(
        [
            &frontier["verdict"]["answer"],
            &recovery["verdict"]["answer"]
        ],
        ["yes"; 2]
    );
    assert_says(&frontier["verdict"]["detail"], "more than the target needs");
    assert_eq!(
        (
            &recovery["starts"][0]["overexploited"],
            &advice["starts"][0]["viable"]
        ),
        (&false.into(), &true.into())
    );
    // The least effort alone fails, which shows nothing of other rules.
    let risk = ask(
        salmon(),
        json!({"kind": "probability", "sigma": 0, "runs": 50, "horizon": 20}),
    )
    .0;
    assert_eq!(
        (
            &risk["starts"][0]["probability"],
            &risk["verdict"]["answer"]
        ),
        (&0.0.into(), &"unknown".into())
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn the_ricker_kernel_is_drawn_around_a_viable_start() {
    let found = report("?preset=ricker&question=kernel");
    let area = |region: &Value| region["area"].as_f64().unwrap();
    assert_eq!(found["verdict"]["answer"], "yes");
    assert!(0.1 < area(&found["kernel"]) && area(&found["kernel"]) < area(&found["overlays"][2]));
}

#[wasm_bindgen_test(unsupported = test)]
fn the_usual_advice_keeps_every_limit_whatever_its_name() {
    let advice = |limits: Value| {
        let mut scenario = open("?preset=two-species").to_value();
        scenario["thresholds"] = limits;
        ask(scenario, json!({"kind": "precautionary"})).0
    };
    for (ray, whiting) in [(1_000, 80_000), (25_000, 1_000)] {
        let [both, first, second] = [
            json!({"ssb:ray": ray, "ssb:whiting": whiting}),
            json!({"ssb:ray": ray}),
            json!({"ssb:whiting": whiting}),
        ]
        .map(advice);
        for key in ["advice", "viable_advice"] {
            let [both, first, second] =
                [&both, &first, &second].map(|report| report["starts"][0][key].as_f64().unwrap());
            assert!(
                (both / first.min(second) - 1.0).abs() < 1e-3 && first != second,
                "{key}: {both} {first} {second}"
            );
        }
        assert_eq!(
            both["sustainable"],
            first["sustainable"] == true && second["sustainable"] == true
        );
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_recovery_keeps_a_second_stocks_floor_on_the_way_or_says_that_it_cannot() {
    // The ray starts with 32,000 t. Rebuilding the whiting allows a catch that would take it well
    // below that.
    let mut scenario = open("?preset=two-species").to_value();
    scenario["starts"] = json!([{"label": "now", "state": scenario["starts"][0]["state"]}]);
    (0..6).for_each(|age| {
        scenario["starts"][0]["state"][age] =
            json!(0.1 * scenario["starts"][0]["state"][age].as_f64().unwrap())
    });
    let plan = |floor: f64| {
        let mut scenario = scenario.clone();
        scenario["thresholds"] = json!({"yield": 4_000, "ssb:whiting": 40_000, "ssb:ray": floor});
        let question =
            json!({"kind": "recovery", "against": "ssb:whiting", "floor": 0, "years": 30});
        let found = ask(scenario.clone(), question).0;
        let fishery = open("?preset=two-species")
            .age_model()
            .unwrap()
            .fishery()
            .unwrap();
        let ray = leeway_core::age::Indicator {
            measure: leeway_core::age::Measure::Ssb,
            stock: Some(1),
        };
        let system = leeway_core::age::AgeSystem::new(
            fishery.clone(),
            vec![leeway_core::age::Measure::Yield.into()],
        );
        let start: Vec<f64> =
            serde_json::from_value(scenario["starts"][0]["state"].clone()).unwrap();
        let catch = [found["starts"][0]["constant"]["catch"].as_f64().unwrap()];
        let years = leeway_core::monotone::Run::new(&system, &start, &catch).take(30);
        (
            years
                .map(|year| fishery.measure(ray, &year.state, year.effort))
                .fold(f64::MAX, f64::min),
            found,
        )
    };
    let (unguarded, _) = plan(0.0);
    let (lowest, found) = plan(1.05 * unguarded);
    assert!(
        lowest >= 1.0499 * unguarded && found["warnings"] == json!([]),
        "{lowest} {unguarded}"
    );

    let depleted = report(
        "?preset=two-species&view.start=1&question=recovery&question.floor=0&question.years=40",
    );
    assert_says(&depleted["warnings"], "only restores it by the end");
}

#[wasm_bindgen_test(unsupported = test)]
fn a_crisis_counts_only_the_steps_that_a_disturbance_breaks() {
    // Below 5 the threshold breaks only in the steps that raise x by 1, and there can be only so
    // many of those.
    let model = Typed::discrete()
        .state("x", [0.0, 10.0], "x + w")
        .edge("above", "clamp")
        .at_least("ok", "if(x >= 5, 1, 1 - w)", 0.5);
    let model = model
        .set(
            "disturbances",
            json!({"names": ["w"], "values": [[0], [1]]}),
        )
        .from(&[&[2.5], &[0.3], &[6.0]]);
    let found = model.ask(json!({"kind": "crisis"}));
    assert_eq!(
        [0, 1, 2].map(|start| &found["starts"][start]["years"]),
        [3, 5, 0]
    );
    assert_eq!(found["verdict"]["certainty"], "checked");
}

#[wasm_bindgen_test(unsupported = test)]
fn every_question_warns_of_a_window_that_loses_states() {
    // The stock tends to about 230, so the edge at 150 is all that any path crosses.
    let stock = |top: f64| {
        let model = Typed::discrete()
            .state("x", [20.0, top], "2.25*x/(1 + x/200) - h")
            .edge("above", "window");
        model
            .control("h", [0.0, 30.0])
            .at_least("catch", "h", 10.0)
            .indicator("stock", "x")
            .from(&[&[100.0]])
    };
    let of = |kind: &str| json!({"kind": kind, "of": "catch", "grid": 32});
    let mut frontier = of("frontier");
    frontier["against"] = "stock".into();
    for question in ["kernel", "probability", "crisis"]
        .map(|kind| json!({"kind": kind, "grid": 32}))
        .into_iter()
        .chain([of("maximin"), frontier])
    {
        assert_says(
            &stock(150.0).ask(question)["warnings"],
            "upper edge of the chart",
        );
    }
}

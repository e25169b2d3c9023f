//! The numbers that the lessons quote, against the engine's.

use leeway_scenario::lessons;
use leeway_scenario::text::{floor_to, round_to, rounded};
use serde_json::Value;

use crate::support::report;

/// The report on a step, with some changes to its link.
fn step(name: &str, number: usize, changes: &str) -> Value {
    let lesson = lessons::named(name);
    let link = &lessons::resolve(&lesson).unwrap().steps[number - 1].link;
    report(&format!("{link}{changes}"))
}

fn at(root: &Value, pointer: &str) -> f64 {
    let found = root.pointer(pointer).and_then(Value::as_f64);
    found.unwrap_or_else(|| panic!("{pointer}"))
}

/// A number of a step's own scenario.
fn given(name: &str, number: usize, pointer: &str) -> f64 {
    let scenario = lessons::open(&lessons::named(name), number - 1, false).unwrap();
    at(&scenario.to_value(), pointer)
}

/// Every number in a step's text, question and explanation must be one of these, and each of these
/// must be quoted. Tasks and wrong options are left out, since they claim nothing.
#[track_caller]
fn quotes(name: &str, number: usize, values: &[f64]) {
    let lesson = lessons::named(name);
    let step = &lessons::resolve(&lesson).unwrap().steps[number - 1];
    let right = &step.options[step.right];
    let words = format!(
        "{} {} {right} {}",
        step.text, step.question, step.explanation
    );
    let mut quoted: Vec<String> = words
        .split_whitespace()
        .map(|word| word.trim_matches(|character: char| !character.is_ascii_digit()))
        .filter(|word| !word.is_empty())
        .map(|word| word.replace(',', ""))
        .collect();
    let mut expected: Vec<String> = values
        .iter()
        .map(|&value| rounded(value, 4).replace(',', ""))
        .collect();
    for list in [&mut quoted, &mut expected] {
        list.sort();
        list.dedup();
    }
    assert_eq!(quoted, expected, "{name} {number}");
}

fn about(value: f64) -> f64 {
    round_to(value, 3)
}

fn year(report: &Value, start: usize) -> f64 {
    report["starts"][start]["label"]
        .as_str()
        .unwrap()
        .parse()
        .unwrap()
}

#[test]
fn collapse_and_kernel() {
    let most = step("collapse", 1, "&question=maximin&question.of=catch");
    let start = given("collapse", 1, "/starts/0/state/0");
    quotes(
        "collapse",
        1,
        &[start, about(at(&most, "/starts/0/maximin/lower"))],
    );
    let least_safe = 250_000.0 - at(&step("collapse", 2, ""), "/area/estimate");
    quotes(
        "collapse",
        2,
        &[given("collapse", 2, "/thresholds/catch"), about(least_safe)],
    );

    let promises = ["/thresholds/catch", "/model/states/0/min"];
    quotes(
        "kernel",
        1,
        &promises.map(|pointer| given("kernel", 1, pointer)),
    );
    // “A horizon of two years”, and “It lasts five years and fails in the sixth.”
    assert_eq!(given("kernel", 1, "/question/horizon"), 2.0);
    for (horizon, answer) in [(5, "yes"), (6, "no")] {
        let report = step("kernel", 1, &format!("&question.horizon={horizon}"));
        assert_eq!(report["verdict"]["answer"], answer);
    }
    quotes("kernel", 2, &[]);
}

#[test]
fn bargaining() {
    let first = step("bargaining", 1, "");
    let [catch, ssb] =
        ["yield", "ssb"].map(|name| given("bargaining", 1, &format!("/thresholds/{name}")));
    let most = floor_to(at(&first, "/target/maximin/lower"), 3);
    quotes("bargaining", 1, &[catch, ssb, year(&first, 0), most]);

    let second = step("bargaining", 2, "&ssb=0");
    let spawners = step("bargaining", 2, "&yield=0&question=maximin&question.of=ssb");
    quotes(
        "bargaining",
        2,
        &[
            year(&second, 2),
            about(at(&second, "/msy/yield")),
            floor_to(at(&second, "/target/maximin/lower"), 3),
            floor_to(at(&spawners, "/starts/2/maximin/lower"), 3),
        ],
    );
}

#[test]
fn limit_and_luck() {
    let millions = at(&step("limit", 1, ""), "/least_recruitment") / 1000.0;
    quotes("limit", 1, &[millions.ceil()]);
    quotes("limit", 2, &[]);
    quotes("luck", 1, &[]);
    quotes("luck", 2, &[100.0 * given("luck", 2, "/question/levels/0")]);
    // “For ten years”, and “This tuna has no robust kernel.”
    assert_eq!(given("luck", 2, "/question/horizon"), 10.0);
    assert_eq!(
        at(&step("luck", 2, "&question=kernel"), "/area/estimate"),
        0.0
    );
    quotes("luck", 3, &[]);
}

#[test]
fn recovery() {
    let first = step("recovery", 1, "");
    let [catch, ssb] =
        ["yield", "ssb"].map(|name| given("recovery", 1, &format!("/thresholds/{name}")));
    quotes(
        "recovery",
        1,
        &[
            year(&first, 2),
            catch,
            about(ssb),
            at(&first, "/starts/2/fewest_years"),
        ],
    );
    // “In five years.”
    assert_eq!(at(&first, "/years"), 5.0);

    let free = step("recovery", 2, "");
    let bound = step("recovery", 2, "&question.least_catch=500");
    let costs = [&free, &bound].map(|report| at(report, "/starts/2/optimal/cost"));
    let [low, high] = costs.map(|cost| -floor_to(-cost, 3));
    let extra = (100.0 * (costs[1] / costs[0] - 1.0)).round();
    quotes(
        "recovery",
        2,
        &[at(&free, "/years"), 500.0, extra, low, high],
    );
    // “Closes the fishery for eight of them.”
    let catches = free["starts"][2]["optimal"]["catches"].as_array().unwrap();
    assert_eq!(
        catches
            .iter()
            .filter(|catch| catch.as_f64() < Some(1.0))
            .count(),
        8
    );
}

//! The ways in which a plain yes or no could be false, each against an answer that is known by
//! hand.

mod contradictions;
mod frontiers;
mod probabilities;
mod proofs;
mod searches;
mod sentences;
mod short_steps;
mod small_things;

use leeway_scenario::{Engine, Scenario, Step};
use serde_json::{Value, json};

/// A scenario of typed equations, written briefly.
#[derive(Clone)]
struct Typed(Value);

impl Typed {
    fn discrete() -> Self {
        let model = json!({"kind": "equations", "states": [], "controls": [], "indicators": []});
        Self(json!({"version": 1, "model": model, "starts": [], "thresholds": {}}))
    }

    fn continuous(step: f64) -> Self {
        Self::discrete().set("step", json!(step))
    }

    fn set(mut self, key: &str, value: Value) -> Self {
        self.0["model"][key] = value;
        self
    }

    fn add(mut self, key: &str, value: Value) -> Self {
        self.0["model"][key].as_array_mut().unwrap().push(value);
        self
    }

    fn state(self, name: &str, [min, max]: [f64; 2], change: &str) -> Self {
        let key = if self.0["model"]["step"].is_null() {
            "next"
        } else {
            "rate"
        };
        self.add(
            "states",
            json!({"name": name, "min": min, "max": max, key: change}),
        )
    }

    /// Sets `below` or `above` on the last state.
    fn edge(mut self, end: &str, meaning: &str) -> Self {
        self.0["model"]["states"]
            .as_array_mut()
            .unwrap()
            .last_mut()
            .unwrap()[end] = meaning.into();
        self
    }

    fn control(self, name: &str, [min, max]: [f64; 2]) -> Self {
        self.add("controls", json!({"name": name, "min": min, "max": max}))
    }

    fn indicator(self, name: &str, expr: &str) -> Self {
        self.add("indicators", json!({"name": name, "expr": expr}))
    }

    fn threshold(mut self, name: &str, level: f64) -> Self {
        self.0["thresholds"][name] = level.into();
        self
    }

    fn at_least(self, name: &str, expr: &str, level: f64) -> Self {
        self.indicator(name, expr).threshold(name, level)
    }

    fn within_box(self, names: &[&str], ranges: &[[f64; 2]]) -> Self {
        self.set("disturbances", json!({"names": names, "box": ranges}))
    }

    fn from(mut self, states: &[&[f64]]) -> Self {
        self.0["starts"] = states
            .iter()
            .map(|state| json!({"label": "here", "state": state}))
            .collect();
        self
    }

    fn ask(&self, question: Value) -> Value {
        ask(self.0.clone(), question).0
    }

    fn kernel(&self, grid: usize) -> Value {
        self.ask(json!({"kind": "kernel", "grid": grid}))
    }
}

/// The report, and the work that it took.
fn ask(mut scenario: Value, question: Value) -> (Value, u64) {
    scenario["question"] = question;
    let mut job = Engine::default().start(Scenario::from_value(scenario).unwrap());
    loop {
        if let Step::Done(report) = job.step() {
            let report = report.unwrap();
            assert_eq!(crate::nan::nan_in(&report), None);
            return (report.to_json(), job.work());
        }
    }
}

/// For each start: whether it is viable, or `None` if that is undecided.
fn viable(report: &Value) -> Vec<Option<bool>> {
    let one = |start: &Value| {
        start["viable"]
            .as_bool()
            .filter(|_| start["certainty"] != "undecided")
    };
    report["starts"]
        .as_array()
        .unwrap()
        .iter()
        .map(one)
        .collect()
}

/// An epidemic in the unit square, in which contact `b` can be cut to 0.15.
fn epidemic(most_infected: f64) -> Typed {
    let states = Typed::continuous(0.5)
        .state("s", [0.0, 1.0], "-b*s*i")
        .state("i", [0.0, most_infected], "b*s*i - 0.1*i");
    states.control("b", [0.15, 0.35])
}

/// The least peak of that epidemic with contact of at least `b` (Avram, Freddi and Goreac, 2022).
fn least_peak([s, i]: [f64; 2], b: f64) -> f64 {
    let herd = 0.1 / b;
    i + s - herd * (1.0 + (s / herd).ln())
}

/// A logistic stock with a growth rate of 0.1, whose greatest surplus is 0.025.
fn logistic(step: f64, more: &str) -> Typed {
    let stock = Typed::continuous(step)
        .state("x", [0.05, 1.2], &format!("0.1*x*(1 - x) - h{more}"))
        .edge("above", "clamp");
    stock
        .control("h", [0.0, 0.05])
        .indicator("catch", "h")
        .indicator("stock", "x")
}

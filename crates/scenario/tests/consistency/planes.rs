//! Models of two states in continuous time whose kernels have closed forms.

use leeway_core::Random;
use serde_json::json;

use crate::cross_examination::Truth;
use crate::{Form, Model, pick};

/// A cart that must stop between two walls, in a wind: it needs `v² / 2a` of room, where `a` is its
/// brake less the wind.
pub(crate) fn braking(random: &mut Random, Form { unit, step }: Form) -> Model {
    let (brake, wind) = (random.between(0.5, 2.0), pick(random, &[0.0, 0.2]));
    let step = step * pick(random, &[0.05, 0.005, 2e-4]);
    let (x, v) = (random.between(-0.9, 0.9), random.between(-2.0, 2.0));
    let stop = x + v * v.abs() / (2.0 * (brake - wind));
    let mut model = json!({
        "kind": "equations", "step": step,
        "states": [
            {"name": "x", "min": -unit, "max": unit, "rate": format!("{unit:e} * v")},
            {"name": "v", "min": -3, "max": 3, "rate": "u + w"}
        ],
        "controls": [{"name": "u", "min": -brake, "max": brake}],
        "disturbances": {"names": ["w"]}
    });
    match random.below(2) {
        0 => model["disturbances"]["box"] = json!([[-wind, wind]]),
        _ => model["disturbances"]["values"] = json!([[-wind], [wind]]),
    }
    let viable = ((stop.abs() - 1.0).abs() > 0.04).then_some(stop.abs() < 1.0);
    let scenario = json!({"model": model, "starts": [{"label": "here", "state": [x * unit, v]}]});
    Model {
        scenario,
        truth: Truth {
            viable,
            ..Truth::default()
        },
    }
}

/// An epidemic under a cap on the infected, from a seed that may be far smaller than a cell. The
/// least contact gives the least peak (Avram, Freddi and Goreac, 2022).
pub(crate) fn epidemic(random: &mut Random, Form { unit, step }: Form) -> Model {
    let (least, step) = (
        random.between(0.12, 0.25),
        step * pick(random, &[1.0, 0.25, 0.01]),
    );
    let (s, i) = (
        random.between(0.3, 0.99),
        10_f64.powf(random.between(-9.0, -1.3)),
    );
    let herd = 0.1 / least;
    let peak = if s > herd {
        i + s - herd * (1.0 + (s / herd).ln())
    } else {
        i
    };
    let cap = (peak * random.between(0.4, 1.8)).max(0.01);
    let model = json!({
        "kind": "equations", "step": step,
        "states": [
            {"name": "s", "min": 0, "max": unit, "rate": format!("-b * s * i / {unit:e}")},
            {"name": "i", "min": 0, "max": unit, "rate": format!("b * s * i / {unit:e} - 0.1 * i")}
        ],
        "controls": [{"name": "b", "min": least, "max": 0.35}],
        "indicators": [
            {"name": "load", "expr": "i", "sense": "at-most"},
            {"name": "contact", "expr": "b"}
        ]
    });
    let scenario = json!({
        "model": model,
        "starts": [{"label": "here", "state": [s * unit, i * unit]}],
        "thresholds": {"load": cap * unit}
    });
    let viable = ((peak / cap - 1.0).abs() > 0.05).then_some(peak < cap);
    Model {
        scenario,
        truth: Truth {
            viable,
            maximin: (peak > 0.005).then_some(Some(peak * unit)),
            ..Truth::default()
        },
    }
}

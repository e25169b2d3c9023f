//! Random quadratic maps of the square, against plain dynamic programming that errs on each side in
//! turn.

use leeway_core::Random;
use serde_json::json;

use crate::cross_examination::Truth;
use crate::{Form, Model, pick};

const CELLS: usize = 100;
const CONTROLS: u32 = 12;

/// For each state, the coefficients of 1, x, y, x², xy, y², u and w.
type Map = [[f64; 8]; 2];

fn next(map: &Map, [x, y]: [f64; 2], u: f64, w: f64) -> [f64; 2] {
    map.map(|row| {
        row.iter()
            .zip([1.0, x, y, x * x, x * y, y * y, u, w])
            .map(|(a, b)| a * b)
            .sum()
    })
}

/// The viable nodes, when a successor is taken to be viable if all the nodes around it are or,
/// `is_hopeful`, any is.
fn viable_nodes(map: &Map, noises: &[f64], floor: f64, is_hopeful: bool) -> Vec<bool> {
    let cell = 2.0 / CELLS as f64;
    // The hopeful count also allows for the controls that lie between those that are tried.
    let (reach, slack) = if is_hopeful { (1, cell) } else { (0, 0.0) };
    let place =
        |index: usize| [index % (CELLS + 1), index / (CELLS + 1)].map(|at| at as f64 * cell - 1.0);
    let mut viable: Vec<bool> = (0..(CELLS + 1).pow(2))
        .map(|index| place(index)[0] + place(index)[1] + 2.0 * slack >= floor)
        .collect();
    let lands = |viable: &[bool], to: [f64; 2]| {
        let [columns, rows] = to
            .map(|at| ((at + 1.0) / cell) as usize)
            .map(|at| at.saturating_sub(reach)..=(at + 1 + reach).min(CELLS));
        let mut around =
            rows.flat_map(|j| columns.clone().map(move |i| viable[j * (CELLS + 1) + i]));
        to.iter().all(|at| at.abs() <= 1.0 + 2.0 * slack)
            && if is_hopeful {
                around.any(|is| is)
            } else {
                around.all(|is| is)
            }
    };
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for index in 0..viable.len() {
            let works = |u: f64| {
                noises
                    .iter()
                    .all(|&w| lands(&viable, next(map, place(index), u, w)))
            };
            if viable[index]
                && !(0..=CONTROLS).any(|u| works(2.0 * f64::from(u) / f64::from(CONTROLS) - 1.0))
            {
                (viable[index], has_changed) = (false, true);
            }
        }
    }
    viable
}

pub(crate) fn quadratic(random: &mut Random, Form { unit, .. }: Form) -> Model {
    let sizes = [0.15, 1.2, 0.8, 0.6, 0.6, 0.6, 0.25, 0.08];
    let mut map: Map = [(); 2].map(|()| sizes.map(|size| random.between(-size, size)));
    map[1].swap(1, 2);
    let floor = random.between(-1.8, -0.4);
    let (disturbances, noises) = pick(
        random,
        &[
            ("values", &[0.0][..]),
            ("values", &[-1.0, 1.0]),
            ("box", &[-1.0, -0.5, 0.0, 0.5, 1.0]),
        ],
    );
    let node = [(); 2].map(|()| 15 + random.below(CELLS - 30));
    let [sure, possible] = [false, true].map(|is_hopeful| {
        viable_nodes(&map, noises, floor, is_hopeful)[node[1] * (CELLS + 1) + node[0]]
    });
    let state = |(name, row): (&str, [f64; 8])| {
        let terms: Vec<String> = row
            .iter()
            .zip(["1", "p", "q", "p^2", "p * q", "q^2", "u", "w"])
            .map(|(a, term)| format!("({a}) * {term}"))
            .collect();
        json!({
            "name": name,
            "min": -unit,
            "max": unit,
            "next": format!("{unit:e} * ({})", terms.join(" + "))
        })
    };
    let values = if disturbances == "box" {
        json!([[-1, 1]])
    } else {
        noises.iter().map(|w| json!([w])).collect()
    };
    let model = json!({
        "kind": "equations",
        "definitions": [
            {"name": "p", "expr": format!("x / {unit:e}")},
            {"name": "q", "expr": format!("y / {unit:e}")}
        ],
        "states": [state(("x", map[0])), state(("y", map[1]))],
        "controls": [{"name": "u", "min": -1, "max": 1}],
        "disturbances": {"names": ["w"], disturbances: values},
        "indicators": [{"name": "sum", "expr": "p + q"}, {"name": "push", "expr": "u"}]
    });
    let start = node.map(|at| unit * (2.0 * at as f64 / CELLS as f64 - 1.0));
    let scenario = json!({
        "model": model,
        "starts": [{"label": "here", "state": start}],
        "thresholds": {"sum": floor}
    });
    Model {
        scenario,
        truth: Truth {
            viable: (sure == possible).then_some(sure),
            ..Truth::default()
        },
    }
}

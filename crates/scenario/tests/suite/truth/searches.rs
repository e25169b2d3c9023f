//! The worst disturbance and the best control are found where no slope leads to them.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use super::{Typed, viable};
use crate::support::assert_near;

/// A pest that grows by `growth`, which is 2 at its worst, so that it can be held down from 0.4.
fn pest(growth: &str) -> Typed {
    let model = Typed::discrete()
        .state("x", [0.0, 1.0], &format!("{growth}*x + a - h"))
        .edge("below", "clamp");
    model
        .control("h", [0.0, 0.5])
        .within_box(&["T", "a"], &[[10.0, 34.0], [0.0, 0.1]])
        .from(&[&[0.5], &[0.3]])
}

#[wasm_bindgen_test(unsupported = test)]
fn the_worst_case_inside_a_box_is_found_however_narrow_and_wherever_it_moves() {
    for growth in [
        "2*exp(-((T - 25)/5)^2)",
        "2*exp(-((T - 25)/0.05)^2)",
        "2*exp(-((T - 12 - 20*x)/0.1)^2)",
        "if(abs(T - 13.3) < 0.1, 2, 1)",
    ] {
        let found = pest(growth).kernel(64);
        assert_near(&found["area"]["estimate"], 0.4, 0.02);
        assert_eq!(viable(&found), [Some(false), Some(true)], "{growth}");
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn controls_that_act_in_steps_are_found() {
    // Each range is 1.2 wide and the pumps move whole units, so some number of them always fits.
    let pumps = |control: &str| {
        (0..6)
            .map(|pump| format!("({control} >= {pump}.5)"))
            .collect::<Vec<_>>()
            .join(" + ")
    };
    let tanks = Typed::discrete().state("x", [0.0, 1.2], &format!("x + 2.4 - ({})", pumps("u")));
    let tanks = tanks.state("y", [0.0, 1.2], &format!("y + 1.3 - ({})", pumps("v")));
    let tanks = tanks
        .control("u", [0.0, 6.0])
        .control("v", [0.0, 6.0])
        .from(&[&[0.5, 0.5]]);
    assert_near(&tanks.kernel(24)["area"]["estimate"], 1.44, 0.01);
    assert_eq!(
        tanks.ask(json!({"kind": "probability", "grid": 12}))["starts"][0]["probability"],
        1.0
    );

    for valve in [
        "abs(u - 7.123) < 0.001",
        "u == 3",
        "exp(-((u - 7.1)/0.1)^2)",
    ] {
        let model = Typed::discrete()
            .state("x", [0.0, 1.0], &format!("x + 0.1 - 0.3*({valve})"))
            .edge("below", "clamp");
        let found = model.control("u", [0.0, 10.0]).from(&[&[0.5]]).kernel(32);
        assert_near(&found["area"]["estimate"], 1.0, 0.01);
        assert_eq!(viable(&found), [Some(true)], "{valve}");
    }
}

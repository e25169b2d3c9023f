//! Edits that touch several keys.

use leeway_scenario::edit::{self, Column};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open};

#[wasm_bindgen_test(unsupported = test)]
fn a_block_lands_at_the_cell_or_where_its_headers_say() {
    let mut scenario = open("?preset=ricker");
    edit::paste(&mut scenario, 0, 6, Column::Maturity, "0,9\t11\n0,8\t\n").unwrap();
    assert_eq!(Column::Maturity.values(&scenario, 0)[5..], [1.0, 0.9, 0.8]);
    assert_eq!(
        scenario.starts[0].state[6..],
        [11.0, open("?preset=ricker").starts[0].state[7]]
    );

    let note = edit::paste(
        &mut scenario,
        0,
        0,
        Column::Weight,
        "Age\tM\tHeavily fished\n8\t0.4\t5\n9+\t0.5\t6",
    )
    .unwrap();
    assert_says(note, "now has 9 ages");
    assert_eq!(
        Column::NaturalMortality.values(&scenario, 0)[6..],
        [0.3, 0.4, 0.5]
    );
    assert_eq!(scenario.starts[1].state[7..], [5.0, 6.0]);
    assert_eq!(scenario.check(), Ok(()));

    let before = scenario.clone();
    assert_says(
        edit::paste(&mut scenario, 0, 0, Column::Start(1), "1\t2").unwrap_err(),
        "only 1 fit",
    );
    assert_says(
        edit::paste(&mut scenario, 0, 0, Column::Weight, "maturty\n1").unwrap_err(),
        "did you mean “maturity”",
    );
    assert_eq!(scenario, before);
}

#[wasm_bindgen_test(unsupported = test)]
fn dropped_ages_join_the_plus_group() {
    let mut scenario = open("?preset=toothfish");
    let total: f64 = scenario.starts[0].state.iter().sum();
    edit::set_ages(&mut scenario, 0, 10).unwrap();
    assert_eq!(scenario.check(), Ok(()));
    assert!((scenario.starts[0].state.iter().sum::<f64>() - total).abs() < 1e-9);
}

#[wasm_bindgen_test(unsupported = test)]
fn another_curve_keeps_the_unfished_stock() {
    let mut scenario = open("?preset=toothfish");
    edit::set_steepness(&mut scenario, 0, 0.6, 2000.0).unwrap();
    assert_eq!(edit::steepness(&scenario, 0), Some((0.6, 2000.0)));
    for kind in ["beverton-holt", "ricker", "hockey-stick", "constant"] {
        edit::set_recruitment_kind(&mut scenario, 0, kind);
        assert_eq!(
            scenario.age_model().unwrap().stocks[0].recruitment.kind(),
            kind
        );
        assert_eq!(edit::steepness(&scenario, 0).unwrap().1, 2000.0);
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn the_view_stays_on_its_start_when_another_is_removed() {
    let mut scenario = open("?preset=toothfish&view.start=2");
    edit::remove_start(&mut scenario, 0);
    assert_eq!(
        (
            scenario.chosen_start().unwrap().label.as_str(),
            scenario.view.reference
        ),
        ("2006", None)
    );
    edit::add_start(&mut scenario, "2006", vec![0.0; 36]);
    assert_eq!(scenario.chosen_start().unwrap().label, "2006 2");
}
